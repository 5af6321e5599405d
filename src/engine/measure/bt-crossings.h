/* Where two curves cross, or one ends on the other, seen from above. */
#pragma once

#include "measure/bt-nearest.h"

/* Appends a BtFootPoint on one segment of `path` for each place where `other` meets it. `index` is
 * the other's. A place may come twice, and a stretch that they share gives none. */
void bt_add_crossings (GArray *crossings, const BtPath *path, int segment, const BtPath *other,
                       const BtPathIndex *index);
