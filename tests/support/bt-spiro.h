/* libspiro, the peer that the conic spline is measured beside. */
#pragma once

#include "bt-check.h"

/* The closed G² Spiro through a curve's nodes. */
typedef struct BtSpiro BtSpiro;

BtSpiro *bt_spiro_new (const BtCurve *curve);
void bt_spiro_free (BtSpiro *spiro);

/* Appends its cubics to `path`, unless that is NULL. False if it does not converge. */
bool bt_spiro_solve (BtSpiro *spiro, BtPath *path);

/* Of a closed curve; NaN if libspiro does not converge. */
double bending_over_spiro (const BtOutline *outline);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (BtSpiro, bt_spiro_free)
