/* The one way to end an edit, so that no edit needs to know what else hangs on what it changes. */
#pragma once

#include "solved/bt-scene.h"

/* `edited`, a later state of `before`, with all that follows from the change: a curve that is now
 * lopsided loses its symmetry, notches and allowances stay where they were on the drawing, a link
 * that has lost a source becomes ordinary curves, and labels find their curves. `known` saves
 * solving, and may be NULL. Unref the result, which may be `edited` itself. `notes` gets translated
 * sentences on what was lost, for it to free. */
const BtDocument *bt_commit (const BtDocument *before, const BtDocument *edited,
                             const BtScene *known, GPtrArray *notes);

/* Gives each label whose curve is not known the smallest visible closed one round its start. */
void bt_place_labels (BtDocument *document, const BtScene *known);
