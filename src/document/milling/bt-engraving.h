/* The tracks along curves that are engraved. */
#pragma once

#include "milling/bt-workpiece.h"

/* What the tool follows of a wall whose body has no rings, in order, as an array that owns its
 * BtTrack. That is its dashes if it has any, and nothing that another wall's cut takes away. The
 * tracks are within `tolerance` mm. Free the array with g_array_unref(). */
GArray *bt_engraving_tracks (const BtWorkpiece *workpiece, const BtWall *wall, double tolerance);
