/* The comb, the marks, the plot and the handles. */

#include "bt-session.h"
#include "canvas/bt-handles.h"
#include "canvas/bt-plot.h"

#define ELLIPSE "40 0, 32 12, 0 20, -32 12, -40 0, -24 -16, 24 -16"

static GArray *
comb_in (const BtOutline *outline, const BtView *view)
{
  return bt_tessellate (
      outline->path, outline->measures,
      &(BtTessellateOptions) { view, bt_view_box (view),
                               bt_comb_in_view (bt_comb_scale_for (outline->measures), view, 1),
                               true });
}

static BtView
view_of (const BtOutline *outline)
{
  BtView view = { .scale = 1, .width = 800, .height = 600 };

  bt_view_fit (&view, outline->measures->bounds);
  return view;
}

static double
tooth (const GArray *comb, guint index)
{
  return bt_distance (g_array_index (comb, BtCurveSample, index).point,
                      g_array_index (comb, BtCurveSample, index).tip);
}

static void
test_comb_scales_itself (void)
{
  static const char *const circles[] = { "100 0, 0 100, -100 0, 0 -100", "1 0, 0 1, -1 0, 0 -1" };

  for (guint i = 0; i < G_N_ELEMENTS (circles); i++) {
    g_autoptr (BtOutline) outline = solve (curve_of ("conic closed", circles[i]));
    BtView view = view_of (outline);
    g_autoptr (GArray) comb = comb_in (outline, &view);

    g_assert_cmpint (comb->len, >, 60);
    for (guint j = 0; j < comb->len; j++) {
      assert_near (tooth (comb, j), 40, 15);
      g_assert_cmpfloat (
          bt_distance (g_array_index (comb, BtCurveSample, j).tip, bt_vec (400, 300)), >, 230);
    }
  }
}

static void
test_a_jump_has_two_teeth (void)
{
  g_autoptr (BtOutline) outline =
      solve (curve_of ("conic closed method=classic", "0 0, 10 30, 45 38, 70 15, 40 -12"));
  BtView view = view_of (outline);
  g_autoptr (GArray) comb = comb_in (outline, &view);
  BtCurveSample first = g_array_index (comb, BtCurveSample, 0);
  BtCurveSample last = g_array_index (comb, BtCurveSample, comb->len - 1);

  assert_near (bt_distance (first.point, last.point), 0, 1e-9);
  assert_near (first.strength * last.strength, 1, 0);
  g_assert_cmpfloat (bt_distance (first.tip, last.tip), >, 10);
}

static void
test_zero_speed_gives_no_endless_tooth (void)
{
  g_autoptr (BtOutline) outline =
      solve (curve_of ("bspline open knots=0,0,0,0,1,1,1,1", "0 0, 0 0, 50 40, 90 0"));
  BtView view = view_of (outline);
  g_autoptr (GArray) comb = comb_in (outline, &view);

  g_assert_cmpint (comb->len, >, 20);
  for (guint i = 0; i < comb->len; i++)
    g_assert_cmpfloat (tooth (comb, i), <, 200);
}

static void
test_no_facets_at_any_zoom (void)
{
  g_autoptr (BtOutline) outline = solve (curve_of ("conic closed", ELLIPSE));
  BtView view = view_of (outline);

  bt_view_zoom (&view, 0.01, bt_view_to_screen (&view, bt_vec (32, 12)));
  for (int level = 0; level < 10; level++) {
    g_autoptr (GArray) comb = comb_in (outline, &view);
    const BtCurveSample *samples = (const BtCurveSample *) comb->data;

    g_assert_cmpint (comb->len, >, 8);
    g_assert_cmpint (comb->len, <, 2000);
    for (guint i = 1; i < comb->len; i++)
      if (samples[i].joined)
        assert_near (distance_to (outline, bt_view_screen_to_plane (
                                               &view, bt_lerp (samples[i - 1].point,
                                                               samples[i].point, 0.5))) *
                         view.scale,
                     0, 0.25);
    bt_view_zoom (&view, 10, bt_view_to_screen (&view, bt_vec (32, 12)));
  }
}

static void
test_features (void)
{
  g_autoptr (BtOutline) ellipse = solve (curve_of ("conic closed", ELLIPSE));
  g_autoptr (BtOutline) circle = solve (curve_of ("conic closed", "5 0, 3 4, -5 0, 0 -5"));
  g_autoptr (BtOutline) wave = solve (curve_of ("bspline open", "0 0, 10 20, 20 -20, 30 0"));
  BtPathLocation inflection =
      g_array_index (bt_outline_features (wave)->inflections, BtPathLocation, 0);

  g_assert_cmpint (bt_outline_features (ellipse)->peaks->len, ==, 2);
  g_assert_cmpint (bt_outline_features (ellipse)->inflections->len, ==, 0);
  assert_near (1 / bt_outline_features (ellipse)->greatest_curvature, 10, 1e-6);
  g_assert_cmpint (bt_outline_features (circle)->peaks->len, ==, 0);
  g_assert_cmpint (bt_outline_features (wave)->inflections->len, ==, 1);
  assert_near (inflection.t, 0.5, 1e-6);
}

static int
count_in_plot (const BtFrame *frame, int width, int height, BtColour colour)
{
  g_autoptr (cairo_surface_t) image =
      cairo_image_surface_create (CAIRO_FORMAT_RGB24, width, height);
  g_autoptr (cairo_t) cr = cairo_create (image);
  int count = 0;

  bt_draw_plot (cr, frame, bt_vec (width, height));
  cairo_surface_flush (image);
  for (int i = 0; i < width * height; i++)
    count += (((const guint32 *) cairo_image_surface_get_data (image))[i] & 0xffffff) == colour.rgb;
  return count;
}

static void
test_dense_circle_plots_as_a_thin_line (void)
{
  g_auto (Session) session = session_with (circle_of (1000, 50));

  bt_editor_display (session.editor)->shown = 0;

  BtFrame frame = bt_editor_frame (session.editor, bt_palette_get (false, false));
  BtColour colour = frame.palette->types[BT_SEGMENT_LINE];

  /* 600 pixels lie between the margins. */
  assert_near (count_in_plot (&frame, 668, 130, colour), 600.0, 2);
  g_assert_cmpint (count_in_plot (&frame, 5, 5, colour), ==, 0);
}

static void
test_plot_and_curve_agree (void)
{
  g_autoptr (BtOutline) outline = solve (curve_of ("conic open", "0 0, 10 10, 30 0, 50 10, 60 0"));
  BtVec size = bt_vec (668, 130);

  assert_point (bt_path_pose (outline->path, bt_plot_location (outline, size, -5)).point, 0, 0,
                1e-9);
  assert_point (bt_path_pose (outline->path, bt_plot_location (outline, size, 356)).point, 30, 0,
                1e-6);
  assert_point (bt_path_pose (outline->path, bt_plot_location (outline, size, 700)).point, 60, 0,
                1e-9);
}

static void
test_handles_pin_and_release (void)
{
  g_auto (Session) s = session_with (curve_of ("conic closed", ELLIPSE));

  click (&s, 0, 20);

  BtVec ahead = handle_point (&s, BT_HANDLE_TANGENT, 1);

  s.keys.shift = true;
  drag (&s, ahead.x, ahead.y, -20, 26);
  assert_near (field_value (&s, "tangent").number, 165, 0);

  BtVec bend = handle_point (&s, BT_HANDLE_CURVATURE, 1);

  drag (&s, bend.x, bend.y, 0, 21);
  g_assert_cmpint (field_value (&s, "radius").state, ==, BT_VALUE_SET);
  g_assert_true (isinf (field_value (&s, "radius").number));

  type_into (&s, "radius", "2 cm");
  assert_near (field_value (&s, "radius").number, 20, 1e-12);
  command (&s, "release-pins");
  assert_near (bt_editor_outline (s.editor)->measures->area, 800 * G_PI, 1e-6);
}

static void
test_rounding_a_box_keeps_its_edges (void)
{
  g_auto (Session) s =
      session_with (curve_of ("conic closed", "0 0!, 50 0!, 60 10, 50 20!, 0 20!"));

  drag (&s, 45, -5, 55, 25);
  set_field (&s, "joint", 2);
  assert_near (bt_editor_outline (s.editor)->measures->length, 120 + 10 * G_PI, 1e-9);
}

static void
test_compare_shows_the_other_algorithms (void)
{
  g_auto (Session) s = session_with (curve_of ("four-point closed", ELLIPSE));

  bt_editor_display (s.editor)->shown |= BT_SHOW_COMPARISON;

  const BtScene *comparison = bt_editor_frame (s.editor, NULL).comparison;

  g_assert_cmpint (bt_scene_curve_count (comparison), ==, 4);
  assert_near (bt_scene_outline (comparison, 0)->measures->area, 800 * G_PI, 1e-6);
}

int
main (int argc, char **argv)
{
  init_tests (&argc, &argv);
  add_test ("canvas", comb_scales_itself);
  add_test ("canvas", a_jump_has_two_teeth);
  add_test ("canvas", zero_speed_gives_no_endless_tooth);
  add_test ("canvas", no_facets_at_any_zoom);
  add_test ("canvas", features);
  add_test ("canvas", dense_circle_plots_as_a_thin_line);
  add_test ("canvas", plot_and_curve_agree);
  add_test ("canvas", handles_pin_and_release);
  add_test ("canvas", rounding_a_box_keeps_its_edges);
  add_test ("canvas", compare_shows_the_other_algorithms);
  return run_tests ();
}
