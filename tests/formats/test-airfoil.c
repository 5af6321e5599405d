/* Airfoil files in the layouts that are found in the wild, and as XFOIL wants them. */

#include "bt-check.h"

#include "edits/bt-transform.h"

/* Of NACA 0012 with a closed tail and a chord of 1. */
#define AREA 0.0817
#define STATIONS 20

typedef enum {
  UPPER = 1,
  LOWER = -1
} Side;

static BtVec
station (int index, Side side)
{
  double x = (1 - cos (G_PI * index / STATIONS)) / 2;

  return bt_vec (
      x, side * 0.6 * (0.2969 * sqrt (x) - x * (0.126 + x * (0.3516 - x * (0.2843 - x * 0.1036)))));
}

/* A line for each station from one to the other, where 0 is the nose. */
static void
append_side (GString *text, Side side, int from, int to, double shift)
{
  for (int step = 0; step <= ABS (to - from); step++) {
    BtVec point = station (from + (to > from ? step : -step), side);

    g_string_append_printf (text, "%.6f %.6f\n", point.x + shift, point.y);
  }
}

/* In a layout, U and L are the sides from the nose, u and l from the tail, and F is a flap. They
 * stand after a "$". */
static char *
file_of (const char *layout)
{
  GString *text = g_string_new (NULL);

  for (const char *at = layout; *at; at++) {
    if (*at != '$') {
      g_string_append_c (text, *at);
    } else if (*++at == 'F') {
      append_side (text, UPPER, STATIONS, 0, 1.1);
      append_side (text, LOWER, 1, STATIONS, 1.1);
    } else {
      int from = g_ascii_isupper (*at) ? 0 : STATIONS;

      append_side (text, g_ascii_toupper (*at) == 'U' ? UPPER : LOWER, from, STATIONS - from, 0);
    }
  }
  return g_string_free (text, FALSE);
}

static BtScene *
scene_of_text (const BtFormat *format, const char *text, GPtrArray *notes)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (BtDocument) document = read_text (format, text, notes, &error);

  g_assert_no_error (error);
  return bt_scene_new (document, BT_QUALITY_FULL, NULL, NULL);
}

static void
assert_sections (const BtScene *scene, int count)
{
  g_assert_cmpint (bt_scene_curve_count (scene), ==, count);
  for (int i = 0; i < count; i++) {
    g_assert_true (bt_scene_outline (scene, i)->curve->closed);
    assert_near (fabs (bt_scene_outline (scene, i)->measures->area), AREA, 2e-4);
  }
}

static void
test_layouts (void)
{
  static const struct {
    const char *layout;
    int sections;
  } cases[] = {
    { "Selig\n$u$L", 1 },
    { "$l$U", 1 },
    { "Lednicer\n21. 21.\n\n$U\n$L", 1 },
    { "Both from the tail\n$u$l", 1 },
    { "No counts\n$U$L", 1 },
    { "0012\n$u$L", 1 },
    { "Domain\n-2.0 3.0 -2.5 3.5\n$u$L", 1 },
    { "A title\nof 2 lines\n$u$L\nThickness 12 %\n1 2 3\n", 1 },
    { "Dots\n1.0 ......\n$u$L", 1 },
    { "Two\n$u$L999.0 999.0\n$F", 2 },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++) {
    g_autofree char *text = file_of (cases[i].layout);
    g_autoptr (BtScene) named = scene_of_text (&bt_airfoil_format, text, NULL);

    g_test_message ("%s", cases[i].layout);
    assert_sections (named, cases[i].sections);
  }
}

static void
test_under_any_extension (void)
{
  g_autofree char *text = file_of ("Lednicer\n21. 21.\n\n$U\n$L");
  g_autoptr (BtScene) scene = scene_of_text (&bt_table_format, text, NULL);

  assert_sections (scene, 1);
}

static void
test_sides_in_columns (void)
{
  g_autoptr (GString) text = g_string_new (NULL);
  g_autoptr (GPtrArray) notes = bt_notes_new ();

  for (int i = 0; i <= STATIONS; i++)
    g_string_append_printf (text, "%.6f %.6f %.6f\n", station (i, UPPER).x, station (i, UPPER).y,
                            station (i, LOWER).y);

  g_autoptr (BtScene) scene = scene_of_text (&bt_airfoil_format, text->str, notes);

  assert_sections (scene, 1);
  assert_contains ((const char *) notes->pdata[0], "upper and the lower");
}

static void
test_written_for_xfoil (void)
{
  g_autofree char *clockwise = file_of ("$l$U");
  g_autoptr (BtDocument) document = read_text (&bt_airfoil_format, clockwise, NULL, NULL);

  bt_document_scale (document, 200);

  g_autoptr (BtScene) scene = bt_scene_new (document, BT_QUALITY_FULL, NULL, NULL);
  g_autofree char *text = write_text (&bt_airfoil_format, scene, NULL);
  g_autoptr (BtScene) back = scene_of_text (&bt_airfoil_format, text, NULL);
  const BtCurve *curve = bt_scene_outline (back, 0)->curve;
  int count = bt_curve_node_count (curve);

  assert_sections (back, 1);
  assert_contains (text, "\n 1.00000000");
  g_assert_cmpint (count, ==, 160);
  g_assert_cmpfloat (bt_curve_node (curve, count / 4)->point.y, >, 0.05);
  for (int end = 0; end < count; end += count / 2)
    g_assert_cmpfloat (
        bt_distance (bt_curve_node (curve, end)->point, bt_curve_node (curve, end + 1)->point), <,
        0.001);
}

static void
test_no_airfoil_is_refused (void)
{
  g_autoptr (BtScene) scene = scene_of (curve_of ("conic open", "0 0, 50 10, 100 0"));
  BtWriteOptions options = bt_write_options_default (NULL);
  g_autoptr (GError) error = NULL;

  g_assert_null (bt_format_write (&bt_airfoil_format, scene, &options, &error));
  assert_contains (error->message, "An airfoil must be");
}

int
main (int argc, char **argv)
{
  init_tests (&argc, &argv);
  add_test ("airfoil", layouts);
  add_test ("airfoil", under_any_extension);
  add_test ("airfoil", sides_in_columns);
  add_test ("airfoil", written_for_xfoil);
  add_test ("airfoil", no_airfoil_is_refused);
  return run_tests ();
}
