#include "regions/bt-slices.h"

/* How far a boundary may be from the polyline that it is taken to follow, as a share of the
 * tolerance. Two polylines of one curve can be a flatness apart. */
#define FOLLOWING (1.2 * BT_RING_FLATNESS)
/* Nearer than this share it lies on the polyline, but for rounding. */
#define ON_CHORD 1e-6
/* In steps: positions this near are one. */
#define SAME_POSITION 1e-6
/* In tolerances: a face with a longer edge cannot have shrunk to a point between the two distances.
 */
#define LONGEST_SPECK 12.0

typedef struct {
  const BtGenerator *generator;
  int step;
} Chord;

struct BtChart {
  const BtRawRing *ring;
  GArray *chords; /* of Chord: those that do not fold */
  BtPath *lines;  /* one for each */
  BtPathIndex *index;
};

static BtVec
start_of (const BtChart *chart, Chord chord)
{
  return bt_generator_vertex (chord.generator, chord.step, chart->ring->chart_distance);
}

static Chord
after (Chord chord)
{
  return (Chord) { chord.generator, chord.step + 1 };
}

static bool
folds (const BtChart *chart, Chord chord)
{
  return bt_generator_folds (chord.generator, chord.step, chart->ring->chart_distance);
}

BtChart *
bt_chart_new (const BtRawRing *ring)
{
  BtChart *chart = g_new (BtChart, 1);

  *chart = (BtChart) { ring, g_array_new (FALSE, FALSE, sizeof (Chord)), bt_path_new (false) };
  for (guint i = 0; i < ring->generators->len; i++) {
    Chord chord = { ring->generators->pdata[i] };

    for (; chord.step < bt_generator_count (chord.generator); chord.step++) {
      if (folds (chart, chord))
        continue;

      BtSegment line = bt_segment_line (start_of (chart, chord), start_of (chart, after (chord)));

      g_array_append_val (chart->chords, chord);
      bt_path_append (chart->lines, &line, (BtProvenance) { 0 });
    }
  }
  chart->index = bt_path_index_new (chart->lines);
  return chart;
}

void
bt_chart_free (BtChart *chart)
{
  bt_path_index_free (chart->index);
  bt_path_free (chart->lines);
  g_array_unref (chart->chords);
  g_free (chart);
}

static double
distance_to (const BtChart *chart, Chord chord, BtVec point)
{
  return bt_chord_distance (start_of (chart, chord), start_of (chart, after (chord)), point);
}

static double
position_of (const BtChart *chart, Chord chord, BtVec point)
{
  return chord.step +
         bt_chord_fraction (start_of (chart, chord), start_of (chart, after (chord)), point);
}

static bool
runs_along (const BtChart *chart, Chord chord, BtVec from, BtVec to)
{
  return bt_dot (bt_sub (start_of (chart, after (chord)), start_of (chart, chord)),
                 bt_sub (to, from)) >= 0;
}

/* Moves `chord` along its polyline to the end of an edge, if the two keep together that far. */
static bool
follow_edge (const BtChart *chart, Chord *chord, BtVec from, BtVec to)
{
  double leeway = FOLLOWING * chart->ring->tolerance;
  double rounding = ON_CHORD * chart->ring->tolerance;
  int last_step = chord->step + bt_generator_count (chord->generator);
  Chord reached = *chord;
  double distance = distance_to (chart, reached, to);

  while (distance > rounding && reached.step < last_step) {
    Chord next = after (reached);
    double next_distance = distance_to (chart, next, to);

    if (next_distance > distance + rounding || folds (chart, next) ||
        bt_chord_distance (from, to, start_of (chart, next)) > leeway)
      break;
    reached = next;
    distance = next_distance;
  }
  if (distance > leeway || !runs_along (chart, reached, from, to))
    return false;
  *chord = reached;
  return true;
}

/* Starts a slice on the chord that an edge is a part of. There is none for an edge of a fold. */
static bool
begin_slice (const BtChart *chart, Chord *chord, BtVec from, BtVec to, GArray *slices)
{
  double least = FOLLOWING * chart->ring->tolerance;
  g_autoptr (GArray) around = bt_path_index_around (chart->index, from, least);
  BtSlice slice = { NULL };

  for (guint i = 0; i < around->len; i++) {
    Chord candidate = g_array_index (chart->chords, Chord, g_array_index (around, int, i));
    double distance =
        fmax (distance_to (chart, candidate, from), distance_to (chart, candidate, to));

    if (distance < least && runs_along (chart, candidate, from, to)) {
      least = distance;
      *chord = candidate;
      slice = (BtSlice) { candidate.generator, position_of (chart, candidate, from) };
    }
  }
  if (slice.generator)
    g_array_append_val (slices, slice);
  return slice.generator != NULL;
}

/* Starting there, no slice is cut in two. */
static guint
sharpest_vertex (const GArray *boundary)
{
  const BtVec *points = (const BtVec *) boundary->data;
  BtVec arriving = bt_normalise (bt_sub (points[0], points[boundary->len - 1]));
  double least_cosine = INFINITY;
  guint sharpest = 0;

  for (guint i = 0; i < boundary->len; i++) {
    BtVec leaving = bt_normalise (bt_sub (points[(i + 1) % boundary->len], points[i]));

    if (bt_dot (arriving, leaving) < least_cosine) {
      least_cosine = bt_dot (arriving, leaving);
      sharpest = i;
    }
    arriving = leaving;
  }
  return sharpest;
}

/* Makes one of the last slice and the first, if that continues it. */
static void
close_seam (GArray *slices)
{
  BtSlice *first = &g_array_index (slices, BtSlice, 0);
  BtSlice *last = &g_array_index (slices, BtSlice, slices->len - 1);
  int count = bt_generator_count (first->generator);

  if (first->generator != last->generator ||
      fabs (remainder (first->from - last->to, count)) > SAME_POSITION)
    return;
  if (first == last) {
    *first = (BtSlice) { first->generator, 0, count * round ((first->to - first->from) / count) };
  } else {
    first->from -= last->to - last->from;
    g_array_set_size (slices, slices->len - 1);
  }
}

GArray *
bt_chart_slices (const BtChart *chart, const GArray *boundary)
{
  g_return_val_if_fail (chart != NULL && boundary->len > 0, NULL);

  GArray *slices = g_array_new (FALSE, FALSE, sizeof (BtSlice));
  guint start = sharpest_vertex (boundary);
  Chord chord = { 0 };

  for (guint i = start; i < start + boundary->len; i++) {
    BtVec from = g_array_index (boundary, BtVec, i % boundary->len);
    BtVec to = g_array_index (boundary, BtVec, (i + 1) % boundary->len);

    if ((slices->len > 0 && chord.generator && follow_edge (chart, &chord, from, to)) ||
        begin_slice (chart, &chord, from, to, slices))
      g_array_index (slices, BtSlice, slices->len - 1).to = position_of (chart, chord, to);
  }
  if (slices->len > 0)
    close_seam (slices);
  return slices;
}

/* Of a closed polyline that is given a point at a time. */
typedef struct {
  BtVec origin, last;
  double area, length;
} Tally;

static void
tally_point (Tally *tally, BtVec point)
{
  tally->area += bt_cross (bt_sub (tally->last, tally->origin), bt_sub (point, tally->origin)) / 2;
  tally->length += bt_distance (tally->last, point);
  tally->last = point;
}

static void
tally_slice (Tally *tally, const BtRawRing *ring, const BtSlice *slice)
{
  tally_point (tally, bt_raw_ring_pose (ring, slice->generator, slice->from).point);
  for (int step = (int) ceil (slice->from); step < slice->to; step++)
    tally_point (tally, bt_generator_vertex (slice->generator, step, ring->distance));
  tally_point (tally, bt_raw_ring_pose (ring, slice->generator, slice->to).point);
}

/* Where two chords cross at a kink, they can enclose a splinter that the curves do not. */
static bool
is_negligible (const Tally *face, double tolerance)
{
  return face->length < LONGEST_SPECK * tolerance ||
         2 * fabs (face->area) / face->length < BT_RING_FLATNESS * tolerance;
}

bool
bt_slices_cover (const BtRawRing *ring, const GArray *slices, const GArray *boundary)
{
  g_return_val_if_fail (ring != NULL && slices != NULL && boundary->len > 0, false);

  BtVec boundary_start = g_array_index (boundary, BtVec, 0);
  Tally of_boundary = { boundary_start, boundary_start };

  for (guint i = 1; i <= boundary->len; i++)
    tally_point (&of_boundary, g_array_index (boundary, BtVec, i % boundary->len));
  if (slices->len == 0)
    return is_negligible (&of_boundary, ring->tolerance);

  const BtSlice *first = &g_array_index (slices, BtSlice, 0);
  BtVec slices_start = bt_raw_ring_pose (ring, first->generator, first->from).point;
  Tally of_slices = { slices_start, slices_start };

  for (guint i = 0; i < slices->len; i++)
    tally_slice (&of_slices, ring, &first[i]);
  return fabs (of_slices.area - of_boundary.area) <=
         ring->tolerance * fmax (of_slices.length, of_boundary.length);
}
