/* Opening, saving and closing in the real window, and files that change under it. */

#include "bt-desk.h"
#include "window/bt-opener.h"
#include "window/bt-recovery-offer.h"

#define TWO_NODES                                                                                  \
  "{\"format\": \"batten\", \"version\": 1, \"curves\": [{\"nodes\": [{\"x\": 0, \"y\": 0}, "      \
  "{\"x\": 9, \"y\": 9}]}]}"
#define CHANGED "Another program has changed this file"
#define INHIBIT_COOKIE 7

/* These two stand in for GTK's, and so for a session manager. */
static int logout_inhibitors;

guint
gtk_application_inhibit (GtkApplication *application, GtkWindow *window,
                         GtkApplicationInhibitFlags flags, const char *reason)
{
  g_assert_cmpint (flags, ==, GTK_APPLICATION_INHIBIT_LOGOUT);
  assert_contains (reason, "not saved");
  logout_inhibitors++;
  return INHIBIT_COOKIE;
}

void
gtk_application_uninhibit (GtkApplication *application, guint cookie)
{
  g_assert_cmpuint (cookie, ==, INHIBIT_COOKIE);
  logout_inhibitors--;
}

static void
test_closing_asks_first (void)
{
  BtWindow *window = desk_draw_pentagon ("asked.json");
  g_autoptr (BtWindow) kept = g_object_ref (window);

  desk_keys (window, "ctrl+w");
  desk_answer (window, "Cancel");
  g_assert_false (desk_is_closed (window));
  desk_keys (window, "ctrl+w");
  desk_click_widget (window, gtk_window_get_default_widget (desk_dialog (window)));
  wait_until (desk_is_closed (window));
  g_assert_cmpint (stored_node_count (project_of (window)), ==, 5);
}

static void
test_bad_file_harms_nothing (void)
{
  BtWindow *good = desk_open_example ("lens");
  BtWindow *bad = desk_open ("bad.json", "{\"format\": \"batten\", \"vers");

  g_assert_nonnull (desk_find (desk_dialog (bad), "bad.json: Line 1, column 27"));
  desk_answer (bad, "Close");
  g_assert_cmpint (node_count (good), ==, 10);
  g_assert_null (project_of (bad));
  desk_close (bad);
  desk_close (good);
}

static void
test_failed_open_leaves_no_window (void)
{
  BtWindow *window = desk_open_example ("sole");
  g_autoptr (GFile) file = scratch_file ("broken.json", "{");

  bt_open_file (window, file);
  g_assert_nonnull (desk_find (desk_dialog (window), "Could Not Open"));
  g_assert_cmpint (g_list_length (gtk_application_get_windows (
                       gtk_window_get_application (GTK_WINDOW (window)))),
                   ==, 1);
  desk_answer (window, "Close");
  desk_close (window);
}

static void
test_failed_save_keeps_the_document (void)
{
  BtWindow *window = desk_draw_pentagon ("blocked.json");

  g_assert_true (g_file_delete (project_of (window), NULL, NULL));
  g_assert_true (g_file_make_directory (project_of (window), NULL, NULL));
  desk_keys (window, "ctrl+s");
  desk_answer (window, "Overwrite");
  g_assert_nonnull (desk_find (desk_dialog (window), "Could Not Save"));
  desk_answer (window, "Cancel");
  g_assert_true (bt_editor_is_modified (editor_of (window)));
  g_assert_cmpint (node_count (window), ==, 5);
  desk_close (window);
}

static void
test_unsaved_work_holds_up_a_logout (void)
{
  BtWindow *window = desk_open ("held.json", EMPTY_PROJECT);

  g_assert_cmpint (logout_inhibitors, ==, 0);
  desk_keys (window, "Return Return");
  g_assert_cmpint (logout_inhibitors, ==, 1);
  desk_keys (window, "ctrl+s");
  wait_until (logout_inhibitors == 0);
  desk_keys (window, "Return ctrl+w");
  g_assert_cmpint (logout_inhibitors, ==, 1);
  desk_answer (window, "Discard");
  g_assert_cmpint (logout_inhibitors, ==, 0);
}

static void
test_save_waits_for_the_drag (void)
{
  BtWindow *window = desk_draw_pentagon ("dragged.json");

  desk_point (window, pentagon[0]);
  desk_xdotool (window, "mousedown 1");
  desk_point (window, bt_vec (200, 300));
  desk_keys (window, "ctrl+s");
  g_assert_cmpint (stored_node_count (project_of (window)), ==, 0);
  desk_xdotool (window, "mouseup 1");
  wait_until (!bt_editor_is_modified (editor_of (window)));
  g_assert_cmpint (stored_node_count (project_of (window)), ==, 5);
  desk_close (window);
}

static void
test_a_change_on_disk_is_offered (void)
{
  BtWindow *window = desk_open ("shared.json", EMPTY_PROJECT);
  g_autoptr (GFile) file = scratch_file ("shared.json", TWO_NODES);

  wait_until (desk_find (window, CHANGED));
  desk_settle (GTK_WIDGET (window));
  desk_keys (window, "alt+d");
  wait_until (!desk_find (window, CHANGED));
  bt_open_file (window, file);
  wait_until (desk_find (window, CHANGED));
  desk_keys (window, "ctrl+r");
  wait_until (node_count (window) == 2 && !desk_find (window, CHANGED));
  g_assert_cmpstr (gtk_window_get_title (GTK_WINDOW (window)), ==, "shared");
  desk_close (window);
}

static void
test_reloading_asks_about_unsaved_work (void)
{
  BtWindow *window = desk_draw_pentagon ("shared.json");

  g_object_unref (scratch_file ("shared.json", TWO_NODES));
  wait_until (desk_find (window, CHANGED));
  desk_settle (GTK_WIDGET (window));
  desk_click_widget (window, desk_find (window, "Reload"));
  desk_answer (window, "Cancel");
  g_assert_cmpint (node_count (window), ==, 5);
  desk_keys (window, "ctrl+r");
  desk_dialog (window);
  desk_keys (window, "alt+r");
  wait_until (node_count (window) == 2);
  desk_focus (window);
  desk_keys (window, "ctrl+z");
  g_assert_cmpint (node_count (window), ==, 5);
  desk_close (window);
}

static void
test_a_deleted_file_can_be_saved_again (void)
{
  BtWindow *window = desk_open ("lost.json", TWO_NODES);

  g_assert_true (g_file_delete (project_of (window), NULL, NULL));
  wait_until (desk_find (window, "This file has been deleted"));
  desk_settle (GTK_WIDGET (window));
  desk_click_widget (window, desk_find (window, "Save Again"));
  wait_until (!desk_find (window, "This file has been deleted"));
  g_assert_cmpint (stored_node_count (project_of (window)), ==, 2);
  desk_close (window);
}

/* What a kill does: the lock on the recovery file goes, and the file stays. */
static void
leave_an_orphan (GFile *project)
{
  g_autoptr (BtEditor) editor = bt_editor_new ();
  g_autoptr (BtRecovery) recovery = bt_recovery_new ();

  bt_recovery_set_origin (recovery, "crashed", project, NULL);
  bt_recovery_watch (recovery, editor);
  bt_document_add (bt_editor_edit (editor), circle_of (5, 10));
  bt_editor_commit (editor);
  wait_until (stored_node_count (bt_recovery_file (recovery)) == 5 &&
              G_OBJECT (recovery)->ref_count == 1);
}

static void
test_unsaved_work_is_offered (void)
{
  g_autoptr (GFile) project = scratch_file ("crashed.json", EMPTY_PROJECT);
  BtWindow *window = desk_new_window ();

  leave_an_orphan (project);
  bt_offer_recovery (GTK_WINDOW (window));
  desk_click_widget (window, gtk_window_get_default_widget (desk_dialog (window)));
  wait_until (node_count (window) == 5);
  g_assert_cmpstr (gtk_window_get_title (GTK_WINDOW (window)), ==, "• crashed");
  g_assert_true (g_file_equal (project_of (window), project));
  desk_close (window);
}

static void
test_a_guess_can_be_corrected (void)
{
  static const char *const upright =
      "0\nSECTION\n2\nHEADER\n9\n$INSUNITS\n70\n4\n0\nENDSEC\n0\nSECTION\n2\nENTITIES\n"
      "0\nCIRCLE\n40\n5\n220\n1\n230\n0\n0\nENDSEC\n0\nEOF\n";
  BtWindow *window = desk_open ("upright.dxf", upright);
  g_autoptr (GFile) file = scratch_file ("more.dxf", upright);

  /* Once as it is opened, and once as it is imported. */
  for (int i = 0; i < 2; i++) {
    g_assert_nonnull (desk_find (desk_dialog (window), "The drawing stands in a plane"));
    desk_click_widget (window, desk_find (desk_dialog (window), "As Written"));
    desk_answer (window, "Read Again");
    wait_until (!bt_job_queue_is_busy (bt_window_workspace (window)->jobs));
    g_assert_cmpint (bt_document_curve_count (bt_editor_document (editor_of (window))), ==, i + 1);
    g_assert_false (
        bt_path_is_2d (bt_scene_outline (bt_editor_scene (editor_of (window)), i)->path));
    if (i == 0)
      bt_open_dropped_file (window, file);
  }
  desk_close (window);
}

int
main (int argc, char **argv)
{
  desk_init (&argc, &argv);
  add_desk_test ("window-files", closing_asks_first);
  add_desk_test ("window-files", bad_file_harms_nothing);
  add_desk_test ("window-files", failed_open_leaves_no_window);
  add_desk_test ("window-files", failed_save_keeps_the_document);
  add_desk_test ("window-files", unsaved_work_holds_up_a_logout);
  add_desk_test ("window-files", save_waits_for_the_drag);
  add_desk_test ("window-files", a_change_on_disk_is_offered);
  add_desk_test ("window-files", reloading_asks_about_unsaved_work);
  add_desk_test ("window-files", a_deleted_file_can_be_saved_again);
  add_desk_test ("window-files", unsaved_work_is_offered);
  add_desk_test ("window-files", a_guess_can_be_corrected);
  return desk_run ();
}
