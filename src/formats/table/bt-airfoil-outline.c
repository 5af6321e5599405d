#include "table/bt-airfoil-outline.h"

/* The tail twice, the nose, and one point on each side. */
#define MIN_POINTS 5
#define MAX_ELEMENTS 16

/* All as shares of the chord. A side has turned back once it is this much nearer to its start. */
#define TURNED_BACK 0.5
/* The second side starts this near to where the first did, if both run the same way, */
#define SAME_START 0.1
/* and ends this near to where it should, at a blunt tail too. */
#define SAME_END 0.3
/* Sides that end this far apart along the chord are worth a note, */
#define SHORT 0.05
/* and points that are this near along it are the two corners of a blunt tail. */
#define SAME_STATION 1e-3
/* Thickness is compared this far from either end. */
#define NEAR_END 0.1

/* A pointed tail has at most this share of the nose's thickness there. */
#define POINTED 0.7

typedef struct {
  const BtVec *at;
  int count;
} Points;

/* From one index to another, which may be the lower. */
typedef struct {
  int from, to;
} Side;

static int
farthest (Points points, int start)
{
  int far = start;

  for (int i = start + 1; i < points.count; i++) {
    double reach = fabs (points.at[far].x - points.at[start].x);
    double distance = fabs (points.at[i].x - points.at[start].x);

    /* The first few may only climb a blunt tail. */
    if (distance < TURNED_BACK * reach &&
        reach > bt_distance (points.at[start], points.at[far]) * TURNED_BACK)
      break;
    if (distance > reach)
      far = i;
  }
  return far;
}

/* Whether what follows is an element, and not just the last of a side that bends away. */
static bool
has_chord (Points points, int start, double chord_before)
{
  int far = farthest (points, start);
  double chord = fabs (points.at[far].x - points.at[start].x);
  double leap = bt_distance (points.at[start], points.at[start - 1]);

  return far + 2 < points.count && chord > SHORT * chord_before &&
         leap > bt_distance (points.at[start - 1], points.at[start - 2]);
}

/* Where a side comes nearest to its goal, if another element follows; or else the last point. */
static int
end_of_side (Points points, int start, BtVec goal, double chord)
{
  for (int i = start; i + MIN_POINTS < points.count; i++) {
    double distance = bt_distance (points.at[i], goal);
    bool moves_off = bt_distance (points.at[i + 1], goal) > distance + SAME_STATION * chord;

    if (distance < SAME_END * chord && moves_off && has_chord (points, i + 1, chord))
      return i;
  }
  return points.count - 1;
}

static Side
from_nose (Points points, Side side)
{
  return points.at[side.from].x <= points.at[side.to].x ? side : (Side) { side.to, side.from };
}

/* In a loop from the nose, a blunt tail has a corner on each side. */
static void
part_at_blunt_tail (Points points, Side sides[2], double chord)
{
  int far = sides[0].to;

  if (fabs (points.at[far + 1].x - points.at[far].x) < SAME_STATION * chord)
    sides[1].from = far + 1;
  else if (fabs (points.at[far - 1].x - points.at[far].x) < SAME_STATION * chord)
    sides[0].to = far - 1;
}

static void
append_side (BtCurve *curve, Points points, Side side)
{
  int step = side.to >= side.from ? 1 : -1;

  for (int i = side.from; i != side.to + step; i += step) {
    int count = bt_curve_node_count (curve);

    if (count == 0 || !bt_vec_equal (bt_curve_node (curve, count - 1)->point, points.at[i]))
      bt_curve_append (curve, bt_node_at (points.at[i]));
  }
}

/* Both sides run from the nose. A blunt tail is two corners, and so a straight edge. */
static BtCurve *
outline_of (Points points, const Side sides[2])
{
  BtCurve *curve = bt_curve_new ("");

  append_side (curve, points, (Side) { sides[0].to, sides[0].from });
  append_side (curve, points, sides[1]);

  int last = bt_curve_node_count (curve) - 1;

  curve->closed = true;
  bt_curve_edit_node (curve, 0)->corner = true;
  bt_curve_edit_node (curve, last)->corner = true;
  if (last > 0 &&
      bt_vec_equal (bt_curve_node (curve, 0)->point, bt_curve_node (curve, last)->point))
    bt_curve_truncate (curve, last);
  return curve;
}

static double
thickness_at (const BtCurve *curve, double x)
{
  int count = bt_curve_node_count (curve);
  BtBox crossings = bt_box_empty ();

  for (int i = 0; i < count; i++) {
    BtVec from = bt_curve_node (curve, i)->point;
    BtVec to = bt_curve_node (curve, (i + 1) % count)->point;

    if ((from.x > x) != (to.x > x))
      crossings = bt_box_include (crossings, bt_lerp (from, to, (x - from.x) / (to.x - from.x)));
  }
  return bt_box_size (crossings).y;
}

/* Adds the element that starts here, and returns where the next does; or 0 if there is none. */
static int
add_element (BtAirfoilOutlines *outlines, Points points, int start)
{
  int far = farthest (points, start);
  double chord = fabs (points.at[far].x - points.at[start].x);

  if (far < start + 2 || far + 2 >= points.count)
    return 0;

  bool jumps_back = fabs (points.at[far + 1].x - points.at[start].x) < SAME_START * chord;
  bool loops_from_nose = !jumps_back && points.at[far].x > points.at[start].x;
  BtVec goal = points.at[jumps_back ? far : start];
  Side sides[2] = { { start, far },
                    { far + jumps_back, end_of_side (points, far + 2, goal, chord) } };
  double shortfall = fabs (points.at[sides[1].to].x - goal.x);
  int next = sides[1].to + 1;

  if (!(shortfall < SAME_END * chord))
    return 0;
  if (loops_from_nose)
    part_at_blunt_tail (points, sides, chord);

  BtCurve *curve =
      outline_of (points, (Side[]) { from_nose (points, sides[0]), from_nose (points, sides[1]) });
  double nose = fmin (points.at[far].x, points.at[start].x);

  if (outlines->curves->len == 0) {
    outlines->is_pointed = thickness_at (curve, nose + (1 - NEAR_END) * chord) <
                           POINTED * thickness_at (curve, nose + NEAR_END * chord);
    outlines->starts_at_nose = loops_from_nose;
  }
  outlines->stops_short |= shortfall > SHORT * chord;
  g_ptr_array_add (outlines->curves, curve);
  return next;
}

/* Counts, or a name such as "63 412", are whole numbers that lie off the section. The counts are
 * not relied on, since some files have them swapped or wrong. */
static bool
starts_with_no_point (Points points)
{
  BtVec first = points.at[0];
  BtBox rest = bt_box_empty ();

  for (int i = 2; i < points.count; i++)
    rest = bt_box_include (rest, points.at[i]);
  if (bt_box_distance (rest, first) > bt_box_diagonal (rest))
    return true;
  return first.x >= 2 && first.y >= 2 && first.x == floor (first.x) && first.y == floor (first.y) &&
         bt_distance (first, points.at[1]) > SAME_START * bt_box_diagonal (rest) &&
         (first.y > rest.max.y || first.x + first.y == points.count - 1);
}

BtAirfoilOutlines
bt_airfoil_outlines_of (const GArray *given)
{
  BtAirfoilOutlines outlines = { g_ptr_array_new_with_free_func ((GDestroyNotify) bt_curve_unref) };
  Points points = { (const BtVec *) given->data, (int) given->len };
  int start = 0;

  for (int i = 0; i < 2 && points.count > MIN_POINTS && starts_with_no_point (points); i++)
    points = (Points) { points.at + 1, points.count - 1 };
  if (points.count < MIN_POINTS)
    return outlines;

  do
    start = add_element (&outlines, points, start);
  while (start > 0 && start < points.count && outlines.curves->len < MAX_ELEMENTS);

  if (start != points.count)
    g_ptr_array_set_size (outlines.curves, 0);
  return outlines;
}

void
bt_airfoil_outlines_clear (BtAirfoilOutlines *outlines)
{
  g_ptr_array_unref (outlines->curves);
}
