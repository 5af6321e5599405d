/* libspiro, the peer that the conic spline is measured beside. */
#pragma once

#include "bt-basics.h"

/* The closed G² Spiro through an array of BtNode. */
typedef struct BtSpiro BtSpiro;

BtSpiro *bt_spiro_new (const GArray *nodes);
void bt_spiro_free (BtSpiro *spiro);

/* Appends its cubics to `path`, unless that is NULL. False if it does not converge. */
bool bt_spiro_solve (BtSpiro *spiro, BtPath *path);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (BtSpiro, bt_spiro_free)
