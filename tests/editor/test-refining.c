/* Shaping spans, fairing by hand, and the edits of a B-spline that keep its shape. */

#include "bt-session.h"
#include "commands/bt-mirror-edits.h"
#include "edits/bt-curve-fair.h"
#include "edits/bt-curve-nurbs.h"
#include "fields/bt-field-tables.h"

#define DIAMOND "40 0, 0 25, -40 0, 0 -25"
#define EGG "50 0, 30 28, -10 33, -45 15, -40 -20, 10 -30"
#define GUITAR                                                                                     \
  "0 0, 130 25, 185 130, 150 230, 115 290, 140 380, 100 465, 0 490, -100 465, -140 380, -115 "     \
  "290, -150 230, -185 130, -130 25"

static BtVec
on_span (Session *session, int span, double t)
{
  const BtPath *path = bt_editor_outline (session->editor)->path;

  return bt_path_pose (path, (BtPathLocation) { bt_path_find_node (path, span), t }).point;
}

static void
click_span (Session *session, int span)
{
  BtVec point = on_span (session, span, 0.3);

  click (session, point.x, point.y);
}

static BtOutline *
shape_now (Session *session)
{
  return bt_outline_ref (bt_editor_outline (session->editor));
}

static double
movement (Session *session, const BtOutline *before)
{
  return shape_distance (before, bt_editor_outline (session->editor));
}

static void
test_the_shoulder_follows_the_hand (void)
{
  g_auto (Session) s = session_with (curve_of ("conic closed", DIAMOND));

  command (&s, "select-all");
  BtVec shoulder = handle_point (&s, BT_HANDLE_SHOULDER, 0);

  drag (&s, shoulder.x, shoulder.y, 34, 21.25);
  assert_near (bt_curve_span (active_curve (&s), 2).fullness, 0.7, 0.002);
  assert_point (handle_point (&s, BT_HANDLE_SHOULDER, 0), 34, 21.25, 0.05);
  drag (&s, 34, 21.25, 30.3, 19);
  assert_near (bt_curve_span (active_curve (&s), 0).fullness, BT_PARABOLA, 0);
  assert_smooth (bt_editor_outline (s.editor), BT_G2);
  command (&s, "undo");
  command (&s, "undo");
  assert_near (bt_curve_span (active_curve (&s), 0).fullness, 0, 0);
}

static void
test_a_shape_survives_other_edits (void)
{
  static const char *const kinds[] = { "Line", "Arc", "Parabola", "Conic" };

  for (int kind = 0; kind < 4; kind++) {
    g_auto (Session) s = session_with (curve_of ("conic closed", EGG));

    click_span (&s, 1);
    choose (&s, "span", kinds[kind]);
    g_autoptr (BtOutline) shaped = shape_now (&s);

    command (&s, "reverse");
    assert_near (movement (&s, shaped), 0, 1e-6);
    g_assert_true (bt_span_is_shaped (bt_curve_span (active_curve (&s), 3)));
    command (&s, "select-all");
    command (&s, "flip-vertically");
    command (&s, "duplicate");
    assert_near (bt_editor_outline (s.editor)->measures->length, shaped->measures->length, 1e-6);
  }
}

static void
test_both_halves_of_a_conic_stay_that_conic (void)
{
  g_auto (Session) s = session_with (curve_of ("conic closed", DIAMOND));

  command (&s, "select-all");
  type_into (&s, "fullness", "0.7");
  g_autoptr (BtOutline) shaped = shape_now (&s);

  command (&s, "select-none");
  click_span (&s, 0);
  click_span (&s, 0);
  g_assert_cmpint (bt_curve_node_count (active_curve (&s)), ==, 5);
  assert_near (movement (&s, shaped), 0, 1e-6);
}

static void
count_message (int *count)
{
  (*count)++;
}

static void
test_a_shape_is_released_with_a_word (void)
{
  g_auto (Session) s = session_with (curve_of ("conic closed", EGG));
  int messages = 0;

  click_span (&s, 1);
  type_into (&s, "fullness", "0.6");
  g_signal_connect_swapped (s.editor, "message", G_CALLBACK (count_message), &messages);
  click (&s, -10, 33);
  command (&s, "delete");
  g_assert_false (bt_span_is_shaped (bt_curve_span (active_curve (&s), 1)));
  g_assert_cmpint (messages, ==, 1);
}

static void
test_a_mirrored_span_follows (void)
{
  g_auto (Session) s = session_with (curve_of ("conic closed", "0 25, -40 0, 0 -25, 40 0"));

  set_field (&s, "symmetry", BT_MIRROR_LEFT_RIGHT);
  click_span (&s, 0);
  type_into (&s, "fullness", "0.65");
  assert_near (bt_curve_span (active_curve (&s), 3).fullness, 0.65, 0);
  g_assert_true (active_curve (&s)->symmetry.on);
}

static void
test_dissolving_keeps_the_shape (void)
{
  g_auto (Session) s = session_with (curve_of ("conic closed", GUITAR));
  g_autoptr (BtOutline) before = shape_now (&s);

  click (&s, 130, 25);
  command (&s, "delete");
  double plain = movement (&s, before);

  command (&s, "undo");
  command (&s, "dissolve");
  g_assert_cmpint (bt_curve_node_count (active_curve (&s)), ==, 13);
  g_assert_cmpfloat (movement (&s, before), <, plain / 4);
  g_assert_nonnull (bt_editor_overlay (s.editor)->ghost);
  assert_smooth (bt_editor_outline (s.editor), BT_G2);
}

static void
test_fine_moves_leave_a_ghost (void)
{
  g_auto (Session) s = session_with (curve_of ("conic closed", DIAMOND));
  g_autoptr (BtOutline) before = shape_now (&s);

  click (&s, 40, 0);
  command (&s, "nudge-out");
  assert_point (node_point (&s, 0), 40.02, 0, 1e-9);
  s.keys.slow = true;
  drag (&s, 0, 25, 0, 35);
  assert_point (node_point (&s, 1), 0, 26, 1e-9);
  assert_near (shape_distance (before, bt_editor_overlay (s.editor)->ghost), 0, 1e-9);
  command (&s, "toggle-ghost");
  g_assert_null (bt_editor_overlay (s.editor)->ghost);
}

static void
test_bspline_edits_keep_the_shape (void)
{
  static const char *const setups[] = { "bspline closed", "bspline open",
                                        "bspline closed through_nodes=false",
                                        "bspline open through_nodes=false" };

  BtField degree;

  bt_field_for_option (bt_algorithm_option (&bt_bspline_algorithm, "degree"), &degree);
  for (guint i = 0; i < G_N_ELEMENTS (setups); i++) {
    g_auto (Session) s = session_with (curve_of (setups[i], EGG));
    g_autoptr (BtOutline) before = shape_now (&s);
    int count = bt_curve_node_count (active_curve (&s));

    click_span (&s, 1);
    g_assert_cmpint (bt_curve_node_count (active_curve (&s)), >, count);
    assert_near (movement (&s, before), 0, 1e-6);
    bt_field_set (&degree, s.editor, bt_field_value (4));
    assert_near (movement (&s, before), 0, 1e-6);
    for (int turn = 0; turn < 2; turn++) {
      set_field (&s, "controls", !bt_curve_nodes_are_controls (active_curve (&s)));
      assert_near (movement (&s, before), 0, 1e-6);
    }
  }
}

static void
test_an_imported_path_stays_smooth (void)
{
  g_autoptr (BtDocument) read = read_text (
      &bt_svg_format,
      "<svg xmlns='http://www.w3.org/2000/svg' width='100mm' height='50mm' viewBox='0 0 100 50'>"
      "<path d='M0 50C10 20 20 10 40 10S80 20 90 50' fill='none' stroke='black'/></svg>",
      NULL, NULL);

  for (int node = 2; node <= 4; node++) {
    g_auto (Session) s = session_with (bt_curve_copy (bt_document_curve (read, 0)));
    BtVec point = node_point (&s, node);

    drag (&s, point.x, point.y, point.x + 3, point.y + 8);
    assert_point (node_point (&s, node), point.x + 3, point.y + 8, 1e-9);
    assert_smooth (bt_editor_outline (s.editor), BT_G1);
  }
}

static void
test_a_weight_has_a_handle (void)
{
  g_auto (Session) s = session_with (curve_of ("bspline closed through_nodes=false", DIAMOND));

  click (&s, 40, 0);
  BtVec handle = handle_point (&s, BT_HANDLE_WEIGHT, 0);

  drag (&s, handle.x, handle.y, handle.x + 3, handle.y);
  g_assert_cmpfloat (bt_curve_node (active_curve (&s), 0)->weight, >, 1);
}

static void
test_fairing_a_dense_bspline_adds_no_spike (void)
{
  g_autoptr (BtOutline) drawn = solve (curve_of ("conic closed", GUITAR));
  BtCurve *dense = curve_of ("bspline closed", "");

  for (int i = 0; i < 120; i++)
    add_point (dense, bt_outline_pose_along (drawn, i / 120.0 * drawn->measures->length).point);
  g_autoptr (BtOutline) before = solve (dense);
  g_auto (BtFaired) faired = bt_curve_fair (before->curve, &(BtFairing) { 0.5, BT_UNIT_MM, true });
  g_autoptr (BtOutline) after = solve (bt_curve_copy (faired.curve));

  g_assert_cmpint (bt_curve_node_count (after->curve), <=, 24);
  g_assert_cmpuint (bt_outline_features (after)->peaks->len, <=,
                    bt_outline_features (before)->peaks->len);
  g_assert_cmpfloat (bt_outline_features (after)->greatest_curvature, <,
                     1.5 * bt_outline_features (drawn)->greatest_curvature);
}

static void
test_dissolving_leaves_a_node_on_the_axis (void)
{
  BtCurve *curve = curve_of ("conic closed", GUITAR);

  curve->symmetry = (BtAxis) { true, .angle = 90 };
  g_auto (Session) s = session_with (curve);
  g_autoptr (BtOutline) before = shape_now (&s);

  click (&s, 130, 25);
  command (&s, "dissolve");
  g_assert_cmpint (bt_curve_node_count (active_curve (&s)), ==, 12);
  g_assert_cmpfloat (movement (&s, before), <, 2);
}

int
main (int argc, char **argv)
{
  init_tests (&argc, &argv);
  add_test ("refining", the_shoulder_follows_the_hand);
  add_test ("refining", a_shape_survives_other_edits);
  add_test ("refining", both_halves_of_a_conic_stay_that_conic);
  add_test ("refining", a_shape_is_released_with_a_word);
  add_test ("refining", a_mirrored_span_follows);
  add_test ("refining", dissolving_keeps_the_shape);
  add_test ("refining", fine_moves_leave_a_ghost);
  add_test ("refining", bspline_edits_keep_the_shape);
  add_test ("refining", an_imported_path_stays_smooth);
  add_test ("refining", a_weight_has_a_handle);
  add_test ("refining", fairing_a_dense_bspline_adds_no_spike);
  add_test ("refining", dissolving_leaves_a_node_on_the_axis);
  return run_tests ();
}
