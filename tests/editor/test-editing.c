/* Selections, precision, several curves, symmetry and tracing. */

#include "bt-session.h"
#include "bt-status.h"
#include "commands/bt-curve-edits.h"
#include "commands/bt-mirror-edits.h"
#include "commands/bt-paste-edits.h"
#include "commands/bt-reference-image-edits.h"
#include "edits/bt-curve-splice.h"
#include "edits/bt-symmetry.h"
#include "files/bt-image-import.h"

#define BOX "0 0!, 40 0!, 40 20!, 0 20!"
#define KITE "0 0, 40 -20, 90 10, 30 35"

static int
selected (const Session *session)
{
  return bt_selection_count (bt_editor_selection (session->editor));
}

static int
curve_count (const Session *session)
{
  return bt_document_curve_count (bt_editor_document (session->editor));
}

static void
test_band_and_shift_click (void)
{
  g_auto (Session) s = session_with (curve_of ("conic closed", BOX));

  drag (&s, -10, -10, 50, 10);
  g_assert_cmpint (selected (&s), ==, 2);
  s.keys.shift = true;
  click (&s, 40, 20);
  click (&s, 0, 0);
  g_assert_cmpint (selected (&s), ==, 2);
  g_assert_false (bt_editor_can_undo (s.editor));
}

static void
test_rotate_scale_and_flip (void)
{
  g_auto (Session) s = session_with (curve_of ("conic closed", BOX));

  command (&s, "select-all");

  BtVec corner = handle_point (&s, BT_HANDLE_SCALE, 1);

  drag (&s, corner.x, corner.y, corner.x + 20, corner.y + 10);
  assert_point (node_point (&s, 2), 60, 30, 1e-9);
  assert_point (node_point (&s, 0), 0, 0, 1e-9);

  BtVec knob = handle_point (&s, BT_HANDLE_ROTATE, 0);

  s.keys.shift = true;
  drag (&s, knob.x, knob.y, -20, 17);
  assert_point (node_point (&s, 0), 45, -15, 1e-9);
  type_into (&s, "rotate", "-90°");
  command (&s, "flip-horizontally");
  assert_point (node_point (&s, 0), 60, 0, 1e-9);
}

static void
test_snapping (void)
{
  g_auto (Session) s = session_with (curve_of ("conic open", KITE));

  bt_editor_set_snapping (s.editor, BT_SNAP_TO_ALIGNMENT);
  press_and_move (&s, 30, 35, 40.6, 60);
  assert_point (node_point (&s, 3), 40, 60, 0);
  g_assert_cmpint (bt_editor_overlay (s.editor)->snapped.guide_count, ==, 1);
  bt_pointer_controller_cancel (s.controller);

  s.keys.unsnapped = true;
  drag (&s, 30, 35, 40.6, 60);
  assert_point (node_point (&s, 3), 40.6, 60, 1e-9);

  s.keys = (BtPointerEvent) { .shift = true };
  drag (&s, 0, 0, -30, 29);
  assert_point (node_point (&s, 0), -29.5, 29.5, 1e-9);

  s.keys = (BtPointerEvent) { 0 };
  bt_editor_set_snapping (s.editor, BT_SNAP_TO_GRID);
  go_on_drawing (&s);
  click (&s, -61.2, -43.9);
  assert_point (node_point (&s, 0), -60, -45, 0);
}

static void
test_typed_lengths (void)
{
  g_auto (Session) s = session_with (curve_of ("conic closed", KITE));

  click (&s, 0, 0);
  type_into (&s, "x", "12,5");
  type_into (&s, "y", " 2 in");
  assert_point (node_point (&s, 0), 12.5, 50.8, 0);

  g_autofree char *problem = bt_field_set_text (bt_field_find ("x"), s.editor, "wide");

  assert_contains (problem, "“wide” is not a length");
}

static void
test_scale_to_a_length (void)
{
  static const char *const setups[] = { "conic closed", "bspline open",
                                        "rational-fit closed tolerance=3" };

  for (guint i = 0; i < G_N_ELEMENTS (setups); i++) {
    g_auto (Session) s = session_with (curve_of (setups[i], KITE ", 10 30, 0 15"));

    type_into (&s, "length", "250 mm");
    assert_near (bt_editor_outline (s.editor)->measures->length, 250, 1e-5);
    type_into (&s, "height", "3cm");
    assert_near (bt_box_size (bt_editor_outline (s.editor)->measures->bounds).y, 30, 1e-5);
  }
}

static void
test_units_keep_true_size (void)
{
  g_auto (Session) s = session_with (curve_of ("conic closed", BOX));
  BtVec pixel = bt_view_to_screen (bt_editor_view (s.editor), node_point (&s, 2));

  set_field (&s, "unit", BT_UNIT_CM);
  assert_point (node_point (&s, 2), 4, 2, 1e-12);
  assert_point (bt_view_to_screen (bt_editor_view (s.editor), node_point (&s, 2)), pixel.x, pixel.y,
                1e-9);
}

static void
test_copy_between_documents (void)
{
  g_auto (Session) from = session_with (curve_of ("conic closed", BOX));
  g_auto (Session) to = session_with (NULL);

  drag (&from, -10, -10, 10, 30);
  set_field (&to, "unit", BT_UNIT_CM);

  g_autoptr (BtDocument) clip = bt_editor_copy_selection (from.editor);

  bt_edit_paste (to.editor, clip);
  g_assert_false (active_curve (&to)->closed);
  assert_point (node_point (&to, 0), 0, 2, 1e-12);
  assert_point (node_point (&to, 1), 0, 0, 1e-12);

  command (&from, "duplicate");
  g_assert_cmpint (curve_count (&from), ==, 2);
  g_assert_cmpfloat (node_point (&from, 0).x, >, 0);
}

static void
test_locked_curves_are_left_alone (void)
{
  BtCurve *curve = curve_of ("conic closed", BOX);

  curve->locked = true;

  g_auto (Session) s = session_with (curve);

  drag (&s, 40, 20, 60, 60);
  command (&s, "select-all");
  g_assert_cmpint (selected (&s), ==, 0);
  g_assert_false (bt_editor_is_modified (s.editor));
}

static void
test_reversing_keeps_the_shape (void)
{
  for (int kind = 0; kind < 4; kind++) {
    BtCurve *curve = curve_of (kind % 2 ? "conic open" : "conic closed", KITE ", 10 30, 0 15");

    bt_curve_set_node (
        curve, 2,
        (BtNode) { bt_vec (90, 10), 80, 0.05, 1, .has_tangent = true, .has_curvature = true });
    bt_curve_edit_node (curve, 3)->span.straight = true;

    g_auto (Session) s = session_with (curve);

    if (kind >= 2)
      set_field (&s, "controls", true);

    g_autoptr (BtOutline) before = bt_outline_ref (bt_editor_outline (s.editor));

    command (&s, "reverse");
    assert_near (shape_distance (before, bt_editor_outline (s.editor)), 0, 1e-7);
    assert_near (bt_editor_outline (s.editor)->measures->area, -before->measures->area, 1e-6);
  }
}

static void
test_split_and_join (void)
{
  for (int exact = 0; exact <= 1; exact++) {
    g_auto (Session) s = session_with (curve_of ("conic closed", BOX));

    if (exact)
      set_field (&s, "controls", true);
    click (&s, 40, 0);
    command (&s, "split");
    click (&s, 0, 20);
    command (&s, "split");
    g_assert_cmpint (curve_count (&s), ==, 2);
    assert_near (bt_editor_outline (s.editor)->measures->length, 60, 1e-9);

    command (&s, "join");
    g_assert_true (active_curve (&s)->closed);
    g_assert_cmpint (curve_count (&s), ==, 1);
    assert_near (fabs (bt_editor_outline (s.editor)->measures->area), 800, 1e-9);
  }
}

static void
assert_symmetric (Session *session, int count)
{
  g_assert_cmpint (bt_curve_node_count (active_curve (session)), ==, count);
  g_assert_cmpint (bt_symmetry_pivot (active_curve (session)), !=, BT_NO_PIVOT);
  g_assert_cmpint (bt_editor_outline (session->editor)->solution->warnings->len, ==, 0);
  assert_smooth (bt_editor_outline (session->editor), BT_G2);
}

static void
test_either_half_can_be_edited (void)
{
  g_auto (Session) s = session_with (curve_of ("conic closed", "0 60, 25 40, 18 0, 0 -30"));

  set_field (&s, "symmetry", BT_MIRROR_LEFT_RIGHT);
  assert_symmetric (&s, 6);
  drag (&s, -25, 40, -35, 45);
  assert_point (node_point (&s, 1), 35, 45, 1e-9);
  drag (&s, 0, 60, 9, 70);
  assert_point (node_point (&s, 0), 0, 70, 1e-9);

  click (&s, 18, 0);
  type_into (&s, "tangent", "-100");
  go_on_drawing (&s);
  click (&s, 40, -25);
  assert_symmetric (&s, 8);
  assert_point (node_point (&s, 5), -40, -25, 1e-9);
  command (&s, "select-none");
  click (&s, 35, 45);
  command (&s, "also-next-node");
  choose (&s, "span", "Line");
  click (&s, 18, 0);
  command (&s, "release-pins");
  assert_symmetric (&s, 8);
  command (&s, "delete");
  assert_symmetric (&s, 6);

  command (&s, "select-all");
  type_into (&s, "rotate", "30");
  assert_symmetric (&s, 6);
}

static void
test_drawing_with_the_mirror_on (void)
{
  g_auto (Session) s = session_with (NULL);

  click (&s, 10, 60);
  set_field (&s, "symmetry", BT_MIRROR_LEFT_RIGHT);
  click (&s, 45, 40);
  click (&s, 30, -20);
  click (&s, 10.5, -60);
  assert_symmetric (&s, 6);
  assert_point (node_point (&s, 3), 10, -60, 1e-9);
  assert_point (node_point (&s, 4), -10, -20, 1e-9);
}

static void
test_lopsided_algorithm_is_named (void)
{
  g_auto (Session) s = session_with (
      curve_of ("four-point closed joints=smooth", "0 60, 25 40, 18 0, 22 -20, 0 -30"));

  set_field (&s, "symmetry", BT_MIRROR_LEFT_RIGHT);
  g_assert_true (has_warning (bt_editor_outline (s.editor), BT_WARN_ASYMMETRIC, BT_NO_NODE));
}

static bool
import_image (BtEditor *editor, GBytes *image)
{
  BtImageImport *import = bt_image_import_new (NULL, image);
  bool is_decoded = bt_image_import_run (import, NULL, NULL);

  if (is_decoded)
    bt_image_import_apply (import, editor);
  bt_image_import_free (import);
  return is_decoded;
}

static void
test_tracing_to_scale (void)
{
  g_auto (Session) s = session_with (NULL);
  g_autoptr (GMappedFile) file = g_mapped_file_new (
      g_test_get_filename (G_TEST_DIST, "docs/images/links.png", NULL), FALSE, NULL);
  g_autoptr (GBytes) image = g_mapped_file_get_bytes (file);
  g_autoptr (GBytes) broken = g_bytes_new_from_bytes (image, 0, 30);

  g_assert_false (import_image (s.editor, broken));
  g_assert_true (import_image (s.editor, image));

  double width = field_value (&s, "image-width").number;

  command (&s, "scale-image");
  click (&s, 0, 0);
  click (&s, 30, 40);
  g_assert_null (bt_editor_calibrate (s.editor, "10 cm"));
  assert_near (field_value (&s, "image-width").number, 2 * width, 1e-9);

  g_autofree char *text = project_text (bt_editor_document (s.editor));
  g_autoptr (BtDocument) reopened = read_text (&bt_project_format, text, NULL, NULL);

  g_assert_true (g_bytes_equal (reopened->reference_image.data, image));
  g_assert_true (reopened->reference_image.locked);
}

static void
test_missing_image_is_a_warning (void)
{
  g_autoptr (GPtrArray) notes = bt_notes_new ();
  g_autoptr (BtDocument) document = read_text (
      &bt_project_format,
      "{\"format\": \"batten\", \"version\": 1, \"curves\": [], \"image\": {\"width\": 5}}", notes,
      NULL);

  g_assert_nonnull (document);
  assert_contains ((const char *) notes->pdata[0], "image is missing");
}

static void
test_keyboard_alone (void)
{
  g_auto (Session) s = session_with (NULL);

  for (int i = 0; i < 4; i++)
    command (&s, "add-node");
  command (&s, "next-node");

  BtVec before = node_point (&s, 0);

  command (&s, "push-up");
  command (&s, "nudge-left");
  assert_point (node_point (&s, 0), before.x - 0.5, before.y + 5, 1e-12);
  command (&s, "also-previous-node");
  g_assert_cmpint (selected (&s), ==, 2);
  assert_smooth (bt_editor_outline (s.editor), BT_G2);
}

static void
test_join_keeps_the_side_of_offsets (void)
{
  g_auto (Session) s = session_with (curve_of ("conic open", "0 0, 40 0"));

  bt_document_add (bt_editor_edit (s.editor), curve_of ("conic open", "-40 0, -10 0"));
  bt_editor_commit (s.editor);
  choose (&s, "offset-kind", "Allowance");
  command (&s, "select-all");
  command (&s, "join");

  const BtYield *rings =
      bt_scene_rings (bt_editor_scene (s.editor), bt_editor_selection (s.editor)->curve);

  g_assert_cmpint (curve_count (&s), ==, 1);
  assert_near (bt_path_start (bt_yield_outline (rings, 0)->path).y, 5, 1e-6);
}

static void
test_splitting_keeps_the_shape (void)
{
  g_auto (Session) s = session_with (
      curve_of ("conic closed method=fair", "0 0, 60 -10, 100 20, 70 30, 50 60, 0 45"));
  g_autoptr (BtOutline) whole = bt_outline_ref (bt_editor_outline (s.editor));

  click (&s, 100, 20);
  command (&s, "split");
  click (&s, 0, 45);
  command (&s, "split");
  for (int i = 0; i < 2; i++) {
    const BtOutline *part = bt_scene_outline (bt_editor_scene (s.editor), i);

    assert_near (path_distance (part->path, whole->path), 0, 0.01);
    g_assert_cmpint (part->solution->warnings->len, ==, 0);
  }
  command (&s, "join");
  g_assert_cmpint (bt_curve_node_count (active_curve (&s)), ==, 6);
  assert_near (shape_distance (bt_editor_outline (s.editor), whole), 0, 0.01);
  for (int i = 0; i < 6; i++)
    g_assert_false (bt_curve_node (active_curve (&s), i)->corner);
}

static void
test_closing_by_join_keeps_a_nurbs (void)
{
  g_auto (Session) s = session_with (curve_of ("conic open", "0 0, 60 -10, 100 20, 50 60"));

  set_field (&s, "controls", true);

  g_autoptr (BtOutline) open = bt_outline_ref (bt_editor_outline (s.editor));

  command (&s, "select-all");
  command (&s, "join");
  g_assert_true (active_curve (&s)->closed);
  assert_near (path_distance (open->path, bt_editor_outline (s.editor)->path), 0, 1e-7);
}

static void
test_mirror_finds_the_tips (void)
{
  g_auto (Session) s =
      session_with (curve_of ("conic closed", "0 70!, 45 25, 37 -20, 3 -60, -37 -20, -37 30"));

  set_field (&s, "symmetry", BT_MIRROR_LEFT_RIGHT);
  assert_symmetric (&s, 6);
}

static void
test_mirror_halves_a_ring_that_starts_at_its_side (void)
{
  BtCurve *curve = curve_of ("conic closed", "");

  for (int i = 0; i < 60; i++)
    add_point (curve, bt_vec (50 * cos (i * G_PI / 30), 30 * sin (i * G_PI / 30)));

  g_auto (Session) s = session_with (curve);

  set_field (&s, "symmetry", BT_MIRROR_LEFT_RIGHT);
  assert_symmetric (&s, 60);
  assert_near (field_value (&s, "width").number, 100, 1e-6);
}

static void
test_size_takes_in_the_selected_curves (void)
{
  g_auto (Session) s = session_with (curve_of ("conic closed", BOX));

  bt_document_add (bt_editor_edit (s.editor), curve_of ("conic closed", "10 5!, 20 5!, 20 15!"));
  bt_editor_commit (s.editor);
  command (&s, "select-all");
  type_into (&s, "height", "40");
  assert_point (node_point (&s, 2), 80, 40, 1e-9);
  assert_point (bt_document_node (bt_editor_document (s.editor), (BtNodeIndex) { 1, 0 })->point, 20,
                10, 1e-9);
}

static void
test_duplicate_of_a_node_is_its_curve (void)
{
  g_auto (Session) s = session_with (curve_of ("conic closed", BOX));
  g_autofree char *name = g_strconcat (active_curve (&s)->name, " 2", NULL);

  click (&s, 40, 0);
  command (&s, "duplicate");
  g_assert_cmpint (bt_curve_node_count (active_curve (&s)), ==, 4);
  g_assert_cmpstr (active_curve (&s)->name, ==, name);
}

static void
test_clicks_give_round_numbers (void)
{
  g_auto (Session) s = session_with (NULL);

  click (&s, 12.3456, -7.891);
  assert_point (node_point (&s, 0), 12.3, -7.9, 0);
}

static void
test_status_owns_up_to_corners (void)
{
  g_auto (Session) s = session_with (curve_of ("conic closed", BOX));
  g_autofree char *status = bt_status_of_curve (s.editor);

  assert_contains (status, "G² between corners");
}

int
main (int argc, char **argv)
{
  init_tests (&argc, &argv);
  add_test ("editing", band_and_shift_click);
  add_test ("editing", rotate_scale_and_flip);
  add_test ("editing", snapping);
  add_test ("editing", typed_lengths);
  add_test ("editing", scale_to_a_length);
  add_test ("editing", units_keep_true_size);
  add_test ("editing", copy_between_documents);
  add_test ("editing", locked_curves_are_left_alone);
  add_test ("editing", reversing_keeps_the_shape);
  add_test ("editing", split_and_join);
  add_test ("editing", either_half_can_be_edited);
  add_test ("editing", drawing_with_the_mirror_on);
  add_test ("editing", lopsided_algorithm_is_named);
  add_test ("editing", tracing_to_scale);
  add_test ("editing", missing_image_is_a_warning);
  add_test ("editing", keyboard_alone);
  add_test ("editing", join_keeps_the_side_of_offsets);
  add_test ("editing", splitting_keeps_the_shape);
  add_test ("editing", closing_by_join_keeps_a_nurbs);
  add_test ("editing", mirror_finds_the_tips);
  add_test ("editing", mirror_halves_a_ring_that_starts_at_its_side);
  add_test ("editing", size_takes_in_the_selected_curves);
  add_test ("editing", duplicate_of_a_node_is_its_curve);
  add_test ("editing", clicks_give_round_numbers);
  add_test ("editing", status_owns_up_to_corners);
  return run_tests ();
}
