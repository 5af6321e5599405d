/* Reading and writing files off the main thread. Documents and scenes are immutable, so the editor
 * carries on meanwhile. */
#pragma once

#include "bt-format.h"
#include "primitives/bt-mipmap.h"

typedef struct {
  BtScene *scene;
  const BtFormat *format;
  BtMipmap *mipmap; /* the backdrop's, or NULL */
  GPtrArray *notes;
  char *stamp; /* see bt_store_stamp() */
} BtLoaded;

void bt_loaded_free (BtLoaded *loaded);

/* `reading->progress`, if any, must outlive the call. */
void bt_store_load_async (gpointer owner, GFile *file, const BtReadOptions *reading,
                          GAsyncReadyCallback callback, gpointer data);
BtLoaded *bt_store_load_finish (GAsyncResult *result, GError **error);

typedef struct {
  GFile *file;
  BtScene *scene;
  const BtFormat *format;
  BtWriteOptions writing; /* its notes are the job's own */
  char *stamp; /* before, what the file must still have, or NULL; afterwards, what it has */
} BtStoreJob;

BtStoreJob *bt_store_job_new (GFile *file, const BtScene *scene, const BtFormat *format);
void bt_store_job_free (BtStoreJob *job);

/* Finishes any drafts first. Fails with G_IO_ERROR_WRONG_ETAG if the stamp has changed. */
bool bt_store_job_run (BtStoreJob *job, GError **error);

/* Takes over `job`, and hands it back for as long as the result lives. */
void bt_store_job_run_async (gpointer owner, BtStoreJob *job, GAsyncReadyCallback callback,
                             gpointer data);
BtStoreJob *bt_store_job_finish (GAsyncResult *result, GError **error);

/* Changes whenever another program writes the file; NULL if there is no file. */
char *bt_store_stamp (GFile *file);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (BtLoaded, bt_loaded_free)
G_DEFINE_AUTOPTR_CLEANUP_FUNC (BtStoreJob, bt_store_job_free)
