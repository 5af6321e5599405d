/* A window's actions: the editor's commands, and those that need a dialog, a file or a job.
 *
 * One that is activated while the job queue is busy waits its turn there. In the middle of a drag
 * all but Save are ignored. */
#pragma once

#include "canvas/bt-canvas.h"
#include "files/bt-saver.h"

typedef struct BtWindowActions BtWindowActions;

/* Adds them to the workspace's window, which must be a GActionMap. The arguments must outlive the
 * result. Free it with bt_window_actions_free(). */
BtWindowActions *bt_window_actions_new (BtWorkspace *workspace, BtSaver *saver, BtCanvas *canvas);
void bt_window_actions_free (BtWindowActions *actions);

/* Enables those that can run. Call it when the document, the selection or the queue has changed. */
void bt_window_actions_update (BtWindowActions *actions);
