/* The one way to run long work: on another thread, with its result handed back on the main one.
 *
 * A job's data belongs to its work until that returns. Documents and scenes are immutable, so data
 * that holds them needs no lock, and the editor carries on meanwhile. Call all of these functions
 * on the main thread. */
#pragma once

#include "bt-progress.h"

#include <gio/gio.h>

typedef struct BtJob BtJob;

/* `error` is NULL if the work succeeded, which it may have done before it saw a cancellation. */
typedef void (*BtJobDone) (gpointer owner, gpointer data, const GError *error);

typedef struct {
  /* Runs on another thread, and leaves its result in `data`. To fail, it sets `error` and returns
   * false. To give up because `progress` is cancelled, it need only return false. */
  bool (*work) (gpointer data, BtProgress *progress, GError **error);
  gpointer data;

  /* Always called, on the main thread, once the work and `done` are over. */
  GDestroyNotify free_data;

  /* Called on the main thread, unless the job was abandoned; may be NULL. */
  BtJobDone done;
  gpointer owner;
} BtJobSpec;

/* Takes over the spec's data. The job frees itself, and is valid until its `done` is called or it
 * is abandoned. */
BtJob *bt_job_start (const BtJobSpec *spec);

/* Asks the work to stop. If it does, `done` gets G_IO_ERROR_CANCELLED. */
void bt_job_cancel (BtJob *job);

/* Cancels it for an owner that is going away: `done` will not be called. */
void bt_job_abandon (BtJob *job);

/* From 0 to 1. It stays 0 for work that cannot tell. */
double bt_job_fraction (BtJob *job);

/* Whether `error`, which may be NULL, only says that the user cancelled. */
bool bt_error_is_cancellation (const GError *error);
