/* The errors and notes that readers and writers share. All are translated, for the user to read. */
#pragma once

#include "model/bt-document.h"

#include "paper/bt-artboard.h"
#include <gio/gio.h>

#define BT_FORMAT_ERROR (bt_format_error_quark ())

typedef enum {
  BT_FORMAT_ERROR_INVALID,     /* the content is wrong, or cannot be written as asked */
  BT_FORMAT_ERROR_TOO_LARGE,   /* more bytes, nodes or curves than Batten holds */
  BT_FORMAT_ERROR_UNSUPPORTED, /* a format or a version that Batten does not read */
} BtFormatError;

GQuark bt_format_error_quark (void);

/* Sets a BT_FORMAT_ERROR_INVALID, and returns false. */
bool bt_fail (GError **error, const char *format, ...) G_GNUC_PRINTF (2, 3);

/* Each fails with BT_FORMAT_ERROR_TOO_LARGE beyond what a document may hold: BT_MAX_NODES and
 * BT_MAX_CURVES. A reader calls them as it goes, so that a huge file stops early. */
bool bt_check_node_count (gint64 count, GError **error);
bool bt_check_curve_count (int count, GError **error);

/* Fails likewise if any of a box is beyond BT_MAX_COORDINATE. */
bool bt_check_extent (BtBox box, GError **error);

/* An empty list of notes: strings that tell the user what is no error, but good to know. Free it
 * with g_ptr_array_unref(). */
GPtrArray *bt_notes_new (void);

/* Appends a note. `notes` may be NULL, if nobody wants them. */
void bt_notes_add (GPtrArray *notes, const char *format, ...) G_GNUC_PRINTF (2, 3);

/* Adds a note if an import has found no curves. */
void bt_note_if_empty (const BtDocument *document, GPtrArray *notes);

/* Adds a note if a label would be drawn with boxes in place of letters. */
void bt_note_missing_glyphs (const BtArtboard *artboard, GPtrArray *notes);
