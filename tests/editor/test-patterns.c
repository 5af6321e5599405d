/* Notches, allowances and labels through edits, and a run of sizes. */

#include "bt-session.h"
#include "bt-status.h"
#include "commands/bt-marking-edits.h"
#include "solved/bt-combine.h"
#include "solved/bt-slits.h"

static void
on_message (BtEditor *editor, const char *text)
{
  g_object_set_data_full (G_OBJECT (editor), "said", g_strdup (text), g_free);
}

static const char *
said (const Session *session)
{
  return g_object_get_data (G_OBJECT (session->editor), "said");
}

static void
select_node (Session *session, int node)
{
  bt_editor_select_only (session->editor, (BtNodeIndex) { 0, node });
}

/* 100 by 50 with 5 all round, 15 along the bottom, and a notch at (35, 0). */
static Session
session_with_piece (void)
{
  Session s = session_with (curve_of ("conic closed", "0 0!, 100 0!, 100 50!, 0 50!"));

  g_signal_connect (s.editor, "message", G_CALLBACK (on_message), NULL);
  choose (&s, "offset-kind", "Allowance");
  set_field (&s, "offset-mitred", 1);
  select_node (&s, 0);
  type_into (&s, "edge-allowance", "15");
  command (&s, "add-notch");
  type_into (&s, "notch-distance", "35");
  return s;
}

static BtSlit
slit_of (const Session *session, int curve)
{
  g_autoptr (GArray) slits = bt_scene_slits (bt_editor_scene (session->editor), curve);

  g_assert_cmpint (slits->len, ==, 1);
  return g_array_index (slits, BtSlit, 0);
}

static void
assert_cut (const Session *session, double left, double bottom, double right, double top)
{
  BtBox bounds = bt_scene_bounds (bt_editor_scene (session->editor));

  assert_point (bounds.min, left, bottom, 1e-4);
  assert_point (bounds.max, right, top, 1e-4);
}

static void
test_a_notch_keeps_its_distance (void)
{
  g_auto (Session) s = session_with_piece ();

  assert_point (slit_of (&s, 0).mouth, 35, -15, 1e-6);
  drag (&s, 100, 0, 140, 0);
  assert_point (slit_of (&s, 0).point, 35, 0, 1e-9);
  command (&s, "reverse");
  assert_point (slit_of (&s, 0).mouth, 35, -15, 1e-6);
  drag (&s, 0, 0, -20, 0);
  assert_point (slit_of (&s, 0).point, 15, 0, 1e-9);
  g_assert_null (said (&s));
}

static void
test_a_notch_is_dragged_round_a_corner (void)
{
  g_auto (Session) s = session_with_piece ();

  drag (&s, 35, 0, 104, 20);
  assert_point (slit_of (&s, 0).mouth, 105, 20, 1e-6);
  set_field (&s, "notch-backward", 1);
  assert_near (field_value (&s, "notch-distance").number, 30, 1e-9);
  command (&s, "nudge-up");
  g_assert_cmpfloat (slit_of (&s, 0).point.y, >, 20);
  command (&s, "delete");
  g_assert_null (active_curve (&s)->notches);
  g_assert_cmpint (bt_curve_node_count (active_curve (&s)), ==, 4);
}

static void
test_a_new_corner_splits_an_allowance (void)
{
  g_auto (Session) s = session_with_piece ();

  click (&s, 70, 0);
  click (&s, 70, 0);
  command (&s, "toggle-corner");
  assert_near (field_value (&s, "edge-allowance").number, 15, 0);
  command (&s, "delete");
  assert_cut (&s, -5, -15, 105, 55);
  g_assert_null (said (&s));
}

static void
test_a_deleted_node_hands_on_or_says_so (void)
{
  g_auto (Session) s = session_with_piece ();

  select_node (&s, 0);
  command (&s, "delete");
  assert_point (slit_of (&s, 0).point, 48, 26, 1e-6);
  g_assert_true (bt_curve_node (active_curve (&s), 2)->has_allowance);
  command (&s, "undo");
  select_node (&s, 3);
  type_into (&s, "edge-allowance", "0");
  select_node (&s, 0);
  command (&s, "delete");
  g_assert_cmpstr (said (&s), ==, "1 allowance went with its edge.");
}

static void
test_they_survive_a_split_and_a_join (void)
{
  g_auto (Session) s = session_with_piece ();

  select_node (&s, 2);
  command (&s, "split");
  select_node (&s, 1);
  command (&s, "split");
  g_assert_null (bt_document_curve (bt_editor_document (s.editor), 0)->notches);
  assert_point (slit_of (&s, 1).point, 35, 0, 1e-6);
  command (&s, "select-all");
  command (&s, "join");
  g_assert_true (active_curve (&s)->closed);
  assert_point (slit_of (&s, 0).mouth, 35, -15, 1e-4);
  set_field (&s, "controls", true);
  assert_point (slit_of (&s, 0).mouth, 35, -15, 1e-4);
  assert_cut (&s, -5, -15, 105, 55);
  g_assert_null (said (&s));
}

static void
test_a_subtraction_keeps_those_that_are_left (void)
{
  for (int bite = 0; bite < 2; bite++) {
    g_auto (Session) s = session_with_piece ();

    bt_document_add (bt_editor_edit (s.editor),
                     curve_of ("conic closed", bite ? "20 -9!, 50 -9!, 50 20!, 20 20!"
                                                    : "80 40!, 120 40!, 120 60!, 80 60!"));
    bt_editor_commit (s.editor);

    g_auto (BtCombined) combined = bt_combine (bt_editor_scene (s.editor), BT_LINK_SUBTRACT);

    bt_editor_rewind (s.editor, combined.document);
    bt_editor_commit (s.editor);
    assert_cut (&s, -5, -15, 105, 55);
    g_assert_cmpint (bt_list_count (bt_document_curve (bt_editor_document (s.editor), 0)->notches),
                     ==, !bite);
    g_assert_cmpstr (said (&s), ==, bite ? "1 notch went with its edge." : NULL);
  }
}

static void
test_a_mirrored_edge_gets_the_same_allowance (void)
{
  BtCurve *curve = curve_of ("conic closed", "30 0!, 30 50!, -30 50!, -30 0!");

  curve->symmetry = (BtAxis) { true, bt_vec (0, 0), 90 };
  curve->offsets = (BtOffsets) { 5, 1, .mitred = true };

  g_auto (Session) s = session_with (curve);

  select_node (&s, 0);
  type_into (&s, "edge-allowance", "12");
  drag (&s, 30, 0, 30, -10);
  assert_cut (&s, -42, -15, 42, 55);
}

static const BtLabel *
label_at (const Session *session, int index)
{
  return bt_document_label (bt_editor_document (session->editor), index);
}

static void
test_labels_go_with_their_piece (void)
{
  g_auto (Session) s = session_with_piece ();

  bt_edit_add_label (s.editor, "Inside", bt_vec (20, 20));
  bt_edit_add_label (s.editor, "Outside", bt_vec (20, 90));
  bt_editor_commit (s.editor);
  drag (&s, 22, 21, 32, 21);
  assert_point (label_at (&s, 0)->point, 30, 20, 1e-9);
  command (&s, "select-all");
  set_field (&s, "rotate", 180);
  assert_point (label_at (&s, 0)->point, 70, 30, 1e-9);
  assert_near (fabs (label_at (&s, 0)->angle), 180, 1e-9);
  assert_point (label_at (&s, 1)->point, 20, 90, 0);
  command (&s, "duplicate");
  g_assert_cmpstr (label_at (&s, 2)->text, ==, "Inside");
  g_assert_cmpint (bt_document_label_curve (bt_editor_document (s.editor), 0), ==, 0);
  g_assert_cmpint (bt_document_label_curve (bt_editor_document (s.editor), 2), ==, 1);
  command (&s, "undo");
  command (&s, "delete-curve");
  g_assert_cmpint (bt_list_count (bt_editor_document (s.editor)->labels), ==, 1);
  g_assert_cmpstr (label_at (&s, 0)->text, ==, "Outside");
}

static void
test_two_edges_are_compared_through_a_drag (void)
{
  g_auto (Session) s = session_with_piece ();

  bt_document_add (bt_editor_edit (s.editor), curve_of ("conic open", "0 80, 97 80"));
  bt_editor_commit (s.editor);
  for (int y = 0; y <= 80; y += 80) {
    BtPointerEvent pointer = pointer_at (&s, 60, y);

    bt_pointer_controller_move (s.controller, &pointer);
    command (&s, "compare-edge");
  }
  press_and_move (&s, 100, 0, 110, 0);

  g_autofree char *status = bt_status_of_curve (s.editor);

  g_assert_cmpstr (status, ==, "Edges of 110.0\u00a0mm and 97.0\u00a0mm differ by 13.0\u00a0mm");

  BtPointerEvent back = pointer_at (&s, 97, 0);

  bt_pointer_controller_move (s.controller, &back);

  g_autofree char *matched = bt_status_of_curve (s.editor);

  g_assert_true (g_str_has_suffix (matched, " match"));
}

static void
test_a_run_of_sizes (void)
{
  BtCurve *sole =
      curve_of ("conic closed method=taut", "0 0!, 60 -35, 180 -45, 265 5, 190 48, 50 30");

  bt_curve_set_name (sole, "Sole 42");
  sole->offsets = (BtOffsets) { 8, 1 };
  bt_curve_add_notch (sole, 0, 100);

  g_auto (Session) s = session_with (sole);

  revise (s.editor, bt_revision_sizes (s.editor, &(BtSizeRun) { 42, 40, 43, 6.67, 2.5 }));

  const BtScene *scene = bt_editor_scene (s.editor);
  const BtOutline *base = bt_scene_outline (scene, 0);
  const BtOutline *least = bt_scene_outline (scene, 1);

  g_assert_cmpint (bt_scene_curve_count (scene), ==, 4);
  g_assert_cmpstr (base->curve->name, ==, "Sole 42");
  g_assert_cmpstr (least->curve->name, ==, "Sole 40");
  assert_point (
      bt_sub (bt_box_size (base->measures->bounds), bt_box_size (least->measures->bounds)), 13.34,
      5, 1e-4);
  assert_near (least->curve->offsets.distance, 8, 0);
  assert_near (bt_curve_notch (least->curve, 0)->distance / least->measures->length,
               100 / base->measures->length, 1e-9);
  g_assert_cmpstr (label_at (&s, 0)->text, ==, "40");
  g_assert_cmpint (bt_scene_piece_at (scene, label_at (&s, 3)->point), ==, 3);

  g_autofree char *objection = bt_size_run_objection (scene, 0, &(BtSizeRun) { 42, 30, 43, 25, 1 });

  assert_contains (objection, "too large");
}

int
main (int argc, char **argv)
{
  init_tests (&argc, &argv);
  add_test ("patterns", a_notch_keeps_its_distance);
  add_test ("patterns", a_notch_is_dragged_round_a_corner);
  add_test ("patterns", a_new_corner_splits_an_allowance);
  add_test ("patterns", a_deleted_node_hands_on_or_says_so);
  add_test ("patterns", they_survive_a_split_and_a_join);
  add_test ("patterns", a_subtraction_keeps_those_that_are_left);
  add_test ("patterns", a_mirrored_edge_gets_the_same_allowance);
  add_test ("patterns", labels_go_with_their_piece);
  add_test ("patterns", two_edges_are_compared_through_a_drag);
  add_test ("patterns", a_run_of_sizes);
  return run_tests ();
}
