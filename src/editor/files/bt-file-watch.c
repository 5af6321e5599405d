#include "files/bt-file-watch.h"

#include "files/bt-file.h"
#include "files/bt-store.h"
#include "jobs/bt-job.h"

#include <stdlib.h>

/* The file is examined after this long without an event. Sooner, and a program that moves the old
 * file away before it writes the new one seems to have deleted it; later, and the news is late. */
#define QUIET_MS 200

struct BtFileWatch {
  GFile *file;
  GFileMonitor *monitor;        /* NULL where there can be none */
  char *target;                 /* the path with its symbolic links followed, or NULL */
  GFileMonitor *target_monitor; /* of that, if it is another path */
  char *etag;                   /* when it was last looked at, or NULL */
  bool has_work;                /* as it was then */
  guint timer;
  BtJob *job;
  BtFileSeen seen;
  gpointer data;
};

typedef struct {
  GFile *file;
  char *etag; /* these three as in BtFileWatch; the first two start as they are there */
  bool has_work;
  char *target;
} Check;

static gboolean
on_quiet (gpointer data)
{
  BtFileWatch *watch = data;

  watch->timer = 0;
  bt_file_watch_check (watch);
  return G_SOURCE_REMOVE;
}

static void
on_event (BtFileWatch *watch)
{
  g_clear_handle_id (&watch->timer, g_source_remove);
  watch->timer = g_timeout_add (QUIET_MS, on_quiet, watch);
}

/* GIO watches the name within its folder, so the monitor outlives a replacement by renaming. */
static GFileMonitor *
start_monitor (BtFileWatch *watch, GFile *file)
{
  GFileMonitor *monitor = g_file_monitor_file (file, G_FILE_MONITOR_NONE, NULL, NULL);

  if (monitor)
    g_signal_connect_swapped (monitor, "changed", G_CALLBACK (on_event), watch);
  return monitor;
}

static void
stop_monitor (BtFileWatch *watch, GFileMonitor **monitor)
{
  if (!*monitor)
    return;
  g_signal_handlers_disconnect_by_data (*monitor, watch);
  g_file_monitor_cancel (*monitor);
  g_clear_object (monitor);
}

/* A target that has vanished stays watched, since it may come back. */
static void
follow_link (BtFileWatch *watch, const char *target)
{
  if (!target || g_strcmp0 (target, watch->target) == 0)
    return;

  g_autoptr (GFile) file = g_file_new_for_path (target);

  g_free (watch->target);
  watch->target = g_strdup (target);
  stop_monitor (watch, &watch->target_monitor);
  if (g_file_equal (file, watch->file))
    return;
  watch->target_monitor = start_monitor (watch, file);
  /* It may have changed before that monitor began. */
  on_event (watch);
}

static void
check_free (gpointer data)
{
  Check *check = data;

  g_object_unref (check->file);
  g_free (check->etag);
  g_free (check->target);
  g_free (check);
}

static bool
holds_work (GFile *file, BtProgress *progress)
{
  g_autoptr (GBytes) bytes = bt_file_load (file, NULL);
  g_autoptr (BtDocument) document =
      bytes ? bt_format_read (&bt_project_format, bytes, &(BtReadOptions) { .progress = progress },
                              NULL)
            : NULL;

  return document && !bt_document_is_empty (document);
}

static bool
examine (gpointer data, BtProgress *progress, GError **error)
{
  Check *check = data;

  if (g_file_is_native (check->file))
    check->target = realpath (g_file_peek_path (check->file), NULL);

  g_autofree char *known = check->etag;

  check->etag = bt_file_etag (check->file, error);
  if (check->etag && g_strcmp0 (check->etag, known) != 0)
    check->has_work = holds_work (check->file, progress);
  return *error == NULL;
}

static void
on_examined (gpointer owner, gpointer data, const GError *error)
{
  BtFileWatch *watch = owner;
  const Check *check = data;

  watch->job = NULL;
  follow_link (watch, check->target);
  if (!check->etag && !g_error_matches (error, G_IO_ERROR, G_IO_ERROR_NOT_FOUND))
    return;
  g_free (watch->etag);
  watch->etag = g_strdup (check->etag);
  watch->has_work = check->has_work;
  watch->seen (watch->data, check->etag, check->has_work);
}

/* It takes the place of one that is under way. */
static Check *
check_new (BtFileWatch *watch)
{
  Check *check = g_new (Check, 1);

  *check = (Check) { g_object_ref (watch->file), g_strdup (watch->etag), watch->has_work };
  g_clear_pointer (&watch->job, bt_job_abandon);
  return check;
}

void
bt_file_watch_check (BtFileWatch *watch)
{
  Check *check = check_new (watch);

  watch->job = bt_job_start (&(BtJobSpec) { examine, check, check_free, on_examined, watch });
}

void
bt_file_watch_check_now (BtFileWatch *watch)
{
  Check *check = check_new (watch);
  g_autoptr (GError) error = NULL;

  examine (check, NULL, &error);
  on_examined (watch, check, error);
  check_free (check);
}

BtFileWatch *
bt_file_watch_new (GFile *file, const char *etag, BtFileSeen seen, gpointer data)
{
  g_return_val_if_fail (G_IS_FILE (file), NULL);

  BtFileWatch *watch = g_new (BtFileWatch, 1);

  *watch = (BtFileWatch) { .file = g_object_ref (file),
                           .etag = g_strdup (etag),
                           .has_work = true,
                           .seen = seen,
                           .data = data };
  watch->monitor = start_monitor (watch, file);
  bt_file_watch_check (watch);
  return watch;
}

void
bt_file_watch_free (BtFileWatch *watch)
{
  g_clear_handle_id (&watch->timer, g_source_remove);
  g_clear_pointer (&watch->job, bt_job_abandon);
  stop_monitor (watch, &watch->monitor);
  stop_monitor (watch, &watch->target_monitor);
  g_object_unref (watch->file);
  g_free (watch->target);
  g_free (watch->etag);
  g_free (watch);
}
