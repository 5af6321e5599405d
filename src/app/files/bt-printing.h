/* Printing at true size, over as many sheets as that takes. */
#pragma once

#include "bt-workspace.h"

/* Makes the artboard with a job, with the export's options, and then shows the print dialog. */
void bt_print (BtWorkspace *workspace);
