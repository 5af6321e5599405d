/* Tridiagonal linear systems, plain or cyclic, solved by GSL in linear time. */
#pragma once

#include <glib.h>
#include <stdbool.h>

/* Row i reads: below[i] x[i-1] + diagonal[i] x[i] + above[i] x[i+1] = right[i]. In a cyclic
 * system the indices wrap round; otherwise below[0] and above[size-1] are ignored. The caller
 * fills in the coefficients and reads `x`. */
typedef struct {
  int size; /* the number of rows, and the length of each array */
  bool cyclic;
  double *below, *diagonal, *above, *right;
  double *x;
} BtTridiagonal;

/* A system of at least one row, all zero. Release it with bt_tridiagonal_clear(). */
BtTridiagonal bt_tridiagonal_make (int size, bool cyclic);
void bt_tridiagonal_clear (BtTridiagonal *system);

/* Sets the coefficients and the right-hand side to zero, and keeps `x`. */
void bt_tridiagonal_zero (BtTridiagonal *system);

/* Fills in `x` and keeps the rest, by Gaussian elimination without pivoting, which suits diagonally
 * dominant and positive definite matrices. False if a pivot is zero or `x` is not finite. A cyclic
 * system needs three rows. */
bool bt_tridiagonal_solve (BtTridiagonal *system);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (BtTridiagonal, bt_tridiagonal_clear)
