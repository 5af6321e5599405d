/* A GEOS operation that fails gives NULL, which stands for no area. */

#include "regions/bt-region.h"

#define GEOS_USE_ONLY_R_API
#include <geos_c.h>

/* Edges in a quarter of a circle of a buffer. More are rounder, and slower. */
#define QUADRANT_SEGMENTS 16

/* GEOS's buffer is only true to about this share of its distance, so the way back goes that much
 * further. With less, slivers show along every wall; more hides small true remains. */
#define BUFFER_SLACK 0.02

struct BtRegion {
  GEOSContextHandle_t geos;
  GEOSGeometry *area;
  bool is_simple;
};

static void
replace (const BtRegion *region, GEOSGeometry **slot, GEOSGeometry *geometry)
{
  if (*slot)
    GEOSGeom_destroy_r (region->geos, *slot);
  *slot = geometry;
}

/* A buffer of 0 drops the loose lines that GEOSMakeValid() leaves. */
static GEOSGeometry *
area_within (BtRegion *region, const BtGenerator *generator)
{
  GEOSContextHandle_t geos = region->geos;
  int count = bt_generator_count (generator);

  if (count < 3)
    return NULL;

  GEOSCoordSequence *points = GEOSCoordSeq_create_r (geos, count + 1, 2);

  for (int i = 0; i <= count; i++)
    GEOSCoordSeq_setXY_r (geos, points, i, bt_generator_step (generator, i)->point.x,
                          bt_generator_step (generator, i)->point.y);

  GEOSGeometry *area =
      GEOSGeom_createPolygon_r (geos, GEOSGeom_createLinearRing_r (geos, points), NULL, 0);

  if (area && GEOSisValid_r (geos, area) != 1) {
    region->is_simple = false;
    replace (region, &area, GEOSMakeValid_r (geos, area));
    if (area)
      replace (region, &area, GEOSBuffer_r (geos, area, 0, 1));
  }
  return area;
}

BtRegion *
bt_region_new (const BtGenerator *outline)
{
  g_return_val_if_fail (outline != NULL, NULL);

  BtRegion *region = g_new (BtRegion, 1);

  *region = (BtRegion){ GEOS_init_r (), NULL, !outline->has_cusp };
  region->area = area_within (region, outline);
  return region;
}

void
bt_region_free (BtRegion *region)
{
  replace (region, &region->area, NULL);
  GEOS_finish_r (region->geos);
  g_free (region);
}

void
bt_region_cut_out (BtRegion *region, const BtGenerator *island)
{
  g_return_if_fail (region != NULL && island != NULL);

  GEOSGeometry *area = area_within (region, island);

  region->is_simple = false;
  if (area && region->area)
    replace (region, &region->area, GEOSDifference_r (region->geos, region->area, area));
  replace (region, &area, NULL);
}

bool
bt_region_is_simple (const BtRegion *region)
{
  return region->is_simple;
}

bool
bt_region_contains (const BtRegion *region, BtVec point)
{
  if (!region->area)
    return false;

  const GEOSPreparedGeometry *prepared = GEOSPrepare_r (region->geos, region->area);
  GEOSGeometry *geometry = GEOSGeom_createPointFromXY_r (region->geos, point.x, point.y);
  bool contains = GEOSPreparedIntersects_r (region->geos, prepared, geometry) == 1;

  GEOSGeom_destroy_r (region->geos, geometry);
  GEOSPreparedGeom_destroy_r (region->geos, prepared);
  return contains;
}

static BtPath *
path_of_boundary (GEOSContextHandle_t geos, const GEOSGeometry *boundary)
{
  const GEOSCoordSequence *points = GEOSGeom_getCoordSeq_r (geos, boundary);
  BtPath *path = bt_path_new (true);
  BtVec from = { 0 };
  BtVec to = { 0 };
  unsigned count = 0;

  GEOSCoordSeq_getSize_r (geos, points, &count);
  for (unsigned i = 0; i < count; i++, from = to) {
    GEOSCoordSeq_getXY_r (geos, points, i, &to.x, &to.y);

    BtSegment edge = bt_segment_line (from, to);

    if (i > 0)
      bt_path_append (path, &edge, (BtProvenance){ .corner = true });
  }
  return path;
}

GPtrArray *
bt_region_unswept (const BtRegion *region, double radius, double tolerance)
{
  g_return_val_if_fail (region != NULL, NULL);

  GEOSContextHandle_t geos = region->geos;
  GPtrArray *paths = g_ptr_array_new_with_free_func ((GDestroyNotify) bt_path_free);
  double back = -radius * (1 + BUFFER_SLACK) - copysign (tolerance, radius);
  GEOSGeometry *geometry =
      region->area ? GEOSBuffer_r (geos, region->area, radius, QUADRANT_SEGMENTS) : NULL;

  if (geometry)
    replace (region, &geometry, GEOSBuffer_r (geos, geometry, back, QUADRANT_SEGMENTS));
  if (geometry)
    replace (region, &geometry,
             radius > 0 ? GEOSDifference_r (geos, geometry, region->area)
                        : GEOSDifference_r (geos, region->area, geometry));
  if (geometry)
    replace (region, &geometry, GEOSBoundary_r (geos, geometry));
  for (int i = 0;
       geometry && !GEOSisEmpty_r (geos, geometry) && i < GEOSGetNumGeometries_r (geos, geometry);
       i++)
    g_ptr_array_add (paths, path_of_boundary (geos, GEOSGetGeometryN_r (geos, geometry, i)));
  replace (region, &geometry, NULL);
  return paths;
}
