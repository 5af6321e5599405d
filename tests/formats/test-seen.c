/* A drawing arrives as a viewer shows it. */

#include "bt-check.h"

#define NEAR 1e-3

#define CLIP(body) "<clipPath id='c'>" body "</clipPath>"
#define BOX "<rect width='40' height='30' "
#define SECTION(name, body) "0 SECTION 2 " name " " body "0 ENDSEC "
#define ENTITIES(body) SECTION ("HEADER", "9 $INSUNITS 70 4 ") SECTION ("ENTITIES", body) "0 EOF "
#define CORNERS "10 0 20 0 10 40 20 0 10 40 20 30 10 0 20 30 "
#define HATCH "0 HATCH 91 1 92 2 72 0 73 1 93 4 " CORNERS "97 0 75 0 "

/* The area counts holes too, as if they were filled. */
typedef struct {
  const char *text;
  int curves;
  double length, area;
} Case;

static BtDocument *
read_svg (const char *body)
{
  g_autofree char *text = g_strdup_printf ("<svg xmlns='http://www.w3.org/2000/svg' width='100mm' "
                                           "height='100mm' viewBox='0 0 100 100'>%s</svg>",
                                           body);

  return read_text (&bt_svg_format, text, NULL, NULL);
}

/* The tags have a space for a line end, and an underscore for a space. */
static BtDocument *
read_dxf (const char *tags)
{
  g_autofree char *text = g_strdelimit (g_strdelimit (g_strdup (tags), " ", '\n'), "_", ' ');

  return read_text (&bt_dxf_format, text, NULL, NULL);
}

static void
assert_case (BtDocument *(*read) (const char *text), const Case *wanted)
{
  g_test_message ("%s", wanted->text);

  g_autoptr (BtDocument) document = read (wanted->text);
  g_autoptr (BtScene) scene = bt_scene_new (document, BT_QUALITY_FULL, NULL, NULL);
  double length = 0;
  double area = 0;

  g_assert_cmpint (bt_scene_curve_count (scene), ==, wanted->curves);
  for (int i = 0; i < wanted->curves; i++) {
    const BtOutline *outline = bt_scene_outline (scene, i);

    length += outline->measures->length;
    area += outline->curve->closed ? fabs (outline->measures->area) : 0;
  }
  assert_near (length, wanted->length, NEAR);
  assert_near (area, wanted->area, NEAR);
}

static void
test_svg (void)
{
  static const Case cases[] = {
    { CLIP ("<rect width='20' height='90'/>") BOX "clip-path='url(#c)'/>", 1, 100, 600 },
    { CLIP (BOX "/>") "<path d='M0 9H90' stroke='red' clip-path='url(#c)'/>", 1, 40, 0 },
    { "<mask id='m'><rect width='20' height='90' fill='white'/></mask>" BOX "mask='url(#m)'/>", 1,
      100, 600 },
    { "<path d='M0 0H40V30'/>", 1, 120, 600 },
    { "<path d='M0 0H40V30H0ZM20 0H60V30H20Z'/>", 1, 180, 1800 },
    { "<path d='M0 0H40V30H0ZM9 9H20V20H9Z'/>", 1, 140, 1200 },
    { "<path d='M0 0H40V30H0ZM0 0H40V30H0Z'/>", 1, 140, 1200 },
    { "<path d='M0 0L40 30V0L0 30Z'/>", 1, 160, 600 },
    { "<path fill-rule='evenodd' d='M0 0H40V30H0ZM20 9H60V20H20Z'/>", 2, 242, 1200 },
    { "<circle r='9' fill='none' stroke='red' stroke-width='0'/>" BOX "/>", 1, 140, 1200 },
    { "<rect width='100' height='100' fill='none'/>" BOX "/>", 1, 140, 1200 },
    { BOX "fill='red'/>" BOX "fill='none' stroke='blue'/>", 1, 140, 1200 },
    { "<svg width='20' height='90'>" BOX "/></svg>", 1, 100, 600 },
    { "<marker id='m' markerWidth='4' markerHeight='3'><path d='M0 0H4V3Z'/></marker>"
      "<path d='M9 9H49' stroke='red' marker-end='url(#m)'/>",
      2, 52, 6 },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    assert_case (read_svg, &cases[i]);
}

static void
test_svg_strokes_keep_their_lengths (void)
{
  g_autoptr (BtDocument) document =
      read_svg ("<g transform='scale(2)' fill='none' stroke='red'>"
                "<path d='M0 0H40' stroke-dasharray='3 1'/>"
                "<path d='M0 9H40' stroke-width='2' vector-effect='non-scaling-stroke'/></g>");

  assert_near (bt_document_curve (document, 0)->style.dash, 6, NEAR);
  assert_near (bt_document_curve (document, 0)->style.gap, 2, NEAR);
  assert_near (bt_document_curve (document, 1)->style.width, 2 * 25.4 / 96, NEAR);
}

static void
test_dxf (void)
{
  static const Case cases[] = {
    { ENTITIES (HATCH), 1, 140, 1200 },
    { ENTITIES (HATCH "0 LWPOLYLINE 70 1 " CORNERS), 1, 140, 1200 },
    { ENTITIES ("0 HATCH 91 1 92 1 93 1 72 2 10 0 20 0 40 10 50 0 51 360 73 1 97 0 75 0 "), 1,
      20 * G_PI, 100 * G_PI },
    { ENTITIES (
          "0 3DFACE 10 0 20 0 11 40 21 0 12 40 22 30 0 3DFACE 10 0 20 0 11 40 21 30 12 0 22 30 "),
      1, 140, 1200 },
    { ENTITIES ("0 LWPOLYLINE 43 10 10 0 20 0 10 40 20 0 "), 1, 100, 400 },
    { ENTITIES ("0 LWPOLYLINE 70 1 38 25 " CORNERS), 1, 140, 1200 },
    { ENTITIES ("0 LINE 11 40 31 1e-7 0 LINE 10 40 11 40 21 30 31 -1e-7 0 LINE 10 40 20 30 "), 1,
      120, 600 },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    assert_case (read_dxf, &cases[i]);
}

static void
test_dxf_text_is_a_label (void)
{
  g_autoptr (BtDocument) document = read_dxf (
      ENTITIES ("0 CIRCLE 40 50 0 TEXT 10 3 20 4 40 2 50 90 1 45%%d 0 MTEXT 40 2 1 {\\C1;a}\\Pb "));

  g_assert_cmpint (document->labels->len, ==, 2);
  g_assert_cmpstr (bt_document_label (document, 0)->text, ==, "45°");
  assert_point (bt_document_label (document, 0)->point, 3, 4, NEAR);
  assert_near (bt_document_label (document, 0)->angle, 90, NEAR);
  g_assert_cmpstr (bt_document_label (document, 1)->text, ==, "a\nb");
}

static void
test_dxf_layers_that_do_not_plot_are_guides (void)
{
  g_autoptr (BtDocument) document =
      read_dxf (SECTION ("TABLES", "0 TABLE 2 LAYER 0 LAYER 2 aid 290 0 0 ENDTAB ")
                    ENTITIES ("0 CIRCLE 8 aid 40 5 0 CIRCLE 10 20 40 5 "));

  g_assert_true (bt_document_curve (document, 0)->guide);
  g_assert_false (bt_document_curve (document, 1)->guide);
}

#define PIECE(size, corners)                                                                       \
  "0 BLOCK 2 " size " 0 TEXT 8 1 1 Piece_Name:_Front 0 TEXT 8 1 1 Size:_" size " "                 \
  "0 LWPOLYLINE 8 1 70 1 " corners                                                                 \
  "0 POINT 8 4 10 20 20 0 0 LINE 8 7 10 9 20 9 11 29 21 9 0 ENDBLK "

static void
test_apparel_pieces_are_named_and_marked (void)
{
  g_autoptr (BtDocument) document = read_dxf (
      SECTION ("BLOCKS",
               PIECE ("S", CORNERS) PIECE ("L", "10 -5 20 -1 10 45 20 -1 10 45 20 35 10 -5 20 35 "))
          ENTITIES ("0 INSERT 2 S 0 INSERT 2 L "));

  g_assert_cmpint (bt_document_curve_count (document), ==, 2);
  for (int i = 0; i < 2; i++) {
    const BtCurve *piece = bt_document_curve (document, i);

    assert_contains (piece->name, "Front");
    g_assert_null (piece->part);
    g_assert_cmpint (piece->notches->len, ==, 1);
    assert_near (bt_document_label (document, i)->grain, 20, NEAR);
  }
}

int
main (int argc, char **argv)
{
  init_tests (&argc, &argv);
  add_test ("seen", svg);
  add_test ("seen", svg_strokes_keep_their_lengths);
  add_test ("seen", dxf);
  add_test ("seen", dxf_text_is_a_label);
  add_test ("seen", dxf_layers_that_do_not_plot_are_guides);
  add_test ("seen", apparel_pieces_are_named_and_marked);
  return run_tests ();
}
