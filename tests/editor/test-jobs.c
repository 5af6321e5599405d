/* Long work: its order, cancelling it, and owners that go away. */

#include "bt-session.h"
#include "jobs/bt-sketch-job.h"

/* A job that runs until it is let go or cancelled, and writes what happens to it in a log. */
typedef struct {
  GString *log;
  const char *name;
  int may_end; /* atomic */
  bool is_freed;
} Step;

static bool
wait_for_leave (gpointer data, BtProgress *progress, GError **error)
{
  Step *step = data;

  bt_progress_report (progress, 0.5);
  while (!g_atomic_int_get (&step->may_end) && !bt_progress_is_cancelled (progress))
    g_usleep (G_TIME_SPAN_MILLISECOND);
  return !bt_progress_is_cancelled (progress);
}

static void
log_step (gpointer data)
{
  const Step *step = data;

  g_string_append (step->log, step->name);
}

static void
on_step_done (gpointer owner, gpointer data, const GError *error)
{
  const Step *step = data;

  log_step (data);
  if (bt_error_is_cancellation (error))
    g_string_append (step->log, " cancelled");
}

static void
mark_freed (gpointer step)
{
  ((Step *) step)->is_freed = true;
}

static void
add_step (BtJobQueue *queue, BtJobMode mode, Step *step)
{
  bt_job_queue_add (queue, step->name, mode,
                    &(BtJobSpec) { wait_for_leave, step, mark_freed, on_step_done });
}

static void
test_commands_wait_in_order (void)
{
  g_autoptr (BtJobQueue) queue = bt_job_queue_new ();
  g_autoptr (GString) log = g_string_new (NULL);
  Step steps[] = {
    { log, "a" }, { log, "b" }, { log, "c", true }, { log, "d" }, { log, "s", true }
  };

  add_step (queue, BT_JOB_EXCLUSIVE, &steps[0]);
  bt_job_queue_defer (queue, log_step, &steps[1], NULL);
  add_step (queue, BT_JOB_EXCLUSIVE, &steps[2]);
  bt_job_queue_defer (queue, log_step, &steps[3], NULL);
  add_step (queue, BT_JOB_WRITING, &steps[4]);
  wait_until (steps[4].is_freed);
  g_atomic_int_set (&steps[0].may_end, true);
  wait_until (!bt_job_queue_is_busy (queue));
  g_assert_cmpstr (log->str, ==, "sabcd");
}

static void
test_cancelling_drops_what_waits (void)
{
  g_autoptr (BtJobQueue) queue = bt_job_queue_new ();
  g_autoptr (GString) log = g_string_new (NULL);
  Step slow = { log, "slow" };
  Step typed = { log, "typed" };

  add_step (queue, BT_JOB_EXCLUSIVE, &slow);
  bt_job_queue_defer (queue, log_step, &typed, mark_freed);
  wait_until (bt_job_queue_status (queue).fraction == 0.5);
  g_assert_cmpstr (bt_job_queue_status (queue).title, ==, "slow");
  bt_job_queue_cancel (queue);
  wait_until (!bt_job_queue_is_busy (queue));
  g_assert_cmpstr (log->str, ==, "slow cancelled");
  g_assert_true (slow.is_freed && typed.is_freed);
}

static void
test_an_owner_may_go_first (void)
{
  BtJobQueue *queue = bt_job_queue_new ();
  g_autoptr (GString) log = g_string_new (NULL);
  Step running = { log, "running" };
  Step waiting = { log, "waiting" };

  add_step (queue, BT_JOB_EXCLUSIVE, &running);
  add_step (queue, BT_JOB_EXCLUSIVE, &waiting);
  g_object_unref (queue);
  wait_until (running.is_freed && waiting.is_freed);
  g_assert_cmpstr (log->str, ==, "");
}

static void
test_closing_waits_for_files (void)
{
  g_autoptr (BtJobQueue) queue = bt_job_queue_new ();
  g_autoptr (GString) log = g_string_new (NULL);
  Step export = { log, "export" };
  Step closing = { log, ", close" };

  g_assert_false (bt_job_queue_await_writing (queue, log_step, &closing));
  add_step (queue, BT_JOB_WRITING, &export);
  g_assert_true (bt_job_queue_await_writing (queue, log_step, &closing));
  g_atomic_int_set (&export.may_end, true);
  wait_until (export.is_freed);
  g_assert_cmpstr (log->str, ==, "export, close");
}

static void
test_a_revision_of_an_older_document_is_refused (void)
{
  g_auto (Session) s = session_with (circle_of (40, 50));
  BtRevision *revision = bt_revision_fair (s.editor, 0.1);

  bt_document_insert (bt_editor_edit (s.editor), 0, circle_of (30, 10));
  bt_editor_commit (s.editor);
  revise (s.editor, revision);
  g_assert_cmpint (bt_document_node_count (bt_editor_document (s.editor)), ==, 70);
  revise (s.editor, bt_revision_fair (s.editor, 0.1));
  g_assert_cmpint (bt_document_node_count (bt_editor_document (s.editor)), <, 40);
}

typedef struct {
  const BtDocument *document;
  BtProgress progress;
} Heavy;

static gpointer
work_out (gpointer data)
{
  Heavy *heavy = data;

  return bt_scene_new (heavy->document, BT_QUALITY_FULL, NULL, &heavy->progress);
}

static void
test_a_heavy_pocket_stops_within_a_ring (void)
{
  const int nodes = 500;
  const int rings = 200;
  g_autoptr (BtDocument) document = bt_document_new ();
  BtCurve *curve = curve_of ("conic closed", "");
  Heavy heavy = { document };

  for (int i = 0; i < nodes; i++)
    add_point (curve,
               bt_scale (bt_direction (2 * G_PI * i / nodes), 100 + 3 * sin (G_PI * i / 10)));
  curve->offsets = (BtOffsets) { .distance = -0.2, .count = rings };
  bt_document_add (document, curve);

  GThread *thread = g_thread_new (NULL, work_out, &heavy);

  wait_until (bt_progress_fraction (&heavy.progress) > 0);
  bt_progress_cancel (&heavy.progress);

  double done = rings * bt_progress_fraction (&heavy.progress);
  g_autoptr (BtScene) scene = g_thread_join (thread);

  g_assert_cmpfloat (bt_yield_count (bt_scene_rings (scene, 0)), <=, done + 2);
}

static void
on_sketched (BtEditor *editor, double tolerance, BtJobQueue *queue)
{
  bt_sketch_job_add (queue, editor, tolerance);
}

static void
test_a_sketch_is_faired_in_the_same_step (void)
{
  g_auto (Session) s = session_with (NULL);
  g_autoptr (BtJobQueue) queue = bt_job_queue_new ();
  BtPointerEvent pointer = pointer_at (&s, 40, 0);

  g_signal_connect (s.editor, "sketched", G_CALLBACK (on_sketched), queue);
  bt_editor_set_tool (s.editor, BT_TOOL_PENCIL);
  bt_pointer_controller_press (s.controller, &pointer);
  for (int i = 1; i <= 200; i++) {
    pointer =
        pointer_at (&s, 40 * cos (G_PI * i / 100), 20 * sin (G_PI * i / 100) + 0.2 * sin (i * i));
    bt_pointer_controller_move (s.controller, &pointer);
  }
  bt_pointer_controller_release (s.controller, &pointer);

  /* A press on a node of the stroke holds the result back. */
  bt_editor_set_tool (s.editor, BT_TOOL_NODES);
  pointer = pointer_at (&s, node_point (&s, 30).x, node_point (&s, 30).y);
  bt_pointer_controller_press (s.controller, &pointer);
  wait_until (!bt_job_queue_is_busy (queue));
  g_assert_true (active_curve (&s)->algorithm == &bt_fit_algorithm);
  bt_pointer_controller_release (s.controller, &pointer);
  wait_until (active_curve (&s)->algorithm == &bt_conic_algorithm);
  g_assert_true (active_curve (&s)->closed);
  g_assert_cmpint (bt_curve_node_count (active_curve (&s)), <=, 8);
  assert_near (distance_to (bt_editor_outline (s.editor), bt_vec (0, 20)), 0, 0.5);
  bt_editor_undo (s.editor);
  g_assert_cmpint (bt_document_node_count (bt_editor_document (s.editor)), ==, 0);
}

int
main (int argc, char **argv)
{
  init_tests (&argc, &argv);
  add_test ("jobs", commands_wait_in_order);
  add_test ("jobs", cancelling_drops_what_waits);
  add_test ("jobs", an_owner_may_go_first);
  add_test ("jobs", closing_waits_for_files);
  add_test ("jobs", a_revision_of_an_older_document_is_refused);
  add_test ("jobs", a_heavy_pocket_stops_within_a_ring);
  add_test ("jobs", a_sketch_is_faired_in_the_same_step);
  return run_tests ();
}
