/* The guide spline. With m = (α + β) / 2 and d = (α - β) / 2, a span of chord L is given the end
 * curvatures (2 sin m ± 6d) / L. Their jumps at the nodes are the gradient of a convex energy, so
 * Newton's method finds the one set of tangents that has none. */

#include "algorithms/conic/bt-chain.h"
#include "numeric/bt-tridiagonal.h"

/* Beyond this m the sine is continued by its tangent, which keeps the energy convex. */
#define MAX_SINE_ANGLE 1.45
/* Once the tangents are found, curvatures follow the true sine up to this m. */
#define WIDEST_ARC 2.2
#define MAX_STEPS 30
#define MAX_STEP_ANGLE 1.0
/* The error after a step is of the order of its square. */
#define LAST_STEP_ANGLE 1e-7

typedef struct {
  double start, end; /* curvatures */
  double own, other; /* their derivatives by the angle at the same end, and at the other */
  double skew;       /* d */
} Bend;

/* The unknown at each vertex is the α of its `chord`. */
static inline Bend
bend_of_span (const BtChain *chain, const double *alphas, int span, double widest)
{
  int next = bt_wrap (span + 1, chain->count);
  double alpha = alphas[span];
  double beta = chain->vertices[next].turn - alphas[next];
  double m = (alpha + beta) / 2;
  double d = (alpha - beta) / 2;
  double held = CLAMP (m, -widest, widest);
  double cosine = cos (held);
  double sine = sin (held) + MAX (cosine, 0) * (m - held);
  double inverse = 1 / chain->vertices[span].length;

  return (Bend){ (2 * sine + 6 * d) * inverse, (2 * sine - 6 * d) * inverse, (cosine + 3) * inverse,
                 (cosine - 3) * inverse, d };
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
  Bend bend = bend_of_span (chain, alphas, i == 0 ? 0 : i - 1, MAX_SINE_ANGLE);
  /* Aiming for more than a span can bend would curl it; the span's own ends make up the rest. */
  double reachable = 4 / vertex->length;
  double wanted = CLAMP (vertex->pose.curvature, -reachable, reachable);

  if (!vertex->curvature_pinned)
    set_row (system, i, 0.5, 0.5, bend.skew);
  else
    set_row (system, i, -bend.other, bend.own, i == 0 ? bend.start - wanted : wanted - bend.end);
}

static void
fill_system (const BtChain *chain, const double *alphas, BtTridiagonal *system)
{
  bt_tridiagonal_zero (system);
  for (int i = 0; i < chain->spans; i++) {
    int next = bt_wrap (i + 1, chain->count);
    Bend bend = bend_of_span (chain, alphas, i, MAX_SINE_ANGLE);

    system->right[i] += bend.start;
    system->right[next] -= bend.end;
    system->diagonal[i] += bend.own;
    system->diagonal[next] += bend.own;
    system->above[i] = -bend.other;
    system->below[next] = -bend.other;
  }
  for (int i = 0; i < chain->count; i++) {
    if (chain->vertices[i].tangent_pinned)
      set_row (system, i, 0, 1, 0);
    else if (bt_chain_is_end (chain, i))
      set_end_row (chain, alphas, system, i);
  }
}

static void
relax (const BtChain *chain, double *alphas)
{
  g_auto (BtTridiagonal) system = bt_tridiagonal_make (chain->count, chain->cyclic);

  for (int step = 0; step < MAX_STEPS; step++) {
    double largest = 0;

    fill_system (chain, alphas, &system);
    if (!bt_tridiagonal_solve (&system))
      return;
    for (int i = 0; i < chain->count; i++)
      largest = MAX (largest, fabs (system.x[i]));

    double share = largest > MAX_STEP_ANGLE ? MAX_STEP_ANGLE / largest : 1;

    for (int i = 0; i < chain->count; i++)
      alphas[i] -= share * system.x[i];
    if (largest < LAST_STEP_ANGLE)
      return;
  }
}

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

void
bt_chain_guide (BtChain *chain)
{
  g_autofree double *alphas = g_new0 (double, chain->count);

  for (int i = 0; i < chain->count; i++)
    alphas[i] = first_guess (chain, i);
  relax (chain, alphas);

  double arriving = bend_of_span (chain, alphas, chain->spans - 1, WIDEST_ARC).end;

  for (int i = 0; i < chain->count; i++) {
    BtVertex *vertex = &chain->vertices[i];
    Bend leaving = bend_of_span (chain, alphas, MIN (i, chain->spans - 1), WIDEST_ARC);

    if (!vertex->tangent_pinned)
      vertex->pose.tangent = bt_rotate (vertex->chord, -alphas[i]);
    if (!vertex->curvature_pinned)
      vertex->pose.curvature = shared_curvature (chain, i, arriving, leaving.start);
    arriving = leaving.end;
  }
}
