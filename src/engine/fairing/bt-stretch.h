/* Few nodes for a smooth stretch of free-form curve. Lengths are in the caller's unit. */
#pragma once

#include "algorithms/bt-node.h"
#include "bt-progress.h"
#include "measure/bt-nearest.h"

typedef struct {
  double tolerance;         /* above 0 */
  GVariant *conic_options;  /* with which the nodes will be solved, or NULL */
  const BtPathIndex *known; /* a joint that lies on this path gets a node; or NULL */
  BtProgress *progress;     /* or NULL; after a cancel the result is of no use */
} BtTranscribeOptions;

/* Returns an array of BtNode, with only such pins as the tolerance needs; free it with
 * g_array_unref(). On an open path the first and the last are its ends. They have no curvature, and
 * keep their tangents where `is_smooth`, by BtSide, says that another stretch arrives or leaves. */
GArray *bt_stretch_nodes (const BtPath *path, const bool is_smooth[2],
                          const BtTranscribeOptions *options);

/* The greatest distance found from one segment of `path` to the indexed one. */
double bt_segment_stray (const BtPath *path, int segment, const BtPathIndex *source);
