/* Other NURBS of the same shape. */

#include "geometry/bt-nurbs.h"

/* Scales a segment's weights by a geometric series, which keeps its shape, so that both ends have
 * weight 1 and can be shared with its neighbours. */
static BtSegment
with_unit_ends (BtSegment segment)
{
  double first = segment.controls[0].weight;
  double ratio = first / segment.controls[segment.degree].weight;

  for (int i = 0; i <= segment.degree; i++)
    segment.controls[i].weight *= pow (ratio, (double) i / segment.degree) / first;
  segment.controls[segment.degree].weight = 1;
  return segment;
}

BtNurbs *
bt_nurbs_from_path (const BtPath *path)
{
  int segments = bt_path_segment_count (path);
  bool closed = bt_path_is_closed (path);
  int degree = bt_path_degree (path);

  BtNurbs *nurbs = bt_nurbs_new (degree, segments * degree + (closed ? 0 : 1), closed);

  for (int i = 0; i < segments; i++) {
    BtSegment plain = with_unit_ends (bt_path_segment (path, i));
    BtSegment raised = bt_segment_elevated (&plain, degree);

    for (int j = 0; j <= degree && i * degree + j < nurbs->count; j++)
      nurbs->controls[i * degree + j] = raised.controls[j];
    for (int j = 1; j <= degree; j++)
      nurbs->knots[(i + 1) * degree + j] = i + 1;
  }
  if (closed)
    bt_nurbs_extend_knots (nurbs);
  else
    nurbs->knots[nurbs->count + degree] = segments;
  return nurbs;
}

BtNurbs *
bt_nurbs_join (BtNurbs *const *fragments, int count, bool closed)
{
  g_return_val_if_fail (count >= 1, NULL);

  int degree = fragments[0]->degree;
  int total = closed ? 0 : 1;

  for (int i = 0; i < count; i++)
    total += fragments[i]->count - 1;

  BtNurbs *joined = bt_nurbs_new (degree, total, closed);
  int first = 0;

  for (int i = 0; i < count; i++) {
    const BtNurbs *fragment = fragments[i];
    double scale = i > 0 ? joined->controls[first].weight / fragment->controls[0].weight : 1;

    g_assert (fragment->degree == degree && !fragment->periodic);
    for (int j = 0; j < fragment->count && first + j < total; j++)
      joined->controls[first + j] =
          (BtControlPoint) { fragment->controls[j].point, fragment->controls[j].weight * scale };
    for (int j = degree + 1; j < fragment->count + degree; j++)
      joined->knots[first + j] = i + fragment->knots[j];
    first += fragment->count - 1;
  }
  if (closed)
    bt_nurbs_extend_knots (joined);
  else
    joined->knots[total + degree] = count;
  return joined;
}

BtNurbs *
bt_nurbs_insert_knot (const BtNurbs *nurbs, double u)
{
  int p = nurbs->degree;
  int span = bt_nurbs_locate (nurbs, &u);
  BtNurbs *finer = bt_nurbs_new (p, nurbs->count + 1, nurbs->periodic);
  int first = nurbs->periodic ? span - p + 1 : 0;

  for (int i = 0; i < bt_nurbs_knot_count (finer); i++)
    finer->knots[i] = nurbs->knots[i <= span ? i : i - 1];
  finer->knots[span + 1] = u;
  if (finer->periodic)
    bt_nurbs_extend_knots (finer);

  /* Boehm's rule: `degree` new control points cut the corners of the span's polygon. */
  for (int i = first; i < first + finer->count; i++) {
    BtControlPoint control = *bt_nurbs_control (nurbs, i <= span ? i : i - 1);

    if (i > span - p && i <= span) {
      double share = (u - nurbs->knots[i]) / (nurbs->knots[i + p] - nurbs->knots[i]);
      BtControlPoint before = bt_to_homogeneous (*bt_nurbs_control (nurbs, i - 1), control.point);

      control = bt_from_homogeneous (
          bt_homogeneous_lerp (before, bt_to_homogeneous (control, control.point), share),
          control.point);
    }
    *bt_nurbs_edit_control (finer, i) = control;
  }
  return finer;
}

/* The blossom of a segment over [from, to] at its degree's worth of knots (Ramshaw, “Blossoming”).
 */
static BtControlPoint
blossom (BtSegment segment, double from, double to, const double *knots)
{
  BtVec origin = bt_segment_start (&segment);

  for (int i = 0; i <= segment.degree; i++)
    segment.controls[i] = bt_to_homogeneous (segment.controls[i], origin);
  for (int level = 0; level < segment.degree; level++)
    for (int i = 0; i < segment.degree - level; i++)
      segment.controls[i] = bt_homogeneous_lerp (segment.controls[i], segment.controls[i + 1],
                                                 (knots[level] - from) / (to - from));
  return bt_from_homogeneous (segment.controls[0], origin);
}

/* With each knot once more, and no control points yet. */
static BtNurbs *
with_repeated_knots (const BtNurbs *nurbs)
{
  int p = nurbs->degree;
  int spans = 0;

  for (int i = p; i <= bt_nurbs_last_span (nurbs); i++)
    spans += nurbs->knots[i + 1] > nurbs->knots[i];

  BtNurbs *high = bt_nurbs_new (p + 1, nurbs->count + spans, nurbs->periodic);
  int next = 0;

  while (next <= p + 1)
    high->knots[next++] = bt_nurbs_domain_start (nurbs);
  for (int i = p; i <= bt_nurbs_last_span (nurbs); i++)
    for (int times = nurbs->knots[i + 1] > nurbs->knots[i] ? 2 : 1; times > 0; times--)
      high->knots[next++] = nurbs->knots[i + 1];
  while (next < bt_nurbs_knot_count (high))
    high->knots[next++] = bt_nurbs_domain_end (nurbs);
  if (high->periodic)
    bt_nurbs_extend_knots (high);
  return high;
}

/* Each control point comes from the longest knot span that it bears on, which rounds least. */
BtNurbs *
bt_nurbs_elevated (const BtNurbs *nurbs)
{
  BtNurbs *high = with_repeated_knots (nurbs);
  g_autofree double *longest = g_new0 (double, high->count);

  for (int span = high->degree; span <= bt_nurbs_last_span (high); span++) {
    double from = high->knots[span];
    double to = high->knots[span + 1];

    if (!(to > from))
      continue;

    BtSegment low =
        bt_nurbs_segment (nurbs, bt_nurbs_locate (nurbs, (double[]) { (from + to) / 2 }));

    for (int i = span - high->degree; i <= span; i++) {
      if (to - from > longest[i % high->count]) {
        *bt_nurbs_edit_control (high, i) =
            blossom (bt_segment_elevated (&low, high->degree), from, to, &high->knots[i + 1]);
        longest[i % high->count] = to - from;
      }
    }
  }
  return high;
}

/* The same curve as an open one, with the control points that wrap round listed twice. */
static BtNurbs *
unrolled (const BtNurbs *nurbs)
{
  BtNurbs *open = bt_nurbs_new (nurbs->degree, bt_nurbs_last_span (nurbs) + 1, false);

  for (int i = 0; i < open->count; i++)
    open->controls[i] = *bt_nurbs_control (nurbs, i);
  memcpy (open->knots, nurbs->knots, bt_nurbs_knot_count (open) * sizeof (double));
  return open;
}

static int
multiplicity (const BtNurbs *nurbs, double u)
{
  int count = 0;

  for (int i = 1; i < bt_nurbs_knot_count (nurbs) - 1; i++)
    count += nurbs->knots[i] == u;
  return count;
}

BtNurbs *
bt_nurbs_clamped (const BtNurbs *nurbs)
{
  int p = nurbs->degree;
  double ends[] = { bt_nurbs_domain_start (nurbs), bt_nurbs_domain_end (nurbs) };
  g_autoptr (BtNurbs) open = unrolled (nurbs);

  for (int i = 0; i < 2; i++) {
    while (multiplicity (open, ends[i]) < p) {
      g_autoptr (BtNurbs) coarse = open;

      open = bt_nurbs_insert_knot (coarse, ends[i]);
    }
  }

  int first = bt_nurbs_locate (open, &ends[0]) - p;
  BtNurbs *clamped = bt_nurbs_new (p, bt_nurbs_locate (open, &ends[1]) - first + 1, false);

  memcpy (clamped->controls, open->controls + first, clamped->count * sizeof (BtControlPoint));
  for (int i = 0; i < bt_nurbs_knot_count (clamped); i++)
    clamped->knots[i] = CLAMP (open->knots[first + i], ends[0], ends[1]);
  if (nurbs->periodic)
    clamped->controls[clamped->count - 1].point = clamped->controls[0].point;
  return clamped;
}
