/* A GEOS operation that fails gives NULL, which stands for no area. */

#include "regions/bt-sweep.h"

#include "regions/bt-generator.h"
#include "regions/bt-geos.h"

/* Edges in a quarter of a circle of a buffer. More are rounder, and slower. */
#define QUADRANT_SEGMENTS 16

/* As shares of the radius. The polygons are as flat as the first, or as the second share of their
 * size. GEOS's buffer is only true to about the last, so the tool is taken to be that much larger.
 * With less, slivers show along every wall; more hides small true remains. */
#define FLATNESS 0.002
#define FINEST 1e-6
#define BUFFER_SLACK 0.02

typedef struct {
  GEOSContextHandle_t geos;
  double radius;
} Sweep;

typedef GEOSGeometry *(*Overlay) (GEOSContextHandle_t geos, const GEOSGeometry *a,
                                  const GEOSGeometry *b);

/* Takes over `other`. */
static void
overlay (const Sweep *sweep, GEOSGeometry **area, Overlay operation, GEOSGeometry *other)
{
  if (*area && other)
    bt_geos_replace (sweep->geos, area, operation (sweep->geos, *area, other));
  bt_geos_replace (sweep->geos, &other, NULL);
}

static GEOSGeometry *
buffer_of (const Sweep *sweep, const GEOSGeometry *geometry, double distance)
{
  return geometry ? GEOSBuffer_r (sweep->geos, geometry, distance, QUADRANT_SEGMENTS) : NULL;
}

static GEOSGeometry *
ring_of (const Sweep *sweep, const BtPath *path)
{
  double flatness =
      fmax (FLATNESS * sweep->radius, FINEST * bt_box_diagonal (bt_path_control_box (path)));
  g_autoptr (BtGenerator) generator = bt_generator_new (path, false, sweep->radius, flatness);
  g_autoptr (GArray) polygon = bt_generator_polygon (generator);

  return polygon->len < 3 ? NULL : bt_geos_ring_new (sweep->geos, polygon);
}

/* A buffer of 0 drops the loose lines that GEOSMakeValid() leaves. */
static GEOSGeometry *
area_within (const Sweep *sweep, const BtPath *path)
{
  GEOSGeometry *ring = ring_of (sweep, path);
  GEOSGeometry *area = ring ? GEOSGeom_createPolygon_r (sweep->geos, ring, NULL, 0) : NULL;

  if (area && GEOSisValid_r (sweep->geos, area) != 1) {
    bt_geos_replace (sweep->geos, &area, GEOSMakeValid_r (sweep->geos, area));
    bt_geos_replace (sweep->geos, &area, buffer_of (sweep, area, 0));
  }
  return area;
}

static GEOSGeometry *
area_of (const Sweep *sweep, const BtOperand *operand)
{
  GEOSGeometry *area = GEOSGeom_createEmptyPolygon_r (sweep->geos);

  for (int i = 0; i < operand->count; i++)
    overlay (sweep, &area, GEOSSymDifference_r, area_within (sweep, operand->paths[i]));
  return area;
}

static BtPath *
path_of_ring (const Sweep *sweep, const GEOSGeometry *ring)
{
  g_autoptr (GArray) polyline = bt_geos_polyline_of (sweep->geos, ring);
  BtPath *path = bt_path_new (true);

  for (guint i = 0; i < polyline->len; i++) {
    BtSegment edge = bt_segment_line (g_array_index (polyline, BtVec, i),
                                      g_array_index (polyline, BtVec, (i + 1) % polyline->len));

    bt_path_append (path, &edge, (BtProvenance) { .corner = true });
  }
  return path;
}

static GPtrArray *
polygons_of (const Sweep *sweep, const GEOSGeometry *area)
{
  GPtrArray *paths = g_ptr_array_new_with_free_func ((GDestroyNotify) bt_path_free);
  bool is_some = area && GEOSisEmpty_r (sweep->geos, area) == 0;
  GEOSGeometry *rings = is_some ? GEOSBoundary_r (sweep->geos, area) : NULL;

  for (int i = 0; rings && i < GEOSGetNumGeometries_r (sweep->geos, rings); i++)
    g_ptr_array_add (paths, path_of_ring (sweep, GEOSGetGeometryN_r (sweep->geos, rings, i)));
  bt_geos_replace (sweep->geos, &rings, NULL);
  return paths;
}

/* The difference between the area and its morphological opening or, from outside, its closing. */
GPtrArray *
bt_sweep_unreachable (const BtOperand *operands, int count, double radius)
{
  g_return_val_if_fail (operands != NULL && count > 0 && radius > 0, NULL);

  Sweep sweep = { GEOS_init_r (), radius };
  double outward = operands[0].inward ? -radius : radius;
  GEOSGeometry *area = area_of (&sweep, &operands[0]);

  for (int i = 1; i < count; i++)
    overlay (&sweep, &area, GEOSDifference_r, area_of (&sweep, &operands[i]));

  /* A tool that only just fits still goes in. */
  GEOSGeometry *centres = buffer_of (&sweep, area, outward * (1 - FLATNESS));
  GEOSGeometry *smoothed = buffer_of (&sweep, centres, -outward * (1 + BUFFER_SLACK));
  GEOSGeometry *left = operands[0].inward ? area : smoothed;

  overlay (&sweep, &left, GEOSDifference_r, operands[0].inward ? smoothed : area);

  GPtrArray *polygons = polygons_of (&sweep, left);

  bt_geos_replace (sweep.geos, &left, NULL);
  bt_geos_replace (sweep.geos, &centres, NULL);
  GEOS_finish_r (sweep.geos);
  return polygons;
}

bool
bt_sweep_leaves_ridges (const BtOperand *area, const BtPath *const *passes, int count,
                        double radius)
{
  g_return_val_if_fail (area != NULL && radius > 0, true);

  Sweep sweep = { GEOS_init_r (), radius };
  GEOSGeometry *left = area_of (&sweep, area);

  for (int i = 0; i < count; i++) {
    GEOSGeometry *swept = ring_of (&sweep, passes[i]);

    bt_geos_replace (sweep.geos, &swept, buffer_of (&sweep, swept, radius * (1 + 2 * FLATNESS)));
    overlay (&sweep, &left, GEOSDifference_r, swept);
  }

  bool leaves_ridges = !left || GEOSisEmpty_r (sweep.geos, left) != 1;

  bt_geos_replace (sweep.geos, &left, NULL);
  GEOS_finish_r (sweep.geos);
  return leaves_ridges;
}
