/* A drawing at true size, ready for any flat format: named strokes of lines and cubics, in
 * millimetres from the top left of the page. Names are not translated, so that a file is the same
 * in any language. */
#pragma once

#include "primitives/bt-cairo.h"
#include "solved/bt-scene.h"

typedef struct {
  double tolerance; /* in mm, as is the margin */
  double margin;
  bool colours, comb, nodes;
  double diagonal; /* for a mere sketch: scales the drawing to so many mm; 0 for true size */
} BtArtboardOptions;

typedef struct {
  char *name;   /* or NULL */
  BtPath *path; /* a segment that does not start where the last one ended starts a new stroke */
  BtColour colour;
  double width;
} BtStroke;

typedef struct {
  char *name;      /* NULL for the layer of the curves themselves */
  GArray *strokes; /* of BtStroke */
} BtLayer;

typedef struct {
  double width, height;
  GArray *layers; /* of BtLayer, the lowest first */
} BtArtboard;

BtArtboard *bt_artboard_new (const BtScene *scene, const BtArtboardOptions *options);
void bt_artboard_free (BtArtboard *artboard);

/* In a user space of millimetres. No stroke is thinner than `least_width`. */
void bt_artboard_draw (const BtArtboard *artboard, cairo_t *cr, double least_width);

/* Whether a stroke lifts the pen before this segment. */
bool bt_stroke_starts_at (const BtStroke *stroke, int segment);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (BtArtboard, bt_artboard_free)
