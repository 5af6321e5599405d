#include "step/bt-step-write.h"

#include "bt-format-messages.h"
#include "step/bt-step-geometry.h"

#include <glib/gi18n.h>

/* In mm: what the file calls the same point. A shorter segment makes no edge. */
#define UNCERTAINTY 1e-6

/* In mm. A face may not touch itself, so one that would is made smaller by the first all round,
 * within the second. */
#define CLEARANCE 0.002
#define CLEARANCE_TOLERANCE 0.0005

/* As a share of a part's size: the least that is worth asking of its area. */
#define FINEST 1e-7

typedef struct {
  BtStepWriter step;
  const BtScene *scene;
  GString *surfaces, *curves; /* lists of references */
} Writer;

/* A loop needs two edges, so a lone segment is halved. */
static BtPath *
edges_of (const Writer *writer, const BtPath *path)
{
  BtPath *edges = bt_path_new (true);
  int parts = bt_path_segment_count (path) == 1 ? 2 : 1;

  for (int i = 0; i < bt_path_segment_count (path); i++) {
    BtSegment whole = bt_path_segment (path, i);

    for (int j = 0; j < parts && bt_segment_polygon_length (&whole) * writer->step.mm > UNCERTAINTY;
         j++) {
      BtSegment part = parts == 1 ? whole : bt_segment_subsegment (&whole, 0.5 * j, 0.5 * (j + 1));

      bt_path_append (edges, &part, (BtProvenance) { 0 });
    }
  }
  return edges;
}

static int
vertex_at (BtStepWriter *step, BtVec point)
{
  return bt_step_entity (step, "VERTEX_POINT('',#%d)", bt_step_point (step, point));
}

/* The outer one runs counter-clockwise, and a hole the other way. */
static int
add_bound (Writer *writer, const BtEnclosure *loop, bool is_outer)
{
  BtStepWriter *step = &writer->step;
  g_autoptr (BtPath) reversed = (loop->area > 0) != is_outer ? bt_path_reversed (loop->path) : NULL;
  g_autoptr (BtPath) path = edges_of (writer, reversed ? reversed : loop->path);
  g_autoptr (GString) edges = g_string_new (NULL);
  int count = bt_path_segment_count (path);
  int first = vertex_at (step, bt_path_start (path));

  for (int i = 0, from = first; i < count; i++) {
    BtSegment segment = bt_path_segment (path, i);
    int to = i + 1 < count ? vertex_at (step, bt_segment_end (&segment)) : first;
    int edge = bt_step_entity (step, "EDGE_CURVE('',#%d,#%d,#%d,.T.)", from, to,
                               bt_step_curve (step, &segment));

    bt_step_list_add (edges, bt_step_entity (step, "ORIENTED_EDGE('',*,*,#%d,.T.)", edge));
    from = to;
  }
  return bt_step_entity (step, "%s('',#%d,.T.)", is_outer ? "FACE_OUTER_BOUND" : "FACE_BOUND",
                         bt_step_entity (step, "EDGE_LOOP('',(%s))", edges->str));
}

static bool
bounds_a_face (const Writer *writer, int index)
{
  const BtOutline *outline = bt_scene_outline (writer->scene, index);
  double least_area =
      UNCERTAINTY / writer->step.mm * outline->measures->length * outline->measures->count;

  return bt_scene_exports (writer->scene, index) && !bt_scene_is_loop (writer->scene, index) &&
         bt_path_is_2d (outline->path) && fabs (outline->measures->area) > least_area;
}

/* `parents` is as bt_nest() gives it. */
static void
add_face (Writer *writer, const char *title, const GArray *loops, const int *parents, int rim)
{
  BtStepWriter *step = &writer->step;
  g_autofree char *name = bt_step_string (title);
  g_autoptr (GString) bounds = g_string_new (NULL);

  bt_step_list_add (bounds, add_bound (writer, &g_array_index (loops, BtEnclosure, rim), true));
  for (guint i = 0; i < loops->len; i++)
    if (parents[i] == rim)
      bt_step_list_add (bounds, add_bound (writer, &g_array_index (loops, BtEnclosure, i), false));

  int plane = bt_step_entity (step, "PLANE('',#%d)",
                              bt_step_placement (step, bt_vec (0, 0), true, bt_vec (1, 0)));
  int face = bt_step_entity (step, "ADVANCED_FACE(%s,(%s),#%d,.T.)", name, bounds->str, plane);
  int shell = bt_step_entity (step, "OPEN_SHELL('',(#%d))", face);

  bt_step_list_add (writer->surfaces,
                    bt_step_entity (step, "SHELL_BASED_SURFACE_MODEL(%s,(#%d))", name, shell));
}

/* The area of a part's paths, if any of them touch or cross; otherwise NULL. */
static GPtrArray *
untangled (const Writer *writer, const GPtrArray *paths, BtBox bounds)
{
  double tolerance =
      fmax (CLEARANCE_TOLERANCE / writer->step.mm, FINEST * bt_box_diagonal (bounds));
  bool crosses = bt_paths_are_tangled (paths);
  g_autoptr (GPtrArray) area =
      crosses || paths->len == 1 ? NULL : bt_area_filled_by (paths, true, 0, tolerance);

  if (!crosses && (!area || area->len == paths->len))
    return NULL;
  return bt_area_filled_by (paths, true, tolerance * CLEARANCE / CLEARANCE_TOLERANCE, tolerance);
}

/* Whether a point lies in more of a part's holes than of its rims: where two holes overlap. */
static bool
is_cut_out (const Writer *writer, int part, BtVec point)
{
  int layers = 0;

  BT_FOR_PART (i, writer->scene, part) {
    const BtOutline *outline = bt_scene_outline (writer->scene, i);

    if (bounds_a_face (writer, i) && bt_box_contains (outline->measures->bounds, point) &&
        bt_path_encloses (outline->path, point))
      layers += bt_scene_rim_of_hole (writer->scene, i) == BT_NO_OUTLINE ? 1 : -1;
  }
  return layers < 0;
}

static void
add_faces (Writer *writer, int part)
{
  g_autoptr (GPtrArray) paths = g_ptr_array_new ();
  g_autoptr (GPtrArray) names = g_ptr_array_new ();
  g_autoptr (GArray) loops = g_array_new (FALSE, FALSE, sizeof (BtEnclosure));

  BT_FOR_PART (i, writer->scene, part) {
    if (!bounds_a_face (writer, i))
      continue;
    g_ptr_array_add (paths, (gpointer) bt_scene_outline (writer->scene, i)->path);
    g_ptr_array_add (names, bt_scene_outline (writer->scene, i)->curve->name);
  }
  if (paths->len == 0)
    return;

  g_autoptr (GPtrArray) area =
      untangled (writer, paths, bt_scene_part_bounds (writer->scene, part));
  const GPtrArray *edges = area ? area : paths;

  for (guint i = 0; i < edges->len; i++) {
    g_autoptr (BtMeasures) measures = bt_measures_new (edges->pdata[i]);

    g_array_append_vals (loops,
                         &(BtEnclosure) { edges->pdata[i], measures->bounds, measures->area }, 1);
  }

  g_autofree int *parents = bt_nest ((const BtEnclosure *) loops->data, (int) loops->len, NULL);

  for (int i = 0; i < (int) loops->len; i++)
    if (!bt_nest_is_hole (parents, i) &&
        !(area && is_cut_out (writer, part, bt_path_start (area->pdata[i]))))
      add_face (writer, names->pdata[area ? 0 : i], loops, parents, i);
}

static void
add_edges (Writer *writer, const BtPath *path)
{
  for (int i = 0; i < bt_path_segment_count (path); i++) {
    BtSegment segment = bt_path_segment (path, i);

    bt_step_list_add (writer->curves, bt_step_spline (&writer->step, &segment));
  }
}

static void
add_drawing (Writer *writer)
{
  for (int i = 0; i < bt_scene_count (writer->scene); i++) {
    if (bt_scene_part_first (writer->scene, i) == i)
      add_faces (writer, i);
    if (bt_scene_exports (writer->scene, i) && !bounds_a_face (writer, i))
      add_edges (writer, bt_scene_outline (writer->scene, i)->path);
  }
}

static int
add_context (BtStepWriter *step)
{
  int length = bt_step_entity (step, "(LENGTH_UNIT() NAMED_UNIT(*) SI_UNIT(.MILLI.,.METRE.))");
  int angle = bt_step_entity (step, "(NAMED_UNIT(*) PLANE_ANGLE_UNIT() SI_UNIT($,.RADIAN.))");
  int solid_angle =
      bt_step_entity (step, "(NAMED_UNIT(*) SI_UNIT($,.STERADIAN.) SOLID_ANGLE_UNIT())");
  int uncertainty = bt_step_entity (
      step, "UNCERTAINTY_MEASURE_WITH_UNIT(LENGTH_MEASURE(1.E-6),#%d,'distance_accuracy_value','')",
      length);

  return bt_step_entity (
      step,
      "(GEOMETRIC_REPRESENTATION_CONTEXT(3) GLOBAL_UNCERTAINTY_ASSIGNED_CONTEXT((#%d))\n"
      "GLOBAL_UNIT_ASSIGNED_CONTEXT((#%d,#%d,#%d)) REPRESENTATION_CONTEXT('','3D'))",
      uncertainty, length, angle, solid_angle);
}

/* Faces and free curves need a representation each. */
static int
add_shape (Writer *writer)
{
  BtStepWriter *step = &writer->step;
  int context = add_context (step);
  int shape =
      bt_step_entity (step, "SHAPE_REPRESENTATION('',(#%d),#%d)",
                      bt_step_placement (step, bt_vec (0, 0), true, bt_vec (1, 0)), context);

  if (writer->surfaces->len > 0) {
    int surfaces = bt_step_entity (step, "MANIFOLD_SURFACE_SHAPE_REPRESENTATION('',(%s),#%d)",
                                   writer->surfaces->str, context);

    bt_step_entity (step, "SHAPE_REPRESENTATION_RELATIONSHIP('','',#%d,#%d)", shape, surfaces);
  }
  if (writer->curves->len > 0) {
    int set = bt_step_entity (step, "GEOMETRIC_CURVE_SET('',(%s))", writer->curves->str);
    int wires = bt_step_entity (
        step, "GEOMETRICALLY_BOUNDED_WIREFRAME_SHAPE_REPRESENTATION('',(#%d),#%d)", set, context);

    bt_step_entity (step, "SHAPE_REPRESENTATION_RELATIONSHIP('','',#%d,#%d)", shape, wires);
  }
  return shape;
}

/* Programs import only a shape that is a product's. */
static void
add_product (BtStepWriter *step, const char *title, int shape)
{
  g_autofree char *name = bt_step_string (title);
  int application = bt_step_entity (step, "APPLICATION_CONTEXT('automotive design')");
  int kind = bt_step_entity (step, "PRODUCT_CONTEXT('',#%d,'mechanical')", application);
  int product = bt_step_entity (step, "PRODUCT(%s,%s,'',(#%d))", name, name, kind);
  int formation = bt_step_entity (step, "PRODUCT_DEFINITION_FORMATION('','',#%d)", product);
  int stage = bt_step_entity (step, "PRODUCT_DEFINITION_CONTEXT('part definition',#%d,'design')",
                              application);
  int definition =
      bt_step_entity (step, "PRODUCT_DEFINITION('design','',#%d,#%d)", formation, stage);

  bt_step_entity (step, "SHAPE_DEFINITION_REPRESENTATION(#%d,#%d)",
                  bt_step_entity (step, "PRODUCT_DEFINITION_SHAPE('','',#%d)", definition), shape);
  bt_step_entity (
      step,
      "APPLICATION_PROTOCOL_DEFINITION('international standard','automotive_design',2000,#%d)",
      application);
}

GBytes *
bt_step_write (const BtScene *scene, const BtWriteOptions *options, GError **error)
{
  /* Without a date, the same drawing gives the same bytes. */
  GString *out = g_string_new (
      "ISO-10303-21;\nHEADER;\nFILE_DESCRIPTION((''),'2;1');\n"
      "FILE_NAME('','',(''),(''),'Batten','Batten','');\n"
      "FILE_SCHEMA(('AUTOMOTIVE_DESIGN { 1 0 10303 214 1 1 1 1 }'));\nENDSEC;\nDATA;\n");
  g_autoptr (GString) surfaces = g_string_new (NULL);
  g_autoptr (GString) curves = g_string_new (NULL);
  Writer writer = { { out, 0, bt_unit_in_mm (scene->document->unit) }, scene, surfaces, curves };

  add_drawing (&writer);
  add_product (&writer.step,
               bt_scene_curve_count (scene) > 0 ? bt_document_curve (scene->document, 0)->name : "",
               add_shape (&writer));
  return g_string_free_to_bytes (g_string_append (out, "ENDSEC;\nEND-ISO-10303-21;\n"));
}
