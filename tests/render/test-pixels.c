/* Lines and discs drawn straight into an image, beside Cairo's. */

#include "bt-check.h"
#include "bt-images.h"
#include "primitives/bt-pixels.h"

#define SIZE 64
/* Of 255. Cairo samples a pixel on a grid, so it is not exact either. */
#define LIKE_CAIRO 32

static const BtColour black = { 0x000000, 1 };

static cairo_surface_t *
stroked (const BtVec *points, int count, BtColour colour, double width, double density)
{
  cairo_surface_t *image = bt_image_new (bt_vec (SIZE, SIZE), density);
  g_autoptr (cairo_t) cr = cairo_create (image);
  g_auto (BtPixels) pixels = bt_pixels_open (cr);

  bt_pixels_stroke (&pixels, points, count, colour, width);
  return image;
}

static void
assert_like_cairo (const BtVec *points, int count, double width, double density)
{
  g_autoptr (cairo_surface_t) ours = stroked (points, count, black, width, density);
  g_autoptr (cairo_surface_t) theirs = bt_image_new (bt_vec (SIZE, SIZE), density);
  g_autoptr (cairo_t) cr = cairo_create (theirs);

  for (int i = 0; i < count; i++)
    cairo_line_to (cr, points[i].x, points[i].y);
  cairo_set_tolerance (cr, 0.01);
  cairo_set_line_cap (cr, CAIRO_LINE_CAP_ROUND);
  cairo_set_line_join (cr, CAIRO_LINE_JOIN_ROUND);
  bt_cairo_stroke (cr, black, width);
  g_assert_cmpint (image_difference (ours, theirs, 0, 0), <=, LIKE_CAIRO);
}

static void
test_lines_at_every_angle (void)
{
  const BtVec centre = bt_vec (32.3, 31.6);

  for (int degrees = 0; degrees < 360; degrees += 5) {
    BtVec reach = bt_scale (bt_direction (degrees * G_PI / 180), 50);
    BtVec line[] = { bt_sub (centre, reach), bt_add (centre, reach) };

    assert_like_cairo (line, 2, 1, 1);
    assert_like_cairo (line, 2, 2, 1.25);
  }
}

static void
test_an_arc_has_no_beads_or_gaps (void)
{
  const BtColour half = { 0x000000, 0.5 };
  BtVec arc[50];

  for (guint i = 0; i < G_N_ELEMENTS (arc); i++)
    arc[i] = bt_add_scaled (bt_vec (32, 32), bt_direction (0.11 * i), 25);
  assert_like_cairo (arc, G_N_ELEMENTS (arc), 2, 2);

  g_autoptr (cairo_surface_t) image = stroked (arc, G_N_ELEMENTS (arc), half, 4, 1);

  for (guint i = 0; i < G_N_ELEMENTS (arc); i++)
    g_assert_cmphex (image_pixel (image, (int) arc[i].x, (int) arc[i].y), ==, 0x7f000000);
}

static void
test_wild_points_draw_nothing (void)
{
  const double wild[] = { NAN, INFINITY, -INFINITY, 1e300, -3e9 };
  g_autoptr (cairo_surface_t) blank = bt_image_new (bt_vec (SIZE, SIZE), 1);

  for (guint i = 0; i < G_N_ELEMENTS (wild); i++) {
    BtVec line[] = { bt_vec (wild[i], 5), bt_vec (-20, wild[i]), bt_vec (-20, -20) };
    g_autoptr (cairo_surface_t) image = stroked (line, 3, black, 2, 1);

    g_assert_cmpint (image_difference (image, blank, 0, 0), ==, 0);
  }
}

static void
test_a_disc_has_its_area (void)
{
  g_autoptr (cairo_surface_t) image = bt_image_new (bt_vec (SIZE / 2.0, SIZE / 2.0), 2);
  g_autoptr (cairo_t) cr = cairo_create (image);
  BtPixels pixels = bt_pixels_open (cr);
  double area = 0;

  bt_pixels_disc (&pixels, bt_vec (15.2, 16.7), 4, black);
  bt_pixels_close (&pixels);
  for (int i = 0; i < SIZE * SIZE; i++)
    area += (image_pixel (image, i % SIZE, i / SIZE) >> 24) / 255.0;
  assert_near (area, G_PI * 8 * 8, 0.5);
}

static void
test_hairlines_are_all_as_thick (void)
{
  const double densities[] = { 1, 1.25, 1.5, 1.75, 2 };
  const int thicknesses[] = { 1, 1, 1, 2, 2 };

  for (guint i = 0; i < G_N_ELEMENTS (densities); i++) {
    for (int step = 0; step < 20; step++) {
      BtBox line = { bt_vec (0.3 * step, 0), bt_vec (0.3 * step + 1, 10) };

      g_assert_cmpint (bt_pixels_snap (&(BtPixels) { .density = densities[i] }, line).width, ==,
                       thicknesses[i]);
    }
  }
}

int
main (int argc, char **argv)
{
  init_tests (&argc, &argv);
  add_test ("pixels", lines_at_every_angle);
  add_test ("pixels", an_arc_has_no_beads_or_gaps);
  add_test ("pixels", wild_points_draw_nothing);
  add_test ("pixels", a_disc_has_its_area);
  add_test ("pixels", hairlines_are_all_as_thick);
  return run_tests ();
}
