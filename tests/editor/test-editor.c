/* Placing, moving and removing nodes, without a window. */

#include "bt-session.h"
#include "solved/bt-fix.h"

#define KITE "0 0, 40 -20, 90 10, 30 35"

static void
test_clicks_start_a_closed_conic (void)
{
  g_auto (Session) s = session_with (NULL);

  click (&s, 0, 0);
  click (&s, 40, -20);
  click (&s, 30, 35);
  g_assert_true (active_curve (&s)->closed);
  g_assert_true (active_curve (&s)->algorithm == &bt_conic_algorithm);
  assert_point (node_point (&s, 2), 30, 35, 1e-12);
  assert_smooth (bt_editor_outline (s.editor), BT_G2);
}

static void
test_click_adds_after_the_selected_node (void)
{
  g_auto (Session) s = session_with (curve_of ("conic closed", KITE));

  click (&s, 40, -20);
  go_on_drawing (&s);
  click (&s, 80, -45);
  assert_point (node_point (&s, 2), 80, -45, 1e-12);
  g_assert_cmpint (bt_editor_selection (s.editor)->node, ==, 2);
}

static void
test_click_on_the_curve_inserts (void)
{
  static const char *const setups[] = { "conic closed", "four-point closed",
                                        "rational-fit closed" };

  for (guint i = 0; i < G_N_ELEMENTS (setups); i++) {
    g_auto (Session) s = session_with (curve_of (setups[i], KITE));
    BtVec on_curve = bt_path_index_nearest (bt_outline_index (bt_editor_outline (s.editor)),
                                            bt_vec (70, -15), INFINITY)
                         .point;

    /* On a conic spline the first click selects the span. */
    for (int clicks = i == 0 ? 2 : 1; clicks > 0; clicks--)
      click (&s, on_curve.x, on_curve.y);
    assert_point (node_point (&s, 2), on_curve.x, on_curve.y, 1e-6);
  }
}

static void
test_a_drag_is_one_step (void)
{
  g_auto (Session) s = session_with (curve_of ("conic closed", KITE));

  drag (&s, 90, 10, 110, 20);
  assert_point (node_point (&s, 2), 110, 20, 1e-12);
  g_assert_true (bt_editor_is_modified (s.editor));
  command (&s, "undo");
  assert_point (node_point (&s, 2), 90, 10, 0);
  g_assert_false (bt_editor_is_modified (s.editor));
  g_assert_false (bt_editor_can_undo (s.editor));
  command (&s, "redo");
  assert_point (node_point (&s, 2), 110, 20, 1e-12);
}

static void
test_curve_follows_and_escape_cancels (void)
{
  g_auto (Session) s = session_with (curve_of ("conic closed", KITE));

  press_and_move (&s, 90, 10, 120, 50);
  assert_near (distance_to (bt_editor_outline (s.editor), bt_vec (120, 50)), 0, 1e-9);
  g_assert_true (bt_pointer_controller_cancel (s.controller));
  assert_point (node_point (&s, 2), 90, 10, 0);
  g_assert_false (bt_editor_can_undo (s.editor));
}

static void
test_delete_moves_the_selection_back (void)
{
  g_auto (Session) s = session_with (curve_of ("conic closed", KITE));

  click (&s, 90, 10);
  command (&s, "delete");
  command (&s, "delete");
  g_assert_cmpint (bt_curve_node_count (active_curve (&s)), ==, 2);
  assert_point (node_point (&s, 1), 30, 35, 0);
}

static void
test_switching_algorithm_keeps_nodes_and_options (void)
{
  g_auto (Session) s = session_with (curve_of ("conic closed method=classic", KITE));
  g_autofree char *before = project_text (bt_editor_document (s.editor));

  for (int i = 1; i <= 4; i++)
    set_field (&s, "algorithm", i % 4);

  g_autofree char *after = project_text (bt_editor_document (s.editor));

  g_assert_cmpstr (after, ==, before);
}

static void
test_algorithms_start_from_their_best (void)
{
  g_auto (Session) s = session_with (NULL);

  click (&s, 0, 0);
  g_assert_true (bt_curve_has_choice (active_curve (&s), "method", "taut"));
  set_field (&s, "algorithm", 1);
  g_assert_true (bt_curve_has_choice (active_curve (&s), "joints", "smooth"));
  g_assert_true (bt_curve_has_choice (active_curve (&s), "closing", "suit-gap"));
  set_field (&s, "algorithm", 2);
  g_assert_false (bt_curve_nodes_are_controls (active_curve (&s)));
  set_field (&s, "algorithm", 0);
  g_assert_true (bt_curve_has_choice (active_curve (&s), "method", "taut"));
}

static void
test_zoom_keeps_the_point_under_the_pointer (void)
{
  g_auto (Session) s = session_with (NULL);
  BtView *view = bt_editor_view (s.editor);
  BtVec before = bt_view_screen_to_plane (view, bt_vec (123, 456));

  bt_view_zoom (view, 7.5, bt_vec (123, 456));
  assert_point (bt_view_screen_to_plane (view, bt_vec (123, 456)), before.x, before.y, 1e-12);
}

static void
test_fixes_mend_their_warning (void)
{
  static const char *const cases[][2] = {
    { "conic closed method=classic", "0 0, 10 30, 45 38, 70 15, 40 -12" },
    { "conic closed method=pure", "0 0, 50 0, 50 50, 25 20, 0 50" },
    { "conic open", "0 0, 5 5, 5 5, 9 0" },
    { "conic open", "0 0, 5 5 1, 9 0" },
    { "four-point closed joints=as-placed closing=same-speed", "0 0, 9 0, 9 9" },
    { "four-point open leftover=drop", KITE ", 0 20" },
    { "bspline open knots=1,2", KITE },
    { "rational-fit open count=4 weights=1,2", KITE },
    { "rational-fit open count=40", KITE },
    { "conic closed method=taut", KITE ", 30.2 35.1" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++) {
    g_autoptr (BtOutline) broken = solve (curve_of (cases[i][0], cases[i][1]));
    BtCurve *curve = bt_curve_copy (broken->curve);

    g_assert_cmpint (broken->solution->warnings->len, >, 0);
    bt_fix_apply (&g_array_index (broken->solution->warnings, BtWarning, 0), curve);

    g_autoptr (BtOutline) mended = solve (curve);

    g_assert_cmpint (mended->solution->warnings->len, ==, 0);
  }
}

int
main (int argc, char **argv)
{
  init_tests (&argc, &argv);
  add_test ("editor", clicks_start_a_closed_conic);
  add_test ("editor", click_adds_after_the_selected_node);
  add_test ("editor", click_on_the_curve_inserts);
  add_test ("editor", a_drag_is_one_step);
  add_test ("editor", curve_follows_and_escape_cancels);
  add_test ("editor", delete_moves_the_selection_back);
  add_test ("editor", switching_algorithm_keeps_nodes_and_options);
  add_test ("editor", algorithms_start_from_their_best);
  add_test ("editor", zoom_keeps_the_point_under_the_pointer);
  add_test ("editor", fixes_mend_their_warning);
  return run_tests ();
}
