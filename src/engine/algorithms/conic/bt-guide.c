/* With m = (α + β) / 2 and d = (α - β) / 2, a span of chord L is given the end curvatures
 *
 *   κ₀ = (2 sin m + 6d) / L  and  κ₁ = (2 sin m - 6d) / L.
 *
 * For small angles those are a clothoid's, and for d = 0 exactly a circle's; the blend is
 * Batten's own. They are the derivatives by α and β of (6d² - 4 cos m) / L, so the jumps in
 * curvature at the vertices are the gradient of the sum of those energies. That is convex, and
 * Newton's method finds the one set of tangents without jumps. Each step is a tridiagonal
 * system. */

#include "algorithms/conic/bt-guide.h"

#include "numeric/bt-tridiagonal.h"

/* In radians: beyond this m the sine is continued by its tangent line. It must be under π/2 to
 * keep the energy convex; the smaller it is, the narrower the arcs that come out exact. */
#define MAX_SINE_ANGLE 1.45
/* In radians: once the tangents are found, curvatures follow the true sine up to this m, and
 * then stay level. Nearer π, a wide span's curvature would fall to zero and the span balloon;
 * smaller, arcs of over half a turn would be too tight. */
#define MAX_FINAL_SINE_ANGLE 2.2
/* The most curvature, times the chord, that a pin at an open end may ask of the tangents; the
 * segment's own end makes up the rest. More would curl the span, and less crowd its bend into
 * the end. */
#define MAX_END_CURVATURE 4
/* Bounds the time on tangled nodes; fewer steps would leave those less fair. */
#define MAX_STEPS 30
/* In radians: longer Newton steps can overshoot, and shorter ones take more iterations. */
#define MAX_STEP_ANGLE 1.0
/* In radians: the error after a step is of the order of its square, so this one leaves only
 * rounding. A larger limit saves a step, and leaves circles inexact. */
#define LAST_STEP_ANGLE 1e-7

typedef struct {
  double start, end; /* curvatures */
  double own, other; /* their derivatives by the angle at the same end, and at the other */
  double asymmetry;  /* d */
} EndCurvatures;

/* The unknown at each vertex is the α of its `chord`. */
static inline EndCurvatures
end_curvatures (const BtChain *chain, const double *alphas, int span, double max_angle)
{
  int next = bt_wrap (span + 1, chain->count);
  double alpha = alphas[span];
  double beta = chain->vertices[next].turn - alphas[next];
  double m = (alpha + beta) / 2;
  double d = (alpha - beta) / 2;
  double clamped = CLAMP (m, -max_angle, max_angle);
  double cosine = cos (clamped);
  double sine = sin (clamped) + MAX (cosine, 0) * (m - clamped);
  double inverse = 1 / chain->vertices[span].length;

  return (EndCurvatures) { (2 * sine + 6 * d) * inverse, (2 * sine - 6 * d) * inverse,
                           (cosine + 3) * inverse, (cosine - 3) * inverse, d };
}

static void
set_row (BtTridiagonal *system, int i, double neighbour, double diagonal, double right)
{
  system->below[i] = neighbour;
  system->diagonal[i] = diagonal;
  system->above[i] = neighbour;
  system->right[i] = right;
}

/* A free end continues its span as a circle; a pinned curvature is aimed for instead. */
static void
set_end_row (const BtChain *chain, const double *alphas, BtTridiagonal *system, int i)
{
  const BtVertex *vertex = &chain->vertices[i];
  EndCurvatures ends = end_curvatures (chain, alphas, i == 0 ? 0 : i - 1, MAX_SINE_ANGLE);
  double limit = MAX_END_CURVATURE / vertex->length;
  double wanted = CLAMP (vertex->pose.curvature, -limit, limit);

  if (!vertex->curvature_pinned)
    set_row (system, i, 0.5, 0.5, ends.asymmetry);
  else
    set_row (system, i, -ends.other, ends.own, i == 0 ? ends.start - wanted : wanted - ends.end);
}

static void
fill_system (const BtChain *chain, const double *alphas, BtTridiagonal *system)
{
  bt_tridiagonal_zero (system);
  for (int i = 0; i < chain->spans; i++) {
    int next = bt_wrap (i + 1, chain->count);
    EndCurvatures ends = end_curvatures (chain, alphas, i, MAX_SINE_ANGLE);

    system->right[i] += ends.start;
    system->right[next] -= ends.end;
    system->diagonal[i] += ends.own;
    system->diagonal[next] += ends.own;
    system->above[i] = -ends.other;
    system->below[next] = -ends.other;
  }
  for (int i = 0; i < chain->count; i++) {
    if (chain->vertices[i].tangent_pinned)
      set_row (system, i, 0, 1, 0);
    else if (bt_chain_is_end (chain, i))
      set_end_row (chain, alphas, system, i);
  }
}

static bool
solve_tangents (const BtChain *chain, double *alphas)
{
  g_auto (BtTridiagonal) system = bt_tridiagonal_make (chain->count, chain->cyclic);

  for (int step = 0; step < MAX_STEPS; step++) {
    double largest = 0;

    fill_system (chain, alphas, &system);
    if (!bt_tridiagonal_solve (&system))
      break;
    for (int i = 0; i < chain->count; i++)
      largest = MAX (largest, fabs (system.x[i]));

    double share = largest > MAX_STEP_ANGLE ? MAX_STEP_ANGLE / largest : 1;

    for (int i = 0; i < chain->count; i++)
      alphas[i] -= share * system.x[i];
    if (largest < LAST_STEP_ANGLE)
      return true;
  }
  return false;
}

/* Shares the turn between the two spans in proportion to their chords, as a circle nearly does. */
static double
first_guess (const BtChain *chain, int i)
{
  const BtVertex *vertex = &chain->vertices[i];

  if (vertex->tangent_pinned)
    return bt_vertex_alpha (vertex);
  return vertex->turn * vertex->length / (vertex->length + bt_chain_vertex (chain, i - 1)->length);
}

/* The two sides differ only at a pinned tangent, where the shorter span is the harder to bend. */
static double
shared_curvature (const BtChain *chain, int i, double arriving, double leaving)
{
  double before = bt_chain_vertex (chain, i - 1)->length;

  if (bt_chain_is_end (chain, i))
    return i == 0 ? leaving : arriving;
  return bt_mix (arriving, leaving, before / (before + chain->vertices[i].length));
}

bool
bt_guide_set_poses (BtChain *chain)
{
  g_autofree double *alphas = g_new0 (double, chain->count);

  for (int i = 0; i < chain->count; i++)
    alphas[i] = first_guess (chain, i);

  bool has_converged = solve_tangents (chain, alphas);
  double arriving = end_curvatures (chain, alphas, chain->spans - 1, MAX_FINAL_SINE_ANGLE).end;

  for (int i = 0; i < chain->count; i++) {
    BtVertex *vertex = &chain->vertices[i];
    EndCurvatures leaving =
        end_curvatures (chain, alphas, MIN (i, chain->spans - 1), MAX_FINAL_SINE_ANGLE);

    if (!vertex->tangent_pinned)
      vertex->pose.tangent = bt_rotate (vertex->chord, -alphas[i]);
    if (!vertex->curvature_pinned)
      vertex->pose.curvature = shared_curvature (chain, i, arriving, leaving.start);
    arriving = leaving.end;
  }
  return has_converged;
}
