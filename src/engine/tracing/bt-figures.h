#pragma once

#include "bt-progress.h"
#include "tracing/bt-ink-outlines.h"
#include "tracing/bt-polyline.h"

/* The things that a picture shows, and their edges. Lengths are in pixels, as in bt-raster.h. */

/* A picture with more is no drawing, and tracing it would take hours. */
#define BT_MAX_OUTLINES 5000

/* One connected thing. */
typedef struct {
  GPtrArray *outlines; /* of BtPolyline: the outer one, and then its holes */
  double area;         /* without the holes */
  double thickness;    /* on average */
  bool is_speck;
  bool is_line;    /* it is as thin as a pen's */
  bool is_cut_off; /* by the picture's border */
} BtFigure;

typedef struct {
  GArray *all;      /* of BtFigure: the largest first, and so the specks last */
  int count;        /* of those that are no specks */
  bool is_too_busy; /* there are more than BT_MAX_OUTLINES, and none is listed */
  double blur;      /* the standard deviation by which edges are spread */
  double noise;     /* likewise, by which their points are scattered */
  bool is_photo;    /* of a sheet */
} BtFigures;

/* Free the result with bt_figures_free(). After a cancel it is of no use. */
BtFigures *bt_figures_find (const BtRaster *raster, const BtFigureSearch *search);
void bt_figures_free (BtFigures *figures);

/* The index of the smallest figure that lies round a point or within `reach` of it; or -1. */
int bt_figures_pick (const BtFigures *figures, BtVec point, double reach);

/* A tolerance that keeps the shape and loses the noise, and the least that can be met. */
double bt_figures_usual_tolerance (const BtFigures *figures);
double bt_figures_finest_tolerance (const BtFigures *figures);

static inline const BtFigure *
bt_figures_at (const BtFigures *figures, int index)
{
  return &g_array_index (figures->all, BtFigure, index);
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (BtFigures, bt_figures_free)
