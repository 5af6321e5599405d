#include "commands/bt-nurbs-edits.h"

#include "bt-number.h"
#include "edits/bt-curve-nurbs.h"
#include "solved/bt-warning.h"

#include <glib/gi18n.h>

void
bt_edit_convert_to_bspline (BtEditor *editor)
{
  const BtOutline *outline = bt_editor_outline (editor);

  if (outline->solution->is_draft || outline->measures->count == 0) {
    bt_editor_show_message (editor,
                            _ ("The curve is not finished yet. Add nodes, or wait for its fit."));
    return;
  }

  const BtNurbs *exact = bt_solution_exact_nurbs (outline->solution);
  g_autoptr (BtNurbs) nurbs = exact ? bt_nurbs_copy (exact) : bt_nurbs_from_path (outline->path);

  bt_curve_set_nurbs (bt_editor_edit_curve (editor), nurbs);
  bt_editor_select_nothing (editor);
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
