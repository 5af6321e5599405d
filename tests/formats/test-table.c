/* Tables of points as people save them, and airfoils. */

#include "bt-check.h"

#define EXACT 1e-9

static BtDocument *
read_sound (const BtFormat *format, const char *text, GPtrArray *notes)
{
  g_autoptr (GError) error = NULL;
  BtDocument *document = read_text (format, text, notes, &error);

  g_assert_no_error (error);
  return document;
}

static void
assert_nodes (const BtDocument *document, int index, const char *nodes)
{
  g_autoptr (BtCurve) wanted = curve_of ("conic open", nodes);
  const BtCurve *curve = bt_document_curve (document, index);

  g_assert_cmpint (bt_curve_node_count (curve), ==, bt_curve_node_count (wanted));
  for (int i = 0; i < bt_curve_node_count (curve); i++) {
    assert_near (bt_distance (bt_curve_node (curve, i)->point, bt_curve_node (wanted, i)->point), 0,
                 EXACT);
    g_assert_cmpint (bt_curve_node (curve, i)->corner, ==, bt_curve_node (wanted, i)->corner);
  }
}

static void
test_dialects (void)
{
  static const char *const tables[] = {
    "1.5,-2\n1250.25,4\n7,0.5",
    "\xef\xbb\xbfx,y\r\n1.5,-2\r\n1250.25,4\r\n7,0.5\r\n\r\n",
    "x\ty\r1.5\t-2\r1250.25\t4\r7\t.5\r",
    "Ma\337e der Sohle\n\nX;Y\n1,5;-2\n1.250,25;4\n;\n7;0,5\n",
    "sep=;\nx;y\n1,5;−2\n1 250,25;4\n7;0,5\n",
    "Point,Y,X\n1,\"-2\",\"1.5\"\n2,\"4\",\"1,250.25\"\n3,\"0.5\",\"7\"\n",
    "\"1,5\",\"-2\"\n\"1250,25\",\"4\"\n\"7\",\"0,5\"\n",
    "# digitised 2 3\n  1.5E+00   -2.0E+00\n1.25025D3 4 # heel\n\n% toe\n7 5e-1\n",
    "x (cm),y [m]\n0.15,-0.002\n125.025,0.004\n0.7,0.0005\n",
    "x,y\ncm,mm\n0.15,-2\n125.025,4\n0.7,0.5\n",
    "x,y,angle\ncm,mm,deg\n0.15,-2,0\n125.025,4,0\n0.7,0.5,0\n",
    "1.5 mm;-2 mm\n125.025 cm;4 mm\n7 mm;0.5 mm\n",
    "A,1.5,-2\nB,1250.25,4\nC,7,0.5\n",
    "１.５,－２\n1250.25,4\n7,0.5\n",
    "x,y,z\n1.5,-2,\n1250.25,4,\n7,0.5,\n",
    "| x | y |\n|---|---|\n| 1.5 | -2 |\n| 1250.25 | 4 |\n| 7 | 0.5 |\n",
  };

  for (guint i = 0; i < G_N_ELEMENTS (tables); i++) {
    g_test_message ("Table %u", i);

    g_autoptr (BtDocument) document = read_sound (&bt_table_format, tables[i], NULL);

    g_assert_cmpint (bt_document_curve_count (document), ==, 1);
    assert_nodes (document, 0, "1.5 -2, 1250.25 4, 7 0.5");
  }
}

static void
test_wide_encodings (void)
{
  static const char *const encodings[] = { "UTF-16", "UTF-16LE", "UTF-16BE", "UTF-32" };

  for (guint i = 0; i < G_N_ELEMENTS (encodings); i++) {
    gsize size = 0;
    char *data = g_convert ("x\ty\tcurve\r\n1\t2\t足\r\n3\t4\r\n", -1, encodings[i], "UTF-8", NULL,
                            &size, NULL);
    g_autoptr (GBytes) bytes = g_bytes_new_take (data, size);
    g_autoptr (BtDocument) document =
        bt_table_format.read (bytes, &(BtReadOptions) { "Test" }, NULL);

    assert_nodes (document, 0, "1 2, 3 4");
    g_assert_cmpstr (bt_document_curve (document, 0)->name, ==, "足");
  }
}

static void
test_bad_rows_are_named (void)
{
  static const char *const cases[][2] = {
    { "1,2\n3,4\n5,six\n7,8\n", "Line 3: y must be a number, not “six”" },
    { "NaN,2\n3,4\n5,6\n", "Line 1: x must be a number" },
    { ",2\n3,4\n5,6\n", "Line 1: x is missing" },
    { "x,y\n#N/A,#N/A\n3,4\n5,6\n", "Line 2" },
    { "x,y\n1,2\nheel\n3,4\n", "Line 3: “heel” is not a point" },
    { "x,y\n1,2\n3,4,5\n", "Line 3 has more numbers" },
    { "x,y\n1,2\n1e999,4\n", "Line 3: x must be a number" },
    { "x,y,z\n1,2,3\n4,5,\n", "Line 3: z is missing" },
    { "x,y,u\n1,2,0\n3,4,2\n", "Line 3: u must be a number from 0 to 1" },
    { "x,y,weight\n1,2,1\n3,4,0\n", "Line 3: weight must be a number above 0" },
    { "1,5,2,5\n3,5,4,5\n", "Line 1: there are 4 columns" },
    { "x,y,x\n1,2,3\n4,5,6\n", "two columns are headed" },
    { "x,y\n", "no points" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++) {
    g_autoptr (GError) error = NULL;

    g_test_message ("Case %u", i);
    g_assert_null (read_text (&bt_table_format, cases[i][0], NULL, &error));
    assert_contains (error->message, cases[i][1]);
  }
}

static void
test_guesses_are_told (void)
{
  static const char *const cases[][2] = {
    { "x,y,depth\n1,2,3\n4,5,6\n", "“depth” is not used" },
    { "1,5,6\n2,7,8\n3,9,1\n", "row numbers" },
    { "1,234\t2\n3\t4\n", "decimal comma" },
    { "x,y\n1,2\n3,4\nMeasured on Monday\n", "From line 4" },
    { "x,y,curve\n1,2,S\xf6hle\n3,4,\n", "windows-1252" },
    { "1,\n3,4\n5,6\n", "Line 1 was taken for a title" },
    { "one,2\n3,4\n5,6\n", "Line 1 was taken for a title" },
    { "x,y\none,two\n3,4\n5,6\n", "Line 2 was taken for a title" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++) {
    g_autoptr (GPtrArray) notes = bt_notes_new ();
    g_autoptr (BtDocument) document = read_sound (&bt_table_format, cases[i][0], notes);

    g_test_message ("Case %u", i);
    g_assert_cmpint (notes->len, ==, 1);
    assert_contains ((const char *) notes->pdata[0], cases[i][1]);
  }
}

static void
test_repeated_first_point_closes (void)
{
  g_autoptr (BtDocument) document =
      read_sound (&bt_table_format, "curve,x,y\na,0,0\na,9,0\na,4,5\na,0,0\nb,1,1\nb,2,3\n", NULL);

  assert_nodes (document, 0, "0 0, 9 0, 4 5");
  assert_nodes (document, 1, "1 1, 2 3");
  g_assert_true (bt_document_curve (document, 0)->closed);
  g_assert_false (bt_document_curve (document, 1)->closed);
}

static void
test_user_may_close_or_open (void)
{
  static const char text[] =
      "curve,x (cm),y (mm)\na,0,0\na,9,0\na,4,5\na,0,0\nb,1,1\nb,2,3\nb,0,4\n";
  g_autoptr (GBytes) bytes = g_bytes_new_static (text, strlen (text));
  BtReadOptions closing = { .name = "", .unit = BT_UNIT_MM, .table.ends = BT_ENDS_CLOSED };
  BtReadOptions opening = { .name = "", .unit = BT_UNIT_MM, .table.ends = BT_ENDS_OPEN };
  g_autoptr (BtDocument) closed = bt_format_read (&bt_table_format, bytes, &closing, NULL);
  g_autoptr (BtDocument) opened = bt_format_read (&bt_table_format, bytes, &opening, NULL);

  assert_nodes (closed, 0, "0 0, 90 0, 40 5");
  assert_nodes (opened, 0, "0 0, 90 0, 40 5, 0 0");
  assert_nodes (closed, 1, "10 1, 20 3, 0 4");
  for (int i = 0; i < 2; i++) {
    g_assert_true (bt_document_curve (closed, i)->closed);
    g_assert_false (bt_document_curve (opened, i)->closed);
  }
}

static void
test_columns_choose_the_algorithm (void)
{
  g_autoptr (BtDocument) weighted = read_sound (&bt_table_format, "W,x,y\n1,0,0\n2,1,1\n", NULL);
  g_autoptr (BtDocument) timed = read_sound (&bt_table_format, "x,y,u\n0,0,0\n1,1,0.4\n", NULL);
  g_autoptr (BtDocument) high = read_sound (&bt_table_format, "0 0 0\n5 5 3\n9 0 6\n", NULL);

  g_assert_true (bt_document_curve (weighted, 0)->algorithm == &bt_bspline_algorithm);
  g_assert_cmpfloat (bt_curve_node (bt_document_curve (weighted, 0), 1)->weight, ==, 2);
  g_assert_true (bt_document_curve (timed, 0)->algorithm == &bt_fit_algorithm);
  g_assert_cmpfloat (bt_curve_node (bt_document_curve (timed, 0), 1)->u, ==, 0.4);
  g_assert_true (bt_document_curve (high, 0)->algorithm->uses & BT_USES_HEIGHT);
  assert_nodes (high, 0, "0 0 0, 5 5 3, 9 0 6");
}

static void
test_users_choice_wins (void)
{
  const char text[] = "1,2,3,4\n5,6,7,8\n";
  g_autoptr (GBytes) bytes = g_bytes_new_static (text, strlen (text));
  BtReadOptions options = {
    "Test",
    .table = { true, { [1] = BT_COLUMN_Y, [3] = BT_COLUMN_X }, BT_UNIT_CM, &bt_conic_algorithm }
  };
  g_autoptr (BtDocument) document = bt_table_format.read (bytes, &options, NULL);

  assert_nodes (document, 0, "40 20, 80 60");
}

static void
test_headings_keep_their_units (void)
{
  const char text[] = "x (cm),y (mm)\n1,2\n3,4\n";
  g_autoptr (GBytes) bytes = g_bytes_new_static (text, strlen (text));
  BtReadOptions options = {
    "Test", .table = { true, { BT_COLUMN_X, BT_COLUMN_Y }, BT_UNIT_CM, &bt_bspline_algorithm }
  };
  g_autoptr (BtDocument) kept = bt_table_format.read (bytes, &options, NULL);

  options.table.unit_overrides = true;

  g_autoptr (BtDocument) overridden = bt_table_format.read (bytes, &options, NULL);

  assert_nodes (kept, 0, "10 2, 30 4");
  assert_nodes (overridden, 0, "10 20, 30 40");
}

static void
test_selig_and_lednicer (void)
{
  static const char *const files[] = {
    "TEST 12\n1 0\n0.6 0.05\n0.2 0.06\n0 0\n0.2 -0.03\n0.6 -0.02\n1 0\n",
    "TEST 12\n 4. 4.\n\n0 0\n0.2 0.06\n0.6 0.05\n1 0\n\n0 0\n0.2 -0.03\n0.6 -0.02\n1 0\n",
    "Wrong counts\n5 3\n0 0\n0.2 0.06\n0.6 0.05\n1 0\n0.0 0.0\n0.2 -0.03\n0.6 -0.02\n1 0\n",
    "NACA 0012 12 %\n1 0\n0.6 0.05\n0.2 0.06\n0 0\n0.2 -0.03\n0.6 -0.02\n1 0\n",
  };

  for (guint i = 0; i < G_N_ELEMENTS (files); i++) {
    g_autoptr (BtDocument) document = read_sound (&bt_airfoil_format, files[i], NULL);

    assert_nodes (document, 0, "1 0!, 0.6 0.05, 0.2 0.06, 0 0, 0.2 -0.03, 0.6 -0.02");
    g_assert_true (bt_document_curve (document, 0)->closed);
  }
}

static void
test_blunt_tail_is_an_edge (void)
{
  g_autoptr (BtDocument) document =
      read_sound (&bt_airfoil_format, "Blunt\n1 0.01\n0.3 0.06\n0 0\n0.3 -0.03\n1 -0.01\n", NULL);

  assert_nodes (document, 0, "1 0.01!, 0.3 0.06, 0 0, 0.3 -0.03, 1 -0.01!");
  g_assert_true (bt_document_curve (document, 0)->closed);
}

static void
test_columns_past_the_limit_are_told_of (void)
{
  g_autoptr (GString) text = g_string_new ("x;y");
  g_autoptr (GPtrArray) notes = bt_notes_new ();

  for (int i = 0; i < BT_MAX_COLUMNS; i++)
    g_string_append (text, ";other");
  g_string_append (text, "\n1;2");
  for (int i = 0; i < BT_MAX_COLUMNS; i++)
    g_string_append (text, ";3");

  g_autoptr (BtDocument) document = read_text (&bt_table_format, text->str, notes, NULL);

  g_assert_nonnull (document);
  assert_contains ((const char *) notes->pdata[notes->len - 1], "first 32 columns");
}

static void
test_row_of_sums_is_no_point (void)
{
  g_autoptr (GPtrArray) notes = bt_notes_new ();
  g_autoptr (BtDocument) document =
      read_sound (&bt_table_format, "name,x,y\nA,1,2\nB,3,5\nC,6,1\nTotal:,10,8\n", notes);

  assert_nodes (document, 0, "1 2, 3 5, 6 1");
  assert_contains (notes->pdata[notes->len - 1], "From line 5 on");
}

static void
test_own_export_comes_back_without_notes (void)
{
  g_autoptr (BtScene) scene = scene_of (curve_of ("conic closed", "0 0, 40 0, 30 25"));
  BtWriteOptions options = bt_write_options_default (NULL);
  g_autofree char *text = write_text (&bt_table_format, scene, &options);
  g_autoptr (GPtrArray) notes = bt_notes_new ();
  g_autoptr (BtDocument) document = read_sound (&bt_table_format, text, notes);

  g_assert_true (bt_document_curve (document, 0)->closed);
  g_assert_cmpint (notes->len, ==, 0);
}

static void
test_code_pages (void)
{
  static const char *const cases[][2] = {
    { "WINDOWS-1251", "Подошва правого сапога" },
    { "SHIFT_JIS", "左の靴の底の形と、その大きさ" },
    { "WINDOWS-1252", "Größe" },
    { "WINDOWS-1252", "Æble" },
    { "WINDOWS-1252", "Jabutí" },
    { "WINDOWS-1252", "Piñón – Ø 5" },
    { "UTF-8", "die für den und der ein" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++) {
    g_autofree char *text =
        g_strdup_printf ("curve;x;y\r\n%s;0;0\r\n%s;40;10\r\n", cases[i][1], cases[i][1]);
    gsize size = 0;
    char *data = g_convert (text, -1, cases[i][0], "UTF-8", NULL, &size, NULL);
    g_autoptr (GBytes) bytes = g_bytes_new_take (data, size);
    g_autoptr (BtDocument) document =
        bt_table_format.read (bytes, &(BtReadOptions) { "Test" }, NULL);

    g_assert_cmpstr (bt_document_curve (document, 0)->name, ==, cases[i][1]);
  }
}

static void
test_four_extremes_give_an_ellipse (void)
{
  g_autoptr (BtDocument) document =
      read_sound (&bt_table_format, "60,0\n0,25\n-60,0\n0,-25\n60,0\n", NULL);
  g_autoptr (BtOutline) outline = solve (bt_curve_copy (bt_document_curve (document, 0)));

  assert_near (outline->measures->area, 1500 * G_PI, 1e-6);
}

static void
test_doubts_keep_what_was_meant (void)
{
  static const char *const cases[][2] = {
    { "0;0\n500;800\n1.500;1.200\n", "0 0, 500 800, 1500 1200" },
    { "0,0\n1,30\n2,0\n3,30\n4,0\n5,30\n6,0\n7,30\n8,0\n",
      "0 0, 1 30, 2 0, 3 30, 4 0, 5 30, 6 0, 7 30, 8 0" },
    { "\"0 0\"\n\"10 5\"\n\"20 7\"\n", "0 0, 10 5, 20 7" },
    { "0 0,\n10 5,\n20 7,\n", "0 0, 10 5, 20 7" },
    { "curve,x,y\na,0,0\na,10,5\na,20,7\nTotal,30,12\n", "0 0, 10 5, 20 7" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++) {
    g_autoptr (BtDocument) document = read_sound (&bt_table_format, cases[i][0], NULL);

    g_assert_cmpint (bt_document_curve_count (document), ==, 1);
    assert_nodes (document, 0, cases[i][1]);
  }
}

int
main (int argc, char **argv)
{
  init_tests (&argc, &argv);
  add_test ("table", dialects);
  add_test ("table", wide_encodings);
  add_test ("table", bad_rows_are_named);
  add_test ("table", guesses_are_told);
  add_test ("table", repeated_first_point_closes);
  add_test ("table", user_may_close_or_open);
  add_test ("table", columns_choose_the_algorithm);
  add_test ("table", users_choice_wins);
  add_test ("table", headings_keep_their_units);
  add_test ("table", selig_and_lednicer);
  add_test ("table", blunt_tail_is_an_edge);
  add_test ("table", columns_past_the_limit_are_told_of);
  add_test ("table", row_of_sums_is_no_point);
  add_test ("table", own_export_comes_back_without_notes);
  add_test ("table", code_pages);
  add_test ("table", four_extremes_give_an_ellipse);
  add_test ("table", doubts_keep_what_was_meant);
  return run_tests ();
}
