/* A drawing area for a ruler or a plot. It keeps its picture until that is said to be stale, and
 * has a mark that moves over it at no cost. */
#pragma once

#include "primitives/bt-palette.h"

#include <gtk/gtk.h>

#define BT_TYPE_STRIP (bt_strip_get_type ())
G_DECLARE_FINAL_TYPE (BtStrip, bt_strip, BT, STRIP, GtkWidget)

/* Draws on a clear image of this size, in the widget's pixels. */
typedef void (*BtStripDraw) (cairo_t *cr, BtVec size, gpointer data);

/* Call it before the strip is shown. `data` must outlive it. */
void bt_strip_set_draw_func (BtStrip *self, BtStripDraw draw, gpointer data);

/* Has the picture drawn again in the next frame. */
void bt_strip_invalidate (BtStrip *self);

/* An empty box removes the mark. */
void bt_strip_set_mark (BtStrip *self, BtBox box, BtColour colour);
