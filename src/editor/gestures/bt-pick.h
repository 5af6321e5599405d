/* What lies under the pointer. */
#pragma once

#include "bt-editor.h"
#include "canvas/bt-handles.h"

typedef enum {
  BT_PICK_NOTHING,
  BT_PICK_NODE,
  BT_PICK_HANDLE,
  BT_PICK_CURVE,
  BT_PICK_LABEL,
  BT_PICK_FILL
} BtPickKind;

typedef struct {
  BtPickKind kind;
  BtNodeIndex index;       /* on a curve or a fill, only its curve counts */
  BtPathLocation location; /* on a curve */
  BtHandle handle;
  int handle_index; /* among the frame's handles */
  int label;
  int outline; /* on a curve: which of the scene's, since a link may have several */
} BtPick;

/* Looks a few pixels round `pixel`. Nodes come first, then handles, curves, labels and fills; and
 * the active curve before the others. The pen finds only the nodes and handles of the curve that it
 * is drawing, and the other tools that draw find nothing. */
BtPick bt_pick (BtEditor *editor, BtVec pixel);

/* The same for nodes and curves alone. */
BtPick bt_pick_shape (BtEditor *editor, BtVec pixel);
