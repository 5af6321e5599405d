/* Union, difference and intersection of closed curves and parts, seen from above. */
#pragma once

#include "solved/bt-scene.h"

typedef enum {
  BT_COMBINE_UNION,
  BT_COMBINE_SUBTRACT, /* takes the others from the first in the document */
  BT_COMBINE_INTERSECT,
  BT_COMBINE_COUNT
} BtCombination;

typedef struct {
  BtDocument *document; /* with the result in place of the operands */
  int operand_count;    /* of parts and lone curves; with none, nothing has changed */
  int first, count;     /* the result's curves there, the largest first; there may be none */
  bool has_failed;      /* nothing is left, or the result is not true; `note` says which */
  char *note;           /* what the user should know of it, translated; or NULL */
} BtCombined;

/* The operands are the drawn, closed curves that are chosen, each with the rest of its part.
 * `chosen` has a flag for each curve, or is NULL for all. The scene must be of full quality. A
 * result of several curves is one part. `progress` may be NULL; after a cancel the result is of no
 * use. Clear it with bt_combined_clear(). */
BtCombined bt_combine (const BtScene *scene, const bool *chosen, BtCombination how,
                       BtProgress *progress);
void bt_combined_clear (BtCombined *combined);

/* "union", "subtract" or "intersect". */
const char *bt_combination_key (BtCombination how);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (BtCombined, bt_combined_clear)
