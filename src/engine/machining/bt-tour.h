/* A short way through many places. */
#pragma once

#include "geometry/bt-vec.h"

/* The indices of the places, in the order in which to visit them from `start`. Free the array with
 * g_free(). */
int *bt_tour (BtVec start, const BtVec *places, int count);
