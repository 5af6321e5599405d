#include "canvas/parts/bt-draw-grid.h"

/* Major lines are at the first power of ten that is this many steps: so never at every step. */
#define LEAST_MAJOR_STEPS 1.5

/* On whole pixels, so that the lines are crisp, and quick to fill. */
static void
fill_line (cairo_t *cr, const BtView *view, int axis, double position)
{
  BtVec pixel = bt_view_plane_to_screen (view, bt_vec (position, position));

  if (axis == 0)
    cairo_rectangle (cr, floor (pixel.x), 0, 1, ceil (view->height));
  else
    cairo_rectangle (cr, 0, floor (pixel.y), ceil (view->width), 1);
  cairo_fill (cr);
}

static void
fill_lines (cairo_t *cr, const BtView *view, BtBox visible, double step, BtColour colour)
{
  bt_cairo_colour (cr, colour);
  for (int axis = 0; axis < 2; axis++) {
    double first = ceil (bt_coordinate_of (visible.min, axis) / step);
    double count = floor (bt_coordinate_of (visible.max, axis) / step) - first + 1;

    for (int i = 0; i < fmin (count, view->width + view->height); i++)
      fill_line (cr, view, axis, (first + i) * step);
  }
}

void
bt_draw_grid (cairo_t *cr, const BtFrame *frame)
{
  const BtView *view = frame->view;
  BtBox clip = bt_cairo_clip (cr);
  BtBox visible = bt_box_of_corners (bt_view_screen_to_plane (view, clip.min),
                                     bt_view_screen_to_plane (view, clip.max));
  double step = bt_grid_step (view);

  fill_lines (cr, view, visible, step, frame->palette->grid);
  fill_lines (cr, view, visible, pow (10, ceil (log10 (LEAST_MAJOR_STEPS * step))),
              frame->palette->major_grid);

  bt_cairo_colour (cr, frame->palette->axis);
  for (int axis = 0; axis < 2; axis++)
    if (bt_coordinate_of (visible.min, axis) <= 0 && bt_coordinate_of (visible.max, axis) >= 0)
      fill_line (cr, view, axis, 0);
}
