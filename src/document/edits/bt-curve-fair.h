/* Replacing measured points, or a curve that is awkward to edit, by a fair curve of few nodes. */
#pragma once

#include "edits/bt-fairing.h"

/* The fairest conic spline of few nodes within the tolerance of what bt-fair-target.h describes,
 * with the curve's other settings. Its corners, pins, symmetry and owner's keys stay. `chosen`
 * counts only for the nodes of a conic spline. It may take seconds, and after a cancel the result
 * is of no use. Clear it with bt_faired_clear(). */
BtFaired bt_curve_fair (const BtCurve *curve, const BtFairing *fairing);
void bt_faired_clear (BtFaired *faired);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (BtFaired, bt_faired_clear)
