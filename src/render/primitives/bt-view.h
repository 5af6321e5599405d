/* From the document, where y points up, to pixels, where it points down. */
#pragma once

#include "geometry/bt-segment.h"

typedef enum {
  BT_PLANE_TOP,
  BT_PLANE_FRONT,
  BT_PLANE_SIDE
} BtPlane;

typedef struct {
  BtPlane plane;
  BtVec origin; /* the point of the plane at the top left pixel */
  double scale; /* pixels for each unit */
  double width, height;
} BtView;

/* Turns a point so that x runs across the plane, y up it and z out of it; and back. */
BtVec bt_plane_project (BtPlane plane, BtVec point);
BtVec bt_plane_unproject (BtPlane plane, BtVec point);

/* A segment as it lies in the plane, with no depth. */
void bt_plane_project_segment (BtPlane plane, BtSegment *segment);

static inline BtVec
bt_view_plane_to_screen (const BtView *view, BtVec point)
{
  return bt_vec ((point.x - view->origin.x) * view->scale,
                 (view->origin.y - point.y) * view->scale);
}

static inline BtVec
bt_view_screen_to_plane (const BtView *view, BtVec pixel)
{
  return bt_vec (view->origin.x + pixel.x / view->scale, view->origin.y - pixel.y / view->scale);
}

static inline BtVec
bt_view_to_screen (const BtView *view, BtVec point)
{
  return bt_view_plane_to_screen (
      view, view->plane == BT_PLANE_TOP ? point : bt_plane_project (view->plane, point));
}

static inline BtBox
bt_view_box (const BtView *view)
{
  return (BtBox){ bt_vec (0, 0), bt_vec (view->width, view->height) };
}

/* The point under a pixel that is as deep as `like`. */
BtVec bt_view_to_document (const BtView *view, BtVec pixel, BtVec like);

void bt_view_pan (BtView *view, BtVec pixels);

/* Keeps what is under `pixel` where it is. */
void bt_view_zoom (BtView *view, double factor, BtVec pixel);

/* Keeps the centre where it is. */
void bt_view_resize (BtView *view, double width, double height);

/* Shows a box of the plane, with room round it for a comb. */
void bt_view_fit (BtView *view, BtBox box);

/* The least of 1, 2 and 5 times a power of ten that is at least `least`. */
double bt_round_step (double least);
