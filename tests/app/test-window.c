/* The real window, by mouse and keyboard. */

#include "bt-desk.h"
#include "bt-monkey.h"
#include "files/bt-file.h"

#define EMPTY_PROJECT "{\"format\": \"batten\", \"version\": 1, \"curves\": []}"

static const BtVec pentagon[] = {
  { 300, 380 }, { 380, 230 }, { 560, 250 }, { 660, 410 }, { 460, 500 }
};

static int
node_count (BtWindow *window)
{
  return bt_document_node_count (bt_editor_document (window->editor));
}

static BtVec
node_pixel (BtWindow *window, int node)
{
  return bt_view_to_screen (bt_editor_view (window->editor),
                            bt_curve_node (bt_editor_curve (window->editor), node)->point);
}

static BtWindow *
window_with_pentagon (const char *name)
{
  BtWindow *window = desk_open (name, EMPTY_PROJECT);

  for (guint i = 0; i < G_N_ELEMENTS (pentagon); i++)
    desk_click (window, pentagon[i]);
  wait_until (node_count (window) == G_N_ELEMENTS (pentagon));
  return window;
}

static BtWindow *
window_with_example (const char *name)
{
  BtWindow *window = desk_new_window ();

  gtk_widget_activate_action (GTK_WIDGET (window), "win.example", "s", name);
  wait_until (node_count (window) > 0);
  desk_settle (GTK_WIDGET (window));
  return window;
}

static int
stored_node_count (GFile *file)
{
  const BtFormat *format = NULL;
  g_autoptr (BtDocument) document = bt_file_read (file, &(BtReadOptions){ 0 }, &format, NULL);

  return document ? bt_document_node_count (document) : 0;
}

static void
test_click_drag_undo_save (void)
{
  BtWindow *window = window_with_pentagon ("drawn.json");

  g_assert_cmpint (desk_count_pixels (window, bt_current_palette ()->types[BT_SEGMENT_ELLIPSE]), >,
                   300);
  g_assert_cmpstr (gtk_window_get_title (GTK_WINDOW (window)), ==, "• drawn");

  desk_drag (window, pentagon[3], bt_vec (660, 460));
  assert_point (node_pixel (window, 3), 660, 460, 1);
  desk_keys (window, "ctrl+z");
  assert_point (node_pixel (window, 3), pentagon[3].x, pentagon[3].y, 1);
  desk_keys (window, "ctrl+shift+z Delete ctrl+s");
  wait_until (!bt_editor_is_modified (window->editor));

  g_assert_cmpint (stored_node_count (window->file), ==, 4);
  g_assert_cmpstr (gtk_window_get_title (GTK_WINDOW (window)), ==, "drawn");
  desk_close (window);
}

static void
test_wheel_zooms_about_the_pointer (void)
{
  BtWindow *window = window_with_pentagon ("zoomed.json");
  double scale = bt_editor_view (window->editor)->scale;

  desk_point (window, pentagon[1]);
  desk_xdotool (window, "click --repeat 3 --delay 20 4");
  g_assert_cmpfloat (bt_editor_view (window->editor)->scale, >, 1.1 * scale);
  assert_point (node_pixel (window, 1), pentagon[1].x, pentagon[1].y, 1);
  desk_close (window);
}

static void
test_warning_offers_its_fix (void)
{
  BtWindow *window = window_with_example ("fourteen-nodes");

  g_assert_cmpint (desk_count_pixels (window, bt_current_palette ()->warning), >, 500);
  desk_click_widget (window, desk_find (window, "Use Fair Method"));
  g_assert_cmpint (bt_editor_solved_curve (window->editor)->measures->continuity, ==, BT_G2);
  g_assert_null (desk_find (window, "Use Fair Method"));
  desk_close (window);
}

static void
test_closing_asks_first (void)
{
  BtWindow *window = window_with_pentagon ("asked.json");
  g_autoptr (BtWindow) kept = g_object_ref (window);

  desk_keys (window, "ctrl+w");
  desk_answer (window, "Cancel");
  g_assert_false (bt_window_is_gone (window));
  desk_keys (window, "ctrl+w");
  desk_click_widget (window, gtk_window_get_default_widget (desk_dialog (window)));
  wait_until (bt_window_is_gone (window));
  g_assert_cmpint (stored_node_count (window->file), ==, 5);
}

static void
test_bad_file_harms_nothing (void)
{
  BtWindow *good = window_with_example ("lens");
  BtWindow *bad = desk_open ("bad.json", "{\"format\": \"batten\", \"vers");

  g_assert_nonnull (desk_find (desk_dialog (bad), "bad.json: Line 1, column 27"));
  desk_answer (bad, "Close");
  g_assert_cmpint (node_count (good), ==, 10);
  g_assert_null (bad->file);
  desk_close (bad);
  desk_close (good);
}

static void
test_export_through_the_dialogs (void)
{
  BtWindow *window = window_with_example ("sole");
  g_autofree char *path = scratch_path ("sole.pdf");

  g_settings_set_string (window->settings, "export-format", "pdf");
  desk_keys (window, "ctrl+e");
  desk_answer (window, "Export…");
  desk_dialog (window);
  desk_keys (window, "ctrl+a");
  desk_xdotool (window, "type --delay 2 %.*s", (int) (strlen (path) - strlen (".pdf")), path);
  desk_keys (window, "Return");
  wait_until (desk_find (window, "Exported “sole.pdf”") != NULL);

  g_autofree char *info = output_of ((const char *[]){ "pdfinfo", path, NULL });

  assert_contains (info, "Batten");
  desk_close (window);
}

static void
test_keyboard_and_clipboard (void)
{
  BtWindow *source = desk_new_window ();

  desk_keys (source, "Return Return Return Up Up period c ctrl+a ctrl+c");
  g_assert_cmpint (node_count (source), ==, 3);
  g_assert_true (bt_curve_node (bt_editor_curve (source->editor), 0)->corner);
  g_assert_true (gdk_content_formats_contain_mime_type (
      gdk_clipboard_get_formats (gtk_widget_get_clipboard (GTK_WIDGET (source))), "image/svg+xml"));

  BtWindow *target = desk_new_window ();

  desk_keys (target, "ctrl+v");
  wait_until (node_count (target) == 3);
  desk_close (target);
  desk_close (source);
}

static void
test_escape_cancels_a_drag (void)
{
  BtWindow *window = window_with_pentagon ("escaped.json");

  desk_point (window, pentagon[0]);
  desk_xdotool (window, "mousedown 1");
  desk_point (window, bt_vec (200, 300));
  assert_point (node_pixel (window, 0), 200, 300, 1);
  desk_keys (window, "Escape");
  desk_xdotool (window, "mouseup 1");
  assert_point (node_pixel (window, 0), pentagon[0].x, pentagon[0].y, 1);
  g_assert_cmpint (node_count (window), ==, 5);
  desk_close (window);
}

static void
test_typing_in_the_table (void)
{
  BtWindow *window = window_with_example ("sole");

  desk_click_widget (window, desk_find (window->sidebar, "Nodes"));
  desk_click_widget (window, gtk_widget_get_next_sibling (desk_find (window->sidebar, "3")));
  desk_keys (window, "2 i n Return");
  assert_near (bt_curve_node (bt_editor_curve (window->editor), 2)->point.x, 50.8, 0);
  desk_close (window);
}

static double
active_width (BtWindow *window)
{
  return bt_box_size (bt_editor_solved_curve (window->editor)->measures->bounds).x;
}

static void
test_fields_replace_and_undo (void)
{
  BtWindow *window = window_with_example ("sole");
  double before = active_width (window);

  desk_click_widget (window, desk_find_entry (window->sidebar, "Width"));
  desk_keys (window, "9 0 Return 8 0 Return");
  assert_near (active_width (window), 80, 1e-6);
  desk_keys (window, "7 ctrl+z ctrl+z ctrl+z Tab");
  assert_near (active_width (window), before, 0);
  g_assert_false (bt_editor_is_modified (window->editor));
  desk_close (window);
}

static GFile *
scratch_file (const char *name, const char *content)
{
  g_autofree char *path = scratch_path (name);

  g_assert_true (g_file_set_contents (path, content, -1, NULL));
  return g_file_new_for_path (path);
}

static void
test_every_dropped_file_is_imported (void)
{
  BtWindow *window = desk_new_window ();
  g_autoptr (GFile) file =
      scratch_file ("ring.svg", "<svg xmlns='http://www.w3.org/2000/svg'><circle r='9'/></svg>");

  for (int i = 0; i < 3; i++)
    bt_window_drop_file (window, file);
  wait_until (bt_document_curve_count (bt_editor_document (window->editor)) == 3);
  desk_close (window);
}

static void
test_failed_open_leaves_no_window (void)
{
  BtWindow *window = window_with_example ("sole");
  g_autoptr (GFile) file = scratch_file ("broken.json", "{");

  bt_window_open_file (window, file);
  g_assert_nonnull (desk_find (desk_dialog (window), "Could Not Open"));
  g_assert_cmpint (g_list_length (gtk_application_get_windows (
                       gtk_window_get_application (GTK_WINDOW (window)))),
                   ==, 1);
  desk_answer (window, "Close");
  desk_close (window);
}

static void
test_export_takes_a_decimal_comma (void)
{
  BtWindow *window = window_with_example ("sole");

  desk_keys (window, "ctrl+e");
  desk_click_widget (window, desk_find_entry (desk_dialog (window), "Margin (mm)"));
  desk_keys (window, "ctrl+a 2 comma 5 Tab");
  assert_near (g_settings_get_double (window->settings, "export-margin"), 2.5, 0);
  g_settings_reset (window->settings, "export-margin");
  desk_answer (window, "Cancel");
  desk_close (window);
}

static void
test_keys_are_listed (void)
{
  BtWindow *window = desk_new_window ();

  desk_keys (window, "ctrl+question");
  g_assert_nonnull (desk_find (desk_dialog (window), "Page Up"));
  gtk_window_close (desk_dialog (window));
  desk_close (window);
}

static void
test_failed_save_keeps_the_document (void)
{
  BtWindow *window = window_with_pentagon ("blocked.json");

  g_assert_true (g_file_delete (window->file, NULL, NULL));
  g_assert_true (g_file_make_directory (window->file, NULL, NULL));
  g_clear_pointer (&window->stamp, g_free);
  desk_keys (window, "ctrl+s");
  g_assert_nonnull (desk_find (desk_dialog (window), "Could Not Save"));
  desk_answer (window, "Cancel");
  g_assert_true (bt_editor_is_modified (window->editor));
  g_assert_cmpint (node_count (window), ==, 5);
  desk_close (window);
}

static void
test_unsaved_work_is_offered (void)
{
  BtWindow *window = window_with_pentagon ("crashed.json");

  wait_until (stored_node_count (bt_recovery_file (window->draft)) == 5 &&
              G_OBJECT (window->draft)->ref_count == 1);

  /* What a kill does: the draft's lock goes, and its files stay. */
  g_object_unref (window->draft);
  window->draft = bt_recovery_new ();
  desk_close (window);

  window = desk_new_window ();
  bt_window_offer_recovery (window);
  desk_click_widget (window, gtk_window_get_default_widget (desk_dialog (window)));
  wait_until (node_count (window) == 5);
  g_assert_cmpstr (gtk_window_get_title (GTK_WINDOW (window)), ==, "• crashed");
  desk_close (window);
}

static bool
has_name (GtkWidget *control)
{
  if (gtk_test_accessible_has_property (GTK_ACCESSIBLE (control), GTK_ACCESSIBLE_PROPERTY_LABEL))
    return true;
  if (gtk_test_accessible_has_relation (GTK_ACCESSIBLE (control),
                                        GTK_ACCESSIBLE_RELATION_LABELLED_BY))
    return true;
  return GTK_IS_BUTTON (control) && gtk_button_get_label (GTK_BUTTON (control));
}

static int
count_named_controls (GtkWidget *widget)
{
  int count = 0;

  /* These are libadwaita's and GTK's own. */
  if (GTK_IS_WINDOW_CONTROLS (widget) || GTK_IS_POPOVER (widget) ||
      GTK_IS_STACK_SWITCHER (widget) || GTK_IS_SCROLLBAR (widget) || ADW_IS_SPLIT_BUTTON (widget))
    return 0;

  if (GTK_IS_BUTTON (widget) || GTK_IS_MENU_BUTTON (widget) || GTK_IS_SWITCH (widget) ||
      GTK_IS_EDITABLE (widget) || GTK_IS_RANGE (widget) || GTK_IS_DROP_DOWN (widget)) {
    g_assert_cmpstr (has_name (widget) ? NULL : G_OBJECT_TYPE_NAME (widget), ==, NULL);
    return 1;
  }
  for (GtkWidget *child = gtk_widget_get_first_child (widget); child;
       child = gtk_widget_get_next_sibling (child))
    count += count_named_controls (child);
  return count;
}

static void
test_controls_have_names_and_fit_a_small_screen (void)
{
  BtWindow *window = window_with_example ("fourteen-nodes");
  GtkRequisition least;

  desk_keys (window, "period F8");
  gtk_widget_get_preferred_size (GTK_WIDGET (window), &least, NULL);
  desk_keys (window, "F8");
  g_assert_cmpint (count_named_controls (GTK_WIDGET (window)), >, 60);
  g_assert_cmpint (least.width, <=, 800);
  g_assert_cmpint (least.height, <=, 600);
  gtk_test_accessible_assert_property (window->canvas, GTK_ACCESSIBLE_PROPERTY_DESCRIPTION,
                                       "Fourteen nodes, node 1 of 14, x 0\u00a0mm, y 0\u00a0mm");
  desk_close (window);
}

/* A frame with a layout comes after the button has gone up, but before its release is read. */
static void
test_click_survives_a_layout (void)
{
  const char *const phases[] = { "layout", "flush-events", "resume-events" };
  BtWindow *window = desk_new_window ();

  desk_point (window, bt_vec (400, 200));
  desk_xdotool (window, "mousedown 1");
  g_free (output_of ((const char *[]){ "xdotool", "mouseup", "1", NULL }));
  gtk_widget_queue_resize (GTK_WIDGET (window->canvas));
  for (guint i = 0; i < G_N_ELEMENTS (phases); i++)
    g_signal_emit_by_name (gtk_widget_get_frame_clock (GTK_WIDGET (window)), phases[i]);
  desk_settle (GTK_WIDGET (window));
  g_assert_cmpint (node_count (window), ==, 1);
  desk_close (window);
}

static GtkWindow *
paste_table (BtWindow *window, const char *text)
{
  gdk_clipboard_set_text (gtk_widget_get_clipboard (GTK_WIDGET (window)), text);
  gtk_widget_activate_action (GTK_WIDGET (window), "win.paste", NULL);
  return desk_dialog (window);
}

static void
test_pasted_cells_are_previewed (void)
{
  BtWindow *window = desk_new_window ();
  GtkWindow *dialog = paste_table (window, "y (cm)\tx (cm)\n0\t0\n1,5\t4\n3\t1\n");

  wait_until (desk_find (dialog, "3 points"));
  desk_click_widget (window, desk_find (dialog, "Closed"));
  gtk_widget_activate_default (GTK_WIDGET (dialog));
  wait_until (bt_editor_curve (window->editor));
  assert_point (bt_curve_node (bt_editor_curve (window->editor), 1)->point, 40, 15, 1e-12);
  g_assert_true (bt_editor_curve (window->editor)->closed);
  desk_close (window);
}

static void
test_preview_is_what_is_imported (void)
{
  BtWindow *window = desk_new_window ();
  GtkWindow *dialog = paste_table (window, "x (cm),y (mm),z (mm)\n0,0,0\n4,15,5\n");
  AdwComboRow *algorithm =
      ADW_COMBO_ROW (gtk_widget_get_ancestor (desk_find (dialog, "Algorithm"), ADW_TYPE_COMBO_ROW));
  guint shown = adw_combo_row_get_selected (algorithm);

  g_assert_true (bt_algorithms[shown] == &bt_bspline_algorithm);
  g_assert_nonnull (desk_find (dialog, "2 points\n4\u00a0cm × 1.5\u00a0cm"));
  adw_combo_row_set_selected (algorithm, shown + 1);
  gtk_widget_activate_default (GTK_WIDGET (dialog));
  wait_until (bt_editor_curve (window->editor));
  g_assert_true (bt_editor_curve (window->editor)->algorithm == bt_algorithms[shown + 1]);
  assert_point (bt_drop_z (bt_curve_node (bt_editor_curve (window->editor), 1)->point), 40, 15,
                1e-12);
  desk_close (window);
}

static void
assert_saves (BtWindow *window)
{
  g_autofree char *wanted = project_text (bt_editor_document (window->editor));
  g_autofree char *saved = NULL;

  gtk_widget_activate_action (GTK_WIDGET (window), "win.save", NULL);
  wait_until (!window->saving);
  g_assert_true (g_file_load_contents (window->file, NULL, &saved, NULL, NULL, NULL));
  g_assert_cmpstr (saved, ==, wanted);
}

static void
test_random_work (void)
{
  const int steps_between_saves = 20;
  g_autoptr (GRand) rand = g_rand_new_with_seed (11);
  g_autoptr (BtScene) scene = scene_of (random_curve (rand, BLOB, "conic closed"));
  g_autofree char *text = project_text (scene->document);
  BtWindow *window = desk_open ("random.batten.json", text);

  for (int step = 1; step <= (g_test_thorough () ? 3000 : 60); step++) {
    monkey_step (window->editor, bt_canvas_pointer_controller (window->canvas), rand);
    if (g_rand_int_range (rand, 0, 4) == 0)
      gtk_widget_activate_action (GTK_WIDGET (window),
                                  g_rand_int_range (rand, 0, 3) ? "win.undo" : "win.redo", NULL);
    g_main_context_iteration (NULL, FALSE);
    if (step % steps_between_saves == 0)
      assert_saves (window);
  }
  desk_close (window);
}

int
main (int argc, char **argv)
{
  desk_init (&argc, &argv);
  add_test ("window", click_drag_undo_save);
  add_test ("window", wheel_zooms_about_the_pointer);
  add_test ("window", warning_offers_its_fix);
  add_test ("window", closing_asks_first);
  add_test ("window", bad_file_harms_nothing);
  add_test ("chooser", export_through_the_dialogs);
  add_test ("window", keyboard_and_clipboard);
  add_test ("window", escape_cancels_a_drag);
  add_test ("window", typing_in_the_table);
  add_test ("window", fields_replace_and_undo);
  add_test ("window", every_dropped_file_is_imported);
  add_test ("window", failed_open_leaves_no_window);
  add_test ("window", export_takes_a_decimal_comma);
  add_test ("window", keys_are_listed);
  add_test ("window", failed_save_keeps_the_document);
  add_test ("window", unsaved_work_is_offered);
  add_test ("window", controls_have_names_and_fit_a_small_screen);
  add_test ("window", click_survives_a_layout);
  add_test ("window", pasted_cells_are_previewed);
  add_test ("window", preview_is_what_is_imported);
  add_test ("window", random_work);
  return desk_run ();
}
