#include "algorithms/fillet/bt-ease.h"

#include "geometry/bt-affine.h"

/* It is built symmetric, from the origin along +x and to the left, with an arc of radius 1. An
 * affine map keeps it G², and takes it into the triangle of the real tangents. */

#define BISECTIONS 52
/* In radians: an arc that turns by less is left out. */
#define LEAST_ARC 1e-6

/* It starts straight, turns by `turn`, and ends with the curvature 1, which has stopped rising. */
static BtSegment
spiral_of (double turn)
{
  double last_leg = 5 * tan (turn) / 9;
  double leg = 5 * last_leg / (6 * cos (turn));

  return bt_segment_cubic (bt_vec (0, 0), bt_vec (leg, 0), bt_vec (2 * leg, 0),
                           bt_add_scaled (bt_vec (2 * leg, 0), bt_direction (turn), last_leg));
}

/* From the start to the corner, for a whole turn of twice `half`. */
static double
reach_of (double spiral_turn, double half)
{
  BtVec centre =
      bt_add (spiral_of (spiral_turn).controls[3].point, bt_left_perp (bt_direction (spiral_turn)));

  return centre.x + centre.y * tan (half);
}

/* The turn of each spiral that gives the arc its own radius. If even spirals alone do not reach
 * that far, they are scaled up. */
static double
spiral_turn_for (double half, double ease)
{
  double low = 0;
  double high = half;

  for (int i = 0; i < BISECTIONS; i++) {
    double middle = (low + high) / 2;

    *(reach_of (middle, half) < (1 + ease) * tan (half) ? &low : &high) = middle;
  }
  return half - high < LEAST_ARC ? half : high;
}

/* Gives the start of a spiral a curvature. In a quintic that leaves the other end alone. */
static BtSegment
bent (BtSegment spiral, double curvature)
{
  BtVec leg = bt_sub (spiral.controls[1].point, spiral.controls[0].point);

  if (curvature == 0)
    return spiral;

  BtSegment quintic = bt_segment_elevated (&spiral, 5);

  quintic.controls[2].point = bt_add_scaled (quintic.controls[2].point, bt_left_perp (leg),
                                             0.45 * curvature * bt_norm (leg));
  return quintic;
}

bool
bt_ease_is_possible (BtPose start, BtPose end)
{
  BtVec legs = bt_lines_meet (start.point, start.tangent, end.point, end.tangent);

  return legs.x > 0 && legs.y < 0 && isfinite (legs.x);
}

static BtPath *
model_of (double half, double turn)
{
  BtPath *model = bt_path_new (false);
  BtSegment first = spiral_of (turn);
  BtSegment last = bt_segment_reversed (&first);
  BtAffine mirror =
      bt_affine_mirror (bt_vec (reach_of (turn, half), 0), bt_direction (G_PI_2 + half));

  for (int i = 0; i <= last.degree; i++)
    last.controls[i].point = bt_affine_apply (&mirror, last.controls[i].point);
  bt_path_append (model, &first, (BtProvenance) { 0 });
  if (turn < half)
    bt_path_append_arc (model, bt_segment_pose (&first, 1), bt_segment_start (&last),
                        (BtProvenance) { 0 });
  bt_path_append (model, &last, (BtProvenance) { 0 });
  return model;
}

void
bt_ease_append (BtPath *path, BtPose start, BtPose end, double ease, BtProvenance provenance)
{
  double half = bt_angle_between (start.tangent, end.tangent) / 2;
  double turn = spiral_turn_for (half, ease);
  BtVec legs = bt_scale (bt_lines_meet (start.point, start.tangent, end.point, end.tangent),
                         1 / reach_of (turn, half));
  BtVec along = bt_scale (start.tangent, legs.x);
  BtVec across = bt_scale (bt_add_scaled (bt_scale (end.tangent, -legs.y), along, -cos (2 * half)),
                           1 / sin (2 * half));
  g_autoptr (BtPath) model = model_of (half, turn);
  g_autoptr (BtPath) placed =
      bt_path_transformed (model, &(BtAffine) { along, across, .shift = start.point });

  for (int i = 0; i < bt_path_segment_count (placed); i++) {
    BtSegment segment = bt_path_segment (placed, i);

    if (i == 0) {
      segment = bent (segment, start.curvature);
    } else if (i == bt_path_segment_count (placed) - 1) {
      segment = bent (bt_segment_reversed (&segment), -end.curvature);
      segment = bt_segment_reversed (&segment);
    }
    bt_path_append (path, &segment, provenance);
  }
}
