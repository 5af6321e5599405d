#include "commands/bt-tape.h"

#include "bt-number.h"
#include "bt-status.h"
#include <glib/gi18n.h>

#define MOST_MARKS 3
#define LENGTH_DIGITS 5
#define ANGLE_DIGITS 4

static GArray *
points_of (BtEditor *editor)
{
  return bt_editor_overlay (editor)->stroke;
}

void
bt_tape_take (BtEditor *editor)
{
  const BtSelection *selection = bt_editor_selection (editor);

  bt_editor_set_tool (editor, BT_TOOL_MEASURE);
  for (int i = 0;
       i < bt_selection_count (selection) && bt_selection_count (selection) <= MOST_MARKS; i++)
    bt_tape_mark (
        editor,
        bt_document_node (bt_editor_document (editor), bt_selection_at (selection, i))->point);
  bt_editor_select_nothing (editor);
  bt_editor_notify (editor, BT_CHANGED_SELECTION | BT_CHANGED_OVERLAY);
}

void
bt_tape_follow (BtEditor *editor, BtVec point)
{
  GArray *points = points_of (editor);

  if (points->len > 0)
    g_array_index (points, BtVec, points->len - 1) = point;
}

void
bt_tape_mark (BtEditor *editor, BtVec point)
{
  GArray *points = points_of (editor);

  if (points->len == 0 || points->len > MOST_MARKS)
    g_array_set_size (points, 1);
  else if (bt_vec_equal (point, g_array_index (points, BtVec, points->len - 2)))
    return;
  bt_tape_follow (editor, point);
  g_array_append_val (points, point);
  if (bt_editor_tool_state (editor)->scales_image && points->len > 2)
    bt_editor_measure (editor, g_array_index (points, BtVec, 0), point);
}

static void
add_corner (GString *reading, const BtVec *points, BtUnit unit)
{
  BtVec back = bt_sub (points[0], points[1]);
  BtVec on = bt_sub (points[2], points[1]);
  double angle = bt_angle_between (back, on);
  g_autofree char *radius = bt_length_for_display (
      bt_distance (points[0], points[2]) / (2 * sin (angle)), unit, LENGTH_DIGITS);

  g_string_append (reading, BT_PHRASE_GAP);
  g_string_append_printf (reading, _ ("Angle %s°"),
                          bt_number_for_display (bt_degrees (angle), ANGLE_DIGITS).text);
  if (bt_norm (bt_cross_3d (back, on)) > 0) {
    g_string_append (reading, BT_PHRASE_GAP);
    g_string_append_printf (reading, _ ("Radius %s"), radius);
  }
}

char *
bt_tape_reading (BtEditor *editor)
{
  const BtVec *points = (const BtVec *) points_of (editor)->data;
  BtUnit unit = bt_editor_document (editor)->unit;

  if (bt_editor_tool (editor) != BT_TOOL_MEASURE || points_of (editor)->len < 2)
    return NULL;

  BtVec chord = bt_sub (points[1], points[0]);
  g_autofree char *distance = bt_length_for_display (bt_norm (chord), unit, LENGTH_DIGITS);
  GString *reading = g_string_new (NULL);

  g_string_printf (reading, _ ("Distance %s at %s°"), distance,
                   bt_number_for_display (bt_degrees (bt_heading (chord)), ANGLE_DIGITS).text);
  if (points_of (editor)->len > 2 && !bt_vec_equal (points[1], points[2]))
    add_corner (reading, points, unit);
  return g_string_free (reading, FALSE);
}
