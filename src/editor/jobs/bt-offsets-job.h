/* Turning a curve's offsets into curves of their own, as a job. */
#pragma once

#include "bt-editor.h"
#include "jobs/bt-job-queue.h"

/* Whether the active curve is editable and has offsets. */
bool bt_can_convert_offsets (BtEditor *editor);

/* Each loop becomes a conic spline, those of one ring a part, and the active curve loses its
 * offsets, in one step of the history. bt_can_convert_offsets() must hold. */
void bt_offsets_job_add (BtJobQueue *queue, BtEditor *editor);
