/* The figures of the four papers, with their misprints mended. */

#include "bt-trial.h"

#define AS_IN_PAPER "four-point closed joints=as-placed closing=same-speed"
#define LENS "0.5 5, 2.1 3, 4 2.5, 6 2.7, 8.5 3.2, 11.2 4.1, 13 5, 10 7, 6 7.2, 3 7"
#define FOURTEEN                                                                                   \
  "0 0, 20 30, 50 30, 80 40, 110 40, 140 50, 200 50, 240 0, 200 -50, 140 -50, "                    \
  "110 -40, 80 -40, 50 -30, 20 -30"
#define SAMPLES "8.6802 15.2284, 13.8645 21.5139, 17.7323 23.4201, 21.6309 20.6009"

static void
assert_conic (const Solved *solved, int index, BtVec apex, double q_squared, BtSegmentType type)
{
  BtSegment segment = segment_of (solved, index);

  assert_point (segment.controls[1].point, apex.x, apex.y, 1e-10);
  assert_near (bt_segment_q_squared (&segment), q_squared, 1e-12);
  g_assert_cmpint (bt_segment_type (&segment), ==, type);
}

static double
curvature_at (const Solved *solved, int segment, double t)
{
  return bt_path_pose (solved->path, (BtPathLocation) { segment, t }).curvature;
}

static void
test_open_conic (void)
{
  g_autoptr (Solved) solved =
      solve (curve_of ("conic open method=classic", "0 0, 20 30, 50 30, 80 10"));

  assert_conic (solved, 0, bt_vec (7.5, 22.5), 1, BT_SEGMENT_PARABOLA);
  assert_conic (solved, 1, bt_vec (32.5, 37.5), 1, BT_SEGMENT_PARABOLA);
  assert_conic (solved, 2, bt_vec (67.5, 22.5), 5.0 / 9, BT_SEGMENT_ELLIPSE);
  assert_near (curvature_at (solved, 0, 0), -0.00843274042711568, 1e-15);
}

static void
test_square (void)
{
  g_autoptr (Solved) solved =
      solve (curve_of ("conic closed method=classic", "0 0, 0 1, 1 1, 1 0"));

  assert_conic (solved, 0, bt_vec (-0.25, 0.75), 1, BT_SEGMENT_PARABOLA);
  assert_conic (solved, 1, bt_vec (0.25, 1.25), 1, BT_SEGMENT_PARABOLA);
  assert_conic (solved, 2, bt_vec (1.75, 0.75), 3, BT_SEGMENT_HYPERBOLA);
  assert_conic (solved, 3, bt_vec (0.25, -0.75), 3, BT_SEGMENT_HYPERBOLA);
  assert_near (curvature_at (solved, 0, 0), -0.252982212813470, 1e-14);
  assert_smooth (solved, BT_G2);
  g_assert_cmpint (solved->solution->warnings->len, ==, 0);
}

static void
test_fourteen_nodes (void)
{
  static const double ninths[] = { 9, 9, 16, 21, 28, 66, 51, 21, 66, 22, 21, 10, 9, 27 };
  g_autoptr (Solved) solved = solve (curve_of ("conic closed method=classic", FOURTEEN));

  for (guint i = 0; i < G_N_ELEMENTS (ninths); i++) {
    BtSegment segment = segment_of (solved, i);

    assert_near (bt_segment_q_squared (&segment), ninths[i] / 9, 1e-9);
  }
  g_assert_cmpint (solved->measures->continuity, ==, BT_G1);
  g_assert_cmpint (solved->solution->warnings->len, ==, 8);
  g_assert_true (has_warning (solved, BT_WARN_CURVATURE_FLIPS, 2));
}

static void
test_classic_seam (void)
{
  g_autoptr (Solved) solved =
      solve (curve_of ("conic closed method=classic", "0 0, 10 30, 45 38, 70 15, 40 -12"));
  BtJoint seam = bt_path_joint (solved->path, 0);

  assert_near (fmax (seam.curvature_before, seam.curvature_after), -0.01400, 1e-5);
  assert_near (fmin (seam.curvature_before, seam.curvature_after), -0.03466, 1e-5);
  g_assert_true (has_warning (solved, BT_WARN_CURVATURE_JUMPS, 0));
}

static void
test_classic_with_given_tangents (void)
{
  static const double degrees[] = { 0, 70, 110, 200, 300 };
  Curve *curve = curve_of ("conic closed method=classic", "");

  for (guint i = 0; i < G_N_ELEMENTS (degrees); i++)
    add_node (curve,
              (BtNode) { bt_scale (bt_direction (bt_radians (degrees[i])), 5), degrees[i] + 90, 0.2,
                         1, .has_tangent = true, .has_curvature = i == 0 });

  g_autoptr (Solved) circle = solve (curve);

  assert_near (circle->measures->length, 10 * G_PI, 1e-9);
  assert_near (circle->measures->area, 25 * G_PI, 1e-9);
  g_assert_cmpint (circle->solution->warnings->len, ==, 0);
}

static void
test_classic_is_honest (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (1);

  for (int i = 0; i < 200; i++) {
    g_autoptr (Solved) solved =
        solve (random_curve (rand, i % FAMILY_COUNT, "conic closed method=classic"));

    assert_smooth (solved, BT_G1);
    assert_through_nodes (solved, 1e-9);
    g_assert_true (solved->measures->continuity == BT_G2 || solved->solution->warnings->len > 0);
  }
}

static void
test_lens (void)
{
  g_autoptr (Solved) solved = solve (curve_of (AS_IN_PAPER, LENS));
  const BtVec *added = (const BtVec *) solved->solution->added_points->data;
  BtSegment blend = segment_of (solved, 3);

  assert_through_nodes (solved, 1e-9);
  assert_point (bt_segment_jet (&blend, 0).velocity, -5.5, 0.2, 1e-12);
  assert_point (bt_segment_jet (&blend, 1).velocity, 4.15, -9.05, 1e-12);
  assert_point (added[0], 1.229629629630, 7.181481481481, 1e-11);
  assert_point (added[1], 0.125925925926, 6.874074074074, 1e-11);
  assert_near (bt_degrees (bt_path_joint (solved->path, 1).kink), 3.444, 1e-3);
  assert_near (bt_degrees (bt_path_joint (solved->path, 2).kink), 80.629, 1e-3);
  g_assert_true (has_warning (solved, BT_WARN_KINK, 6));
}

static void
test_leftover_node (void)
{
  g_autoptr (Solved) lens = solve (curve_of (AS_IN_PAPER, LENS));
  g_autoptr (Solved) dropped = solve (curve_of (AS_IN_PAPER " leftover=drop", LENS ", 1 6.5"));
  g_autoptr (Solved) kept = solve (curve_of (AS_IN_PAPER, LENS ", 1 6.5"));

  assert_near (shape_distance (lens, dropped), 0, 1e-9);
  g_assert_true (has_warning (dropped, BT_WARN_NODE_DROPPED, 10));
  assert_through_nodes (kept, 1e-9);
  for (int joint = 3; joint <= 5; joint++)
    g_assert_cmpint (kept->measures->joints[joint % 5], >=, BT_G1);
}

static void
test_smooth_joints (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (2);

  for (int i = 0; i < 100; i++) {
    g_autoptr (Solved) solved = solve (
        random_curve (rand, i % FAMILY_COUNT,
                      i % 2 ? "four-point closed joints=smooth" : "four-point open joints=smooth"));

    assert_smooth (solved, BT_G1);
    assert_through_nodes (solved, 1e-7);
  }
}

static void
test_three_bezier_segments (void)
{
  g_autoptr (Solved) solved = solve (curve_of ("bspline open through_nodes=false knots=uniform",
                                               "0 0, 0 6, 6 12, 12 6, 18 12, 24 0"));
  BtSegment middle = segment_of (solved, 1);

  g_assert_cmpint (solved->measures->count, ==, 3);
  assert_point (segment_of (solved, 0).controls[2].point, 3, 9, 1e-12);
  assert_point (middle.controls[0].point, 5.5, 9.5, 1e-12);
  assert_point (middle.controls[1].point, 8, 10, 1e-12);
  assert_point (middle.controls[2].point, 10, 8, 1e-12);
  assert_smooth (solved, BT_G2);
}

static void
test_periodic_through_nodes (void)
{
  g_autoptr (Solved) solved =
      solve (curve_of ("bspline closed knots=uniform", "10 0, 0 10, -10 0, 0 -10"));

  for (int i = 0; i < 4; i++)
    assert_near (curvature_at (solved, i, 0), 2.0 / 15, 1e-12);
}

static Solved *
fit_samples (const char *setup)
{
  Curve *curve = curve_of (setup, SAMPLES);

  for (int i = 0; i < 4; i++) {
    node_of (curve, i)->has_u = true;
    node_of (curve, i)->u = (i + 1) / 5.0;
  }
  return solve (curve);
}

static void
test_points_from_weights (void)
{
  g_autoptr (Solved) solved = fit_samples ("rational-fit open weights=1,2,3,1");
  const BtControlPoint *controls = solved->solution->nurbs->controls;

  assert_point (controls[0].point, 0, 0, 5e-3);
  assert_point (controls[1].point, 10, 20, 5e-3);
  assert_point (controls[2].point, 20, 30, 5e-3);
  assert_point (controls[3].point, 30, 0, 5e-3);
  assert_near (solved->solution->deviation->max, 0, 1e-9);
}

static void
test_weights_from_points (void)
{
  static const double weights[] = { 1, 2, 3, 1 };
  g_autoptr (Solved) solved = fit_samples (
      "rational-fit open solve=weights control_points=(0,0,0),(10,20,0),(20,30,0),(30,0,0)");

  for (int i = 0; i < 4; i++)
    assert_near (solved->solution->nurbs->controls[i].weight, weights[i], 1e-3);
}

int
main (int argc, char **argv)
{
  init_tests (&argc, &argv);
  add_test ("papers", open_conic);
  add_test ("papers", square);
  add_test ("papers", fourteen_nodes);
  add_test ("papers", classic_seam);
  add_test ("papers", classic_with_given_tangents);
  add_test ("papers", classic_is_honest);
  add_test ("papers", lens);
  add_test ("papers", leftover_node);
  add_test ("papers", smooth_joints);
  add_test ("papers", three_bezier_segments);
  add_test ("papers", periodic_through_nodes);
  add_test ("papers", points_from_weights);
  add_test ("papers", weights_from_points);
  return run_tests ();
}
