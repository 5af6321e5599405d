/* A drawing at true size, ready for any flat format: named shapes of lines and cubics, in
 * millimetres from its top left. Names are not translated, so that a file is the same
 * in any language. */
#pragma once

#include "primitives/bt-cairo.h"
#include "primitives/bt-lettering.h"
#include "solved/bt-survey.h"

typedef struct {
  double tolerance;          /* how far a shape may be from its curve, in mm */
  double margin;             /* round the drawing, in mm */
  bool colours, comb, nodes; /* each adds a layer */
  bool outlines;             /* every curve is a plain line, whatever its style */
  double diagonal; /* for a mere sketch: scales the drawing to so many mm; 0 for true size */
  bool omits_rings;
  const BtScene *underlay; /* whose curves are drawn faintly beneath; or NULL */
} BtArtboardOptions;

/* A curve, a part with its holes, or some of a comb. */
typedef struct {
  char *name;       /* or NULL */
  GPtrArray *paths; /* of BtPath; an open one may have gaps */
  BtColour stroke;  /* clear for none, as is the fill */
  BtColour fill;    /* by the even-odd rule */
  double width;     /* of the stroke, in mm */
  BtDashes dashes;
} BtShape;

typedef struct {
  char *name;     /* NULL for the layer of the curves themselves */
  GArray *shapes; /* of BtShape */
  GArray *lines;  /* of BtLettering, in ink */
} BtLayer;

typedef struct {
  double width, height; /* in mm, with the margins; at least 1 */
  GArray *layers;       /* of BtLayer, the lowest first */
} BtArtboard;

/* The top view of the scene's drawn curves with their rings and notches, and of its labels. It
 * keeps nothing of the scene. Free it with bt_artboard_free(). */
BtArtboard *bt_artboard_new (const BtScene *scene, const BtArtboardOptions *options);
void bt_artboard_free (BtArtboard *artboard);

/* Whether the pen must be lifted to draw this segment of one of a shape's paths. */
bool bt_subpath_starts_at (const BtPath *path, int segment);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (BtArtboard, bt_artboard_free)
