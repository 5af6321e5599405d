/* Pressing on empty canvas, or within a fill. */

#include "gestures/bt-gesture-kinds.h"

typedef struct {
  BtGesture parent;
  BtPick pick;
} Background;

static void
drag (BtGesture *gesture, const BtPointerEvent *pointer)
{
  bt_editor_overlay (gesture->editor)->band =
      bt_box_of_corners (gesture->press.pixel, pointer->pixel);
}

static bool
band_holds (BtEditor *editor, int curve)
{
  const BtScene *scene = bt_editor_scene (editor);
  BtBox band = bt_editor_overlay (editor)->band;

  BT_FOR_OUTLINES (i, scene, curve) {
    BtBox bounds = bt_scene_outline (scene, i)->measures->bounds;

    if (!bt_box_contains (band, bt_view_to_screen (bt_editor_view (editor), bounds.min)) ||
        !bt_box_contains (band, bt_view_to_screen (bt_editor_view (editor), bounds.max)))
      return false;
  }
  return true;
}

static void
select_band (BtGesture *gesture)
{
  BtEditor *editor = gesture->editor;
  const BtDocument *document = bt_editor_document (editor);
  const BtSelection *selection = bt_editor_selection (editor);
  BtNodeIndex focus = BT_NO_NODE_INDEX;
  int active = selection->curve;

  if (!gesture->press.shift)
    bt_editor_activate_curve (editor, active);
  for (int i = 0; i < bt_document_curve_count (document); i++) {
    const BtCurve *curve = bt_document_curve (document, i);

    if (bt_curve_is_link (curve) && bt_curve_is_editable (curve) && band_holds (editor, i))
      bt_editor_select_curve (editor, i);
    for (int j = 0; bt_curve_is_editable (curve) && j < bt_curve_node_count (curve); j++) {
      if (!bt_box_contains (
              bt_editor_overlay (editor)->band,
              bt_view_to_screen (bt_editor_view (editor), bt_curve_node (curve, j)->point)))
        continue;
      bt_editor_select_node (editor, (BtNodeIndex) { i, j });
      if (i == active)
        focus = (BtNodeIndex) { i, j };
    }
  }

  /* The active curve stays so if the band caught any of it. */
  if (focus.node != BT_NO_NODE)
    bt_editor_select_node (editor, focus);
}

static void
clear (BtGesture *gesture)
{
  bt_editor_overlay (gesture->editor)->band = bt_box_empty ();
}

static void
click (BtGesture *gesture)
{
  BtPick pick = ((Background *) gesture)->pick;

  if (pick.kind == BT_PICK_FILL)
    bt_gesture_select_part (gesture, pick.index.curve);
  else
    bt_gesture_click_through (gesture);
}

BtGesture *
bt_gesture_background (BtEditor *editor, const BtPointerEvent *press, BtPick pick)
{
  Background *background = g_new (Background, 1);

  *background = (Background) { { editor, *press, NULL, drag, select_band, click, clear }, pick };
  return &background->parent;
}
