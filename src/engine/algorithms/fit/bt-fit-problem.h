/* What a rational fit is asked: the samples to pass near, and what it may change to get there.
 *
 * Throughout this folder, lengths are in the caller's unit, and a fitted curve's parameter runs
 * from 0 to 1. On a closed curve a parameter may lie outside that range, and wraps round. */
#pragma once

#include "algorithms/bt-run.h"

/* A residual below this share of the size is rounding. If it were smaller, the optimiser would
 * chase noise; if larger, data from an exact conic would not give that conic back. */
#define BT_FIT_EXACT 1e-14

/* A node as the fit sees it. */
typedef struct {
  BtVec point;
  int node;    /* its index among the curve's nodes */
  double u;    /* its parameter: the given one, or the first guess */
  bool slides; /* its parameter is optimised */
  bool anchor; /* the curve must touch it: a corner, or an open end with no given parameter */
} BtFitSample;

/* The corridor from one sample to the next; see bt-fit-corridor.h. */
typedef struct {
  BtVec handles[2];  /* the inner control points of the cubic that is its centre line */
  double half_width; /* how far from that line the curve may go at no cost */
} BtFitGap;

/* Which kinds of unknown may change. */
typedef struct {
  bool points;     /* the control points' positions */
  bool weights;    /* their weights */
  bool knots;      /* the simple knots inside the domain */
  bool parameters; /* those of the samples that slide */
} BtFitFreedom;

typedef struct {
  /* Set by the caller. */
  int degree;           /* 1 to BT_MAX_DEGREE */
  double tolerance;     /* the greatest distance allowed; 0 if the count of controls is given */
  BtFitFreedom freedom; /* the most that any stage of the search may change */
  bool draft;           /* asks for a quick, coarse fit to fewer samples */
  BtProgress *progress; /* or NULL */

  /* Set by bt_fit_problem_init(). */
  BtFitSample *samples; /* in order of rising parameter */
  int count;            /* of the samples */
  bool cyclic;          /* the curve is closed */
  int dimensions;       /* 2 if every z is 0, or else 3 */
  double size;          /* the diagonal of the box round the samples */
  double length;        /* of the polygon through them */

  /* Set by bt_fit_build_corridor(). */
  BtFitGap *gaps; /* bt_fit_gap_count() of them, each after the sample of its index */
} BtFitProblem;

/* Fills in the samples and their extent from a run of at least two nodes. `freedom` and `draft`
 * must be set already. Parameters that are not given are spaced as the chords to the power
 * `chord_power`. A given one that is out of order is ignored, with a warning in `solution`. */
void bt_fit_problem_init (BtFitProblem *problem, const BtRun *run, double chord_power,
                          BtSolution *solution);

/* Frees the samples and the gaps. */
void bt_fit_problem_clear (BtFitProblem *problem);

/* The point at `u` on the polygon through the samples, if these have the rising `parameters`. */
BtVec bt_fit_polygon_point (const BtFitProblem *problem, const double *parameters, double u);

/* How many pairs of neighbouring samples there are. */
static inline int
bt_fit_gap_count (const BtFitProblem *problem)
{
  return problem->cyclic ? problem->count : problem->count - 1;
}

/* u[i], where i may go one past the last sample of a closed curve. */
static inline double
bt_fit_parameter (const BtFitProblem *problem, const double *u, int i)
{
  return i < problem->count ? u[i] : u[0] + 1;
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (BtFitProblem, bt_fit_problem_clear)
