/* Combines the selected curves, in the background. */
#pragma once

#include "bt-editor.h"
#include "jobs/bt-job-queue.h"
#include "solved/bt-combine.h"

/* Several parts must be selected. The result is one step of the history, and its largest curve is
 * active. If nothing is left, the editor says so and nothing changes. The editor must outlive the
 * queue. */
void bt_combine_job_add (BtJobQueue *queue, BtEditor *editor, BtCombination how);
