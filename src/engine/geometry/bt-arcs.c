/* Biarc approximation (Bolton, “Biarc curves”): two arcs match the points and tangents at the
 * ends of a stretch, which is halved until they are near enough. */

#include "geometry/bt-arcs.h"

/* Points at which a biarc's error is measured. More cost time; fewer miss more of its peak. */
#define SAMPLES 12
/* The widest gap between samples, in even shares of the chord. Wider, a stretch would go
 * unchecked; narrower, good biarcs on an uneven parameter would be halved. */
#define MAX_SAMPLE_GAP 3
/* The share of the tolerance that the samples may use, since the error peaks between them. Less
 * gives more arcs. */
#define SAFETY 0.85
/* Halvings before a line is taken, as at a cusp. Fewer would leave a visible line there, and
 * more only add tiny arcs. */
#define MAX_DEPTH 24
/* Of bulges: an arc with less is a line, and two that differ less are one. A larger limit would
 * leave kinks; a smaller one would cut circles in two for their rounding. */
#define SAME_ANGLE 1e-9
/* In radians, between the chord and an end's tangent. It keeps each arc under half a circle, as
 * distance_to_arc() needs; a smaller limit gives more arcs. */
#define MAX_END_ANGLE (0.45 * G_PI)

/* The distance from a point to an arc that is less than half a circle. */
static double
distance_to_arc (BtArcVertex from, BtVec to, BtVec point)
{
  BtVec chord = bt_sub (to, from.point);
  double angle = 2 * atan (from.bulge);
  BtVec tangent = bt_rotate (bt_normalise (chord), -angle);
  BtVec offset = bt_sub (point, from.point);

  if (bt_dot (offset, tangent) < 0 ||
      bt_dot (bt_sub (point, to), bt_rotate (bt_normalise (chord), angle)) > 0 ||
      bt_norm (chord) == 0)
    return fmin (bt_norm (offset), bt_distance (point, to));

  /* This form stays exact as the curvature goes to zero. */
  double curvature = 2 * sin (angle) / bt_norm (chord);
  double power = curvature * bt_dot (offset, offset) - 2 * bt_cross (tangent, offset);

  return fabs (power) / (1 + sqrt (fmax (1 + curvature * power, 0)));
}

/* The two arcs meet on the perpendicular bisector of the chord. False if a tangent is too far
 * from the chord. */
static bool
fit_biarc (const BtSegment *segment, double from, double to, BtArcVertex *arcs, BtVec *end)
{
  BtPose first = bt_segment_pose (segment, from);
  BtPose last = bt_segment_pose (segment, to);
  BtVec chord = bt_sub (last.point, first.point);
  double alpha = bt_signed_angle (first.tangent, chord);
  double beta = bt_signed_angle (chord, last.tangent);
  double joint_angle = (alpha + beta) / 4;

  *end = last.point;
  arcs[0] = (BtArcVertex) { first.point, tan ((alpha - joint_angle) / 2) };
  arcs[1] = (BtArcVertex) { bt_add_scaled (bt_lerp (first.point, last.point, 0.5),
                                           bt_left_perp (chord), -tan (joint_angle) / 2),
                            tan ((beta - joint_angle) / 2) };
  return fabs (alpha) < MAX_END_ANGLE && fabs (beta) < MAX_END_ANGLE && bt_norm (chord) > 0;
}

/* The samples must also be spread along it, or a stretch would go unchecked. */
static bool
is_near (const BtSegment *segment, double from, double to, const BtArcVertex *arcs, BtVec end,
         double tolerance)
{
  double longest_step = MAX_SAMPLE_GAP * bt_distance (arcs[0].point, end) / SAMPLES + tolerance;
  BtVec previous = arcs[0].point;

  for (int i = 1; i <= SAMPLES; i++) {
    BtVec point = bt_segment_point (segment, bt_mix (from, to, (double) i / SAMPLES));

    if (bt_distance (previous, point) > longest_step ||
        !(fmin (distance_to_arc (arcs[0], arcs[1].point, point),
                distance_to_arc (arcs[1], end, point)) <= tolerance))
      return false;
    previous = point;
  }
  return true;
}

static void
add_arcs (GArray *out, const BtSegment *segment, double from, double to, double tolerance,
          int depth)
{
  BtArcVertex arcs[2];
  BtVec end;

  if (fit_biarc (segment, from, to, arcs, &end) &&
      is_near (segment, from, to, arcs, end, tolerance)) {
    bool is_one_arc = fabs (arcs[0].bulge - arcs[1].bulge) < SAME_ANGLE;

    if (is_one_arc)
      arcs[0].bulge = fabs (arcs[0].bulge) < SAME_ANGLE ? 0 : tan (2 * atan (arcs[0].bulge));
    g_array_append_vals (out, arcs, is_one_arc ? 1 : 2);
  } else if (depth == MAX_DEPTH) {
    g_array_append_vals (out, &(BtArcVertex) { arcs[0].point, 0 }, 1);
  } else {
    add_arcs (out, segment, from, (from + to) / 2, tolerance, depth + 1);
    add_arcs (out, segment, (from + to) / 2, to, tolerance, depth + 1);
  }
}

GArray *
bt_path_to_arcs (const BtPath *path, double tolerance)
{
  GArray *out = g_array_new (FALSE, FALSE, sizeof (BtArcVertex));

  for (int i = 0; i < bt_path_segment_count (path); i++) {
    BtSegment segment = bt_segment_top_view (bt_path_segment (path, i));
    double rounding = bt_segment_rounding_error (&segment);

    if (bt_segment_is_straight (&segment) || bt_segment_polygon_length (&segment) <= rounding)
      g_array_append_vals (out, &(BtArcVertex) { bt_segment_start (&segment), 0 }, 1);
    else
      add_arcs (out, &segment, 0, 1, fmax (SAFETY * tolerance, rounding), 0);
    if (i == bt_path_segment_count (path) - 1 && !bt_path_is_closed (path))
      g_array_append_vals (out, &(BtArcVertex) { bt_segment_end (&segment), 0 }, 1);
  }
  return out;
}
