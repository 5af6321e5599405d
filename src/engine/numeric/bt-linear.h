/* Banded linear systems, solved by GSL in linear time. */
#pragma once

#include "geometry/bt-vec.h"

/* Row i reads: below[i] x[i-1] + diagonal[i] x[i] + above[i] x[i+1] = right[i]. In a cyclic
 * system the indices wrap round. */
typedef struct {
  int size;
  bool cyclic;
  double *below, *diagonal, *above, *right;
  double *x;
} BtTridiagonal;

BtTridiagonal bt_tridiagonal_make (int size, bool cyclic);
void bt_tridiagonal_clear (BtTridiagonal *system);
void bt_tridiagonal_zero (BtTridiagonal *system);

/* Fills in x. A cyclic system needs three rows. */
bool bt_tridiagonal_solve (BtTridiagonal *system);

/* A square matrix that is zero further than `reach` from its diagonal, counting round the corner
 * if it is cyclic. */
typedef struct BtBandMatrix BtBandMatrix;

typedef enum {
  BT_BAND_GENERAL,
  BT_BAND_POSITIVE_DEFINITE
} BtBandKind;

BtBandMatrix *bt_band_new (BtBandKind kind, int size, int reach, bool cyclic);
BtBandMatrix *bt_band_copy (const BtBandMatrix *band);
void bt_band_free (BtBandMatrix *band);

/* In a positive definite band this adds to the mirrored entry too. */
void bt_band_add (BtBandMatrix *band, int row, int column, double value);

/* Adds the outer product of a sparse vector with itself to a positive definite band. */
void bt_band_add_square (BtBandMatrix *band, const int *indices, const double *values, int count);

/* Factorises in place; false if the matrix is singular. */
bool bt_band_factorise (BtBandMatrix *band);

/* Replaces the right-hand side by the solution; false if that is not finite. */
bool bt_band_solve (const BtBandMatrix *band, double *x);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (BtTridiagonal, bt_tridiagonal_clear)
G_DEFINE_AUTOPTR_CLEANUP_FUNC (BtBandMatrix, bt_band_free)
