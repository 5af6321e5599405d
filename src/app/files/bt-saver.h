/* Saves a window's project, and guards its unsaved work: it asks before a reload or a close would
 * lose any, and holds up a logout. */
#pragma once

#include "bt-workspace.h"

typedef struct BtSaver BtSaver;

/* Free it with bt_saver_free(), while the workspace is still valid. */
BtSaver *bt_saver_new (BtWorkspace *workspace);
void bt_saver_free (BtSaver *saver);

/* The first asks for a file only if the project has none. Both report their failures. */
void bt_saver_save (BtSaver *saver);
void bt_saver_save_as (BtSaver *saver);

/* Reads the project file again. Does nothing if there is none. */
void bt_saver_reload (BtSaver *saver);

/* True if the window may close now. If not, the saver asks, or waits for the files
 * that are being written, and closes the window itself once it may. */
bool bt_saver_confirm_close (BtSaver *saver);
