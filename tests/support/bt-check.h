/* What the tests share: making curves, and measuring them by brute force. */
#pragma once

#include "bt-editor.h"
#include "bt-format.h"

/* NaN fails both. */
#define assert_near(got, wanted, limit) g_assert_cmpfloat (fabs ((got) - (wanted)), <=, limit)
#define assert_point(got, x, y, limit)                                                             \
  g_assert_cmpfloat (bt_distance (got, bt_vec (x, y)), <=, limit)
#define assert_contains(text, part)                                                                \
  g_assert_cmpstr (strstr (text, part) ? (part) : (text), ==, part)

/* A curve from "x y, x y, …", where "x y z" gives a height and a "!" after a node makes a corner.
 * `setup` has the algorithm, then "open" or "closed", then any options as key=value. */
BtCurve *curve_of (const char *setup, const char *nodes);
void add_point (BtCurve *curve, BtVec point);

/* A closed conic curve whose nodes lie evenly round the origin. */
BtCurve *circle_of (int count, double radius);

/* Both take over the curve. */
BtOutline *solve (BtCurve *curve);
BtScene *scene_of (BtCurve *curve);

typedef enum {
  OVAL,
  BLOB,
  ROUGH_BLOB,
  CONVEX,
  SCATTER,
  FAMILY_COUNT
} Family;

/* About 100 across. */
BtCurve *random_curve (GRand *rand, Family family, const char *setup);

/* Uneven nodes on an ellipse round the origin, whose half axes are 30 times `aspect`, and 30. */
BtCurve *on_ellipse (GRand *rand, const char *setup, int count, double aspect);

BtSegment segment_of (const BtOutline *outline, int index);
bool has_warning (const BtOutline *outline, BtWarningCode code, int node);
double distance_to (const BtOutline *outline, BtVec point);

/* How many segments have a type from `low` to `high`. */
int count_type (const BtOutline *outline, BtSegmentType low, BtSegmentType high);

/* Of the nodes, once round. */
double polygon_length (const BtCurve *curve);

/* The furthest that either strays from the other, by samples. */
double shape_distance (const BtOutline *a, const BtOutline *b);
double path_distance (const BtPath *from, const BtPath *to);

/* Length times the integral of squared curvature, over that of a circle. */
double bending (const BtPath *path);

/* How far the curve moves, over how far one of its nodes is nudged. */
double gain (const BtOutline *outline, int node, BtVec nudge);

/* An empty array of doubles. */
GArray *numbers_new (void);

/* Sorts the numbers, and returns the one that this share of them do not exceed. */
double quantile (GArray *numbers, double share);

/* Every joint but the corners, to far finer limits than the product's own. */
void assert_smooth (const BtOutline *outline, BtContinuity continuity);
void assert_through_nodes (const BtOutline *outline, double limit);

BtDocument *read_text (const BtFormat *format, const char *text, GPtrArray *notes, GError **error);
char *write_text (const BtFormat *format, const BtScene *scene, const BtWriteOptions *writing);
char *project_text (const BtDocument *document);
char *text_of (GBytes *bytes);

/* A file of the source tree, by its path from the top. */
char *source_text (const char *path);

/* What a program prints; it must succeed. */
char *output_of (const char *const *argv);

/* A path in a folder that only this test uses. */
char *scratch_path (const char *name);

/* Runs the main loop until the condition holds, and fails if it never does. */
#define wait_until(condition)                                                                      \
  for (gint64 deadline = g_get_monotonic_time () + 60 * G_TIME_SPAN_SECOND; !(condition);)         \
  run_loop_once (deadline, #condition)
void run_loop_once (gint64 deadline, const char *condition);

/* Between them the tests have a home folder of their own, and warnings are fatal. */
void init_tests (int *argc, char ***argv);
int run_tests (void);

/* The test of the function test_NAME. */
#define add_test(group, name) g_test_add_func ("/" group "/" #name, test_##name)
