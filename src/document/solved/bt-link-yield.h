/* The outlines of a link. There is always one: if it gives nothing, that has no segments, and a
 * warning. */
#pragma once

#include "solved/bt-yield.h"

/* A recipe's `make`. Its sources all have segments. With none, the link gives nothing. */
void bt_make_link (BtYield *yield, const BtEffort *effort);

/* The same for a link that would cost too much. */
void bt_refuse_link (BtYield *yield, const BtEffort *effort);

/* What an outline costs as a source or a copy, and how often over a link has that of its sources.
 */
static inline double
bt_link_cost_of (const BtOutline *outline)
{
  return 4 + outline->measures->count + bt_list_count (outline->curve->notches) +
         bt_curve_node_count (outline->curve) / 4.0;
}

double bt_link_cost_factor (const BtLink *link);
