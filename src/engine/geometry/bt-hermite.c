/* Equal second derivatives at each inner point give a tridiagonal system for the first ones: de
 * Boor, “A Practical Guide to Splines”, chapter IV. */

#include "geometry/bt-hermite.h"

#include "numeric/bt-tridiagonal.h"

static double
step (const BtHermite *spline, int span)
{
  return spline->parameters[span + 1] - spline->parameters[span];
}

static BtVec
slope (const BtHermite *spline, int span)
{
  return bt_scale (bt_sub (spline->points[span + 1], spline->points[span]),
                   1 / step (spline, span));
}

/* Sets an end row's own and neighbouring coefficient, and returns its right-hand side. */
static BtVec
end_row (BtEnd end, BtVec chord_slope, double *own, double *neighbour)
{
  *own = end.kind == BT_END_NATURAL ? 2 : 1;
  *neighbour = end.kind == BT_END_GIVEN ? 0 : 1;
  return end.kind == BT_END_GIVEN ? end.derivative : bt_scale (chord_slope, *own + 1);
}

static BtVec
fill_row (const BtHermite *spline, BtTridiagonal *system, int i)
{
  if (!spline->cyclic && i == 0)
    return end_row (spline->start, slope (spline, 0), &system->diagonal[i], &system->above[i]);
  if (!spline->cyclic && i == spline->spans)
    return end_row (spline->end, slope (spline, i - 1), &system->diagonal[i], &system->below[i]);

  int before = bt_wrap (i - 1, spline->spans);
  double share = step (spline, before) / (step (spline, before) + step (spline, i));

  system->below[i] = 1 - share;
  system->diagonal[i] = 2;
  system->above[i] = share;
  return bt_scale (bt_lerp (slope (spline, before), slope (spline, i), share), 3);
}

BtVec *
bt_hermite_solve (const BtHermite *spline)
{
  g_return_val_if_fail (spline->spans >= 1, NULL);

  int size = spline->cyclic ? spline->spans : spline->spans + 1;
  g_auto (BtTridiagonal) system = bt_tridiagonal_make (size, spline->cyclic);
  BtVec *derivatives = g_new0 (BtVec, spline->spans + 1);

  for (int i = 0; i < size; i++)
    derivatives[i] = fill_row (spline, &system, i);

  for (int axis = 0; axis < 3; axis++) {
    for (int i = 0; i < size; i++)
      system.right[i] = bt_coordinate_of (derivatives[i], axis);

    /* Only a lone span with two parabolic ends is singular, and that is a line. */
    bool solved = bt_tridiagonal_solve (&system);

    for (int i = 0; i < size; i++)
      *bt_coordinate (&derivatives[i], axis) = solved ? system.x[i] : system.right[i] / 2;
  }
  if (spline->cyclic)
    derivatives[size] = derivatives[0];
  return derivatives;
}

BtSegment
bt_hermite_segment (const BtHermite *spline, const BtVec *derivatives, int span)
{
  g_assert (span >= 0 && span < spline->spans);

  double h = step (spline, span);

  return bt_segment_hermite (spline->points[span], bt_scale (derivatives[span], h),
                             spline->points[span + 1], bt_scale (derivatives[span + 1], h));
}
