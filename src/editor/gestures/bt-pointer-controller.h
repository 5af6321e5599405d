/* Turns the pointer's events into edits. A widget only passes them on. */
#pragma once

#include "bt-editor.h"

typedef struct {
  BtVec pixel;
  bool shift; /* extends a selection, and holds a drag to steps of angle */
  bool unsnapped;
  bool pans; /* it moves the view, whatever is under it */
} BtPointerEvent;

typedef enum {
  BT_CURSOR_ADD,
  BT_CURSOR_INSERT,
  BT_CURSOR_PICK,
  BT_CURSOR_MOVE,
  BT_CURSOR_PAN
} BtCursor;

typedef struct BtPointerController BtPointerController;

BtPointerController *bt_pointer_controller_new (BtEditor *editor);
void bt_pointer_controller_free (BtPointerController *controller);

void bt_pointer_controller_press (BtPointerController *controller, const BtPointerEvent *pointer);
void bt_pointer_controller_move (BtPointerController *controller, const BtPointerEvent *pointer);
void bt_pointer_controller_release (BtPointerController *controller, const BtPointerEvent *pointer);
void bt_pointer_controller_leave (BtPointerController *controller);

/* Selects what a context menu here should be about, unless it is selected already. */
void bt_pointer_controller_select_for_menu (BtPointerController *controller, BtVec pixel);

/* Undoes the gesture in hand, and says whether there was one. */
bool bt_pointer_controller_cancel (BtPointerController *controller);

bool bt_pointer_controller_is_busy (const BtPointerController *controller);
BtCursor bt_pointer_controller_cursor (const BtPointerController *controller);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (BtPointerController, bt_pointer_controller_free)
