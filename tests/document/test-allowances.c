/* A width for each edge, and the lengths of edges. */

#include "bt-check.h"
#include "edits/bt-curve-splice.h"
#include "solved/bt-slits.h"

#define NONE NAN
#define MOST_NODES 16
#define TOLERANCE 0.011

/* A number or NONE for each node. */
typedef struct {
  double at[MOST_NODES];
} Widths;

static BtCurve *
piece_of (const char *setup, const char *nodes, double distance, Widths widths)
{
  BtCurve *curve = curve_of (setup, nodes);

  curve->offsets = (BtOffsets) { distance, 1, .mitred = true };
  for (int i = 0; i < bt_curve_node_count (curve); i++) {
    bt_curve_edit_node (curve, i)->has_allowance = !isnan (widths.at[i]);
    bt_curve_edit_node (curve, i)->allowance = isnan (widths.at[i]) ? 0 : widths.at[i];
  }
  return curve;
}

static const BtOutline *
loop_of (const BtScene *scene, int count, int index)
{
  g_assert_cmpint (bt_scene_warnings (scene, 0)->len, ==, 0);
  g_assert_cmpint (bt_yield_count (bt_scene_rings (scene, 0)), ==, count);
  return bt_yield_outline (bt_scene_rings (scene, 0), index);
}

static double
distance_from (const BtOutline *loop, BtVec point)
{
  g_autoptr (BtPathIndex) index = bt_path_index_new (loop->path);

  return bt_path_index_nearest (index, point, INFINITY).distance;
}

static void
test_widths_meet_where_their_lines_cross (void)
{
  g_autoptr (BtScene) scene = scene_of (piece_of ("conic closed", "0 0!, 100 0!, 60 40!, 0 40!", 5,
                                                  (Widths) { { 15, NONE, 0, NONE } }));
  const BtOutline *cut = loop_of (scene, 1, 0);

  g_assert_cmpint (bt_path_segment_count (cut->path), ==, 4);
  assert_point (cut->measures->bounds.min, -5, -15, 1e-6);
  assert_point (cut->measures->bounds.max, 115 + 5 * G_SQRT2, 40, 1e-6);
  g_assert_cmpfloat (cut->measures->area, >, 0);
}

/* The fold goes straight on through its neighbours' allowance, so that the piece can be mirrored.
 */
static void
test_nothing_crosses_a_fold (void)
{
  g_autoptr (BtScene) scene =
      scene_of (piece_of ("conic closed method=taut", "0 0!, -10 30, 50 70, 110 30, 100 0!", 12,
                          (Widths) { { NONE, NONE, NONE, NONE, 0 } }));
  const BtOutline *piece = bt_scene_outline (scene, 0);
  const BtOutline *cut = loop_of (scene, 1, 0);

  assert_near (cut->measures->bounds.min.y, 0, 1e-6);
  g_assert_cmpfloat (cut->measures->area, <, 0);
  for (int along = 20; along < 160; along += 7)
    assert_near (distance_from (cut, bt_outline_pose_along (piece, along).point), 12, TOLERANCE);
}

static void
test_equal_widths_give_the_plain_offset (void)
{
  static const char nodes[] = "0 0!, 50 -8, 100 0!, 60 30!, 90 70!, 30 60, 0 70!";

  for (int i = 0; i < 2; i++) {
    double width = i == 0 ? 9 : -4;
    BtCurve *own = piece_of ("conic closed", nodes, 1,
                             (Widths) { { width, NONE, width, width, width, NONE, width } });
    BtCurve *plain = curve_of ("conic closed", nodes);

    plain->offsets = (BtOffsets) { width, 1 };
    own->offsets.mitred = false;

    g_autoptr (BtScene) one = scene_of (own);
    g_autoptr (BtScene) other = scene_of (plain);

    assert_near (path_distance (loop_of (one, 1, 0)->path, loop_of (other, 1, 0)->path), 0,
                 2 * TOLERANCE);
    assert_near (path_distance (loop_of (other, 1, 0)->path, loop_of (one, 1, 0)->path), 0,
                 2 * TOLERANCE);
  }
}

static void
test_widths_in_line_make_a_step (void)
{
  g_autoptr (BtScene) scene =
      scene_of (piece_of ("conic closed", "0 0!, 50 0!, 100 0!, 100 40!, 0 40!", 0,
                          (Widths) { { 10, 4, NONE, NONE, NONE } }));

  assert_near (loop_of (scene, 1, 0)->measures->area, 4000 + 500 + 200, 1e-4);
}

static void
test_a_narrow_slot_fills_up (void)
{
  g_autoptr (BtScene) scene = scene_of (
      piece_of ("conic closed", "0 0!, 100 0!, 100 50!, 54 50!, 54 10!, 46 10!, 46 50!, 0 50!", 5,
                (Widths) { { 10, NONE, NONE, NONE, NONE, NONE, NONE, NONE } }));

  assert_near (loop_of (scene, 1, 0)->measures->area, 110 * 65, 1e-3);
}

static void
test_a_hole_has_its_own (void)
{
  g_autoptr (BtDocument) document = bt_document_new ();

  bt_document_add (document, piece_of ("conic closed", "0 0!, 100 0!, 100 80!, 0 80!", 5,
                                       (Widths) { { NONE, NONE, NONE, NONE } }));
  bt_document_add (document, piece_of ("conic closed", "20 20!, 60 20!, 60 60!, 20 60!", 0,
                                       (Widths) { { 12, NONE, NONE, NONE } }));
  for (int i = 0; i < 2; i++)
    bt_curve_set_part (bt_document_edit (document, i), "Frame");

  g_autoptr (BtScene) scene = bt_scene_new (document, BT_QUALITY_FULL, NULL, NULL);

  assert_near (loop_of (scene, 2, 0)->measures->area + loop_of (scene, 2, 1)->measures->area,
               110 * 90 - 30 * 23, 1e-3);
}

static void
test_an_open_curve_has_them_on_its_left (void)
{
  g_autoptr (BtScene) scene =
      scene_of (piece_of ("conic open", "0 0, 50 0!, 50 -40", 3, (Widths) { { 8, NONE, NONE } }));

  assert_point (bt_path_start (loop_of (scene, 1, 0)->path), 0, 8, 1e-6);
  assert_near (loop_of (scene, 1, 0)->measures->length, 53 + 48, 1e-6);
}

static void
test_random_pieces_keep_their_narrowest_width (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (20);

  for (int round = 0; round < (g_test_thorough () ? 2000 : 25); round++) {
    BtCurve *curve = random_curve (rand, BLOB, "conic closed method=taut");

    curve->offsets = (BtOffsets) { 3, 1, .mitred = round % 2 };
    for (int i = 0; i < bt_curve_node_count (curve); i += g_rand_int_range (rand, 1, 4))
      *bt_curve_edit_node (curve, i) = (BtNode) { bt_curve_node (curve, i)->point,
                                                  .weight = 1,
                                                  .id = bt_curve_node (curve, i)->id,
                                                  .corner = true,
                                                  .has_allowance = true,
                                                  .allowance = 3 * g_rand_int_range (rand, 1, 5) };

    g_autoptr (BtScene) scene = scene_of (curve);
    const BtOutline *piece = bt_scene_outline (scene, 0);
    const BtOutline *cut = bt_yield_outline (bt_scene_rings (scene, 0), 0);

    for (int i = 0; i < 40; i++) {
      BtVec point = bt_outline_pose_along (piece, i * piece->measures->length / 40).point;

      g_assert_cmpint (bt_path_winding (cut->path, point), !=, 0);
      g_assert_cmpfloat (distance_from (cut, point), >, 2.8);
    }
  }
}

static void
test_edges_add_up_under_every_algorithm (void)
{
  for (int i = 0; bt_algorithms[i]; i++) {
    g_autofree char *setup = g_strconcat (bt_algorithms[i]->key, " closed", NULL);
    g_autoptr (BtOutline) outline =
        solve (curve_of (setup, "20 60, 0 30, 0 0!, 70 0!, 80 30, 60 55"));
    const GArray *edges = bt_outline_edges (outline);

    g_assert_cmpint (edges->len, ==, 2);
    g_assert_cmpint (bt_edges_at (edges, 0).node, ==, 2);
    assert_near (bt_edges_at (edges, 0).length, 70, 0.5);
    assert_near (bt_edges_at (edges, 0).length + bt_edges_at (edges, 1).length,
                 outline->measures->length, 1e-9);
  }
}

static void
test_a_notch_is_cut_from_the_cutting_line (void)
{
  for (int reversed = 0; reversed < 2; reversed++) {
    BtCurve *curve = curve_of ("conic closed", "0 0!, 100 0!, 100 50!, 0 50!");

    curve->offsets = (BtOffsets) { 10, 1 };
    bt_curve_add_notch (curve, 0, 135);
    if (reversed)
      bt_curve_reverse (curve);

    g_autoptr (BtScene) scene = scene_of (curve);
    g_autoptr (GArray) slits = bt_scene_slits (scene, 0);

    assert_point (g_array_index (slits, BtSlit, 0).point, 100, 35, 1e-9);
    assert_point (g_array_index (slits, BtSlit, 0).mouth, 110, 35, 1e-6);
    assert_point (g_array_index (slits, BtSlit, 0).tip, 105, 35, 1e-6);
  }
}

static void
test_what_has_no_effect_is_warned_of (void)
{
  BtCurve *curve = piece_of ("conic open", "0 0, 30 10, 60 0", 3, (Widths) { { NONE, 5, NONE } });

  bt_curve_add_notch (curve, 1, 500);

  g_autoptr (BtOutline) outline = solve (curve);

  g_assert_true (has_warning (outline, BT_WARN_ALLOWANCE_UNUSED, 1));
  g_assert_true (has_warning (outline, BT_WARN_NOTCH_BEYOND, 1));
}

int
main (int argc, char **argv)
{
  init_tests (&argc, &argv);
  add_test ("allowances", widths_meet_where_their_lines_cross);
  add_test ("allowances", nothing_crosses_a_fold);
  add_test ("allowances", equal_widths_give_the_plain_offset);
  add_test ("allowances", widths_in_line_make_a_step);
  add_test ("allowances", a_narrow_slot_fills_up);
  add_test ("allowances", a_hole_has_its_own);
  add_test ("allowances", an_open_curve_has_them_on_its_left);
  add_test ("allowances", random_pieces_keep_their_narrowest_width);
  add_test ("allowances", edges_add_up_under_every_algorithm);
  add_test ("allowances", a_notch_is_cut_from_the_cutting_line);
  add_test ("allowances", what_has_no_effect_is_warned_of);
  return run_tests ();
}
