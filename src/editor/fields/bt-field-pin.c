/* The fields that steer the curve at the selected nodes: pins, and a corner's fillet. They show the
 * node selected last, and change all that are of its kind, sharp corner or not. */

#include "commands/bt-node-edits.h"
#include "fields/bt-field-tables.h"

#include <glib/gi18n.h>

typedef struct {
  BtFieldValue value;
  BtSide side;
  bool is_for_corners;
} Change;

static int
focused_index (BtEditor *editor)
{
  return bt_editor_selection (editor)->node;
}

static const BtNode *
node_if_pinnable (BtEditor *editor)
{
  const BtNode *node = bt_editor_focused_node (editor);

  return node && (bt_editor_curve (editor)->algorithm->uses & BT_USES_PINS) ? node : NULL;
}

static void
change_selected (const BtField *field, BtEditor *editor, BtFieldValue value, BtNodeFunc function)
{
  Change change = { value, field->side, bt_node_is_sharp (bt_editor_focused_node (editor)) };

  bt_edit_each_selected (editor, function, &change);
}

static bool
applies_to (const Change *change, const BtNode *node)
{
  return change->is_for_corners == bt_node_is_sharp (node);
}

static BtPose
focused_pose (BtEditor *editor, BtSide side)
{
  const BtOutline *outline = bt_editor_outline (editor);
  BtPose pose = { .tangent.x = NAN, .curvature = NAN };

  if (!bt_outline_pose_beside (outline, focused_index (editor), side, &pose))
    bt_outline_pose_at_node (outline, focused_index (editor), &pose);
  return pose;
}

static BtFieldValue
tangent_on (BtEditor *editor, const BtNode *node, BtSide side)
{
  if (bt_node_has_tangent_on (node, side))
    return bt_field_value (bt_node_tangent_on (node, side));
  return bt_field_value_if (false, bt_degrees (bt_heading (focused_pose (editor, side).tangent)));
}

static BtFieldValue
get_tangent (const BtField *field, BtEditor *editor)
{
  const BtNode *node = node_if_pinnable (editor);

  return node && !bt_node_is_sharp (node) ? tangent_on (editor, node, BT_SIDE_OUT)
                                          : BT_NO_FIELD_VALUE;
}

static BtFieldValue
get_side_tangent (const BtField *field, BtEditor *editor)
{
  const BtNode *node = node_if_pinnable (editor);

  if (!node || !bt_node_is_sharp (node) ||
      !bt_curve_node_has_side (bt_editor_curve (editor), focused_index (editor), field->side))
    return BT_NO_FIELD_VALUE;
  return tangent_on (editor, node, field->side);
}

static void
change_tangent (BtNode *node, gconstpointer data)
{
  const Change *change = data;

  if (!applies_to (change, node))
    return;
  if (change->value.state == BT_VALUE_SET)
    bt_node_pin_tangent_on (node, change->side, change->value.number);
  else
    bt_node_release_tangent_on (node, change->side);
}

static void
set_tangent (const BtField *field, BtEditor *editor, BtFieldValue value)
{
  change_selected (field, editor, value, change_tangent);
}

/* A curvature holds on both sides, which is seldom wanted at a corner. One that is pinned there all
 * the same is shown, so that it can be released. */
static BtFieldValue
get_curvature (const BtField *field, BtEditor *editor)
{
  const BtNode *node = node_if_pinnable (editor);

  if (node && node->has_curvature)
    return bt_field_value (node->curvature);
  if (!node || bt_curve_has_inner_corner_at (bt_editor_curve (editor), focused_index (editor)))
    return BT_NO_FIELD_VALUE;
  return bt_field_value_if (false, focused_pose (editor, BT_SIDE_OUT).curvature);
}

static void
change_curvature (BtNode *node, gconstpointer data)
{
  const Change *change = data;

  if (!applies_to (change, node))
    return;

  node->span.curvature = 0;
  node->has_curvature = change->value.state == BT_VALUE_SET;
  node->curvature = change->value.number;
}

static BtFieldValue
get_radius (const BtField *field, BtEditor *editor)
{
  BtFieldValue curvature = get_curvature (field, editor);

  return (BtFieldValue) { curvature.state, 1 / fabs (curvature.number) };
}

/* The curve keeps bending the way it does, unless the radius is negative. */
static void
set_radius (const BtField *field, BtEditor *editor, BtFieldValue value)
{
  double way = get_curvature (field, editor).number < 0 ? -1 : 1;

  change_selected (field, editor,
                   (BtFieldValue) { value.state, value.number != 0 ? way / value.number : 0 },
                   change_curvature);
}

static BtFieldValue
get_fillet (const BtField *field, BtEditor *editor)
{
  const BtNode *node = bt_editor_focused_node (editor);

  if (!node || !bt_curve_has_inner_corner_at (bt_editor_curve (editor), focused_index (editor)))
    return BT_NO_FIELD_VALUE;
  return bt_field_value_if (node->fillet > 0, node->fillet > 0 ? node->fillet : NAN);
}

static BtFieldValue
get_ease (const BtField *field, BtEditor *editor)
{
  return get_fillet (field, editor).state == BT_VALUE_SET
             ? bt_field_value (100 * bt_editor_focused_node (editor)->ease)
             : BT_NO_FIELD_VALUE;
}

static void
change_ease (BtNode *node, gconstpointer data)
{
  node->ease = node->fillet > 0 ? ((const Change *) data)->value.number / 100 : 0;
}

static void
set_ease (const BtField *field, BtEditor *editor, BtFieldValue value)
{
  change_selected (field, editor, value, change_ease);
}

static void
set_fillet (const BtField *field, BtEditor *editor, BtFieldValue value)
{
  bt_edit_set_fillet (editor, value.state == BT_VALUE_SET ? value.number : 0);
}

const BtField bt_pin_fields[] = {
  { "tangent", N_ ("Tangent"),
    N_ ("Type a direction of travel to pin it; 0° is to the right and 90° is up"), BT_FIELD_ANGLE,
    get_tangent, set_tangent, .releasable = true },
  { "tangent-in", N_ ("Tangent In"),
    N_ ("Type the direction in which the curve arrives; 0° is to the right and 90° is up"),
    BT_FIELD_ANGLE, get_side_tangent, set_tangent, .releasable = true, .side = BT_SIDE_IN },
  { "tangent-out", N_ ("Tangent Out"),
    N_ ("Type the direction in which the curve leaves; 0° is to the right and 90° is up"),
    BT_FIELD_ANGLE, get_side_tangent, set_tangent, .releasable = true, .side = BT_SIDE_OUT },
  { "radius", N_ ("Radius"),
    N_ ("Type a radius to pin the curvature. A negative one bends the other way, and 0 not at "
        "all."),
    BT_FIELD_LENGTH, get_radius, set_radius, .releasable = true },
  { "fillet", N_ ("Fillet Radius"), N_ ("Type a radius to round this corner"), BT_FIELD_LENGTH,
    get_fillet, set_fillet, 0, BT_FIELD_MAX, .releasable = true, .is_optional = true },
  { "ease", N_ ("Ease"),
    N_ ("How much further out the rounding starts, so that its curvature does not jump"),
    BT_FIELD_PERCENT, get_ease, set_ease, 0, 100 },
  { NULL },
};
