/* Small helpers for drawing with Cairo. Its coordinates are 24.8 fixed point and wrap round at high
 * zoom, so whatever may lie far outside the view is clipped here, in doubles. Lengths are in
 * the context's user space, and angles in radians from its x axis toward its y axis. */
#pragma once

#include "primitives/bt-palette.h"

#include <cairo.h>

/* Where drawing can show, with room for the width of a stroke. */
BtBox bt_cairo_clip (cairo_t *cr);

/* Whether a point is too far out for Cairo, or is no number. */
bool bt_cairo_is_far (BtVec point);

/* Sets the source. */
void bt_cairo_colour (cairo_t *cr, BtColour colour);

/* Each draws the current path and clears it, and leaves its colour and width set. */
void bt_cairo_stroke (cairo_t *cr, BtColour colour, double width);
void bt_cairo_stroke_dashed (cairo_t *cr, BtColour colour, double width);
void bt_cairo_fill (cairo_t *cr, BtColour colour);

/* The same, but it fills and then outlines. */
void bt_cairo_paint (cairo_t *cr, BtColour fill, BtColour outline, double width);

/* A cairo_write_func_t whose closure is a GByteArray. */
cairo_status_t bt_cairo_append_bytes (void *array, const unsigned char *data, unsigned int length);

/* Each adds to the current path, less what is far out. The polygon is regular, with a corner at
 * `angle`. */
void bt_cairo_line (cairo_t *cr, BtVec from, BtVec to);
void bt_cairo_circle (cairo_t *cr, BtVec centre, double radius);
void bt_cairo_polygon (cairo_t *cr, BtVec centre, double radius, int sides, double angle);

/* Draws plain text on a rounded plate, moved as needed to stay inside `room`. `at` and `anchor` are
 * as for bt_cairo_text(). */
void bt_cairo_label (cairo_t *cr, const char *text, BtVec at, BtVec anchor, BtBox room,
                     const BtPalette *palette);

/* Draws plain UTF-8 text in a font of that size. `anchor` says which point of it is at `at`: (0, 0)
 * top left, (1, 1) bottom right. */
void bt_cairo_text (cairo_t *cr, const char *text, BtVec at, BtVec anchor, double size,
                    BtColour colour);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (cairo_t, cairo_destroy)
G_DEFINE_AUTOPTR_CLEANUP_FUNC (cairo_surface_t, cairo_surface_destroy)
