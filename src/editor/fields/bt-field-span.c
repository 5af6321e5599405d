/* The fields of the selected spans. They show that of the focus, and change them all. */

#include "commands/bt-span-edits.h"
#include "fields/bt-field-tables.h"

#include <glib/gi18n.h>

/* Nearer to 0 or 1, a conic cannot be told from its chord or its tangents. */
#define LEAST_FULLNESS 0.01

enum {
  FREE,
  LINE,
  ARC,
  PARABOLA,
  CONIC
};

static const char *const kinds[] = { N_ ("Free"),     N_ ("Line"),  N_ ("Arc"),
                                     N_ ("Parabola"), N_ ("Conic"), NULL };

static int
focused_span (BtEditor *editor)
{
  return bt_selection_span (bt_editor_selection (editor), bt_editor_document (editor));
}

static BtSpanShape
shape_of (BtEditor *editor)
{
  return bt_curve_span (bt_editor_curve (editor), focused_span (editor));
}

static int
kind_of (const BtCurve *curve, int span)
{
  BtSpanShape shape = bt_curve_span (curve, span);

  if (bt_span_is_straight (bt_curve_node (curve, span),
                           bt_curve_node (curve, bt_wrap (span + 1, bt_curve_node_count (curve)))))
    return LINE;
  if (shape.arc || shape.fullness == 0)
    return shape.arc ? ARC : FREE;
  return shape.fullness == BT_PARABOLA ? PARABOLA : CONIC;
}

static BtFieldValue
get_kind (const BtField *field, BtEditor *editor)
{
  if (focused_span (editor) == BT_NO_NODE)
    return BT_NO_FIELD_VALUE;

  const BtCurve *curve = bt_editor_curve (editor);
  g_autofree bool *chosen = bt_editor_selected_spans (editor, bt_editor_selection (editor)->curve);
  BtFieldValue value = bt_field_value (kind_of (curve, focused_span (editor)));

  for (int i = 0; i < bt_curve_node_count (curve) && !value.is_mixed; i++)
    value.is_mixed = chosen[i] && kind_of (curve, i) != value.number;
  return value;
}

static void
set_kind (const BtField *field, BtEditor *editor, BtFieldValue value)
{
  static const BtSpanShape shapes[] = { [LINE] = { .straight = true },
                                        [ARC] = { .arc = true },
                                        [PARABOLA] = { BT_PARABOLA },
                                        [CONIC] = { NAN } };

  bt_edit_shape_spans (editor, shapes[(int) value.number]);
  if (value.number == FREE && kind_of (bt_editor_curve (editor), focused_span (editor)) == LINE)
    bt_editor_show_message (
        editor, _ ("A free span between two corners is straight. Choose Arc or Conic to bend it."));
}

static BtFieldValue
get_fullness (const BtField *field, BtEditor *editor)
{
  if (focused_span (editor) == BT_NO_NODE || shape_of (editor).arc || shape_of (editor).straight)
    return BT_NO_FIELD_VALUE;
  if (shape_of (editor).fullness > 0)
    return bt_field_value (shape_of (editor).fullness);

  double fullness =
      bt_span_figures (bt_editor_outline (editor)->path, focused_span (editor)).fullness;

  return isnan (fullness) ? BT_NO_FIELD_VALUE : bt_field_value_if (false, fullness);
}

static void
set_fullness (const BtField *field, BtEditor *editor, BtFieldValue value)
{
  bt_edit_shape_spans (editor, (BtSpanShape) { value.state == BT_VALUE_SET ? value.number : 0 });
}

static BtFieldValue
get_radius (const BtField *field, BtEditor *editor)
{
  if (focused_span (editor) == BT_NO_NODE ||
      kind_of (bt_editor_curve (editor), focused_span (editor)) != ARC)
    return BT_NO_FIELD_VALUE;
  if (shape_of (editor).curvature != 0)
    return bt_field_value (1 / fabs (shape_of (editor).curvature));
  return bt_field_value_if (
      false, 1 / fabs (bt_span_figures (bt_editor_outline (editor)->path, focused_span (editor))
                           .start.curvature));
}

static void
set_radius (const BtField *field, BtEditor *editor, BtFieldValue value)
{
  bt_edit_shape_spans (
      editor, (BtSpanShape) { .arc = true,
                              .curvature = value.state == BT_VALUE_SET ? 1 / value.number : 0 });
}

const BtField bt_span_fields[] = {
  { "span", N_ ("Span"), N_ ("What the curve is between two selected nodes"), BT_FIELD_CHOICE,
    get_kind, set_kind, .choices = kinds },
  { "fullness", N_ ("Fullness"),
    N_ ("The rho of CAD programs: below 0.5 an ellipse, at 0.5 a parabola, and above it a "
        "hyperbola"),
    BT_FIELD_NUMBER, get_fullness, set_fullness, LEAST_FULLNESS, 1 - LEAST_FULLNESS,
    .releasable = true },
  { "arc-radius", N_ ("Radius"), NULL, BT_FIELD_LENGTH, get_radius, set_radius,
    BT_FIELD_MIN_POSITIVE, BT_FIELD_MAX, .releasable = true },
  { NULL },
};
