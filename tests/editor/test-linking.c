/* Making links in the editor, and what becomes of them as their sources are edited. */

#include "bt-monkey.h"
#include "bt-session.h"
#include "canvas/bt-link-handles.h"
#include "commands/bt-paste-edits.h"
#include "jobs/bt-revisions.h"
#include "project/bt-project.h"
#include "solved/bt-slits.h"
#include "solved/bt-survey.h"

#define LENS "-10 0, -35 20, -60 0, -35 -20"
#define BOX "-60 -30!, 60 -30!, 60 30!, -60 30!"

static void
add_curve (Session *session, const char *setup, const char *nodes)
{
  bt_document_add (bt_editor_edit (session->editor), curve_of (setup, nodes));
  bt_editor_commit (session->editor);
}

static const BtCurve *
curve_at (Session *session, int index)
{
  return bt_document_curve (bt_editor_document (session->editor), index);
}

static BtBox
bounds_of (Session *session, int index)
{
  return bt_scene_outline (bt_editor_scene (session->editor), index)->measures->bounds;
}

static void
keep_message (GString *said, const char *message)
{
  g_string_assign (said, message);
}

static Session
session_with_lenses (GString *said)
{
  Session s = session_with (curve_of ("conic closed", LENS));

  g_signal_connect_swapped (s.editor, "message", G_CALLBACK (keep_message), said);
  command (&s, "link-mirror");
  return s;
}

static void
test_the_other_lens_follows_a_drag (void)
{
  g_autoptr (GString) said = g_string_new (NULL);
  g_auto (Session) s = session_with_lenses (said);

  press_and_move (&s, -60, 0, -70, 0);
  assert_near (bounds_of (&s, 1).max.x, 70, 1e-9);
  bt_pointer_controller_cancel (s.controller);
  drag (&s, 60, 0, 65, 5);
  assert_near (bounds_of (&s, 1).max.x, 60, 1e-9);
  g_assert_cmpint (bt_editor_selection (s.editor)->curve, ==, 0);
  assert_contains (said->str, "This follows");
}

static void
test_an_axis_moves_once (void)
{
  g_autoptr (GString) said = g_string_new (NULL);
  g_auto (Session) s = session_with_lenses (said);
  BtVec handle = handle_point (&s, BT_HANDLE_LINK, BT_LINK_HANDLE_POINT);

  drag (&s, handle.x, handle.y, 5, 0);
  assert_near (bounds_of (&s, 1).max.x, 70, 1e-9);
  command (&s, "select-all");
  type_into (&s, "centre-x", "-25");
  assert_near (bounds_of (&s, 1).max.x, 80, 1e-9);
}

static void
test_a_link_outlives_its_source (void)
{
  g_autoptr (GString) said = g_string_new (NULL);
  g_auto (Session) s = session_with_lenses (said);
  BtId id = bt_document_curve_id (bt_editor_document (s.editor), 1);

  command (&s, "link-offset");
  bt_editor_activate_curve (s.editor, 0);
  command (&s, "delete-curve");
  assert_contains (said->str, "ordinary curves");
  g_assert_cmpuint (bt_document_curve_id (bt_editor_document (s.editor), 0), ==, id);
  g_assert_cmpint (bt_curve_node_count (curve_at (&s, 0)), ==, 4);
  g_assert_true (bt_curve_is_link (curve_at (&s, 1)));
  command (&s, "undo");
  g_assert_true (bt_curve_is_link (curve_at (&s, 1)));
}

static void
test_copies_link_to_each_other (void)
{
  g_autoptr (GString) said = g_string_new (NULL);
  g_auto (Session) s = session_with_lenses (said);
  g_autoptr (BtDocument) alone = bt_editor_copy_selection (s.editor);
  g_auto (Session) other = session_with (NULL);

  g_assert_cmpint (bt_document_node_count (alone), ==, 4);
  type_into (&s, "link-x", "10");
  command (&s, "select-all");
  g_autoptr (BtDocument) both = bt_editor_copy_selection (s.editor);

  choose (&other, "unit", "Centimetres");
  for (int i = 0; i < 2; i++) {
    bt_edit_paste (other.editor, both);
    bt_editor_commit (other.editor);
  }
  assert_near (bounds_of (&other, 1).max.x, 8, 1e-9);
  g_assert_cmpint (bt_lineage_source (bt_editor_scene (other.editor)->lineage, 3, 0), ==, 2);
}

static void
test_a_grille_keeps_its_holes_movable (void)
{
  g_auto (Session) s =
      session_with (curve_of ("conic closed", "-40 -15, -45 -10, -50 -15, -45 -20"));

  command (&s, "link-row");
  type_into (&s, "link-dx", "20");
  add_curve (&s, "conic closed", BOX);
  command (&s, "select-all");
  command (&s, "subtract");
  g_assert_true (curve_at (&s, 0)->guide && curve_at (&s, 2)->guide);
  assert_near (bt_scene_part_area (bt_editor_scene (s.editor), 3), 7200 - 100 * G_PI, 1e-6);
  drag (&s, -45, -10, -45, -5);
  g_assert_cmpfloat (bt_scene_part_area (bt_editor_scene (s.editor), 3), <, 7200 - 120 * G_PI);
  bt_editor_activate_curve (s.editor, 3);
  command (&s, "delete");
  g_assert_false (curve_at (&s, 0)->guide || curve_at (&s, 2)->guide);
}

static void
test_an_empty_link_comes_back (void)
{
  g_auto (Session) s = session_with (curve_of ("conic closed", LENS));

  add_curve (&s, "conic closed", "0 -5!, 20 -5!, 20 5!, 0 5!");
  command (&s, "select-all");
  command (&s, "intersect");
  g_assert_cmpuint (bt_editor_outline (s.editor)->solution->warnings->len, ==, 1);
  drag (&s, -10, 0, 10, 0);
  g_assert_true (bt_outline_is_drawn (bt_scene_outline (bt_editor_scene (s.editor), 2)));
}

static void
test_a_notch_shows_on_both_pieces (void)
{
  g_auto (Session) s = session_with (curve_of ("conic closed", BOX));

  add_curve (&s, "conic open", "0 -40!, 0 40!");
  command (&s, "link-pieces");
  click (&s, -30, 0);
  click (&s, 30, 0);
  click (&s, 35, 5);
  command (&s, "select-none");
  g_assert_cmpint (bt_document_curve_count (bt_editor_document (s.editor)), ==, 4);
  click (&s, 0, 10);
  command (&s, "add-notch");
  g_assert_nonnull (curve_at (&s, 1)->notches);
  command (&s, "select-all");
  type_into (&s, "centre-x", "100");
  bt_editor_activate_curve (s.editor, 3);
  revise (s.editor, bt_revision_unlink (s.editor));
  for (int piece = 2; piece <= 3; piece++) {
    g_autoptr (GArray) slits = bt_scene_slits (bt_editor_scene (s.editor), piece);

    g_assert_cmpuint (slits->len, ==, 1);
    assert_point (g_array_index (slits, BtSlit, 0).point, 100, 10, 1e-6);
  }
}

static void
test_a_blend_takes_the_nearest_ends (void)
{
  g_auto (Session) s = session_with (curve_of ("conic open", "-10 0, -30 10, -50 0"));

  add_curve (&s, "conic open", "50 0, 30 10, 10 0");
  command (&s, "select-all");
  command (&s, "link-blend");
  assert_near (bt_box_size (bounds_of (&s, 2)).x, 20, 1e-9);
}

static void
test_random_edits_leave_links_whole (void)
{
  g_autofree char *text = source_text ("data/examples/spectacles.batten.json");

  for (int seed = 0; seed < (g_test_thorough () ? 400 : 4); seed++) {
    g_autoptr (GRand) rand = g_rand_new_with_seed (seed);
    g_autoptr (BtDocument) document = read_text (&bt_project_format, text, NULL, NULL);
    g_autoptr (BtScene) scene = bt_scene_new (document, BT_QUALITY_FULL, NULL, NULL);
    g_auto (Session) s = session_with (NULL);

    bt_editor_load (s.editor, scene);
    bt_editor_activate_curve (s.editor, seed % 6);
    for (int step = 0; step < 80; step++) {
      monkey_step (s.editor, s.controller, rand);

      g_autofree char *saved = project_text (bt_editor_document (s.editor));
      g_autoptr (GError) error = NULL;
      g_autoptr (BtDocument) back = read_text (&bt_project_format, saved, NULL, &error);

      g_assert_no_error (error);
      g_assert_cmpint (bt_editor_scene (s.editor)->lineage->broken, ==, BT_NO_CURVE);
      g_assert_cmpint (bt_document_node_count (back), ==,
                       bt_document_node_count (bt_editor_document (s.editor)));
    }
  }
}

int
main (int argc, char **argv)
{
  init_tests (&argc, &argv);
  add_test ("linking", the_other_lens_follows_a_drag);
  add_test ("linking", an_axis_moves_once);
  add_test ("linking", a_link_outlives_its_source);
  add_test ("linking", copies_link_to_each_other);
  add_test ("linking", a_grille_keeps_its_holes_movable);
  add_test ("linking", an_empty_link_comes_back);
  add_test ("linking", a_notch_shows_on_both_pieces);
  add_test ("linking", a_blend_takes_the_nearest_ends);
  add_test ("linking", random_edits_leave_links_whole);
  return run_tests ();
}
