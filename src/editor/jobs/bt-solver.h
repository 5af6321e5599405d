/* Keeps a scene in step with a document. What is slow is drafted at once, and finished on another
 * thread when the edits pause. */
#pragma once

#include "solved/bt-scene.h"

typedef struct BtSolver BtSolver;

/* `changed` is called when the full scene arrives, and as the work on it goes on. */
BtSolver *bt_solver_new (void (*changed) (gpointer data), gpointer data);
void bt_solver_free (BtSolver *solver);

/* Offers shapes that are already solved. */
void bt_solver_adopt (BtSolver *solver, const BtScene *scene);

/* Valid until the solver is next asked, or the main loop runs. */
const BtScene *bt_solver_scene (BtSolver *solver, const BtDocument *document);

typedef enum {
  BT_SOLVER_DONE,
  BT_SOLVER_WORKING,
  BT_SOLVER_STOPPED
} BtSolverState;

BtSolverState bt_solver_state (const BtSolver *solver);
double bt_solver_progress (const BtSolver *solver);

/* Leaves the draft in place until the next edit, or until it is resumed. */
void bt_solver_stop (BtSolver *solver);
void bt_solver_resume (BtSolver *solver);
