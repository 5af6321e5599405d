#include "table/bt-point-order.h"

/* With fewer nodes a zigzag may be meant, as in a star. More take over a second. */
#define MIN_NODES 10
#define MAX_NODES 3000

/* In radians, as the mean turn at a node: more is a zigzag, and the new order must have less than
 * half of it. */
#define ZIGZAG 1.2

/* The new order must shorten the outline to this share. */
#define SHORTER 0.6

/* The outline is open if its longest step is this many times the next longest. */
#define OPEN_GAP 2.0

/* As a share of the longest step: the two sides of an outline meet where one is shorter. */
#define NARROW 0.7

#define MAX_PASSES 20

static BtVec
point_at (const BtCurve *curve, const int *order, int position)
{
  int index = bt_wrap (position, bt_curve_node_count (curve));

  return bt_curve_node (curve, order ? order[index] : index)->point;
}

/* Each takes NULL for the order that the curve has. */
static double
step_at (const BtCurve *curve, const int *order, int position)
{
  return bt_distance (point_at (curve, order, position), point_at (curve, order, position + 1));
}

static double
length_of (const BtCurve *curve, const int *order)
{
  double length = 0;

  for (int i = 0; i + 1 < bt_curve_node_count (curve); i++)
    length += step_at (curve, order, i);
  return length;
}

static double
mean_turn (const BtCurve *curve, const int *order)
{
  int count = bt_curve_node_count (curve);
  double turning = 0;

  for (int i = 1; i + 1 < count; i++)
    turning +=
        bt_angle_between (bt_sub (point_at (curve, order, i), point_at (curve, order, i - 1)),
                          bt_sub (point_at (curve, order, i + 1), point_at (curve, order, i)));
  return turning / (count - 2);
}

static void
swap (int *order, int a, int b)
{
  int held = order[a];

  order[a] = order[b];
  order[b] = held;
}

static void
visit_nearest_first (const BtCurve *curve, int *order)
{
  int count = bt_curve_node_count (curve);

  for (int i = 0; i < count; i++)
    order[i] = i;
  for (int i = 1; i < count; i++)
    for (int j = i + 1; j < count; j++)
      if (bt_distance (point_at (curve, order, i - 1), point_at (curve, order, j)) <
          step_at (curve, order, i - 1))
        swap (order, i, j);
}

/* One pass of Croes, "A method for solving traveling-salesman problems", 1958. */
static bool
uncross (const BtCurve *curve, int *order)
{
  int count = bt_curve_node_count (curve);
  bool has_gained = false;

  for (int i = 0; i < count; i++) {
    for (int j = i + 2; j < count; j++) {
      double instead = bt_distance (point_at (curve, order, i), point_at (curve, order, j)) +
                       bt_distance (point_at (curve, order, i + 1), point_at (curve, order, j + 1));

      if (!(instead < step_at (curve, order, i) + step_at (curve, order, j)))
        continue;
      for (int low = i + 1, high = j; low < high; low++, high--)
        swap (order, low, high);
      has_gained = true;
    }
  }
  return has_gained;
}

/* The position after a step that is far longer than the others, or -1. */
static int
find_opening (const BtCurve *curve, const int *order)
{
  int count = bt_curve_node_count (curve);
  int longest = 0;

  for (int i = 1; i < count; i++)
    if (step_at (curve, order, i) > step_at (curve, order, longest))
      longest = i;
  for (int i = 0; i < count; i++)
    if (i != longest && OPEN_GAP * step_at (curve, order, i) > step_at (curve, order, longest))
      return -1;
  return longest + 1 < count ? longest + 1 : 0;
}

static bool
zigzags (const BtCurve *curve)
{
  return bt_curve_node_count (curve) >= MIN_NODES && !curve->closed &&
         mean_turn (curve, NULL) > ZIGZAG;
}

bool
bt_curve_mend_order (BtCurve *curve)
{
  int count = bt_curve_node_count (curve);

  if (count > MAX_NODES || !zigzags (curve))
    return false;

  g_autofree int *tour = g_new0 (int, count);
  g_autofree int *order = g_new0 (int, count);

  visit_nearest_first (curve, tour);
  for (int pass = 0; pass < MAX_PASSES && uncross (curve, tour); pass++)
    continue;

  int opening = find_opening (curve, tour);

  for (int i = 0; i < count; i++)
    order[i] = tour[(i + MAX (opening, 0)) % count];
  if (!(length_of (curve, order) < SHORTER * length_of (curve, NULL) &&
        mean_turn (curve, order) < ZIGZAG / 2))
    return false;

  bt_curve_rearrange (curve, order, count);
  curve->closed = opening < 0;
  return true;
}

bool
bt_curve_is_beyond_ordering (const BtCurve *curve)
{
  return bt_curve_node_count (curve) > MAX_NODES && zigzags (curve);
}

/* Across the two steps from a position on. */
static double
width_at (const BtCurve *curve, int position)
{
  return (step_at (curve, NULL, position) + step_at (curve, NULL, position + 1)) / 2;
}

bool
bt_curve_may_zigzag_on_purpose (const BtCurve *curve)
{
  int steps = bt_curve_node_count (curve) - 1;
  BtBox ways = bt_box_empty (); /* round the steps */
  BtVec middle = { 0 };
  double least_sweep = INFINITY, most_sweep = -INFINITY, longest = 0;

  if (!zigzags (curve))
    return false;
  for (int i = 0; i <= steps; i++)
    middle = bt_add_scaled (middle, point_at (curve, NULL, i), 1.0 / (steps + 1));
  for (int i = 0; i < steps; i++) {
    BtVec step = bt_sub (point_at (curve, NULL, i + 1), point_at (curve, NULL, i));
    double sweep = bt_cross (bt_sub (point_at (curve, NULL, i), middle), step);

    ways = bt_box_include (ways, step);
    least_sweep = fmin (least_sweep, sweep);
    most_sweep = fmax (most_sweep, sweep);
    longest = fmax (longest, bt_norm (step));
  }

  bool is_sorted = ways.min.x * ways.max.x >= 0 || ways.min.y * ways.max.y >= 0;
  bool narrows =
      width_at (curve, 0) < NARROW * longest && width_at (curve, steps - 2) < NARROW * longest;

  return least_sweep * most_sweep > 0 || (is_sorted && !narrows);
}
