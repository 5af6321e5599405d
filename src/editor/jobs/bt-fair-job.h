/* Fairing the active curve, or its selected stretch: the work of a job, and what is done with it.
 */

#pragma once

#include "bt-editor.h"
#include "edits/bt-curve-fair.h"

typedef struct {
  BtId id;
  const BtCurve *original;
  BtFairing fairing; /* it owns the flags */

  /* The result. */
  BtFaired faired;
  BtScene *preview; /* the faired curve alone; NULL if there is none, or none was asked for */
} BtFairJob;

/* The active curve must be editable, and the tolerance is in document units. If at least three of
 * its nodes are selected, only they change. Release it with bt_fair_job_unref(). */
BtFairJob *bt_fair_job_new (BtEditor *editor, double tolerance);
BtFairJob *bt_fair_job_ref (BtFairJob *job);
void bt_fair_job_unref (gpointer job);

/* Each is a BtJobSpec's work, and fails only if it is cancelled. The second makes the preview too.
 */
bool bt_fair_job_run (gpointer job, BtProgress *progress, GError **error);
bool bt_fair_job_preview (gpointer job, BtProgress *progress, GError **error);

/* The index of its curve, or BT_NO_CURVE if that has changed or gone. */
int bt_fair_job_find_curve (const BtFairJob *job, const BtDocument *document);

/* Replaces the curve by the result, which it must have, as one step of the history. */
void bt_fair_job_apply (const BtFairJob *job, BtEditor *editor);
