#pragma once

#include "pictures/bt-mipmap.h"
#include "primitives/bt-palette.h"

/* A picture on its own, with what was found in it. Its points are in its pixels, with y down. */

typedef struct {
  const BtMipmap *mipmap;
  BtVec size; /* in those pixels */
  BtView view;
} BtPictureView;

/* It shows all of the picture, in a widget of this size. */
BtPictureView bt_picture_view_make (const BtMipmap *mipmap, BtVec size, double width,
                                    double height);

BtVec bt_picture_view_to_screen (const BtPictureView *view, BtVec point);
BtVec bt_picture_view_from_screen (const BtPictureView *view, BtVec pixel);

/* On white, and faded toward that by an `alpha` below 1. */
void bt_draw_picture (cairo_t *cr, const BtPictureView *view, double alpha);

/* An array of BtPolyline. */
void bt_draw_found_lines (cairo_t *cr, const BtPictureView *view, const GPtrArray *lines);

/* An array of BtStroke, and the place at which the keys would draw the next. */
void bt_draw_strokes (cairo_t *cr, const BtPictureView *view, const GArray *strokes);
void bt_draw_stroke_pen (cairo_t *cr, const BtPictureView *view, BtVec point, BtMark mark);

/* The sheet's outline, and a handle on each corner. The one that is `active`, unless that is -1, is
 * also shown magnified. */
void bt_draw_sheet (cairo_t *cr, const BtPictureView *view, const BtQuadrilateral *sheet,
                    int active, BtColour colour);
