#include "algorithms/conic/bt-chain.h"

/* A smaller turn is rounding, and the nodes are in line. */
#define IN_LINE 1e-12
/* How far a pinned tangent may point from the way that the nodes lead. */
#define MAX_PIN_ANGLE (2 * G_PI / 3)
/* The tightest pinned bend, as the shorter neighbouring chord over the radius. */
#define MAX_PIN_BEND 100

static BtVertex
vertex_of_node (const BtNode *node)
{
  return (BtVertex){
    .pose = { node->point,
              node->has_tangent ? bt_direction (bt_radians (fmod (node->tangent, 360)))
                                : bt_vec (1, 0),
              node->has_curvature ? node->curvature : 0 },
    .tangent_pinned = node->has_tangent,
    .curvature_pinned = node->has_curvature,
  };
}

static double
turn_between (BtVec before, BtVec after)
{
  double turn = bt_signed_angle (before, after);

  if (fabs (turn) < IN_LINE)
    return 0;
  /* Where the nodes double back exactly, the sign is rounding too: always go round to the left. */
  return fabs (turn) > G_PI - IN_LINE ? G_PI : turn;
}

BtChain
bt_chain_make (const BtRun *run)
{
  BtChain chain = { run, g_new (BtVertex, run->count), run->count, bt_run_spans (run),
                    run->cyclic };

  for (int i = 0; i < chain.count; i++) {
    BtVertex *vertex = &chain.vertices[i];
    int span = MIN (i, chain.spans - 1);
    BtVec chord = bt_sub (bt_run_point (run, span + 1), bt_run_point (run, span));

    *vertex = vertex_of_node (bt_run_node (run, i));
    vertex->length = bt_norm (chord);
    vertex->chord = bt_scale (chord, 1 / vertex->length);
  }
  for (int i = 0; i < chain.count; i++)
    if (!bt_chain_is_end (&chain, i))
      chain.vertices[i].turn =
          turn_between (bt_chain_vertex (&chain, i - 1)->chord, chain.vertices[i].chord);
  return chain;
}

void
bt_chain_clear (BtChain *chain)
{
  g_clear_pointer (&chain->vertices, g_free);
}

static bool
tame_tangent (BtVertex *vertex)
{
  double astray = bt_vertex_alpha (vertex) - vertex->turn / 2;

  if (fabs (astray) <= MAX_PIN_ANGLE)
    return false;
  vertex->pose.tangent =
      bt_rotate (vertex->chord, -(vertex->turn / 2 + copysign (MAX_PIN_ANGLE, astray)));
  return true;
}

static bool
tame_curvature (BtVertex *vertex, double shorter_chord)
{
  double limit = MAX_PIN_BEND / shorter_chord;

  if (fabs (vertex->pose.curvature) <= limit)
    return false;
  vertex->pose.curvature = copysign (limit, vertex->pose.curvature);
  return true;
}

void
bt_chain_tame_pins (BtChain *chain, BtSolution *solution)
{
  for (int i = 0; i < chain->count; i++) {
    BtVertex *vertex = &chain->vertices[i];
    const BtVertex *before = bt_chain_is_end (chain, i) ? vertex : bt_chain_vertex (chain, i - 1);

    if (vertex->tangent_pinned && tame_tangent (vertex))
      bt_solution_warn (solution, BT_WARN_TANGENT_UNMET, bt_run_index (chain->run, i), 0);
    if (vertex->curvature_pinned && tame_curvature (vertex, MIN (before->length, vertex->length)))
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
