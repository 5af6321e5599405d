#include "regions/bt-geos.h"

GEOSGeometry *
bt_geos_ring_new (GEOSContextHandle_t geos, const GArray *polyline)
{
  GEOSCoordSequence *points = GEOSCoordSeq_create_r (geos, polyline->len + 1, 2);

  for (guint i = 0; i <= polyline->len; i++) {
    BtVec point = g_array_index (polyline, BtVec, i < polyline->len ? i : 0);

    GEOSCoordSeq_setXY_r (geos, points, i, point.x, point.y);
  }
  return GEOSGeom_createLinearRing_r (geos, points);
}

GArray *
bt_geos_polyline_of (GEOSContextHandle_t geos, const GEOSGeometry *ring)
{
  const GEOSCoordSequence *points = GEOSGeom_getCoordSeq_r (geos, ring);
  unsigned count = 0;

  GEOSCoordSeq_getSize_r (geos, points, &count);

  GArray *polyline = g_array_sized_new (FALSE, TRUE, sizeof (BtVec), count);

  g_array_set_size (polyline, MAX (count, 1) - 1);
  for (guint i = 0; i < polyline->len; i++) {
    BtVec *point = &g_array_index (polyline, BtVec, i);

    GEOSCoordSeq_getXY_r (geos, points, i, &point->x, &point->y);
  }
  return polyline;
}

void
bt_geos_replace (GEOSContextHandle_t geos, GEOSGeometry **slot, GEOSGeometry *geometry)
{
  if (*slot)
    GEOSGeom_destroy_r (geos, *slot);
  *slot = geometry;
}
