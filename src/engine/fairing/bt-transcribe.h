/* Writes a path down as the nodes of a conic spline, for geometry that Batten made itself. Unlike a
 * fairing it takes nothing for noise: every corner stays, and lines and circular arcs stay exact.
 * Lengths are in the caller's unit. */
#pragma once

#include "fairing/bt-stretch.h"

/* Returns an array of BtNode for a path in the plane z = 0 that has a segment; free it with
 * g_array_unref(). Sets `*deviation` to the greatest distance that it found from their curve to the
 * path. */
GArray *bt_transcribe (const BtPath *path, const BtTranscribeOptions *options, double *deviation);
