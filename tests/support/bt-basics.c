#include "bt-basics.h"

#include <glib/gstdio.h>
#include <locale.h>

#define SAMPLES_PER_SEGMENT 24

GArray *
nodes_of (const char *text)
{
  g_auto (GStrv) items = g_strsplit (text, ",", -1);
  GArray *nodes = g_array_new (FALSE, FALSE, sizeof (BtNode));

  for (int i = 0; items[i]; i++) {
    char *rest = items[i];
    BtNode node = bt_node_at (bt_vec (0, 0));

    for (int axis = 0; axis < 3; axis++)
      *bt_coordinate (&node.point, axis) = g_ascii_strtod (rest, &rest);
    node.corner = strchr (rest, '!') != NULL;
    g_array_append_val (nodes, node);
  }
  return nodes;
}

static void
add (GArray *nodes, BtVec point)
{
  g_array_append_vals (nodes, (BtNode[]) { bt_node_at (point) }, 1);
}

static double
jittered_angle (GRand *rand, int i, int count, double jitter)
{
  return (i + g_rand_double_range (rand, -jitter, jitter)) * 2 * G_PI / count;
}

/* Points of the convex outline whose support function is 1 + a cos 2t + b sin 3t. */
static void
add_oval (GArray *nodes, GRand *rand)
{
  int count = g_rand_int_range (rand, 7, 17);
  double a = g_rand_double_range (rand, 0, 0.15);
  double b = g_rand_double_range (rand, -0.03, 0.03);

  for (int i = 0; i < count; i++) {
    double t = jittered_angle (rand, i, count, 0.3);
    BtVec support =
        bt_vec (1 + a * cos (2 * t) + b * sin (3 * t), -2 * a * sin (2 * t) + 3 * b * cos (3 * t));

    add (nodes, bt_scale (bt_rotate (support, t), 50));
  }
}

static void
add_blob (GArray *nodes, GRand *rand, double roughness)
{
  int count = g_rand_int_range (rand, 5, 17);

  for (int i = 0; i < count; i++) {
    double t = jittered_angle (rand, i, count, 0.4);
    double radius = 40 * (1 + g_rand_double_range (rand, -roughness, roughness));

    add (nodes, bt_vec (1.4 * radius * cos (t), radius * sin (t)));
  }
}

static BtVec
random_point (GRand *rand)
{
  double x = g_rand_double_range (rand, 0, 100);

  return bt_vec (x, g_rand_double_range (rand, 0, 100));
}

/* By gift wrapping. */
static void
add_hull (GArray *nodes, GRand *rand)
{
  BtVec points[30] = { 0 };
  int count = g_rand_int_range (rand, 6, G_N_ELEMENTS (points));
  int first = 0;

  for (int i = 0; i < count; i++) {
    points[i] = random_point (rand);
    first = points[i].x < points[first].x ? i : first;
  }
  for (int here = first; here != first || nodes->len == 0;) {
    int next = bt_wrap (here + 1, count);

    add (nodes, points[here]);
    for (int i = 0; i < count; i++)
      if (bt_cross (bt_sub (points[next], points[here]), bt_sub (points[i], points[here])) < 0)
        next = i;
    here = next;
  }
}

GArray *
random_nodes (GRand *rand, Family family)
{
  GArray *nodes = nodes_of ("");

  if (family == OVAL)
    add_oval (nodes, rand);
  else if (family == CONVEX)
    add_hull (nodes, rand);
  else if (family != SCATTER)
    add_blob (nodes, rand, family == BLOB ? 0.15 : 0.4);
  else
    for (int left = g_rand_int_range (rand, 3, 13); left > 0; left--)
      add (nodes, random_point (rand));
  return nodes;
}

GArray *
nodes_on_ellipse (GRand *rand, int count, double aspect)
{
  GArray *nodes = nodes_of ("");

  for (int i = 0; i < count; i++) {
    double t = jittered_angle (rand, i, count, 0.3);

    add (nodes, bt_vec (30 * aspect * cos (t), 30 * sin (t)));
  }
  return nodes;
}

double
path_distance (const BtPath *from, const BtPath *to)
{
  g_autoptr (BtPathIndex) index = bt_path_index_new (to);
  double worst = bt_path_segment_count (from) > 0 ? 0 : INFINITY;

  for (int i = 0; i < bt_path_segment_count (from); i++) {
    BtSegment segment = bt_path_segment (from, i);

    for (int j = 0; j <= SAMPLES_PER_SEGMENT; j++)
      worst = fmax (
          worst, bt_path_index_nearest (
                     index, bt_segment_point (&segment, (double) j / SAMPLES_PER_SEGMENT), INFINITY)
                     .distance);
  }
  return worst;
}

double
bending (const BtPath *path)
{
  const int steps = 200;
  double length = 0;
  double energy = 0;

  for (int i = 0; i < bt_path_segment_count (path); i++) {
    BtSegment segment = bt_path_segment (path, i);

    for (int j = 0; j < steps; j++) {
      BtJet jet = bt_segment_jet (&segment, (j + 0.5) / steps);
      double speed = bt_norm (jet.velocity);

      length += speed / steps;
      energy +=
          bt_square (bt_cross (jet.velocity, jet.acceleration) / bt_cube (speed)) * speed / steps;
    }
  }
  return length * energy / bt_square (2 * G_PI);
}

GArray *
numbers_new (void)
{
  return g_array_new (FALSE, FALSE, sizeof (double));
}

static int
compare_numbers (gconstpointer a, gconstpointer b)
{
  return (*(const double *) a > *(const double *) b) - (*(const double *) a < *(const double *) b);
}

double
quantile (GArray *numbers, double share)
{
  g_array_sort (numbers, compare_numbers);
  return g_array_index (numbers, double, (int) round (share * (numbers->len - 1)));
}

char *
output_of (const char *const *argv)
{
  g_autoptr (GError) error = NULL;
  char *output = NULL;
  int status = 0;

  g_spawn_sync (NULL, (char **) argv, NULL, G_SPAWN_SEARCH_PATH, NULL, NULL, &output, NULL, &status,
                &error);
  g_assert_no_error (error);
  g_assert_cmpint (status, ==, 0);
  return output;
}

void
init_tests (int *argc, char ***argv)
{
  static const char *const homes[] = { "XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_STATE_HOME",
                                       "XDG_CACHE_HOME", "XDG_RUNTIME_DIR" };
  g_autofree char *home = g_dir_make_tmp ("batten-test-XXXXXX", NULL);

  /* GLib's own isolation would hide the system's icons and schemas too. */
  for (guint i = 0; i < G_N_ELEMENTS (homes); i++)
    g_setenv (homes[i], home, TRUE);
  setlocale (LC_ALL, "");
  g_test_init (argc, argv, NULL);
}

int
run_tests (void)
{
  int status = g_test_run ();

  g_free (output_of ((const char *[]) { "rm", "-r", g_getenv ("XDG_CACHE_HOME"), NULL }));
  return status;
}

int
count_segments (const BtPath *path, BtSegmentType low, BtSegmentType high)
{
  int count = 0;

  for (int i = 0; i < bt_path_segment_count (path); i++) {
    BtSegment segment = bt_path_segment (path, i);

    count += bt_segment_type (&segment) >= low && bt_segment_type (&segment) <= high;
  }
  return count;
}

void
assert_path_smooth (const BtPath *path, BtContinuity continuity)
{
  int count = bt_path_segment_count (path);

  g_assert_cmpint (count, >, 0);
  for (int i = bt_path_is_closed (path) ? 0 : 1; i < count; i++) {
    BtSegment before = bt_path_segment (path, bt_wrap (i - 1, count));
    BtSegment after = bt_path_segment (path, i);
    BtJoint joint = bt_joint_between (&before, &after);
    double bend = fmax (fabs (joint.curvature_before), 1 / (bt_segment_polygon_length (&before) +
                                                            bt_segment_polygon_length (&after)));

    assert_near (bt_distance (bt_segment_end (&before), bt_segment_start (&after)), 0, 1e-9);
    if (bt_path_provenance (path, i).corner)
      continue;
    g_assert_cmpint (joint.continuity, >=, continuity);
    if (continuity >= BT_G1)
      assert_near (joint.kink, 0, 1e-7);
    if (continuity >= BT_G2)
      assert_near (joint.curvature_before, joint.curvature_after, 1e-6 * bend);
  }
}

bool
warns_at (const BtSolution *solution, BtWarningCode code, int node)
{
  for (guint i = 0; i < solution->warnings->len; i++) {
    BtWarning warning = g_array_index (solution->warnings, BtWarning, i);

    if (warning.code == code && warning.node == node)
      return true;
  }
  return false;
}

BtSegment
checked_segment (const BtPath *path, int index)
{
  g_assert_cmpint (index, <, bt_path_segment_count (path));
  return bt_path_segment (path, index);
}

double
nodes_length (const GArray *nodes)
{
  const BtNode *at = (const BtNode *) nodes->data;
  double length = 0;

  for (guint i = 0; i < nodes->len; i++)
    length += bt_distance (at[i].point, at[(i + 1) % nodes->len].point);
  return length;
}

void
assert_path_through (const BtPath *path, const GArray *nodes, double limit)
{
  g_autoptr (BtPathIndex) index = bt_path_index_new (path);

  for (guint i = 0; i < nodes->len; i++)
    assert_near (
        bt_path_index_nearest (index, g_array_index (nodes, BtNode, i).point, INFINITY).distance, 0,
        limit);
}
