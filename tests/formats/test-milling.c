/* Whole jobs: what is refused, and that what is not leaves every part whole, held and cut out. */

#include "bt-format-messages.h"
#include "bt-machine.h"
#include "bt-plates.h"
#include "edits/bt-curve-splice.h"
#include "milling/bt-program.h"

#define DEPTH 6.0
#define TOOL 6.0
#define TOLERANCE 0.03

static BtCurve *
cut (const char *name, BtCurve *curve, double side)
{
  bt_curve_set_name (curve, name);
  if (side != 0)
    curve->offsets = (BtOffsets) { side * TOOL / 2, 1, .tool_diameter = TOOL };
  return curve;
}

static BtCurve *
pocket (const char *name, BtCurve *curve, double depth)
{
  bt_curve_set_name (curve, name);
  curve->offsets = (BtOffsets) {
    -2.4,          1, .fills = true, .tool_diameter = TOOL, .has_first = true, .first = -TOOL / 2,
    .depth = depth
  };
  return curve;
}

static BtCurve *
in_part (const char *part, BtCurve *curve)
{
  bt_curve_set_part (curve, part);
  return curve;
}

static BtCurve *
plate (void)
{
  return cut ("Plate", rectangle (BOX (0, 0, 120, 60), 0), 1);
}

/* Takes over the scene. */
static BtProgram *
plan (BtScene *scene)
{
  g_autoptr (BtScene) own = scene;

  return bt_program_new (own, &(BtMilling) { DEPTH, 3, .safe_height = 5 }, BT_DEFAULT_TOLERANCE,
                         NULL);
}

static GArray *
run (const BtScene *scene, bool climbs)
{
  BtWriteOptions options = bt_write_options_default (NULL);

  options.milling = (BtMilling) { DEPTH, 3, 500, 5, .climbs = climbs };

  g_autofree char *text = write_text (&bt_gcode_format, scene, &options);

  return run_gcode (text);
}

/* How deep the tool has cut at a point. */
static double
depth_at (const GArray *visits, BtVec point)
{
  double depth = 0;

  for (guint i = 0; i < visits->len; i++)
    if (bt_distance (bt_drop_z (visit_at (visits, i)->point), point) < TOOL / 2 - TOLERANCE)
      depth = fmax (depth, -visit_at (visits, i)->point.z);
  return depth;
}

static void
assert_fault (BtScene *scene, const char *words)
{
  g_autoptr (BtProgram) program = plan (scene);
  g_autofree char *faults = bt_findings_text (&program->findings, true);

  g_assert_nonnull (faults);
  assert_contains (faults, words);
}

static void
assert_silent (BtScene *scene)
{
  g_autoptr (BtProgram) program = plan (scene);

  g_assert_cmpstr (bt_findings_text (&program->findings, true), ==, NULL);
  g_assert_cmpstr (bt_findings_text (&program->findings, false), ==, NULL);
}

static void
test_a_cut_into_any_part_is_refused (void)
{
  BtCurve *blind = pocket ("Tray", rectangle (BOX (0, 0, 60, 40), 3), 0);

  blind->offsets.crosses_islands = true;
  assert_fault (scene_of_curves (blind, cut ("Boss", circle_at (30, 20, 1), 0), NULL),
                "“Tray” would mill into “Boss”");
  assert_fault (
      scene_of_curves (plate (), cut ("Lid", rectangle (BOX (125.9, 0, 160, 60), 0), 1), NULL),
      "“Plate” would go into “Lid”");
  assert_fault (scene_of_curves (plate (), cut ("Spare", circle_at (60, 70, 5), 0), NULL),
                "into “Spare”");
  assert_fault (
      scene_of_curves (
          plate (), cut ("Tip", curve_of ("conic closed", "125.9 30!, 160 50!, 160 56!"), 0), NULL),
      "into “Tip”");
  assert_fault (scene_of_curves (plate (), cut ("Hole", circle_at (60, 30, 10), 1), NULL),
                "“Hole” is cut on its outside");
  assert_fault (scene_of_curves (in_part ("P", cut ("Hole", circle_at (60, 30, 10), -1)),
                                 in_part ("P", plate ()), NULL),
                "the hole “Hole”");
  assert_fault (scene_of_curves (in_part ("P", plate ()),
                                 in_part ("P", pocket ("Recess", circle_at (60, 30, 10), 2)), NULL),
                "“Plate” and “Recess”");
  assert_fault (scene_of_curves (in_part ("P", plate ()),
                                 in_part ("P", cut ("Rivet", circle_at (60, 30, 2.9), 0)), NULL),
                "“Rivet” cannot be cut");
}

static void
test_what_is_meant_is_not (void)
{
  BtCurve *groove = cut ("Groove", circle_at (60, 30, 10), 1);

  groove->offsets.depth = 1;
  assert_silent (scene_of_curves (plate (), groove, NULL));
  assert_silent (
      scene_of_curves (plate (), cut ("Lid", rectangle (BOX (126, 0, 160, 60), 0), 1), NULL));
  assert_silent (scene_of_curves (
      plate (), pocket ("Rebate", rectangle (BOX (100, -10, 130, 70), 3), 2), NULL));
  assert_silent (
      scene_of_curves (plate (), cut ("Slot", curve_of ("conic open", "60 -10, 60 30"), 1), NULL));
  assert_silent (scene_of_curves (plate (), pocket ("Counterbore", circle_at (60, 30, 7), 2),
                                  cut ("Bolt", circle_at (60, 30, 3), -1), NULL));
  assert_silent (scene_of_curves (in_part ("P", plate ()), in_part ("P", circle_at (60, 30, 25)),
                                  cut ("Washer", circle_at (60, 30, 19), 1), NULL));
}

static void
test_what_the_tool_cannot_reach_is_named_and_marked (void)
{
  g_autoptr (BtProgram) program = plan (scene_of (cut (
      "Fork",
      curve_of ("conic closed", "0 0!, 60 0!, 60 40!, 32 40!, 32 10!, 28 10!, 28 40!, 0 40!"), 1)));
  g_autofree char *notes = bt_findings_text (&program->findings, false);

  assert_contains (notes, "“Fork”, near x 30 and");
  g_assert_false (bt_findings_have_fault (&program->findings));
  g_assert_cmpuint (program->findings.spots->len, ==, 1);
}

static void
test_holes_of_the_tools_size_are_drilled (void)
{
  for (int i = 0; i < 12; i++) {
    BtCurve *hole = circle_at (60, 30, 3 + 0.01 * (int) (i / 3));
    g_autoptr (BtScene) scene =
        i % 3 == 0
            ? scene_of_curves (in_part ("P", plate ()), in_part ("P", hole), NULL)
            : scene_of_curves (
                  plate (), i % 3 == 1 ? cut ("Hole", hole, -1) : pocket ("Hole", hole, 0), NULL);
    g_autoptr (GArray) visits = run (scene, false);

    assert_silent (bt_scene_ref (scene));
    g_assert_cmpfloat (depth_at (visits, bt_vec (60, 32.9)), ==, DEPTH);
    g_assert_cmpfloat (depth_at (visits, bt_vec (60, 33.05)), ==, 0);
  }
}

static void
test_each_curve_has_its_depth (void)
{
  BtCurve *mark = curve_of ("conic open", "80 30, 100 30");

  mark->offsets.depth = 0.5;

  g_autoptr (BtScene) scene = scene_of_curves (
      plate (), pocket ("Recess", rectangle (BOX (20, 15, 60, 45), 3), 2), mark, NULL);
  g_autoptr (GArray) visits = run (scene, false);

  g_assert_cmpfloat (depth_at (visits, bt_vec (40, 30)), ==, 2);
  g_assert_cmpfloat (depth_at (visits, bt_vec (90, 30)), ==, 0.5);
  g_assert_cmpfloat (depth_at (visits, bt_vec (-2, -2)), ==, DEPTH);
  g_assert_true (bt_scene_needs_depth (scene));
  g_assert_cmpfloat (bt_usual_step_down (0.8), ==, 0.4);
}

static void
test_tabs_sit_on_straight_stretches (void)
{
  for (int count = 0; count <= 7; count++) {
    BtCurve *curve = plate ();

    curve->offsets.has_tabs = count < 7;
    curve->offsets.tabs = count;

    g_autoptr (BtProgram) program = plan (scene_of (curve));
    g_autoptr (GArray) visits = run (program->scene, false);

    g_assert_cmpint (program->tabs->len, ==, count < 7 ? count : 4);
    for (guint i = 0; i < program->tabs->len; i++) {
      BtTab tab = g_array_index (program->tabs, BtTab, i);
      BtVec along = bt_left_perp (tab.outward);

      assert_near (tab.outward.x * tab.outward.y, 0, 1e-9);
      g_assert_cmpfloat (depth_at (visits, bt_add_scaled (tab.centre, along, 2.45)), ==,
                         DEPTH - 1.5);
      g_assert_cmpfloat (depth_at (visits, bt_add_scaled (tab.centre, along, -2.6)), ==, DEPTH);
    }
  }
}

/* Twice the area that the tool goes round on the floor, in one operation. */
static double
turning_of (const GArray *visits, int operation, BtVec centre)
{
  double area = 0;

  for (guint i = 1; i < visits->len; i++)
    if (visit_at (visits, i)->operation == operation && visit_at (visits, i)->point.z == -DEPTH)
      area += bt_cross (bt_sub (visit_at (visits, i - 1)->point, centre),
                        bt_sub (visit_at (visits, i)->point, centre));
  return area;
}

static void
test_one_direction_however_it_was_drawn (void)
{
  for (int i = 0; i < 16; i++) {
    BtCurve *curves[] = { in_part ("P", plate ()), in_part ("P", circle_at (90, 30, 10)),
                          pocket ("Recess", circle_at (30, 30, 10), 0) };
    bool climbs = i & 8;

    for (int j = 0; j < 3; j++)
      if (i & 1 << j)
        bt_curve_reverse (curves[j]);

    g_autoptr (BtScene) scene = scene_of_curves (curves[0], curves[1], curves[2], NULL);
    g_autoptr (GArray) visits = run (scene, climbs);

    g_assert_cmpint (turning_of (visits, 0, bt_vec (30, 30)) > 0, ==, climbs);
    g_assert_cmpint (turning_of (visits, 1, bt_vec (90, 30)) > 0, ==, climbs);
    g_assert_cmpint (turning_of (visits, 2, bt_vec (60, 30)) < 0, ==, climbs);
  }
}

static void
test_an_outline_open_by_a_hair_comes_last (void)
{
  for (int side = 0; side >= -1; side--) {
    BtCurve *outline = cut (
        "Outline", curve_of ("conic open", "60 0, 120 0!, 120 60!, 0 60!, 0 0!, 59.99 0"), side);
    g_autoptr (BtProgram) program =
        plan (scene_of_curves (outline, cut ("Hole", circle_at (100, 40, 10), side), NULL));

    g_assert_cmpstr (g_array_index (program->operations, BtOperation, 1).curve->name, ==,
                     "Outline");
    g_assert_cmpint (program->tabs->len > 0, ==, side != 0);
  }
}

/* Of the cuts on the floor, or of the rapid moves. */
static double
length_of (const BtProgram *program, bool rapid)
{
  double length = 0;

  for (guint i = 1; i < program->moves->len; i++) {
    const BtMove *move = &g_array_index (program->moves, BtMove, i);
    BtLeg leg = bt_move_leg (program->moves, i);

    if (rapid ? move->kind == BT_MOVE_RAPID : move->to.z == -DEPTH && move[-1].to.z == -DEPTH)
      length += bt_leg_length (&leg);
  }
  return length;
}

static void
test_travel_is_short (void)
{
  g_autoptr (BtDocument) document = bt_document_new ();

  for (int i = 0; i < 60; i++)
    bt_document_add (
        document,
        cut ("Hole", circle_at (20 * (i * 37 % 60 % 10), 20 * (int) (i * 37 % 60 / 10), 3), -1));

  g_autoptr (BtProgram) program = plan (bt_scene_new (document, BT_QUALITY_FULL, NULL, NULL));

  g_test_message ("%.3f of the shortest", length_of (program, true) / (59 * 20));
  g_assert_cmpfloat (length_of (program, true), <, 1.15 * 59 * 20);
}

static void
test_shared_edges_are_engraved_once_and_dashes_as_dashes (void)
{
  BtCurve *dashed = curve_of ("conic open", "0 0, 95 0");
  BtDashes dashes = bt_style_dashes (&(BtStyle) { .dashed = true });

  dashed->style.dashed = true;

  g_autoptr (BtProgram) tiles =
      plan (scene_of_curves (rectangle (BOX (0, 0, 40, 40), 0), rectangle (BOX (40, 10, 80, 30), 0),
                             rectangle (BOX (0, 0, 40, 40), 0), NULL));
  g_autoptr (BtProgram) fold = plan (scene_of (dashed));

  assert_near (length_of (tiles, false), 160 + 100, 0.05);
  assert_near (length_of (fold, false), 95 / dashes.period * dashes.dash, dashes.dash);
}

/* A row of parts on round numbers, each with a hole. Returns the narrowest gap. */
static double
add_row (BtDocument *document, GRand *rand)
{
  static const double gaps[] = { 6, 6, 6, 7, 12, 20, 5.9, 3 };
  double narrowest = INFINITY;
  double x = 0;

  for (int i = 0; i < 3; i++) {
    double width = 10 * g_rand_int_range (rand, 3, 6);
    double gap = gaps[g_rand_int_range (rand, 0, G_N_ELEMENTS (gaps))];
    BtCurve *outline = g_rand_int_range (rand, 0, 3) ? rectangle (BOX (x, -20, x + width, 20),
                                                                  5 * g_rand_int_range (rand, 0, 3))
                                                     : circle_at (x + width / 2, 0, width / 2);
    BtCurve *hole = circle_at (x + width / 2, 0, g_rand_int_range (rand, 3, 12));
    char part[] = { (char) ('A' + i), 0 };
    bool is_one_part = g_rand_boolean (rand);

    if (g_rand_boolean (rand))
      bt_curve_reverse (outline);
    bt_document_add (document,
                     cut ("Hole", is_one_part ? in_part (part, hole) : hole, is_one_part ? 0 : -1));
    bt_document_add (document, cut ("Outline", is_one_part ? in_part (part, outline) : outline, 1));
    narrowest = i < 2 ? fmin (narrowest, gap) : narrowest;
    x += width + gap;
  }
  return narrowest;
}

static void
assert_whole (const GArray *visits, const BtOutline *outline, const BtOutline *hole)
{
  for (guint i = 0; i < visits->len; i++) {
    BtVec point = bt_drop_z (visit_at (visits, i)->point);

    if (visit_at (visits, i)->point.z >= 0 ||
        bt_box_distance (outline->measures->bounds, point) > TOOL)
      continue;
    g_assert_cmpfloat (fmin (distance_to (outline, point), distance_to (hole, point)), >,
                       TOOL / 2 - TOLERANCE);
    if (i % 64 == 0)
      g_assert_cmpint (path_encloses (outline->path, point), ==, path_encloses (hole->path, point));
  }
}

/* All along a wall, the waste next to it is cut through but for the tabs. Returns their length. */
static double
bridged_length (const GArray *visits, const BtOutline *wall, double side)
{
  double bridged = 0;

  for (int along = 0; along < wall->measures->length; along++) {
    BtPose pose = bt_outline_pose_along (wall, along + 0.5);
    double depth = depth_at (visits, bt_add_scaled (pose.point, bt_left_perp (pose.tangent),
                                                    -side * copysign (0.2, wall->measures->area)));

    g_assert_cmpfloat (depth, >=, DEPTH - 1.5);
    bridged += depth == DEPTH - 1.5;
  }
  return bridged;
}

static void
test_rows_of_parts_come_out_whole_or_are_refused (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (25);

  for (int i = 0; i < (g_test_thorough () ? 300 : 6); i++) {
    g_autoptr (BtDocument) document = bt_document_new ();
    double narrowest = add_row (document, rand);
    g_autoptr (BtProgram) program = plan (bt_scene_new (document, BT_QUALITY_FULL, NULL, NULL));

    g_assert_cmpint (bt_findings_have_fault (&program->findings), ==, narrowest < TOOL);
    g_assert_cmpint (program->findings.spots->len > 0, ==, narrowest < TOOL);
    if (narrowest < TOOL)
      continue;

    g_autoptr (GArray) visits = run (program->scene, i % 2);

    for (int j = 0; j < 6; j += 2) {
      const BtOutline *hole = bt_scene_outline (program->scene, j);
      const BtOutline *outline = bt_scene_outline (program->scene, j + 1);

      assert_whole (visits, outline, hole);
      g_assert_cmpfloat (bridged_length (visits, hole, -1), ==, 0);
      g_assert_cmpfloat (bridged_length (visits, outline, 1), >=, 3 * (BT_TAB_LENGTH - 1));
    }
  }
}

static void
test_a_cancelled_export_writes_nothing (void)
{
  g_autoptr (BtScene) scene = scene_of (plate ());
  BtWriteOptions options = bt_write_options_default (NULL);
  BtProgress progress = { 0 };

  options.milling = (BtMilling) { DEPTH, 3, 500, 5 };
  options.progress = &progress;
  bt_progress_cancel (&progress);
  g_assert_null (bt_gcode_format.write (scene, &options, NULL));
}

int
main (int argc, char **argv)
{
  init_tests (&argc, &argv);
  add_test ("milling", a_cut_into_any_part_is_refused);
  add_test ("milling", what_is_meant_is_not);
  add_test ("milling", what_the_tool_cannot_reach_is_named_and_marked);
  add_test ("milling", holes_of_the_tools_size_are_drilled);
  add_test ("milling", each_curve_has_its_depth);
  add_test ("milling", tabs_sit_on_straight_stretches);
  add_test ("milling", one_direction_however_it_was_drawn);
  add_test ("milling", an_outline_open_by_a_hair_comes_last);
  add_test ("milling", travel_is_short);
  add_test ("milling", shared_edges_are_engraved_once_and_dashes_as_dashes);
  add_test ("milling", rows_of_parts_come_out_whole_or_are_refused);
  add_test ("milling", a_cancelled_export_writes_nothing);
  return run_tests ();
}
