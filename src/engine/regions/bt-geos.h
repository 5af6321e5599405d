/* GEOS's reentrant interface, and polylines in its terms. Only the engine uses it. */
#pragma once

#include "geometry/bt-vec.h"

#define GEOS_USE_ONLY_R_API
#include <geos_c.h>

/* A linear ring through an array of three or more BtVec, which does not repeat its first. NULL if
 * one of them is not a number. Destroy it. */
GEOSGeometry *bt_geos_ring_new (GEOSContextHandle_t geos, const GArray *polyline);

/* The other way. Free it with g_array_unref(). */
GArray *bt_geos_polyline_of (GEOSContextHandle_t geos, const GEOSGeometry *ring);

/* Destroys what is in `slot`, and puts `geometry` there. Either may be NULL. */
void bt_geos_replace (GEOSContextHandle_t geos, GEOSGeometry **slot, GEOSGeometry *geometry);
