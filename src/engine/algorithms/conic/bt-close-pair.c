#include "algorithms/conic/bt-close-pair.h"

/* A span's chord over the shorter of its neighbours': the rule fades in between these. Larger
 * ratios overrule short spans that were meant; the nearer the two, the faster the curve changes
 * between them in a drag. */
#define CLOSE_NONE 0.16
#define CLOSE_FULL 0.05
/* In radians: it fades out as the neighbours double back, where the short span says which way round
 * the curve is to go. */
#define HAIRPIN_NONE 2.9
#define HAIRPIN_FULL 2.2
/* In radians: how far past convex the chord may point before it has no say left. Less makes the
 * curve swing back faster; more leaves one neighbour flat for longer. */
#define ZIGZAG 1.2
/* In radians: a zigzag that turns the shortest spans by more gets a warning. Less would warn of the
 * rounding in measured points. */
#define TIGHT_ZIGZAG 0.5

/* The direction that stands in for the chord's. Both are measured from the bisector of the
 * neighbours, and the polygon is convex within ±`convex`. */
static double
steadied (double direction, double convex)
{
  double excess = fabs (direction) - convex;

  return excess > 0 ? copysign (convex, direction) * bt_square (MAX (1 - excess / ZIGZAG, 0))
                    : direction;
}

/* Returns the angle by which the chord was turned. */
static double
steady_span (BtChain *chain, int span, double closeness)
{
  BtVertex *start = &chain->vertices[span];
  BtVertex *end = &chain->vertices[bt_wrap (span + 1, chain->count)];
  double both = remainder (start->turn + end->turn, 2 * G_PI);
  double direction = remainder (start->turn - both / 2, 2 * G_PI);
  double weight = closeness * bt_smoothstep (fabs (both), HAIRPIN_NONE, HAIRPIN_FULL);
  double change = weight * (steadied (direction, fabs (both) / 2) - direction);

  if (fabs (change) < BT_IN_LINE)
    return 0;
  start->chord = bt_rotate (start->chord, change);
  start->turn = bt_without_rounding (remainder (start->turn + change, 2 * G_PI));
  end->turn = bt_without_rounding (remainder (end->turn - change, 2 * G_PI));
  start->is_skew = true;
  return change;
}

void
bt_close_pairs_steady (BtChain *chain, BtSolution *solution)
{
  int margin = chain->cyclic ? 0 : 1;

  for (int span = margin; span < chain->spans - margin; span++) {
    double length = chain->vertices[span].length;
    double beside =
        MIN (bt_chain_vertex (chain, span - 1)->length, bt_chain_vertex (chain, span + 1)->length);

    if (length >= CLOSE_NONE * beside)
      continue;

    double closeness = bt_smoothstep (length / beside, CLOSE_NONE, CLOSE_FULL);

    if (fabs (steady_span (chain, span, closeness)) > TIGHT_ZIGZAG && closeness == 1)
      bt_solution_warn (solution, BT_WARN_NODES_NEARLY_TOUCH, bt_run_index (chain->run, span + 1),
                        0);
  }
}
