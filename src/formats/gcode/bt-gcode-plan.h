/* What a G-code file cuts, and in which order: the rings if any curve has offsets, and otherwise
 * the curves. Pockets come first. Then profiles go from the smallest up, so that holes are cut
 * while their part is still held. */
#pragma once

#include "bt-format-options.h"

/* The moves for one curve. */
typedef struct {
  const BtCurve *curve; /* the scene's */
  guint first_move;
} BtOperation;

typedef struct {
  GArray *moves;      /* of BtMove, in mm */
  GArray *operations; /* of BtOperation, in order */
} BtGcodePlan;

/* Uses the options' milling, tolerance and notes, but not the feed. Fails if the depth is missing,
 * if it would be too large, or with the name of a curve whose rings must not be cut. It is valid
 * while the scene is. Free it with bt_gcode_plan_free(). */
BtGcodePlan *bt_gcode_plan_new (const BtScene *scene, const BtWriteOptions *options,
                                GError **error);
void bt_gcode_plan_free (BtGcodePlan *plan);

/* Of all moves but the rapid ones, in mm. */
double bt_gcode_plan_length (const BtGcodePlan *plan);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (BtGcodePlan, bt_gcode_plan_free)
