/* A drawing at true size, ready for any flat format: named strokes of lines and cubics, in
 * millimetres from its top left. Names are not translated, so that a file is the same
 * in any language. */
#pragma once

#include "primitives/bt-cairo.h"
#include "solved/bt-scene.h"

typedef struct {
  double tolerance;          /* how far a stroke may be from its curve, in mm */
  double margin;             /* round the drawing, in mm */
  bool colours, comb, nodes; /* each adds a layer */
  double diagonal; /* for a mere sketch: scales the drawing to so many mm; 0 for true size */
} BtArtboardOptions;

typedef struct {
  char *name;   /* or NULL */
  BtPath *path; /* a segment that does not start where the last one ended starts a new subpath */
  BtColour colour;
  double width; /* in mm */
} BtStroke;

typedef struct {
  char *name;      /* NULL for the layer of the curves themselves */
  GArray *strokes; /* of BtStroke */
} BtLayer;

typedef struct {
  double width, height; /* in mm, with the margins; at least 1 */
  GArray *layers;       /* of BtLayer, the lowest first */
} BtArtboard;

/* The top view of the scene's drawn curves and their rings. It keeps nothing of the scene. Free it
 * with bt_artboard_free(). */
BtArtboard *bt_artboard_new (const BtScene *scene, const BtArtboardOptions *options);
void bt_artboard_free (BtArtboard *artboard);

/* Draws it on no background, in a user space of millimetres. No stroke is thinner than
 * `least_width` mm. It leaves round caps and joins set. */
void bt_artboard_draw (const BtArtboard *artboard, cairo_t *cr, double least_width);

/* Whether a subpath starts at this segment of the stroke's path. */
bool bt_stroke_starts_at (const BtStroke *stroke, int segment);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (BtArtboard, bt_artboard_free)
