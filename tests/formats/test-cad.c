/* Files for CAD programs: the flavours of DXF, and STEP. */

#include "bt-check.h"
#include "bt-plates.h"

static int
count_of (const char *text, const char *part)
{
  int count = 0;

  /* The sanitizer's strstr() measures the whole text at every call. */
  for (; *text; text++)
    count += *text == *part && strncmp (text, part, strlen (part)) == 0;
  return count;
}

static char *
dxf_of (const BtScene *scene, BtDxfFlavour flavour)
{
  BtWriteOptions options = bt_write_options_default (NULL);

  options.dxf = flavour;
  return write_text (&bt_dxf_format, scene, &options);
}

static void
test_every_flavour_comes_back (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (18);

  for (int i = 0; i < 4 * BT_DXF_FLAVOUR_COUNT; i++) {
    BtDxfFlavour flavour = i % BT_DXF_FLAVOUR_COUNT;
    g_autoptr (BtScene) scene =
        scene_of (random_curve (rand, BLOB, i % 2 == 0 ? "conic closed" : "bspline open degree=5"));
    g_autofree char *text = dxf_of (scene, flavour);
    g_autoptr (BtDocument) document = read_text (&bt_dxf_format, text, NULL, NULL);
    g_autoptr (BtScene) back = bt_scene_new (document, BT_QUALITY_FULL, NULL, NULL);

    g_assert_cmpint (bt_scene_curve_count (back), ==, 1);
    g_assert_cmpint (bt_document_curve (document, 0)->closed, ==, i % 2 == 0);
    assert_near (shape_distance (bt_scene_outline (back, 0), bt_scene_outline (scene, 0)), 0,
                 bt_dxf_flavour_is_exact (flavour) ? 1e-6 : BT_DEFAULT_TOLERANCE);
  }
}

static void
test_flavours_hold_what_their_programs_read (void)
{
  g_autoptr (BtScene) scene = scene_of (rectangle ((BtBox) { { 0, 0 }, { 40, 30 } }, 5));
  g_autofree char *spans = dxf_of (scene, BT_DXF_SPANS);
  g_autofree char *cubics = dxf_of (scene, BT_DXF_CUBICS);
  g_autofree char *oldest = dxf_of (scene, BT_DXF_R12);

  g_assert_cmpint (count_of (spans, "\nLINE\r"), ==, 4);
  g_assert_cmpint (count_of (spans, "\nSPLINE\r"), ==, 4);
  g_assert_cmpint (count_of (cubics, "71\r\n3\r"), ==, count_of (cubics, "\nSPLINE\r"));
  g_assert_null (strstr (strstr (cubics, "ENTITIES"), " 41\r"));
  g_assert_cmpint (count_of (oldest, "\nLINE\r"), ==, 4);
  g_assert_cmpint (count_of (oldest, "\nARC\r"), >=, 4);
  g_assert_null (strstr (oldest, "SPLINE"));
}

static void
test_counts_fit_in_16_bits (void)
{
  BtCurve *wave = curve_of ("bspline open", "0 0, 1 1");

  for (int i = 2; i < 34000; i++)
    add_point (wave, bt_vec (i, i % 2));

  g_autoptr (BtScene) scene = scene_of (wave);
  g_autofree char *text = dxf_of (scene, BT_DXF_SPLINE);
  g_auto (GStrv) lines = g_strsplit_set (text, "\n", -1);

  g_assert_cmpint (count_of (text, "\nSPLINE\r"), >, 1);
  for (int i = 0; lines[i] && lines[i + 1]; i += 2)
    if (g_str_equal (g_strstrip (lines[i]), "72"))
      g_assert_cmpint (g_ascii_strtoll (lines[i + 1], NULL, 10), <=, G_MAXINT16);
}

static void
test_a_long_name_keeps_two_layers (void)
{
  BtCurve *piece = circle_at (0, 0, 10);
  g_autoptr (GString) name = g_string_new (NULL);

  for (int i = 0; i < 30; i++)
    g_string_append (name, "Союзка");
  bt_curve_set_name (piece, name->str);
  piece->offsets.distance = 5;
  piece->offsets.count = 1;

  g_autoptr (BtScene) scene = scene_of (piece);
  g_autofree char *text = dxf_of (scene, BT_DXF_SPLINE);
  g_autoptr (BtDocument) back = read_text (&bt_dxf_format, text, NULL, NULL);

  g_assert_cmpint (bt_document_curve_count (back), ==, 2);
  g_assert_cmpstr (bt_document_curve (back, 0)->name, !=, bt_document_curve (back, 1)->name);
}

static void
test_a_part_is_one_face (void)
{
  BtCurve *plate = rectangle ((BtBox) { { 0, 0 }, { 40, 30 } }, 0);
  BtCurve *hole = circle_at (20, 15, 5);

  plate->part = g_strdup ("a");
  hole->part = g_strdup ("a");
  bt_curve_set_name (plate, "Maß 'A'");

  g_autoptr (BtScene) scene =
      scene_of_curves (hole, plate, curve_of ("conic open", "0 50, 9 50"), NULL);
  g_autofree char *text = write_text (&bt_step_format, scene, NULL);

  g_assert_cmpint (count_of (text, "ADVANCED_FACE("), ==, 1);
  g_assert_cmpint (count_of (text, "FACE_OUTER_BOUND("), ==, 1);
  g_assert_cmpint (count_of (text, "FACE_BOUND("), ==, 1);
  g_assert_cmpint (count_of (text, "GEOMETRIC_CURVE_SET("), ==, 1);
  g_assert_cmpint (count_of (text, "=LINE("), ==, 4);
  g_assert_cmpint (count_of (text, "=CIRCLE("), ==, 4);
  assert_contains (text, "'Ma\\X2\\00DF\\X0\\ ''A''"
                         "'");
}

static void
test_the_default_is_arcs_and_lines_in_millimetres (void)
{
  g_autoptr (BtDocument) document = bt_document_new ();

  document->unit = BT_UNIT_CM;
  bt_document_add (document, rectangle ((BtBox) { { 0, 0 }, { 40, 30 } }, 5));

  g_autoptr (BtScene) scene = bt_scene_new (document, BT_QUALITY_FULL, NULL, NULL);
  g_autofree char *text = write_text (&bt_dxf_format, scene, NULL);

  g_assert_cmpint (count_of (text, "\nLINE\r"), ==, 4);
  g_assert_cmpint (count_of (text, "\nAcDbArc\r"), ==, count_of (text, "\nARC\r"));
  g_assert_null (strstr (text, "SPLINE"));
  assert_contains (text, "$INSUNITS\r\n 70\r\n4\r\n");
  assert_contains (text, "$EXTMAX\r\n 10\r\n400\r\n");
}

static void
test_the_default_keeps_heights (void)
{
  static const char *const cases[] = { "0 0 0, 30 0 5, 30 30 10, 0 30 15, 0 0 20",
                                       "0 0 7, 30 0 7, 30 30 7" };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++) {
    g_autoptr (BtScene) scene = scene_of (curve_of ("bspline open", cases[i]));
    g_autofree char *text = write_text (&bt_dxf_format, scene, NULL);
    g_autoptr (GBytes) bytes = g_bytes_new (text, strlen (text));
    g_autoptr (BtDocument) document =
        bt_format_read (&bt_dxf_format, bytes, &(BtReadOptions) { .literal = true }, NULL);
    g_autoptr (BtOutline) back = solve (bt_curve_copy (bt_document_curve (document, 0)));

    assert_near (shape_distance (back, bt_scene_outline (scene, 0)), 0, BT_DEFAULT_TOLERANCE);
  }
}

static void
test_holes_that_overlap_are_one (void)
{
  BtCurve *curves[] = { rectangle ((BtBox) { { 0, 0 }, { 40, 30 } }, 0), circle_at (15, 15, 5),
                        circle_at (22, 15, 5) };

  for (guint i = 0; i < G_N_ELEMENTS (curves); i++)
    curves[i]->part = g_strdup ("a");

  g_autoptr (BtScene) scene = scene_of_curves (curves[0], curves[1], curves[2], NULL);
  g_autofree char *text = write_text (&bt_step_format, scene, NULL);

  g_assert_cmpint (count_of (text, "ADVANCED_FACE("), ==, 1);
  g_assert_cmpint (count_of (text, "FACE_BOUND("), ==, 1);
}

int
main (int argc, char **argv)
{
  init_tests (&argc, &argv);
  add_test ("cad", every_flavour_comes_back);
  add_test ("cad", flavours_hold_what_their_programs_read);
  add_test ("cad", counts_fit_in_16_bits);
  add_test ("cad", a_long_name_keeps_two_layers);
  add_test ("cad", a_part_is_one_face);
  add_test ("cad", the_default_is_arcs_and_lines_in_millimetres);
  add_test ("cad", the_default_keeps_heights);
  add_test ("cad", holes_that_overlap_are_one);
  return run_tests ();
}
