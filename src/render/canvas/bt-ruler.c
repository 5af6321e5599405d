#include "canvas/bt-ruler.h"

#include "bt-number.h"

/* In pixels. */
#define LEAST_LABEL_SPACING 64.0
#define TEXT_SIZE 9.5
#define LABELLED_TICK (BT_RULER_SIZE * 0.7)
#define HALFWAY_TICK 6
#define SHORT_TICK 3

#define TICKS_PER_LABEL 10
#define TICK_ALPHA 0.6
#define DIGITS 12

static double
tick_length (int tick)
{
  if (tick == 0)
    return LABELLED_TICK;
  return 2 * tick == TICKS_PER_LABEL ? HALFWAY_TICK : SHORT_TICK;
}

/* Both rulers are drawn as if along the top. */
static void
fill_tick (cairo_t *cr, double at, double length)
{
  cairo_rectangle (cr, floor (at), BT_RULER_SIZE - length, 1, length);
}

static void
draw_label (cairo_t *cr, const BtFrame *frame, int axis, double at, double value)
{
  cairo_save (cr);
  cairo_translate (cr, floor (at), 0);
  /* Swapping the axes mirrored the text; this way it reads upward. */
  if (axis == 1)
    cairo_scale (cr, -1, 1);
  bt_cairo_text (cr, bt_number_for_display (value, DIGITS).text, bt_vec (axis == 1 ? 2 : 4, 0),
                 bt_vec (0, 0), TEXT_SIZE, frame->palette->faint);
  cairo_restore (cr);
}

void
bt_draw_ruler (cairo_t *cr, const BtFrame *frame, int axis)
{
  g_return_if_fail (axis == 0 || axis == 1);

  const BtView *view = frame->view;
  BtBox visible =
      bt_box_of_corners (view->origin, bt_view_screen_to_plane (view, bt_view_box (view).max));
  BtVec pointer = frame->overlay->pointer;
  double step = bt_round_step (LEAST_LABEL_SPACING / view->scale);
  double first = floor (bt_coordinate_of (visible.min, axis) / step);
  double count =
      fmin (bt_coordinate_of (visible.max, axis) / step - first, view->width + view->height);

  if (axis == 1)
    cairo_transform (cr, &(cairo_matrix_t){ 0, 1, 1, 0, 0, 0 });

  for (int i = 0; i < count; i++) {
    for (int tick = 0; tick < TICKS_PER_LABEL; tick++) {
      double value = (first + i + (double) tick / TICKS_PER_LABEL) * step;
      BtVec pixel = bt_view_plane_to_screen (view, bt_vec (value, value));
      double at = bt_coordinate_of (pixel, axis);

      if (tick == 0)
        draw_label (cr, frame, axis, at, value);
      fill_tick (cr, at, tick_length (tick));
      bt_cairo_fill (cr, bt_colour_faded (frame->palette->faint, TICK_ALPHA));
    }
  }
  if (frame->overlay->has_pointer)
    fill_tick (cr, bt_coordinate_of (pointer, axis), BT_RULER_SIZE);
  bt_cairo_fill (cr, frame->palette->accent);
}
