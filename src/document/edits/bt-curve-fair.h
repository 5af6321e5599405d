/* Replacing measured points, or a curve that is awkward to edit, by a fair curve of few nodes. */

#pragma once

#include "bt-progress.h"
#include "model/bt-curve.h"

typedef struct {
  double tolerance;     /* above 0 */
  BtUnit unit;          /* of the curve and the tolerance */
  bool follows_shape;   /* it stays near all of the present shape, and not just near the nodes */
  const bool *chosen;   /* for each node, whether it may change; or NULL for all */
  BtProgress *progress; /* or NULL */

} BtFairing;

typedef struct {
  BtCurve *curve;     /* NULL if there is none to offer */
  double deviation;   /* the greatest distance from it of what it was to stay near */
  GArray *deviations; /* of double: all those distances in order, positive to the left; or NULL */
  char *note;         /* translated: why there is no curve, or what was lost; or NULL */
} BtFaired;

/* The fairest conic spline of few nodes within the tolerance, with the curve's other settings. Its
 * corners and symmetry stay, and so do its pins unless its shape is followed. A curve of control
 * points is always followed, and `chosen` counts only for the nodes of a conic spline. It may take
 * seconds, and after a cancel the result is of no use. Clear it with bt_faired_clear(). */
BtFaired bt_curve_fair (const BtCurve *curve, const BtFairing *fairing);
void bt_faired_clear (BtFaired *faired);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (BtFaired, bt_faired_clear)
