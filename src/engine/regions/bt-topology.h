/* All that offsets ask of GEOS. */
#pragma once

#include "regions/bt-rail.h"

/* A place where the raw offsets of some rails cross. */
typedef struct {
  int rail;
  double location;
} BtCut;

/* An array of BtCut, in order, from an array of BtRail; NULL if there are more than `most`. */
GArray *bt_find_cuts (const GPtrArray *rails, double distance, guint most);

/* An area of the plane. Where an outline crosses itself, every other layer is inside. */
typedef struct BtRegion BtRegion;

BtRegion *bt_region_new (const BtRail *outline);
void bt_region_free (BtRegion *region);
void bt_region_cut_out (BtRegion *region, const BtRail *island);

/* Whether it is bounded by its first outline alone, and that does not touch itself. */
bool bt_region_is_plain (const BtRegion *region);
bool bt_region_contains (const BtRegion *region, BtVec point);

/* The polygons, as BtPath, that a disc cannot sweep: outside if its radius is positive. */
GPtrArray *bt_region_unswept (const BtRegion *region, double radius, double tolerance);
