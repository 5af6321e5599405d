/* Corners and straight edges in noisy points, and a first guess at the nodes between them. */

#pragma once

#include "fairing/bt-measured.h"

/* Adds to `stations`, an array of BtStation in order, which has at least the ends of an open
 * outline. Unless it is to `find_features`, it adds no corner and no edge. */
void bt_landmarks_add (const BtMeasured *measured, bool find_features, GArray *stations);
