/* The generator of an offset: the curve that is offset, as Farouki and Neff call it in "Analytic
 * properties of plane offset curves" (1990).
 *
 * Here it is a flat path cut into steps that each turn only a little, and its offset always lies to
 * the left. A position on it is the number of steps before it, with a fraction, and wraps round.
 * Lengths are in the caller's unit. */
#pragma once

#include "measure/bt-nearest.h"

typedef enum {
  BT_STEP_CURVED,   /* a short fragment of a curved segment */
  BT_STEP_CIRCULAR, /* the same, of a circular arc */
  BT_STEP_STRAIGHT, /* a whole straight segment */
  BT_STEP_PIVOT,    /* it turns on the spot, at a kink, a cusp or an end */
} BtStepKind;

typedef struct {
  BtStepKind kind;
  int segment;          /* of the generator's path; for a pivot, one beside it */
  double from, to;      /* parameters of the segment or, for a pivot, headings in radians */
  BtVec point, tangent; /* at its start; the tangent has length 1 */
} BtGeneratorStep;

typedef struct {
  BtPath *path;       /* always closed, so it runs along an open path and back */
  BtPathIndex *index; /* of that path */
  GArray *steps;      /* of BtGeneratorStep, all the way round */
  int offset_steps;   /* how many steps, from the first, are offset; the rest only trim */
  bool has_cusp;      /* it turns so nearly about that it may cross itself unseen */
  int source;         /* the number of its path, for the origins of its loops */
  BtBox box;          /* that holds the path */
  bool is_reversed;
} BtGenerator;

/* The top view of `path`, backward if `reversed`. Out to `max_distance`, the offset of each step is
 * within about `flatness` of its chord. Neither may be negative. A path of negligible length gets
 * no steps. Free it with bt_generator_free(). */
BtGenerator *bt_generator_new (const BtPath *path, bool reversed, double max_distance,
                               double flatness);
void bt_generator_free (BtGenerator *generator);

/* The point and tangent of the raw offset, `fraction` of the way through a step. The curvature is
 * the generator's own, and infinite at a pivot. The step is given because its ends belong to its
 * neighbours too. */
BtPose bt_generator_offset_in (const BtGenerator *generator, int index, double fraction,
                               double distance);

/* The same at a position. There must be steps. */
BtPose bt_generator_offset (const BtGenerator *generator, double position, double distance);

/* Whether the offset of a step runs backward, round a bend tighter than its distance. */
bool bt_generator_folds (const BtGenerator *generator, int index, double distance);

/* The points at which its steps start, as an array of BtVec. Free it with g_array_unref(). */
GArray *bt_generator_polygon (const BtGenerator *generator);

/* How many steps there are. */
static inline int
bt_generator_count (const BtGenerator *generator)
{
  return (int) generator->steps->len;
}

/* The index wraps round. Valid until the generator is freed. */
static inline const BtGeneratorStep *
bt_generator_step (const BtGenerator *generator, int index)
{
  return &g_array_index (generator->steps, BtGeneratorStep,
                         bt_wrap (index, bt_generator_count (generator)));
}

/* The offset of a step's start. */
static inline BtVec
bt_generator_vertex (const BtGenerator *generator, int index, double distance)
{
  const BtGeneratorStep *step = bt_generator_step (generator, index);

  return bt_add_scaled (step->point, bt_left_perp (step->tangent), distance);
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (BtGenerator, bt_generator_free)
