/* All that offsets ask of GEOS. */
#pragma once

#include "regions/bt-generator.h"

/* A place where the raw offsets of some rails cross. */
typedef struct {
  int generator;
  double position;
} BtCrossing;

/* An array of BtCrossing, in order, from an array of BtGenerator; NULL if there are more than
 * `most`. */
GArray *bt_find_crossings (const GPtrArray *generators, double distance, guint max_crossings);

/* An area of the plane. Where an outline crosses itself, every other layer is inside. */
typedef struct BtRegion BtRegion;

BtRegion *bt_region_new (const BtGenerator *outline);
void bt_region_free (BtRegion *region);
void bt_region_cut_out (BtRegion *region, const BtGenerator *island);

/* Whether it is bounded by its first outline alone, and that does not touch itself. */
bool bt_region_is_simple (const BtRegion *region);
bool bt_region_contains (const BtRegion *region, BtVec point);

/* The polygons, as BtPath, that a disc cannot sweep: outside if its radius is positive. */
GPtrArray *bt_region_unswept (const BtRegion *region, double radius, double tolerance);
