/* Spans that are asked to be one conic or an arc, eased fillets, and curves that go astray. */

#include "bt-trial.h"

#define DIAMOND "40 0, 0 25, -40 0, 0 -25"
#define BOX "0 0!, 80 0!, 80 50!, 0 50!"

static BtSegment
only_segment (const Solved *solved, int span)
{
  BtSpanFigures figures = bt_span_figures (solved->path, span);

  g_assert_cmpint (figures.count, ==, 1);
  return segment_of (solved, figures.first);
}

static void
test_one_fullness_goes_from_ellipse_to_squircle (void)
{
  static const struct {
    double fullness, area;
    BtSegmentType type;
  } cases[] = { { G_SQRT2 - 1, 1000 * G_PI, BT_SEGMENT_ELLIPSE },
                { BT_PARABOLA, 10000.0 / 3, BT_SEGMENT_PARABOLA },
                { 0.8, NAN, BT_SEGMENT_HYPERBOLA } };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++) {
    Curve *curve = curve_of ("conic closed", DIAMOND);
    for (int j = 0; j < 4; j++)
      node_of (curve, j)->span.fullness = cases[i].fullness;
    g_autoptr (Solved) solved = solve (curve);

    assert_smooth (solved, BT_G2);
    g_assert_cmpint (count_type (solved, cases[i].type, cases[i].type), ==, 4);
    assert_point (bt_span_figures (solved->path, 0).shoulder, 20 * (1 + cases[i].fullness),
                  12.5 * (1 + cases[i].fullness), 1e-6);
    if (!isnan (cases[i].area))
      assert_near (solved->measures->area, cases[i].area, 1e-5);
  }
}

static void
test_a_shaped_span_is_one_conic_in_a_smooth_curve (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (27);

  for (int trial = 0; trial < 100; trial++) {
    Curve *curve =
        random_curve (rand, OVAL, trial % 2 ? "conic closed" : "conic closed method=fair");
    int span = g_rand_int_range (rand, 0, node_count (curve));
    double fullness = g_rand_double_range (rand, 0.3, 0.7);

    node_of (curve, span)->span.fullness = fullness;
    g_autoptr (Solved) solved = solve (curve);
    BtSegment conic = only_segment (solved, span);

    assert_near (sqrt (bt_segment_q_squared (&conic)), fullness / (1 - fullness), 1e-9);
    assert_smooth (solved, BT_G2);
    assert_through_nodes (solved, 1e-9);
  }
}

static void
test_a_span_that_must_inflect_is_marked (void)
{
  Curve *curve = curve_of ("conic open", "0 0, 50 0");

  for (int i = 0; i < 2; i++)
    bt_node_pin_tangent_on (node_of (curve, i), BT_SIDE_OUT, 30);
  node_of (curve, 0)->span.fullness = BT_PARABOLA;
  g_autoptr (Solved) solved = solve (curve);

  g_assert_true (has_warning (solved, BT_WARN_FULLNESS_UNMET, 0));
  assert_smooth (solved, BT_G1);
}

static void
test_an_arc_has_its_radius (void)
{
  Curve *curve = curve_of ("conic closed", DIAMOND);

  node_of (curve, 0)->span = (BtSpanShape) { .arc = true, .curvature = 1 / 45.0 };
  g_autoptr (Solved) solved = solve (curve);

  for (int i = 0; i <= 4; i++)
    assert_near (bt_path_pose (solved->path, (BtPathLocation) { 0, i / 4.0 }).curvature, 1 / 45.0,
                 1e-9);
  assert_smooth (solved, BT_G2);
}

static void
test_an_arc_that_cannot_reach_is_marked (void)
{
  Curve *curve = curve_of ("conic closed", DIAMOND);

  node_of (curve, 0)->span = (BtSpanShape) { .arc = true, .curvature = 1 / 10.0 };
  g_autoptr (Solved) solved = solve (curve);

  g_assert_true (has_warning (solved, BT_WARN_ARC_UNMET, 0));
  assert_smooth (solved, BT_G1);
}

static void
test_arcs_all_round_are_a_circle (void)
{
  for (int count = 3; count <= 6; count++) {
    Curve *curve = circle_of (count, 20);
    for (int i = 0; i < count; i++)
      node_of (curve, i)->span.arc = true;
    g_autoptr (Solved) solved = solve (curve);

    assert_near (solved->measures->area, 400 * G_PI, 1e-6);
    g_assert_cmpuint (solved->solution->warnings->len, ==, 0);
  }
}

static void
test_an_eased_fillet_is_smooth_with_one_peak (void)
{
  static const char *const outlines[] = { BOX, "-40 0!, 0 -20, 40 0!, 0 20",
                                          "0 0!, 90 0!, 30 60!" };

  for (int trial = 0; trial < 15; trial++) {
    Curve *curve = curve_of ("conic closed", outlines[trial % 3]);
    guint corners = 0;
    for (int i = 0; i < node_count (curve); i++) {
      node_of (curve, i)->fillet = node_of (curve, i)->corner ? 4 : 0;
      node_of (curve, i)->ease = 0.2 * (1 + trial % 5);
      corners += node_of (curve, i)->corner;
    }
    g_autoptr (Solved) solved = solve (curve);
    g_autoptr (BtFeatures) features = bt_features_new (solved->path, solved->measures);

    for (int i = 0; i < solved->measures->count; i++)
      g_assert_cmpint (solved->measures->joints[i], ==, BT_G2);
    g_assert_cmpuint (features->peaks->len, ==, corners);
    g_assert_cmpuint (features->inflections->len, ==, 0);
  }
}

static void
test_ease_starts_further_out (void)
{
  Curve *curve = curve_of ("conic open", "0 0!, 80 0!, 80 50!");

  node_of (curve, 1)->fillet = 10;
  node_of (curve, 1)->ease = 0.6;
  g_autoptr (Solved) solved = solve (curve);

  assert_point (bt_path_pose (solved->path, (BtPathLocation) { 0, 1 }).point, 64, 0, 1e-9);
}

static void
test_a_node_that_falls_into_line_moves_nothing (void)
{
  static const char *const outlines[] = { "0 0, 50 0, 100 0, 100 60, 0 60",
                                          "0 0, 30 0, 100 0, 50 80", "0 0, 50 0, 100 0, 50 20" };

  for (int trial = 0; trial < 6; trial++) {
    Curve *near = curve_of ("conic closed", outlines[trial / 2]);
    g_autoptr (Solved) in_line = solve (curve_copy (near));

    node_of (near, 1)->point.y = trial % 2 ? 1e-6 : -1e-6;
    g_autoptr (Solved) off_line = solve (near);

    assert_near (shape_distance (in_line, off_line), 0, 0.05);
  }
}

static bool
strays_with (const char *setup, const char *nodes, BtWarningCode code)
{
  g_autoptr (Solved) solved = solve (curve_of (setup, nodes));
  BtSolveInput input = { node_of (solved->curve, 0), node_count (solved->curve),
                         solved->curve->closed };

  bt_warn_of_strays (&input, solved->measures, solved->solution);
  return bt_solution_has_warning (solved->solution, code);
}

static void
test_a_reversal_is_marked (void)
{
  g_assert_true (
      strays_with ("bspline open knots=uniform", "0 0, 2 2, 100 100, 102 102", BT_WARN_REVERSES));
  g_assert_false (strays_with ("conic closed", DIAMOND, BT_WARN_REVERSES));
}

static void
test_three_nodes_make_one_parabola (void)
{
  Curve *curve = curve_of ("conic open", "-100 50, 0 0, 100 50");

  node_of (curve, 0)->span.fullness = node_of (curve, 1)->span.fullness = BT_PARABOLA;
  g_autoptr (Solved) solved = solve (curve);

  for (int x = -100; x <= 100; x += 10)
    assert_near (distance_to (solved, bt_vec (x, x * x / 200.0)), 0, 1e-7);
}

static void
test_a_full_span_stays_within_its_tangents (void)
{
  for (int step = 0; step < 9; step++) {
    Curve *curve = curve_of ("conic closed", "-10 4, -34 19, -61 5, -38 -20");
    g_autoptr (Solved) free = solve (curve_copy (curve));

    node_of (curve, 1)->span.fullness = 0.4 + 0.05 * step;
    g_autoptr (Solved) solved = solve (curve);

    assert_smooth (solved, BT_G2);
    assert_near (shape_distance (free, solved), 0, 2 + 1.5 * step);
  }
}

int
main (int argc, char **argv)
{
  init_tests (&argc, &argv);
  add_test ("shapes", one_fullness_goes_from_ellipse_to_squircle);
  add_test ("shapes", a_shaped_span_is_one_conic_in_a_smooth_curve);
  add_test ("shapes", a_span_that_must_inflect_is_marked);
  add_test ("shapes", an_arc_has_its_radius);
  add_test ("shapes", an_arc_that_cannot_reach_is_marked);
  add_test ("shapes", arcs_all_round_are_a_circle);
  add_test ("shapes", an_eased_fillet_is_smooth_with_one_peak);
  add_test ("shapes", ease_starts_further_out);
  add_test ("shapes", a_node_that_falls_into_line_moves_nothing);
  add_test ("shapes", a_reversal_is_marked);
  add_test ("shapes", three_nodes_make_one_parabola);
  add_test ("shapes", a_full_span_stays_within_its_tangents);
  return run_tests ();
}
