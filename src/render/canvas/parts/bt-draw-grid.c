/* Every row of pixels is one of a few kinds, so each kind is made once and then copied. */

#include "canvas/parts/bt-draw-grid.h"

#include "primitives/bt-pixels.h"

/* Major lines are at the first power of ten that is this many steps: so never at every step. */
#define LEAST_MAJOR_STEPS 1.5

/* Where two lines cross, the later of these shows. */
typedef enum {
  RANK_PAPER,
  RANK_MINOR,
  RANK_MAJOR,
  RANK_AXIS,
  RANK_COUNT
} Rank;

/* The rank of each column of the clip, or of each row. */
typedef struct {
  const BtPixels *pixels;
  const BtView *view;
  int axis;
  int start, count;
  guint8 *ranks;
} Ruling;

static void
rule_line (const Ruling *ruling, double position, Rank rank)
{
  BtVec pixel = bt_view_plane_to_screen (ruling->view, bt_vec (position, position));
  cairo_rectangle_int_t dot =
      bt_pixels_snap (ruling->pixels, (BtBox) { pixel, bt_add (pixel, bt_vec (1, 1)) });
  int first = (ruling->axis == 0 ? dot.x : dot.y) - ruling->start;
  int end = first + (ruling->axis == 0 ? dot.width : dot.height);

  for (int i = MAX (first, 0); i < MIN (end, ruling->count); i++)
    ruling->ranks[i] = rank;
}

static void
rule_lines (const Ruling *ruling, double step, Rank rank)
{
  const BtView *view = ruling->view;
  BtBox visible =
      bt_box_of_corners (view->origin, bt_view_screen_to_plane (view, bt_view_box (view).max));
  double first = floor (bt_coordinate_of (visible.min, ruling->axis) / step);
  double count = ceil (bt_coordinate_of (visible.max, ruling->axis) / step) - first + 1;

  for (int i = 0; i < fmin (count, view->width + view->height); i++)
    rule_line (ruling, (first + i) * step, rank);
}

/* Free them. */
static guint8 *
ranks_along (const BtPixels *pixels, const BtFrame *frame, int axis)
{
  int count = axis == 0 ? pixels->clip.width : pixels->clip.height;
  Ruling ruling = { pixels, frame->view,
                    axis,   axis == 0 ? pixels->clip.x : pixels->clip.y,
                    count,  g_new0 (guint8, count) };
  double step = bt_grid_step (frame->view);

  if (bt_frame_shows (frame, BT_SHOW_GRID)) {
    rule_lines (&ruling, step, RANK_MINOR);
    rule_lines (&ruling, pow (10, ceil (log10 (LEAST_MAJOR_STEPS * step))), RANK_MAJOR);
    rule_line (&ruling, 0, RANK_AXIS);
  }
  return ruling.ranks;
}

void
bt_draw_paper (cairo_t *cr, const BtFrame *frame)
{
  const BtPalette *palette = frame->palette;
  g_auto (BtPixels) pixels = bt_pixels_open (cr);
  g_autofree guint8 *columns = ranks_along (&pixels, frame, 0);
  g_autofree guint8 *rows = ranks_along (&pixels, frame, 1);
  guint32 colours[RANK_COUNT] = { bt_pixel_over (palette->paper, 0) };
  const guint32 *models[RANK_COUNT] = { NULL };

  colours[RANK_MINOR] = bt_pixel_over (palette->grid, colours[RANK_PAPER]);
  colours[RANK_MAJOR] = bt_pixel_over (palette->major_grid, colours[RANK_MINOR]);
  colours[RANK_AXIS] = bt_pixel_over (palette->axis, colours[RANK_MAJOR]);

  for (int y = 0; y < pixels.clip.height; y++) {
    guint32 *row = bt_pixels_at (&pixels, pixels.clip.x, pixels.clip.y + y);

    if (models[rows[y]]) {
      memcpy (row, models[rows[y]], pixels.clip.width * sizeof *row);
      continue;
    }
    for (int x = 0; x < pixels.clip.width; x++)
      row[x] = colours[MAX (columns[x], rows[y])];
    models[rows[y]] = row;
  }
}
