#include "measure/bt-features.h"

#define MOST_SAMPLES_PER_SEGMENT 16
#define SAMPLE_BUDGET 40000
#define REFINEMENTS 30
/* Curvature must fall by this share after a maximum for that to count as a peak. */
#define PROMINENCE 0.04
/* Below this share of one over the length, curvature has no sign worth the name. */
#define STRAIGHT 1e-6

typedef struct {
  BtPathLocation location;
  double curvature;
} Reading;

/* Follows the curvature along the path. */
typedef struct {
  const BtPath *path;
  BtFeatures *features;
  double step;
  double straight;
  bool recording; /* a ring is walked once before, to learn how its start is approached */
  Reading signed_last;
  Reading extreme; /* the highest reading of a rise, or the lowest of a fall */
  bool rising;
} Walk;

static double
curvature_at (const Walk *walk, int segment, double t)
{
  return bt_path_pose (walk->path, (BtPathLocation){ segment, t }).curvature;
}

static BtPathLocation
refine_inflection (const Walk *walk, Reading after)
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

static Reading
refine_peak (const Walk *walk, Reading peak)
{
  double step = walk->step;

  for (int i = 0; i < REFINEMENTS; i++) {
    step = -step / (i % 2 ? 1 : 2);

    double t = CLAMP (peak.location.t + step, 0, 1);
    double curvature = curvature_at (walk, peak.location.segment, t);

    if (fabs (curvature) > fabs (peak.curvature))
      peak = (Reading){ { peak.location.segment, t }, curvature };
  }
  return peak;
}

static void
note_curvature (BtFeatures *features, Reading reading)
{
  if (fabs (reading.curvature) <= features->greatest_curvature)
    return;
  features->greatest_curvature = fabs (reading.curvature);
  features->tightest = reading.location;
}

static void
follow_size (Walk *walk, Reading reading)
{
  double size = fabs (reading.curvature);
  double extreme = fabs (walk->extreme.curvature);
  bool reverses = walk->rising ? size < (1 - PROMINENCE) * extreme
                               : size > (1 + PROMINENCE) * extreme + walk->straight;

  if (reverses && walk->rising && walk->recording) {
    Reading peak = refine_peak (walk, walk->extreme);

    g_array_append_val (walk->features->peaks, peak.location);
    note_curvature (walk->features, peak);
  }
  if (reverses || (size > extreme) == walk->rising)
    walk->extreme = reading;
  walk->rising ^= reverses;
}

static void
follow_sign (Walk *walk, Reading reading)
{
  if (fabs (reading.curvature) <= walk->straight)
    return;

  if (reading.curvature * walk->signed_last.curvature < 0 && walk->recording) {
    BtPathLocation location = refine_inflection (walk, reading);

    g_array_append_val (walk->features->inflections, location);
  }
  walk->signed_last = reading;
}

static void
walk_path (Walk *walk, const BtMeasures *measures, int samples)
{
  for (int i = 0; i < measures->count; i++) {
    BtSegment segment = bt_path_segment (walk->path, i);

    /* Nothing carries over a kink or an open end. */
    if (measures->joints[i] == BT_G0 || (i == 0 && !bt_path_is_closed (walk->path))) {
      walk->signed_last.curvature = 0;
      walk->extreme.curvature = INFINITY;
      walk->rising = false;
    }
    for (int j = 0; j <= samples; j++) {
      Reading reading = { { i, (double) j / samples },
                          bt_segment_pose (&segment, (double) j / samples).curvature };

      follow_sign (walk, reading);
      follow_size (walk, reading);
      if (fabs (reading.curvature) > walk->straight)
        note_curvature (walk->features, reading);
    }
  }
}

BtFeatures *
bt_features_new (const BtPath *path, const BtMeasures *measures)
{
  BtFeatures *features = g_new0 (BtFeatures, 1);
  int samples = CLAMP (SAMPLE_BUDGET / MAX (measures->count, 1), 1, MOST_SAMPLES_PER_SEGMENT);
  Walk walk = { path, features, 1.0 / samples, STRAIGHT / measures->length,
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
