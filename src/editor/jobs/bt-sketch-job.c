#include "jobs/bt-sketch-job.h"

#include "jobs/bt-fair-job.h"

#include <glib/gi18n.h>

typedef struct {
  BtFairJob *job;
  const BtDocument *document; /* as the stroke left it */
} Sketch;

static void
sketch_free (gpointer data)
{
  Sketch *sketch = data;

  bt_fair_job_unref (sketch->job);
  bt_document_unref (sketch->document);
  g_free (sketch);
}

static bool
fair_sketch (gpointer sketch, BtProgress *progress, GError **error)
{
  return bt_fair_job_run (((Sketch *) sketch)->job, progress, error);
}

static void
on_faired (gpointer editor, gpointer data, const GError *error)
{
  const Sketch *sketch = data;
  const BtDocument *now = bt_editor_document (editor);
  int index = bt_fair_job_find_curve (sketch->job, now);
  int active = bt_editor_selection (editor)->curve;

  if (error || !sketch->job->faired.curve || index == BT_NO_CURVE ||
      bt_editor_is_editing (editor) || bt_editor_can_redo (editor))
    return;

  if (now == sketch->document) {
    bt_editor_undo (editor);
    bt_editor_rewind (editor, sketch->document);
    bt_editor_activate_curve (editor, active);
  }
  bt_document_replace (bt_editor_edit (editor), index, bt_curve_ref (sketch->job->faired.curve));
  bt_editor_commit (editor);
}

void
bt_sketch_job_add (BtJobQueue *queue, BtEditor *editor, double tolerance)
{
  g_return_if_fail (bt_editor_has_editable_curve (editor) && tolerance > 0);

  Sketch *sketch = g_new (Sketch, 1);

  *sketch = (Sketch) { bt_fair_job_new (editor, tolerance),
                       bt_document_ref (bt_editor_document (editor)) };

  bt_job_queue_add (queue, _ ("Fairing…"), BT_JOB_BACKGROUND,
                    &(BtJobSpec) { fair_sketch, sketch, sketch_free, on_faired, editor });
}
