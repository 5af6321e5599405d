/* Reading SVG. The page is 100 mm square with a unit of 1 mm, so SVG's y is 100 less Batten's. */

#include "bt-check.h"

#define EXACT 1e-6
#define INKSCAPE(version)                                                                          \
  "xmlns:i='http://www.inkscape.org/namespaces/inkscape' i:version='" version "'"
#define PAGE "width='100mm' height='100mm' viewBox='0 0 100 100'"

static BtScene *
scene_on_page (const char *page, const char *body, GPtrArray *notes)
{
  g_autofree char *text = g_strdup_printf (
      "<svg xmlns='http://www.w3.org/2000/svg' "
      "stroke='black' fill='none' xmlns:xlink='http://www.w3.org/1999/xlink' %s>%s</svg>",
      page, body);
  g_autoptr (GError) error = NULL;
  g_autoptr (BtDocument) document = read_text (&bt_svg_format, text, notes, &error);

  g_assert_no_error (error);
  return bt_scene_new (document, BT_QUALITY_FULL, NULL, NULL);
}

static void
assert_same_as_path (const char *body, const char *data)
{
  g_test_message ("%s", body);

  g_autofree char *path = g_strdup_printf ("<path d='%s'/>", data);
  g_autoptr (BtScene) got = scene_on_page (PAGE, body, NULL);
  g_autoptr (BtScene) wanted = scene_on_page (PAGE, path, NULL);

  g_assert_cmpint (bt_scene_curve_count (got), >, 0);
  g_assert_cmpint (bt_scene_curve_count (got), ==, bt_scene_curve_count (wanted));
  for (int i = 0; i < bt_scene_curve_count (got); i++) {
    assert_near (shape_distance (bt_scene_outline (got, i), bt_scene_outline (wanted, i)), 0,
                 EXACT);
    g_assert_cmpint (bt_scene_outline (got, i)->curve->closed, ==,
                     bt_scene_outline (wanted, i)->curve->closed);
  }
}

static void
test_path_grammar (void)
{
  static const char *const cases[][2] = {
    { "M1e-3.5.5.25 1-2", "M 0.001 0.5 L 0.5 0.25 L 1 -2" },
    { "M+1E1,2e+1\n\tL3.,4", "M 10 20 L 3 4" },
    { "m1 1 2 0 0 2h-1v1H0V0", "M 1 1 L 3 1 L 3 3 L 2 3 L 2 4 L 0 4 L 0 0" },
    { "M0 0c1 2 3 2 4 0s3-2 4 0", "M 0 0 C 1 2 3 2 4 0 C 5 -2 7 -2 8 0" },
    { "M0 0q2 3 4 0t4 0 4 0", "M 0 0 Q 2 3 4 0 Q 6 -3 8 0 Q 10 3 12 0" },
    { "M0 0Q2 3 4 0S7 2 8 0", "M 0 0 Q 2 3 4 0 C 4 0 7 2 8 0" },
    { "M0 0a5 5 0 105 5", "M 0 0 A 5 5 0 1 0 5 5" },
    { "M0 0A1-1 0 0 1 10 0", "M 0 0 A 5 5 0 0 1 10 0" },
    { "M0 0A0 5 0 0 1 10 0", "M 0 0 L 10 0" },
    { "M0 0A5 9 90 0 1 10 0", "M 0 0 A 9 5 0 0 1 10 0" },
    { "M1 1h4v4zl0 7m1 1h2", "M 1 1 L 5 1 L 5 5 L 1 1 M 1 1 L 1 8 M 2 9 L 4 9" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++) {
    g_autofree char *body = g_strdup_printf ("<path d='%s'/>", cases[i][0]);

    assert_same_as_path (body, cases[i][1]);
  }
}

static void
test_arcs_are_exact (void)
{
  g_autoptr (BtScene) scene = scene_on_page (
      PAGE, "<path d='M 10 0 A 10 10 0 0 1 0 10 M 40 0 A 10 10 0 1 0 30 10'/><circle r='10'/>",
      NULL);

  assert_near (bt_scene_outline (scene, 0)->measures->length, 5 * G_PI, EXACT);
  assert_near (distance_to (bt_scene_outline (scene, 0), bt_vec (6, 92)), 0, EXACT);
  assert_near (bt_scene_outline (scene, 1)->measures->length, 15 * G_PI, EXACT);
  assert_near (distance_to (bt_scene_outline (scene, 1), bt_vec (24, 108)), 0, EXACT);
  assert_near (fabs (bt_scene_outline (scene, 2)->measures->area), 100 * G_PI, EXACT);
}

static void
test_basic_shapes (void)
{
  assert_same_as_path ("<rect x='1' y='2' width='50%' height='1cm' transform='scale(1 .254)'/>",
                       "M1 .508h50v9.6h-50z");
  assert_same_as_path ("<rect width='10' height='4' rx='3'/>",
                       "M3 0H7A3 2 0 0 1 7 4H3A3 2 0 0 1 3 0z");
  assert_same_as_path ("<ellipse cx='5' rx='5' ry='2'/>", "M0 0A5 2 0 0 1 10 0A5 2 0 0 1 0 0z");
  assert_same_as_path ("<line x1='1' y1='2' x2='3'/>", "M1 2 3 0");
  assert_same_as_path ("<polyline points='0,0 4,0 4,3'/>", "M0 0H4V3");
  assert_same_as_path ("<polygon points='0,0 4,0 4,3'/>", "M0 0H4V3z");
}

static void
test_transforms (void)
{
  static const char *const cases[][2] = {
    { "translate(5) scale(2,3)", "M7 3 11 3" },
    { "rotate(90 1 1)", "M1 1 1 3" },
    { "skewX(45)", "M2 1 4 1" },
    { "skewY(45)", "M1 2 3 4" },
    { "matrix(0 1 1 0 5 6)", "M6 7 6 9" },
    { "scale(2) wobble(3)", "M1 1 3 1" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++) {
    g_autofree char *body = g_strdup_printf ("<path transform='%s' d='M1 1 3 1'/>", cases[i][0]);

    assert_same_as_path (body, cases[i][1]);
  }
  assert_same_as_path ("<g transform='scale(2)'><path transform='translate(1 2)' d='M0 0h1'/></g>",
                       "M2 4h2");
  assert_same_as_path (
      "<svg x='10' width='40' height='20' viewBox='0 0 2 2'><path d='M0 0 2 2'/></svg>",
      "M20 0 40 20");
}

static void
test_page_gives_true_size (void)
{
  static const struct {
    const char *page;
    double length;
  } cases[] = {
    { "", 25.4 },
    { "width='2in' height='1in' viewBox='0 0 96 48'", 50.8 },
    { "width='72pt' viewBox='5 5 192 10'", 12.7 },
    { "width='100%' height='100%' viewBox='0 0 500 500'", 25.4 },
    { "width='9cm' height='1cm' viewBox='0 0 96 96'", 10 },
    { "width='9cm' height='1cm' viewBox='0 0 96 96' preserveAspectRatio='none'", 90 },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++) {
    g_autoptr (BtScene) scene = scene_on_page (cases[i].page, "<path d='M0 0h96'/>", NULL);

    assert_near (bt_scene_outline (scene, 0)->measures->length, cases[i].length, EXACT);
  }
}

static void
test_use (void)
{
  assert_same_as_path ("<use href='#a' x='5' transform='scale(2)'/><use xlink:href='#a' y='1'/>"
                       "<defs><path id='a' d='M0 0h1'/></defs>",
                       "M10 0h2M0 1h1");
  assert_same_as_path ("<symbol id='s' viewBox='0 0 1 1'><path d='M0 0 1 1'/></symbol>"
                       "<use href='#s' x='3' width='8' height='8'/>",
                       "M3 0 11 8");
  assert_same_as_path ("<g id='g'><path d='M0 0h1'/><use href='#g'/></g>", "M0 0h1");
}

static void
test_hidden_is_left_out (void)
{
  assert_same_as_path (
      "<style>/* a */ .off, #b { display: none }</style><circle class='big\toff' r='1'/>"
      "<circle id='b' r='2'/><g style='display:none'><circle display='inline' r='3'/></g>"
      "<clipPath><circle r='4'/></clipPath><circle opacity='0.0' r='5'/>"
      "<g visibility='hidden'><circle r='6'/><path visibility='visible' d='M0 0h1'/></g>"
      "<switch><title>t</title><foreignObject/><path d='M0 1h1'/><circle r='7'/></switch>",
      "M0 0h1M0 1h1");
}

static void
test_losses_are_told (void)
{
  static const char *const cases[][2] = {
    { "<path d='M0 0H4V3z'/><text>a</text><text/><image/>", "1 × image, 2 × text" },
    { "\n<path d='M0 0H4V3zL5'/>", "Line 2: a shape’s data has an error" },
    { "<polygon points='0 0 4 0 4 3 9'/>", "has an error" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++) {
    g_autoptr (GPtrArray) notes = bt_notes_new ();
    g_autoptr (BtScene) scene = scene_on_page (PAGE, cases[i][0], notes);

    assert_near (bt_scene_outline (scene, 0)->measures->length, 12, EXACT);
    g_assert_cmpint (notes->len, ==, 1);
    assert_contains ((const char *) notes->pdata[0], cases[i][1]);
  }
}

static void
test_entities_as_illustrator_writes_them (void)
{
  g_autoptr (BtDocument) document = read_text (
      &bt_svg_format,
      "<!DOCTYPE svg [<!ENTITY ns 'http://www.w3.org/2000/svg'><!ENTITY off 'display:none'>]>"
      "<svg xmlns='&ns;'><circle style='&off;' r='1'/><circle id='a&amp;b' r='2'/></svg>",
      NULL, NULL);

  g_assert_cmpint (bt_document_curve_count (document), ==, 1);
  g_assert_cmpstr (bt_document_curve (document, 0)->name, ==, "a&b");
}

static void
test_damage_is_refused (void)
{
  static const char *const cases[][2] = {
    { "<svg>\n<g>\n</svg>", "Line 3" },
    { "<svg>\n<title>Zo\xeb Fox</title></svg>", "Line 2" },
    { "<html/>", "not SVG" },
    { "<svg><path transform='scale(1e300)' d='M0 0h1e300'/></svg>", "too large" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++) {
    g_autoptr (GError) error = NULL;

    g_assert_null (read_text (&bt_svg_format, cases[i][0], NULL, &error));
    assert_contains (error->message, cases[i][1]);
    g_assert_null (strchr (error->message, '\n'));
  }
}

static void
test_css_that_is_passed_over_is_noted (void)
{
  g_autoptr (GString) body = g_string_new ("<style>.a { fill: red }</style><circle r='5' class='");
  g_autoptr (GPtrArray) notes = bt_notes_new ();

  for (int i = 0; i < 70; i++)
    g_string_append_printf (body, "c%d ", i);
  g_string_append (body, "'/>");

  g_autoptr (BtScene) scene = scene_on_page (PAGE, body->str, notes);

  g_assert_cmpint (bt_scene_curve_count (scene), ==, 1);
  g_assert_cmpint (notes->len, ==, 1);
  assert_contains (notes->pdata[0], "CSS is too long");
}

static void
test_pixels_are_the_makers (void)
{
  static const struct {
    const char *page;
    const char *body;
    double pixels_per_inch;
  } cases[] = {
    { "viewBox='0 0 500 500'", "<!-- Generator: Adobe Illustrator 24 -->", 72 },
    { "width='500' height='500' " INKSCAPE ("0.91 r13725"), "", 90 },
    { "width='500' height='500' viewBox='0 0 500 500' " INKSCAPE ("0.48.5"), "", 90 },
    { "width='400' height='400' viewBox='0 0 300 300' " INKSCAPE ("0.48.5"), "", 72 },
    { "viewBox='0 0 500 500' " INKSCAPE ("1.2"), "<!-- Adobe Illustrator -->", 96 },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++) {
    g_autoptr (GPtrArray) notes = bt_notes_new ();
    g_autofree char *body = g_strconcat (cases[i].body, "<path d='M0 0h360'/>", NULL);
    g_autoptr (BtScene) scene = scene_on_page (cases[i].page, body, notes);

    assert_near (bt_scene_outline (scene, 0)->measures->length,
                 360 / cases[i].pixels_per_inch * 25.4, EXACT);
    g_assert_cmpint (notes->len, ==, 1);
  }
}

/* Each style leaves the line, and hides the circle. */
static void
test_cascade (void)
{
  static const char *const styles[] = {
    ".a { display: none } path.a { display: inline }",
    ".a { display: inline } .c { display: none }",
    "g .a { display: none }",
    "svg > .a { display: inline } .a { display: none }",
    "circle { display: none !important } #c { display: inline }",
    "#c { display: none } .a.c { display: inline }",
    "[r='5'] { /* } */ display: /* ; */ none }",
    "@media print { path { display: none } } circle:first-child { display: none }",
    "g + .a { display: inline } .a { DISPLAY: None }",
  };

  for (guint i = 0; i < G_N_ELEMENTS (styles); i++) {
    g_autofree char *body = g_strdup_printf (
        "<style>%s</style><g><circle id='c' class='a c' r='5'/></g><path class='a' d='M0 0h1'/>",
        styles[i]);

    assert_same_as_path (body, "M0 0h1");
  }
}

static void
test_css_transforms (void)
{
  static const char *const cases[][2] = {
    { "transform: translate(5px, 2px) scale(2)", "M7 4 11 4" },
    { "transform: rotate(0.25turn); transform-origin: 1px 1px", "M1 1 1 3" },
    { "transform: scaleX(2); transform-box: fill-box; transform-origin: center", "M0 1 4 1" },
    { "transform: none", "M1 1 3 1" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++) {
    g_autofree char *body =
        g_strdup_printf ("<path transform='scale(9)' style='%s' d='M1 1 3 1'/>", cases[i][0]);

    assert_same_as_path (body, cases[i][1]);
  }
}

static void
test_switch_and_font_lengths (void)
{
  assert_same_as_path ("<switch><circle systemLanguage='tlh' r='1'/><circle requiredExtensions='x' "
                       "r='2'/><path d='M0 0h1'/></switch>",
                       "M0 0h1");
  assert_same_as_path ("<g font-size='10'><line style='font-size: 50%' x2='2em'/></g>", "M0 0h10");
}

static void
test_pieces_make_an_outline (void)
{
  assert_same_as_path ("<line x2='40'/><path d='M0 0V30H40'/><line x1='40' x2='40' y2='30'/>",
                       "M0 0H40V30H0z");
}

static GBytes *
gzip_of (const char *text, int repeats)
{
  g_autoptr (GOutputStream) memory = g_memory_output_stream_new_resizable ();
  g_autoptr (GZlibCompressor) packer = g_zlib_compressor_new (G_ZLIB_COMPRESSOR_FORMAT_GZIP, 1);
  g_autoptr (GOutputStream) stream = g_converter_output_stream_new (memory, G_CONVERTER (packer));

  for (int i = 0; i < repeats; i++)
    g_assert_true (g_output_stream_write_all (stream, text, strlen (text), NULL, NULL, NULL));
  g_assert_true (g_output_stream_close (stream, NULL, NULL));
  return g_memory_output_stream_steal_as_bytes (G_MEMORY_OUTPUT_STREAM (memory));
}

static void
test_compressed (void)
{
  g_autofree char *mebibyte = g_strnfill (1 << 20, ' ');
  g_autoptr (GBytes) good = gzip_of ("<svg><circle r='5'/></svg>", 1);
  g_autoptr (GBytes) cut = g_bytes_new_from_bytes (good, 0, g_bytes_get_size (good) / 2);
  g_autoptr (GBytes) huge = gzip_of (mebibyte, 101);
  const BtFormat *format = bt_format_for_reading ("misnamed.svg", good);
  BtReadOptions options = { "a" };
  g_autoptr (BtDocument) document = bt_format_read (format, good, &options, NULL);
  g_autoptr (GError) error = NULL;

  g_assert_cmpint (bt_document_curve_count (document), ==, 1);
  g_assert_null (bt_format_read (format, cut, &options, NULL));
  g_assert_null (bt_format_read (format, huge, &options, &error));
  g_assert_error (error, BT_FORMAT_ERROR, BT_FORMAT_ERROR_TOO_LARGE);
}

int
main (int argc, char **argv)
{
  init_tests (&argc, &argv);
  add_test ("svg", path_grammar);
  add_test ("svg", arcs_are_exact);
  add_test ("svg", basic_shapes);
  add_test ("svg", transforms);
  add_test ("svg", page_gives_true_size);
  add_test ("svg", use);
  add_test ("svg", hidden_is_left_out);
  add_test ("svg", losses_are_told);
  add_test ("svg", entities_as_illustrator_writes_them);
  add_test ("svg", damage_is_refused);
  add_test ("svg", css_that_is_passed_over_is_noted);
  add_test ("svg", pixels_are_the_makers);
  add_test ("svg", cascade);
  add_test ("svg", css_transforms);
  add_test ("svg", switch_and_font_lengths);
  add_test ("svg", pieces_make_an_outline);
  add_test ("svg", compressed);
  return run_tests ();
}
