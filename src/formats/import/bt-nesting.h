/* Finds which of the closed curves on their way into a document are holes in which, and makes them
 * parts. */
#pragma once

#include "model/bt-document.h"

typedef enum {
  BT_HOLES_EVEN_ODD, /* the whole group is one part */
  BT_HOLES_NESTED,   /* each outermost curve is a part with all that lie within it */
  BT_HOLES_NONZERO,  /* likewise, but with only those that the nonzero fill rule shows as edges */
} BtHoleRule;

typedef struct BtNesting BtNesting;

/* The document must outlive it, and have no parts yet. Free it with bt_nesting_free(). */
BtNesting *bt_nesting_new (BtDocument *document);
void bt_nesting_free (BtNesting *nesting);

/* Notes that the document's last curve has this closed path. Only curves of the same `group` can
 * form a part, and they must have the same rule. Name and path are copied. */
void bt_nesting_add (BtNesting *nesting, const char *group, BtHoleRule rule, const BtPath *path);

/* Makes parts of the curves that were added, named after their largest. It adds a note if there
 * were too many to look at them all; `notes` may be NULL. */
void bt_nesting_settle (BtNesting *nesting, GPtrArray *notes);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (BtNesting, bt_nesting_free)
