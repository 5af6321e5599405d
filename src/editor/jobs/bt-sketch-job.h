/* Fairing what the pencil has drawn, while the user draws on. */

#pragma once

#include "bt-editor.h"
#include "jobs/bt-job-queue.h"

/* For the active curve, which the last step of the history has made. If that is still the last step
 * when the result is there, the two become one. A curve that has changed meanwhile, or cannot be
 * faired, is left alone. The tolerance is in document units. */
void bt_sketch_job_add (BtJobQueue *queue, BtEditor *editor, double tolerance);
