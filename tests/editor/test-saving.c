/* A document and its file: names, saving, changes by other programs, and recovery after a kill. */

#include "bt-session.h"
#include "files/bt-document-file.h"
#include "files/bt-file-name.h"
#include "files/bt-store.h"

#include <glib/gstdio.h>
#include <signal.h>
#include <sys/wait.h>
#include <unistd.h>

/* Several times as long as a change takes to be noticed. */
#define NOTICING_TIME (700 * G_TIME_SPAN_MILLISECOND)

/* An editor that has opened a project of five nodes. */
typedef struct {
  Session session;
  BtJobQueue *queue;
  BtDocumentFile *file;
} Opened;

static void
write_circle (const char *path, int nodes)
{
  g_autoptr (BtScene) scene = scene_of (circle_of (nodes, 10));
  g_autofree char *text = project_text (scene->document);

  g_assert_true (g_file_set_contents (path, text, -1, NULL));
}

static Opened
open_circle (const char *path)
{
  g_autoptr (GFile) file = g_file_new_for_path (path);
  Opened opened = { session_with (NULL), bt_job_queue_new () };

  opened.file = bt_document_file_new (opened.session.editor, opened.queue);
  bt_document_file_open (opened.file, file, "Circle");
  wait_until (bt_document_file_project (opened.file));
  return opened;
}

static void
opened_clear (Opened *opened)
{
  bt_job_queue_close (opened->queue);
  bt_document_file_close (opened->file);
  g_object_unref (opened->file);
  g_object_unref (opened->queue);
  session_clear (&opened->session);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Opened, opened_clear)

static int
count_nodes (const Opened *opened)
{
  return bt_document_node_count (bt_editor_document (opened->session.editor));
}

static void
test_names_are_completed (void)
{
  static const struct {
    const char *typed;
    const BtFormat *format;
    const char *completed;
  } cases[] = {
    { "part", &bt_svg_format, "part.svg" },
    { "part.", &bt_svg_format, "part.svg" },
    { "part.svg", &bt_svg_format, "part.svg" },
    { "PART.SVG", &bt_svg_format, "PART.SVG" },
    { "svg", &bt_svg_format, "svg.svg" },
    { "v1.2", &bt_pdf_format, "v1.2.pdf" },
    { "points.txt", &bt_table_format, "points.txt" },
    { "x.dat", &bt_pdf_format, "x.dat" },
    { "x.json", &bt_pdf_format, "x.json" },
    { "x.svg", &bt_project_format, "x.svg" },
    { "letter", &bt_project_format, "letter.batten.json" },
    { "letter.json", &bt_project_format, "letter.batten.json" },
    { "letter.batten", &bt_project_format, "letter.batten.json" },
    { "LETTER.BATTEN.JSON", &bt_project_format, "LETTER.BATTEN.JSON" },
    { "hull 1.5m", &bt_project_format, "hull 1.5m.batten.json" },
  };
  g_autofree char *plain = bt_name_complete ("letter.json", &bt_project_format, true);
  g_autofree char *corrected = bt_name_with_ending ("v1.2.Batten.json", &bt_pdf_format);

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++) {
    g_autofree char *name = bt_name_complete (cases[i].typed, cases[i].format, false);

    g_assert_cmpstr (name, ==, cases[i].completed);
  }
  g_assert_cmpstr (plain, ==, "letter.json");
  g_assert_cmpstr (corrected, ==, "v1.2.pdf");
}

static void
test_a_changed_or_cancelled_file_is_not_written (void)
{
  g_autofree char *path = scratch_path ("shared.json");
  g_autoptr (GFile) file = g_file_new_for_path (path);
  g_autoptr (BtScene) scene = scene_of (curve_of ("conic open", "0 0, 1 1"));
  BtStore *store = bt_store_new (file, scene, &bt_project_format);
  BtProgress progress = { 0 };
  g_autoptr (GError) error = NULL;
  g_autofree char *content = NULL;

  g_assert_true (bt_store_run (store, NULL, NULL));
  g_assert_true (bt_store_run (store, NULL, NULL));
  g_file_set_contents (path, "theirs", -1, NULL);
  g_assert_false (bt_store_run (store, NULL, &error));
  g_assert_error (error, G_IO_ERROR, G_IO_ERROR_WRONG_ETAG);

  g_clear_pointer (&store->etag, g_free);
  bt_progress_cancel (&progress);
  g_assert_false (bt_store_run (store, &progress, NULL));
  g_file_get_contents (path, &content, NULL, NULL);
  g_assert_cmpstr (content, ==, "theirs");
  bt_store_free (store);
}

static void
assert_no_news (BtDocumentFile *file)
{
  g_assert_cmpint (bt_document_file_disk_state (file), ==, BT_DISK_UNCHANGED);
}

static void
test_own_saves_are_no_news (void)
{
  g_autofree char *path = scratch_path ("own.json");

  write_circle (path, 5);

  g_auto (Opened) opened = open_circle (path);

  g_signal_connect (opened.file, "changed", G_CALLBACK (assert_no_news), NULL);
  for (int i = 0; i < 3; i++) {
    command (&opened.session, "add-node");
    g_assert_true (bt_document_file_save (opened.file));
  }
  wait_until (!bt_editor_is_modified (opened.session.editor));

  gint64 end = g_get_monotonic_time () + NOTICING_TIME;

  wait_until (g_get_monotonic_time () > end);
}

static void
test_a_links_target_is_watched_and_reloaded (void)
{
  g_autofree char *folder = scratch_path ("elsewhere");
  g_autofree char *target = g_build_filename (folder, "target.json", NULL);
  g_autofree char *link_path = scratch_path ("link.json");

  g_assert_no_errno (g_mkdir (folder, 0700));
  g_assert_no_errno (symlink (target, link_path));
  write_circle (target, 5);

  g_auto (Opened) opened = open_circle (link_path);

  for (int nodes = 6; nodes <= 8; nodes++) {
    write_circle (target, nodes);
    wait_until (bt_document_file_disk_state (opened.file) == BT_DISK_CHANGED);
    bt_document_file_reload (opened.file);
    wait_until (count_nodes (&opened) == nodes);
    assert_no_news (opened.file);
    g_assert_false (bt_editor_is_modified (opened.session.editor));
  }
  command (&opened.session, "undo");
  g_assert_cmpint (count_nodes (&opened), ==, 7);
  g_assert_true (bt_editor_is_modified (opened.session.editor));
}

static void
test_without_its_file_a_document_is_unsaved (void)
{
  g_autofree char *path = scratch_path ("here.json");
  g_autofree char *away = scratch_path ("away.json");

  write_circle (path, 5);

  g_auto (Opened) opened = open_circle (path);

  g_assert_no_errno (g_rename (path, away));
  wait_until (bt_document_file_disk_state (opened.file) == BT_DISK_DELETED);
  g_assert_true (bt_editor_is_modified (opened.session.editor));
  g_assert_no_errno (g_rename (away, path));
  wait_until (bt_document_file_disk_state (opened.file) == BT_DISK_UNCHANGED);
  g_assert_false (bt_editor_is_modified (opened.session.editor));
}

static bool
is_on_disk (BtRecovery *recovery)
{
  return g_file_query_exists (bt_recovery_file (recovery), NULL);
}

static G_NORETURN void
work_and_be_killed (const char *state_home)
{
  g_setenv ("XDG_STATE_HOME", state_home, TRUE);

  Session s = session_with (NULL);
  BtRecovery *recovery = bt_recovery_new ();

  bt_recovery_set_origin (recovery, "Insole", NULL, NULL);
  bt_recovery_watch (recovery, s.editor);
  click (&s, 12, 34);
  wait_until (is_on_disk (recovery));
  raise (SIGKILL);
  abort ();
}

static void
test_work_survives_a_kill (void)
{
  const char *argv[] = { "/proc/self/exe", "--be-killed", g_get_user_state_dir (), NULL };
  int status = 0;

  g_assert_true (
      g_spawn_sync (NULL, (char **) argv, NULL, 0, NULL, NULL, NULL, NULL, &status, NULL));
  g_assert_cmpint (WTERMSIG (status), ==, SIGKILL);

  g_autoptr (GPtrArray) orphans = bt_recovery_find_orphans ();
  g_autoptr (GPtrArray) taken = bt_recovery_find_orphans ();
  g_autofree char *text = NULL;

  g_assert_cmpint (orphans->len, ==, 1);
  g_assert_cmpint (taken->len, ==, 0);
  g_assert_cmpstr (bt_recovery_origin (orphans->pdata[0])->name, ==, "Insole");
  g_assert_true (
      g_file_load_contents (bt_recovery_file (orphans->pdata[0]), NULL, &text, NULL, NULL, NULL));
  assert_contains (text, "{\"x\": 12, \"y\": 34}");
  bt_recovery_discard (orphans->pdata[0]);
}

static void
test_saved_work_leaves_no_recovery_file (void)
{
  g_auto (Session) s = session_with (NULL);
  g_autoptr (BtRecovery) recovery = bt_recovery_new ();

  bt_recovery_watch (recovery, s.editor);
  click (&s, 1, 2);
  wait_until (is_on_disk (recovery));
  bt_editor_mark_saved (s.editor, bt_editor_document (s.editor));
  wait_until (!is_on_disk (recovery) && G_OBJECT (recovery)->ref_count == 1);
}

static void
test_with_its_file_damaged_a_document_is_unsaved (void)
{
  static const char *const contents[] = {
    "", "{\"format\": \"batten\", \"vers",
    "{\"format\": \"batten\", \"version\": 3, \"curves\": []}"
  };
  g_autofree char *path = scratch_path ("damaged.json");

  write_circle (path, 5);

  g_auto (Opened) opened = open_circle (path);

  for (guint i = 0; i < G_N_ELEMENTS (contents); i++) {
    g_file_set_contents (path, contents[i], -1, NULL);
    bt_document_file_check_disk_now (opened.file);
    g_assert_cmpint (bt_document_file_disk_state (opened.file), ==, BT_DISK_DAMAGED);
    g_assert_true (bt_editor_is_modified (opened.session.editor));
    write_circle (path, 6);
    wait_until (bt_document_file_disk_state (opened.file) == BT_DISK_CHANGED);
    g_assert_false (bt_editor_is_modified (opened.session.editor));
  }
}

static void
count_message (int *count)
{
  ++*count;
}

static void
test_a_failed_recovery_file_is_tried_again (void)
{
  g_auto (Session) s = session_with (NULL);
  g_autoptr (BtRecovery) recovery = bt_recovery_new ();
  GFile *file = bt_recovery_file (recovery);
  int messages = 0;

  g_assert_true (g_file_make_directory_with_parents (file, NULL, NULL));
  g_signal_connect_swapped (s.editor, "message", G_CALLBACK (count_message), &messages);
  bt_recovery_watch (recovery, s.editor);
  click (&s, 1, 2);
  wait_until (messages == 1);
  g_assert_true (g_file_delete (file, NULL, NULL));
  wait_until (is_on_disk (recovery) && G_OBJECT (recovery)->ref_count == 1);
  g_assert_cmpint (messages, ==, 1);
  bt_recovery_discard (recovery);
}

int
main (int argc, char **argv)
{
  if (argc == 3 && g_str_equal (argv[1], "--be-killed"))
    work_and_be_killed (argv[2]);

  init_tests (&argc, &argv);
  add_test ("saving", names_are_completed);
  add_test ("saving", a_changed_or_cancelled_file_is_not_written);
  add_test ("saving", own_saves_are_no_news);
  add_test ("saving", a_links_target_is_watched_and_reloaded);
  add_test ("saving", without_its_file_a_document_is_unsaved);
  add_test ("saving", work_survives_a_kill);
  add_test ("saving", saved_work_leaves_no_recovery_file);
  add_test ("saving", with_its_file_damaged_a_document_is_unsaved);
  add_test ("saving", a_failed_recovery_file_is_tried_again);
  return run_tests ();
}
