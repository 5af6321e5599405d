#include "algorithms/conic/bt-chain.h"

/* In radians: how far a pinned tangent may point from the bisector of the chords. More lets the
 * curve loop to meet it; less overrules pins that were meant. */
#define MAX_PIN_ANGLE (2 * G_PI / 3)
/* The greatest pinned curvature, times the shorter neighbouring chord. More gives a spike that
 * looks like a corner; less overrules pins that were meant. */
#define MAX_PIN_CURVATURE 100

/* Only at the end of a run can the side matter. */
static BtSide
side_at (const BtChain *chain, int i)
{
  return i == chain->spans ? BT_SIDE_IN : BT_SIDE_OUT;
}

static BtVertex
vertex_of_node (const BtNode *node, BtSide side)
{
  bool has_tangent = bt_node_has_tangent_on (node, side);

  return (BtVertex) {
    .pose = { node->point,
              has_tangent ? bt_direction (bt_radians (fmod (bt_node_tangent_on (node, side), 360)))
                          : bt_vec (1, 0),
              node->has_curvature ? node->curvature : 0 },
    .tangent_pinned = has_tangent,
    .curvature_pinned = node->has_curvature,
  };
}

static double
turn_between (BtVec before, BtVec after)
{
  double turn = bt_signed_angle (before, after);

  if (fabs (turn) < BT_IN_LINE)
    return 0;
  /* Where the nodes double back exactly, the sign is rounding too: always go round to the left. */
  return fabs (turn) > G_PI - BT_IN_LINE ? G_PI : turn;
}

BtChain
bt_chain_make (const BtRun *run)
{
  g_assert (run->count >= (run->cyclic ? 3 : 2));

  BtChain chain = { run, g_new (BtVertex, run->count), run->count, bt_run_spans (run),
                    run->cyclic };

  for (int i = 0; i < chain.count; i++) {
    BtVertex *vertex = &chain.vertices[i];
    int span = MIN (i, chain.spans - 1);
    BtVec chord = bt_sub (bt_run_point (run, span + 1), bt_run_point (run, span));

    *vertex = vertex_of_node (bt_run_node (run, i), side_at (&chain, i));
    if (i < chain.spans && !bt_run_node (run, i)->span.arc)
      vertex->weight = bt_fullness_to_weight (bt_run_node (run, i)->span.fullness);
    vertex->length = bt_norm (chord);
    vertex->chord = bt_scale (chord, 1 / vertex->length);
  }
  for (int i = 0; i < chain.count; i++)
    if (!bt_chain_is_end (&chain, i))
      chain.vertices[i].turn =
          turn_between (bt_chain_vertex (&chain, i - 1)->chord, chain.vertices[i].chord);
  return chain;
}

BtChain
bt_chain_copy (const BtChain *chain)
{
  BtChain copy = *chain;

  copy.vertices = g_memdup2 (chain->vertices, chain->count * sizeof (BtVertex));
  return copy;
}

void
bt_chain_clear (BtChain *chain)
{
  g_clear_pointer (&chain->vertices, g_free);
}

static bool
limit_tangent (BtVertex *vertex)
{
  double from_bisector = bt_vertex_alpha (vertex) - vertex->turn / 2;

  if (fabs (from_bisector) <= MAX_PIN_ANGLE)
    return false;
  vertex->pose.tangent =
      bt_rotate (vertex->chord, -(vertex->turn / 2 + copysign (MAX_PIN_ANGLE, from_bisector)));
  return true;
}

static bool
limit_curvature (BtVertex *vertex, double shorter_chord)
{
  double limit = MAX_PIN_CURVATURE / shorter_chord;

  if (fabs (vertex->pose.curvature) <= limit)
    return false;
  vertex->pose.curvature = copysign (limit, vertex->pose.curvature);
  return true;
}

void
bt_chain_limit_pins (BtChain *chain, BtSolution *solution)
{
  for (int i = 0; i < chain->count; i++) {
    BtVertex *vertex = &chain->vertices[i];
    const BtVertex *before = bt_chain_is_end (chain, i) ? vertex : bt_chain_vertex (chain, i - 1);

    if (vertex->tangent_pinned && limit_tangent (vertex))
      bt_solution_warn (solution, BT_WARN_TANGENT_UNMET, bt_run_index (chain->run, i),
                        side_at (chain, i));
    if (vertex->curvature_pinned && limit_curvature (vertex, MIN (before->length, vertex->length)))
      bt_solution_warn (solution, BT_WARN_CURVATURE_UNMET, bt_run_index (chain->run, i), 0);
  }
}

double
bt_chain_circle_curvature (const BtChain *chain, int i)
{
  const BtVertex *before = bt_chain_vertex (chain, i - 1);
  const BtVertex *vertex = bt_chain_vertex (chain, i);

  if (vertex->turn == 0 || vertex->turn == G_PI)
    return 0;
  return 2 * bt_cross (before->chord, vertex->chord) /
         bt_distance (before->pose.point, bt_chain_vertex (chain, i + 1)->pose.point);
}
