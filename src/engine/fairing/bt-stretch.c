/* A span between two nodes with pinned tangent and curvature depends on nothing else. So spans are
 * taken one by one, each about as long as fits, and then every pin that can go is released. */

#include "fairing/bt-stretch.h"

#include "algorithms/bt-algorithm.h"

/* The error is only sampled, so the samples must stay within this share of the tolerance. */
#define SAFETY 0.9
#define SAMPLES_PER_SEGMENT 8
/* A span that must end inside a segment is halved at most so often, and then lengthened by so many
 * bisections. */
#define MAX_HALVINGS 12
#define LENGTHENING_STEPS 3
/* It is tried up to so many joints ahead, and until so many tries in a row have failed. */
#define MOST_JOINTS 32
#define MOST_FAILURES 3
/* Passes that split the spans which the whole curve draws differently. */
#define MAX_MENDING_PASSES 8
/* Each release solves the whole stretch, so one of more nodes than this keeps all its pins or none.
 */
#define MOST_NODES_RELEASED 100
/* As a share of the tolerance: a joint this near a known place is at it. */
#define AT_KNOWN 1e-3

/* A place is a segment's index plus its parameter. */
typedef struct {
  const BtPath *path;
  const BtPathIndex *index;
  const BtTranscribeOptions *options;
  double limit; /* for a sampled error */
  int end;      /* the last place */
} Stretch;

double
bt_segment_stray (const BtPath *path, int segment, const BtPathIndex *source)
{
  BtSegment own = bt_path_segment (path, segment);
  double worst = 0;

  for (int i = 0; i < SAMPLES_PER_SEGMENT; i++) {
    BtVec point = bt_segment_point (&own, (i + 0.5) / SAMPLES_PER_SEGMENT);

    worst = fmax (worst, bt_path_index_nearest (source, point, INFINITY).distance);
  }
  return worst;
}

static BtNode
node_at (const Stretch *stretch, double place)
{
  int segment = MIN ((int) place, stretch->end - 1);
  BtPose pose = bt_path_pose (stretch->path, (BtPathLocation) { segment, place - segment });
  BtNode node = bt_node_at (pose.point);

  node.tangent = bt_degrees (bt_heading (pose.tangent));
  node.curvature = pose.curvature;
  node.has_tangent = true;
  node.has_curvature = bt_path_is_closed (stretch->path) || (place > 0 && place < stretch->end);
  return node;
}

/* Whether all spans keep to the stretch. If there is a `bad`, it is set for each that does not. */
static bool
fits (const Stretch *stretch, const BtNode *nodes, int count, bool closed, bool *bad)
{
  g_autoptr (BtSolution) solution =
      bt_solve (&bt_conic_algorithm,
                &(BtSolveInput) { nodes, count, closed, stretch->options->conic_options });
  bool all_fit = solution->warnings->len == 0;

  for (int i = 0; i < bt_path_segment_count (solution->path) && (all_fit || bad); i++) {
    if (bt_segment_stray (solution->path, i, stretch->index) <= stretch->limit)
      continue;
    all_fit = false;
    if (bad)
      bad[bt_path_provenance (solution->path, i).node] = true;
  }
  return all_fit;
}

static bool
span_fits (const Stretch *stretch, double from, double to)
{
  return fits (stretch, (BtNode[]) { node_at (stretch, from), node_at (stretch, to) }, 2, false,
               NULL);
}

static bool
is_known (const Stretch *stretch, int joint)
{
  return stretch->options->known &&
         bt_path_index_nearest (stretch->options->known, node_at (stretch, joint).point,
                                AT_KNOWN * stretch->options->tolerance)
                 .location.segment >= 0;
}

/* The furthest joint up to which one span fits; `from` if there is none. */
static double
furthest_joint (const Stretch *stretch, double from)
{
  int last = MIN ((int) from + MOST_JOINTS, stretch->end);
  double best = from;

  for (int joint = (int) from + 1, failures = 0; joint <= last && failures <= MOST_FAILURES;
       joint++) {
    if (span_fits (stretch, from, joint)) {
      best = joint;
      failures = 0;
    } else {
      failures++;
    }
    if (is_known (stretch, joint))
      break;
  }
  return best;
}

static double
furthest_in_segment (const Stretch *stretch, double from)
{
  double too_far = floor (from) + 1;
  double to = (from + too_far) / 2;

  for (int i = 0; i < MAX_HALVINGS && !span_fits (stretch, from, to); i++) {
    too_far = to;
    to = (from + to) / 2;
  }
  /* Nothing fits at a cusp. */
  if (!span_fits (stretch, from, to))
    return floor (from) + 1;
  for (int i = 0; i < LENGTHENING_STEPS; i++) {
    double middle = (to + too_far) / 2;

    if (span_fits (stretch, from, middle))
      to = middle;
    else
      too_far = middle;
  }
  return to;
}

/* An array of double, from the first place to the last. */
static GArray *
choose_places (const Stretch *stretch)
{
  GArray *places = g_array_new (FALSE, FALSE, sizeof (double));
  double place = 0;

  g_array_append_val (places, place);
  while (place < stretch->end) {
    double joint = bt_progress_is_cancelled (stretch->options->progress)
                       ? stretch->end
                       : furthest_joint (stretch, place);

    place = joint > place ? joint : furthest_in_segment (stretch, place);
    g_array_append_val (places, place);
  }
  return places;
}

static GArray *
nodes_at (const Stretch *stretch, const GArray *places)
{
  GArray *nodes = g_array_new (FALSE, FALSE, sizeof (BtNode));

  for (guint i = 0; i + bt_path_is_closed (stretch->path) < places->len; i++) {
    BtNode node = node_at (stretch, g_array_index (places, double, i));

    g_array_append_val (nodes, node);
  }
  return nodes;
}

static bool
all_fit (const Stretch *stretch, const GArray *nodes, bool *bad)
{
  return fits (stretch, (const BtNode *) nodes->data, (int) nodes->len,
               bt_path_is_closed (stretch->path), bad);
}

/* Returns whether it split any. Two nodes cannot close a curve. */
static bool
split_bad_spans (const Stretch *stretch, GArray *places)
{
  g_autoptr (GArray) nodes = nodes_at (stretch, places);
  g_autofree bool *bad = g_new0 (bool, places->len);
  bool is_too_few = bt_path_is_closed (stretch->path) && nodes->len < 3;
  guint before = places->len;

  all_fit (stretch, nodes, bad);
  for (guint i = before - 1; i > 0; i--) {
    double middle = (g_array_index (places, double, i - 1) + g_array_index (places, double, i)) / 2;

    if (bad[i - 1] || is_too_few)
      g_array_insert_val (places, i, middle);
  }
  return places->len > before;
}

/* Releases the pins of some nodes, if the curve then still fits. */
static bool
try_release (const Stretch *stretch, GArray *nodes, guint first, guint end, bool tangents_too)
{
  BtNode *at = &g_array_index (nodes, BtNode, first);
  g_autofree BtNode *before = g_memdup2 (at, (end - first) * sizeof (BtNode));

  for (guint i = 0; i < end - first; i++) {
    at[i].has_curvature = false;
    at[i].has_tangent &= !tangents_too;
  }
  if (all_fit (stretch, nodes, NULL))
    return true;
  memcpy (at, before, (end - first) * sizeof (BtNode));
  return false;
}

static void
release_pins (const Stretch *stretch, GArray *nodes, const bool is_smooth[2])
{
  bool is_open = !bt_path_is_closed (stretch->path);
  guint first = is_open && is_smooth[BT_SIDE_IN];
  guint end = nodes->len - (is_open && is_smooth[BT_SIDE_OUT]);

  if (first >= end || try_release (stretch, nodes, first, end, true) ||
      nodes->len > MOST_NODES_RELEASED)
    return;
  for (guint i = first; i < end && !bt_progress_is_cancelled (stretch->options->progress); i++)
    if (!try_release (stretch, nodes, i, i + 1, true))
      try_release (stretch, nodes, i, i + 1, false);
}

GArray *
bt_stretch_nodes (const BtPath *path, const bool is_smooth[2], const BtTranscribeOptions *options)
{
  g_return_val_if_fail (bt_path_segment_count (path) > 0 && options->tolerance > 0, NULL);

  g_autoptr (BtPathIndex) index = bt_path_index_new (path);
  Stretch stretch = { path, index, options, SAFETY * options->tolerance,
                      bt_path_segment_count (path) };
  g_autoptr (GArray) places = choose_places (&stretch);

  for (int pass = 0; pass < MAX_MENDING_PASSES && !bt_progress_is_cancelled (options->progress);
       pass++)
    if (!split_bad_spans (&stretch, places))
      break;

  GArray *nodes = nodes_at (&stretch, places);

  release_pins (&stretch, nodes, is_smooth);
  return nodes;
}
