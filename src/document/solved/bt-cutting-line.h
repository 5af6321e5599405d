/* The ring of a part whose edges have allowances of their own. Its `members` are the first part of
 * some sources, and the first of them has the offsets. Lengths are in the document's unit. */
#pragma once

#include "solved/bt-sources.h"

/* Whether any has an allowance that counts. */
bool bt_members_have_allowances (const BtSources *members);

/* The signed distance of a ring from one of a member's edges. */
double bt_edge_ring_distance (const BtSources *members, const BtOutline *member, int edge,
                              int ring);

/* Returns an array that owns its BtPath, as bt_offsetter_ring() does. `progress` may be NULL. */
GPtrArray *bt_cutting_line (const BtSources *members, int ring, double tolerance,
                            BtProgress *progress, bool *is_true);
