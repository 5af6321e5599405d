#include "bt-hint.h"

#include "bt-status.h"
#include "commands/bt-part-edits.h"
#include "commands/bt-pen.h"

#include "canvas/bt-handles.h"
#include <glib/gi18n.h>

#define PHRASES(...) g_strjoin (BT_PHRASE_GAP, __VA_ARGS__, NULL)

static char *
hint_for_handle (BtEditor *editor, int index)
{
  static const char *const hints[] = {
    [BT_HANDLE_TANGENT] = N_ ("Drag to set the direction here."),
    [BT_HANDLE_CURVATURE] = N_ ("Drag to set the curvature here."),
    [BT_HANDLE_FILLET] = N_ ("Drag to round the corner."),
    [BT_HANDLE_WEIGHT] = N_ ("Drag to set the weight."),
    [BT_HANDLE_SHOULDER] = N_ ("Drag to make the span fuller or flatter."),
    [BT_HANDLE_CONTROL] = N_ ("Drag to move the control point."),
    [BT_HANDLE_SCALE] = N_ ("Drag to resize, with Shift about the centre."),
    [BT_HANDLE_ROTATE] = N_ ("Drag to rotate, with Shift in steps."),
    [BT_HANDLE_OFFSET] = N_ ("Drag to set the offset."),
    [BT_HANDLE_LINK] = N_ ("Drag to change the link."),
    [BT_HANDLE_NOTCH] = N_ ("Drag to move the notch along its edge."),
  };
  BtFrame frame = bt_editor_frame (editor, NULL);
  g_autoptr (GArray) handles = bt_frame_handles (&frame);

  return g_strdup (
      index < (int) handles->len ? _ (hints[g_array_index (handles, BtHandle, index).kind]) : "");
}

static char *
hint_for_curve (BtEditor *editor, int curve)
{
  const BtSelection *selection = bt_editor_selection (editor);
  const char *alone = bt_scene_is_in_part (bt_editor_scene (editor), curve)
                          ? _ ("Ctrl+click selects it without its part.")
                          : NULL;

  if (bt_curve_is_link (bt_document_curve (bt_editor_document (editor), curve)))
    return PHRASES (_ ("Click for this link’s settings, or drag to reach its source."),
                    _ ("Shift+click adds it to the selection."));
  if (bt_curve_is_ruled (bt_document_curve (bt_editor_document (editor), curve)))
    return g_strdup (_ ("Drag to move the guide, or click it and press Delete."));
  if (bt_selection_has_curve (selection, bt_editor_document (editor), curve))
    return PHRASES (_ ("Drag to move the selection."), alone);
  if (curve != selection->curve)
    return PHRASES (_ ("Click to edit this curve, or drag to move it."),
                    _ ("Shift+click adds it to the selection."), alone);
  if (!bt_editor_has_editable_curve (editor))
    return g_strdup (_ ("This curve is locked. Unlock it in the list."));
  if ((bt_editor_curve (editor)->algorithm->uses & BT_USES_PINS) &&
      bt_editor_tool (editor) == BT_TOOL_NODES)
    return PHRASES (_ ("Click to shape this span."), _ ("Click again, or drag, to add a node."),
                    _ ("Shift+click selects it all, to move it."), alone);
  return PHRASES (_ ("Click or drag to add a node."), _ ("Shift+click selects it all, to move it."),
                  alone);
}

static char *
hint_for_pen (BtEditor *editor)
{
  if (!bt_pen_is_drawing (editor) || bt_curve_node_count (bt_editor_curve (editor)) == 0)
    return PHRASES (_ ("Click to start a curve."), _ ("For an ellipse or a rectangle, press A."));
  return PHRASES (_ ("Click to add a node."), _ ("The first node closes the curve."),
                  _ ("Enter leaves it open."), _ ("C makes a corner."));
}

static char *
hint_for_nothing (BtEditor *editor)
{
  if (bt_editor_overlay (editor)->pointed_fill != BT_NO_CURVE)
    return g_strdup (_ ("Click to select this part, then drag to move it."));
  if (bt_can_group (editor))
    return PHRASES (_ ("Drag within the box to move."),
                    _ ("Ctrl+G groups them, and makes holes of those inside."));
  return PHRASES (bt_editor_has_selection (editor) ? _ ("Click to deselect, or drag to select.")
                                                   : _ ("Drag to select."),
                  _ ("D draws the next curve."), _ ("A adds a shape."),
                  _ ("Hold F to see the drawing alone."));
}

static char *
hint_for_editing (BtEditor *editor)
{
  const BtOverlay *overlay = bt_editor_overlay (editor);

  if (bt_editor_is_editing (editor))
    return PHRASES (_ ("Escape cancels."), _ ("Shift holds the angle."),
                    _ ("Ctrl suspends snapping."), _ ("Alt drags slowly."));
  if (overlay->hovered.node != BT_NO_NODE && bt_pen_finishes_at (editor, overlay->hovered))
    return g_strdup (_ ("Click to close the curve."));
  if (overlay->hovered.node != BT_NO_NODE && !bt_pen_is_drawing (editor))
    return PHRASES (_ ("Click to select the node, or drag to move it."),
                    _ ("Shift+click adds it to the selection."));
  if (overlay->hovered_handle >= 0)
    return hint_for_handle (editor, overlay->hovered_handle);
  if (overlay->probed_curve != BT_NO_CURVE && overlay->has_pointer)
    return hint_for_curve (editor, overlay->probed_curve);
  return bt_editor_tool (editor) == BT_TOOL_PEN ? hint_for_pen (editor) : hint_for_nothing (editor);
}

static char *
hint_for_shape (BtEditor *editor)
{
  /* Translators: %s is "Ellipse", "Rectangle", "Slot" or "Polygon". */
  g_autofree char *first =
      g_strdup_printf (_ ("%s: drag it out, or click to place it."),
                       bt_primitive_label (bt_editor_tool_state (editor)->shape.kind));

  return PHRASES (first, _ ("A picks another shape."), _ ("Shift makes it as high as it is wide."));
}

char *
bt_hint (BtEditor *editor)
{
  switch (bt_editor_tool (editor)) {
  case BT_TOOL_PENCIL:
    return PHRASES (_ ("Drag to draw freehand."), _ ("Escape puts the pencil away."));
  case BT_TOOL_SHAPE:
    return hint_for_shape (editor);
  case BT_TOOL_PIECE:
    return PHRASES (_ ("Click in a region to make it a piece."), _ ("Escape finishes."));
  case BT_TOOL_MEASURE:
    return g_strdup (
        bt_editor_tool_state (editor)->scales_image
            ? _ ("Click two points on the image whose distance you know.")
            : _ ("Click two points for a distance, and a third for an angle and a radius."));
  case BT_TOOL_NODES:
  case BT_TOOL_PEN:
    break;
  }
  return hint_for_editing (editor);
}
