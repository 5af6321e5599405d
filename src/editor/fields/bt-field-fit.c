/* The fields of a rational fit: how well it fits, and its selected control point. */

#include "commands/bt-fit-edits.h"
#include "fields/bt-field-tables.h"

#include <glib/gi18n.h>

static BtFieldValue
figure_of_unfinished (const BtOutline *outline)
{
  return outline && outline->solution->is_draft ? bt_field_value (NAN) : BT_NO_FIELD_VALUE;
}

static bool
has_figures (const BtOutline *outline)
{
  return outline && outline->solution->deviation;
}

static BtFieldValue
get_max_deviation (const BtField *field, BtEditor *editor)
{
  const BtOutline *outline = bt_editor_outline (editor);

  return has_figures (outline) ? bt_field_value (outline->solution->deviation->max)
                               : figure_of_unfinished (outline);
}

static const BtControlPoint *
selected_control (BtEditor *editor)
{
  int control = bt_editor_selection (editor)->control;
  const BtNurbs *fit = control == BT_NO_NODE ? NULL : bt_editor_fit (editor);

  return fit && control < fit->count ? &fit->controls[control] : NULL;
}

static BtFieldValue
get_coordinate (const BtField *field, BtEditor *editor)
{
  const BtControlPoint *control = selected_control (editor);

  return control ? bt_field_value (bt_coordinate_of (control->point, field->axis))
                 : BT_NO_FIELD_VALUE;
}

static void
set_coordinate (const BtField *field, BtEditor *editor, BtFieldValue value)
{
  BtVec point = selected_control (editor)->point;

  *bt_coordinate (&point, field->axis) = value.number;
  bt_edit_fit_point (editor, bt_editor_fit (editor), bt_editor_selection (editor)->control, point);
}

static BtFieldValue
get_weight (const BtField *field, BtEditor *editor)
{
  return selected_control (editor) ? bt_field_value (selected_control (editor)->weight)
                                   : BT_NO_FIELD_VALUE;
}

static void
set_weight (const BtField *field, BtEditor *editor, BtFieldValue value)
{
  bt_edit_fit_weight (editor, bt_editor_fit (editor), bt_editor_selection (editor)->control,
                      value.number);
}

const BtField bt_fit_fields[] = {
  { "max-deviation", N_ ("Largest Deviation"), NULL, BT_FIELD_LENGTH, get_max_deviation },
  { "control-x", N_ ("X"), N_ ("Move a control point, and the weights follow"), BT_FIELD_LENGTH,
    get_coordinate, set_coordinate, .axis = 0 },
  { "control-y", N_ ("Y"), N_ ("Move a control point, and the weights follow"), BT_FIELD_LENGTH,
    get_coordinate, set_coordinate, .axis = 1 },
  { "control-z", N_ ("Z"), N_ ("Move a control point, and the weights follow"), BT_FIELD_LENGTH,
    get_coordinate, set_coordinate, .axis = 2 },
  { "control-weight", N_ ("Weight"), N_ ("Set a weight, and the control points follow"),
    BT_FIELD_NUMBER, get_weight, set_weight, 1 / BT_FIELD_MAX_FACTOR, BT_FIELD_MAX_FACTOR },
  { NULL },
};
