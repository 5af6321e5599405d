/* A union nodes the polylines, in floating point or else on a fine grid. A frame round them makes
 * the outer face a polygon like the rest. */

#include "regions/bt-faces.h"

#include "regions/bt-geos.h"

/* The grid, as a share of the margin. A coarser one moves edges off their polylines. */
#define GRID 1e-6

typedef struct {
  GEOSContextHandle_t geos;
  double margin;
  const BtVec *seed;
  BtFaceJudge judge;
  gconstpointer data;
  BtBox frame;
} Faces;

/* A polyline may run on one side of its curve only, so the frame is well clear of both. */
static BtBox
frame_round (const GPtrArray *polylines, double margin)
{
  BtBox box = bt_box_empty ();

  for (guint i = 0; i < polylines->len; i++) {
    const GArray *polyline = polylines->pdata[i];

    for (guint j = 0; j < polyline->len; j++)
      box = bt_box_include (box, g_array_index (polyline, BtVec, j));
  }
  return bt_box_grow (box, bt_box_diagonal (box) + 2 * margin);
}

static GEOSGeometry *
frame_ring_new (const Faces *faces)
{
  BtBox box = faces->frame;
  BtVec corners[] = { box.min, bt_vec (box.max.x, box.min.y), box.max,
                      bt_vec (box.min.x, box.max.y) };
  g_autoptr (GArray) polyline = g_array_new (FALSE, FALSE, sizeof (BtVec));

  return bt_geos_ring_new (faces->geos,
                           g_array_append_vals (polyline, corners, G_N_ELEMENTS (corners)));
}

static GEOSGeometry *
lines_new (const Faces *faces, const GPtrArray *polylines)
{
  GEOSContextHandle_t geos = faces->geos;
  g_autofree GEOSGeometry **rings = g_new (GEOSGeometry *, polylines->len + 1);
  guint count = 0;

  for (guint i = 0; i <= polylines->len; i++) {
    rings[count] =
        i < polylines->len ? bt_geos_ring_new (geos, polylines->pdata[i]) : frame_ring_new (faces);
    count += rings[count] != NULL;
  }

  GEOSGeometry *lines = GEOSGeom_createCollection_r (geos, GEOS_MULTILINESTRING, rings, count);

  if (count <= polylines->len)
    bt_geos_replace (geos, &lines, NULL);
  return lines;
}

/* Takes over the lines, which may be NULL. `*is_sound` tells whether each parts two faces. */
static GEOSGeometry *
polygonize (GEOSContextHandle_t geos, GEOSGeometry *noded, bool *is_sound)
{
  GEOSGeometry *unused[3] = { NULL };

  if (noded)
    bt_geos_replace (geos, &noded,
                     GEOSPolygonize_full_r (geos, noded, &unused[0], &unused[1], &unused[2]));
  *is_sound = noded != NULL;
  for (guint i = 0; i < G_N_ELEMENTS (unused); i++) {
    *is_sound &= unused[i] && GEOSisEmpty_r (geos, unused[i]) == 1;
    bt_geos_replace (geos, &unused[i], NULL);
  }
  return noded;
}

/* Floating point can miss a node, unnoticed, where three lines coincide. Snap rounding cannot, but
 * is several times slower. */
static GEOSGeometry *
all_faces_new (const Faces *faces, const GEOSGeometry *lines)
{
  GEOSContextHandle_t geos = faces->geos;
  bool is_sound = false;
  GEOSGeometry *all = polygonize (geos, GEOSUnaryUnion_r (geos, lines), &is_sound);

  if (!is_sound)
    bt_geos_replace (
        geos, &all,
        polygonize (geos, GEOSUnaryUnionPrec_r (geos, lines, GRID * faces->margin), &is_sound));
  return all;
}

static BtFaceVerdict
judge_area (const Faces *faces, const GEOSGeometry *area, bool is_deep)
{
  GEOSGeometry *inside = area ? GEOSPointOnSurface_r (faces->geos, area) : NULL;
  BtFaceVerdict verdict = BT_FACE_DROPPED;
  BtVec point = { 0 };

  if (inside && GEOSisEmpty_r (faces->geos, inside) == 0) {
    GEOSGeomGetX_r (faces->geos, inside, &point.x);
    GEOSGeomGetY_r (faces->geos, inside, &point.y);
    verdict = faces->judge (faces->data, point, is_deep);
  }
  bt_geos_replace (faces->geos, &inside, NULL);
  return verdict;
}

static bool
holds_seed (const Faces *faces, const GEOSGeometry *face)
{
  GEOSGeometry *point = GEOSGeom_createPointFromXY_r (faces->geos, faces->seed->x, faces->seed->y);
  bool holds = point && GEOSContains_r (faces->geos, face, point) == 1;

  bt_geos_replace (faces->geos, &point, NULL);
  return holds;
}

static bool
is_kept (const Faces *faces, const GEOSGeometry *face)
{
  BtFaceVerdict verdict = judge_area (faces, face, false);

  if (verdict == BT_FACE_UNSURE) {
    GEOSGeometry *core = GEOSBuffer_r (faces->geos, face, -faces->margin, 2);

    verdict = judge_area (faces, core, true);
    bt_geos_replace (faces->geos, &core, NULL);
  }
  return verdict == BT_FACE_KEPT;
}

static void
reverse (GArray *polyline)
{
  BtVec *points = (BtVec *) polyline->data;

  for (guint i = 0, j = polyline->len - 1; i < j; i++, j--) {
    BtVec swapped = points[i];

    points[i] = points[j];
    points[j] = swapped;
  }
}

static void
add_boundary (const Faces *faces, const GEOSGeometry *ring, bool is_hole, GPtrArray *boundaries)
{
  g_autoptr (GArray) polyline = bt_geos_polyline_of (faces->geos, ring);
  double x = g_array_index (polyline, BtVec, 0).x;
  char is_counter_clockwise = 0;

  if (x < faces->frame.min.x + faces->margin || x > faces->frame.max.x - faces->margin)
    return;
  GEOSCoordSeq_isCCW_r (faces->geos, GEOSGeom_getCoordSeq_r (faces->geos, ring),
                        &is_counter_clockwise);
  if ((is_counter_clockwise != 0) == is_hole)
    reverse (polyline);
  g_ptr_array_add (boundaries, g_steal_pointer (&polyline));
}

static void
add_kept (const Faces *faces, const GEOSGeometry *all, GPtrArray *boundaries)
{
  for (int i = 0; i < GEOSGetNumGeometries_r (faces->geos, all); i++) {
    const GEOSGeometry *face = GEOSGetGeometryN_r (faces->geos, all, i);

    if (!(faces->seed ? holds_seed (faces, face) : is_kept (faces, face)))
      continue;
    add_boundary (faces, GEOSGetExteriorRing_r (faces->geos, face), false, boundaries);
    for (int j = 0; j < GEOSGetNumInteriorRings_r (faces->geos, face); j++)
      add_boundary (faces, GEOSGetInteriorRingN_r (faces->geos, face, j), true, boundaries);
  }
}

GPtrArray *
bt_face_boundaries (const GPtrArray *polylines, double margin, const BtVec *seed, BtFaceJudge judge,
                    gconstpointer data)
{
  g_autoptr (GPtrArray) boundaries =
      g_ptr_array_new_with_free_func ((GDestroyNotify) g_array_unref);

  if (polylines->len == 0)
    return g_steal_pointer (&boundaries);

  Faces faces = { GEOS_init_r (), margin, seed, judge, data, frame_round (polylines, margin) };
  GEOSGeometry *geometry = lines_new (&faces, polylines);

  if (geometry)
    bt_geos_replace (faces.geos, &geometry, all_faces_new (&faces, geometry));
  if (geometry)
    add_kept (&faces, geometry, boundaries);
  else
    g_clear_pointer (&boundaries, g_ptr_array_unref);
  bt_geos_replace (faces.geos, &geometry, NULL);
  GEOS_finish_r (faces.geos);
  return g_steal_pointer (&boundaries);
}

bool
bt_polygon_is_simple (const GArray *polyline)
{
  if (polyline->len < 3)
    return false;

  GEOSContextHandle_t geos = GEOS_init_r ();
  GEOSGeometry *ring = bt_geos_ring_new (geos, polyline);
  bool is_simple = ring && GEOSisSimple_r (geos, ring) == 1;

  bt_geos_replace (geos, &ring, NULL);
  GEOS_finish_r (geos);
  return is_simple;
}
