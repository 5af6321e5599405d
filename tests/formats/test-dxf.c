/* Reading DXF. The inputs have a space where the file has a line end. */

#include "bt-check.h"

#define EXACT 1e-6
#define SECTION(name, body) "0 SECTION 2 " name " " body "0 ENDSEC "
#define ENTITIES(body) SECTION ("ENTITIES", body) "0 EOF "
#define IN_MM SECTION ("HEADER", "9 $INSUNITS 70 4 ")
#define THREE_SIDES "0 LINE 11 40 0 LINE 10 40 11 40 21 30 0 LINE 10 40 20 30 21 30 "
#define SQUARE "10 10 20 0 10 0 20 10 10 -10 20 0 10 0 20 -10 "
#define TICK SECTION ("BLOCKS", "0 BLOCK 2 Tick 10 1 20 1 0 LINE 10 1 20 1 11 2 21 1 0 ENDBLK ")

static BtDocument *
read_tags (const char *tags, GPtrArray *notes, GError **error)
{
  g_autofree char *text = g_strdelimit (g_strdup (tags), " ", '\n');

  return read_text (&bt_dxf_format, text, notes, error);
}

static BtScene *
scene_of_tags (const char *tags, int curves)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (BtDocument) document = read_tags (tags, NULL, &error);

  g_assert_no_error (error);
  g_assert_cmpint (bt_document_curve_count (document), ==, curves);
  return bt_scene_new (document, BT_QUALITY_FULL, NULL, NULL);
}

static void
assert_curve (const BtScene *scene, int index, double length, BtVec point)
{
  assert_near (bt_scene_outline (scene, index)->measures->length, length, EXACT);
  assert_near (distance_to (bt_scene_outline (scene, index), point), 0, EXACT);
}

static void
test_weights (void)
{
  g_autoptr (BtScene) scene = scene_of_tags (
      ENTITIES ("0 SPLINE 70 4 71 2 40 0 40 0 40 0 40 7 40 7 40 7 41 1 41 0.7071067811865476 41 1 "
                "10 10 20 0 10 10 20 10 10 0 20 10 "),
      1);

  assert_curve (scene, 0, 5 * G_PI, bt_vec (6, 8));
}

static void
test_closed_flag_adds_no_span (void)
{
  static const char *const forms[] = {
    ENTITIES ("0 SPLINE 70 3 71 3 40 0 40 1 40 2 40 3 40 4 40 5 40 6 40 7 40 8 40 9 40 10 " SQUARE
              "10 10 20 0 10 0 20 10 10 -10 20 0 "),
    ENTITIES ("0 SPLINE 70 1 71 3 40 0 40 1 40 2 40 3 40 4 40 5 40 6 40 7 " SQUARE),
    ENTITIES ("0 SPLINE 70 2 71 3 40 0 40 1 40 2 40 3 40 4 " SQUARE),
  };
  g_autoptr (BtOutline) wanted = solve (
      curve_of ("bspline closed through_nodes=false knots=uniform", "10 0, 0 10, -10 0, 0 -10"));

  for (guint i = 0; i < G_N_ELEMENTS (forms); i++) {
    g_autoptr (BtScene) scene = scene_of_tags (forms[i], 1);

    g_assert_true (bt_scene_outline (scene, 0)->curve->closed);
    g_assert_cmpint (bt_scene_outline (scene, 0)->measures->count, ==, 4);
    assert_near (shape_distance (bt_scene_outline (scene, 0), wanted), 0, EXACT);
  }
}

static void
test_unclamped (void)
{
  g_autoptr (BtScene) scene = scene_of_tags (
      ENTITIES ("0 SPLINE 71 2 40 0 40 1 40 2 40 3 40 4 40 5 10 0 20 0 10 4 20 8 10 8 20 0 "), 1);
  BtBox bounds = bt_scene_bounds (scene);

  assert_point (bounds.min, 2, 4, EXACT);
  assert_point (bounds.max, 6, 6, EXACT);
}

static void
test_fit_points (void)
{
  static const BtVec points[] = { { 0, 0 }, { 10, 8 }, { 25, 3 }, { 12, -9 } };
  g_autoptr (BtScene) scene =
      scene_of_tags (ENTITIES ("0 SPLINE 8 a 12 0 22 1 11 0 21 0 11 10 21 8 11 25 21 3 11 12 21 -9 "
                               "0 SPLINE 8 b 70 1 11 0 21 0 11 10 21 8 11 25 21 3 11 12 21 -9 "),
                     2);

  for (int i = 0; i < 2; i++) {
    const BtOutline *outline = bt_scene_outline (scene, i);

    g_assert_cmpint (outline->curve->closed, ==, i);
    for (int j = 0; j < outline->measures->count; j++)
      g_assert_cmpint (bt_path_joint (outline->path, j).continuity, ==, BT_G2);
    for (guint j = 0; j < G_N_ELEMENTS (points); j++)
      assert_near (distance_to (outline, points[j]), 0, EXACT);
  }
  assert_point (bt_path_pose (bt_scene_outline (scene, 0)->path, (BtPathLocation) { 0 }).tangent, 0,
                1, EXACT);
}

static void
test_bulges (void)
{
  g_autoptr (BtScene) scene = scene_of_tags (
      ENTITIES ("0 LWPOLYLINE 70 1 10 0 20 0 42 1 10 10 20 0 "
                "0 POLYLINE 0 VERTEX 10 0 20 20 42 -1 0 VERTEX 10 10 20 20 0 SEQEND "),
      2);

  assert_curve (scene, 0, 10 + 5 * G_PI, bt_vec (5, -5));
  assert_curve (scene, 1, 5 * G_PI, bt_vec (5, 25));
}

static void
test_arcs_and_ellipses (void)
{
  g_autoptr (BtScene) scene =
      scene_of_tags (ENTITIES ("0 ARC 40 5 50 270 51 90 0 CIRCLE 10 20 20 0 40 2 "
                               "0 ELLIPSE 10 50 20 0 11 0 21 8 40 0.5 41 0 42 6.283185 "),
                     3);

  assert_curve (scene, 0, 5 * G_PI, bt_vec (5, 0));
  assert_curve (scene, 1, 4 * G_PI, bt_vec (22, 0));
  assert_near (bt_scene_outline (scene, 2)->measures->area, 32 * G_PI, EXACT);
  assert_near (distance_to (bt_scene_outline (scene, 2), bt_vec (46, 0)), 0, EXACT);
}

/* Arcs and polylines lie in the mirrored plane; lines and an ellipse's axis do not. */
static void
test_mirrored_extrusions (void)
{
  g_autoptr (BtScene) scene = scene_of_tags (
      TICK ENTITIES (
          "0 ARC 10 20 20 0 40 5 50 0 51 90 210 0 220 0 230 -1 "
          "0 LWPOLYLINE 10 0 20 0 42 1 10 10 20 0 230 -1 0 LINE 10 1 20 9 11 3 21 9 230 -1 "
          "0 ELLIPSE 10 50 20 0 11 5 21 0 40 1 41 0 42 1.5707963267949 230 -1 "
          "0 INSERT 2 Tick 10 70 20 0 230 -1 "),
      5);

  assert_curve (scene, 0, 2.5 * G_PI, bt_vec (-23, 4));
  assert_curve (scene, 1, 5 * G_PI, bt_vec (-5, -5));
  assert_curve (scene, 2, 2, bt_vec (3, 9));
  assert_curve (scene, 3, 2.5 * G_PI, bt_vec (53, -4));
  assert_curve (scene, 4, 1, bt_vec (-71, 0));
}

static void
test_block_arrays (void)
{
  g_autoptr (BtScene) scene = scene_of_tags (
      TICK ENTITIES ("0 INSERT 8 Marks 2 TICK 10 100 20 0 41 3 50 90 70 2 71 2 44 10 45 20 "), 4);

  assert_curve (scene, 0, 3, bt_vec (100, 3));
  assert_curve (scene, 3, 3, bt_vec (80, 13));
  g_assert_cmpstr (bt_scene_outline (scene, 3)->curve->name, ==, "Marks");
}

static void
test_pieces_become_one_curve (void)
{
  g_autoptr (BtScene) scene =
      scene_of_tags (ENTITIES ("0 LINE 10 0 20 5 11 -9 21 5 0 LINE 10 0 20 -5 11 -9 21 -5 "
                               "0 ARC 40 5 50 270 51 90 0 LINE 10 -9 20 5 11 -9 21 -5 "),
                     1);

  g_assert_true (bt_scene_outline (scene, 0)->curve->closed);
  assert_curve (scene, 0, 28 + 5 * G_PI, bt_vec (5, 0));
}

static void
test_far_entity_joins_nothing (void)
{
  g_autoptr (BtScene) scene =
      scene_of_tags (ENTITIES ("0 LINE 10 0 20 0 11 10 21 0 0 LINE 10 10 20 1 11 20 21 1 "
                               "0 CIRCLE 10 5000000 20 0 40 1 "),
                     3);

  assert_curve (scene, 1, 10, bt_vec (10, 1));
}

static void
test_units (void)
{
  g_autoptr (BtScene) feet =
      scene_of_tags (SECTION ("HEADER", "9 $INSUNITS 70 2 ") ENTITIES ("0 LINE 11 2 "), 1);

  g_assert_cmpint (feet->document->unit, ==, BT_UNIT_IN);
  assert_curve (feet, 0, 24, bt_vec (24, 0));
}

static void
test_layers (void)
{
  g_autoptr (BtScene) scene = scene_of_tags (
      SECTION ("HEADER", "9 $DWGCODEPAGE 3 ANSI_1251 ") SECTION ("TABLES", "0 LAYER 2 Off 62 -7 ")
          ENTITIES ("0 CIRCLE 8 OFF 40 1 0 CIRCLE 8 Ma\\U+00DF 40 2 0 CIRCLE 8 \xcd\xee\xf1 40 3 "
                    "0 CIRCLE 60 1 40 4 "),
      3);

  g_assert_true (bt_scene_outline (scene, 0)->curve->hidden);
  g_assert_cmpstr (bt_scene_outline (scene, 1)->curve->name, ==, "Maß");
  g_assert_cmpstr (bt_scene_outline (scene, 2)->curve->name, ==, "Нос");
}

static void
test_skipped_is_counted (void)
{
  g_autoptr (GPtrArray) notes = bt_notes_new ();
  g_autoptr (BtDocument) document =
      read_tags (IN_MM ENTITIES ("0 RAY 0 IMAGE 0 RAY 0 CIRCLE 40 1 "), notes, NULL);

  g_assert_cmpint (bt_document_curve_count (document), ==, 1);
  assert_contains ((const char *) notes->pdata[0], "1 × IMAGE, 2 × RAY");
}

static void
test_damage_is_refused (void)
{
  static const char *const cases[][2] = {
    { ENTITIES ("0 LINE 10 one "), "Line 8: “one”" },
    { "0 SECTION 2 ENTITIES 0 LINE 10 1 ", "ends too early" },
    { ENTITIES ("0 CIRCLE 40 1e308 "), "too large" },
  };
  g_autoptr (GError) binary = NULL;

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++) {
    g_autoptr (GError) error = NULL;

    g_assert_null (read_tags (cases[i][0], NULL, &error));
    assert_contains (error->message, cases[i][1]);
  }
  g_assert_null (read_text (&bt_dxf_format, "AutoCAD Binary DXF\r\n\x1a", NULL, &binary));
  g_assert_true (binary->domain == BT_FORMAT_ERROR);
}

static void
test_units_that_are_hinted_at (void)
{
  static const struct {
    const char *tags;
    double mm;
    const char *note;
  } cases[] = {
    { SECTION ("HEADER", "9 $MEASUREMENT 70 0 ") ENTITIES ("0 LINE 11 4 "), 101.6, "imperial" },
    { ENTITIES ("0 LINE 11 4 0 TEXT 1 UNITS:INCHES "), 101.6, "Only a text" },
    { ENTITIES ("0 LINE 11 4 "), 4, "states no unit" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++) {
    g_autoptr (GPtrArray) notes = bt_notes_new ();
    g_autoptr (BtDocument) document = read_tags (cases[i].tags, notes, NULL);
    g_autoptr (BtScene) scene = bt_scene_new (document, BT_QUALITY_FULL, NULL, NULL);

    assert_near (bt_scene_bounds (scene).max.x * bt_unit_in_mm (document->unit), cases[i].mm,
                 EXACT);
    assert_contains ((const char *) notes->pdata[0], cases[i].note);
  }
}

static void
test_outlines_close_despite_faults (void)
{
  static const struct {
    const char *tags;
    int curves;
  } cases[] = {
    { ENTITIES (THREE_SIDES "0 LINE 20 30 0 LINE 10 40 "), 1 },
    { ENTITIES ("0 LINE 10 40 11 50 " THREE_SIDES "0 LINE 20 30 "), 2 },
    { ENTITIES (THREE_SIDES "0 LINE 20 30 21 0.004 "), 1 },
    { SECTION ("ENTITIES", THREE_SIDES) ENTITIES ("0 LINE 20 30 "), 1 },
    { ENTITIES ("0 LWPOLYLINE 70 1 10 0 20 0 10 40 20 0 10 40 20 30 10 0 20 30 220 -1 230 0 "), 1 },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++) {
    g_autoptr (BtScene) scene = scene_of_tags (cases[i].tags, cases[i].curves);
    double area = 0;

    for (int j = 0; j < cases[i].curves; j++)
      if (bt_scene_outline (scene, j)->curve->closed)
        area += fabs (bt_scene_outline (scene, j)->measures->area);
    assert_near (area, 1200, 0.1);
  }
}

static void
test_any_degree_and_knots (void)
{
  g_autoptr (GString) high = g_string_new ("0 SECTION 2 ENTITIES 0 SPLINE 71 11 ");

  /* The parabola y = x² / 11, raised to degree 11. */
  for (int i = 0; i < 24; i++)
    g_string_append_printf (high, "40 %d ", i / 12);
  for (int i = 0; i < 12; i++)
    g_string_append_printf (high, "10 %d 20 %de-1 ", i, i * (i - 1));
  g_string_append (high, "0 ENDSEC 0 EOF ");

  g_autoptr (BtScene) parabola = scene_of_tags (high->str, 1);
  g_autoptr (BtScene) bent = scene_of_tags (
      ENTITIES (
          "0 SPLINE 71 1 40 0 40 0 40 1 40 1 40 2 40 2 10 0 20 0 10 3 20 0 10 3 20 0 10 3 20 4 "),
      1);

  assert_near (distance_to (bt_scene_outline (parabola, 0), bt_vec (5.5, 2.75)), 0, 1e-4);
  assert_curve (bent, 0, 7, bt_vec (3, 2));
}

static void
test_block_on_a_frozen_layer (void)
{
  g_autoptr (BtScene) scene =
      scene_of_tags (SECTION ("TABLES", "0 LAYER 2 Ice 70 1 ")
                         SECTION ("BLOCKS", "0 BLOCK 2 B 0 CIRCLE 8 Cut 40 1 0 ENDBLK ")
                             ENTITIES ("0 INSERT 8 Ice 2 B "),
                     1);

  g_assert_true (bt_scene_outline (scene, 0)->curve->hidden);
}

static void
test_names_of_two_bytes (void)
{
  g_autoptr (BtScene) scene =
      scene_of_tags (SECTION ("HEADER", "9 $DWGCODEPAGE 3 ANSI_936 ")
                         ENTITIES ("0 CIRCLE 8 \xc7\xb0 40 1 0 CIRCLE 8 \\M+5BAF3 10 9 40 1 "),
                     2);

  g_assert_cmpstr (bt_scene_outline (scene, 0)->curve->name, ==, "前");
  g_assert_cmpstr (bt_scene_outline (scene, 1)->curve->name, ==, "后");
}

static void
test_binary (void)
{
  /* A circle of radius 2.5, with codes of one byte and of two. */
  static const char old[] = "AutoCAD Binary DXF\r\n\x1a\0"
                            "\0SECTION\0"
                            "\2ENTITIES\0"
                            "\0CIRCLE\0"
                            "\x28\0\0\0\0\0\0\x04\x40"
                            "\0ENDSEC\0"
                            "\0EOF";
  static const char recent[] = "AutoCAD Binary DXF\r\n\x1a\0"
                               "\0\0SECTION\0"
                               "\2\0ENTITIES\0"
                               "\0\0CIRCLE\0"
                               "\x28\0\0\0\0\0\0\0\x04\x40"
                               "\0\0ENDSEC\0"
                               "\0\0EOF";
  BtReadOptions options = { "a" };

  for (int i = 0; i < 2; i++) {
    g_autoptr (GBytes) bytes =
        i == 0 ? g_bytes_new (old, sizeof old) : g_bytes_new (recent, sizeof recent);
    g_autoptr (GBytes) cut = g_bytes_new_from_bytes (bytes, 0, g_bytes_get_size (bytes) - 18);
    g_autoptr (BtDocument) document = bt_format_read (&bt_dxf_format, bytes, &options, NULL);
    g_autoptr (BtScene) scene = bt_scene_new (document, BT_QUALITY_FULL, NULL, NULL);

    assert_curve (scene, 0, 5 * G_PI, bt_vec (2.5, 0));
    g_assert_null (bt_format_read (&bt_dxf_format, cut, &options, NULL));
  }
}

int
main (int argc, char **argv)
{
  init_tests (&argc, &argv);
  add_test ("dxf", weights);
  add_test ("dxf", closed_flag_adds_no_span);
  add_test ("dxf", unclamped);
  add_test ("dxf", fit_points);
  add_test ("dxf", bulges);
  add_test ("dxf", arcs_and_ellipses);
  add_test ("dxf", mirrored_extrusions);
  add_test ("dxf", block_arrays);
  add_test ("dxf", pieces_become_one_curve);
  add_test ("dxf", far_entity_joins_nothing);
  add_test ("dxf", units);
  add_test ("dxf", layers);
  add_test ("dxf", skipped_is_counted);
  add_test ("dxf", damage_is_refused);
  add_test ("dxf", units_that_are_hinted_at);
  add_test ("dxf", outlines_close_despite_faults);
  add_test ("dxf", any_degree_and_knots);
  add_test ("dxf", block_on_a_frozen_layer);
  add_test ("dxf", names_of_two_bytes);
  add_test ("dxf", binary);
  return run_tests ();
}
