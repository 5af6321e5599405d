/* What a pattern piece carries reaches the paper, and sheets hold only their share. */

#include "bt-check.h"
#include "bt-images.h"
#include "paper/bt-draw-artboard.h"
#include "paper/bt-tiling.h"
#include "primitives/bt-cairo.h"
#include "report/bt-report.h"

static BtScene *
labelled_piece (void)
{
  g_autoptr (BtDocument) document = bt_document_new ();
  BtCurve *curve = curve_of ("conic closed", "0 0!, 100 0!, 100 50!, 0 50!");

  curve->offsets = (BtOffsets) { 10, 1 };
  bt_curve_add_notch (curve, 0, 35);
  bt_document_add (document, curve);
  bt_document_add_label (document, "Größe <b>& %%d ^J \\U+0041\nзадник", bt_vec (5, 30))->grain =
      40;
  return bt_scene_new (document, BT_QUALITY_FULL, NULL, NULL);
}

static void
test_labels_stay_text (void)
{
  g_autoptr (BtScene) scene = labelled_piece ();
  BtWriteOptions writing = bt_write_options_default (NULL);
  g_autofree char *svg = write_text (&bt_svg_format, scene, &writing);
  g_autofree char *dxf = write_text (&bt_dxf_format, scene, &writing);
  g_autoptr (GBytes) pdf = bt_format_write (&bt_pdf_format, scene, &writing, NULL);
  g_autofree char *path = scratch_path ("piece.pdf");

  g_file_set_contents (path, g_bytes_get_data (pdf, NULL), g_bytes_get_size (pdf), NULL);

  g_autofree char *printed = output_of ((const char *[]) { "pdftotext", path, "-", NULL });

  assert_contains (svg, "<text x=\"25\" y=\"40\"");
  assert_contains (svg, ">Größe &lt;b&gt;&amp; %%d ^J \\U+0041</text>");
  assert_contains (svg, "M 55,80 L 55,75");
  assert_contains (dxf, "Gr\\U+00F6\\U+00DFe <b>& %%%%%%d ^ J \\U+005CU+0041\r\n");
  assert_contains (dxf, "Notches\r\n100\r\nAcDbLine\r\n 10\r\n35\r\n 20\r\n-10\r\n");
  assert_contains (printed, "Größe <b>&");
  assert_contains (printed, "задник");
}

static void
test_the_report_has_edges_and_notches (void)
{
  g_autoptr (BtScene) scene = labelled_piece ();
  g_autoptr (GBytes) bytes = bt_report_write (scene);
  g_autofree char *report = text_of (bytes);

  g_assert_true (g_regex_match_simple ("\"edges\": \\[\\{\"node\": 0, \"length\": (100|99.9999)",
                                       report, 0, 0));
  g_assert_true (g_regex_match_simple (
      "\"notches\": \\[\\{\"x\": (35|34.9999)[0-9.]*, \"y\": 0\\}\\]", report, 0, 0));
}

static int
pages_of (const BtScene *scene, BtBlanks blanks)
{
  g_autoptr (BtArtboard) artboard = bt_artboard_new (scene, &(BtArtboardOptions) { 0.01, 10 });
  BtTiling tiling = bt_tiling_on_pages (artboard, bt_paper_size (BT_PAPER_A4), blanks);

  return bt_tiling_pages (&tiling);
}

/* Five sheets by five. */
static void
test_blank_sheets_are_left_out (void)
{
  g_autoptr (BtScene) ell =
      scene_of (curve_of ("conic closed", "0 0!, 860 0!, 860 100!, 100 100!, 100 1290!, 0 1290!"));
  g_autoptr (BtScene) frame =
      scene_of (curve_of ("conic closed", "0 0!, 860 0!, 860 1290!, 0 1290!"));
  g_autoptr (BtDocument) labelled = bt_document_copy (frame->document);

  bt_document_add_label (labelled, "Middle", bt_vec (420, 645));

  g_autoptr (BtScene) bridged = bt_scene_new (labelled, BT_QUALITY_FULL, NULL, NULL);

  g_assert_cmpint (pages_of (ell, BT_BLANKS_PRINTED), ==, 25);
  g_assert_cmpint (pages_of (ell, BT_BLANKS_LEFT_OUT), ==, 9);
  g_assert_cmpint (pages_of (frame, BT_BLANKS_LEFT_OUT), ==, 16);
  g_assert_cmpint (pages_of (bridged, BT_BLANKS_LEFT_OUT), ==, 18);
}

static cairo_surface_t *
picture_of (const BtArtboard *artboard, int x, int y, int side)
{
  cairo_surface_t *surface = cairo_image_surface_create (CAIRO_FORMAT_ARGB32, side, side);
  g_autoptr (cairo_t) cr = cairo_create (surface);

  cairo_set_tolerance (cr, 0.01);
  cairo_translate (cr, -x, -y);
  bt_artboard_draw (artboard, cr, 0);
  return surface;
}

static void
test_a_share_looks_like_that_part_of_the_whole (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (3);
  BtCurve *curve = random_curve (rand, ROUGH_BLOB, "conic closed");

  curve->style = (BtStyle) {
    .has_stroke = true, .has_fill = true, .fill = 0xff8000, .width = 1.5, .dashed = true
  };

  g_autoptr (BtScene) scene = scene_of (curve);
  g_autoptr (BtArtboard) artboard = bt_artboard_new (scene, &(BtArtboardOptions) { 0.01, 10 });
  g_autoptr (cairo_surface_t) whole = picture_of (artboard, 0, 0, 160);

  for (int i = 0; i < 64; i++) {
    g_autoptr (cairo_surface_t) share = picture_of (artboard, i % 8 * 20, i / 8 * 20, 20);

    g_assert_cmpint (image_difference (share, whole, i % 8 * 20, i / 8 * 20), <, 40);
  }
}

static void
test_tiling_does_not_multiply_the_drawing (void)
{
  BtCurve *saw = circle_of (10000, 500);

  for (int i = 0; i < bt_curve_node_count (saw); i++)
    bt_curve_edit_node (saw, i)->corner = true;

  g_autoptr (BtScene) scene = scene_of (saw);
  BtWriteOptions writing = bt_write_options_default (NULL);
  g_autoptr (GBytes) one = bt_format_write (&bt_pdf_format, scene, &writing, NULL);

  writing.paper = BT_PAPER_A4;

  g_autoptr (GBytes) tiled = bt_format_write (&bt_pdf_format, scene, &writing, NULL);

  g_assert_cmpuint (g_bytes_get_size (tiled), <, 3 * g_bytes_get_size (one));
}

int
main (int argc, char **argv)
{
  init_tests (&argc, &argv);
  add_test ("pieces", labels_stay_text);
  add_test ("pieces", the_report_has_edges_and_notches);
  add_test ("pieces", blank_sheets_are_left_out);
  add_test ("pieces", a_share_looks_like_that_part_of_the_whole);
  add_test ("pieces", tiling_does_not_multiply_the_drawing);
  return run_tests ();
}
