/* From the poses of a chain to segments: conics wherever conics can serve, and bridges
 * elsewhere. */
#pragma once

#include "algorithms/conic/bt-slack.h"

/* Appends segments that pass through every pose with its tangent and curvature, so G². A span
 * gets one line or conic if that fits, and otherwise two segments, each a conic or a bridge. Any
 * poses with unit tangents will do, and the curve is a continuous function of them. With `slacks`,
 * one for each span, segments follow the taut method's law; with NULL they are the fair method's.
 */
void bt_spans_append (const BtChain *chain, const BtSlack *slacks, BtPath *path);
