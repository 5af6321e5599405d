/* Rational fits in the editor. */

#include "bt-session.h"
#include "commands/bt-fit-edits.h"

/* A cambered section of 1 m chord from the NACA four-digit formulas, tail to nose to tail. */
static BtVec
airfoil_point (double t)
{
  double x = (1 + cos (2 * G_PI * t)) / 2;
  double thickness =
      0.6 * (0.2969 * sqrt (x) + x * (-0.126 + x * (-0.3516 + x * (0.2843 - 0.1015 * x))));
  double camber = 0.16 * x * (1 - x);

  return bt_scale (bt_vec (x, camber + (t < 0.5 ? thickness : -thickness)), 1000);
}

static BtVec
oval_point (double t)
{
  return bt_vec (80 * cos (2 * G_PI * t), 50 * sin (2 * G_PI * t) + 8 * cos (4 * G_PI * t));
}

static BtVec
arc_point (double t)
{
  return bt_vec (50 * cos (0.2 + 2 * t), 20 * sin (0.2 + 2 * t));
}

static BtCurve *
sampled (const char *setup, BtVec (*point_at) (double t), int count)
{
  BtCurve *curve = curve_of (setup, "");

  for (int i = 0; i < count; i++)
    add_point (curve, point_at ((double) i / (curve->closed ? count : count - 1)));
  return curve;
}

static void
assert_follows (const BtOutline *solved, BtVec (*point_at) (double t), double limit)
{
  for (int i = 0; i <= 1000; i++)
    assert_near (distance_to (solved, point_at (i / 1000.0)), 0, limit);
}

static void
assert_fits (const BtOutline *solved, double tolerance)
{
  const BtNurbs *nurbs = solved->solution->nurbs;

  g_assert_cmpint (solved->solution->warnings->len, ==, 0);
  g_assert_cmpfloat (solved->solution->deviation->max, <=, tolerance);
  assert_through_nodes (solved, solved->solution->deviation->max);
  for (int i = 0; i < nurbs->count; i++)
    g_assert_cmpfloat (nurbs->controls[i].weight, >, 0);
}

static void
test_both_ways_by_hand (void)
{
  g_auto (Session) s = session_with (sampled ("rational-fit open count=4", arc_point, 12));
  BtVec control = handle_point (&s, BT_HANDLE_CONTROL, 1);

  click (&s, control.x, control.y);
  type_into (&s, "control-weight", "2");
  assert_near (bt_editor_fit (s.editor)->controls[1].weight, 2, 0);
  g_assert_cmpfloat (bt_distance (bt_editor_fit (s.editor)->controls[1].point, control), >, 1);

  control = handle_point (&s, BT_HANDLE_CONTROL, 2);
  drag (&s, control.x, control.y, control.x, control.y + 6);
  assert_point (bt_editor_fit (s.editor)->controls[2].point, control.x, control.y + 6, 1e-9);
  g_assert_cmpfloat (bt_editor_fit (s.editor)->controls[2].weight /
                         bt_editor_fit (s.editor)->controls[1].weight,
                     <, 0.45);
  g_assert_cmpfloat (field_value (&s, "max-deviation").number, <, 1);
}

static void
test_a_fit_becomes_a_bspline (void)
{
  g_auto (Session) s = session_with (sampled ("rational-fit closed solve=both", oval_point, 40));
  g_autoptr (BtOutline) fit = bt_outline_ref (bt_editor_outline (s.editor));

  set_field (&s, "controls", true);
  g_assert_cmpint (bt_curve_node_count (active_curve (&s)), ==, fit->solution->nurbs->count);
  assert_near (shape_distance (fit, bt_editor_outline (s.editor)), 0, 1e-8);
}

static void
test_slow_fit_is_drafted_then_finished (void)
{
  g_auto (Session) s =
      session_with (sampled ("rational-fit open tolerance=0.1 solve=both", airfoil_point, 81));
  BtSolver *solver = bt_editor_solver (s.editor);

  go_on_drawing (&s);
  click (&s, -50, 0);
  g_assert_true (bt_editor_outline (s.editor)->solution->is_draft);
  g_assert_cmpint (bt_editor_outline (s.editor)->measures->count, >, 0);
  bt_solver_stop (solver);
  g_assert_cmpint (bt_solver_state (solver), ==, BT_SOLVER_STOPPED);
  bt_solver_resume (solver);
  wait_until (bt_solver_state (solver) == BT_SOLVER_DONE);
  assert_fits (bt_editor_outline (s.editor), 0.1);
}

static void
test_pencil (void)
{
  g_auto (Session) s = session_with (NULL);
  BtPointerEvent pointer = pointer_at (&s, oval_point (0).x, oval_point (0).y);

  bt_editor_set_tool (s.editor, BT_TOOL_PENCIL);
  bt_pointer_controller_press (s.controller, &pointer);
  for (int i = 1; i <= 400; i++) {
    pointer =
        pointer_at (&s, oval_point (i / 400.0).x, oval_point (i / 400.0).y + 0.2 * sin (i * i));
    bt_pointer_controller_move (s.controller, &pointer);
  }
  bt_pointer_controller_release (s.controller, &pointer);
  wait_until (!bt_editor_outline (s.editor)->solution->is_draft);

  g_assert_true (active_curve (&s)->closed);
  assert_follows (bt_editor_outline (s.editor), oval_point, 0.7);
  g_assert_cmpint (bt_editor_fit (s.editor)->count, <, 14);
}

static void
test_front_view_edits_height (void)
{
  g_auto (Session) s = session_with (curve_of ("bspline open", "0 1 0, 20 7 10, 50 3 0"));

  set_field (&s, "plane", BT_PLANE_FRONT);
  drag (&s, 20, 10, 22, 14);
  assert_point (bt_drop_z (node_point (&s, 1)), 22, 7, 1e-9);
  assert_near (node_point (&s, 1).z, 14, 1e-9);
}

int
main (int argc, char **argv)
{
  init_tests (&argc, &argv);
  add_test ("fitting", both_ways_by_hand);
  add_test ("fitting", a_fit_becomes_a_bspline);
  add_test ("fitting", slow_fit_is_drafted_then_finished);
  add_test ("fitting", pencil);
  add_test ("fitting", front_view_edits_height);
  return run_tests ();
}
