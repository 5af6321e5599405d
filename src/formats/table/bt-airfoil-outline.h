/* From an airfoil's points, in any of the orders that files have, to outlines that run from the
 * tail over the nose and back. The tail is at the greater x. */
#pragma once

#include "model/bt-curve.h"

typedef struct {
  GPtrArray *curves;   /* of BtCurve, one for each element, closed and with corners at the tail */
  bool stops_short;    /* a side ends well before the tail */
  bool is_pointed;     /* the first is clearly thinner at its tail than at its nose */
  bool starts_at_nose; /* the first was given as one loop from its nose */
} BtAirfoilOutlines;

/* It has no curves if the points, of BtVec, make no airfoil. Clear it with
 * bt_airfoil_outlines_clear(). */
BtAirfoilOutlines bt_airfoil_outlines_of (const GArray *given);
void bt_airfoil_outlines_clear (BtAirfoilOutlines *outlines);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (BtAirfoilOutlines, bt_airfoil_outlines_clear)
