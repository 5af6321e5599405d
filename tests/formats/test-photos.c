/* What cameras add to a picture: floors, shadows, print and glints; and the strokes that mend it.
 */

#include "bt-photos.h"
#include "primitives/bt-cairo.h"

/* The pixels to a millimetre of a sheet. */
#define SCALE 3

static BtRaster
raster_of (cairo_t *cr)
{
  cairo_surface_flush (cairo_get_target (cr));
  return bt_picture_raster (&(BtPicture) { cairo_get_target (cr) });
}

static void
box (cairo_t *cr, guint32 colour, double x, double y, double width, double height)
{
  cairo_rectangle (cr, x, y, width, height);
  bt_cairo_fill (cr, (BtColour) { colour, 1 });
}

static void
disc (cairo_t *cr, guint32 colour, double x, double y, double radius)
{
  bt_cairo_circle (cr, bt_vec (x, y), radius);
  bt_cairo_fill (cr, (BtColour) { colour, 1 });
}

/* With y down, as the results have it. */
static cairo_t *
floor_new (int width, int height, guint32 colour)
{
  cairo_t *cr = drawing_new (width, height);

  cairo_identity_matrix (cr);
  box (cr, colour, 0, 0, width, height);
  return cr;
}

static void
lay_sheet (cairo_t *cr, guint32 colour)
{
  BtQuadrilateral sheet = photographed_corners (640);

  for (int i = 0; i < 4; i++)
    cairo_line_to (cr, sheet.corners[i].x, sheet.corners[i].y);
  bt_cairo_fill (cr, (BtColour) { colour, 1 });
}

static void
assert_sheet_is_found (cairo_t *cr)
{
  BtRaster raster = raster_of (cr);
  BtQuadrilateral found;

  g_assert_true (bt_sheet_search (&raster, 297.0 / 210, &found));
  for (int i = 0; i < 4; i++)
    assert_near (bt_distance (found.corners[i], photographed_corners (640).corners[i]), 0, 1);
}

static void
test_a_leg_may_hide_an_edge (void)
{
  g_autoptr (cairo_t) cr = floor_new (640, 480, 0x806040);

  lay_sheet (cr, 0xe8e8e8);
  box (cr, 0xb08060, 240, 150, 180, 330);
  assert_sheet_is_found (cr);
}

static void
test_the_floor_may_be_pale_and_tiled (void)
{
  g_autoptr (cairo_t) cr = floor_new (640, 480, 0xf0e4c8);

  for (int i = 20; i < 640; i += 110) {
    box (cr, 0x908878, i, 0, 3, 480);
    box (cr, 0x908878, 0, i, 640, 3);
  }
  lay_sheet (cr, 0xe4e6ea);
  assert_sheet_is_found (cr);
}

static void
test_a_light_box_is_not_the_sheet (void)
{
  g_autoptr (cairo_t) cr = floor_new (1000, 480, 0x080808);

  box (cr, 0x181818, 10, 4, 980, 470);
  box (cr, 0xf0f0f0, 25, 20, 940, 440);
  lay_sheet (cr, 0x707070);
  assert_sheet_is_found (cr);
}

static void
test_a_plate_is_no_sheet (void)
{
  g_autoptr (cairo_t) cr = floor_new (640, 480, 0x806040);

  disc (cr, 0xf0f0f0, 320, 240, 200);

  BtRaster raster = raster_of (cr);

  g_assert_false (bt_sheet_search (&raster, 0, &(BtQuadrilateral) { 0 }));
}

/* A4, to be drawn on in mm. */
static cairo_t *
sheet_new (void)
{
  cairo_t *cr = floor_new (297 * SCALE, 210 * SCALE, 0xd8d8d8);

  cairo_scale (cr, SCALE, SCALE);
  return cr;
}

static void
soft_shadow (cairo_t *cr, double x, double y, double radius)
{
  cairo_pattern_t *shade = cairo_pattern_create_radial (x, y, radius - 14, x, y, radius);

  cairo_pattern_add_color_stop_rgba (shade, 0, 0, 0, 0, 0.45);
  cairo_pattern_add_color_stop_rgba (shade, 1, 0, 0, 0, 0);
  cairo_set_source (cr, shade);
  cairo_paint (cr);
  cairo_pattern_destroy (shade);
}

/* Of all that is found, in mm². */
static void
assert_found (cairo_t *cr, const GArray *strokes, int objects, guint holes, double area)
{
  BtRaster raster = raster_of (cr);
  g_autoptr (BtFigures) figures =
      bt_figures_find (&raster, &(BtFigureSearch) { BT_USUAL_THRESHOLD, true, strokes });
  double sum = 0;

  g_assert_cmpint (figures->count, ==, objects);
  g_assert_cmpuint (bt_figures_at (figures, 0)->outlines->len, ==, 1 + holes);
  for (int i = 0; i < objects; i++)
    sum += bt_figures_at (figures, i)->area / (SCALE * SCALE);
  assert_near (sum, area, 0.015 * area);
}

static void
test_shadow_print_and_glints_are_left_out_but_not_a_hole (void)
{
  g_autoptr (cairo_t) cr = sheet_new ();

  soft_shadow (cr, 110, 110, 56);
  disc (cr, 0x304060, 100, 100, 40);
  for (int i = 0; i < 8; i++)
    box (cr, 0xd8d8d8, 80 + 5 * i, 90, 1.2, 6);
  disc (cr, 0xffffff, 100, 115, 4);
  assert_found (cr, NULL, 1, 0, G_PI * 40 * 40);

  box (cr, 0x303030, 180, 30, 90, 90);
  disc (cr, 0xd8d8d8, 225, 75, 15);
  assert_found (cr, NULL, 2, 1, G_PI * 40 * 40 + 90 * 90 - G_PI * 15 * 15);
}

static void
test_a_glint_along_a_rim_is_no_slot (void)
{
  g_autoptr (cairo_t) cr = sheet_new ();

  box (cr, 0x303030, 50, 50, 60, 20);
  box (cr, 0xd8d8d8, 50, 53, 55, 1);
  assert_found (cr, NULL, 1, 0, 60 * 20);
}

static void
add_stroke (GArray *strokes, BtMark mark, BtVec from, BtVec to)
{
  BtStroke stroke = { bt_polyline_new (false), mark };

  bt_polyline_add (stroke.line, bt_scale (from, SCALE));
  bt_polyline_add (stroke.line, bt_scale (to, SCALE));
  g_array_append_val (strokes, stroke);
}

static void
test_one_stroke_takes_a_whole_patch (void)
{
  g_autoptr (cairo_t) cr = sheet_new ();
  g_autoptr (GArray) strokes = bt_strokes_new (NULL);

  box (cr, 0x202020, 50, 50, 100, 60);
  box (cr, 0x606060, 50, 110, 100, 15);
  box (cr, 0xd8d8d8, 80, 70, 30, 20);
  assert_found (cr, strokes, 1, 1, 100 * 75 - 30 * 20);
  add_stroke (strokes, BT_MARKED_BACKGROUND, bt_vec (70, 118), bt_vec (80, 118));
  assert_found (cr, strokes, 1, 1, 100 * 60 - 30 * 20);
  add_stroke (strokes, BT_MARKED_OBJECT, bt_vec (70, 80), bt_vec (90, 80));
  assert_found (cr, strokes, 1, 0, 100 * 60);
}

static void
test_a_stroke_cuts_and_joins_where_no_edge_bounds_it (void)
{
  g_autoptr (cairo_t) cr = sheet_new ();
  g_autoptr (GArray) strokes = bt_strokes_new (NULL);

  box (cr, 0x805030, 50, 50, 200, 60);
  add_stroke (strokes, BT_MARKED_BACKGROUND, bt_vec (150, -20), bt_vec (150, 400));
  assert_found (cr, strokes, 2, 0, 196 * 60);
  add_stroke (strokes, BT_MARKED_OBJECT, bt_vec (140, 80), bt_vec (160, 80));
  assert_found (cr, strokes, 1, 0, 196 * 60);
}

int
main (int argc, char **argv)
{
  init_tests (&argc, &argv);
  add_test ("photos", a_leg_may_hide_an_edge);
  add_test ("photos", the_floor_may_be_pale_and_tiled);
  add_test ("photos", a_light_box_is_not_the_sheet);
  add_test ("photos", a_plate_is_no_sheet);
  add_test ("photos", shadow_print_and_glints_are_left_out_but_not_a_hole);
  add_test ("photos", a_glint_along_a_rim_is_no_slot);
  add_test ("photos", one_stroke_takes_a_whole_patch);
  add_test ("photos", a_stroke_cuts_and_joins_where_no_edge_bounds_it);
  return run_tests ();
}
