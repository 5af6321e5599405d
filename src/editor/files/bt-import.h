/* Reading curves to add to a document, off the main thread. */
#pragma once

#include "table/bt-table.h"

typedef struct {
  GFile *file;           /* NULL for what was pasted */
  GBytes *bytes;         /* read from the file, if NULL */
  BtReadOptions reading; /* its notes are the job's own */
  bool table_was_seen;
  const BtFormat *format; /* once it has run */

  /* One of these is the result. A table that the user has not seen waits for that, and then the job
   * is run again. */
  BtDocument *document;
  BtTable *table;
} BtImport;

BtImport *bt_import_new (GFile *file, GBytes *bytes, BtUnit unit);
BtImport *bt_import_ref (BtImport *import);
void bt_import_unref (BtImport *import);

void bt_import_run_async (gpointer owner, BtImport *import, GAsyncReadyCallback callback);

/* The job is valid for as long as the result lives. */
BtImport *bt_import_finish (GAsyncResult *result, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (BtImport, bt_import_unref)
