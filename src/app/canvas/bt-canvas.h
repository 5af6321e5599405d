/* Shows an editor's frame, and hands it the pointer. */
#pragma once

#include "gestures/bt-pointer-controller.h"

#include <adwaita.h>

#define BT_TYPE_CANVAS (bt_canvas_get_type ())
G_DECLARE_FINAL_TYPE (BtCanvas, bt_canvas, BT, CANVAS, GtkWidget)

/* Call each once, before the canvas is shown. It keeps a reference to the editor, and to the model
 * of its context menu. */
void bt_canvas_set_editor (BtCanvas *self, BtEditor *editor);
void bt_canvas_set_menu (BtCanvas *self, GMenuModel *menu);

/* The canvas's own; NULL until it has an editor. */
BtPointerController *bt_canvas_pointer_controller (BtCanvas *self);

/* Takes drags that start on a ruler, which lies above the canvas or left of it. */
void bt_canvas_add_ruler (BtCanvas *self, GtkWidget *ruler);
