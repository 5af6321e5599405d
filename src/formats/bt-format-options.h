/* What readers and writers are told besides their input. They change none of it, but do add to the
 * notes and report to the progress that it points to; the caller owns those. */
#pragma once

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

/* For G-code: in mm, and in turns a minute. */
#define BT_DEFAULT_SAFE_HEIGHT 5.0
#define BT_DEFAULT_SPINDLE 10000.0

/* What a reader has had to guess, and the user may want otherwise. */
typedef enum {
  BT_GUESSED_SIZE = 1 << 0,    /* `unit_in_mm` would settle it */
  BT_GUESSED_REPAIR = 1 << 1,  /* `literal` would have prevented it */
  BT_GUESSED_AIRFOIL = 1 << 2, /* and so it has no true size */
} BtGuess;

typedef struct {
  guint made;        /* of BtGuess */
  double unit_in_mm; /* as which a unit of a drawing was read */
} BtGuesses;

/* How DXF is written, for programs that differ in what they can read. */
typedef enum {
  BT_DXF_PLAIN,  /* ARCs and LINEs in mm, which every program reads */
  BT_DXF_SPLINE, /* one exact SPLINE a curve */
  BT_DXF_SPANS,  /* one exact SPLINE or LINE a segment */
  BT_DXF_CUBICS, /* plain cubic SPLINEs, and LINEs */
  BT_DXF_ARCS,   /* one polyline of arcs a curve */
  BT_DXF_R12,    /* ARCs and LINEs in the oldest dialect, in mm */
  BT_DXF_FLAVOUR_COUNT
} BtDxfFlavour;

/* How a picture is traced. */
typedef struct {
  BtVec sheet;             /* the size in mm of a rectangle that it shows; or zero */
  bool has_corners;        /* if not, those of the sheet are looked for */
  BtQuadrilateral corners; /* in its pixels, clockwise from the sheet's top left */
  bool centre_lines;
  double tolerance; /* in `unit`, or 0 to have one chosen */
} BtTraceChoice;

typedef struct {
  const char *name;     /* for a curve that has none; a project needs none */
  BtUnit unit;          /* of a file that states none, and what tables and SVG are converted to */
  bool has_unit;        /* the user chose `unit`, so an SVG without one is in it, not in pixels */
  BtTableChoice table;  /* tables and airfoils only */
  GPtrArray *notes;     /* from bt_notes_new(), or NULL */
  BtProgress *progress; /* or NULL */
  double unit_in_mm;    /* one unit of a drawing, whatever it says itself; or 0 */
  bool literal;         /* it is taken as written: nothing is reordered, split, turned or mended */
  double chord;        /* in mm, for an airfoil that is given with a chord of 1; or 0 to leave it */
  BtGuesses *guesses;  /* or NULL */
  BtTraceChoice trace; /* pictures only */
} BtReadOptions;

/* BtFormat's `takes` says which of these a format looks at. */
typedef struct {
  BtArtboardOptions artboard; /* its tolerance serves the arcs of DXF and G-code too */
  BtPaper paper;              /* PDF: to tile over, or BT_PAPER_NONE for one large page */
  BtBlanks blanks;            /* PDF: of those sheets */
  double resolution;          /* PNG: pixels to the inch, above 0 */
  double spacing;             /* CSV: the most that points are apart, in mm; 0 chooses one */
  double stations; /* CSV: in mm; if not 0, the rows are where x is a multiple of it instead */
  BtDxfFlavour dxf;
  bool
      for_clipboard; /* SVG: its user unit is the pixel, which Inkscape assumes of what is pasted */
  BtMilling milling; /* G-code: its depth and feed have no default */
  GPtrArray *notes;  /* from bt_notes_new(), or NULL */
  BtProgress *progress; /* or NULL; a writer that is cancelled returns NULL with no error */
} BtWriteOptions;

/* The defaults above, with `notes`, which may be NULL. */
BtWriteOptions bt_write_options_default (GPtrArray *notes);

/* Reports that a `fraction` of the input is read, or nothing if that is 0. Fails with
 * G_IO_ERROR_CANCELLED once the user has cancelled. */
bool bt_read_check_progress (const BtReadOptions *options, double fraction, GError **error);

/* Adds a note that names a guess, and records its kind. */
void bt_read_guess (const BtReadOptions *options, BtGuess guess, const char *format, ...)
    G_GNUC_PRINTF (3, 4);

/* Records as how many mm a unit of the file is read. */
void bt_read_record_unit (const BtReadOptions *options, double mm);

/* Such as "r12", on the command line and in the settings. The text is static. */
const char *bt_dxf_flavour_key (BtDxfFlavour flavour);

/* Whether it holds the curves exactly, and so needs no tolerance. */
static inline bool
bt_dxf_flavour_is_exact (BtDxfFlavour flavour)
{
  return flavour == BT_DXF_SPLINE || flavour == BT_DXF_SPANS;
}
