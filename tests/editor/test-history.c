/* Nothing is lost: undo and redo of every edit. */

#include "bt-monkey.h"
#include "bt-session.h"
#include "model/bt-history.h"

static char *
state_of (Session *session)
{
  return project_text (bt_editor_document (session->editor));
}

static void
assert_state (Session *session, const char *wanted)
{
  g_autofree char *state = state_of (session);

  g_assert_cmpstr (state, ==, wanted);
}

static void
assert_reopens (const char *text)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (BtDocument) document = read_text (&bt_project_format, text, NULL, &error);

  g_assert_no_error (error);

  g_autofree char *again = project_text (document);

  g_assert_cmpstr (again, ==, text);
}

static void
assert_ids_are_unique (const BtDocument *document)
{
  for (int i = 0; i < bt_document_curve_count (document); i++) {
    for (int j = 0; j < bt_curve_node_count (bt_document_curve (document, i)); j++) {
      BtNodeRef ref = bt_document_node_ref (document, (BtNodeIndex) { i, j });
      BtNodeIndex first = bt_document_find_node (document, ref, (BtNodeIndex) { 0, 0 });

      g_assert_cmpint (first.curve, ==, i);
      g_assert_cmpint (first.node, ==, j);
    }
  }
}

static BtCurve *
as_pattern_piece (BtCurve *curve)
{
  curve->offsets = (BtOffsets) { 3, 1 };
  for (int i = 0; i < bt_curve_node_count (curve); i += 2) {
    BtNode *node = bt_curve_edit_node (curve, i);

    node->corner = node->has_allowance = true;
    node->allowance = i;
    bt_curve_add_notch (curve, i, 12);
  }
  return curve;
}

static void
test_every_edit_is_one_step_both_ways (void)
{
  for (guint32 seed = 0; seed < (g_test_thorough () ? 600 : 25); seed++) {
    g_autoptr (GRand) rand = g_rand_new_with_seed (seed);
    BtCurve *curve = random_curve (rand, BLOB, "conic closed");
    g_auto (Session) s = session_with (seed % 3 == 0 ? as_pattern_piece (curve) : curve);
    g_autofree char *first = state_of (&s);

    bt_editor_set_snapping (s.editor, seed % 2 ? BT_SNAP_TO_NODES | BT_SNAP_TO_ALIGNMENT : 0);
    for (int step = 0; step < 150; step++) {
      const BtDocument *old = bt_document_ref (bt_editor_document (s.editor));
      g_autofree char *before = state_of (&s);

      monkey_step (s.editor, s.controller, rand);

      g_autofree char *after = state_of (&s);
      bool is_unchanged = bt_editor_document (s.editor) == old;

      bt_document_unref (old);
      g_assert_false (bt_editor_is_editing (s.editor));
      assert_ids_are_unique (bt_editor_document (s.editor));
      assert_reopens (after);
      if (is_unchanged) {
        g_assert_cmpstr (after, ==, before);
        continue;
      }
      command (&s, "undo");
      assert_state (&s, before);
      command (&s, "redo");
      assert_state (&s, after);
    }
    while (bt_editor_can_undo (s.editor))
      command (&s, "undo");
    assert_state (&s, first);
  }
}

static void
test_memory_is_bounded (void)
{
  const gsize budget = 8 << 20;
  g_autoptr (BtHistory) history = bt_history_new (budget);
  BtDocument *first = bt_document_new ();
  BtSnapshot current = { first, bt_selection_new () };
  int steps = 0;

  bt_document_add (first, circle_of (10000, 100));
  for (int i = 0; i < 50; i++) {
    BtDocument *next = bt_document_copy (current.document);

    bt_curve_set_node (bt_document_edit (next, 0), 0, bt_node_at (bt_vec (i, 0)));
    bt_history_record (history, current, next);
    current = (BtSnapshot) { next, bt_selection_new () };
    g_assert_cmpuint (bt_history_memory (history), <=, budget);
  }
  while (bt_history_undo (history, &current))
    steps++;
  g_assert_cmpint (steps, >=, 3);
  assert_point (bt_document_node (current.document, (BtNodeIndex) { 0, 0 })->point, 49 - steps, 0,
                0);
  bt_snapshot_clear (&current);
}

int
main (int argc, char **argv)
{
  init_tests (&argc, &argv);
  add_test ("history", every_edit_is_one_step_both_ways);
  add_test ("history", memory_is_bounded);
  return run_tests ();
}
