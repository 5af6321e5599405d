/* Measured points, or any curve, as a fair conic spline of few nodes. */

#include "bt-check.h"
#include "bt-plates.h"
#include "edits/bt-curve-fair.h"
#include "edits/bt-symmetry.h"

/* Asserts that it stays within the tolerance. */
static BtOutline *
refitted (const BtOutline *source, double tolerance)
{
  g_auto (BtFaired) faired =
      bt_curve_fair (source->curve, &(BtFairing) { tolerance, BT_UNIT_MM, true });

  g_assert_cmpstr (faired.note, ==, NULL);

  BtOutline *solved = solve (g_steal_pointer (&faired.curve));

  g_assert_true (solved->curve->algorithm == &bt_conic_algorithm);
  g_assert_cmpint (solved->curve->closed, ==, source->curve->closed);
  assert_near (shape_distance (solved, source), 0, tolerance);
  return solved;
}

static int
count_corners (const BtOutline *solved)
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

  for (int i = 0; i < 6; i++) {
    g_autoptr (BtOutline) source = solve (random_curve (rand, i % FAMILY_COUNT, setups[i % 3]));
    g_autoptr (BtOutline) solved = refitted (source, i % 2 ? 0.5 : 0.05);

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

  g_autoptr (BtOutline) source = solve (trace);
  g_autoptr (BtOutline) solved = refitted (source, 0.3);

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

  g_autoptr (BtOutline) source = solve (trace);
  g_autoptr (BtOutline) solved = refitted (source, 0.1);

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
    g_autoptr (BtOutline) source = solve (curve_of (setups[i], "0 0, 1 0, 1 1, 0 1"));
    g_autoptr (BtOutline) solved = refitted (source, 1000);

    g_assert_cmpint (bt_curve_node_count (solved->curve), <=, 4);
  }
}

static void
test_nothing_to_refit (void)
{
  g_autoptr (BtCurve) curve = curve_of ("bspline open", "1 1 0, 1 1 5");
  g_auto (BtFaired) faired = bt_curve_fair (curve, &(BtFairing) { 0.1 });

  assert_contains (faired.note, "no curve to fair");
  g_assert_null (faired.curve);
}

static void
test_never_adds_nodes_to_a_fair_curve (void)
{
  g_autoptr (BtCurve) curve = curve_of ("conic closed", "0 0, 60 5, 50 40, 30 15, 5 45");
  g_auto (BtFaired) faired = bt_curve_fair (curve, &(BtFairing) { 0.001 });

  assert_contains (faired.note, "left as it is");
  g_assert_null (faired.curve);
}

/* A point every millimetre along a curve, which it takes over. */
static BtCurve *
measured (BtCurve *truth, double noise, guint32 seed)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (seed);
  g_autoptr (BtOutline) solved = solve (truth);
  const BtPath *path = solved->path;
  BtCurve *points = bt_curve_copy_settings (solved->curve);
  double start = g_rand_double (rand);

  for (int i = 0; i < (int) solved->measures->length; i++) {
    BtVec point = bt_path_pose (path, bt_measures_locate (solved->measures, path, start + i)).point;

    add_point (points, bt_add_scaled (point, bt_direction (g_rand_double_range (rand, 0, 2 * G_PI)),
                                      noise * g_rand_double (rand)));
  }
  return points;
}

static BtOutline *
faired_within (const BtCurve *points, double tolerance, const bool *chosen)
{
  g_auto (BtFaired) faired = bt_curve_fair (points, &(BtFairing) { tolerance, .chosen = chosen });

  g_assert_cmpstr (faired.note, ==, NULL);

  BtOutline *solved = solve (g_steal_pointer (&faired.curve));

  for (int i = 0; i < bt_curve_node_count (points); i++)
    assert_near (distance_to (solved, bt_curve_node (points, i)->point), 0, tolerance);
  return solved;
}

static void
test_true_corners_and_no_others (void)
{
  static const struct {
    const char *nodes;
    int corners, most_nodes;
  } shapes[] = {
    { "0 0!, 50 0!, 50 30!, 0 30!", 4, 4 },
    { "20 0!, 0 20, -20 0!", 2, 3 },
    { "20 0, 0 20, -20 0, 0 -20", 0, 4 },
    { "0 0!, 60 0!, 66 20, 33 40, 0 26!", 3, 9 },
  };

  for (guint i = 0; i < 2 * G_N_ELEMENTS (shapes); i++) {
    g_autoptr (BtOutline) truth = solve (curve_of ("conic closed", shapes[i / 2].nodes));
    g_autoptr (BtCurve) points = measured (bt_curve_copy (truth->curve), 0.06, i);
    g_autoptr (BtOutline) solved = faired_within (points, 0.15, NULL);

    g_assert_cmpint (count_corners (solved), ==, shapes[i / 2].corners);
    g_assert_cmpint (bt_curve_node_count (solved->curve), <=, shapes[i / 2].most_nodes);
    assert_near (shape_distance (solved, truth), 0, 0.2);
  }
}

static void
test_edges_between_bends_are_straight (void)
{
  g_autoptr (BtCurve) points = measured (rectangle ((BtBox) { { 0, 0 }, { 60, 40 } }, 6), 0.06, 1);

  for (int i = 0; i < bt_curve_node_count (points); i++)
    g_assert_false (bt_curve_node (points, i)->span.straight);

  g_autoptr (BtOutline) solved = faired_within (points, 0.15, NULL);

  g_assert_cmpint (count_corners (solved), ==, 0);
  g_assert_cmpint (count_type (solved, BT_SEGMENT_LINE, BT_SEGMENT_LINE), ==, 4);
}

/* NACA 0012 at 200 mm with its blunt tail, rounded as in a table. */
static BtCurve *
airfoil (void)
{
  BtCurve *curve = bt_curve_new ("0012");

  curve->closed = true;
  for (int i = -30; i <= 30; i++) {
    double x = (1 - cos (G_PI * i / 30)) / 2;
    double y = 0.6 * (0.2969 * sqrt (x) - x * (0.126 + x * (0.3516 - x * (0.2843 - x * 0.1015))));

    add_point (curve, bt_vec (round (1e4 * x) / 50, round (1e4 * copysign (y, -i)) / 50));
  }
  bt_curve_edit_node (curve, 0)->corner = true;
  bt_curve_edit_node (curve, 60)->corner = true;
  return curve;
}

static void
test_an_airfoil_is_convex_and_keeps_its_tail (void)
{
  g_autoptr (BtOutline) source = solve (airfoil ());
  g_autoptr (BtOutline) solved = faired_within (source->curve, 0.05, NULL);
  g_autoptr (BtOutline) loose = refitted (source, 0.2);

  g_assert_cmpint (bt_curve_node_count (solved->curve), <=, 16);
  g_assert_cmpint (count_corners (solved), ==, 2);
  g_assert_cmpint (count_corners (loose), ==, 2);
  for (int i = 0; i < solved->measures->count; i++)
    g_assert_cmpfloat (bt_path_pose (solved->path, (BtPathLocation) { i, 0.5 }).curvature, >=,
                       -1e-9);
}

static void
test_pins_and_symmetry_stay (void)
{
  g_autoptr (BtCurve) points = airfoil ();
  BtNode *nose = bt_curve_edit_node (points, 30);

  nose->has_tangent = true;
  nose->tangent = -90;
  points->symmetry = (BtAxis) { true };

  g_autoptr (BtOutline) solved = faired_within (points, 0.05, NULL);
  int pins = 0;

  g_assert_cmpint (bt_symmetry_pivot (solved->curve), !=, BT_NO_PIVOT);
  for (int i = 0; i < bt_curve_node_count (solved->curve); i++)
    pins += bt_vec_equal (bt_curve_node (solved->curve, i)->point, nose->point) &&
            bt_curve_node (solved->curve, i)->has_tangent &&
            bt_curve_node (solved->curve, i)->tangent == -90;
  g_assert_cmpint (pins, ==, 1);
}

static void
test_a_stretch_leaves_the_rest (void)
{
  g_autoptr (BtCurve) points = airfoil ();
  bool chosen[61] = { 0 };

  for (int i = 5; i < 25; i++)
    chosen[i] = true;

  g_autoptr (BtOutline) solved = faired_within (points, 0.05, chosen);
  int removed = 61 - bt_curve_node_count (solved->curve);

  g_assert_cmpint (removed, >, 12);
  for (int i = 0; i < 61; i++)
    if (!chosen[i])
      g_assert_true (bt_node_equal (bt_curve_node (points, i),
                                    bt_curve_node (solved->curve, i < 5 ? i : i - removed)));
}

static void
test_a_loose_tolerance_makes_no_corners (void)
{
  for (guint32 seed = 0; seed < 4; seed++) {
    g_autoptr (BtCurve) points = measured (
        curve_of ("conic closed", "45 0, 25 24, -10 19, -35 22, -40 0, -35 -22, -10 -19, 25 -24"),
        0.25, seed);
    g_autoptr (BtOutline) solved = faired_within (points, 0.6, NULL);

    g_assert_cmpint (count_corners (solved), ==, 0);
  }
}

/* It turns by some 30°, and a smooth bend stays within the tolerance too. */
static void
test_a_blunt_corner_beside_a_curved_edge (void)
{
  g_autoptr (BtOutline) truth =
      solve (curve_of ("conic closed method=fair", "0 0!, 80 0!, 91 28, 45 55, 0 35!"));

  for (guint32 seed = 0; seed < 4; seed++) {
    g_autoptr (GRand) rand = g_rand_new_with_seed (seed);
    g_autoptr (BtCurve) points = curve_of ("conic closed", "");

    for (int i = 0; i + 1 < truth->measures->length; i++)
      add_point (points,
                 bt_add_scaled (bt_outline_pose_along (truth, i + 0.4).point,
                                bt_direction (g_rand_double_range (rand, 0, 2 * G_PI)), 0.05));

    g_auto (BtFaired) faired = bt_curve_fair (points, &(BtFairing) { 0.15 });
    g_autoptr (BtOutline) solved = solve (g_steal_pointer (&faired.curve));

    g_assert_cmpint (count_corners (solved), ==, 3);
  }
}

#define GUITAR                                                                                     \
  "-220 0, -205 100, -125 155, -40 130, 20 105, 90 125, 175 130, 230 110, 220 90, 160 80, 140 "    \
  "55, 155 25!, 155 -25!, 120 -40, 115 -70, 140 -95, 175 -105, 160 -130, 90 -130, 15 -105, -50 "   \
  "-135, -125 -160, -205 -105"

static void
test_a_drawn_curve_is_followed_between_its_nodes (void)
{
  static const char *const cases[][2] = {
    { "conic closed", GUITAR },
    { "bspline closed", GUITAR },
    { "four-point open", "0 0, 100 -14, 220 -20, 330 -14, 450 4, 520 22, 600 30" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++) {
    g_autoptr (BtOutline) drawn = solve (curve_of (cases[i][0], cases[i][1]));
    g_auto (BtFaired) faired = bt_curve_fair (drawn->curve, &(BtFairing) { 1 });

    g_assert_nonnull (faired.curve);

    g_autoptr (BtOutline) solved = solve (g_steal_pointer (&faired.curve));

    g_assert_cmpint (count_corners (solved), ==, count_corners (drawn));
    assert_near (faired.movement, 0, 1);
    assert_near (shape_distance (solved, drawn), faired.movement, 0.05);
  }
}

static void
test_a_gap_in_measured_points_is_followed (void)
{
  BtCurve *points = curve_of ("conic closed", "");

  for (int i = 0; i < 70; i++)
    add_point (points, bt_vec (90 * cos (i * 0.05), 50 * sin (i * 0.05)));
  add_point (points, bt_vec (10, -80));

  g_autoptr (BtOutline) before = solve (points);
  g_autoptr (BtOutline) after = faired_within (points, 0.2, NULL);

  assert_near (shape_distance (after, before), 0, 0.2);
}

static void
test_following_keeps_pins_fillets_and_own_keys (void)
{
  BtCurve *curve = circle_of (40, 50);

  bt_node_pin_tangent_on (bt_curve_edit_node (curve, 5), BT_SIDE_OUT, 135);
  bt_curve_set_node_unknown (curve, 13, "\"note\": \"heel\"");
  *bt_curve_edit_node (curve, 30) =
      (BtNode) { { 0, -60 }, .weight = 1, .fillet = 2, .id = 31, .corner = true };

  g_autoptr (BtOutline) source = solve (curve);
  g_autoptr (BtOutline) solved = refitted (source, 0.2);
  g_autoptr (BtScene) scene = scene_of (bt_curve_copy (solved->curve));
  g_autofree char *text = project_text (scene->document);

  assert_contains (text, "\"tangent\": 135}");
  assert_contains (text, "\"note\": \"heel\"}");
  assert_contains (text, "{\"x\": 0, \"y\": -60, \"corner\": true, ");
  assert_contains (text, "\"fillet\": 2}");
}

static void
test_a_control_points_own_keys_move_onto_the_curve (void)
{
  BtCurve *curve = curve_of ("bspline closed through_nodes=false", "0 0, 90 0, 90 60, 0 60");
  int noted = 0;

  bt_curve_set_node_unknown (curve, 2, "\"note\": 1");

  g_autoptr (BtOutline) source = solve (curve);
  g_autoptr (BtOutline) solved = refitted (source, 0.1);

  for (int i = 0; i < bt_curve_node_count (solved->curve); i++)
    noted += bt_curve_node_unknown (solved->curve, i) != NULL;
  g_assert_cmpint (noted, ==, 1);
}

int
main (int argc, char **argv)
{
  init_tests (&argc, &argv);
  add_test ("fairing", within_tolerance);
  add_test ("fairing", rough_trace_needs_few_nodes);
  add_test ("fairing", corners_are_kept);
  add_test ("fairing", tolerance_wider_than_the_curve);
  add_test ("fairing", nothing_to_refit);
  add_test ("fairing", never_adds_nodes_to_a_fair_curve);
  add_test ("fairing", true_corners_and_no_others);
  add_test ("fairing", edges_between_bends_are_straight);
  add_test ("fairing", an_airfoil_is_convex_and_keeps_its_tail);
  add_test ("fairing", pins_and_symmetry_stay);
  add_test ("fairing", a_stretch_leaves_the_rest);
  add_test ("fairing", a_loose_tolerance_makes_no_corners);
  add_test ("fairing", a_blunt_corner_beside_a_curved_edge);
  add_test ("fairing", a_drawn_curve_is_followed_between_its_nodes);
  add_test ("fairing", a_gap_in_measured_points_is_followed);
  add_test ("fairing", following_keeps_pins_fillets_and_own_keys);
  add_test ("fairing", a_control_points_own_keys_move_onto_the_curve);
  return run_tests ();
}
