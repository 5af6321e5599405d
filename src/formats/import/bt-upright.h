/* A flat sketch that a CAD program has exported standing in its own plane. */
#pragma once

#include "bt-format-options.h"

/* If all of an array of BtFragment lie in one plane that is not level, lays them flat, with a note.
 * A drawing of nothing but splines is left as it is, since those may be meant for space. */
void bt_lay_flat (GArray *fragments, const BtReadOptions *options);
