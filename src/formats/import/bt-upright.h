/* A flat sketch that a CAD program has exported standing in its own plane. */
#pragma once

#include "bt-format-options.h"

/* If all of an array of BtFragment lie in one plane but that of x and y, sets `view` to what lays
 * them there, with a note. Splines alone in a tilted plane may be meant for space, and are left. */
bool bt_find_flat_view (const GArray *fragments, const BtReadOptions *options, BtAffine *view);
