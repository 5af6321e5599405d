/* A long curve that is solved again only in part must be the one that a full solve gives. */

#include "bt-session.h"

#define NODES 500

static BtCurve *
long_curve (const char *setup, double ripple)
{
  BtCurve *curve = curve_of (setup, "");

  for (int i = 0; i < NODES; i++) {
    double angle = 2 * G_PI * (i + 0.3 * sin (7.3 * i)) / NODES;

    add_point (curve, bt_scale (bt_direction (angle), 80 + ripple * sin (23 * angle)));
  }
  return curve;
}

static BtOutline *
after_nudge (const BtOutline *solved, int node, BtVec nudge)
{
  g_autoptr (BtCurve) curve = bt_curve_copy (solved->curve);

  bt_curve_edit_node (curve, node)->point = bt_add (bt_curve_node (curve, node)->point, nudge);
  return bt_outline_new_after (curve, BT_QUALITY_DRAFT, solved, NULL);
}

static void
assert_is_full_solution (const BtOutline *solved)
{
  g_autoptr (BtOutline) full = solve (bt_curve_copy (solved->curve));

  g_assert_cmpint (solved->measures->count, ==, full->measures->count);
  g_assert_cmpint (solved->solution->warnings->len, ==, full->solution->warnings->len);
  g_assert_cmpint (solved->measures->continuity, ==, full->measures->continuity);
  for (int i = 0; i < full->measures->count; i++) {
    BtSegment mine = segment_of (solved, i);
    BtSegment theirs = segment_of (full, i);
    BtProvenance provenance = bt_path_provenance (full->path, i);

    assert_near (bt_segment_difference (&mine, &theirs), 0, 1e-7);
    g_assert_cmpint (bt_path_provenance (solved->path, i).node, ==, provenance.node);
    g_assert_cmpint (bt_path_provenance (solved->path, i).corner, ==, provenance.corner);
  }
}

/* Nudges the nodes by the seam and others, each on top of the last. Returns how many were patched.
 */
static int
nudge_about (BtCurve *curve, double size)
{
  const int nodes[] = { 0, 1, NODES - 1, 39, 40, 41, 80, 100, 139, 140, 300, NODES - 41 };
  g_autoptr (GRand) rand = g_rand_new_with_seed (8);
  g_autoptr (BtOutline) solved = solve (curve);
  int patched = 0;

  for (guint i = 0; i < G_N_ELEMENTS (nodes); i++) {
    g_autoptr (BtOutline) before = solved;

    solved = after_nudge (before, nodes[i],
                          bt_scale (bt_direction (g_rand_double_range (rand, 0, 7)), size));
    assert_is_full_solution (solved);
    patched += solved->is_incremental;
  }
  return patched;
}

static void
test_open_and_closed (void)
{
  g_assert_cmpint (nudge_about (long_curve ("conic closed method=fair", 3), 2), ==, 12);
  g_assert_cmpint (nudge_about (long_curve ("conic open method=fair", 3), 2), ==, 12);
  g_assert_cmpint (nudge_about (long_curve ("conic closed method=fair", 0), 0.01), ==, 12);
  g_assert_cmpint (nudge_about (long_curve ("conic closed method=taut", 3), 2), ==, 12);
  g_assert_cmpint (nudge_about (long_curve ("conic open method=taut", 0), 0.01), ==, 12);
}

static void
test_corners_edges_and_pins (void)
{
  BtCurve *curve = long_curve ("conic closed", 3);

  bt_curve_edit_node (curve, 100)->corner = true;
  bt_curve_edit_node (curve, 141)->corner = true;
  bt_curve_edit_node (curve, 142)->corner = true;
  bt_curve_edit_node (curve, 290)->span.straight = true;
  bt_curve_edit_node (curve, 305)->has_curvature = true;
  g_assert_cmpint (nudge_about (curve, 0.3), ==, 12);
}

static void
test_what_is_not_local_is_solved_in_full (void)
{
  g_assert_cmpint (nudge_about (long_curve ("conic closed method=classic", 0), 1e-4), ==, 0);
  g_assert_cmpint (nudge_about (long_curve ("conic closed method=pure", 0), 2), ==, 0);
  g_assert_cmpint (nudge_about (long_curve ("bspline closed", 3), 2), ==, 0);
}

static void
test_exports_get_the_full_solution (void)
{
  g_auto (Session) session = session_with (long_curve ("conic closed", 3));

  drag (&session, 80, 0, 90, 3);
  g_assert_true (bt_editor_outline (session.editor)->is_incremental);

  const BtScene *shown = bt_editor_scene (session.editor);
  g_autoptr (BtScene) full = bt_scene_new (shown->document, BT_QUALITY_FULL, shown, NULL);

  g_assert_false (bt_scene_has_draft (shown));
  g_assert_false (bt_scene_outline (full, 0)->is_incremental);
}

static void
test_rough_walks (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (21);
  int patched = 0;

  for (int trial = 0; trial < 16; trial++) {
    BtCurve *curve = curve_of (trial % 2 ? "conic open" : "conic closed", "");
    BtVec point = { 0 };
    double heading = 0;

    bt_curve_set_option (curve, "method", g_variant_new_string (trial < 10 ? "fair" : "taut"));
    for (int i = 0; i < NODES; i++) {
      heading += g_rand_double_range (rand, -2, 2);
      point =
          bt_add_scaled (point, bt_direction (heading), exp (g_rand_double_range (rand, -3, 2)));
      add_point (curve, point);
      bt_curve_edit_node (curve, i)->corner = g_rand_int_range (rand, 0, 150) == 0;
    }
    patched += nudge_about (curve, 1);
  }
  g_assert_cmpint (patched, >, 100);
}

int
main (int argc, char **argv)
{
  init_tests (&argc, &argv);
  add_test ("patch", open_and_closed);
  add_test ("patch", corners_edges_and_pins);
  add_test ("patch", what_is_not_local_is_solved_in_full);
  add_test ("patch", exports_get_the_full_solution);
  add_test ("patch", rough_walks);
  return run_tests ();
}
