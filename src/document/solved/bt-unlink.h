/* Turning links into ordinary curves. */
#pragma once

#include "solved/bt-scene.h"

typedef struct {
  const BtScene *scene; /* of full quality, with the links under the same ids */
  BtProgress *progress; /* or NULL; after a cancel the result is of no use */
  double excess; /* the furthest that a curve strays, if that is beyond the tolerance; or 0 */
} BtUnlinking;

/* Replaces a link by curves of few nodes, within 0.01 mm, and returns how many. The first keeps its
 * id, the rest come after it, and what followed the link follows them all. */
int bt_unlink (BtUnlinking *unlinking, BtDocument *document, int index);

/* The same for each link of which a source is not in the document. Returns how many there were. */
int bt_unlink_orphans (BtUnlinking *unlinking, BtDocument *document);

/* What the user should know, translated and to be freed; or NULL. */
char *bt_unlinking_note (const BtUnlinking *unlinking);
