/* Parts and styles in the editor, and lining curves up. */

#include "bt-images.h"
#include "bt-session.h"
#include "canvas/bt-compose-scene.h"
#include "commands/bt-shape-edits.h"
#include "primitives/bt-pixels.h"

static void
add_shape (Session *session, BtPrimitiveKind kind, BtVec centre, BtVec size)
{
  bt_edit_add_shape (session->editor, &(BtPrimitive) { kind, centre, size });
  bt_editor_commit (session->editor);
}

/* 100 by 60 about the origin, with a hole of 20 at 20, 10. The hole was drawn first. */
static Session
plate_session (void)
{
  Session session = session_with (NULL);

  add_shape (&session, BT_PRIMITIVE_ELLIPSE, bt_vec (20, 10), bt_vec (20, 20));
  add_shape (&session, BT_PRIMITIVE_RECTANGLE, bt_vec (0, 0), bt_vec (100, 60));
  command (&session, "select-all");
  command (&session, "group");
  return session;
}

static BtBox
bounds_of (const Session *session, int curve)
{
  return bt_scene_outline (bt_editor_scene (session->editor), curve)->measures->bounds;
}

static double
part_area (const Session *session)
{
  return bt_scene_part_area (bt_editor_scene (session->editor), 0);
}

static void
test_part_is_measured_moved_and_offset_as_one (void)
{
  g_auto (Session) s = plate_session ();

  g_assert_cmpstr (active_curve (&s)->name, ==, "Rectangle");
  assert_near (part_area (&s), 6000 - 100 * G_PI, 1e-6);
  set_field (&s, "offset-kind", 1);
  command (&s, "next-curve");
  type_into (&s, "offset-distance", "2");
  command (&s, "next-curve");
  assert_near (field_value (&s, "width").number, 100, 1e-9);
  type_into (&s, "centre-x", "10");
  assert_point (bt_box_centre (bounds_of (&s, 0)), 10, 0, 1e-9);
  assert_point (bt_box_centre (bounds_of (&s, 1)), 30, 10, 1e-9);

  const BtScene *scene = bt_editor_scene (s.editor);
  const BtYield *rings = bt_scene_rings (scene, 0);

  g_assert_cmpint (bt_yield_count (rings), ==, 2);
  g_assert_cmpfloat (bt_yield_outline (rings, 0)->distance, ==, 2);
}

static void
test_a_holes_row_sizes_the_hole_alone (void)
{
  g_auto (Session) s = plate_session ();

  command (&s, "next-curve");
  assert_near (field_value (&s, "width").number, 20, 1e-9);
  type_into (&s, "width", "8");
  type_into (&s, "centre-x", "-30");
  assert_point (bt_box_size (bounds_of (&s, 1)), 8, 8, 1e-9);
  assert_point (bt_box_centre (bounds_of (&s, 1)), -30, 10, 1e-9);
  assert_point (bounds_of (&s, 0).min, -50, -30, 1e-9);
  assert_point (bounds_of (&s, 0).max, 50, 30, 1e-9);
}

static bool
is_mixed (Session *session, const char *field)
{
  return bt_field_get (bt_field_find (field), session->editor).is_mixed;
}

static void
test_a_setting_changes_every_selected_curve (void)
{
  g_auto (Session) s = plate_session ();

  add_shape (&s, BT_PRIMITIVE_ELLIPSE, bt_vec (200, 0), bt_vec (20, 20));
  add_shape (&s, BT_PRIMITIVE_ELLIPSE, bt_vec (300, 0), bt_vec (20, 20));
  choose (&s, "algorithm", "B-Spline");
  command (&s, "select-all");
  g_assert_true (is_mixed (&s, "algorithm"));

  int selected = bt_selection_count (bt_editor_selection (s.editor));

  choose (&s, "algorithm", "B-Spline");
  choose (&s, "offset-kind", "Allowance");
  type_into (&s, "offset-distance", "3");
  g_assert_false (is_mixed (&s, "algorithm") || is_mixed (&s, "offset-distance"));
  for (int i = 0; i < 4; i++) {
    const BtCurve *curve = bt_document_curve (bt_editor_document (s.editor), i);

    g_assert_true (curve->algorithm == &bt_bspline_algorithm);
    /* A part has one set of offsets. */
    g_assert_cmpfloat (curve->offsets.distance, ==, i == 1 ? 0 : 3);
  }
  for (int i = 0; i < 3; i++)
    command (&s, "undo");
  g_assert_true (is_mixed (&s, "algorithm"));
  g_assert_cmpint (bt_selection_count (bt_editor_selection (s.editor)), ==, selected);
}

static void
test_fill_selects_and_moves_its_part (void)
{
  g_auto (Session) s = plate_session ();

  type_into (&s, "fill", "f80");
  click (&s, 20, 10);
  g_assert_false (bt_editor_has_selection (s.editor));
  click (&s, -20, 0);
  g_assert_cmpint (bt_selection_count (bt_editor_selection (s.editor)), ==, 8);
  drag (&s, -20, 0, -15, 5);
  assert_point (bt_box_centre (bounds_of (&s, 1)), 25, 15, 1e-9);
}

static void
test_one_hole_can_be_placed_and_repeated (void)
{
  g_auto (Session) s = plate_session ();

  s.keys.unsnapped = true;
  click (&s, 20 + 10 * G_SQRT2 / 2, 10 + 10 * G_SQRT2 / 2);
  command (&s, "duplicate");
  type_into (&s, "centre-x", "-30");
  assert_point (bt_box_centre (bounds_of (&s, 0)), 0, 0, 0);
  assert_near (part_area (&s), 6000 - 200 * G_PI, 1e-6);

  command (&s, "ungroup");
  assert_near (part_area (&s), 6000 - 100 * G_PI, 1e-6);
}

static void
test_copy_of_a_part_is_another_part (void)
{
  g_auto (Session) s = plate_session ();

  command (&s, "duplicate");
  g_assert_cmpint (bt_scene_part_first (bt_editor_scene (s.editor), 3), ==, 2);
  assert_near (part_area (&s), 6000 - 100 * G_PI, 1e-6);
}

static void
test_style_says_only_what_it_must (void)
{
  g_auto (Session) s = plate_session ();

  type_into (&s, "fill", "#ff0000");
  g_assert_true (bt_style_is_stroked (&active_curve (&s)->style));
  type_into (&s, "stroke", "");
  g_assert_false (bt_style_is_stroked (&active_curve (&s)->style));
  g_assert_cmpint (field_value (&s, "dashed").state, ==, BT_VALUE_ABSENT);
  type_into (&s, "fill", "");
  g_assert_false (bt_style_is_set (&bt_document_curve (bt_editor_document (s.editor), 1)->style));

  g_autofree char *problem = bt_field_set_text (bt_field_find ("fill"), s.editor, "reddish");

  assert_contains (problem, "not a colour");
}

static guint32
colour_at (const Session *session, double x, double y)
{
  BtFrame frame = bt_editor_frame (session->editor, bt_palette_get (true, false));
  g_autoptr (cairo_surface_t) image = bt_image_new (bt_view_box (frame.view).max, 1);
  g_autoptr (cairo_t) cr = cairo_create (image);
  BtVec pixel = bt_view_to_screen (frame.view, bt_vec (x, y));

  bt_draw_backdrop (cr, &frame);
  bt_draw_foreground (cr, &frame);
  return image_pixel (image, (int) pixel.x, (int) pixel.y) & BT_WHITE;
}

static void
test_preview_shows_true_colours_at_any_zoom (void)
{
  g_auto (Session) s = plate_session ();
  BtView *view = bt_editor_view (s.editor);

  type_into (&s, "fill", "#ff0000");
  type_into (&s, "stroke", "#0000ff");
  type_into (&s, "stroke-width", "3");
  g_assert_cmphex (colour_at (&s, -20, 5), !=, 0xff0000);
  bt_editor_display (s.editor)->shown |= BT_SHOW_DRAWING_ALONE;
  g_assert_cmphex (colour_at (&s, -20, 5), ==, 0xff0000);
  g_assert_cmphex (colour_at (&s, 20, 10), ==, BT_WHITE);
  g_assert_cmphex (colour_at (&s, 51, 0), ==, 0x0000ff);

  type_into (&s, "stroke", "");
  bt_view_zoom (view, 1e6, bt_view_to_screen (view, bt_vec (30, 10)));
  g_assert_cmphex (colour_at (&s, 30 + 1e-5, 10), ==, 0xff0000);
  g_assert_cmphex (colour_at (&s, 30 - 1e-5, 10), ==, BT_WHITE);
}

static void
test_curves_line_up_and_space_out (void)
{
  g_auto (Session) s = plate_session ();

  add_shape (&s, BT_PRIMITIVE_ELLIPSE, bt_vec (200, -40), bt_vec (20, 20));
  add_shape (&s, BT_PRIMITIVE_ELLIPSE, bt_vec (80, 5), bt_vec (40, 10));
  command (&s, "select-all");
  command (&s, "align-bottom");
  command (&s, "distribute-across");
  assert_point (bounds_of (&s, 0).min, -50, -50, 1e-9);
  assert_point (bt_box_centre (bounds_of (&s, 1)), 20, -10, 1e-9);
  assert_point (bounds_of (&s, 3).min, 100, -50, 1e-9);
}

static void
test_hole_is_centred_in_its_own_part (void)
{
  g_auto (Session) s = plate_session ();

  command (&s, "select-part");
  command (&s, "align-centre");
  command (&s, "align-middle");
  assert_point (bt_box_centre (bounds_of (&s, 1)), 0, 0, 1e-9);
}

int
main (int argc, char **argv)
{
  init_tests (&argc, &argv);
  add_test ("parts", part_is_measured_moved_and_offset_as_one);
  add_test ("parts", a_holes_row_sizes_the_hole_alone);
  add_test ("parts", a_setting_changes_every_selected_curve);
  add_test ("parts", fill_selects_and_moves_its_part);
  add_test ("parts", one_hole_can_be_placed_and_repeated);
  add_test ("parts", copy_of_a_part_is_another_part);
  add_test ("parts", style_says_only_what_it_must);
  add_test ("parts", preview_shows_true_colours_at_any_zoom);
  add_test ("parts", curves_line_up_and_space_out);
  add_test ("parts", hole_is_centred_in_its_own_part);
  return run_tests ();
}
