/* The few cubics that SVG and PDF get. */

#include "bt-trial.h"

#define EXACT 1e-9

static void
test_they_are_few_and_near (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (1);
  int nodes = 0;
  int cubics = 0;

  for (int i = 0; i < 30; i++) {
    g_autoptr (Solved) solved =
        solve (random_curve (rand, i % 2 ? OVAL : ROUGH_BLOB, "conic closed"));
    g_autoptr (BtPath) few = bt_path_new (true);

    bt_append_as_few_cubics (few, solved->path, 0.1);
    assert_near (path_distance (few, solved->path), 0, 0.1);
    assert_near (path_distance (solved->path, few), 0, 0.1);
    nodes += i % 2 ? node_count (solved->curve) : 0;
    cubics += i % 2 ? bt_path_segment_count (few) : 0;
  }
  g_assert_cmpfloat (cubics, <, 0.5 * nodes);
}

static void
test_a_turned_ellipse_has_points_at_its_extremes (void)
{
  g_autoptr (BtPath) ellipse = bt_path_new (true);
  g_autoptr (BtPath) few = bt_path_new (true);
  const BtVec axes[] = { { 40, 30 }, { -24, 32 }, { -40, -30 }, { 24, -32 }, { 40, 30 } };

  for (int i = 0; i < 4; i++) {
    BtSegment quarter =
        bt_segment_conic (axes[i], bt_add (axes[i], axes[i + 1]), axes[i + 1], G_SQRT2 / 2);

    bt_path_append (ellipse, &quarter, (BtProvenance) { 0 });
  }
  bt_append_as_few_cubics (few, ellipse, 0.1);
  g_assert_cmpint (bt_path_segment_count (few), ==, 4);
  for (int i = 0; i < 4; i++) {
    BtSegment cubic = bt_path_segment (few, i);
    BtVec handle = bt_sub (cubic.controls[1].point, cubic.controls[0].point);

    assert_near (handle.x * handle.y, 0, EXACT);
  }
}

static void
test_a_straight_edge_is_one_line (void)
{
  g_autoptr (BtPath) path = bt_path_new (false);
  g_autoptr (BtPath) few = bt_path_new (false);
  const BtVec points[] = { { 0, 0 }, { 10, 5 }, { 30, 15 }, { 30, 40 } };

  for (int i = 0; i < 3; i++)
    bt_path_append (path, (BtSegment[]) { bt_segment_line (points[i], points[i + 1]) },
                    (BtProvenance) { 0 });
  bt_append_as_few_cubics (few, path, 0.1);
  g_assert_cmpint (bt_path_segment_count (few), ==, 2);
  g_assert_cmpint (bt_path_segment (few, 0).degree, ==, 1);
}

int
main (int argc, char **argv)
{
  init_tests (&argc, &argv);
  add_test ("beziers", they_are_few_and_near);
  add_test ("beziers", a_turned_ellipse_has_points_at_its_extremes);
  add_test ("beziers", a_straight_edge_is_one_line);
  return run_tests ();
}
