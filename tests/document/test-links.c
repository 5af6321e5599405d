/* What each kind of link gives, from a file to its outlines and back to ordinary curves. */

#include "bt-check.h"
#include "model/bt-link.h"
#include "project/bt-project.h"
#include "solved/bt-slits.h"
#include "solved/bt-survey.h"
#include "solved/bt-unlink.h"
#include "solved/bt-warning.h"

#define BOX "0 0!, 120 0!, 120 60!, 0 60!"
#define DISC "10 0, 0 10, -10 0, 0 -10"

/* Curves are given as pairs of a setup and nodes, up to a NULL, and get the ids from 1 on. Links
 * follow, as JSON with single quotes. */
static BtDocument *
try_document (const char *const *curves, const char *links, GError **error)
{
  g_autoptr (BtDocument) plain = bt_document_new ();

  for (int i = 0; curves[i]; i += 2)
    bt_document_set_id (plain, bt_document_add (plain, curve_of (curves[i], curves[i + 1])),
                        1 + i / 2, true);

  g_autofree char *text = project_text (plain);
  g_autofree char *whole =
      g_strdup_printf ("%.*s, %s]}", (int) (strrchr (text, ']') - text), text, links);

  return read_text (&bt_project_format, g_strdelimit (whole, "'", '"'), NULL, error);
}

static BtScene *
scene_with (const char *const *curves, const char *links)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (BtDocument) document = try_document (curves, links, &error);

  g_assert_no_error (error);
  return bt_scene_new (document, BT_QUALITY_FULL, NULL, NULL);
}

#define CURVES(...) ((const char *[]) { __VA_ARGS__, NULL })

static int
count_outlines (const BtScene *scene, int curve)
{
  return bt_yield_count (bt_scene_listing (scene, curve)->yield);
}

/* Also checks that ordinary curves would do as well, and returns how many nodes they have. */
static int
assert_unlinks (const BtScene *scene, int link)
{
  g_autoptr (BtDocument) document = bt_document_copy (scene->document);
  int count = bt_unlink (&(BtUnlinking) { scene }, document, link);
  int nodes = 0;

  g_assert_cmpint (count, ==, count_outlines (scene, link));
  g_assert_cmpuint (bt_document_curve_id (document, link), ==,
                    bt_document_curve_id (scene->document, link));
  for (int i = 0; i < count; i++) {
    g_autoptr (BtOutline) plain =
        bt_outline_new (bt_document_curve (document, link + i), BT_QUALITY_FULL, NULL);

    assert_near (
        shape_distance (plain, bt_yield_outline (bt_scene_listing (scene, link)->yield, i)), 0,
        0.01);
    nodes += bt_curve_node_count (plain->curve);
  }
  return nodes;
}

static void
test_copies_are_exact (void)
{
  g_autoptr (BtScene) scene =
      scene_with (CURVES ("conic closed", "60 0, 50 10, 40 0, 50 -5"),
                  "{'id': 2, 'link': {'kind': 'mirror', 'of': [1], 'angle': 90, 'x': 10}},"
                  "{'link': {'kind': 'repeat', 'of': [1, 2], 'count': 3, 'turn': 90, 'dy': 100}}");

  assert_point (bt_path_start (bt_scene_outline (scene, 1)->path), -40, 0, 0);
  assert_point (bt_path_start (bt_scene_outline (scene, 2)->path), 0, 160, 0);
  g_assert_cmpint (count_outlines (scene, 2), ==, 6);
  g_assert_cmpint (assert_unlinks (scene, 2), ==, 24);
}

static void
test_pieces_fill_their_outline (void)
{
  static const char *const lines[] = { "50 -10, 60 25, 45 45, 50 70", "50 0!, 50 60!",
                                       "0 0!, 120 60!", "50 -10!, 50 30!, 130 30!",
                                       "60 0, 70 30, 60 60" };

  for (guint i = 0; i < G_N_ELEMENTS (lines); i++) {
    g_autoptr (BtScene) scene =
        scene_with (CURVES ("conic closed", BOX, "conic open", lines[i]),
                    "{'link': {'kind': 'piece', 'of': [1, 2], 'x': 5, 'y': 40}}, {'link': {'kind': "
                    "'piece', 'of': [1, 2], 'x': 115, 'y': 5}}");

    assert_near (bt_scene_outline (scene, 2)->measures->area +
                     bt_scene_outline (scene, 3)->measures->area,
                 7200, 1e-6);
    assert_near (bt_scene_outline (scene, 2)->measures->length +
                     bt_scene_outline (scene, 3)->measures->length - 360,
                 2 * bt_scene_outline (scene, 1)->measures->length, i == 0 || i == 3 ? 60 : 1e-6);
    g_assert_cmpint (assert_unlinks (scene, 2), <=, 9);
  }
}

static void
test_a_piece_has_holes_and_no_dead_ends (void)
{
  g_autoptr (BtScene) scene =
      scene_with (CURVES ("conic closed", BOX, "conic open", "20 -10, 25 20, 20 40", "conic closed",
                          "70 30, 60 40, 50 30, 60 20", "conic open", "65 30!, 130 30!",
                          "conic open", "90 10, 100 15, 110 10"),
                  "{'link': {'kind': 'piece', 'of': [1, 2, 3, 4, 5], 'x': 5, 'y': 55}}");

  g_assert_cmpint (count_outlines (scene, 5), ==, 2);
  assert_near (bt_scene_outline (scene, 5)->measures->length, 360, 1e-6);
  assert_near (bt_scene_part_area (scene, 5), 7200 - 100 * G_PI, 1e-6);
  g_assert_cmpuint (bt_outline_edges (bt_scene_outline (scene, 5))->len, ==, 4);
}

static void
test_copies_that_overlap_count_as_one_source (void)
{
  g_autoptr (BtScene) scene =
      scene_with (CURVES ("conic closed", "0 0!, 20 0!, 20 10!, 0 10!", "conic closed",
                          "-50 5!, 90 5!, 90 40!, -50 40!"),
                  "{'id': 3, 'link': {'kind': 'repeat', 'of': [1], 'count': 3, 'dx': 15}},"
                  "{'link': {'kind': 'intersect', 'of': [3, 2]}}, {'link': {'kind': 'subtract', "
                  "'of': [3, 2]}}");

  assert_near (bt_scene_part_area (scene, 3), 250, 1e-9);
  assert_near (bt_scene_part_area (scene, 4), 250, 1e-9);
}

static void
test_unlinking_keeps_spans_and_smooth_nodes (void)
{
  g_autoptr (BtDocument) document =
      try_document (CURVES ("conic closed", "40 0, 0 25, -40 0, 0 -25", "conic closed",
                            "15 -40!, 60 -40!, 60 -10!, 15 -10!"),
                    "{'link': {'kind': 'subtract', 'of': [1, 2]}}", NULL);

  for (int i = 0; i < 4; i++)
    bt_curve_edit_node (bt_document_edit (document, 0), i)->span.fullness = 0.6;

  g_autoptr (BtDocument) shaped = bt_document_copy (document);
  g_autoptr (BtScene) scene = bt_scene_new (shaped, BT_QUALITY_FULL, NULL, NULL);
  int full = 0;
  int corners = 0;

  bt_unlink (&(BtUnlinking) { scene }, document, 2);
  for (int i = 0; i < bt_curve_node_count (bt_document_curve (document, 2)); i++) {
    full += bt_curve_span (bt_document_curve (document, 2), i).fullness == 0.6;
    corners += bt_curve_node (bt_document_curve (document, 2), i)->corner;
  }
  g_assert_cmpint (full, ==, 3);
  g_assert_cmpint (corners, ==, 3);
  g_assert_cmpint (assert_unlinks (scene, 2), <=, 8);
}

static void
test_in_betweens_pair_corners_and_noses (void)
{
  g_autoptr (BtScene) boxes = scene_with (
      CURVES ("conic closed", BOX, "conic closed", "40 140!, 40 100!, 20 100!, 20 140!"),
      "{'link': {'kind': 'between', 'of': [1, 2], 'at': [0.5]}}");
  g_autoptr (BtScene) foils =
      scene_with (CURVES ("conic closed", "200 0!, 120 20, 40 22, 8 11, 0 0, 10 -5, 60 -4",
                          "conic closed", "100 0!, 40 -6, 6 -3.5, 0 0, 6 3.5, 40 6"),
                  "{'link': {'kind': 'between', 'of': [1, 2], 'at': [0.5]}}");
  double noses[3];

  assert_near (bt_scene_outline (boxes, 2)->measures->area, 70 * 50, 1e-9);
  g_assert_cmpint (bt_scene_outline (boxes, 2)->measures->count, ==, 4);
  for (int i = 0; i < 3; i++)
    noses[i] = bt_scene_outline (foils, i)->measures->bounds.min.x;
  assert_near (noses[2], (noses[0] + noses[1]) / 2, 0.05);
  g_assert_cmpint (bt_scene_outline (foils, 2)->measures->continuity, ==, BT_G2);
  g_assert_cmpint (assert_unlinks (foils, 2), <=, 30);
}

static void
test_in_betweens_end_on_their_sources (void)
{
  static const char *const pairs[][4] = {
    { "conic closed", BOX, "conic closed", DISC },
    { "conic open", "0 0, 30 20, 60 0", "conic open", "70 50, 40 60!, 20 45, 0 50" },
    { "bspline closed", "10 0 0, 0 10 0, -10 0 0, 0 -10 0", "bspline closed",
      "5 0 50, 0 8 50, -5 0 50, 0 -8 50" }
  };

  for (guint i = 0; i < G_N_ELEMENTS (pairs); i++) {
    g_autoptr (BtScene) scene =
        scene_with (CURVES (pairs[i][0], pairs[i][1], pairs[i][2], pairs[i][3]),
                    "{'link': {'kind': 'between', 'of': [1, 2], 'at': [0, 1, 0.4]}}");

    assert_near (shape_distance (bt_scene_outline (scene, 2), bt_scene_outline (scene, 0)), 0,
                 0.01);
    assert_near (shape_distance (bt_scene_outline (scene, 3), bt_scene_outline (scene, 1)), 0,
                 0.01);
    assert_unlinks (scene, 2);
  }
}

static void
test_a_blend_is_smooth_at_any_ends (void)
{
  for (int i = 0; i < 8; i++) {
    g_autofree char *link =
        g_strdup_printf ("{'link': {'kind': 'blend', 'of': [1, 2], 'ends': ['%s', '%s']}}",
                         i % 2 ? "start" : "end", i / 2 % 2 ? "end" : "start");
    g_autoptr (BtScene) scene =
        scene_with (CURVES ("conic open", "0 0, 30 25, 70 35", "bspline open",
                            i < 4 ? "120 22, 145 0, 155 -30" : "120 22 9, 145 0 5, 155 -30 0"),
                    link);
    const BtOutline *blend = bt_scene_outline (scene, 2);
    BtSegment before = segment_of (bt_scene_outline (scene, 0),
                                   i % 2 ? 0 : bt_scene_outline (scene, 0)->measures->count - 1);
    BtSegment after = segment_of (bt_scene_outline (scene, 1),
                                  i / 2 % 2 ? bt_scene_outline (scene, 1)->measures->count - 1 : 0);
    BtSegment first = segment_of (blend, 0);
    BtSegment last = segment_of (blend, blend->measures->count - 1);

    before = i % 2 ? bt_segment_reversed (&before) : before;
    after = i / 2 % 2 ? bt_segment_reversed (&after) : after;
    assert_near (bt_distance (bt_segment_end (&last), bt_segment_start (&after)), 0, 0);
    g_assert_cmpint (bt_joint_between (&before, &first).continuity, ==, BT_G2);
    g_assert_cmpint (bt_joint_between (&last, &after).continuity, ==, BT_G2);
    assert_unlinks (scene, 2);
  }
}

static void
test_a_link_that_gives_nothing_says_why (void)
{
  static const struct {
    const char *link;
    BtWarningCode code;
  } cases[] = { { "'offset', 'of': [1], 'distance': -11", BT_WARN_OFFSET_EMPTY },
                { "'offset', 'of': [1], 'distance': 1e9", BT_WARN_LINK_OUT_OF_RANGE },
                { "'repeat', 'of': [1], 'count': 2, 'dx': 1e300", BT_WARN_LINK_OUT_OF_RANGE },
                { "'subtract', 'of': [1, 1]", BT_WARN_SUBTRACTION_EMPTY },
                { "'union', 'of': [2]", BT_WARN_LINK_SKIPS_OPEN },
                { "'piece', 'of': [1, 2], 'x': 50, 'y': 50", BT_WARN_PIECE_OPEN },
                { "'between', 'of': [1, 2], 'at': [0.5]", BT_WARN_BETWEEN_UNLIKE },
                { "'blend', 'of': [1, 2]", BT_WARN_BLEND_NO_GAP },
                { "'repeat', 'of': [3, 3, 3], 'count': 10000", BT_WARN_LINK_FLOODS },
                { "'union', 'of': [3]", BT_WARN_LINK_FLOODS } };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++) {
    g_autofree char *links = g_strdup_printf ("{'id': 3, 'link': {'kind': 'repeat', 'of': [1], "
                                              "'count': 300, 'dx': 0.01}}, {'link': {'kind': %s}}",
                                              cases[i].link);
    g_autoptr (BtScene) scene =
        scene_with (CURVES ("conic closed", DISC, "conic open", "0 0, 30 5"), links);

    g_assert_cmpint (bt_scene_outline (scene, 3)->measures->count, ==, 0);
    g_assert_true (has_warning (bt_scene_outline (scene, 3), cases[i].code, BT_NO_NODE));
  }
}

static void
test_bad_links_are_refused_with_their_place (void)
{
  static const char *const cases[][2] = {
    { "{'link': {'kind': 'union', 'of': [7]}}", "curves[1]: link: No curve has the id 7" },
    { "{'id': 2, 'link': {'kind': 'union', 'of': [2]}}",
      "curves[1]: link: This link is made from itself" },
    { "{'link': {'kind': 'fold', 'of': [1]}}", "curves[1]: link: “kind” must be one of mirror" },
    { "{'link': {'kind': 'mirror', 'of': [1]}}", "“angle” is missing" },
    { "{'link': {'kind': 'between', 'of': [1], 'at': [0.5]}}", "two curves" },
    { "{'link': {'kind': 'union', 'of': [1]}, 'nodes': [{'x': 0, 'y': 0}]}", "either" }
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++) {
    g_autoptr (GError) error = NULL;

    g_assert_null (try_document (CURVES ("conic closed", DISC), cases[i][0], &error));
    assert_contains (error->message, cases[i][1]);
  }
}

static void
test_a_link_has_notches_of_its_own (void)
{
  g_autoptr (BtScene) scene = scene_with (CURVES ("conic closed", BOX),
                                          "{'link': {'kind': 'offset', 'of': [1], 'distance': -5}, "
                                          "'notches': [{'node': 0, 'distance': 30}, {'node': 9}]}");
  g_autoptr (GArray) slits = bt_scene_slits (scene, 1);
  g_autofree char *text = project_text (scene->document);

  g_assert_cmpuint (slits->len, ==, 1);
  assert_point (g_array_index (slits, BtSlit, 0).point, 35, 5, 1e-9);
  g_assert_true (has_warning (bt_scene_outline (scene, 1), BT_WARN_NOTCH_LOST, BT_NO_NODE));
  assert_contains (text, "{\"node\": 9, ");
}

static void
test_a_long_chain_is_worked_out (void)
{
  g_autoptr (GString) links = g_string_new (NULL);

  for (int id = 3000; id > 1; id--)
    g_string_append_printf (
        links, "%s{'id': %d, 'link': {'kind': 'repeat', 'of': [%d], 'count': 1, 'dx': 1}}",
        id < 3000 ? "," : "", id, id - 1);

  g_autoptr (BtScene) scene = scene_with (CURVES ("conic closed", DISC), links->str);
  assert_point (bt_path_start (bt_scene_outline (scene, 1)->path), 3009, 0, 1e-9);
}

int
main (int argc, char **argv)
{
  init_tests (&argc, &argv);
  add_test ("links", copies_are_exact);
  add_test ("links", pieces_fill_their_outline);
  add_test ("links", a_piece_has_holes_and_no_dead_ends);
  add_test ("links", copies_that_overlap_count_as_one_source);
  add_test ("links", unlinking_keeps_spans_and_smooth_nodes);
  add_test ("links", in_betweens_pair_corners_and_noses);
  add_test ("links", in_betweens_end_on_their_sources);
  add_test ("links", a_blend_is_smooth_at_any_ends);
  add_test ("links", a_link_that_gives_nothing_says_why);
  add_test ("links", bad_links_are_refused_with_their_place);
  add_test ("links", a_link_has_notches_of_its_own);
  add_test ("links", a_long_chain_is_worked_out);
  return run_tests ();
}
