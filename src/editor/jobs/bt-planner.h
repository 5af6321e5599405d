/* Plans the milling of a scene by a job, to show it while the user carries on. */
#pragma once

#include "milling/bt-program.h"

typedef struct BtPlanner BtPlanner;

/* `planned` is called when a program arrives. Free the planner with bt_planner_free(), which
 * abandons its job. */
BtPlanner *bt_planner_new (void (*planned) (gpointer data), gpointer data);
void bt_planner_free (BtPlanner *planner);

/* The program for a scene, which may be a draft, and of that only the curves of these BtId unless
 * `only` is NULL. NULL while it is being worked out, which asking starts. It is valid until the
 * planner is next asked. */
const BtProgram *bt_planner_program (BtPlanner *planner, const BtScene *scene, GArray *only,
                                     const BtMilling *milling);
