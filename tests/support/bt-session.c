#include "bt-session.h"

#include "commands/bt-command.h"

Session
session_with (BtCurve *curve)
{
  BtEditor *editor = bt_editor_new ();

  if (curve) {
    g_autoptr (BtScene) scene = scene_of (curve);

    bt_editor_load (editor, scene);
  }
  *bt_editor_view (editor) = (BtView) { BT_PLANE_TOP, bt_vec (-100, 100), 4, 1000, 800 };
  return (Session) { editor, bt_pointer_controller_new (editor) };
}

void
session_clear (Session *session)
{
  bt_pointer_controller_free (session->controller);
  g_object_unref (session->editor);
}

BtPointerEvent
pointer_at (const Session *session, double x, double y)
{
  BtPointerEvent pointer = session->keys;

  pointer.pixel = bt_view_plane_to_screen (bt_editor_view (session->editor), bt_vec (x, y));
  return pointer;
}

void
press_and_move (Session *session, double x0, double y0, double x1, double y1)
{
  const int steps = 4;
  BtPointerEvent pointer = pointer_at (session, x0, y0);

  bt_pointer_controller_move (session->controller, &pointer);
  bt_pointer_controller_press (session->controller, &pointer);
  for (int i = 1; i <= steps; i++) {
    pointer = pointer_at (session, bt_mix (x0, x1, (double) i / steps),
                          bt_mix (y0, y1, (double) i / steps));
    bt_pointer_controller_move (session->controller, &pointer);
  }
}

void
drag (Session *session, double x0, double y0, double x1, double y1)
{
  BtPointerEvent end = pointer_at (session, x1, y1);

  press_and_move (session, x0, y0, x1, y1);
  bt_pointer_controller_release (session->controller, &end);
}

void
click (Session *session, double x, double y)
{
  drag (session, x, y, x, y);
}

void
go_on_drawing (Session *session)
{
  bt_editor_set_tool (session->editor, BT_TOOL_PEN);
  bt_editor_tool_state (session->editor)->drawn_curve = bt_document_curve_id (
      bt_editor_document (session->editor), bt_editor_selection (session->editor)->curve);
}

void
command (Session *session, const char *name)
{
  g_assert_true (bt_editor_meets (session->editor, bt_command_find (name)->need));
  bt_command_run (bt_command_find (name), session->editor);
}

void
revise (BtEditor *editor, BtRevision *revision)
{
  g_assert_true (bt_revision_run (revision, NULL, NULL));
  bt_revision_apply (revision, editor);
  bt_revision_unref (revision);
}

BtFieldValue
field_value (Session *session, const char *field)
{
  return bt_field_find (field)->get (bt_field_find (field), session->editor);
}

void
type_into (Session *session, const char *field, const char *text)
{
  g_assert_cmpint (field_value (session, field).state, !=, BT_VALUE_ABSENT);

  g_autofree char *problem = bt_field_set_text (bt_field_find (field), session->editor, text);

  g_assert_cmpstr (problem, ==, NULL);
}

void
set_field (Session *session, const char *field, double number)
{
  g_assert_cmpint (field_value (session, field).state, !=, BT_VALUE_ABSENT);
  bt_field_set (bt_field_find (field), session->editor, bt_field_value (number));
}

void
choose (Session *session, const char *field, const char *label)
{
  const BtField *found = bt_field_find (field);
  int index = 0;

  while (!g_str_equal (bt_field_choice (found, index), label))
    index++;
  set_field (session, field, index);
}

const BtCurve *
active_curve (const Session *session)
{
  return bt_editor_curve (session->editor);
}

BtVec
node_point (const Session *session, int node)
{
  g_assert_cmpint (node, <, bt_curve_node_count (active_curve (session)));
  return bt_curve_node (active_curve (session), node)->point;
}

BtVec
handle_point (const Session *session, BtHandleKind kind, int index)
{
  BtFrame frame = bt_editor_frame (session->editor, NULL);
  g_autoptr (GArray) handles = bt_frame_handles (&frame);

  for (guint i = 0; i < handles->len; i++) {
    BtHandle handle = g_array_index (handles, BtHandle, i);

    if (handle.kind == kind && handle.index == index)
      return bt_view_screen_to_plane (frame.view, handle.pixel);
  }
  g_assert_not_reached ();
}
