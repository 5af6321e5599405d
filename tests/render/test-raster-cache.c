/* What is kept from frame to frame must not show. */

#include "bt-session.h"
#include "cache/bt-raster-cache.h"

#define NODES 120

static Session
wavy_session (const char *setup)
{
  BtCurve *curve = curve_of (setup, "");

  for (int i = 0; i < NODES; i++)
    add_point (curve, bt_scale (bt_direction (2 * G_PI * i / NODES),
                                80 + 6 * sin (2 * G_PI * 7 * i / NODES)));

  Session session = session_with (curve);

  *bt_editor_display (session.editor) =
      (BtDisplay){ BT_SHOW_GRID | BT_SHOW_COMB | BT_SHOW_COLOURS, 1 };
  return session;
}

static cairo_rectangle_int_t
paint (BtRasterCache *cache, const Session *session)
{
  BtFrame frame = bt_editor_frame (session->editor, bt_palette_get (false, false));

  return bt_raster_cache_update (cache, &frame, 1);
}

/* The bytes that differ by more than the shading of an edge. */
static int
stale_bytes (BtRasterCache *kept, const Session *session)
{
  const int shading = 48;
  g_autoptr (BtRasterCache) fresh = bt_raster_cache_new ();
  int count = 0;

  paint (fresh, session);

  cairo_surface_t *a = bt_raster_cache_surface (kept);
  const guint8 *mine = cairo_image_surface_get_data (a);
  const guint8 *true_ones = cairo_image_surface_get_data (bt_raster_cache_surface (fresh));
  int size = cairo_image_surface_get_stride (a) * cairo_image_surface_get_height (a);

  for (int i = 0; i < size; i++)
    count += ABS (mine[i] - true_ones[i]) > shading;
  return count;
}

static void
test_hover_draws_nothing_again (void)
{
  g_auto (Session) session = wavy_session ("conic closed");
  g_autoptr (BtRasterCache) cache = bt_raster_cache_new ();
  BtPointerEvent pointer = pointer_at (&session, 80, 0);

  g_assert_cmpint (paint (cache, &session).width, ==, 1000);
  bt_pointer_controller_move (session.controller, &pointer);
  g_assert_cmpint (paint (cache, &session).width, ==, 0);
}

static void
test_drag_leaves_nothing_stale (void)
{
  const char *const setups[] = { "conic closed", "bspline closed", "four-point closed" };

  for (guint i = 0; i < G_N_ELEMENTS (setups); i++) {
    g_auto (Session) session = wavy_session (setups[i]);
    g_autoptr (BtRasterCache) cache = bt_raster_cache_new ();

    press_and_move (&session, 80, 0, 82, 0);
    paint (cache, &session);
    for (int step = 1; step <= 5; step++) {
      BtPointerEvent pointer = pointer_at (&session, 82 + step, 0.3 * step);

      bt_pointer_controller_move (session.controller, &pointer);
      g_assert_cmpint (paint (cache, &session).width, <, 1000);
    }
    g_assert_cmpint (stale_bytes (cache, &session), ==, 0);
  }
}

static void
test_kept_measures_are_the_fresh_ones (void)
{
  g_auto (Session) session = wavy_session ("conic closed");

  drag (&session, 80, 0, 90, 3);

  const BtMeasures *kept = bt_editor_solved_curve (session.editor)->measures;
  g_autoptr (BtMeasures) fresh =
      bt_measures_new (bt_solved_curve_path (bt_editor_solved_curve (session.editor)));

  g_assert_cmpmem (kept->arc_lengths, (kept->count + 1) * sizeof (double), fresh->arc_lengths,
                   (fresh->count + 1) * sizeof (double));
  g_assert_cmpmem (kept->joints, kept->count, fresh->joints, fresh->count);
  g_assert_cmpfloat (kept->area, ==, fresh->area);
}

/* The roots of the teeth on the left of the view. */
static GArray *
far_teeth (const Session *session)
{
  const BtSolvedCurve *solved = bt_editor_solved_curve (session->editor);
  const BtView *view = bt_editor_view (session->editor);
  BtTessellateOptions options = { view, bt_view_box (view), { 100, 50 } };
  g_autoptr (GArray) samples =
      bt_tessellate (bt_solved_curve_path (solved), solved->measures, &options);
  GArray *roots = g_array_new (FALSE, FALSE, sizeof (BtVec));

  for (guint i = 0; i < samples->len; i++) {
    const BtCurveSample *sample = &g_array_index (samples, BtCurveSample, i);

    if (sample->strength > 0 && sample->point.x < view->width / 2)
      g_array_append_val (roots, sample->point);
  }
  return roots;
}

/* Each span of a circle is one conic, and a drag makes two pieces of those nearby. */
static void
test_far_teeth_stay_put (void)
{
  g_auto (Session) session = session_with (circle_of (3000, 80));
  g_autoptr (GArray) before = far_teeth (&session);
  int segments = bt_editor_solved_curve (session.editor)->measures->count;

  drag (&session, 80, 0, 82, 0);

  g_autoptr (GArray) after = far_teeth (&session);

  g_assert_cmpint (bt_editor_solved_curve (session.editor)->measures->count, >, segments);
  g_assert_cmpint (before->len, >, 50);
  g_assert_cmpmem (before->data, before->len * sizeof (BtVec), after->data,
                   after->len * sizeof (BtVec));
}

int
main (int argc, char **argv)
{
  init_tests (&argc, &argv);
  add_test ("raster-cache", hover_draws_nothing_again);
  add_test ("raster-cache", drag_leaves_nothing_stale);
  add_test ("raster-cache", kept_measures_are_the_fresh_ones);
  add_test ("raster-cache", far_teeth_stay_put);
  return run_tests ();
}
