/* The colours of the canvas and of exports. */
#pragma once

#include "measure/bt-segment-type.h"

#define BT_COMPARISON_COLOURS 3

typedef struct {
  guint32 rgb;
  double alpha;
} BtColour;

typedef struct {
  BtColour paper;
  BtColour ink;
  BtColour faint; /* construction lines and other curves' nodes */
  BtColour grid, major_grid, axis;
  BtColour accent;
  BtColour warning;
  BtColour offset;
  BtColour guide; /* snapping, symmetry and whiskers */
  BtColour types[BT_CONIC_TYPE_COUNT];
  BtColour comparison[BT_COMPARISON_COLOURS]; /* for other algorithms on the same nodes */
  double reference_image_alpha;               /* pale lines would be lost on a white scan */
  double comb_alpha;
  double line_width; /* of a curve, in pixels */
} BtPalette;

const BtPalette *bt_palette_get (bool is_dark, bool high_contrast);

/* In English, and translated. */
const char *bt_segment_type_name (BtSegmentType type);
const char *bt_segment_type_label (BtSegmentType type);

static inline BtColour
bt_colour_faded (BtColour colour, double alpha)
{
  return (BtColour){ colour.rgb, colour.alpha * alpha };
}
