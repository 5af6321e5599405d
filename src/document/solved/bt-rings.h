/* The offsets of a part. */
#pragma once

#include "solved/bt-yield.h"

/* In mm: a loop that is no larger than this is not worth going round. */
#define BT_SPECK 0.04

/* A recipe's `make`: the loops, ring by ring. The sources are the outline that has the offsets, the
 * rest of its part, and then its islands. */
void bt_make_rings (BtYield *rings, const BtEffort *effort);

/* Whether the rings of such a part, as yet without islands, go round any. */
bool bt_rings_avoid_islands (const BtSources *members);

/* For a loop's layer or group, such as "Sole +4 mm" or with allowances "Sole cut", in any language.
 * Free it. */
char *bt_rings_loop_name (const BtYield *rings, const BtOutline *loop);
