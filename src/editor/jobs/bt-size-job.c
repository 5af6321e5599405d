#include "jobs/bt-size-job.h"

BtSizeJob *
bt_size_job_new (BtEditor *editor, const BtSizeRun *run)
{
  g_return_val_if_fail (bt_editor_has_curve (editor), NULL);

  BtSizeJob *job = g_atomic_rc_box_new (BtSizeJob);

  *job = (BtSizeJob) { bt_scene_ref (bt_editor_scene (editor)), bt_editor_selection (editor)->curve,
                       *run };
  return job;
}

BtSizeJob *
bt_size_job_ref (BtSizeJob *job)
{
  return g_atomic_rc_box_acquire (job);
}

static void
clear (gpointer data)
{
  BtSizeJob *job = data;

  bt_scene_unref (job->before);
  g_free (job->objection);
  g_clear_pointer (&job->after, bt_scene_unref);
  g_clear_pointer (&job->preview, bt_scene_unref);
}

void
bt_size_job_unref (gpointer job)
{
  g_atomic_rc_box_release_full (job, clear);
}

static BtScene *
preview_of (const BtSizeJob *job)
{
  g_autoptr (GArray) ids = g_array_new (FALSE, FALSE, sizeof (BtId));

  for (int i = 0; i < bt_scene_curve_count (job->after); i++) {
    BtId id = bt_document_curve_id (job->after->document, i);

    if (i >= bt_scene_curve_count (job->before) ||
        bt_scene_part_first (job->before, i) == bt_scene_part_first (job->before, job->curve))
      g_array_append_val (ids, id);
  }
  return bt_scene_new_subset (job->after, ids);
}

bool
bt_size_job_run (gpointer job, BtProgress *progress, GError **error)
{
  BtSizeJob *self = job;
  g_autoptr (BtScene) full = bt_scene_refine (self->before, progress);

  if (bt_progress_is_cancelled (progress))
    return false;
  self->objection = bt_size_run_objection (full, self->curve, &self->run);
  if (self->objection)
    return true;

  g_autoptr (BtDocument) document = bt_size_run_add (full, self->curve, &self->run, progress);

  self->after = bt_scene_new (document, BT_QUALITY_FULL, full, progress);
  self->preview = preview_of (self);
  return !bt_progress_is_cancelled (progress);
}

void
bt_size_job_apply (const BtSizeJob *job, BtEditor *editor)
{
  g_return_if_fail (job != NULL && job->after != NULL);

  if (!bt_editor_check_unchanged (editor, job->before->document))
    return;
  bt_editor_rewind (editor, job->after->document);
  bt_solver_adopt (bt_editor_solver (editor), job->after);
  bt_editor_commit (editor);
}
