#include "jobs/bt-solver.h"

#include "jobs/bt-job.h"

/* Refinement starts after this long without an edit. Sooner, and a drag starts jobs that it throws
 * away; later, and the draft lingers. */
#define PAUSE_MS 120
/* Within a drag, a slow hand pauses for that long all the time. */
#define DRAG_PAUSE_MS 400

typedef struct {
  BtScene *draft;
  BtScene *full; /* the result */
} Refinement;

struct BtSolver {
  BtScene *scene;
  BtJob *job;
  guint timer; /* until a pause has been long enough to start a job */
  bool stopped;
  BtQuality quality; /* that the scene was asked for in */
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
  g_clear_pointer (&solver->job, bt_job_abandon);
}

void
bt_solver_free (BtSolver *solver)
{
  abandon_job (solver);
  g_clear_pointer (&solver->scene, bt_scene_unref);
  g_free (solver);
}

static void
refinement_free (gpointer data)
{
  Refinement *refinement = data;

  bt_scene_unref (refinement->draft);
  g_clear_pointer (&refinement->full, bt_scene_unref);
  g_free (refinement);
}

static bool
refine (gpointer data, BtProgress *progress, GError **error)
{
  Refinement *refinement = data;
  const BtScene *draft = refinement->draft;

  refinement->full = bt_scene_refine (draft, progress);
  return !bt_progress_is_cancelled (progress);
}

/* The job is only ever abandoned, so it ends here with no error. */
static void
on_refined (gpointer owner, gpointer data, const GError *error)
{
  BtSolver *solver = owner;
  const Refinement *refinement = data;

  solver->job = NULL;
  bt_solver_adopt (solver, refinement->full);
  solver->changed (solver->data);
}

static gboolean
start_job (gpointer data)
{
  BtSolver *solver = data;
  Refinement *refinement = g_new0 (Refinement, 1);

  refinement->draft = bt_scene_ref (solver->scene);
  solver->job =
      bt_job_start (&(BtJobSpec) { refine, refinement, refinement_free, on_refined, solver });
  solver->timer = 0;
  return G_SOURCE_REMOVE;
}

void
bt_solver_resume (BtSolver *solver)
{
  abandon_job (solver);
  solver->stopped = false;
  if (bt_scene_has_draft (solver->scene))
    solver->timer = g_timeout_add (solver->quality == BT_QUALITY_ROUGH ? DRAG_PAUSE_MS : PAUSE_MS,
                                   start_job, solver);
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
bt_solver_scene (BtSolver *solver, const BtDocument *document, BtQuality quality)
{
  if (!solver->scene || solver->scene->document != document || quality < solver->quality) {
    g_autoptr (BtScene) scene = bt_scene_new (document, quality, solver->scene, NULL);

    solver->quality = quality;

    bt_solver_adopt (solver, scene);
  }
  return solver->scene;
}

BtSolverState
bt_solver_state (const BtSolver *solver)
{
  if (solver->stopped)
    return BT_SOLVER_STOPPED;
  return solver->timer || solver->job ? BT_SOLVER_WORKING : BT_SOLVER_DONE;
}

double
bt_solver_progress (const BtSolver *solver)
{
  return solver->job ? bt_job_fraction (solver->job) : 0;
}

void
bt_solver_stop (BtSolver *solver)
{
  solver->stopped = bt_solver_state (solver) != BT_SOLVER_DONE;
  abandon_job (solver);
}
