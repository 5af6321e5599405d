#include "geometry/bt-affine.h"

BtVec
bt_affine_apply_to_vector (const BtAffine *affine, BtVec vector)
{
  return bt_add_scaled (
      bt_add_scaled (bt_scale (affine->x_axis, vector.x), affine->y_axis, vector.y), affine->z_axis,
      vector.z);
}

BtVec
bt_affine_apply (const BtAffine *affine, BtVec point)
{
  return bt_add (bt_affine_apply_to_vector (affine, point), affine->shift);
}

/* The linear map with these images of the axes, shifted so that `centre` stays where it is. */
static BtAffine
about (BtVec centre, BtVec x_axis, BtVec y_axis, double z_factor)
{
  BtAffine affine = { x_axis, y_axis, { 0, 0, z_factor } };

  affine.shift = bt_sub (centre, bt_affine_apply_to_vector (&affine, centre));
  return affine;
}

BtAffine
bt_affine_shift (BtVec shift)
{
  return (BtAffine) { { 1, 0, 0 }, { 0, 1, 0 }, { 0, 0, 1 }, shift };
}

BtAffine
bt_affine_scale (BtVec centre, BtVec factors)
{
  return about (centre, bt_vec (factors.x, 0), bt_vec (0, factors.y), factors.z);
}

BtAffine
bt_affine_rotate (BtVec centre, double angle)
{
  BtVec x_axis = bt_direction (angle);

  /* A quarter turn must not leave 6e-17 in coordinates that were round. */
  if (remainder (angle, G_PI_2) == 0)
    x_axis = bt_vec (round (x_axis.x), round (x_axis.y));
  return about (centre, x_axis, bt_left_perp (x_axis), 1);
}

BtAffine
bt_affine_mirror (BtVec point, BtVec direction)
{
  BtVec x_axis =
      bt_vec (bt_square (direction.x) - bt_square (direction.y), 2 * direction.x * direction.y);

  return about (point, x_axis, bt_scale (bt_left_perp (x_axis), -1), 1);
}

BtAffine
bt_affine_then (const BtAffine *first, const BtAffine *second)
{
  return (BtAffine) { bt_affine_apply_to_vector (second, first->x_axis),
                      bt_affine_apply_to_vector (second, first->y_axis),
                      bt_affine_apply_to_vector (second, first->z_axis),
                      bt_affine_apply (second, first->shift) };
}

BtVec
bt_direction_in_degrees (double degrees)
{
  BtVec direction = bt_direction (bt_radians (degrees));

  return remainder (degrees, 90) == 0 ? bt_vec (round (direction.x), round (direction.y))
                                      : direction;
}

BtPath *
bt_path_transformed (const BtPath *path, const BtAffine *affine)
{
  BtPath *moved = bt_path_new (bt_path_is_closed (path));

  for (int i = 0; i < bt_path_segment_count (path); i++) {
    BtSegment segment = bt_path_segment (path, i);

    for (int j = 0; j <= segment.degree; j++)
      segment.controls[j].point = bt_affine_apply (affine, segment.controls[j].point);
    if (bt_segment_polygon_length (&segment) != 0)
      bt_path_append (moved, &segment, (BtProvenance) { 0 });
  }
  return moved;
}
