/* The fields of the active curve's offsets. */

#include "fields/bt-field-tables.h"

#include <glib/gi18n.h>

/* NULL unless the curve has offsets. */
static const BtCurve *
offset_curve (BtEditor *editor)
{
  const BtCurve *curve = bt_editor_editable_curve (editor);

  return curve && curve->offsets.distance != 0 ? curve : NULL;
}

static BtOffsets *
edit_offsets (BtEditor *editor)
{
  return &bt_editor_edit_curve (editor)->offsets;
}

static BtFieldValue
get_distance (const BtField *field, BtEditor *editor)
{
  const BtCurve *curve = offset_curve (editor);

  if (!bt_editor_editable_curve (editor))
    return BT_NO_FIELD_VALUE;
  return bt_field_value_if (curve != NULL, curve ? bt_curve_ring_distance (curve) : NAN);
}

static void
set_distance (const BtField *field, BtEditor *editor, BtFieldValue value)
{
  BtOffsets *offsets = edit_offsets (editor);

  if (value.state != BT_VALUE_SET || value.number == 0) {
    *offsets = (BtOffsets){ 0 };
    return;
  }
  offsets->distance = value.number;
  offsets->count = MAX (offsets->count, 1);
  offsets->fills = offsets->fills && value.number < 0;
}

static bool
is_inward (const BtCurve *curve)
{
  return curve && curve->closed && bt_curve_ring_distance (curve) < 0;
}

static BtFieldValue
get_fills (const BtField *field, BtEditor *editor)
{
  const BtCurve *curve = offset_curve (editor);

  return curve && (curve->closed || curve->offsets.fills) ? bt_field_value (curve->offsets.fills)
                                                          : BT_NO_FIELD_VALUE;
}

static void
set_fills (const BtField *field, BtEditor *editor, BtFieldValue value)
{
  BtOffsets *offsets = edit_offsets (editor);

  offsets->fills = value.number != 0;
  if (offsets->fills)
    offsets->distance = -fabs (offsets->distance);
}

static BtFieldValue
get_count (const BtField *field, BtEditor *editor)
{
  const BtCurve *curve = offset_curve (editor);

  return curve && !curve->offsets.fills ? bt_field_value (curve->offsets.count) : BT_NO_FIELD_VALUE;
}

static void
set_count (const BtField *field, BtEditor *editor, BtFieldValue value)
{
  edit_offsets (editor)->count = (int) value.number;
}

static BtFieldValue
get_mitred (const BtField *field, BtEditor *editor)
{
  return offset_curve (editor) ? bt_field_value (offset_curve (editor)->offsets.mitred)
                               : BT_NO_FIELD_VALUE;
}

static void
set_mitred (const BtField *field, BtEditor *editor, BtFieldValue value)
{
  edit_offsets (editor)->mitred = value.number != 0;
}

static BtFieldValue
get_islands (const BtField *field, BtEditor *editor)
{
  return is_inward (offset_curve (editor)) ? bt_field_value (offset_curve (editor)->offsets.islands)
                                           : BT_NO_FIELD_VALUE;
}

static void
set_islands (const BtField *field, BtEditor *editor, BtFieldValue value)
{
  edit_offsets (editor)->islands = value.number != 0;
}

static BtFieldValue
get_tool (const BtField *field, BtEditor *editor)
{
  const BtCurve *curve = offset_curve (editor);

  if (!curve || !curve->closed)
    return BT_NO_FIELD_VALUE;
  return curve->offsets.tool_diameter > 0 ? bt_field_value (curve->offsets.tool_diameter)
                                          : bt_field_value_if (false, NAN);
}

static void
set_tool (const BtField *field, BtEditor *editor, BtFieldValue value)
{
  edit_offsets (editor)->tool_diameter = value.state == BT_VALUE_SET ? value.number : 0;
}

const BtField bt_offset_fields[] = {
  { "offset-distance", N_ ("Distance"),
    N_ ("Outward if positive and inward if negative; on an open curve, left and right"),
    BT_FIELD_LENGTH, get_distance, set_distance, -BT_FIELD_MAX, BT_FIELD_MAX, .releasable = true,
    .is_optional = true },
  { "offset-fills", N_ ("Fill Pocket"), N_ ("Add rings until nothing is left"), BT_FIELD_FLAG,
    get_fills, set_fills },
  { "offset-count", N_ ("Rings"), N_ ("Each lies one distance beyond the last"), BT_FIELD_INTEGER,
    get_count, set_count, 1, BT_MAX_RINGS },
  { "offset-mitred", N_ ("Mitred Corners"), N_ ("Bring outer corners to a point"), BT_FIELD_FLAG,
    get_mitred, set_mitred },
  { "offset-islands", N_ ("Avoid Islands"), N_ ("Keep clear of the closed curves inside this one"),
    BT_FIELD_FLAG, get_islands, set_islands },
  { "tool-diameter", N_ ("Tool Size"), N_ ("Shade what a round tool of this diameter cannot reach"),
    BT_FIELD_LENGTH, get_tool, set_tool, BT_FIELD_MIN_POSITIVE, BT_FIELD_MAX, .releasable = true,
    .is_optional = true },
  { NULL },
};
