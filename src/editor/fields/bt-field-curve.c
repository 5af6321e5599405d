/* The fields of the active curve. */

#include "commands/bt-mirror-edits.h"
#include "commands/bt-nurbs-edits.h"
#include "fields/bt-field-tables.h"

#include <glib/gi18n.h>

static BtFieldValue
get_algorithm (const BtField *field, BtEditor *editor)
{
  const BtCurve *curve = bt_editor_editable_curve (editor);

  for (int i = 0; curve && bt_algorithms[i]; i++)
    if (bt_algorithms[i] == curve->algorithm)
      return bt_field_value (i);
  return BT_NO_FIELD_VALUE;
}

static void
set_algorithm (const BtField *field, BtEditor *editor, BtFieldValue value)
{
  bt_curve_set_algorithm (bt_editor_edit_curve (editor), bt_algorithms[(int) value.number]);
}

static const char *
algorithm_choice (const BtField *field, int index)
{
  return bt_algorithms[index] ? bt_algorithm_label (bt_algorithms[index]) : NULL;
}

static const char *
algorithm_note (const BtField *field, int index)
{
  return bt_algorithm_purpose (bt_algorithms[index]);
}

static BtFieldValue
get_controls (const BtField *field, BtEditor *editor)
{
  const BtCurve *curve = bt_editor_editable_curve (editor);

  return curve ? bt_field_value (bt_curve_nodes_are_controls (curve)) : BT_NO_FIELD_VALUE;
}

static void
set_controls (const BtField *field, BtEditor *editor, BtFieldValue value)
{
  bt_edit_use_control_points (editor, value.number != 0);
}

static BtFieldValue
get_closed (const BtField *field, BtEditor *editor)
{
  const BtCurve *curve = bt_editor_editable_curve (editor);

  return curve ? bt_field_value (curve->closed) : BT_NO_FIELD_VALUE;
}

static void
set_closed (const BtField *field, BtEditor *editor, BtFieldValue value)
{
  bt_curve_set_closed (bt_editor_edit_curve (editor), value.number != 0);
}

static const char *const mirrors[] = { N_ ("Off"), N_ ("Left and Right"), N_ ("Top and Bottom"),
                                       NULL };

static BtFieldValue
get_mirror (const BtField *field, BtEditor *editor)
{
  const BtCurve *curve = bt_editor_editable_curve (editor);

  if (!curve)
    return BT_NO_FIELD_VALUE;
  if (!curve->symmetry.on)
    return bt_field_value (BT_MIRROR_OFF);
  return bt_field_value (fabs (remainder (curve->symmetry.angle, 180)) < 45 ? BT_MIRROR_TOP_BOTTOM
                                                                            : BT_MIRROR_LEFT_RIGHT);
}

static void
set_mirror (const BtField *field, BtEditor *editor, BtFieldValue value)
{
  bt_edit_set_mirror (editor, (BtMirror) value.number);
}

const BtField bt_curve_fields[] = {
  { "symmetry", N_ ("Symmetry"), N_ ("Keep the curve symmetric while either half is edited"),
    BT_FIELD_CHOICE, get_mirror, set_mirror, .choices = mirrors, .scope = BT_FIELD_OF_CURVE },
  { "algorithm", N_ ("Algorithm"), N_ ("How the curve is drawn from its nodes"), BT_FIELD_CHOICE,
    get_algorithm, set_algorithm, .choice = algorithm_choice, .note = algorithm_note,
    .scope = BT_FIELD_OF_CURVE },
  { "controls", N_ ("Control Points"),
    N_ ("Edit it by a B-spline’s control points, or by nodes on the curve. The shape stays."),
    BT_FIELD_FLAG, get_controls, set_controls, .scope = BT_FIELD_OF_CURVE },
  { "closed", N_ ("Closed"), N_ ("Join the last node to the first"), BT_FIELD_FLAG, get_closed,
    set_closed, .scope = BT_FIELD_OF_CURVE },
  { NULL },
};
