#include "canvas/parts/bt-draw-construction.h"

/* A control polygon with shorter legs than this, in pixels, would only blur the curve. */
#define SHORTEST_LEG 6.0
/* In pixels. */
#define CONSTRUCTION_POINT_RADIUS 3.0
#define ADDED_POINT_WIDTH 1.5

#define LEG_ALPHA 0.7
#define ADDED_POINT_ALPHA 0.25

/* Draws the legs, and marks the control points from `first` to before `end`. */
static void
draw_polygon (cairo_t *cr, const BtFrame *frame, const BtControlPoint *controls, int count,
              int legs, int first, int end)
{
  BtBox clip = bt_cairo_clip (cr);

  for (int i = 0; i < MAX (legs, end); i++) {
    BtVec from = bt_view_to_screen (frame->view, controls[i].point);
    BtVec to =
        bt_view_to_screen (frame->view, controls[bt_wrap (i < legs ? i + 1 : i - 1, count)].point);

    if (bt_distance (from, to) < SHORTEST_LEG ||
        !bt_box_overlaps (clip, bt_box_of_corners (from, to)))
      continue;
    if (i < legs)
      bt_cairo_line (cr, from, to);
    bt_cairo_stroke (cr, bt_colour_faded (frame->palette->faint, LEG_ALPHA), 1);
    if (i >= first && i < end)
      bt_cairo_polygon (cr, from, CONSTRUCTION_POINT_RADIUS, 4, 0);
    bt_cairo_fill (cr, frame->palette->faint);
  }
}

void
bt_draw_construction (cairo_t *cr, const BtFrame *frame, const BtOutline *outline)
{
  const BtSolution *solution = outline->solution;
  const BtNurbs *nurbs = solution->nurbs;

  if (nurbs)
    draw_polygon (cr, frame, nurbs->controls, nurbs->count,
                  nurbs->periodic ? nurbs->count : nurbs->count - 1, 0, nurbs->count);

  for (int i = 0; !nurbs && i < bt_path_segment_count (solution->path); i++) {
    BtSegment segment = bt_path_segment (solution->path, i);

    if (segment.degree == 2 || segment.degree == 3)
      draw_polygon (cr, frame, segment.controls, segment.degree + 1, segment.degree, 1,
                    segment.degree);
  }

  for (guint i = 0; i < solution->added_points->len; i++)
    bt_cairo_circle (
        cr, bt_view_to_screen (frame->view, g_array_index (solution->added_points, BtVec, i)),
        2 * CONSTRUCTION_POINT_RADIUS);
  bt_cairo_paint (cr, bt_colour_faded (frame->palette->guide, ADDED_POINT_ALPHA),
                  frame->palette->guide, ADDED_POINT_WIDTH);
}
