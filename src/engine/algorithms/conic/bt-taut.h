/* The taut method: poses for a curve that bends only the way its nodes do. */
#pragma once

#include "algorithms/conic/bt-slack.h"

/* Sets the tangents and curvatures that are not pinned, and pins those of the spans that must be
 * lines. Where there is no slack, one conic joins each two poses. It is exact on circles, and takes
 * linear time. False if the iteration stops short; the poses are then less fair, but still
 * bend the right way. If it `is_abrupt`, a wide span beside a line keeps its own curvature there,
 * and so jumps as the line begins to bend. */
bool bt_taut_set_poses (BtChain *chain, const BtSlack *slacks, bool is_abrupt);
