#pragma once

#include "solved/bt-outline.h"

/* The ring of a part whose edges have allowances of their own. Its `members` are as from
 * bt_part_add_members(), and the first has the offsets. Lengths are in the document's unit. */

/* Whether any has an allowance that counts. */
bool bt_members_have_allowances (const GPtrArray *members);

/* 1 if positive offsets lie to the left of a member, and -1 if to its right. */
double bt_member_outward (const GPtrArray *members, const BtOutline *member);

/* The signed distance of a ring from one of a member's edges. */
double bt_edge_ring_distance (const GPtrArray *members, const BtOutline *member, int edge,
                              int ring);

/* Returns an array that owns its BtPath, as bt_offsetter_ring() does. `progress` may be NULL. */
GPtrArray *bt_cutting_line (const GPtrArray *members, int ring, double tolerance,
                            BtProgress *progress, bool *is_true);
