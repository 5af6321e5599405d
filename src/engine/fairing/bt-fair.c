#include "fairing/bt-fair.h"

#include "fairing/bt-landmarks.h"
#include "fairing/bt-patch.h"
#include "fairing/bt-relax.h"
#include "geometry/bt-box.h"

/* A local search, which is Batten's own. Nodes are added until the points are within the tolerance.
 * Then each is tried without, and each span with one more, and a change is kept if it makes the
 * curve fairer or no less fair with fewer nodes. */

/* What a node must save of the curvature plot's variation to be worth having. A ripple that is just
 * visible costs 0.2. */
#define NODE_WORTH 0.2

/* The same for a trace. What was drawn with arcs and lines has jumps of curvature, and it would
 * take many nodes to ease each. */
#define TRACED_NODE_WORTH 0.6

/* The same, of its roughness. */
#define EVENING_WORTH 0.6

/* A patch differs slightly from the whole curve, so it must stay within this share of the
 * tolerance. */
#define SAFETY 0.98

/* A bend with a radius below so many tolerances is tried as a corner. */
#define TIGHT_BEND 4.0

/* A corner that was found stays if a smooth curve's misfit is this many times its own. */
#define CORNER_GAIN 1.15

/* In radians: the least that a corner turns. A misfit that is so many times another is as good. */
#define LEAST_KINK (G_PI / 12)
#define SAME_MISFIT 1.08

/* A bend is short if its chord is at most this share of those beside it. */
#define SHORT_BEND 0.5

/* A span of this share of the size is tried as a straight edge. */
#define LONG_SPAN 0.25

#define MAX_ROUNDS 3

typedef struct {
  BtMeasured measured;
  GArray *stations;
  bool finds_features;
  BtProgress *progress;
  bool may_shape;
} Search;

static int
span_count (const Search *search)
{
  return (int) search->stations->len - !search->measured.closed;
}

static double
node_worth (const Search *search)
{
  return search->measured.is_traced ? TRACED_NODE_WORTH : NODE_WORTH;
}

static BtPatch
patch_at (const Search *search, int node)
{
  return bt_patch_around (&search->measured, search->stations, node);
}

static void
relax_all (Search *search)
{
  for (int i = 0; i < (int) search->stations->len && !bt_progress_is_cancelled (search->progress);
       i += 2) {
    BtPatch patch = patch_at (search, i);

    bt_patch_relax (&patch);
    bt_patch_store (&patch, search->stations);
  }
}

/* The last station whose index is not above this one. */
static int
span_of_point (const Search *search, int index)
{
  int span = span_count (search) - 1;

  while (span >= 0 && g_array_index (search->stations, BtStation, span).index > index)
    span--;
  return bt_wrap (span, span_count (search));
}

/* Relaxes it, and if it still misses the tolerance, tries that from a fresh start too. */
static void
relax_firmly (BtPatch *patch)
{
  BtPatch reseated = *patch;
  BtFairness fairness = bt_patch_relax (patch);

  bt_patch_reseat (&reseated);
  if (fairness.deviation > 1 && bt_patch_relax (&reseated).cost < fairness.cost)
    *patch = reseated;
}

/* Splits a span or, if that has no point to spare, a neighbour. */
static bool
add_node_near (Search *search, int span)
{
  static const int offsets[] = { 0, 1, -1 };

  for (guint i = 0; i < G_N_ELEMENTS (offsets); i++) {
    int other = span + offsets[i];

    if (!search->measured.closed && (other < 0 || other >= span_count (search)))
      continue;

    BtPatch patch = patch_at (search, bt_wrap (other, span_count (search)));

    if (bt_patch_split (&patch)) {
      relax_firmly (&patch);
      bt_patch_store (&patch, search->stations);
      return true;
    }
  }
  return false;
}

/* The last resort: a span's nodes go onto their points for good. False if they are there. */
static bool
hold_on_points (Search *search, int span)
{
  bool has_changed = false;

  for (int i = span; i <= span + 1; i++) {
    BtStation *station = &g_array_index (search->stations, BtStation, i % search->stations->len);

    if (!station->is_held)
      station->node.point = bt_measured_point (&search->measured, station->index);
    has_changed |= !station->is_held;
    station->is_held = true;
  }
  return has_changed;
}

/* A bad span disturbs its neighbours, so only the worst of them gets a node. Returns whether any
 * did. */
static bool
add_needed_nodes_once (Search *search)
{
  g_autofree double *deviations = bt_span_deviations (&search->measured, search->stations);
  g_autoptr (GArray) before = g_array_copy (search->stations);
  int count = span_count (search);
  bool has_added = false;

  for (int i = 0; i < count && !bt_progress_is_cancelled (search->progress); i++) {
    if (deviations[i] <= 1 || deviations[i] < deviations[bt_wrap (i - 1, count)] ||
        deviations[i] < deviations[bt_wrap (i + 1, count)])
      continue;

    int span = span_of_point (search, g_array_index (before, BtStation, i).index);

    has_added |= add_node_near (search, span) || hold_on_points (search, span);
  }
  return has_added;
}

static void
add_needed_nodes (Search *search)
{
  while (add_needed_nodes_once (search))
    continue;
}

/* Relaxes a patch that was changed, and keeps it if its variation is at most `allowed`. */
static bool
keep_if_fair (Search *search, BtPatch *changed, double allowed)
{
  BtFairness fairness = bt_patch_relax (changed);
  bool is_kept = fairness.deviation <= SAFETY && fairness.variation <= allowed;

  if (is_kept)
    bt_patch_store (changed, search->stations);
  return is_kept;
}

/* Two straight edges can meet only at a corner. False if that would change a node that was given.
 */
static bool
mark_corners_of_edges (BtPatch *patch)
{
  for (int i = patch->first_free; i < patch->end_free; i++) {
    BtStation *station = &patch->stations[i];
    bool follows_edge = (i > 0 || patch->closed) &&
                        patch->stations[bt_wrap (i - 1, patch->count)].node.span.straight;

    if (!follows_edge || !station->node.span.straight || station->node.corner)
      continue;
    if (station->is_held)
      return false;
    station->node.corner = true;
  }
  return true;
}

static bool
try_without (Search *search, int node)
{
  BtPatch patch = patch_at (search, node);
  const BtStation *station = &patch.stations[patch.middle];

  if (station->is_held ||
      (search->measured.closed && search->stations->len <= BT_LEAST_CLOSED_NODES))
    return false;

  double variation = bt_patch_judge (&patch).variation;

  /* An edge that loses its start begins at the node before. */
  patch.stations[patch.middle - 1].node.span.straight |= station->node.span.straight;
  bt_patch_remove (&patch);
  if (!mark_corners_of_edges (&patch))
    return false;

  BtPatch reseated = patch;

  bt_patch_reseat (&reseated);
  return keep_if_fair (search, &patch, variation + node_worth (search)) ||
         (search->measured.is_traced &&
          keep_if_fair (search, &reseated, variation + node_worth (search)));
}

static bool
try_with_another (Search *search, int span)
{
  BtPatch patch = patch_at (search, span);
  double variation = bt_patch_judge (&patch).variation;

  return !patch.stations[patch.middle].node.span.straight && bt_patch_split (&patch) &&
         keep_if_fair (search, &patch, variation - 2 * node_worth (search));
}

/* For a corner that noise has hidden. It is tried at either end of the span. */
static bool
try_with_corner (Search *search, int span)
{
  BtPatch patch = patch_at (search, span);

  if (bt_patch_least_radius (&patch) > TIGHT_BEND)
    return false;

  double variation = bt_patch_judge (&patch).variation;

  for (int end = 0; end < 2; end++) {
    BtPatch changed = patch;
    BtStation *station = &changed.stations[(patch.middle + end) % patch.count];

    if (station->is_held || station->node.corner)
      continue;
    station->node.corner = true;
    if (keep_if_fair (search, &changed, variation - 2 * NODE_WORTH))
      return true;
  }
  return false;
}

/* Whether the points, followed as closely as can be, still make a kink at a node, and lie no
 * further from it than from the `smooth` version. Fairness is set aside, since it buys its gains
 * with misfit. */
static bool
points_show_corner (BtPatch sharp, int node, BtPatch smooth)
{
  sharp.fits_closely = smooth.fits_closely = true;

  double misfit = bt_patch_relax (&sharp).misfit;

  return bt_patch_kink (&sharp, node) >= LEAST_KINK &&
         misfit <= SAME_MISFIT * bt_patch_relax (&smooth).misfit;
}

/* A blunt corner hides in a short bend between two long spans. One node takes the place of the
 * bend's two, if the points show a corner there. */
static bool
try_bend_as_corner (Search *search, int node)
{
  BtPatch patch = patch_at (search, node);
  BtStation *end = &patch.stations[patch.middle];

  if (patch.middle < 2 || end->is_held || end->node.corner ||
      search->stations->len <= BT_LEAST_CLOSED_NODES)
    return false;

  BtStation *start = end - 1;
  double beside =
      fmin (bt_patch_chord (&patch, patch.middle - 2), bt_patch_chord (&patch, patch.middle));

  if (start->is_held || start->node.corner ||
      bt_patch_chord (&patch, patch.middle - 1) > SHORT_BEND * beside)
    return false;

  BtPatch smooth = patch;

  start->index = (start->index + end->index + 1) / 2;
  start->node.point = bt_measured_point (&search->measured, start->index);
  start->node.corner = true;
  start->node.span = end->node.span;
  bt_patch_remove (&patch);

  bool is_kept = bt_patch_relax (&patch).deviation <= SAFETY &&
                 points_show_corner (patch, patch.middle - 1, smooth);

  if (is_kept)
    bt_patch_store (&patch, search->stations);
  return is_kept;
}

/* A corner always makes for a plainer plot, so only the points can speak for it: they must fit it
 * clearly better than a smooth curve, which may have a node more. */
static bool
try_without_corner (Search *search, int node)
{
  BtPatch patch = patch_at (search, node);
  BtStation *station = &patch.stations[patch.middle];

  if (station->is_held || !station->node.corner)
    return false;

  double misfit = bt_patch_judge (&patch).misfit;
  BtStation *before = &patch.stations[patch.middle - 1];
  BtPatch sharp = patch;

  station->node.corner = false;
  station->node.span.straight = false;
  before->node.span.straight &= before->is_held;
  for (int added = 0; added < 2 && (added == 0 || bt_patch_split (&patch)); added++) {
    BtFairness smooth = bt_patch_relax (&patch);

    if (smooth.deviation <= SAFETY && smooth.misfit <= CORNER_GAIN * misfit) {
      if (points_show_corner (sharp, sharp.middle, patch))
        return false;
      bt_patch_store (&patch, search->stations);
      return true;
    }
  }
  return false;
}

/* Whether the nodes turn opposite ways at the ends of the middle span. */
static bool
inflects (const BtPatch *patch)
{
  BtVec chords[3];

  for (int i = 0; i < 3; i++)
    chords[i] = bt_sub (bt_patch_station (patch, patch->middle + i).node.point,
                        bt_patch_station (patch, patch->middle + i - 1).node.point);
  return bt_cross (chords[0], chords[1]) * bt_cross (chords[1], chords[2]) < 0;
}

/* For an edge that noise has hidden, and that ripples as a curve. */
static bool
try_straight (Search *search, int span)
{
  BtPatch patch = patch_at (search, span);
  BtStation *start = &patch.stations[patch.middle];
  double length = bt_patch_chord (&patch, patch.middle);

  if (start->is_held || start->node.span.straight || length < LONG_SPAN * search->measured.size ||
      inflects (&patch))
    return false;

  double variation = bt_patch_judge (&patch).variation;

  start->node.span.straight = true;
  return mark_corners_of_edges (&patch) && keep_if_fair (search, &patch, variation - NODE_WORTH);
}

static bool
try_changes (Search *search, bool may_add)
{
  bool has_changed = false;

  for (int i = 0; search->finds_features && i < span_count (search) &&
                  !bt_progress_is_cancelled (search->progress);
       i++)
    has_changed |= try_without_corner (search, i) || try_with_corner (search, i) ||
                   try_bend_as_corner (search, i) || try_straight (search, i);
  for (int i = 0;
       may_add && i < span_count (search) && !bt_progress_is_cancelled (search->progress); i++)
    has_changed |= try_with_another (search, i);
  for (int i = 0; i < (int) search->stations->len && !bt_progress_is_cancelled (search->progress);
       i++)
    has_changed |= try_without (search, i);
  return has_changed;
}

/* Evens out the plot round a node, with another node if `may_add` and that is worth it. It comes
 * last and may fail, because at a tight bend it works against the tolerance. */
static void
try_evening (Search *search, int node, bool may_add)
{
  BtPatch patch = patch_at (search, node);

  patch.evens = true;

  BtFairness before = bt_patch_judge (&patch);

  if (may_add && (patch.stations[patch.middle].node.span.straight || !bt_patch_split (&patch)))
    return;

  BtFairness after = bt_patch_relax (&patch);

  if (after.deviation <= SAFETY && after.variation <= before.variation + NODE_WORTH / 4 &&
      after.roughness <= before.roughness - (may_add ? EVENING_WORTH : 0))
    bt_patch_store (&patch, search->stations);
}

static void
even_out (Search *search, bool may_add)
{
  for (int i = 0; i < span_count (search) && !bt_progress_is_cancelled (search->progress); i++)
    try_evening (search, i, may_add);
}

/* A conic of the right fullness may do for two spans, if need be with its neighbours' help. */
static bool
try_without_by_shaping (Search *search, int node)
{
  BtPatch patch = patch_at (search, node);
  int merged = patch.middle - 1;

  if (patch.stations[patch.middle].is_held || patch.stations[patch.middle].node.corner ||
      patch.stations[patch.middle].node.span.straight ||
      (search->measured.closed && search->stations->len <= BT_LEAST_CLOSED_NODES))
    return false;

  double allowed = bt_patch_judge (&patch).variation + node_worth (search) / 2;

  bt_patch_remove (&patch);
  if (bt_patch_shape (&patch, merged) && keep_if_fair (search, &patch, allowed))
    return true;

  bool shapes_before = bt_patch_shape (&patch, merged - 1);
  bool shapes_after = bt_patch_shape (&patch, merged + 1);

  return (shapes_before || shapes_after) && keep_if_fair (search, &patch, allowed);
}

static void
search_for_nodes (Search *search)
{
  relax_all (search);
  add_needed_nodes (search);
  for (int round = 0; round < MAX_ROUNDS; round++) {
    bt_progress_report (search->progress, (round + 1.0) / (MAX_ROUNDS + 1));
    relax_all (search);
    if (!try_changes (search, round == 1) && round > 0)
      break;
  }
  add_needed_nodes (search);
  even_out (search, false);
  even_out (search, true);
  for (int i = 0; search->may_shape && i < (int) search->stations->len &&
                  !bt_progress_is_cancelled (search->progress);
       i++)
    try_without_by_shaping (search, i);
  add_needed_nodes (search);
}

static bool
is_given (const BtFairInput *input, int index)
{
  const BtNode *node = &input->nodes[index];

  return (input->held && input->held[index]) || node->corner || bt_span_is_shaped (node->span) ||
         bt_node_has_pin (node) ||
         bt_span_is_shaped (input->nodes[bt_wrap (index - 1, input->count)].span) ||
         (!input->closed && (index == 0 || index == input->count - 1));
}

/* Leaves out a point that repeats the one before, but not what is marked on it. */
static void
gather (const BtFairInput *input, GArray *points, GArray *stations)
{
  for (int i = 0; i < input->count; i++) {
    BtStation station = { input->nodes[i], 0, true };
    BtVec point = bt_drop_z (station.node.point);
    bool closes = input->closed && i > 0 && i == input->count - 1 &&
                  bt_vec_equal (point, g_array_index (points, BtVec, 0));

    if (!closes &&
        (i == 0 || !bt_vec_equal (point, g_array_index (points, BtVec, points->len - 1))))
      g_array_append_val (points, point);
    station.node.point = point;
    station.node.fillet = 0;
    station.index = closes ? 0 : (int) points->len - 1;
    if (is_given (input, i) &&
        !g_array_binary_search (stations, &station, bt_station_compare, NULL))
      g_array_insert_val (stations, closes ? 0 : stations->len, station);
  }
}

GArray *
bt_fair (const BtFairInput *input)
{
  g_return_val_if_fail (input != NULL && input->tolerance > 0, NULL);

  g_autoptr (GArray) points = g_array_new (FALSE, FALSE, sizeof (BtVec));
  g_autoptr (GArray) stations = g_array_new (FALSE, FALSE, sizeof (BtStation));
  GArray *nodes = g_array_new (FALSE, FALSE, sizeof (BtNode));
  BtBox bounds = bt_box_empty ();

  gather (input, points, stations);
  if (points->len < (input->closed ? BT_LEAST_CLOSED_NODES : 2))
    return nodes;
  for (guint i = 0; i < points->len; i++)
    bounds = bt_box_include (bounds, g_array_index (points, BtVec, i));

  Search search = { { (const BtVec *) points->data, (int) points->len, input->closed,
                      input->tolerance, bt_box_diagonal (bounds), input->options, input->is_traced,
                      input->is_crisp },
                    stations,
                    input->finds_features,
                    input->progress,
                    input->may_shape };

  bt_landmarks_add (&search.measured, search.finds_features, stations);
  search_for_nodes (&search);

  for (guint i = 0; i < stations->len; i++)
    g_array_append_val (nodes, g_array_index (stations, BtStation, i).node);
  return nodes;
}
