/* Replacing a curve by one that is easier to edit. */
#pragma once

#include "model/bt-curve.h"

/* Makes the curve a fair conic spline of few nodes that stays within `tolerance`, in `unit`, of its
 * present shape. It may take seconds; `progress` may be NULL, and after a cancel the curve is of no
 * use. Returns a translated message to free if it could not do all that, or else NULL. */
char *bt_curve_refit (BtCurve *curve, double tolerance, BtUnit unit, BtProgress *progress);
