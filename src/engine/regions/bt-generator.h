/* A flat path cut into steps that each turn only a little. Its offset always lies to the left.
 * A place on a rail is the number of steps before it, with a fraction. */
#pragma once

#include "measure/bt-nearest.h"

typedef enum {
  BT_STEP_CURVED,
  BT_STEP_STRAIGHT,
  BT_STEP_PIVOT, /* it turns on the spot, at a kink, a cusp or an end */
} BtStepKind;

typedef struct {
  BtStepKind kind;
  int segment;
  double from, to;      /* parameters of the segment or, for a pivot, headings */
  BtVec point, tangent; /* at its start */
} BtGeneratorStep;

typedef struct {
  BtPath *path;
  BtPathIndex *index;
  GArray *steps;    /* of BtGeneratorStep: always a circuit, so along an open path and back */
  int offset_steps; /* how many steps, from the first, have their offset drawn */
  bool has_cusp;    /* it turns so nearly about that it may cross itself unseen */
} BtGenerator;

/* Chords of the steps' offsets, out to `reach`, stay within `sag` of them. */
BtGenerator *bt_generator_new (const BtPath *path, bool reversed, double max_distance,
                               double flatness);
void bt_generator_free (BtGenerator *generator);

/* The step must be given, because its ends belong to its neighbours too. */
BtPose bt_generator_offset_in (const BtGenerator *generator, int index, double fraction,
                               double distance);
BtPose bt_generator_offset (const BtGenerator *generator, double position, double distance);

/* Whether the offset runs backward there, round a bend tighter than its distance. */
bool bt_generator_folds (const BtGenerator *generator, double position, double distance);

static inline int
bt_generator_count (const BtGenerator *generator)
{
  return (int) generator->steps->len;
}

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
