#include "numeric/bt-tridiagonal.h"

#include "numeric/bt-gsl.h"

#include <gsl/gsl_linalg.h>
#include <math.h>

/* The arrays share one block, which `below` owns. It has one spare entry for GSL's layout. */
#define ARRAY_COUNT 5

BtTridiagonal
bt_tridiagonal_make (int size, bool cyclic)
{
  g_assert (size >= 1);

  gsize n = size;
  double *block = g_new0 (double, n *ARRAY_COUNT + 1);

  return (BtTridiagonal) {
    size, cyclic, block, block + n + 1, block + 2 * n + 1, block + 3 * n + 1, block + 4 * n + 1
  };
}

void
bt_tridiagonal_clear (BtTridiagonal *system)
{
  g_clear_pointer (&system->below, g_free);
}

void
bt_tridiagonal_zero (BtTridiagonal *system)
{
  memset (system->below, 0, (system->x - system->below) * sizeof (double));
}

bool
bt_tridiagonal_solve (BtTridiagonal *system)
{
  int n = system->size;

  if (n == 1) {
    system->x[0] = system->right[0] / system->diagonal[0];
    return isfinite (system->x[0]);
  }

  /* GSL counts the entries below the diagonal by column, so the corner's comes last. */
  system->below[n] = system->below[0];

  int off_diagonal = system->cyclic ? n : n - 1;
  gsl_vector below = gsl_vector_view_array (system->below + 1, off_diagonal).vector;
  gsl_vector diagonal = gsl_vector_view_array (system->diagonal, n).vector;
  gsl_vector above = gsl_vector_view_array (system->above, off_diagonal).vector;
  gsl_vector right = gsl_vector_view_array (system->right, n).vector;
  gsl_vector x = gsl_vector_view_array (system->x, n).vector;

  bt_gsl_prepare ();
  int status = system->cyclic ? gsl_linalg_solve_cyc_tridiag (&diagonal, &above, &below, &right, &x)
                              : gsl_linalg_solve_tridiag (&diagonal, &above, &below, &right, &x);

  return bt_gsl_solved (status, system->x, n);
}
