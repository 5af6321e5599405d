#include "commands/bt-keyboard-edits.h"

#include "commands/bt-marking-edits.h"
#include "commands/bt-node-edits.h"
#include "commands/bt-pen.h"
#include "edits/bt-symmetry.h"

/* All in pixels. A nudge is the first round length that is at least this, so that each can be seen.
 */
#define LEAST_NUDGE 1.5
/* A fine one is this share of that. */
#define FINE_SHARE 0.05
#define PAN_STEP 12.0
#define FIRST_SPACING 80.0
#define VIEW_MARGIN 24.0

static void
keep_in_view (BtEditor *editor)
{
  BtView *view = bt_editor_view (editor);
  BtBox room = bt_box_grow (bt_view_box (view), -VIEW_MARGIN);

  if (!bt_editor_focused_node (editor))
    return;

  BtVec pixel = bt_view_to_screen (view, bt_editor_focused_node (editor)->point);

  if (bt_box_contains (room, pixel))
    return;
  bt_view_pan (view, bt_sub (bt_vec (fmin (fmax (pixel.x, room.min.x), room.max.x),
                                     fmin (fmax (pixel.y, room.min.y), room.max.y)),
                             pixel));
  bt_editor_notify (editor, BT_CHANGED_VIEW);
}

void
bt_editor_step_selection (BtEditor *editor, int places, bool extend)
{
  const BtSelection *selection = bt_editor_selection (editor);
  int count = bt_curve_node_count (bt_editor_curve (editor));
  int from = selection->node == BT_NO_NODE && places < 0 ? 0 : selection->node;

  if (count == 0)
    return;
  if (!extend)
    bt_editor_select_nothing (editor);
  bt_editor_select_node (editor,
                         (BtNodeIndex) { selection->curve, bt_wrap (from + places, count) });
  keep_in_view (editor);
}

void
bt_editor_step_curve (BtEditor *editor, int places)
{
  const BtSelection *selection = bt_editor_selection (editor);

  bt_editor_activate_curve (
      editor,
      bt_wrap (selection->curve + places, bt_document_curve_count (bt_editor_document (editor))));
}

void
bt_edit_nudge (BtEditor *editor, BtVec steps)
{
  BtView *view = bt_editor_view (editor);
  BtAffine shift = bt_affine_shift (bt_plane_unproject (
      view->plane, bt_scale (steps, bt_round_step (LEAST_NUDGE / view->scale))));

  if (bt_editor_focused_node (editor)) {
    bt_edit_transform_selected (editor, &shift);
    keep_in_view (editor);
  } else if (bt_editor_selection (editor)->marking.kind != BT_MARKING_NONE) {
    bt_edit_nudge_marking (editor, shift.shift);
  } else {
    bt_view_pan (view, bt_scale (bt_vec (-steps.x, steps.y), PAN_STEP));
    bt_editor_notify (editor, BT_CHANGED_VIEW);
  }
}

typedef struct {
  const BtOutline *outline;
  BtVec by; /* along the curve, and outward or to its left */
} FineStep;

static void
shift_beside (BtNode *node, gconstpointer data)
{
  const FineStep *step = data;
  const BtOutline *outline = step->outline;
  BtPathLocation foot =
      bt_path_index_nearest (bt_outline_index (outline), node->point, INFINITY).location;
  BtVec tangent = bt_normalise (bt_drop_z (bt_path_pose (outline->path, foot).tangent));

  node->point =
      bt_add_scaled (bt_add_scaled (node->point, tangent, step->by.x), bt_left_perp (tangent),
                     step->by.y * bt_outline_outward (outline, false));
}

void
bt_edit_nudge_finely (BtEditor *editor, BtVec steps)
{
  const BtSelection *selection = bt_editor_selection (editor);
  g_autoptr (BtOutline) outline = bt_outline_ref (bt_editor_outline (editor));
  g_autofree bool *chosen =
      bt_selection_flags (selection, bt_editor_document (editor), selection->curve);
  double step = bt_round_step (FINE_SHARE * LEAST_NUDGE / bt_editor_view (editor)->scale);

  if (!bt_outline_is_drawn (outline))
    return;

  bt_editor_keep_ghost (editor);
  bt_symmetry_change (bt_editor_edit_curve (editor), chosen, selection->node, shift_beside,
                      &(FineStep) { outline, bt_scale (steps, step) });
}

static BtVec
next_point (BtEditor *editor)
{
  const BtView *view = bt_editor_view (editor);
  bool begins = bt_editor_tool (editor) == BT_TOOL_PEN && !bt_pen_is_drawing (editor);
  const BtCurve *curve = begins ? NULL : bt_editor_editable_curve (editor);
  int count = curve ? bt_curve_node_count (curve) : 0;
  int node = bt_editor_selection (editor)->node == BT_NO_NODE ? count - 1
                                                              : bt_editor_selection (editor)->node;

  if (count == 0)
    return bt_view_to_document (view, bt_box_centre (bt_view_box (view)), bt_vec (0, 0));

  BtVec here = bt_curve_node (curve, node)->point;
  BtVec before = bt_curve_node (curve, bt_wrap (node - 1, count))->point;

  if (count == 1)
    return bt_view_to_document (
        view, bt_add (bt_view_to_screen (view, here), bt_vec (FIRST_SPACING, 0)), here);
  if (count == 2 && curve->closed)
    return bt_add (bt_lerp (before, here, 0.5), bt_left_perp (bt_sub (here, before)));
  if (node == 0 && !curve->closed && bt_pen_is_drawing (editor))
    return bt_lerp (bt_curve_node (curve, 1)->point, here, 2);
  if (node == count - 1 && !curve->closed)
    return bt_lerp (before, here, 2);

  BtVec middle = bt_lerp (here, bt_curve_node (curve, bt_wrap (node + 1, count))->point, 0.5);

  return bt_curve_nodes_are_controls (curve)
             ? middle
             : bt_path_index_nearest (bt_outline_index (bt_editor_outline (editor)), middle,
                                      INFINITY)
                   .point;
}

static bool
is_at_inner_node (BtEditor *editor)
{
  const BtCurve *curve = bt_editor_curve (editor);

  return bt_editor_focused_node (editor) && bt_curve_node_count (curve) > 2 &&
         bt_outline_is_drawn (bt_editor_outline (editor)) &&
         bt_curve_node_has_side (curve, bt_editor_selection (editor)->node, BT_SIDE_OUT);
}

void
bt_edit_add_next_node (BtEditor *editor)
{
  if (bt_editor_tool (editor) == BT_TOOL_PEN)
    bt_pen_add (editor, next_point (editor));
  else if (is_at_inner_node (editor))
    bt_edit_insert_node (editor,
                         bt_path_index_nearest (bt_outline_index (bt_editor_outline (editor)),
                                                next_point (editor), INFINITY)
                             .location);
  else
    bt_edit_add_node (editor, next_point (editor));
  keep_in_view (editor);
}
