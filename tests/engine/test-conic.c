/* What the fair and the taut method both promise. Each test runs once for each. */

#include "bt-trial.h"

static Solved *
solve_by (const char *method, Curve *curve)
{
  bt_options_set (&curve->options, "method", g_variant_new_string (method));
  return solve (curve);
}

static void
test_always_g2 (gconstpointer method)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (20);

  for (int i = 0; i < 600; i++) {
    g_autoptr (Solved) solved = solve_by (
        method, random_curve (rand, i % FAMILY_COUNT, i % 2 ? "conic open" : "conic closed"));

    assert_smooth (solved, BT_G2);
    assert_through_nodes (solved, 1e-9);
    g_assert_cmpfloat (solved->measures->length, <, 4 * polygon_length (solved->curve));
  }
}

static void
test_collinear_nodes_never_overshoot (gconstpointer method)
{
  g_autoptr (Solved) level = solve_by (method, curve_of ("conic open", "0 0, 1 0, 11 0"));
  g_autoptr (Solved) slanted =
      solve_by (method, curve_of ("conic open", "0.1 0.3, 0.2 0.6, 1.1 3.3, 7 21"));

  assert_near (level->measures->length, 11, 1e-12);
  g_assert_cmpint (count_type (level, BT_SEGMENT_LINE, BT_SEGMENT_LINE), ==, 2);
  g_assert_cmpint (count_type (slanted, BT_SEGMENT_LINE, BT_SEGMENT_LINE), ==, 3);
}

static void
test_flat_triangle_converges (gconstpointer method)
{
  static const double heights[] = { 10, 3, 1, 1e-3, 1e-9, 0 };

  for (guint i = 0; i < G_N_ELEMENTS (heights); i++) {
    Curve *curve = curve_of ("conic closed", "0 0, 100 0");

    add_point (curve, bt_vec (50, heights[i]));

    g_autoptr (Solved) solved = solve_by (method, curve);

    assert_smooth (solved, BT_G2);
    assert_through_nodes (solved, 1e-9);
    g_assert_cmpfloat (solved->measures->length, <, 2000);
  }
}

static void
test_steady_under_nudges (gconstpointer method)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (23);
  g_autoptr (GArray) gains = numbers_new ();

  for (int i = 0; i < 200; i++) {
    g_autoptr (Solved) solved = solve_by (method, random_curve (rand, i % SCATTER, "conic closed"));
    double nudged =
        gain (solved, i % node_count (solved->curve), bt_scale (bt_direction (i), 0.05));

    g_array_append_val (gains, nudged);
  }
  g_test_message ("gain: 95th percentile %.1f, worst %.1f", quantile (gains, 0.95),
                  quantile (gains, 1));
  g_assert_cmpfloat (quantile (gains, 0.95), <, 2);
}

static void
test_steady_from_convex_to_concave (gconstpointer method)
{
  for (int step = 0; step < 280; step++) {
    Curve *curve = curve_of ("conic closed", "0 0, 40 -30, 90 -25, 120 10, 60 0, 10 45");

    node_of (curve, 4)->point.y = 70 - step / 4.0;

    g_autoptr (Solved) solved = solve_by (method, curve);

    g_assert_cmpfloat (gain (solved, 4, bt_vec (0, -0.25)), <, 3);
  }
}

static void
test_a_move_dies_out (gconstpointer method)
{
  Curve *curve = curve_of ("conic closed", "");

  for (int i = 0; i < 40; i++)
    add_point (curve, bt_scale (bt_direction (i * G_PI / 20), 100 + 8 * sin (i * G_PI / 4)));

  Curve *moved = curve_copy (curve);

  node_of (moved, 0)->point.x += 2;

  g_autoptr (Solved) before = solve_by (method, curve);
  g_autoptr (Solved) after = solve_by (method, moved);

  for (int i = 0; i < after->measures->count; i++)
    if (ABS (bt_path_provenance (after->path, i).node - 20) < 10)
      assert_near (
          distance_to (before, bt_path_pose (after->path, (BtPathLocation) { i, 0.5 }).point), 0,
          2e-3);
}

static void
test_same_shape_however_listed (gconstpointer method)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (24);

  for (int trial = 0; trial < 60; trial++) {
    g_autoptr (Solved) solved =
        solve_by (method, random_curve (rand, trial % SCATTER, "conic closed"));
    BtAffine mirror = bt_affine_mirror (bt_vec (1e3, 0), bt_direction (trial));
    int count = node_count (solved->curve);
    Curve *other = curve_copy (solved->curve);
    double scale = pow (10, trial % 7 - 3);

    for (int i = 0; i < count; i++)
      node_of (other, i)->point = bt_scale (
          bt_affine_apply (
              &mirror, node_of (solved->curve, bt_wrap (trial % 2 ? 2 - i : 2 + i, count))->point),
          scale);

    g_autoptr (Solved) relisted = solve_by (method, other);

    for (int i = 0; i < relisted->measures->count; i++)
      assert_near (
          distance_to (
              solved,
              bt_affine_apply (
                  &mirror,
                  bt_scale (bt_path_pose (relisted->path, (BtPathLocation) { i, 0.4 }).point,
                            1 / scale))),
          0, 1e-6);
  }
}

static void
test_many_nodes (gconstpointer method)
{
  Curve *curve = curve_of ("conic closed", "");

  for (int i = 0; i < 5000; i++)
    add_point (curve, bt_scale (bt_direction (i * G_PI / 2500), 100 + sin (i)));

  g_autoptr (Solved) solved = solve_by (method, curve);

  assert_smooth (solved, BT_G2);
}

static void
test_corners_make_straight_edges (gconstpointer method)
{
  g_autoptr (Solved) box =
      solve_by (method, curve_of ("conic closed", "0 0!, 30 0!, 30 20!, 0 20!"));

  assert_near (box->measures->length, 100, 1e-12);
}

static Curve *
slot (bool with_arcs)
{
  Curve *curve = curve_of ("conic closed", "0 0, 50 0, 50 20, 0 20");

  for (int i = 0; i < 4; i++) {
    node_of (curve, i)->span.straight = i % 2 == 0;
    node_of (curve, i)->corner = with_arcs;
    node_of (curve, i)->aligned = with_arcs;
  }
  return curve;
}

static void
test_edges_run_smoothly_into_curves (gconstpointer method)
{
  g_autoptr (Solved) round = solve_by (method, slot (true));
  g_autoptr (Solved) eased = solve_by (method, slot (false));

  assert_near (round->measures->length, 100 + 20 * G_PI, 1e-9);
  g_assert_cmpint (count_type (eased, BT_SEGMENT_LINE, BT_SEGMENT_LINE), ==, 2);
  assert_smooth (eased, BT_G2);
}

static void
test_pins_are_met_or_named (gconstpointer method)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (26);

  for (int i = 0; i < 300; i++) {
    Curve *curve = random_curve (rand, BLOB, i % 2 ? "conic open" : "conic closed");
    int index = i % 4;
    BtNode *node = node_of (curve, index);

    node->has_tangent = i % 3 != 0;
    node->tangent = g_rand_double_range (rand, -180, 180);
    node->has_curvature = i % 3 != 1;
    node->curvature = sinh (g_rand_double_range (rand, -12, 12)) / 1000;

    g_autoptr (Solved) solved = solve_by (method, curve);
    BtPose pose;

    assert_smooth (solved, BT_G2);
    pose = pose_at_node (solved, index);
    g_assert_cmpfloat (solved->measures->length, <, 2.5 * polygon_length (solved->curve));
    if (node->has_tangent && !has_warning (solved, BT_WARN_TANGENT_UNMET, index))
      assert_near (remainder (bt_degrees (bt_heading (pose.tangent)) - node->tangent, 360), 0,
                   1e-7);
    if (node->has_curvature && !has_warning (solved, BT_WARN_CURVATURE_UNMET, index))
      assert_near (pose.curvature, node->curvature, 1e-7);
  }
}

static void
add_for (const char *method, const char *name, GTestDataFunc test)
{
  g_autofree char *path = g_strdup_printf ("/%s/%s", method, name);

  g_test_add_data_func (path, method, test);
}

#define add_for_both(name)                                                                         \
  (add_for ("fair", #name, test_##name), add_for ("taut", #name, test_##name))

int
main (int argc, char **argv)
{
  init_tests (&argc, &argv);
  add_for_both (always_g2);
  add_for_both (collinear_nodes_never_overshoot);
  add_for_both (flat_triangle_converges);
  add_for_both (steady_under_nudges);
  add_for_both (steady_from_convex_to_concave);
  add_for_both (a_move_dies_out);
  add_for_both (same_shape_however_listed);
  add_for_both (many_nodes);
  add_for_both (corners_make_straight_edges);
  add_for_both (edges_run_smoothly_into_curves);
  add_for_both (pins_are_met_or_named);
  add_for ("pure", "same_shape_however_listed", test_same_shape_however_listed);
  return run_tests ();
}
