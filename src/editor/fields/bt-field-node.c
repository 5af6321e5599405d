/* The fields of the selected nodes. They show the one selected last, and change them all. */

#include "commands/bt-node-edits.h"
#include "fields/bt-field-tables.h"

#include "commands/bt-subject.h"
#include <glib/gi18n.h>

static const BtNode *
node_if_used (BtEditor *editor, BtNodeUse use)
{
  const BtNode *node = bt_editor_focused_node (editor);

  return node && (bt_editor_curve (editor)->algorithm->uses & use) ? node : NULL;
}

static BtFieldValue
get_coordinate (const BtField *field, BtEditor *editor)
{
  int axis = field->axis;
  const BtNode *node = bt_editor_focused_node (editor);

  /* Several nodes have a centre instead. */
  if (axis < 2 && bt_selection_count (bt_editor_selection (editor)) > 1)
    return BT_NO_FIELD_VALUE;
  if (!node || (axis == 2 && node->point.z == 0 && !node_if_used (editor, BT_USES_HEIGHT)))
    return BT_NO_FIELD_VALUE;
  return bt_field_value (bt_coordinate_of (node->point, axis));
}

static void
set_coordinate (const BtField *field, BtEditor *editor, BtFieldValue value)
{
  BtVec target = bt_editor_focused_node (editor)->point;

  *bt_coordinate (&target, field->axis) = value.number;
  bt_edit_move_selected (editor, bt_editor_focused_node (editor)->point, target);
}

enum {
  JOINT_SMOOTH,
  JOINT_CORNER,
  JOINT_ALIGNED
};

static const char *const joints[] = { N_ ("Smooth"), N_ ("Corner"), N_ ("Tangent Only"), NULL };

static BtFieldValue
get_joint (const BtField *field, BtEditor *editor)
{
  const BtNode *node = node_if_used (editor, BT_USES_PINS);

  if (!node)
    return BT_NO_FIELD_VALUE;
  if (!node->corner)
    return bt_field_value (JOINT_SMOOTH);
  return bt_field_value (node->aligned ? JOINT_ALIGNED : JOINT_CORNER);
}

static BtFieldValue
get_corner (const BtField *field, BtEditor *editor)
{
  const BtNode *node = bt_editor_focused_node (editor);

  return node && !node_if_used (editor, BT_USES_PINS) ? bt_field_value (node->corner)
                                                      : BT_NO_FIELD_VALUE;
}

static void
set_joint (const BtField *field, BtEditor *editor, BtFieldValue value)
{
  bt_edit_set_joint (editor, value.number != JOINT_SMOOTH, value.number == JOINT_ALIGNED);
}

static BtFieldValue
get_weight (const BtField *field, BtEditor *editor)
{
  const BtNode *node = node_if_used (editor, BT_USES_WEIGHT);

  return node ? bt_field_value (node->weight) : BT_NO_FIELD_VALUE;
}

static void
change_weight (BtNode *node, gconstpointer value)
{
  node->weight = ((const BtFieldValue *) value)->number;
}

static void
set_weight (const BtField *field, BtEditor *editor, BtFieldValue value)
{
  bt_edit_each_selected (editor, change_weight, &value);
}

static BtFieldValue
get_parameter (const BtField *field, BtEditor *editor)
{
  const BtNode *node = node_if_used (editor, BT_USES_PARAMETER);

  return node ? bt_field_value_if (node->has_u, node->has_u ? node->u : NAN) : BT_NO_FIELD_VALUE;
}

/* No two nodes can share a parameter, so this one goes to the focused node alone. */
static void
set_parameter (const BtField *field, BtEditor *editor, BtFieldValue value)
{
  BtNode *node =
      bt_curve_edit_node (bt_editor_edit_curve (editor), bt_editor_selection (editor)->node);

  node->has_u = value.state == BT_VALUE_SET;
  node->u = value.number;
}

/* It does something, and then goes back to rest. */
static BtFieldValue
get_rotation (const BtField *field, BtEditor *editor)
{
  return bt_selection_count (bt_editor_selection (editor)) > 1 ? bt_field_value_if (false, 0)
                                                               : BT_NO_FIELD_VALUE;
}

static void
set_rotation (const BtField *field, BtEditor *editor, BtFieldValue value)
{
  BtAffine turn =
      bt_affine_rotate (bt_box_centre (bt_subject_bounds (editor)), bt_radians (value.number));

  bt_edit_transform_selected (editor, &turn);
}

const BtField bt_node_fields[] = {
  { "rotate", N_ ("Rotate By"), N_ ("Counter-clockwise, about the middle of the selection"),
    BT_FIELD_ANGLE, get_rotation, set_rotation },
  { "x", N_ ("X"), NULL, BT_FIELD_LENGTH, get_coordinate, set_coordinate, .axis = 0 },
  { "y", N_ ("Y"), NULL, BT_FIELD_LENGTH, get_coordinate, set_coordinate, .axis = 1 },
  { "z", N_ ("Z"), N_ ("Height, for a 3D curve"), BT_FIELD_LENGTH, get_coordinate, set_coordinate,
    .axis = 2 },
  { "joint", N_ ("Joint"),
    N_ ("Smooth keeps direction and curvature. Tangent Only lets curvature jump, as from a "
        "straight edge into an arc."),
    BT_FIELD_CHOICE, get_joint, set_joint, .choices = joints },
  { "corner", N_ ("Corner"), N_ ("The curve passes through this node and may break there"),
    BT_FIELD_FLAG, get_corner, set_joint },
  { "weight", N_ ("Weight"), N_ ("A greater weight pulls the curve nearer to this control point"),
    BT_FIELD_NUMBER, get_weight, set_weight, 1 / BT_FIELD_MAX_FACTOR, BT_FIELD_MAX_FACTOR },
  { "u", N_ ("Parameter u"), N_ ("Where along the fit, from 0 to 1, this node is matched"),
    BT_FIELD_NUMBER, get_parameter, set_parameter, 0, 1, .releasable = true },
  { NULL },
};
