/* What readers and writers are told besides their input. They change none of it, but do add to the
 * notes and report to the progress that it points to; the caller owns those. */
#pragma once

#include "machining/bt-toolpath.h"
#include "paper/bt-tiling.h"
#include "table/bt-table-choice.h"

/* How far exported geometry may stray from the curves, in mm. A smaller tolerance makes more
 * segments, and so a larger file. */
#define BT_DEFAULT_TOLERANCE 0.01
#define BT_FINEST_TOLERANCE 1e-6

/* Round the drawing, in mm. */
#define BT_DEFAULT_MARGIN 10.0

/* Pixels to the inch. */
#define BT_DEFAULT_RESOLUTION 150.0

/* For G-code: two lengths in mm, and turns a minute. */
#define BT_DEFAULT_STEP_DOWN 1.0
#define BT_DEFAULT_SAFE_HEIGHT 5.0
#define BT_DEFAULT_SPINDLE 10000.0

typedef struct {
  const char *name;     /* for a curve that has none; a project needs none */
  BtUnit unit;          /* of a file that states none, and what tables and SVG are converted to */
  bool has_unit;        /* the user chose `unit`, so an SVG without one is in it, not in pixels */
  BtTableChoice table;  /* tables and airfoils only */
  GPtrArray *notes;     /* from bt_notes_new(), or NULL */
  BtProgress *progress; /* or NULL */
} BtReadOptions;

/* BtFormat's `takes` says which of these a format looks at. */
typedef struct {
  BtArtboardOptions artboard; /* its tolerance serves the arcs of DXF and G-code too */
  BtPaper paper;              /* PDF: to tile over, or BT_PAPER_NONE for one large page */
  double resolution;          /* PNG: pixels to the inch, above 0 */
  double spacing;             /* CSV: the most that points are apart, in mm; 0 chooses one */
  bool arcs;                  /* DXF: arcs and lines in place of splines */
  BtMilling milling;          /* G-code: its depth and feed have no default */
  GPtrArray *notes;           /* from bt_notes_new(), or NULL */
} BtWriteOptions;

/* The defaults above, with `notes`, which may be NULL. */
BtWriteOptions bt_write_options_default (GPtrArray *notes);

/* Reports that a `fraction` of the input is read, or nothing if that is 0. Fails with
 * G_IO_ERROR_CANCELLED once the user has cancelled. */
bool bt_read_check_progress (const BtReadOptions *options, double fraction, GError **error);
