#pragma once

#include "solved/bt-scene.h"

/* Notches and allowances hang on nodes. This keeps them where they were on the drawing when an edit
 * removes, reorders or replaces those nodes, so that no edit needs to know of them. */

/* What could not be kept. */
typedef struct {
  int notches, allowances;
} BtLosses;

/* Whether `document`, a later state of the scene's own, needs it. It is quick. */
bool bt_carry_is_needed (const BtScene *before, const BtDocument *document);

/* Afterwards every notch has its node. What goes with a whole curve is no loss. */
BtLosses bt_carry_markings (const BtScene *before, BtDocument *document);

/* A translated sentence to free, or NULL if nothing was lost. */
char *bt_losses_message (BtLosses losses);
