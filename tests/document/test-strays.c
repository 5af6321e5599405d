/* A curve that loops or swings far from its nodes says so, and one that does not is left alone. */

#include "bt-check.h"
#include "solved/bt-fix.h"

#define FOUR_CLICKS "60 0, 0 30, -60 0, 0 -30"

static const BtWarning *
find_stray (const BtOutline *solved)
{
  for (guint i = 0; i < solved->solution->warnings->len; i++) {
    const BtWarning *warning = &g_array_index (solved->solution->warnings, BtWarning, i);

    if (warning->code == BT_WARN_LOOP || warning->code == BT_WARN_STRAYS)
      return warning;
  }
  return NULL;
}

static void
test_marked_and_mended (void)
{
  static const char *const cases[][3] = {
    { "four-point closed closing=same-speed", FOUR_CLICKS, "Suit Closing to Gap" },
    { "bspline open knots=uniform", "0 0, 100 0, 102 2, 100 100", "Use Centripetal Knots" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++) {
    g_autoptr (BtOutline) wild = solve (curve_of (cases[i][0], cases[i][1]));
    const BtWarning *warning = find_stray (wild);
    BtCurve *curve = bt_curve_copy (wild->curve);

    g_assert_nonnull (warning);
    g_assert_cmpstr (bt_fix_label (warning, curve), ==, cases[i][2]);
    bt_fix_apply (warning, curve);

    g_autoptr (BtOutline) mended = solve (curve);

    g_assert_null (find_stray (mended));
  }
}

static void
test_what_was_meant_is_not_marked (void)
{
  static const char *const cases[][2] = {
    { "conic closed method=fair", "0 0, 50 0, 25 5" },
    { "conic closed method=taut", "0 0, 30 0, 60 0" },
    { "conic closed method=taut", "0 0, 30 20, 60 0, 30 -20, -30 20, -60 0, -30 -20" },
    { "conic open method=taut", "0 0, 60 10, 70 40, 50 50, 40 30, 100 0" },
    { "bspline closed through_nodes=false", "0 0, 100 0, 102 2, 100 100" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++) {
    g_autoptr (BtOutline) solved = solve (curve_of (cases[i][0], cases[i][1]));

    g_test_message ("%s", cases[i][1]);
    g_assert_null (find_stray (solved));
  }
}

static void
test_tidy_outlines_are_not_marked (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (60);

  for (int i = 0; i < 400; i++) {
    g_autoptr (BtOutline) solved = solve (random_curve (
        rand, i % 2 ? OVAL : BLOB, i % 4 < 2 ? "conic closed method=fair" : "conic closed"));

    g_assert_null (find_stray (solved));
  }
}

static void
test_every_algorithm_starts_well_on_four_clicks (void)
{
  for (int i = 0; bt_algorithms[i]; i++) {
    BtCurve *curve = curve_of ("conic closed method=taut", FOUR_CLICKS);

    bt_curve_set_algorithm (curve, bt_algorithms[i]);

    g_autoptr (BtOutline) solved = solve (curve);

    g_test_message ("%s", bt_algorithms[i]->key);
    g_assert_cmpint (solved->solution->warnings->len, ==, 0);
    assert_smooth (solved, BT_G1);
    assert_through_nodes (solved, 0.1);
    assert_near (solved->measures->area / (1800 * G_PI), 1, 0.25);
  }
}

int
main (int argc, char **argv)
{
  init_tests (&argc, &argv);
  add_test ("strays", marked_and_mended);
  add_test ("strays", what_was_meant_is_not_marked);
  add_test ("strays", tidy_outlines_are_not_marked);
  add_test ("strays", every_algorithm_starts_well_on_four_clicks);
  return run_tests ();
}
