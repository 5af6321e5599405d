#include "primitives/bt-tessellate.h"

/* All in pixels. A tooth fades in between two that are this far apart, until they are that far. */
#define TOOTH_APPEARS 10.0
#define TOOTH_COMPLETE 15.0
/* Segments that are together shorter than this are drawn as one chord. */
#define SHORTEST_CHORD 2.0
#define MAX_FACET 0.06
#define LONGEST_ENVELOPE_CHORD 12.0
#define SHORTEST_ENVELOPE_CHORD 3.0
#define MAX_ENVELOPE_FACET 0.25
#define TYPE_RESOLUTION 0.75
#define LARGEST_TYPICAL_TOOTH 52.0

#define FANNING_SHARE 0.4
#define MAX_DEPTH 48
/* The envelope may jump, so it cannot ask for halving without end. */
#define MAX_ENVELOPE_DEPTH 9
#define TOOTH_SHARE_OF_SIZE 0.07
#define TOOTH_SHARE_OF_RADIUS 0.6
#define LONGEST_TOOTH 3.0
/* Less turning than this, in radians over a whole curve, is not blown up to a full comb. */
#define LEAST_TURNING 0.01

typedef struct {
  const BtPath *path;
  const BtMeasures *measures;
  const BtTessellateOptions *options;
  BtBox reach; /* the clip, grown by the longest tooth */
  GArray *samples;
  bool joined;
} Tracer;

typedef struct {
  BtSegment segment; /* flat, in the view's plane */
  BtSegmentType type;
  double pixels; /* at least its length */
} Stretch;

typedef struct {
  BtCurveSample sample;
  BtVec tangent;
  double t;
} Probe;

BtCombScale
bt_comb_scale_for (const BtMeasures *measures)
{
  if (!(measures->length > 0))
    return (BtCombScale){ 0, 1 };

  double curvature = fmax (measures->turning, LEAST_TURNING) / measures->length;

  return (BtCombScale){ fmin (TOOTH_SHARE_OF_SIZE * bt_box_diagonal (measures->bounds),
                              TOOTH_SHARE_OF_RADIUS / curvature),
                        curvature };
}

BtComb
bt_comb_in_view (BtCombScale scale, const BtView *view, double gain)
{
  double typical = fmin (scale.tooth * view->scale, LARGEST_TYPICAL_TOOTH);

  return (BtComb){ gain * typical / scale.curvature, LONGEST_TOOTH * typical * sqrt (gain) };
}

static Stretch
stretch_of (const Tracer *tracer, int index)
{
  Stretch stretch = { bt_path_segment (tracer->path, index), BT_SEGMENT_LINE };

  bt_plane_project_segment (tracer->options->view->plane, &stretch.segment);
  if (tracer->options->types)
    stretch.type = bt_segment_type (&stretch.segment);
  stretch.pixels = bt_segment_polygon_length (&stretch.segment) * tracer->options->view->scale;
  return stretch;
}

static Probe
probe (const Tracer *tracer, const Stretch *stretch, double t, double strength)
{
  const BtComb *comb = &tracer->options->comb;
  BtPose pose = bt_segment_pose (&stretch->segment, t);
  BtVec point = bt_view_plane_to_screen (tracer->options->view, pose.point);
  BtSegmentType type = stretch->type < BT_CONIC_TYPE_COUNT
                           ? stretch->type
                           : bt_segment_type_at (&stretch->segment, t);
  double tooth = pose.curvature * comb->length_per_curvature;

  tooth = comb->longest > 0 && isfinite (tooth) ? tooth / hypot (1, tooth / comb->longest) : 0;

  /* Teeth point away from the centre of curvature. */
  return (Probe){ { point, bt_add_scaled (point, bt_vec (pose.tangent.y, pose.tangent.x), tooth),
                    strength, type },
                  pose.tangent,
                  t };
}

static void
emit (Tracer *tracer, const Probe *at)
{
  BtCurveSample sample = at->sample;

  sample.joined = tracer->joined;
  g_array_append_val (tracer->samples, sample);
  tracer->joined = true;
}

static bool
envelope_needs_halving (const Tracer *tracer, const Stretch *stretch, const Probe *a,
                        const Probe *b)
{
  double chord = bt_distance (a->sample.tip, b->sample.tip);

  if (chord < SHORTEST_ENVELOPE_CHORD || chord > LONGEST_ENVELOPE_CHORD)
    return chord > LONGEST_ENVELOPE_CHORD;

  Probe middle = probe (tracer, stretch, (a->t + b->t) / 2, 0);

  return bt_chord_distance (a->sample.tip, b->sample.tip, middle.sample.tip) > MAX_ENVELOPE_FACET;
}

static bool
needs_halving (const Tracer *tracer, const Stretch *stretch, const Probe *a, const Probe *b,
               double extent, int depth)
{
  double chord = bt_distance (a->sample.point, b->sample.point);

  if (depth == MAX_DEPTH)
    return false;
  if (chord > TOOTH_APPEARS || extent > 3 * TOOTH_APPEARS ||
      (depth == 0 && extent > SHORTEST_CHORD))
    return true;
  if (bt_distance (a->tangent, b->tangent) * fmax (chord, extent / 2) / 8 > MAX_FACET)
    return true;
  if (a->sample.type != b->sample.type && chord > TYPE_RESOLUTION)
    return true;
  return depth < MAX_ENVELOPE_DEPTH && extent > SHORTEST_CHORD / 8 &&
         envelope_needs_halving (tracer, stretch, a, b);
}

/* Emits the samples from `a` up to, but without, `b`. */
static void
trace_between (Tracer *tracer, const Stretch *stretch, const Probe *a, const Probe *b, int depth)
{
  double chord = bt_distance (a->sample.point, b->sample.point);
  double extent = stretch->pixels * (b->t - a->t);

  if (bt_box_distance (tracer->reach, a->sample.point) > 2 * (chord + extent)) {
    tracer->joined = false;
    return;
  }
  if (!needs_halving (tracer, stretch, a, b, extent, depth)) {
    emit (tracer, a);
    return;
  }

  Probe middle = probe (tracer, stretch, (a->t + b->t) / 2, 0);
  double room = bt_distance (a->sample.point, middle.sample.point) +
                bt_distance (middle.sample.point, b->sample.point);

  /* Teeth fan out at a tight bend, and there is room for more. */
  room = fmax (room, FANNING_SHARE * bt_distance (a->sample.tip, b->sample.tip));
  middle.sample.strength = bt_smoothstep (room, TOOTH_APPEARS, TOOTH_COMPLETE);
  trace_between (tracer, stretch, a, &middle, depth + 1);
  trace_between (tracer, stretch, &middle, b, depth + 1);
}

static double
pixels_between (const Tracer *tracer, int first, int end)
{
  return (tracer->measures->arc_lengths[end] - tracer->measures->arc_lengths[first]) *
         tracer->options->view->scale;
}

static bool
breaks_at (const Tracer *tracer, int segment)
{
  return segment == tracer->measures->count || tracer->measures->joints[segment] != BT_G2;
}

/* Where curvature jumps, each side of the joint gets a tooth of its own. */
static void
trace_segment (Tracer *tracer, int index, double strength)
{
  Stretch stretch = stretch_of (tracer, index);
  double own_strength = bt_smoothstep (stretch.pixels, SHORTEST_CHORD, TOOTH_APPEARS);
  Probe start = probe (tracer, &stretch, 0,
                       breaks_at (tracer, index) ? fmax (strength, own_strength) : strength);
  Probe end = probe (tracer, &stretch, 1, own_strength);

  trace_between (tracer, &stretch, &start, &end, 0);
  if (!tracer->joined || !breaks_at (tracer, index + 1))
    return;

  bool is_smooth_seam = index + 1 == tracer->measures->count && bt_path_is_closed (tracer->path) &&
                        !breaks_at (tracer, 0);

  if (is_smooth_seam)
    end.sample.strength = 0;
  emit (tracer, &end);
}

/* The multiple of the highest power of two that is above `low` and at most `high`. */
static int
roundest_between (int low, int high)
{
  int step = 1 << (g_bit_storage (low ^ high) - 1);

  return high - high % step;
}

/* Where to halve a row of segments. It goes by their nodes if it can, because a drag may change
 * how many segments there are, and the teeth beyond must not shift for that. */
static int
halfway (const BtPath *path, int first, int end)
{
  int low = bt_path_rank (path, first);
  int high = bt_path_rank (path, end - 1);
  int found = low < high ? bt_path_find_rank (path, roundest_between (low, high)) : first;

  return found > first && found < end ? found : roundest_between (first, end - 1);
}

/* Traces the segments from `first` to before `end`. */
static void
trace_row (Tracer *tracer, int first, int end, double strength)
{
  double pixels = pixels_between (tracer, first, end);
  BtVec start = bt_view_to_screen (tracer->options->view,
                                   bt_path_control_polygon (tracer->path, first).at[0].point);

  if (bt_box_distance (tracer->reach, start) > pixels + 2 * TOOTH_APPEARS) {
    tracer->joined = false;
  } else if (end - first == 1) {
    trace_segment (tracer, first, strength);
  } else if (pixels < SHORTEST_CHORD && end < tracer->measures->count) {
    Stretch stretch = stretch_of (tracer, first);
    Probe only = probe (tracer, &stretch, 0, strength);

    emit (tracer, &only);
  } else {
    int middle = halfway (tracer->path, first, end);

    trace_row (tracer, first, middle, strength);
    trace_row (tracer, middle, end, bt_smoothstep (pixels, TOOTH_APPEARS, TOOTH_COMPLETE));
  }
}

GArray *
bt_tessellate (const BtPath *path, const BtMeasures *measures, const BtTessellateOptions *options)
{
  Tracer tracer = { path, measures, options, bt_box_grow (options->clip, options->comb.longest),
                    g_array_new (FALSE, FALSE, sizeof (BtCurveSample)) };

  if (measures->count > 0)
    trace_row (&tracer, 0, measures->count, 1);
  return tracer.samples;
}
