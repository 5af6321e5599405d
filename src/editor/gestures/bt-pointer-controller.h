/* Turns the pointer's events into edits. A widget only passes them on. */
#pragma once

#include "bt-editor.h"
#include "gestures/bt-pointer-event.h"

/* What a press would do. */
typedef enum {
  BT_CURSOR_ADD,
  BT_CURSOR_INSERT,
  BT_CURSOR_PICK,
  BT_CURSOR_MOVE,
  BT_CURSOR_PAN
} BtCursor;

typedef struct BtPointerController BtPointerController;

/* It keeps a reference to the editor. Freeing it cancels any gesture. */
BtPointerController *bt_pointer_controller_new (BtEditor *editor);
void bt_pointer_controller_free (BtPointerController *controller);

/* A press starts a gesture, and its release commits that as one step. A move without one hovers.
 * Each notifies the editor of what it changed. */
void bt_pointer_controller_press (BtPointerController *controller, const BtPointerEvent *pointer);
void bt_pointer_controller_move (BtPointerController *controller, const BtPointerEvent *pointer);
void bt_pointer_controller_release (BtPointerController *controller, const BtPointerEvent *pointer);
void bt_pointer_controller_leave (BtPointerController *controller);

/* Selects what a context menu here should be about, unless it is selected already. */
void bt_pointer_controller_select_for_menu (BtPointerController *controller, BtVec pixel);

/* Undoes the gesture under way, and says whether there was one. */
bool bt_pointer_controller_cancel (BtPointerController *controller);

/* Whether it is between a press and its release. */
bool bt_pointer_controller_is_busy (const BtPointerController *controller);

/* For where the pointer last was. */
BtCursor bt_pointer_controller_cursor (const BtPointerController *controller);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (BtPointerController, bt_pointer_controller_free)
