#pragma once

#include "tracing/bt-polyline.h"

/* The middle of a thin shape, from fork to fork. Lengths are in the outlines' unit. */

#define BT_NO_FORK (-1)

typedef struct {
  BtPolyline *line;
  int forks[2]; /* at its start and its end: a number that those which meet share, or BT_NO_FORK */
} BtBranch;

/* `outlines` is an array of closed BtPolyline with the shape on their left, and `step` must be well
 * below the shape's thickness. Returns an array of BtBranch, which owns their lines; free it with
 * g_array_unref(). */
GArray *bt_chordal_axis (const GPtrArray *outlines, double step);
