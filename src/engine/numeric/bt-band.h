/* Banded linear systems, plain or cyclic, solved by GSL in time linear in their size. Add the
 * entries, factorise once, then solve for any number of right-hand sides. */
#pragma once

#include <glib.h>
#include <stdbool.h>

/* A square matrix that is zero further than its bandwidth from the diagonal. In a cyclic one that
 * distance wraps round, so that the corners may hold entries too. */
typedef struct BtBandMatrix BtBandMatrix;

typedef enum {
  BT_BAND_GENERAL,          /* factorised as LU, with partial pivoting */
  BT_BAND_POSITIVE_DEFINITE /* symmetric; factorised by Cholesky's method */
} BtBandKind;

/* A matrix of zeros with at least one row. `bandwidth` counts the diagonals on one side of the main
 * one. Free it with bt_band_free(). */
BtBandMatrix *bt_band_new (BtBandKind kind, int size, int bandwidth, bool cyclic);

/* Copies a matrix that has not been factorised. Free it with bt_band_free(). */
BtBandMatrix *bt_band_copy (const BtBandMatrix *band);
void bt_band_free (BtBandMatrix *band);

/* Adds to an entry within the band; in a positive definite matrix, to its mirror image too. */
void bt_band_add (BtBandMatrix *band, int row, int column, double value);

/* Adds v vᵀ to a positive definite matrix, where v is zero but for `count` `values` at `indices`.
 * Those must be within the bandwidth of each other, which is not checked. */
void bt_band_add_square (BtBandMatrix *band, const int *indices, const double *values, int count);

/* Replaces the matrix by its factors; call it once. False if GSL finds that it is not of its kind.
 * A singular matrix may pass here, and fail in bt_band_solve(). */
bool bt_band_factorise (BtBandMatrix *band);

/* Replaces the right-hand side `x`, a number for each row, by the solution. The matrix must have
 * been factorised. False, with `x` undefined, if there is no finite solution. */
bool bt_band_solve (const BtBandMatrix *band, double *x);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (BtBandMatrix, bt_band_free)
