/* What an export of a scene would lack. Each function fails with a BT_FORMAT_ERROR that names the
 * curve and the cause, so that a wrong drawing never takes the place of a right one. */
#pragma once

#include "solved/bt-scene.h"

/* Fails if a visible curve could not be built. One with too few nodes has nothing to lose. */
bool bt_check_outlines (const BtScene *scene, GError **error);

/* Fails if the offsets of a visible curve were left out, or are not true to their distance. */
bool bt_check_offsets (const BtScene *scene, GError **error);
