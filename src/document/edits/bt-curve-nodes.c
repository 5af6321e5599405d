/* Adding and removing nodes, and a knot with each where the knots are given. */

#include "edits/bt-curve-nodes.h"
#include "edits/bt-curve-nurbs.h"

/* Stores knots that were edited, if they still make a curve; failing that, the default takes over.
 */
static void
store_knots (BtCurve *curve, const GArray *knots)
{
  bt_options_set (&curve->options, "knots",
                  bt_variant_of_numbers ((const double *) knots->data, (int) knots->len));

  g_autoptr (BtNurbs) check = bt_curve_given_nurbs (curve);

  if (!check)
    bt_options_set (&curve->options, "knots", NULL);
}

static GArray *
knots_of (const BtNurbs *nurbs)
{
  return g_array_append_vals (g_array_new (FALSE, FALSE, sizeof (double)), nurbs->knots,
                              bt_nurbs_knot_count (nurbs));
}

/* Cuts a periodic vector down to the one period that starts at knot 1. Control point i leans on
 * knots i + 1 onward, so in that period knots and control points can be added and removed alike. */
static void
store_periodic_knots (BtCurve *curve, const GArray *knots, int degree, double period)
{
  int count = bt_curve_node_count (curve);
  g_autoptr (GArray) whole = g_array_new (FALSE, FALSE, sizeof (double));

  for (int i = degree - 1; i < degree + count && count > 0; i++) {
    double knot =
        g_array_index (knots, double, 1 + i % count) + floor ((double) i / count) * period;

    g_array_append_val (whole, knot);
  }
  store_knots (curve, whole);
}

static void
store_edited_knots (BtCurve *curve, const BtNurbs *before, const GArray *knots)
{
  if (before->periodic)
    store_periodic_knots (curve, knots, before->degree,
                          bt_nurbs_domain_end (before) - bt_nurbs_domain_start (before));
  else
    store_knots (curve, knots);
}

/* A new knot goes into the nearest span that is not empty, which keeps the corners where they are.
 */
static void
insert_knot_for (GArray *knots, const BtNurbs *before, int index)
{
  const double *old = before->knots;
  int low = before->periodic ? 1 : before->degree;
  int high = before->periodic ? before->count : before->count - 1;
  int best = -1;

  for (int span = low; span <= high; span++)
    if (old[span + 1] > old[span] &&
        (best < 0 || ABS (2 * (span - index) + 1 - before->degree) <
                         ABS (2 * (best - index) + 1 - before->degree)))
      best = span;

  double knot = (old[best] + old[best + 1]) / 2;

  g_array_insert_val (knots, best + 1, knot);
}

void
bt_curve_insert_node (BtCurve *curve, int index, BtNode node)
{
  g_autoptr (BtNurbs) before = bt_curve_given_nurbs (curve);

  /* Both parts of a span keep its shape. */
  if (index > 0 && (index < bt_curve_node_count (curve) || curve->closed))
    node.span = bt_curve_span (curve, index - 1);
  bt_curve_add_at (curve, index, node);
  if (!before)
    return;

  g_autoptr (GArray) knots = knots_of (before);

  insert_knot_for (knots, before, index);
  store_edited_knots (curve, before, knots);
}

/* Of the knots that a control point leans on, the one that no corner nearby needs. */
static int
spare_knot (const BtCurve *curve, const BtNurbs *before, const bool *removed, const bool *taken,
            int index)
{
  int p = before->degree;

  for (int step = 0; step < 2 * p + 2; step++) {
    int knot = index + (p + 1) / 2 + (step % 2 ? -(step + 1) / 2 : step / 2);
    bool needed = !before->periodic && (knot <= p || knot >= before->count);

    for (int other = knot - p; other < knot && !needed; other++) {
      int node = bt_wrap (other, before->count);

      needed = bt_curve_node (curve, node)->corner && !removed[node];
    }
    knot = before->periodic ? 1 + bt_wrap (knot - 1, before->count) : knot;
    if (!needed && !taken[knot])
      return knot;
  }
  return -1;
}

static GArray *
knots_without (const BtCurve *curve, const BtNurbs *before, const bool *removed)
{
  int count = bt_nurbs_knot_count (before);
  g_autofree bool *taken = g_new0 (bool, count);
  GArray *knots = g_array_new (FALSE, FALSE, sizeof (double));

  for (int i = 0; i < before->count; i++) {
    int knot = removed[i] ? spare_knot (curve, before, removed, taken, i) : 0;

    if (knot < 0)
      return knots;
    taken[knot] = removed[i];
  }
  for (int i = 0; i < count; i++)
    if (!taken[i])
      g_array_append_val (knots, before->knots[i]);
  return knots;
}

static bool
same_shape (BtSpanShape a, BtSpanShape b)
{
  return a.straight == b.straight && a.arc == b.arc && a.curvature == b.curvature &&
         a.fullness == b.fullness;
}

/* Spans that merge keep a shape only if all of them had it. Two parabolas may be one, but two other
 * conics of one fullness are not one of that fullness. */
static void
merge_spans (BtCurve *curve, const bool *removed)
{
  int count = bt_curve_node_count (curve);

  for (int i = (curve->closed ? 2 * count : count) - 1; i > 0; i--) {
    BtSpanShape *merged = &bt_curve_edit_node (curve, bt_wrap (i - 1, count))->span;

    if (removed[bt_wrap (i, count)] && (!same_shape (*merged, bt_curve_span (curve, i)) ||
                                        (merged->fullness > 0 && merged->fullness != BT_PARABOLA)))
      *merged = (BtSpanShape) { 0 };
  }
}

void
bt_curve_remove_nodes (BtCurve *curve, const bool *removed)
{
  g_autoptr (BtNurbs) before = bt_curve_given_nurbs (curve);
  g_autoptr (GArray) knots = before ? knots_without (curve, before, removed) : NULL;
  g_autofree int *kept = g_new (int, bt_curve_node_count (curve));
  int count = 0;

  merge_spans (curve, removed);

  for (int i = 0; i < bt_curve_node_count (curve); i++)
    if (!removed[i])
      kept[count++] = i;
  bt_curve_rearrange (curve, kept, count);

  if (before && knots->len > 0)
    store_edited_knots (curve, before, knots);
  else if (before)
    bt_curve_drop_lists (curve);
}
