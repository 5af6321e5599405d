/* Points, vectors and boxes. Flat geometry leaves z at 0. */
#pragma once

#include <glib.h>
#include <math.h>
#include <stdbool.h>

typedef struct {
  double x, y, z;
} BtVec;

/* An upright rectangle in the xy plane. */
typedef struct {
  BtVec min, max;
} BtBox;

static inline BtVec
bt_vec (double x, double y)
{
  return (BtVec){ x, y, 0 };
}

static inline double *
bt_coordinate (BtVec *a, int axis)
{
  if (axis == 0)
    return &a->x;
  return axis == 1 ? &a->y : &a->z;
}

static inline BtVec
bt_drop_z (BtVec a)
{
  return bt_vec (a.x, a.y);
}

static inline BtVec
bt_add (BtVec a, BtVec b)
{
  return (BtVec){ a.x + b.x, a.y + b.y, a.z + b.z };
}

static inline BtVec
bt_sub (BtVec a, BtVec b)
{
  return (BtVec){ a.x - b.x, a.y - b.y, a.z - b.z };
}

static inline BtVec
bt_scale (BtVec a, double factor)
{
  return (BtVec){ a.x * factor, a.y * factor, a.z * factor };
}

/* a + factor b */
static inline BtVec
bt_add_scaled (BtVec a, BtVec b, double factor)
{
  return bt_add (a, bt_scale (b, factor));
}

static inline BtVec
bt_lerp (BtVec a, BtVec b, double t)
{
  return bt_add_scaled (a, bt_sub (b, a), t);
}

static inline double
bt_dot (BtVec a, BtVec b)
{
  return a.x * b.x + a.y * b.y + a.z * b.z;
}

/* The cross product's z: positive when b points to the left of a. */
static inline double
bt_cross (BtVec a, BtVec b)
{
  return a.x * b.y - a.y * b.x;
}

static inline BtVec
bt_cross_3d (BtVec a, BtVec b)
{
  return (BtVec){ a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, bt_cross (a, b) };
}

static inline double
bt_norm (BtVec a)
{
  return sqrt (bt_dot (a, a));
}

static inline double
bt_distance (BtVec a, BtVec b)
{
  return bt_norm (bt_sub (a, b));
}

static inline bool
bt_vec_equal (BtVec a, BtVec b)
{
  return a.x == b.x && a.y == b.y && a.z == b.z;
}

/* The zero vector stays zero. */
static inline BtVec
bt_normalise (BtVec a)
{
  double length = bt_norm (a);

  return length > 0 ? bt_scale (a, 1 / length) : a;
}

/* A quarter turn counter-clockwise. */
static inline BtVec
bt_left_perp (BtVec a)
{
  return bt_vec (-a.y, a.x);
}

static inline BtVec
bt_direction (double angle)
{
  return bt_vec (cos (angle), sin (angle));
}

static inline double
bt_heading (BtVec a)
{
  return atan2 (a.y, a.x);
}

static inline BtVec
bt_rotate (BtVec a, double angle)
{
  return bt_add_scaled (bt_scale (a, cos (angle)), bt_left_perp (a), sin (angle));
}

/* The counter-clockwise turn from a to b, within half a circle either way. */
static inline double
bt_signed_angle (BtVec a, BtVec b)
{
  return atan2 (bt_cross (a, b), bt_dot (a, b));
}

static inline double
bt_angle_between (BtVec a, BtVec b)
{
  return atan2 (bt_norm (bt_cross_3d (a, b)), bt_dot (a, b));
}

/* How far along the edge from a to b, 0 to 1, its point nearest to `point` lies. */
static inline double
bt_chord_fraction (BtVec a, BtVec b, BtVec point)
{
  BtVec edge = bt_sub (b, a);
  double squared = bt_dot (edge, edge);
  double fraction = squared > 0 ? bt_dot (bt_sub (point, a), edge) / squared : 0;

  return CLAMP (fraction, 0, 1);
}

static inline double
bt_chord_distance (BtVec a, BtVec b, BtVec point)
{
  return bt_distance (point, bt_lerp (a, b, bt_chord_fraction (a, b, point)));
}

static inline double
bt_radians (double degrees)
{
  return degrees * (G_PI / 180);
}

static inline double
bt_degrees (double radians)
{
  return radians * (180 / G_PI);
}

static inline double
bt_square (double x)
{
  return x * x;
}

static inline double
bt_cube (double x)
{
  return x * x * x;
}

static inline double
bt_mix (double a, double b, double t)
{
  return a + (b - a) * t;
}

/* Goes from 0 at `none` to 1 at `full`, which may be the smaller, with level ends. */
static inline double
bt_smoothstep (double x, double none, double full)
{
  /* The limits are mostly constants, whose reciprocal costs nothing. */
  double t = (x - none) * (1 / (full - none));

  if (!(t > 0))
    return 0;
  return t < 1 ? t * t * (3 - 2 * t) : 1;
}

/* The index that `index` stands for in a ring of `count` things. */
static inline int
bt_wrap (int index, int count)
{
  if (index >= 0 && index < count)
    return index;
  return count > 0 ? (index % count + count) % count : 0;
}

/* The last index from `low` to `high` whose rising value is at most `x`; failing that, `low`. */
static inline int
bt_find_interval (const double *values, int low, int high, double x)
{
  while (low < high) {
    int middle = low + (high - low + 1) / 2;

    if (values[middle] <= x)
      low = middle;
    else
      high = middle - 1;
  }
  return low;
}

static inline BtBox
bt_box_empty (void)
{
  return (BtBox){ bt_vec (INFINITY, INFINITY), bt_vec (-INFINITY, -INFINITY) };
}

static inline bool
bt_box_is_empty (BtBox box)
{
  return !(box.min.x <= box.max.x);
}

static inline BtBox
bt_box_union (BtBox a, BtBox b)
{
  return (BtBox){ bt_vec (MIN (a.min.x, b.min.x), MIN (a.min.y, b.min.y)),
                  bt_vec (MAX (a.max.x, b.max.x), MAX (a.max.y, b.max.y)) };
}

static inline BtBox
bt_box_include (BtBox box, BtVec point)
{
  return bt_box_union (box, (BtBox){ point, point });
}

static inline BtBox
bt_box_of_corners (BtVec a, BtVec b)
{
  return bt_box_include ((BtBox){ a, a }, b);
}

static inline BtBox
bt_box_grow (BtBox box, double margin)
{
  return (BtBox){ bt_sub (box.min, bt_vec (margin, margin)),
                  bt_add (box.max, bt_vec (margin, margin)) };
}

static inline BtVec
bt_box_size (BtBox box)
{
  return bt_box_is_empty (box) ? bt_vec (0, 0) : bt_sub (box.max, box.min);
}

static inline double
bt_box_diagonal (BtBox box)
{
  return bt_norm (bt_box_size (box));
}

static inline BtVec
bt_box_centre (BtBox box)
{
  return bt_box_is_empty (box) ? bt_vec (0, 0) : bt_lerp (box.min, box.max, 0.5);
}

static inline bool
bt_box_overlaps (BtBox a, BtBox b)
{
  return a.min.x <= b.max.x && b.min.x <= a.max.x && a.min.y <= b.max.y && b.min.y <= a.max.y;
}

static inline bool
bt_box_contains (BtBox box, BtVec point)
{
  return bt_box_overlaps (box, (BtBox){ point, point });
}

static inline double
bt_box_distance (BtBox box, BtVec point)
{
  double dx = MAX (box.min.x - point.x, point.x - box.max.x);
  double dy = MAX (box.min.y - point.y, point.y - box.max.y);

  return bt_norm (bt_vec (MAX (dx, 0), MAX (dy, 0)));
}
