/* What the fair and pure conic splines promise, on seeded random nodes. */

#include "bt-check.h"
#include "bt-spiro.h"
#include "canvas/bt-handles.h"

static GArray *
numbers_new (void)
{
  return g_array_new (FALSE, FALSE, sizeof (double));
}

static int
count_type (const BtSolvedCurve *solved, BtSegmentType low, BtSegmentType high)
{
  int count = 0;

  for (int i = 0; i < solved->measures->count; i++) {
    BtSegment segment = segment_of (solved, i);

    count += bt_segment_type (&segment) >= low && bt_segment_type (&segment) <= high;
  }
  return count;
}

static double
polygon_length (const BtCurve *curve)
{
  double length = 0;

  for (int i = 0; i < bt_curve_node_count (curve); i++)
    length +=
        bt_distance (bt_curve_node (curve, i)->point,
                     bt_curve_node (curve, bt_wrap (i + 1, bt_curve_node_count (curve)))->point);
  return length;
}

static void
test_always_g2 (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (20);

  for (int i = 0; i < 600; i++) {
    g_autoptr (BtSolvedCurve) solved =
        solve (random_curve (rand, i % FAMILY_COUNT, i % 2 ? "conic open" : "conic closed"));

    assert_smooth (solved, BT_G2);
    assert_through_nodes (solved, 1e-9);
    g_assert_cmpfloat (solved->measures->length, <, 4 * polygon_length (solved->curve));
  }
}

static void
test_as_fair_as_spiro (void)
{
  static const double limits[] = {
    [OVAL] = 1.003, [BLOB] = 1.01, [ROUGH_BLOB] = 1.02, [CONVEX] = 1.02, [SCATTER] = 1.06
  };
  g_autoptr (GRand) rand = g_rand_new_with_seed (21);

  for (Family family = 0; family < FAMILY_COUNT; family++) {
    g_autoptr (GArray) ratios = numbers_new ();

    for (int i = 0; i < 60; i++) {
      g_autoptr (BtSolvedCurve) solved = solve (random_curve (rand, family, "conic closed"));
      double ratio = bending_over_spiro (solved);

      if (!isnan (ratio))
        g_array_append_val (ratios, ratio);
    }
    g_assert_cmpfloat (quantile (ratios, 0.5), <, limits[family]);
  }
}

static BtCurve *
on_ellipse (GRand *rand, const char *setup, int count, double aspect)
{
  BtCurve *curve = curve_of (setup, "");

  for (int i = 0; i < count; i++) {
    double t = (i + g_rand_double_range (rand, -0.3, 0.3)) * 2 * G_PI / count;

    add_point (curve, bt_vec (30 * aspect * cos (t), 30 * sin (t)));
  }
  return curve;
}

static void
test_circles_and_ellipses_are_exact (void)
{
  static const struct {
    double aspect;
    int least;
  } cases[] = { { 1, 3 }, { 1.5, 5 }, { 3, 6 } };
  g_autoptr (GRand) rand = g_rand_new_with_seed (22);

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++) {
    for (int trial = 0; trial < 40; trial++) {
      int count = cases[i].least + trial % 10;
      g_autoptr (BtSolvedCurve) solved = solve (
          on_ellipse (rand, trial < 30 || count < 5 ? "conic closed" : "conic closed method=pure",
                      count, cases[i].aspect));

      assert_near (solved->measures->area, 900 * G_PI * cases[i].aspect, 1e-6);
      g_assert_cmpint (count_type (solved, BT_SEGMENT_ELLIPSE, BT_SEGMENT_ELLIPSE), ==,
                       solved->measures->count);
    }
  }
}

/* Rounding must not tip a parabola into either neighbouring colour, wherever it lies. */
static void
test_parabola_keeps_its_colour (void)
{
  for (int turn = 0; turn < 40; turn++) {
    BtCurve *curve = curve_of ("conic open", "");

    for (int i = -3; i <= 4; i++)
      add_point (curve,
                 bt_add (bt_rotate (bt_vec (10 * i, 1.3 * i * i), turn), bt_vec (500, -300)));

    g_autoptr (BtSolvedCurve) solved = solve (curve);

    g_assert_cmpint (count_type (solved, BT_SEGMENT_PARABOLA, BT_SEGMENT_PARABOLA), ==, 7);
  }
}

static void
test_collinear_nodes_never_overshoot (void)
{
  g_autoptr (BtSolvedCurve) level = solve (curve_of ("conic open", "0 0, 1 0, 11 0"));
  g_autoptr (BtSolvedCurve) slanted =
      solve (curve_of ("conic open", "0.1 0.3, 0.2 0.6, 1.1 3.3, 7 21"));

  assert_near (level->measures->length, 11, 1e-12);
  g_assert_cmpint (count_type (level, BT_SEGMENT_LINE, BT_SEGMENT_LINE), ==, 2);
  g_assert_cmpint (count_type (slanted, BT_SEGMENT_LINE, BT_SEGMENT_LINE), ==, 3);
}

static void
test_flat_triangle_converges (void)
{
  static const double heights[] = { 10, 3, 1, 1e-3, 1e-9, 0 };

  for (guint i = 0; i < G_N_ELEMENTS (heights); i++) {
    BtCurve *curve = curve_of ("conic closed", "0 0, 100 0");

    add_point (curve, bt_vec (50, heights[i]));

    g_autoptr (BtSolvedCurve) solved = solve (curve);

    assert_smooth (solved, BT_G2);
    assert_through_nodes (solved, 1e-9);
    g_assert_cmpfloat (solved->measures->length, <, 2000);
  }
}

static void
test_steady_under_nudges (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (23);
  g_autoptr (GArray) gains = numbers_new ();

  for (int i = 0; i < 200; i++) {
    g_autoptr (BtSolvedCurve) solved = solve (random_curve (rand, i % SCATTER, "conic closed"));
    double nudged =
        gain (solved, i % bt_curve_node_count (solved->curve), bt_scale (bt_direction (i), 0.05));

    g_array_append_val (gains, nudged);
  }
  g_assert_cmpfloat (quantile (gains, 0.95), <, 2);
}

static void
test_steady_from_convex_to_concave (void)
{
  for (int step = 0; step < 280; step++) {
    BtCurve *curve = curve_of ("conic closed", "0 0, 40 -30, 90 -25, 120 10, 60 0, 10 45");

    bt_curve_edit_node (curve, 4)->point.y = 70 - step / 4.0;

    g_autoptr (BtSolvedCurve) solved = solve (curve);

    g_assert_cmpfloat (gain (solved, 4, bt_vec (0, -0.25)), <, 2.5);
  }
}

static void
test_a_move_dies_out (void)
{
  BtCurve *curve = curve_of ("conic closed", "");

  for (int i = 0; i < 40; i++)
    add_point (curve, bt_scale (bt_direction (i * G_PI / 20), 100 + 8 * sin (i * G_PI / 4)));

  BtCurve *moved = bt_curve_copy (curve);

  bt_curve_edit_node (moved, 0)->point.x += 2;

  g_autoptr (BtSolvedCurve) before = solve (curve);
  g_autoptr (BtSolvedCurve) after = solve (moved);

  for (int i = 0; i < after->measures->count; i++)
    if (ABS (bt_path_provenance (bt_solved_curve_path (after), i).node - 20) < 10)
      assert_near (
          distance_to (
              before,
              bt_path_pose (bt_solved_curve_path (after), (BtPathLocation){ i, 0.5 }).point),
          0, 2e-3);
}

static void
test_same_shape_however_listed (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (24);

  for (int trial = 0; trial < 60; trial++) {
    g_autoptr (BtSolvedCurve) solved = solve (random_curve (
        rand, trial % SCATTER, trial % 5 ? "conic closed" : "conic closed method=pure"));
    BtAffine mirror = bt_affine_mirror (bt_vec (1e3, 0), bt_direction (trial));
    int count = bt_curve_node_count (solved->curve);
    BtCurve *other = bt_curve_copy (solved->curve);
    double scale = pow (10, trial % 7 - 3);

    for (int i = 0; i < count; i++)
      bt_curve_edit_node (other, i)->point = bt_scale (
          bt_affine_apply (
              &mirror,
              bt_curve_node (solved->curve, bt_wrap (trial % 2 ? 2 - i : 2 + i, count))->point),
          scale);

    g_autoptr (BtSolvedCurve) relisted = solve (other);

    for (int i = 0; i < relisted->measures->count; i++)
      assert_near (
          distance_to (solved, bt_affine_apply (
                                   &mirror, bt_scale (bt_path_pose (bt_solved_curve_path (relisted),
                                                                    (BtPathLocation){ i, 0.4 })
                                                          .point,
                                                      1 / scale))),
          0, 1e-6);
  }
}

static void
test_many_nodes (void)
{
  BtCurve *curve = curve_of ("conic closed", "");

  for (int i = 0; i < 5000; i++)
    add_point (curve, bt_scale (bt_direction (i * G_PI / 2500), 100 + sin (i)));

  g_autoptr (BtSolvedCurve) solved = solve (curve);

  assert_smooth (solved, BT_G2);
}

static void
test_pure_has_one_conic_to_a_span (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (25);

  for (int i = 0; i < 1500; i++) {
    g_autoptr (BtSolvedCurve) solved =
        solve (random_curve (rand, i % 10 ? CONVEX : OVAL,
                             i % 3 ? "conic closed method=pure" : "conic open method=pure"));

    g_assert_cmpint (count_type (solved, BT_SEGMENT_ELLIPSE, BT_SEGMENT_HYPERBOLA), ==,
                     bt_curve_node_count (solved->curve) - !solved->curve->closed);
    g_assert_cmpint (solved->solution->warnings->len, ==, 0);
    assert_smooth (solved, BT_G2);
  }
}

static void
test_pure_names_the_concave_node (void)
{
  g_autoptr (BtSolvedCurve) solved =
      solve (curve_of ("conic closed method=pure", "0 0, 50 0, 50 50, 25 20, 0 50"));

  g_assert_true (has_warning (solved, BT_WARN_NOT_CONVEX, 3));
  assert_smooth (solved, BT_G2);
}

static void
test_corners_make_straight_edges (void)
{
  g_autoptr (BtSolvedCurve) box = solve (curve_of ("conic closed", "0 0!, 30 0!, 30 20!, 0 20!"));

  assert_near (box->measures->length, 100, 1e-12);
}

static BtCurve *
slot (bool with_arcs)
{
  BtCurve *curve = curve_of ("conic closed", "0 0, 50 0, 50 20, 0 20");

  for (int i = 0; i < 4; i++) {
    bt_curve_edit_node (curve, i)->straight = i % 2 == 0;
    bt_curve_edit_node (curve, i)->corner = with_arcs;
    bt_curve_edit_node (curve, i)->aligned = with_arcs;
  }
  return curve;
}

static void
test_edges_run_smoothly_into_curves (void)
{
  g_autoptr (BtSolvedCurve) round = solve (slot (true));
  g_autoptr (BtSolvedCurve) eased = solve (slot (false));

  assert_near (round->measures->length, 100 + 20 * G_PI, 1e-9);
  g_assert_cmpint (count_type (eased, BT_SEGMENT_LINE, BT_SEGMENT_LINE), ==, 2);
  assert_smooth (eased, BT_G2);
}

static void
test_pins_are_met_or_named (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (26);

  for (int i = 0; i < 300; i++) {
    BtCurve *curve = random_curve (rand, BLOB, i % 2 ? "conic open" : "conic closed");
    int index = i % 4;
    BtNode *node = bt_curve_edit_node (curve, index);

    node->has_tangent = i % 3 != 0;
    node->tangent = g_rand_double_range (rand, -180, 180);
    node->has_curvature = i % 3 != 1;
    node->curvature = sinh (g_rand_double_range (rand, -12, 12)) / 1000;

    g_autoptr (BtSolvedCurve) solved = solve (curve);
    BtPose pose;

    assert_smooth (solved, BT_G2);
    g_assert_true (bt_solved_curve_pose_at_node (solved, index, &pose));
    g_assert_cmpfloat (solved->measures->length, <, 2.5 * polygon_length (solved->curve));
    if (node->has_tangent && !has_warning (solved, BT_WARN_TANGENT_UNMET, index))
      assert_near (remainder (bt_degrees (bt_heading (pose.tangent)) - node->tangent, 360), 0,
                   1e-7);
    if (node->has_curvature && !has_warning (solved, BT_WARN_CURVATURE_UNMET, index))
      assert_near (pose.curvature, node->curvature, 1e-7);
  }
}

int
main (int argc, char **argv)
{
  init_tests (&argc, &argv);
  add_test ("fair", always_g2);
  add_test ("fair", as_fair_as_spiro);
  add_test ("fair", circles_and_ellipses_are_exact);
  add_test ("fair", parabola_keeps_its_colour);
  add_test ("fair", collinear_nodes_never_overshoot);
  add_test ("fair", flat_triangle_converges);
  add_test ("fair", steady_under_nudges);
  add_test ("fair", steady_from_convex_to_concave);
  add_test ("fair", a_move_dies_out);
  add_test ("fair", same_shape_however_listed);
  add_test ("fair", many_nodes);
  add_test ("fair", pure_has_one_conic_to_a_span);
  add_test ("fair", pure_names_the_concave_node);
  add_test ("fair", corners_make_straight_edges);
  add_test ("fair", edges_run_smoothly_into_curves);
  add_test ("fair", pins_are_met_or_named);
  return run_tests ();
}
