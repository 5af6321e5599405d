#include "jobs/bt-solver.h"

#include <gio/gio.h>

#define PAUSE_MS 120
#define PROGRESS_MS 100

/* Owned by its task, and so may outlive the solver. */
typedef struct {
  BtSolver *solver; /* NULL once nobody waits for it */
  BtScene *draft;
  BtProgress progress;
} Job;

struct BtSolver {
  BtScene *scene;
  Job *job;
  guint timer; /* before a job it waits for a pause; during one it reports progress */
  bool stopped;
  void (*changed) (gpointer data);
  gpointer data;
};

BtSolver *
bt_solver_new (void (*changed) (gpointer data), gpointer data)
{
  BtSolver *solver = g_new0 (BtSolver, 1);

  solver->changed = changed;
  solver->data = data;
  return solver;
}

static void
abandon_job (BtSolver *solver)
{
  g_clear_handle_id (&solver->timer, g_source_remove);
  if (!solver->job)
    return;
  g_atomic_int_set (&solver->job->progress.cancelled, true);
  solver->job->solver = NULL;
  solver->job = NULL;
}

void
bt_solver_free (BtSolver *solver)
{
  abandon_job (solver);
  g_clear_pointer (&solver->scene, bt_scene_unref);
  g_free (solver);
}

static void
job_free (gpointer data)
{
  Job *job = data;

  bt_scene_unref (job->draft);
  g_free (job);
}

static void
solve_in_thread (GTask *task, gpointer source, gpointer data, GCancellable *cancellable)
{
  Job *job = data;

  g_task_return_pointer (
      task, bt_scene_new (job->draft->document, BT_QUALITY_FULL, job->draft, &job->progress),
      (GDestroyNotify) bt_scene_unref);
}

static void
on_solved (GObject *source, GAsyncResult *result, gpointer data)
{
  g_autoptr (BtScene) scene = g_task_propagate_pointer (G_TASK (result), NULL);
  BtSolver *solver = ((Job *) data)->solver;

  if (!solver)
    return;
  bt_solver_adopt (solver, scene);
  solver->changed (solver->data);
}

static gboolean
report_progress (gpointer data)
{
  BtSolver *solver = data;

  solver->changed (solver->data);
  return G_SOURCE_CONTINUE;
}

static gboolean
start_job (gpointer data)
{
  BtSolver *solver = data;
  Job *job = g_new (Job, 1);
  g_autoptr (GTask) task = g_task_new (NULL, NULL, on_solved, job);

  *job = (Job){ solver, bt_scene_ref (solver->scene) };
  solver->job = job;
  solver->timer = g_timeout_add (PROGRESS_MS, report_progress, solver);
  g_task_set_task_data (task, job, job_free);
  g_task_run_in_thread (task, solve_in_thread);
  return G_SOURCE_REMOVE;
}

void
bt_solver_resume (BtSolver *solver)
{
  abandon_job (solver);
  solver->stopped = false;
  if (bt_scene_has_draft (solver->scene))
    solver->timer = g_timeout_add (PAUSE_MS, start_job, solver);
}

void
bt_solver_adopt (BtSolver *solver, const BtScene *scene)
{
  BtScene *kept = bt_scene_ref (scene);

  g_clear_pointer (&solver->scene, bt_scene_unref);
  solver->scene = kept;
  bt_solver_resume (solver);
}

const BtScene *
bt_solver_scene (BtSolver *solver, const BtDocument *document)
{
  if (!solver->scene || solver->scene->document != document) {
    g_autoptr (BtScene) scene = bt_scene_new (document, BT_QUALITY_DRAFT, solver->scene, NULL);

    bt_solver_adopt (solver, scene);
  }
  return solver->scene;
}

BtSolverState
bt_solver_state (const BtSolver *solver)
{
  if (solver->stopped)
    return BT_SOLVER_STOPPED;
  return solver->timer ? BT_SOLVER_WORKING : BT_SOLVER_DONE;
}

double
bt_solver_progress (const BtSolver *solver)
{
  return solver->job ? g_atomic_int_get (&solver->job->progress.permille) / 1000.0 : 0;
}

void
bt_solver_stop (BtSolver *solver)
{
  solver->stopped = solver->timer != 0 || solver->stopped;
  abandon_job (solver);
}
