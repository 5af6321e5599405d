#include "edits/bt-trace.h"

#include <glib/gi18n.h>

/* A corner is rounded over so many deviations of the blur, or tolerances; and that of a centre line
 * over this share of the pen's width. */
#define BLUR_ROUNDING 3.0
#define TOLERANCE_ROUNDING 3.0
#define PEN_ROUNDING 1.0

/* In tolerances: how far apart the points that are faired lie. Closer ones only take longer. */
#define SPACING 6.0

#define SHOWN_DIGITS 2

/* In the document's unit. */
static double
pixel_size (const BtTrace *trace)
{
  return fmax (bt_norm (trace->placement.x_axis), bt_norm (trace->placement.y_axis));
}

BtAffine
bt_trace_placement (const BtRaster *raster, BtBox box)
{
  BtVec size = bt_box_size (box);

  return (BtAffine) { .x_axis = bt_vec (size.x / raster->width, 0),
                      .y_axis = bt_vec (0, -size.y / raster->height),
                      .shift = bt_vec (box.min.x, box.max.y) };
}

double
bt_trace_usual_tolerance (const BtTrace *trace)
{
  return bt_figures_usual_tolerance (trace->figures) * pixel_size (trace);
}

char *
bt_trace_objection (const BtTrace *trace)
{
  double finest = bt_figures_finest_tolerance (trace->figures) * pixel_size (trace);
  g_autofree char *usual =
      bt_length_for_display (bt_trace_usual_tolerance (trace), trace->unit, SHOWN_DIGITS);

  if (trace->figures->is_too_busy)
    return g_strdup (_ ("The picture has too many details to trace. Crop it, or show the object on "
                        "a plain background."));
  if (trace->figures->count == 0)
    return g_strdup (_ (
        "Nothing in the picture stands out from its background. Choose one with more contrast."));
  if (trace->tolerance > 0 && trace->tolerance < finest)
    return g_strdup_printf (
        _ ("The picture does not show its edges as finely as that. Try a tolerance of %s."), usual);
  return NULL;
}

bool
bt_trace_includes (const BtTrace *trace, int figure)
{
  return trace->picked == BT_ALL_FIGURES ? figure < trace->figures->count : figure == trace->picked;
}

/* The points run backward, so that once mirrored an outer outline is counter-clockwise again. */
static BtCurve *
curve_along (const BtTrace *trace, const BtPolyline *line, double least_rounding)
{
  double tolerance = trace->tolerance > 0 ? trace->tolerance : bt_trace_usual_tolerance (trace);
  double pixels = tolerance / pixel_size (trace);
  g_autoptr (GArray) sharp =
      bt_sharpen (line, fmax (least_rounding, TOLERANCE_ROUNDING * pixels), SPACING * pixels);
  g_autofree BtNode *points = g_new (BtNode, sharp->len);
  BtCurve *curve = bt_curve_new (trace->name);

  for (guint i = 0; i < sharp->len; i++) {
    points[i] = g_array_index (sharp, BtNode, sharp->len - 1 - i);
    points[i].point = bt_affine_apply (&trace->placement, points[i].point);
  }

  g_autoptr (GArray) nodes = bt_fair (
      &(BtFairInput) { points, (int) sharp->len, line->closed, tolerance, .finds_features = true,
                       .is_traced = true, .progress = trace->progress });

  curve->closed = line->closed;
  for (guint i = 0; i < nodes->len; i++)
    bt_curve_append (curve, g_array_index (nodes, BtNode, i));
  return curve;
}

static void
add_figure (BtDocument *document, const BtTrace *trace, const BtFigure *figure)
{
  g_autoptr (GPtrArray) lines =
      trace->centre_lines ? bt_centre_lines (figure) : g_ptr_array_ref (figure->outlines);
  double rounding = fmax (BLUR_ROUNDING * trace->figures->blur,
                          trace->centre_lines ? PEN_ROUNDING * figure->thickness : 0);
  g_autofree char *part = bt_document_fresh_part (document, trace->name);

  for (guint i = 0; i < lines->len && !bt_progress_is_cancelled (trace->progress); i++) {
    BtCurve *curve = curve_along (trace, lines->pdata[i], rounding);

    bt_curve_set_part (curve, !trace->centre_lines && lines->len > 1 ? part : NULL);
    bt_document_add (document, curve);
  }
}

static void
number_curves (BtDocument *document, const char *name)
{
  for (int i = 0; bt_document_curve_count (document) > 1 && i < bt_document_curve_count (document);
       i++) {
    g_autofree char *numbered = g_strdup_printf ("%s %d", name, i + 1);

    bt_curve_set_name (bt_document_edit (document, i), numbered);
  }
}

BtDocument *
bt_trace_run (const BtTrace *trace)
{
  BtDocument *document = bt_document_new ();
  int first = MAX (trace->picked, 0);
  int count = trace->picked == BT_ALL_FIGURES ? trace->figures->count : 1;

  document->unit = trace->unit;
  for (int i = 0; i < count && !bt_progress_is_cancelled (trace->progress); i++) {
    bt_progress_narrow (trace->progress, i, count);
    add_figure (document, trace, bt_figures_at (trace->figures, first + i));
  }
  bt_progress_narrow (trace->progress, 0, 1);
  number_curves (document, trace->name);
  return document;
}
