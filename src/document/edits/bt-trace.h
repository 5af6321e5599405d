#pragma once

#include "model/bt-document.h"

/* Making fair curves of the figures in a picture. */

#define BT_ALL_FIGURES (-1)

typedef struct {
  const BtFigures *figures;
  int picked;           /* the index of one figure, or BT_ALL_FIGURES for all but the specks */
  bool centre_lines;    /* in place of outlines */
  BtAffine placement;   /* from the picture's pixels to the document; it mirrors y */
  BtUnit unit;          /* of the document */
  double tolerance;     /* in that unit, or 0 for the usual one */
  const char *name;     /* for the curves, which are numbered if there are several */
  BtProgress *progress; /* or NULL */
} BtTrace;

/* The placement of a picture that fills a box of the document. */
BtAffine bt_trace_placement (const BtRaster *raster, BtBox box);

/* In the document's unit. */
double bt_trace_usual_tolerance (const BtTrace *trace);

/* Why it cannot be done, translated and to be freed; or NULL. It is quick. */
char *bt_trace_objection (const BtTrace *trace);

/* Whether a figure is among those that are traced. */
bool bt_trace_includes (const BtTrace *trace, int figure);

/* A document of conic curves, in which a figure with holes is a part; release it with
 * bt_document_unref(). There must be no objection. It may take long, and after a cancel the result
 * is of no use. */
BtDocument *bt_trace_run (const BtTrace *trace);
