/* Dragging a link's axis, centre, step or distance; and clicking out pieces. */

#include "canvas/bt-link-handles.h"
#include "commands/bt-link-edits.h"
#include "gestures/bt-gesture-kinds.h"
#include "gestures/bt-snap.h"

typedef struct {
  BtGesture parent;
  BtLinkHandle which;
  BtVec anchor; /* the handle's, in the document */
} Hold;

static void
turn_axis (const Hold *hold, const BtPointerEvent *pointer, BtLink *link)
{
  double degrees = bt_degrees (
      bt_heading (bt_sub (bt_point_under (hold->parent.editor, pointer), hold->anchor)));

  link->point = hold->anchor;
  link->angle = pointer->shift ? bt_stepped_degrees (degrees) : round (degrees) + 0.0;
  bt_gesture_caption (&hold->parent, link->angle, "°");
}

/* It snaps level and upright. */
static void
change_step (const Hold *hold, const BtPointerEvent *pointer, BtLink *link)
{
  BtEditor *editor = hold->parent.editor;
  BtVec step = bt_sub (bt_point_under (editor, pointer), hold->anchor);

  for (int axis = 0; axis < 2; axis++) {
    double own = bt_coordinate_of (step, axis);
    *bt_coordinate (&link->step, axis) =
        fabs (own) < bt_snap_distance (editor) && !pointer->unsnapped
            ? 0
            : bt_rounded_to_pixel (bt_editor_view (editor), own);
  }
  bt_gesture_caption (&hold->parent, bt_norm (link->step), "");
}

static void
change_distance (const Hold *hold, const BtPointerEvent *pointer, BtLink *link)
{
  BtEditor *editor = hold->parent.editor;
  const BtOutline *source = bt_source (
      &bt_scene_listing (bt_editor_settled_scene (editor), bt_editor_selection (editor)->curve)
           ->yield->recipe.sources,
      0);
  BtVec point = bt_point_under (editor, pointer);
  double distance = bt_foot_signed_distance (
      source->path, bt_path_index_nearest (bt_outline_index (source), point, INFINITY), point);

  link->distance =
      bt_rounded_to_pixel (bt_editor_view (editor), distance * bt_outline_outward (source, false));
  bt_gesture_caption (&hold->parent, link->distance, "");
}

static void
drag (BtGesture *gesture, const BtPointerEvent *pointer)
{
  const Hold *hold = (Hold *) gesture;
  BtVec point = bt_drop_z (bt_snap_pointer (
      gesture->editor,
      &(BtPointerEvent) { pointer->pixel, .unsnapped = pointer->unsnapped ||
                                                       hold->which != BT_LINK_HANDLE_POINT }));
  BtLink *link = &bt_editor_edit_curve (gesture->editor)->link;

  if (hold->which == BT_LINK_HANDLE_POINT)
    link->point = point;
  else if (hold->which == BT_LINK_HANDLE_ANGLE)
    turn_axis (hold, pointer, link);
  else if (hold->which == BT_LINK_HANDLE_STEP)
    change_step (hold, pointer, link);
  else
    change_distance (hold, pointer, link);
}

BtGesture *
bt_gesture_link (BtEditor *editor, const BtPointerEvent *press, BtHandle handle)
{
  Hold *hold = g_new (Hold, 1);

  *hold = (Hold) { { editor, *press, .drag = drag },
                   handle.index,
                   bt_view_screen_to_plane (bt_editor_view (editor), handle.anchor) };
  return &hold->parent;
}

static void
make_piece (BtGesture *gesture)
{
  bt_edit_link_piece (gesture->editor,
                      bt_snap_to_pixel (bt_editor_view (gesture->editor),
                                        bt_point_under (gesture->editor, &gesture->press)));
}

BtGesture *
bt_gesture_piece (BtEditor *editor, const BtPointerEvent *press)
{
  BtGesture *gesture = g_new (BtGesture, 1);

  *gesture = (BtGesture) { editor, *press, .end_drag = make_piece, .click = make_piece };
  return gesture;
}
