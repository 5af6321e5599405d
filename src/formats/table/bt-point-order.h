/* Points of an outline that a digitiser or a spreadsheet has sorted, or shuffled. */
#pragma once

#include "model/bt-curve.h"

/* If the curve zigzags, and another order of its nodes gives a far shorter and smooth one, gives it
 * that order, and closes it if the ends then meet. Returns whether it has. */
bool bt_curve_mend_order (BtCurve *curve);

/* Whether it zigzags, but has too many nodes to be put in order. */
bool bt_curve_is_beyond_ordering (const BtCurve *curve);

/* Whether it zigzags as a person would type it: round its middle, as a star does, or along an axis
 * without narrowing toward both ends, as an outline does that is sorted. */
bool bt_curve_may_zigzag_on_purpose (const BtCurve *curve);
