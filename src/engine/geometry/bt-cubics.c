/* Each cubic keeps the curve's end points and tangents, and its two handle lengths are fitted to
 * samples by least squares, alternating with a correction of the samples' parameters. That
 * follows Schneider, “An Algorithm for Automatically Fitting Digitized Curves”, but measures
 * along the normals. Fragments are taken greedily, each about as long as fits. */

#include "geometry/bt-cubics.h"

/* Inner points of a fragment that are fitted. More cost time; fewer miss more of the error's peak.
 */
#define SAMPLES 15
/* The longest stretch of a cubic's parameter that may be without a sample. A wider one could
 * hide a loop; a narrower one rejects good cubics. */
#define WIDEST_GAP (3.0 / (SAMPLES + 1))
/* Steps on one fragment before it is shortened. More give fewer cubics, more slowly. */
#define REFINEMENTS 4
/* The share of the tolerance that the samples may use, since the error peaks between them. Less
 * gives more cubics. */
#define SAFETY 0.8
/* Bisections that lengthen a fragment once one that fits is known. More give fewer cubics, more
 * slowly. */
#define LENGTHENING_STEPS 3
/* Halvings before a fragment is taken though it does not fit, as at a cusp. Fewer leave a larger
 * error there, and more only add tiny cubics. */
#define MAX_HALVINGS 24
/* Handle lengths, as shares of the fragment's length. Shorter ones lose the end's direction and
 * longer ones can loop; a narrower range gives more cubics. */
#define SHORTEST_HANDLE 0.02
#define LONGEST_HANDLE 0.9
/* Added to the diagonal of the normal equations, which are singular on a straight fragment. More
 * slows the steps. */
#define DAMPING 1e-6
/* A fragment is first tried at most so many times as long as the last, which keeps the time linear
 * on a long curve. Less gives needless cubics after a tight bend. */
#define LOOK_AHEAD 4

typedef struct {
  BtCurveFunc pose_at;
  gconstpointer curve;
  double tolerance;
} Source;

/* A cubic for one fragment, and its largest sampled error. */
typedef struct {
  BtSegment cubic;
  double error;
} Attempt;

typedef struct {
  BtPose start, end;
  BtVec points[SAMPLES];
  double t[SAMPLES]; /* on the cubic */
  double length;
} Samples;

static Samples
sample (const Source *source, double from, double to)
{
  Samples samples = { source->pose_at (source->curve, from), source->pose_at (source->curve, to) };
  BtVec previous = samples.start.point;

  for (int i = 0; i < SAMPLES; i++) {
    samples.points[i] =
        source->pose_at (source->curve, bt_mix (from, to, (i + 1.0) / (SAMPLES + 1))).point;
    samples.length += bt_distance (previous, samples.points[i]);
    samples.t[i] = samples.length;
    previous = samples.points[i];
  }
  samples.length += bt_distance (previous, samples.end.point);
  for (int i = 0; i < SAMPLES && samples.length > 0; i++)
    samples.t[i] /= samples.length;
  return samples;
}

static BtSegment
cubic_with_handles (const Samples *samples, const double *handles)
{
  return bt_segment_hermite (samples->start.point,
                             bt_scale (samples->start.tangent, 3 * handles[0]), samples->end.point,
                             bt_scale (samples->end.tangent, 3 * handles[1]));
}

/* A polynomial cubic by its powers of t, which is several times quicker to evaluate than a segment
 * of any degree and weights. */
typedef struct {
  BtVec start, linear, square, cube;
} Polynomial;

static Polynomial
polynomial_of (const BtSegment *cubic)
{
  const BtControlPoint *at = cubic->controls;
  BtVec first = bt_scale (bt_sub (at[1].point, at[0].point), 3);
  BtVec second = bt_scale (bt_sub (at[2].point, at[1].point), 3);

  return (Polynomial) { at[0].point, first, bt_sub (second, first),
                        bt_sub (bt_sub (at[3].point, at[0].point), second) };
}

static inline BtVec
point_at (const Polynomial *cubic, double t)
{
  return bt_add_scaled (
      cubic->start, bt_add_scaled (cubic->linear, bt_add_scaled (cubic->square, cubic->cube, t), t),
      t);
}

static inline BtVec
velocity_at (const Polynomial *cubic, double t)
{
  return bt_add_scaled (cubic->linear, bt_add_scaled (cubic->square, cubic->cube, 1.5 * t), 2 * t);
}

/* Measures a cubic against the samples, and takes a Gauss–Newton step on its handle lengths that
 * shrinks the distances along its normals. */
static double
measure_and_improve (Samples *samples, const Polynomial *cubic, double *handles)
{
  double aa = DAMPING, ab = 0, bb = DAMPING, a_residual = 0, b_residual = 0;
  double error = 0;

  for (int i = 0; i < SAMPLES; i++) {
    BtVec velocity = velocity_at (cubic, samples->t[i]);
    double t_step =
        bt_dot (bt_sub (samples->points[i], point_at (cubic, samples->t[i])), velocity) /
        bt_dot (velocity, velocity);
    double t = samples->t[i] =
        isfinite (t_step) ? CLAMP (samples->t[i] + t_step, 0, 1) : samples->t[i];
    BtVec residual = bt_sub (samples->points[i], point_at (cubic, t));
    BtVec normal = bt_left_perp (bt_normalise (velocity_at (cubic, t)));
    double a = 3 * t * bt_square (1 - t) * bt_dot (samples->start.tangent, normal);
    double b = -3 * t * t * (1 - t) * bt_dot (samples->end.tangent, normal);

    error = fmax (error, bt_norm (residual));
    aa += a * a;
    ab += a * b;
    bb += b * b;
    a_residual += a * bt_dot (residual, normal);
    b_residual += b * bt_dot (residual, normal);
  }

  handles[0] += (bb * a_residual - ab * b_residual) / (aa * bb - ab * ab);
  handles[1] += (aa * b_residual - ab * a_residual) / (aa * bb - ab * ab);
  for (int i = 0; i < 2; i++)
    handles[i] =
        CLAMP (handles[i], SHORTEST_HANDLE * samples->length, LONGEST_HANDLE * samples->length);
  return error;
}

/* The distance from a point to the source, whose nearest part lies between two parameters. */
static double
distance_to_source (const Source *source, BtVec point, double from, BtVec start, double to,
                    BtVec end)
{
  double t = bt_mix (from, to, bt_chord_fraction (start, end, point));
  BtPose pose = source->pose_at (source->curve, t);
  BtVec residual = bt_sub (point, pose.point);

  if (fabs (bt_cross (pose.tangent, residual)) > source->tolerance) {
    t += (to - from) * bt_dot (residual, pose.tangent) / bt_distance (start, end);
    pose = source->pose_at (source->curve, t > from ? MIN (t, to) : from);
  }
  return fabs (bt_cross (pose.tangent, bt_sub (point, pose.point)));
}

/* The samples show that the source is near the cubic. This shows that the cubic is near the
 * source, and does not stray between them. */
static double
error_between_samples (const Source *source, const Samples *samples, const Polynomial *cubic,
                       double from, double to)
{
  double error = 0;

  for (int i = 0; i <= SAMPLES && error <= source->tolerance; i++) {
    double before = i > 0 ? samples->t[i - 1] : 0;
    double after = i < SAMPLES ? samples->t[i] : 1;
    BtVec start = i > 0 ? samples->points[i - 1] : samples->start.point;
    BtVec end = i < SAMPLES ? samples->points[i] : samples->end.point;
    double step = (to - from) / (SAMPLES + 1);

    if (after - before > WIDEST_GAP)
      return samples->length;
    error = fmax (error, distance_to_source (source, point_at (cubic, (before + after) / 2),
                                             from + i * step, start, from + (i + 1) * step, end));
  }
  return error;
}

static Attempt
attempt (const Source *source, double from, double to)
{
  Samples samples = sample (source, from, to);
  double handles[2] = { samples.length / 3, samples.length / 3 };
  Attempt best = { cubic_with_handles (&samples, handles), samples.length };

  for (int i = 0; i < REFINEMENTS && best.error > source->tolerance; i++) {
    BtSegment cubic = cubic_with_handles (&samples, handles);
    Polynomial polynomial = polynomial_of (&cubic);
    double error = measure_and_improve (&samples, &polynomial, handles);

    if (error <= source->tolerance)
      error = fmax (error, error_between_samples (source, &samples, &polynomial, from, to));
    if (error < best.error)
      best = (Attempt) { cubic, error };
  }
  return best;
}

/* The longest fragment from `from` that fits, roughly. Shortens `to` to its end. */
static Attempt
longest_fragment (const Source *source, double from, double *to)
{
  Attempt best = attempt (source, from, *to);
  double too_far = *to;

  for (int i = 0; i < MAX_HALVINGS && !(best.error <= source->tolerance) && (from + *to) / 2 > from;
       i++) {
    too_far = *to;
    *to = (from + *to) / 2;
    best = attempt (source, from, *to);
  }
  for (int i = 0; i < LENGTHENING_STEPS && too_far > *to; i++) {
    double middle = (*to + too_far) / 2;
    Attempt longer = attempt (source, from, middle);

    if (longer.error <= source->tolerance) {
      best = longer;
      *to = middle;
    } else {
      too_far = middle;
    }
  }
  return best;
}

double
bt_fit_cubics (BtPath *out, BtCurveFunc pose_at, gconstpointer curve, double from, double to,
               double tolerance, BtProvenance provenance)
{
  /* No finer than rounding allows, or the fit would never end. */
  double rounding = BT_POINT_ROUNDING * bt_norm (pose_at (curve, from).point);
  Source source = { pose_at, curve, fmax (SAFETY * tolerance, rounding) };
  double stride = to - from;
  double worst = 0;

  while (from < to) {
    double end = MIN (to, from + LOOK_AHEAD * stride);
    Attempt fragment = longest_fragment (&source, from, &end);

    bt_path_append (out, &fragment.cubic, provenance);
    provenance.corner = false;
    worst = fmax (worst, fragment.error);
    stride = end - from;
    from = end;
  }
  return worst;
}

static bool
needs_fitting (const BtSegment *segment)
{
  return !bt_segment_is_straight (segment) &&
         (segment->degree > 3 || !bt_segment_is_polynomial (segment));
}

static BtPose
pose_of_segment (gconstpointer segment, double t)
{
  return bt_segment_pose (segment, t);
}

void
bt_append_as_cubics (BtPath *out, const BtSegment *segment, double tolerance)
{
  if (needs_fitting (segment)) {
    double attainable = fmax (tolerance, bt_segment_rounding_error (segment));

    bt_fit_cubics (out, pose_of_segment, segment, 0, 1, attainable, (BtProvenance) { 0 });
    return;
  }

  BtSegment exact = bt_segment_is_straight (segment)
                        ? bt_segment_line (bt_segment_start (segment), bt_segment_end (segment))
                        : bt_segment_elevated (segment, 3);

  bt_path_append (out, &exact, (BtProvenance) { 0 });
}
