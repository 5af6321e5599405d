/* Turns the pointer's events into edits. A widget only passes them on. */
#pragma once

#include "bt-editor.h"

typedef struct {
  BtVec pixel;
  bool shift; /* extends a selection, and holds a drag to steps of angle */
  bool unsnapped;
  bool pans; /* it moves the view, whatever is under it */
} BtPointer;

typedef enum {
  BT_CURSOR_ADD,
  BT_CURSOR_INSERT,
  BT_CURSOR_PICK,
  BT_CURSOR_MOVE,
  BT_CURSOR_PAN
} BtCursor;

typedef struct BtHand BtHand;

BtHand *bt_hand_new (BtEditor *editor);
void bt_hand_free (BtHand *hand);

void bt_hand_press (BtHand *hand, const BtPointer *pointer);
void bt_hand_move (BtHand *hand, const BtPointer *pointer);
void bt_hand_release (BtHand *hand, const BtPointer *pointer);
void bt_hand_leave (BtHand *hand);

/* Selects what a context menu here should be about, unless it is selected already. */
void bt_hand_select_for_menu (BtHand *hand, BtVec pixel);

/* Undoes the gesture in hand, and says whether there was one. */
bool bt_hand_cancel (BtHand *hand);

bool bt_hand_is_busy (const BtHand *hand);
BtCursor bt_hand_cursor (const BtHand *hand);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (BtHand, bt_hand_free)
