/* Colours and holes on their way out and in. */

#include "bt-check.h"
#include "dxf/bt-dxf-colour.h"
#include "paper/bt-artboard.h"

#define SVG(body)                                                                                  \
  "<svg xmlns='http://www.w3.org/2000/svg' width='100mm' height='100mm' viewBox='0 0 100 "         \
  "100'>" body "</svg>"
#define OUTER "M0 0H90V90H0Z"
#define SAME_WAY "M10 10H50V50H10Z"
#define OTHER_WAY "M10 10V50H50V10Z"
#define CIRCLE(tags, radius) "0\nCIRCLE\n" tags "10\n0\n20\n0\n40\n" #radius "\n"

static const BtStyle styled = { .has_stroke = true,
                                .stroke = 0x0000ff,
                                .has_fill = true,
                                .fill = 0xff0000,
                                .width = 1,
                                .dashed = true };

/* Only the hole states the style. */
static BtScene *
washer (void)
{
  g_autoptr (BtDocument) document = bt_document_new ();

  for (int i = 0; i < 2; i++) {
    BtCurve *curve = circle_of (6, i == 0 ? 20 : 10);

    bt_curve_set_part (curve, "Washer");
    curve->style = i == 1 ? styled : (BtStyle) { 0 };
    bt_document_add (document, curve);
  }
  return bt_scene_new (document, BT_QUALITY_FULL, NULL, NULL);
}

static BtDocument *
read_whole (const BtFormat *format, const char *text)
{
  g_autoptr (GError) error = NULL;
  BtDocument *document = read_text (format, text, NULL, &error);

  g_assert_no_error (error);
  return document;
}

static bool
are_one_part (const BtDocument *document, int a, int b)
{
  return bt_curves_share_part (bt_document_curve (document, a), bt_document_curve (document, b));
}

static void
test_part_and_style_come_back (void)
{
  g_autoptr (BtScene) scene = washer ();

  for (int i = 0; i < 4; i++) {
    const BtFormat *format = i % 2 ? &bt_dxf_format : &bt_svg_format;
    BtWriteOptions writing = bt_write_options_default (NULL);
    BtStyle wanted = i < 2 ? styled : (BtStyle) { 0 };

    writing.artboard.outlines = i >= 2;
    if (format == &bt_dxf_format) {
      wanted.has_fill = false;
      wanted.fill = 0;
    }

    g_autofree char *text = write_text (format, scene, &writing);
    g_autoptr (BtDocument) back = read_whole (format, text);

    g_assert_true (are_one_part (back, 0, 1));
    g_assert_cmpstr (bt_document_curve (back, 0)->part, ==, "Washer");
    g_assert_true (bt_style_equal (&bt_document_curve (back, 0)->style, &wanted));
    g_assert_true (bt_style_equal (&bt_document_curve (back, 1)->style, &wanted));
  }
}

static void
test_svg_holes_follow_the_fill_rule (void)
{
  static const struct {
    const char *svg;
    bool has_hole;
  } cases[] = {
    { SVG ("<path d='" OUTER OTHER_WAY "'/>"), true },
    { SVG ("<path d='" OTHER_WAY OUTER "'/>"), true },
    { SVG ("<g style='fill-rule:evenodd'><path d='" OUTER SAME_WAY "'/></g>"), true },
    { SVG ("<path fill='none' stroke='red' d='" OUTER SAME_WAY "'/>"), true },
    { SVG ("<path d='" OUTER "'/><path d='" OTHER_WAY "'/>"), false },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++) {
    g_autoptr (BtDocument) document = read_whole (&bt_svg_format, cases[i].svg);

    g_assert_cmpint (are_one_part (document, 0, 1), ==, cases[i].has_hole);
  }
}

static void
test_svg_colours_in_every_spelling (void)
{
  static const struct {
    const char *paint;
    guint32 rgb;
  } cases[] = { { "#F80", 0xff8800 },
                { "#12345680", 0x123456 },
                { "green", 0x008000 },
                { "RebeccaPurple", 0x663399 },
                { "rgb(1, 2, 3)", 0x010203 },
                { "rgb(100%,0%,20%)", 0xff0033 },
                { "rgba(4 5 6 / 0.5)", 0x040506 },
                { "hsl(120deg, 100%, 25%)", 0x008000 },
                { "currentColor", 0x0000ff },
                { "url(#b)", 0xabcdef },
                { "#ff0000 icc-color(x, 1)", 0xff0000 } };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++) {
    g_autofree char *svg = g_strdup_printf (
        SVG ("<linearGradient id='a'><stop stop-color='#abcdef'/></linearGradient><linearGradient "
             "id='b' href='#a'/>"
             "<g color='blue' fill='%s' transform='scale(2)'><rect width='9' height='9' "
             "stroke='#000' stroke-width='1.5'/></g>"),
        cases[i].paint);
    g_autoptr (BtDocument) document = read_whole (&bt_svg_format, svg);

    g_assert_cmphex (bt_document_curve (document, 0)->style.fill, ==, cases[i].rgb);
    g_assert_cmpfloat (bt_document_curve (document, 0)->style.width, ==, 3);
  }
}

static void
test_dxf_colours_by_layer_block_and_entity (void)
{
  static const guint32 colours[] = { 0x00ff00, 0xff0000, 0x123456, 0x0000ff, 0x00ff00 };
  g_autoptr (BtDocument) document = read_whole (
      &bt_dxf_format,
      "0\nSECTION\n2\nTABLES\n0\nLAYER\n2\nCut\n62\n3\n0\nENDSEC\n"
      "0\nSECTION\n2\nBLOCKS\n0\nBLOCK\n2\nB\n" CIRCLE (
          "62\n0\n", 2) "0\nENDBLK\n0\nENDSEC\n"
                        "0\nSECTION\n2\nENTITIES\n" CIRCLE ("8\nCut\n",
                                                            9) CIRCLE ("8\nCut\n62\n1\n", 7)
                            CIRCLE ("62\n1\n420\n1193046\n", 5) "0\nINSERT\n2\nB\n62\n5\n" CIRCLE (
                                "8\nCut\n", 1) "0\nENDSEC\n0\nEOF\n");

  for (int i = 0; i < (int) G_N_ELEMENTS (colours); i++)
    g_assert_cmphex (bt_document_curve (document, i)->style.stroke, ==, colours[i]);
  g_assert_true (are_one_part (document, 0, 4));
  g_assert_false (are_one_part (document, 0, 1));
}

static void
test_indexed_colours_are_their_own_nearest (void)
{
  g_assert_cmphex (bt_aci_colour (30), ==, 0xff8000);
  g_assert_cmpint (bt_aci_nearest (0x1010e0), ==, 5);
  for (int index = 1; index < BT_ACI_BY_LAYER; index++)
    g_assert_cmphex (bt_aci_colour (bt_aci_nearest (bt_aci_colour (index))), ==,
                     bt_aci_colour (index));
}

static void
test_bad_colour_is_refused_with_its_place (void)
{
  g_autoptr (GError) error = NULL;

  g_assert_null (read_text (&bt_project_format,
                            "{\"format\": \"batten\", \"version\": 2, \"curves\": [{\"style\": "
                            "{\"fill\": \"red\"}, \"nodes\": []}]}",
                            NULL, &error));
  assert_contains (error->message, "“fill” must be a colour");
}

static void
test_winding_is_right_beside_the_curve (void)
{
  g_autoptr (BtOutline) outline = solve (circle_of (4, 10));

  for (int degrees = 0; degrees < 360; degrees += 15) {
    BtVec way = bt_direction (bt_radians (degrees));

    g_assert_cmpint (bt_path_winding (outline->path, bt_scale (way, 10 - 1e-6)), ==, 1);
    g_assert_cmpint (bt_path_winding (outline->path, bt_scale (way, 10 + 1e-6)), ==, 0);
  }
}

static void
test_exported_teeth_stand_apart_at_any_size (void)
{
  static const double radii[] = { 0.05, 0.5, 5, 50, 5000 };

  for (guint i = 0; i < G_N_ELEMENTS (radii); i++) {
    g_autoptr (BtScene) scene = scene_of (circle_of (4, radii[i]));
    g_autoptr (BtArtboard) artboard =
        bt_artboard_new (scene, &(BtArtboardOptions) { .tolerance = 0.01, .comb = true });
    const BtShape *teeth =
        &g_array_index (g_array_index (artboard->layers, BtLayer, 1).shapes, BtShape, 0);
    int count = bt_path_segment_count (teeth->paths->pdata[0]);
    BtSegment tooth = bt_path_segment (teeth->paths->pdata[0], 0);
    double length = bt_segment_polygon_length (&tooth);

    g_assert_cmpfloat (length, >, 2);
    g_assert_cmpint (count, >=, 4);
    g_assert_cmpfloat (2 * G_PI * (radii[i] + length) / count, >, 3 * teeth->width);
  }
}

int
main (int argc, char **argv)
{
  init_tests (&argc, &argv);
  add_test ("styles", part_and_style_come_back);
  add_test ("styles", svg_holes_follow_the_fill_rule);
  add_test ("styles", svg_colours_in_every_spelling);
  add_test ("styles", dxf_colours_by_layer_block_and_entity);
  add_test ("styles", indexed_colours_are_their_own_nearest);
  add_test ("styles", bad_colour_is_refused_with_its_place);
  add_test ("styles", winding_is_right_beside_the_curve);
  add_test ("styles", exported_teeth_stand_apart_at_any_size);
  return run_tests ();
}
