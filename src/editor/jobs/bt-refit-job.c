#include "jobs/bt-refit-job.h"

#include "edits/bt-curve-refit.h"

#include <glib/gi18n.h>

typedef struct {
  BtId id;
  const BtCurve *original;
  double tolerance;
  BtUnit unit;
  BtCurve *refitted; /* the result */
  char *note;        /* what the user should know of it, or NULL */
} Refit;

static void
refit_free (gpointer data)
{
  Refit *refit = data;

  bt_curve_unref (refit->original);
  g_clear_pointer (&refit->refitted, bt_curve_unref);
  g_free (refit->note);
  g_free (refit);
}

static bool
refit_curve (gpointer data, BtProgress *progress, GError **error)
{
  Refit *refit = data;

  refit->refitted = bt_curve_copy (refit->original);
  refit->note = bt_curve_refit (refit->refitted, refit->tolerance, refit->unit, progress);
  return !bt_progress_is_cancelled (progress);
}

static void
on_refitted (gpointer editor, gpointer data, const GError *error)
{
  const Refit *refit = data;
  const BtDocument *document = bt_editor_document (editor);
  int index = bt_document_find_curve (document, refit->id, 0);

  if (error)
    return;
  if (index == BT_NO_CURVE || bt_document_curve (document, index) != refit->original) {
    bt_editor_show_message (editor, _ ("The curve changed meanwhile. Try again."));
    return;
  }

  int count = bt_curve_node_count (refit->refitted);
  g_autofree char *summary =
      g_strdup_printf (ngettext ("Refitted with %d node", "Refitted with %d nodes", count), count);

  bt_editor_activate_curve (editor, index);
  bt_document_replace (bt_editor_edit (editor), index, bt_curve_ref (refit->refitted));
  bt_editor_commit (editor);
  bt_editor_show_message (editor, refit->note ? refit->note : summary);
}

void
bt_refit_job_add (BtJobQueue *queue, BtEditor *editor, double tolerance)
{
  g_return_if_fail (bt_editor_has_editable_curve (editor));
  g_return_if_fail (tolerance > 0);

  const BtDocument *document = bt_editor_document (editor);
  Refit *refit = g_new0 (Refit, 1);

  refit->id = bt_document_curve_id (document, bt_editor_selection (editor)->curve);
  refit->original = bt_curve_ref (bt_editor_curve (editor));
  refit->tolerance = tolerance;
  refit->unit = document->unit;
  bt_job_queue_add (queue, _ ("Refitting…"), BT_JOB_EXCLUSIVE,
                    &(BtJobSpec){ refit_curve, refit, refit_free, on_refitted, editor });
}
