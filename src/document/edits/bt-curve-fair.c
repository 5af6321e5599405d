#include "edits/bt-curve-fair.h"

#include "edits/bt-symmetry.h"
#include "fairing/bt-contour.h"
#include "fairing/bt-fair.h"
#include "measure/bt-nearest.h"
#include "model/bt-curve-options.h"

#include <glib/gi18n.h>

#define SHOWN_DIGITS 3

/* A shape is only sampled, so its points must stay within this share of the tolerance. */
#define SAFETY 0.97

/* Mirroring one half changes the curve a little. If that breaks the tolerance, it is faired again
 * with this share of it. */
#define TIGHTENING 0.75
#define MAX_ATTEMPTS 3

/* What the result is to stay near. */
typedef struct {
  const BtCurve *curve;
  GArray *points; /* of BtNode; those that are the curve's own have their ids */
  bool *held;
  bool is_shape, is_stretch;
} Target;

static void
target_clear (Target *target)
{
  g_array_unref (target->points);
  g_free (target->held);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Target, target_clear)

static int
nearest_point (const GArray *points, BtVec to)
{
  int nearest = 0;

  for (int i = 1; i < (int) points->len; i++)
    if (bt_distance (g_array_index (points, BtNode, i).point, to) <
        bt_distance (g_array_index (points, BtNode, nearest).point, to))
      nearest = i;
  return nearest;
}

/* Kinks within the tolerance count as noise, but a corner that the designer marked does not. */
static void
keep_marked_corners (const BtCurve *curve, GArray *points)
{
  for (int i = 0; i < bt_curve_node_count (curve); i++) {
    const BtNode *node = bt_curve_node (curve, i);

    if (bt_curve_has_inner_corner_at (curve, i) && node->fillet == 0)
      g_array_index (points, BtNode, nearest_point (points, node->point)).corner = true;
  }
}

static GArray *
points_along (const BtCurve *curve, const BtFairing *fairing)
{
  BtSolveInput input = bt_curve_input (curve);

  input.progress = fairing->progress;

  g_autoptr (BtSolution) solution = bt_solve (curve->algorithm, &input);
  g_autoptr (BtPath) flat = bt_path_top_view (solution->path);

  if (bt_path_segment_count (flat) == 0)
    return g_array_new (FALSE, FALSE, sizeof (BtNode));

  GArray *points = bt_contour_of_path (flat, fairing->tolerance);

  if (!bt_curve_nodes_are_controls (curve))
    keep_marked_corners (curve, points);
  return points;
}

/* The two halves meet at the points on the axis, or on either side of it. */
static void
hold_axis (Target *target)
{
  const BtNode *points = (const BtNode *) target->points->data;
  int count = (int) target->points->len;

  for (int i = 0; i + !target->curve->closed < count; i++) {
    double here = bt_axis_distance (target->curve->symmetry, points[i].point);
    double next = bt_axis_distance (target->curve->symmetry, points[(i + 1) % count].point);

    if (here * next <= 0)
      target->held[fabs (here) <= fabs (next) ? i : (i + 1) % count] = true;
  }
}

static Target
target_of (const BtCurve *curve, const BtFairing *fairing)
{
  Target target = { curve,
                    .is_shape = fairing->follows_shape || bt_curve_nodes_are_controls (curve) };

  target.is_stretch =
      fairing->chosen && !target.is_shape && curve->algorithm == &bt_conic_algorithm;
  target.points = target.is_shape ? points_along (curve, fairing) : g_array_copy (curve->nodes);
  target.held = g_new0 (bool, target.points->len + 1);
  for (guint i = 0; target.is_stretch && i < target.points->len; i++)
    target.held[i] = !fairing->chosen[i];
  if (curve->symmetry.on)
    hold_axis (&target);
  return target;
}

static BtCurve *
curve_with (const Target *target, const GArray *nodes)
{
  BtCurve *curve = bt_curve_copy_settings (target->curve);
  int original = 0;

  curve->algorithm = &bt_conic_algorithm;
  if (!target->is_stretch)
    g_clear_pointer (&curve->options, g_variant_unref);
  for (guint i = 0; i < nodes->len; i++) {
    const BtNode *node = &g_array_index (nodes, BtNode, i);

    if (node->id == 0) {
      bt_curve_append (curve, *node);
      continue;
    }
    original = bt_curve_find_node (target->curve, node->id, original);
    bt_curve_append_from (curve, target->curve, original);
    bt_curve_edit_node (curve, (int) i)->point.z = 0;
  }
  return curve;
}

/* A node of the stretch, so that its side is the one that is mirrored. */
static int
leader_of (const Target *target, const GArray *nodes)
{
  for (guint i = 0; target->is_stretch && i < nodes->len; i++)
    if (g_array_index (nodes, BtNode, i).id == 0)
      return (int) i;
  return BT_NO_NODE;
}

/* Takes over the curve. */
static BtFaired
measured_against (BtCurve *curve, const Target *target)
{
  g_autoptr (BtCurve) sharp = bt_curve_copy (curve);
  BtFaired faired = { curve, 0, g_array_new (FALSE, FALSE, sizeof (double)) };

  for (int i = 0; i < bt_curve_node_count (sharp); i++)
    bt_curve_edit_node (sharp, i)->fillet = 0;

  BtSolveInput input = bt_curve_input (sharp);
  g_autoptr (BtSolution) solution = bt_solve (sharp->algorithm, &input);
  g_autoptr (BtPathIndex) index = bt_path_index_new (solution->path);

  for (guint i = 0; i < target->points->len; i++) {
    BtVec point = bt_drop_z (g_array_index (target->points, BtNode, i).point);
    double distance = bt_foot_signed_distance (
        solution->path, bt_path_index_nearest (index, point, INFINITY), point);

    g_array_append_val (faired.deviations, distance);
    faired.deviation = fmax (faired.deviation, fabs (distance));
  }
  return faired;
}

static BtFaired
fair_once (const Target *target, double tolerance, BtProgress *progress)
{
  const BtCurve *original = target->curve;
  g_autoptr (GArray) nodes = bt_fair (&(BtFairInput){
      (const BtNode *) target->points->data, (int) target->points->len, original->closed, tolerance,
      !target->is_shape, target->held, target->is_stretch ? original->options : NULL, progress });

  if (nodes->len == 0)
    return (BtFaired){ .note = g_strdup (
                           _ ("There is no curve to fair, seen from above. Add nodes first.")) };

  BtCurve *curve = curve_with (target, nodes);

  if (original->symmetry.on)
    bt_symmetry_impose (curve, original->symmetry, leader_of (target, nodes), tolerance);
  return measured_against (curve, target);
}

/* Why the result is not to be offered; or NULL. */
static char *
objection_to (const BtFaired *faired, const BtCurve *original, const BtFairing *fairing)
{
  g_autofree char *reached = bt_length_for_display (faired->deviation, fairing->unit, SHOWN_DIGITS);

  if (bt_curve_is_fair_or_taut (original) &&
      bt_curve_node_count (faired->curve) >= bt_curve_node_count (original))
    return g_strdup (_ ("No fewer nodes stay within this tolerance, so the curve is left as it is. "
                        "Try a looser one."));
  if (faired->deviation > fairing->tolerance)
    return g_strdup_printf (_ ("A fair curve would stray by %s, so the curve is left as it is. Try "
                               "a looser tolerance."),
                            reached);
  return NULL;
}

BtFaired
bt_curve_fair (const BtCurve *curve, const BtFairing *fairing)
{
  g_return_val_if_fail (curve != NULL && fairing != NULL && fairing->tolerance > 0,
                        (BtFaired){ 0 });

  g_auto (Target) target = target_of (curve, fairing);
  double tolerance = fairing->tolerance * (target.is_shape ? SAFETY : 1);
  BtFaired faired = fair_once (&target, tolerance, fairing->progress);

  for (int i = 1; i < MAX_ATTEMPTS && curve->symmetry.on && faired.deviation > tolerance; i++) {
    bt_faired_clear (&faired);
    faired = fair_once (&target, tolerance * pow (TIGHTENING, i), fairing->progress);
  }
  if (faired.curve)
    faired.note = objection_to (&faired, curve, fairing);
  if (faired.note)
    g_clear_pointer (&faired.curve, bt_curve_unref);
  else if (bt_curve_has_height (curve))
    faired.note =
        g_strdup (_ ("A conic spline is flat, so the curve was faired as seen from above."));
  return faired;
}

void
bt_faired_clear (BtFaired *faired)
{
  g_clear_pointer (&faired->curve, bt_curve_unref);
  g_clear_pointer (&faired->deviations, g_array_unref);
  g_clear_pointer (&faired->note, g_free);
}
