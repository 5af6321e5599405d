/* Offsets and combinations where edges coincide, arcs touch, and an arc shrinks to a point. */

#include "bt-plates.h"
#include "edits/bt-transform.h"
#include "solved/bt-combine.h"

#define TOLERANCE 0.01
#define PROBES 150
#define SAMPLES 4

static const BtYield *
rings_of (const BtScene *scene)
{
  return bt_scene_rings (scene, 0);
}

static BtCurve *
offset (BtCurve *curve, BtOffsets offsets)
{
  curve->offsets = offsets;
  return curve;
}

static BtCurve *
placed (BtCurve *curve, const BtAffine *placing)
{
  bt_curve_transform (curve, placing);
  return curve;
}

static bool
warns (const BtScene *scene, BtWarningCode code)
{
  const GArray *warnings = bt_scene_warnings (scene, 0);

  for (guint i = 0; i < warnings->len; i++)
    if (g_array_index (warnings, BtWarning, i).code == code)
      return true;
  return false;
}

static double
distance_to_all (const GPtrArray *outlines, BtVec point)
{
  double distance = INFINITY;

  for (guint i = 0; i < outlines->len; i++)
    distance = fmin (distance, distance_to (outlines->pdata[i], point));
  return distance;
}

static bool
encloses (const GPtrArray *outlines, guint index, BtVec point)
{
  return path_encloses (bt_outline_at (outlines, index)->path, point);
}

/* Just off the grid, where slivers would be. */
static BtVec
random_probe (GRand *rand, const BtAffine *placing)
{
  double x = g_rand_int_range (rand, -20, 100) + g_rand_double_range (rand, -0.1, 0.1);
  double y = g_rand_int_range (rand, -20, 100) + g_rand_double_range (rand, -0.1, 0.1);

  return bt_affine_apply (placing, bt_vec (x, y));
}

static void
assert_at_distance (const BtPath *path, const GPtrArray *walls, double distance)
{
  g_assert_true (bt_path_is_closed (path));
  for (int i = 0; i < SAMPLES * bt_path_segment_count (path); i++) {
    BtPathLocation location = { i / SAMPLES, (double) (i % SAMPLES) / SAMPLES };

    assert_near (distance_to_all (walls, bt_path_pose (path, location).point), distance, TOLERANCE);
  }
}

static void
assert_ring_holds (const BtYield *rings, int ring, BtVec probe)
{
  const BtCurve *curve = bt_source (&rings->recipe.sources, 0)->curve;
  double distance = bt_curve_ring_distance (curve, ring);
  double depth = distance_to_all (rings->recipe.sources.outlines, probe);
  bool is_in_shape = encloses (rings->recipe.sources.outlines, 0, probe);
  bool is_in_ring = false;

  for (int i = 1; i < bt_sources_count (&rings->recipe.sources); i++)
    is_in_shape &= !encloses (rings->recipe.sources.outlines, i, probe);
  for (int i = 0; i < bt_yield_count (rings); i++)
    is_in_ring ^= bt_yield_outline (rings, i)->ring == ring &&
                  path_encloses (bt_yield_outline (rings, i)->path, probe);
  if (fabs (depth - fabs (distance)) > 2 * TOLERANCE && depth > TOLERANCE)
    g_assert_cmpint (is_in_ring, ==, (is_in_shape ? -depth : depth) < distance);
}

static void
assert_right_rings (const BtScene *scene, GRand *rand, const BtAffine *placing)
{
  const BtYield *rings = rings_of (scene);

  g_assert_false (warns (scene, BT_WARN_RING_UNTRUE));
  for (int i = 0; i < bt_yield_count (rings); i++)
    assert_at_distance (bt_yield_outline (rings, i)->path, rings->recipe.sources.outlines,
                        fabs (bt_yield_outline (rings, i)->distance));
  for (int i = 0; i < PROBES; i++)
    assert_ring_holds (rings, i % bt_scene_outline (scene, 0)->ring_count,
                       random_probe (rand, placing));
}

static void
test_inset_by_the_fillet (void)
{
  g_autoptr (BtScene) scene =
      scene_of (offset (rectangle (BOX (0, 0, 60, 40), 5), (BtOffsets) { -5, 1 }));
  const BtMeasures *ring = bt_yield_outline (rings_of (scene), 0)->measures;

  g_assert_cmpint (bt_yield_count (rings_of (scene)), ==, 1);
  g_assert_cmpint (ring->count, ==, 4);
  assert_near (ring->area, 50 * 30, 1e-7);
}

static void
test_circle_to_its_centre (void)
{
  g_autoptr (BtScene) scene =
      scene_of (offset (circle_at (0, 0, 30), (BtOffsets) { -3, 1, .fills = true }));

  g_assert_cmpint (bt_yield_count (rings_of (scene)), ==, 9);
  assert_near (bt_yield_outline (rings_of (scene), 8)->measures->area, 9 * G_PI, 1e-9);
}

static void
test_island_across_the_wall (void)
{
  g_autoptr (BtScene) scene =
      scene_of_curves (offset (rectangle (BOX (0, 0, 80, 40), 0), (BtOffsets) { -2, 1 }),
                       rectangle (BOX (60, 20, 90, 30), 0), NULL);

  g_assert_cmpint (bt_yield_count (rings_of (scene)), ==, 1);
  assert_near (bt_yield_outline (rings_of (scene), 0)->measures->length, 256 + 2 * G_PI, 1e-7);
}

static void
test_first_ring_and_step (void)
{
  g_autoptr (BtScene) scene = scene_of (
      offset (circle_at (0, 0, 20), (BtOffsets) { -2, 3, .has_first = true, .first = 2 }));

  for (int i = 0; i < 3; i++)
    assert_near (bt_yield_outline (rings_of (scene), i)->measures->bounds.max.x, 22 - 2 * i, 1e-9);
}

static BtScene *
pocket (BtCurve *wall, double tool, double first, double step)
{
  return scene_of (offset (wall, (BtOffsets) { -step, 1, .fills = true, .tool_diameter = tool,
                                               .has_first = true, .first = -first }));
}

static void
test_a_tool_that_just_fits_goes_in (void)
{
  g_autoptr (BtScene) fits = pocket (rectangle (BOX (0, 0, 50, 6), 3), 6, 3, 2);
  g_autoptr (BtScene) sticks = pocket (rectangle (BOX (0, 0, 50, 5.9), 0), 6, 3, 2);

  assert_near (bt_yield_outline (rings_of (fits), 0)->measures->length, 2 * 44, TOLERANCE);
  g_assert_cmpuint (rings_of (fits)->warnings->len + rings_of (fits)->unreached->len, ==, 0);
  g_assert_true (warns (sticks, BT_WARN_POCKET_EMPTY));
}

static void
test_gouges_and_ridges_are_named (void)
{
  g_autoptr (BtScene) gouging = pocket (rectangle (BOX (0, 0, 60, 40), 0), 6, 2.9, 2);
  g_autoptr (BtScene) wide = pocket (rectangle (BOX (0, 0, 60, 40), 0), 6, 3, 4);
  g_autoptr (BtScene) in_corners = pocket (rectangle (BOX (0, 0, 60, 41), 0), 6, 3, 5.5);
  g_autoptr (BtScene) in_the_middle = pocket (rectangle (BOX (0, 0, 60, 45), 0), 6, 3, 4);

  g_assert_true (warns (gouging, BT_WARN_TOOL_GOUGES));
  g_assert_cmpuint (rings_of (wide)->warnings->len, ==, 0);
  g_assert_true (warns (in_corners, BT_WARN_RIDGES));
  g_assert_true (warns (in_the_middle, BT_WARN_RIDGES));
}

static void
test_offsets_on_a_grid (void)
{
  static const double distances[] = { -5, -5, -4, -2.5, -10, 5, 4 };
  g_autoptr (GRand) rand = g_rand_new_with_seed (16);

  for (int i = 0; i < (g_test_thorough () ? 20000 : 120); i++) {
    BtAffine placing = random_placing (rand);
    BtOffsets offsets = { distances[i % G_N_ELEMENTS (distances)], 2 };
    BtCurve *wall = i % 2 ? random_plate (rand) : rectangle (BOX (0, 0, 80, 70), 10 * (i % 3));
    BtCurve *island = placed (random_plate (rand), &placing);
    g_autoptr (BtScene) scene = scene_of_curves (offset (placed (wall, &placing), offsets), island,
                                                 placed (random_plate (rand), &placing), NULL);

    assert_right_rings (scene, rand, &placing);
  }
}

static void
test_offsets_of_tangles_on_a_grid (void)
{
  static const char *const setups[] = { "conic closed", "conic closed method=taut",
                                        "bspline closed" };
  g_autoptr (GRand) rand = g_rand_new_with_seed (17);

  for (int i = 0; i < (g_test_thorough () ? 6000 : 45); i++) {
    BtAffine placing = random_placing (rand);
    BtCurve *curve = curve_of (setups[i % G_N_ELEMENTS (setups)], "");

    for (int j = 0; j < 4 + i % 5; j++) {
      double x = 20 * g_rand_int_range (rand, 0, 5);

      add_point (curve, bt_vec (x, 20 * g_rand_int_range (rand, 0, 5)));
      bt_curve_edit_node (curve, j)->corner = i % 4 == 0 || g_rand_boolean (rand);
    }

    g_autoptr (BtScene) scene =
        scene_of (offset (placed (curve, &placing), (BtOffsets) { i % 2 ? 5 : -2.5, 2 }));

    if (rings_of (scene))
      assert_right_rings (scene, rand, &placing);
  }
}

static BtScene *
combined (const BtScene *scene, BtLinkKind how)
{
  g_auto (BtCombined) result = bt_combine (scene, how);

  g_assert_cmpstr (result.count > 0 ? result.note : NULL, ==, NULL);
  return bt_scene_new (result.document, BT_QUALITY_FULL, NULL, NULL);
}

static bool
should_hold (const GPtrArray *operands, BtLinkKind how, BtVec probe)
{
  bool holds = encloses (operands, 0, probe);

  for (guint i = 1; i < operands->len; i++) {
    bool is_inside = encloses (operands, i, probe);

    holds = how == BT_LINK_UNION ? holds || is_inside
                                 : holds && is_inside == (how == BT_LINK_INTERSECT);
  }
  return holds;
}

static void
assert_combines (const BtScene *operands, BtLinkKind how, GRand *rand, const BtAffine *placing)
{
  g_autoptr (BtScene) result = combined (operands, how);
  g_autoptr (GPtrArray) walls = outlines_of (operands);

  for (int i = 0; i < bt_scene_curve_count (result); i++) {
    const BtOutline *solved = bt_scene_outline (result, i);

    g_assert_true (solved->curve->algorithm == &bt_conic_algorithm);
    g_assert_cmpint (solved->curve->part != NULL, ==, bt_scene_curve_count (result) > 1);
    assert_at_distance (solved->path, walls, 0);
  }
  for (int i = 0; i < PROBES; i++) {
    BtVec probe = random_probe (rand, placing);
    bool holds = false;

    for (int j = 0; j < bt_scene_curve_count (result); j++)
      holds ^= path_encloses (bt_scene_outline (result, j)->path, probe);
    if (distance_to_all (walls, probe) > 2 * TOLERANCE)
      g_assert_cmpint (holds, ==, should_hold (walls, how, probe));
  }
}

static void
test_combinations_on_a_grid (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (18);

  for (int i = 0; i < (g_test_thorough () ? 30000 : 150); i++) {
    BtAffine placing = random_placing (rand);
    BtCurve *first = placed (random_plate (rand), &placing);
    BtCurve *second = placed (random_plate (rand), &placing);
    g_autoptr (BtScene) scene = scene_of_curves (
        first, second, i % 2 ? placed (random_plate (rand), &placing) : NULL, NULL);

    assert_combines (scene, BT_LINK_UNION + i % 3, rand, &placing);
  }
}

static void
test_combinations_of_free_curves (void)
{
  static const char *const setups[] = { "conic closed", "conic closed method=taut",
                                        "bspline closed", "four-point closed" };
  g_autoptr (GRand) rand = g_rand_new_with_seed (19);
  BtAffine nowhere = bt_affine_shift (bt_vec (0, 0));

  for (int i = 0; i < (g_test_thorough () ? 2000 : 12); i++) {
    BtCurve *first = random_curve (rand, i % SCATTER, setups[i / 4 % G_N_ELEMENTS (setups)]);
    BtAffine aside = bt_affine_shift (bt_vec (g_rand_double_range (rand, 0, 50), 10));
    BtCurve *second = i % 5 ? random_curve (rand, BLOB, setups[i % 3]) : random_plate (rand);
    g_autoptr (BtScene) scene = scene_of_curves (first, placed (second, &aside), NULL);

    assert_combines (scene, BT_LINK_UNION + i % 3, rand, &nowhere);
  }
}

static void
assert_result (BtScene *operands, BtLinkKind how, int nodes, double area)
{
  g_autoptr (BtScene) result = combined (operands, how);

  g_assert_cmpint (bt_document_node_count (result->document), ==, nodes);
  assert_near (fabs (bt_scene_outline (result, 0)->measures->area), area, 1e-6);
  g_assert_cmpuint (bt_scene_outline (result, 0)->solution->warnings->len, ==, 0);
  bt_scene_unref (operands);
}

static void
test_lines_and_arcs_stay_exact (void)
{
  assert_result (
      scene_of_curves (rectangle (BOX (0, 0, 20, 20), 0), rectangle (BOX (20, 0, 50, 20), 0), NULL),
      BT_LINK_UNION, 4, 1000);
  assert_result (scene_of_curves (rectangle (BOX (0, -10, 40, 10), 0), circle_at (0, 0, 10),
                                  circle_at (40, 0, 10), NULL),
                 BT_LINK_UNION, 6, 800 + 100 * G_PI);
  assert_result (scene_of_curves (circle_at (0, 0, 10), circle_at (10, 0, 10), NULL),
                 BT_LINK_INTERSECT, 4, 200 * G_PI / 3 - 50 * sqrt (3));
  assert_result (scene_of_curves (rectangle (BOX (0, 0, 40, 40), 0), circle_at (40, 20, 10), NULL),
                 BT_LINK_SUBTRACT, 7, 1600 - 50 * G_PI);
}

static void
test_a_hole_that_touches_the_rim (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (22);

  for (int i = 0; i < 20; i++) {
    BtAffine placing = random_placing (rand);
    BtCurve *hole = i % 2 ? circle_at (30, 40, 10)
                          : curve_of ("conic closed", "20 40!, 30 30!, 40 40!, 30 50!");
    g_autoptr (BtScene) scene =
        scene_of_curves (placed (circle_at (40, 40, 20), &placing), placed (hole, &placing), NULL);

    assert_combines (scene, BT_LINK_SUBTRACT, rand, &placing);
  }
}

/* With these very digits, GEOS 3.11 leaves a node out. */
static void
test_three_edges_in_one_slanted_line (void)
{
  BtCurve *rounded = curve_of (
      "conic closed",
      "-1235.5696193074193 -2964.644660940672!, -1270.9249583667468 -2929.2893218813447!, "
      "-1263.8538905548812 -2922.2182540694794!, -1235.5696193074193 -2950.502525316941!, "
      "-1214.356415871823 -2929.2893218813447!, -1207.2853480599574 -2936.3603896932104!");
  BtCurve *sharp = curve_of (
      "conic closed",
      "-1235.5696193074193 -2964.644660940672!, -1277.9960261786123 -2922.2182540694794!, "
      "-1270.9249583667468 -2915.1471862576136!, -1235.5696193074193 -2950.502525316941!, "
      "-1228.4985514955538 -2943.4314575050757!, -1221.4274836836885 -2950.502525316941!");
  BtCurve *plate = curve_of (
      "conic closed",
      "-1228.4985514955538 -2971.715728752538!, -1193.1432124362266 -2936.3603896932104!, "
      "-1214.356415871823 -2915.1471862576136!, -1249.7117549311504 -2950.502525316941!");

  for (int i = 0; i < bt_curve_node_count (rounded); i++)
    bt_curve_edit_node (rounded, i)->fillet = 5;
  assert_result (scene_of_curves (rounded, sharp, plate, NULL), BT_LINK_INTERSECT, 7,
                 275 + 25 * G_PI / 4);
}

static void
test_a_whisker_on_a_slant (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (23);

  for (int i = 0; i < 20; i++) {
    BtAffine placing = random_placing (rand);
    BtCurve *curve = curve_of ("conic closed", "0 0!, 60 0!, 40 60!, 80 40!, 20 40!, 60 40!");
    g_autoptr (BtScene) scene =
        scene_of (offset (placed (curve, &placing), (BtOffsets) { -2.5, 2 }));

    assert_right_rings (scene, rand, &placing);
  }
}

static void
test_kinks_too_slight_to_see (void)
{
  for (int i = 1; i <= 20; i++) {
    BtCurve *curve = circle_of (8, 50);

    bt_curve_edit_node (curve, 0)->corner = true;
    bt_curve_edit_node (curve, 0)->point.x -= 0.02 * i;

    g_autoptr (BtScene) scene = scene_of (offset (curve, (BtOffsets) { 5, 3 }));

    g_assert_false (warns (scene, BT_WARN_RING_UNTRUE));
    g_assert_cmpint (bt_yield_count (rings_of (scene)), ==, 3);
  }
}

static void
test_a_hole_makes_a_part_that_is_offset_as_one (void)
{
  g_autoptr (BtScene) operands =
      scene_of_curves (offset (rectangle (BOX (0, 0, 60, 40), 5), (BtOffsets) { 3, 1 }),
                       circle_at (30, 20, 10), NULL);
  g_autoptr (BtScene) result = combined (operands, BT_LINK_SUBTRACT);
  const BtYield *rings = rings_of (result);

  g_assert_true (bt_curves_share_part (bt_document_curve (result->document, 0),
                                       bt_document_curve (result->document, 1)));
  g_assert_cmpfloat (bt_curve_node (bt_document_curve (result->document, 0), 0)->fillet, ==, 5);
  g_assert_cmpint (bt_yield_count (rings), ==, 2);
  assert_near (bt_yield_outline (rings, 0)->measures->area +
                   bt_yield_outline (rings, 1)->measures->area,
               66 * 46 - 64 * (4 - G_PI) - 49 * G_PI, 1e-6);
}

static void
test_the_offset_of_a_noisy_polygon_is_true (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (25);

  for (int side = -1; side <= 1; side += 2) {
    BtCurve *curve = curve_of ("conic closed", "");

    for (int i = 0; i < 500; i++)
      bt_curve_append (curve, (BtNode) { .point = bt_scale (bt_direction (2 * G_PI * i / 500),
                                                            g_rand_double_range (rand, 9.5, 10.5)),
                                         .corner = true,
                                         .weight = 1 });
    curve->offsets = (BtOffsets) { 3 * side, 1 };

    g_autoptr (BtScene) scene = scene_of (curve);
    const BtOutline *solved = bt_scene_outline (scene, 0);
    const BtYield *rings = bt_scene_rings (scene, 0);
    const BtPath *loop = bt_yield_outline (rings, 0)->path;

    g_assert_cmpint (bt_yield_count (rings), ==, 1);
    g_assert_cmpuint (rings->warnings->len, ==, 0);
    for (int i = 0; i < bt_path_segment_count (loop); i++)
      assert_near (distance_to (solved, bt_path_pose (loop, (BtPathLocation) { i, 0.5 }).point), 3,
                   0.01);
  }
}

int
main (int argc, char **argv)
{
  init_tests (&argc, &argv);
  add_test ("regions", inset_by_the_fillet);
  add_test ("regions", circle_to_its_centre);
  add_test ("regions", island_across_the_wall);
  add_test ("regions", first_ring_and_step);
  add_test ("regions", a_tool_that_just_fits_goes_in);
  add_test ("regions", gouges_and_ridges_are_named);
  add_test ("regions", offsets_on_a_grid);
  add_test ("regions", offsets_of_tangles_on_a_grid);
  add_test ("regions", combinations_on_a_grid);
  add_test ("regions", combinations_of_free_curves);
  add_test ("regions", lines_and_arcs_stay_exact);
  add_test ("regions", a_hole_that_touches_the_rim);
  add_test ("regions", three_edges_in_one_slanted_line);
  add_test ("regions", a_whisker_on_a_slant);
  add_test ("regions", a_hole_makes_a_part_that_is_offset_as_one);
  add_test ("regions", kinks_too_slight_to_see);
  add_test ("regions", the_offset_of_a_noisy_polygon_is_true);
  return run_tests ();
}
