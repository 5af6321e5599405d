#include "jobs/bt-revision.h"

#include "commands/bt-node-edits.h"

#include <glib/gi18n.h>

BtRevision *
bt_revision_new (BtEditor *editor, BtReviser revise, gconstpointer order, gsize size)
{
  BtRevision *revision = g_atomic_rc_box_new (BtRevision);

  *revision =
      (BtRevision) { revise, g_memdup2 (order, size), bt_scene_ref (bt_editor_scene (editor)),
                     bt_selection_copy (bt_editor_selection (editor)), .active = BT_NO_CURVE };
  return revision;
}

BtRevision *
bt_revision_ref (BtRevision *revision)
{
  return g_atomic_rc_box_acquire (revision);
}

static void
clear (gpointer data)
{
  BtRevision *revision = data;

  g_free (revision->order);
  bt_scene_unref (revision->before);
  bt_selection_free (revision->selection);
  g_clear_pointer (&revision->document, bt_document_unref);
  g_free (revision->note);
  g_free (revision->summary);
  g_clear_pointer (&revision->underlay, bt_scene_unref);
  g_clear_pointer (&revision->preview, bt_scene_unref);
  g_clear_pointer (&revision->deviations, g_array_unref);
  g_clear_pointer (&revision->after, bt_scene_unref);
}

void
bt_revision_unref (gpointer revision)
{
  g_atomic_rc_box_release_full (revision, clear);
}

bool
bt_revision_run (gpointer revision, BtProgress *progress, GError **error)
{
  BtRevision *self = revision;
  g_autoptr (BtScene) full = bt_scene_refine (self->before, progress);

  if (!bt_progress_is_cancelled (progress))
    self->revise (self, full, progress);
  if (self->document && !self->after && !bt_progress_is_cancelled (progress))
    self->after = bt_scene_new (self->document, BT_QUALITY_DRAFT, full, progress);
  return !bt_progress_is_cancelled (progress);
}

void
bt_revision_apply (const BtRevision *revision, BtEditor *editor)
{
  const BtDocument *before = revision->before->document;

  if (bt_editor_document (editor) != before) {
    bt_editor_show_message (editor, _ ("The curve changed meanwhile. Try again."));
    return;
  }
  if (revision->document &&
      bt_editor_has_room_for (editor, bt_document_node_count (revision->document) -
                                          bt_document_node_count (before))) {
    bt_editor_rewind (editor, revision->document);
    bt_solver_adopt (bt_editor_solver (editor), revision->after);
    if (revision->active != BT_NO_CURVE)
      bt_editor_activate_curve (editor, revision->active);
    bt_editor_commit (editor);
  }
  if (revision->note)
    bt_editor_show_message (editor, revision->note);
}

static void
on_revised (gpointer editor, gpointer revision, const GError *error)
{
  if (!error)
    bt_revision_apply (revision, editor);
}

void
bt_revision_queue (BtRevision *revision, BtJobQueue *queue, const char *title, BtEditor *editor)
{
  bt_job_queue_add (
      queue, title, BT_JOB_EXCLUSIVE,
      &(BtJobSpec) { bt_revision_run, revision, bt_revision_unref, on_revised, editor });
}
