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
} BtStep;

typedef struct {
  BtPath *path;
  BtPathIndex *index;
  GArray *steps; /* of BtStep: always a circuit, so along an open path and back */
  int wanted;    /* how many steps, from the first, have their offset drawn */
  bool has_cusp; /* it turns so nearly about that it may cross itself unseen */
} BtRail;

/* Chords of the steps' offsets, out to `reach`, stay within `sag` of them. */
BtRail *bt_rail_new (const BtPath *path, bool reversed, double reach, double sag);
void bt_rail_free (BtRail *rail);

/* The step must be given, because its ends belong to its neighbours too. */
BtPose bt_rail_offset_in (const BtRail *rail, int index, double fraction, double distance);
BtPose bt_rail_offset (const BtRail *rail, double location, double distance);

/* Whether the offset runs backward there, round a bend tighter than its distance. */
bool bt_rail_folds (const BtRail *rail, double location, double distance);

static inline int
bt_rail_count (const BtRail *rail)
{
  return (int) rail->steps->len;
}

static inline const BtStep *
bt_rail_step (const BtRail *rail, int index)
{
  return &g_array_index (rail->steps, BtStep, bt_wrap (index, bt_rail_count (rail)));
}

/* The offset of a step's start. */
static inline BtVec
bt_rail_vertex (const BtRail *rail, int index, double distance)
{
  const BtStep *step = bt_rail_step (rail, index);

  return bt_add_scaled (step->point, bt_left_perp (step->tangent), distance);
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (BtRail, bt_rail_free)
