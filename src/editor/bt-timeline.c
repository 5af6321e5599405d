/* The editor's document through time: edits, undo, and whether it is saved. */

#include "bt-editor-private.h"

#include "edits/bt-symmetry.h"
#include "edits/bt-transform.h"

#include <glib/gi18n.h>

#define HISTORY_BUDGET ((gsize) 128 << 20)

static void
end_edit (BtEditor *self)
{
  bt_snapshot_clear (&self->before_edit);
  g_clear_pointer (&self->scene_before_edit, bt_scene_unref);
}

void
bt_editor_forget_document (BtEditor *self)
{
  end_edit (self);
  bt_snapshot_clear (&self->current);
  g_clear_pointer (&self->saved, bt_document_unref);
  g_clear_pointer (&self->history, bt_history_free);
}

void
bt_editor_load (BtEditor *self, const BtScene *scene)
{
  bt_editor_forget_document (self);
  self->current = (BtSnapshot){ bt_document_ref (scene->document), bt_selection_new () };
  bt_editor_activate_curve (self, bt_document_curve_count (scene->document) > 0 ? 0 : BT_NO_CURVE);
  self->saved = bt_document_ref (scene->document);
  self->history = bt_history_new (HISTORY_BUDGET);
  self->view.plane = BT_PLANE_TOP;
  bt_solver_adopt (self->solver, scene);
  bt_editor_notify (self, BT_CHANGED_DOCUMENT | BT_CHANGED_SELECTION);
  bt_editor_fit_view (self);
}

bool
bt_editor_is_editing (BtEditor *self)
{
  return self->before_edit.document != NULL;
}

void
bt_editor_rewind (BtEditor *self, const BtDocument *document)
{
  const BtDocument *kept = bt_document_ref (document);

  if (!bt_editor_is_editing (self)) {
    self->before_edit = bt_snapshot_copy (&self->current);
    self->scene_before_edit = bt_scene_ref (bt_editor_scene (self));
    self->view_is_fitted = false;
  }
  bt_document_unref (self->current.document);
  self->current.document = kept;
}

BtDocument *
bt_editor_edit (BtEditor *self)
{
  g_autoptr (BtDocument) copy = bt_document_copy (self->current.document);

  bt_editor_rewind (self, copy);

  /* The editor holds it now, and nobody else has seen it. */
  return copy;
}

BtCurve *
bt_editor_edit_curve (BtEditor *self)
{
  return bt_document_edit (bt_editor_edit (self), self->current.selection->curve);
}

/* A curve that an edit has left lopsided must not go on claiming to be symmetric. */
static void
drop_broken_symmetry (BtEditor *self)
{
  for (int i = 0; i < bt_document_curve_count (self->current.document); i++) {
    const BtCurve *curve = bt_document_curve (self->current.document, i);

    if (!curve->symmetry.on || bt_symmetry_pivot (curve) != BT_NO_PIVOT)
      continue;
    bt_document_edit (bt_editor_edit (self), i)->symmetry.on = false;
    bt_editor_show_message (self, _ ("The curve is no longer symmetric, so mirroring is off."));
  }
}

void
bt_editor_commit (BtEditor *self)
{
  if (!bt_editor_is_editing (self))
    return;

  drop_broken_symmetry (self);

  if (bt_document_equal (self->before_edit.document, self->current.document))
    bt_editor_rewind (self, self->before_edit.document);
  else
    bt_history_record (self->history, bt_snapshot_copy (&self->before_edit),
                       self->current.document);
  end_edit (self);
  bt_editor_notify (self, BT_CHANGED_DOCUMENT | BT_CHANGED_SELECTION);
}

void
bt_editor_cancel (BtEditor *self)
{
  if (!bt_editor_is_editing (self))
    return;

  bt_snapshot_clear (&self->current);
  self->current = bt_snapshot_copy (&self->before_edit);
  bt_solver_adopt (self->solver, self->scene_before_edit);
  end_edit (self);
  bt_editor_notify (self, BT_CHANGED_DOCUMENT | BT_CHANGED_SELECTION);
}

bool
bt_editor_can_undo (BtEditor *self)
{
  return !bt_editor_is_editing (self) && bt_history_can_undo (self->history);
}

bool
bt_editor_can_redo (BtEditor *self)
{
  return !bt_editor_is_editing (self) && bt_history_can_redo (self->history);
}

static void
travel (BtEditor *self, bool (*step) (BtHistory *history, BtSnapshot *current))
{
  BtUnit unit = self->current.document->unit;

  if (bt_editor_is_editing (self) || !step (self->history, &self->current))
    return;
  bt_editor_follow_unit (self, unit);
  bt_editor_notify (self, BT_CHANGED_DOCUMENT | BT_CHANGED_SELECTION);
}

void
bt_editor_undo (BtEditor *self)
{
  travel (self, bt_history_undo);
}

void
bt_editor_redo (BtEditor *self)
{
  travel (self, bt_history_redo);
}

void
bt_editor_convert_unit (BtEditor *self, BtUnit unit)
{
  BtUnit before = self->current.document->unit;

  bt_document_convert (bt_editor_edit (self), unit);
  bt_editor_follow_unit (self, before);
}

void
bt_editor_mark_saved (BtEditor *self, const BtDocument *document)
{
  g_clear_pointer (&self->saved, bt_document_unref);
  self->saved = document ? bt_document_ref (document) : NULL;
  bt_editor_notify (self, BT_CHANGED_DOCUMENT);
}

bool
bt_editor_is_modified (BtEditor *self)
{
  return self->saved != self->current.document;
}
