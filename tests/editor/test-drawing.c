/* Starting and finishing curves, shapes, typed places and sizes, and snapping. */

#include "bt-hint.h"
#include "bt-session.h"
#include "bt-sum.h"
#include "commands/bt-mirror-edits.h"
#include "commands/bt-shape-edits.h"

#define SOLE "0 0, 34 32, 120 26, 190 48, 246 39, 268 8, 238 -30, 180 -46, 112 -34, 32 -31"

static int
total_nodes (const Session *session)
{
  return bt_document_node_count (bt_editor_document (session->editor));
}

static void
draw_kite (Session *session)
{
  click (session, -40, 0);
  click (session, 0, -20);
  click (session, 40, 0);
  click (session, 0, 20);
}

static void
assert_hint (const Session *session, const char *part)
{
  g_autofree char *hint = bt_hint (session->editor);

  assert_contains (hint, part);
}

static void
assert_bounds (Session *session, BtVec centre, BtVec size)
{
  assert_near (field_value (session, "centre-x").number, centre.x, 1e-7);
  assert_near (field_value (session, "centre-y").number, centre.y, 1e-7);
  assert_near (field_value (session, "width").number, size.x, 1e-7);
  assert_near (field_value (session, "height").number, size.y, 1e-7);
}

static void
test_escape_finishes_a_curve (void)
{
  g_auto (Session) s = session_with (NULL);

  assert_hint (&s, "start a curve");
  draw_kite (&s);
  command (&s, "select-none");
  click (&s, 40, 0);
  g_assert_true (bt_editor_has_selection (s.editor));
  click (&s, 90, 70);
  g_assert_false (bt_editor_has_selection (s.editor));
  g_assert_cmpint (total_nodes (&s), ==, 4);
  assert_hint (&s, "D draws the next curve");
}

static void
test_first_node_finishes_and_closes (void)
{
  g_auto (Session) s = session_with (NULL);

  draw_kite (&s);
  command (&s, "toggle-closed");
  click (&s, -40, 0);
  click (&s, 90, 70);
  g_assert_true (active_curve (&s)->closed);
  g_assert_cmpint (total_nodes (&s), ==, 4);
}

static void
test_pen_starts_another_curve_even_on_the_last (void)
{
  g_auto (Session) s = session_with (curve_of ("conic closed", SOLE));

  click (&s, 90, 70);
  g_assert_cmpint (total_nodes (&s), ==, 10);
  bt_editor_set_tool (s.editor, BT_TOOL_PEN);
  click (&s, 34, 32);
  drag (&s, 60, 60, 70, 80);
  g_assert_cmpint (bt_editor_selection (s.editor)->curve, ==, 1);
  assert_point (node_point (&s, 0), 34, 32, 1e-9);
  assert_point (node_point (&s, 1), 70, 80, 1e-9);
}

static void
test_pen_goes_on_from_either_end (void)
{
  g_auto (Session) s = session_with (curve_of ("conic open", "0 0, 30 20, 60 0"));

  click (&s, 0, 0);
  bt_editor_set_tool (s.editor, BT_TOOL_PEN);
  click (&s, -30, 20);
  click (&s, -60, 0);
  assert_point (node_point (&s, 0), -60, 0, 1e-9);
  command (&s, "select-none");
  click (&s, 60, 0);
  bt_editor_set_tool (s.editor, BT_TOOL_PEN);
  click (&s, 90, 20);
  assert_point (node_point (&s, 5), 90, 20, 1e-9);
}

static void
test_node_of_another_curve_moves_alone (void)
{
  g_auto (Session) s = session_with (curve_of ("conic closed", SOLE));

  command (&s, "new-curve");
  click (&s, 0, 80);
  command (&s, "select-none");
  drag (&s, 34, 32, 30, 40);
  assert_point (node_point (&s, 1), 30, 40, 1e-9);
  assert_point (node_point (&s, 0), 0, 0, 0);
}

static void
test_shapes_are_exact (void)
{
  static const struct {
    const char *kind;
    int nodes;
    double area;
  } shapes[] = { { "Ellipse", 4, G_PI * 40 * 15 },
                 { "Rectangle", 4, 80 * 30 - (4 - G_PI) * 25 },
                 { "Slot", 4, 50 * 30 + G_PI * 225 },
                 { "Polygon", 6, 2400 * 1.7320508075688772 } };

  for (guint i = 0; i < G_N_ELEMENTS (shapes); i++) {
    g_auto (Session) s = session_with (NULL);

    bt_editor_choose_shape (s.editor);
    choose (&s, "shape-kind", shapes[i].kind);
    bt_editor_tool_state (s.editor)->shape.fillet = 5;
    drag (&s, 70, 40, -10, 10);
    g_assert_cmpint (total_nodes (&s), ==, shapes[i].nodes);
    assert_near (bt_editor_outline (s.editor)->measures->area, shapes[i].area, 1e-6);
    g_assert_cmpuint (bt_editor_outline (s.editor)->solution->warnings->len, ==, 0);
    g_assert_cmpint (bt_editor_tool (s.editor), ==, BT_TOOL_NODES);
    command (&s, "undo");
    g_assert_cmpint (total_nodes (&s), ==, 0);
  }
}

static void
test_shape_can_be_typed_and_stretched (void)
{
  for (int kind = BT_PRIMITIVE_ELLIPSE; kind <= BT_PRIMITIVE_SLOT; kind++) {
    g_auto (Session) s = session_with (NULL);

    bt_editor_choose_shape (s.editor);
    set_field (&s, "shape-kind", kind);
    type_into (&s, "shape-x", "25+15");
    type_into (&s, "shape-y", "25");
    type_into (&s, "shape-width", "2 cm");
    type_into (&s, "shape-height", "12");
    command (&s, "finish");
    assert_bounds (&s, bt_vec (40, 25), bt_vec (20, 12));
    set_field (&s, "proportion", 0);
    type_into (&s, "width", "70");
    type_into (&s, "height", "8");
    assert_bounds (&s, bt_vec (40, 25), bt_vec (70, 8));
  }
}

static void
test_sole_takes_any_size_and_place (void)
{
  static const char *const setups[] = { "conic closed method=taut", "conic closed",
                                        "bspline closed", "four-point closed" };

  for (guint i = 0; i < G_N_ELEMENTS (setups); i++) {
    g_auto (Session) s = session_with (curve_of (setups[i], SOLE));

    set_field (&s, "proportion", 0);
    type_into (&s, "width", "270");
    type_into (&s, "height", "100");
    type_into (&s, "centre-x", "-5");
    type_into (&s, "centre-y", "7");
    assert_bounds (&s, bt_vec (-5, 7), bt_vec (270, 100));
    set_field (&s, "proportion", 1);
    type_into (&s, "height", "50");
    assert_bounds (&s, bt_vec (-5, 7), bt_vec (135, 50));
  }
}

static void
test_fields_take_sums (void)
{
  static const struct {
    const char *text;
    double mm;
  } good[] = { { "25+10", 35 },        { "2+3*4", 14 },    { "(100 - 6) / 4", 23.5 },
               { "1/2 in + 3", 15.7 }, { "2 cm × 3", 60 }, { "−1,5--2", 0.5 },
               { "1e2-1", 99 } };
  static const char *const bad[] = { "",        "25+",      "1/0",   "(2", "2 3",
                                     "2 in mm", "3 apples", "1,2,3", "inf" };
  double value = 0;

  for (guint i = 0; i < G_N_ELEMENTS (good); i++) {
    g_assert_true (bt_length_parse (good[i].text, BT_UNIT_MM, &value));
    assert_near (value, good[i].mm, 1e-12);
  }
  for (guint i = 0; i < G_N_ELEMENTS (bad); i++)
    g_assert_false (bt_length_parse (bad[i], BT_UNIT_MM, &value));
  g_assert_false (bt_sum_parse ("2 in", &value));
}

static void
test_clicks_snap_to_origin_centres_and_midpoints (void)
{
  g_auto (Session) s = session_with (curve_of ("conic closed", "10 10!, 91 10!, 91 61!, 10 61!"));

  bt_editor_set_snapping (s.editor, BT_SNAP_TO_NODES);
  command (&s, "new-curve");
  click (&s, 0.8, -0.7);
  click (&s, 51.2, 36.1);
  click (&s, 90.4, 34.7);
  assert_point (node_point (&s, 0), 0, 0, 0);
  assert_point (node_point (&s, 1), 50.5, 35.5, 1e-12);
  assert_point (node_point (&s, 2), 91, 35.5, 1e-12);
}

static void
test_mirror_keeps_one_node_near_the_axis (void)
{
  static const char *const halves[] = { "0 60, 25 40, 30 0, 4 -30", "0 60, 25 40, 30 0, -4 -30" };

  for (guint i = 0; i < 2 * G_N_ELEMENTS (halves); i++) {
    g_auto (Session) s =
        session_with (curve_of (i % 2 ? "conic open" : "conic closed", halves[i / 2]));

    set_field (&s, "symmetry", BT_MIRROR_LEFT_RIGHT);
    g_assert_cmpint (total_nodes (&s), ==, 6);
    assert_point (node_point (&s, 3), 0, -30, 0);
  }
}

static void
test_mirrored_pair_merges_on_the_axis (void)
{
  g_auto (Session) s =
      session_with (curve_of ("conic closed", "0 60, 25 40, 15 -30, -15 -30, -25 40"));

  set_field (&s, "symmetry", BT_MIRROR_LEFT_RIGHT);
  drag (&s, 15, -30, 0.5, -40);
  g_assert_cmpint (total_nodes (&s), ==, 4);
  g_assert_true (active_curve (&s)->symmetry.on);
  assert_point (node_point (&s, bt_editor_selection (s.editor)->node), 0, -40, 1e-9);
}

int
main (int argc, char **argv)
{
  init_tests (&argc, &argv);
  add_test ("drawing", escape_finishes_a_curve);
  add_test ("drawing", first_node_finishes_and_closes);
  add_test ("drawing", pen_starts_another_curve_even_on_the_last);
  add_test ("drawing", pen_goes_on_from_either_end);
  add_test ("drawing", node_of_another_curve_moves_alone);
  add_test ("drawing", shapes_are_exact);
  add_test ("drawing", shape_can_be_typed_and_stretched);
  add_test ("drawing", sole_takes_any_size_and_place);
  add_test ("drawing", fields_take_sums);
  add_test ("drawing", clicks_snap_to_origin_centres_and_midpoints);
  add_test ("drawing", mirror_keeps_one_node_near_the_axis);
  add_test ("drawing", mirrored_pair_merges_on_the_axis);
  return run_tests ();
}
