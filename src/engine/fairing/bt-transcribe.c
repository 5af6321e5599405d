/* The path is cut into fragments: lines, arcs of one circle, and smooth stretches of anything else.
 */

#include "fairing/bt-transcribe.h"

#include "algorithms/bt-algorithm.h"
#include "measure/bt-measure.h"

/* A kink is a corner if its angle, times the longer segment beside it, is this share of the
 * tolerance. Smoothing a larger one would take a line or an arc visibly out of true. */
#define LEAST_KINK 0.5
/* Arcs are of one circle if their curvatures differ by less than this share. */
#define SAME_CURVATURE 1e-6
/* In quarter turns. It keeps a right angle that is rounded up from becoming two spans. */
#define SWEEP_ROUNDING 1e-6

typedef enum {
  FRAGMENT_LINE,
  FRAGMENT_ARC,
  FRAGMENT_FREE
} FragmentKind;

typedef struct {
  const BtPath *path;
  const BtMeasures *measures;
  const BtTranscribeOptions *options;
} Source;

static BtSegment
segment_at (const Source *source, int index)
{
  return bt_path_segment (source->path, bt_wrap (index, source->measures->count));
}

static FragmentKind
kind_at (const Source *source, int index)
{
  BtSegment segment = segment_at (source, index);

  if (bt_segment_is_straight (&segment))
    return FRAGMENT_LINE;
  return bt_segment_is_circular (&segment) ? FRAGMENT_ARC : FRAGMENT_FREE;
}

static BtIntegrals
integrals_at (const Source *source, int index)
{
  return source->measures->integrals[bt_wrap (index, source->measures->count)];
}

static BtJoint
joint_at (const Source *source, int index)
{
  return bt_path_joint (source->path, bt_wrap (index, source->measures->count));
}

static bool
is_end (const Source *source, int joint)
{
  return !bt_path_is_closed (source->path) && (joint == 0 || joint == source->measures->count);
}

static bool
is_sharp (const Source *source, int joint)
{
  double length =
      fmax (integrals_at (source, joint - 1).length, integrals_at (source, joint).length);

  return is_end (source, joint) ||
         (kind_at (source, joint - 1) == FRAGMENT_LINE &&
          kind_at (source, joint) == FRAGMENT_LINE) ||
         joint_at (source, joint).kink * length > LEAST_KINK * source->options->tolerance;
}

static bool
starts_fragment (const Source *source, int index)
{
  FragmentKind kind = kind_at (source, index);
  BtJoint joint = joint_at (source, index);

  return is_sharp (source, index) || kind != kind_at (source, index - 1) ||
         (kind == FRAGMENT_ARC && fabs (joint.curvature_after - joint.curvature_before) >
                                      SAME_CURVATURE * fabs (joint.curvature_after));
}

/* Equal spans of at most a quarter turn. Unless both ends have a tangent, it takes a node between
 * to tell the circle. The ends of a nearly whole one tell too little without tangents. */
static GArray *
arc_nodes (const BtPath *fragment, const bool is_smooth[2])
{
  g_autoptr (BtMeasures) measures = bt_measures_new (fragment);
  int least = is_smooth[BT_SIDE_IN] && is_smooth[BT_SIDE_OUT] ? 1 : 2;
  int spans = MAX ((int) ceil (measures->turning / G_PI_2 - SWEEP_ROUNDING), least);
  bool closed = bt_path_is_closed (fragment);
  bool is_nearly_whole = spans > 3;
  GArray *nodes = g_array_new (FALSE, FALSE, sizeof (BtNode));

  for (int i = 0; i <= spans - closed; i++) {
    BtPose pose = bt_path_pose (
        fragment, bt_measures_locate (measures, fragment, measures->length * i / spans));
    BtNode node = bt_node_at (pose.point);

    node.tangent = bt_degrees (bt_heading (pose.tangent));
    if (!closed && (i == 0 || i == spans))
      node.has_tangent = is_nearly_whole || is_smooth[i == 0 ? BT_SIDE_IN : BT_SIDE_OUT];
    g_array_append_val (nodes, node);
  }
  return nodes;
}

static GArray *
line_nodes (const BtPath *fragment)
{
  BtNode ends[] = { bt_node_at (bt_path_start (fragment)), bt_node_at (bt_path_end (fragment)) };

  ends[0].span.straight = true;
  return g_array_append_vals (g_array_new (FALSE, FALSE, sizeof (BtNode)), ends,
                              G_N_ELEMENTS (ends));
}

static GArray *
fragment_nodes (const Source *source, int first, int end, bool closed)
{
  g_autoptr (BtPath) fragment = bt_path_new (closed);
  const bool is_smooth[] = { !is_sharp (source, first), !is_sharp (source, end) };

  for (int i = first; i < end; i++) {
    BtSegment segment = segment_at (source, i);

    bt_path_append (fragment, &segment, (BtProvenance) { 0 });
  }
  if (kind_at (source, first) == FRAGMENT_LINE)
    return line_nodes (fragment);
  if (kind_at (source, first) == FRAGMENT_ARC)
    return arc_nodes (fragment, is_smooth);
  return bt_stretch_nodes (fragment, is_smooth, source->options);
}

/* One node for the end of a fragment and the start of the next. Beside a line, a smooth joint takes
 * its direction from that. */
static BtNode
joined (const Source *source, int joint, const BtNode *arriving, const BtNode *leaving)
{
  BtNode node = bt_node_at (
      bt_path_pose (source->path, (BtPathLocation) { bt_wrap (joint, source->measures->count), 0 })
          .point);

  node.span = leaving->span;
  bt_node_set_joint (&node, true, !is_sharp (source, joint));
  if (node.aligned) {
    node.has_tangent = arriving->has_tangent && leaving->has_tangent;
    node.tangent = leaving->tangent;
    return node;
  }
  if (arriving->has_tangent)
    bt_node_pin_tangent_on (&node, BT_SIDE_IN, arriving->tangent);
  if (leaving->has_tangent)
    bt_node_pin_tangent_on (&node, BT_SIDE_OUT, leaving->tangent);
  return node;
}

static void
append_fragment (const Source *source, GArray *nodes, int first, int end)
{
  g_autoptr (GArray) own = fragment_nodes (source, first, end, false);

  if (nodes->len > 0) {
    BtNode *start = &g_array_index (own, BtNode, 0);

    *start = joined (source, first, &g_array_index (nodes, BtNode, nodes->len - 1), start);
    g_array_set_size (nodes, nodes->len - 1);
  }
  g_array_append_vals (nodes, own->data, own->len);
}

/* Two nodes cannot close a curve, so a curved span gets a third. */
static void
add_third_node (const Source *source, GArray *nodes)
{
  int span = g_array_index (nodes, BtNode, 0).span.straight ? 1 : 0;
  g_autoptr (BtPathIndex) index = bt_path_index_new (source->path);
  BtPathLocation from =
      bt_path_index_nearest (index, g_array_index (nodes, BtNode, span).point, INFINITY).location;
  BtPose pose = bt_path_pose (
      source->path,
      (BtPathLocation) { bt_wrap (from.segment + (from.t > 0.5), source->measures->count), 0.5 });
  BtNode node = bt_node_at (pose.point);

  node.tangent = bt_degrees (bt_heading (pose.tangent));
  node.curvature = pose.curvature;
  node.has_tangent = node.has_curvature = true;
  g_array_insert_val (nodes, span + 1, node);
}

static GArray *
nodes_of (const Source *source)
{
  int count = source->measures->count;
  int start = 0;

  while (start < count && !starts_fragment (source, start))
    start++;
  if (start == count)
    return fragment_nodes (source, 0, count, true);

  GArray *nodes = g_array_new (FALSE, FALSE, sizeof (BtNode));

  for (int first = start, end = start + 1; first < start + count; end++) {
    if (end == start + count || starts_fragment (source, end)) {
      append_fragment (source, nodes, first, end);
      first = end;
    }
  }
  if (bt_path_is_closed (source->path)) {
    BtNode *seam = &g_array_index (nodes, BtNode, 0);

    *seam = joined (source, start, &g_array_index (nodes, BtNode, nodes->len - 1), seam);
    g_array_set_size (nodes, nodes->len - 1);
    if (nodes->len == 2)
      add_third_node (source, nodes);
  }
  return nodes;
}

static double
deviation_of (const Source *source, const GArray *nodes)
{
  g_autoptr (BtPathIndex) index = bt_path_index_new (source->path);
  g_autoptr (BtSolution) solution = bt_solve (
      &bt_conic_algorithm,
      &(BtSolveInput) { (const BtNode *) nodes->data, (int) nodes->len,
                        bt_path_is_closed (source->path), source->options->conic_options });
  double worst = bt_path_segment_count (solution->path) > 0 ? 0 : source->measures->length / 2;

  for (int i = 0; i < bt_path_segment_count (solution->path); i++)
    worst = fmax (worst, bt_segment_stray (solution->path, i, index));
  return worst;
}

GArray *
bt_transcribe (const BtPath *path, const BtTranscribeOptions *options, double *deviation)
{
  g_return_val_if_fail (bt_path_segment_count (path) > 0 && deviation != NULL, NULL);

  g_autoptr (BtMeasures) measures = bt_measures_new (path);
  Source source = { path, measures, options };
  GArray *nodes = nodes_of (&source);

  *deviation = deviation_of (&source, nodes);
  return nodes;
}
