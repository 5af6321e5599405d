#include "regions/bt-generator.h"

/* The most that a step turns, in radians. With more, a small fold can hide inside one step; less
 * makes more steps. */
#define WIDEST_TURN 0.1
/* The same where the distance is within so many flatnesses, and no fold could matter. */
#define WIDEST_PLAIN_TURN 0.3
#define PLAIN_DISTANCE 3.0
/* The same for a pivot, in which nothing can hide. */
#define WIDEST_PIVOT G_PI_4
/* Ends the halving at a cusp, where no step is gentle. What is left becomes a pivot. */
#define MAX_HALVINGS 24
/* A kink to the left of more than this, in radians, is taken as a cusp. With a wider margin, truly
 * sharp corners would be gone round the wrong way. */
#define ABOUT_TURN (G_PI - 1e-3)

/* As shares of the flatness: a fragment shorter than the first is a point, and a kink that opens a
 * gap narrower than the second is none. Larger ones lose detail; smaller ones offset rounding
 * errors as if they were corners. */
#define NEGLIGIBLE_LENGTH 1e-4
#define NEGLIGIBLE_GAP 0.02

/* A shallow arc lies off its chord by its length times its turn, divided by this. */
#define SAGITTA_DIVISOR 8

typedef struct {
  BtGenerator *generator;
  double max_distance, flatness;
  double pivot_turn; /* the most for one step */
  bool has_begun;
  BtPose first, last; /* of the steps so far */
} Builder;

static void
add_pivot (Builder *builder, BtVec point, double heading, double sweep)
{
  /* The offset of a turn to the left is all trimmed, so it need not be flat. */
  int count = (int) ceil (fabs (sweep) / (sweep > 0 ? WIDEST_PIVOT : builder->pivot_turn));

  for (int i = 0; i < count; i++) {
    double from = heading + sweep * i / count;
    BtGeneratorStep step = { BT_STEP_PIVOT, bt_path_segment_count (builder->generator->path) - 1,
                             from,          heading + sweep * (i + 1) / count,
                             point,         bt_direction (from) };

    g_array_append_val (builder->generator->steps, step);
  }
}

static void
turn_to (Builder *builder, BtPose pose)
{
  double sweep = bt_signed_angle (builder->last.tangent, pose.tangent);

  builder->generator->has_cusp |= fabs (sweep) > G_PI - 2 * WIDEST_TURN;

  /* Rounding decides which way a cusp seems to turn. Going round its tip is safe, since an arc that
   * lies too near or on the wrong side is trimmed. */
  if (sweep > ABOUT_TURN)
    sweep -= 2 * G_PI;
  if (fabs (sweep) * builder->max_distance > NEGLIGIBLE_GAP * builder->flatness)
    add_pivot (builder, pose.point, bt_heading (builder->last.tangent), sweep);
}

static void
add_step (Builder *builder, BtGeneratorStep step, BtPose start, BtPose end)
{
  if (builder->has_begun)
    turn_to (builder, start);
  else
    builder->first = start;
  step.point = start.point;
  step.tangent = start.tangent;
  g_array_append_val (builder->generator->steps, step);
  builder->has_begun = true;
  builder->last = end;
}

/* Halves `step` until it is gentle. A curve is halved at least once, in case it is an S or an 8. */
static void
add_steps (Builder *builder, const BtSegment *segment, BtGeneratorStep step, BtPose start,
           BtPose end, int halvings)
{
  double half = (step.from + step.to) / 2;
  BtPose middle = bt_segment_pose (segment, half);
  double length = bt_distance (start.point, middle.point) + bt_distance (middle.point, end.point);
  double turn = fabs (bt_signed_angle (start.tangent, middle.tangent)) +
                fabs (bt_signed_angle (middle.tangent, end.tangent));
  bool is_gentle =
      turn < (builder->max_distance < PLAIN_DISTANCE * builder->flatness ? WIDEST_PLAIN_TURN
                                                                         : WIDEST_TURN) &&
      (length + builder->max_distance * turn) * turn < SAGITTA_DIVISOR * builder->flatness;

  if (is_gentle && halvings > 0) {
    add_step (builder, step, start, end);
  } else if (halvings == 0 ||
             (length > NEGLIGIBLE_LENGTH * builder->flatness && halvings < MAX_HALVINGS)) {
    add_steps (builder, segment, (BtGeneratorStep) { step.kind, step.segment, step.from, half },
               start, middle, halvings + 1);
    add_steps (builder, segment, (BtGeneratorStep) { step.kind, step.segment, half, step.to },
               middle, end, halvings + 1);
  }
}

static void
add_segment (Builder *builder, BtSegment segment, int origin)
{
  bool is_straight = bt_segment_is_straight (&segment);
  BtStepKind curved = bt_segment_is_circular (&segment) ? BT_STEP_CIRCULAR : BT_STEP_CURVED;
  BtGeneratorStep step = { is_straight ? BT_STEP_STRAIGHT : curved,
                           bt_path_segment_count (builder->generator->path), 0, 1 };

  if (bt_segment_polygon_length (&segment) <= NEGLIGIBLE_LENGTH * builder->flatness)
    return;
  if (is_straight)
    segment = bt_segment_line (bt_segment_start (&segment), bt_segment_end (&segment));
  bt_path_append (builder->generator->path, &segment, (BtProvenance) { .origin.segment = origin });
  add_steps (builder, &segment, step, bt_segment_pose (&segment, 0), bt_segment_pose (&segment, 1),
             is_straight);
}

static void
add_path (Builder *builder, const BtPath *path, bool reversed)
{
  int count = bt_path_segment_count (path);

  for (int i = 0; i < count; i++) {
    int index = reversed ? count - 1 - i : i;
    BtSegment segment = bt_segment_top_view (bt_path_segment (path, index));

    add_segment (builder, reversed ? bt_segment_reversed (&segment) : segment, index);
  }
}

BtGenerator *
bt_generator_new (const BtPath *path, bool reversed, double max_distance, double flatness)
{
  g_return_val_if_fail (!(max_distance < 0) && !(flatness < 0), NULL);

  BtGenerator *generator = g_new0 (BtGenerator, 1);
  Builder builder = { generator, max_distance, flatness,
                      fmin (WIDEST_PIVOT, sqrt (SAGITTA_DIVISOR * flatness / max_distance)) };

  generator->is_reversed = reversed;
  generator->path = bt_path_new (true);
  generator->steps = g_array_new (FALSE, FALSE, sizeof (BtGeneratorStep));
  add_path (&builder, path, reversed);
  generator->offset_steps = bt_generator_count (generator);
  if (!bt_path_is_closed (path))
    add_path (&builder, path, !reversed);
  if (builder.has_begun)
    turn_to (&builder, builder.first);
  if (bt_path_is_closed (path))
    generator->offset_steps = bt_generator_count (generator);
  generator->index = bt_path_index_new (generator->path);
  generator->box = bt_path_control_box (generator->path);
  return generator;
}

void
bt_generator_free (BtGenerator *generator)
{
  bt_path_index_free (generator->index);
  bt_path_free (generator->path);
  g_array_unref (generator->steps);
  g_free (generator);
}

BtPose
bt_generator_offset_in (const BtGenerator *generator, int index, double fraction, double distance)
{
  const BtGeneratorStep *step = bt_generator_step (generator, index);
  double t = bt_mix (step->from, step->to, fraction);
  BtPose pose =
      step->kind == BT_STEP_PIVOT
          ? (BtPose) { step->point, bt_direction (t), copysign (INFINITY, step->to - step->from) }
          : bt_path_pose (generator->path, (BtPathLocation) { step->segment, t });

  pose.point = bt_add_scaled (pose.point, bt_left_perp (pose.tangent), distance);
  return pose;
}

BtPose
bt_generator_offset (const BtGenerator *generator, double position, double distance)
{
  int index = (int) floor (position);

  return bt_generator_offset_in (generator, index, position - index, distance);
}

bool
bt_generator_folds (const BtGenerator *generator, int index, double distance)
{
  BtVec chord = bt_sub (bt_generator_vertex (generator, index + 1, distance),
                        bt_generator_vertex (generator, index, distance));

  return bt_dot (chord, bt_generator_step (generator, index)->tangent) < 0;
}

GArray *
bt_generator_polygon (const BtGenerator *generator)
{
  GArray *polygon = g_array_sized_new (FALSE, FALSE, sizeof (BtVec), generator->steps->len);

  for (int i = 0; i < bt_generator_count (generator); i++)
    g_array_append_val (polygon, bt_generator_step (generator, i)->point);
  return polygon;
}
