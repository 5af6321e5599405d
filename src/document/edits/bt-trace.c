#include "edits/bt-trace.h"

#include <glib/gi18n.h>

/* A corner of a centre line is rounded over this share of the pen's width. */
#define PEN_ROUNDING 1.0

/* In tolerances: the spacing where a tolerance is coarser than usual, and so than the shape's
 * detail. */
#define COARSE_SPACING 1.0

/* A curve that crosses itself or swings out, as in a cleft that is narrower than the tolerance, is
 * tried so many times, each with this share of the tolerance before. */
#define TRIES 3
#define TIGHTENING 0.7

#define SHOWN_DIGITS 2

typedef struct {
  double rounding; /* of a corner, in deviations of the blur, or in tolerances if that is more */
  double spacing;  /* of the points that are faired, in tolerances; closer ones only take longer */
} Detail;

static const Detail photo_detail = { 3, 6 };
static const Detail drawing_detail = { 2, 2.5 };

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

/* One line, on its way to being a curve. */
typedef struct {
  const BtPolyline *line;
  double least_rounding;
  int part;      /* the number of its figure, or 0 if it stands alone */
  GArray *nodes; /* of BtNode */
} Line;

typedef struct {
  const BtTrace *trace;
  double tolerance;  /* in the document's unit */
  double usual;      /* the usual one, in pixels */
  GArray *lines;     /* of Line */
  GPtrArray *owners; /* of their polylines */
  int done;          /* atomic */
} Work;

/* The points run backward, so that once mirrored an outer outline is counter-clockwise again. */
static GArray *
nodes_along (const Work *work, const Line *line, double tolerance)
{
  const BtTrace *trace = work->trace;
  double pixels = tolerance / pixel_size (trace);
  bool is_photo = trace->figures->is_photo;
  Detail detail = is_photo ? photo_detail : drawing_detail;
  double rounding =
      fmax (line->least_rounding, detail.rounding * fmax (pixels, trace->figures->blur));
  g_autoptr (GArray) sharp =
      bt_sharpen (line->line, rounding,
                  fmax (detail.spacing * fmin (pixels, work->usual), COARSE_SPACING * pixels));
  g_autofree BtNode *points = g_new (BtNode, sharp->len);

  for (guint i = 0; i < sharp->len; i++) {
    points[i] = g_array_index (sharp, BtNode, sharp->len - 1 - i);
    points[i].point = bt_affine_apply (&trace->placement, points[i].point);
  }
  return bt_fair (&(BtFairInput) { points, (int) sharp->len, line->line->closed, tolerance,
                                   .finds_features = true, .is_traced = true, .is_crisp = !is_photo,
                                   .may_shape = !is_photo, .progress = trace->progress });
}

static bool
strays (const GArray *nodes, bool closed)
{
  BtSolveInput input = { (const BtNode *) nodes->data, (int) nodes->len, closed };
  g_autoptr (BtSolution) solution = bt_solve (&bt_conic_algorithm, &input);
  g_autoptr (BtMeasures) measures = bt_measures_new (solution->path);
  guint before = solution->warnings->len;

  bt_warn_of_strays (&input, measures, solution);
  return solution->warnings->len > before;
}

/* In a thread of a pool. */
static void
fair_line (gpointer item, gpointer data)
{
  Line *line = item;
  Work *work = data;
  const BtTrace *trace = work->trace;
  bool is_clean = false;

  for (int i = 0; i < TRIES && !is_clean && !bt_progress_is_cancelled (trace->progress); i++) {
    g_autoptr (GArray) nodes = nodes_along (work, line, work->tolerance * pow (TIGHTENING, i));

    is_clean = !strays (nodes, line->line->closed);
    if (is_clean || i == 0) {
      g_clear_pointer (&line->nodes, g_array_unref);
      line->nodes = g_steal_pointer (&nodes);
    }
  }
  bt_progress_narrow (trace->progress, g_atomic_int_add (&work->done, 1) + 1,
                      (int) work->lines->len + 1);
}

static void
add_lines (Work *work, int index)
{
  const BtTrace *trace = work->trace;
  const BtFigure *figure = bt_figures_at (trace->figures, index);
  GPtrArray *lines =
      trace->centre_lines ? bt_centre_lines (figure) : g_ptr_array_ref (figure->outlines);
  double rounding = trace->centre_lines ? PEN_ROUNDING * figure->thickness : 0;

  for (guint i = 0; i < lines->len; i++)
    g_array_append_vals (work->lines,
                         &(Line) { lines->pdata[i], rounding,
                                   !trace->centre_lines && lines->len > 1 ? index + 1 : 0 },
                         1);
  g_ptr_array_add (work->owners, lines);
}

static BtDocument *
document_of (const Work *work)
{
  BtDocument *document = bt_document_new ();
  const Line *lines = (const Line *) work->lines->data;
  const char *name = work->trace->name;
  g_autofree char *part = NULL;

  document->unit = work->trace->unit;
  for (guint i = 0; i < work->lines->len; i++) {
    g_autoptr (GArray) nodes = lines[i].nodes;
    g_autofree char *numbered = g_strdup_printf ("%s %u", name, i + 1);
    BtCurve *curve = bt_curve_new (work->lines->len > 1 ? numbered : name);

    if (lines[i].part > 0 && (i == 0 || lines[i].part != lines[i - 1].part)) {
      g_free (part);
      part = bt_document_fresh_part (document, name);
    }
    bt_curve_set_part (curve, lines[i].part > 0 ? part : NULL);
    curve->closed = lines[i].line->closed;
    for (guint j = 0; nodes && j < nodes->len; j++)
      bt_curve_append (curve, g_array_index (nodes, BtNode, j));
    bt_document_add (document, curve);
  }
  return document;
}

BtDocument *
bt_trace_run (const BtTrace *trace)
{
  g_autoptr (GArray) lines = g_array_new (FALSE, FALSE, sizeof (Line));
  g_autoptr (GPtrArray) owners =
      g_ptr_array_new_with_free_func ((GDestroyNotify) g_ptr_array_unref);
  Work work = { trace, trace->tolerance > 0 ? trace->tolerance : bt_trace_usual_tolerance (trace),
                bt_figures_usual_tolerance (trace->figures), lines, owners };

  for (int i = 0; i < (int) trace->figures->all->len && !bt_progress_is_cancelled (trace->progress);
       i++)
    if (bt_trace_includes (trace, i))
      add_lines (&work, i);
  bt_progress_narrow (trace->progress, 0, (int) lines->len + 1);

  GThreadPool *pool =
      g_thread_pool_new (fair_line, &work, (int) g_get_num_processors (), TRUE, NULL);

  for (guint i = 0; i < lines->len; i++)
    g_thread_pool_push (pool, &g_array_index (lines, Line, i), NULL);
  g_thread_pool_free (pool, FALSE, TRUE);
  bt_progress_narrow (trace->progress, 0, 1);
  return document_of (&work);
}
