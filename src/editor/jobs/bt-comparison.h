/* What the other algorithms make of one curve's nodes. */
#pragma once

#include "solved/bt-scene.h"

typedef struct BtComparison BtComparison;

/* `changed` is called as by bt_solver_new(). Free it with bt_comparison_free(). */
BtComparison *bt_comparison_new (void (*changed) (gpointer data), gpointer data);
void bt_comparison_free (BtComparison *comparison);

/* Has one curve for each algorithm but the curve's own. Valid until it is next asked for, or the
 * main loop runs. */
const BtScene *bt_comparison_scene (BtComparison *comparison, const BtCurve *curve);
