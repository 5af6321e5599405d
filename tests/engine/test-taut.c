/* What the taut method promises beyond test-conic.c. */

#include "bt-trial.h"

#define TAUT_CLOSED "conic closed method=taut"
#define TAUT_OPEN "conic open method=taut"

/* A bend of a radius over 50 times the outline's size is not seen as one. */
#define FAINTEST_BEND 2e-4

typedef struct {
  double first, last;
  int changes;
} Signs;

static void
note_sign (Signs *signs, double value)
{
  signs->changes += signs->last * value < 0;
  signs->first = signs->first == 0 ? value : signs->first;
  signs->last = value;
}

static int
changes_round (Signs signs)
{
  return signs.changes + (signs.first * signs.last < 0);
}

static int
polygon_inflections (const Curve *curve)
{
  int count = node_count (curve);
  Signs signs = { 0 };

  for (int i = 0; i < count; i++) {
    BtVec here = node_of (curve, i)->point;

    note_sign (&signs, bt_cross (bt_sub (here, node_of (curve, bt_wrap (i - 1, count))->point),
                                 bt_sub (node_of (curve, bt_wrap (i + 1, count))->point, here)));
  }
  return changes_round (signs);
}

static BtPose
pose_at (const Solved *solved, int segment, double t)
{
  return bt_path_pose (solved->path, (BtPathLocation) { segment, t });
}

static int
inflections (const Solved *solved)
{
  Signs signs = { 0 };

  for (int i = 0; i < solved->measures->count; i++) {
    for (int j = 0; j <= 16; j++) {
      double curvature = pose_at (solved, i, j / 16.0).curvature;

      if (fabs (curvature) > FAINTEST_BEND)
        note_sign (&signs, curvature);
    }
  }
  return changes_round (signs);
}

static void
test_convex_nodes_give_convex_conics (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (40);
  int conics = 0;
  int segments = 0;

  for (int i = 0; i < 600; i++) {
    Curve *curve = random_curve (rand, i % 3 ? CONVEX : OVAL, TAUT_CLOSED);

    for (int j = 0; j < node_count (curve) && i % 2; j++)
      node_of (curve, j)->point.y *= 0.3;

    g_autoptr (Solved) solved = solve (curve);

    g_assert_cmpint (inflections (solved), ==, 0);
    conics += count_type (solved, BT_SEGMENT_ELLIPSE, BT_SEGMENT_HYPERBOLA);
    segments += solved->measures->count;
  }
  g_test_message ("%d conics in %d segments", conics, segments);
  g_assert_cmpfloat (conics, >, 0.96 * segments);
}

static void
test_inflects_as_its_polygon_does (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (41);
  int unasked = 0;

  for (int i = 0; i < 600; i++) {
    g_autoptr (Solved) solved = solve (random_curve (rand, i % 2 ? BLOB : ROUGH_BLOB, TAUT_CLOSED));

    unasked += inflections (solved) > polygon_inflections (solved->curve);
  }
  g_assert_cmpint (unasked, ==, 0);
}

static void
test_four_extremes_give_the_ellipse (void)
{
  static const double aspects[] = { 1, 1.3, 2, 3.3, 10, 100 };

  for (guint i = 0; i < G_N_ELEMENTS (aspects); i++) {
    Curve *curve = curve_of (TAUT_CLOSED, "");
    BtVec extremes[] = { { 30 * aspects[i], 0 }, { 0, 30 }, { -30 * aspects[i], 0 }, { 0, -30 } };

    for (int j = 0; j < 4; j++)
      add_point (curve, bt_rotate (extremes[j], i));

    g_autoptr (Solved) solved = solve (curve);

    assert_near (solved->measures->area / aspects[i], 900 * G_PI, 1e-6);
    g_assert_cmpint (solved->measures->count, ==, 4);
    g_assert_cmpint (count_type (solved, BT_SEGMENT_ELLIPSE, BT_SEGMENT_ELLIPSE), ==, 4);
    g_assert_cmpint (solved->solution->warnings->len, ==, 0);
  }
}

static void
test_uneven_nodes_give_the_ellipse (void)
{
  static const struct {
    double aspect;
    int fewest;
  } cases[] = { { 1, 3 }, { 2, 6 }, { 3.3, 6 } };
  g_autoptr (GRand) rand = g_rand_new_with_seed (42);

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++) {
    for (int trial = 0; trial < 42; trial++) {
      g_autoptr (Solved) solved =
          solve (on_ellipse (rand, TAUT_CLOSED, cases[i].fewest + trial % 7, cases[i].aspect));

      assert_near (solved->measures->area, 900 * G_PI * cases[i].aspect, 1e-6);
    }
  }
}

static void
test_bends_little_more_than_fair (void)
{
  static const double limits[] = {
    [OVAL] = 1.002, [BLOB] = 1.2, [ROUGH_BLOB] = 1.2, [CONVEX] = 1.27
  };
  g_autoptr (GRand) rand = g_rand_new_with_seed (43);

  for (Family family = 0; family < SCATTER; family++) {
    g_autoptr (GArray) ratios = numbers_new ();

    for (int i = 0; i < 200; i++) {
      g_autoptr (Solved) taut = solve (random_curve (rand, family, TAUT_CLOSED));
      Curve *curve = curve_copy (taut->curve);

      bt_options_set (&curve->options, "method", NULL);

      g_autoptr (Solved) fair = solve (curve);
      double ratio = bending (taut->path) / bending (fair->path);

      g_array_append_val (ratios, ratio);
    }
    g_test_message ("family %d: median %.2f, 95th percentile %.2f", family, quantile (ratios, 0.5),
                    quantile (ratios, 0.95));
    g_assert_cmpfloat (quantile (ratios, 0.5), <, limits[family]);
  }
}

static void
test_no_ripple_and_no_overshoot (void)
{
  static const struct {
    const char *nodes;
    BtVec top_right;
    int lines;
  } cases[] = {
    { "0 0, 20 0, 40 0, 60 0, 70 10, 70 30, 70 50", { 70, 50 }, 5 },
    { "0 0, 10 0, 20 0, 30 0, 40 10, 50 10, 60 10, 70 10", { 70, 10 }, 6 },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++) {
    g_autoptr (Solved) solved = solve (curve_of (TAUT_OPEN, cases[i].nodes));

    assert_smooth (solved, BT_G2);
    assert_point (solved->measures->bounds.min, 0, 0, 1e-9);
    assert_point (solved->measures->bounds.max, cases[i].top_right.x, cases[i].top_right.y, 1e-9);
    g_assert_cmpint (count_type (solved, BT_SEGMENT_LINE, BT_SEGMENT_LINE), ==, cases[i].lines);
  }
}

/* The sine's own peak has a curvature of 0.093. */
static void
test_a_wave_stays_round (void)
{
  Curve *curve = curve_of (TAUT_OPEN, "");

  for (int i = -1; i < 12; i++)
    add_point (curve, bt_vec (20 * i, 15 * sin (i * G_PI_2)));

  g_autoptr (Solved) solved = solve (curve);
  BtPose peak;

  peak = pose_at_node (solved, 6);
  assert_near (peak.curvature, -0.093, 0.02);
}

/* Snapping puts nodes exactly in line, at right angles and on top of each other. */
static void
test_g2_on_a_grid (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (44);

  for (int trial = 0; trial < 1500; trial++) {
    Curve *curve = curve_of (trial % 2 ? TAUT_OPEN : TAUT_CLOSED, "0 -20, 40 -20");

    for (int i = 0; i < 1 + trial % 7; i++) {
      int cell = g_rand_int_range (rand, 0, 20);
      int row = cell / 5;
      BtNode node = bt_node_at (bt_vec (20 * (cell % 5), 20 * row));

      node.has_tangent = g_rand_int_range (rand, 0, 8) == 0;
      node.tangent = 45 * g_rand_int_range (rand, 0, 8);
      node.has_curvature = g_rand_int_range (rand, 0, 12) == 0;
      node.curvature = 0.05 * g_rand_int_range (rand, -1, 2);
      if (bt_distance (node.point, node_of (curve, node_count (curve) - 1)->point) > 0)
        add_node (curve, node);
    }

    g_autoptr (Solved) solved = solve (curve);

    assert_smooth (solved, BT_G2);
    assert_through_nodes (solved, 1e-9);
  }
}

static void
test_pins_on_a_straight_run (void)
{
  Curve *elbow = curve_of (TAUT_OPEN, "0 0, 30 0, 30 30");
  Curve *run = curve_of (TAUT_OPEN, "0 -20, 0 20, 40 40, 80 60");

  bt_node_pin_tangent_on (node_of (elbow, 0), BT_SIDE_OUT, 0);
  bt_node_pin_tangent_on (node_of (elbow, 2), BT_SIDE_IN, 90);
  node_of (run, 2)->has_curvature = true;
  node_of (run, 2)->curvature = -0.05;

  g_autoptr (Solved) solved_elbow = solve (elbow);
  g_autoptr (Solved) solved_run = solve (run);

  assert_smooth (solved_elbow, BT_G2);
  assert_smooth (solved_run, BT_G2);
  g_assert_cmpint (solved_run->solution->warnings->len, ==, 0);
}

static void
test_a_blade_is_not_hollow (void)
{
  g_autoptr (Solved) solved = solve (curve_of (TAUT_CLOSED, "0 0, 30 0, 60 0, 30 1"));

  assert_smooth (solved, BT_G2);
  g_assert_cmpfloat (solved->measures->bounds.max.y, <, 1.001);
}

/* As every closed curve is while its first nodes are clicked. */
static void
test_closing_span_may_double_back (void)
{
  g_autoptr (Solved) solved = solve (curve_of (TAUT_CLOSED, "0 0, 37 -8, 65 -20, 69 -30, 99 -48"));

  g_assert_cmpfloat (bending (solved->path), <, 6);
  g_assert_cmpint (solved->solution->warnings->len, ==, 0);
}

static void
test_steady_beside_nodes_that_nearly_touch (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (45);
  g_autoptr (GArray) gains = numbers_new ();

  for (int i = 0; i < 100; i++) {
    Curve *curve = random_curve (rand, BLOB, TAUT_CLOSED);
    int last = node_count (curve) - 1;

    add_point (curve, bt_add_scaled (node_of (curve, last)->point, bt_direction (i), 0.5));

    g_autoptr (Solved) solved = solve (curve);
    double nudged = gain (solved, last, bt_scale (bt_direction (2 * i), 0.05));

    assert_smooth (solved, BT_G2);
    g_array_append_val (gains, nudged);
  }
  g_test_message ("gain: median %.1f, worst %.0f", quantile (gains, 0.5), quantile (gains, 1));
  g_assert_cmpfloat (quantile (gains, 0.5), <, 3);
  g_assert_cmpfloat (quantile (gains, 0.9), <, 15);
}

int
main (int argc, char **argv)
{
  init_tests (&argc, &argv);
  add_test ("taut", convex_nodes_give_convex_conics);
  add_test ("taut", inflects_as_its_polygon_does);
  add_test ("taut", four_extremes_give_the_ellipse);
  add_test ("taut", uneven_nodes_give_the_ellipse);
  add_test ("taut", bends_little_more_than_fair);
  add_test ("taut", no_ripple_and_no_overshoot);
  add_test ("taut", a_wave_stays_round);
  add_test ("taut", g2_on_a_grid);
  add_test ("taut", pins_on_a_straight_run);
  add_test ("taut", a_blade_is_not_hollow);
  add_test ("taut", closing_span_may_double_back);
  add_test ("taut", steady_beside_nodes_that_nearly_touch);
  return run_tests ();
}
