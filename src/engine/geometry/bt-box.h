/* Axis-aligned boxes in the xy plane. They ignore z, and include their boundary. */
#pragma once

#include "geometry/bt-vec.h"

/* An upright rectangle in the xy plane. */
typedef struct {
  BtVec min, max;
} BtBox;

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
