/* Any curve as a fair conic spline of few nodes. */

#include "bt-check.h"
#include "edits/bt-curve-refit.h"

/* Asserts that it stays within the tolerance. */
static BtSolvedCurve *
refitted (const BtSolvedCurve *source, double tolerance)
{
  BtCurve *curve = bt_curve_copy (source->curve);
  g_autofree char *note = bt_curve_refit (curve, tolerance, BT_UNIT_MM, NULL);
  BtSolvedCurve *solved = solve (curve);

  g_assert_cmpstr (note, ==, NULL);
  g_assert_true (solved->curve->algorithm == &bt_conic_algorithm);
  g_assert_cmpint (solved->curve->closed, ==, source->curve->closed);
  assert_near (shape_distance (solved, source), 0, tolerance);
  return solved;
}

static int
count_corners (const BtSolvedCurve *solved)
{
  int count = 0;

  for (int i = 0; i < bt_curve_node_count (solved->curve); i++)
    count += bt_curve_node (solved->curve, i)->corner;
  return count;
}

static void
test_within_tolerance (void)
{
  static const char *const setups[] = { "bspline closed", "bspline open", "bspline open degree=1" };
  g_autoptr (GRand) rand = g_rand_new_with_seed (8);

  for (int i = 0; i < 30; i++) {
    g_autoptr (BtSolvedCurve) source = solve (random_curve (rand, i % FAMILY_COUNT, setups[i % 3]));
    g_autoptr (BtSolvedCurve) solved = refitted (source, i % 2 ? 0.5 : 0.05);

    g_assert_cmpint (bt_curve_node_count (solved->curve), <=,
                     8 * bt_curve_node_count (source->curve));
  }
}

static void
test_rough_trace_needs_few_nodes (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (9);
  BtCurve *trace = curve_of ("bspline closed degree=1", "60 0");

  for (int i = 1; i < 400; i++)
    add_point (trace, bt_vec (60 * cos (i * G_PI / 200) + g_rand_double_range (rand, -0.05, 0.05),
                              30 * sin (i * G_PI / 200) + g_rand_double_range (rand, -0.05, 0.05)));

  g_autoptr (BtSolvedCurve) source = solve (trace);
  g_autoptr (BtSolvedCurve) solved = refitted (source, 0.3);

  g_assert_cmpint (bt_curve_node_count (solved->curve), <=, 10);
  g_assert_cmpint (count_corners (solved), ==, 0);
  assert_smooth (solved, BT_G2);
}

static void
test_corners_are_kept (void)
{
  BtCurve *trace = curve_of ("bspline closed degree=1", "40 0");

  for (int i = 1; i <= 100; i++)
    add_point (trace, bt_scale (bt_direction_in_degrees (1.8 * i), 40));

  g_autoptr (BtSolvedCurve) source = solve (trace);
  g_autoptr (BtSolvedCurve) solved = refitted (source, 0.1);

  g_assert_cmpint (count_corners (solved), ==, 2);
  g_assert_cmpint (bt_curve_node_count (solved->curve), <=, 6);
  assert_near (distance_to (solved, bt_vec (-40, 0)), 0, 1e-9);
  assert_near (distance_to (solved, bt_vec (7, 0)), 0, 1e-9);
}

static void
test_tolerance_wider_than_the_curve (void)
{
  static const char *const setups[] = { "bspline closed", "bspline open",
                                        "bspline closed degree=1" };

  for (guint i = 0; i < G_N_ELEMENTS (setups); i++) {
    g_autoptr (BtSolvedCurve) source = solve (curve_of (setups[i], "0 0, 1 0, 1 1, 0 1"));
    g_autoptr (BtSolvedCurve) solved = refitted (source, 1000);

    g_assert_cmpint (bt_curve_node_count (solved->curve), <=, 4);
  }
}

static void
test_nothing_to_refit (void)
{
  g_autoptr (BtCurve) curve = curve_of ("bspline open", "1 1 0, 1 1 5");
  g_autofree char *note = bt_curve_refit (curve, 0.1, BT_UNIT_MM, NULL);

  assert_contains (note, "no curve to refit");
  g_assert_cmpint (bt_curve_node_count (curve), ==, 2);
}

static void
test_never_adds_nodes_to_a_fair_curve (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (9);

  for (int i = 0; i < 10; i++) {
    g_autoptr (BtSolvedCurve) source =
        solve (random_curve (rand, i % FAMILY_COUNT, "conic closed"));
    g_autoptr (BtCurve) curve = bt_curve_copy (source->curve);
    g_autofree char *note = bt_curve_refit (curve, 0.01, BT_UNIT_MM, NULL);

    g_assert_cmpint (bt_curve_node_count (curve), <=, bt_curve_node_count (source->curve));
    g_assert_true (bt_curve_equal (curve, source->curve) == (note != NULL));
  }
}

int
main (int argc, char **argv)
{
  init_tests (&argc, &argv);
  add_test ("refit", within_tolerance);
  add_test ("refit", rough_trace_needs_few_nodes);
  add_test ("refit", corners_are_kept);
  add_test ("refit", tolerance_wider_than_the_curve);
  add_test ("refit", nothing_to_refit);
  add_test ("refit", never_adds_nodes_to_a_fair_curve);
  return run_tests ();
}
