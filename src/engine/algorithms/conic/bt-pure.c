/* One conic to each span, G² all round: the paper's aim.
 *
 * Every span must have log κ₁ - log κ₀ = 3 log (sin β / sin α). Round a ring these add up to the
 * closing condition. Starting from the fair curve's poses, this makes the least change of tangents
 * and curvatures that meets them all. */

#include "algorithms/conic/bt-chain.h"
#include "numeric/bt-tridiagonal.h"

#define MAX_STEPS 80
#define MAX_MISFIT 1e-11
/* The share of a span's room below half a turn that each of its ends may use. */
#define ROOM_SHARE 0.47
/* How near to the edge of its range a tangent may be aimed. */
#define EDGE 0.02
/* The flattest that a node is aimed to be, as a share of its three-node circle's curvature. */
#define FLATTEST 0.15
/* How much more readily curvature gives way than a tangent. */
#define CURVATURE_GIVE 3.0
/* Later steps only restore the conditions, which converges where seeking the least may circle. */
#define SEEKING_STEPS 30

/* A vertex, mirrored if need be so that the chain turns left. Its α is a logistic function of
 * `swing`, and so stays within the range in which every span has a conic. */
typedef struct {
  double turn;
  double low, high;
  double swing, swing_aim, swing_give;
  double log_curvature, log_curvature_aim, log_curvature_give;
} Unknown;

typedef struct {
  double misfit;
  double by_start, by_end; /* derivatives by the swings */
} Condition;

typedef struct {
  BtChain *chain;
  double way;
  Unknown *unknowns;
  Condition *conditions;
} Pure;

static double
alpha_of (const Unknown *u)
{
  return u->low + (u->high - u->low) / (1 + exp (-u->swing));
}

static double
swing_for (const Unknown *u, double alpha, double edge)
{
  double share = (alpha - u->low) / (u->high - u->low);

  share = CLAMP (share, edge, 1 - edge);
  return log (share / (1 - share));
}

static Unknown *
unknown_at (const Pure *pure, int i)
{
  return &pure->unknowns[bt_wrap (i, pure->chain->count)];
}

/* The first vertex that does not turn the way that most do, or -1. */
static int
find_dent (Pure *pure)
{
  const BtChain *chain = pure->chain;
  double total = 0;

  for (int i = 0; i < chain->count; i++)
    total += chain->vertices[i].turn;
  if (chain->count == 2)
    total = bt_signed_angle (chain->vertices[0].pose.tangent, chain->vertices[1].pose.tangent);
  pure->way = total < 0 ? -1 : 1;

  for (int i = 0; i < chain->count; i++) {
    double turn = pure->way * chain->vertices[i].turn;

    if (!bt_chain_is_end (chain, i) && !(turn > 0 && turn < G_PI))
      return i;
  }
  return -1;
}

/* What an end of a span may add to half its turn, so that α + β stays below π. */
static double
room_in_span (const Pure *pure, int span)
{
  double turns = pure->way * (bt_chain_vertex (pure->chain, span)->turn +
                              bt_chain_vertex (pure->chain, span + 1)->turn);

  return ROOM_SHARE * (G_PI - turns / 2);
}

static bool
set_up_unknown (Pure *pure, int i)
{
  const BtChain *chain = pure->chain;
  const BtVertex *vertex = &chain->vertices[i];
  Unknown *u = &pure->unknowns[i];
  double alpha = pure->way * bt_vertex_alpha (vertex);
  double curvature = pure->way * vertex->pose.curvature;
  int inner = bt_chain_is_end (chain, i) ? CLAMP (i, 1, chain->count - 2) : i;
  double flattest =
      chain->count > 2 ? FLATTEST * fabs (bt_chain_circle_curvature (chain, inner)) : 0;

  u->turn = pure->way * vertex->turn;
  if (bt_chain_is_end (chain, i)) {
    u->low = i == 0 ? 0 : -room_in_span (pure, i - 1);
    u->high = i == 0 ? room_in_span (pure, i) : 0;
  } else {
    u->low = fmax (0, u->turn / 2 - room_in_span (pure, i - 1));
    u->high = fmin (u->turn, u->turn / 2 + room_in_span (pure, i));
  }
  u->swing = u->swing_aim = swing_for (u, alpha, vertex->tangent_pinned ? 0 : EDGE);
  u->swing_give = vertex->tangent_pinned ? 0 : 1;
  u->log_curvature = u->log_curvature_aim =
      log (vertex->curvature_pinned ? curvature : fmax (curvature, flattest));
  u->log_curvature_give = vertex->curvature_pinned ? 0 : CURVATURE_GIVE;
  return isfinite (u->swing) && isfinite (u->log_curvature);
}

static double
alpha_rate (const Unknown *u, double alpha)
{
  return (alpha - u->low) * (u->high - alpha) / (u->high - u->low);
}

/* Returns the largest misfit. */
static double
update_conditions (Pure *pure)
{
  double worst = 0;

  for (int i = 0; i < pure->chain->spans; i++) {
    const Unknown *start = unknown_at (pure, i);
    const Unknown *end = unknown_at (pure, i + 1);
    double alpha = alpha_of (start);
    double beta = end->turn - alpha_of (end);
    Condition *condition = &pure->conditions[i];

    condition->misfit =
        end->log_curvature - start->log_curvature - 3 * log (sin (beta) / sin (alpha));
    condition->by_start = 3 * alpha_rate (start, alpha) / tan (alpha);
    condition->by_end = 3 * alpha_rate (end, end->turn - beta) / tan (beta);
    if (!(fabs (condition->misfit) <= worst))
      worst = fabs (condition->misfit);
  }
  return worst;
}

/* The normal equations for the Lagrange multipliers, one for each span. */
static void
fill_system (const Pure *pure, BtTridiagonal *system)
{
  int spans = pure->chain->spans;

  for (int i = 0; i < spans; i++) {
    const Unknown *start = unknown_at (pure, i);
    const Unknown *end = unknown_at (pure, i + 1);
    const Condition *c = &pure->conditions[i];
    int next = bt_wrap (i + 1, spans);

    system->diagonal[i] = start->swing_give * bt_square (c->by_start) +
                          end->swing_give * bt_square (c->by_end) + start->log_curvature_give +
                          end->log_curvature_give;
    system->above[i] =
        end->swing_give * c->by_end * pure->conditions[next].by_start - end->log_curvature_give;
    system->below[next] = system->above[i];
    system->right[i] = c->by_start * (start->swing - start->swing_aim) +
                       c->by_end * (end->swing - end->swing_aim) +
                       (end->log_curvature - end->log_curvature_aim) -
                       (start->log_curvature - start->log_curvature_aim) - c->misfit;
  }
}

typedef struct {
  double swing, log_curvature;
} Step;

static Step
step_of (const Pure *pure, const double *multipliers, int i)
{
  const BtChain *chain = pure->chain;
  const Unknown *u = &pure->unknowns[i];
  int before = bt_wrap (i - 1, chain->spans);
  double arriving = chain->cyclic || i > 0 ? multipliers[before] : 0;
  double leaving = i < chain->spans ? multipliers[i] : 0;
  double pull = arriving * pure->conditions[before].by_end +
                leaving * pure->conditions[bt_wrap (i, chain->spans)].by_start;

  return (Step){ u->swing_aim + u->swing_give * pull - u->swing,
                 u->log_curvature_aim + u->log_curvature_give * (arriving - leaving) -
                     u->log_curvature };
}

static void
take_step (Pure *pure, const double *multipliers, bool seeking)
{
  double largest = 1;

  for (int i = 0; i < pure->chain->count; i++)
    largest = fmax (largest, fabs (step_of (pure, multipliers, i).swing));
  for (int i = 0; i < pure->chain->count; i++) {
    Unknown *u = &pure->unknowns[i];
    Step step = step_of (pure, multipliers, i);

    u->swing += step.swing / largest;
    u->log_curvature += step.log_curvature / largest;
    if (!seeking) {
      u->swing_aim = u->swing;
      u->log_curvature_aim = u->log_curvature;
    }
  }
}

static bool
meet_conditions (Pure *pure)
{
  g_auto (BtTridiagonal) system = bt_tridiagonal_make (pure->chain->spans, pure->chain->cyclic);

  for (int step = 0; step < MAX_STEPS; step++) {
    if (update_conditions (pure) <= MAX_MISFIT)
      return true;
    fill_system (pure, &system);
    if (!bt_tridiagonal_solve (&system))
      return false;
    take_step (pure, system.x, step < SEEKING_STEPS);
  }
  return false;
}

static BtSegment
conic_of_span (const Pure *pure, int span)
{
  const BtVertex *vertex = &pure->chain->vertices[span];
  const Unknown *start = unknown_at (pure, span);
  const Unknown *end = unknown_at (pure, span + 1);
  double alpha = alpha_of (start);
  double beta = end->turn - alpha_of (end);
  double to_apex = vertex->length * sin (beta) / sin (alpha + beta);
  double area = vertex->length * to_apex * sin (alpha) / 2;
  BtVec apex =
      bt_add_scaled (vertex->pose.point, bt_rotate (vertex->chord, -pure->way * alpha), to_apex);

  return bt_segment_conic (vertex->pose.point, apex,
                           bt_chain_vertex (pure->chain, span + 1)->pose.point,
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
bt_chain_append_pure (BtChain *chain, BtSolution *solution)
{
  g_autofree Unknown *unknowns = g_new0 (Unknown, chain->count);
  g_autofree Condition *conditions = g_new0 (Condition, chain->count);
  Pure pure = { chain, 1, unknowns, conditions };
  int culprit = find_dent (&pure);

  if (culprit >= 0) {
    bt_solution_warn (solution, BT_WARN_NOT_CONVEX, bt_run_index (chain->run, culprit), 0);
    return false;
  }
  for (int i = 0; i < chain->count && culprit < 0; i++)
    if (!set_up_unknown (&pure, i))
      culprit = i;
  if (culprit < 0 && !meet_conditions (&pure))
    culprit = first_pin (chain);
  if (culprit >= 0) {
    bt_solution_warn (solution, BT_WARN_PINS_NEED_FAIR, bt_run_index (chain->run, culprit), 0);
    return false;
  }

  for (int i = 0; i < chain->spans; i++) {
    BtSegment conic = conic_of_span (&pure, i);

    bt_path_append (solution->path, &conic, bt_run_provenance (chain->run, i, 1));
  }
  return true;
}
