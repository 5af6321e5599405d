/* What is kept from frame to frame must not show. */

#include "bt-images.h"
#include "bt-monkey.h"
#include "bt-session.h"
#include "cache/bt-raster-cache.h"
#include "canvas/bt-compose-scene.h"
#include "commands/bt-mirror-edits.h"
#include "primitives/bt-pixels.h"

#define NODES 120
/* Of 255. A segment that moves by less than can be seen is not drawn again. Styles, and the marks
 * at warnings and jumps of curvature, are Cairo's, and the least move may change one of the 15 rows
 * in which it samples a pixel. */
#define ROUNDING 1
#define CAIRO_ROUNDING 17

static Session
wavy_session (const char *setup)
{
  BtCurve *curve = curve_of (setup, "");

  for (int i = 0; i < NODES; i++)
    add_point (curve, bt_scale (bt_direction (2 * G_PI * i / NODES),
                                80 + 6 * sin (2 * G_PI * 7 * i / NODES)));

  Session session = session_with (curve);

  *bt_editor_display (session.editor) =
      (BtDisplay) { BT_SHOW_GRID | BT_SHOW_COMB | BT_SHOW_COLOURS, 1 };
  return session;
}

/* Updates the cache, checks its tiles against a picture drawn from nothing, and returns the share
 * of them that it drew again. */
static double
update_and_check (BtRasterCache *cache, const Session *session, double density)
{
  BtFrame frame = bt_editor_frame (session->editor, bt_palette_get (false, false));
  const GArray *tiles = bt_raster_cache_update (cache, &frame, density);
  g_autoptr (cairo_surface_t) fresh = bt_image_new (bt_view_box (frame.view).max, density);
  g_autoptr (cairo_t) cr = cairo_create (fresh);
  const BtOutline *active = bt_frame_active_curve (&frame);
  int limit =
      active && (active->solution->warnings->len > 0 || active->measures->continuity != BT_G2 ||
                 bt_style_is_set (&active->curve->style))
          ? CAIRO_ROUNDING
          : ROUNDING;
  int renewed = 0;
  int covered = 0;

  bt_draw_backdrop (cr, &frame);
  bt_draw_foreground (cr, &frame);
  for (guint i = 0; i < tiles->len; i++) {
    const BtTile *tile = &g_array_index (tiles, BtTile, i);

    g_assert_cmpint (image_difference (tile->image, fresh, tile->area.x, tile->area.y), <=,
                     limit + (frame.scene_before_edit ? BT_UNSEEN_LEVELS : 0));
    renewed += tile->is_new;
    covered += tile->area.width * tile->area.height;
  }
  g_assert_cmpint (covered, ==,
                   cairo_image_surface_get_width (fresh) * cairo_image_surface_get_height (fresh));
  return (double) renewed / tiles->len;
}

/* Drags the node on the x axis, and returns the share of the tiles that the last step drew. */
static double
check_drag (Session *session, double density)
{
  g_autoptr (BtRasterCache) cache = bt_raster_cache_new ();
  BtPointerEvent pointer = { 0 };
  double renewed = 1;

  update_and_check (cache, session, density);
  press_and_move (session, 80, 0, 82, 0);
  for (int step = 1; step <= 4; step++) {
    pointer = pointer_at (session, 82 + step, 0.3 * step);
    bt_pointer_controller_move (session->controller, &pointer);
    renewed = update_and_check (cache, session, density);
  }
  g_assert_cmpfloat (renewed, >, 0);
  bt_pointer_controller_release (session->controller, &pointer);
  update_and_check (cache, session, density);
  return renewed;
}

static void
test_hover_draws_nothing_again (void)
{
  g_auto (Session) session = wavy_session ("conic closed");
  g_autoptr (BtRasterCache) cache = bt_raster_cache_new ();
  BtPointerEvent pointer = pointer_at (&session, 80, 0);

  g_assert_cmpfloat (update_and_check (cache, &session, 1), ==, 1);
  bt_pointer_controller_move (session.controller, &pointer);
  g_assert_cmpfloat (update_and_check (cache, &session, 1), ==, 0);
}

static void
test_drag_draws_only_what_moved (void)
{
  static const struct {
    const char *setup;
    double density;
  } cases[] = { { "conic closed", 1 },
                { "conic closed method=taut", 1.25 },
                { "bspline closed", 1.5 },
                { "four-point closed", 2 } };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++) {
    g_auto (Session) session = wavy_session (cases[i].setup);

    g_assert_cmpfloat (check_drag (&session, cases[i].density), <, 1);
  }
}

static void
test_drag_with_symmetry_or_offsets (void)
{
  g_auto (Session) mirrored = wavy_session ("conic closed method=taut");
  g_auto (Session) offset = wavy_session ("conic closed method=taut");

  set_field (&mirrored, "symmetry", BT_MIRROR_LEFT_RIGHT);
  g_assert_true (active_curve (&mirrored)->symmetry.on);
  check_drag (&mirrored, 1);
  choose (&offset, "offset-kind", "Allowance");
  check_drag (&offset, 1.25);
}

static void
test_drag_over_a_photo_and_other_curves (void)
{
  g_auto (Session) session = wavy_session ("conic closed method=taut");
  g_autoptr (GMappedFile) file = g_mapped_file_new (
      g_test_get_filename (G_TEST_DIST, "docs/images/links.png", NULL), FALSE, NULL);
  BtDocument *document = bt_editor_edit (session.editor);

  document->reference_image = (BtReferenceImage) { .present = true,
                                                   .data = g_mapped_file_get_bytes (file),
                                                   .width = 200,
                                                   .opacity = 0.6,
                                                   .locked = true };
  bt_document_add (document, circle_of (8, 90));
  bt_editor_commit (session.editor);
  g_assert_nonnull (bt_editor_mipmap (session.editor));
  g_assert_cmpfloat (check_drag (&session, 1.5), <, 1);
}

static void
test_random_work_leaves_nothing_stale (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (15);
  g_auto (Session) session = session_with (random_curve (rand, BLOB, "conic closed method=taut"));
  g_autoptr (BtRasterCache) cache = bt_raster_cache_new ();

  for (int step = 0; step < (g_test_thorough () ? 5000 : 80); step++) {
    if (g_rand_int_range (rand, 0, 4) == 0)
      bt_editor_display (session.editor)->shown ^= 1U << g_rand_int_range (rand, 0, 5);
    else
      monkey_step (session.editor, session.controller, rand);
    update_and_check (cache, &session, step % 40 < 30 ? 1 : 1.25);
  }
}

static void
test_kept_measures_are_the_fresh_ones (void)
{
  g_auto (Session) session = wavy_session ("conic closed");

  drag (&session, 80, 0, 90, 3);

  const BtMeasures *kept = bt_editor_outline (session.editor)->measures;
  g_autoptr (BtMeasures) fresh = bt_measures_new (bt_editor_outline (session.editor)->path);

  g_assert_cmpmem (kept->arc_lengths, (kept->count + 1) * sizeof (double), fresh->arc_lengths,
                   (fresh->count + 1) * sizeof (double));
  g_assert_cmpmem (kept->joints, kept->count, fresh->joints, fresh->count);
  g_assert_cmpfloat (kept->area, ==, fresh->area);
}

/* The roots of the teeth on the left of the view. */
static GArray *
far_teeth (const Session *session)
{
  const BtOutline *outline = bt_editor_outline (session->editor);
  const BtView *view = bt_editor_view (session->editor);
  BtTessellateOptions options = { view, bt_view_box (view), { 100, 50 } };
  g_autoptr (GArray) samples = bt_tessellate (outline->path, outline->measures, &options);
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
  int segments = bt_editor_outline (session.editor)->measures->count;

  drag (&session, 80, 0, 82, 0);

  g_autoptr (GArray) after = far_teeth (&session);

  g_assert_cmpint (bt_editor_outline (session.editor)->measures->count, >, segments);
  g_assert_cmpint (before->len, >, 50);
  g_assert_cmpmem (before->data, before->len * sizeof (BtVec), after->data,
                   after->len * sizeof (BtVec));
}

static void
test_styles_leave_nothing_behind (void)
{
  static const BtStyle styles[] = { { .has_fill = true, .fill = 0xff0000 },
                                    { .has_stroke = true, .stroke = 0x0000ff, .width = 60 },
                                    { .dashed = true } };

  for (guint i = 0; i < G_N_ELEMENTS (styles); i++) {
    g_auto (Session) session = wavy_session ("conic closed");

    bt_editor_edit_curve (session.editor)->style = styles[i];
    bt_editor_commit (session.editor);
    g_assert_cmpfloat (check_drag (&session, 1), <, 1);
  }
}

static void
test_a_link_is_drawn_in_front (void)
{
  g_auto (Session) session = wavy_session ("conic closed");

  command (&session, "link-offset");
  command (&session, "previous-curve");
  g_assert_cmpfloat (check_drag (&session, 1), >, 0);
}

int
main (int argc, char **argv)
{
  init_tests (&argc, &argv);
  add_test ("raster-cache", hover_draws_nothing_again);
  add_test ("raster-cache", drag_draws_only_what_moved);
  add_test ("raster-cache", drag_with_symmetry_or_offsets);
  add_test ("raster-cache", drag_over_a_photo_and_other_curves);
  add_test ("raster-cache", random_work_leaves_nothing_stale);
  add_test ("raster-cache", kept_measures_are_the_fresh_ones);
  add_test ("raster-cache", far_teeth_stay_put);
  add_test ("raster-cache", styles_leave_nothing_behind);
  add_test ("raster-cache", a_link_is_drawn_in_front);
  return run_tests ();
}
