#include "commands/bt-command.h"

#include "commands/bt-curve-edits.h"
#include "commands/bt-join-edits.h"
#include "commands/bt-keyboard-edits.h"
#include "commands/bt-node-edits.h"
#include "commands/bt-paste-edits.h"
#include "commands/bt-span-edits.h"

#include "commands/bt-align-edits.h"
#include "commands/bt-cut-edits.h"
#include "commands/bt-link-edits.h"
#include "commands/bt-marking-edits.h"
#include "commands/bt-part-edits.h"
#include "commands/bt-pen.h"
#include "commands/bt-shape-edits.h"
#include "commands/bt-subject.h"
#include <glib/gi18n.h>

#define ZOOM_STEP G_SQRT2
#define PUSH_STEPS 10

static void
select_all (BtEditor *editor)
{
  const BtDocument *document = bt_editor_document (editor);
  const BtSelection *selection = bt_editor_selection (editor);
  BtNodeIndex focus = { selection->curve, selection->node };

  bt_editor_set_tool (editor, BT_TOOL_NODES);
  bt_editor_activate_curve (editor, focus.curve);
  for (int i = 0; i < bt_document_curve_count (document); i++)
    if (bt_curve_is_editable (bt_document_curve (document, i)))
      bt_editor_select_curve (editor, i);
  if (focus.curve != BT_NO_CURVE &&
      bt_selection_contains (selection, (BtNodeIndex) { focus.curve, 0 }) &&
      bt_selection_has_curve (selection, document, focus.curve))
    bt_editor_select_node (editor, (BtNodeIndex) { focus.curve, MAX (focus.node, 0) });
}

/* With nothing else to let go of, it ends the comparison of edges, and drops the ghost. */
static void
select_none (BtEditor *editor)
{
  BtOverlay *overlay = bt_editor_overlay (editor);

  if (!bt_editor_has_selection (editor) && !bt_editor_has_marking (editor)) {
    memset (overlay->compared, 0, sizeof overlay->compared);
    bt_editor_drop_ghost (editor);
  }
  bt_pen_finish (editor);
}

static void
toggle_ghost (BtEditor *editor)
{
  if (bt_editor_overlay (editor)->ghost)
    bt_editor_drop_ghost (editor);
  else
    bt_editor_keep_ghost (editor);
}

static void
delete_selected (BtEditor *editor)
{
  if (bt_editor_has_marking (editor))
    bt_edit_delete_marking (editor);
  else if (bt_selection_is_empty (bt_editor_selection (editor)))
    bt_edit_delete_curve (editor);
  else
    bt_edit_delete_selected (editor);
}

static void
step_marking (BtEditor *editor, BtVec by)
{
  bt_editor_step_marking (editor, (int) by.x);
}

static void
toggle_closed (BtEditor *editor)
{
  BtCurve *curve = bt_editor_edit_curve (editor);

  bt_curve_set_closed (curve, !curve->closed);
}

static void
toggle_corner (BtEditor *editor)
{
  bt_edit_set_joint (editor, !bt_editor_focused_node (editor)->corner, false);
}

static void
flip (BtEditor *editor, BtVec axis)
{
  BtAffine mirror = bt_affine_mirror (bt_box_centre (bt_subject_bounds (editor)), axis);

  bt_edit_transform_selected (editor, &mirror);
}

static void
select_part (BtEditor *editor)
{
  bt_editor_select_part (editor, bt_editor_selection (editor)->curve);
}

static void
take_piece_tool (BtEditor *editor)
{
  bt_editor_select_nothing (editor);
  bt_editor_set_tool (editor, BT_TOOL_PIECE);
}

/* Enter finishes whatever the tool is making. With nothing under way, it adds a node. */
static void
finish (BtEditor *editor)
{
  if (bt_editor_tool (editor) == BT_TOOL_SHAPE)
    bt_edit_finish_shape (editor);
  else if (bt_editor_tool (editor) == BT_TOOL_PIECE)
    bt_edit_link_piece (editor, bt_editor_label_place (editor));
  else if (bt_pen_can_end (editor))
    bt_pen_end (editor, false);
  else
    bt_edit_add_next_node (editor);
}

/* x says which way, and y whether the selection grows. */
static void
step_selection (BtEditor *editor, BtVec by)
{
  bt_editor_step_selection (editor, (int) by.x, by.y != 0);
}

static void
step_curve (BtEditor *editor, BtVec by)
{
  bt_editor_step_curve (editor, (int) by.x);
}

static void
reorder (BtEditor *editor, BtVec by)
{
  bt_edit_reorder_curve (editor, (int) by.x);
}

static void
remove_reference_image (BtEditor *editor)
{
  bt_document_remove_reference_image (bt_editor_edit (editor));
}

static void
measure_reference_image (BtEditor *editor)
{
  bt_editor_set_tool (editor, BT_TOOL_MEASURE);
  bt_editor_tool_state (editor)->scales_image = true;
  bt_editor_show_message (editor, _ ("Click two points on the image whose distance you know."));
}

static void
zoom (BtEditor *editor, double factor)
{
  BtView *view = bt_editor_view (editor);

  bt_view_zoom (view, factor, bt_box_centre (bt_view_box (view)));
  bt_editor_notify (editor, BT_CHANGED_VIEW);
}

static void
zoom_in (BtEditor *editor)
{
  zoom (editor, ZOOM_STEP);
}

static void
zoom_out (BtEditor *editor)
{
  zoom (editor, 1 / ZOOM_STEP);
}

const BtCommand bt_commands[] = {
  { "undo", BT_NEEDS_UNDO, bt_editor_undo },
  { "redo", BT_NEEDS_REDO, bt_editor_redo },
  { "select-all", BT_NEEDS_NOTHING, select_all },
  { "select-none", BT_NEEDS_NOTHING, select_none },
  { "delete", BT_NEEDS_ANYTHING_TO_DELETE, delete_selected },
  { "toggle-corner", BT_NEEDS_NODE, toggle_corner },
  { "release-pins", BT_NEEDS_PIN, bt_edit_release_pins },
  { "new-curve", BT_NEEDS_NOTHING, bt_pen_begin },
  { "toggle-closed", BT_NEEDS_EDITABLE_CURVE, toggle_closed },
  { "dissolve", BT_NEEDS_INNER_NODES, bt_edit_dissolve },
  { "ease-fillets", BT_NEEDS_PLAIN_FILLET, bt_edit_ease_fillets },
  { "toggle-ghost", BT_NEEDS_EDGE, toggle_ghost },
  { "nudge-out", BT_NEEDS_NODE, .run_by = bt_edit_nudge_finely, .by = { 0, 1 }, .adds_up = true },
  { "nudge-in", BT_NEEDS_NODE, .run_by = bt_edit_nudge_finely, .by = { 0, -1 }, .adds_up = true },
  { "nudge-on", BT_NEEDS_NODE, .run_by = bt_edit_nudge_finely, .by = { 1, 0 }, .adds_up = true },
  { "nudge-back", BT_NEEDS_NODE, .run_by = bt_edit_nudge_finely, .by = { -1, 0 }, .adds_up = true },
  { "duplicate", BT_NEEDS_CURVE, bt_edit_duplicate },
  { "flip-horizontally", BT_NEEDS_SEVERAL_NODES, .run_by = flip, .by = { 0, 1 } },
  { "flip-vertically", BT_NEEDS_SEVERAL_NODES, .run_by = flip, .by = { 1, 0 } },
  { "select-part", BT_NEEDS_UNLOCKED_CURVE, select_part },
  { "group", BT_NEEDS_SEVERAL_GROUPS, bt_edit_group },
  { "ungroup", BT_NEEDS_GROUP, bt_edit_ungroup },
  { "link-mirror", BT_NEEDS_SOURCE, bt_edit_link_mirror },
  { "link-row", BT_NEEDS_SOURCE, bt_edit_link_row },
  { "link-ring", BT_NEEDS_SOURCE, bt_edit_link_ring },
  { "link-offset", BT_NEEDS_SOURCE, bt_edit_link_offset },
  { "link-between", BT_NEEDS_TWO_SOURCES, bt_edit_link_between },
  { "link-blend", BT_NEEDS_TWO_OPEN_SOURCES, bt_edit_link_blend },
  { "link-pieces", BT_NEEDS_DRAWING, take_piece_tool },
  { "union", BT_NEEDS_SEVERAL_PARTS, .run_by = bt_edit_link_combination, .by = { BT_LINK_UNION } },
  { "subtract", BT_NEEDS_SEVERAL_PARTS, .run_by = bt_edit_link_combination,
    .by = { BT_LINK_SUBTRACT } },
  { "intersect", BT_NEEDS_SEVERAL_PARTS, .run_by = bt_edit_link_combination,
    .by = { BT_LINK_INTERSECT } },
  { "align-left", BT_NEEDS_TWO_TO_ALIGN, .run_by = bt_edit_align, .by = { 0, 0 } },
  { "align-centre", BT_NEEDS_TWO_TO_ALIGN, .run_by = bt_edit_align, .by = { 0, 0.5 } },
  { "align-right", BT_NEEDS_TWO_TO_ALIGN, .run_by = bt_edit_align, .by = { 0, 1 } },
  { "align-bottom", BT_NEEDS_TWO_TO_ALIGN, .run_by = bt_edit_align, .by = { 1, 0 } },
  { "align-middle", BT_NEEDS_TWO_TO_ALIGN, .run_by = bt_edit_align, .by = { 1, 0.5 } },
  { "align-top", BT_NEEDS_TWO_TO_ALIGN, .run_by = bt_edit_align, .by = { 1, 1 } },
  { "distribute-across", BT_NEEDS_THREE_TO_SPACE, .run_by = bt_edit_distribute, .by = { 0 } },
  { "distribute-up", BT_NEEDS_THREE_TO_SPACE, .run_by = bt_edit_distribute, .by = { 1 } },
  { "delete-curve", BT_NEEDS_UNLOCKED_CURVE, bt_edit_delete_curve },
  { "reverse", BT_NEEDS_EDITABLE_CURVE, bt_edit_reverse_curve },
  { "split", BT_NEEDS_PLACE_TO_SPLIT, bt_edit_split },
  { "trim", BT_NEEDS_PLACE_TO_TRIM, bt_edit_trim },
  { "join", BT_NEEDS_ENDS, bt_edit_join },
  { "move-curve-up", BT_NEEDS_CURVE_ABOVE, .run_by = reorder, .by = { -1 } },
  { "move-curve-down", BT_NEEDS_CURVE_BELOW, .run_by = reorder, .by = { 1 } },
  { "remove-image", BT_NEEDS_IMAGE, remove_reference_image },
  { "scale-image", BT_NEEDS_IMAGE, measure_reference_image },
  { "add-notch", BT_NEEDS_EDGE, bt_edit_add_notch },
  { "add-grain-line", BT_NEEDS_NOTHING, bt_edit_add_grain_line },
  { "compare-edge", BT_NEEDS_EDGE, bt_editor_compare_edge },
  { "next-marking", .run_by = step_marking, .by = { 1 } },
  { "previous-marking", .run_by = step_marking, .by = { -1 } },
  { "add-node", BT_NEEDS_NOTHING, bt_edit_add_next_node },
  { "finish", BT_NEEDS_NOTHING, finish },
  { "next-node", BT_NEEDS_EDITABLE_CURVE, .run_by = step_selection, .by = { 1, 0 } },
  { "previous-node", BT_NEEDS_EDITABLE_CURVE, .run_by = step_selection, .by = { -1, 0 } },
  { "also-next-node", BT_NEEDS_EDITABLE_CURVE, .run_by = step_selection, .by = { 1, 1 } },
  { "also-previous-node", BT_NEEDS_EDITABLE_CURVE, .run_by = step_selection, .by = { -1, 1 } },
  { "next-curve", BT_NEEDS_CURVE, .run_by = step_curve, .by = { 1 } },
  { "previous-curve", BT_NEEDS_CURVE, .run_by = step_curve, .by = { -1 } },
  { "nudge-left", .run_by = bt_edit_nudge, .by = { -1, 0 }, .adds_up = true },
  { "nudge-right", .run_by = bt_edit_nudge, .by = { 1, 0 }, .adds_up = true },
  { "nudge-up", .run_by = bt_edit_nudge, .by = { 0, 1 }, .adds_up = true },
  { "nudge-down", .run_by = bt_edit_nudge, .by = { 0, -1 }, .adds_up = true },
  { "push-left", .run_by = bt_edit_nudge, .by = { -PUSH_STEPS, 0 }, .adds_up = true },
  { "push-right", .run_by = bt_edit_nudge, .by = { PUSH_STEPS, 0 }, .adds_up = true },
  { "push-up", .run_by = bt_edit_nudge, .by = { 0, PUSH_STEPS }, .adds_up = true },
  { "push-down", .run_by = bt_edit_nudge, .by = { 0, -PUSH_STEPS }, .adds_up = true },
  { "zoom-in", BT_NEEDS_NOTHING, zoom_in },
  { "zoom-out", BT_NEEDS_NOTHING, zoom_out },
  { "zoom-to-fit", BT_NEEDS_NOTHING, bt_editor_fit_view },
  { NULL },
};

const BtCommand *
bt_command_find (const char *name)
{
  for (const BtCommand *command = bt_commands; command->name; command++)
    if (g_str_equal (command->name, name))
      return command;
  return NULL;
}

void
bt_command_run (const BtCommand *command, BtEditor *editor)
{
  if (bt_editor_is_editing (editor) || !bt_editor_require (editor, command->need))
    return;

  if (command->run)
    command->run (editor);
  else
    command->run_by (editor, command->by);
  bt_editor_commit (editor);
  bt_editor_notify (editor, BT_CHANGED_SELECTION);
}
