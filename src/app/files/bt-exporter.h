/* From the export dialog to a file. */
#pragma once

#include "bt-workspace.h"

/* Asks for the format, its options and the file, writes that with a job, and tells how it went. */
void bt_export (BtWorkspace *workspace);

/* Writes the window's last export anew, from the drawing as it is now. It asks only if there was
 * none, if its curves are gone, or if something else has changed its file. */
void bt_export_again (BtWorkspace *workspace);
