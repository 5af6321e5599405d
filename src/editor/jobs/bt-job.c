#include "jobs/bt-job.h"

struct BtJob {
  BtJobSpec spec;
  BtProgress progress;
  GError *error;
};

static void
work_in_thread (GTask *task, gpointer source, gpointer data, GCancellable *cancellable)
{
  BtJob *job = data;

  if (!job->spec.work (job->spec.data, &job->progress, &job->error) && !job->error) {
    g_warn_if_fail (bt_progress_is_cancelled (&job->progress));
    job->error = g_error_new_literal (G_IO_ERROR, G_IO_ERROR_CANCELLED, "Cancelled");
  }
  g_task_return_boolean (task, TRUE);
}

/* The job is freed here and not with its task, whose last reference either thread may drop. */
static void
on_work_returned (GObject *source, GAsyncResult *result, gpointer data)
{
  BtJob *job = data;

  if (job->spec.done)
    job->spec.done (job->spec.owner, job->spec.data, job->error);
  job->spec.free_data (job->spec.data);
  g_clear_error (&job->error);
  g_free (job);
}

BtJob *
bt_job_start (const BtJobSpec *spec)
{
  g_return_val_if_fail (spec && spec->work && spec->free_data, NULL);

  BtJob *job = g_new0 (BtJob, 1);
  g_autoptr (GTask) task = g_task_new (NULL, NULL, on_work_returned, job);

  job->spec = *spec;
  g_task_set_task_data (task, job, NULL);
  g_task_run_in_thread (task, work_in_thread);
  return job;
}

void
bt_job_cancel (BtJob *job)
{
  bt_progress_cancel (&job->progress);
}

void
bt_job_abandon (BtJob *job)
{
  job->spec.done = NULL;
  bt_job_cancel (job);
}

double
bt_job_fraction (BtJob *job)
{
  return bt_progress_fraction (&job->progress);
}

bool
bt_error_is_cancellation (const GError *error)
{
  return g_error_matches (error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
}
