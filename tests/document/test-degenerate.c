/* Too few, repeated, collinear and extreme nodes, in every algorithm. */

#include "bt-check.h"
#include "solved/bt-warning.h"

static const char *const algorithms[][2] = {
  { "conic", "method=fair" },          { "conic", "method=pure" },
  { "conic", "method=classic" },       { "four-point", "leftover=drop" },
  { "four-point", "joints=smooth" },   { "bspline", "knots=chord" },
  { "bspline", "through_nodes=true" }, { "rational-fit", "solve=points" },
  { "rational-fit", "solve=both" },    { "rational-fit", "solve=weights count=4" },
};

#define SETUP_COUNT ((int) (2 * G_N_ELEMENTS (algorithms)))

static BtOutline *
solve_in (int setup, const char *nodes)
{
  g_autofree char *text = g_strdup_printf ("%s %s %s", algorithms[setup / 2][0],
                                           setup % 2 ? "open" : "closed", algorithms[setup / 2][1]);

  return solve (curve_of (text, nodes));
}

static void
test_no_extent (void)
{
  static const char *const sets[] = { "", "1 1", "2 2, 2 2, 2 2, 2 2" };

  for (int setup = 0; setup < SETUP_COUNT; setup++) {
    for (guint i = 0; i < G_N_ELEMENTS (sets); i++) {
      g_autoptr (BtOutline) solved = solve_in (setup, sets[i]);

      g_assert_cmpint (solved->measures->count, ==, 0);
      g_assert_true (has_warning (solved, BT_WARN_TOO_FEW_NODES, BT_NO_NODE));
    }
  }
}

static void
test_two_nodes_give_a_line (void)
{
  for (int setup = 0; setup < SETUP_COUNT; setup++) {
    g_autoptr (BtOutline) solved = solve_in (setup, "0 0, 3 4");

    assert_near (solved->measures->length, solved->curve->closed ? 10 : 5, 1e-12);
  }
}

static void
test_double_click (void)
{
  for (int setup = 0; setup < SETUP_COUNT; setup++) {
    g_autoptr (BtOutline) once = solve_in (setup, "0 0, 9 -2, 14 6, 7 11, -2 8");
    g_autoptr (BtOutline) twice = solve_in (setup, "0 0, 9 -2, 9 -2, 14 6, 7 11, -2 8");

    assert_near (shape_distance (once, twice), 0, 1e-9);
    g_assert_true (has_warning (twice, BT_WARN_REPEATED_NODE, 2));
  }
}

static void
test_awkward_nodes_give_a_finite_curve (void)
{
  static const char *const sets[] = {
    "0 0, 1 0, 2 0, 9 0",        "0 0, 9 0, 0 0, 9 0",
    "0 0, 1e-7 0, 50 50, 100 0", "0 0!, 9 0!, 9 9!",
    "0 0, 9 0!, 0 0, 0 9",       "1e9 1e9, 1000000010 1e9, 1e9 1000000007",
    "0 0, 1e-20 0, 0 1e-20",     "0 0 0, 0 0 5, 1 0 9, 4 4 0",
  };

  for (int setup = 0; setup < SETUP_COUNT; setup++) {
    for (guint i = 0; i < G_N_ELEMENTS (sets); i++) {
      g_autoptr (BtOutline) solved = solve_in (setup, sets[i]);

      g_assert_cmpint (solved->measures->count, >, 0);
      g_assert_true (isfinite (solved->measures->length + solved->measures->area));
    }
  }
}

static void
test_far_nodes_are_refused (void)
{
  g_autoptr (BtOutline) solved = solve_in (0, "0 0, 1e300 0, 0 1");

  g_assert_cmpint (solved->measures->count, ==, 0);
  g_assert_true (has_warning (solved, BT_WARN_OUT_OF_RANGE, 1));
}

static void
test_corners_in_every_algorithm (void)
{
  for (int setup = 0; setup < SETUP_COUNT; setup++) {
    g_autoptr (BtOutline) solved =
        solve_in (setup, "0 0, 40 -30, 90 -25!, 120 10, 70 50, 20 40, 5 20");

    assert_near (distance_to (solved, bt_vec (90, -25)), 0, 1e-9);
  }
}

static void
test_every_warning_has_words (void)
{
  for (int code = 0; code < BT_WARN_COUNT; code++) {
    g_autofree char *message = bt_warning_message (&(BtWarning) { code, 0, 4 }, BT_UNIT_MM);

    g_assert_true (g_str_has_suffix (message, "."));
    g_assert_null (strstr (message, "{}"));
  }
}

int
main (int argc, char **argv)
{
  init_tests (&argc, &argv);
  add_test ("degenerate", no_extent);
  add_test ("degenerate", two_nodes_give_a_line);
  add_test ("degenerate", double_click);
  add_test ("degenerate", awkward_nodes_give_a_finite_curve);
  add_test ("degenerate", far_nodes_are_refused);
  add_test ("degenerate", corners_in_every_algorithm);
  add_test ("degenerate", every_warning_has_words);
  return run_tests ();
}
