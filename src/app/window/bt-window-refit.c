/* Asks for a tolerance, and refits the active curve off the main thread. */

#include "window/bt-window-private.h"

#include "dialogs/bt-prompt.h"
#include "edits/bt-curve-refit.h"

#include <glib/gi18n.h>

/* The suggested tolerance, as a share of the curve's size. */
#define RELATIVE_TOLERANCE 0.001

typedef struct {
  BtCurve *curve;
  int index;
  double tolerance;
  BtUnit unit;
  BtProgress *progress;
  char *note;
} Refit;

static void
refit_free (gpointer data)
{
  Refit *refit = data;

  bt_curve_unref (refit->curve);
  g_free (refit->note);
  g_free (refit);
}

static void
refit_in_thread (GTask *task, gpointer owner, gpointer data, GCancellable *cancellable)
{
  Refit *refit = data;

  refit->note = bt_curve_refit (refit->curve, refit->tolerance, refit->unit, refit->progress);
  g_task_return_boolean (task, !bt_progress_is_cancelled (refit->progress));
}

static void
on_refitted (GObject *source, GAsyncResult *result, gpointer data)
{
  BtWindow *self = BT_WINDOW (source);
  const Refit *refit = g_task_get_task_data (G_TASK (result));
  int count = bt_curve_node_count (refit->curve);

  if (!bt_window_end_loading (self) || !g_task_propagate_boolean (G_TASK (result), NULL))
    return;

  g_autofree char *done =
      g_strdup_printf (ngettext ("Refitted with %d node", "Refitted with %d nodes", count), count);

  bt_editor_activate_curve (self->editor, refit->index);
  bt_document_replace (bt_editor_edit (self->editor), refit->index, bt_curve_ref (refit->curve));
  bt_editor_commit (self->editor);
  bt_window_toast (self, refit->note ? refit->note : done);
}

static char *
check_tolerance (BtEditor *editor, const char *text)
{
  double tolerance = 0;

  if (bt_length_parse (text, bt_editor_document (editor)->unit, &tolerance) && tolerance > 0)
    return NULL;
  return bt_length_error_message (text);
}

static void
start (BtWindow *self, const char *tolerance)
{
  g_autoptr (GTask) task = g_task_new (self, NULL, on_refitted, NULL);
  Refit *refit = g_new0 (Refit, 1);

  refit->curve = bt_curve_copy (bt_editor_curve (self->editor));
  refit->index = bt_editor_selection (self->editor)->curve;
  refit->unit = bt_editor_document (self->editor)->unit;
  bt_length_parse (tolerance, refit->unit, &refit->tolerance);
  refit->progress = bt_window_begin_loading (self, _ ("Refitting…"));
  g_task_set_task_data (task, refit, refit_free);
  g_task_run_in_thread (task, refit_in_thread);
}

void
bt_window_refit (BtWindow *self)
{
  double size = bt_box_diagonal (bt_editor_solved_curve (self->editor)->measures->bounds);
  g_autofree char *suggested =
      bt_length_for_display (RELATIVE_TOLERANCE * size, bt_editor_document (self->editor)->unit, 1);
  BtPrompt prompt = {
    _ ("Refit Curve"),
    _ ("It becomes a fair conic curve of few nodes. How far may that stray from it?"), _ ("_Refit"),
    check_tolerance, start
  };

  bt_prompt (self, &prompt, suggested);
}
