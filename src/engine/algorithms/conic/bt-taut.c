/* The tangents are those at which each vertex gets the same curvature from the laws of both its
 * spans. Newton's method finds them, each step a tridiagonal system. Two changes of variable keep
 * it quick where spans are nearly straight, and so curvatures differ by orders of magnitude: it
 * equates logarithms of curvatures, and it steps in the log-odds of each angle within its range,
 * which no step can therefore leave. */

#include "algorithms/conic/bt-taut.h"

#include "algorithms/conic/bt-taut-law.h"
#include "numeric/bt-tridiagonal.h"

/* In radians: beyond this the laws' sines go on straight, which keeps the equations monotone. Wider
 * spans become two conics; nearer π/2, the equations are ill conditioned. */
#define MAX_SINE_ANGLE 1.35
/* In radians: once the tangents are found, curvatures follow the true sine up to this. Nearer π, a
 * wide span would balloon; smaller, arcs of over half a turn would be too tight. */
#define MAX_FINAL_SINE_ANGLE 2.2
/* In radians: no tangent leaves its chord by more. It only bounds the range where slack does not.
 */
#define MAX_ANGLE (1.5 * G_PI)
/* Beside a span with more slack, a tangent could be pushed to the end of its range. A barrier of
 * this strength holds it off. Weaker takes more steps; stronger leaves curvatures less well
 * matched. */
#define BARRIER 0.01
/* The first guess stays this share of its range from either end. */
#define GUESS_MARGIN 0.05
/* A sprung tangent turns freely by the first, in radians. Beyond that, the square of the rest times
 * the second outweighs the logarithm of a ratio of curvatures. Weaker, a full span between wide
 * neighbours would shoot far out; stiffer, their combs would ripple more. */
#define SPRING_PLAY 0.04
#define SPRING_STIFFNESS 200.0
/* Bounds the time on tangled nodes. */
#define MAX_STEPS 60
/* Two curvatures are near each other if they differ by this share of their sum. More would show the
 * seam between the series and the logarithm. */
#define NEAR_ROOT 0.1
/* In log-odds: longer steps overshoot, and shorter ones take more iterations. */
#define MAX_STEP 1.5
/* In log-odds: the error after a step is of the order of its square. A larger limit saves a step,
 * and leaves spans that are not quite one conic. */
#define LAST_STEP 3e-6

/* A vertex's unknown is the α of its `chord`. */
typedef struct {
  double alpha;
  double low, high; /* the open range in which both its spans have room */
  double linear;    /* curvatures up to about this are compared as they are, not by logarithms */
  double barrier;
  double rest;      /* the α that a sprung vertex stays near */
  bool starts_line; /* or ends one: its tangent was free until then */
} Unknown;

typedef struct {
  BtChain *chain;
  const BtSlack *slacks;
  Unknown *unknowns;
  bool is_abrupt;
} Taut;

static void
pin_lines (Taut *taut)
{
  BtChain *chain = taut->chain;

  for (int span = 0; span < chain->spans; span++) {
    for (int i = span; i <= span + 1 && taut->slacks[span].is_line; i++) {
      int index = bt_wrap (i, chain->count);
      BtVertex *vertex = &chain->vertices[index];

      taut->unknowns[index].starts_line |= !vertex->tangent_pinned;
      vertex->pose.tangent = chain->vertices[span].chord;
      vertex->tangent_pinned = true;
    }
  }
}

/* The angle whose extended sine is the slack. */
static double
angle_of_slack (double slack)
{
  const double sine = sin (MAX_SINE_ANGLE);

  if (slack <= sine)
    return slack == 0 ? 0 : asin (slack);
  return MIN (MAX_SINE_ANGLE + (slack - sine) / cos (MAX_SINE_ANGLE), MAX_ANGLE);
}

/* Narrows the range so that `way` times (α - `flat`), which is one span's angle, has room. */
static void
confine (Unknown *unknown, double flat, double way, const BtSlack *slack)
{
  double against = angle_of_slack (slack->angle);
  bool rises = way * slack->sense > 0;

  unknown->low = MAX (unknown->low, flat - (rises ? against : MAX_ANGLE));
  unknown->high = MIN (unknown->high, flat + (rises ? MAX_ANGLE : against));
}

/* Half the polygon's curvature at a vertex. */
static inline double
turn_rate (const BtChain *chain, int i)
{
  const BtVertex *vertex = bt_chain_vertex (chain, i);

  return vertex->turn / (bt_chain_vertex (chain, i - 1)->length + vertex->length);
}

/* A circle's α, corrected as the curvature rises or falls through the vertex: as on a conic where
 * the polygon turns one way, and as on a cubic where it does not. That saves a third of the steps.
 */
static double
guess_alpha (const BtChain *chain, int i)
{
  const BtVertex *vertex = &chain->vertices[i];
  double before = bt_chain_vertex (chain, i - 1)->length;
  double after = vertex->length;

  if (!chain->cyclic && (i < 2 || i >= chain->count - 2))
    return vertex->turn * after / (before + after);

  double behind = turn_rate (chain, i - 1);
  double ahead = turn_rate (chain, i + 1);

  if (behind * vertex->turn <= 0 || ahead * vertex->turn <= 0)
    return (vertex->turn + (ahead - behind) * before / 3) * after / (before + after);
  after *= cbrt (ahead / behind);
  return vertex->turn * after / (before + after);
}

static Unknown
unknown_at (const Taut *taut, int i)
{
  const BtChain *chain = taut->chain;
  const BtVertex *vertex = &chain->vertices[i];
  int arriving = chain->cyclic || i > 0 ? bt_wrap (i - 1, chain->count) : i;
  int leaving = MIN (i, chain->spans - 1);
  double before = chain->vertices[arriving].length;
  Unknown unknown = { .low = -INFINITY, .high = INFINITY };

  if (vertex->tangent_pinned)
    return (Unknown) { bt_vertex_alpha (vertex), .starts_line = taut->unknowns[i].starts_line };
  if (leaving == i)
    confine (&unknown, 0, 1, &taut->slacks[leaving]);
  if (arriving != i)
    confine (&unknown, vertex->turn, -1, &taut->slacks[arriving]);

  double most = MAX (taut->slacks[arriving].angle, taut->slacks[leaving].angle);
  double least = MIN (taut->slacks[arriving].angle, taut->slacks[leaving].angle);
  double margin =
      GUESS_MARGIN * MIN (unknown.high - unknown.low,
                          fabs (vertex->turn) + least + (bt_chain_is_end (chain, i) ? 1 : 0));
  double scale = MIN (most, fabs (vertex->turn) + least);

  margin = MIN (margin, GUESS_MARGIN);
  unknown.alpha = CLAMP (guess_alpha (chain, i), unknown.low + margin, unknown.high - margin);
  unknown.rest = vertex->spring != 0 ? bt_vertex_alpha (vertex) : 0;
  if (vertex->spring != 0)
    unknown.alpha = CLAMP (unknown.rest, unknown.low + margin, unknown.high - margin);
  unknown.linear = 4 * scale / (before + vertex->length) + DBL_MIN;
  unknown.barrier = BARRIER * MIN (scale, 1);
  return unknown;
}

/* The span's α and β, as if it bent mainly to the left. */
static inline void
angles_of (const Taut *taut, int span, double angles[2])
{
  int next = bt_wrap (span + 1, taut->chain->count);
  double sense = taut->slacks[span].sense;

  angles[0] = sense * taut->unknowns[span].alpha;
  angles[1] = sense * (taut->chain->vertices[next].turn - taut->unknowns[next].alpha);
}

/* One span's part in the equation of one of its ends. */
typedef struct {
  double curvature;
  double by_own, by_other;  /* its derivatives by the two angles */
  double push, push_by_own; /* of the barrier, for a strength of 1 */
} Term;

static inline void
terms_of (const Taut *taut, int span, Term terms[2])
{
  const BtSlack *slack = &taut->slacks[span];
  double inverse = 1 / taut->chain->vertices[span].length;
  double angles[2];

  angles_of (taut, span, angles);

  BtSine sines[2] = { bt_extended_sine (angles[0], MAX_SINE_ANGLE),
                      bt_extended_sine (angles[1], MAX_SINE_ANGLE) };
  double weight = taut->chain->vertices[span].weight;
  BtSpanLaw law = weight > 0
                      ? bt_conic_law (angles[0], angles[1], weight)
                      : bt_span_law (sines[0], sines[1],
                                     bt_extended_sine ((angles[0] + angles[1]) / 2, MAX_SINE_ANGLE),
                                     slack->angle);

  for (int i = 0; i < 2; i++) {
    double nearness = 1 / law.room[i];

    terms[i] = (Term) { slack->sense * law.curvature[i] * inverse, law.by_own[i] * inverse,
                        law.by_other[i] * inverse, -slack->sense * nearness,
                        sines[i].slope * nearness * nearness };
  }
}

static void
set_row (BtTridiagonal *system, int i, double below, double diagonal, double above, double right)
{
  system->below[i] = below;
  system->diagonal[i] = diagonal;
  system->above[i] = above;
  system->right[i] = right;
}

/* log (a / b). Near the root, where it is 0, two terms of a series steer as well and cost less. */
static inline double
log_ratio (double a, double b)
{
  double u = (a - b) / (a + b);

  return fabs (u) < NEAR_ROOT ? u * (2 + u * u * (2.0 / 3)) : log (a / b);
}

/* Compares sign(κ) log (1 + |κ| / linear) on both sides. */
static inline void
set_inner_row (BtTridiagonal *system, int i, const Unknown *unknown, const Term *arriving,
               const Term *leaving)
{
  double sizes[2] = { unknown->linear + fabs (arriving->curvature),
                      unknown->linear + fabs (leaving->curvature) };
  double before = 1 / sizes[0];
  double after = 1 / sizes[1];
  bool same_sign = (arriving->curvature < 0) == (leaving->curvature < 0);
  double jump = same_sign ? log_ratio (sizes[1], sizes[0])
                          : -log (before * unknown->linear) - log (after * unknown->linear);

  set_row (system, i, -before * arriving->by_other,
           before * arriving->by_own + after * leaving->by_own +
               unknown->barrier * (arriving->push_by_own + leaving->push_by_own),
           -after * leaving->by_other,
           (leaving->curvature < 0 ? -jump : jump) +
               unknown->barrier * (leaving->push - arriving->push));
}

/* How much of the angle at the other end of its span a free end takes. */
static double
end_share (const BtVertex *end)
{
  return end->curvature_pinned ? 0.5 : 1;
}

/* A free end continues its span as a circle. With a pinned curvature its angle is halfway between
 * that and the angle of the pinned circle, as the guide spline's would be. */
static double
wanted_end_alpha (const Taut *taut, int i)
{
  const BtVertex *end = &taut->chain->vertices[i];
  double pinned = end->curvature_pinned ? bt_arc_angle (end->pose.curvature, end->length) : 0;

  if (i == 0)
    return bt_mix (pinned, taut->chain->vertices[1].turn - taut->unknowns[1].alpha,
                   end_share (end));
  return -bt_mix (pinned, taut->unknowns[i - 1].alpha, end_share (end));
}

static void
set_end_row (const Taut *taut, BtTridiagonal *system, int i)
{
  double share = end_share (&taut->chain->vertices[i]);

  set_row (system, i, share, 1, share, taut->unknowns[i].alpha - wanted_end_alpha (taut, i));
}

/* Steps in log-odds would let an end lag behind its neighbour, and its span collapse to a line. */
static void
settle_free_ends (Taut *taut)
{
  const BtChain *chain = taut->chain;

  for (int i = 0; i < chain->count && !chain->cyclic; i += chain->count - 1) {
    Unknown *end = &taut->unknowns[i];
    double wanted = wanted_end_alpha (taut, i);

    if (!chain->vertices[i].tangent_pinned && wanted > end->low && wanted < end->high)
      end->alpha = wanted;
  }
}

static void
add_spring (BtTridiagonal *system, int i, const Unknown *unknown, double way)
{
  double strain = fmax (way * (unknown->alpha - unknown->rest) - SPRING_PLAY, 0);

  system->right[i] += way * SPRING_STIFFNESS * strain * strain;
  system->diagonal[i] += 2 * SPRING_STIFFNESS * strain;
}

static void
fill_system (const Taut *taut, BtTridiagonal *system)
{
  const BtChain *chain = taut->chain;
  Term terms[2];

  terms_of (taut, chain->spans - 1, terms);
  for (int i = 0; i < chain->count; i++) {
    Term arriving = terms[1];

    if (i < chain->spans)
      terms_of (taut, i, terms);
    if (chain->vertices[i].tangent_pinned)
      set_row (system, i, 0, 1, 0, 0);
    else if (bt_chain_is_end (chain, i))
      set_end_row (taut, system, i);
    else
      set_inner_row (system, i, &taut->unknowns[i], &arriving, &terms[0]);
    if (chain->vertices[i].spring != 0 && !chain->vertices[i].tangent_pinned)
      add_spring (system, i, &taut->unknowns[i], chain->vertices[i].spring);
  }
}

/* Changes α by about `change`, and returns how long that step is in log-odds. */
static inline double
take_step (Unknown *unknown, double change)
{
  double below = unknown->alpha - unknown->low;
  double above = unknown->high - unknown->alpha;
  double wanted = change * (below + above) / (below * above);
  double step = CLAMP (wanted, -MAX_STEP, MAX_STEP);
  /* Padé's approximation of exp (step) - 1. */
  double growth = step / (1 - step * (0.5 - step / 12));
  double alpha = unknown->alpha + growth * below * above / (above + below * (1 + growth));

  if (alpha > unknown->low && alpha < unknown->high)
    unknown->alpha = alpha;
  return fabs (change) > 4 * DBL_EPSILON * fabs (alpha) ? fabs (step) : 0;
}

static bool
solve_tangents (Taut *taut)
{
  const BtChain *chain = taut->chain;
  g_auto (BtTridiagonal) system = bt_tridiagonal_make (chain->count, chain->cyclic);
  double longest = INFINITY;

  for (int step = 0; step < MAX_STEPS && longest > LAST_STEP; step++) {
    settle_free_ends (taut);
    fill_system (taut, &system);
    if (!bt_tridiagonal_solve (&system))
      break;

    longest = 0;
    for (int i = 0; i < chain->count; i++) {
      double length =
          chain->vertices[i].tangent_pinned ? 0 : take_step (&taut->unknowns[i], -system.x[i]);

      longest = MAX (longest, length);
    }
  }
  settle_free_ends (taut);
  return longest <= LAST_STEP;
}

static BtSine
final_sine (double angle)
{
  if (fabs (angle) < BT_SERIES_ANGLE)
    return bt_sine_by_series (angle);
  return (BtSine) { sin (CLAMP (angle, -MAX_FINAL_SINE_ANGLE, MAX_FINAL_SINE_ANGLE)) };
}

static void
end_curvatures (const Taut *taut, int span, double curvatures[2])
{
  const BtSlack *slack = &taut->slacks[span];
  double factor = slack->is_line ? 0 : slack->sense / taut->chain->vertices[span].length;
  double angles[2];

  angles_of (taut, span, angles);

  BtSpanLaw law = bt_span_law (final_sine (angles[0]), final_sine (angles[1]),
                               final_sine ((angles[0] + angles[1]) / 2), slack->angle);

  for (int i = 0; i < 2; i++)
    curvatures[i] = factor * law.curvature[i];
}

/* The two sides differ where a tangent is pinned or a span is wide. Their harmonic mean is never
 * far above the flatter one, and is zero where they bend different ways. A line stands for a span
 * that is nearly one, which would have the curvature that the equations give the other side. */
static double
shared_curvature (const Taut *taut, int i, double arriving, double leaving)
{
  if (taut->unknowns[i].starts_line && taut->is_abrupt)
    return arriving + leaving;
  if (taut->unknowns[i].starts_line) {
    bool is_arriving = arriving != 0;
    Term terms[2];

    terms_of (taut, bt_wrap (i - is_arriving, taut->chain->count), terms);
    arriving += leaving;
    leaving = terms[is_arriving].curvature;
  }
  return arriving * leaving > 0 ? 2 * arriving * leaving / (arriving + leaving) : 0;
}

static void
set_poses (const Taut *taut)
{
  BtChain *chain = taut->chain;
  double ends[2];

  end_curvatures (taut, chain->spans - 1, ends);
  for (int i = 0; i < chain->count; i++) {
    BtVertex *vertex = &chain->vertices[i];
    double arriving = ends[1];

    if (i < chain->spans)
      end_curvatures (taut, i, ends);
    if (!vertex->tangent_pinned)
      vertex->pose.tangent = bt_rotate (vertex->chord, -taut->unknowns[i].alpha);
    if (vertex->curvature_pinned)
      continue;
    if (bt_chain_is_end (chain, i))
      vertex->pose.curvature = i == 0 ? ends[0] : arriving;
    else
      vertex->pose.curvature = shared_curvature (taut, i, arriving, ends[0]);
  }
}

bool
bt_taut_set_poses (BtChain *chain, const BtSlack *slacks, bool is_abrupt)
{
  g_autofree Unknown *unknowns = g_new0 (Unknown, chain->count);
  Taut taut = { chain, slacks, unknowns, is_abrupt };

  pin_lines (&taut);
  for (int i = 0; i < chain->count; i++)
    unknowns[i] = unknown_at (&taut, i);

  bool has_converged = solve_tangents (&taut);

  set_poses (&taut);
  return has_converged;
}
