#include "algorithms/conic/bt-arc-spans.h"

#include "algorithms/conic/bt-chain.h"

/* In radians. Angles that differ by less than the first are one, but for the rounding of a pin in
 * degrees. Toward the second the circle grows without bound. */
#define SAME_ANGLE 1e-9
#define WIDEST_ANGLE (0.97 * G_PI)

typedef struct {
  const BtRun *whole;
  BtSolution *solution;
  double *angles;
  bool *is_open; /* it is to be an arc, and has no angle yet */
} Arcs;

static int
span_at (const Arcs *arcs, int span)
{
  return bt_wrap (span, arcs->whole->count);
}

static BtVec
chord_of (const Arcs *arcs, int span)
{
  return bt_sub (bt_run_point (arcs->whole, span + 1), bt_run_point (arcs->whole, span));
}

static double
turn_at (const Arcs *arcs, int node)
{
  return bt_signed_angle (chord_of (arcs, node - 1), chord_of (arcs, node));
}

/* Whether two spans meet there, and keep their direction. */
static bool
runs_through (const Arcs *arcs, int node)
{
  const BtRun *whole = arcs->whole;

  return (whole->cyclic || (node > 0 && node < whole->count - 1)) &&
         !bt_node_is_sharp (bt_run_node (whole, node));
}

/* What a pin, a line or another arc at one end asks of a span's angle; or NaN. */
static double
demand_at (const Arcs *arcs, int span, BtSide side)
{
  int index = side == BT_SIDE_OUT ? span : span + 1;
  int other = side == BT_SIDE_OUT ? span - 1 : span + 1;
  const BtNode *node = bt_run_node (arcs->whole, index);

  if (runs_through (arcs, index) &&
      bt_span_is_straight (bt_run_node (arcs->whole, other), bt_run_node (arcs->whole, other + 1)))
    return turn_at (arcs, index);
  if (!bt_node_has_tangent_on (node, side))
    return runs_through (arcs, index) ? turn_at (arcs, index) - arcs->angles[span_at (arcs, other)]
                                      : NAN;

  double angle = bt_signed_angle (bt_direction_in_degrees (bt_node_tangent_on (node, side)),
                                  chord_of (arcs, span));

  return side == BT_SIDE_OUT ? angle : -angle;
}

static bool
allows (double demand, double angle)
{
  return isnan (demand) || fabs (remainder (demand - angle, 2 * G_PI)) < SAME_ANGLE;
}

static void
settle (Arcs *arcs, int span, double angle)
{
  angle = remainder (angle, 2 * G_PI);
  arcs->is_open[span] = false;
  if (fabs (angle) < WIDEST_ANGLE && allows (demand_at (arcs, span, BT_SIDE_OUT), angle) &&
      allows (demand_at (arcs, span, BT_SIDE_IN), angle))
    arcs->angles[span] = bt_without_rounding (angle);
  else
    bt_solution_warn (arcs->solution, BT_WARN_ARC_UNMET, bt_run_index (arcs->whole, span), 0);
}

/* Settles the arcs on either side of a settled one, as far as they follow from it. */
static void
spread (Arcs *arcs, int span)
{
  for (int step = -1; step <= 1; step += 2) {
    for (int i = span_at (arcs, span + step); arcs->is_open[i]; i = span_at (arcs, i + step)) {
      double demand = demand_at (arcs, i, step > 0 ? BT_SIDE_OUT : BT_SIDE_IN);

      if (isnan (demand))
        break;
      settle (arcs, i, demand);
    }
  }
}

/* It is the shorter arc, unless an end asks for the longer. */
static void
settle_by_curvature (Arcs *arcs, int span)
{
  const BtNode *node = bt_run_node (arcs->whole, span);

  if (node->span.curvature == 0 && !node->has_curvature)
    return;

  double sine = (node->span.curvature != 0 ? node->span.curvature : node->curvature) *
                bt_norm (chord_of (arcs, span)) / 2;
  double demand =
      fmax (sine * demand_at (arcs, span, BT_SIDE_OUT), sine * demand_at (arcs, span, BT_SIDE_IN)) /
      sine;

  if (fabs (sin (demand) - sine) < SAME_ANGLE)
    settle (arcs, span, demand);
  else
    settle (arcs, span, asin (fabs (fabs (sine) - 1) < SAME_ANGLE ? round (sine) : sine));
}

static void
settle_by_ends (Arcs *arcs, int span)
{
  double demand = fmax (demand_at (arcs, span, BT_SIDE_OUT), demand_at (arcs, span, BT_SIDE_IN));

  if (!isnan (demand)) {
    settle (arcs, span, demand);
    spread (arcs, span);
  }
}

/* The α at a node of the circle through it and its neighbours. */
static double
circle_angle (const Arcs *arcs, int node)
{
  double ratio = bt_norm (chord_of (arcs, node - 1)) / bt_norm (chord_of (arcs, node));

  return atan2 (sin (turn_at (arcs, node)), ratio + cos (turn_at (arcs, node)));
}

/* For a row that nothing holds: its tangents are on average those of such circles. Round a closed
 * curve of an odd number, only one choice comes back to itself. */
static void
settle_freely (Arcs *arcs, int first)
{
  int count = arcs->whole->count;
  double angle = 0; /* the α at each node in turn, if the first were 0 */
  double sum = 0;
  int votes = 0;

  for (int i = 0; i <= count; i++) {
    double sign = i % 2 ? -1 : 1;

    if (i > 0 && !runs_through (arcs, first + i))
      break;
    angle = i > 0 ? turn_at (arcs, first + i) - angle : 0;
    if (i == count && count % 2 == 1) {
      settle (arcs, first, angle / 2);
      return;
    }
    if (i < count && runs_through (arcs, first + i)) {
      sum += sign * (circle_angle (arcs, first + i) - angle);
      votes++;
    }
    if (!arcs->is_open[span_at (arcs, first + i)])
      break;
  }
  settle (arcs, first, votes > 0 ? sum / votes : NAN);
}

double *
bt_arc_spans_solve (const BtRun *whole, BtSolution *solution)
{
  g_autofree bool *is_open = g_new0 (bool, whole->count);
  Arcs arcs = { whole, solution, g_new (double, whole->count), is_open };
  int spans = bt_run_spans (whole);

  for (int i = 0; i < whole->count; i++) {
    arcs.angles[i] = NAN;
    is_open[i] =
        i < spans && bt_run_node (whole, i)->span.arc && !bt_run_node (whole, i)->span.straight;
  }
  for (int i = 0; i < spans; i++)
    if (is_open[i])
      settle_by_curvature (&arcs, i);
  for (int i = 0; i < spans; i++)
    if (is_open[i])
      settle_by_ends (&arcs, i);

  /* A row is begun at its start; only one that goes all round has none. */
  for (int i = 0; i <= spans; i++) {
    int span = span_at (&arcs, i);

    if (is_open[span] &&
        (i == spans || !runs_through (&arcs, i) || !is_open[span_at (&arcs, i - 1)])) {
      settle_freely (&arcs, span);
      spread (&arcs, span);
    }
  }
  for (int i = 0; i < spans; i++)
    if (is_open[i])
      settle (&arcs, i, NAN);
  return arcs.angles;
}
