/* The rational fit on measured data. */

#include "bt-trial.h"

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
wavy_point (double t)
{
  return bt_scale (bt_direction (2 * G_PI * t),
                   100 + 10 * sin (14 * G_PI * t) + 3 * cos (38 * G_PI * t));
}

static BtVec
helix_point (double t)
{
  return (BtVec) { 30 * cos (9 * t), 30 * sin (9 * t), 70 * t };
}

static BtVec
arc_point (double t)
{
  return bt_vec (50 * cos (0.2 + 2 * t), 20 * sin (0.2 + 2 * t));
}

static Curve *
sampled (const char *setup, BtVec (*point_at) (double t), int count)
{
  Curve *curve = curve_of (setup, "");

  for (int i = 0; i < count; i++)
    add_point (curve, point_at ((double) i / (curve->closed ? count : count - 1)));
  return curve;
}

static void
assert_follows (const Solved *solved, BtVec (*point_at) (double t), double limit)
{
  for (int i = 0; i <= 1000; i++)
    assert_near (distance_to (solved, point_at (i / 1000.0)), 0, limit);
}

static void
assert_fits (const Solved *solved, double tolerance)
{
  const BtNurbs *nurbs = solved->solution->nurbs;

  g_assert_cmpint (solved->solution->warnings->len, ==, 0);
  g_assert_cmpfloat (solved->solution->deviation->max, <=, tolerance);
  assert_through_nodes (solved, solved->solution->deviation->max);
  for (int i = 0; i < nurbs->count; i++)
    g_assert_cmpfloat (nurbs->controls[i].weight, >, 0);
}

static void
test_free_weights_and_knots_save_points (void)
{
  g_autoptr (Solved) plain = solve (sampled ("rational-fit open tolerance=0.1", airfoil_point, 81));
  g_autoptr (Solved) both =
      solve (sampled ("rational-fit open tolerance=0.1 solve=both", airfoil_point, 81));
  BtSegment first = segment_of (both, 0);

  assert_fits (plain, 0.1);
  assert_fits (both, 0.1);
  assert_follows (both, airfoil_point, 0.3);
  assert_smooth (both, BT_G2);
  g_assert_cmpint (both->solution->nurbs->count, <=, 8);
  g_assert_cmpint (both->solution->nurbs->count, <, plain->solution->nurbs->count);
  g_assert_true (bt_vec_equal (bt_segment_start (&first), airfoil_point (0)));
}

static void
test_every_degree (void)
{
  for (int degree = 1; degree <= BT_MAX_DEGREE; degree++) {
    g_autofree char *setup =
        g_strdup_printf ("rational-fit %s tolerance=0.2 solve=%s degree=%d",
                         degree % 2 ? "open" : "closed", degree % 3 ? "both" : "points", degree);
    g_autoptr (Solved) solved = solve (sampled (setup, oval_point, 70));

    assert_fits (solved, 0.2);
    assert_follows (solved, oval_point, 0.6);
    g_assert_cmpint (solved->solution->nurbs->degree, ==, degree);
  }
}

static void
test_in_space (void)
{
  g_autoptr (Solved) solved =
      solve (sampled ("rational-fit open tolerance=0.02 solve=both", helix_point, 90));

  assert_fits (solved, 0.02);
  assert_follows (solved, helix_point, 0.04);
  g_assert_cmpint (solved->solution->nurbs->count, <, 14);
}

static void
test_an_arc_comes_back_as_its_conic (void)
{
  g_autoptr (Solved) quadratic =
      solve (sampled ("rational-fit open solve=both degree=2 tolerance=0.01", arc_point, 30));
  g_autoptr (Solved) cubic = solve (sampled ("rational-fit open solve=both", arc_point, 30));
  BtSegment arc = segment_of (quadratic, 0);

  g_assert_cmpint (quadratic->measures->count, ==, 1);
  assert_near (bt_segment_q_squared (&arc), bt_square (cos (1)), 1e-8);
  assert_follows (quadratic, arc_point, 1e-7);
  assert_follows (cubic, arc_point, 1e-5);
}

static void
test_noise_is_smoothed (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (30);
  Curve *curve = sampled ("rational-fit closed count=16", oval_point, 1500);

  for (int i = 0; i < node_count (curve); i++)
    node_of (curve, i)->point = bt_add_scaled (node_of (curve, i)->point,
                                               bt_direction (g_rand_double (rand) * 2 * G_PI), 0.3);

  g_autoptr (Solved) solved = solve (curve);

  assert_follows (solved, oval_point, 0.1);
}

static void
test_dense_data_does_not_fold (void)
{
  g_autoptr (Solved) solved =
      solve (sampled ("rational-fit closed tolerance=0.01", wavy_point, 3000));

  assert_fits (solved, 0.01);
  g_assert_cmpint (solved->solution->nurbs->count, <, 160);
}

static void
test_singular_fit_is_tame (void)
{
  static const char *const setups[] = { "rational-fit open count=6",
                                        "rational-fit open count=6 solve=both",
                                        "rational-fit open count=6 parameters=chord" };

  for (guint i = 0; i < G_N_ELEMENTS (setups); i++) {
    g_autoptr (Solved) solved = solve (curve_of (setups[i], "0 0, 1 1, 2 0, 3 1, 4 0, 100 0"));

    g_assert_cmpfloat (solved->measures->length, <, 150);
    g_assert_cmpfloat (solved->measures->length, >, 99);
    assert_through_nodes (solved, 1);
  }
}

static void
test_too_many_unknowns_get_a_warning (void)
{
  g_autoptr (Solved) solved =
      solve (curve_of ("rational-fit open weights=1,1,1,1,1,1,1,1", "0 0, 10 5, 20 0, 30 5"));

  g_assert_true (has_warning (solved, BT_WARN_UNDERDETERMINED, BT_NO_NODE));
  assert_through_nodes (solved, 1e-6);
  g_assert_cmpfloat (solved->measures->length, <, 45);
}

static void
test_few_uneven_points_are_not_wild (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (31);

  for (int i = 0; i < 40; i++) {
    g_autoptr (Solved) solved =
        solve (random_curve (rand, i % 4 ? ROUGH_BLOB : CONVEX,
                             i % 2 ? "rational-fit open solve=both" : "rational-fit closed"));
    Curve *spline = curve_copy (solved->curve);

    spline->algorithm = &bt_conic_algorithm;

    g_autoptr (Solved) fair = solve (spline);

    assert_fits (solved, 0.002 * 200);
    g_assert_cmpfloat (solved->measures->length, <, 1.15 * fair->measures->length);
  }
}

static void
test_corners_are_kept (void)
{
  for (int closed = 0; closed <= 1; closed++) {
    Curve *curve = sampled (closed ? "rational-fit closed tolerance=0.05 solve=both"
                                   : "rational-fit open tolerance=0.05 solve=both",
                            oval_point, 60);

    for (int i = 0; i < 60; i++)
      node_of (curve, i)->point.x += 3 * MAX (0, 10 - ABS (i - 20));
    for (int i = 10; i <= 30; i += 10)
      node_of (curve, i)->corner = true;

    g_autoptr (Solved) solved = solve (curve);

    assert_fits (solved, 0.05);
    assert_smooth (solved, BT_G2);
    assert_near (distance_to (solved, node_of (curve, 20)->point), 0, 1e-12);
    g_assert_cmpint (solved->solution->nurbs->count, <, 20);
  }
}

static void
test_unmet_tolerance_is_named (void)
{
  g_autoptr (Solved) solved =
      solve (sampled ("rational-fit closed count=6 tolerance=0.01", wavy_point, 80));

  g_assert_true (
      has_warning (solved, BT_WARN_TOLERANCE_UNMET, solved->solution->deviation->worst_node));
}

int
main (int argc, char **argv)
{
  init_tests (&argc, &argv);
  add_test ("fit", free_weights_and_knots_save_points);
  add_test ("fit", every_degree);
  add_test ("fit", in_space);
  add_test ("fit", an_arc_comes_back_as_its_conic);
  add_test ("fit", noise_is_smoothed);
  add_test ("fit", dense_data_does_not_fold);
  add_test ("fit", singular_fit_is_tame);
  add_test ("fit", too_many_unknowns_get_a_warning);
  add_test ("fit", few_uneven_points_are_not_wild);
  add_test ("fit", corners_are_kept);
  add_test ("fit", unmet_tolerance_is_named);
  return run_tests ();
}
