#include "bt-editor.h"

#include <glib/gi18n.h>

#include "edits/bt-transform.h"
#include "jobs/bt-comparison.h"
#include "jobs/bt-planner.h"
#include "model/bt-history.h"
#include "pictures/bt-mipmap.h"
#include "primitives/bt-label-layout.h"
#include "solved/bt-commit.h"
#include "solved/bt-scene.h"
#include "solved/bt-survey.h"

/* In bytes: thousands of steps on a usual drawing, and still one or two on the largest. */
#define HISTORY_BUDGET ((gsize) 128 << 20)

/* Before any is typed or dragged out, in mm. */
#define FIRST_SHAPE ((BtPrimitive) { BT_PRIMITIVE_ELLIPSE, .size = { 40, 40 }, .sides = 6 })

/* An empty document starts at about its true size on a common screen. */
#define PIXELS_PER_MM (1 / BT_MM_PER_PIXEL)

struct _BtEditor {
  GObject parent_instance;

  BtSnapshot current;
  BtSnapshot before_edit;  /* empty unless an edit is under way */
  const BtDocument *saved; /* NULL if no state is */
  BtHistory *history;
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

static BtBox
visible_bounds (const BtScene *scene, const BtMipmap *mipmap, BtPlane plane)
{
  BtBox bounds = plane == BT_PLANE_TOP ? bt_scene_bounds (scene) : bt_box_empty ();

  for (int i = 0; i < scene->own_count; i++) {
    const BtCurve *curve = bt_scene_outline (scene, i)->curve;

    if (bt_curve_is_ruled (curve))
      continue;
    if (curve->guide && !curve->hidden && plane == BT_PLANE_TOP)
      bounds = bt_box_union (bounds, bt_scene_outline (scene, i)->measures->bounds);
    for (int j = 0; !curve->hidden && j < bt_curve_node_count (curve); j++)
      bounds = bt_box_include (bounds, bt_plane_project (plane, bt_curve_node (curve, j)->point));
  }
  for (int i = 0; i < bt_list_count (scene->document->labels) && plane == BT_PLANE_TOP; i++)
    bounds = bt_box_union (
        bounds, bt_label_bounds (bt_document_label (scene->document, i), scene->document->unit));
  if (mipmap && plane == BT_PLANE_TOP)
    bounds = bt_box_union (bounds, bt_mipmap_box (mipmap, &scene->document->reference_image));
  return isfinite (bt_box_diagonal (bounds)) ? bounds : bt_box_empty ();
}

/* Shows all visible curves and nodes, and the reference image unless `mipmap` is NULL. */
static void
view_fit_scene (BtView *view, const BtScene *scene, const BtMipmap *mipmap)
{
  view->scale = PIXELS_PER_MM * bt_unit_in_mm (scene->document->unit);
  bt_view_fit (view, visible_bounds (scene, mipmap, view->plane));
}

/* Keeps what is on the screen as it is, when the document's unit has changed. */
static void
view_convert (BtView *view, BtUnit from, BtUnit to)
{
  double factor = bt_unit_in_mm (from) / bt_unit_in_mm (to);

  view->origin = bt_scale (view->origin, factor);
  view->scale /= factor;
}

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
    bt_selection_follow (self->current.selection, self->current.document);
  g_signal_emit_by_name (self, "changed", changes);
}

void
bt_editor_show_message (BtEditor *self, const char *message)
{
  g_signal_emit_by_name (self, "message", message);
}

static void
on_solver_changed (gpointer self)
{
  bt_editor_notify (self, BT_CHANGED_DOCUMENT);
}

static void
replace_document (const BtDocument **slot, const BtDocument *document)
{
  const BtDocument *old = *slot;

  *slot = document ? bt_document_ref (document) : NULL;
  g_clear_pointer (&old, bt_document_unref);
}

static void
forget_document (BtEditor *self)
{
  bt_editor_drop_ghost (self);
  bt_snapshot_clear (&self->before_edit);
  bt_snapshot_clear (&self->current);
  g_clear_pointer (&self->saved, bt_document_unref);
  g_clear_pointer (&self->history, bt_history_free);
}

static void
bt_editor_finalize (GObject *object)
{
  BtEditor *self = BT_EDITOR (object);

  forget_document (self);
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
  return self->current.document;
}

const BtScene *
bt_editor_scene (BtEditor *self)
{
  return bt_solver_scene (self->solver, self->current.document,
                          bt_editor_is_editing (self) && self->overlay.is_dragging
                              ? BT_QUALITY_ROUGH
                              : BT_QUALITY_DRAFT);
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
    .comparison = compared && !bt_curve_is_link (compared)
                      ? bt_comparison_scene (self->comparison, compared)
                      : NULL,
    .program = bt_editor_program (self),
    .selection = self->current.selection,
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
  int curve = self->current.selection->curve;

  return curve == BT_NO_CURVE ? NULL : bt_document_curve (self->current.document, curve);
}

const BtOutline *
bt_editor_outline (BtEditor *self)
{
  return bt_editor_curve (self)
             ? bt_scene_outline (bt_editor_scene (self), self->current.selection->curve)
             : NULL;
}

const BtCurve *
bt_editor_editable_curve (BtEditor *self)
{
  const BtCurve *curve = bt_editor_curve (self);

  return bt_editor_has_unlocked_curve (self) && !bt_curve_is_link (curve) ? curve : NULL;
}

bool
bt_editor_has_unlocked_curve (BtEditor *self)
{
  return bt_editor_curve (self) && bt_curve_is_editable (bt_editor_curve (self));
}

const BtLink *
bt_editor_link (BtEditor *self)
{
  return bt_editor_has_unlocked_curve (self) && bt_curve_is_link (bt_editor_curve (self))
             ? &bt_editor_curve (self)->link
             : NULL;
}

bool
bt_editor_has_selection (BtEditor *self)
{
  return bt_selection_count (self->current.selection) > 0;
}

bool
bt_editor_has_curve (BtEditor *self)
{
  return bt_editor_curve (self) != NULL;
}

bool
bt_editor_has_marking (BtEditor *self)
{
  return self->current.selection->marking.kind != BT_MARKING_NONE;
}

bool
bt_editor_is_pointing (BtEditor *self)
{
  return (self->overlay.has_pointer || self->overlay.has_menu) && self->view.plane == BT_PLANE_TOP;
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
  return self->tool == BT_TOOL_NODES && bt_document_node_count (self->current.document) == 0 &&
                 !self->current.document->labels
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
  self->tool_state.scales_image = false;
  self->overlay.is_measuring = tool == BT_TOOL_MEASURE;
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
  const BtReferenceImage *image = &self->current.document->reference_image;

  if (!bt_reference_images_look_alike (image, &self->decoded))
    bt_editor_offer_mipmap (self, image, image->data ? bt_mipmap_decode (image, NULL) : NULL);
  return self->mipmap;
}

void
bt_editor_drop_ghost (BtEditor *self)
{
  g_clear_pointer (&self->overlay.ghost, bt_outline_unref);
  self->overlay.ghost_of = BT_NO_ID;
}

void
bt_editor_keep_ghost (BtEditor *self)
{
  int curve = self->current.selection->curve;
  const BtOutline *outline =
      curve == BT_NO_CURVE
          ? NULL
          : bt_scene_find_same (bt_editor_settled_scene (self), self->current.document, curve);

  if (!outline || !bt_outline_is_drawn (outline) ||
      self->overlay.ghost_of == bt_document_curve_id (self->current.document, curve))
    return;

  bt_editor_drop_ghost (self);
  self->overlay.ghost = bt_outline_ref (outline);
  self->overlay.ghost_of = bt_document_curve_id (self->current.document, curve);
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
  bt_selection_reset (self->current.selection, self->current.document, curve);
}

void
bt_editor_select_nothing (BtEditor *self)
{
  bt_editor_activate_curve (self, self->current.selection->curve);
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
  bt_selection_add (self->current.selection, self->current.document, node);
}

void
bt_editor_select_curve (BtEditor *self, int curve)
{
  bt_selection_add_curve (self->current.selection, self->current.document, curve);
}

/* The curve itself comes last, to keep the focus. */
void
bt_editor_select_part (BtEditor *self, int curve)
{
  const BtScene *scene = bt_editor_scene (self);

  for (int i = 0; i < bt_scene_curve_count (scene); i++)
    if (i != curve && bt_curve_is_editable (bt_document_curve (scene->document, i)) &&
        bt_scene_are_grouped (scene, i, curve))
      bt_editor_select_curve (self, i);
  if (bt_curve_is_editable (bt_document_curve (scene->document, curve)))
    bt_editor_select_curve (self, curve);
}

void
bt_editor_select_control (BtEditor *self, int control)
{
  bt_selection_set_control (self->current.selection, self->current.document, control);
}

void
bt_editor_select_marking (BtEditor *self, BtMarking marking)
{
  bt_selection_set_marking (self->current.selection, self->current.document, marking);
}

void
bt_editor_deselect_node (BtEditor *self, BtNodeIndex node)
{
  bt_selection_remove (self->current.selection, node);
}

bool
bt_editor_visit_curves (BtEditor *self, const GArray *curves,
                        bool (*visit) (BtEditor *editor, gconstpointer data), gconstpointer data)
{
  BtSelection *whole = self->current.selection;
  g_autoptr (BtSelection) single = bt_selection_new ();
  bool goes_on = true;

  self->current.selection = single;
  for (guint i = 0; goes_on && i < curves->len; i++) {
    bt_editor_activate_curve (self, g_array_index (curves, int, i));
    goes_on = visit (self, data);
  }
  self->current.selection = whole;
  return goes_on;
}

const BtSelection *
bt_editor_selection (BtEditor *self)
{
  return self->current.selection;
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
  view_fit_scene (&self->view, bt_editor_scene (self), bt_editor_mipmap (self));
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
  bt_snapshot_clear (&self->before_edit);
  g_clear_pointer (&self->scene_before_edit, bt_scene_unref);
  bt_editor_notify (self, BT_CHANGED_DOCUMENT | BT_CHANGED_SELECTION);
}

void
bt_editor_load (BtEditor *self, const BtScene *scene)
{
  g_return_if_fail (BT_IS_EDITOR (self));

  forget_document (self);
  self->current = (BtSnapshot) { bt_document_ref (scene->document), bt_selection_new () };
  self->saved = bt_document_ref (scene->document);
  self->history = bt_history_new (HISTORY_BUDGET);
  bt_editor_activate_curve (self, MIN (0, bt_scene_curve_count (scene) - 1));
  self->tool = BT_TOOL_NODES;
  self->overlay.is_measuring = false;
  g_array_set_size (self->overlay.stroke, 0);
  self->tool_state.original = self->tool_state.duplicate = BT_NO_ID;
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
  return self->before_edit.document != NULL;
}

void
bt_editor_rewind (BtEditor *self, const BtDocument *document)
{
  if (!bt_editor_is_editing (self)) {
    self->scene_before_edit = bt_scene_ref (bt_editor_scene (self));
    self->before_edit = bt_snapshot_copy (&self->current);
    self->view_is_fitted = false;
  }
  replace_document (&self->current.document, document);
}

BtDocument *
bt_editor_edit (BtEditor *self)
{
  g_autoptr (BtDocument) copy = bt_document_copy (self->current.document);

  bt_editor_rewind (self, copy);

  /* The timeline holds it now, and nobody else has seen it. */
  return copy;
}

BtCurve *
bt_editor_edit_curve (BtEditor *self)
{
  return bt_document_edit (bt_editor_edit (self), self->current.selection->curve);
}

/* One that changed nothing gets the same pointer again, so that a saved document still is. */
static void
record_edit (BtEditor *self)
{
  if (bt_document_equal (self->before_edit.document, self->current.document))
    replace_document (&self->current.document, self->before_edit.document);
  else
    bt_history_record (self->history, bt_snapshot_copy (&self->before_edit),
                       self->current.document);
  end_edit (self);
}

void
bt_editor_commit (BtEditor *self)
{
  if (!bt_editor_is_editing (self))
    return;

  g_autoptr (GPtrArray) notes = g_ptr_array_new_with_free_func (g_free);
  const BtDocument *settled = bt_commit (self->scene_before_edit->document,
                                         bt_editor_document (self), self->scene_before_edit, notes);

  bt_editor_rewind (self, settled);
  bt_document_unref (settled);
  record_edit (self);
  for (guint i = 0; i < notes->len; i++)
    bt_editor_show_message (self, notes->pdata[i]);
}

/* It is no edit of the old one, so nothing is carried over. */
void
bt_editor_replace (BtEditor *self, const BtScene *scene)
{
  g_autoptr (BtDocument) document = bt_document_copy (scene->document);

  bt_document_renumber (document, bt_editor_document (self), true);
  bt_editor_rewind (self, document);
  bt_editor_activate_curve (
      self, MIN (bt_editor_selection (self)->curve, bt_document_curve_count (document) - 1));
  bt_solver_adopt (self->solver, scene);
  record_edit (self);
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
follow_unit (BtEditor *self, BtUnit before)
{
  if (before == self->current.document->unit)
    return;
  bt_editor_drop_ghost (self);
  g_array_set_size (self->overlay.stroke, 0);
  view_convert (&self->view, before, self->current.document->unit);
  self->tool_state.shape =
      bt_primitive_scaled (self->tool_state.shape,
                           bt_unit_in_mm (before) / bt_unit_in_mm (self->current.document->unit));
  bt_editor_notify (self, BT_CHANGED_VIEW);
}

static void
step_history (BtEditor *self, bool (*step) (BtHistory *history, BtSnapshot *current))
{
  BtUnit unit = self->current.document->unit;

  if (bt_editor_is_editing (self) || !step (self->history, &self->current))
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
  BtUnit before = self->current.document->unit;

  bt_document_convert (bt_editor_edit (self), unit);
  follow_unit (self, before);
}

void
bt_editor_mark_saved (BtEditor *self, const BtDocument *document)
{
  replace_document (&self->saved, document);
  bt_editor_notify (self, BT_CHANGED_DOCUMENT);
}

bool
bt_editor_is_modified (BtEditor *self)
{
  return self->saved != self->current.document;
}

bool
bt_editor_has_room_for (BtEditor *editor, int nodes)
{
  if (bt_document_node_count (bt_editor_document (editor)) + nodes <= BT_MAX_NODES)
    return true;
  bt_editor_show_message (
      editor,
      _ ("A project holds a million nodes at most. Remove some, or start another project."));
  return false;
}
