/* B-splines of every degree, and the edits that keep their knots in step. */

#include "bt-check.h"
#include "edits/bt-curve-nodes.h"
#include "edits/bt-curve-nurbs.h"

static const char *const spacings[] = { "uniform", "chord", "centripetal" };

static BtOutline *
random_spline (GRand *rand, int trial, bool through_nodes)
{
  g_autofree char *setup = g_strdup_printf (
      "bspline %s degree=%d knots=%s through_nodes=%s", trial % 2 ? "open" : "closed",
      1 + trial / 2 % BT_MAX_DEGREE, spacings[trial / 18 % 3], through_nodes ? "true" : "false");
  BtCurve *curve = random_curve (rand, BLOB, setup);

  for (int i = 0; i < bt_curve_node_count (curve); i++) {
    bt_curve_edit_node (curve, i)->weight = g_rand_double_range (rand, 0.7, 1.5);
    bt_curve_edit_node (curve, i)->corner = trial >= 54 && g_rand_int_range (rand, 0, 4) == 0;
  }
  return solve (curve);
}

static BtOutline *
solve_nurbs (const BtNurbs *nurbs)
{
  BtCurve *curve = bt_curve_new ("Copy");

  bt_curve_set_nurbs (curve, nurbs);
  return solve (curve);
}

static void
test_through_nodes (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (5);

  for (int trial = 0; trial < 108; trial++) {
    g_autoptr (BtOutline) outline = random_spline (rand, trial, true);

    assert_through_nodes (outline, 1e-6);
    assert_smooth (outline, MIN (trial / 2 % BT_MAX_DEGREE, BT_G2));
  }
}

static void
test_reported_nurbs_is_the_curve (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (6);

  for (int trial = 0; trial < 108; trial++) {
    g_autoptr (BtOutline) outline = random_spline (rand, trial, false);
    g_autoptr (BtOutline) copy = solve_nurbs (outline->solution->nurbs);

    g_assert_cmpint (copy->solution->warnings->len, ==, 0);
    assert_near (shape_distance (outline, copy), 0, 1e-7);
  }
}

static void
test_segments_match_de_boor (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (7);

  for (int trial = 0; trial < 54; trial++) {
    g_autoptr (BtOutline) outline = random_spline (rand, trial, false);
    const BtNurbs *nurbs = outline->solution->nurbs;
    const double *knots = &nurbs->knots[nurbs->degree];
    BtSegment segment = segment_of (outline, 0);
    BtJet own = bt_segment_jet (&segment, 0.3);
    BtJet whole = bt_nurbs_jet (nurbs, bt_mix (knots[0], knots[1], 0.3));

    assert_near (bt_distance (own.point, whole.point), 0, 1e-10);
    assert_near (bt_distance (own.velocity, bt_scale (whole.velocity, knots[1] - knots[0])), 0,
                 1e-9);
    assert_near (bt_distance (own.acceleration,
                              bt_scale (whole.acceleration, bt_square (knots[1] - knots[0]))),
                 0, 1e-8);
  }
}

static void
test_knot_insertion_keeps_the_shape (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (8);

  for (int trial = 0; trial < 108; trial++) {
    g_autoptr (BtOutline) outline = random_spline (rand, trial, false);
    const BtNurbs *nurbs = outline->solution->nurbs;
    if (nurbs->count <= nurbs->degree)
      continue;

    g_autoptr (BtNurbs) refined =
        bt_nurbs_insert_knot (nurbs, g_rand_double_range (rand, bt_nurbs_domain_start (nurbs),
                                                          bt_nurbs_domain_end (nurbs)));
    g_autoptr (BtOutline) finer = solve_nurbs (refined);

    g_assert_cmpint (bt_curve_node_count (finer->curve), ==, nurbs->count + 1);
    assert_near (shape_distance (outline, finer), 0, 1e-7);
  }
}

static void
test_any_path_becomes_one_nurbs (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (9);

  for (int trial = 0; trial < 10; trial++) {
    g_autoptr (BtOutline) outline =
        solve (random_curve (rand, ROUGH_BLOB, trial % 2 ? "conic open" : "conic closed"));
    g_autoptr (BtNurbs) nurbs = bt_nurbs_from_path (outline->path);
    g_autoptr (BtOutline) copy = solve_nurbs (nurbs);

    assert_near (shape_distance (outline, copy), 0, 1e-8);
    g_assert_cmpint (copy->measures->continuity, ==, BT_G2);
  }
}

static void
remove_node (BtCurve *curve, int index)
{
  g_autofree bool *removed = g_new0 (bool, bt_curve_node_count (curve));

  removed[index] = true;
  bt_curve_remove_nodes (curve, removed);
}

static void
test_given_knots_follow_edits (void)
{
  for (int closed = 0; closed <= 1; closed++) {
    g_autoptr (BtOutline) outline =
        solve (curve_of (closed ? "bspline closed through_nodes=false knots=chord"
                                : "bspline open through_nodes=false knots=chord",
                         "0 0, 9 -3, 20 0, 24 9, 30 12, 20 20, 8 16, 0 9"));
    g_autoptr (BtCurve) curve = bt_curve_new ("Edited");

    bt_curve_set_nurbs (curve, outline->solution->nurbs);
    bt_curve_insert_node (curve, 3, bt_node_at (bt_vec (23, 4)));
    remove_node (curve, 6);
    remove_node (curve, 0);

    g_autoptr (BtNurbs) nurbs = bt_curve_given_nurbs (curve);

    g_assert_nonnull (nurbs);
    g_assert_cmpint (nurbs->count, ==, 7);
  }
}

static void
test_bad_knots_are_named (void)
{
  static const char *const setups[] = { "bspline open knots=0,1",
                                        "bspline open knots=0,0,0,0,2,1,1,1,1",
                                        "bspline open knots=1,1,1,1,1,1,1,1,1" };

  for (guint i = 0; i < G_N_ELEMENTS (setups); i++) {
    g_autoptr (BtOutline) outline = solve (curve_of (setups[i], "0 0, 1 3, 4 4, 6 1, 9 2"));

    g_assert_true (has_warning (outline, BT_WARN_BAD_KNOTS, BT_NO_NODE));
    assert_smooth (outline, BT_G2);
  }
}

static void
test_weights_make_a_circle (void)
{
  BtCurve *curve = curve_of ("bspline closed through_nodes=false degree=2 knots=0,1,1,2,2,3,3,4,4",
                             "1 0, 1 1, 0 1, -1 1, -1 0, -1 -1, 0 -1, 1 -1");

  for (int i = 1; i < 8; i += 2)
    bt_curve_edit_node (curve, i)->weight = G_SQRT2 / 2;

  g_autoptr (BtOutline) circle = solve (curve);

  assert_near (circle->measures->length, 2 * G_PI, 1e-10);
  g_assert_cmpint (circle->measures->continuity, ==, BT_G2);
}

static void
test_a_higher_degree_keeps_the_shape (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (9);

  for (int trial = 0; trial < 108; trial++) {
    g_autoptr (BtOutline) outline = random_spline (rand, trial, false);
    g_autoptr (BtNurbs) nurbs = bt_curve_as_nurbs (outline->curve);
    if (nurbs->count <= nurbs->degree || nurbs->degree == BT_MAX_DEGREE)
      continue;

    g_autoptr (BtNurbs) higher = bt_nurbs_elevated (nurbs);
    g_autoptr (BtOutline) raised = solve_nurbs (higher);

    g_assert_cmpint (higher->degree, ==, nurbs->degree + 1);
    assert_near (shape_distance (outline, raised), 0, 1e-6);
  }
}

int
main (int argc, char **argv)
{
  init_tests (&argc, &argv);
  add_test ("nurbs", through_nodes);
  add_test ("nurbs", reported_nurbs_is_the_curve);
  add_test ("nurbs", segments_match_de_boor);
  add_test ("nurbs", knot_insertion_keeps_the_shape);
  add_test ("nurbs", any_path_becomes_one_nurbs);
  add_test ("nurbs", given_knots_follow_edits);
  add_test ("nurbs", bad_knots_are_named);
  add_test ("nurbs", weights_make_a_circle);
  add_test ("nurbs", a_higher_degree_keeps_the_shape);
  return run_tests ();
}
