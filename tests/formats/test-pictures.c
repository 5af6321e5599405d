/* Tracing pictures whose true shapes are known. */

#include "bt-format-messages.h"
#include "bt-photos.h"
#include "pictures/bt-mipmap.h"
#include "primitives/bt-cairo.h"

static BtDocument *
read_picture (GBytes *file, BtTraceChoice choice, GPtrArray *notes, GError **error)
{
  return bt_format_read (bt_format_for_reading ("", file), file,
                         &(BtReadOptions) { "scan", .notes = notes, .trace = choice }, error);
}

static BtScene *
traced_file (GBytes *file, BtTraceChoice choice, GPtrArray *notes)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (BtDocument) document = read_picture (file, choice, notes, &error);

  g_assert_no_error (error);
  return bt_scene_new (document, BT_QUALITY_FULL, NULL, NULL);
}

static BtScene *
traced (cairo_t *cr, BtTraceChoice choice, GPtrArray *notes)
{
  g_autoptr (GBytes) file = picture_file (cairo_get_target (cr), "png");

  return traced_file (file, choice, notes);
}

static int
nodes_in (const BtScene *scene, int curve)
{
  return bt_curve_node_count (bt_document_curve (scene->document, curve));
}

static void
assert_refused (GBytes *file, BtTraceChoice choice, const char *cause)
{
  g_autoptr (GError) error = NULL;

  g_assert_null (read_picture (file, choice, NULL, &error));
  assert_contains (error->message, cause);
}

static void
test_a_plate_has_its_corners_and_its_hole (void)
{
  g_autoptr (cairo_t) cr = drawing_new (240, 160);
  g_autoptr (GPtrArray) notes = bt_notes_new ();

  cairo_rectangle (cr, 20.25, 30.5, 180, 100);
  cairo_new_sub_path (cr);
  cairo_arc (cr, 80, 80, 30, 0, 2 * G_PI);
  cairo_rectangle (cr, 220, 10, 3.7, 3.7);
  cairo_fill (cr);

  g_autoptr (BtScene) scene = traced (cr, (BtTraceChoice) { 0 }, notes);
  const BtOutline *plate = bt_scene_outline (scene, 0);
  const BtOutline *hole = bt_scene_outline (scene, 1);

  g_assert_cmpint (bt_scene_curve_count (scene), ==, 2);
  g_assert_true (bt_curves_share_part (plate->curve, hole->curve));
  g_assert_cmpint (nodes_in (scene, 0), ==, 4);
  g_assert_cmpint (nodes_in (scene, 1), <=, 4);
  assert_point (plate->measures->bounds.min, 20.25, 30.5, 0.15);
  assert_point (plate->measures->bounds.max, 200.25, 130.5, 0.15);
  assert_near (hole->measures->length, 60 * G_PI, 0.6);
  assert_contains ((char *) notes->pdata[0], "1 speck");
}

/* Pale on dark, yellow on white, and without antialiasing. */
static void
test_any_contrast_will_do (void)
{
  static const guint32 colours[][2] = { { 0x101010, 0xf0f0f0 },
                                        { 0xffffff, 0xffff60 },
                                        { 0xffffff, 0 } };
  g_autoptr (BtOutline) truth =
      solve (curve_of ("conic closed", "20 20!, 150 40, 170 110, 60 130!"));

  for (guint i = 0; i < G_N_ELEMENTS (colours); i++) {
    g_autoptr (cairo_t) cr = drawing_new (200, 160);

    bt_cairo_colour (cr, (BtColour) { colours[i][0], 1 });
    cairo_paint (cr);
    cairo_set_antialias (cr, colours[i][1] == 0 ? CAIRO_ANTIALIAS_NONE : CAIRO_ANTIALIAS_DEFAULT);
    drawing_add (cr, truth);
    bt_cairo_fill (cr, (BtColour) { colours[i][1], 1 });

    g_autoptr (BtScene) scene = traced (cr, (BtTraceChoice) { 0 }, NULL);

    g_assert_cmpint (bt_scene_curve_count (scene), ==, 1);
    g_assert_cmpint (nodes_in (scene, 0), <=, 7);
    assert_near (shape_distance (bt_scene_outline (scene, 0), truth), 0,
                 colours[i][1] == 0 ? 1 : 0.7);
  }
}

static void
test_a_pen_line_runs_on_through_a_crossing (void)
{
  g_autoptr (cairo_t) cr = drawing_new (240, 160);
  g_autoptr (BtOutline) loop =
      solve (curve_of ("conic open", "20 20, 130 70, 150 120, 110 145, 80 110, 120 50, 220 20"));

  drawing_add (cr, loop);
  cairo_set_line_width (cr, 4);
  cairo_stroke (cr);

  g_autoptr (BtScene) scene = traced (cr, (BtTraceChoice) { .centre_lines = true }, NULL);

  g_assert_cmpint (bt_scene_curve_count (scene), ==, 1);
  g_assert_false (bt_document_curve (scene->document, 0)->closed);
  assert_near (shape_distance (bt_scene_outline (scene, 0), loop), 0, 1.5);
}

static void
test_a_drawn_ring_has_a_closed_centre_line (void)
{
  g_autoptr (cairo_t) cr = drawing_new (140, 140);

  cairo_arc (cr, 70, 70, 50, 0, 2 * G_PI);
  cairo_stroke (cr);

  g_autoptr (BtScene) scene = traced (cr, (BtTraceChoice) { .centre_lines = true }, NULL);

  g_assert_cmpint (bt_scene_curve_count (scene), ==, 1);
  g_assert_true (bt_document_curve (scene->document, 0)->closed);
  assert_near (bt_scene_outline (scene, 0)->measures->length, 100 * G_PI, 1);
}

/* The corners are found. Given ones that are a little outside let the table show. */
static void
test_a_photo_is_traced_at_true_size (void)
{
  g_autoptr (cairo_surface_t) photo = photo_new (800);
  g_autoptr (GBytes) file = picture_file (photo, "jpeg");
  g_autoptr (BtOutline) sole = photographed_sole ();
  g_autoptr (BtScene) scene = traced_file (file, (BtTraceChoice) { bt_vec (297, 210) }, NULL);
  BtTraceChoice loose = { bt_vec (297, 210), true, photographed_corners (800), .tolerance = 1 };

  g_assert_cmpint (bt_scene_curve_count (scene), ==, 1);
  g_assert_cmpint (nodes_in (scene, 0), <=, 14);
  assert_near (shape_distance (bt_scene_outline (scene, 0), sole), 0, 0.3);
  loose.corners.corners[0] = bt_sub (loose.corners.corners[0], bt_vec (4, 4));

  g_autoptr (BtScene) framed = traced_file (file, loose, NULL);

  g_assert_cmpint (bt_scene_curve_count (framed), ==, 1);
}

static void
test_a_resolution_gives_the_size (void)
{
  g_autoptr (BtScene) source = scene_of (circle_of (4, 20));
  BtWriteOptions writing = bt_write_options_default (NULL);

  writing.resolution = 110;

  g_autoptr (GBytes) file = bt_format_write (&bt_png_format, source, &writing, NULL);
  g_autoptr (BtScene) scene = traced_file (file, (BtTraceChoice) { .centre_lines = true }, NULL);

  assert_near (bt_scene_outline (scene, 0)->measures->length,
               bt_scene_outline (source, 0)->measures->length, 0.3);
}

/* As stored, it is 60 by 40 with a mark at the top left. */
static GBytes *
marked_jpeg (int orientation)
{
  g_autoptr (cairo_t) cr = drawing_new (60, 40);

  cairo_rectangle (cr, 0, 30, 10, 10);
  cairo_fill (cr);

  g_autoptr (GBytes) plain = picture_file (cairo_get_target (cr), "jpeg");

  return with_orientation (plain, orientation);
}

static void
assert_mark (const BtPicture *picture, int orientation)
{
  static const BtVec marks[] = { { 5, 5 }, { 55, 5 }, { 55, 35 }, { 5, 35 },
                                 { 5, 5 }, { 35, 5 }, { 35, 55 }, { 5, 55 } };
  BtRaster raster = bt_picture_raster (picture);

  g_assert_cmpint (picture->orientation, ==, orientation);
  g_assert_cmpint (raster.width, ==, orientation > 4 ? 40 : 60);
  g_assert_cmpint (bt_pixel_channel (bt_raster_sample (&raster, marks[orientation - 1]), 0), <, 40);
}

static void
test_a_stored_orientation_overrules_the_file (void)
{
  for (int orientation = 1; orientation <= 8; orientation++) {
    g_autoptr (GBytes) file = marked_jpeg (orientation);
    g_autoptr (BtPicture) fresh = bt_picture_decode (file, BT_ORIENTATION_OF_FILE, NULL);
    g_autoptr (BtPicture) unstored = bt_picture_decode (file, BT_ORIENTATION_UNSTORED, NULL);
    g_autoptr (BtPicture) stored = bt_picture_decode (file, 9 - orientation, NULL);

    assert_mark (fresh, orientation);
    assert_mark (unstored, orientation);
    assert_mark (stored, 9 - orientation);
  }
}

static void
test_what_cannot_be_traced_is_refused (void)
{
  g_autoptr (cairo_t) cr = drawing_new (100, 100);
  g_autoptr (GBytes) blank = picture_file (cairo_get_target (cr), "png");
  g_autoptr (GBytes) whole = marked_jpeg (1);
  g_autoptr (GBytes) cut = g_bytes_new_from_bytes (whole, 0, g_bytes_get_size (whole) - 10);
  BtQuadrilateral crossed = { { { 0, 0 }, { 60, 0 }, { 0, 40 }, { 60, 40 } } };
  BtQuadrilateral far = { { { 0, 0 }, { 6000, 0 }, { 6000, 4000 }, { 0, 4000 } } };

  assert_refused (blank, (BtTraceChoice) { 0 }, "stands out");
  assert_refused (blank, (BtTraceChoice) { bt_vec (297, 210) }, "No sheet");
  assert_refused (cut, (BtTraceChoice) { 0 }, "cut short");
  assert_refused (whole, (BtTraceChoice) { .tolerance = 0.001 }, "Try a tolerance");
  assert_refused (whole, (BtTraceChoice) { bt_vec (297, 210), true, crossed }, "no quadrilateral");
  assert_refused (whole, (BtTraceChoice) { bt_vec (297, 210), true, far }, "far outside");
}

static void
test_a_huge_picture_is_refused (void)
{
  g_autoptr (GBytes) small = marked_jpeg (1);
  gsize size = g_bytes_get_size (small);
  guint8 *data = g_memdup2 (g_bytes_get_data (small, NULL), size);
  g_autoptr (GBytes) huge = g_bytes_new_take (data, size);
  gsize frame = 0;

  while (data[frame] != 0xff || data[frame + 1] != 0xc0)
    frame++;
  /* The high bytes of its height and width. */
  data[frame + 5] = data[frame + 7] = 0x40;
  assert_refused (huge, (BtTraceChoice) { 0 }, "150 megapixels");
}

static void
test_what_runs_off_the_picture_follows_its_border (void)
{
  g_autoptr (cairo_t) cr = drawing_new (200, 200);
  g_autoptr (GPtrArray) notes = bt_notes_new ();

  cairo_rectangle (cr, 0, 0, 200, 70);
  cairo_fill (cr);

  g_autoptr (BtScene) scene = traced (cr, (BtTraceChoice) { 0 }, notes);

  g_assert_cmpint (nodes_in (scene, 0), ==, 4);
  assert_point (bt_scene_bounds (scene).max, 200, 70, 0.1);
  assert_contains ((char *) notes->pdata[0], "runs off");
}

static void
test_a_letter_may_be_cropped_to_its_edges (void)
{
  g_autoptr (cairo_t) cr = drawing_new (120, 160);

  cairo_rectangle (cr, 0, 0, 120, 40);
  cairo_rectangle (cr, 0, 40, 40, 120);
  cairo_fill (cr);

  g_autoptr (BtScene) scene = traced (cr, (BtTraceChoice) { 0 }, NULL);

  g_assert_cmpint (bt_scene_curve_count (scene), ==, 1);
  assert_near (bt_scene_outline (scene, 0)->measures->length, 2 * (120 + 160), 2);
  assert_point (bt_scene_bounds (scene).min, 0, 0, 0.2);
}

static void
test_a_page_of_dots_has_every_dot (void)
{
  g_autoptr (cairo_t) cr = drawing_new (200, 160);

  for (int x = 20; x < 200; x += 40)
    for (int y = 20; y < 160; y += 40)
      bt_cairo_circle (cr, bt_vec (x, y), 17);
  cairo_fill (cr);

  g_autoptr (BtScene) scene = traced (cr, (BtTraceChoice) { 0 }, NULL);

  g_assert_cmpint (bt_scene_curve_count (scene), ==, 20);
  for (int i = 0; i < 20; i++)
    assert_near (bt_scene_outline (scene, i)->measures->length, 34 * G_PI, 1);
}

static void
test_a_blunt_serif_is_no_spike (void)
{
  g_autoptr (cairo_t) cr = drawing_new (300, 300);
  g_autoptr (BtOutline) serif = solve (
      curve_of ("conic closed", "40 250!, 40 245!, 60 236, 150 30!, 240 236, 260 245!, 260 250!"));

  cairo_set_antialias (cr, CAIRO_ANTIALIAS_NONE);
  drawing_add (cr, serif);
  cairo_fill (cr);

  g_autoptr (BtScene) scene = traced (cr, (BtTraceChoice) { 0 }, NULL);

  assert_near (bt_scene_bounds (scene).min.x, 40, 2);
  assert_near (bt_scene_bounds (scene).max.x, 260, 2);
}

static void
test_a_cleft_does_not_cross_itself (void)
{
  g_autoptr (cairo_t) cr = drawing_new (240, 160);

  cairo_set_line_width (cr, 40);
  for (int i = 0; i < 4; i++)
    bt_cairo_line (cr, bt_vec (60 + 36 * i, 40), bt_vec (50 + 43 * i, 120 - 8 * i));
  cairo_stroke (cr);

  g_autoptr (BtScene) scene = traced (cr, (BtTraceChoice) { .tolerance = 2 }, NULL);

  g_assert_cmpuint (bt_scene_outline (scene, 0)->solution->warnings->len, ==, 0);
}

/* A JPEG whose Exif block gives 300 pixels to the inch, and this maker and model of four letters.
 */
static double
pixel_of_device (const char *model)
{
  char block[] = "\xff\xd8\xff\xe1\0\x4e"
                 "Exif\0\0MM\0*\0\0\0\x08\0\x04"
                 "\x01\x0f\0\x02\0\0\0\x04Mak\0"
                 "\x01\x10\0\x02\0\0\0\x04...."
                 "\x01\x1a\0\x05\0\0\0\x01\0\0\0\x3e"
                 "\x01\x1b\0\x05\0\0\0\x01\0\0\0\x3e"
                 "\0\0\0\0\0\0\x01\x2c\0\0\0\x01";
  g_autoptr (cairo_t) cr = drawing_new (16, 16);
  g_autoptr (GBytes) jpeg = picture_file (cairo_get_target (cr), "jpeg");
  GByteArray *data = g_byte_array_new ();
  char *name = memchr (block, '.', sizeof block);

  for (int i = 0; i < 4; i++)
    name[i] = model[i];
  g_byte_array_append (data, (const guint8 *) block, sizeof block - 1);
  g_byte_array_append (data, (const guint8 *) g_bytes_get_data (jpeg, NULL) + 2,
                       g_bytes_get_size (jpeg) - 2);

  g_autoptr (GBytes) file = g_byte_array_free_to_bytes (data);
  g_autoptr (BtPicture) picture = bt_picture_decode (file, BT_ORIENTATION_OF_FILE, NULL);

  return picture->pixel.x;
}

static void
test_only_a_scanner_knows_the_size (void)
{
  assert_near (pixel_of_device ("Scan"), 25.4 / 300, 1e-9);
  g_assert_cmpfloat (pixel_of_device ("Zoom"), ==, 0);
}

static void
test_a_tiff_is_known_by_its_content (void)
{
  g_autoptr (cairo_t) cr = drawing_new (100, 100);

  cairo_rectangle (cr, 20, 20, 50, 30);
  cairo_fill (cr);

  g_autoptr (GBytes) file = picture_file (cairo_get_target (cr), "tiff");
  g_autoptr (BtScene) scene = traced_file (file, (BtTraceChoice) { 0 }, NULL);

  assert_near (bt_scene_outline (scene, 0)->measures->length, 160, 1);
}

int
main (int argc, char **argv)
{
  init_tests (&argc, &argv);
  add_test ("pictures", a_plate_has_its_corners_and_its_hole);
  add_test ("pictures", any_contrast_will_do);
  add_test ("pictures", a_pen_line_runs_on_through_a_crossing);
  add_test ("pictures", a_drawn_ring_has_a_closed_centre_line);
  add_test ("pictures", a_photo_is_traced_at_true_size);
  add_test ("pictures", a_resolution_gives_the_size);
  add_test ("pictures", a_stored_orientation_overrules_the_file);
  add_test ("pictures", what_cannot_be_traced_is_refused);
  add_test ("pictures", a_huge_picture_is_refused);
  add_test ("pictures", what_runs_off_the_picture_follows_its_border);
  add_test ("pictures", a_letter_may_be_cropped_to_its_edges);
  add_test ("pictures", a_page_of_dots_has_every_dot);
  add_test ("pictures", a_blunt_serif_is_no_spike);
  add_test ("pictures", a_cleft_does_not_cross_itself);
  add_test ("pictures", only_a_scanner_knows_the_size);
  add_test ("pictures", a_tiff_is_known_by_its_content);
  return run_tests ();
}
