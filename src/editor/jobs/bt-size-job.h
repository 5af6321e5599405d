#pragma once

#include "bt-editor.h"
#include "solved/bt-size-run.h"

/* Making a run of sizes of the active part: the work of a job, and what is done with it. */

typedef struct {
  BtScene *before;
  int curve;
  BtSizeRun run;

  /* The result: either an objection, or the other two. */
  char *objection;
  BtScene *after;
  BtScene *preview; /* of the sizes alone */
} BtSizeJob;

/* The active curve must be drawn. Release it with bt_size_job_unref(). */
BtSizeJob *bt_size_job_new (BtEditor *editor, const BtSizeRun *run);
BtSizeJob *bt_size_job_ref (BtSizeJob *job);
void bt_size_job_unref (gpointer job);

/* A BtJobSpec's work. It fails only if it is cancelled. */
bool bt_size_job_run (gpointer job, BtProgress *progress, GError **error);

/* Adds the sizes, to which there must be no objection, as one step of the history. */
void bt_size_job_apply (const BtSizeJob *job, BtEditor *editor);
