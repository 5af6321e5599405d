#include "regions/bt-rail.h"

/* In radians. */
#define WIDEST_TURN 0.1
#define MAX_HALVINGS 24

/* As shares of the sag: a stretch shorter than the first is a point, and a kink that opens a gap
 * narrower than the second is none. */
#define SPECK 1e-4
#define HAIRLINE 0.02

typedef struct {
  BtRail *rail;
  double reach, sag;
  double pivot_turn; /* the most for one step */
  bool has_begun;
  BtPose first, last;
} Builder;

static void
add_pivot (Builder *builder, BtVec point, double heading, double sweep)
{
  int count = (int) ceil (fabs (sweep) / builder->pivot_turn);

  for (int i = 0; i < count; i++) {
    double from = heading + sweep * i / count;
    BtStep step = { BT_STEP_PIVOT,      0, from, heading + sweep * (i + 1) / count, point,
                    bt_direction (from) };

    g_array_append_val (builder->rail->steps, step);
  }
}

static void
turn_to (Builder *builder, BtPose pose)
{
  const double about_turn = G_PI - 1e-3;
  double sweep = bt_signed_angle (builder->last.tangent, pose.tangent);

  builder->rail->has_cusp |= fabs (sweep) > G_PI - 2 * WIDEST_TURN;

  /* Rounding decides which way a cusp seems to turn. Going round its tip is safe, since an arc that
   * lies too near or on the wrong side is trimmed. */
  if (sweep > about_turn)
    sweep -= 2 * G_PI;
  if (fabs (sweep) * builder->reach > HAIRLINE * builder->sag)
    add_pivot (builder, pose.point, bt_heading (builder->last.tangent), sweep);
}

static void
add_step (Builder *builder, BtStep step, BtPose start, BtPose end)
{
  if (builder->has_begun)
    turn_to (builder, start);
  else
    builder->first = start;
  step.point = start.point;
  step.tangent = start.tangent;
  g_array_append_val (builder->rail->steps, step);
  builder->has_begun = true;
  builder->last = end;
}

static void
add_stretch (Builder *builder, const BtSegment *segment, BtStep step, BtPose start, BtPose end,
             int halvings)
{
  double half = (step.from + step.to) / 2;
  BtPose middle = bt_segment_pose (segment, half);
  double length = bt_distance (start.point, middle.point) + bt_distance (middle.point, end.point);
  double turn = fabs (bt_signed_angle (start.tangent, middle.tangent)) +
                fabs (bt_signed_angle (middle.tangent, end.tangent));
  bool is_gentle = turn < WIDEST_TURN && (length + builder->reach * turn) * turn < 8 * builder->sag;

  if (is_gentle && halvings > 0) {
    add_step (builder, step, start, end);
  } else if (length > SPECK * builder->sag && halvings < MAX_HALVINGS) {
    add_stretch (builder, segment, (BtStep){ step.kind, step.segment, step.from, half }, start,
                 middle, halvings + 1);
    add_stretch (builder, segment, (BtStep){ step.kind, step.segment, half, step.to }, middle, end,
                 halvings + 1);
  }
}

static void
add_segment (Builder *builder, BtSegment segment)
{
  bool is_straight = bt_segment_is_straight (&segment);
  BtStep step = { is_straight ? BT_STEP_STRAIGHT : BT_STEP_CURVED,
                  bt_path_segment_count (builder->rail->path), 0, 1 };

  if (bt_segment_polygon_length (&segment) <= SPECK * builder->sag)
    return;
  if (is_straight)
    segment = bt_segment_line (bt_segment_start (&segment), bt_segment_end (&segment));
  bt_path_append (builder->rail->path, &segment, (BtProvenance){ 0 });
  add_stretch (builder, &segment, step, bt_segment_pose (&segment, 0),
               bt_segment_pose (&segment, 1), is_straight);
}

static void
add_path (Builder *builder, const BtPath *path, bool reversed)
{
  int count = bt_path_segment_count (path);

  for (int i = 0; i < count; i++) {
    BtSegment segment = bt_segment_top_view (bt_path_segment (path, reversed ? count - 1 - i : i));

    add_segment (builder, reversed ? bt_segment_reversed (&segment) : segment);
  }
}

BtRail *
bt_rail_new (const BtPath *path, bool reversed, double reach, double sag)
{
  BtRail *rail = g_new0 (BtRail, 1);
  Builder builder = { rail, reach, sag, fmin (WIDEST_TURN, sqrt (8 * sag / reach)) };

  rail->path = bt_path_new (true);
  rail->steps = g_array_new (FALSE, FALSE, sizeof (BtStep));
  add_path (&builder, path, reversed);
  rail->wanted = bt_rail_count (rail);
  if (!bt_path_is_closed (path))
    add_path (&builder, path, !reversed);
  if (builder.has_begun)
    turn_to (&builder, builder.first);
  if (bt_path_is_closed (path))
    rail->wanted = bt_rail_count (rail);
  rail->index = bt_path_index_new (rail->path);
  return rail;
}

void
bt_rail_free (BtRail *rail)
{
  bt_path_index_free (rail->index);
  bt_path_free (rail->path);
  g_array_unref (rail->steps);
  g_free (rail);
}

/* The curvature is the rail's own. */
BtPose
bt_rail_offset_in (const BtRail *rail, int index, double fraction, double distance)
{
  const BtStep *step = bt_rail_step (rail, index);
  double t = bt_mix (step->from, step->to, fraction);
  BtPose pose =
      step->kind == BT_STEP_PIVOT
          ? (BtPose){ step->point, bt_direction (t), copysign (INFINITY, step->to - step->from) }
          : bt_path_pose (rail->path, (BtPathLocation){ step->segment, t });

  pose.point = bt_add_scaled (pose.point, bt_left_perp (pose.tangent), distance);
  return pose;
}

BtPose
bt_rail_offset (const BtRail *rail, double location, double distance)
{
  int index = MIN ((int) location, rail->wanted - 1);

  return bt_rail_offset_in (rail, index, location - index, distance);
}

bool
bt_rail_folds (const BtRail *rail, double location, double distance)
{
  return bt_rail_offset (rail, location, distance).curvature * distance > 1;
}
