/* Hands finished pixels to GTK so that each lands on one pixel of the screen, at any scale, and by
 * the way that is cheapest for the renderer in use. */
#pragma once

#include "bt-engine.h"

#include <gtk/gtk.h>

/* How a widget lies on the screen. */
typedef struct {
  double density;   /* device pixels to one of the widget's; 1.25 at 125% */
  BtVec origin;     /* the corner of the device pixel nearest to the widget's, in its coordinates */
  bool is_software; /* it is drawn by GTK's Cairo renderer */
} BtScreen;

/* The widget must be realised. */
BtScreen bt_screen_of (GtkWidget *widget);

bool bt_screen_equal (const BtScreen *a, const BtScreen *b);

/* A node that shows a 32-bit image with its corner so many device pixels from the origin. It shares
 * the image, which must not change afterwards. Unref the node. */
GskRenderNode *bt_screen_node_new (const BtScreen *screen, cairo_surface_t *image, int x, int y);
