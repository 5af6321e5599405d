/* Pockets and combinations, as the sidebar and the commands make them. */

#include "bt-plates.h"
#include "bt-session.h"
#include "commands/bt-part-edits.h"
#include "model/bt-link.h"

static const BtDocument *
document_of (const Session *session)
{
  return bt_editor_document (session->editor);
}

static void
add_curve (Session *session, BtCurve *curve)
{
  bt_document_add (bt_editor_edit (session->editor), curve);
  bt_editor_commit (session->editor);
}

static Session
plate_with (BtCurve *other)
{
  Session session = session_with (rectangle (BOX (0, 0, 80, 50), 5));

  add_curve (&session, other);
  return session;
}

static void
select_everything (Session *session)
{
  drag (session, -30, -30, 140, 100);
}

/* Links all curves, unlinks the result, and deletes the guides. */
static void
combine (Session *session, BtLinkKind how)
{
  select_everything (session);
  command (session, bt_link_key (how));
  revise (session->editor, bt_revision_unlink (session->editor));
  for (int i = bt_document_curve_count (bt_editor_document (session->editor)) - 1; i >= 0; i--)
    if (bt_document_curve (bt_editor_document (session->editor), i)->guide)
      bt_document_delete (bt_editor_edit (session->editor), i);
  bt_editor_commit (session->editor);
}

static void
test_a_new_pocket_is_safe_to_cut (void)
{
  g_auto (Session) s = plate_with (circle_at (40, 25, 8));

  choose (&s, "offset-kind", "Pocket");

  g_autoptr (BtScene) scene = bt_scene_new (document_of (&s), BT_QUALITY_FULL, NULL, NULL);
  const BtYield *rings = bt_scene_rings (scene, 0);

  g_assert_cmpuint (bt_sources_count (&rings->recipe.sources), ==, 2);
  g_assert_cmpuint (rings->warnings->len, ==, 0);
  g_assert_cmpfloat (bt_yield_outline (rings, 0)->distance, ==, -3);
  g_assert_cmpint (field_value (&s, "offset-distance").state, ==, BT_VALUE_ABSENT);
}

static void
test_tool_and_clearance_place_the_first_ring (void)
{
  g_auto (Session) s = session_with (rectangle (BOX (0, 0, 80, 50), 5));

  choose (&s, "offset-kind", "Pocket");
  type_into (&s, "pocket-clearance", "0.5");
  type_into (&s, "pocket-stepover", "3");
  type_into (&s, "tool-diameter", "1 cm");
  assert_near (bt_curve_ring_distance (active_curve (&s), 0), -5.5, 1e-12);
  assert_near (bt_curve_ring_distance (active_curve (&s), 1), -10.5, 1e-12);

  BtVec handle = handle_point (&s, BT_HANDLE_OFFSET, 0);

  drag (&s, handle.x, handle.y, handle.x, -20);
  assert_near (field_value (&s, "pocket-clearance").number, 0, 1e-12);
  g_assert_true (bt_curve_is_pocket (active_curve (&s)));
}

static void
test_a_subtraction_is_undone (void)
{
  g_auto (Session) s = plate_with (circle_at (80, 25, 10));
  g_autoptr (BtDocument) before = bt_document_copy (document_of (&s));

  g_assert_false (bt_editor_has_several_parts (s.editor));
  combine (&s, BT_LINK_SUBTRACT);
  g_assert_cmpint (bt_document_curve_count (document_of (&s)), ==, 1);
  assert_near (fabs (bt_editor_outline (s.editor)->measures->area),
               4000 - 25 * (4 - G_PI) - 50 * G_PI, 1e-6);
  for (int step = 0; step < 3; step++)
    command (&s, "undo");
  g_assert_true (bt_document_equal (document_of (&s), before));
}

static bool
share_a_part (const Session *session, int first, int second)
{
  return bt_curves_share_part (bt_document_curve (document_of (session), first),
                               bt_document_curve (document_of (session), second));
}

static void
test_a_copy_of_a_part_is_another_part (void)
{
  g_auto (Session) s = plate_with (circle_at (40, 25, 10));

  combine (&s, BT_LINK_SUBTRACT);
  select_everything (&s);
  g_assert_false (bt_editor_has_several_parts (s.editor));
  command (&s, "duplicate");
  g_assert_true (share_a_part (&s, 0, 1) && share_a_part (&s, 2, 3));
  g_assert_false (share_a_part (&s, 0, 2));
}

static void
test_each_ring_of_a_part_becomes_a_part (void)
{
  g_autoptr (BtJobQueue) queue = bt_job_queue_new ();
  g_auto (Session) s = plate_with (circle_at (40, 25, 10));

  combine (&s, BT_LINK_SUBTRACT);
  choose (&s, "offset-kind", "Rings");
  type_into (&s, "offset-step", "2");
  bt_revision_queue (bt_revision_unlink (s.editor), queue, "Converting", s.editor);
  wait_until (!bt_job_queue_is_busy (queue));
  g_assert_cmpint (bt_document_curve_count (document_of (&s)), ==, 8);
  g_assert_true (share_a_part (&s, 2, 3) && share_a_part (&s, 6, 7));
  g_assert_false (share_a_part (&s, 1, 2) || share_a_part (&s, 3, 4));
}

static void
test_the_offset_of_a_free_curve_becomes_few_nodes (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (21);
  g_autoptr (BtJobQueue) queue = bt_job_queue_new ();
  g_autoptr (GArray) growth = numbers_new ();

  for (int i = 0; i < (g_test_thorough () ? 300 : 3); i++) {
    g_auto (Session) s =
        session_with (random_curve (rand, i % SCATTER, "conic closed method=taut"));

    choose (&s, "offset-kind", "Allowance");
    bt_revision_queue (bt_revision_unlink (s.editor), queue, "Converting", s.editor);
    wait_until (!bt_job_queue_is_busy (queue));

    const BtOutline *source = bt_scene_outline (bt_editor_scene (s.editor), 0);
    const BtPath *path = bt_editor_outline (s.editor)->path;
    double ratio =
        (double) bt_curve_node_count (active_curve (&s)) / bt_curve_node_count (source->curve);

    g_assert_true (active_curve (&s)->algorithm == &bt_conic_algorithm);
    for (int j = 0; j < 5 * bt_path_segment_count (path); j++) {
      BtVec point = bt_path_pose (path, (BtPathLocation) { j / 5, j % 5 / 5.0 }).point;

      assert_near (distance_to (source, point), 5, 0.01);
    }
    g_array_append_val (growth, ratio);
  }
  g_test_message ("%.1f nodes for each, and at most %.1f", quantile (growth, 0.5),
                  quantile (growth, 1));
  g_assert_cmpfloat (quantile (growth, 0.5), <=, 3);
}

static void
test_a_cut_follows_its_tool_and_shows_its_tabs (void)
{
  g_auto (Session) s = session_with (rectangle (BOX (0, 0, 80, 50), 5));

  choose (&s, "offset-kind", "Cut Outside");
  type_into (&s, "tool-diameter", "4");
  type_into (&s, "cut-depth", "0.3 cm");
  type_into (&s, "cut-tabs", "5");
  assert_near (bt_curve_ring_distance (active_curve (&s), 0), 2, 1e-12);
  wait_until (bt_editor_program (s.editor));
  g_assert_cmpuint (bt_editor_program (s.editor)->tabs->len, ==, 5);
  assert_near (g_array_index (bt_editor_program (s.editor)->tabs, BtTab, 0).top, -1.5, 1e-12);

  add_curve (&s, circle_at (40, 25, 8));
  bt_editor_activate_curve (s.editor, 1);
  choose (&s, "offset-kind", "Cut Inside");
  assert_near (bt_curve_ring_distance (active_curve (&s), 0), -2, 1e-12);
  choose (&s, "offset-kind", "Engrave");
  g_assert_true (!bt_curve_has_offsets (active_curve (&s)) && active_curve (&s)->offsets.depth > 0);
}

static void
test_a_draft_is_refined_once (void)
{
  g_auto (Session) s = session_with (rectangle (BOX (0, 0, 800, 500), 5));

  choose (&s, "offset-kind", "Pocket");

  g_autoptr (BtScene) draft = bt_scene_ref (bt_editor_scene (s.editor));
  g_autoptr (BtScene) full = bt_scene_refine (draft, NULL);

  g_assert_true (bt_scene_has_draft (draft));
  wait_until (bt_editor_scene (s.editor) == full);
}

int
main (int argc, char **argv)
{
  init_tests (&argc, &argv);
  add_test ("pockets", a_new_pocket_is_safe_to_cut);
  add_test ("pockets", tool_and_clearance_place_the_first_ring);
  add_test ("pockets", a_subtraction_is_undone);
  add_test ("pockets", a_copy_of_a_part_is_another_part);
  add_test ("pockets", each_ring_of_a_part_becomes_a_part);
  add_test ("pockets", the_offset_of_a_free_curve_becomes_few_nodes);
  add_test ("pockets", a_cut_follows_its_tool_and_shows_its_tabs);
  add_test ("pockets", a_draft_is_refined_once);
  return run_tests ();
}
