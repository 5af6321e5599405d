/* The place and the size of what bt-subject.h describes. */

#include "commands/bt-subject.h"
#include "fields/bt-field-tables.h"

#include <glib/gi18n.h>

/* Scaling by more than this would lose the curve from view. */
#define FAR_FACTOR 1.4

/* As a share of the size. */
#define ON_ORIGIN 0.01
#define SAME_SIZE 1e-9
#define MAX_SCALINGS 6

/* A field's `axis` is one of these. */
enum {
  WIDTH,
  HEIGHT,
  LENGTH
};

static BtFieldValue
get_centre (const BtField *field, BtEditor *editor)
{
  BtBox bounds = bt_subject_bounds (editor);

  return bt_box_is_empty (bounds)
             ? BT_NO_FIELD_VALUE
             : bt_field_value (bt_coordinate_of (bt_box_centre (bounds), field->axis));
}

static void
keep_in_view (BtEditor *editor)
{
  const BtView *view = bt_editor_view (editor);

  if (!bt_box_contains (bt_view_box (view),
                        bt_view_to_screen (view, bt_box_centre (bt_subject_bounds (editor)))))
    bt_editor_fit_view (editor);
}

static void
move_centre (BtEditor *editor, BtVec centre)
{
  BtAffine shift = bt_affine_shift (bt_sub (centre, bt_box_centre (bt_subject_bounds (editor))));

  bt_edit_transform_subject (editor, &shift);
}

static void
set_centre (const BtField *field, BtEditor *editor, BtFieldValue value)
{
  BtVec centre = bt_box_centre (bt_subject_bounds (editor));

  *bt_coordinate (&centre, field->axis) = value.number;
  move_centre (editor, centre);
  keep_in_view (editor);
}

static BtFieldValue
get_extent (const BtField *field, BtEditor *editor)
{
  BtBox bounds = bt_subject_bounds (editor);

  if (bt_box_is_empty (bounds))
    return BT_NO_FIELD_VALUE;
  if (field->axis != LENGTH)
    return bt_field_value (bt_coordinate_of (bt_box_size (bounds), field->axis));
  if (!bt_subject_has_active_curve (editor))
    return BT_NO_FIELD_VALUE;
  return bt_field_value (bt_editor_outline (editor)->measures->length);
}

/* What has its edge on the origin, as an airfoil has its nose, stays there. */
static bool
starts_at_origin (BtBox bounds)
{
  double near = ON_ORIGIN * bt_box_diagonal (bounds);

  return bt_box_contains (bt_box_grow (bounds, near), bt_vec (0, 0)) &&
         !bt_box_contains (bt_box_grow (bounds, -near), bt_vec (0, 0));
}

/* Rounding can tip a fit's search another way, and so change its size a little. */
static void
scale_to (const BtField *field, BtEditor *editor, BtVec fixed, double wanted)
{
  for (int i = 0; i < MAX_SCALINGS && !bt_subject_has_draft (editor); i++) {
    double factor = wanted / get_extent (field, editor).number;

    if (!(fabs (factor - 1) > SAME_SIZE && factor < BT_FIELD_MAX))
      return;
    bt_edit_resize_subject (editor, fixed, factor);
  }
}

static void
resize (const BtField *field, BtEditor *editor, double wanted)
{
  BtBox bounds = bt_subject_bounds (editor);
  BtVec fixed = starts_at_origin (bounds) ? bt_vec (0, 0) : bt_box_centre (bounds);
  BtVec size = bt_box_size (bounds);

  if (field->axis == LENGTH || bt_editor_tool_state (editor)->keeps_proportion) {
    scale_to (field, editor, fixed, wanted);
    return;
  }

  *bt_coordinate (&size, field->axis) = wanted;
  bt_edit_stretch_subject (editor, fixed, size);
  if (!starts_at_origin (bounds))
    move_centre (editor, fixed);
}

static void
set_extent (const BtField *field, BtEditor *editor, BtFieldValue value)
{
  double factor = value.number / get_extent (field, editor).number;

  if (bt_subject_has_draft (editor)) {
    bt_editor_show_message (editor,
                            _ ("The curve is not finished yet. Add nodes, or wait for its fit."));
  } else if (factor < BT_FIELD_MAX) {
    resize (field, editor, value.number);
    if (factor > FAR_FACTOR || factor < 1 / FAR_FACTOR)
      bt_editor_fit_view (editor);
  } else {
    bt_editor_show_message (
        editor,
        _ ("The curve has no extent this way, so no scaling can give it one. Move a node first."));
  }
}

static BtFieldValue
get_proportion (const BtField *field, BtEditor *editor)
{
  return bt_box_is_empty (bt_subject_bounds (editor))
             ? BT_NO_FIELD_VALUE
             : bt_field_value (bt_editor_tool_state (editor)->keeps_proportion);
}

static void
set_proportion (const BtField *field, BtEditor *editor, BtFieldValue value)
{
  bt_editor_tool_state (editor)->keeps_proportion = value.number != 0;
}

const BtField bt_size_fields[] = {
  { "centre-x", N_ ("Centre X"), NULL, BT_FIELD_LENGTH, get_centre, set_centre, .axis = 0 },
  { "centre-y", N_ ("Centre Y"), NULL, BT_FIELD_LENGTH, get_centre, set_centre, .axis = 1 },
  { "width", N_ ("Width"), NULL, BT_FIELD_LENGTH, get_extent, set_extent, BT_FIELD_MIN_POSITIVE,
    BT_FIELD_MAX, .axis = WIDTH },
  { "height", N_ ("Height"), NULL, BT_FIELD_LENGTH, get_extent, set_extent, BT_FIELD_MIN_POSITIVE,
    BT_FIELD_MAX, .axis = HEIGHT },
  { "proportion", N_ ("Keep Proportion"), NULL, BT_FIELD_FLAG, get_proportion, set_proportion },
  { "length", N_ ("Curve Length"), N_ ("Type a size to scale the curve to it, in proportion"),
    BT_FIELD_LENGTH, get_extent, set_extent, BT_FIELD_MIN_POSITIVE, BT_FIELD_MAX, .axis = LENGTH },
  { NULL },
};
