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
#define BUFFER_LEEWAY 0.02

typedef struct {
  GEOSContextHandle_t geos;
  double radius;
  const BtProgress *progress;
} Sweep;

typedef GEOSGeometry *(*Overlay) (GEOSContextHandle_t geos, const GEOSGeometry *a,
                                  const GEOSGeometry *b);

/* Takes over `other`. */
static void
overlay (const Sweep *sweep, GEOSGeometry **area, Overlay operation, GEOSGeometry *other)
{
  if (bt_progress_is_cancelled (sweep->progress))
    bt_geos_replace (sweep->geos, area, NULL);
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

typedef GEOSGeometry *(*AreaFunc) (const Sweep *sweep, gconstpointer items, int index);

/* Of the items from `first` to before `end`. Taking them in halves keeps each overlay small. */
static GEOSGeometry *
merged (const Sweep *sweep, Overlay operation, AreaFunc area_of_item, gconstpointer items,
        int first, int end)
{
  if (end - first < 1 || bt_progress_is_cancelled (sweep->progress))
    return NULL;
  if (end - first == 1)
    return area_of_item (sweep, items, first);

  GEOSGeometry *area = merged (sweep, operation, area_of_item, items, first, (first + end) / 2);
  GEOSGeometry *other = merged (sweep, operation, area_of_item, items, (first + end) / 2, end);

  if (!area)
    return other;
  overlay (sweep, &area, operation, other);
  return area;
}

static GEOSGeometry *
area_of_path (const Sweep *sweep, gconstpointer paths, int index)
{
  return area_within (sweep, ((const BtPath *const *) paths)[index]);
}

static GEOSGeometry *
area_of (const Sweep *sweep, const BtOperand *operand)
{
  GEOSGeometry *area =
      merged (sweep, GEOSSymDifference_r, area_of_path, operand->paths, 0, operand->count);

  return area ? area : GEOSGeom_createEmptyPolygon_r (sweep->geos);
}

static GEOSGeometry *
area_of_operand (const Sweep *sweep, gconstpointer operands, int index)
{
  return area_of (sweep, (const BtOperand *) operands + index);
}

static GEOSGeometry *
area_swept (const Sweep *sweep, gconstpointer paths, int index)
{
  GEOSGeometry *swept = ring_of (sweep, ((const BtPath *const *) paths)[index]);

  bt_geos_replace (sweep->geos, &swept,
                   buffer_of (sweep, swept, sweep->radius * (1 + 2 * FLATNESS)));
  return swept;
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
bt_sweep_unreachable (const BtOperand *operands, int count, double radius,
                      const BtProgress *progress)
{
  g_return_val_if_fail (operands != NULL && count > 0 && radius > 0, NULL);

  Sweep sweep = { GEOS_init_r (), radius, progress };
  double outward = operands[0].inward ? -radius : radius;
  GEOSGeometry *area = area_of (&sweep, &operands[0]);

  overlay (&sweep, &area, GEOSDifference_r,
           merged (&sweep, GEOSUnion_r, area_of_operand, operands, 1, count));

  /* A tool that only just fits still goes in. */
  GEOSGeometry *centres = buffer_of (&sweep, area, outward * (1 - 2 * FLATNESS));
  GEOSGeometry *smoothed = buffer_of (&sweep, centres, -outward * (1 + BUFFER_LEEWAY));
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
                        double radius, const BtProgress *progress)
{
  g_return_val_if_fail (area != NULL && radius > 0, true);

  Sweep sweep = { GEOS_init_r (), radius, progress };
  GEOSGeometry *left = area_of (&sweep, area);

  overlay (&sweep, &left, GEOSDifference_r,
           merged (&sweep, GEOSUnion_r, area_swept, passes, 0, count));

  bool leaves_ridges = !left || GEOSisEmpty_r (sweep.geos, left) != 1;

  bt_geos_replace (sweep.geos, &left, NULL);
  GEOS_finish_r (sweep.geos);
  return leaves_ridges;
}
