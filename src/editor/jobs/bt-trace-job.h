#pragma once

#include "bt-editor.h"
#include "edits/bt-trace.h"
#include "jobs/bt-job-queue.h"

/* Tracing the reference image: one job finds its figures, and another makes curves of them. */

typedef struct {
  BtMipmap *mipmap;
  BtBox box; /* where the image lies */
  BtUnit unit;
  double threshold;
  bool is_sheet;
  GArray *strokes;

  /* The result. */
  BtFigures *figures;
  GPtrArray *centre_lines; /* for each figure, an array of BtPolyline */
  bool shows_sheet;        /* which has not been used */
} BtFigureJob;

/* For an editor that has a mipmap; the threshold and the strokes, which are copied, are as in
 * BtFigureSearch. Release it with bt_figure_job_unref(). */
BtFigureJob *bt_figure_job_new (BtEditor *editor, double threshold, const GArray *strokes);
BtFigureJob *bt_figure_job_ref (BtFigureJob *job);
void bt_figure_job_unref (gpointer job);

/* A BtJobSpec's work. It fails only if it is cancelled. */
bool bt_figure_job_run (gpointer job, BtProgress *progress, GError **error);

/* Once that has run: the outlines of all its figures, at the usual tolerance. It points into the
 * job. */
BtTrace bt_figure_job_trace (const BtFigureJob *job);

/* Adds the curves of such a trace, to which there is no objection, as one step of the history. */
void bt_trace_job_add (BtJobQueue *queue, BtEditor *editor, BtFigureJob *found,
                       const BtTrace *trace);
