#include "canvas/bt-link-handles.h"

#include "model/bt-link.h"

/* In pixels. */
#define ANGLE_REACH 70.0

static void
add_handle (GArray *handles, const BtFrame *frame, BtLinkHandle which, BtVec point, BtVec anchor)
{
  BtHandle handle = { BT_HANDLE_LINK, bt_view_to_screen (frame->view, point),
                      bt_view_to_screen (frame->view, anchor), which, true };

  g_array_append_val (handles, handle);
}

/* They lie beside the image, however far off the axis's own point is. */
static void
add_axis_handles (GArray *handles, const BtFrame *frame, const BtLink *link, BtVec centre)
{
  BtVec along = bt_direction_in_degrees (link->angle);
  BtVec foot = bt_add_scaled (link->point, along, bt_dot (bt_sub (centre, link->point), along));

  add_handle (handles, frame, BT_LINK_HANDLE_POINT, foot, foot);
  add_handle (handles, frame, BT_LINK_HANDLE_ANGLE,
              bt_add_scaled (foot, along, ANGLE_REACH / frame->view->scale), foot);
}

void
bt_link_handles_add (GArray *handles, const BtFrame *frame)
{
  const BtOutline *outline = bt_frame_active_curve (frame);
  const BtLink *link = &outline->curve->link;
  BtVec centre = bt_drop_z (bt_box_centre (outline->measures->bounds));

  if (link->kind == BT_LINK_PIECE || (link->kind == BT_LINK_REPEAT && link->turn != 0))
    add_handle (handles, frame, BT_LINK_HANDLE_POINT, link->point, link->point);
  if (outline->measures->count == 0)
    return;

  BtVec on_outline = bt_outline_pose_along (outline, outline->measures->length / 3).point;

  if (link->kind == BT_LINK_MIRROR)
    add_axis_handles (handles, frame, link, centre);
  else if (link->kind == BT_LINK_REPEAT && (link->turn == 0 || bt_norm (link->step) > 0))
    add_handle (handles, frame, BT_LINK_HANDLE_STEP, centre, bt_sub (centre, link->step));
  else if (link->kind == BT_LINK_OFFSET)
    add_handle (handles, frame, BT_LINK_HANDLE_DISTANCE, on_outline, on_outline);
}
