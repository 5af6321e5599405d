/* The normal equations of one step of a fit.
 *
 * Each control point has a block of unknowns: its coordinates, the logarithm of its weight, and
 * the knot nearest to it. A sample touches only a few neighbouring blocks. */
#pragma once

#include "algorithms/fit/bt-fit.h"
#include "numeric/bt-linear.h"

/* A miss below this share of the size is rounding. */
#define BT_FIT_EXACT 1e-14

typedef struct {
  const BtFitProblem *problem;
  BtFitFreedom freedom;
  int controls;
  int block; /* unknowns for each control point */
  int size;
  bool *fixed;
  BtBandMatrix *normal;
  double *gradient;
  double *scale; /* how far each unknown moves the curve, squared: the measure for damping */
} BtFitSystem;

/* Also puts the control points that must touch a corner or an end onto it. */
BtFitSystem bt_fit_system_make (const BtFitProblem *problem, BtFitFreedom freedom, BtNurbs *curve);
void bt_fit_system_clear (BtFitSystem *s);

/* Clears the values of fixed unknowns. */
void bt_fit_system_add_row (BtFitSystem *s, const int *indices, double *values, int count,
                            double residual);

/* bt-fit-misses.c */

void bt_fit_add_residual_rows (BtFitSystem *s, const BtFitState *state);

/* bt-fit-fairing.c */

/* Returns their cost. */
double bt_fit_add_fairing_rows (BtFitSystem *s, const BtFitState *state);

/* The cost of the same rows after a step. */
double bt_fit_fairing_cost (BtFitSystem *s, const BtFitState *from, const BtNurbs *trial);

static inline int
bt_fit_point_index (const BtFitSystem *s, int control, int axis)
{
  return bt_wrap (control, s->controls) * s->block + axis;
}

static inline int
bt_fit_weight_index (const BtFitSystem *s, int control)
{
  return bt_fit_point_index (s, control, s->problem->dimensions);
}

static inline int
bt_fit_knot_index (const BtFitSystem *s, int knot)
{
  return bt_fit_point_index (s, knot - (s->problem->degree + 1) / 2, s->block - 1);
}

static inline bool
bt_fit_is_inner_knot (const BtNurbs *curve, int knot)
{
  return curve->periodic || (knot > curve->degree && knot < curve->count);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (BtFitSystem, bt_fit_system_clear)
