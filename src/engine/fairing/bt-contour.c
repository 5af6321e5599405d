/* Corners are found as the local maxima of the turn over a window, in the manner of Rosenfeld and
 * Johnston, "Angle detection on digital curves" (1973). The other rules are Batten's own. */

#include "fairing/bt-contour.h"

#include "measure/bt-measure.h"

/* The most that the path may lie off a chord, as a share of the tolerance, and that a chord may
 * span, as a share of the path's length. Smaller shares are slower; larger ones overlook error, and
 * leave fewer points for nodes to choose from. */
#define CHORD_FLATNESS 0.02
#define CHORD_LENGTH 0.002
/* These bound time and memory when the tolerance is absurdly fine; then it may not be met. */
#define MAX_DEPTH 16
#define MAX_POINTS 2000000

/* A kink is a corner if it turns this far, in radians, and still does when seen over so many
 * tolerances each way. Less of either makes corners of a rough trace's noise; more rounds off blunt
 * corners, or merges close ones. */
#define SHARP_KINK (G_PI / 7)
#define CORNER_WINDOW 6.0
/* On a small path the window is at most this share of the length, so that it cannot wrap round. */
#define WIDEST_WINDOW 0.125
/* A slighter kink, down to this angle, is a corner too if the angle times the shorter segment
 * beside it is so many tolerances: no smooth curve could hide it. Less makes corners of a curve's
 * facets; more spends several nodes on each bend of a polygon. */
#define SLIGHT_KINK (G_PI / 180)
#define HIDDEN_KINK 6.0

/* A line among curves is kept straight if it is this many tolerances long. Each costs two nodes, so
 * less adds nodes; more lets short flats bulge. */
#define LEAST_EDGE 30.0
/* It is only a facet of a curve if it runs on into a line of more than this share of its length. */
#define FACET_SHARE 0.25

typedef struct {
  const BtPath *path;
  const BtMeasures *measures;
  double tolerance;
  GArray *points; /* so far */
} Source;

static BtVec
point_at (const Source *source, double arc_length)
{
  double length = source->measures->length;

  if (bt_path_is_closed (source->path))
    arc_length -= length * floor (arc_length / length);
  return bt_path_pose (source->path,
                       bt_measures_locate (source->measures, source->path, arc_length))
      .point;
}

static double
turn_over_window (const Source *source, double arc_length)
{
  double window =
      fmin (CORNER_WINDOW * source->tolerance, WIDEST_WINDOW * source->measures->length);
  BtVec here = point_at (source, arc_length);

  return bt_angle_between (bt_sub (here, point_at (source, arc_length - window)),
                           bt_sub (point_at (source, arc_length + window), here));
}

static double
length_of (const Source *source, int segment)
{
  int index = bt_wrap (segment, source->measures->count);

  return source->measures->arc_lengths[index + 1] - source->measures->arc_lengths[index];
}

/* The turn at a joint, in radians, if it may be a corner; infinite if it must be, and 0 if not. */
static double
sharpness (const Source *source, int joint)
{
  double kink =
      source->measures->joints[joint] == BT_G0 ? bt_path_joint (source->path, joint).kink : 0;
  double turn =
      kink > SHARP_KINK ? turn_over_window (source, source->measures->arc_lengths[joint]) : 0;

  if (kink > SLIGHT_KINK && kink * fmin (length_of (source, joint - 1), length_of (source, joint)) >
                                HIDDEN_KINK * source->tolerance)
    return INFINITY;
  return turn > SHARP_KINK ? turn : 0;
}

/* A rough trace has many kinks round one corner, of which the sharpest is it. */
static bool
is_corner (const Source *source, const double *sharpnesses, int joint)
{
  int count = source->measures->count;

  for (int direction = -1;
       direction <= 1 && sharpnesses[joint] > 0 && isfinite (sharpnesses[joint]); direction += 2) {
    double distance = 0;

    for (int step = 1; step < count; step++) {
      int other = joint + direction * step;

      distance += length_of (source, direction > 0 ? other - 1 : other);
      if (distance > CORNER_WINDOW * source->tolerance ||
          (!bt_path_is_closed (source->path) && (other < 0 || other >= count)))
        break;
      if (sharpnesses[bt_wrap (other, count)] > sharpnesses[joint] ||
          (direction < 0 && sharpnesses[bt_wrap (other, count)] == sharpnesses[joint]))
        return false;
    }
  }
  return sharpnesses[joint] > 0;
}

static bool
is_line (const Source *source, int segment)
{
  BtSegment own = bt_path_segment (source->path, bt_wrap (segment, source->measures->count));

  return bt_segment_is_straight (&own);
}

/* Whether a segment is a straight edge, and not just one facet of a curve. */
static bool
is_edge (const Source *source, const double *sharpnesses, int segment)
{
  for (int direction = -1; direction <= 1; direction += 2) {
    bool at_corner = sharpnesses[bt_wrap (segment + (direction > 0), source->measures->count)] > 0;

    if (!at_corner && is_line (source, segment + direction) &&
        length_of (source, segment + direction) > FACET_SHARE * length_of (source, segment))
      return false;
  }
  return length_of (source, segment) > LEAST_EDGE * source->tolerance && is_line (source, segment);
}

static void
add_point (GArray *points, BtVec point)
{
  BtNode node = bt_node_at (point);

  g_array_append_val (points, node);
}

static bool
take_chord (const BtSubsegment *stretch, gpointer data)
{
  const Source *source = data;
  const BtSegment *segment = &stretch->segment;
  double chord = bt_distance (bt_segment_start (segment), bt_segment_end (segment));
  bool is_taken = stretch->is_smallest || source->points->len > MAX_POINTS ||
                  (bt_segment_flatness (segment) <= CHORD_FLATNESS * source->tolerance &&
                   chord <= CHORD_LENGTH * source->measures->length);

  if (is_taken)
    add_point (source->points, bt_segment_start (segment));
  return is_taken;
}

GArray *
bt_contour_of_path (const BtPath *flat, double tolerance)
{
  g_return_val_if_fail (flat != NULL && tolerance > 0, NULL);

  g_autoptr (BtMeasures) measures = bt_measures_new (flat);
  g_autofree double *sharpnesses = g_new0 (double, measures->count);
  GArray *points = g_array_new (FALSE, FALSE, sizeof (BtNode));
  Source source = { flat, measures, tolerance, points };
  bool closed = bt_path_is_closed (flat);

  for (int i = 0; i < measures->count; i++)
    sharpnesses[i] = sharpness (&source, i);

  for (int i = 0; i < measures->count; i++) {
    BtSegment segment = bt_path_segment (flat, i);
    bool is_straight = is_edge (&source, sharpnesses, i);
    guint first = points->len;

    bt_segment_flatten (&segment, is_straight ? 0 : MAX_DEPTH, take_chord, &source);
    g_array_index (points, BtNode, first).corner = is_corner (&source, sharpnesses, i);
    g_array_index (points, BtNode, first).span.straight = is_straight;
    if (i == measures->count - 1 && !closed)
      add_point (points, bt_segment_end (&segment));
  }
  return points;
}
