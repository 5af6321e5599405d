/* What all tests share. It needs the engine alone. */
#pragma once

#include "bt-engine.h"

/* NaN fails both. */
#define assert_near(got, wanted, limit) g_assert_cmpfloat (fabs ((got) - (wanted)), <=, limit)
#define assert_point(got, x, y, limit)                                                             \
  g_assert_cmpfloat (bt_distance (got, bt_vec (x, y)), <=, limit)
#define assert_contains(text, part)                                                                \
  g_assert_cmpstr (strstr (text, part) ? (part) : (text), ==, part)

typedef enum {
  OVAL,
  BLOB,
  ROUGH_BLOB,
  CONVEX,
  SCATTER,
  FAMILY_COUNT
} Family;

/* Each gives an array of BtNode. The first reads "x y, x y, …", where "x y z" has a height and a
 * "!" makes a corner. Random ones are about 100 across. The last lie unevenly on an ellipse round
 * the origin, whose half axes are 30 times `aspect`, and 30. */
GArray *nodes_of (const char *text);
GArray *random_nodes (GRand *rand, Family family);
GArray *nodes_on_ellipse (GRand *rand, int count, double aspect);

/* Once round. */
double nodes_length (const GArray *nodes);

/* The furthest that the one strays from the other, by samples. */
double path_distance (const BtPath *from, const BtPath *to);

/* Length times the integral of squared curvature, over that of a circle. */
double bending (const BtPath *path);

/* How many have a type from `low` to `high`. */
int count_segments (const BtPath *path, BtSegmentType low, BtSegmentType high);
BtSegment checked_segment (const BtPath *path, int index);
bool warns_at (const BtSolution *solution, BtWarningCode code, int node);

/* Every joint but the corners, to far finer limits than the product's own. */
void assert_path_smooth (const BtPath *path, BtContinuity continuity);
void assert_path_through (const BtPath *path, const GArray *nodes, double limit);

/* The same for a BtOutline or a Solved. */
#define shape_distance(a, b)                                                                       \
  fmax (path_distance ((a)->path, (b)->path), path_distance ((b)->path, (a)->path))
#define count_type(solved, low, high) count_segments ((solved)->path, low, high)
#define segment_of(solved, index) checked_segment ((solved)->path, index)
#define has_warning(solved, code, node) warns_at ((solved)->solution, code, node)
#define assert_smooth(solved, continuity) assert_path_smooth ((solved)->path, continuity)
#define assert_through_nodes(solved, limit)                                                        \
  assert_path_through ((solved)->path, (solved)->curve->nodes, limit)
#define polygon_length(curve) nodes_length ((curve)->nodes)

/* An empty array of doubles. */
GArray *numbers_new (void);

/* Sorts the numbers, and returns the one that this share of them do not exceed. */
double quantile (GArray *numbers, double share);

/* What a program prints; it must succeed. */
char *output_of (const char *const *argv);

/* Between them the tests have a home folder of their own, and warnings are fatal. */
void init_tests (int *argc, char ***argv);
int run_tests (void);

/* The test of the function test_NAME. */
#define add_test(group, name) g_test_add_func ("/" group "/" #name, test_##name)
