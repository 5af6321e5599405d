/* What the tests of the layers above the engine share. */
#pragma once

#include "bt-basics.h"
#include "bt-editor.h"
#include "bt-format.h"

/* A curve from "x y, x y, …", where "x y z" gives a height and a "!" after a node makes a corner.
 * `setup` has the algorithm, then "open" or "closed", then any options as key=value. */
BtCurve *curve_of (const char *setup, const char *nodes);
void add_point (BtCurve *curve, BtVec point);

/* A closed conic curve whose nodes lie evenly round the origin. */
BtCurve *circle_of (int count, double radius);

/* Both take over the curve. */
BtOutline *solve (BtCurve *curve);
BtScene *scene_of (BtCurve *curve);

/* About 100 across. */
BtCurve *random_curve (GRand *rand, Family family, const char *setup);

/* Uneven nodes on an ellipse round the origin, whose half axes are 30 times `aspect`, and 30. */
BtCurve *on_ellipse (GRand *rand, const char *setup, int count, double aspect);

double distance_to (const BtOutline *outline, BtVec point);

BtDocument *read_text (const BtFormat *format, const char *text, GPtrArray *notes, GError **error);
char *write_text (const BtFormat *format, const BtScene *scene, const BtWriteOptions *writing);
char *project_text (const BtDocument *document);
char *text_of (GBytes *bytes);

/* A file of the source tree, by its path from the top. */
char *source_text (const char *path);

/* A path in a folder that only this test uses. */
char *scratch_path (const char *name);

/* Runs the main loop until the condition holds, and fails if it never does. */
#define wait_until(condition)                                                                      \
  for (gint64 deadline = g_get_monotonic_time () + 60 * G_TIME_SPAN_SECOND; !(condition);)         \
  run_loop_once (deadline, #condition)
void run_loop_once (gint64 deadline, const char *condition);
