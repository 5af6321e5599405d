/* What the other algorithms make of one curve's nodes. */
#pragma once

#include "solved/bt-scene.h"

typedef struct BtComparison BtComparison;

/* As bt_solver_new(). */
BtComparison *bt_comparison_new (void (*changed) (gpointer data), gpointer data);
void bt_comparison_free (BtComparison *comparison);

/* Valid until it is next asked for, or the main loop runs. */
const BtScene *bt_comparison_scene (BtComparison *comparison, const BtCurve *curve);
