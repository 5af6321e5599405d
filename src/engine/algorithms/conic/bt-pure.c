/* One conic joins two poses if log κ₁ - log κ₀ = 3 log (sin β / sin α), as bt-pose-pair.h
 * derives. Round a closed curve these conditions add up to ∏ sin β / sin α = 1, which the
 * classic method needs and does not enforce.
 *
 * This method, Batten's own, minimises the sum of the squared changes to the poses, each over
 * its compliance, subject to all conditions. It is sequential quadratic programming: each step
 * linearises the conditions and solves a tridiagonal system for their Lagrange multipliers. */

#include "algorithms/conic/bt-pure.h"

#include "numeric/bt-tridiagonal.h"

/* More steps take longer to give up on pins that cannot be met; fewer give up on some that can. */
#define MAX_STEPS 80
/* The relative jump in curvature that may remain at a joint. Much smaller is lost in rounding;
 * much larger would no longer measure as G². */
#define MAX_RESIDUAL 1e-11
/* The share of a span's spare angle that each of its ends may use. At a half, α + β could be π,
 * with the apex at infinity; a smaller share leaves fewer chains solvable. */
#define SPARE_ANGLE_SHARE 0.47
/* The share of its range that a free tangent's target keeps clear of each limit. At the limit
 * the logit is infinite and the tangent stuck; a wider margin moves tangents that were fine. */
#define RANGE_MARGIN 0.02
/* The least target curvature, as a share of the three-node circle's. Less makes sharp hyperbolas
 * where the given poses were flat or inflected; more rounds off ellipses that were meant. */
#define MIN_CURVATURE_SHARE 0.15
/* How much more readily the logarithm of a curvature changes than a tangent's logit. More keeps
 * the tangents and makes the curvature uneven; less does the opposite. */
#define CURVATURE_COMPLIANCE 3.0
/* Minimising can cycle, so later steps only restore the conditions from where they are. Fewer
 * steps end further from the least change; more leave fewer for restoring. */
#define MINIMISING_STEPS 30

/* A vertex, mirrored if need be so that the chain turns left. Its α is a logistic function of
 * `logit`, and so stays within the range in which every span has a conic. Each of the two
 * variables has a target, from the given pose, and a compliance, which is 0 if it is pinned. */
typedef struct {
  double turn;
  double low, high; /* the range of α */
  double logit, logit_target, logit_compliance;
  double log_curvature, log_curvature_target, log_curvature_compliance;
} Unknown;

/* The condition for one span to be a conic, which holds when the residual is 0. */
typedef struct {
  double residual;
  double by_start, by_end; /* derivatives by the logits */
} Condition;

typedef struct {
  const BtChain *chain;
  double orientation; /* 1 if the chain turns left, -1 if right */
  Unknown *unknowns;
  Condition *conditions;
} Problem;

static double
alpha_of (const Unknown *u)
{
  return u->low + (u->high - u->low) / (1 + exp (-u->logit));
}

static double
logit_of (const Unknown *u, double alpha, double margin)
{
  double share = (alpha - u->low) / (u->high - u->low);

  share = CLAMP (share, margin, 1 - margin);
  return log (share / (1 - share));
}

static const Unknown *
unknown_at (const Problem *problem, int i)
{
  return &problem->unknowns[bt_wrap (i, problem->chain->count)];
}

/* 1 if the chain turns left on the whole, and -1 if right. */
static double
orientation_of (const BtChain *chain)
{
  double total = 0;

  for (int i = 0; i < chain->count; i++)
    total += chain->vertices[i].turn;
  if (chain->count == 2)
    total = bt_signed_angle (chain->vertices[0].pose.tangent, chain->vertices[1].pose.tangent);
  return total < 0 ? -1 : 1;
}

/* The first vertex that does not turn the way that the chain does, or -1. */
static int
find_non_convex_vertex (const Problem *problem)
{
  const BtChain *chain = problem->chain;

  for (int i = 0; i < chain->count; i++) {
    double turn = problem->orientation * chain->vertices[i].turn;

    if (!bt_chain_is_end (chain, i) && !(turn > 0 && turn < G_PI))
      return i;
  }
  return -1;
}

/* What an end of a span may add to half its turn, so that α + β stays below π. */
static double
spare_angle (const Problem *problem, int span)
{
  double turns = problem->orientation * (bt_chain_vertex (problem->chain, span)->turn +
                                         bt_chain_vertex (problem->chain, span + 1)->turn);

  return SPARE_ANGLE_SHARE * (G_PI - turns / 2);
}

/* False if a pin at the vertex is outside what a convex curve of conics can have. */
static bool
set_up_unknown (Problem *problem, int i)
{
  const BtChain *chain = problem->chain;
  const BtVertex *vertex = &chain->vertices[i];
  Unknown *u = &problem->unknowns[i];
  double alpha = problem->orientation * bt_vertex_alpha (vertex);
  double curvature = problem->orientation * vertex->pose.curvature;
  int inner = bt_chain_is_end (chain, i) ? CLAMP (i, 1, chain->count - 2) : i;
  double min_curvature =
      chain->count > 2 ? MIN_CURVATURE_SHARE * fabs (bt_chain_circle_curvature (chain, inner)) : 0;

  u->turn = problem->orientation * vertex->turn;
  if (bt_chain_is_end (chain, i)) {
    u->low = i == 0 ? 0 : -spare_angle (problem, i - 1);
    u->high = i == 0 ? spare_angle (problem, i) : 0;
  } else {
    u->low = fmax (0, u->turn / 2 - spare_angle (problem, i - 1));
    u->high = fmin (u->turn, u->turn / 2 + spare_angle (problem, i));
  }
  u->logit = u->logit_target = logit_of (u, alpha, vertex->tangent_pinned ? 0 : RANGE_MARGIN);
  u->logit_compliance = vertex->tangent_pinned ? 0 : 1;
  u->log_curvature = u->log_curvature_target =
      log (vertex->curvature_pinned ? curvature : fmax (curvature, min_curvature));
  u->log_curvature_compliance = vertex->curvature_pinned ? 0 : CURVATURE_COMPLIANCE;
  return isfinite (u->logit) && isfinite (u->log_curvature);
}

/* The derivative of α by the logit. */
static double
alpha_derivative (const Unknown *u, double alpha)
{
  return (alpha - u->low) * (u->high - alpha) / (u->high - u->low);
}

/* Returns the largest residual. */
static double
update_conditions (Problem *problem)
{
  double worst = 0;

  for (int i = 0; i < problem->chain->spans; i++) {
    const Unknown *start = unknown_at (problem, i);
    const Unknown *end = unknown_at (problem, i + 1);
    double alpha = alpha_of (start);
    double beta = end->turn - alpha_of (end);
    Condition *condition = &problem->conditions[i];

    condition->residual =
        end->log_curvature - start->log_curvature - 3 * log (sin (beta) / sin (alpha));
    condition->by_start = 3 * alpha_derivative (start, alpha) / tan (alpha);
    condition->by_end = 3 * alpha_derivative (end, end->turn - beta) / tan (beta);
    if (!(fabs (condition->residual) <= worst))
      worst = fabs (condition->residual);
  }
  return worst;
}

/* The normal equations for the Lagrange multipliers, one for each span. */
static void
fill_system (const Problem *problem, BtTridiagonal *system)
{
  int spans = problem->chain->spans;

  for (int i = 0; i < spans; i++) {
    const Unknown *start = unknown_at (problem, i);
    const Unknown *end = unknown_at (problem, i + 1);
    const Condition *c = &problem->conditions[i];
    int next = bt_wrap (i + 1, spans);

    system->diagonal[i] = start->logit_compliance * bt_square (c->by_start) +
                          end->logit_compliance * bt_square (c->by_end) +
                          start->log_curvature_compliance + end->log_curvature_compliance;
    system->above[i] = end->logit_compliance * c->by_end * problem->conditions[next].by_start -
                       end->log_curvature_compliance;
    system->below[next] = system->above[i];
    system->right[i] = c->by_start * (start->logit - start->logit_target) +
                       c->by_end * (end->logit - end->logit_target) +
                       (end->log_curvature - end->log_curvature_target) -
                       (start->log_curvature - start->log_curvature_target) - c->residual;
  }
}

typedef struct {
  double logit, log_curvature;
} Step;

static Step
step_of (const Problem *problem, const double *multipliers, int i)
{
  const BtChain *chain = problem->chain;
  const Unknown *u = &problem->unknowns[i];
  int before = bt_wrap (i - 1, chain->spans);
  double arriving = chain->cyclic || i > 0 ? multipliers[before] : 0;
  double leaving = i < chain->spans ? multipliers[i] : 0;
  double gradient = arriving * problem->conditions[before].by_end +
                    leaving * problem->conditions[bt_wrap (i, chain->spans)].by_start;

  return (Step) { u->logit_target + u->logit_compliance * gradient - u->logit,
                  u->log_curvature_target + u->log_curvature_compliance * (arriving - leaving) -
                      u->log_curvature };
}

static void
take_step (Problem *problem, const double *multipliers, bool minimising)
{
  double largest = 1;

  for (int i = 0; i < problem->chain->count; i++)
    largest = fmax (largest, fabs (step_of (problem, multipliers, i).logit));
  for (int i = 0; i < problem->chain->count; i++) {
    Unknown *u = &problem->unknowns[i];
    Step step = step_of (problem, multipliers, i);

    u->logit += step.logit / largest;
    u->log_curvature += step.log_curvature / largest;
    if (!minimising) {
      u->logit_target = u->logit;
      u->log_curvature_target = u->log_curvature;
    }
  }
}

static bool
meet_conditions (Problem *problem)
{
  g_auto (BtTridiagonal) system =
      bt_tridiagonal_make (problem->chain->spans, problem->chain->cyclic);

  for (int step = 0; step < MAX_STEPS; step++) {
    if (update_conditions (problem) <= MAX_RESIDUAL)
      return true;
    fill_system (problem, &system);
    if (!bt_tridiagonal_solve (&system))
      return false;
    take_step (problem, system.x, step < MINIMISING_STEPS);
  }
  return false;
}

static BtSegment
conic_of_span (const Problem *problem, int span)
{
  const BtVertex *vertex = &problem->chain->vertices[span];
  const Unknown *start = unknown_at (problem, span);
  const Unknown *end = unknown_at (problem, span + 1);
  double alpha = alpha_of (start);
  double beta = end->turn - alpha_of (end);
  double to_apex = vertex->length * sin (beta) / sin (alpha + beta);
  double area = vertex->length * to_apex * sin (alpha) / 2;
  BtVec apex = bt_add_scaled (vertex->pose.point,
                              bt_rotate (vertex->chord, -problem->orientation * alpha), to_apex);

  return bt_segment_conic (vertex->pose.point, apex,
                           bt_chain_vertex (problem->chain, span + 1)->pose.point,
                           sqrt (area / (exp (start->log_curvature) * bt_cube (to_apex))));
}

static int
first_pin (const BtChain *chain)
{
  for (int i = 0; i < chain->count; i++)
    if (chain->vertices[i].tangent_pinned || chain->vertices[i].curvature_pinned)
      return i;
  return 0;
}

bool
bt_pure_append (const BtChain *chain, BtSolution *solution)
{
  g_autofree Unknown *unknowns = g_new0 (Unknown, chain->count);
  g_autofree Condition *conditions = g_new0 (Condition, chain->count);
  Problem problem = { chain, orientation_of (chain), unknowns, conditions };
  int failed_vertex = find_non_convex_vertex (&problem);

  if (failed_vertex >= 0) {
    bt_solution_warn (solution, BT_WARN_NOT_CONVEX, bt_run_index (chain->run, failed_vertex), 0);
    return false;
  }
  for (int i = 0; i < chain->count && failed_vertex < 0; i++)
    if (!set_up_unknown (&problem, i))
      failed_vertex = i;
  if (failed_vertex < 0 && !meet_conditions (&problem))
    failed_vertex = first_pin (chain);
  if (failed_vertex >= 0) {
    bt_solution_warn (solution, BT_WARN_PINS_NEED_FAIR, bt_run_index (chain->run, failed_vertex),
                      0);
    return false;
  }

  for (int i = 0; i < chain->spans; i++) {
    BtSegment conic = conic_of_span (&problem, i);

    bt_path_append (solution->path, &conic, bt_run_provenance (chain->run, i, 1));
  }
  return true;
}
