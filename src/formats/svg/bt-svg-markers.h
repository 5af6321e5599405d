/* Where the markers of a shape stand: SVG 1.1, section 11.6. */
#pragma once

#include "svg/bt-svg-shapes.h"

typedef struct {
  int place; /* such as BT_SVG_MARKER_START */
  BtVec point;
  double heading; /* in radians */
} BtSvgVertex;

/* An array of BtSvgVertex for an array of BtPath, in their units. Unref it. */
GArray *bt_svg_vertices (const GPtrArray *paths);

/* From a marker's viewport, of which `*size` becomes the size, to the user units of the shape. */
BtAffine bt_svg_marker_transform (BtSvgElement *marker, BtSvgVertex vertex, double stroke_width,
                                  BtVec *size);
