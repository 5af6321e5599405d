/* Refitting a curve, as a job. */
#pragma once

#include "bt-editor.h"
#include "jobs/bt-job-queue.h"

/* Replaces the active curve, which must be editable, as bt_curve_refit() does, and shows a message
 * with the outcome. The tolerance is in document units. It is one step of the history. */
void bt_refit_job_add (BtJobQueue *queue, BtEditor *editor, double tolerance);
