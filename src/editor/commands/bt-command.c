#include "commands/bt-command.h"

#include "commands/bt-curve-edits.h"
#include "commands/bt-join-edits.h"
#include "commands/bt-keyboard-edits.h"
#include "commands/bt-node-edits.h"
#include "commands/bt-paste-edits.h"
#include "commands/bt-span-edits.h"

#include "commands/bt-align-edits.h"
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

static bool
has_marking (BtEditor *editor)
{
  return bt_editor_selection (editor)->marking.kind != BT_MARKING_NONE;
}

/* With nothing else to let go of, it ends the comparison of edges, and drops the ghost. */
static void
select_none (BtEditor *editor)
{
  BtOverlay *overlay = bt_editor_overlay (editor);

  if (!bt_editor_has_selection (editor) && !has_marking (editor)) {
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

static bool
can_delete (BtEditor *editor)
{
  return !bt_selection_is_empty (bt_editor_selection (editor)) || has_marking (editor) ||
         bt_editor_link (editor);
}

static void
delete_selected (BtEditor *editor)
{
  if (has_marking (editor))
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

static bool
has_pin (BtEditor *editor)
{
  const BtSelection *selection = bt_editor_selection (editor);

  for (int i = 0; i < bt_selection_count (selection); i++) {
    const BtNode *node =
        bt_document_node (bt_editor_document (editor), bt_selection_at (selection, i));

    if (bt_node_has_pin (node))
      return true;
  }
  return false;
}

static void
unpin (BtNode *node, gconstpointer unused)
{
  bt_node_release_pins (node);
}

static void
release_pins (BtEditor *editor)
{
  bt_edit_each_selected (editor, unpin, NULL);
}

static bool
is_steered_fit (BtEditor *editor)
{
  return bt_editor_has_editable_curve (editor) &&
         bt_editor_curve (editor)->algorithm == &bt_fit_algorithm &&
         bt_curve_has_lists (bt_editor_curve (editor));
}

static void
fit_afresh (BtEditor *editor)
{
  bt_curve_drop_lists (bt_editor_edit_curve (editor));
}

static bool
has_any_curve (BtEditor *editor)
{
  return bt_document_curve_count (bt_editor_document (editor)) > 0;
}

static bool
has_several_selected (BtEditor *editor)
{
  return bt_selection_count (bt_editor_selection (editor)) > 1;
}

static void
flip (BtEditor *editor, BtVec axis)
{
  BtAffine mirror = bt_affine_mirror (bt_box_centre (bt_subject_bounds (editor)), axis);

  bt_edit_transform_selected (editor, &mirror);
}

static void
select_curve (BtEditor *editor)
{
  const BtSelection *selection = bt_editor_selection (editor);

  bt_editor_select_nothing (editor);
  bt_editor_select_curve (editor, selection->curve);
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

/* Enter adds whatever the tool does. */
static void
add_by_key (BtEditor *editor)
{
  if (bt_can_finish_shape (editor))
    bt_edit_finish_shape (editor);
  else if (bt_editor_tool (editor) == BT_TOOL_PIECE)
    bt_edit_link_piece (editor, bt_editor_label_place (editor));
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

static bool
can_move_up (BtEditor *editor)
{
  return bt_can_reorder_curve (editor, -1);
}

static bool
can_move_down (BtEditor *editor)
{
  return bt_can_reorder_curve (editor, 1);
}

static void
reorder (BtEditor *editor, BtVec by)
{
  bt_edit_reorder_curve (editor, (int) by.x);
}

static bool
has_reference_image (BtEditor *editor)
{
  return bt_editor_document (editor)->reference_image.present;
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
  { "undo", bt_editor_can_undo, bt_editor_undo },
  { "redo", bt_editor_can_redo, bt_editor_redo },
  { "select-all", NULL, select_all },
  { "select-none", NULL, select_none },
  { "delete", can_delete, delete_selected },
  { "toggle-corner", bt_editor_has_selection, toggle_corner },
  { "release-pins", has_pin, release_pins },
  { "new-curve", NULL, bt_pen_begin },
  { "toggle-closed", bt_editor_has_editable_curve, toggle_closed },
  { "fit-afresh", is_steered_fit, fit_afresh },
  { "dissolve", bt_can_dissolve, bt_edit_dissolve },
  { "ease-fillets", bt_can_ease_fillets, bt_edit_ease_fillets },
  { "toggle-ghost", bt_editor_has_edge, toggle_ghost },
  { "nudge-out", bt_editor_has_selection, .run_by = bt_edit_nudge_finely, .by = { 0, 1 } },
  { "nudge-in", bt_editor_has_selection, .run_by = bt_edit_nudge_finely, .by = { 0, -1 } },
  { "nudge-on", bt_editor_has_selection, .run_by = bt_edit_nudge_finely, .by = { 1, 0 } },
  { "nudge-back", bt_editor_has_selection, .run_by = bt_edit_nudge_finely, .by = { -1, 0 } },
  { "duplicate", bt_editor_has_curve, bt_edit_duplicate },
  { "flip-horizontally", has_several_selected, .run_by = flip, .by = { 0, 1 } },
  { "flip-vertically", has_several_selected, .run_by = flip, .by = { 1, 0 } },
  { "select-curve", bt_editor_has_unlocked_curve, select_curve },
  { "select-part", bt_editor_has_unlocked_curve, select_part },
  { "add-shape", bt_can_finish_shape, bt_edit_finish_shape },
  { "make-part", bt_editor_has_several_parts, bt_edit_make_part },
  { "separate", bt_can_separate, bt_edit_separate },
  { "link-mirror", bt_can_link, bt_edit_link_mirror },
  { "link-row", bt_can_link, bt_edit_link_row },
  { "link-ring", bt_can_link, bt_edit_link_ring },
  { "link-offset", bt_can_link, bt_edit_link_offset },
  { "link-between", bt_can_link_between, bt_edit_link_between },
  { "link-blend", bt_can_blend, bt_edit_link_blend },
  { "link-pieces", has_any_curve, take_piece_tool },
  { "union", bt_editor_has_several_parts, .run_by = bt_edit_link_combination,
    .by = { BT_LINK_UNION } },
  { "subtract", bt_editor_has_several_parts, .run_by = bt_edit_link_combination,
    .by = { BT_LINK_SUBTRACT } },
  { "intersect", bt_editor_has_several_parts, .run_by = bt_edit_link_combination,
    .by = { BT_LINK_INTERSECT } },
  { "align-left", bt_can_align, .run_by = bt_edit_align, .by = { 0, 0 } },
  { "align-centre", bt_can_align, .run_by = bt_edit_align, .by = { 0, 0.5 } },
  { "align-right", bt_can_align, .run_by = bt_edit_align, .by = { 0, 1 } },
  { "align-bottom", bt_can_align, .run_by = bt_edit_align, .by = { 1, 0 } },
  { "align-middle", bt_can_align, .run_by = bt_edit_align, .by = { 1, 0.5 } },
  { "align-top", bt_can_align, .run_by = bt_edit_align, .by = { 1, 1 } },
  { "distribute-across", bt_can_distribute, .run_by = bt_edit_distribute, .by = { 0 } },
  { "distribute-up", bt_can_distribute, .run_by = bt_edit_distribute, .by = { 1 } },
  { "delete-curve", bt_editor_has_unlocked_curve, bt_edit_delete_curve },
  { "reverse", bt_editor_has_editable_curve, bt_edit_reverse_curve },
  { "split", bt_can_split, bt_edit_split },
  { "join", bt_can_join, bt_edit_join },
  { "move-curve-up", can_move_up, .run_by = reorder, .by = { -1 } },
  { "move-curve-down", can_move_down, .run_by = reorder, .by = { 1 } },
  { "remove-image", has_reference_image, remove_reference_image },
  { "scale-image", has_reference_image, measure_reference_image },
  { "add-notch", bt_editor_has_edge, bt_edit_add_notch },
  { "add-grain-line", NULL, bt_edit_add_grain_line },
  { "compare-edge", bt_editor_has_edge, bt_editor_compare_edge },
  { "next-marking", .run_by = step_marking, .by = { 1 } },
  { "previous-marking", .run_by = step_marking, .by = { -1 } },
  { "add-node", NULL, add_by_key },
  { "next-node", bt_editor_has_editable_curve, .run_by = step_selection, .by = { 1, 0 } },
  { "previous-node", bt_editor_has_editable_curve, .run_by = step_selection, .by = { -1, 0 } },
  { "also-next-node", bt_editor_has_editable_curve, .run_by = step_selection, .by = { 1, 1 } },
  { "also-previous-node", bt_editor_has_editable_curve, .run_by = step_selection, .by = { -1, 1 } },
  { "next-curve", has_any_curve, .run_by = step_curve, .by = { 1 } },
  { "previous-curve", has_any_curve, .run_by = step_curve, .by = { -1 } },
  { "nudge-left", .run_by = bt_edit_nudge, .by = { -1, 0 } },
  { "nudge-right", .run_by = bt_edit_nudge, .by = { 1, 0 } },
  { "nudge-up", .run_by = bt_edit_nudge, .by = { 0, 1 } },
  { "nudge-down", .run_by = bt_edit_nudge, .by = { 0, -1 } },
  { "push-left", .run_by = bt_edit_nudge, .by = { -PUSH_STEPS, 0 } },
  { "push-right", .run_by = bt_edit_nudge, .by = { PUSH_STEPS, 0 } },
  { "push-up", .run_by = bt_edit_nudge, .by = { 0, PUSH_STEPS } },
  { "push-down", .run_by = bt_edit_nudge, .by = { 0, -PUSH_STEPS } },
  { "zoom-in", NULL, zoom_in },
  { "zoom-out", NULL, zoom_out },
  { "zoom-to-fit", NULL, bt_editor_fit_view },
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

bool
bt_command_can_run (const BtCommand *command, BtEditor *editor)
{
  return !command->can_run || command->can_run (editor);
}

void
bt_command_run (const BtCommand *command, BtEditor *editor)
{
  if (bt_editor_is_editing (editor) || !bt_command_can_run (command, editor))
    return;

  if (command->run)
    command->run (editor);
  else
    command->run_by (editor, command->by);
  bt_editor_commit (editor);
  bt_editor_notify (editor, BT_CHANGED_SELECTION);
}
