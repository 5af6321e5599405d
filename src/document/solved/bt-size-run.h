#pragma once

#include "solved/bt-survey.h"

/* Grading: a run of sizes from one piece. */

#define BT_MAX_SIZES 40

/* Sizes are numbers, one apart. A piece's length runs along its grain line, or else along its
 * longer side. */
typedef struct {
  double size;                    /* of the piece as it is */
  double first, last;             /* of the run, which has that size */
  double length_step, width_step; /* from one to the next, in the document's unit */
} BtSizeRun;

/* The number that a curve's name ends in, or else `fallback`. */
double bt_size_in_name (const char *name, double fallback);

/* Each of these is about the part of a curve that is drawn. This gives its length and its width. */
BtVec bt_size_run_dimensions (const BtScene *scene, int curve);

/* Why there is no such run, translated and to be freed; or NULL. */
char *bt_size_run_objection (const BtScene *scene, int curve, const BtSizeRun *run);

/* The scene's document with the other sizes added after its last curve, all round one centre, and
 * each named and labelled with its size. Allowances stay as they are, and a notch keeps its share
 * of its edge. Release it with bt_document_unref(). After a cancel it is of no use. */
BtDocument *bt_size_run_add (const BtScene *scene, int curve, const BtSizeRun *run,
                             BtProgress *progress);
