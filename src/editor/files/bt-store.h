/* Writing a scene to a file, to save or export it: the work of a job. */
#pragma once

#include "bt-format.h"

typedef struct {
  GFile *file;
  BtScene *scene;
  const BtFormat *format;
  BtWriteOptions writing; /* the store owns its notes */
  GArray *only;           /* of BtId: the curves to write, which it owns; or NULL for all */
  char *etag; /* before, what the file must still have, or NULL; afterwards, what it has */
} BtStore;

/* With the default options. The format must be one that can be written. Free it with
 * bt_store_free(). */
BtStore *bt_store_new (GFile *file, const BtScene *scene, const BtFormat *format);
void bt_store_free (gpointer store);

/* A BtJobSpec's work; `progress` may be NULL. Refines any drafts first. If it is cancelled, the
 * file is left as it was. Fails with G_IO_ERROR_WRONG_ETAG if the file has another etag than it
 * must, and otherwise as bt_format_write() and bt_file_store() do. */
bool bt_store_run (gpointer store, BtProgress *progress, GError **error);

/* GIO's entity tag and the size: a text that changes whenever the file is written. Follows symbolic
 * links. Free it. NULL on failure, and, with no error, for a file that has no entity tag. */
char *bt_file_etag (GFile *file, GError **error);
