/* Fillets are true arcs that touch both edges, as large as asked for or as large as fit. */

#include "bt-trial.h"

#define BOX "0 0!, 80 0!, 80 50!, 0 50!"
/* Two arcs of radius 50, whose centres are at (0, ±30). */
#define LENS "-40 0!, 0 -20, 40 0!, 0 20"

static Solved *
rounded (Curve *curve, double radius)
{
  for (int i = 0; i < node_count (curve); i++)
    node_of (curve, i)->fillet = node_of (curve, i)->corner ? radius : 0;
  return solve (curve);
}

static double
radius_at (const Solved *solved, int node)
{
  const BtFillet *fillet = bt_solution_fillet_at (solved->solution, node);

  return fillet ? fillet->radius : 0;
}

static void
test_box_at_any_radius (void)
{
  static const double radii[] = { 1e-3, 8, 25, 25.001, 40, 1e6 };

  for (guint i = 0; i < G_N_ELEMENTS (radii); i++) {
    g_autoptr (Solved) solved = rounded (curve_of ("conic closed", BOX), radii[i]);
    double drawn = MIN (radii[i], 25);

    assert_smooth (solved, BT_G1);
    assert_near (solved->measures->area, 4000 - (4 - G_PI) * drawn * drawn, 1e-6);
    g_assert_cmpint (solved->measures->count, ==, drawn < 25 ? 8 : 6);
    for (int node = 0; node < 4; node++)
      g_assert_cmpint (has_warning (solved, BT_WARN_FILLET_TOO_LARGE, node), ==, radii[i] > 25);
  }
}

static void
test_polygons_become_their_incircle (void)
{
  g_autoptr (Solved) square = rounded (curve_of ("conic closed", "0 0!, 0 50!, 50 50!, 50 0!"), 25);
  g_autoptr (Solved) triangle = rounded (curve_of ("conic closed", "0 0!, 40 0!, 0 30!"), 99);

  assert_near (square->measures->length, 50 * G_PI, 1e-9);
  g_assert_cmpint (square->solution->warnings->len, ==, 0);
  assert_near (triangle->measures->length, 20 * G_PI, 1e-6);
  g_assert_cmpint (count_type (triangle, BT_SEGMENT_LINE, BT_SEGMENT_LINE), ==, 0);
}

static void
test_a_small_one_keeps_its_radius (void)
{
  Curve *curve = curve_of ("conic closed", BOX);

  node_of (curve, 1)->fillet = 10;
  node_of (curve, 2)->fillet = 100;

  g_autoptr (Solved) solved = solve (curve);

  assert_near (radius_at (solved, 1), 10, 0);
  assert_near (radius_at (solved, 2), 40, 1e-9);
  g_assert_cmpint (solved->solution->warnings->len, ==, 1);
  assert_near (g_array_index (solved->solution->warnings, BtWarning, 0).value, 40, 1e-9);
}

/* A circle of 10 inside both arcs is 40 from their centres. */
static void
test_between_curved_edges (void)
{
  g_autoptr (Solved) lens = rounded (curve_of ("conic closed method=taut", LENS), 10);
  g_autoptr (Solved) full = rounded (curve_of ("conic closed method=taut", LENS), 30);

  assert_smooth (lens, BT_G1);
  assert_point (lens->measures->bounds.max, sqrt (40 * 40 - 30 * 30) + 10, 20, 1e-9);
  assert_near (radius_at (full, 0), 20, 1e-6);
  assert_near (full->measures->area, 400 * G_PI, 1e-3);
}

static void
test_in_a_cleft_whose_edges_cross (void)
{
  for (int depth = 4; depth < 24; depth++) {
    Curve *curve =
        curve_of ("conic closed method=taut", "0 -45!, 38 8, 21 32, 0 32!, -21 32, -38 8");

    node_of (curve, 3)->point.y -= depth;

    g_autoptr (Solved) heart = rounded (curve, 4);

    assert_smooth (heart, BT_G1);
    assert_near (radius_at (heart, 3), 4, 0);
  }
}

static void
test_inner_corners_and_open_ends (void)
{
  g_autoptr (Solved) step = rounded (curve_of ("conic open", "0 0!, 30 0!, 30 30!, 60 30!"), 10);
  g_autoptr (Solved) elbow = rounded (curve_of ("conic open", "0 0!, 30 0!, 30 50!"), 99);

  assert_near (step->measures->length, 50 + 10 * G_PI, 1e-9);
  g_assert_cmpint (step->solution->warnings->len, ==, 0);
  assert_near (elbow->measures->length, 20 + 15 * G_PI, 1e-6);
  assert_point (bt_path_end (elbow->path), 30, 50, 1e-12);
}

static void
test_what_cannot_be_rounded_is_named (void)
{
  Curve *smooth = circle_of (4, 10);

  node_of (smooth, 1)->fillet = 2;

  g_autoptr (Solved) circle = solve (smooth);
  g_autoptr (Solved) raised = rounded (curve_of ("bspline open", "0 0, 9 0 5!, 9 9"), 2);
  g_autoptr (Solved) folded = rounded (curve_of ("conic open", "0 0!, 30 0!, 10 0!"), 2);
  g_autoptr (Solved) level = rounded (curve_of ("conic open", "0 0!, 30 0!, 50 0!"), 2);

  g_assert_true (has_warning (circle, BT_WARN_NOT_A_CORNER, 1));
  g_assert_true (has_warning (raised, BT_WARN_FILLET_NOT_FLAT, 1));
  g_assert_true (has_warning (folded, BT_WARN_FILLET_TOO_LARGE, 1));
  assert_near (folded->measures->length, 50, 1e-12);
  g_assert_cmpint (level->solution->warnings->len, ==, 0);
}

/* Each segment is either part of the sharp curve or an arc of its node's radius. */
static void
assert_rounds (const Solved *solved, const Solved *sharp)
{
  const BtPath *path = solved->path;

  for (int i = 0; i < solved->measures->count; i++) {
    BtPose middle = bt_path_pose (path, (BtPathLocation) { i, 0.4 });

    if (distance_to (sharp, middle.point) > 1e-7)
      assert_near (fabs (middle.curvature) * radius_at (solved, bt_path_provenance (path, i).node),
                   1, 1e-4);
  }
}

static void
test_every_algorithm_on_random_corners (void)
{
  static const char *const setups[] = { "conic closed method=taut",
                                        "conic open method=fair",
                                        "conic closed method=fair",
                                        "four-point closed",
                                        "bspline closed through_nodes=false knots=uniform",
                                        "bspline open" };
  g_autoptr (GRand) rand = g_rand_new_with_seed (50);

  for (int trial = 0; trial < 300; trial++) {
    Curve *curve = random_curve (rand, trial % FAMILY_COUNT, setups[trial % G_N_ELEMENTS (setups)]);
    double radius = exp (g_rand_double_range (rand, -2, 4));

    for (int i = 1; i < node_count (curve) - 1; i++)
      node_of (curve, i)->corner = g_rand_boolean (rand);

    g_autoptr (Solved) sharp = solve (curve_copy (curve));
    g_autoptr (Solved) solved = rounded (curve, radius);

    assert_rounds (solved, sharp);
    assert_smooth (solved, BT_G1);
    for (guint i = 0; i < solved->solution->fillets->len; i++) {
      BtFillet fillet = g_array_index (solved->solution->fillets, BtFillet, i);

      g_assert_cmpint (has_warning (solved, BT_WARN_FILLET_TOO_LARGE, fillet.node), ==,
                       fillet.radius < radius);
    }
  }
}

static void
test_follows_its_nodes_steadily (void)
{
  for (int step = 0; step < 100; step++) {
    Curve *curve = curve_of ("conic closed method=taut", "0 0!, 40 -10, 80 0!, 80 50!, 0 50!");

    node_of (curve, 3)->point.y -= step * 0.4;

    g_autoptr (Solved) solved = rounded (curve, 20);

    g_assert_cmpfloat (gain (solved, 3, bt_vec (0, -0.4)), <, 3);
  }
}

int
main (int argc, char **argv)
{
  init_tests (&argc, &argv);
  add_test ("fillets", box_at_any_radius);
  add_test ("fillets", polygons_become_their_incircle);
  add_test ("fillets", a_small_one_keeps_its_radius);
  add_test ("fillets", between_curved_edges);
  add_test ("fillets", in_a_cleft_whose_edges_cross);
  add_test ("fillets", inner_corners_and_open_ends);
  add_test ("fillets", what_cannot_be_rounded_is_named);
  add_test ("fillets", every_algorithm_on_random_corners);
  add_test ("fillets", follows_its_nodes_steadily);
  return run_tests ();
}
