/* From a pointer event to finished pixels, through the hand, the editor and the painter that the
 * window uses; beside libspiro and a plain redraw. */

#include "bench.h"
#include "bt-session.h"
#include "bt-spiro.h"
#include "bt-status.h"
#include "cache/bt-raster-cache.h"
#include "canvas/bt-plot.h"
#include "gestures/bt-pick.h"

#define WIDTH 1920
#define HEIGHT 1080
#define PLOT_HEIGHT 150
#define STATUS_HEIGHT 30
#define CANVAS_HEIGHT (HEIGHT - PLOT_HEIGHT - STATUS_HEIGHT)
#define TEETH 8
#define DRAG_PIXELS 12

typedef struct {
  Session session;
  BtRasterCache *raster;
  cairo_surface_t *screen;
  cairo_rectangle_int_t overlay; /* where the last one lay */
  BtVec grip;
  int step;
} Stage;

/* Paints a surface with its corner here, within an area. */
static void
paint (cairo_t *cr, cairo_surface_t *surface, int x, int y, cairo_rectangle_int_t area)
{
  cairo_rectangle (cr, area.x, area.y, area.width, area.height);
  cairo_set_source_surface (cr, surface, x, y);
  cairo_fill (cr);
}

static void
show_canvas (Stage *stage, const BtFrame *frame)
{
  g_autoptr (cairo_t) cr = cairo_create (stage->screen);
  const GArray *tiles = bt_raster_cache_update (stage->raster, frame, 1);
  cairo_rectangle_int_t old_overlay = stage->overlay;
  g_autoptr (cairo_surface_t) overlay = bt_record_overlay (frame, &stage->overlay);

  for (guint i = 0; i < tiles->len; i++) {
    const BtTile *tile = &g_array_index (tiles, BtTile, i);

    paint (cr, tile->image, tile->area.x, tile->area.y, tile->is_new ? tile->area : old_overlay);
  }
  paint (cr, overlay, 0, 0, stage->overlay);
}

static void
show_plot_and_status (const Stage *stage, const BtFrame *frame)
{
  g_autoptr (cairo_t) cr = cairo_create (stage->screen);
  g_autofree char *pointer = bt_status_of_pointer (stage->session.editor);
  g_autofree char *curve = bt_status_of_curve (stage->session.editor);

  cairo_translate (cr, 0, CANVAS_HEIGHT);
  cairo_rectangle (cr, 0, 0, WIDTH, HEIGHT - CANVAS_HEIGHT);
  cairo_clip (cr);
  bt_draw_plot (cr, frame, bt_vec (WIDTH, PLOT_HEIGHT));
  bt_cairo_text (cr, pointer, bt_vec (0, PLOT_HEIGHT), bt_vec (0, 0), 12, frame->palette->ink);
  bt_cairo_text (cr, curve, bt_vec (WIDTH, PLOT_HEIGHT), bt_vec (1, 0), 12, frame->palette->ink);
}

static void
drag_frame (gpointer data)
{
  Stage *stage = data;

  bt_pointer_controller_move (stage->session.controller,
                              &(BtPointerEvent) { bt_add_scaled (
                                  stage->grip, bt_direction (0.3 * stage->step++), DRAG_PIXELS) });

  BtFrame frame = bt_editor_frame (stage->session.editor, bt_palette_get (false, false));

  show_canvas (stage, &frame);
  show_plot_and_status (stage, &frame);
}

static void
pan_frame (gpointer data)
{
  Stage *stage = data;

  bt_view_pan (bt_editor_view (stage->session.editor), bt_vec (stage->step++ % 2 ? 1 : -1, 0));

  BtFrame frame = bt_editor_frame (stage->session.editor, bt_palette_get (false, false));

  show_canvas (stage, &frame);
}

static void
add_plain_comb (cairo_t *cr, const BtView *view, const BtPath *path, BtComb comb)
{
  for (int i = 0; i < TEETH * bt_path_segment_count (path); i++) {
    BtPose pose = bt_path_pose (path, (BtPathLocation) { i / TEETH, (double) (i % TEETH) / TEETH });
    BtVec root = bt_view_to_screen (view, pose.point);
    double length = CLAMP (pose.curvature * comb.length_per_curvature, -comb.longest, comb.longest);

    cairo_move_to (cr, root.x, root.y);
    cairo_rel_line_to (cr, length * pose.tangent.y, length * pose.tangent.x);
  }
}

static void
add_plain_curve (cairo_t *cr, const BtView *view, const BtPath *path)
{
  for (int i = 0; i < bt_path_segment_count (path); i++) {
    BtSegment segment = bt_path_segment (path, i);
    BtSegment cubic = bt_segment_elevated (&segment, 3);
    BtVec p[4];

    for (int j = 0; j < 4; j++)
      p[j] = bt_view_to_screen (view, cubic.controls[j].point);
    cairo_line_to (cr, p[0].x, p[0].y);
    cairo_curve_to (cr, p[1].x, p[1].y, p[2].x, p[2].y, p[3].x, p[3].y);
  }
}

static void
plain_frame (gpointer data)
{
  const Stage *stage = data;
  BtFrame frame = bt_editor_frame (stage->session.editor, bt_palette_get (false, false));
  const BtCurve *curve = active_curve (&stage->session);
  g_autoptr (BtSpiro) spiro = bt_spiro_new (curve->nodes);
  g_autoptr (BtPath) path = bt_path_new (true);
  g_autoptr (cairo_t) cr = cairo_create (stage->screen);

  if (!bt_spiro_solve (spiro, path))
    g_error ("libspiro did not converge");
  bt_cairo_colour (cr, frame.palette->paper);
  cairo_paint (cr);
  add_plain_comb (cr, frame.view, path,
                  bt_comb_in_view (bt_frame_comb_scale (&frame, 0), frame.view, 1));
  bt_cairo_stroke (cr, frame.palette->accent, 1);
  add_plain_curve (cr, frame.view, path);
  bt_cairo_stroke (cr, frame.palette->ink, 2);
  for (int i = 0; i < bt_curve_node_count (curve); i++) {
    bt_cairo_circle (cr, bt_view_to_screen (frame.view, bt_curve_node (curve, i)->point), 3.75);
    bt_cairo_paint (cr, frame.palette->paper, frame.palette->ink, 1);
  }
}

/* Beside every node, so that the curve is searched too. */
static BtVec
picking_pixel (const Stage *stage)
{
  return bt_add (stage->grip, bt_vec (25, 25));
}

static void
pick (gpointer stage)
{
  bt_pick (((Stage *) stage)->session.editor, picking_pixel (stage));
}

static void
scan (gpointer data)
{
  const Stage *stage = data;
  const BtPath *path = bt_editor_outline (stage->session.editor)->path;
  BtVec point =
      bt_view_screen_to_plane (bt_editor_view (stage->session.editor), picking_pixel (stage));
  double nearest = INFINITY;

  for (int i = 0; i < bt_path_segment_count (path); i++) {
    BtSegment segment = bt_path_segment (path, i);

    nearest = fmin (nearest, bt_segment_nearest (&segment, point).distance);
  }
  g_assert_true (isfinite (nearest));
}

static Stage
stage_for (int nodes, double density)
{
  Stage stage = { session_with (wavy_outline ("conic closed", nodes)), bt_raster_cache_new (),
                  cairo_image_surface_create (CAIRO_FORMAT_RGB24, WIDTH * density,
                                              HEIGHT * density) };
  BtEditor *editor = stage.session.editor;

  *bt_editor_display (editor) = (BtDisplay) { BT_SHOW_GRID | BT_SHOW_COMB | BT_SHOW_COLOURS, 1 };
  bt_editor_set_snapping (editor, BT_SNAP_TO_NODES | BT_SNAP_TO_ALIGNMENT);
  bt_editor_resize_view (editor, WIDTH, CANVAS_HEIGHT);
  bt_editor_fit_view (editor);
  stage.grip = bt_view_to_screen (bt_editor_view (editor), node_point (&stage.session, nodes / 3));
  return stage;
}

static void
stage_clear (Stage *stage)
{
  cairo_surface_destroy (stage->screen);
  bt_raster_cache_free (stage->raster);
  session_clear (&stage->session);
}

static void
add_cases (GArray *results, int nodes)
{
  Stage stage = stage_for (nodes, 1);

  double plain = time_ms (plain_frame, &stage);

  add_result (results, (Result) { "pick", nodes, time_ms (pick, &stage), time_ms (scan, &stage) });
  add_result (results, (Result) { "pan frame", nodes, time_ms (pan_frame, &stage), plain });
  bt_pointer_controller_press (stage.session.controller, &(BtPointerEvent) { stage.grip });
  add_result (results, (Result) { "drag frame", nodes, time_ms (drag_frame, &stage), plain });
  g_assert_true (bt_editor_is_editing (stage.session.editor));
  bt_pointer_controller_cancel (stage.session.controller);

  /* Near enough for a span's shoulder to be told from its nodes. */
  bt_view_zoom (bt_editor_view (stage.session.editor), nodes / 50.0, stage.grip);
  bt_pointer_controller_press (stage.session.controller, &(BtPointerEvent) { stage.grip });
  double node = time_ms (drag_frame, &stage);

  bt_pointer_controller_cancel (stage.session.controller);
  bt_editor_select_only (stage.session.editor, (BtNodeIndex) { 0, nodes / 3 });
  command (&stage.session, "also-next-node");
  stage.grip = bt_view_to_screen (bt_editor_view (stage.session.editor),
                                  handle_point (&stage.session, BT_HANDLE_SHOULDER, nodes / 3));
  bt_pointer_controller_press (stage.session.controller, &(BtPointerEvent) { stage.grip });
  add_result (results, (Result) { "shoulder frame", nodes, time_ms (drag_frame, &stage), node });
  stage_clear (&stage);
}

/* Each shortcut of a drag, beside doing without it. */
typedef struct {
  Stage stage;
  double density;
  bool takes_shortcut;
} Trial;

static void
move_grip (Stage *stage)
{
  bt_pointer_controller_move (stage->session.controller,
                              &(BtPointerEvent) { bt_add_scaled (
                                  stage->grip, bt_direction (0.3 * stage->step++), DRAG_PIXELS) });
}

static void
solve_step (gpointer data)
{
  Trial *trial = data;
  BtEditor *editor = trial->stage.session.editor;
  const BtOutline *before = bt_scene_outline (bt_editor_settled_scene (editor), 0);

  move_grip (&trial->stage);
  bt_outline_unref (bt_outline_new_after (bt_editor_curve (editor), BT_QUALITY_DRAFT,
                                          trial->takes_shortcut ? before : NULL, NULL));
}

/* Another gain of the comb makes it draw everything again. */
static void
redraw_step (gpointer data)
{
  Trial *trial = data;
  g_autoptr (cairo_t) cr = cairo_create (trial->stage.screen);

  move_grip (&trial->stage);

  BtFrame frame = bt_editor_frame (trial->stage.session.editor, bt_palette_get (false, false));

  frame.display.comb_gain += trial->takes_shortcut ? 0 : 1e-9 * trial->stage.step;

  const GArray *tiles = bt_raster_cache_update (trial->stage.raster, &frame, trial->density);

  for (const BtTile *tile = (const BtTile *) tiles->data;
       tile < &g_array_index (tiles, BtTile, tiles->len); tile++)
    if (tile->is_new)
      paint (cr, tile->image, tile->area.x, tile->area.y, tile->area);
}

static void
add_shortcut (GArray *results, const char *name, int nodes, double density,
              void (*step) (gpointer trial))
{
  Trial trial = { stage_for (nodes, density), density };

  bt_pointer_controller_press (trial.stage.session.controller,
                               &(BtPointerEvent) { trial.stage.grip });
  move_grip (&trial.stage);

  double without = time_ms (step, &trial);

  trial.takes_shortcut = true;
  add_result (results, (Result) { name, nodes, time_ms (step, &trial), without });
  stage_clear (&trial.stage);
}

void
bench_window (GArray *results)
{
  add_cases (results, 1000);
  add_cases (results, 10000);
  for (int nodes = 100; nodes <= 10000; nodes *= 10) {
    add_shortcut (results, "solve a stretch", nodes, 1, solve_step);
    add_shortcut (results, "damage at 100%", nodes, 1, redraw_step);
    add_shortcut (results, "damage at 200%", nodes, 2, redraw_step);
  }
}
