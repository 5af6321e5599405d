/* An order of points in which neighbours in the list are neighbours in the plane. */
#pragma once

#include "geometry/bt-box.h"

/* The indices of the points along Hilbert's curve through the square round them, from its lower
 * left corner. Free the array with g_free(). */
int *bt_hilbert_order (const BtVec *points, int count);
