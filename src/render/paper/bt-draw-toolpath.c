#include "paper/bt-draw-toolpath.h"

#include "machining/bt-toolpath.h"

/* In pixels. */
#define LINE_WIDTH 1.5
#define DASH 4.0
#define DOT_RADIUS 2.5
/* In radians: an arc is drawn as chords that turn no more. */
#define WIDEST_CHORD 0.1

static const BtColour cut_colour = { 0x1c71d8, 1 };
static const BtColour rapid_colour = { 0xe01b24, 1 };

static void
add_moves (cairo_t *cr, const GArray *moves, bool rapid)
{
  for (guint i = 1; i < moves->len; i++) {
    BtLeg leg = bt_move_leg (moves, i);
    int chords = 1 + (int) (fabs (leg.sweep) / WIDEST_CHORD);

    if ((g_array_index (moves, BtMove, i).kind == BT_MOVE_RAPID) != rapid ||
        bt_vec_equal (leg.from, leg.to))
      continue;
    cairo_move_to (cr, leg.from.x, leg.from.y);
    for (int j = 1; j <= chords; j++) {
      BtVec point = bt_leg_point (&leg, (double) j / chords);

      cairo_line_to (cr, point.x, point.y);
    }
  }
}

void
bt_draw_toolpath (cairo_t *cr, const GArray *moves, double pixel)
{
  g_return_if_fail (cr != NULL && moves != NULL);

  add_moves (cr, moves, false);
  bt_cairo_stroke (cr, cut_colour, LINE_WIDTH * pixel);

  cairo_set_dash (cr, (double[]) { DASH * pixel }, 1, 0);
  add_moves (cr, moves, true);
  bt_cairo_stroke (cr, rapid_colour, LINE_WIDTH * pixel);
  cairo_set_dash (cr, NULL, 0, 0);

  for (guint i = 1; i < moves->len; i++) {
    const BtMove *move = &g_array_index (moves, BtMove, i);

    if (move[-1].kind == BT_MOVE_RAPID && move->kind != BT_MOVE_RAPID)
      bt_cairo_circle (cr, move[-1].to, DOT_RADIUS * pixel);
  }
  bt_cairo_fill (cr, rapid_colour);
}
