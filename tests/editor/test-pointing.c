/* What the pen, the pointer and the fields make of what was meant. */

#include "bt-check.h"
#include "bt-session.h"
#include "bt-status.h"
#include "commands/bt-command.h"
#include "commands/bt-tape.h"
#include "edits/bt-symmetry.h"
#include "fields/bt-field-tables.h"

#define SQUARE "-20 -20!, 20 -20!, 20 20!, -20 20!"
#define WAVE "-60 0, -30 8, 0 0, 30 -8, 60 0"

static const BtCurve *
curve_at (const Session *session, int index)
{
  return bt_document_curve (bt_editor_document (session->editor), index);
}

static int
curve_count (const Session *session)
{
  return bt_document_curve_count (bt_editor_document (session->editor));
}

static Session
session_with_both (BtCurve *first, BtCurve *second)
{
  Session session = session_with (first);

  bt_document_add (bt_editor_edit (session.editor), second);
  bt_editor_commit (session.editor);
  return session;
}

static void
point_at (Session *session, double x, double y)
{
  BtPointerEvent pointer = pointer_at (session, x, y);

  bt_pointer_controller_move (session->controller, &pointer);
}

static Session
three_clicks (void)
{
  Session session = session_with (NULL);

  bt_editor_set_snapping (session.editor, BT_SNAP_TO_NODES | BT_SNAP_TO_ALIGNMENT);
  click (&session, -40, 10);
  click (&session, 10, 40);
  click (&session, 50, 10.5);
  return session;
}

static void
test_a_curve_ends_open_or_closed (void)
{
  for (int way = 0; way < 4; way++) {
    g_auto (Session) s = three_clicks ();

    if (way < 2)
      command (&s, way == 0 ? "finish" : "select-none");
    else
      click (&s, way == 2 ? 50.25 : -40, 10.5);
    g_assert_cmpint (bt_curve_node_count (active_curve (&s)), ==, 3);
    g_assert_cmpint (active_curve (&s)->closed, ==, way % 2);
    g_assert_cmpint (bt_editor_tool (s.editor), ==, BT_TOOL_NODES);
  }
}

static void
test_the_pen_goes_on_from_its_end (void)
{
  g_auto (Session) s = three_clicks ();

  assert_point (node_point (&s, 2), 50, 10.5, 0);
  click (&s, 11, 41);
  assert_point (node_point (&s, 3), 11, 41, 0);
  drag (&s, 50, 10.5, 60, 20.5);
  click (&s, -20, 70);
  assert_point (node_point (&s, 2), 60, 20.5, 0);
  assert_point (node_point (&s, 4), -20, 70, 0);
}

static void
test_a_point_snaps_to_curves_and_crossings (void)
{
  g_auto (Session) s = session_with_both (curve_of ("conic closed", "30 0, 0 30, -30 0, 0 -30"),
                                          curve_of ("conic open", "-50 18, 70 18"));

  bt_editor_set_snapping (s.editor, BT_SNAP_TO_NODES);
  command (&s, "new-curve");
  click (&s, 25, 17);
  click (&s, -18.3, -24.4);
  assert_point (node_point (&s, 0), 24, 18, 1e-9);
  assert_point (node_point (&s, 1), -18, -24, 1e-6);
}

static void
pull_guide (Session *session, BtVec from, BtVec to)
{
  bt_pointer_controller_press (session->controller, &(BtPointerEvent) { from, .on_ruler = true });
  bt_pointer_controller_move (session->controller, &(BtPointerEvent) { bt_vec (300, 300) });
  bt_pointer_controller_release (session->controller, &(BtPointerEvent) { to });
}

static void
test_a_ruler_gives_guides (void)
{
  g_auto (Session) s = session_with (NULL);

  bt_editor_set_snapping (s.editor, BT_SNAP_TO_NODES);
  pull_guide (&s, bt_vec (100, -5), bt_vec (100, -8));
  g_assert_cmpint (curve_count (&s), ==, 0);
  pull_guide (&s, bt_vec (100, -5), pointer_at (&s, 0, 33).pixel);
  pull_guide (&s, bt_vec (-5, 100), pointer_at (&s, 48, 0).pixel);
  g_assert_true (bt_curve_is_ruled (curve_at (&s, 0)) && bt_curve_is_ruled (curve_at (&s, 1)));
  click (&s, 47, 34);
  g_assert_cmpint (curve_count (&s), ==, 3);
  assert_point (node_point (&s, 0), 48, 33, 1e-12);
  command (&s, "select-none");
  drag (&s, -70, 33, -70, 43);
  g_assert_true (bt_curve_is_ruled (curve_at (&s, 0)));
  assert_near (bt_curve_node (curve_at (&s, 0), 1)->point.y, 43, 1e-12);
}

static void
test_the_tape_reads_distance_angle_and_radius (void)
{
  g_auto (Session) s = session_with (curve_of ("conic closed", SQUARE));

  bt_tape_take (s.editor);
  click (&s, 0, 0);
  click (&s, 30, 0);
  click (&s, 30, 40);
  point_at (&s, 70, 70);

  g_autofree char *reading = bt_status_of_curve (s.editor);

  g_assert_cmpstr (reading, ==,
                   "Distance 30\u00a0mm at 0°" BT_PHRASE_GAP "Angle 90°" BT_PHRASE_GAP
                   "Radius 25\u00a0mm");
  g_assert_false (bt_editor_can_undo (s.editor));
}

static void
test_trimming_stops_at_crossings (void)
{
  static const char *const setups[] = { "conic open", "bspline open",
                                        "bspline open through_nodes=false", "four-point open" };

  for (guint i = 0; i < G_N_ELEMENTS (setups); i++) {
    g_auto (Session) s =
        session_with_both (curve_of (setups[i], WAVE), curve_of ("conic closed", SQUARE));
    g_autoptr (BtOutline) before = bt_outline_ref (bt_editor_outline (s.editor));
    BtVec inside = bt_outline_pose_along (before, 0.45 * before->measures->length).point;

    point_at (&s, inside.x, inside.y);
    command (&s, "trim");
    g_assert_cmpint (curve_count (&s), ==, 3);

    BtVec end = bt_path_end (bt_editor_outline (s.editor)->path);

    assert_near (end.x, -20, 1e-7);
    assert_near (bt_path_index_nearest (bt_outline_index (before), end, INFINITY).distance, 0,
                 1e-7);
    assert_near (bt_path_start (bt_scene_outline (bt_editor_scene (s.editor), 1)->path).x, 20,
                 1e-7);
  }
}

static void
test_a_selected_end_is_trimmed_back (void)
{
  g_auto (Session) s =
      session_with_both (curve_of ("conic open", WAVE), curve_of ("conic open", "0 0, 0 30"));

  command (&s, "next-node");
  command (&s, "trim");
  g_assert_cmpint (curve_count (&s), ==, 2);
  g_assert_cmpint (bt_curve_node_count (active_curve (&s)), ==, 3);
  assert_point (node_point (&s, 0), 0, 0, 0);
}

static void
test_a_split_is_under_the_pointer (void)
{
  g_auto (Session) s = session_with (curve_of ("conic open", "-60 0, 60 0"));

  click (&s, -60, 0);
  point_at (&s, 15, 0.5);
  command (&s, "split");
  assert_point (node_point (&s, 1), 15, 0, 1e-9);
  assert_point (bt_curve_node (curve_at (&s, 1), 0)->point, 15, 0, 1e-9);
}

static void
test_a_leaf_and_its_vein_go_together (void)
{
  g_auto (Session) s = session_with_both (curve_of ("conic closed", SQUARE),
                                          curve_of ("conic open", "0 -15, 3 0, 0 15"));

  command (&s, "select-all");
  command (&s, "group");
  assert_near (bt_scene_part_area (bt_editor_scene (s.editor), 0), 1600, 1e-9);
  type_into (&s, "width", "200%");
  assert_point (bt_curve_node (curve_at (&s, 1), 1)->point, 6, 0, 1e-9);
  command (&s, "select-part");
  drag (&s, -20, 20, -10, 20);
  assert_point (bt_curve_node (curve_at (&s, 1), 1)->point, 16, 0, 1e-9);
  command (&s, "select-none");
  command (&s, "duplicate");
  g_assert_true (bt_curves_share_group (curve_at (&s, 2), curve_at (&s, 3)));
  g_assert_false (bt_curves_share_group (curve_at (&s, 0), curve_at (&s, 3)));
  command (&s, "ungroup");
  g_assert_null (curve_at (&s, 3)->part);
}

static void
test_duplicating_repeats_the_last_move (void)
{
  g_auto (Session) s = session_with (curve_of ("conic closed", SQUARE));

  bt_curve_set_name (bt_editor_edit_curve (s.editor), "Curve 1");
  bt_editor_commit (s.editor);
  command (&s, "duplicate");
  type_into (&s, "centre-x", "48");
  type_into (&s, "centre-y", "0");
  command (&s, "duplicate");
  assert_point (node_point (&s, 0), 76, -20, 0);
  g_assert_cmpstr (active_curve (&s)->name, ==, "Curve 3");
  type_into (&s, "rotate", "90");
  command (&s, "duplicate");
  assert_point (node_point (&s, 0), 116, 68, 1e-12);
}

static void
test_symmetry_suits_the_curve (void)
{
  static const struct {
    const char *setup, *nodes;
    bool closed;
    int count;
  } cases[] = {
    { "conic closed", "5 40, 30 10, 22 -30, -18 -28, -31 12", true, 5 },
    { "conic closed", "0 40, 30 10, 22 -30, 1 -40", true, 6 },
    { "conic open", "0 40, 30 10, 22 -30, 1 -40", true, 6 },
    { "conic open", "0 40, 30 10, 12 -30, -20 -40", true, 6 },
    { "conic open", "-30 0, -14 22, 17 24, 30 1", false, 4 },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++) {
    g_auto (Session) s = session_with (curve_of (cases[i].setup, cases[i].nodes));

    choose (&s, "symmetry", "Left and Right");
    g_assert_cmpint (bt_symmetry_pivot (active_curve (&s)), !=, BT_NO_PIVOT);
    g_assert_cmpint (active_curve (&s)->closed, ==, cases[i].closed);
    g_assert_cmpint (bt_curve_node_count (active_curve (&s)), ==, cases[i].count);
  }
}

static void
count_message (int *count)
{
  ++*count;
}

static void
test_a_command_that_cannot_act_says_why (void)
{
  for (const BtCommand *each = bt_commands; each->name; each++) {
    g_auto (Session) s = session_with (NULL);
    int messages = 0;

    g_signal_connect_swapped (s.editor, "message", G_CALLBACK (count_message), &messages);
    if (each->need == BT_NEEDS_NOTHING)
      continue;
    bt_command_run (each, s.editor);
    g_assert_cmpint (messages, ==, 1);
  }
}

static void
test_numbers_show_what_matters (void)
{
  static const struct {
    const char *field;
    double number;
    const char *text;
  } cases[] = { { "x", 6.55073, "6.55" },        { "x", 3.175, "3.175" },
                { "x", -0.00312345, "0" },       { "x", 1234.56789, "1234.57" },
                { "tangent", 61.23456, "61.2" }, { "width", 0.00123456, "0.0012" } };
  g_auto (Session) s = session_with (NULL);

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++) {
    g_autofree char *text = bt_field_format (bt_field_find (cases[i].field),
                                             bt_field_value (cases[i].number), s.editor, 8);

    g_assert_cmpstr (text, ==, cases[i].text);
  }
}

static void
test_a_moved_curve_is_as_if_solved_there (void)
{
  g_auto (Session) s =
      session_with (curve_of ("conic closed", "5 40, 30 10!, 22 -30, -18 -28, -31 12"));

  click (&s, 30, 10);
  type_into (&s, "fillet", "3");
  command (&s, "select-all");
  command (&s, "push-right");

  const BtOutline *moved = bt_editor_outline (s.editor);
  g_autoptr (BtOutline) solved = bt_outline_new (active_curve (&s), BT_QUALITY_FULL, NULL);

  g_assert_true (moved->is_incremental);
  assert_near (bt_distance (moved->measures->bounds.max, solved->measures->bounds.max), 0, 1e-9);
  assert_near (bt_distance (bt_outline_pose_along (moved, 50).point,
                            bt_outline_pose_along (solved, 50).point),
               0, 1e-9);
}

int
main (int argc, char **argv)
{
  init_tests (&argc, &argv);
  add_test ("pointing", a_curve_ends_open_or_closed);
  add_test ("pointing", the_pen_goes_on_from_its_end);
  add_test ("pointing", a_point_snaps_to_curves_and_crossings);
  add_test ("pointing", a_ruler_gives_guides);
  add_test ("pointing", the_tape_reads_distance_angle_and_radius);
  add_test ("pointing", trimming_stops_at_crossings);
  add_test ("pointing", a_selected_end_is_trimmed_back);
  add_test ("pointing", a_split_is_under_the_pointer);
  add_test ("pointing", a_leaf_and_its_vein_go_together);
  add_test ("pointing", duplicating_repeats_the_last_move);
  add_test ("pointing", symmetry_suits_the_curve);
  add_test ("pointing", a_command_that_cannot_act_says_why);
  add_test ("pointing", numbers_show_what_matters);
  add_test ("pointing", a_moved_curve_is_as_if_solved_there);
  return run_tests ();
}
