#pragma once

#include "bt-progress.h"
#include "tracing/bt-raster.h"

/* Where a picture's ink ends. Lengths are in pixels. */

typedef struct {
  GPtrArray *lines; /* of BtPolyline, as from bt_isolines(); free it with g_ptr_array_unref() */
  double blur;      /* the standard deviation by which edges are spread */
  double noise;     /* likewise, by which their points are scattered */
} BtInkOutlines;

/* A pixel counts from `threshold` times the usual ink. That decides what is found, and not where
 * its edge lies. If the picture `is_sheet`, slivers along its border are ignored. A blank picture
 * has no lines. `progress` may be NULL, and is only asked whether to stop. */
BtInkOutlines bt_ink_outlines_find (const BtRaster *raster, double threshold, bool is_sheet,
                                    BtProgress *progress);
