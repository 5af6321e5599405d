#include "jobs/bt-sketch-job.h"

#include "edits/bt-curve-fair.h"

#include <glib/gi18n.h>

typedef struct {
  const BtDocument *document; /* as the stroke left it */
  int curve;                  /* its index there */
  double tolerance;
  BtFaired faired;
} Sketch;

static void
sketch_clear (gpointer data)
{
  bt_document_unref (((Sketch *) data)->document);
  bt_faired_clear (&((Sketch *) data)->faired);
}

static void
sketch_unref (gpointer sketch)
{
  g_rc_box_release_full (sketch, sketch_clear);
}

static void
release_sketch (gpointer sketch, GClosure *closure)
{
  sketch_unref (sketch);
}

static bool
fair_sketch (gpointer data, BtProgress *progress, GError **error)
{
  Sketch *sketch = data;

  sketch->faired = bt_curve_fair (
      bt_document_curve (sketch->document, sketch->curve),
      &(BtFairing) { sketch->tolerance, sketch->document->unit, .progress = progress });
  return !bt_progress_is_cancelled (progress);
}

static void
replace_stroke (BtEditor *editor, const Sketch *sketch)
{
  const BtDocument *now = bt_editor_document (editor);
  int index = bt_document_find_curve (now, bt_document_curve_id (sketch->document, sketch->curve),
                                      sketch->curve);
  int active = bt_editor_selection (editor)->curve;

  if (index == BT_NO_CURVE || bt_editor_can_redo (editor) ||
      bt_document_curve (now, index) != bt_document_curve (sketch->document, sketch->curve))
    return;
  if (now == sketch->document) {
    bt_editor_undo (editor);
    bt_editor_rewind (editor, sketch->document);
    bt_editor_activate_curve (editor, active);
  }
  bt_document_replace (bt_editor_edit (editor), index, bt_curve_ref (sketch->faired.curve));
  bt_editor_commit (editor);
}

/* A press holds on to what it has picked, so the result waits for the release. */
static void
replace_when_free (BtEditor *editor, guint changes, Sketch *sketch)
{
  if (bt_editor_overlay (editor)->is_pressed || bt_editor_is_editing (editor))
    return;
  g_signal_handlers_disconnect_by_data (editor, sketch);
  replace_stroke (editor, sketch);
}

static void
on_faired (gpointer editor, gpointer data, const GError *error)
{
  if (error || !((Sketch *) data)->faired.curve)
    return;
  g_signal_connect_data (editor, "changed", G_CALLBACK (replace_when_free), g_rc_box_acquire (data),
                         release_sketch, G_CONNECT_AFTER);
  replace_when_free (editor, 0, data);
}

void
bt_sketch_job_add (BtJobQueue *queue, BtEditor *editor, double tolerance)
{
  g_return_if_fail (bt_editor_has_editable_curve (editor) && tolerance > 0);

  Sketch *sketch = g_rc_box_new (Sketch);

  *sketch = (Sketch) { bt_document_ref (bt_editor_document (editor)),
                       bt_editor_selection (editor)->curve, tolerance };
  bt_job_queue_add (queue, _ ("Fairing…"), BT_JOB_BACKGROUND,
                    &(BtJobSpec) { fair_sketch, sketch, sketch_unref, on_faired, editor });
}
