#include "primitives/bt-tessellate.h"

/* Lengths are in pixels. Smaller ones give a smoother picture from more samples, and a slower one;
 * larger ones show facets and gaps. */

/* A tooth fades in between two that are as far apart as the first, until they are the second. */
#define TOOTH_APPEARS 10.0
#define TOOTH_COMPLETE 15.0
/* Segments that are together shorter than this are drawn as one chord. */
#define SHORTEST_CHORD 2.0
/* A fragment whose control polygon may be longer than this is halved, however short its chord: it
 * may be a loop. */
#define LONGEST_EXTENT (3 * TOOTH_APPEARS)
/* How far the curve, and the envelope of its comb, may lie off a chord. */
#define FLATNESS 0.06
#define ENVELOPE_FLATNESS 0.25
/* A chord of the envelope is always halved above the first, and never below the second. */
#define LONGEST_ENVELOPE_CHORD 12.0
#define SHORTEST_ENVELOPE_CHORD 3.0
/* Nor is it halved for a fragment of the curve that is shorter than this. */
#define SHORTEST_ENVELOPE_EXTENT (SHORTEST_CHORD / 8)
/* How closely a change of colour is located. */
#define TYPE_RESOLUTION 0.75

/* A shallow arc lies off its chord by its length times its turn, divided by this. */
#define SAGITTA_DIVISOR 8
/* How much the distance between two tips counts as room for a tooth. More crowds the roots. */
#define FANNING_SHARE 0.4
/* Ends the halving before a parameter runs out of digits. */
#define MAX_DEPTH 48
/* The envelope may jump, so it cannot ask for halving without end. */
#define MAX_ENVELOPE_DEPTH 9

/* A typical tooth is the least of so many pixels, a share of the curve's size and a share of its
 * mean radius. Longer teeth show small changes better, and run into each other and out of the view.
 */
#define LARGEST_TYPICAL_TOOTH 52.0
#define TOOTH_SHARE_OF_SIZE 0.07
#define TOOTH_SHARE_OF_RADIUS 0.6
/* In typical teeth. More keeps peaks in proportion, and widens what a drag must redraw. */
#define LONGEST_TOOTH 3.0
/* Less turning than this, in radians over a whole curve, is not blown up to a full comb. */
#define LEAST_TURNING 0.01

typedef struct {
  const BtPath *path;
  const BtMeasures *measures;
  const BtTessellateOptions *options;
  BtBox visible; /* the clip, grown by the longest tooth */
  GArray *samples;
  bool joined; /* the next sample continues the last */
} Tessellator;

typedef struct {
  BtSegment segment; /* flat, in the view's plane */
  BtSegmentType type;
  double pixels; /* at least its length */
} FlatSegment;

/* A sample that may yet be emitted. */
typedef struct {
  BtCurveSample sample;
  BtVec tangent;
  double t;
} Vertex;

BtCombScale
bt_comb_scale_for (const BtMeasures *measures)
{
  if (!(measures->length > 0))
    return (BtCombScale) { 0, 1 };

  double curvature = fmax (measures->turning, LEAST_TURNING) / measures->length;

  return (BtCombScale) { fmin (TOOTH_SHARE_OF_SIZE * bt_box_diagonal (measures->bounds),
                               TOOTH_SHARE_OF_RADIUS / curvature),
                         curvature };
}

BtComb
bt_comb_in_view (BtCombScale scale, const BtView *view, double gain)
{
  double typical = fmin (scale.tooth * view->scale, LARGEST_TYPICAL_TOOTH);

  return (BtComb) { gain * typical / scale.curvature, LONGEST_TOOTH * typical * sqrt (gain) };
}

static FlatSegment
flat_segment (const Tessellator *tessellator, int index)
{
  FlatSegment flat = { bt_path_segment (tessellator->path, index), BT_SEGMENT_LINE };

  bt_plane_project_segment (tessellator->options->view->plane, &flat.segment);
  if (tessellator->options->types)
    flat.type = bt_segment_type (&flat.segment);
  flat.pixels = bt_segment_polygon_length (&flat.segment) * tessellator->options->view->scale;
  return flat;
}

static Vertex
vertex_at (const Tessellator *tessellator, const FlatSegment *flat, double t, double strength)
{
  const BtComb *comb = &tessellator->options->comb;
  BtPose pose = bt_segment_pose (&flat->segment, t);
  BtVec point = bt_view_plane_to_screen (tessellator->options->view, pose.point);
  BtSegmentType type =
      flat->type < BT_CONIC_TYPE_COUNT ? flat->type : bt_segment_type_at (&flat->segment, t);
  double tooth = pose.curvature * comb->length_per_curvature;

  tooth = comb->longest > 0 && isfinite (tooth) ? tooth / hypot (1, tooth / comb->longest) : 0;

  /* Teeth point away from the centre of curvature. */
  return (Vertex) { { point, bt_add_scaled (point, bt_vec (pose.tangent.y, pose.tangent.x), tooth),
                      strength, type, flat->type >= BT_CONIC_TYPE_COUNT },
                    pose.tangent,
                    t };
}

static void
emit (Tessellator *tessellator, const Vertex *at)
{
  BtCurveSample sample = at->sample;

  sample.joined = tessellator->joined;
  g_array_append_val (tessellator->samples, sample);
  tessellator->joined = true;
}

static bool
envelope_needs_halving (const Tessellator *tessellator, const FlatSegment *flat, const Vertex *a,
                        const Vertex *b)
{
  double chord = bt_distance (a->sample.tip, b->sample.tip);

  if (chord < SHORTEST_ENVELOPE_CHORD || chord > LONGEST_ENVELOPE_CHORD)
    return chord > LONGEST_ENVELOPE_CHORD;

  Vertex middle = vertex_at (tessellator, flat, (a->t + b->t) / 2, 0);

  return bt_chord_distance (a->sample.tip, b->sample.tip, middle.sample.tip) > ENVELOPE_FLATNESS;
}

static bool
needs_halving (const Tessellator *tessellator, const FlatSegment *flat, const Vertex *a,
               const Vertex *b, double extent, int depth)
{
  double chord = bt_distance (a->sample.point, b->sample.point);

  if (depth == MAX_DEPTH)
    return false;
  if (chord > TOOTH_APPEARS || extent > LONGEST_EXTENT || (depth == 0 && extent > SHORTEST_CHORD))
    return true;
  if (bt_distance (a->tangent, b->tangent) * fmax (chord, extent / 2) / SAGITTA_DIVISOR > FLATNESS)
    return true;
  if (a->sample.type != b->sample.type && chord > TYPE_RESOLUTION)
    return true;
  return depth < MAX_ENVELOPE_DEPTH && extent > SHORTEST_ENVELOPE_EXTENT &&
         envelope_needs_halving (tessellator, flat, a, b);
}

/* Emits the samples from `a` up to, but without, `b`. */
static void
tessellate_between (Tessellator *tessellator, const FlatSegment *flat, const Vertex *a,
                    const Vertex *b, int depth)
{
  double chord = bt_distance (a->sample.point, b->sample.point);
  double extent = flat->pixels * (b->t - a->t);

  if (bt_box_distance (tessellator->visible, a->sample.point) > 2 * (chord + extent)) {
    tessellator->joined = false;
    return;
  }
  if (!needs_halving (tessellator, flat, a, b, extent, depth)) {
    emit (tessellator, a);
    return;
  }

  Vertex middle = vertex_at (tessellator, flat, (a->t + b->t) / 2, 0);
  double room = bt_distance (a->sample.point, middle.sample.point) +
                bt_distance (middle.sample.point, b->sample.point);

  /* Teeth fan out at a tight bend, and there is room for more. */
  room = fmax (room, FANNING_SHARE * bt_distance (a->sample.tip, b->sample.tip));
  middle.sample.strength = bt_smoothstep (room, TOOTH_APPEARS, TOOTH_COMPLETE);
  tessellate_between (tessellator, flat, a, &middle, depth + 1);
  tessellate_between (tessellator, flat, &middle, b, depth + 1);
}

static double
pixels_between (const Tessellator *tessellator, int first, int end)
{
  return (tessellator->measures->arc_lengths[end] - tessellator->measures->arc_lengths[first]) *
         tessellator->options->view->scale;
}

static bool
breaks_at (const Tessellator *tessellator, int segment)
{
  return segment == tessellator->measures->count || tessellator->measures->joints[segment] != BT_G2;
}

/* Where curvature jumps, each side of the joint gets a tooth of its own. */
static void
tessellate_segment (Tessellator *tessellator, int index, double strength)
{
  FlatSegment flat = flat_segment (tessellator, index);
  double own_strength = bt_smoothstep (flat.pixels, SHORTEST_CHORD, TOOTH_APPEARS);
  Vertex start =
      vertex_at (tessellator, &flat, 0,
                 breaks_at (tessellator, index) ? fmax (strength, own_strength) : strength);
  Vertex end = vertex_at (tessellator, &flat, 1, own_strength);

  tessellate_between (tessellator, &flat, &start, &end, 0);
  if (!tessellator->joined || !breaks_at (tessellator, index + 1))
    return;

  bool is_smooth_seam = index + 1 == tessellator->measures->count &&
                        bt_path_is_closed (tessellator->path) && !breaks_at (tessellator, 0);

  if (is_smooth_seam)
    end.sample.strength = 0;
  emit (tessellator, &end);
}

/* The multiple of the highest power of two that is above `low` and at most `high`. */
static int
roundest_between (int low, int high)
{
  int step = 1 << (g_bit_storage (low ^ high) - 1);

  return high - high % step;
}

/* Where to halve a range of segments. It goes by their nodes if it can, because a drag may change
 * how many segments there are, and the teeth beyond must not shift for that. */
static int
halfway (const BtPath *path, int first, int end)
{
  int low = bt_path_rank (path, first);
  int high = bt_path_rank (path, end - 1);
  int found = low < high ? bt_path_find_rank (path, roundest_between (low, high)) : first;

  return found > first && found < end ? found : roundest_between (first, end - 1);
}

/* Samples the segments from `first` to before `end`. */
static void
tessellate_range (Tessellator *tessellator, int first, int end, double strength)
{
  double pixels = pixels_between (tessellator, first, end);
  BtVec start = bt_view_to_screen (tessellator->options->view,
                                   bt_path_control_polygon (tessellator->path, first).at[0].point);

  if (bt_box_distance (tessellator->visible, start) > pixels + 2 * TOOTH_APPEARS) {
    tessellator->joined = false;
  } else if (end - first == 1) {
    tessellate_segment (tessellator, first, strength);
  } else if (pixels < SHORTEST_CHORD && end < tessellator->measures->count) {
    FlatSegment flat = flat_segment (tessellator, first);
    Vertex only = vertex_at (tessellator, &flat, 0, strength);

    emit (tessellator, &only);
  } else {
    int middle = halfway (tessellator->path, first, end);

    tessellate_range (tessellator, first, middle, strength);
    tessellate_range (tessellator, middle, end,
                      bt_smoothstep (pixels, TOOTH_APPEARS, TOOTH_COMPLETE));
  }
}

GArray *
bt_tessellate (const BtPath *path, const BtMeasures *measures, const BtTessellateOptions *options)
{
  g_return_val_if_fail (measures->count == bt_path_segment_count (path), NULL);

  Tessellator tessellator = { path, measures, options,
                              bt_box_grow (options->clip, options->comb.longest),
                              g_array_new (FALSE, FALSE, sizeof (BtCurveSample)) };

  if (measures->count > 0)
    tessellate_range (&tessellator, 0, measures->count, 1);
  return tessellator.samples;
}
