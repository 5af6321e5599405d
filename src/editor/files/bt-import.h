/* Reading curves to add to a document: the work of a job. */
#pragma once

#include "table/bt-table.h"

#include "files/bt-correction.h"

typedef struct {
  GFile *file;           /* NULL for what was pasted */
  GBytes *bytes;         /* read from the file, if NULL */
  BtReadOptions reading; /* the import owns its notes */
  bool table_was_seen;   /* the user has said how to read it, in `reading` */
  BtCorrection correction;
  const BtFormat *format; /* once it has run */
  BtGuesses guesses;      /* likewise */

  /* One of these is the result. A table that the user has not seen waits for that, and then the
   * import is run again. */
  BtDocument *document;
  BtTable *table;
} BtImport;

/* From a file, or else from bytes. `unit` is that of the document to add to. Release it with
 * bt_import_unref(). */
BtImport *bt_import_new (GFile *file, GBytes *bytes, BtUnit unit);
BtImport *bt_import_ref (BtImport *import);
void bt_import_unref (gpointer import);

/* A BtJobSpec's work; running it again replaces its result and its notes. Fails as bt_file_read()
 * does. */
bool bt_import_run (gpointer import, BtProgress *progress, GError **error);
