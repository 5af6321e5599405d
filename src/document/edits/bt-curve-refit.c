#include "edits/bt-curve-refit.h"

#include "fairing/bt-refit.h"

#include <glib/gi18n.h>

#define SHOWN_DIGITS 3

char *
bt_curve_refit (BtCurve *curve, double tolerance, BtUnit unit, BtProgress *progress)
{
  BtSolveInput input = bt_curve_input (curve);

  input.progress = progress;

  g_autoptr (BtSolution) solution = bt_solve (curve->algorithm, &input);
  double deviation = 0;
  g_autoptr (GArray) nodes = bt_refit (solution->path, tolerance, progress, &deviation);
  g_autofree char *reached = bt_length_for_display (deviation, unit, SHOWN_DIGITS);

  if (nodes->len == 0)
    return g_strdup (_ ("There is no curve to refit, seen from above. Add nodes first."));
  if (bt_curve_is_fair_or_taut (curve) && nodes->len >= curve->nodes->len)
    return g_strdup (_ ("No fewer nodes stay within this tolerance, so the curve is left as it is. "
                        "Try a looser one."));

  bt_curve_truncate (curve, 0);
  for (guint i = 0; i < nodes->len; i++)
    bt_curve_append (curve, g_array_index (nodes, BtNode, i));
  g_clear_pointer (&curve->options, g_variant_unref);
  curve->algorithm = &bt_conic_algorithm;
  curve->symmetry.on = false;

  if (deviation > tolerance)
    return g_strdup_printf (
        _ ("The refitted curve strays by %s, more than the tolerance. Refit with a looser one."),
        reached);
  return bt_path_is_2d (solution->path)
             ? NULL
             : g_strdup (
                   _ ("A conic spline is flat, so the curve was refitted as seen from above."));
}
