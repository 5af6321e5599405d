/* Affine maps of space, built from moves in the plane. Lengths are in the caller's unit. */
#pragma once

#include "geometry/bt-path.h"

/* point → x_axis · x + y_axis · y + z_axis · z + shift */
typedef struct {
  BtVec x_axis, y_axis, z_axis, shift;
} BtAffine;

/* The translation by a vector. */
BtAffine bt_affine_shift (BtVec shift);

/* Scales about `centre` by a factor for each axis. Note that factors from bt_vec() flatten z to
 * the centre's. */
BtAffine bt_affine_scale (BtVec centre, BtVec factors);

/* Turns counter-clockwise about `centre` by `angle` radians, and keeps z. Quarter turns are
 * exact. */
BtAffine bt_affine_rotate (BtVec centre, double angle);

/* Reflects in the line through `point` along the unit vector `direction`, and keeps z. */
BtAffine bt_affine_mirror (BtVec point, BtVec direction);

/* `second` after `first`. */
BtAffine bt_affine_then (const BtAffine *first, const BtAffine *second);

/* The image of a point. */
BtVec bt_affine_apply (const BtAffine *affine, BtVec point);

/* The image of a difference of points, which the shift does not move. */
BtVec bt_affine_apply_to_vector (const BtAffine *affine, BtVec vector);

/* The image of a path, without provenance, and without the segments that shrink to a point. Free
 * it with bt_path_free(). */
BtPath *bt_path_transformed (const BtPath *path, const BtAffine *affine);

/* The unit vector at so many degrees counter-clockwise from +x, exact on the axes. */
BtVec bt_direction_in_degrees (double degrees);
