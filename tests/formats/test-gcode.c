/* G-code, run on an interpreter: it cuts all that the tool can reach, and nothing else. */

#include "bt-format-messages.h"
#include "bt-machine.h"
#include "bt-plates.h"
#include "edits/bt-transform.h"

#define DEPTH 3.0
#define STEP_DOWN 2.0
#define FEED 400.0
#define RADIUS 3.0
/* That of the rings, and that of their arcs. */
#define TOLERANCE 0.02
#define PROBES 400

static BtWriteOptions
milling (GPtrArray *notes)
{
  BtWriteOptions options = bt_write_options_default (notes);

  options.milling.depth = DEPTH;
  options.milling.step_down = STEP_DOWN;
  options.milling.feed = FEED;
  return options;
}

static char *
gcode_of (const BtScene *scene)
{
  BtWriteOptions options = milling (NULL);

  return write_text (&bt_gcode_format, scene, &options);
}

static GArray *
visits_of (const BtScene *scene)
{
  g_autofree char *text = gcode_of (scene);

  return run_gcode (text);
}

static BtCurve *
as_pocket (BtCurve *curve)
{
  curve->offsets = (BtOffsets) {
    -2.4, 1, .fills = true, .tool_diameter = 2 * RADIUS, .has_first = true, .first = -RADIUS
  };
  return curve;
}

static BtCurve *
as_profile (BtCurve *curve, const char *name, double distance)
{
  bt_curve_set_name (curve, name);
  curve->offsets = (BtOffsets) { distance, 1, .tool_diameter = 2 * RADIUS };
  return curve;
}

static const GPtrArray *
walls_of (const BtScene *scene)
{
  return bt_scene_rings (scene, 0)->recipe.sources.outlines;
}

static double
wall_distance (const GPtrArray *walls, BtVec point)
{
  double distance = INFINITY;

  for (guint i = 0; i < walls->len; i++)
    distance = fmin (distance, distance_to (walls->pdata[i], bt_drop_z (point)));
  return distance;
}

static bool
is_in_pocket (const GPtrArray *walls, BtVec point)
{
  for (guint i = 0; i < walls->len; i++)
    if (path_encloses (bt_outline_at (walls, i)->path, point) != (i == 0))
      return false;
  return true;
}

static double
floor_distance (const GArray *visits, BtVec point)
{
  double distance = INFINITY;

  point.z = -DEPTH;
  for (guint i = 0; i < visits->len; i++)
    if (visit_at (visits, i)->point.z == -DEPTH)
      distance = fmin (distance, bt_distance (visit_at (visits, i)->point, point));
  return distance;
}

/* Below the top, a rapid move goes only straight up. */
static void
assert_safe_rapids (const GArray *visits)
{
  for (guint i = 1; i < visits->len; i++) {
    BtVec move = bt_sub (visit_at (visits, i)->point, visit_at (visits, i - 1)->point);
    double height = visit_at (visits, i)->point.z;

    g_assert_cmpfloat (height, >=, -DEPTH);
    if (!visit_at (visits, i)->is_rapid)
      continue;
    g_assert_true (height > 0 || move.z > 0);
    g_assert_true (height == BT_DEFAULT_SAFE_HEIGHT || bt_norm (bt_drop_z (move)) < 1e-9);
  }
  g_assert_cmpfloat (visit_at (visits, visits->len - 1)->point.z, ==, BT_DEFAULT_SAFE_HEIGHT);
}

static void
assert_no_gouge (const GArray *visits, const GPtrArray *walls)
{
  for (guint i = 0; i < visits->len; i++)
    if (visit_at (visits, i)->point.z < 0)
      g_assert_cmpfloat (wall_distance (walls, visit_at (visits, i)->point), >=,
                         RADIUS - TOLERANCE);
}

/* Wherever the tool fits, all under it must have been cut to the floor. */
static void
assert_cleared (const GArray *visits, const GPtrArray *walls, GRand *rand)
{
  BtBox box = bt_outline_at (walls, 0)->measures->bounds;

  for (int i = 0; i < PROBES; i++) {
    double x = g_rand_double_range (rand, box.min.x, box.max.x);
    BtVec centre = bt_vec (x, g_rand_double_range (rand, box.min.y, box.max.y));
    BtVec point = bt_add_scaled (centre, bt_direction (i), RADIUS * (i % 4) / 3);

    if (wall_distance (walls, centre) >= RADIUS && is_in_pocket (walls, centre))
      g_assert_cmpfloat (floor_distance (visits, point), <=, RADIUS + TOLERANCE);
  }
}

static void
test_pockets_are_cleared_and_walls_stand (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (20);

  for (int i = 0; i < (g_test_thorough () ? 600 : 4); i++) {
    BtCurve *wall = i % 2 ? random_curve (rand, BLOB, "conic closed method=taut")
                          : rectangle (BOX (-10, -10, 90, 80), RADIUS * (i % 3));
    BtCurve *island = i % 2 ? circle_at (0, 0, 8) : random_plate (rand);
    g_autoptr (BtScene) scene = scene_of_curves (as_pocket (wall), island, NULL);
    g_autoptr (GArray) visits = visits_of (scene);

    assert_safe_rapids (visits);
    assert_no_gouge (visits, walls_of (scene));
    assert_cleared (visits, walls_of (scene), rand);
  }
}

static const Visit *
first_in_the_stock (const GArray *visits)
{
  const Visit *visit = visit_at (visits, 0);

  while (visit->point.z >= 0)
    visit++;
  return visit;
}

static void
test_a_pocket_is_ramped_into_and_cut_outward (void)
{
  g_autoptr (BtScene) scene = scene_of (as_pocket (circle_at (0, 0, 15)));
  g_autoptr (GArray) visits = visits_of (scene);
  double lowest = 0;

  assert_near (bt_norm (bt_drop_z (first_in_the_stock (visits)->point)), 2.4, 1e-3);
  for (guint i = 1; i < visits->len; i++) {
    BtVec point = visit_at (visits, i)->point;
    BtVec move = bt_sub (point, visit_at (visits, i - 1)->point);

    if (point.z < lowest) {
      g_assert_cmpfloat (-move.z, <=, 0.101 * bt_norm (move));
      lowest = point.z;
    } else if (point.z == lowest && move.z == 0) {
      g_assert_cmpfloat (bt_dot (move, bt_normalise (bt_drop_z (point))), >, -1e-3);
      g_assert_true (point.z == -DEPTH || point.z == -DEPTH / 2);
    }
  }
  g_assert_cmpfloat (lowest, ==, -DEPTH);
}

static void
test_with_no_room_it_plunges_slowly (void)
{
  g_autoptr (BtScene) scene = scene_of (as_pocket (circle_at (0, 0, RADIUS + 0.1)));
  g_autoptr (GArray) visits = visits_of (scene);

  g_assert_cmpfloat (first_in_the_stock (visits)->feed, <, FEED / 2);
  assert_no_gouge (visits, walls_of (scene));
}

static void
test_a_slot_as_wide_as_the_tool (void)
{
  g_autoptr (BtScene) scene = scene_of (as_pocket (rectangle (BOX (0, -3, 40, 3), RADIUS)));
  g_autoptr (GArray) visits = visits_of (scene);

  assert_no_gouge (visits, walls_of (scene));
  assert_near (floor_distance (visits, bt_vec (3, 0)), 0, TOLERANCE);
  assert_near (floor_distance (visits, bt_vec (37, 0)), 0, TOLERANCE);
}

static void
test_pockets_then_holes_then_outlines (void)
{
  g_autoptr (BtScene) scene =
      scene_of_curves (as_profile (rectangle (BOX (0, 0, 90, 50), 5), "Outline", RADIUS),
                       as_profile (circle_at (20, 25, 8), "Hole", -RADIUS),
                       as_pocket (rectangle (BOX (40, 10, 80, 40), 5)), NULL);
  g_autofree char *text = gcode_of (scene);
  g_autoptr (GArray) visits = run_gcode (text);

  g_assert_true (
      g_regex_match_simple ("Pocket: .*Profile: Hole.*Profile: Outline", text, G_REGEX_DOTALL, 0));
  assert_safe_rapids (visits);
  g_autoptr (GPtrArray) walls = outlines_of (scene);

  assert_no_gouge (visits, walls);
}

static void
test_the_hole_of_a_part_comes_first (void)
{
  BtCurve *plate = as_profile (rectangle (BOX (0, 0, 90, 50), 0), "Plate", RADIUS);
  BtCurve *hole = circle_at (20, 25, 8);

  bt_curve_set_part (plate, "Plate");
  bt_curve_set_part (hole, "Plate");

  g_autoptr (BtScene) scene = scene_of_curves (plate, hole, NULL);
  g_autoptr (GArray) visits = visits_of (scene);

  assert_near (bt_distance (bt_drop_z (first_in_the_stock (visits)->point), bt_vec (20, 25)), 5,
               1e-3);
  assert_near (floor_distance (visits, bt_vec (0, 0)), RADIUS, TOLERANCE);
}

static void
test_an_open_curve_in_inches_is_followed_in_mm (void)
{
  g_autoptr (BtDocument) document = bt_document_new ();

  document->unit = BT_UNIT_IN;
  bt_document_add (document, curve_of ("bspline open", "0 0, 1 1, 2 -1, 3 0"));

  g_autoptr (BtScene) scene = bt_scene_new (document, BT_QUALITY_FULL, NULL, NULL);
  g_autoptr (GArray) visits = visits_of (scene);

  g_autoptr (GPtrArray) walls = outlines_of (scene);

  assert_safe_rapids (visits);
  for (guint i = 0; i < visits->len; i++)
    if (visit_at (visits, i)->point.z < 0)
      assert_near (wall_distance (walls, bt_scale (visit_at (visits, i)->point, 1 / 25.4)), 0,
                   0.011 / 25.4);
  assert_near (floor_distance (visits, bt_vec (0, 0)), 0, 1e-3);
  assert_near (floor_distance (visits, bt_vec (76.2, 0)), 0, 1e-3);
}

static void
test_names_stay_comments (void)
{
  static const char *const names[] = {
    "a)\nG0 Z-50 (",
    "MSG, stop! ~?",
    "Größe 零件",
    "%",
    "a name that goes on, and on, and on, and on, and on, and on, far past the end of any line",
  };

  for (guint i = 0; i < G_N_ELEMENTS (names); i++) {
    g_autoptr (BtScene) scene = scene_of (as_profile (circle_at (0, 0, 10), names[i], RADIUS));
    g_autoptr (GArray) visits = visits_of (scene);

    assert_safe_rapids (visits);
    g_assert_cmpint (visit_at (visits, visits->len - 1)->operation, ==, 0);
  }
}

/* Takes over the scene. */
static void
assert_refused (BtScene *scene, BtWriteOptions options, const char *reason)
{
  g_autoptr (GError) error = NULL;

  g_assert_null (bt_gcode_format.write (scene, &options, &error));
  assert_contains (error->message, reason);
  bt_scene_unref (scene);
}

static BtScene *
tray (double first, double step)
{
  BtCurve *curve = as_pocket (rectangle (BOX (0, 0, 60, 40), 0));

  bt_curve_set_name (curve, "Tray");
  curve->offsets.first = -first;
  curve->offsets.distance = -step;
  return scene_of (curve);
}

static void
test_what_would_spoil_the_part_is_refused (void)
{
  BtWriteOptions no_depth = milling (NULL);
  BtWriteOptions no_feed = milling (NULL);
  BtWriteOptions endless = milling (NULL);
  BtCurve *other_tool = as_profile (circle_at (90, 0, 10), "Boss", RADIUS);

  no_depth.milling.depth = 0;
  no_feed.milling.feed = 0;
  endless.milling.step_down = 1e-9;
  other_tool->offsets.tool_diameter = 4;
  assert_refused (tray (2.9, 2), milling (NULL), "“Tray” cannot be cut");
  assert_refused (tray (3, 5.9), milling (NULL), "ridges");
  assert_refused (tray (25, 2), milling (NULL), "“Tray” cannot be cut");
  assert_refused (tray (3, 2), no_depth, "depth");
  assert_refused (tray (3, 2), no_feed, "feed");
  assert_refused (tray (3, 2), endless, "two million");
  assert_refused (scene_of (as_profile (circle_at (0, 0, 2), "Pin", -3)), milling (NULL),
                  "“Pin” cannot be cut");
  assert_refused (scene_of (circle_at (1e6, 0, 2)), milling (NULL), "50 m");
  assert_refused (scene_of_curves (as_pocket (circle_at (0, 0, 10)), other_tool, NULL),
                  milling (NULL), "different tools");
}

static void
test_uncut_curves_are_noted (void)
{
  g_autoptr (GPtrArray) notes = bt_notes_new ();
  g_autoptr (BtScene) scene = scene_of_curves (as_pocket (circle_at (0, 0, 20)),
                                               circle_at (0, 0, 5), circle_at (50, 0, 5), NULL);
  BtWriteOptions options = milling (notes);

  g_free (write_text (&bt_gcode_format, scene, &options));
  g_assert_cmpuint (notes->len, ==, 1);
  assert_contains (notes->pdata[0], "1 curve has no offsets");
}

int
main (int argc, char **argv)
{
  init_tests (&argc, &argv);
  add_test ("gcode", pockets_are_cleared_and_walls_stand);
  add_test ("gcode", a_pocket_is_ramped_into_and_cut_outward);
  add_test ("gcode", with_no_room_it_plunges_slowly);
  add_test ("gcode", a_slot_as_wide_as_the_tool);
  add_test ("gcode", pockets_then_holes_then_outlines);
  add_test ("gcode", the_hole_of_a_part_comes_first);
  add_test ("gcode", an_open_curve_in_inches_is_followed_in_mm);
  add_test ("gcode", names_stay_comments);
  add_test ("gcode", what_would_spoil_the_part_is_refused);
  add_test ("gcode", uncut_curves_are_noted);
  return run_tests ();
}
