#include "algorithms/conic/bt-fullness.h"

#include "algorithms/conic/bt-taut.h"

/* With this much slack the taut law is the fair method's. */
#define FAIR_SLACK 1e6
/* The least sine of α, of β and of their sum. With less, the apex is lost in rounding. */
#define LEAST_SINE 1e-7

static BtVertex *
vertex_at (const BtChain *chain, int i)
{
  return &chain->vertices[bt_wrap (i, chain->count)];
}

/* The sines of α and β, in x and y. */
static BtVec
sines_of (const BtChain *chain, int span)
{
  const BtPose *start = &vertex_at (chain, span)->pose;
  const BtPose *end = &vertex_at (chain, span + 1)->pose;
  BtVec chord = bt_normalise (bt_sub (end->point, start->point));

  return bt_vec (bt_cross (start->tangent, chord), bt_cross (chord, end->tangent));
}

/* The way that the span mainly bends when it is free, unless a pin says otherwise; 0 for neither.
 */
static double
sense_of (const BtChain *chain, const BtChain *free, int span)
{
  BtVec sines = sines_of (free, span);
  bool is_held[] = { vertex_at (chain, span)->tangent_pinned,
                     vertex_at (chain, span + 1)->tangent_pinned };
  double sine = is_held[0] || (!is_held[1] && fabs (sines.x) >= fabs (sines.y)) ? sines.x : sines.y;

  if (is_held[0] && is_held[1] && sines.x * sines.y <= 0)
    return 0;
  return fabs (sine) > LEAST_SINE ? copysign (1, sine) : 0;
}

static void
give_up (BtChain *chain, int span, BtSolution *solution)
{
  vertex_at (chain, span)->weight = 0;
  bt_solution_warn (solution, BT_WARN_FULLNESS_UNMET, bt_run_index (chain->run, span), 0);
}

/* Two conics can share a curvature only if they bend the way that their node turns. Any other such
 * node keeps its free tangent. */
static void
hold_clashes (BtChain *chain, const BtChain *free)
{
  for (int i = 0; i < chain->spans; i++) {
    BtVertex *vertex = vertex_at (chain, i);

    if (bt_chain_is_end (chain, i) || vertex->weight == 0 || vertex_at (chain, i - 1)->weight == 0)
      continue;
    if (!(sense_of (chain, free, i) * vertex->turn > 0 &&
          sense_of (chain, free, i - 1) * vertex->turn > 0)) {
      vertex->pose.tangent = free->vertices[i].pose.tangent;
      vertex->tangent_pinned = true;
    }
  }
}

/* Two conics between free ends are the halves of one, whose shoulder is the node between them. So
 * three nodes make a parabolic mirror. */
static void
aim_free_ends (BtChain *chain)
{
  BtVertex *at = chain->vertices;

  if (chain->cyclic || chain->count != 3 || at[0].weight == 0 || at[1].weight == 0 ||
      at[1].turn == 0 || at[0].tangent_pinned || at[1].tangent_pinned || at[2].tangent_pinned)
    return;

  BtVec middle = bt_lerp (at[0].pose.point, at[2].pose.point, 0.5);
  for (int side = 0; side <= 1; side++) {
    BtVertex *end = side ? &at[2] : &at[0];
    double whole = 2 * bt_square (at[side].weight) - 1;
    BtVec to_apex = bt_add_scaled (bt_scale (bt_sub (middle, end->pose.point), whole),
                                   bt_sub (at[1].pose.point, middle), 1 + whole);

    end->pose.tangent = bt_scale (bt_normalise (to_apex), side ? -1 : 1);
    end->tangent_pinned = true;
  }
}

/* A free neighbour can take any curvature, so its tangent need not swing out to balance a conic's.
 */
static void
spring_neighbours (BtChain *chain, const BtChain *free)
{
  for (int i = 0; i < chain->spans; i++) {
    BtVertex *vertex = vertex_at (chain, i);

    if (bt_chain_is_end (chain, i) || vertex->tangent_pinned ||
        (vertex->weight > 0) == (vertex_at (chain, i - 1)->weight > 0))
      continue;
    vertex->spring =
        (gint8) (vertex->weight > 0 ? sense_of (chain, free, i) : -sense_of (chain, free, i - 1));
    vertex->pose.tangent = free->vertices[i].pose.tangent;
  }
}

/* A conic's neighbours must be able to bend its way where they meet it, as at a pinned curvature.
 */
static BtSlack *
slacks_for (const BtChain *chain, const BtChain *free, bool is_taut)
{
  g_auto (BtChain) bent = bt_chain_copy (chain);

  for (int i = 0; i < 2 * chain->spans; i++) {
    int span = i / 2;
    BtVertex *end = vertex_at (&bent, span + i % 2);

    if (chain->vertices[span].weight > 0) {
      end->pose.curvature = sense_of (chain, free, span) * bt_norm (sines_of (free, span)) /
                            chain->vertices[span].length;
      end->curvature_pinned = true;
    }
  }

  BtSlack *slacks = bt_slack_of_spans (&bent);

  for (int i = 0; i < chain->spans; i++) {
    if (chain->vertices[i].weight > 0)
      slacks[i] = (BtSlack) { sense_of (chain, free, i), 0, slacks[i].chord };
    else if (!is_taut)
      slacks[i] = (BtSlack) { 1, FAIR_SLACK, slacks[i].chord };
  }
  return slacks;
}

static bool
has_apex (const BtChain *chain, int span)
{
  BtVec sines = sines_of (chain, span);
  double sense = copysign (1, sines.x);
  double turn =
      bt_cross (vertex_at (chain, span)->pose.tangent, vertex_at (chain, span + 1)->pose.tangent);

  return fmin (fmin (sense * sines.x, sense * sines.y), sense * turn) > LEAST_SINE;
}

BtSegment
bt_fullness_segment (const BtChain *chain, int span)
{
  const BtPose *start = &vertex_at (chain, span)->pose;
  const BtPose *end = &vertex_at (chain, span + 1)->pose;
  double reach = bt_lines_meet (start->point, start->tangent, end->point, end->tangent).x;

  return bt_segment_conic (start->point, bt_add_scaled (start->point, start->tangent, reach),
                           end->point, chain->vertices[span].weight);
}

static void
pin_ends (BtChain *chain, int span)
{
  BtSegment conic = bt_fullness_segment (chain, span);

  for (int end = 0; end <= 1; end++) {
    BtVertex *vertex = vertex_at (chain, span + end);

    vertex->pose.curvature = bt_segment_pose (&conic, end).curvature;
    vertex->tangent_pinned = vertex->curvature_pinned = true;
  }
}

/* Where no tangents balance the conics, they take those of the free curve, and are only G¹. */
BtSlack *
bt_fullness_set_poses (BtChain *chain, const BtChain *free, bool is_taut, BtSolution *solution)
{
  aim_free_ends (chain);
  hold_clashes (chain, free);
  for (int i = 0; i < chain->spans; i++)
    if (chain->vertices[i].weight > 0 && sense_of (chain, free, i) == 0)
      give_up (chain, i, solution);

  spring_neighbours (chain, free);

  g_autofree BtSlack *slacks = slacks_for (chain, free, is_taut);
  bool is_balanced = bt_taut_set_poses (chain, slacks, false);

  for (int i = 0; i < chain->spans; i++)
    is_balanced &= chain->vertices[i].weight == 0 || has_apex (chain, i);
  for (int i = 0; i < chain->count && !is_balanced; i++)
    chain->vertices[i].pose = free->vertices[i].pose;
  for (int i = 0; i < chain->spans; i++) {
    if (chain->vertices[i].weight > 0 && !has_apex (chain, i))
      give_up (chain, i, solution);
    if (chain->vertices[i].weight > 0)
      pin_ends (chain, i);
  }
  if (is_taut && !is_balanced)
    return bt_slack_of_spans (chain);
  return is_taut ? g_steal_pointer (&slacks) : NULL;
}
