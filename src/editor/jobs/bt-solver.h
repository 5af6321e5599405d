/* Keeps a scene in step with a document. What is slow is drafted at once, and refined by a job when
 * the edits pause. */
#pragma once

#include "solved/bt-scene.h"

typedef struct BtSolver BtSolver;

/* `changed` is called when the full scene arrives. Free the
 * solver with bt_solver_free(), which abandons its job. */
BtSolver *bt_solver_new (void (*changed) (gpointer data), gpointer data);
void bt_solver_free (BtSolver *solver);

/* Offers curves that are already solved, so that they are not solved again. The scene may be that
 * of another document. */
void bt_solver_adopt (BtSolver *solver, const BtScene *scene);

/* The document's scene, which may be a draft. Valid until the solver is next asked, or the main
 * loop runs. */
const BtScene *bt_solver_scene (BtSolver *solver, const BtDocument *document, BtQuality quality);

typedef enum {
  BT_SOLVER_DONE,    /* its scene has no draft */
  BT_SOLVER_WORKING, /* it is refining a draft, or about to */
  BT_SOLVER_STOPPED  /* by bt_solver_stop() */
} BtSolverState;

BtSolverState bt_solver_state (const BtSolver *solver);

/* How far the refinement has got, from 0 to 1. */
double bt_solver_progress (const BtSolver *solver);

/* Leaves the draft in place until the next edit, or until it is resumed. Only a solver that has a
 * scene can be resumed. */
void bt_solver_stop (BtSolver *solver);
void bt_solver_resume (BtSolver *solver);
