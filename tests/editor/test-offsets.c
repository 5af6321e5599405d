/* Offsets keep their distance, leave nothing out, and are few smooth segments. */

#include "bt-check.h"
#include "bt-session.h"

#define TOLERANCE 0.01
#define SAMPLES 8
#define SQUARE "0 0!, 40 0!, 40 40!, 0 40!"
#define ELLIPSE                                                                                    \
  "20 0, 14.142135624 7.071067812, 0 10, -14.142135624 7.071067812, -20 0, -14.142135624 "         \
  "-7.071067812, 0 -10, 14.142135624 -7.071067812"
#define DUMBBELL "-60 0, -40 -22, 0 -5, 40 -22, 60 0, 40 22, 0 5, -40 22"

static BtScene *
with_offsets (BtCurve *curve, BtOffsets offsets)
{
  curve->offsets = offsets;
  return scene_of (curve);
}

static const BtYield *
rings_of (const BtScene *scene)
{
  return bt_scene_rings (scene, 0);
}

static const BtMeasures *
first_loop (const BtScene *scene)
{
  g_assert_cmpint (bt_yield_count (rings_of (scene)), >, 0);
  return bt_yield_outline (rings_of (scene), 0)->measures;
}

static double
distance_to_scene (const BtScene *scene, BtVec point)
{
  double distance = INFINITY;

  for (int i = 0; i < bt_scene_curve_count (scene); i++)
    distance = fmin (distance, distance_to (bt_scene_outline (scene, i), point));
  return distance;
}

/* Returns the number of segments. */
static int
assert_true_rings (const BtScene *scene)
{
  const BtYield *rings = rings_of (scene);
  int segments = 0;

  for (int i = 0; i < bt_yield_count (rings); i++) {
    const BtOutline *loop = bt_yield_outline (rings, i);

    g_assert_true (bt_path_is_closed (loop->path) || !bt_scene_outline (scene, 0)->curve->closed);
    for (int j = 0; j < SAMPLES * bt_path_segment_count (loop->path); j++) {
      BtVec point = bt_path_pose (loop->path, (BtPathLocation) { j / SAMPLES,
                                                                 (double) (j % SAMPLES) / SAMPLES })
                        .point;

      assert_near (distance_to_scene (scene, point), fabs (loop->distance), TOLERANCE);
    }
    segments += bt_path_segment_count (loop->path);
  }
  return segments;
}

static void
test_ellipse_loses_its_swallowtails (void)
{
  g_autoptr (BtScene) shallow =
      with_offsets (curve_of ("conic closed", ELLIPSE), (BtOffsets) { -4, 1 });
  g_autoptr (BtScene) deep =
      with_offsets (curve_of ("conic closed", ELLIPSE), (BtOffsets) { -6, 1 });
  g_autoptr (BtScene) gone =
      with_offsets (curve_of ("conic closed", ELLIPSE), (BtOffsets) { -11, 1 });

  assert_near (first_loop (shallow)->bounds.max.x, 16, TOLERANCE);
  assert_near (first_loop (deep)->bounds.max.x, sqrt (192), 1e-4);
  g_assert_cmpint (bt_yield_count (rings_of (gone)), ==, 0);
}

static void
test_neck_splits_a_ring (void)
{
  g_autoptr (BtScene) scene =
      with_offsets (curve_of ("conic closed", DUMBBELL), (BtOffsets) { -8, 1 });

  g_assert_cmpint (bt_yield_count (rings_of (scene)), ==, 2);
  assert_true_rings (scene);
}

static void
test_corners_are_round_or_mitred (void)
{
  g_autoptr (BtScene) rounded =
      with_offsets (curve_of ("conic closed", SQUARE), (BtOffsets) { 5, 1 });
  g_autoptr (BtScene) mitred =
      with_offsets (curve_of ("conic closed", SQUARE), (BtOffsets) { 5, 1, .mitred = true });
  g_autoptr (BtScene) filled =
      with_offsets (curve_of ("conic closed", SQUARE), (BtOffsets) { -5, 1, .fills = true });

  assert_near (first_loop (rounded)->area, 1600 + 800 + 25 * G_PI, 1e-6);
  g_assert_cmpint (first_loop (rounded)->count, ==, 8);
  assert_near (first_loop (mitred)->area, 2500, 1e-6);
  assert_near (first_loop (filled)->area, 900, 1e-3);
  g_assert_cmpint (bt_yield_count (rings_of (filled)), ==, 3);
}

static void
test_open_curve_has_a_left_and_a_right (void)
{
  for (int distance = -5; distance <= 5; distance += 10) {
    g_autoptr (BtScene) scene =
        with_offsets (curve_of ("conic open", "0 0, 50 0"), (BtOffsets) { distance, 1 });

    assert_point (
        bt_path_pose (bt_yield_outline (rings_of (scene), 0)->path, (BtPathLocation) { 0, 0 })
            .point,
        0, distance, 1e-9);
    assert_near (first_loop (scene)->length, 50, 1e-9);
  }
}

static void
test_cusps_and_tiny_spans_are_sound (void)
{
  const char *const curves[][2] = {
    { "bspline open", "0 0, 60 40, 0 40, 60 0" },
    { "bspline open", "0 0, 61 40, -1 40, 60 0" },
    { "conic closed", "0 0!, 40 0!, 40.000001 0.000001!, 40 40!, 0 40!" },
    { "conic closed", "0 0, 40 0!, 40.002 -0.001!, 40 40, 0 40" },
    { "bspline closed", "20 40!, 40 0, 0 80, 20 40!, 80 0, 20 40, 0 20, 0 40" },
    { "conic closed", "0 0!, 40 0!, 70 0!, 40 0!, 20 30!" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (curves); i++) {
    for (int distance = -3; distance <= 3; distance += 6) {
      g_autoptr (BtScene) scene =
          with_offsets (curve_of (curves[i][0], curves[i][1]), (BtOffsets) { distance, 2 });

      g_assert_cmpint (assert_true_rings (scene), >, 0);
    }
  }
}

static void
test_any_outline_is_true_and_few (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (7);
  const char *const setups[] = { "conic closed", "bspline closed", "conic open",
                                 "four-point closed" };
  double most = 0;

  for (int i = 0; i < (g_test_thorough () ? 4000 : 80); i++) {
    BtCurve *curve = random_curve (rand, i % FAMILY_COUNT, setups[i % G_N_ELEMENTS (setups)]);
    int nodes = bt_curve_node_count (curve);
    g_autoptr (BtScene) scene =
        with_offsets (curve, (BtOffsets) { g_rand_double_range (rand, -15, 15), 1 });

    most = fmax (most, (double) assert_true_rings (scene) / nodes);
  }
  g_test_message ("At most %.2f segments a node", most);
  g_assert_cmpfloat (most, <=, 6);
}

static BtScene *
pocket_with_island (BtQuality quality)
{
  g_autoptr (BtDocument) document = bt_document_new ();
  BtCurve *pocket = curve_of ("conic closed", SQUARE);

  pocket->offsets = (BtOffsets) { -3, 1, .fills = true, .tool_diameter = 6 };
  bt_document_add (document, pocket);
  bt_document_add (document, curve_of ("conic closed", "15 20, 20 15, 25 20, 20 25"));
  return bt_scene_new (document, quality, NULL, NULL);
}

static void
test_rings_keep_clear_of_an_island (void)
{
  g_autoptr (BtScene) scene = pocket_with_island (BT_QUALITY_FULL);

  /* Two rings from each wall, and then one loop in each corner. */
  assert_true_rings (scene);
  g_assert_cmpint (bt_yield_count (rings_of (scene)), ==, 8);
  g_assert_cmpuint (rings_of (scene)->unreached->len, ==, 4);
}

static void
test_rings_follow_their_island (void)
{
  g_autoptr (BtScene) before = pocket_with_island (BT_QUALITY_FULL);
  g_autoptr (BtDocument) moved = bt_document_copy (before->document);

  bt_curve_edit_node (bt_document_edit (moved, 1), 0)->point.x = 10;

  g_autoptr (BtScene) after = bt_scene_new (moved, BT_QUALITY_FULL, before, NULL);

  g_assert_cmpint (assert_true_rings (after), >, 0);
}

static void
test_limits_are_named (void)
{
  g_autoptr (BtScene) many =
      with_offsets (curve_of ("conic closed", SQUARE), (BtOffsets) { -1e-4, 1, .fills = true });
  g_autoptr (BtScene) far =
      with_offsets (curve_of ("conic closed", SQUARE), (BtOffsets) { 1e9, 1 });
  g_autoptr (GError) error = NULL;

  g_assert_true (has_warning (bt_scene_outline (many, 0), BT_WARN_TOO_MANY_RINGS, BT_NO_NODE));
  g_assert_true (has_warning (bt_scene_outline (far, 0), BT_WARN_OFFSET_TOO_FAR, BT_NO_NODE));
  g_assert_null (read_text (&bt_project_format,
                            "{\"format\": \"batten\", \"version\": 1, \"curves\": [{\"nodes\": [], "
                            "\"offsets\": {\"distance\": 1, \"count\": 1001}}]}",
                            NULL, &error));
  assert_contains (error->message, "1 to 1,000");
}

static void
test_saved_and_exported_by_name (void)
{
  BtCurve *curve = curve_of ("conic closed", SQUARE);

  bt_curve_set_name (curve, "Sole");

  g_autoptr (BtScene) scene =
      with_offsets (curve, (BtOffsets) { 2.5, 2, .mitred = true, .tool_diameter = 3 });
  BtWriteOptions writing = bt_write_options_default (NULL);
  g_autofree char *project = project_text (scene->document);
  g_autoptr (BtDocument) back = read_text (&bt_project_format, project, NULL, NULL);
  g_autofree char *svg = write_text (&bt_svg_format, scene, &writing);
  g_autofree char *dxf = write_text (&bt_dxf_format, scene, &writing);

  g_assert_true (bt_document_equal (back, scene->document));
  assert_contains (svg, "Sole +2.5 mm");
  assert_contains (svg, "width=\"70mm\"");
  assert_contains (dxf, "Sole +5 mm");
}

static void
test_typed_and_turned_into_a_curve (void)
{
  g_autoptr (BtJobQueue) queue = bt_job_queue_new ();
  g_auto (Session) session = session_with (curve_of ("conic closed", SQUARE));

  choose (&session, "offset-kind", "Allowance");
  type_into (&session, "offset-distance", "0.4 cm");
  bt_revision_queue (bt_revision_unlink (session.editor), queue, "Converting", session.editor);
  wait_until (!bt_job_queue_is_busy (queue));
  g_assert_cmpint (bt_document_curve_count (bt_editor_document (session.editor)), ==, 2);
  g_assert_cmpint (bt_curve_node_count (active_curve (&session)), ==, 8);
  assert_near (bt_editor_outline (session.editor)->measures->area, 2240 + 16 * G_PI, 1e-6);
}

static void
test_handle_sets_the_distance (void)
{
  g_auto (Session) session = session_with (curve_of ("conic closed", SQUARE));

  choose (&session, "offset-kind", "Allowance");
  assert_point (handle_point (&session, BT_HANDLE_OFFSET, 0), 20, -5, 1e-9);
  drag (&session, 20, -5, 22, 7.02);
  g_assert_cmpfloat (active_curve (&session)->offsets.distance, ==, -7);
}

static void
test_allowance_stays_outside_an_open_curve (void)
{
  g_auto (Session) session = session_with (curve_of ("conic open", "0 0, 20 10, 40 0"));
  const char *const commands[] = { "select-all", "flip-horizontally", "reverse" };

  choose (&session, "offset-kind", "Allowance");
  for (guint i = 0; i < G_N_ELEMENTS (commands); i++) {
    command (&session, commands[i]);
    assert_near (first_loop (bt_editor_scene (session.editor))->bounds.max.y, 15, TOLERANCE);
  }
}

/* Out there, neighbouring doubles are further apart than the usual tolerance. */
static void
test_far_from_the_origin (void)
{
  for (int power = 11; power <= 14; power++) {
    BtCurve *curve = curve_of ("conic open", "");
    double far = 2.55 * pow (10, power);

    add_point (curve, bt_vec (far, far));
    add_point (curve, bt_vec (far + 123, far + 40));
    add_point (curve, bt_vec (far + 246, far));

    g_autoptr (BtScene) scene = with_offsets (curve, (BtOffsets) { 3000, 1 });

    g_assert_cmpint (first_loop (scene)->count, <, 20);
    g_assert_cmpfloat (first_loop (scene)->length, >, 3000);
  }
}

static BtScene *
draft_of (BtCurve *curve, BtOffsets offsets, BtUnit unit)
{
  g_autoptr (BtDocument) document = bt_document_new ();

  curve->offsets = offsets;
  document->unit = unit;
  bt_document_add (document, curve);
  return bt_scene_new (document, BT_QUALITY_DRAFT, NULL, NULL);
}

static void
test_only_a_huge_curve_is_drafted_coarsely (void)
{
  const BtOffsets allowance = { 4, 1 };
  g_autoptr (BtScene) small = draft_of (curve_of ("conic closed", ELLIPSE), allowance, BT_UNIT_MM);
  g_autoptr (BtScene) huge = draft_of (curve_of ("conic closed", ELLIPSE), allowance, BT_UNIT_M);
  g_autoptr (BtScene) full = bt_scene_new (huge->document, BT_QUALITY_FULL, huge, NULL);

  g_assert_false (bt_scene_has_draft (small));
  g_assert_true (bt_scene_has_draft (huge));
  g_assert_false (bt_scene_has_draft (full));
  g_assert_cmpint (assert_true_rings (huge), <, assert_true_rings (full));
}

/* A star whose every edge crosses most of the others. */
static BtCurve *
tangle (void)
{
  const int tips = 31;
  BtCurve *curve = curve_of ("conic closed", "");

  for (int i = 0; i < tips; i++) {
    add_point (curve, bt_scale (bt_direction (i * (G_PI - G_PI / tips)), 50));
    bt_curve_edit_node (curve, i)->corner = true;
  }
  return curve;
}

static void
test_tangle_waits_for_the_full_solution (void)
{
  g_autoptr (BtScene) draft = draft_of (tangle (), (BtOffsets) { 8, 1 }, BT_UNIT_MM);
  g_autoptr (BtScene) full = bt_scene_new (draft->document, BT_QUALITY_FULL, draft, NULL);

  g_assert_true (bt_scene_has_draft (draft));
  g_assert_cmpint (bt_yield_count (rings_of (draft)), ==, 0);
  g_assert_cmpint (assert_true_rings (full), >, 0);
}

int
main (int argc, char **argv)
{
  init_tests (&argc, &argv);
  add_test ("offsets", ellipse_loses_its_swallowtails);
  add_test ("offsets", neck_splits_a_ring);
  add_test ("offsets", corners_are_round_or_mitred);
  add_test ("offsets", open_curve_has_a_left_and_a_right);
  add_test ("offsets", cusps_and_tiny_spans_are_sound);
  add_test ("offsets", any_outline_is_true_and_few);
  add_test ("offsets", rings_keep_clear_of_an_island);
  add_test ("offsets", rings_follow_their_island);
  add_test ("offsets", limits_are_named);
  add_test ("offsets", saved_and_exported_by_name);
  add_test ("offsets", typed_and_turned_into_a_curve);
  add_test ("offsets", handle_sets_the_distance);
  add_test ("offsets", allowance_stays_outside_an_open_curve);
  add_test ("offsets", far_from_the_origin);
  add_test ("offsets", only_a_huge_curve_is_drafted_coarsely);
  add_test ("offsets", tangle_waits_for_the_full_solution);
  return run_tests ();
}
