/* The algorithms: each a pure function from nodes and options to segments and warnings. */
#pragma once

#include "algorithms/bt-option.h"
#include "algorithms/bt-solution.h"

/* The node fields that an algorithm reads, besides the point, `corner` and `fillet`. */
typedef enum {
  BT_USES_HEIGHT = 1 << 0, /* the point's z */
  BT_USES_PINS = 1 << 1,   /* tangents, curvature, aligned and straight */
  BT_USES_WEIGHT = 1 << 2,
  BT_USES_PARAMETER = 1 << 3, /* u */
} BtNodeUse;

/* A constant description; algorithms are compared by address. */
typedef struct {
  const char *key;         /* its name in files and on the command line */
  const BtOption *options; /* `option_count` of them */
  int option_count;
  guint uses;    /* of BtNodeUse */
  bool is_local; /* each span has its own segments, and a node's effect dies away; see
                    bt-incremental.h */

  /* Fills in an empty solution. Call it through bt_solve(), which checks what goes in and out. */
  void (*solve) (const BtSolveInput *input, BtSolution *solution);
} BtAlgorithm;

extern const BtAlgorithm bt_conic_algorithm;
extern const BtAlgorithm bt_four_point_algorithm;
extern const BtAlgorithm bt_bspline_algorithm;
extern const BtAlgorithm bt_fit_algorithm;

/* All of them, the default first and NULL last. */
extern const BtAlgorithm *const bt_algorithms[];

/* The algorithm with this key, or NULL. */
const BtAlgorithm *bt_algorithm_find (const char *key);

/* The keys with commas between, for a message. Free it with g_free(). */
char *bt_algorithm_list (void);

/* The algorithm's option with this key, or NULL. */
const BtOption *bt_algorithm_option (const BtAlgorithm *algorithm, const char *key);

/* Never fails: a curve that cannot be built has no segments, and a warning. It keeps nothing of
 * `input`, and may run on any thread. Free the result with bt_solution_free(). */
BtSolution *bt_solve (const BtAlgorithm *algorithm, const BtSolveInput *input);
