#include "jobs/bt-trace-job.h"

#include "commands/bt-paste-edits.h"

#include <glib/gi18n.h>

BtFigureJob *
bt_figure_job_new (BtEditor *editor, double threshold, const GArray *strokes)
{
  g_return_val_if_fail (bt_editor_mipmap (editor) != NULL, NULL);

  const BtDocument *document = bt_editor_document (editor);
  const BtMipmap *mipmap = bt_editor_mipmap (editor);
  BtFigureJob *job = g_atomic_rc_box_new (BtFigureJob);

  *job = (BtFigureJob) { bt_mipmap_ref (mipmap),
                         bt_mipmap_box (mipmap, &document->reference_image),
                         document->unit,
                         threshold,
                         document->reference_image.sheet.present,
                         bt_strokes_new (strokes),
                         .centre_lines =
                             g_ptr_array_new_with_free_func ((GDestroyNotify) g_ptr_array_unref) };
  return job;
}

BtFigureJob *
bt_figure_job_ref (BtFigureJob *job)
{
  return g_atomic_rc_box_acquire (job);
}

static void
figure_job_clear (gpointer data)
{
  BtFigureJob *job = data;

  bt_mipmap_unref (job->mipmap);
  g_array_unref (job->strokes);
  g_clear_pointer (&job->figures, bt_figures_free);
  g_ptr_array_unref (job->centre_lines);
}

void
bt_figure_job_unref (gpointer job)
{
  g_atomic_rc_box_release_full (job, figure_job_clear);
}

bool
bt_figure_job_run (gpointer job, BtProgress *progress, GError **error)
{
  BtFigureJob *self = job;
  BtRaster raster = bt_picture_raster (bt_mipmap_picture (self->mipmap));
  BtFigureSearch search = { self->threshold, self->is_sheet, self->strokes, progress };

  self->shows_sheet =
      !self->is_sheet && self->strokes->len == 0 &&
      bt_picture_find_sheet (bt_mipmap_picture (self->mipmap), 0, &(BtQuadrilateral) { 0 });
  self->figures = bt_figures_find (&raster, &search);
  for (guint i = 0; i < self->figures->all->len && !bt_progress_is_cancelled (progress); i++)
    g_ptr_array_add (self->centre_lines, bt_centre_lines (bt_figures_at (self->figures, (int) i)));
  return !bt_progress_is_cancelled (progress);
}

BtTrace
bt_figure_job_trace (const BtFigureJob *job)
{
  BtRaster raster = bt_picture_raster (bt_mipmap_picture (job->mipmap));

  return (BtTrace) { job->figures, BT_ALL_FIGURES,
                     false,        bt_trace_placement (&raster, job->box),
                     job->unit,    .name = _ ("Tracing") };
}

typedef struct {
  BtFigureJob *found; /* which the trace points into */
  BtTrace trace;
  BtDocument *curves;
} Tracing;

static void
tracing_free (gpointer data)
{
  Tracing *job = data;

  bt_figure_job_unref (job->found);
  g_clear_pointer (&job->curves, bt_document_unref);
  g_free (job);
}

static bool
run_tracing (gpointer data, BtProgress *progress, GError **error)
{
  Tracing *job = data;

  job->trace.progress = progress;
  job->curves = bt_trace_run (&job->trace);
  return !bt_progress_is_cancelled (progress);
}

static void
on_traced (gpointer editor, gpointer data, const GError *error)
{
  const Tracing *job = data;

  if (error)
    return;
  if (bt_document_curve_count (job->curves) == 0)
    bt_editor_show_message (
        editor, _ ("There is no line whose middle could be traced. Trace the outline."));

  int first = bt_document_curve_count (bt_editor_document (editor));

  bt_edit_paste (editor, job->curves);
  /* Then its comb shows how fair it is. */
  if (first < bt_document_curve_count (bt_editor_document (editor)))
    bt_editor_activate_curve (editor, first);
  bt_editor_commit (editor);
}

void
bt_trace_job_add (BtJobQueue *queue, BtEditor *editor, BtFigureJob *found, const BtTrace *trace)
{
  g_return_if_fail (found != NULL && trace != NULL && trace->figures == found->figures);

  Tracing *job = g_new (Tracing, 1);

  *job = (Tracing) { bt_figure_job_ref (found), *trace };
  bt_job_queue_add (queue, _ ("Tracing…"), BT_JOB_EXCLUSIVE,
                    &(BtJobSpec) { run_tracing, job, tracing_free, on_traced, editor });
}
