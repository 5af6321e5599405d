/* Ids, and what hangs on them. */

#include "bt-plates.h"
#include "bt-session.h"

#define SQUARE(x)                                                                                  \
  "'closed': true, 'nodes': [{'x': " #x "0, 'y': 0, 'corner': true}, {'x': " #x                    \
  "9, 'y': 0, 'corner': true}, {'x': " #x "9, 'y': 9, 'corner': true}, {'x': " #x                  \
  "0, 'y': 9, 'corner': true}]"

/* The members have single quotes. */
static BtScene *
project_of (const char *members)
{
  g_autofree char *text = g_strconcat ("{'format': 'batten', 'version': 3, ", members, "}", NULL);
  g_autoptr (BtDocument) document =
      read_text (&bt_project_format, g_strdelimit (text, "'", '"'), NULL, NULL);

  g_assert_nonnull (document);
  return bt_scene_new (document, BT_QUALITY_FULL, NULL, NULL);
}

static void
test_an_undone_id_is_not_used_again (void)
{
  g_auto (Session) s = session_with (circle_of (4, 10));

  command (&s, "duplicate");

  BtId first = bt_document_curve_id (bt_editor_document (s.editor), 1);

  bt_editor_undo (s.editor);
  command (&s, "duplicate");
  g_assert_cmpuint (bt_document_curve_id (bt_editor_document (s.editor), 1), >, first);
}

static void
test_only_ids_that_matter_are_saved (void)
{
  g_autoptr (BtScene) scene = project_of ("'curves': [{'id': 7, " SQUARE (1) "}, {" SQUARE (
      3) "}, {" SQUARE (5) "}], 'labels': [{'text': 'a', 'x': 55, 'y': 5}]");
  g_autofree char *text = project_text (scene->document);
  g_auto (GStrv) between = g_strsplit (text, "\"id\"", -1);

  assert_contains (text, "\"id\": 7");
  g_assert_cmpint (g_strv_length (between), ==, 3);
  g_assert_cmpint (bt_document_label_curve (scene->document, 0), ==, 2);
}

static void
test_a_reload_carries_no_notch_over (void)
{
  g_autoptr (BtScene) before = project_of (
      "'curves': [{'notches': [{'node': 0, 'distance': 3}], " SQUARE (1) "}, {" SQUARE (3) "}]");
  g_autoptr (BtScene) after = project_of ("'curves': [{" SQUARE (3) "}]");
  g_auto (Session) s = session_with (NULL);

  bt_editor_load (s.editor, before);
  bt_editor_replace (s.editor, after);
  g_assert_true (bt_document_equal (bt_editor_document (s.editor), after->document));
  bt_editor_undo (s.editor);
  g_assert_true (bt_editor_document (s.editor) == before->document);
}

static void
test_a_hidden_curve_hides_only_its_own_labels (void)
{
  g_autoptr (BtScene) scene = project_of ("'curves': [{'id': 1, 'hidden': true, " SQUARE (
      1) "}, {" SQUARE (3) "}], 'labels': [{'text': 'Free', 'x': 12, 'y': 5}, {'text': 'Bound', "
                           "'x': 12, 'y': 5, 'curve': 1}]");
  g_autofree char *dxf = write_text (&bt_dxf_format, scene, NULL);

  assert_contains (dxf, "Free");
  g_assert_null (strstr (dxf, "Bound"));
}

static void
test_overlapping_members_do_not_depend_on_their_start (void)
{
  double area = NAN;

  for (int start = 0; start < 4; start++) {
    BtCurve *curves[] = { rectangle (BOX (0, 0, 60, 40), 0), rectangle (BOX (40, 20, 90, 50), 0) };

    bt_curve_keep_run (curves[1], start, 4);
    curves[0]->offsets = (BtOffsets) { 2, 1 };
    bt_curve_edit_node (curves[0], 0)->has_allowance = true;
    for (int i = 0; i < 2; i++)
      bt_curve_set_part (curves[i], "Both");

    g_autoptr (BtScene) scene = scene_of_curves (curves[0], curves[1], NULL);

    g_assert_cmpint (bt_yield_count (bt_scene_rings (scene, 0)), ==, 1);
    area = start == 0 ? bt_scene_outline (scene, 2)->measures->area : area;
    assert_near (bt_scene_outline (scene, 2)->measures->area, area, 1e-6);
  }
}

static void
test_a_ring_knows_the_span_that_it_runs_beside (void)
{
  BtCurve *curves[] = { rectangle (BOX (0, 0, 60, 40), 0), circle_at (30, 20, 5) };

  curves[0]->offsets = (BtOffsets) { -3, 1 };

  g_autoptr (BtScene) scene = scene_of_curves (curves[0], curves[1], NULL);

  g_assert_cmpint (bt_scene_count (scene), ==, 4);
  for (int i = 2; i < 4; i++) {
    const BtListing *loop = bt_scene_listing (scene, i);

    for (int j = 0; j < loop->outline->measures->count; j++) {
      BtOrigin origin = bt_path_provenance (loop->outline->path, j).origin;
      BtSegment source =
          segment_of (bt_source (&loop->yield->recipe.sources, origin.path), origin.segment);
      BtVec middle = bt_path_pose (loop->outline->path, (BtPathLocation) { j, 0.5 }).point;

      assert_near (bt_segment_nearest (&source, middle).distance, 3, 0.01);
    }
  }
}

int
main (int argc, char **argv)
{
  init_tests (&argc, &argv);
  add_test ("identity", an_undone_id_is_not_used_again);
  add_test ("identity", only_ids_that_matter_are_saved);
  add_test ("identity", a_reload_carries_no_notch_over);
  add_test ("identity", a_hidden_curve_hides_only_its_own_labels);
  add_test ("identity", overlapping_members_do_not_depend_on_their_start);
  add_test ("identity", a_ring_knows_the_span_that_it_runs_beside);
  return run_tests ();
}
