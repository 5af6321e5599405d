/* Drawings at true size. */

#include "bt-check.h"

#define ARCH "0 0, 0 66.66666666666667, 100 66.66666666666667, 100 0"

static int
count_of (const char *text, const char *part)
{
  int count = 0;

  for (const char *at = strstr (text, part); at; at = strstr (at + 1, part))
    count++;
  return count;
}

static void
test_true_size (void)
{
  g_autoptr (BtScene) scene = scene_of (curve_of ("bspline open through_nodes=false", ARCH));
  BtWriteOptions options = bt_write_options_default (NULL);

  options.artboard.margin = 0;

  g_autofree char *svg = write_text (&bt_svg_format, scene, &options);
  g_autoptr (GBytes) pdf = bt_format_write (&bt_pdf_format, scene, &options, NULL);
  g_autofree char *path = scratch_path ("arch.pdf");

  g_file_set_contents (path, g_bytes_get_data (pdf, NULL), g_bytes_get_size (pdf), NULL);

  g_autofree char *info = output_of ((const char *[]) { "pdfinfo", path, NULL });

  assert_contains (svg, "width=\"100mm\" height=\"50mm\" viewBox=\"0 0 100 50\"");
  assert_contains (info, "283.465 x 141.732 pts");
}

static void
test_sketch_has_one_size (void)
{
  static const char *const lines[] = { "0 0, 0.004 0.003", "0 0, 4000 3000" };

  for (guint i = 0; i < G_N_ELEMENTS (lines); i++) {
    g_autoptr (BtScene) scene = scene_of (curve_of ("conic open", lines[i]));
    g_autoptr (BtArtboard) artboard =
        bt_artboard_new (scene, &(BtArtboardOptions) { 0.01, .diagonal = 100 });

    assert_near (artboard->width, 80, 1e-9);
    assert_near (artboard->height, 60, 1e-9);
  }
}

/* The artboard's first stroke, back in the document's coordinates. */
static BtPath *
path_on_artboard (const BtScene *scene, double tolerance)
{
  g_autoptr (BtArtboard) artboard = bt_artboard_new (scene, &(BtArtboardOptions) { tolerance });
  const BtPath *drawn =
      g_array_index (g_array_index (artboard->layers, BtLayer, 0).shapes, BtShape, 0)
          .paths->pdata[0];
  BtBox bounds = bt_scene_bounds (scene);
  BtPath *path = bt_path_new (false);

  for (int i = 0; i < bt_path_segment_count (drawn); i++) {
    BtSegment segment = bt_path_segment (drawn, i);

    for (int j = 0; j <= segment.degree; j++)
      segment.controls[j].point = bt_vec (bounds.min.x + segment.controls[j].point.x,
                                          bounds.max.y - segment.controls[j].point.y);
    bt_path_append (path, &segment, (BtProvenance) { 0 });
  }
  return path;
}

static void
test_within_tolerance (void)
{
  static const char *const setups[] = { "conic closed", "conic closed method=classic",
                                        "bspline open degree=7" };
  g_autoptr (GRand) rand = g_rand_new_with_seed (11);

  for (int i = 0; i < 45; i++) {
    double tolerance = i % 2 ? 0.01 : 0.0005;
    g_autoptr (BtScene) scene = scene_of (random_curve (rand, i % FAMILY_COUNT, setups[i % 3]));
    g_autoptr (BtPath) drawn = path_on_artboard (scene, tolerance);
    const BtPath *truth = bt_scene_outline (scene, 0)->path;

    assert_near (path_distance (drawn, truth), 0, tolerance);
    assert_near (path_distance (truth, drawn), 0, tolerance);
  }
}

static void
test_circle_is_closed_and_not_faceted (void)
{
  g_autoptr (BtScene) scene = scene_of (curve_of ("conic closed", "50 0, 0 50, -50 0, 0 -50"));
  g_autofree char *svg = write_text (&bt_svg_format, scene, NULL);

  g_assert_cmpint (count_of (svg, "<path"), ==, 1);
  g_assert_cmpint (count_of (svg, " L "), ==, 0);
  g_assert_cmpint (count_of (svg, " C "), <=, 8);
  assert_contains (svg, " Z\"");
}

static void
test_names_stay_text (void)
{
  BtCurve *curve = curve_of ("conic open", "0 0, 5 5");

  bt_curve_set_name (curve, "1 <b>&\"足\"\x01");

  g_autoptr (BtScene) scene = scene_of (curve);
  g_autofree char *svg = write_text (&bt_svg_format, scene, NULL);

  assert_contains (svg, "<title>1 &lt;b&gt;&amp;&quot;足&quot; </title>");
  assert_contains (svg, "id=\"_1__b_");
}

static void
test_extras_only_when_asked (void)
{
  g_autoptr (BtScene) scene =
      scene_of (curve_of ("conic closed", "0 0, 40 -10, 70 30, 35 12, 5 30"));
  BtWriteOptions options = { .artboard = { 0.01, 10, true, true, true } };
  g_autofree char *plain = write_text (&bt_svg_format, scene, NULL);
  g_autofree char *full = write_text (&bt_svg_format, scene, &options);

  g_assert_cmpint (count_of (plain, "<g "), ==, 0);
  g_assert_cmpint (count_of (full, "<g "), ==, 3);
  assert_contains (full, "Hyperbola\"");
}

static void
test_flat_exports_say_so (void)
{
  g_autoptr (BtScene) scene = scene_of (curve_of ("bspline open", "0 0 0, 5 5 3, 9 0 6"));
  g_autoptr (GPtrArray) notes = bt_notes_new ();
  BtWriteOptions options = bt_write_options_default (notes);
  g_autofree char *svg = write_text (&bt_svg_format, scene, &options);

  g_assert_cmpint (notes->len, ==, 1);
  assert_contains ((const char *) notes->pdata[0], "from the top");
}

int
main (int argc, char **argv)
{
  init_tests (&argc, &argv);
  add_test ("export", true_size);
  add_test ("export", sketch_has_one_size);
  add_test ("export", within_tolerance);
  add_test ("export", circle_is_closed_and_not_faceted);
  add_test ("export", names_stay_text);
  add_test ("export", extras_only_when_asked);
  add_test ("export", flat_exports_say_so);
  return run_tests ();
}
