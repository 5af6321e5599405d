#include "primitives/bt-view.h"

/* In pixels for each document unit: wide enough for any drawing, and far from overflow. */
#define MIN_SCALE 1e-12
#define MAX_SCALE 1e12
/* Zooming stops when a pixel is this share of the distance from the origin. With much less,
 * rounding would make the curve jitter. */
#define FINEST_PIXEL 1e-11
/* The share of the view that a fitted drawing takes. The rest is for its comb. */
#define FIT_SHARE 0.7
/* The least distance between lines of the grid. Less snaps more finely, and greys the canvas. */
#define LEAST_GRID_PIXELS 12

BtVec
bt_plane_project (BtPlane plane, BtVec point)
{
  if (plane == BT_PLANE_FRONT)
    return (BtVec) { point.x, point.z, point.y };
  return plane == BT_PLANE_SIDE ? (BtVec) { point.y, point.z, point.x } : point;
}

BtVec
bt_plane_unproject (BtPlane plane, BtVec point)
{
  return plane == BT_PLANE_SIDE ? (BtVec) { point.z, point.x, point.y }
                                : bt_plane_project (plane, point);
}

void
bt_plane_project_segment (BtPlane plane, BtSegment *segment)
{
  for (int i = 0; i <= segment->degree; i++)
    segment->controls[i].point = bt_drop_z (bt_plane_project (plane, segment->controls[i].point));
}

BtVec
bt_view_to_document (const BtView *view, BtVec pixel, BtVec like)
{
  BtVec point = bt_view_screen_to_plane (view, pixel);

  point.z = bt_plane_project (view->plane, like).z;
  return bt_plane_unproject (view->plane, point);
}

void
bt_view_pan (BtView *view, BtVec pixels)
{
  view->origin = bt_view_screen_to_plane (view, bt_scale (pixels, -1));
}

/* Sets the scale, within its limits, and shows `point` at `pixel`. */
static void
put_point_at (BtView *view, BtVec point, double scale, BtVec pixel)
{
  double most = fmin (MAX_SCALE, 1 / (FINEST_PIXEL * bt_norm (point)));

  view->scale = fmax (fmin (scale, most), MIN_SCALE);
  view->origin = point;
  bt_view_pan (view, pixel);
}

void
bt_view_zoom (BtView *view, double factor, BtVec pixel)
{
  put_point_at (view, bt_view_screen_to_plane (view, pixel), view->scale * factor, pixel);
}

void
bt_view_resize (BtView *view, double width, double height)
{
  bt_view_pan (view, bt_vec ((width - view->width) / 2, (height - view->height) / 2));
  view->width = width;
  view->height = height;
}

void
bt_view_fit (BtView *view, BtBox box)
{
  BtVec size = bt_box_size (box);
  double scale = FIT_SHARE * fmin (view->width / size.x, view->height / size.y);

  put_point_at (view, bt_box_centre (box), isfinite (scale) && scale > 0 ? scale : view->scale,
                bt_box_centre (bt_view_box (view)));
}

double
bt_round_step (double least)
{
  double decade = pow (10, floor (log10 (least)));

  if (decade >= least)
    return decade;
  if (2 * decade >= least)
    return 2 * decade;
  return 5 * decade >= least ? 5 * decade : 10 * decade;
}

double
bt_grid_step (const BtView *view)
{
  return bt_round_step (LEAST_GRID_PIXELS / view->scale);
}
