#include "fairing/bt-landmarks.h"

/* The points are simplified as by Douglas and Peucker, "Algorithms for the reduction of the number
 * of points required to represent a digitized line or its caricature" (1973). The tests for corners
 * and edges are Batten's own. All lengths here are in tolerances. */

/* A corner is looked at from where its arms have parted this far from a straight line. From nearer,
 * noise hides it; from further, a tight bend looks like one. */
#define CORNER_SPREAD 8.0

/* It turns at least this far, in radians. */
#define LEAST_CORNER (G_PI / 12)

/* Of the turn that is seen from there, this share must be at the corner itself. An arc has none
 * there, and a bend with a radius of five tolerances has 0.8. */
#define CONCENTRATION 0.92

/* Less will do if the arms curve evenly: near the corner they bend by at most this share of the
 * turn more than further off. */
#define CONCENTRATION_OF_ARCS 0.65
#define UNEVENNESS 0.04

/* Seen from nearer, its turn must be this far from a bend's toward a corner's. Noise takes the
 * rest. */
#define NEAR_SHARPNESS 0.6

/* Edges are sought among the sides of a polygon that is this near. A chord from one noisy point to
 * another strays further than the best line does. */
#define EDGE_LEEWAY 1.7

/* An edge has at least this length and so many points. */
#define LEAST_EDGE 40.0
#define LEAST_EDGE_POINTS 6

/* The parabola that fits its points best sags less than this. */
#define MOST_SAG 0.35

/* Where it ends without a corner, the points veer off by so much within this share of its length.
 * Round an inflection, which is straight for a moment too, they veer by 5 to 9. */
#define VEER 14.0
#define VEER_REACH 0.25

/* The first nodes are those of a polygon that is this near. */
#define FIRST_GUESS 30.0

static BtVec
chord (const BtMeasured *measured, int from, int to)
{
  return bt_sub (bt_measured_point (measured, to), bt_measured_point (measured, from));
}

/* The turn between the chords to a point and from it, which each span `reach` points. */
static double
turn_at (const BtMeasured *measured, int index, int reach)
{
  return bt_signed_angle (chord (measured, index - reach, index),
                          chord (measured, index, index + reach));
}

/* By how much the tangent at the end of an arm differs from its chord, judging by the next chord.
 * `reach` is negative for the arm that arrives. */
static double
bend_of_arm (const BtMeasured *measured, int index, int reach)
{
  double near = bt_norm (chord (measured, index, index + reach));
  double far = bt_norm (chord (measured, index + reach, index + 2 * reach));

  if (near + far == 0)
    return 0;
  /* Points crowd where they were known to bend fast, as at an airfoil's nose. */
  return turn_at (measured, index + reach, ABS (reach)) * fmax (near / (near + far), 0.5);
}

typedef struct {
  double angle; /* 0 for none */
  int reach;    /* how many points each way it was seen from */
} Corner;

/* Where one arm ends at `last` and the other starts at `first`. */
static Corner
corner_seen_from (const BtMeasured *measured, int last, int first, int reach, double turn)
{
  double near = bend_of_arm (measured, last, -reach) + bend_of_arm (measured, first, reach);
  double far =
      bend_of_arm (measured, last - reach, -reach) + bend_of_arm (measured, first + reach, reach);
  double share = 1 - near / turn;
  bool is_sharp =
      share > CONCENTRATION || (share > CONCENTRATION_OF_ARCS && (near - far) / turn < UNEVENNESS);

  return (Corner) { is_sharp && fabs (turn - near) > LEAST_CORNER ? fabs (turn - near) : 0, reach };
}

/* From nearer, a corner turns as much, and a bend less in proportion. */
static bool
stays_sharp (const BtMeasured *measured, int last, int first, int reach, double turn)
{
  for (int nearer = reach / 2; nearer >= MAX (reach / 4, 1); nearer /= 2) {
    double seen = bt_angle_between (chord (measured, last - nearer, last),
                                    chord (measured, first, first + nearer));
    double of_bend = (double) (nearer + first - last) / (reach + first - last);

    if (seen < fabs (turn) * bt_mix (of_bend, 1, NEAR_SHARPNESS))
      return false;
  }
  return true;
}

static Corner
corner_between (const BtMeasured *measured, int last, int first)
{
  int most = measured->closed ? measured->count / 4 : MIN (last, measured->count - 1 - first);

  for (int reach = 1; reach <= most; reach += 1 + reach / 4) {
    BtVec arriving = chord (measured, last - reach, last);
    BtVec leaving = chord (measured, first, first + reach);
    double turn = bt_signed_angle (arriving, leaving);
    double arm = fmin (bt_norm (arriving), bt_norm (leaving)) / measured->tolerance;

    if (fabs (turn) * arm >= CORNER_SPREAD)
      return stays_sharp (measured, last, first, reach, turn)
                 ? corner_seen_from (measured, last, first, reach, turn)
                 : (Corner) { 0 };
    if (arm * LEAST_CORNER > CORNER_SPREAD)
      break;
  }
  return (Corner) { 0 };
}

static bool
has_station (const GArray *stations, int index)
{
  return g_array_binary_search ((GArray *) stations, &(BtStation) { .index = index },
                                bt_station_compare, NULL);
}

static BtStation *
station_at (const BtMeasured *measured, GArray *stations, int index)
{
  BtStation station = { bt_node_at (bt_measured_point (measured, index)),
                        bt_wrap (index, measured->count) };
  guint place = 0;

  while (place < stations->len && g_array_index (stations, BtStation, place).index < station.index)
    place++;
  if (!has_station (stations, station.index))
    g_array_insert_val (stations, place, station);
  return &g_array_index (stations, BtStation, place);
}

/* Whether it saw no sharper corner on its arms. One that was given has an infinite angle. */
static bool
is_sharpest (const BtMeasured *measured, const Corner *corners, int index)
{
  Corner own = corners[index];

  for (int other = index - own.reach - 1; other <= index + own.reach + 1; other++) {
    if (!measured->closed && (other < 0 || other >= measured->count))
      continue;

    double angle = corners[bt_wrap (other, measured->count)].angle;

    if (angle > own.angle || (angle == own.angle && other < index))
      return false;
  }
  return true;
}

static void
add_corners (const BtMeasured *measured, GArray *stations)
{
  g_autofree Corner *corners = g_new0 (Corner, measured->count);

  /* A corner may lie between two points. Then it belongs to the one that starts its second arm. */
  for (int i = 0; i < measured->count; i++) {
    Corner on = corner_between (measured, i, i);
    Corner before = corner_between (measured, i - 1, i);

    corners[i] = before.angle > on.angle ? before : on;
    if (has_station (stations, i))
      corners[i].angle = INFINITY;
  }
  for (int i = 0; i < measured->count; i++)
    if (corners[i].angle > 0 && isfinite (corners[i].angle) && is_sharpest (measured, corners, i))
      station_at (measured, stations, i)->node.corner = true;
}

/* The point between two that is furthest from their chord, if it is further than `limit`; else -1.
 */
static int
furthest_between (const BtMeasured *measured, int from, int to, double limit)
{
  double furthest = limit * measured->tolerance;
  int found = -1;

  for (int i = from + 1; i < to; i++) {
    double distance =
        bt_chord_distance (bt_measured_point (measured, from), bt_measured_point (measured, to),
                           bt_measured_point (measured, i));

    found = distance > furthest ? i : found;
    furthest = fmax (furthest, distance);
  }
  return found;
}

/* The indices of a polygon within `limit` of the points, with both ends; unref it. */
static GArray *
simplify (const BtMeasured *measured, int from, int to, double limit)
{
  GArray *vertices = g_array_new (FALSE, FALSE, sizeof (int));

  g_array_append_vals (vertices, (int[]) { from, to }, 2);
  for (guint i = 1; i < vertices->len;) {
    int split = furthest_between (measured, g_array_index (vertices, int, i - 1),
                                  g_array_index (vertices, int, i), limit);

    if (split >= 0)
      g_array_insert_val (vertices, i, split);
    else
      i++;
  }
  /* An edge that is parallel to an earlier chord may have been split anywhere. */
  for (guint i = vertices->len - 2; i > 0; i--)
    if (furthest_between (measured, g_array_index (vertices, int, i - 1),
                          g_array_index (vertices, int, i + 1), limit) < 0)
      g_array_remove_index (vertices, i);
  return vertices;
}

/* Of the middle of a run, where neither end's bend reaches. Legendre's polynomial picks it out. */
static double
sag (const BtMeasured *measured, int from, int to)
{
  int first = from + (to - from) / 6;
  int last = to - (to - from) / 6;
  BtVec along = bt_normalise (chord (measured, from, to));
  double mean = 0;
  double product = 0;
  double square = 0;

  for (int i = first; i <= last; i++)
    mean += bt_square (2.0 * (i - first) / (last - first) - 1) / (last - first + 1);
  for (int i = first; i <= last; i++) {
    double shape = bt_square (2.0 * (i - first) / (last - first) - 1) - mean;

    product += shape * bt_cross (along, chord (measured, from, i));
    square += shape * shape;
  }
  return fabs (product / square) * bt_square ((double) (to - from) / (last - first)) /
         measured->tolerance;
}

/* Whether the points leave the line from `from` through `end` soon after it, or reach `limit`. */
static bool
ends_decidedly (const BtMeasured *measured, int from, int end, int limit)
{
  BtVec line = chord (measured, from, end);

  for (int i = end; i != limit; i += end > from ? 1 : -1) {
    BtVec beyond = chord (measured, end, i);

    if (fabs (bt_cross (bt_normalise (line), beyond)) > VEER * measured->tolerance)
      return true;
    if (bt_norm (beyond) > VEER_REACH * bt_norm (line))
      return false;
  }
  return true;
}

static bool
is_edge (const BtMeasured *measured, int start, int end, int from, int to)
{
  return to - from >= LEAST_EDGE_POINTS &&
         bt_norm (chord (measured, from, to)) > LEAST_EDGE * measured->tolerance &&
         sag (measured, from, to) < MOST_SAG && ends_decidedly (measured, from, to, end) &&
         ends_decidedly (measured, to, from, start);
}

static void
add_edges (const BtMeasured *measured, int start, int end, GArray *stations)
{
  g_autoptr (GArray) vertices = simplify (measured, start, end, EDGE_LEEWAY);
  int *at = (int *) vertices->data;

  for (guint i = 0; i + 1 < vertices->len; i++) {
    /* The point beside a corner may lie on its other arm. */
    int from = at[i] <= start + 1 ? start : at[i];
    int to = at[i + 1] >= end - 1 ? end : at[i + 1];

    if (at[i + 1] - at[i] < LEAST_EDGE_POINTS || !is_edge (measured, start, end, from, to))
      continue;
    station_at (measured, stations, to);
    station_at (measured, stations, from)->node.span.straight = true;
    /* Two edges need a span between them, to bend. */
    at[i + 1]++;
  }
}

static void
add_guesses (const BtMeasured *measured, int start, int end, GArray *stations)
{
  g_autoptr (GArray) vertices = simplify (measured, start, end, FIRST_GUESS);

  for (guint i = 1; i + 1 < vertices->len; i++)
    station_at (measured, stations, g_array_index (vertices, int, i));
}

static void
add_in_spans (const BtMeasured *measured, GArray *stations,
              void (*add) (const BtMeasured *, int, int, GArray *))
{
  g_autoptr (GArray) before = g_array_copy (stations);

  for (guint i = 0; i + !measured->closed < before->len; i++) {
    const BtStation *start = &g_array_index (before, BtStation, i);
    int end = g_array_index (before, BtStation, (i + 1) % before->len).index;

    if (!start->node.span.straight)
      add (measured, start->index, end > start->index ? end : end + measured->count, stations);
  }
}

/* It is a tip of the outline, so it lies within no edge. */
static int
furthest_point (const BtMeasured *measured)
{
  int furthest = 0;

  for (int i = 1; i < measured->count; i++)
    if (bt_norm (chord (measured, 0, i)) > bt_norm (chord (measured, 0, furthest)))
      furthest = i;
  return furthest;
}

void
bt_landmarks_add (const BtMeasured *measured, bool find_features, GArray *stations)
{
  if (find_features)
    add_corners (measured, stations);
  if (stations->len == 0)
    station_at (measured, stations, furthest_point (measured));
  if (find_features)
    add_in_spans (measured, stations, add_edges);
  add_in_spans (measured, stations, add_guesses);
  for (int i = 0;
       measured->closed && stations->len < BT_LEAST_CLOSED_NODES && i < BT_LEAST_CLOSED_NODES; i++)
    station_at (measured, stations, i * measured->count / BT_LEAST_CLOSED_NODES);
}
