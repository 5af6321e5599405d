#include "jobs/bt-combine-job.h"

#include "commands/bt-node-edits.h"

#include "commands/bt-part-edits.h"
#include <glib/gi18n.h>

typedef struct {
  BtScene *before;
  bool *chosen; /* for each of its curves */
  BtCombination how;
  BtCombined combined;
  BtScene *after;
} Combining;

static void
combining_free (gpointer data)
{
  Combining *combining = data;

  bt_scene_unref (combining->before);
  g_free (combining->chosen);
  bt_combined_clear (&combining->combined);
  g_clear_pointer (&combining->after, bt_scene_unref);
  g_free (combining);
}

static bool
combine (gpointer data, BtProgress *progress, GError **error)
{
  Combining *combining = data;
  const BtScene *before = combining->before;
  g_autoptr (BtScene) full = bt_scene_refine (before, progress);

  if (bt_progress_is_cancelled (progress))
    return false;
  combining->combined = bt_combine (full, combining->chosen, combining->how, progress);
  combining->after = bt_scene_new (combining->combined.document, BT_QUALITY_DRAFT, full, progress);
  return !bt_progress_is_cancelled (progress);
}

static void
apply (BtEditor *editor, const Combining *combining)
{
  const BtCombined *combined = &combining->combined;
  int added = bt_document_node_count (combined->document) -
              bt_document_node_count (bt_editor_document (editor));

  if (combined->has_failed || combined->count == 0 ||
      !bt_editor_has_room_for (editor, MAX (added, 0)))
    return;
  bt_editor_rewind (editor, combined->document);
  bt_solver_adopt (bt_editor_solver (editor), combining->after);
  bt_editor_activate_curve (editor, combined->first);
  bt_editor_commit (editor);
}

static void
on_combined (gpointer editor, gpointer data, const GError *error)
{
  const Combining *combining = data;

  if (error || !bt_editor_check_unchanged (editor, combining->before->document))
    return;
  apply (editor, combining);
  if (combining->combined.note)
    bt_editor_show_message (editor, combining->combined.note);
}

void
bt_combine_job_add (BtJobQueue *queue, BtEditor *editor, BtCombination how)
{
  g_return_if_fail (bt_editor_has_several_parts (editor));

  const BtSelection *selection = bt_editor_selection (editor);
  Combining *combining = g_new (Combining, 1);

  *combining =
      (Combining) { bt_scene_ref (bt_editor_scene (editor)),
                    g_new0 (bool, bt_document_curve_count (bt_editor_document (editor))), how };
  for (int i = 0; i < bt_selection_count (selection); i++)
    combining->chosen[bt_selection_at (selection, i).curve] = true;
  bt_job_queue_add (queue, _ ("Combining Curves…"), BT_JOB_EXCLUSIVE,
                    &(BtJobSpec) { combine, combining, combining_free, on_combined, editor });
}
