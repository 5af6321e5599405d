/* What is too large, or would grow without bound, is refused; and nothing outside is opened. */

#include "bt-check.h"
#include "files/bt-file.h"

#include <unistd.h>

#define BLOCKS "0\nSECTION\n2\nBLOCKS\n"
#define ENTITIES "0\nSECTION\n2\nENTITIES\n"
#define END_SECTION "0\nENDSEC\n"
#define LEVELS 9
#define COPIES 10

static void
append_copies (GString *text, const char *part, int count)
{
  for (int i = 0; i < count; i++)
    g_string_append (text, part);
}

static char *
repeated (const char *head, const char *part, int count, const char *tail)
{
  GString *text = g_string_new (head);

  append_copies (text, part, count);
  return g_string_free (g_string_append (text, tail), FALSE);
}

/* Takes over the text. */
static void
assert_refused (const BtFormat *format, char *text, const char *cause)
{
  g_autoptr (GError) error = NULL;

  g_assert_null (read_text (format, text, NULL, &error));
  assert_contains (error->message, cause);
  g_free (text);
}

static void
test_file_size (void)
{
  g_autofree char *path = scratch_path ("large.csv");
  g_autoptr (GFile) file = g_file_new_for_path (path);
  g_autoptr (GError) error = NULL;

  g_file_set_contents (path, "", 0, NULL);
  g_assert_no_errno (truncate (path, BT_MAX_FILE_SIZE + 1));
  g_assert_null (bt_file_load (file, &error));
  g_assert_error (error, BT_FORMAT_ERROR, BT_FORMAT_ERROR_TOO_LARGE);
}

static void
test_nodes (void)
{
  const int pairs = BT_MAX_NODES / 2 + 1;

  assert_refused (&bt_table_format, repeated ("", "1,2\n3,4\n", pairs, ""), "million nodes");
  assert_refused (&bt_svg_format, repeated ("<svg><path d='M0 0", "h1v1", pairs, "'/></svg>"),
                  "million nodes");
  assert_refused (&bt_dxf_format,
                  repeated (ENTITIES "0\nLWPOLYLINE\n", "10\n1\n10\n2\n", pairs, END_SECTION),
                  "million nodes");
  assert_refused (&bt_dxf_format,
                  repeated (ENTITIES "0\nSPLINE\n", "11\n1\n11\n2\n", pairs / 3 + 1, END_SECTION),
                  "million nodes");
}

/* Nodes are read in batches, which must not show. */
static void
test_long_project (void)
{
  const char head[] = "{\"format\": \"batten\", \"version\": 1, \"other\": [{\"nodes\": [7]}], "
                      "\"curves\": [{\"nodes\": []}, {\"nodes\": [";
  const char node[] = "{\"x\": -0, \"y\": 2, \"z\": 3},";
  g_autofree char *text = repeated (head, node, 5000, "{\"x\": 4, \"y\": 5}], \"more\": [[8]]}]}");
  g_autoptr (BtDocument) document = read_text (&bt_project_format, text, NULL, NULL);
  const BtCurve *curve = bt_document_curve (document, 1);

  g_assert_cmpint (bt_document_node_count (document), ==, 5001);
  g_assert_true (signbit (bt_curve_node (curve, 4999)->point.x));
  assert_point (bt_curve_node (curve, 5000)->point, 4, 5, 0);
  assert_contains (document->unknown, "[7]");
  assert_contains (curve->unknown.curve, "[[8]]");
  assert_refused (&bt_project_format, repeated (head, node, 5000, "{}]}]}"), "nodes[5000]");
  assert_refused (&bt_project_format,
                  repeated (head, node, BT_MAX_NODES, "{\"x\": 4, \"y\": 5}]}]}"), "million nodes");
}

static void
test_curves (void)
{
  assert_refused (&bt_table_format,
                  repeated ("x,y,curve\n", "1,2,a\n3,4,b\n", BT_MAX_CURVES / 2 + 1, ""),
                  "curves, which is the limit");
}

static void
test_svg_markup (void)
{
  g_autofree char *opening = repeated ("<svg>", "<g>", 300, "");

  assert_refused (&bt_svg_format, repeated (opening, "</g>", 300, "</svg>"), "nested");
  assert_refused (&bt_svg_format, repeated ("<svg>", "<g/>", 2500000, "</svg>"), "too many");
  assert_refused (&bt_svg_format, repeated ("<svg", " a = ''", 1001, "/>"), "too many");
}

static char *
nested_entities (const char *innermost, const char *body)
{
  GString *text = g_string_new (NULL);

  g_string_printf (text, "<!DOCTYPE svg [<!ENTITY e0 '%s'>", innermost);
  for (int level = 0; level < LEVELS; level++) {
    g_autofree char *reference = g_strdup_printf ("&e%d;", level);

    g_string_append_printf (text, "<!ENTITY e%d '", level + 1);
    append_copies (text, reference, COPIES);
    g_string_append (text, "'>");
  }
  g_string_append_printf (text, "]><svg>%s</svg>", body);
  return g_string_free (text, FALSE);
}

static void
test_entities (void)
{
  assert_refused (&bt_svg_format, nested_entities ("h1", "<path d='M0 0&e9;'/>"), "expand too far");
  assert_refused (&bt_svg_format, nested_entities ("<g/>", "&e9;"), "expand too far");
}

static void
test_long_image_beside_an_entity (void)
{
  g_autofree char *text = repeated ("<!DOCTYPE svg [<!ENTITY ns 'http://www.w3.org/2000/svg'>]>"
                                    "<svg xmlns='&ns;'><circle r='1'/><image href='data:,",
                                    "0123456789", 1100000, "'/></svg>");
  g_autoptr (GError) error = NULL;
  g_autoptr (BtDocument) document = read_text (&bt_svg_format, text, NULL, &error);

  g_assert_no_error (error);
  g_assert_cmpint (bt_document_curve_count (document), ==, 1);
}

static void
test_use (void)
{
  GString *text = g_string_new ("<svg><defs><g id='u0'/>");

  for (int level = 0; level < LEVELS; level++) {
    g_autofree char *use = g_strdup_printf ("<use href='#u%d'/>", level);

    g_string_append_printf (text, "<g id='u%d'>", level + 1);
    append_copies (text, use, COPIES);
    g_string_append (text, "</g>");
  }
  g_string_append (text, "</defs><use href='#u9'/></svg>");
  assert_refused (&bt_svg_format, g_string_free (text, FALSE), "expand too far");
}

static char *
block_inserted (const char *body, int side)
{
  return g_strdup_printf (BLOCKS "0\nBLOCK\n2\nb\n%s0\nENDBLK\n" END_SECTION ENTITIES
                                 "0\nINSERT\n2\nb\n70\n%d\n71\n%d\n" END_SECTION,
                          body, side, side);
}

static void
test_blocks (void)
{
  g_autofree char *long_text = repeated ("0\nTEXT\n1\n", "0123456789", 10000, "\n");
  g_autofree char *still_spline = repeated ("0\nSPLINE\n", "10\n1\n", 2000, "");

  assert_refused (&bt_dxf_format, block_inserted ("0\nINSERT\n2\nb\n", 1), "contain themselves");
  assert_refused (&bt_dxf_format, block_inserted ("", 30000), "expand too far");
  assert_refused (&bt_dxf_format, block_inserted (long_text, 1000), "expand too far");
  assert_refused (&bt_dxf_format, block_inserted (still_spline, 1000), "million nodes");
}

static void
test_reading_can_be_cancelled (void)
{
  const BtFormat *const formats[] = { &bt_table_format, &bt_svg_format, &bt_dxf_format };
  char *texts[] = { repeated ("", "1,2\n3,4\n", 5000, ""),
                    repeated ("<svg>", "<g/>", 5000, "</svg>"),
                    repeated (ENTITIES, "0\nCIRCLE\n40\n1\n", 5000, END_SECTION) };
  BtReadOptions options = { "Test", .progress = &(BtProgress) { .cancelled = true } };

  for (guint i = 0; i < G_N_ELEMENTS (formats); i++) {
    g_autoptr (GBytes) bytes = g_bytes_new_take (texts[i], strlen (texts[i]));
    g_autoptr (GError) error = NULL;

    g_assert_null (formats[i]->read (bytes, &options, &error));
    g_assert_error (error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
  }
}

/* Each reference would add a circle, or hide the one that is there, if it were followed. */
static void
test_named_files_stay_shut (void)
{
  static const char *const files[][2] = {
    { "part.svg", "<circle id='c' r='5'/>" },
    { "part.dtd", "<!ENTITY inner \"<circle r='6'/>\">" },
    { "part.css", "circle { display: none }" },
  };
  g_autofree char *stem = scratch_path ("part");
  g_autoptr (GString) text = g_string_new (
      "<?xml-stylesheet href='PART.css'?><!DOCTYPE svg SYSTEM 'PART.dtd' ["
      "<!ENTITY outer SYSTEM 'PART.svg'><!ENTITY % more SYSTEM 'PART.dtd'>%more;]>"
      "<svg xmlns:xi='http://www.w3.org/2001/XInclude'><style>@import 'PART.css';</style>"
      "<circle r='1'/>&outer;&inner;<use href='PART.svg#c'/><image href='PART.svg'/>"
      "<xi:include href='PART.svg'/></svg>");
  g_autoptr (GError) error = NULL;

  for (guint i = 0; i < G_N_ELEMENTS (files); i++) {
    g_autofree char *path = scratch_path (files[i][0]);

    g_assert_true (g_file_set_contents (path, files[i][1], -1, NULL));
  }
  g_string_replace (text, "PART", stem, 0);

  g_autoptr (BtDocument) document = read_text (&bt_svg_format, text->str, NULL, &error);

  g_assert_no_error (error);
  g_assert_cmpint (bt_document_curve_count (document), ==, 1);
}

int
main (int argc, char **argv)
{
  init_tests (&argc, &argv);
  add_test ("limits", file_size);
  add_test ("limits", nodes);
  add_test ("limits", long_project);
  add_test ("limits", curves);
  add_test ("limits", svg_markup);
  add_test ("limits", entities);
  add_test ("limits", long_image_beside_an_entity);
  add_test ("limits", use);
  add_test ("limits", blocks);
  add_test ("limits", reading_can_be_cancelled);
  add_test ("limits", named_files_stay_shut);
  return run_tests ();
}
