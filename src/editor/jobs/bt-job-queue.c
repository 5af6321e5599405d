#include "jobs/bt-job-queue.h"

#define TICK_MS 100

/* A job is shown after this long. Sooner, and quick work flashes a card; later, and slow work seems
 * to have been ignored. */
#define SHOW_AFTER (250 * G_TIME_SPAN_MILLISECOND)

/* A job, a hold or a deferred call. */
typedef struct {
  BtJobQueue *queue;
  const char *title;
  BtJobMode mode;
  BtJobSpec spec;            /* of a deferred call, only the data */
  BtJob *job;                /* while a job runs */
  GCancellable *cancellable; /* of a hold */
  BtDeferredFunc deferred;
  gint64 start_time;
} Entry;

struct _BtJobQueue {
  GObject parent_instance;

  GQueue running; /* of Entry, the latest first */
  GQueue waiting; /* of Entry, the next first */
  guint tick;
  guint resume; /* the idle that takes up what waits */
  BtDeferredFunc after_writing;
  gpointer after_writing_data;
};

G_DEFINE_FINAL_TYPE (BtJobQueue, bt_job_queue, G_TYPE_OBJECT)

static void
entry_free (gpointer data)
{
  Entry *entry = data;

  if (entry->spec.free_data)
    entry->spec.free_data (entry->spec.data);
  g_clear_object (&entry->cancellable);
  g_free (entry);
}

static Entry *
find_running (BtJobQueue *self, BtJobMode mode)
{
  for (GList *item = self->running.head; item; item = item->next)
    if (((Entry *) item->data)->mode == mode)
      return item->data;
  return NULL;
}

static Entry *
find_shown (BtJobQueue *self)
{
  gint64 now = g_get_monotonic_time ();
  Entry *shown = NULL;

  for (GList *item = self->running.head; item; item = item->next) {
    Entry *entry = item->data;

    if (now - entry->start_time >= SHOW_AFTER && (!shown || entry->mode == BT_JOB_EXCLUSIVE))
      shown = entry;
  }
  return shown;
}

static gboolean
on_tick (gpointer self)
{
  g_signal_emit_by_name (self, "changed");
  return G_SOURCE_CONTINUE;
}

static void
begin (BtJobQueue *self, Entry *entry)
{
  entry->start_time = g_get_monotonic_time ();
  g_queue_push_head (&self->running, entry);
  if (!self->tick)
    self->tick = g_timeout_add (TICK_MS, on_tick, self);
  g_signal_emit_by_name (self, "changed");
}

static void start_job (BtJobQueue *self, Entry *entry);

static gboolean
resume (gpointer data)
{
  g_autoptr (BtJobQueue) self = g_object_ref (data);

  self->resume = 0;
  while (self->waiting.length > 0 && !find_running (self, BT_JOB_EXCLUSIVE)) {
    Entry *entry = g_queue_pop_head (&self->waiting);

    if (entry->deferred) {
      entry->deferred (entry->spec.data);
      entry_free (entry);
    } else {
      start_job (self, entry);
    }
  }
  g_signal_emit_by_name (self, "changed");
  return G_SOURCE_REMOVE;
}

/* What waits is taken up from an idle, so that a job's next stage can start ahead of it. */
static void
end (BtJobQueue *self, Entry *entry)
{
  g_queue_remove (&self->running, entry);
  if (self->running.length == 0)
    g_clear_handle_id (&self->tick, g_source_remove);
  if (!self->resume)
    self->resume = g_idle_add_full (G_PRIORITY_HIGH, resume, self, NULL);
}

static void
on_job_done (gpointer owner, gpointer data, const GError *error)
{
  g_autofree Entry *entry = owner;
  g_autoptr (BtJobQueue) self = g_object_ref (entry->queue);

  end (self, entry);
  if (error && entry->mode == BT_JOB_WRITING)
    self->after_writing = NULL;
  if (entry->spec.done)
    entry->spec.done (entry->spec.owner, data, error);

  BtDeferredFunc after_writing = self->after_writing;

  if (after_writing && !find_running (self, BT_JOB_WRITING)) {
    self->after_writing = NULL;
    after_writing (self->after_writing_data);
  }
}

static void
start_job (BtJobQueue *self, Entry *entry)
{
  BtJobSpec spec = entry->spec;

  spec.done = on_job_done;
  spec.owner = entry;
  entry->spec.free_data = NULL;
  entry->job = bt_job_start (&spec);
  begin (self, entry);
}

static Entry *
entry_new (BtJobQueue *self, const char *title, BtJobMode mode)
{
  Entry *entry = g_new (Entry, 1);

  *entry = (Entry) { .queue = self, .title = title, .mode = mode };
  return entry;
}

void
bt_job_queue_add (BtJobQueue *self, const char *title, BtJobMode mode, const BtJobSpec *spec)
{
  g_return_if_fail (BT_IS_JOB_QUEUE (self));
  g_return_if_fail (title && spec && spec->work && spec->free_data);

  Entry *entry = entry_new (self, title, mode);

  entry->spec = *spec;
  if (mode == BT_JOB_EXCLUSIVE && find_running (self, BT_JOB_EXCLUSIVE))
    g_queue_push_tail (&self->waiting, entry);
  else
    start_job (self, entry);
}

void
bt_job_queue_defer (BtJobQueue *self, BtDeferredFunc func, gpointer data, GDestroyNotify free_data)
{
  g_return_if_fail (BT_IS_JOB_QUEUE (self));

  Entry *entry = entry_new (self, NULL, BT_JOB_EXCLUSIVE);

  entry->deferred = func;
  entry->spec = (BtJobSpec) { .data = data, .free_data = free_data };
  if (bt_job_queue_is_busy (self)) {
    g_queue_push_tail (&self->waiting, entry);
  } else {
    func (data);
    entry_free (entry);
  }
}

void
bt_job_queue_hold (BtJobQueue *self, const char *title, GCancellable *cancellable)
{
  g_return_if_fail (BT_IS_JOB_QUEUE (self));
  g_return_if_fail (title && G_IS_CANCELLABLE (cancellable));
  g_return_if_fail (!find_running (self, BT_JOB_EXCLUSIVE));

  Entry *entry = entry_new (self, title, BT_JOB_EXCLUSIVE);

  entry->cancellable = g_object_ref (cancellable);
  begin (self, entry);
}

void
bt_job_queue_release (BtJobQueue *self)
{
  g_return_if_fail (BT_IS_JOB_QUEUE (self));

  Entry *entry = find_running (self, BT_JOB_EXCLUSIVE);

  g_return_if_fail (entry && entry->cancellable);

  end (self, entry);
  entry_free (entry);
}

bool
bt_job_queue_is_busy (BtJobQueue *self)
{
  g_return_val_if_fail (BT_IS_JOB_QUEUE (self), false);

  return self->waiting.length > 0 || find_running (self, BT_JOB_EXCLUSIVE);
}

bool
bt_job_queue_await_writing (BtJobQueue *self, BtDeferredFunc func, gpointer data)
{
  g_return_val_if_fail (BT_IS_JOB_QUEUE (self), false);

  if (!find_running (self, BT_JOB_WRITING))
    return false;
  self->after_writing = func;
  self->after_writing_data = data;
  return true;
}

BtJobStatus
bt_job_queue_status (BtJobQueue *self)
{
  g_return_val_if_fail (BT_IS_JOB_QUEUE (self), (BtJobStatus) { 0 });

  Entry *entry = find_shown (self);

  if (!entry)
    return (BtJobStatus) { 0 };
  return (BtJobStatus) { entry->title, entry->job ? bt_job_fraction (entry->job) : 0,
                         entry->mode == BT_JOB_EXCLUSIVE };
}

static void
cancel_waiting (BtJobQueue *self)
{
  g_autoptr (GError) error = g_error_new_literal (G_IO_ERROR, G_IO_ERROR_CANCELLED, "Cancelled");

  while (self->waiting.length > 0) {
    Entry *entry = g_queue_pop_head (&self->waiting);

    if (entry->spec.done)
      entry->spec.done (entry->spec.owner, entry->spec.data, error);
    entry_free (entry);
  }
}

void
bt_job_queue_cancel (BtJobQueue *self)
{
  g_return_if_fail (BT_IS_JOB_QUEUE (self));

  g_autoptr (BtJobQueue) kept = g_object_ref (self);
  Entry *entry = find_shown (kept);

  if (!entry)
    return;

  bool is_exclusive = entry->mode == BT_JOB_EXCLUSIVE;

  if (entry->job) {
    bt_job_cancel (entry->job);
  } else {
    g_cancellable_cancel (entry->cancellable);
    bt_job_queue_release (kept);
  }
  if (is_exclusive)
    cancel_waiting (kept);
}

void
bt_job_queue_close (BtJobQueue *self)
{
  g_return_if_fail (BT_IS_JOB_QUEUE (self));

  while (self->running.length > 0) {
    Entry *entry = g_queue_pop_head (&self->running);

    g_clear_pointer (&entry->job, bt_job_abandon);
    g_cancellable_cancel (entry->cancellable);
    entry_free (entry);
  }
  g_queue_clear_full (&self->waiting, entry_free);
  g_clear_handle_id (&self->tick, g_source_remove);
  g_clear_handle_id (&self->resume, g_source_remove);
  self->after_writing = NULL;
}

static void
bt_job_queue_dispose (GObject *object)
{
  bt_job_queue_close (BT_JOB_QUEUE (object));
  G_OBJECT_CLASS (bt_job_queue_parent_class)->dispose (object);
}

static void
bt_job_queue_class_init (BtJobQueueClass *klass)
{
  G_OBJECT_CLASS (klass)->dispose = bt_job_queue_dispose;
  g_signal_new ("changed", BT_TYPE_JOB_QUEUE, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE,
                0);
}

static void
bt_job_queue_init (BtJobQueue *self)
{
}

BtJobQueue *
bt_job_queue_new (void)
{
  return g_object_new (BT_TYPE_JOB_QUEUE, NULL);
}
