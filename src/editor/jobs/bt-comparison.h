/* What the other algorithms make of one curve's nodes. */
#pragma once

#include "solved/bt-scene.h"

typedef struct BtRivals BtRivals;

/* As bt_solver_new(). */
BtRivals *bt_rivals_new (void (*changed) (gpointer data), gpointer data);
void bt_rivals_free (BtRivals *rivals);

/* Valid until it is next asked for, or the main loop runs. */
const BtScene *bt_rivals_scene (BtRivals *rivals, const BtCurve *curve);
