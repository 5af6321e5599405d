#include "commands/bt-shape-edits.h"

#include "commands/bt-node-edits.h"

/* In pixels. Nearer to the edge of the view, a shape might be under the tools. */
#define VIEW_MARGIN 60.0

void
bt_editor_choose_shape (BtEditor *editor)
{
  BtPrimitive *shape = &bt_editor_tool_state (editor)->shape;

  if (bt_editor_tool (editor) == BT_TOOL_SHAPE)
    shape->kind = (shape->kind + 1) % BT_PRIMITIVE_COUNT;
  if (bt_editor_view (editor)->plane != BT_PLANE_TOP) {
    bt_editor_view (editor)->plane = BT_PLANE_TOP;
    bt_editor_fit_view (editor);
  }
  bt_editor_select_nothing (editor);
  bt_editor_set_tool (editor, BT_TOOL_SHAPE);
}

void
bt_edit_add_shape (BtEditor *editor, const BtPrimitive *shape)
{
  if (!bt_editor_has_room_for (editor, BT_MAX_POLYGON_SIDES))
    return;

  BtDocument *document = bt_editor_edit (editor);
  g_autoptr (GHashTable) taken = bt_document_names (document);
  g_autofree char *name = bt_free_name (taken, bt_primitive_label (shape->kind));
  int index = bt_document_add (document, bt_primitive_curve (shape, name));

  bt_editor_activate_curve (editor, index);
  bt_editor_select_curve (editor, index);
}

void
bt_edit_finish_shape (BtEditor *editor)
{
  const BtPrimitive *shape = &bt_editor_tool_state (editor)->shape;
  const BtView *view = bt_editor_view (editor);
  BtBox room = bt_box_grow (bt_view_box (view), -VIEW_MARGIN);
  BtVec half = bt_scale (shape->size, 0.5);

  bt_edit_add_shape (editor, shape);
  bt_editor_set_tool (editor, BT_TOOL_NODES);
  if (!bt_box_contains (room, bt_view_to_screen (view, bt_sub (shape->centre, half))) ||
      !bt_box_contains (room, bt_view_to_screen (view, bt_add (shape->centre, half))))
    bt_editor_fit_view (editor);
}
