/* Putting notches at places on an outline. Each is measured from the start of its edge. `outline`
 * has the same nodes as `curve`, or is that link's. */
#pragma once

#include "solved/bt-outline.h"

BtNotch *bt_curve_add_notch_at (BtCurve *curve, const BtOutline *outline, double arc_length);

/* Adds one for each of another outline's that lies within `reach`. */
void bt_curve_take_notches (BtCurve *curve, const BtOutline *outline, const BtOutline *other,
                            double reach);
