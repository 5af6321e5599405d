/* Affine maps of space, built from moves in the plane. */
#pragma once

#include "geometry/bt-path.h"

/* point → x_axis · x + y_axis · y + z_axis · z + shift */
typedef struct {
  BtVec x_axis, y_axis, z_axis, shift;
} BtAffine;

BtAffine bt_affine_shift (BtVec shift);
BtAffine bt_affine_scale (BtVec centre, BtVec factors);
BtAffine bt_affine_rotate (BtVec centre, double angle);
BtAffine bt_affine_mirror (BtVec point, BtVec direction);

/* `second` after `first`. */
BtAffine bt_affine_then (const BtAffine *first, const BtAffine *second);
BtVec bt_affine_apply (const BtAffine *affine, BtVec point);
BtVec bt_affine_apply_to_vector (const BtAffine *affine, BtVec vector);

/* Leaves out the segments that shrink to a point. */
BtPath *bt_path_transformed (const BtPath *path, const BtAffine *affine);

/* The unit vector at so many degrees, exact on the axes. */
BtVec bt_direction_in_degrees (double degrees);
