#include "tracing/bt-chordal-axis.h"

#include "regions/bt-geos.h"

/* The midpoints of the chords in a Delaunay triangulation of the outlines (Prasad, "Morphological
 * analysis of shapes", 1997). A chord counts if it cuts off much more of its outline than its own
 * length, as in Ogniewicz and Ilg, "Voronoi skeletons: theory and applications" (1992). */

/* How much more. A round end has π/2 where the pen stood, and a square one 2. */
#define LEAST_DETOUR 2.0

typedef struct {
  const BtPolyline *outline;
  int index;
} Vertex;

typedef struct {
  BtVec middle;
  int triangles[2];
  bool is_used;
} Chord;

typedef struct {
  int chords[3];
  int count;
} Triangle;

typedef struct {
  GArray *vertices, *chords, *triangles;
  GHashTable *unpaired; /* from two vertices to 1 + the one triangle that has them so far */
  double step;
} Mesh;

static BtVec
point_of (Vertex vertex)
{
  return bt_polyline_point (vertex.outline, vertex.index);
}

static Vertex
vertex_at (const Mesh *mesh, int index)
{
  return g_array_index (mesh->vertices, Vertex, index);
}

static Triangle *
triangle_at (const Mesh *mesh, int index)
{
  return &g_array_index (mesh->triangles, Triangle, index);
}

static Chord *
chord_at (const Mesh *mesh, int index)
{
  return &g_array_index (mesh->chords, Chord, index);
}

static double
left_turn (BtVec from, BtVec to)
{
  double angle = bt_signed_angle (from, to);

  return angle < 0 ? angle + 2 * G_PI : angle;
}

static bool
is_inside (const Mesh *mesh, const int *corners)
{
  Vertex vertex = vertex_at (mesh, corners[0]);
  BtVec opposite = bt_lerp (point_of (vertex_at (mesh, corners[1])),
                            point_of (vertex_at (mesh, corners[2])), 0.5);
  BtVec ahead = bt_polyline_chord (vertex.outline, vertex.index, vertex.index + 1);
  BtVec back = bt_polyline_chord (vertex.outline, vertex.index, vertex.index - 1);

  return left_turn (ahead, bt_sub (opposite, point_of (vertex))) < left_turn (ahead, back);
}

static bool
counts (const Mesh *mesh, Vertex a, Vertex b)
{
  int steps =
      MIN (ABS (a.index - b.index), bt_polyline_count (a.outline) - ABS (a.index - b.index));

  return a.outline != b.outline ||
         steps * mesh->step > LEAST_DETOUR * bt_distance (point_of (a), point_of (b));
}

static void
add_side (Mesh *mesh, int triangle, int from, int to)
{
  gint64 key = (gint64) MIN (from, to) * mesh->vertices->len + MAX (from, to);
  int other = GPOINTER_TO_INT (g_hash_table_lookup (mesh->unpaired, &key)) - 1;

  if (!counts (mesh, vertex_at (mesh, from), vertex_at (mesh, to)))
    return;
  if (other < 0) {
    g_hash_table_insert (mesh->unpaired, g_memdup2 (&key, sizeof key),
                         GINT_TO_POINTER (triangle + 1));
    return;
  }

  Chord chord = { bt_lerp (point_of (vertex_at (mesh, from)), point_of (vertex_at (mesh, to)), 0.5),
                  { other, triangle } };

  for (int i = 0; i < 2; i++) {
    Triangle *beside = triangle_at (mesh, chord.triangles[i]);

    beside->chords[beside->count++] = (int) mesh->chords->len;
  }
  g_array_append_val (mesh->chords, chord);
  g_hash_table_remove (mesh->unpaired, &key);
}

/* Each vertex has its index as its z. NULL if GEOS fails. */
static GEOSGeometry *
delaunay_of (GEOSContextHandle_t geos, const Mesh *mesh)
{
  GEOSCoordSequence *points = GEOSCoordSeq_create_r (geos, mesh->vertices->len, 3);

  for (guint i = 0; i < mesh->vertices->len; i++) {
    BtVec point = point_of (vertex_at (mesh, (int) i));

    GEOSCoordSeq_setXYZ_r (geos, points, i, point.x, point.y, i);
  }

  GEOSGeometry *geometry = GEOSGeom_createLineString_r (geos, points);

  bt_geos_replace (geos, &geometry, GEOSDelaunayTriangulation_r (geos, geometry, 0, false));
  return geometry;
}

static void
triangulate (Mesh *mesh)
{
  GEOSContextHandle_t geos = GEOS_init_r ();
  GEOSGeometry *triangles = delaunay_of (geos, mesh);

  g_array_set_size (mesh->triangles, triangles ? GEOSGetNumGeometries_r (geos, triangles) : 0);
  for (int i = 0; i < (int) mesh->triangles->len; i++) {
    const GEOSGeometry *ring =
        GEOSGetExteriorRing_r (geos, GEOSGetGeometryN_r (geos, triangles, i));
    int corners[3];

    for (int j = 0; j < 3; j++) {
      double index = 0;

      GEOSCoordSeq_getZ_r (geos, GEOSGeom_getCoordSeq_r (geos, ring), j, &index);
      corners[j] = (int) index;
    }
    for (int j = 0; j < 3 && is_inside (mesh, corners); j++)
      add_side (mesh, i, corners[j], corners[(j + 1) % 3]);
  }
  bt_geos_replace (geos, &triangles, NULL);
  GEOS_finish_r (geos);
}

static int
fork_at (const Mesh *mesh, int triangle)
{
  return triangle_at (mesh, triangle)->count == 3 ? triangle : BT_NO_FORK;
}

/* Leaves a triangle by a chord, and goes on until the way ends, forks or closes. */
static BtBranch
follow (const Mesh *mesh, int triangle, int chord)
{
  BtBranch branch = { bt_polyline_new (triangle_at (mesh, triangle)->count == 2),
                      { fork_at (mesh, triangle) } };

  while (!chord_at (mesh, chord)->is_used) {
    Chord *crossed = chord_at (mesh, chord);

    crossed->is_used = true;
    bt_polyline_add (branch.line, crossed->middle);
    triangle = crossed->triangles[crossed->triangles[0] == triangle];

    const Triangle *reached = triangle_at (mesh, triangle);

    if (reached->count == 2)
      chord = reached->chords[reached->chords[0] == chord];
  }
  branch.forks[1] = fork_at (mesh, triangle);
  return branch;
}

/* What is left once the open branches are taken is closed. */
static void
add_branches (const Mesh *mesh, bool closed, GArray *branches)
{
  for (int i = 0; i < (int) mesh->triangles->len; i++) {
    const Triangle *triangle = triangle_at (mesh, i);

    for (int j = 0; j < triangle->count && (triangle->count == 2) == closed; j++) {
      if (chord_at (mesh, triangle->chords[j])->is_used)
        continue;

      BtBranch branch = follow (mesh, i, triangle->chords[j]);

      g_array_append_val (branches, branch);
    }
  }
}

static void
branch_clear (gpointer branch)
{
  bt_polyline_free (((BtBranch *) branch)->line);
}

GArray *
bt_chordal_axis (const GPtrArray *outlines, double step)
{
  g_return_val_if_fail (outlines != NULL && outlines->len > 0 && step > 0, NULL);

  g_autoptr (GPtrArray) even = bt_polylines_new ();
  g_autoptr (GArray) vertices = g_array_new (FALSE, FALSE, sizeof (Vertex));
  g_autoptr (GArray) chords = g_array_new (FALSE, FALSE, sizeof (Chord));
  g_autoptr (GArray) triangles = g_array_new (FALSE, TRUE, sizeof (Triangle));
  g_autoptr (GHashTable) unpaired =
      g_hash_table_new_full (g_int64_hash, g_int64_equal, g_free, NULL);
  Mesh mesh = { vertices, chords, triangles, unpaired, step };
  GArray *branches = g_array_new (FALSE, FALSE, sizeof (BtBranch));

  for (guint i = 0; i < outlines->len; i++) {
    BtPolyline *outline = bt_polyline_resampled (outlines->pdata[i], step);

    g_ptr_array_add (even, outline);
    for (Vertex vertex = { outline, 0 }; vertex.index < bt_polyline_count (outline); vertex.index++)
      g_array_append_val (vertices, vertex);
  }
  g_array_set_clear_func (branches, branch_clear);
  triangulate (&mesh);
  add_branches (&mesh, false, branches);
  add_branches (&mesh, true, branches);
  return branches;
}
