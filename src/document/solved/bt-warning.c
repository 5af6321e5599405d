#include "solved/bt-warning.h"

#include "bt-number.h"
#include "edits/bt-curve-nodes.h"

#include <glib/gi18n.h>

#define SHOWN_DIGITS 3
/* A loosened tolerance leaves a little room, or rounding would miss it again. */
#define TOLERANCE_ROOM 1.05

typedef struct {
  const char *label;
  const char *key;    /* the option to set, unless there is a function */
  const char *choice; /* NULL restores the default */
  void (*apply) (BtCurve *curve, const BtWarning *warning);
} Fix;

static void
remove_node (BtCurve *curve, const BtWarning *warning)
{
  bt_curve_remove_node (curve, warning->node);
}

static void
flatten (BtCurve *curve, const BtWarning *warning)
{
  for (int i = 0; i < bt_curve_node_count (curve); i++)
    bt_curve_edit_node (curve, i)->point.z = 0;
}

static void
release_tangent (BtCurve *curve, const BtWarning *warning)
{
  bt_curve_edit_node (curve, warning->node)->has_tangent = false;
}

static void
release_curvature (BtCurve *curve, const BtWarning *warning)
{
  bt_curve_edit_node (curve, warning->node)->has_curvature = false;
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
make_corner (BtCurve *curve, const BtWarning *warning)
{
  bt_curve_edit_node (curve, warning->node)->corner = true;
}

static void
use_conic (BtCurve *curve, const BtWarning *warning)
{
  bt_curve_set_algorithm (curve, &bt_conic_algorithm);
  bt_curve_set_option (curve, "method", NULL);
}

static const Fix use_fair_conic = { N_ ("Use Fair Conic Spline"), .apply = use_conic };
static const Fix sharpen = { N_ ("Make It a Corner"), .apply = make_corner };
static const Fix use_fair = { N_ ("Use Fair Method"), "method", "fair" };
static const Fix smooth_joints = { N_ ("Smooth Joints"), "joints", "smooth" };
static const Fix keep_leftover = { N_ ("Keep All Nodes"), "leftover", "keep" };
static const Fix own_knots = { N_ ("Choose Knots for Me"), "knots" };
static const Fix remove_repeat = { N_ ("Remove Node"), .apply = remove_node };
static const Fix flatten_curve = { N_ ("Flatten Curve"), .apply = flatten };
static const Fix unpin_tangent = { N_ ("Release Tangent"), .apply = release_tangent };
static const Fix unpin_curvature = { N_ ("Release Curvature"), .apply = release_curvature };
static const Fix unpin_parameter = { N_ ("Release Parameter"), .apply = release_parameter };
static const Fix fit_afresh = { N_ ("Fit Afresh"), .apply = drop_lists };
static const Fix accept_count = { N_ ("Use This Number"), .apply = use_count };
static const Fix loosen_tolerance = { N_ ("Loosen Tolerance"), .apply = loosen };

/* Each message may hold one "{}", for the warning's value. */
static const struct {
  const char *message;
  const Fix *fix;
  bool value_is_length;
} messages[BT_WARN_COUNT] = {
  [BT_WARN_TOO_FEW_NODES] = { N_ (
      "A curve needs at least two nodes in different places. Add more nodes.") },
  [BT_WARN_TOO_FEW_TO_CLOSE] = { N_ ("Two nodes enclose nothing. Add a third.") },
  [BT_WARN_REPEATED_NODE] = { N_ ("This node is in the same place as its neighbour, so it is left "
                                  "out. Move it or remove it."),
                              &remove_repeat },
  [BT_WARN_OUT_OF_RANGE] = { N_ ("This node is too far from the origin to compute with. Move it "
                                 "nearer, or scale the curve down."),
                             &remove_repeat },
  [BT_WARN_UNSOLVABLE] = { N_ ("No curve could be computed from these nodes and options. Space the "
                               "nodes more evenly, or use less extreme values.") },
  [BT_WARN_HEIGHT_IGNORED] = { N_ ("This algorithm draws in the plane and ignores the nodes’ "
                                   "heights. Use a B-spline or a rational fit for a 3D curve."),
                               &flatten_curve },
  [BT_WARN_NO_CONIC] = { N_ ("The tangents here and at the next node do not meet between them, so "
                             "no conic fits and a cubic stands in. The fair method is smooth "
                             "through any nodes."),
                         &use_fair },
  [BT_WARN_CURVATURE_FLIPS] = { N_ ("The bend flips abruptly from one side to the other here, "
                                    "because a conic cannot inflect. The fair method eases through "
                                    "it."),
                                &use_fair },
  [BT_WARN_CURVATURE_JUMPS] = { N_ ("The curvature jumps here, because the classic method cannot "
                                    "match it on both sides. The fair method can."),
                                &use_fair },
  [BT_WARN_NOT_CONVEX] = { N_ ("The outline is not convex here, so conics alone cannot draw it and "
                               "the fair method is used. Move the node outward, or make it a "
                               "corner."),
                           &use_fair },
  [BT_WARN_PINS_NEED_FAIR] = { N_ ("One conic between each two nodes cannot meet the pins or "
                                   "straight edges here, so the fair method is used. Release a "
                                   "pin, or add a node."),
                               &use_fair },
  [BT_WARN_TANGENT_UNMET] = { N_ ("The curve cannot follow this pinned tangent: it points against "
                                  "the way the nodes lead, or off a straight edge. Turn it or "
                                  "release it."),
                              &unpin_tangent },
  [BT_WARN_CURVATURE_UNMET] = { N_ ("The curve cannot take this pinned curvature here. Change it "
                                    "or release it."),
                                &unpin_curvature },
  [BT_WARN_LINES_MEET] = { N_ ("Two straight edges meet here at an angle, so the node cannot be "
                               "smooth. Make it a corner, or let one of them curve."),
                           &sharpen },
  /* Translators: {} is an angle in degrees. */
  [BT_WARN_KINK] = { N_ ("Two cubics meet here with a kink of {}°. Smooth the joints, or make this "
                         "node a corner."),
                     &smooth_joints },
  [BT_WARN_NODE_DROPPED] = { N_ ("This node fills no group of four and is dropped. Keep leftover "
                                 "nodes to pass through it."),
                             &keep_leftover },
  /* Translators: {} is a number. */
  [BT_WARN_BAD_KNOTS] = { N_ ("The given knots do not suit this curve and are not used. It needs "
                              "{} rising values, none repeated inside more often than the degree."),
                          &own_knots },
  [BT_WARN_KNOTS_MISS_CORNER] = { N_ ("The given knots allow no corner at this node and are not "
                                      "used. Repeat a knot as often as the degree, or remove the "
                                      "corner."),
                                  &own_knots },
  /* Translators: {} is a number. */
  [BT_WARN_BAD_WEIGHTS] = { N_ ("The given weights are not used, because there must be one for "
                                "each control point. Give {} of them."),
                            &fit_afresh },
  /* Translators: {} is a number. */
  [BT_WARN_BAD_CONTROL_POINTS] = { N_ ("The given control points are too few for this degree and "
                                       "these corners, and are not used. Give at least {}."),
                                   &fit_afresh },
  /* Translators: {} is a number. */
  [BT_WARN_COUNT_CHANGED] = { N_ ("The number of control points does not suit these nodes, corners "
                                  "and degree. The fit uses {}."),
                              &accept_count },
  [BT_WARN_UNDERDETERMINED] = { N_ ("There are more control points than the nodes can determine, "
                                    "so the smoothest curve is shown. Add nodes, or use fewer "
                                    "control points."),
                                &fit_afresh },
  /* Translators: {} is a length with its unit. */
  [BT_WARN_TOLERANCE_UNMET] = { N_ ("The tolerance could not be met: the best curve passes {} from "
                                    "this node. Loosen the tolerance, or allow more control "
                                    "points."),
                                &loosen_tolerance, true },
  [BT_WARN_PARAMETER_ORDER] = { N_ ("This node’s parameter u is not between those of its "
                                    "neighbours, and is not used. Change it or release it."),
                                &unpin_parameter },
  [BT_WARN_ASYMMETRIC] = { N_ ("The nodes are mirrored, but this algorithm does not draw both "
                               "halves alike. The fair conic spline does."),
                           &use_fair_conic },
  [BT_WARN_TOO_MANY_RINGS] = { N_ (
      "The offsets are left out: a curve may have 1,000 rings, and fewer if it has over 1,000 "
      "segments. Ask for fewer, or space them wider.") },
  [BT_WARN_OFFSET_TOO_FAR] = { N_ ("The offsets are left out: their distance or the tool is over "
                                   "1,000 times the size of the curve. Make it smaller.") },
  [BT_WARN_NOTHING_TO_FILL] = { N_ (
      "An open curve has no inside to fill, so it gets one offset. Close it, or give a count.") },
};

char *
bt_warning_message (const BtWarning *warning, BtUnit unit)
{
  GString *message = g_string_new (_ (messages[warning->code].message));
  g_autofree char *length = bt_length_for_display (warning->value, unit, SHOWN_DIGITS);
  BtNumberText number = bt_number_for_display (warning->value, SHOWN_DIGITS);

  g_string_replace (message, "{}", messages[warning->code].value_is_length ? length : number.text,
                    1);
  return g_string_free (message, FALSE);
}

const char *
bt_warning_fix_label (const BtWarning *warning)
{
  const Fix *fix = messages[warning->code].fix;

  return fix ? _ (fix->label) : NULL;
}

void
bt_warning_apply_fix (const BtWarning *warning, BtCurve *curve)
{
  const Fix *fix = messages[warning->code].fix;

  g_return_if_fail (fix != NULL);
  g_return_if_fail (warning->node < bt_curve_node_count (curve));

  if (fix->apply)
    fix->apply (curve, warning);
  else
    bt_curve_set_option (curve, fix->key, fix->choice ? g_variant_new_string (fix->choice) : NULL);
}

bool
bt_warning_is_hint (const BtWarning *warning)
{
  return warning->code == BT_WARN_TOO_FEW_NODES || warning->code == BT_WARN_TOO_FEW_TO_CLOSE;
}
