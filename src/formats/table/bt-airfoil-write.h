/* An airfoil in Selig's layout, as XFOIL takes it: a chord of 1, counter-clockwise from the tail,
 * with points closer together at the nose and the tail. */
#pragma once

#include "bt-format-options.h"
#include "solved/bt-scene.h"

/* As bt_format_write(), for the longest curve. Fails if that does not run round a section. */
GBytes *bt_airfoil_write (const BtScene *scene, const BtWriteOptions *options, GError **error);
