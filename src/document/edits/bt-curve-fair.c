#include "edits/bt-curve-fair.h"

#include "edits/bt-fair-target.h"
#include "edits/bt-symmetry.h"

#include <glib/gi18n.h>

#define SHOWN_DIGITS 3

/* A shape is only sampled, so its points must stay within this share of the tolerance. */
#define SAFETY 0.97

/* Mirroring one half changes the curve a little, and so may what lies between two samples. If that
 * breaks the tolerance, it is faired again with this share of it. */
#define TIGHTENING 0.75
#define MAX_ATTEMPTS 5

/* With no nodes yet. A shape is best followed by the method that drew it, and a stretch must leave
 * the rest as it is. Among noisy points the fair method finds more corners, and ripples less. */
static BtCurve *
result_like (const BtFairTarget *target)
{
  BtCurve *curve = bt_curve_copy_settings (target->curve);

  if (!target->is_stretch && !(target->follows_shape && bt_curve_is_fair_or_taut (curve)))
    g_clear_pointer (&curve->options, g_variant_unref);
  curve->algorithm = &bt_conic_algorithm;
  if (!target->is_stretch && !target->follows_shape)
    bt_curve_set_option (curve, "method", g_variant_new_string ("fair"));
  return curve;
}

static void
append_nodes (BtCurve *curve, const BtCurve *original, const GArray *nodes)
{
  for (int i = 0; i < (int) nodes->len; i++) {
    BtNode node = g_array_index (nodes, BtNode, i);
    int index = (int) node.id - 1;

    if (index >= 0) {
      node.fillet = bt_curve_node (original, index)->fillet;
      node.ease = bt_curve_node (original, index)->ease;
    }
    bt_curve_append (curve, node);
    if (index >= 0)
      bt_curve_set_node_unknown (curve, i, bt_curve_node_unknown (original, index));
  }
}

/* A node of the stretch, so that its side is the one that is mirrored. */
static int
leader_of (const BtFairTarget *target, const GArray *nodes)
{
  for (guint i = 0; target->is_stretch && i < nodes->len; i++)
    if (g_array_index (nodes, BtNode, i).id == 0)
      return (int) i;
  return BT_NO_NODE;
}

/* Returns whether the target has gained points, which the result missed. */
static bool
fair_once (BtFairTarget *target, double tolerance, BtProgress *progress, BtFaired *faired)
{
  const BtCurve *original = target->curve;
  g_autoptr (BtCurve) curve = result_like (target);
  g_autoptr (GArray) nodes =
      bt_fair (&(BtFairInput) { (const BtNode *) target->points->data, (int) target->points->len,
                                original->closed, tolerance, !target->follows_shape, target->held,
                                curve->options, progress, .may_shape = target->may_shape });

  bt_faired_clear (faired);
  if (nodes->len == 0) {
    faired->note = g_strdup (_ ("There is no curve to fair, seen from above. Add nodes first."));
    return false;
  }
  append_nodes (curve, original, nodes);
  if (original->symmetry.on)
    bt_symmetry_impose (curve, original->symmetry, leader_of (target, nodes), tolerance);
  faired->curve = g_steal_pointer (&curve);
  return bt_fair_target_measure (target, nodes, faired);
}

static bool
saves_no_node (const BtCurve *faired, const BtCurve *original)
{
  return bt_curve_is_fair_or_taut (original) &&
         bt_curve_node_count (faired) >= bt_curve_node_count (original);
}

static BtFaired
fair_within (BtFairTarget *target, BtProgress *progress)
{
  double tolerance = target->tolerance * (target->follows_shape ? SAFETY : 1);
  bool is_mirrored = target->curve->symmetry.on;
  BtFaired faired = { 0 };

  for (int i = 0; i < MAX_ATTEMPTS && !bt_progress_is_cancelled (progress); i++) {
    bool has_new_points = fair_once (target, tolerance, progress, &faired);

    if (faired.deviation <= target->tolerance && !faired.adds_peak)
      break;
    if (faired.adds_peak && target->may_shape) {
      target->may_shape = false;
      continue;
    }
    if (saves_no_node (faired.curve, target->curve) ||
        !(has_new_points || is_mirrored || target->follows_shape))
      break;
    if (is_mirrored || !has_new_points)
      tolerance *= TIGHTENING;
  }
  return faired;
}

/* Why the result is not to be offered; or NULL. */
static char *
objection_to (const BtFaired *faired, const BtCurve *original, const BtFairing *fairing)
{
  g_autofree char *reached = bt_length_for_display (faired->deviation, fairing->unit, SHOWN_DIGITS);

  if (saves_no_node (faired->curve, original))
    return g_strdup (_ ("No fewer nodes stay within this tolerance, so the curve is left as it is. "
                        "Try a looser one."));
  if (!(faired->deviation <= fairing->tolerance))
    return g_strdup_printf (_ ("A fair curve would stray by %s, so the curve is left as it is. Try "
                               "a looser tolerance."),
                            reached);
  if (faired->adds_peak)
    return g_strdup (_ ("Fewer nodes would add a peak to the comb, so the curve is left as it is. "
                        "Try another tolerance."));
  return NULL;
}

/* What the result lacks; or NULL. */
static const char *
loss_of (const BtFairTarget *target)
{
  if (bt_curve_has_height (target->curve))
    return _ ("A conic spline is flat, so the curve was faired as seen from above.");
  return target->drops_own_keys ? _ ("Most nodes have keys of your own, and those go with the "
                                     "nodes that are replaced.")
                                : NULL;
}

BtFaired
bt_curve_fair (const BtCurve *curve, const BtFairing *fairing)
{
  g_return_val_if_fail (curve != NULL && fairing != NULL && fairing->tolerance > 0,
                        (BtFaired) { 0 });

  g_auto (BtFairTarget) target = bt_fair_target_of (curve, fairing);
  BtFaired faired = fair_within (&target, fairing->progress);

  if (faired.curve)
    faired.note = objection_to (&faired, curve, fairing);
  if (faired.note)
    g_clear_pointer (&faired.curve, bt_curve_unref);
  else
    faired.note = g_strdup (loss_of (&target));
  return faired;
}

void
bt_faired_clear (BtFaired *faired)
{
  g_clear_pointer (&faired->curve, bt_curve_unref);
  g_clear_pointer (&faired->deviations, g_array_unref);
  g_free (faired->note);
  *faired = (BtFaired) { 0 };
}
