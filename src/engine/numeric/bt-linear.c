#include "numeric/bt-linear.h"

#include <gsl/gsl_errno.h>
#include <gsl/gsl_linalg.h>

#define TRIDIAGONAL_ARRAYS 5

struct BtBandMatrix {
  BtBandKind kind;
  int size;
  int reach; /* after folding */
  int stride;
  bool cyclic;
  double *entries; /* in GSL's packed layout */
  unsigned int *pivots;
};

static gpointer
switch_off_handler (gpointer unused)
{
  gsl_set_error_handler_off ();
  return NULL;
}

/* GSL aborts on a singular matrix unless it is told to return an error instead. */
static void
prepare_gsl (void)
{
  static GOnce once = G_ONCE_INIT;

  g_once (&once, switch_off_handler, NULL);
}

static bool
all_finite (const double *values, int count)
{
  for (int i = 0; i < count; i++)
    if (!isfinite (values[i]))
      return false;
  return true;
}

BtTridiagonal
bt_tridiagonal_make (int size, bool cyclic)
{
  gsize n = size;
  double *block = g_new0 (double, TRIDIAGONAL_ARRAYS *n + 1);

  return (BtTridiagonal){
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
    return all_finite (system->x, n);
  }

  /* GSL counts the entries below the diagonal by column, so the corner's comes last. */
  system->below[n] = system->below[0];

  int off_diagonal = system->cyclic ? n : n - 1;
  gsl_vector below = gsl_vector_view_array (system->below + 1, off_diagonal).vector;
  gsl_vector diagonal = gsl_vector_view_array (system->diagonal, n).vector;
  gsl_vector above = gsl_vector_view_array (system->above, off_diagonal).vector;
  gsl_vector right = gsl_vector_view_array (system->right, n).vector;
  gsl_vector x = gsl_vector_view_array (system->x, n).vector;

  prepare_gsl ();
  int status = system->cyclic ? gsl_linalg_solve_cyc_tridiag (&diagonal, &above, &below, &right, &x)
                              : gsl_linalg_solve_tridiag (&diagonal, &above, &below, &right, &x);

  return status == GSL_SUCCESS && all_finite (system->x, n);
}

/* Interleaving a ring's two halves makes a cyclic band a plain one of twice the reach. */
static int
fold (const BtBandMatrix *band, int index)
{
  if (!band->cyclic)
    return index;
  return 2 * index < band->size ? 2 * index : 2 * (band->size - 1 - index) + 1;
}

BtBandMatrix *
bt_band_new (BtBandKind kind, int size, int reach, bool cyclic)
{
  BtBandMatrix *band = g_new (BtBandMatrix, 1);
  int folded = MIN (cyclic ? 2 * reach : reach, size - 1);
  int stride = kind == BT_BAND_GENERAL ? 3 * folded + 1 : folded + 1;

  *band = (BtBandMatrix){ kind, size, folded, stride, cyclic, g_new0 (double, (gsize) size *stride),
                          NULL };
  return band;
}

BtBandMatrix *
bt_band_copy (const BtBandMatrix *band)
{
  BtBandMatrix *copy = g_memdup2 (band, sizeof *band);

  copy->entries = g_memdup2 (band->entries, (gsize) band->size * band->stride * sizeof (double));
  copy->pivots = NULL;
  return copy;
}

void
bt_band_free (BtBandMatrix *band)
{
  g_free (band->entries);
  g_free (band->pivots);
  g_free (band);
}

void
bt_band_add (BtBandMatrix *band, int row, int column, double value)
{
  int i = fold (band, row);
  int j = fold (band, column);

  g_assert (ABS (i - j) <= band->reach);
  if (band->kind == BT_BAND_GENERAL)
    band->entries[(gsize) j * band->stride + (2 * band->reach + i - j)] += value;
  else
    band->entries[(gsize) MIN (i, j) * band->stride + ABS (i - j)] += value;
}

void
bt_band_add_square (BtBandMatrix *band, const int *indices, const double *values, int count)
{
  for (int a = 0; a < count; a++) {
    int column = fold (band, indices[a]);
    double *entries = &band->entries[(gsize) column * band->stride];

    for (int b = 0; b < count; b++) {
      int below = fold (band, indices[b]) - column;

      if (below >= 0)
        entries[below] += values[a] * values[b];
    }
  }
}

static gsl_matrix
matrix_of (const BtBandMatrix *band)
{
  return gsl_matrix_view_array (band->entries, band->size, band->stride).matrix;
}

bool
bt_band_factorise (BtBandMatrix *band)
{
  gsl_matrix matrix = matrix_of (band);

  prepare_gsl ();
  if (band->kind == BT_BAND_POSITIVE_DEFINITE)
    return gsl_linalg_cholesky_band_decomp (&matrix) == GSL_SUCCESS;

  band->pivots = g_new (unsigned int, band->size);
  gsl_vector_uint pivots = gsl_vector_uint_view_array (band->pivots, band->size).vector;

  return gsl_linalg_LU_band_decomp (band->size, band->reach, band->reach, &matrix, &pivots) ==
         GSL_SUCCESS;
}

bool
bt_band_solve (const BtBandMatrix *band, double *x)
{
  g_autofree double *folded = g_new (double, band->size);
  gsl_vector vector = gsl_vector_view_array (folded, band->size).vector;
  gsl_matrix matrix = matrix_of (band);
  int status;

  for (int i = 0; i < band->size; i++)
    folded[fold (band, i)] = x[i];

  if (band->kind == BT_BAND_POSITIVE_DEFINITE) {
    status = gsl_linalg_cholesky_band_svx (&matrix, &vector);
  } else {
    gsl_vector_uint pivots = gsl_vector_uint_view_array (band->pivots, band->size).vector;

    status = gsl_linalg_LU_band_svx (band->reach, band->reach, &matrix, &pivots, &vector);
  }

  for (int i = 0; i < band->size; i++)
    x[i] = folded[fold (band, i)];
  return status == GSL_SUCCESS && all_finite (x, band->size);
}
