/* Points and vectors in space, with y up. Plane geometry leaves z at 0. Lengths are in the
 * caller's unit, and angles in radians, counter-clockwise. */
#pragma once

#include "numeric/bt-index.h"
#include "numeric/bt-scalar.h"

#include <glib.h>
#include <math.h>
#include <stdbool.h>

typedef struct {
  double x, y, z;
} BtVec;

/* The point (x, y, 0). */
static inline BtVec
bt_vec (double x, double y)
{
  return (BtVec) { x, y, 0 };
}

/* For writing: the x, y or z of `a`, for axis 0, 1 or 2. */
static inline double *
bt_coordinate (BtVec *a, int axis)
{
  if (axis == 0)
    return &a->x;
  return axis == 1 ? &a->y : &a->z;
}

/* The same, for reading. */
static inline double
bt_coordinate_of (BtVec a, int axis)
{
  return *bt_coordinate (&a, axis);
}

/* The projection onto the xy plane. */
static inline BtVec
bt_drop_z (BtVec a)
{
  return bt_vec (a.x, a.y);
}

static inline BtVec
bt_add (BtVec a, BtVec b)
{
  return (BtVec) { a.x + b.x, a.y + b.y, a.z + b.z };
}

static inline BtVec
bt_sub (BtVec a, BtVec b)
{
  return (BtVec) { a.x - b.x, a.y - b.y, a.z - b.z };
}

static inline BtVec
bt_scale (BtVec a, double factor)
{
  return (BtVec) { a.x * factor, a.y * factor, a.z * factor };
}

/* a + factor b */
static inline BtVec
bt_add_scaled (BtVec a, BtVec b, double factor)
{
  return bt_add (a, bt_scale (b, factor));
}

/* a at t = 0 and b at t = 1. t is not clamped. */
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
  return (BtVec) { a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, bt_cross (a, b) };
}

/* The Euclidean length, z included. */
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

/* Exactly equal, with no tolerance. */
static inline bool
bt_vec_equal (BtVec a, BtVec b)
{
  return a.x == b.x && a.y == b.y && a.z == b.z;
}

/* The unit vector along `a`. The zero vector stays zero. */
static inline BtVec
bt_normalise (BtVec a)
{
  double length = bt_norm (a);

  return length > 0 ? bt_scale (a, 1 / length) : a;
}

/* Turned a quarter turn counter-clockwise, without its z. */
static inline BtVec
bt_left_perp (BtVec a)
{
  return bt_vec (-a.y, a.x);
}

/* The unit vector at an angle from +x. */
static inline BtVec
bt_direction (double angle)
{
  return bt_vec (cos (angle), sin (angle));
}

/* The angle from +x, from -π to π. */
static inline double
bt_heading (BtVec a)
{
  return atan2 (a.y, a.x);
}

/* Turns a vector of the xy plane about the origin. */
static inline BtVec
bt_rotate (BtVec a, double angle)
{
  return bt_add_scaled (bt_scale (a, cos (angle)), bt_left_perp (a), sin (angle));
}

/* The turn from a to b, both in the xy plane, from -π to π. */
static inline double
bt_signed_angle (BtVec a, BtVec b)
{
  return atan2 (bt_cross (a, b), bt_dot (a, b));
}

/* The angle between two vectors in space, from 0 to π. */
static inline double
bt_angle_between (BtVec a, BtVec b)
{
  return atan2 (bt_norm (bt_cross_3d (a, b)), bt_dot (a, b));
}

/* Where the line through `a` along `a_way` meets that through `b` along `b_way`: x is how many
 * times the first way, and y the second. They are not finite if the lines are parallel. */
static inline BtVec
bt_lines_meet (BtVec a, BtVec a_way, BtVec b, BtVec b_way)
{
  BtVec gap = bt_sub (b, a);

  return bt_scale (bt_vec (bt_cross (gap, b_way), bt_cross (gap, a_way)),
                   1 / bt_cross (a_way, b_way));
}

/* Whether the chords from a0 to a1 and from b0 to b1 cross. Each has its start and not its end. */
static inline bool
bt_chords_cross (BtVec a0, BtVec a1, BtVec b0, BtVec b1)
{
  BtVec shares = bt_lines_meet (a0, bt_sub (a1, a0), b0, bt_sub (b1, b0));

  return shares.x >= 0 && shares.x < 1 && shares.y >= 0 && shares.y < 1;
}

/* How often the chord from one point to another crosses the ray from `point` toward +x: 1 upward,
 * -1 downward, or 0. Summed round a loop, that is its winding number. */
static inline int
bt_chord_winding (BtVec from, BtVec to, BtVec point)
{
  if ((from.y > point.y) == (to.y > point.y) ||
      point.x >= bt_mix (from.x, to.x, (point.y - from.y) / (to.y - from.y)))
    return 0;
  return to.y > from.y ? 1 : -1;
}

/* How far along the chord from a to b, 0 to 1, its point nearest to `point` lies; 0 if a is b. */
static inline double
bt_chord_fraction (BtVec a, BtVec b, BtVec point)
{
  BtVec chord = bt_sub (b, a);
  double squared = bt_dot (chord, chord);
  double fraction = squared > 0 ? bt_dot (bt_sub (point, a), chord) / squared : 0;

  return CLAMP (fraction, 0, 1);
}

/* The distance from `point` to the chord from a to b, ends included. */
static inline double
bt_chord_distance (BtVec a, BtVec b, BtVec point)
{
  return bt_distance (point, bt_lerp (a, b, bt_chord_fraction (a, b, point)));
}
