/* From the document, where y points up, to pixels, where it points down. Points of the document
 * and of a plane are in document units. */
#pragma once

#include "bt-engine.h"

typedef enum {
  BT_PLANE_TOP,   /* x across, y up */
  BT_PLANE_FRONT, /* x across, z up */
  BT_PLANE_SIDE   /* y across, z up */
} BtPlane;

typedef struct {
  BtPlane plane;
  BtVec origin;         /* the point of the plane at the top left pixel */
  double scale;         /* pixels for each document unit; above 0 */
  double width, height; /* in pixels */
} BtView;

/* Turns a point so that x runs across the plane, y up it and z out of it; and back. */
BtVec bt_plane_project (BtPlane plane, BtVec point);
BtVec bt_plane_unproject (BtPlane plane, BtVec point);

/* Changes a segment to how it lies in the plane, with no depth. */
void bt_plane_project_segment (BtPlane plane, BtSegment *segment);

/* The pixel of a point that is projected already. */
static inline BtVec
bt_view_plane_to_screen (const BtView *view, BtVec point)
{
  return bt_vec ((point.x - view->origin.x) * view->scale,
                 (view->origin.y - point.y) * view->scale);
}

/* The point of the plane under a pixel. */
static inline BtVec
bt_view_screen_to_plane (const BtView *view, BtVec pixel)
{
  return bt_vec (view->origin.x + pixel.x / view->scale, view->origin.y - pixel.y / view->scale);
}

/* The pixel of a point of the document. */
static inline BtVec
bt_view_to_screen (const BtView *view, BtVec point)
{
  return bt_view_plane_to_screen (
      view, view->plane == BT_PLANE_TOP ? point : bt_plane_project (view->plane, point));
}

/* All of its pixels. */
static inline BtBox
bt_view_box (const BtView *view)
{
  return (BtBox) { bt_vec (0, 0), bt_vec (view->width, view->height) };
}

/* The point under a pixel that is as deep as `like`. */
BtVec bt_view_to_document (const BtView *view, BtVec pixel, BtVec like);

/* Moves the drawing by so many pixels. */
void bt_view_pan (BtView *view, BtVec pixels);

/* Multiplies the scale by `factor`, as far as doubles can resolve, and keeps what is under `pixel`
 * where it is. */
void bt_view_zoom (BtView *view, double factor, BtVec pixel);

/* Sets its size in pixels, and keeps the same point at its centre. */
void bt_view_resize (BtView *view, double width, double height);

/* Shows a box of the plane, with room round it for a comb. A box of no size keeps the scale. */
void bt_view_fit (BtView *view, BtBox box);

/* The least of 1, 2 and 5 times a power of ten that is at least `least`, which is above 0
 * (after Heckbert, "Nice numbers for graph labels", Graphics Gems, 1990). */
double bt_round_step (double least);

/* The distance between the finest lines of the grid, in document units. */
double bt_grid_step (const BtView *view);
