/* What the solvers that call the GNU Scientific Library share. */
#pragma once

#include <stdbool.h>

/* Makes GSL return its errors; by default it aborts, even on a singular matrix. Call it before any
 * GSL function that can fail. Safe from any thread, any number of times. */
void bt_gsl_prepare (void);

/* Whether a solver returned success and `count` finite numbers: GSL does not report overflow. */
bool bt_gsl_solved (int status, const double *solution, int count);
