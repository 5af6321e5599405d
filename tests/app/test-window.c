/* Drawing and editing in the real window, by mouse and keyboard. */

#include "bt-desk.h"
#include "bt-monkey.h"
#include "canvas/bt-compose-overlay.h"
#include "canvas/bt-compose-scene.h"
#include "canvas/bt-strip.h"
#include "commands/bt-marking-edits.h"
#include "help/bt-help-window.h"
#include "panels/bt-sidebar.h"

#include <signal.h>

static GtkWidget *
sidebar_of (BtWindow *window)
{
  return GTK_WIDGET (
      gtk_widget_get_template_child (GTK_WIDGET (window), BT_TYPE_WINDOW, "sidebar"));
}

static BtVec
node_pixel (BtWindow *window, int node)
{
  return bt_view_to_screen (bt_editor_view (editor_of (window)),
                            bt_curve_node (bt_editor_curve (editor_of (window)), node)->point);
}

static void
test_click_drag_undo_save (void)
{
  BtWindow *window = desk_draw_pentagon ("drawn.json");

  g_assert_cmpint (desk_count_pixels (window, bt_current_palette ()->types[BT_SEGMENT_ELLIPSE]), >,
                   300);
  g_assert_cmpstr (gtk_window_get_title (GTK_WINDOW (window)), ==, "• drawn");

  desk_drag (window, pentagon[3], bt_vec (660, 460));
  assert_point (node_pixel (window, 3), 660, 460, 1);
  desk_keys (window, "ctrl+z");
  assert_point (node_pixel (window, 3), pentagon[3].x, pentagon[3].y, 1);
  desk_keys (window, "ctrl+shift+z Delete ctrl+s");
  wait_until (!bt_editor_is_modified (editor_of (window)));

  g_assert_cmpint (stored_node_count (project_of (window)), ==, 4);
  g_assert_cmpstr (gtk_window_get_title (GTK_WINDOW (window)), ==, "drawn");
  desk_close (window);
}

static void
test_wheel_zooms_about_the_pointer (void)
{
  BtWindow *window = desk_draw_pentagon ("zoomed.json");
  double scale = bt_editor_view (editor_of (window))->scale;

  desk_point (window, pentagon[1]);
  desk_xdotool (window, "click --repeat 3 --delay 20 4");
  g_assert_cmpfloat (bt_editor_view (editor_of (window))->scale, >, 1.1 * scale);
  assert_point (node_pixel (window, 1), pentagon[1].x, pentagon[1].y, 1);
  desk_close (window);
}

static void
test_warning_offers_its_fix (void)
{
  BtWindow *window = desk_open_example ("fourteen-nodes");

  g_assert_cmpint (desk_count_pixels (window, bt_current_palette ()->warning), >, 500);
  desk_click_widget (window, desk_find (window, "Use Springy Method"));
  g_assert_cmpint (bt_editor_outline (editor_of (window))->measures->continuity, ==, BT_G2);
  g_assert_null (desk_find (window, "Use Springy Method"));
  desk_close (window);
}

static void
test_escape_cancels_a_drag (void)
{
  BtWindow *window = desk_draw_pentagon ("escaped.json");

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
  BtWindow *window = desk_open_example ("sole");

  desk_click_widget (window, desk_find (sidebar_of (window), "Nodes"));
  desk_click_widget (window, gtk_widget_get_next_sibling (desk_find (sidebar_of (window), "3")));
  desk_keys (window, "2 i n Return");
  assert_near (bt_curve_node (bt_editor_curve (editor_of (window)), 2)->point.x, 50.8, 0);
  desk_close (window);
}

static double
active_width (BtWindow *window)
{
  return bt_box_size (bt_editor_outline (editor_of (window))->measures->bounds).x;
}

static void
test_fields_replace_and_undo (void)
{
  BtWindow *window = desk_open_example ("sole");
  double before = active_width (window);

  desk_click_widget (window, desk_find_entry (sidebar_of (window), "Width"));
  desk_keys (window, "9 0 Return 8 0 Return");
  assert_near (active_width (window), 80, 1e-6);
  desk_keys (window, "7 ctrl+z ctrl+z ctrl+z Tab");
  assert_near (active_width (window), before, 0);
  g_assert_false (bt_editor_is_modified (editor_of (window)));
  desk_close (window);
}

static void
test_only_typing_pins_a_free_value (void)
{
  BtWindow *window = desk_draw_pentagon ("free.json");

  desk_click (window, pentagon[1]);

  GtkEditable *entry = GTK_EDITABLE (desk_find_entry (sidebar_of (window), "Tangent"));
  const BtDocument *before = bt_editor_document (editor_of (window));
  g_autofree char *shown = g_strdup (gtk_editable_get_text (entry));

  g_assert_cmpstr (shown, !=, "");
  desk_click_widget (window, GTK_WIDGET (entry));
  g_assert_cmpstr (gtk_editable_get_text (entry), ==, "");
  desk_keys (window, "Tab");
  g_assert_cmpstr (gtk_editable_get_text (entry), ==, shown);
  g_assert_true (bt_editor_document (editor_of (window)) == before);

  desk_click_widget (window, GTK_WIDGET (entry));
  desk_keys (window, "3 0 Tab");
  g_assert_cmpstr (gtk_editable_get_text (entry), ==, "30");
  g_assert_true (bt_editor_document (editor_of (window)) != before);
  desk_close (window);
}

static void
test_export_takes_numbers_as_typed (void)
{
  BtWindow *window = desk_open_example ("sole");

  desk_keys (window, "ctrl+e");
  desk_click_widget (window, desk_find_entry (desk_dialog (window), "Margin (mm)"));
  desk_keys (window, "ctrl+a 2 comma 5 Tab");
  assert_near (g_settings_get_double (bt_window_workspace (window)->settings, "export-margin"), 2.5,
               0);
  desk_click_widget (window, desk_find_entry (desk_dialog (window), "Margin (mm)"));
  desk_keys (window, "ctrl+a 3 period 1 7 5 Return ctrl+a 9 9 9 9 9 9 9 9 Tab");
  assert_near (g_settings_get_double (bt_window_workspace (window)->settings, "export-margin"),
               3.175, 0);
  g_settings_reset (bt_window_workspace (window)->settings, "export-margin");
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

static bool
has_name (GtkWidget *control)
{
  if (gtk_test_accessible_has_property (GTK_ACCESSIBLE (control), GTK_ACCESSIBLE_PROPERTY_LABEL))
    return true;
  if (gtk_test_accessible_has_relation (GTK_ACCESSIBLE (control),
                                        GTK_ACCESSIBLE_RELATION_LABELLED_BY))
    return true;
  if (GTK_IS_MENU_BUTTON (control))
    return gtk_menu_button_get_label (GTK_MENU_BUTTON (control)) != NULL;
  return GTK_IS_BUTTON (control) && gtk_button_get_label (GTK_BUTTON (control));
}

static int
count_named_controls (GtkWidget *widget)
{
  int count = 0;

  /* These are libadwaita's and GTK's own. */
  if (GTK_IS_WINDOW_CONTROLS (widget) ||
      (GTK_IS_SWITCH (widget) && !gtk_widget_get_visible (widget)) || GTK_IS_POPOVER (widget) ||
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
  BtWindow *window = desk_open_example ("fourteen-nodes");
  GtkRequisition least;

  desk_keys (window, "period F8");
  gtk_widget_get_preferred_size (GTK_WIDGET (window), &least, NULL);
  desk_keys (window, "F8");
  g_assert_cmpint (count_named_controls (GTK_WIDGET (window)), >, 60);
  g_assert_cmpint (least.width, <=, 800);
  g_assert_cmpint (least.height, <=, 600);
  gtk_test_accessible_assert_property (bt_window_canvas (window),
                                       GTK_ACCESSIBLE_PROPERTY_DESCRIPTION,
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
  g_free (output_of ((const char *[]) { "xdotool", "mouseup", "1", NULL }));
  gtk_widget_queue_resize (GTK_WIDGET (bt_window_canvas (window)));
  for (guint i = 0; i < G_N_ELEMENTS (phases); i++)
    g_signal_emit_by_name (gtk_widget_get_frame_clock (GTK_WIDGET (window)), phases[i]);
  desk_settle (GTK_WIDGET (window));
  g_assert_cmpint (node_count (window), ==, 1);
  desk_close (window);
}

/* Returns how many it checked. */
static int
check_strips (GtkWidget *widget)
{
  int count = 0;

  if (BT_IS_STRIP (widget) && gtk_widget_get_mapped (widget)) {
    g_autoptr (cairo_surface_t) kept = desk_picture (widget);

    bt_strip_invalidate (BT_STRIP (widget));

    g_autoptr (cairo_surface_t) fresh = desk_picture (widget);

    g_assert_cmpint (image_difference (kept, fresh, 0, 0), ==, 0);
    count++;
  }
  for (GtkWidget *child = gtk_widget_get_first_child (widget); child;
       child = gtk_widget_get_next_sibling (child))
    count += check_strips (child);
  return count;
}

static void
assert_nothing_stale (BtWindow *window)
{
  const int rulers_and_plot = 3;
  BtFrame frame = bt_editor_frame (editor_of (window), bt_current_palette ());
  g_autoptr (cairo_surface_t) kept = desk_picture (GTK_WIDGET (bt_window_canvas (window)));
  g_autoptr (cairo_surface_t) fresh = cairo_image_surface_create (
      CAIRO_FORMAT_ARGB32, (int) frame.view->width, (int) frame.view->height);
  g_autoptr (cairo_t) cr = cairo_create (fresh);

  cairo_save (cr);
  bt_draw_backdrop (cr, &frame);
  bt_draw_foreground (cr, &frame);
  cairo_restore (cr);
  bt_draw_overlay (cr, &frame);
  g_assert_cmpint (image_difference (kept, fresh, 0, 0), <=, 2);
  g_assert_cmpint (check_strips (GTK_WIDGET (window)), ==, rulers_and_plot);
}

static void
test_kept_pictures_are_the_fresh_ones (void)
{
  BtWindow *window = desk_draw_pentagon ("kept.json");

  g_settings_set_boolean (bt_window_workspace (window)->settings, "show-plot", TRUE);
  desk_settle (GTK_WIDGET (window));
  desk_point (window, node_pixel (window, 1));
  desk_xdotool (window, "mousedown 1");
  desk_point (window, bt_vec (340, 160));
  desk_point (window, bt_vec (330, 150));
  assert_nothing_stale (window);
  desk_xdotool (window, "mouseup 1 click 4");
  assert_nothing_stale (window);
  bt_editor_convert_unit (editor_of (window), BT_UNIT_IN);
  bt_editor_commit (editor_of (window));
  desk_settle (GTK_WIDGET (window));
  assert_nothing_stale (window);
  desk_keys (window, "ctrl+z Next");
  assert_nothing_stale (window);
  g_settings_reset (bt_window_workspace (window)->settings, "show-plot");
  desk_close (window);
}

static void
assert_saves (BtWindow *window)
{
  g_autofree char *wanted = project_text (bt_editor_document (editor_of (window)));
  g_autofree char *saved = NULL;

  gtk_widget_activate_action (GTK_WIDGET (window), "win.save", NULL);
  wait_until (!bt_job_queue_await_writing (bt_window_workspace (window)->jobs, NULL, NULL));
  g_assert_true (g_file_load_contents (project_of (window), NULL, &saved, NULL, NULL, NULL));
  g_assert_cmpstr (saved, ==, wanted);
}

static void
work_at_random (const char *example)
{
  const int steps_between_saves = 20;
  g_autoptr (GRand) rand = g_rand_new_with_seed (g_test_thorough () ? g_test_rand_int () : 11);
  g_autofree char *text = source_text (example);
  BtWindow *window = desk_open ("random.batten.json", text);

  for (int step = 1; step <= (g_test_thorough () ? 3000 : 60); step++) {
    monkey_step (editor_of (window), bt_canvas_pointer_controller (bt_window_canvas (window)),
                 rand);
    if (g_rand_int_range (rand, 0, 4) == 0)
      gtk_widget_activate_action (GTK_WIDGET (window),
                                  g_rand_int_range (rand, 0, 3) ? "win.undo" : "win.redo", NULL);
    g_main_context_iteration (NULL, FALSE);
    if (step % steps_between_saves == 0)
      assert_saves (window);
  }
  desk_close (window);
}

static void
test_random_work (void)
{
  work_at_random ("data/examples/shoe-upper.batten.json");
  work_at_random ("tests/versions/3-links.batten.json");
}

static void
test_keys_work_after_a_click_in_the_list (void)
{
  BtWindow *window = desk_open_example ("sole");
  BtEditor *editor = editor_of (window);

  desk_click_widget (window, desk_find (window, "Sole"));
  desk_xdotool (window, "keydown f");
  wait_until (bt_editor_display (editor)->shown & BT_SHOW_DRAWING_ALONE);
  desk_xdotool (window, "keyup f");
  wait_until (!(bt_editor_display (editor)->shown & BT_SHOW_DRAWING_ALONE));
  desk_keys (window, "ctrl+a");
  wait_until (bt_selection_count (bt_editor_selection (editor)) == node_count (window));
  desk_keys (window, "a Return");
  wait_until (bt_document_curve_count (bt_editor_document (editor)) == 2);
  desk_close (window);
}

static GtkWidget *
find_drop_down (GtkWidget *widget)
{
  GtkWidget *found = GTK_IS_DROP_DOWN (widget) ? widget : NULL;

  for (GtkWidget *child = gtk_widget_get_first_child (widget); child && !found;
       child = gtk_widget_get_next_sibling (child))
    found = find_drop_down (child);
  return found;
}

/* Bad markup or a missing picture would warn, which is fatal. */
static void
test_help_shows_every_chapter (void)
{
  BtWindow *window = desk_new_window ();

  desk_keys (window, "F1");

  GtkWindow *help = desk_dialog (window);
  GtkDropDown *chapters = GTK_DROP_DOWN (find_drop_down (GTK_WIDGET (help)));

  g_assert_true (BT_IS_HELP_WINDOW (help));
  g_assert_nonnull (desk_find (help, "A first drawing"));
  for (guint i = 0; i < g_list_model_get_n_items (gtk_drop_down_get_model (chapters)); i++)
    gtk_drop_down_set_selected (chapters, i);
  gtk_window_destroy (help);
  desk_close (window);
}

static void
test_keys_work_after_a_submenu (void)
{
  BtWindow *window = desk_open_example ("sole");
  BtEditor *editor = editor_of (window);

  desk_keys (window, "shift+F10");
  wait_until (desk_find (window, "Pattern") != NULL);
  desk_keys (window, "n");
  wait_until (desk_find (window, "Add Notch") != NULL);
  desk_keys (window, "o");
  wait_until (bt_editor_notch (editor) != NULL && desk_find (window, "Add Notch") == NULL);
  desk_keys (window, "ctrl+z");
  wait_until (bt_editor_curve (editor)->notches == NULL);
  desk_close (window);
}

static void
test_a_stepper_applies_only_what_was_typed (void)
{
  BtWindow *window = desk_open (
      "degree.json", "{\"format\": \"batten\", \"version\": 3, \"curves\": [{\"algorithm\": "
                     "\"bspline\", \"nodes\": "
                     "[{\"x\": 0, \"y\": 0}, {\"x\": 9, \"y\": 9}, {\"x\": 20, \"y\": 0}]}]}");

  desk_click_widget (window, desk_find (sidebar_of (window), "Advanced"));
  wait_until (desk_find (sidebar_of (window), "Degree") != NULL);

  GtkWidget *text = desk_find_entry (sidebar_of (window), "Degree");
  static const char *const keys[] = { "Up ctrl+z Tab", "ctrl+a BackSpace Tab", "ctrl+a 1 2 Tab" };

  for (guint i = 0; i < G_N_ELEMENTS (keys); i++) {
    gtk_widget_grab_focus (text);
    desk_keys (window, keys[i]);
    g_assert_cmpstr (gtk_editable_get_text (GTK_EDITABLE (text)), ==, "3");
    g_assert_false (bt_editor_is_modified (editor_of (window)));
  }
  g_assert_true (bt_editor_can_redo (editor_of (window)));
  desk_close (window);
}

static void
test_a_typed_value_is_not_lost_on_closing (void)
{
  BtWindow *window = desk_open_example ("sole");

  desk_click_widget (window, desk_find_entry (sidebar_of (window), "Width"));
  desk_keys (window, "9 0 ctrl+w");
  desk_answer (window, "Cancel");
  assert_near (active_width (window), 90, 1e-6);
  desk_close (window);
}

static bool
recovery_file_holds (const char *text)
{
  g_autofree char *folder = g_build_filename (g_get_user_state_dir (), "batten", "drafts", NULL);
  g_autoptr (GDir) dir = g_dir_open (folder, 0, NULL);
  bool holds = false;

  for (const char *name = dir ? g_dir_read_name (dir) : NULL; name; name = g_dir_read_name (dir)) {
    g_autofree char *path = g_build_filename (folder, name, NULL);
    g_autofree char *content = NULL;

    holds |= g_file_get_contents (path, &content, NULL, NULL) && strstr (content, text);
  }
  return holds;
}

static void
test_a_typed_value_outlasts_a_signal_to_end (void)
{
  BtWindow *window = desk_draw_pentagon ("ended.json");

  desk_click (window, pentagon[1]);
  desk_click_widget (window, desk_find_entry (sidebar_of (window), "Tangent"));
  desk_keys (window, "3 7");

  const BtDocument *before = bt_editor_document (editor_of (window));

  raise (SIGTERM);
  wait_until (bt_editor_document (editor_of (window)) != before);
  g_assert_true (recovery_file_holds ("\"tangent\": 37"));
  desk_close (window);
}

static void
test_keys_reach_the_drawing (void)
{
  BtWindow *window = desk_draw_pentagon ("keys.json");
  BtEditor *editor = editor_of (window);

  desk_keys (window, "KP_Enter u");
  g_assert_false (bt_editor_curve (editor)->closed);
  wait_until (desk_find (window, "Select two closed curves") != NULL);
  gtk_widget_grab_focus (gtk_widget_get_ancestor (desk_find (sidebar_of (window), "Conic Spline"),
                                                  GTK_TYPE_DROP_DOWN));
  desk_keys (window, "ctrl+a");
  g_assert_cmpint (bt_selection_count (bt_editor_selection (editor)), ==, 5);
  desk_drag (window, bt_vec (200, -8), bt_vec (200, 60));
  g_assert_true (bt_curve_is_ruled (bt_editor_curve (editor)));
  desk_close (window);
}

int
main (int argc, char **argv)
{
  desk_init (&argc, &argv);
  add_desk_test ("window", click_drag_undo_save);
  add_desk_test ("window", wheel_zooms_about_the_pointer);
  add_desk_test ("window", warning_offers_its_fix);
  add_desk_test ("window", escape_cancels_a_drag);
  add_desk_test ("window", typing_in_the_table);
  add_desk_test ("window", fields_replace_and_undo);
  add_desk_test ("window", only_typing_pins_a_free_value);
  add_desk_test ("window", export_takes_numbers_as_typed);
  add_desk_test ("window", keys_are_listed);
  add_desk_test ("window", controls_have_names_and_fit_a_small_screen);
  add_desk_test ("window", click_survives_a_layout);
  add_desk_test ("window", kept_pictures_are_the_fresh_ones);
  add_desk_test ("window", random_work);
  add_desk_test ("window", keys_work_after_a_click_in_the_list);
  add_desk_test ("window", help_shows_every_chapter);
  /* Without a census, since GTK 4.8 never frees a menu that closed from a submenu. */
  add_test ("window", keys_work_after_a_submenu);
  add_test ("window", a_stepper_applies_only_what_was_typed);
  add_test ("window", a_typed_value_is_not_lost_on_closing);
  add_test ("window", a_typed_value_outlasts_a_signal_to_end);
  add_test ("window", keys_reach_the_drawing);
  return desk_run ();
}
