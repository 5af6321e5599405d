/* The clipboard, imports and other long work in the real window. */

#include "bt-desk.h"
#include "bt-photos.h"
#include "files/bt-file-store.h"
#include "window/bt-opener.h"

static void
test_keyboard_and_clipboard (void)
{
  BtWindow *source = desk_new_window ();

  desk_keys (source, "Insert Insert plus Up Up period c ctrl+a ctrl+c");
  g_assert_cmpint (node_count (source), ==, 3);
  g_assert_true (bt_curve_node (bt_editor_curve (editor_of (source)), 0)->corner);
  g_assert_true (gdk_content_formats_contain_mime_type (
      gdk_clipboard_get_formats (gtk_widget_get_clipboard (GTK_WIDGET (source))), "image/svg+xml"));

  BtWindow *target = desk_new_window ();

  desk_keys (target, "ctrl+v");
  wait_until (node_count (target) == 3);
  desk_close (target);
  desk_close (source);
}

static void
test_every_dropped_file_is_imported (void)
{
  BtWindow *window = desk_new_window ();
  g_autoptr (GFile) file =
      scratch_file ("ring.svg", "<svg xmlns='http://www.w3.org/2000/svg'><circle r='9'/></svg>");

  for (int i = 0; i < 3; i++)
    bt_open_dropped_file (window, file);
  wait_until (bt_document_curve_count (bt_editor_document (editor_of (window))) == 3);
  desk_close (window);
}

static void
test_a_key_subtracts (void)
{
  BtWindow *window = desk_open_example ("pocket");
  int count = bt_document_curve_count (bt_editor_document (editor_of (window)));

  desk_keys (window, "ctrl+a s");
  wait_until (bt_editor_link (editor_of (window)));
  g_assert_cmpint (bt_document_curve_count (bt_editor_document (editor_of (window))), ==,
                   count + 1);
  desk_keys (window, "ctrl+z");
  g_assert_null (bt_editor_link (editor_of (window)));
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
  wait_until (bt_editor_curve (editor_of (window)));
  assert_point (bt_curve_node (bt_editor_curve (editor_of (window)), 1)->point, 40, 15, 1e-12);
  g_assert_true (bt_editor_curve (editor_of (window))->closed);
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
  wait_until (bt_editor_curve (editor_of (window)));
  g_assert_true (bt_editor_curve (editor_of (window))->algorithm == bt_algorithms[shown + 1]);
  assert_point (bt_drop_z (bt_curve_node (bt_editor_curve (editor_of (window)), 1)->point), 40, 15,
                1e-12);
  desk_close (window);
}

static void
activate (BtWindow *window, const char *action)
{
  g_assert_true (gtk_widget_activate_action (GTK_WIDGET (window), action, NULL));
}

static int
curve_count (BtWindow *window)
{
  return bt_document_curve_count (bt_editor_document (editor_of (window)));
}

static void
on_text_read (GObject *clipboard, GAsyncResult *result, gpointer text)
{
  *(char **) text = gdk_clipboard_read_text_finish (GDK_CLIPBOARD (clipboard), result, NULL);
}

static void
test_a_cut_can_be_pasted_at_once (void)
{
  BtWindow *window = desk_open_example ("sole");
  int nodes = node_count (window);
  g_autofree char *text = NULL;

  activate (window, "win.select-all");
  activate (window, "win.cut");
  g_assert_cmpint (node_count (window), ==, 0);
  activate (window, "win.paste");
  g_assert_cmpint (node_count (window), ==, nodes);

  gdk_clipboard_read_text_async (gtk_widget_get_clipboard (GTK_WIDGET (window)), NULL, on_text_read,
                                 &text);
  wait_until (text);
  assert_contains (text, "</svg>");
  desk_close (window);
}

static void
test_commands_wait_for_a_paste (void)
{
  BtWindow *window = desk_new_window ();

  gdk_clipboard_set_text (gtk_widget_get_clipboard (GTK_WIDGET (window)),
                          "<svg xmlns='http://www.w3.org/2000/svg'><circle r='9'/></svg>");
  activate (window, "win.paste");
  activate (window, "win.duplicate");
  wait_until (curve_count (window) == 2);
  g_assert_true (gtk_widget_has_focus (GTK_WIDGET (bt_window_canvas (window))));
  desk_close (window);
}

static bool
work_until_cancelled (gpointer data, BtProgress *progress, GError **error)
{
  while (!bt_progress_is_cancelled (progress))
    g_usleep (G_TIME_SPAN_MILLISECOND);
  return false;
}

static void
start_endless_job (BtWindow *window, BtJobMode mode)
{
  bt_job_queue_add (bt_window_workspace (window)->jobs, "Endless", mode,
                    &(BtJobSpec) { work_until_cancelled, NULL, g_free });
  wait_until (desk_find (window, "Endless"));
  desk_settle (GTK_WIDGET (window));
}

static void
test_slow_work_is_shown_and_cancelled (void)
{
  BtWindow *window = desk_new_window ();

  start_endless_job (window, BT_JOB_EXCLUSIVE);
  desk_click (window, pentagon[0]);
  desk_keys (window, "Return Escape");
  wait_until (!desk_find (window, "Endless"));
  g_assert_cmpint (node_count (window), ==, 0);

  start_endless_job (window, BT_JOB_WRITING);
  desk_keys (window, "Return ctrl+w");
  g_assert_cmpint (node_count (window), ==, 1);
  desk_click_widget (window, desk_find (window, "Cancel"));
  wait_until (!desk_find (window, "Endless"));
  g_assert_false (desk_is_closed (window));

  start_endless_job (window, BT_JOB_EXCLUSIVE);
  desk_close (window);
}

static void
test_offsets_become_curves (void)
{
  BtWindow *window = desk_open_example ("sole-allowance");

  activate (window, "win.unlink");
  wait_until (curve_count (window) == 2);
  desk_keys (window, "ctrl+z");
  g_assert_cmpint (curve_count (window), ==, 1);
  desk_close (window);
}

static void
test_a_dropped_image_is_decoded (void)
{
  BtWindow *window = desk_new_window ();
  g_autoptr (GFile) image =
      g_file_new_for_path (g_test_get_filename (G_TEST_DIST, "docs/images/taut.png", NULL));
  g_autoptr (GFile) broken = scratch_file ("broken.png", "no picture");

  bt_open_dropped_file (window, broken);
  g_assert_nonnull (desk_find (desk_dialog (window), "Could Not Use the Image"));
  desk_answer (window, "Close");
  bt_open_dropped_file (window, image);
  wait_until (desk_find (window, "Give the image its true size"));
  g_assert_nonnull (bt_editor_mipmap (editor_of (window)));
  desk_close (window);
}

static void
test_fairing_is_previewed_and_undone (void)
{
  g_autoptr (BtScene) scene = scene_of (circle_of (40, 50));
  g_autofree char *project = project_text (scene->document);
  BtWindow *window = desk_open ("points.json", project);

  desk_keys (window, "ctrl+f");
  wait_until (desk_find (desk_dialog (window), "3 nodes in place of 40"));
  g_assert_cmpint (node_count (window), ==, 40);
  desk_answer (window, "Apply");
  wait_until (node_count (window) == 3);
  desk_focus (window);
  desk_keys (window, "ctrl+z");
  wait_until (node_count (window) == 40);
  desk_close (window);
}

static const BtReferenceImage *
image_of (BtWindow *window)
{
  return &bt_editor_document (editor_of (window))->reference_image;
}

static void
cut_with_a_stroke_and_undo (BtWindow *window)
{
  GtkWindow *dialog = desk_dialog (window);

  wait_until (desk_find (dialog, "1 object was found"));
  desk_xdotool (window, "getwindowfocus mousemove --window %%1 380 150 mousedown 3 sleep 0.1 "
                        "mousemove_relative 0 200 "
                        "sleep 0.1 mousemove_relative 0 150 sleep 0.1 mouseup 3");
  wait_until (desk_find (dialog, "2 objects were found"));
  desk_keys (window, "ctrl+z");
  wait_until (desk_find (dialog, "1 object was found"));
}

static void
test_a_photo_becomes_an_outline (void)
{
  g_autoptr (cairo_surface_t) photo = photo_new (600);
  g_autoptr (GBytes) jpeg = picture_file (photo, "jpeg");
  g_autoptr (GBytes) upside_down = with_orientation (jpeg, 3);
  g_autoptr (GFile) file = scratch_file ("photo.jpg", NULL);
  BtWindow *window = desk_new_window ();

  g_assert_true (bt_file_store (file, upside_down, NULL));
  g_assert_true (bt_open_document (gtk_window_get_application (GTK_WINDOW (window)), file) ==
                 window);
  wait_until (desk_find (window, "The sheet in the photo"));
  g_assert_cmpfloat (image_of (window)->orientation, ==, 3);
  desk_keys (window, "ctrl+shift+t");
  desk_answer (window, "Apply");
  wait_until (image_of (window)->sheet.present);
  desk_focus (window);
  desk_keys (window, "ctrl+t");
  cut_with_a_stroke_and_undo (window);
  gtk_widget_activate_default (GTK_WIDGET (desk_dialog (window)));
  wait_until (bt_editor_curve (editor_of (window)));
  assert_point (bt_vec (bt_editor_outline (editor_of (window))->measures->bounds.max.x, 0),
                297 - 15, 0, 0.6);
  desk_focus (window);
  desk_keys (window, "ctrl+z ctrl+z");
  g_assert_cmpint (node_count (window), ==, 0);
  g_assert_cmpfloat (bt_mipmap_picture (bt_editor_mipmap (editor_of (window)))->size.x, ==, 600);
  desk_close (window);
}

static void
test_a_label_is_typed_and_sizes_are_run (void)
{
  BtWindow *window = desk_open_example ("sole");
  BtEditor *editor = editor_of (window);

  desk_keys (window, "l");
  gtk_editable_set_text (GTK_EDITABLE (gtk_window_get_focus (desk_dialog (window))), "<b>Lining");
  desk_answer (window, "Add");
  g_assert_cmpstr (bt_document_label (bt_editor_document (editor), 0)->text, ==, "<b>Lining");
  activate (window, "win.size-run");
  gtk_widget_activate_default (GTK_WIDGET (desk_dialog (window)));
  wait_until (curve_count (window) == 5);
  g_assert_true (g_str_has_suffix (bt_editor_curve (editor)->name, " 42"));
  desk_close (window);
}

int
main (int argc, char **argv)
{
  desk_init (&argc, &argv);
  add_desk_test ("window-jobs", keyboard_and_clipboard);
  add_desk_test ("window-jobs", every_dropped_file_is_imported);
  add_desk_test ("window-jobs", pasted_cells_are_previewed);
  add_desk_test ("window-jobs", preview_is_what_is_imported);
  add_desk_test ("window-jobs", a_cut_can_be_pasted_at_once);
  add_desk_test ("window-jobs", commands_wait_for_a_paste);
  add_desk_test ("window-jobs", slow_work_is_shown_and_cancelled);
  add_desk_test ("window-jobs", offsets_become_curves);
  add_desk_test ("window-jobs", a_dropped_image_is_decoded);
  add_desk_test ("window-jobs", a_key_subtracts);
  add_desk_test ("window-jobs", fairing_is_previewed_and_undone);
  add_desk_test ("window-jobs", a_photo_becomes_an_outline);
  add_desk_test ("window-jobs", a_label_is_typed_and_sizes_are_run);
  return desk_run ();
}
