/* One open document with its history, selection and view. It knows no widgets.
 *
 * An edit asks for the document with bt_editor_edit(), changes it, and commits. A drag does the
 * first two many times, with bt_editor_notify() between, and is still one step of the history. Use
 * it on the main thread only. Whatever it returns is its own, and valid until it next changes.
 *
 * Signals: "changed" (guint changes), "message" (const char *text), "measured" (), and "sketched"
 * (double tolerance) when the pencil has made the active curve, which is then to be faired. */
#pragma once

#include "canvas/bt-frame.h"
#include "jobs/bt-solver.h"

#include "edits/bt-primitive.h"
#include <glib-object.h>

/* The argument of the "changed" signal. */
typedef enum {
  BT_CHANGED_DOCUMENT = 1 << 0, /* or its scene, or whether it is saved */
  BT_CHANGED_SELECTION = 1 << 1,
  BT_CHANGED_VIEW = 1 << 2,
  BT_CHANGED_OVERLAY = 1 << 3, /* what follows the pointer */
  BT_CHANGED_DISPLAY = 1 << 4, /* what is shown, and in which colours */
} BtChange;

/* What a press on the canvas starts. */
typedef enum {
  BT_TOOL_NODES, /* selects and edits; a click on empty canvas only deselects */
  BT_TOOL_PEN,   /* each click adds a node, until the curve is finished */
  BT_TOOL_PENCIL,
  BT_TOOL_SHAPE,
  BT_TOOL_PIECE,  /* each click makes a piece of the region there */
  BT_TOOL_MEASURE /* each click marks a point, of three at most */
} BtTool;

/* How the user wants things made. It is no part of the document, and has no undo. */
typedef struct {
  BtPrimitive shape;        /* the next one, in the document's unit */
  bool keeps_proportion;    /* a typed width changes the height with it */
  BtId drawn_curve;         /* the one that the pen is drawing, or BT_NO_ID */
  bool scales_image;        /* the measuring tool is to ask for the distance of its points */
  BtId original, duplicate; /* the first curve that was last duplicated, and its copy */
  BtVec label_place;        /* of the label whose text is being asked for */
  double depth, step_down;  /* as typed for this document's G-code, in mm; or 0 */
} BtToolState;

/* What a point that is being placed is drawn to. */
typedef enum {
  BT_SNAP_TO_GRID = 1 << 0,
  BT_SNAP_TO_NODES = 1 << 1,     /* and to curves, crossings, centres, midpoints and the origin */
  BT_SNAP_TO_ALIGNMENT = 1 << 2, /* with the x or y of a node */
} BtSnapping;

#define BT_TYPE_EDITOR (bt_editor_get_type ())
G_DECLARE_FINAL_TYPE (BtEditor, bt_editor, BT, EDITOR, GObject)

/* With an empty document. Unref it. */
BtEditor *bt_editor_new (void);

/* Starts afresh on another document, with no history. */
void bt_editor_load (BtEditor *self, const BtScene *scene);

/* Puts another in its place, as one step of the history. */
void bt_editor_replace (BtEditor *self, const BtScene *scene);

/* As it is now, with any edit that is under way. */
const BtDocument *bt_editor_document (BtEditor *self);

/* Solves when asked, so once for each frame however many events came. It may hold drafts, and is
 * valid only until the main loop runs. */
const BtScene *bt_editor_scene (BtEditor *self);

/* As the edit under way found it, if there is one; so it needs no solving during a drag. */
const BtScene *bt_editor_settled_scene (BtEditor *self);

/* The same, unless that edit has added or removed curves: so its indices are the document's. */
const BtScene *bt_editor_indexed_scene (BtEditor *self);

/* What refines those drafts. */
BtSolver *bt_editor_solver (BtEditor *self);

/* How it would be milled, if a curve names a tool; NULL too during an edit, and until a job has
 * worked that out. */
const BtProgram *bt_editor_program (BtEditor *self);

/* All that the canvas shows. `palette` may be NULL for a frame that is not drawn. */
BtFrame bt_editor_frame (BtEditor *self, const BtPalette *palette);

/* The active curve; NULL if there is none. */
const BtCurve *bt_editor_curve (BtEditor *self);
const BtOutline *bt_editor_outline (BtEditor *self);

/* The active curve, unless it is locked, hidden or a link. */
const BtCurve *bt_editor_editable_curve (BtEditor *self);

/* The first asks whether any node is selected. */
bool bt_editor_has_selection (BtEditor *self);
bool bt_editor_has_marking (BtEditor *self);
bool bt_editor_has_curve (BtEditor *self);
bool bt_editor_has_editable_curve (BtEditor *self);
bool bt_editor_has_unlocked_curve (BtEditor *self); /* that, or such a link */

/* The settings of the active curve, if it is a link that is neither locked nor hidden; or NULL. */
const BtLink *bt_editor_link (BtEditor *self);

/* Whether the overlay's pointer says where a command is meant, in the top view. */
bool bt_editor_is_pointing (BtEditor *self);

/* Of BtSnapping. */
guint bt_editor_snapping (BtEditor *self);
void bt_editor_set_snapping (BtEditor *self, guint snapping);

/* While there are no nodes to edit, the node tool is the pen. Setting a tool drops any stroke, and
 * finishes any curve, that the last one left. */
BtTool bt_editor_tool (BtEditor *self);
void bt_editor_set_tool (BtEditor *self, BtTool tool);

/* Change it in place, then notify. */
BtToolState *bt_editor_tool_state (BtEditor *self);

/* The reference image, decoded; NULL if there is none, or it is broken. */
const BtMipmap *bt_editor_mipmap (BtEditor *self);

/* Takes over what `image` decodes to, so that it is not decoded again. */
void bt_editor_offer_mipmap (BtEditor *self, const BtReferenceImage *image, BtMipmap *mipmap);

/* Keeps the active curve's present shape as the overlay's ghost, unless it has one; or drops that.
 */
void bt_editor_keep_ghost (BtEditor *self);
void bt_editor_drop_ghost (BtEditor *self);

/* Keeps two points on the reference image, and emits "measured" so that their distance is asked
 * for. The second returns the two. */
void bt_editor_measure (BtEditor *self, BtVec from, BtVec to);
const BtVec *bt_editor_measured (BtEditor *self);

/* Its indices follow the document at each notify and commit. */
const BtSelection *bt_editor_selection (BtEditor *self);

/* Each changes the selection, and leaves the notifying to its caller. The first three deselect all
 * else; "nothing" leaves the curve active. The next three add to it, the last
 * whichever curves of the part and the group are not locked. */
void bt_editor_activate_curve (BtEditor *self, int curve);
void bt_editor_select_nothing (BtEditor *self);
void bt_editor_select_only (BtEditor *self, BtNodeIndex node);
void bt_editor_select_node (BtEditor *self, BtNodeIndex node);
void bt_editor_select_curve (BtEditor *self, int curve);
void bt_editor_select_part (BtEditor *self, int curve);
void bt_editor_select_control (BtEditor *self, int control);
void bt_editor_select_marking (BtEditor *self, BtMarking marking);
void bt_editor_deselect_node (BtEditor *self, BtNodeIndex node);

/* Calls `visit` with each of the `curves`, an array of int, as the active one and no node selected,
 * until it returns false. Then the selection is as before. Returns whether all were visited. */
bool bt_editor_visit_curves (BtEditor *self, const GArray *curves,
                             bool (*visit) (BtEditor *editor, gconstpointer data),
                             gconstpointer data);

/* Change these in place, then notify. */
BtView *bt_editor_view (BtEditor *self);
BtDisplay *bt_editor_display (BtEditor *self);
BtOverlay *bt_editor_overlay (BtEditor *self);

/* Emits "changed". `changes` is of BtChange. */
void bt_editor_notify (BtEditor *self, guint changes);

/* The document, or its active curve, to change. Each starts an edit if none is under way, and is
 * valid until the next call of either. */
BtDocument *bt_editor_edit (BtEditor *self);
BtCurve *bt_editor_edit_curve (BtEditor *self);

/* Makes another document the current one within an edit, as a drag does before each move. */
void bt_editor_rewind (BtEditor *self, const BtDocument *document);

/* Each ends the edit under way, if there is one, and notifies. A commit that changed nothing leaves
 * no step in the history. */
void bt_editor_commit (BtEditor *self);
void bt_editor_cancel (BtEditor *self);
bool bt_editor_is_editing (BtEditor *self);

/* Neither is possible during an edit, and then the last two do nothing. */
bool bt_editor_can_undo (BtEditor *self);
bool bt_editor_can_redo (BtEditor *self);
void bt_editor_undo (BtEditor *self);
void bt_editor_redo (BtEditor *self);

/* An edit that changes the view with it, so that nothing seems to move. */
void bt_editor_convert_unit (BtEditor *self, BtUnit unit);

/* Says which document is the one on disk. NULL marks every state as unsaved. */
void bt_editor_mark_saved (BtEditor *self, const BtDocument *document);
bool bt_editor_is_modified (BtEditor *self);

/* The view stays fitted through resizes, which are in pixels, until it is moved or the document is
 * edited. */
void bt_editor_fit_view (BtEditor *self);
void bt_editor_resize_view (BtEditor *self, double width, double height);

/* Tells the user why something was not done, through the "message" signal. */
void bt_editor_show_message (BtEditor *self, const char *message);

/* Whether the document may have so many more nodes. If not, it shows a message. */
bool bt_editor_has_room_for (BtEditor *editor, int nodes);
