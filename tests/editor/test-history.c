/* Nothing is lost: undo and redo of every edit, drafts after a kill, and failed saves. */

#include "bt-monkey.h"
#include "bt-session.h"
#include "files/bt-recovery.h"
#include "files/bt-store.h"
#include "model/bt-history.h"

#include <signal.h>
#include <sys/wait.h>

static char *
state_of (Session *session)
{
  return project_text (bt_editor_document (session->editor));
}

static void
assert_state (Session *session, const char *wanted)
{
  g_autofree char *state = state_of (session);

  g_assert_cmpstr (state, ==, wanted);
}

static void
assert_reopens (const char *text)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (BtDocument) document = read_text (&bt_project_format, text, NULL, &error);

  g_assert_no_error (error);

  g_autofree char *again = project_text (document);

  g_assert_cmpstr (again, ==, text);
}

static void
assert_ids_are_unique (const BtDocument *document)
{
  for (int i = 0; i < bt_document_curve_count (document); i++) {
    for (int j = 0; j < bt_curve_node_count (bt_document_curve (document, i)); j++) {
      BtNodeRef ref = bt_document_node_ref (document, (BtNodeIndex){ i, j });
      BtNodeIndex first = bt_document_find_node (document, ref, (BtNodeIndex){ 0, 0 });

      g_assert_cmpint (first.curve, ==, i);
      g_assert_cmpint (first.node, ==, j);
    }
  }
}

static void
test_every_edit_is_one_step_both_ways (void)
{
  for (guint32 seed = 0; seed < (g_test_thorough () ? 600 : 25); seed++) {
    g_autoptr (GRand) rand = g_rand_new_with_seed (seed);
    g_auto (Session) s = session_with (random_curve (rand, BLOB, "conic closed"));
    g_autofree char *first = state_of (&s);

    bt_editor_set_snapping (s.editor, seed % 2 ? BT_SNAP_TO_NODES | BT_SNAP_TO_ALIGNMENT : 0);
    for (int step = 0; step < 150; step++) {
      const BtDocument *old = bt_document_ref (bt_editor_document (s.editor));
      g_autofree char *before = state_of (&s);

      monkey_step (s.editor, s.controller, rand);

      g_autofree char *after = state_of (&s);
      bool is_unchanged = bt_editor_document (s.editor) == old;

      bt_document_unref (old);
      g_assert_false (bt_editor_is_editing (s.editor));
      assert_ids_are_unique (bt_editor_document (s.editor));
      assert_reopens (after);
      if (is_unchanged) {
        g_assert_cmpstr (after, ==, before);
        continue;
      }
      command (&s, "undo");
      assert_state (&s, before);
      command (&s, "redo");
      assert_state (&s, after);
    }
    while (bt_editor_can_undo (s.editor))
      command (&s, "undo");
    assert_state (&s, first);
  }
}

static void
test_memory_is_bounded (void)
{
  const gsize budget = 4 << 20;
  g_autoptr (BtHistory) history = bt_history_new (budget);
  BtDocument *first = bt_document_new ();
  BtSnapshot current = { first, bt_selection_new () };
  int steps = 0;

  bt_document_add (first, circle_of (10000, 100));
  for (int i = 0; i < 50; i++) {
    BtDocument *next = bt_document_copy (current.document);

    bt_curve_set_node (bt_document_edit (next, 0), 0, bt_node_at (bt_vec (i, 0)));
    bt_history_record (history, current, next);
    current = (BtSnapshot){ next, bt_selection_new () };
    g_assert_cmpuint (bt_history_memory (history), <=, budget);
  }
  while (bt_history_undo (history, &current))
    steps++;
  g_assert_cmpint (steps, >=, 3);
  assert_point (bt_document_node (current.document, (BtNodeIndex){ 0, 0 })->point, 49 - steps, 0,
                0);
  bt_snapshot_clear (&current);
}

static bool
is_on_disk (BtRecovery *draft)
{
  return g_file_query_exists (bt_recovery_file (draft), NULL);
}

static G_NORETURN void
work_and_be_killed (const char *state_home)
{
  g_setenv ("XDG_STATE_HOME", state_home, TRUE);

  Session s = session_with (NULL);
  BtRecovery *draft = bt_recovery_new ();

  bt_recovery_set_origin (draft, "Insole", NULL, NULL);
  bt_recovery_watch (draft, s.editor);
  click (&s, 12, 34);
  wait_until (is_on_disk (draft));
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
test_saved_work_leaves_no_draft (void)
{
  g_auto (Session) s = session_with (NULL);
  g_autoptr (BtRecovery) draft = bt_recovery_new ();

  bt_recovery_watch (draft, s.editor);
  click (&s, 1, 2);
  wait_until (is_on_disk (draft));
  bt_editor_mark_saved (s.editor, bt_editor_document (s.editor));
  wait_until (!is_on_disk (draft) && G_OBJECT (draft)->ref_count == 1);
}

static void
test_a_change_on_disk_is_noticed (void)
{
  g_autofree char *path = scratch_path ("shared.json");
  g_autoptr (GFile) file = g_file_new_for_path (path);
  g_autoptr (BtScene) scene = scene_of (curve_of ("conic open", "0 0, 1 1"));
  g_autoptr (BtStoreJob) job = bt_store_job_new (file, scene, &bt_project_format);
  g_autoptr (GError) error = NULL;
  g_autofree char *content = NULL;

  g_assert_true (bt_store_job_run (job, NULL));
  g_assert_true (bt_store_job_run (job, NULL));
  g_file_set_contents (path, "theirs", -1, NULL);
  g_assert_false (bt_store_job_run (job, &error));
  g_assert_error (error, G_IO_ERROR, G_IO_ERROR_WRONG_ETAG);
  g_file_get_contents (path, &content, NULL, NULL);
  g_assert_cmpstr (content, ==, "theirs");
}

int
main (int argc, char **argv)
{
  if (argc == 3 && g_str_equal (argv[1], "--be-killed"))
    work_and_be_killed (argv[2]);

  init_tests (&argc, &argv);
  add_test ("history", every_edit_is_one_step_both_ways);
  add_test ("history", memory_is_bounded);
  add_test ("history", work_survives_a_kill);
  add_test ("history", saved_work_leaves_no_draft);
  add_test ("history", a_change_on_disk_is_noticed);
  return run_tests ();
}
