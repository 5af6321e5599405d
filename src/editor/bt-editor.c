#include "bt-editor.h"

#include "bt-timeline.h"
#include "bt-view-fit.h"
#include "edits/bt-symmetry.h"
#include "edits/bt-transform.h"
#include "jobs/bt-comparison.h"
#include "jobs/bt-planner.h"
#include "solved/bt-carry.h"
#include <glib/gi18n.h>

/* Before any is typed or dragged out, in mm. */
#define FIRST_SHAPE ((BtPrimitive) { BT_PRIMITIVE_ELLIPSE, .size = { 40, 40 }, .sides = 6 })

struct _BtEditor {
  GObject parent_instance;

  BtTimeline timeline;
  BtSolver *solver;
  BtScene *scene_before_edit; /* NULL unless an edit is under way */
  BtComparison *comparison;
  BtPlanner *planner;

  BtReferenceImage decoded; /* what `mipmap` was made of; it owns only its data */
  BtMipmap *mipmap;
  BtVec measured[2];

  BtView view;
  bool view_is_fitted; /* and untouched since, so that it stays fitted when resized */
  BtTool tool;
  BtToolState tool_state;
  guint snapping; /* of BtSnapping */
  BtDisplay display;
  BtOverlay overlay;
};

G_DEFINE_FINAL_TYPE (BtEditor, bt_editor, G_TYPE_OBJECT)

static void
forget_pointing (BtEditor *self)
{
  self->overlay.hovered = BT_NO_NODE_INDEX;
  self->overlay.hovered_handle = -1;
  self->overlay.explained = BT_NO_NODE_INDEX;
  self->overlay.probed_curve = BT_NO_CURVE;
  self->overlay.pointed_fill = BT_NO_CURVE;
}

void
bt_editor_notify (BtEditor *self, guint changes)
{
  if (changes & BT_CHANGED_VIEW)
    self->view_is_fitted = false;
  if (changes & BT_CHANGED_DOCUMENT)
    forget_pointing (self);
  if (changes & (BT_CHANGED_DOCUMENT | BT_CHANGED_SELECTION))
    bt_selection_follow (self->timeline.current.selection, self->timeline.current.document);
  g_signal_emit_by_name (self, "changed", changes);
}

void
bt_editor_show_message (BtEditor *self, const char *message)
{
  g_signal_emit_by_name (self, "message", message);
}

bool
bt_editor_check_unchanged (BtEditor *self, const BtDocument *before)
{
  if (bt_editor_document (self) == before)
    return true;
  bt_editor_show_message (self, _ ("The curve changed meanwhile. Try again."));
  return false;
}

static void
on_solver_changed (gpointer self)
{
  bt_editor_notify (self, BT_CHANGED_DOCUMENT);
}

static void
bt_editor_finalize (GObject *object)
{
  BtEditor *self = BT_EDITOR (object);

  bt_timeline_clear (&self->timeline);
  g_clear_pointer (&self->scene_before_edit, bt_scene_unref);
  bt_editor_offer_mipmap (self, &(BtReferenceImage) { 0 }, NULL);
  g_array_unref (self->overlay.stroke);
  bt_solver_free (self->solver);
  bt_comparison_free (self->comparison);
  bt_planner_free (self->planner);
  G_OBJECT_CLASS (bt_editor_parent_class)->finalize (object);
}

static void
bt_editor_class_init (BtEditorClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = bt_editor_finalize;
  g_signal_new ("changed", BT_TYPE_EDITOR, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 1,
                G_TYPE_UINT);
  g_signal_new ("measured", BT_TYPE_EDITOR, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
  g_signal_new ("sketched", BT_TYPE_EDITOR, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 1,
                G_TYPE_DOUBLE);
  g_signal_new ("message", BT_TYPE_EDITOR, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 1,
                G_TYPE_STRING);
}

static void
bt_editor_init (BtEditor *self)
{
  self->solver = bt_solver_new (on_solver_changed, self);
  self->comparison = bt_comparison_new (on_solver_changed, self);
  self->planner = bt_planner_new (on_solver_changed, self);
  self->display =
      (BtDisplay) { .shown = BT_SHOW_GRID | BT_SHOW_COMB | BT_SHOW_COLOURS, .comb_gain = 1 };
  self->tool_state.keeps_proportion = true;
  self->overlay.band = bt_box_empty ();
  self->overlay.stroke = g_array_new (FALSE, FALSE, sizeof (BtVec));
}

BtEditor *
bt_editor_new (void)
{
  BtEditor *self = g_object_new (BT_TYPE_EDITOR, NULL);
  g_autoptr (BtDocument) document = bt_document_new ();
  g_autoptr (BtScene) scene = bt_scene_new (document, BT_QUALITY_FULL, NULL, NULL);

  bt_editor_load (self, scene);
  return self;
}

const BtDocument *
bt_editor_document (BtEditor *self)
{
  return self->timeline.current.document;
}

const BtScene *
bt_editor_scene (BtEditor *self)
{
  return bt_solver_scene (self->solver, self->timeline.current.document);
}

const BtScene *
bt_editor_settled_scene (BtEditor *self)
{
  return self->scene_before_edit ? self->scene_before_edit : bt_editor_scene (self);
}

const BtScene *
bt_editor_indexed_scene (BtEditor *self)
{
  const BtScene *settled = bt_editor_settled_scene (self);

  return bt_scene_curve_count (settled) == bt_document_curve_count (bt_editor_document (self))
             ? settled
             : bt_editor_scene (self);
}

BtSolver *
bt_editor_solver (BtEditor *self)
{
  return self->solver;
}

/* Seen from above all levels are alike, so it plans one. */
const BtProgram *
bt_editor_program (BtEditor *self)
{
  BtMilling milling = { self->tool_state.depth, INFINITY, .safe_height = 1 };

  if (bt_editor_is_editing (self) || bt_document_tool (bt_editor_document (self)) == 0 ||
      bt_solver_state (self->solver) != BT_SOLVER_DONE ||
      bt_scene_has_draft (bt_editor_scene (self)))
    return NULL;
  return bt_planner_program (self->planner, bt_editor_scene (self), NULL, &milling);
}

BtFrame
bt_editor_frame (BtEditor *self, const BtPalette *palette)
{
  const BtCurve *compared =
      self->display.shown & BT_SHOW_COMPARISON ? bt_editor_curve (self) : NULL;

  return (BtFrame) {
    .scene = bt_editor_scene (self),
    .scene_before_edit = self->scene_before_edit,
    .comparison = compared ? bt_comparison_scene (self->comparison, compared) : NULL,
    .program = bt_editor_program (self),
    .selection = self->timeline.current.selection,
    .overlay = &self->overlay,
    .view = &self->view,
    .palette = palette,
    .display = self->display,
    .mipmap = bt_editor_mipmap (self),
  };
}

const BtCurve *
bt_editor_curve (BtEditor *self)
{
  int curve = self->timeline.current.selection->curve;

  return curve == BT_NO_CURVE ? NULL : bt_document_curve (self->timeline.current.document, curve);
}

const BtOutline *
bt_editor_outline (BtEditor *self)
{
  return bt_editor_curve (self)
             ? bt_scene_outline (bt_editor_scene (self), self->timeline.current.selection->curve)
             : NULL;
}

const BtCurve *
bt_editor_editable_curve (BtEditor *self)
{
  const BtCurve *curve = bt_editor_curve (self);

  return curve && bt_curve_is_editable (curve) ? curve : NULL;
}

bool
bt_editor_has_selection (BtEditor *self)
{
  return bt_selection_count (self->timeline.current.selection) > 0;
}

bool
bt_editor_has_curve (BtEditor *self)
{
  return bt_editor_curve (self) != NULL;
}

bool
bt_editor_has_editable_curve (BtEditor *self)
{
  return bt_editor_editable_curve (self) != NULL;
}

guint
bt_editor_snapping (BtEditor *self)
{
  return self->snapping;
}

void
bt_editor_set_snapping (BtEditor *self, guint snapping)
{
  self->snapping = snapping;
}

BtTool
bt_editor_tool (BtEditor *self)
{
  return self->tool == BT_TOOL_NODES &&
                 bt_document_node_count (self->timeline.current.document) == 0 &&
                 !self->timeline.current.document->labels
             ? BT_TOOL_PEN
             : self->tool;
}

BtToolState *
bt_editor_tool_state (BtEditor *self)
{
  return &self->tool_state;
}

void
bt_editor_set_tool (BtEditor *self, BtTool tool)
{
  self->tool = tool;
  self->tool_state.drawn_curve = BT_NO_ID;
  g_array_set_size (self->overlay.stroke, 0);
  forget_pointing (self);
  bt_editor_notify (self, BT_CHANGED_SELECTION);
}

void
bt_editor_offer_mipmap (BtEditor *self, const BtReferenceImage *image, BtMipmap *mipmap)
{
  g_clear_pointer (&self->decoded.data, g_bytes_unref);
  g_clear_pointer (&self->mipmap, bt_mipmap_unref);
  self->decoded = *image;
  if (image->data)
    g_bytes_ref (image->data);
  self->mipmap = mipmap;
}

const BtMipmap *
bt_editor_mipmap (BtEditor *self)
{
  const BtReferenceImage *image = &self->timeline.current.document->reference_image;

  if (!bt_reference_images_look_alike (image, &self->decoded))
    bt_editor_offer_mipmap (self, image, image->data ? bt_mipmap_decode (image, NULL) : NULL);
  return self->mipmap;
}

void
bt_editor_measure (BtEditor *self, BtVec from, BtVec to)
{
  self->measured[0] = from;
  self->measured[1] = to;
  bt_editor_set_tool (self, BT_TOOL_NODES);
  g_signal_emit_by_name (self, "measured");
}

const BtVec *
bt_editor_measured (BtEditor *self)
{
  return self->measured;
}

void
bt_editor_activate_curve (BtEditor *self, int curve)
{
  bt_selection_reset (self->timeline.current.selection, self->timeline.current.document, curve);
}

void
bt_editor_select_nothing (BtEditor *self)
{
  bt_editor_activate_curve (self, self->timeline.current.selection->curve);
}

void
bt_editor_select_only (BtEditor *self, BtNodeIndex node)
{
  bt_editor_activate_curve (self, node.curve);
  bt_editor_select_node (self, node);
}

void
bt_editor_select_node (BtEditor *self, BtNodeIndex node)
{
  bt_selection_add (self->timeline.current.selection, self->timeline.current.document, node);
}

void
bt_editor_select_curve (BtEditor *self, int curve)
{
  bt_selection_add_curve (self->timeline.current.selection, self->timeline.current.document, curve);
}

/* The curve itself comes last, to keep the focus. */
void
bt_editor_select_part (BtEditor *self, int curve)
{
  const BtScene *scene = bt_editor_scene (self);

  BT_FOR_PART (i, scene, curve)
    if (i != curve && bt_curve_is_editable (bt_document_curve (scene->document, i)))
      bt_editor_select_curve (self, i);
  if (bt_curve_is_editable (bt_document_curve (scene->document, curve)))
    bt_editor_select_curve (self, curve);
}

void
bt_editor_select_control (BtEditor *self, int control)
{
  bt_selection_set_control (self->timeline.current.selection, self->timeline.current.document,
                            control);
}

void
bt_editor_select_marking (BtEditor *self, BtMarking marking)
{
  bt_selection_set_marking (self->timeline.current.selection, self->timeline.current.document,
                            marking);
}

void
bt_editor_deselect_node (BtEditor *self, BtNodeIndex node)
{
  bt_selection_remove (self->timeline.current.selection, node);
}

bool
bt_editor_visit_curves (BtEditor *self, const GArray *curves,
                        bool (*visit) (BtEditor *editor, gconstpointer data), gconstpointer data)
{
  BtSelection *whole = self->timeline.current.selection;
  g_autoptr (BtSelection) single = bt_selection_new ();
  bool goes_on = true;

  self->timeline.current.selection = single;
  for (guint i = 0; goes_on && i < curves->len; i++) {
    bt_editor_activate_curve (self, g_array_index (curves, int, i));
    goes_on = visit (self, data);
  }
  self->timeline.current.selection = whole;
  return goes_on;
}

const BtSelection *
bt_editor_selection (BtEditor *self)
{
  return self->timeline.current.selection;
}

BtView *
bt_editor_view (BtEditor *self)
{
  return &self->view;
}

BtDisplay *
bt_editor_display (BtEditor *self)
{
  return &self->display;
}

BtOverlay *
bt_editor_overlay (BtEditor *self)
{
  return &self->overlay;
}

void
bt_editor_fit_view (BtEditor *self)
{
  bt_view_fit_scene (&self->view, bt_editor_scene (self), bt_editor_mipmap (self));
  bt_editor_notify (self, BT_CHANGED_VIEW);
  self->view_is_fitted = true;
}

void
bt_editor_resize_view (BtEditor *self, double width, double height)
{
  if (width == self->view.width && height == self->view.height)
    return;

  bt_view_resize (&self->view, width, height);
  if (self->view_is_fitted)
    bt_editor_fit_view (self);
  else
    bt_editor_notify (self, BT_CHANGED_VIEW);
}

static void
end_edit (BtEditor *self)
{
  g_clear_pointer (&self->scene_before_edit, bt_scene_unref);
  bt_editor_notify (self, BT_CHANGED_DOCUMENT | BT_CHANGED_SELECTION);
}

void
bt_editor_load (BtEditor *self, const BtScene *scene)
{
  g_return_if_fail (BT_IS_EDITOR (self));
  g_return_if_fail (scene != NULL);

  bt_timeline_clear (&self->timeline);
  self->timeline = bt_timeline_make (scene->document);
  self->tool = BT_TOOL_NODES;
  self->tool_state.shape =
      bt_primitive_scaled (FIRST_SHAPE, 1 / bt_unit_in_mm (scene->document->unit));
  self->tool_state.depth = self->tool_state.step_down = 0;
  self->view.plane = BT_PLANE_TOP;
  memset (self->overlay.compared, 0, sizeof self->overlay.compared);
  bt_solver_adopt (self->solver, scene);
  end_edit (self);
  bt_editor_fit_view (self);
}

bool
bt_editor_is_editing (BtEditor *self)
{
  return bt_timeline_is_editing (&self->timeline);
}

void
bt_editor_rewind (BtEditor *self, const BtDocument *document)
{
  if (!bt_editor_is_editing (self)) {
    self->scene_before_edit = bt_scene_ref (bt_editor_scene (self));
    self->view_is_fitted = false;
  }
  bt_timeline_set_document (&self->timeline, document);
}

BtDocument *
bt_editor_edit (BtEditor *self)
{
  g_autoptr (BtDocument) copy = bt_document_copy (self->timeline.current.document);

  bt_editor_rewind (self, copy);

  /* The timeline holds it now, and nobody else has seen it. */
  return copy;
}

BtCurve *
bt_editor_edit_curve (BtEditor *self)
{
  return bt_document_edit (bt_editor_edit (self), self->timeline.current.selection->curve);
}

/* A curve that an edit has left lopsided must not go on claiming to be symmetric. */
static void
drop_broken_symmetry (BtEditor *self)
{
  for (int i = 0; i < bt_document_curve_count (self->timeline.current.document); i++) {
    const BtCurve *curve = bt_document_curve (self->timeline.current.document, i);

    if (!curve->symmetry.on || bt_symmetry_pivot (curve) != BT_NO_PIVOT)
      continue;
    bt_document_edit (bt_editor_edit (self), i)->symmetry.on = false;
    bt_editor_show_message (self, _ ("The curve is no longer symmetric, so mirroring is off."));
  }
}

static void
carry_markings (BtEditor *self)
{
  if (!bt_carry_is_needed (self->scene_before_edit, self->timeline.current.document))
    return;

  g_autofree char *note =
      bt_losses_message (bt_carry_markings (self->scene_before_edit, bt_editor_edit (self)));

  if (note)
    bt_editor_show_message (self, note);
}

void
bt_editor_commit (BtEditor *self)
{
  if (!bt_editor_is_editing (self))
    return;

  drop_broken_symmetry (self);
  carry_markings (self);
  bt_timeline_commit (&self->timeline);
  end_edit (self);
}

void
bt_editor_cancel (BtEditor *self)
{
  if (!bt_editor_is_editing (self))
    return;

  bt_timeline_cancel (&self->timeline);
  bt_solver_adopt (self->solver, self->scene_before_edit);
  end_edit (self);
}

bool
bt_editor_can_undo (BtEditor *self)
{
  return !bt_editor_is_editing (self) && bt_history_can_undo (self->timeline.history);
}

bool
bt_editor_can_redo (BtEditor *self)
{
  return !bt_editor_is_editing (self) && bt_history_can_redo (self->timeline.history);
}

static void
follow_unit (BtEditor *self, BtUnit before)
{
  if (before == self->timeline.current.document->unit)
    return;
  bt_view_convert (&self->view, before, self->timeline.current.document->unit);
  self->tool_state.shape = bt_primitive_scaled (
      self->tool_state.shape,
      bt_unit_in_mm (before) / bt_unit_in_mm (self->timeline.current.document->unit));
  bt_editor_notify (self, BT_CHANGED_VIEW);
}

static void
step_history (BtEditor *self, bool (*step) (BtHistory *history, BtSnapshot *current))
{
  BtUnit unit = self->timeline.current.document->unit;

  if (bt_editor_is_editing (self) || !step (self->timeline.history, &self->timeline.current))
    return;
  follow_unit (self, unit);
  bt_editor_notify (self, BT_CHANGED_DOCUMENT | BT_CHANGED_SELECTION);
}

void
bt_editor_undo (BtEditor *self)
{
  step_history (self, bt_history_undo);
}

void
bt_editor_redo (BtEditor *self)
{
  step_history (self, bt_history_redo);
}

void
bt_editor_convert_unit (BtEditor *self, BtUnit unit)
{
  BtUnit before = self->timeline.current.document->unit;

  bt_document_convert (bt_editor_edit (self), unit);
  follow_unit (self, before);
}

void
bt_editor_mark_saved (BtEditor *self, const BtDocument *document)
{
  bt_timeline_mark_saved (&self->timeline, document);
  bt_editor_notify (self, BT_CHANGED_DOCUMENT);
}

bool
bt_editor_is_modified (BtEditor *self)
{
  return self->timeline.saved != self->timeline.current.document;
}
