/* Shows an editor's frame, and hands it the pointer. */
#pragma once

#include "gestures/bt-pointer-controller.h"

#include <adwaita.h>

#define BT_TYPE_CANVAS (bt_canvas_get_type ())
G_DECLARE_FINAL_TYPE (BtCanvas, bt_canvas, BT, CANVAS, GtkWidget)

void bt_canvas_set_editor (BtCanvas *self, BtEditor *editor);
void bt_canvas_set_menu (BtCanvas *self, GMenuModel *menu);
BtPointerController *bt_canvas_pointer_controller (BtCanvas *self);
