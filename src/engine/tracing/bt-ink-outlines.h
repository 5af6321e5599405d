#pragma once

#include "bt-progress.h"
#include "tracing/bt-raster.h"

/* Where a picture's ink ends. Lengths are in pixels. */

typedef struct {
  GPtrArray *lines; /* of BtPolyline, as from bt_isolines(); free it with g_ptr_array_unref() */
  double blur;      /* the standard deviation by which edges are spread */
  double noise;     /* likewise, by which their points are scattered */
} BtInkOutlines;

#define BT_USUAL_THRESHOLD 0.5

typedef struct {
  double threshold; /* from 0 to 1: with more, less is found; its edges stay where they are */
  bool is_sheet; /* it is a photo that is cut to a sheet, with shadows and slivers of the table */
  const GArray *strokes; /* of BtStroke, or NULL */
  BtProgress *progress;  /* or NULL; it is only asked whether to stop */
} BtFigureSearch;

/* A blank picture has no lines. */
BtInkOutlines bt_ink_outlines_find (const BtRaster *raster, const BtFigureSearch *search);
