/* Tables that hold more, or other, than one curve in its order. */

#include "bt-check.h"
#include "bt-plates.h"

static void
test_several_curves (void)
{
  static const char *const tables[] = {
    "x1,y1,x2,y2\n0,0,0,5\n10,2,10,8\n20,0,20,5\n",
    "x,y,x,y,remark\n0,0,0,5,a\n10,2,10,8,b\n20,0,20,5,c\n",
    "Upper,Lower,x\n0,5,0\n2,8,10\n0,5,20\n",
    "x,Upper,Lower\n0,0,5\n10,2,8\n20,0,5\n",
    "x,y\n0,0\n10,2\n20,0\nx,y\n0,5\n10,8\n20,5\n",
    "x;y\r\n0;0\r\n10;2\r\n20;0\r\n\r\nSecond\r\n0;5\r\n10;8\r\n20;5\r\n",
  };

  for (guint i = 0; i < G_N_ELEMENTS (tables); i++) {
    g_autoptr (BtDocument) document = read_text (&bt_table_format, tables[i], NULL, NULL);

    g_test_message ("%s", tables[i]);
    g_assert_cmpint (bt_document_curve_count (document), ==, 2);
    g_assert_cmpint (bt_document_node_count (document), ==, 6);
    assert_point (bt_curve_node (bt_document_curve (document, 1), 1)->point, 10, 8, 0);
  }
}

static void
test_totals_are_no_point (void)
{
  static const char *const totals[] = { "100,19\n", "Total,19\n" };

  for (guint i = 0; i < G_N_ELEMENTS (totals); i++) {
    g_autofree char *text = g_strconcat ("x,y\n0,1\n10,4\n20,6\n30,5\n40,3\n", totals[i], NULL);
    g_autoptr (GPtrArray) notes = bt_notes_new ();
    g_autoptr (BtDocument) document = read_text (&bt_table_format, text, notes, NULL);

    g_assert_cmpint (bt_document_node_count (document), ==, 5);
    g_assert_cmpint (notes->len, ==, 1);
  }
}

static void
test_an_outline_sorted_by_x (void)
{
  g_autoptr (GString) text = g_string_new (NULL);

  for (int i = 0; i < 24; i++)
    g_string_append_printf (text, "%.4f,%.4f\n", -30 * cos (G_PI * (i + 0.5) / 24),
                            (i % 2 == 0 ? 30 : -30) * sin (G_PI * (i + 0.5) / 24));

  g_autoptr (GBytes) bytes = g_bytes_new (text->str, text->len);
  BtGuesses guesses = { 0 };
  g_autoptr (BtDocument) mended =
      bt_format_read (&bt_table_format, bytes, &(BtReadOptions) { "a", .guesses = &guesses }, NULL);
  g_autoptr (BtDocument) literal =
      bt_format_read (&bt_table_format, bytes, &(BtReadOptions) { "a", .literal = true }, NULL);

  g_assert_cmpint (guesses.made, ==, BT_GUESSED_REPAIR);
  g_assert_cmpfloat (polygon_length (bt_document_curve (mended, 0)), <, 60 * G_PI);
  g_assert_cmpfloat (polygon_length (bt_document_curve (literal, 0)), >, 800);
}

static void
test_own_table_of_namesakes (void)
{
  BtCurve *curves[] = { circle_at (0, 0, 10), circle_at (50, 0, 5) };

  bt_curve_set_name (curves[0], "Cut");
  bt_curve_set_name (curves[1], "Cut");

  g_autoptr (BtScene) scene = scene_of_curves (curves[0], curves[1], NULL);
  g_autofree char *text = write_text (&bt_table_format, scene, NULL);
  g_autoptr (GPtrArray) notes = bt_notes_new ();
  g_autoptr (BtDocument) back = read_text (&bt_table_format, text, notes, NULL);

  g_assert_cmpint (notes->len, ==, 0);
  g_assert_cmpint (bt_document_curve_count (back), ==, 2);
  g_assert_true (bt_document_curve (back, 0)->closed && bt_document_curve (back, 1)->closed);
}

static void
test_strict_fit_of_five_points (void)
{
  g_autoptr (BtOutline) outline = solve (
      curve_of ("rational-fit open strict=true tolerance=0.01", "0 0, 10 30, 20 -5, 30 25, 60 0"));

  assert_through_nodes (outline, 0.01);
}

int
main (int argc, char **argv)
{
  init_tests (&argc, &argv);
  add_test ("series", several_curves);
  add_test ("series", totals_are_no_point);
  add_test ("series", an_outline_sorted_by_x);
  add_test ("series", own_table_of_namesakes);
  add_test ("series", strict_fit_of_five_points);
  return run_tests ();
}
