/* The centre lies on the offsets of both edges. Newton's method finds where they cross: a point
 * that moves along an edge by s moves its offset by (1 - κ r) s along the same tangent. Starting
 * each radius from the last is continuation (Allgower and Georg, “Introduction to Numerical
 * Continuation Methods”), and keeps to the crossing that belongs to this corner. */

#include "algorithms/fillet/bt-inscribe.h"

#include "measure/bt-integrals.h"

/* The two centres agree when they are this share of the radius apart. More leaves a kink at the
 * arc's end; less would chase rounding. */
#define SAME_CENTRE 1e-12
/* A radius that takes more steps is approached by a smaller one. */
#define MAX_NEWTON_STEPS 20
/* The radius grows by this share of the wanted one at first. More may leap to another crossing. */
#define FIRST_GROWTH 0.25
/* The search for the largest circle ends at a growth of this share of the radius, or after so many
 * tries, which is enough to halve a wanted radius of 10¹⁵ down to that. */
#define LAST_GROWTH 1e-13
#define MAX_TRIES 250
/* In radians: edges that leave nearer to each other make a cusp, whose sense and first circle are
 * read from further in, at this share of the shorter first segment. */
#define CUSP_ANGLE 0.01
#define CUSP_DEPTH 0.05
/* Likewise for a cleft, whose edges are searched at so many depths for a crossing. */
#define CLEFT_ANGLE 1.0
#define CLEFT_SEEDS 4
/* The least speed of a segment, over the length of its control polygon. It only bounds a step from
 * where the parameter stalls. */
#define MIN_SPEED 0.01

static BtPathLocation
location_at (const BtCorner *corner, BtSide side, double depth)
{
  int whole = MIN ((int) depth, corner->extents[side] - 1);
  int count = bt_path_segment_count (corner->path);

  if (side == BT_SIDE_OUT)
    return (BtPathLocation) { bt_wrap (corner->segment + whole, count), depth - whole };
  return (BtPathLocation) { bt_wrap (corner->segment - 1 - whole, count), 1 - (depth - whole) };
}

BtPose
bt_corner_pose (const BtCorner *corner, BtSide side, double depth)
{
  return bt_path_pose (corner->path, location_at (corner, side, depth));
}

/* It leads away from the corner. */
static BtSegment
outward_segment (const BtCorner *corner, BtSide side, int depth)
{
  BtSegment segment = bt_path_segment (corner->path, location_at (corner, side, depth).segment);

  return side == BT_SIDE_OUT ? segment : bt_segment_reversed (&segment);
}

double
bt_corner_deepen (const BtCorner *corner, BtSide side, double depth, double factor)
{
  double wanted = 0;

  for (int i = 0; i < depth; i++) {
    BtSegment segment = outward_segment (corner, side, i);

    wanted += factor * bt_segment_integrals (&segment, MIN (depth - i, 1)).length;
  }
  for (int i = 0;; i++) {
    BtSegment segment = outward_segment (corner, side, i);
    double length = bt_segment_integrals (&segment, 1).length;

    if (wanted <= length)
      return i + bt_segment_parameter_at (&segment, wanted, length);
    if (i == corner->extents[side] - 1)
      return i + wanted / length;
    wanted -= length;
  }
}

static double
polygon_length_at (const BtCorner *corner, BtSide side, double depth)
{
  BtSegment segment = bt_path_segment (corner->path, location_at (corner, side, depth).segment);

  return bt_segment_polygon_length (&segment);
}

static double
speed_at (const BtCorner *corner, BtSide side, double depth)
{
  BtPathLocation location = location_at (corner, side, depth);
  BtSegment segment = bt_path_segment (corner->path, location.segment);

  return MAX (bt_norm (bt_segment_jet (&segment, location.t).velocity),
              MIN_SPEED * bt_segment_polygon_length (&segment));
}

/* The depth about `distance` further from the corner, or nearer if that is negative; within the
 * edge. */
static double
advance (const BtCorner *corner, BtSide side, double depth, double distance)
{
  double way = distance > 0 ? 1 : -1;
  double speed = speed_at (corner, side, depth);

  while (distance > 0 ? depth < corner->extents[side] : depth > 0) {
    double joint = distance > 0 ? floor (depth) + 1 : ceil (depth) - 1;

    if (fabs (distance) <= fabs (joint - depth) * speed)
      return depth + distance / speed;
    distance -= (joint - depth) * speed;
    depth = joint;
    speed = polygon_length_at (corner, side, MAX (depth + way / 2, 0));
  }
  return depth;
}

/* A point near the origin is no more exact than the far control points that it comes from. */
static double
rounding_at (const BtCorner *corner, const BtInscribed *circle, BtVec point)
{
  return BT_POINT_ROUNDING *
         (bt_norm (point) + polygon_length_at (corner, BT_SIDE_IN, circle->depths[BT_SIDE_IN]) +
          polygon_length_at (corner, BT_SIDE_OUT, circle->depths[BT_SIDE_OUT]));
}

/* Moves the depths to where a circle of its radius touches. False if they find no such place. */
static bool
settle (const BtCorner *corner, BtInscribed *circle)
{
  double offset = circle->sense * circle->radius;
  double *depths = circle->depths;

  for (int step = 0; step < MAX_NEWTON_STEPS; step++) {
    BtPose in = bt_corner_pose (corner, BT_SIDE_IN, depths[BT_SIDE_IN]);
    BtPose out = bt_corner_pose (corner, BT_SIDE_OUT, depths[BT_SIDE_OUT]);
    BtVec gap = bt_add_scaled (bt_sub (out.point, in.point),
                               bt_left_perp (bt_sub (out.tangent, in.tangent)), offset);
    double sine = bt_cross (in.tangent, out.tangent);
    double in_speed = 1 - offset * in.curvature;
    double out_speed = 1 - offset * out.curvature;

    if (!(circle->sense * sine > 0 && in_speed > 0 && out_speed > 0))
      return false;
    if (bt_norm (gap) <= SAME_CENTRE * circle->radius + rounding_at (corner, circle, in.point))
      return true;

    BtVec ways = bt_lines_meet (bt_vec (0, 0), in.tangent, gap, out.tangent);

    depths[BT_SIDE_IN] = advance (corner, BT_SIDE_IN, depths[BT_SIDE_IN], -ways.x / in_speed);
    depths[BT_SIDE_OUT] = advance (corner, BT_SIDE_OUT, depths[BT_SIDE_OUT], ways.y / out_speed);
  }
  return false;
}

/* A circle of no size to start from, at this share of the shorter first segment from the corner. */
static BtInscribed
seed (const BtCorner *corner, double share)
{
  double distance = share * MIN (polygon_length_at (corner, BT_SIDE_IN, 0),
                                 polygon_length_at (corner, BT_SIDE_OUT, 0));
  BtInscribed circle = { 0 };
  BtVec tangents[2];

  for (BtSide side = BT_SIDE_IN; side <= BT_SIDE_OUT; side++) {
    circle.depths[side] = advance (corner, side, 0, distance);
    tangents[side] = bt_corner_pose (corner, side, circle.depths[side]).tangent;
  }
  circle.sense = bt_cross (tangents[BT_SIDE_IN], tangents[BT_SIDE_OUT]) > 0 ? 1 : -1;
  return circle;
}

static BtInscribed
grown (const BtCorner *corner, BtInscribed circle, double radius)
{
  double growth = FIRST_GROWTH * radius;

  for (int i = 0; i < MAX_TRIES && circle.radius < radius && growth > LAST_GROWTH * circle.radius;
       i++) {
    BtInscribed larger = circle;

    larger.radius = MIN (circle.radius + growth, radius);
    if (settle (corner, &larger))
      circle = larger;
    else
      growth /= 2;
  }
  return circle;
}

/* The edges of a cleft, as of a heart, often cross just before they meet. The corner that one sees
 * is then that crossing, and it turns the other way. */
static BtInscribed
grown_past_crossing (const BtCorner *corner, BtInscribed near, double radius)
{
  for (int i = 1; i <= CLEFT_SEEDS; i++) {
    BtInscribed far = seed (corner, (double) i / CLEFT_SEEDS);

    if (far.sense != near.sense) {
      far = grown (corner, far, radius);
      return far.radius > near.radius ? far : near;
    }
  }
  return near;
}

BtInscribed
bt_corner_inscribe (const BtCorner *corner, double radius)
{
  g_return_val_if_fail (radius >= 0, (BtInscribed) { 0 });

  double opening = bt_norm (bt_add (bt_corner_pose (corner, BT_SIDE_IN, 0).tangent,
                                    bt_corner_pose (corner, BT_SIDE_OUT, 0).tangent));
  BtInscribed circle = grown (corner, seed (corner, opening < CUSP_ANGLE ? CUSP_DEPTH : 0), radius);

  if (circle.radius < radius && opening < CLEFT_ANGLE)
    circle = grown_past_crossing (corner, circle, radius);
  return circle.radius > 0 ? circle : (BtInscribed) { 0 };
}
