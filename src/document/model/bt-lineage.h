/* Which curves of a document follow which. It is worked out when asked for, and holds for one
 * snapshot. Curves go by their indices. */
#pragma once

#include "model/bt-document.h"

typedef struct {
  GArray *order; /* of int: the links, each after those that it is made from */
  int broken;    /* the first link that lacks a source or is its own; or BT_NO_CURVE */
  BtId missing;  /* what that lacks; BT_NO_ID in a circle */

  /* Private. */
  int count;
  int *starts;     /* for each curve and one more, into the next; NULL without links */
  GArray *sources; /* of int; BT_NO_CURVE for one that is missing or closes a circle */
} BtLineage;

/* Any thread may read and release one. */
BtLineage *bt_lineage_new (const BtDocument *document);
BtLineage *bt_lineage_ref (const BtLineage *lineage);
void bt_lineage_unref (BtLineage *lineage);

/* Each has a flag for each curve, and sets more of them: those of the links that are made from any
 * flagged curve, however indirectly; or those of all that a flagged link is made from. */
void bt_lineage_flag_followers (const BtLineage *lineage, bool *flags);
void bt_lineage_flag_sources (const BtLineage *lineage, bool *flags);

/* Whether a link has this source itself. */
bool bt_lineage_has_source (const BtLineage *lineage, int link, int source);

/* Makes each link open or closed, as its outlines are. */
void bt_lineage_settle (const BtLineage *lineage, BtDocument *document);

static inline int
bt_lineage_source_count (const BtLineage *lineage, int curve)
{
  return lineage->starts ? lineage->starts[curve + 1] - lineage->starts[curve] : 0;
}

/* It may be BT_NO_CURVE. */
static inline int
bt_lineage_source (const BtLineage *lineage, int link, int which)
{
  return g_array_index (lineage->sources, int, lineage->starts[link] + which);
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (BtLineage, bt_lineage_unref)
