#include "numeric/bt-band.h"

#include "numeric/bt-gsl.h"

#include <gsl/gsl_errno.h>
#include <gsl/gsl_linalg.h>

struct BtBandMatrix {
  BtBandKind kind;
  int size;
  int bandwidth; /* after folding */
  int stride;
  bool cyclic;
  double *entries; /* in GSL's packed layout */
  unsigned int *pivots;
};

/* Where a row or column is stored. Interleaving the first half of the indices with the reversed
 * second half makes a cyclic band a plain one of twice the bandwidth. */
static int
fold (const BtBandMatrix *band, int index)
{
  if (!band->cyclic)
    return index;
  return 2 * index < band->size ? 2 * index : 2 * (band->size - 1 - index) + 1;
}

BtBandMatrix *
bt_band_new (BtBandKind kind, int size, int bandwidth, bool cyclic)
{
  g_return_val_if_fail (size >= 1, NULL);
  g_return_val_if_fail (bandwidth >= 0, NULL);

  BtBandMatrix *band = g_new (BtBandMatrix, 1);
  int folded = MIN (cyclic ? 2 * bandwidth : bandwidth, size - 1);
  int stride = kind == BT_BAND_GENERAL ? 3 * folded + 1 : folded + 1;
  gsize entry_count = (gsize) size * stride;

  *band = (BtBandMatrix) { kind, size, folded, stride, cyclic, g_new0 (double, entry_count), NULL };
  return band;
}

BtBandMatrix *
bt_band_copy (const BtBandMatrix *band)
{
  g_return_val_if_fail (band->pivots == NULL, NULL);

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

  g_assert (ABS (i - j) <= band->bandwidth);
  if (band->kind == BT_BAND_GENERAL)
    band->entries[(gsize) j * band->stride + (2 * band->bandwidth + i - j)] += value;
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
  g_return_val_if_fail (band->pivots == NULL, false);

  gsl_matrix matrix = matrix_of (band);

  bt_gsl_prepare ();
  if (band->kind == BT_BAND_POSITIVE_DEFINITE)
    return gsl_linalg_cholesky_band_decomp (&matrix) == GSL_SUCCESS;

  band->pivots = g_new (unsigned int, band->size);
  gsl_vector_uint pivots = gsl_vector_uint_view_array (band->pivots, band->size).vector;

  return gsl_linalg_LU_band_decomp (band->size, band->bandwidth, band->bandwidth, &matrix,
                                    &pivots) == GSL_SUCCESS;
}

bool
bt_band_solve (const BtBandMatrix *band, double *x)
{
  g_return_val_if_fail (band->kind == BT_BAND_POSITIVE_DEFINITE || band->pivots != NULL, false);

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

    status = gsl_linalg_LU_band_svx (band->bandwidth, band->bandwidth, &matrix, &pivots, &vector);
  }

  for (int i = 0; i < band->size; i++)
    x[i] = folded[fold (band, i)];
  return bt_gsl_solved (status, x, band->size);
}
