#include "bt-check.h"

#include "bt-number.h"
#include "project/bt-option-json.h"
#include "project/bt-project.h"

#include <glib/gstdio.h>
#include <locale.h>

#define SAMPLES_PER_SEGMENT 24

void
add_point (BtCurve *curve, BtVec point)
{
  bt_curve_append (curve, bt_node_at (point));
}

static void
add_nodes (BtCurve *curve, const char *text)
{
  g_auto (GStrv) nodes = g_strsplit (text, ",", -1);

  for (int i = 0; nodes[i]; i++) {
    const char *rest = nodes[i];
    BtNode node = bt_node_at (bt_vec (0, 0));

    for (int axis = 0; axis < 3; axis++) {
      rest += strspn (rest, " ");
      bt_number_scan (&rest, bt_coordinate (&node.point, axis));
    }
    node.corner = *rest == '!';
    bt_curve_append (curve, node);
  }
}

BtCurve *
curve_of (const char *setup, const char *nodes)
{
  g_auto (GStrv) words = g_strsplit (setup, " ", -1);
  BtCurve *curve = bt_curve_new ("Test");

  curve->algorithm = bt_algorithm_find (words[0]);
  curve->closed = g_str_equal (words[1], "closed");
  for (int i = 2; words[i]; i++) {
    g_auto (GStrv) pair = g_strsplit (words[i], "=", 2);
    g_autoptr (GVariant) value = bt_option_from_text (curve->algorithm, pair[0], pair[1], NULL);

    g_assert_nonnull (value);
    bt_options_set (&curve->options, pair[0], value);
  }
  add_nodes (curve, nodes);
  return curve;
}

BtOutline *
solve (BtCurve *curve)
{
  g_autoptr (BtCurve) owned = curve;

  return bt_outline_new (owned, BT_QUALITY_FULL, NULL);
}

BtScene *
scene_of (BtCurve *curve)
{
  g_autoptr (BtDocument) document = bt_document_new ();

  bt_document_add (document, curve);
  return bt_scene_new (document, BT_QUALITY_FULL, NULL, NULL);
}

BtCurve *
circle_of (int count, double radius)
{
  BtCurve *curve = curve_of ("conic closed", "");

  for (int i = 0; i < count; i++)
    add_point (curve, bt_scale (bt_direction (2 * G_PI * i / count), radius));
  return curve;
}

static double
jittered_angle (GRand *rand, int i, int count, double jitter)
{
  return (i + g_rand_double_range (rand, -jitter, jitter)) * 2 * G_PI / count;
}

/* Points of the convex outline whose support function is 1 + a cos 2t + b sin 3t. */
static void
add_oval (BtCurve *curve, GRand *rand)
{
  int count = g_rand_int_range (rand, 7, 17);
  double a = g_rand_double_range (rand, 0, 0.15);
  double b = g_rand_double_range (rand, -0.03, 0.03);

  for (int i = 0; i < count; i++) {
    double t = jittered_angle (rand, i, count, 0.3);
    BtVec support =
        bt_vec (1 + a * cos (2 * t) + b * sin (3 * t), -2 * a * sin (2 * t) + 3 * b * cos (3 * t));

    add_point (curve, bt_scale (bt_rotate (support, t), 50));
  }
}

static void
add_blob (BtCurve *curve, GRand *rand, double roughness)
{
  int count = g_rand_int_range (rand, 5, 17);

  for (int i = 0; i < count; i++) {
    double t = jittered_angle (rand, i, count, 0.4);
    double radius = 40 * (1 + g_rand_double_range (rand, -roughness, roughness));

    add_point (curve, bt_vec (1.4 * radius * cos (t), radius * sin (t)));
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
add_hull (BtCurve *curve, GRand *rand)
{
  BtVec points[30] = { 0 };
  int count = g_rand_int_range (rand, 6, G_N_ELEMENTS (points));
  int first = 0;

  for (int i = 0; i < count; i++) {
    points[i] = random_point (rand);
    first = points[i].x < points[first].x ? i : first;
  }
  for (int here = first; here != first || bt_curve_node_count (curve) == 0;) {
    int next = bt_wrap (here + 1, count);

    add_point (curve, points[here]);
    for (int i = 0; i < count; i++)
      if (bt_cross (bt_sub (points[next], points[here]), bt_sub (points[i], points[here])) < 0)
        next = i;
    here = next;
  }
}

BtCurve *
random_curve (GRand *rand, Family family, const char *setup)
{
  BtCurve *curve = curve_of (setup, "");

  if (family == OVAL)
    add_oval (curve, rand);
  else if (family == CONVEX)
    add_hull (curve, rand);
  else if (family != SCATTER)
    add_blob (curve, rand, family == BLOB ? 0.15 : 0.4);
  else
    for (int left = g_rand_int_range (rand, 3, 13); left > 0; left--)
      add_point (curve, random_point (rand));
  return curve;
}

BtCurve *
on_ellipse (GRand *rand, const char *setup, int count, double aspect)
{
  BtCurve *curve = curve_of (setup, "");

  for (int i = 0; i < count; i++) {
    double t = jittered_angle (rand, i, count, 0.3);

    add_point (curve, bt_vec (30 * aspect * cos (t), 30 * sin (t)));
  }
  return curve;
}

BtSegment
segment_of (const BtOutline *outline, int index)
{
  g_assert_cmpint (index, <, outline->measures->count);
  return bt_path_segment (outline->path, index);
}

bool
has_warning (const BtOutline *outline, BtWarningCode code, int node)
{
  for (guint i = 0; i < outline->solution->warnings->len; i++) {
    BtWarning warning = g_array_index (outline->solution->warnings, BtWarning, i);

    if (warning.code == code && warning.node == node)
      return true;
  }
  return false;
}

double
distance_to (const BtOutline *outline, BtVec point)
{
  return bt_path_index_nearest (bt_outline_index (outline), point, INFINITY).distance;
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
shape_distance (const BtOutline *a, const BtOutline *b)
{
  return fmax (path_distance (a->path, b->path), path_distance (b->path, a->path));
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

double
gain (const BtOutline *outline, int node, BtVec nudge)
{
  BtCurve *curve = bt_curve_copy (outline->curve);

  bt_curve_edit_node (curve, node)->point = bt_add (bt_curve_node (curve, node)->point, nudge);

  g_autoptr (BtOutline) moved = solve (curve);

  return shape_distance (outline, moved) / bt_norm (nudge);
}

GArray *
numbers_new (void)
{
  return g_array_new (FALSE, FALSE, sizeof (double));
}

int
count_type (const BtOutline *outline, BtSegmentType low, BtSegmentType high)
{
  int count = 0;

  for (int i = 0; i < outline->measures->count; i++) {
    BtSegment segment = segment_of (outline, i);

    count += bt_segment_type (&segment) >= low && bt_segment_type (&segment) <= high;
  }
  return count;
}

double
polygon_length (const BtCurve *curve)
{
  double length = 0;

  for (int i = 0; i < bt_curve_node_count (curve); i++)
    length +=
        bt_distance (bt_curve_node (curve, i)->point,
                     bt_curve_node (curve, bt_wrap (i + 1, bt_curve_node_count (curve)))->point);
  return length;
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

void
assert_smooth (const BtOutline *outline, BtContinuity continuity)
{
  int count = outline->measures->count;

  g_assert_cmpint (count, >, 0);
  g_assert_cmpint (outline->measures->continuity, >=, continuity);
  for (int i = outline->curve->closed ? 0 : 1; i < count; i++) {
    BtSegment before = segment_of (outline, bt_wrap (i - 1, count));
    BtSegment after = segment_of (outline, i);
    BtJoint joint = bt_joint_between (&before, &after);
    double bend = fmax (fabs (joint.curvature_before), 1 / (bt_segment_polygon_length (&before) +
                                                            bt_segment_polygon_length (&after)));

    assert_near (bt_distance (bt_segment_end (&before), bt_segment_start (&after)), 0, 1e-9);
    if (bt_path_provenance (outline->path, i).corner)
      continue;
    if (continuity >= BT_G1)
      assert_near (joint.kink, 0, 1e-7);
    if (continuity >= BT_G2)
      assert_near (joint.curvature_before, joint.curvature_after, 1e-6 * bend);
  }
}

void
assert_through_nodes (const BtOutline *outline, double limit)
{
  for (int i = 0; i < bt_curve_node_count (outline->curve); i++)
    assert_near (distance_to (outline, bt_curve_node (outline->curve, i)->point), 0, limit);
}

BtDocument *
read_text (const BtFormat *format, const char *text, GPtrArray *notes, GError **error)
{
  g_autoptr (GBytes) bytes = g_bytes_new (text, strlen (text));

  return format->read (bytes, &(BtReadOptions) { .name = "Test", .notes = notes }, error);
}

char *
text_of (GBytes *bytes)
{
  return g_strndup (g_bytes_get_data (bytes, NULL), g_bytes_get_size (bytes));
}

char *
write_text (const BtFormat *format, const BtScene *scene, const BtWriteOptions *writing)
{
  BtWriteOptions defaults = bt_write_options_default (NULL);
  g_autoptr (GError) error = NULL;
  g_autoptr (GBytes) bytes = bt_format_write (format, scene, writing ? writing : &defaults, &error);

  g_assert_no_error (error);
  return text_of (bytes);
}

char *
project_text (const BtDocument *document)
{
  g_autoptr (GBytes) bytes = bt_project_write (document);

  return text_of (bytes);
}

char *
source_text (const char *path)
{
  char *text = NULL;

  g_assert_true (
      g_file_get_contents (g_test_get_filename (G_TEST_DIST, path, NULL), &text, NULL, NULL));
  return text;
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

char *
scratch_path (const char *name)
{
  g_autofree char *folder = g_build_filename (g_get_user_cache_dir (), g_test_get_path (), NULL);

  g_assert_no_errno (g_mkdir_with_parents (folder, 0700));
  return g_build_filename (folder, name, NULL);
}

void
run_loop_once (gint64 deadline, const char *condition)
{
  if (g_get_monotonic_time () > deadline)
    g_error ("Waited in vain for: %s", condition);
  if (!g_main_context_iteration (NULL, FALSE))
    g_usleep (G_TIME_SPAN_MILLISECOND);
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
