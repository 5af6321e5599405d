/* Switching live symmetry on, about an axis that suits the curve, and off. */
#pragma once

#include "bt-editor.h"

typedef enum {
  BT_MIRROR_OFF,
  BT_MIRROR_LEFT_RIGHT,
  BT_MIRROR_TOP_BOTTOM
} BtMirror;

/* For the active curve, of which one half is kept. It leaves the commit to its caller. */
void bt_edit_set_mirror (BtEditor *editor, BtMirror mirror);
