#include "files/bt-clip.h"

#include "bt-format.h"
#include "project/bt-project.h"

#include <glib/gi18n.h>

struct _BtClip {
  GdkContentProvider parent_instance;

  const BtDocument *document;
  bool is_ready;   /* the job is over */
  GBytes *project; /* once it is ready */
  GBytes *svg;     /* the same, but NULL if the job was cancelled */
  GQueue requests; /* of GTask: those that wait for it to be ready */
};

/* A request's task data. */
typedef struct {
  GOutputStream *stream;
  bool wants_project;
} Request;

typedef struct {
  BtClip *clip;
  BtScene *known;
  GBytes *project; /* the results */
  GBytes *svg;
} Writing;

G_DEFINE_FINAL_TYPE (BtClip, bt_clip, GDK_TYPE_CONTENT_PROVIDER)

static void
request_free (gpointer data)
{
  Request *request = data;

  g_object_unref (request->stream);
  g_free (request);
}

static void
on_sent (GObject *stream, GAsyncResult *result, gpointer data)
{
  g_autoptr (GTask) task = data;
  GError *error = NULL;

  if (g_output_stream_write_all_finish (G_OUTPUT_STREAM (stream), result, NULL, &error))
    g_task_return_boolean (task, TRUE);
  else
    g_task_return_error (task, error);
}

/* Takes over the task. */
static void
send_bytes (BtClip *self, GTask *task)
{
  const Request *request = g_task_get_task_data (task);
  GBytes *bytes = request->wants_project ? self->project : self->svg;

  if (!bytes) {
    g_task_return_new_error (task, G_IO_ERROR, G_IO_ERROR_CANCELLED, "Copying was cancelled");
    g_object_unref (task);
    return;
  }
  g_output_stream_write_all_async (request->stream, g_bytes_get_data (bytes, NULL),
                                   g_bytes_get_size (bytes), g_task_get_priority (task),
                                   g_task_get_cancellable (task), on_sent, task);
}

static void
bt_clip_write_mime_type_async (GdkContentProvider *provider, const char *mime_type,
                               GOutputStream *stream, int priority, GCancellable *cancellable,
                               GAsyncReadyCallback callback, gpointer data)
{
  BtClip *self = BT_CLIP (provider);
  GTask *task = g_task_new (self, cancellable, callback, data);
  Request *request = g_new (Request, 1);

  *request = (Request) { g_object_ref (stream), g_str_equal (mime_type, BT_PROJECT_MIME_TYPE) };
  g_task_set_task_data (task, request, request_free);
  g_task_set_priority (task, priority);
  if (self->is_ready)
    send_bytes (self, task);
  else
    g_queue_push_tail (&self->requests, task);
}

static gboolean
bt_clip_write_mime_type_finish (GdkContentProvider *provider, GAsyncResult *result, GError **error)
{
  return g_task_propagate_boolean (G_TASK (result), error);
}

static GdkContentFormats *
bt_clip_ref_formats (GdkContentProvider *provider)
{
  const char *types[] = { BT_PROJECT_MIME_TYPE, BT_SVG_MIME_TYPE, BT_TEXT_MIME_TYPE };

  return gdk_content_formats_new (types, G_N_ELEMENTS (types));
}

static void
bt_clip_finalize (GObject *object)
{
  BtClip *self = BT_CLIP (object);

  bt_document_unref (self->document);
  g_clear_pointer (&self->project, g_bytes_unref);
  g_clear_pointer (&self->svg, g_bytes_unref);
  G_OBJECT_CLASS (bt_clip_parent_class)->finalize (object);
}

static void
bt_clip_class_init (BtClipClass *klass)
{
  GdkContentProviderClass *provider_class = GDK_CONTENT_PROVIDER_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = bt_clip_finalize;
  provider_class->ref_formats = bt_clip_ref_formats;
  provider_class->write_mime_type_async = bt_clip_write_mime_type_async;
  provider_class->write_mime_type_finish = bt_clip_write_mime_type_finish;
}

static void
bt_clip_init (BtClip *self)
{
}

static bool
write_formats (gpointer data, BtProgress *progress, GError **error)
{
  Writing *writing = data;
  const BtDocument *document = writing->clip->document;
  BtWriteOptions options = bt_write_options_default (NULL);
  g_autoptr (BtScene) scene = bt_scene_new (document, BT_QUALITY_FULL, writing->known, progress);

  options.for_clipboard = true;
  writing->project = bt_project_write (document);
  if (bt_progress_is_cancelled (progress))
    return false;
  writing->svg = bt_format_write (&bt_svg_format, scene, &options, error);
  return writing->svg != NULL;
}

/* This frees the job's data, and so is called even if the window has closed; the clip outlives it.
 */
static void
finish_writing (gpointer data)
{
  Writing *writing = data;
  g_autoptr (BtClip) self = writing->clip;

  self->project = writing->project;
  self->svg = writing->svg;
  self->is_ready = true;
  while (self->requests.length > 0)
    send_bytes (self, g_queue_pop_head (&self->requests));
  bt_scene_unref (writing->known);
  g_free (writing);
}

BtClip *
bt_clip_new (const BtDocument *document, const BtScene *known, BtJobQueue *queue)
{
  g_return_val_if_fail (document && known, NULL);

  BtClip *self = g_object_new (BT_TYPE_CLIP, NULL);
  Writing *writing = g_new (Writing, 1);

  self->document = bt_document_ref (document);
  *writing = (Writing) { g_object_ref (self), bt_scene_ref (known) };
  bt_job_queue_add (queue, _ ("Copying for Other Programs…"), BT_JOB_BACKGROUND,
                    &(BtJobSpec) { write_formats, writing, finish_writing });
  return self;
}

const BtDocument *
bt_clip_document (BtClip *self)
{
  g_return_val_if_fail (BT_IS_CLIP (self), NULL);

  return self->document;
}
