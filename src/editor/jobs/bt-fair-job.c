#include "jobs/bt-fair-job.h"

#include <glib/gi18n.h>

#define LEAST_STRETCH 3

static bool *
chosen_nodes (BtEditor *editor)
{
  const BtSelection *selection = bt_editor_selection (editor);
  const BtDocument *document = bt_editor_document (editor);

  if (bt_selection_count (selection) < LEAST_STRETCH ||
      bt_selection_has_curve (selection, document, selection->curve))
    return NULL;
  return bt_selection_flags (selection, document, selection->curve);
}

BtFairJob *
bt_fair_job_new (BtEditor *editor, double tolerance)
{
  g_return_val_if_fail (bt_editor_has_editable_curve (editor) && tolerance > 0, NULL);

  const BtDocument *document = bt_editor_document (editor);
  BtFairJob *job = g_atomic_rc_box_new (BtFairJob);

  *job = (BtFairJob) { bt_document_curve_id (document, bt_editor_selection (editor)->curve),
                       bt_curve_ref (bt_editor_curve (editor)),
                       { tolerance, document->unit, .chosen = chosen_nodes (editor) } };
  return job;
}

BtFairJob *
bt_fair_job_ref (BtFairJob *job)
{
  return g_atomic_rc_box_acquire (job);
}

static void
clear (gpointer job)
{
  BtFairJob *self = job;

  bt_curve_unref (self->original);
  g_free ((gpointer) self->fairing.chosen);
  bt_faired_clear (&self->faired);
  g_clear_pointer (&self->preview, bt_scene_unref);
}

void
bt_fair_job_unref (gpointer job)
{
  g_atomic_rc_box_release_full (job, clear);
}

static BtScene *
preview_of (const BtFairJob *job, BtProgress *progress)
{
  g_autoptr (BtDocument) document = bt_document_new ();
  BtCurve *curve = bt_curve_copy (job->faired.curve);

  bt_curve_clear_offsets (curve);
  document->unit = job->fairing.unit;
  bt_document_add (document, curve);
  return bt_scene_new (document, BT_QUALITY_FULL, NULL, progress);
}

bool
bt_fair_job_run (gpointer job, BtProgress *progress, GError **error)
{
  BtFairJob *self = job;
  BtFairing fairing = self->fairing;

  fairing.progress = progress;
  self->faired = bt_curve_fair (self->original, &fairing);
  return !bt_progress_is_cancelled (progress);
}

bool
bt_fair_job_preview (gpointer job, BtProgress *progress, GError **error)
{
  BtFairJob *self = job;

  if (bt_fair_job_run (self, progress, error) && self->faired.curve)
    self->preview = preview_of (self, progress);
  return !bt_progress_is_cancelled (progress);
}

int
bt_fair_job_find_curve (const BtFairJob *job, const BtDocument *document)
{
  int index = bt_document_find_curve (document, job->id, 0);

  return index != BT_NO_CURVE && bt_document_curve (document, index) == job->original ? index
                                                                                      : BT_NO_CURVE;
}

void
bt_fair_job_apply (const BtFairJob *job, BtEditor *editor)
{
  g_return_if_fail (job != NULL && job->faired.curve != NULL);

  int index = bt_fair_job_find_curve (job, bt_editor_document (editor));

  if (index == BT_NO_CURVE) {
    bt_editor_show_message (editor, _ ("The curve changed meanwhile. Try again."));
    return;
  }
  bt_editor_activate_curve (editor, index);
  bt_document_replace (bt_editor_edit (editor), index, bt_curve_ref (job->faired.curve));
  bt_editor_commit (editor);
  if (job->faired.note)
    bt_editor_show_message (editor, job->faired.note);
}
