/* Replacing all closed curves by their union, difference or intersection, as ordinary curves. */
#pragma once

#include "solved/bt-scene.h"

typedef struct {
  BtDocument *document; /* with the result in place of the operands, the largest first */
  int count;            /* of the result's curves; there may be none */
  bool has_failed;      /* nothing is left, or the result is not true; `note` says which */
  char *note;           /* what the user should know of it, translated; or NULL */
} BtCombined;

/* The operands are the closed curves that are exported. The scene must be of full quality, and the
 * kind one that combines. Clear the result with bt_combined_clear(). */
BtCombined bt_combine (const BtScene *scene, BtLinkKind how);
void bt_combined_clear (BtCombined *combined);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (BtCombined, bt_combined_clear)
