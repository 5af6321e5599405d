#pragma once

#include "geometry/bt-vec.h"

/* How a rectangle looks in perspective (Heckbert, "Fundamentals of texture mapping and image
 * warping", 1989). */

typedef struct {
  BtVec corners[4];
} BtQuadrilateral;

/* (u, v) → (u_axis · u + v_axis · v + origin), of which z divides x and y. */
typedef struct {
  BtVec u_axis, v_axis, origin;
} BtHomography;

/* Whether it turns from +x toward +y at each corner, and by enough to be a view of a rectangle.
 * Where y points down, as in a picture, that is clockwise. */
bool bt_quadrilateral_is_convex (const BtQuadrilateral *quadrilateral);

/* The length of the side that starts at a corner. */
double bt_quadrilateral_side (const BtQuadrilateral *quadrilateral, int corner);

/* Whether it looks taller than wide where a rectangle of this size is wider, or the other
 * way round. Its first side is a width. */
bool bt_quadrilateral_contradicts (const BtQuadrilateral *quadrilateral, BtVec size);

/* It takes (0, 0), (1, 0), (1, 1) and (0, 1) to the corners of a convex quadrilateral. */
BtHomography bt_homography_onto (const BtQuadrilateral *quadrilateral);

static inline BtVec
bt_homography_apply (const BtHomography *homography, double u, double v)
{
  BtVec seen = bt_add_scaled (bt_add_scaled (homography->origin, homography->u_axis, u),
                              homography->v_axis, v);

  return bt_vec (seen.x / seen.z, seen.y / seen.z);
}
