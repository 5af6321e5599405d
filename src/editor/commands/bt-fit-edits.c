#include "commands/bt-fit-edits.h"

const BtNurbs *
bt_editor_fit (BtEditor *editor)
{
  const BtOutline *outline = bt_editor_editable_curve (editor) ? bt_editor_outline (editor) : NULL;

  return outline && outline->solution->deviation ? outline->solution->nurbs : NULL;
}

/* Holds all else as the fit has it now. */
static BtCurve *
freeze (BtEditor *editor, const BtNurbs *fit, const char *unknowns)
{
  BtCurve *curve = bt_editor_edit_curve (editor);

  bt_curve_drop_lists (curve);
  bt_curve_set_option (curve, "solve", g_variant_new_string (unknowns));
  bt_curve_set_option (curve, "degree", g_variant_new_double (fit->degree));
  bt_curve_set_option (curve, "count", g_variant_new_double (fit->count));
  bt_curve_set_option (curve, "knots",
                       bt_variant_of_numbers (fit->knots, bt_nurbs_knot_count (fit)));
  return curve;
}

void
bt_edit_fit_weight (BtEditor *editor, const BtNurbs *fit, int control, double weight)
{
  g_autofree double *weights = g_new (double, fit->count);

  for (int i = 0; i < fit->count; i++)
    weights[i] = i == control ? weight : fit->controls[i].weight;
  bt_curve_set_option (freeze (editor, fit, "points"), "weights",
                       bt_variant_of_numbers (weights, fit->count));
}

void
bt_edit_fit_point (BtEditor *editor, const BtNurbs *fit, int control, BtVec point)
{
  g_autofree BtVec *points = g_new (BtVec, fit->count);

  for (int i = 0; i < fit->count; i++)
    points[i] = i == control ? point : fit->controls[i].point;
  bt_curve_set_option (freeze (editor, fit, "weights"), "control_points",
                       bt_variant_of_points (points, fit->count));
}
