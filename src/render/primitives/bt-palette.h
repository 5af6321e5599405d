/* The colours of the canvas and of exports. */
#pragma once

#include "bt-engine.h"

#define BT_COMPARISON_COLOURS 4

/* Of a type's colour, where the curve only resembles that conic. */
#define BT_LIKENESS_ALPHA 0.55

typedef struct {
  guint32 rgb;  /* 0xRRGGBB */
  double alpha; /* 0 is clear, and 1 opaque */
} BtColour;

typedef struct {
  BtColour paper; /* the background */
  BtColour ink;   /* curves, nodes and text */
  BtColour faint; /* construction lines and other curves' nodes */
  BtColour grid, major_grid, axis;
  BtColour accent;                            /* the selection and its handles */
  BtColour warning;                           /* badges, and what a tool cannot clear */
  BtColour offset;                            /* rings */
  BtColour guide;                             /* snapping, symmetry and residuals */
  BtColour types[BT_CONIC_TYPE_COUNT];        /* by BtSegmentType */
  BtColour comparison[BT_COMPARISON_COLOURS]; /* for each algorithm on the same nodes */
  double reference_image_alpha;               /* pale lines would be lost on a white scan */
  double comb_alpha;                          /* of its teeth */
  double line_width;                          /* of a curve, in pixels */
} BtPalette;

/* One of four static palettes, which may be compared by address. */
const BtPalette *bt_palette_get (bool is_dark, bool high_contrast);

/* What a type's colour stands for, as a static string: the name in English, for files, and the
 * label translated. `type` must be below BT_CONIC_TYPE_COUNT. */
const char *bt_segment_type_name (BtSegmentType type);
const char *bt_segment_type_label (BtSegmentType type);

/* Such as "Like an ellipse", likewise translated. */
const char *bt_likeness_label (BtSegmentType type);

/* The colour with its alpha multiplied by `alpha`. */
static inline BtColour
bt_colour_faded (BtColour colour, double alpha)
{
  return (BtColour) { colour.rgb, colour.alpha * alpha };
}
