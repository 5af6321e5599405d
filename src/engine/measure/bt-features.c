#include "measure/bt-features.h"

/* Samples for each segment, and for the whole path. More find features that are closer together,
 * and take longer. */
#define MAX_SAMPLES_PER_SEGMENT 16
#define SAMPLE_BUDGET 40000
/* Steps of the search round a sample. More locate a feature better, and take longer. */
#define REFINEMENTS 30
/* Curvature must fall by this share after a maximum for that to count as a peak. Less marks
 * every ripple; more misses gentle peaks. */
#define PROMINENCE 0.04
/* Below this, over the path's length, curvature has no sign. Less finds inflections in the
 * rounding of a line; more misses those of a nearly straight curve. */
#define ZERO_CURVATURE 1e-6

typedef struct {
  BtPathLocation location;
  double curvature;
} Sample;

/* Follows the curvature along the path. */
typedef struct {
  const BtPath *path;
  BtFeatures *features;
  double step; /* in t, between samples */
  double zero_curvature;
  bool recording; /* false in a first lap of a closed path, which finds the state at its start */
  Sample last_curved; /* the last whose curvature had a sign */
  Sample extreme;     /* the highest sample of a rise, or the lowest of a fall */
  bool rising;
} Walk;

static double
curvature_at (const Walk *walk, int segment, double t)
{
  return bt_path_pose (walk->path, (BtPathLocation) { segment, t }).curvature;
}

/* Bisects between a sample and the one before. */
static BtPathLocation
refine_inflection (const Walk *walk, Sample after)
{
  BtPathLocation location = after.location;
  double low = fmax (location.t - walk->step, 0);

  for (int i = 0; i < REFINEMENTS; i++) {
    double middle = (low + location.t) / 2;

    if (curvature_at (walk, location.segment, middle) * after.curvature > 0)
      location.t = middle;
    else
      low = middle;
  }
  return location;
}

/* A pattern search: tries a step to either side, and halves it. */
static Sample
refine_peak (const Walk *walk, Sample peak)
{
  double step = walk->step;

  for (int i = 0; i < REFINEMENTS; i++) {
    step = -step / (i % 2 ? 1 : 2);

    double t = CLAMP (peak.location.t + step, 0, 1);
    double curvature = curvature_at (walk, peak.location.segment, t);

    if (fabs (curvature) > fabs (peak.curvature))
      peak = (Sample) { { peak.location.segment, t }, curvature };
  }
  return peak;
}

static void
update_tightest (BtFeatures *features, Sample sample)
{
  if (fabs (sample.curvature) <= features->greatest_curvature)
    return;
  features->greatest_curvature = fabs (sample.curvature);
  features->tightest = sample.location;
}

static void
track_peaks (Walk *walk, Sample sample)
{
  double size = fabs (sample.curvature);
  double extreme = fabs (walk->extreme.curvature);
  bool reverses = walk->rising
      ? size<(1 - PROMINENCE) * extreme : size> (1 + PROMINENCE) * extreme + walk->zero_curvature;

  if (reverses && walk->rising && walk->recording) {
    Sample peak = refine_peak (walk, walk->extreme);

    g_array_append_val (walk->features->peaks, peak.location);
    update_tightest (walk->features, peak);
  }
  if (reverses || (size > extreme) == walk->rising)
    walk->extreme = sample;
  walk->rising ^= reverses;
}

static void
track_inflections (Walk *walk, Sample sample)
{
  if (fabs (sample.curvature) <= walk->zero_curvature)
    return;

  if (sample.curvature * walk->last_curved.curvature < 0 && walk->recording) {
    BtPathLocation location = refine_inflection (walk, sample);

    g_array_append_val (walk->features->inflections, location);
  }
  walk->last_curved = sample;
}

static void
walk_path (Walk *walk, const BtMeasures *measures, int samples)
{
  for (int i = 0; i < measures->count; i++) {
    BtSegment segment = bt_path_segment (walk->path, i);

    /* Nothing carries over a kink or an open end. */
    if (measures->joints[i] == BT_G0 || (i == 0 && !bt_path_is_closed (walk->path))) {
      walk->last_curved.curvature = 0;
      walk->extreme.curvature = INFINITY;
      walk->rising = false;
    }
    for (int j = 0; j <= samples; j++) {
      Sample sample = { { i, (double) j / samples },
                        bt_segment_pose (&segment, (double) j / samples).curvature };

      track_inflections (walk, sample);
      track_peaks (walk, sample);
      if (fabs (sample.curvature) > walk->zero_curvature)
        update_tightest (walk->features, sample);
    }
  }
}

BtFeatures *
bt_features_new (const BtPath *path, const BtMeasures *measures)
{
  g_return_val_if_fail (measures->count == bt_path_segment_count (path), NULL);

  BtFeatures *features = g_new0 (BtFeatures, 1);
  int samples = CLAMP (SAMPLE_BUDGET / MAX (measures->count, 1), 1, MAX_SAMPLES_PER_SEGMENT);
  Walk walk = { path, features, 1.0 / samples, ZERO_CURVATURE / measures->length,
                .extreme.curvature = INFINITY };

  features->inflections = g_array_new (FALSE, FALSE, sizeof (BtPathLocation));
  features->peaks = g_array_new (FALSE, FALSE, sizeof (BtPathLocation));
  if (bt_path_is_closed (path))
    walk_path (&walk, measures, samples);
  walk.recording = true;
  walk_path (&walk, measures, samples);
  return features;
}

void
bt_features_free (BtFeatures *features)
{
  g_array_unref (features->inflections);
  g_array_unref (features->peaks);
  g_free (features);
}
