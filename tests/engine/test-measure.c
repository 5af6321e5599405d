/* Measures on segments, against known figures and brute force. */

#include "bt-trial.h"

static BtBox
bounds_of (const BtSegment *segment)
{
  g_autoptr (BtPath) path = bt_path_new (false);

  bt_path_append (path, segment, (BtProvenance) { 0 });

  g_autoptr (BtMeasures) measures = bt_measures_new (path);

  return measures->bounds;
}

static BtSegment
random_segment (GRand *rand, int degree)
{
  BtSegment segment = { degree };

  for (int i = 0; i <= degree; i++) {
    segment.controls[i].point.x = g_rand_double_range (rand, 0, 100);
    segment.controls[i].point.y = g_rand_double_range (rand, 0, 100);
    segment.controls[i].weight = exp (g_rand_double_range (rand, -1, 1));
  }
  return segment;
}

static void
test_against_brute_force (void)
{
  const int steps = 20000;
  g_autoptr (GRand) rand = g_rand_new_with_seed (3);

  for (int trial = 0; trial < 36; trial++) {
    BtSegment segment = random_segment (rand, 1 + trial % BT_MAX_DEGREE);
    BtVec target = random_segment (rand, 1).controls[0].point;
    BtVec previous = bt_segment_start (&segment);
    BtBox box = { previous, previous };
    double length = 0, area = 0, nearest = bt_distance (previous, target);

    for (int i = 1; i <= steps; i++) {
      BtVec point = bt_segment_point (&segment, (double) i / steps);

      length += bt_distance (previous, point);
      area += bt_cross (previous, point) / 2;
      nearest = fmin (nearest, bt_chord_distance (previous, point, target));
      box = bt_box_include (box, point);
      previous = point;
    }
    area += bt_cross (previous, bt_segment_start (&segment)) / 2;
    assert_near (bt_segment_integrals (&segment, 1).length, length, 1e-4);
    assert_near (bt_segment_integrals (&segment, 1).area, area, 1e-2);
    assert_near (bt_segment_nearest (&segment, target).distance, nearest, 1e-4);
    assert_point (bounds_of (&segment).min, box.min.x, box.min.y, 1e-4);
    assert_point (bounds_of (&segment).max, box.max.x, box.max.y, 1e-4);
  }
}

static void
test_nearest_is_never_beaten_by_a_sample (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (12);

  for (int trial = 0; trial < 3000; trial++) {
    BtSegment segment = random_segment (rand, 2 + trial % (BT_MAX_DEGREE - 1));

    for (int i = 0; i <= segment.degree; i++)
      segment.controls[i].weight = pow (segment.controls[i].weight, trial % 6);

    BtVec on_curve = bt_segment_point (&segment, g_rand_double (rand));
    BtVec nudge = bt_scale (bt_direction (trial), pow (10, trial % 5 - 3));

    g_assert_cmpfloat (bt_segment_nearest (&segment, bt_add (on_curve, nudge)).distance, <=,
                       bt_norm (nudge) + 1e-9);
  }
}

static void
test_subsegments_and_elevation_keep_the_curve (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (4);

  for (int degree = 1; degree <= BT_MAX_DEGREE; degree++) {
    BtSegment segment = random_segment (rand, degree);
    BtSegment subsegment = bt_segment_subsegment (&segment, 0.2, 0.7);
    BtSegment raised = bt_segment_elevated (&segment, BT_MAX_DEGREE);
    BtVec wanted = bt_segment_point (&segment, 0.4);

    assert_point (bt_segment_point (&subsegment, 0.4), wanted.x, wanted.y, 1e-11);
    assert_point (bt_segment_point (&raised, 0.4), wanted.x, wanted.y, 1e-11);
  }
}

static void
test_osculating_conic_agrees_with_q (void)
{
  static const struct {
    double q;
    BtSegmentType type;
  } cases[] = { { 0.4, BT_SEGMENT_ELLIPSE },
                { 1, BT_SEGMENT_PARABOLA },
                { 2.5, BT_SEGMENT_HYPERBOLA } };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++) {
    BtSegment conic = bt_segment_conic (bt_vec (0, 0), bt_vec (3, 7), bt_vec (10, 1), cases[i].q);
    BtSegment disguised = bt_segment_elevated (&conic, 5);

    for (int step = 0; step <= 10; step++)
      g_assert_cmpint (bt_segment_type_at (&disguised, step / 10.0), ==, cases[i].type);
  }
}

static void
test_joints (void)
{
  BtSegment line = bt_segment_line (bt_vec (-1, 0), bt_vec (0, 0));
  BtSegment kinked = bt_segment_line (bt_vec (0, 0), bt_vec (1, 1));
  BtSegment arc = bt_segment_conic (bt_vec (0, 0), bt_vec (1, 0), bt_vec (1, 1), G_SQRT2 / 2);
  BtSegment eased = bt_segment_cubic (bt_vec (0, 0), bt_vec (1, 0), bt_vec (2, 0), bt_vec (3, 1));
  BtSegment climbing = bt_segment_conic (bt_vec (0, 0), bt_vec (1, 0), (BtVec) { 1, 0, 1 }, 1);

  g_assert_cmpint (bt_joint_between (&line, &kinked).continuity, ==, BT_G0);
  g_assert_cmpint (bt_joint_between (&line, &arc).continuity, ==, BT_G1);
  g_assert_cmpint (bt_joint_between (&line, &climbing).continuity, ==, BT_G1);
  g_assert_cmpint (bt_joint_between (&line, &eased).continuity, ==, BT_G2);
}

static void
test_arc_lengths_and_locations_agree (void)
{
  g_autoptr (Solved) solved = solve (curve_of ("conic closed", "0 0, 40 -10, 70 30, 20 25"));

  for (int i = 0; i <= 20; i++) {
    double arc_length = solved->measures->length * i / 20;
    BtPathLocation location = bt_measures_locate (solved->measures, solved->path, arc_length);

    assert_near (bt_measures_arc_length (solved->measures, solved->path, location), arc_length,
                 1e-7);
  }
}

int
main (int argc, char **argv)
{
  init_tests (&argc, &argv);
  add_test ("measure", against_brute_force);
  add_test ("measure", nearest_is_never_beaten_by_a_sample);
  add_test ("measure", subsegments_and_elevation_keep_the_curve);
  add_test ("measure", osculating_conic_agrees_with_q);
  add_test ("measure", joints);
  add_test ("measure", arc_lengths_and_locations_agree);
  return run_tests ();
}
