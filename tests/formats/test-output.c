/* Files for other programs: DXF, CSV, PNG and tiled PDF. */

#include "bt-check.h"

#include <gdk-pixbuf/gdk-pixbuf.h>

#define EXACT 1e-6
#define CIRCLE "50 0, 0 50, -50 0, 0 -50"

static BtScene *
round_trip (const BtFormat *format, const BtScene *scene, const BtWriteOptions *options)
{
  g_autofree char *text = write_text (format, scene, options);
  g_autoptr (GError) error = NULL;
  g_autoptr (BtDocument) document = read_text (format, text, NULL, &error);

  g_assert_no_error (error);
  g_assert_cmpint (bt_document_curve_count (document), ==, bt_scene_curve_count (scene));
  return bt_scene_new (document, BT_QUALITY_FULL, NULL, NULL);
}

static BtScene *
random_scene (GRand *rand, int index)
{
  static const char *const setups[] = { "conic closed", "conic open", "bspline closed degree=5",
                                        "four-point open" };

  return scene_of (
      random_curve (rand, index % FAMILY_COUNT, setups[index % G_N_ELEMENTS (setups)]));
}

static void
test_dxf_splines_come_back (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (6);
  BtWriteOptions options = bt_write_options_default (NULL);

  options.dxf = BT_DXF_SPLINE;
  for (int i = 0; i < 20; i++) {
    g_autoptr (BtScene) scene = random_scene (rand, i);
    g_autoptr (BtScene) back = round_trip (&bt_dxf_format, scene, &options);

    assert_near (shape_distance (bt_scene_outline (back, 0), bt_scene_outline (scene, 0)), 0,
                 EXACT);
    g_assert_cmpint (bt_scene_outline (back, 0)->curve->closed, ==,
                     bt_scene_outline (scene, 0)->curve->closed);
  }
}

static void
test_dxf_arcs_are_near_and_tangent (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (7);
  BtWriteOptions options = { .artboard = { 0.02 }, .dxf = BT_DXF_ARCS };

  for (int i = 0; i < 20; i++) {
    g_autoptr (BtScene) scene = random_scene (rand, i);
    g_autoptr (BtScene) back = round_trip (&bt_dxf_format, scene, &options);
    const BtOutline *arcs = bt_scene_outline (back, 0);
    bool is_smooth = bt_scene_outline (scene, 0)->measures->continuity > BT_G0;

    assert_near (shape_distance (arcs, bt_scene_outline (scene, 0)), 0, options.artboard.tolerance);
    for (int j = 0; j < arcs->measures->count && is_smooth; j++)
      assert_near (bt_path_joint (arcs->path, j).kink, 0, 1e-5);
  }
}

static void
test_dxf_circle_is_few_arcs (void)
{
  g_autoptr (BtScene) scene = scene_of (curve_of ("conic closed", CIRCLE));
  BtWriteOptions options = { .artboard = { 0.001 }, .dxf = BT_DXF_ARCS };
  g_autofree char *text = write_text (&bt_dxf_format, scene, &options);
  g_autoptr (BtScene) back = round_trip (&bt_dxf_format, scene, &options);

  g_assert_null (strstr (text, "SPLINE"));
  g_assert_true (bt_scene_outline (back, 0)->curve->closed);
  g_assert_cmpint (bt_scene_outline (back, 0)->measures->count, <=, 8);
}

static void
test_csv_is_evenly_spaced (void)
{
  g_autoptr (BtScene) scene = scene_of (curve_of ("conic closed", CIRCLE));
  g_autofree char *text = write_text (&bt_table_format, scene, &(BtWriteOptions) { .spacing = 10 });
  g_auto (GStrv) rows = g_strsplit (g_strchomp (text), "\r\n", -1);
  const int steps = 32;
  const double last_digit = 1e-5;

  g_assert_cmpstr (rows[0], ==, "x (mm),y (mm),tangent (deg),curvature (1/mm),distance (mm),curve");
  g_assert_cmpint (g_strv_length (rows), ==, steps + 2);
  for (int i = 0; i <= steps; i++) {
    g_auto (GStrv) cells = g_strsplit (rows[i + 1], ",", -1);
    double angle = 2 * G_PI * i / steps;

    assert_point (bt_vec (g_ascii_strtod (cells[0], NULL), g_ascii_strtod (cells[1], NULL)),
                  50 * cos (angle), 50 * sin (angle), last_digit);
    assert_point (bt_direction_in_degrees (g_ascii_strtod (cells[2], NULL)), -sin (angle),
                  cos (angle), last_digit);
    assert_near (g_ascii_strtod (cells[3], NULL), 1.0 / 50, EXACT);
    assert_near (g_ascii_strtod (cells[4], NULL), 50 * angle, last_digit);
  }
}

static BtScene *
scene_named (const char *name)
{
  BtCurve *curve = curve_of ("conic closed", CIRCLE);

  bt_curve_set_name (curve, name);
  return scene_of (curve);
}

static void
test_names_stay_text (void)
{
  static const char *const names[] = { "=1+1", "a,\"b\";c", "Maß 足", "</title>&x;", "# 1", "12" };

  for (guint i = 0; i < G_N_ELEMENTS (names); i++) {
    g_autoptr (BtScene) scene = scene_named (names[i]);
    g_autoptr (BtScene) table = round_trip (&bt_table_format, scene, NULL);
    g_autoptr (BtScene) drawing = round_trip (&bt_svg_format, scene, NULL);
    g_autofree char *csv = write_text (&bt_table_format, scene, NULL);

    g_assert_cmpstr (bt_scene_outline (table, 0)->curve->name, ==, names[i]);
    g_assert_cmpstr (bt_scene_outline (drawing, 0)->curve->name, ==, names[i]);
    g_assert_null (strstr (csv, ",\"="));
  }
}

static void
test_name_cannot_end_a_dxf (void)
{
  g_autoptr (BtScene) scene = scene_named ("足\n0\nEOF");
  g_autoptr (BtScene) back = round_trip (&bt_dxf_format, scene, NULL);

  g_assert_true (g_str_has_prefix (bt_scene_outline (back, 0)->curve->name, "足"));
  assert_near (bt_scene_outline (back, 0)->measures->length, 100 * G_PI, EXACT);
}

static void
test_png_size (void)
{
  g_autoptr (BtScene) scene = scene_of (curve_of ("conic open", "0 0, 100 50"));
  g_autoptr (GBytes) png =
      bt_format_write (&bt_png_format, scene,
                       &(BtWriteOptions) { .artboard = { .margin = 5 }, .resolution = 254 }, NULL);
  g_autoptr (GInputStream) stream = g_memory_input_stream_new_from_bytes (png);
  g_autoptr (GdkPixbuf) image = gdk_pixbuf_new_from_stream (stream, NULL, NULL);
  const guint8 *pixels = gdk_pixbuf_read_pixels (image);

  g_assert_cmpint (gdk_pixbuf_get_width (image), ==, 1100);
  g_assert_cmpint (gdk_pixbuf_get_height (image), ==, 600);
  g_assert_cmpstr (gdk_pixbuf_get_option (image, "x-dpi"), ==, "254");
  g_assert_cmpint (pixels[0], ==, 255);
  g_assert_cmpint (pixels[300 * gdk_pixbuf_get_rowstride (image) + 550 * 3], <, 128);
}

static void
test_tiles_cover_and_overlap (void)
{
  g_autoptr (BtScene) scene = scene_of (curve_of ("conic open", "0 0, 700 450"));
  g_autoptr (BtArtboard) artboard = bt_artboard_new (scene, &(BtArtboardOptions) { 0.01, 10 });

  for (BtPaper paper = BT_PAPER_A4; paper < BT_PAPER_COUNT; paper++) {
    BtTiling tiling = bt_tiling_on_paper (artboard, paper, BT_BLANKS_PRINTED);
    BtBox first = bt_tiling_area (&tiling, 0);
    BtBox last = bt_tiling_area (&tiling, bt_tiling_pages (&tiling) - 1);

    g_assert_true (first.min.x <= 0 && first.min.y <= 0);
    g_assert_true (last.max.x >= artboard->width && last.max.y >= artboard->height);
    assert_near (first.max.x - bt_tiling_area (&tiling, 1).min.x, 10, EXACT);
    assert_near (first.max.y - bt_tiling_area (&tiling, tiling.columns).min.y, 10, EXACT);
  }
}

static void
test_tiled_pdf (void)
{
  g_autoptr (BtScene) scene = scene_of (curve_of ("conic open", "0 0, 300 500"));
  g_autoptr (GBytes) pdf =
      bt_format_write (&bt_pdf_format, scene,
                       &(BtWriteOptions) { .artboard = { 0.01, 10 }, .paper = BT_PAPER_A4 }, NULL);
  g_autofree char *path = scratch_path ("tiles.pdf");

  g_file_set_contents (path, g_bytes_get_data (pdf, NULL), g_bytes_get_size (pdf), NULL);

  g_autofree char *info = output_of ((const char *[]) { "pdfinfo", path, NULL });
  g_autofree char *text = output_of ((const char *[]) { "pdftotext", path, "-", NULL });

  g_assert_true (g_regex_match_simple ("Pages: +4\n", info, 0, 0));
  assert_contains (info, "(A4)");
  assert_contains (text, "B2 · Sheet 4 of 4");
  assert_contains (text, "50 mm");
}

static void
test_oversize_is_refused (void)
{
  static const BtFormat *const formats[] = { &bt_png_format, &bt_pdf_format, &bt_table_format };
  g_autoptr (BtScene) scene = scene_of (curve_of ("conic open", "0 0, 90000 90000"));
  BtWriteOptions options = { { 0.01 }, BT_PAPER_A4, .resolution = 150, .spacing = 0.1 };

  for (guint i = 0; i < G_N_ELEMENTS (formats); i++) {
    g_autoptr (GError) error = NULL;

    g_assert_null (bt_format_write (formats[i], scene, &options, &error));
    assert_contains (error->message, "Choose");
  }
}

static void
test_csv_has_stations_and_corners (void)
{
  g_autoptr (BtScene) scene = scene_of (curve_of ("conic open", "0 0!, 25 50!, 45 50!"));
  g_autofree char *text =
      write_text (&bt_table_format, scene, &(BtWriteOptions) { .stations = 20 });
  g_auto (GStrv) rows = g_strsplit (g_strchomp (text), "\r\n", -1);
  static const char *const starts[] = { "0,0,", "20,40,", "25,50,", "40,50,", "45,50," };

  g_assert_cmpint (g_strv_length (rows), ==, G_N_ELEMENTS (starts) + 1);
  for (guint i = 0; i < G_N_ELEMENTS (starts); i++)
    g_assert_true (g_str_has_prefix (rows[i + 1], starts[i]));
}

int
main (int argc, char **argv)
{
  init_tests (&argc, &argv);
  add_test ("output", dxf_splines_come_back);
  add_test ("output", dxf_arcs_are_near_and_tangent);
  add_test ("output", dxf_circle_is_few_arcs);
  add_test ("output", csv_is_evenly_spaced);
  add_test ("output", names_stay_text);
  add_test ("output", name_cannot_end_a_dxf);
  add_test ("output", png_size);
  add_test ("output", tiles_cover_and_overlap);
  add_test ("output", tiled_pdf);
  add_test ("output", oversize_is_refused);
  add_test ("output", csv_has_stations_and_corners);
  return run_tests ();
}
