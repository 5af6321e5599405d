/* The normal equations JᵀJ x = -Jᵀr of one Gauss–Newton step of a fit, built up row by row.
 *
 * Each control point has a block of unknowns: its coordinates, the logarithm of its weight, which
 * keeps that positive, and the knot nearest to it. A sample touches only a few neighbouring blocks,
 * so the matrix is banded. */
#pragma once

#include "algorithms/fit/bt-fit-problem.h"
#include "geometry/bt-nurbs.h"
#include "numeric/bt-band.h"

typedef struct {
  const BtFitProblem *problem;
  BtFitFreedom freedom; /* what this step may change */
  int controls;         /* how many control points there are */
  int block;            /* unknowns for each of them */
  int size;             /* unknowns in all, and the length of each array */
  bool *fixed;          /* the unknown must not change */
  BtBandMatrix *normal; /* JᵀJ; owned, and NULL until the optimiser makes it */
  double *gradient;     /* Jᵀr */
  double *scale;        /* how far each unknown moves the curve, squared: the measure for damping */
} BtFitSystem;

/* An empty system for curves with the knots' multiplicities and the count of `curve`. If the points
 * are free, it also moves the control points of `curve` that must touch an anchor onto it.
 * `problem` must outlive it. Clear it with bt_fit_system_clear(). */
BtFitSystem bt_fit_system_make (const BtFitProblem *problem, BtFitFreedom freedom, BtNurbs *curve);

/* Frees the matrix and the arrays. */
void bt_fit_system_clear (BtFitSystem *s);

/* Adds a residual and its row of J: the `count` derivatives `values`, by the unknowns `indices`. It
 * sets to 0 the values of fixed unknowns. `normal` must exist. */
void bt_fit_system_add_row (BtFitSystem *s, const int *indices, double *values, int count,
                            double residual);

/* The unknown for one coordinate of a control point, whose index wraps round. */
static inline int
bt_fit_point_index (const BtFitSystem *s, int control, int axis)
{
  return bt_wrap (control, s->controls) * s->block + axis;
}

/* The unknown for a control point's weight. The weights must be free. */
static inline int
bt_fit_weight_index (const BtFitSystem *s, int control)
{
  return bt_fit_point_index (s, control, s->problem->dimensions);
}

/* The unknown for an inner knot. The knots must be free. */
static inline int
bt_fit_knot_index (const BtFitSystem *s, int knot)
{
  return bt_fit_point_index (s, knot - (s->problem->degree + 1) / 2, s->block - 1);
}

/* Whether a knot is other than those that clamp an open curve's ends. */
static inline bool
bt_fit_is_inner_knot (const BtNurbs *curve, int knot)
{
  return curve->periodic || (knot > curve->degree && knot < curve->count);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (BtFitSystem, bt_fit_system_clear)
