#include "commands/bt-nurbs-edits.h"

#include "bt-number.h"
#include "edits/bt-curve-nurbs.h"
#include "edits/bt-symmetry.h"
#include "solved/bt-warning.h"

#include <glib/gi18n.h>

/* As a share of its knot span: a new knot keeps so far from the others. */
#define LEAST_KNOT_GAP 1e-6

/* To be freed; NULL, with a message, if it has none yet. */
static BtNurbs *
finished_nurbs (BtEditor *editor)
{
  const BtSolution *solution = bt_editor_outline (editor)->solution;
  BtNurbs *nurbs = NULL;

  if (!solution->is_draft)
    nurbs = solution->deviation ? bt_nurbs_copy (solution->nurbs)
                                : bt_curve_as_nurbs (bt_editor_curve (editor));
  if (!nurbs)
    bt_editor_show_message (editor,
                            _ ("The curve is not finished yet. Add nodes, or wait for its fit."));
  return nurbs;
}

void
bt_edit_use_control_points (BtEditor *editor, bool are_controls)
{
  g_autoptr (BtNurbs) nurbs = finished_nurbs (editor);

  if (nurbs && bt_editor_has_room_for (editor, nurbs->count))
    bt_curve_restate (bt_editor_edit_curve (editor), nurbs, !are_controls);
}

bool
bt_edit_raise_degree (BtEditor *editor, int degree)
{
  const BtCurve *curve = bt_editor_curve (editor);
  g_autoptr (BtNurbs) nurbs =
      curve->algorithm == &bt_bspline_algorithm ? bt_curve_as_nurbs (curve) : NULL;

  if (!nurbs || nurbs->degree >= degree || nurbs->count <= nurbs->degree ||
      !bt_editor_has_room_for (editor, (degree - nurbs->degree) * nurbs->count))
    return false;

  while (nurbs->degree < degree) {
    g_autoptr (BtNurbs) lower = nurbs;

    nurbs = bt_nurbs_elevated (lower);
  }
  bt_curve_restate (bt_editor_edit_curve (editor), nurbs, !bt_curve_nodes_are_controls (curve));
  return true;
}

/* Puts a knot where the curve is nearest to a point, unless one is there. */
static void
refine_at (BtNurbs **nurbs, BtVec point)
{
  const BtNurbs *coarse = *nurbs;
  BtFootPoint best = { .distance = INFINITY };

  for (int span = coarse->degree; span <= bt_nurbs_last_span (coarse); span++) {
    if (!(coarse->knots[span + 1] > coarse->knots[span]))
      continue;

    BtSegment segment = bt_nurbs_segment (coarse, span);
    BtFootPoint foot = bt_segment_nearest (&segment, point);

    foot.location.segment = span;
    best = foot.distance < best.distance ? foot : best;
  }
  if (!(best.location.t > LEAST_KNOT_GAP && best.location.t < 1 - LEAST_KNOT_GAP))
    return;

  g_autoptr (BtNurbs) old = *nurbs;

  *nurbs =
      bt_nurbs_insert_knot (old, bt_mix (old->knots[best.location.segment],
                                         old->knots[best.location.segment + 1], best.location.t));
}

bool
bt_edit_refine_bspline (BtEditor *editor, BtVec point)
{
  const BtCurve *curve = bt_editor_curve (editor);
  g_autoptr (BtNurbs) nurbs =
      curve->algorithm == &bt_bspline_algorithm ? bt_curve_as_nurbs (curve) : NULL;
  BtAffine mirror = bt_axis_mirror (curve->symmetry);

  if (!nurbs || nurbs->count <= nurbs->degree ||
      nurbs->degree <
          bt_option_number (bt_algorithm_option (curve->algorithm, "degree"), curve->options) ||
      !bt_editor_has_room_for (editor, 2))
    return false;

  refine_at (&nurbs, point);
  if (curve->symmetry.on)
    refine_at (&nurbs, bt_affine_apply (&mirror, point));
  bt_curve_restate (bt_editor_edit_curve (editor), nurbs, !bt_curve_nodes_are_controls (curve));
  bt_editor_select_only (editor,
                         (BtNodeIndex) { bt_editor_selection (editor)->curve,
                                         bt_curve_nearest_node (bt_editor_curve (editor), point) });
  return true;
}

char *
bt_editor_knots_text (BtEditor *editor)
{
  const BtNurbs *nurbs =
      bt_editor_editable_curve (editor) ? bt_editor_outline (editor)->solution->nurbs : NULL;

  if (!nurbs)
    return NULL;

  GString *text = g_string_new (NULL);

  for (int i = 0; i < bt_nurbs_knot_count (nurbs); i++)
    g_string_append_printf (text, "%s%s", i > 0 ? " " : "", bt_number_exact (nurbs->knots[i]).text);
  return g_string_free (text, FALSE);
}

/* Spaces part the numbers if there are any, so that a comma can be a decimal mark. */
static GArray *
parse_numbers (const char *text, char **problem)
{
  g_autofree char *trimmed = g_strstrip (g_strdup (text));
  g_auto (GStrv) words =
      g_regex_split_simple (strpbrk (trimmed, " ;\t\n") ? ",?[\\s;]+" : ",", trimmed, 0, 0);
  g_autoptr (GArray) numbers = g_array_new (FALSE, FALSE, sizeof (double));

  for (int i = 0; words[i]; i++) {
    double number = 0;

    if (!bt_number_parse (words[i], &number)) {
      *problem = g_strdup_printf (_ ("“%s” is not a number. Type one such as 1.5."), words[i]);
      return NULL;
    }
    g_array_append_val (numbers, number);
  }
  return g_steal_pointer (&numbers);
}

static char *
knot_problem (const BtCurve *curve, BtUnit unit)
{
  g_autoptr (BtOutline) outline = bt_outline_new (curve, BT_QUALITY_DRAFT, NULL);

  for (guint i = 0; i < outline->solution->warnings->len; i++) {
    const BtWarning *warning = &g_array_index (outline->solution->warnings, BtWarning, i);

    if (warning->code == BT_WARN_BAD_KNOTS || warning->code == BT_WARN_KNOTS_MISS_CORNER)
      return bt_warning_message (warning, unit);
  }
  return NULL;
}

char *
bt_editor_set_knots_text (BtEditor *editor, const char *text)
{
  char *problem = NULL;
  g_autoptr (GArray) knots = parse_numbers (text, &problem);

  if (!knots)
    return problem;

  BtCurve *curve = bt_editor_edit_curve (editor);

  bt_curve_set_option (curve, "knots",
                       knots->len > 0
                           ? bt_variant_of_numbers ((const double *) knots->data, (int) knots->len)
                           : NULL);
  problem = knot_problem (curve, bt_editor_document (editor)->unit);
  if (problem)
    bt_editor_cancel (editor);
  else
    bt_editor_commit (editor);
  return problem;
}
