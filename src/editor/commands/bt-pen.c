#include "commands/bt-pen.h"

#include "commands/bt-node-edits.h"
#include "edits/bt-curve-splice.h"
#include "model/bt-curve-options.h"

static BtId
active_id (BtEditor *editor)
{
  return bt_document_curve_id (bt_editor_document (editor), bt_editor_selection (editor)->curve);
}

static bool
has_end_selected (BtEditor *editor, BtSide missing)
{
  const BtSelection *selection = bt_editor_selection (editor);

  return bt_selection_count (selection) == 1 &&
         !bt_curve_node_has_side (bt_editor_curve (editor), selection->node, missing);
}

bool
bt_pen_is_drawing (BtEditor *editor)
{
  const BtCurve *curve = bt_editor_editable_curve (editor);

  if (!curve || bt_editor_tool (editor) != BT_TOOL_PEN)
    return false;
  return active_id (editor) == bt_editor_tool_state (editor)->drawn_curve ||
         bt_curve_node_count (curve) == 0 || has_end_selected (editor, BT_SIDE_IN) ||
         has_end_selected (editor, BT_SIDE_OUT);
}

static bool
draws_backward (BtEditor *editor)
{
  return has_end_selected (editor, BT_SIDE_IN) && !has_end_selected (editor, BT_SIDE_OUT);
}

bool
bt_pen_finishes_at (BtEditor *editor, BtNodeIndex node)
{
  if (!bt_pen_is_drawing (editor) || node.curve != bt_editor_selection (editor)->curve)
    return false;

  int count = bt_curve_node_count (bt_editor_curve (editor));

  return count >= 3 && node.node == (draws_backward (editor) ? count - 1 : 0);
}

static void
take_up_active_curve (BtEditor *editor)
{
  bt_editor_set_tool (editor, BT_TOOL_PEN);
  bt_editor_tool_state (editor)->drawn_curve = active_id (editor);
}

void
bt_pen_begin (BtEditor *editor)
{
  bt_edit_new_curve (editor);
  take_up_active_curve (editor);
}

void
bt_pen_add (BtEditor *editor, BtVec point)
{
  if (bt_pen_is_drawing (editor))
    take_up_active_curve (editor);
  else
    bt_pen_begin (editor);

  if (draws_backward (editor))
    bt_edit_add_node_at (editor, 0, point);
  else
    bt_edit_add_node (editor, point);
}

void
bt_pen_finish (BtEditor *editor)
{
  bt_editor_set_tool (editor, BT_TOOL_NODES);
  bt_editor_select_nothing (editor);
}

bool
bt_pen_can_end (BtEditor *editor)
{
  return bt_pen_is_drawing (editor) && bt_curve_node_count (bt_editor_curve (editor)) > 1;
}

void
bt_pen_end (BtEditor *editor, bool closed)
{
  if (bt_editor_curve (editor)->closed != closed)
    bt_curve_set_closed (bt_editor_edit_curve (editor), closed);
  bt_pen_finish (editor);
}
