#include "edits/bt-curve-spans.h"

#include "edits/bt-curve-nodes.h"
#include "edits/bt-curve-splice.h"
#include "edits/bt-symmetry.h"

/* What a span starts with where it has no fullness, or only a parabola's. */
#define USUAL_FULLNESS 0.6
/* In degrees: how a span between two free ends leaves its chord. */
#define USUAL_ANGLE 45.0

/* A drag sets a fullness in so many steps, and keeps this many from 0 and from 1. */
#define STEPS 1000
#define MARGIN 50

/* So many nodes on either side of a span decide its shape, to well within a pixel. */
#define NEIGHBOURS 6

/* Or BT_NO_NODE. */
static int
mirrored_span (const BtCurve *curve, int pivot, int span)
{
  return pivot == BT_NO_PIVOT ? BT_NO_NODE
                              : bt_wrap (pivot - span - 1, bt_curve_node_count (curve));
}

static bool
is_free_end (const BtCurve *curve, int node, BtSide side)
{
  const BtNode *own = bt_curve_node (curve, node);

  return !bt_node_has_tangent_on (own, side) &&
         (bt_node_is_sharp (own) || !bt_curve_node_has_side (curve, node, bt_other_side (side)));
}

static bool
needs_bend (const BtCurve *curve, int span)
{
  return is_free_end (curve, span, BT_SIDE_OUT) &&
         is_free_end (curve, bt_wrap (span + 1, bt_curve_node_count (curve)), BT_SIDE_IN);
}

/* 1 if a span that bulges outward, or upward on an open curve, bends to the left; or else -1. */
static double
outward_sense (const BtCurve *curve, const BtMeasures *measures, BtVec chord)
{
  return (curve->closed ? measures->area : -chord.x) < 0 ? -1 : 1;
}

static void
shape_span (BtCurve *curve, int span, BtSpanShape shape, const BtPath *path,
            const BtMeasures *measures)
{
  int next = bt_wrap (span + 1, bt_curve_node_count (curve));
  BtSpanFigures now = bt_span_figures (path, span);
  BtNode *start = bt_curve_edit_node (curve, span);
  BtVec chord = bt_sub (bt_curve_node (curve, next)->point, start->point);
  bool is_flat =
      !(fabs (now.height) > BT_POINT_ROUNDING * (bt_norm (chord) + bt_norm (start->point)));
  double sense = is_flat ? outward_sense (curve, measures, chord) : copysign (1, now.height);

  if (isnan (shape.fullness))
    shape.fullness =
        isnan (now.fullness) || start->span.fullness == BT_PARABOLA ? USUAL_FULLNESS : now.fullness;
  if (shape.arc && shape.curvature == 0 && needs_bend (curve, span) && !start->has_curvature)
    shape.curvature = 2 * sin (bt_radians (USUAL_ANGLE)) / bt_norm (chord);
  if (shape.fullness > 0 && needs_bend (curve, span)) {
    bt_node_pin_tangent_on (start, BT_SIDE_OUT,
                            bt_degrees (bt_heading (chord)) - sense * USUAL_ANGLE);
    bt_node_pin_tangent_on (bt_curve_edit_node (curve, next), BT_SIDE_IN,
                            bt_degrees (bt_heading (chord)) + sense * USUAL_ANGLE);
  }
  shape.curvature = isfinite (shape.curvature) ? 0.0 + sense * fabs (shape.curvature) : 0;
  start->span = shape;
}

void
bt_curve_shape_spans (BtCurve *curve, const bool *chosen, BtSpanShape shape)
{
  g_autoptr (BtCurve) old = bt_curve_copy (curve);
  g_autoptr (BtSolution) before = NULL;
  g_autoptr (BtMeasures) measures = NULL;
  int pivot = bt_symmetry_pivot (curve);

  for (int i = 0; i < bt_curve_node_count (curve); i++) {
    if (!chosen[i] && !(pivot != BT_NO_PIVOT && chosen[mirrored_span (curve, pivot, i)]))
      continue;

    /* As in a drag, which must not wait for a long curve to be solved. */
    if (!shape.arc && !isnan (shape.fullness) && !needs_bend (curve, i)) {
      bt_curve_edit_node (curve, i)->span = shape;
      continue;
    }
    before = before ? before : bt_curve_solve_sharp (old);
    measures = measures ? measures : bt_measures_new (before->path);
    shape_span (curve, i, shape, before->path, measures);
  }
}

/* A stretch of a curve round one of its spans. */
typedef struct {
  BtCurve *curve;
  const bool *chosen; /* for each of its own spans */
  int span;
} Trial;

static double
height_for (const Trial *trial, double fullness)
{
  for (int i = 0; i < bt_curve_node_count (trial->curve); i++)
    if (trial->chosen[i])
      bt_curve_edit_node (trial->curve, i)->span = (BtSpanShape) { fullness };

  g_autoptr (BtSolution) solution = bt_curve_solve_sharp (trial->curve);

  return bt_span_figures (solution->path, trial->span).height;
}

static double
search_fullness (const Trial *trial, double height, double snap)
{
  double parabola = height_for (trial, BT_PARABOLA);
  int low = MARGIN;
  int high = STEPS - MARGIN;

  if (fabs (parabola - height) <= snap)
    return BT_PARABOLA;

  while (high - low > 1) {
    int middle = (low + high) / 2;

    *((height_for (trial, (double) middle / STEPS) - height) * parabola < 0 ? &low : &high) =
        middle;
  }
  return (double) high / STEPS;
}

double
bt_curve_fullness_toward (const BtCurve *curve, const bool *chosen, int span, BtVec point,
                          double snap)
{
  int total = bt_curve_node_count (curve);
  bool is_whole = total <= 2 * NEIGHBOURS + 2;
  int first = is_whole ? 0 : span - (curve->closed ? NEIGHBOURS : MIN (span, NEIGHBOURS));
  int count =
      is_whole ? total : MIN (span + NEIGHBOURS + 2, curve->closed ? G_MAXINT : total) - first;
  g_autoptr (BtCurve) stretch =
      is_whole ? bt_curve_copy (curve) : bt_curve_subcurve (curve, first, count);
  int pivot = bt_symmetry_pivot (curve);
  bool own[2 * NEIGHBOURS + 2] = { false };
  BtVec start = bt_drop_z (bt_curve_node (curve, span)->point);
  BtVec chord = bt_sub (bt_drop_z (bt_curve_node (curve, bt_wrap (span + 1, total))->point), start);

  for (int i = 0; i < count; i++)
    own[i] = chosen[bt_wrap (first + i, total)] ||
             (pivot != BT_NO_PIVOT && chosen[mirrored_span (curve, pivot, first + i)]);
  return search_fullness (&(Trial) { stretch, own, span - first },
                          bt_cross (bt_sub (point, start), bt_normalise (chord)), snap);
}

void
bt_curve_share_fullness (BtCurve *curve, int node, const BtSegment *conic, double t)
{
  int pivot = bt_symmetry_pivot (curve);

  for (int part = 0; part <= 1 && bt_curve_span (curve, node).fullness != BT_PARABOLA; part++) {
    BtSegment own = bt_segment_subsegment (conic, part ? t : 0, part ? 1 : t);
    int span = bt_wrap (node - 1 + part, bt_curve_node_count (curve));

    bt_curve_edit_node (curve, span)->span.fullness =
        bt_weight_to_fullness (sqrt (bt_segment_q_squared (&own)));
    if (pivot != BT_NO_PIVOT)
      bt_curve_edit_node (curve, mirrored_span (curve, pivot, span))->span =
          bt_curve_span (curve, span);
  }
}

void
bt_curve_dissolve_nodes (BtCurve *curve, const bool *removed)
{
  g_autoptr (BtSolution) before = bt_curve_solve_sharp (curve);
  int old_count = bt_curve_node_count (curve);
  g_autofree bool *is_merged = g_new0 (bool, old_count);
  int leader = BT_NO_NODE;

  for (int i = 0, kept = 0; i < old_count; kept += !removed[i++]) {
    if (!removed[i] && removed[(i + 1) % old_count]) {
      is_merged[kept] = true;
      leader = kept;
    }
  }
  bt_curve_remove_nodes (curve, removed);

  g_autoptr (BtCurve) sharp = bt_curve_copy (curve);
  BtSolveInput input = bt_curve_input (sharp);
  g_autofree bool *is_on_axis = g_new (bool, input.count);
  int pivot = bt_symmetry_pivot (curve);

  for (int i = 0; i < input.count; i++) {
    is_on_axis[i] = pivot != BT_NO_PIVOT && bt_wrap (pivot - i, input.count) == i;
    bt_curve_edit_node (sharp, i)->fillet = 0;
    bt_curve_edit_node (sharp, i)->point.z = 0;
  }

  g_autofree BtNode *nodes = bt_dissolve (&input, is_merged, is_on_axis, before->path);

  for (int i = 0; i < input.count; i++) {
    BtNode *node = bt_curve_edit_node (curve, i);

    node->point = (BtVec) { nodes[i].point.x, nodes[i].point.y, node->point.z };
    node->span = nodes[i].span;
  }
  if (curve->symmetry.on)
    bt_symmetry_impose (curve, curve->symmetry, leader, 0);
}
