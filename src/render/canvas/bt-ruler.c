#include "canvas/bt-ruler.h"

#include "bt-number.h"
#include "primitives/bt-pixels.h"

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

static BtBox
tick_box (int axis, double at, double length)
{
  if (axis == 0)
    return (BtBox) { bt_vec (at, BT_RULER_SIZE - length), bt_vec (at + 1, BT_RULER_SIZE) };
  return (BtBox) { bt_vec (BT_RULER_SIZE - length, at), bt_vec (BT_RULER_SIZE, at + 1) };
}

static double
pixel_of (const BtView *view, int axis, double value)
{
  return bt_coordinate_of (bt_view_plane_to_screen (view, bt_vec (value, value)), axis);
}

/* The labelled ticks are at `step` times the numbers from `first` on. */
typedef struct {
  const BtFrame *frame;
  int axis;
  double step, first, count;
} Scale;

static void
draw_ticks (cairo_t *cr, const Scale *scale)
{
  g_auto (BtPixels) pixels = bt_pixels_open (cr);

  for (int i = 0; i < scale->count * TICKS_PER_LABEL; i++) {
    double value = (scale->first + (double) i / TICKS_PER_LABEL) * scale->step;
    BtBox tick = tick_box (scale->axis, pixel_of (scale->frame->view, scale->axis, value),
                           tick_length (i % TICKS_PER_LABEL));

    bt_pixels_fill (&pixels, bt_pixels_snap (&pixels, tick),
                    bt_colour_faded (scale->frame->palette->faint, TICK_ALPHA));
  }
}

static void
draw_labels (cairo_t *cr, const Scale *scale)
{
  /* Down the side they read upward. */
  if (scale->axis == 1)
    cairo_transform (cr, &(cairo_matrix_t) { 0, -1, 1, 0, 0, 0 });

  for (int i = 0; i < scale->count; i++) {
    double value = (scale->first + i) * scale->step;
    double at = floor (pixel_of (scale->frame->view, scale->axis, value));

    bt_cairo_text (cr, bt_number_for_display (value, DIGITS).text,
                   bt_vec (scale->axis == 0 ? at + 4 : 2 - at, 0), bt_vec (0, 0), TEXT_SIZE,
                   scale->frame->palette->faint);
  }
}

void
bt_draw_ruler (cairo_t *cr, const BtFrame *frame, int axis)
{
  g_return_if_fail (axis == 0 || axis == 1);

  const BtView *view = frame->view;
  BtBox visible =
      bt_box_of_corners (view->origin, bt_view_screen_to_plane (view, bt_view_box (view).max));
  Scale scale = { frame, axis, bt_round_step (LEAST_LABEL_SPACING / view->scale) };

  scale.first = floor (bt_coordinate_of (visible.min, axis) / scale.step);
  scale.count = fmin (bt_coordinate_of (visible.max, axis) / scale.step - scale.first,
                      view->width + view->height);
  draw_ticks (cr, &scale);
  draw_labels (cr, &scale);
}

BtBox
bt_ruler_mark (const BtFrame *frame, int axis)
{
  if (!frame->overlay->has_pointer || frame->overlay->is_dragging)
    return bt_box_empty ();
  return tick_box (axis, floor (bt_coordinate_of (frame->overlay->pointer, axis)), BT_RULER_SIZE);
}
