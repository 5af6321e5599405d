#include "solved/bt-fix.h"

#include "edits/bt-curve-nodes.h"
#include "edits/bt-symmetry.h"

#include <glib/gi18n.h>

/* A loosened tolerance leaves a little room, or rounding would miss it again. */
#define TOLERANCE_ROOM 1.05
/* A four-point curve's closing blend covers at most so many spans. */
#define CLOSING_SPANS 2

typedef struct {
  const char *label;
  const char *key;    /* the option to set, unless there is a function */
  const char *choice; /* NULL restores the default */
  void (*apply) (BtCurve *curve, const BtWarning *warning);
  BtNodeFunc change; /* of the node that has the warning, which it gets as its data */
} Fix;

static void
remove_node (BtCurve *curve, const BtWarning *warning)
{
  g_autofree bool *removed = g_new0 (bool, bt_curve_node_count (curve));
  int pivot = bt_symmetry_pivot (curve);

  removed[warning->node] = true;
  if (pivot != BT_NO_PIVOT)
    bt_symmetry_pair_up (curve, pivot, removed);
  bt_curve_remove_nodes (curve, removed);
}

static void
flatten (BtCurve *curve, const BtWarning *warning)
{
  for (int i = 0; i < bt_curve_node_count (curve); i++)
    bt_curve_edit_node (curve, i)->point.z = 0;
}

static void
release_tangent (BtNode *node, gconstpointer warning)
{
  bt_node_release_tangent_on (node, (BtSide) ((const BtWarning *) warning)->value);
}

static void
release_curvature (BtNode *node, gconstpointer warning)
{
  node->has_curvature = false;
}

static void
release_pins (BtNode *node, gconstpointer warning)
{
  bt_node_release_pins (node);
}

static void
use_radius (BtNode *node, gconstpointer warning)
{
  node->fillet = ((const BtWarning *) warning)->value;
}

static void
release_parameter (BtCurve *curve, const BtWarning *warning)
{
  bt_curve_edit_node (curve, warning->node)->has_u = false;
}

static void
drop_lists (BtCurve *curve, const BtWarning *warning)
{
  bt_curve_drop_lists (curve);
}

static void
use_count (BtCurve *curve, const BtWarning *warning)
{
  bt_curve_drop_lists (curve);
  bt_curve_set_option (curve, "count", g_variant_new_double (warning->value));
}

static void
loosen (BtCurve *curve, const BtWarning *warning)
{
  bt_curve_set_option (curve, "tolerance", g_variant_new_double (TOLERANCE_ROOM * warning->value));
}

static void
make_strict (BtCurve *curve, const BtWarning *warning)
{
  bt_curve_set_option (curve, "strict", NULL);
}

static void
make_corner (BtNode *node, gconstpointer warning)
{
  bt_node_set_joint (node, true, false);
}

static void
allow_jump (BtNode *node, gconstpointer warning)
{
  bt_node_set_joint (node, true, true);
}

static void
free_span (BtNode *node, gconstpointer warning)
{
  node->span = (BtSpanShape) { 0 };
}

static void
use_conic (BtCurve *curve, const BtWarning *warning)
{
  bt_curve_set_algorithm (curve, &bt_conic_algorithm);
  bt_curve_set_option (curve, "method", NULL);
}

static void
clear_the_wall (BtCurve *curve, const BtWarning *warning)
{
  curve->offsets.first = copysign (warning->value, bt_curve_ring_step (curve));
  curve->offsets.has_first = true;
}

static void
narrow_the_step (BtCurve *curve, const BtWarning *warning)
{
  curve->offsets.first = bt_curve_ring_distance (curve, 0);
  curve->offsets.has_first = true;
  curve->offsets.distance = copysign (warning->value, bt_curve_ring_step (curve));
}

static const Fix sharpen = { N_ ("Make It a Corner"), .change = make_corner };
static const Fix keep_tangent = { N_ ("Allow the Jump"), .change = allow_jump };
static const Fix set_free = { N_ ("Set the Span Free"), .change = free_span };
static const Fix use_fair = { N_ ("Use Springy Method"), "method", "fair" };
static const Fix smooth_joints = { N_ ("Smooth Joints"), "joints" };
static const Fix keep_leftover = { N_ ("Keep All Nodes"), "leftover" };
static const Fix own_knots = { N_ ("Choose Knots for Me"), "knots" };
static const Fix remove_repeat = { N_ ("Remove Node"), .apply = remove_node };
static const Fix flatten_curve = { N_ ("Flatten Curve"), .apply = flatten };
static const Fix unpin_tangent = { N_ ("Release Tangent"), .change = release_tangent };
static const Fix unpin_curvature = { N_ ("Release Curvature"), .change = release_curvature };
static const Fix unpin = { N_ ("Release Pins"), .change = release_pins };
static const Fix unpin_parameter = { N_ ("Release Parameter"), .apply = release_parameter };
static const Fix fit_afresh = { N_ ("Fit Afresh"), .apply = drop_lists };
static const Fix accept_count = { N_ ("Use This Number"), .apply = use_count };
static const Fix be_strict = { N_ ("Meet It Anyway"), .apply = make_strict };
static const Fix loosen_tolerance = { N_ ("Loosen Tolerance"), .apply = loosen };

static const Fix accept_radius = { N_ ("Use This Radius"), .change = use_radius };
static const Fix suit_gap = { N_ ("Suit Closing to Gap"), "closing" };
static const Fix centripetal_knots = { N_ ("Use Centripetal Knots"), "knots" };
static const Fix use_taut = { N_ ("Use Taut Method"), "method" };
static const Fix use_taut_conic = { N_ ("Use Taut Conic Spline"), .apply = use_conic };
static const Fix move_ring = { N_ ("Move Ring Away"), .apply = clear_the_wall };
static const Fix narrow_step = { N_ ("Use This Step"), .apply = narrow_the_step };

static const Fix *const fixes[BT_WARN_COUNT] = {
  [BT_WARN_REPEATED_NODE] = &remove_repeat,
  [BT_WARN_OUT_OF_RANGE] = &remove_repeat,
  [BT_WARN_HEIGHT_IGNORED] = &flatten_curve,
  [BT_WARN_NO_CONIC] = &use_fair,
  [BT_WARN_CURVATURE_FLIPS] = &use_fair,
  [BT_WARN_CURVATURE_JUMPS] = &use_fair,
  [BT_WARN_NOT_CONVEX] = &use_fair,
  [BT_WARN_PINS_NEED_FAIR] = &use_fair,
  [BT_WARN_TANGENT_UNMET] = &unpin_tangent,
  [BT_WARN_CURVATURE_UNMET] = &unpin_curvature,
  [BT_WARN_FULLNESS_UNMET] = &set_free,
  [BT_WARN_ARC_UNMET] = &set_free,
  [BT_WARN_SPANS_DISAGREE] = &keep_tangent,
  [BT_WARN_LINES_MEET] = &sharpen,
  [BT_WARN_KINK] = &smooth_joints,
  [BT_WARN_NODE_DROPPED] = &keep_leftover,
  [BT_WARN_BAD_KNOTS] = &own_knots,
  [BT_WARN_KNOTS_MISS_CORNER] = &own_knots,
  [BT_WARN_BAD_WEIGHTS] = &fit_afresh,
  [BT_WARN_BAD_CONTROL_POINTS] = &fit_afresh,
  [BT_WARN_COUNT_CHANGED] = &accept_count,
  [BT_WARN_UNDERDETERMINED] = &fit_afresh,
  [BT_WARN_TOLERANCE_UNMET] = &loosen_tolerance,
  [BT_WARN_PARAMETER_ORDER] = &unpin_parameter,
  [BT_WARN_ASYMMETRIC] = &use_taut_conic,
  [BT_WARN_NODES_NEARLY_TOUCH] = &remove_repeat,
  [BT_WARN_NOT_A_CORNER] = &sharpen,
  [BT_WARN_FILLET_TOO_LARGE] = &accept_radius,
  [BT_WARN_FILLET_NOT_FLAT] = &flatten_curve,
  [BT_WARN_TOOL_GOUGES] = &move_ring,
  [BT_WARN_RIDGES] = &narrow_step,
};

/* The least change that is likely to help. */
static const Fix *
fix_for_stray (const BtCurve *curve, int node)
{
  bool is_by_closing = node >= bt_curve_node_count (curve) - CLOSING_SPANS - !curve->closed ||
                       (node == 0 && curve->closed);

  if (bt_curve_has_choice (curve, "closing", "same-speed") && is_by_closing)
    return &suit_gap;
  if (bt_curve_has_choice (curve, "knots", "uniform"))
    return &centripetal_knots;
  if (curve->algorithm != &bt_conic_algorithm)
    return &use_taut_conic;
  if (bt_node_has_pin (bt_curve_node (curve, node)))
    return &unpin;
  if (!bt_curve_has_choice (curve, "method", "taut"))
    return &use_taut;
  return bt_node_is_sharp (bt_curve_node (curve, node)) ? NULL : &sharpen;
}

static const Fix *
fix_for (const BtWarning *warning, const BtCurve *curve)
{
  if (warning->code == BT_WARN_LOOP || warning->code == BT_WARN_STRAYS ||
      warning->code == BT_WARN_REVERSES)
    return fix_for_stray (curve, warning->node);
  if (warning->code == BT_WARN_TOLERANCE_UNMET &&
      !bt_option_flag (bt_algorithm_option (&bt_fit_algorithm, "strict"), curve->options))
    return &be_strict;
  return fixes[warning->code];
}

static void
change_node (BtCurve *curve, const BtWarning *warning, const Fix *fix)
{
  g_autofree bool *chosen = g_new0 (bool, bt_curve_node_count (curve));

  chosen[warning->node] = true;
  bt_symmetry_change (curve, chosen, warning->node, fix->change, warning);
}

const char *
bt_fix_label (const BtWarning *warning, const BtCurve *curve)
{
  g_return_val_if_fail (warning->node < bt_curve_node_count (curve), NULL);

  const Fix *fix = fix_for (warning, curve);

  return fix ? _ (fix->label) : NULL;
}

void
bt_fix_apply (const BtWarning *warning, BtCurve *curve)
{
  g_return_if_fail (warning->node < bt_curve_node_count (curve));

  const Fix *fix = fix_for (warning, curve);

  if (fix->change)
    change_node (curve, warning, fix);
  else if (fix->apply)
    fix->apply (curve, warning);
  else
    bt_curve_set_option (curve, fix->key, fix->choice ? g_variant_new_string (fix->choice) : NULL);
}
