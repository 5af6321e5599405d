/* Shapes as people draw them on purpose: on a grid of 10, so that edges are shared and arcs touch.
 */
#pragma once

#include "bt-check.h"

#define BOX(x0, y0, x1, y1) ((BtBox) { { x0, y0 }, { x1, y1 } })

BtCurve *rectangle (BtBox box, double fillet);
BtCurve *circle_at (double x, double y, double radius);

/* A rectangle, an L, a slot, a diamond or a circle, within about 0…100. */
BtCurve *random_plate (GRand *rand);

/* Nothing, or a turn by a round or an odd angle and a move. */
BtAffine random_placing (GRand *rand);

/* Takes over the curves, which end with NULL. */
BtScene *scene_of_curves (BtCurve *first, ...) G_GNUC_NULL_TERMINATED;

/* Whether a closed path goes round a point an odd number of times. It may err within 0.005 of it.
 */
bool path_encloses (const BtPath *path, BtVec point);

/* Those of its curves, which it keeps. */
GPtrArray *outlines_of (const BtScene *scene);
