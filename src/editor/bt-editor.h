/* One open document with its history, selection and view. It knows no widgets.
 *
 * An edit asks for the document with bt_editor_edit(), changes it, and commits. A drag does the
 * first two many times, with bt_editor_notify() between, and is still one step of the history. */
#pragma once

#include "canvas/bt-frame.h"
#include "jobs/bt-solver.h"

#include <glib-object.h>

/* The argument of the "changed" signal. */
typedef enum {
  BT_CHANGED_DOCUMENT = 1 << 0, /* or its scene, or whether it is saved */
  BT_CHANGED_SELECTION = 1 << 1,
  BT_CHANGED_VIEW = 1 << 2,
  BT_CHANGED_OVERLAY = 1 << 3,
  BT_CHANGED_DISPLAY = 1 << 4,
} BtChange;

/* What a press on the canvas starts. */
typedef enum {
  BT_TOOL_NODES,
  BT_TOOL_PENCIL,
  BT_TOOL_MEASURE
} BtTool;

typedef enum {
  BT_SNAP_TO_GRID = 1 << 0,
  BT_SNAP_TO_NODES = 1 << 1,
  BT_SNAP_TO_ALIGNMENT = 1 << 2,
} BtSnapping;

#define BT_TYPE_EDITOR (bt_editor_get_type ())
G_DECLARE_FINAL_TYPE (BtEditor, bt_editor, BT, EDITOR, GObject)

BtEditor *bt_editor_new (void);

/* Starts afresh on another document, with no history. */
void bt_editor_load (BtEditor *self, const BtScene *scene);

const BtDocument *bt_editor_document (BtEditor *self);

/* Solves when asked, so once for each frame however many events came. */
const BtScene *bt_editor_scene (BtEditor *self);
BtSolver *bt_editor_solver (BtEditor *self);
BtFrame bt_editor_frame (BtEditor *self, const BtPalette *palette);

/* NULL if no curve is active. */
const BtCurve *bt_editor_curve (BtEditor *self);
const BtSolvedCurve *bt_editor_solved_curve (BtEditor *self);

/* The active curve, unless it is locked or hidden. */
const BtCurve *bt_editor_editable_curve (BtEditor *self);

bool bt_editor_has_selection (BtEditor *self);
bool bt_editor_has_curve (BtEditor *self);
bool bt_editor_has_editable_curve (BtEditor *self);

/* Of BtSnapping. */
guint bt_editor_snapping (BtEditor *self);
void bt_editor_set_snapping (BtEditor *self, guint snapping);

BtTool bt_editor_tool (BtEditor *self);
void bt_editor_set_tool (BtEditor *self, BtTool tool);

/* The backdrop, decoded; NULL if there is none, or it is broken. */
const BtMipmap *bt_editor_mipmap (BtEditor *self);

/* Takes over what `image` decodes to, so that it is not decoded again. */
void bt_editor_offer_mipmap (BtEditor *self, GBytes *image, BtMipmap *mipmap);

/* Keeps two marks on the backdrop, and emits "measured" so that their distance is asked for. */
void bt_editor_measure (BtEditor *self, BtVec from, BtVec to);
const BtVec *bt_editor_measured (BtEditor *self);

const BtSelection *bt_editor_selection (BtEditor *self);

/* Each changes the selection as its namesake in bt-selection.h does, and leaves the notifying to
 * its caller. */
void bt_editor_activate_curve (BtEditor *self, int curve);
void bt_editor_select_nothing (BtEditor *self);
void bt_editor_select_only (BtEditor *self, BtNodeIndex node);
void bt_editor_select_node (BtEditor *self, BtNodeIndex node);
void bt_editor_select_curve (BtEditor *self, int curve);
void bt_editor_select_control (BtEditor *self, int control);
void bt_editor_deselect_node (BtEditor *self, BtNodeIndex node);

/* Change these in place, then notify. */
BtView *bt_editor_view (BtEditor *self);
BtDisplay *bt_editor_display (BtEditor *self);
BtOverlay *bt_editor_overlay (BtEditor *self);
void bt_editor_notify (BtEditor *self, guint changes);

/* Each is valid until the next call of either. */
BtDocument *bt_editor_edit (BtEditor *self);
BtCurve *bt_editor_edit_curve (BtEditor *self);

/* Goes back to an earlier document within the edit in hand, as a drag does before each move. */
void bt_editor_rewind (BtEditor *self, const BtDocument *document);
void bt_editor_commit (BtEditor *self);
void bt_editor_cancel (BtEditor *self);
bool bt_editor_is_editing (BtEditor *self);

bool bt_editor_can_undo (BtEditor *self);
bool bt_editor_can_redo (BtEditor *self);
void bt_editor_undo (BtEditor *self);
void bt_editor_redo (BtEditor *self);

/* An edit that changes the view with it, so that nothing seems to move. */
void bt_editor_convert_unit (BtEditor *self, BtUnit unit);

/* NULL marks whatever there is as unsaved. */
void bt_editor_mark_saved (BtEditor *self, const BtDocument *document);
bool bt_editor_is_modified (BtEditor *self);

/* The view stays fitted through resizes, until it is moved or the document is edited. */
void bt_editor_fit_view (BtEditor *self);
void bt_editor_resize_view (BtEditor *self, double width, double height);

/* Tells the user why something was not done, through the "message" signal. */
void bt_editor_show_message (BtEditor *self, const char *message);
