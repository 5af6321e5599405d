/* The jobs that the user has asked of one editor, and the commands that wait for them.
 *
 * A job whose result changes the document is exclusive. While one runs the queue is busy, and
 * further exclusive jobs and commands wait in order, so that keys typed ahead do what they would
 * have done had the job taken no time. Other jobs start at once, and hold up nothing.
 *
 * The "changed" signal is emitted when a job starts or ends, and ten times a second in between. */
#pragma once

#include "jobs/bt-job.h"

#define BT_TYPE_JOB_QUEUE (bt_job_queue_get_type ())
G_DECLARE_FINAL_TYPE (BtJobQueue, bt_job_queue, BT, JOB_QUEUE, GObject)

typedef enum {
  BT_JOB_EXCLUSIVE,  /* the document must stay as it is until the result is there */
  BT_JOB_BACKGROUND, /* it only reads the document */
  BT_JOB_WRITING,    /* in the background too, but it writes a file, so closing waits for it */
} BtJobMode;

typedef struct {
  const char *title; /* NULL if no job has run for long enough to be worth showing */
  double fraction;   /* as bt_job_fraction() */
  bool is_exclusive;
} BtJobStatus;

typedef void (*BtDeferredFunc) (gpointer data);

BtJobQueue *bt_job_queue_new (void);

/* Takes over the spec's data. The title, such as "Saving…", must be static, as translations are.
 * The spec's owner must live until its `done` is called or the queue is closed. */
void bt_job_queue_add (BtJobQueue *self, const char *title, BtJobMode mode, const BtJobSpec *spec);

/* Calls `func` once the queue is not busy, which may be now; or never, if the job that it waits for
 * is cancelled. `free_data` may be NULL. */
void bt_job_queue_defer (BtJobQueue *self, BtDeferredFunc func, gpointer data,
                         GDestroyNotify free_data);

/* Between these two the queue is busy, as with an exclusive job, for work that has to be done on
 * the main loop. No exclusive job may be running at the start. Cancelling that work or closing the
 * queue cancels `cancellable` and ends the hold at once; it must not be released after that. */
void bt_job_queue_hold (BtJobQueue *self, const char *title, GCancellable *cancellable);
void bt_job_queue_release (BtJobQueue *self);

bool bt_job_queue_is_busy (BtJobQueue *self);

/* Returns false if no file is being written. Otherwise calls `func`, in place of any earlier one,
 * once all have been written; or never, if one fails or is cancelled. */
bool bt_job_queue_await_writing (BtJobQueue *self, BtDeferredFunc func, gpointer data);

/* The job to show: the exclusive one, or else the latest. */
BtJobStatus bt_job_queue_status (BtJobQueue *self);

/* Cancels the job that is shown, if any, and whatever waits for it. */
void bt_job_queue_cancel (BtJobQueue *self);

/* Abandons every job, and drops whatever waits. */
void bt_job_queue_close (BtJobQueue *self);
