/* From the export dialog to a file. */
#pragma once

#include "bt-workspace.h"

/* Asks for the format, its options and the file, writes that with a job, and tells how it went. */
void bt_export (BtWorkspace *workspace);
