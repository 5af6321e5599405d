/* A corner's two tangents and its fillet, through fields, handles and commands. */

#include "bt-session.h"
#include "commands/bt-mirror-edits.h"
#include "edits/bt-symmetry.h"
#include "project/bt-project.h"

#define BOX "0 0!, 80 0!, 80 50!, 0 50!"
/* The crossbar of an "e", and its bowl. */
#define BOWL "0 0!, 60 0!, 50 25, 30 32, 10 25"
#define HEART "0 -40!, 35 5, 20 28, 0 12!, -20 28, -35 5"

static double
heading_beside (const Session *session, int node, BtSide side)
{
  BtPose pose;

  g_assert_true (bt_outline_pose_beside (bt_editor_outline (session->editor), node, side, &pose));
  return bt_degrees (bt_heading (pose.tangent));
}

static double
area (const Session *session)
{
  return fabs (bt_editor_outline (session->editor)->measures->area);
}

static double
box_area (int fillets, double radius)
{
  return 4000 - fillets * (1 - G_PI_4) * radius * radius;
}

static void
test_fields_suit_the_node (void)
{
  static const struct {
    const char *field;
    bool at_corner;
  } fields[] = { { "tangent", false },
                 { "radius", false },
                 { "tangent-in", true },
                 { "tangent-out", true },
                 { "fillet", true } };
  g_auto (Session) s = session_with (curve_of ("conic closed method=taut", BOWL));

  for (int corner = 0; corner <= 1; corner++) {
    click (&s, corner ? 60 : 50, corner ? 0 : 25);
    for (guint i = 0; i < G_N_ELEMENTS (fields); i++)
      g_assert_cmpint (field_value (&s, fields[i].field).state != BT_VALUE_ABSENT, ==,
                       fields[i].at_corner == corner);
  }
}

static void
test_a_typed_tangent_leaves_the_crossbar (void)
{
  static const char *const setups[] = { "conic closed", "conic closed method=taut",
                                        "conic closed method=pure" };

  for (guint i = 0; i < G_N_ELEMENTS (setups); i++) {
    g_auto (Session) s = session_with (curve_of (setups[i], BOWL));

    click (&s, 60, 0);
    type_into (&s, "tangent-out", "80°");
    assert_near (heading_beside (&s, 1, BT_SIDE_OUT), 80, 1e-9);
    assert_near (heading_beside (&s, 1, BT_SIDE_IN), 0, 1e-9);
    g_assert_cmpint (count_type (bt_editor_outline (s.editor), BT_SEGMENT_LINE, BT_SEGMENT_LINE),
                     ==, 1);
    g_assert_cmpint (field_value (&s, "tangent-in").state, !=, BT_VALUE_SET);

    command (&s, "release-pins");
    g_assert_false (bt_node_has_pin (bt_curve_node (active_curve (&s), 1)));
  }
}

static void
test_each_side_has_a_handle (void)
{
  g_auto (Session) s = session_with (curve_of ("conic closed method=taut", BOWL));

  click (&s, 60, 0);

  double leaving = heading_beside (&s, 1, BT_SIDE_OUT);
  BtVec handle = handle_point (&s, BT_HANDLE_TANGENT, -1);

  drag (&s, handle.x, handle.y, 50, -10);
  assert_near (heading_beside (&s, 1, BT_SIDE_IN), 45, 1e-9);
  assert_near (heading_beside (&s, 1, BT_SIDE_OUT), leaving, 1e-9);
}

static void
test_one_radius_rounds_all_selected (void)
{
  g_auto (Session) s = session_with (curve_of ("conic closed", BOX));

  command (&s, "select-all");
  type_into (&s, "fillet", "1 cm");
  assert_near (area (&s), box_area (4, 10), 1e-6);
  command (&s, "undo");
  assert_near (area (&s), 4000, 1e-9);
}

static void
test_the_handle_rounds_and_sharpens (void)
{
  g_auto (Session) s = session_with (curve_of ("conic closed", BOX));

  click (&s, 0, 0);

  BtVec rest = handle_point (&s, BT_HANDLE_FILLET, 0);

  drag (&s, rest.x, rest.y, rest.x + 12, rest.y + 12);
  assert_near (area (&s), box_area (1, 12), 1e-6);
  assert_point (handle_point (&s, BT_HANDLE_FILLET, 0), rest.x + 12, rest.y + 12, 1e-9);
  drag (&s, rest.x + 12, rest.y + 12, -5, -5);
  assert_near (area (&s), 4000, 1e-9);
}

static void
test_a_fillet_comes_back_with_its_room (void)
{
  g_auto (Session) s = session_with (curve_of ("conic closed", BOX));

  click (&s, 0, 0);
  set_field (&s, "fillet", 30);
  drag (&s, 0, 50, 0, 20);
  g_assert_true (has_warning (bt_editor_outline (s.editor), BT_WARN_FILLET_TOO_LARGE, 0));
  drag (&s, 0, 20, 0, 50);
  assert_near (area (&s), box_area (1, 30), 1e-6);
}

static Session
session_with_steered_bowl (void)
{
  Session s = session_with (curve_of ("conic closed method=taut", BOWL));

  click (&s, 60, 0);
  set_field (&s, "tangent-out", 80);
  set_field (&s, "fillet", 4);
  click (&s, 0, 0);
  set_field (&s, "tangent-out", -20);
  return s;
}

static void
test_commands_keep_the_shape (void)
{
  static const char *const names[] = { "reverse", "flip-horizontally", "flip-vertically",
                                       "duplicate" };

  for (guint i = 0; i < G_N_ELEMENTS (names); i++) {
    g_auto (Session) s = session_with_steered_bowl ();
    double before = area (&s);

    command (&s, "select-all");
    command (&s, names[i]);
    assert_near (area (&s), before, 1e-6);
  }
}

static void
test_scaling_takes_the_fillet_along (void)
{
  g_auto (Session) s = session_with_steered_bowl ();
  double length = bt_editor_outline (s.editor)->measures->length;

  set_field (&s, "length", 2 * length);
  assert_near (bt_curve_node (active_curve (&s), 1)->fillet, 8, 1e-9);
  set_field (&s, "unit", BT_UNIT_CM);
  assert_near (bt_curve_node (active_curve (&s), 1)->fillet, 0.8, 1e-9);
}

static void
test_a_smooth_node_drops_them (void)
{
  g_auto (Session) s = session_with_steered_bowl ();

  click (&s, 60, 0);
  command (&s, "toggle-corner");
  g_assert_false (bt_node_has_corner_settings (bt_curve_node (active_curve (&s), 1)));
}

static void
test_symmetry_mirrors_both_sides (void)
{
  g_auto (Session) s = session_with (curve_of ("conic closed method=taut", HEART));

  set_field (&s, "symmetry", BT_MIRROR_LEFT_RIGHT);
  click (&s, 0, -40);
  set_field (&s, "tangent-out", 60);
  set_field (&s, "fillet", 3);

  int tip = bt_editor_selection (s.editor)->node;

  assert_near (heading_beside (&s, tip, BT_SIDE_IN), -60, 1e-9);
  g_assert_cmpint (bt_symmetry_pivot (active_curve (&s)), !=, BT_NO_PIVOT);
  g_assert_cmpint (bt_editor_outline (s.editor)->solution->warnings->len, ==, 0);
}

int
main (int argc, char **argv)
{
  init_tests (&argc, &argv);
  add_test ("corners", fields_suit_the_node);
  add_test ("corners", a_typed_tangent_leaves_the_crossbar);
  add_test ("corners", each_side_has_a_handle);
  add_test ("corners", one_radius_rounds_all_selected);
  add_test ("corners", the_handle_rounds_and_sharpens);
  add_test ("corners", a_fillet_comes_back_with_its_room);
  add_test ("corners", commands_keep_the_shape);
  add_test ("corners", scaling_takes_the_fillet_along);
  add_test ("corners", a_smooth_node_drops_them);
  add_test ("corners", symmetry_mirrors_both_sides);
  return run_tests ();
}
