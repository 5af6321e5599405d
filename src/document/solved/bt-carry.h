#pragma once

#include "solved/bt-scene.h"

/* Notches and allowances hang on nodes. This keeps them where they were on the drawing when an edit
 * removes, reorders or replaces those nodes, so that no edit needs to know of them. */

/* Whether `document`, a later state of `before`, needs it. It is quick. */
bool bt_carry_is_needed (const BtDocument *before, const BtDocument *document);

/* Afterwards every notch has its node. Returns a translated sentence on what could not be kept, to
 * free; or NULL. What goes with a whole curve is no loss. */
char *bt_carry_markings (const BtScene *before, BtDocument *document);
