/* The classic method: the construction of Panchuk, Myasoedova and Odinets, “Construction of a
 * discrete planar contour by fractional rational Bezier curves of second order”. */
#pragma once

#include "algorithms/conic/bt-chain.h"

/* Appends one segment for each span to the solution's path: a conic, or a line or G¹ cubic where
 * the tangents do not meet ahead of the span. It matches only the size of the curvature, and not
 * across the seam of a closed curve; each node where it falls short of G² or of a pin gets a
 * warning. Reads only the pinned poses, and pins the first tangent. */
void bt_classic_append (BtChain *chain, BtSolution *solution);
