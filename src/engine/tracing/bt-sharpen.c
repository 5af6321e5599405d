#include "tracing/bt-sharpen.h"

#include "algorithms/bt-node.h"

/* The line is resampled with so many steps to the rounding. A corner's arms start there, and are
 * twice as long. */
#define STEPS 3
#define CHORD (2 * STEPS)

/* In radians: a corner turns at least this far. */
#define LEAST_TURN (G_PI / 7)

/* Its arms bend by at most this share of its turn. Those of an arc have 1. */
#define MOST_BEND 0.3

/* In roundings: how far a sharp tip may lie beyond the blurred one, and that from its arms. */
#define LONGEST_TIP 4.0
#define MOST_BLUNTNESS 0.45

/* However small a line is, it keeps so many points if it has them. */
#define LEAST_POINTS 16.0

/* How far from both arms the line passes their meeting. Blur leaves little, and a blunt end more.
 */
static double
bluntness (const BtPolyline *line, int index, BtVec arriving, BtVec leaving)
{
  double least = INFINITY;

  for (int i = 1 - STEPS; i < STEPS; i++) {
    double from_first =
        bt_cross (bt_normalise (arriving), bt_polyline_chord (line, index - STEPS, index + i));
    double from_second =
        bt_cross (bt_normalise (leaving), bt_polyline_chord (line, index + STEPS, index + i));

    least = fmin (least, fmax (fabs (from_first), fabs (from_second)));
  }
  return least;
}

/* How far the line turns at a corner here, or 0 if there is none. */
static double
sharpness (const BtPolyline *line, int index, double rounding)
{
  int last = index - STEPS;
  int first = index + STEPS;

  if (line->closed ? bt_polyline_count (line) < 4 * (STEPS + CHORD)
                   : last < CHORD || first + CHORD >= bt_polyline_count (line))
    return 0;

  BtVec arriving = bt_polyline_chord (line, last - CHORD, last);
  BtVec leaving = bt_polyline_chord (line, first, first + CHORD);
  double turn = bt_signed_angle (arriving, leaving);
  double before = bt_signed_angle (bt_polyline_chord (line, last - CHORD, last - STEPS),
                                   bt_polyline_chord (line, last - STEPS, last));
  double after = bt_signed_angle (bt_polyline_chord (line, first, first + STEPS),
                                  bt_polyline_chord (line, first + STEPS, first + CHORD));
  double bend = 2 * (fabs (before) + fabs (after));

  return fabs (turn) > LEAST_TURN && bend < MOST_BEND * fabs (turn) &&
                 bluntness (line, index, arriving, leaving) < MOST_BLUNTNESS * rounding
             ? fabs (turn) - bend
             : 0;
}

static bool
is_corner (const BtPolyline *line, const double *sharpnesses, int index)
{
  for (int i = -CHORD; i <= CHORD && sharpnesses[index] > 0; i++) {
    double other = sharpnesses[bt_wrap (index + i, bt_polyline_count (line))];

    if (other > sharpnesses[index] || (other == sharpnesses[index] && i < 0))
      return false;
  }
  return sharpnesses[index] > 0;
}

/* Where the arms meet. */
static BtVec
tip_at (const BtPolyline *line, int index, double rounding)
{
  BtVec blurred = bt_polyline_point (line, index);
  BtVec last = bt_polyline_point (line, index - STEPS);
  BtVec arriving = bt_polyline_chord (line, index - STEPS - CHORD, index - STEPS);
  BtVec leaving = bt_polyline_chord (line, index + STEPS, index + STEPS + CHORD);
  double ahead = bt_lines_meet (last, arriving, bt_polyline_point (line, index + STEPS), leaving).x;
  BtVec tip = bt_add_scaled (last, arriving, ahead);

  return ahead > 0 && bt_distance (tip, blurred) < LONGEST_TIP * rounding ? tip : blurred;
}

static void
add_node (GArray *nodes, BtVec point, bool corner)
{
  BtNode node = bt_node_at (point);

  node.corner = corner;
  g_array_append_val (nodes, node);
}

/* For the points from `first` to before `end`, about `group` at a time. */
static void
add_averages (GArray *nodes, const BtPolyline *line, int first, int end, double group)
{
  int count = (int) ceil ((end - first) / fmax (group, 1));

  for (int i = 0; i < count; i++) {
    int from = first + (int) ((gint64) (end - first) * i / count);
    int to = first + (int) ((gint64) (end - first) * (i + 1) / count);
    BtVec sum = { 0 };

    for (int j = from; j < to; j++)
      sum = bt_add (sum, bt_polyline_point (line, j));
    add_node (nodes, bt_scale (sum, 1.0 / (to - from)), false);
  }
}

static GArray *
corners_of (const BtPolyline *line, double rounding)
{
  g_autofree double *sharpnesses = g_new0 (double, bt_polyline_count (line));
  GArray *corners = g_array_new (FALSE, FALSE, sizeof (int));

  for (int i = 0; i < bt_polyline_count (line); i++)
    sharpnesses[i] = sharpness (line, i, rounding);
  for (int i = 0; i < bt_polyline_count (line); i++)
    if (is_corner (line, sharpnesses, i))
      g_array_append_val (corners, i);
  return corners;
}

GArray *
bt_sharpen (const BtPolyline *line, double rounding, double spacing)
{
  g_return_val_if_fail (line != NULL && rounding > 0, NULL);

  g_autoptr (BtPolyline) even = bt_polyline_resampled (line, rounding / STEPS);
  g_autoptr (GArray) corners = corners_of (even, rounding);
  GArray *nodes = g_array_new (FALSE, FALSE, sizeof (BtNode));
  int count = bt_polyline_count (even);
  double group = fmin (spacing / rounding * STEPS, count / LEAST_POINTS);
  int first = line->closed ? 0 : 1;

  if (!line->closed)
    add_node (nodes, bt_polyline_point (even, 0), false);
  else if (corners->len > 0)
    first = g_array_index (corners, int, corners->len - 1) + STEPS - count;
  for (guint i = 0; i < corners->len; i++) {
    int corner = g_array_index (corners, int, i);

    add_averages (nodes, even, first, corner - STEPS + 1, group);
    add_node (nodes, tip_at (even, corner, rounding), true);
    first = corner + STEPS;
  }
  if (!line->closed || corners->len == 0)
    add_averages (nodes, even, first, count - !line->closed, group);
  if (!line->closed)
    add_node (nodes, bt_polyline_point (even, count - 1), false);
  return nodes;
}
