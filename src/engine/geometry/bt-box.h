/* Axis-aligned boxes in the xy plane. They ignore z, and include their boundary. */
#pragma once

#include "geometry/bt-vec.h"

/* The corners of least and of greatest x and y. */
typedef struct {
  BtVec min, max;
} BtBox;

/* The box that holds nothing: start from it to collect points. A box of one point is not empty. */
static inline BtBox
bt_box_empty (void)
{
  return (BtBox) { bt_vec (INFINITY, INFINITY), bt_vec (-INFINITY, -INFINITY) };
}

static inline bool
bt_box_is_empty (BtBox box)
{
  return !(box.min.x <= box.max.x);
}

/* The smallest box that holds both. */
static inline BtBox
bt_box_union (BtBox a, BtBox b)
{
  return (BtBox) { bt_vec (MIN (a.min.x, b.min.x), MIN (a.min.y, b.min.y)),
                   bt_vec (MAX (a.max.x, b.max.x), MAX (a.max.y, b.max.y)) };
}

/* The smallest box that holds the box and the point. */
static inline BtBox
bt_box_include (BtBox box, BtVec point)
{
  return bt_box_union (box, (BtBox) { point, point });
}

/* From any two opposite corners. */
static inline BtBox
bt_box_of_corners (BtVec a, BtVec b)
{
  return bt_box_include ((BtBox) { a, a }, b);
}

/* Moves each side out by `margin`, or in if that is negative. */
static inline BtBox
bt_box_grow (BtBox box, double margin)
{
  return (BtBox) { bt_sub (box.min, bt_vec (margin, margin)),
                   bt_add (box.max, bt_vec (margin, margin)) };
}

/* Width and height; zero if it is empty. */
static inline BtVec
bt_box_size (BtBox box)
{
  return bt_box_is_empty (box) ? bt_vec (0, 0) : bt_sub (box.max, box.min);
}

/* The diagonal's length; 0 if it is empty. */
static inline double
bt_box_diagonal (BtBox box)
{
  return bt_norm (bt_box_size (box));
}

/* The origin if it is empty. */
static inline BtVec
bt_box_centre (BtBox box)
{
  return bt_box_is_empty (box) ? bt_vec (0, 0) : bt_lerp (box.min, box.max, 0.5);
}

/* The square that reaches so far from a point. */
static inline BtBox
bt_box_around (BtVec point, double reach)
{
  return bt_box_grow ((BtBox) { point, point }, reach);
}

/* Whether they share a point; touching counts. */
static inline bool
bt_box_overlaps (BtBox a, BtBox b)
{
  return a.min.x <= b.max.x && b.min.x <= a.max.x && a.min.y <= b.max.y && b.min.y <= a.max.y;
}

static inline bool
bt_box_contains (BtBox box, BtVec point)
{
  return bt_box_overlaps (box, (BtBox) { point, point });
}

/* 0 for a point inside, and infinite from an empty box. */
static inline double
bt_box_distance (BtBox box, BtVec point)
{
  double dx = MAX (box.min.x - point.x, point.x - box.max.x);
  double dy = MAX (box.min.y - point.y, point.y - box.max.y);

  return bt_norm (bt_vec (MAX (dx, 0), MAX (dy, 0)));
}
