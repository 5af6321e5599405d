/* What the fair and the pure method promise beyond test-conic.c, on seeded random nodes. */

#include "bt-spiro.h"
#include "bt-trial.h"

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
      g_autoptr (Solved) solved = solve (random_curve (rand, family, "conic closed method=fair"));
      g_autoptr (BtSpiro) spiro = bt_spiro_new (solved->curve->nodes);
      g_autoptr (BtPath) peer = bt_path_new (true);
      double own = bending (solved->path);

      g_assert_cmpfloat (own, >, 0.99);
      g_assert_true (isfinite (own));
      if (bt_spiro_solve (spiro, peer) && isfinite (bending (peer)))
        g_array_append_vals (ratios, (double[]) { own / bending (peer) }, 1);
    }
    g_assert_cmpint (ratios->len, >=, 50);
    g_assert_cmpfloat (quantile (ratios, 0.5), <, limits[family]);
  }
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
      g_autoptr (Solved) solved = solve (on_ellipse (
          rand, trial < 30 || count < 5 ? "conic closed method=fair" : "conic closed method=pure",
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
    Curve *curve = curve_of ("conic open method=fair", "");

    for (int i = -3; i <= 4; i++)
      add_point (curve,
                 bt_add (bt_rotate (bt_vec (10 * i, 1.3 * i * i), turn), bt_vec (500, -300)));

    g_autoptr (Solved) solved = solve (curve);

    g_assert_cmpint (count_type (solved, BT_SEGMENT_PARABOLA, BT_SEGMENT_PARABOLA), ==, 7);
  }
}

static void
test_pure_has_one_conic_to_a_span (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (25);

  for (int i = 0; i < 1500; i++) {
    g_autoptr (Solved) solved =
        solve (random_curve (rand, i % 10 ? CONVEX : OVAL,
                             i % 3 ? "conic closed method=pure" : "conic open method=pure"));

    g_assert_cmpint (count_type (solved, BT_SEGMENT_ELLIPSE, BT_SEGMENT_HYPERBOLA), ==,
                     node_count (solved->curve) - !solved->curve->closed);
    for (guint j = 0; j < solved->solution->warnings->len; j++)
      g_assert_cmpint (g_array_index (solved->solution->warnings, BtWarning, j).code, ==,
                       BT_WARN_STRAYS);
    assert_smooth (solved, BT_G2);
  }
}

static void
test_pure_names_the_concave_node (void)
{
  g_autoptr (Solved) solved =
      solve (curve_of ("conic closed method=pure", "0 0, 50 0, 50 50, 25 20, 0 50"));

  g_assert_true (has_warning (solved, BT_WARN_NOT_CONVEX, 3));
  assert_smooth (solved, BT_G2);
}

int
main (int argc, char **argv)
{
  init_tests (&argc, &argv);
  add_test ("fair", as_fair_as_spiro);
  add_test ("fair", circles_and_ellipses_are_exact);
  add_test ("fair", parabola_keeps_its_colour);
  add_test ("fair", pure_has_one_conic_to_a_span);
  add_test ("fair", pure_names_the_concave_node);
  return run_tests ();
}
