/* Save As and Export write the file that the user meant, through GTK's own file chooser. */

#include "bt-census.h"
#include "bt-desk.h"

#define OLD "the old drawing"

static bool
holds (const char *name, const char *text)
{
  g_autofree char *path = scratch_path (name);
  g_autofree char *content = NULL;

  return g_file_get_contents (path, &content, NULL, NULL) && strstr (content, text);
}

static bool
exists (const char *name)
{
  return holds (name, "");
}

/* Presses Enter, and waits for the chooser to go. */
static void
accept_name (BtWindow *window, GtkWindow *chooser)
{
  g_autoptr (GtkWindow) kept = g_object_ref (chooser);

  desk_keys (window, "Return");
  wait_until (!gtk_widget_get_mapped (GTK_WIDGET (kept)));
}

static void
choose_path (BtWindow *window, const char *path)
{
  GtkWindow *chooser = desk_dialog (window);

  g_assert_true (GTK_IS_FILE_CHOOSER (chooser));
  gtk_editable_set_text (GTK_EDITABLE (gtk_window_get_focus (chooser)), path);
  desk_settle (GTK_WIDGET (chooser));
  accept_name (window, chooser);
}

static void
choose (BtWindow *window, const char *name)
{
  g_autofree char *path = scratch_path (name);

  choose_path (window, path);
}

static void
export_as (BtWindow *window, const char *format, const char *name)
{
  g_settings_set_string (bt_window_workspace (window)->settings, "export-format", format);
  desk_focus (window);
  desk_keys (window, "ctrl+e");
  desk_answer (window, "Export…");
  choose (window, name);
}

static void
save_as (BtWindow *window, const char *name)
{
  desk_focus (window);
  desk_keys (window, "ctrl+shift+s");
  choose (window, name);
}

static void
test_the_completed_name_is_asked_about (void)
{
  BtWindow *window = desk_open_example ("sole");

  g_object_unref (scratch_file ("part.svg", OLD));
  export_as (window, "svg", "part");
  g_assert_nonnull (desk_find (desk_dialog (window), "A file named “part.svg”"));
  desk_answer (window, "Cancel");
  g_assert_true (holds ("part.svg", OLD));

  export_as (window, "svg", "part");
  desk_dialog (window);
  desk_keys (window, "alt+r");
  wait_until (desk_find (window, "Exported “part.svg”"));
  g_assert_true (holds ("part.svg", "<svg"));
  g_assert_false (exists ("part"));
  desk_close (window);
}

static void
test_a_project_gets_its_whole_ending (void)
{
  BtWindow *window = desk_open ("first.batten.json", EMPTY_PROJECT);

  desk_keys (window, "ctrl+shift+s");

  GtkWindow *chooser = desk_dialog (window);

  desk_type (window, "letter");
  accept_name (window, chooser);
  wait_until (exists ("letter.batten.json"));
  save_as (window, "hull 1.5m");
  wait_until (g_str_equal (gtk_window_get_title (GTK_WINDOW (window)), "hull 1.5m"));
  g_assert_true (exists ("hull 1.5m.batten.json"));
  save_as (window, "plain.json");
  wait_until (exists ("plain.json"));
  desk_close (window);
}

static void
test_another_formats_ending_is_asked_about (void)
{
  BtWindow *window = desk_open_example ("sole");

  save_as (window, "x.svg");
  desk_answer (window, "Use “.batten.json”");
  wait_until (exists ("x.batten.json"));
  g_assert_false (exists ("x.svg"));

  export_as (window, "pdf", "x.SVG");
  desk_answer (window, "Export as SVG Drawing");
  wait_until (holds ("x.SVG", "<svg"));

  export_as (window, "pdf", "x.dat");
  desk_answer (window, "Use “.pdf”");
  wait_until (holds ("x.pdf", "%PDF"));

  export_as (window, "csv", "x.svgz");
  desk_answer (window, "Keep the Name");
  wait_until (holds ("x.svgz", ","));
  desk_close (window);
}

static void
test_no_export_replaces_the_project (void)
{
  g_autoptr (BtScene) scene = scene_of (circle_of (5, 10));
  g_autofree char *project = project_text (scene->document);
  BtWindow *window = desk_open ("odd.svg", project);

  export_as (window, "svg", "odd");
  g_assert_nonnull (desk_find (desk_dialog (window), "Cannot Export Over the Project"));
  desk_answer (window, "Choose Again…");
  choose (window, "even");
  wait_until (holds ("even.svg", "<svg"));
  g_assert_true (holds ("odd.svg", project));
  desk_close (window);
}

static void
test_a_portal_is_asked_for_the_full_name (void)
{
  g_autofree char *grant = g_build_filename (g_get_user_runtime_dir (), "doc", "1f", NULL);
  g_autofree char *bare = g_build_filename (grant, "leaf", NULL);
  g_autofree char *full = g_build_filename (grant, "leaf.batten.json", NULL);
  BtWindow *window = desk_open_example ("sole");

  g_assert_no_errno (g_mkdir_with_parents (grant, 0700));
  desk_keys (window, "ctrl+s");
  choose_path (window, bare);
  desk_answer (window, "Choose Again…");
  g_assert_cmpstr (
      gtk_editable_get_text (GTK_EDITABLE (gtk_window_get_focus (desk_dialog (window)))), ==,
      "leaf.batten.json");
  g_assert_false (g_file_test (full, G_FILE_TEST_EXISTS));
  choose_path (window, full);
  wait_until (g_file_test (full, G_FILE_TEST_EXISTS));
  g_assert_false (g_file_test (bare, G_FILE_TEST_EXISTS));
  desk_close (window);
}

/* The sanitizer is told to ignore every object here, so all depends on the census. */
static void
test_the_census_sees_leaks (void)
{
  g_autoptr (GFile) file = g_file_new_for_path ("/leaked");
  g_autoptr (GTask) task = g_task_new (NULL, NULL, NULL, NULL);
  g_autoptr (GtkWidget) label = g_object_ref_sink (gtk_label_new (NULL));
  g_autoptr (BtEditor) editor = bt_editor_new ();
  g_autofree char *survivors = census_survivors ();

  assert_contains (survivors, "GLocalFile");
  assert_contains (survivors, "GTask");
  assert_contains (survivors, "GtkLabel");
  assert_contains (survivors, "BtEditor");
  g_task_return_boolean (task, TRUE);
}

static int
exported_curve_count (const char *name)
{
  g_autofree char *path = scratch_path (name);
  g_autofree char *text = NULL;

  if (!g_file_get_contents (path, &text, NULL, NULL) || strstr (text, "SPLINE"))
    return -1;

  g_autoptr (BtDocument) document = read_text (&bt_dxf_format, text, NULL, NULL);

  return document ? bt_document_curve_count (document) : -1;
}

static void
test_the_selection_is_exported_again (void)
{
  BtWindow *window = desk_open (
      "two.svg", "<svg width='9cm' height='9cm'><circle r='50'/><circle cx='200' r='50'/></svg>");
  GSettings *settings = bt_window_workspace (window)->settings;
  g_autofree char *path = scratch_path ("one.dxf");

  g_settings_set_string (settings, "export-format", "dxf");
  g_settings_set_string (settings, "export-dxf", "r12");
  bt_editor_select_curve (editor_of (window), 1);
  desk_keys (window, "ctrl+shift+e");
  g_assert_nonnull (desk_find (desk_dialog (window), "Laser cutters"));
  desk_click_widget (window, desk_find (desk_dialog (window), "Selection Only"));
  desk_answer (window, "Export…");
  choose (window, "one");
  wait_until (exported_curve_count ("one.dxf") == 1 && desk_find (window, "Exported"));
  g_assert_cmpint (remove (path), ==, 0);
  desk_focus (window);
  desk_keys (window, "ctrl+a ctrl+shift+e");
  wait_until (exported_curve_count ("one.dxf") == 1);
  desk_close (window);
}

int
main (int argc, char **argv)
{
  desk_init (&argc, &argv);
  add_desk_test ("chooser", the_completed_name_is_asked_about);
  add_desk_test ("chooser", a_project_gets_its_whole_ending);
  add_desk_test ("chooser", another_formats_ending_is_asked_about);
  add_desk_test ("chooser", no_export_replaces_the_project);
  add_desk_test ("chooser", a_portal_is_asked_for_the_full_name);
  add_desk_test ("chooser", the_census_sees_leaks);
  add_desk_test ("chooser", the_selection_is_exported_again);
  return desk_run ();
}
