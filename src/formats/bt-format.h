/* The file formats, behind one table. Readers and writers see bytes, never files. */
#pragma once

#include "paper/bt-tiling.h"

#include <gio/gio.h>

#define BT_FORMAT_ERROR (bt_format_error_quark ())

typedef enum {
  BT_FORMAT_ERROR_INVALID,
  BT_FORMAT_ERROR_TOO_LARGE,
  BT_FORMAT_ERROR_UNSUPPORTED,
} BtFormatError;

#define BT_DEFAULT_TOLERANCE 0.01
#define BT_DEFAULT_MARGIN 10.0
#define BT_FINEST_TOLERANCE 1e-6

#define BT_DEFAULT_RESOLUTION 150.0
#define BT_MAX_COLUMNS 32

typedef enum {
  BT_COLUMN_IGNORED,
  BT_COLUMN_X,
  BT_COLUMN_Y,
  BT_COLUMN_Z,
  BT_COLUMN_U,
  BT_COLUMN_WEIGHT,
  BT_COLUMN_CURVE, /* a name; a new one starts a new curve */
  BT_COLUMN_COUNT
} BtColumn;

typedef enum {
  BT_ENDS_AS_FOUND, /* closed if the last point repeats the first */
  BT_ENDS_CLOSED,
  BT_ENDS_OPEN
} BtEnds;

/* How the user says that a table is to be read. */
typedef struct {
  bool given; /* if not, the columns, the unit and the algorithm are worked out from the table */
  BtColumn columns[BT_MAX_COLUMNS];
  BtUnit unit;
  const BtAlgorithm *algorithm;
  bool unit_overrides; /* the units in the headings */
  BtEnds ends;
  int most_rows; /* for a preview; 0 for all */
} BtTableChoice;

typedef struct {
  const char *name; /* for a curve that has none */
  BtUnit unit;      /* of a file that states none, and of what tables and SVG are turned into */
  bool has_unit;    /* the user gave it */
  BtTableChoice table;
  GPtrArray *notes;     /* strings: what the user should know, though it is no error */
  BtProgress *progress; /* or NULL */
} BtReadOptions;

typedef struct {
  BtArtboardOptions artboard;
  BtPaper paper;     /* PDF: to tile over */
  double resolution; /* PNG: pixels to the inch */
  double spacing;    /* CSV: in mm; 0 chooses one */
  bool arcs;         /* DXF: arcs and lines in place of splines */
  GPtrArray *notes;  /* as above */
} BtWriteOptions;

/* The fields of BtWriteOptions that a format looks at. */
typedef enum {
  BT_TAKES_ARTBOARD = 1 << 0, /* it draws the top view on a page */
  BT_TAKES_TOLERANCE = 1 << 1,
  BT_TAKES_PAPER = 1 << 2,
  BT_TAKES_RESOLUTION = 1 << 3,
  BT_TAKES_SPACING = 1 << 4,
  BT_TAKES_ARCS = 1 << 5,
} BtTakes;

typedef struct {
  const char *label;         /* untranslated */
  const char *extensions[6]; /* in lower case, the usual one first */
  BtDocument *(*read) (GBytes *bytes, const BtReadOptions *options, GError **error);
  GBytes *(*write) (const BtScene *scene, const BtWriteOptions *options, GError **error);
  guint takes; /* of BtTakes */
} BtFormat;

extern const BtFormat bt_project_format;
extern const BtFormat bt_svg_format;
extern const BtFormat bt_pdf_format;
extern const BtFormat bt_dxf_format;
extern const BtFormat bt_png_format;
extern const BtFormat bt_table_format;
extern const BtFormat bt_airfoil_format;

/* All of them, NULL last. */
extern const BtFormat *const bt_formats[];

GQuark bt_format_error_quark (void);

/* By the name's extension; NULL if it has none that is known. */
const BtFormat *bt_format_for_name (const char *file_name);

/* Any name may hold a project, and what is pasted has none, so the content counts too. */
const BtFormat *bt_format_for_reading (const char *file_name, GBytes *bytes);

BtDocument *bt_format_read (const BtFormat *format, GBytes *bytes, const BtReadOptions *options,
                            GError **error);

BtWriteOptions bt_write_options_default (GPtrArray *notes);
GBytes *bt_format_write (const BtFormat *format, const BtScene *scene,
                         const BtWriteOptions *options, GError **error);

/* Reports progress, unless it is 0, and fails with G_IO_ERROR_CANCELLED if the user has had enough.
 */
bool bt_read_check_progress (const BtReadOptions *options, double fraction, GError **error);

/* Fails once a document would have more nodes or curves than it may. */
bool bt_check_node_count (gint64 count, GError **error);
bool bt_check_curve_count (int count, GError **error);
void bt_note_if_empty (const BtDocument *document, GPtrArray *notes);

GPtrArray *bt_notes_new (void);
void bt_notes_add (GPtrArray *notes, const char *format, ...) G_GNUC_PRINTF (2, 3);

/* Sets a BT_FORMAT_ERROR_INVALID, and returns false. */
bool bt_fail (GError **error, const char *format, ...) G_GNUC_PRINTF (2, 3);
