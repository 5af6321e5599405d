/* Each apex mirrors the last in the node between them. A conic with weights 1, q, 1 on a
 * triangle of area S has the curvature S / (q² a³) at an end whose leg, to the apex, is a. So
 * each q follows from the size of the curvature that the span before ends with: the paper's
 * equation 26. */

#include "algorithms/conic/bt-classic.h"

#include "measure/bt-joint.h"

/* The sine of an angle too small to span a triangle; also the least ratio of leg to chord,
 * either way. A larger limit would replace the paper's conics; a smaller one would divide by
 * rounding. */
#define MIN_SINE 1e-10
/* Beyond this q², or its inverse, a conic cannot be told from its legs or its chord, and a
 * parabola is drawn. A smaller limit would depart from the paper sooner. */
#define MAX_Q_SQUARED 1e8
/* A pinned curvature is met if its error, times the chord, is within this. Larger, a missed pin
 * would get no warning; smaller, rounding would get one. */
#define PIN_TOLERANCE 1e-5

/* What one span hands to the next. */
typedef struct {
  BtVec tangent;
  double leg;       /* the distance back to the last apex, and so on to the next */
  double curvature; /* its size; 0 starts afresh with a parabola */
} SpanStart;

/* The distance along `tangent` from `start` to the line through `end`; not finite if parallel. */
static double
distance_to_meeting (BtVec start, BtVec tangent, BtVec end, BtVec end_tangent)
{
  return bt_cross (bt_sub (end, start), end_tangent) / bt_cross (tangent, end_tangent);
}

/* The paper's equation 5, unless pins say otherwise. */
static SpanStart
first_span_start (BtChain *chain)
{
  BtVertex *first = &chain->vertices[0];
  BtVertex *second = &chain->vertices[1];
  BtVec across = bt_scale (
      bt_sub (bt_chain_vertex (chain, MIN (2, chain->count - 1))->pose.point, first->pose.point),
      0.25);

  if (second->tangent_pinned)
    across = bt_scale (second->pose.tangent, bt_norm (across));

  BtVec to_apex = bt_sub (bt_sub (second->pose.point, across), first->pose.point);
  SpanStart state = { bt_normalise (to_apex), bt_norm (to_apex),
                      first->curvature_pinned ? fabs (first->pose.curvature) : 0 };

  if (first->tangent_pinned)
    state.tangent = first->pose.tangent;
  else if (state.leg == 0)
    state.tangent = first->chord;

  /* A closed curve must come back to this tangent. */
  first->pose.tangent = state.tangent;
  first->tangent_pinned = true;
  return state;
}

/* A line, or a G¹ cubic, for a span whose tangents do not meet ahead of it. */
static BtSegment
fallback_segment (const BtVertex *start, BtVec tangent0, BtVec end, BtVec tangent1)
{
  if (bt_distance (tangent0, start->chord) < MIN_SINE &&
      bt_distance (tangent1, start->chord) < MIN_SINE)
    return bt_segment_line (start->pose.point, end);
  return bt_segment_hermite (start->pose.point, bt_scale (tangent0, start->length), end,
                             bt_scale (tangent1, start->length));
}

static BtSegment
next_segment (const BtVertex *start, const BtVertex *end, SpanStart *state)
{
  BtVec from = start->pose.point;
  BtVec to = end->pose.point;
  BtVec tangent = state->tangent;
  double leg =
      end->tangent_pinned ? distance_to_meeting (from, tangent, to, end->pose.tangent) : state->leg;
  BtVec apex = bt_add_scaled (from, tangent, leg);
  BtVec arrival = bt_sub (to, apex);
  double sine = fabs (bt_cross (tangent, start->chord));
  bool has_triangle =
      sine > MIN_SINE && leg > MIN_SINE * start->length && leg * MIN_SINE < start->length;

  if (!has_triangle || (end->tangent_pinned && !(bt_dot (arrival, end->pose.tangent) > 0))) {
    *state = (SpanStart) { end->tangent_pinned ? end->pose.tangent : start->chord,
                           start->length / 2, 0 };
    return fallback_segment (start, tangent, to, state->tangent);
  }

  double area = leg * start->length * sine / 2;
  double q_squared = area / (state->curvature * bt_cube (leg));

  if (!(q_squared < MAX_Q_SQUARED && q_squared > 1 / MAX_Q_SQUARED))
    q_squared = 1;
  *state = (SpanStart) { bt_normalise (arrival), bt_norm (arrival),
                         area / (q_squared * bt_cube (bt_norm (arrival))) };
  return bt_segment_conic (from, apex, to, sqrt (q_squared));
}

static void
check_joint (const BtSegment *before, const BtSegment *after, int node, BtSolution *solution)
{
  BtJoint joint = bt_joint_between (before, after);
  bool flips = joint.curvature_before * joint.curvature_after < 0;

  /* A fallback cubic has had its own warning at its start. */
  if (joint.continuity != BT_G2 && after->degree != 3)
    bt_solution_warn (solution, flips ? BT_WARN_CURVATURE_FLIPS : BT_WARN_CURVATURE_JUMPS, node, 0);
}

/* The method can only aim for the size of the first node's curvature. */
static void
check_pin (const BtVertex *vertex, const BtSegment *segment, double t, int node,
           BtSolution *solution)
{
  if (vertex->curvature_pinned &&
      !(fabs (bt_segment_pose (segment, t).curvature - vertex->pose.curvature) * vertex->length <=
        PIN_TOLERANCE))
    bt_solution_warn (solution, BT_WARN_CURVATURE_UNMET, node, 0);
}

void
bt_classic_append (BtChain *chain, BtSolution *solution)
{
  int first = bt_path_segment_count (solution->path);
  SpanStart state = first_span_start (chain);
  BtSegment last = { 0 };

  for (int i = 0; i < chain->spans; i++) {
    BtSegment segment = next_segment (&chain->vertices[i], bt_chain_vertex (chain, i + 1), &state);
    BtProvenance provenance = bt_run_provenance (chain->run, i, 1);

    if (segment.degree == 3)
      bt_solution_warn (solution, BT_WARN_NO_CONIC, provenance.node, 0);
    if (i > 0)
      check_joint (&last, &segment, provenance.node, solution);
    check_pin (&chain->vertices[i], &segment, 0, provenance.node, solution);
    bt_path_append (solution->path, &segment, provenance);
    last = segment;
  }

  if (chain->cyclic) {
    BtSegment opening = bt_path_segment (solution->path, first);

    check_joint (&last, &opening, bt_run_index (chain->run, 0), solution);
  } else {
    check_pin (&chain->vertices[chain->spans], &last, 1, bt_run_index (chain->run, chain->spans),
               solution);
  }
}
