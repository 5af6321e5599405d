#include "files/bt-recovery.h"

#include "files/bt-file.h"
#include "jobs/bt-job.h"
#include "project/bt-project.h"

#include <fcntl.h>
#include <glib/gi18n.h>
#include <glib/gstdio.h>
#include <sys/file.h>
#include <unistd.h>

/* From a change to the writing. Longer, and a crash loses more; shorter, and the disk is kept busy.
 */
#define DELAY_MS 1500
/* After each failure it waits twice as long, but only so many times over. */
#define MOST_DOUBLINGS 4

/* Recovery files of released versions must still be found, so these names stay. */
#define FOLDER "drafts"
#define ETAG_KEY "Stamp"
#define NOTE_SUFFIX ".note"
#define GROUP "Draft"

struct _BtRecovery {
  GObject parent_instance;

  char *note_path;
  GFile *file;
  int lock; /* the open note, or -1 while there is none */
  BtRecoveryOrigin origin;

  BtEditor *editor;
  const BtDocument *written; /* or being written */
  guint timer;
  bool writing;
  int failures; /* in a row */

  GMutex mutex;      /* held while the file is written, and guards the next */
  bool is_overtaken; /* the job's document is older than the file's */
};

G_DEFINE_FINAL_TYPE (BtRecovery, bt_recovery, G_TYPE_OBJECT)

static char *
recovery_folder (void)
{
  return g_build_filename (g_get_user_state_dir (), "batten", FOLDER, NULL);
}

static BtRecovery *
recovery_named (const char *id)
{
  BtRecovery *self = g_object_new (BT_TYPE_RECOVERY, NULL);
  g_autofree char *folder = recovery_folder ();
  g_autofree char *stem = g_build_filename (folder, id, NULL);
  g_autofree char *path = g_strconcat (stem, ".json", NULL);

  self->note_path = g_strconcat (stem, NOTE_SUFFIX, NULL);
  self->file = g_file_new_for_path (path);
  return self;
}

BtRecovery *
bt_recovery_new (void)
{
  g_autofree char *id = g_uuid_string_random ();

  return recovery_named (id);
}

static void
unlock (BtRecovery *self)
{
  if (self->lock >= 0)
    close (self->lock);
  self->lock = -1;
}

static bool
take_lock (BtRecovery *self, int flags)
{
  if (self->lock < 0)
    self->lock = g_open (self->note_path, O_RDWR | O_CLOEXEC | flags, 0600);
  if (self->lock >= 0 && flock (self->lock, LOCK_EX | LOCK_NB) != 0)
    unlock (self);
  return self->lock >= 0;
}

static void
remove_files (BtRecovery *self)
{
  g_file_delete (self->file, NULL, NULL);
  g_unlink (self->note_path);
  unlock (self);
  g_clear_pointer (&self->written, bt_document_unref);
}

/* In place, since a new file would not have the lock. */
static bool
write_note (BtRecovery *self)
{
  g_autoptr (GKeyFile) note = g_key_file_new ();
  g_autofree char *folder = recovery_folder ();

  g_key_file_set_string (note, GROUP, "Name", self->origin.name ? self->origin.name : "");
  if (self->origin.uri)
    g_key_file_set_string (note, GROUP, "File", self->origin.uri);
  if (self->origin.etag)
    g_key_file_set_string (note, GROUP, ETAG_KEY, self->origin.etag);

  g_autofree char *text = g_key_file_to_data (note, NULL, NULL);
  gssize length = (gssize) strlen (text);

  return g_mkdir_with_parents (folder, 0700) == 0 && take_lock (self, O_CREAT) &&
         pwrite (self->lock, text, length, 0) == length && ftruncate (self->lock, length) == 0;
}

static void
read_note (BtRecovery *self)
{
  g_autoptr (GKeyFile) note = g_key_file_new ();

  g_key_file_load_from_file (note, self->note_path, G_KEY_FILE_NONE, NULL);
  self->origin = (BtRecoveryOrigin) { g_key_file_get_string (note, GROUP, "Name", NULL),
                                      g_key_file_get_string (note, GROUP, "File", NULL),
                                      g_key_file_get_string (note, GROUP, ETAG_KEY, NULL) };
  if (!self->origin.name)
    self->origin.name = g_strdup (_ ("New Drawing"));
}

GPtrArray *
bt_recovery_find_orphans (void)
{
  GPtrArray *orphans = g_ptr_array_new_with_free_func (g_object_unref);
  g_autofree char *folder = recovery_folder ();
  g_autoptr (GDir) dir = g_dir_open (folder, 0, NULL);

  for (const char *name = dir ? g_dir_read_name (dir) : NULL; name; name = g_dir_read_name (dir)) {
    g_autofree char *id = g_str_has_suffix (name, NOTE_SUFFIX)
                              ? g_strndup (name, strlen (name) - strlen (NOTE_SUFFIX))
                              : NULL;
    g_autoptr (BtRecovery) orphan = id ? recovery_named (id) : NULL;

    if (!orphan || !take_lock (orphan, 0))
      continue;
    read_note (orphan);
    if (g_file_query_exists (orphan->file, NULL))
      g_ptr_array_add (orphans, g_steal_pointer (&orphan));
    else
      remove_files (orphan);
  }
  return orphans;
}

/* It will be tried again, so only the first of a row is worth a message. */
static void
fail (BtRecovery *self)
{
  g_clear_pointer (&self->written, bt_document_unref);
  if (self->failures++ == 0 && self->editor)
    bt_editor_show_message (
        self->editor,
        _ ("A recovery copy could not be kept. Save your work, and check the disk’s free space."));
}

typedef struct {
  BtRecovery *recovery; /* kept alive, so that it can remove what is written too late */
  const BtDocument *document;
} Writing;

static void
writing_free (gpointer data)
{
  Writing *writing = data;

  g_object_unref (writing->recovery);
  bt_document_unref (writing->document);
  g_free (writing);
}

static bool
write_project (gpointer data, BtProgress *progress, GError **error)
{
  const Writing *writing = data;
  g_autoptr (GBytes) bytes = bt_project_write (writing->document);
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&writing->recovery->mutex);

  return writing->recovery->is_overtaken || bt_file_store (writing->recovery->file, bytes, error);
}

static void update (BtRecovery *self);

static void
on_written (gpointer owner, gpointer data, const GError *error)
{
  BtRecovery *self = owner;

  self->writing = false;
  if (error)
    fail (self);
  else
    self->failures = 0;

  /* It may have been saved or discarded meanwhile. */
  if (self->lock < 0)
    remove_files (self);
  if (self->editor)
    update (self);
}

static gboolean
start_writing (gpointer data)
{
  BtRecovery *self = data;

  self->timer = 0;
  g_clear_pointer (&self->written, bt_document_unref);
  self->written = bt_document_ref (bt_editor_document (self->editor));
  if (!write_note (self)) {
    fail (self);
    update (self);
    return G_SOURCE_REMOVE;
  }

  Writing *writing = g_new (Writing, 1);

  *writing = (Writing) { g_object_ref (self), bt_document_ref (self->written) };
  self->writing = true;
  self->is_overtaken = false;
  bt_job_start (&(BtJobSpec) { write_project, writing, writing_free, on_written, self });
  return G_SOURCE_REMOVE;
}

/* The timer is not put back by further changes, or steady work would never be kept. A drag
 * starts it only when it ends, since until then there is nothing new to keep. */
static void
update (BtRecovery *self)
{
  if (!bt_editor_is_modified (self->editor)) {
    g_clear_handle_id (&self->timer, g_source_remove);
    if (self->lock >= 0)
      remove_files (self);
  } else if (!self->timer && !self->writing && !bt_editor_is_editing (self->editor) &&
             self->written != bt_editor_document (self->editor)) {
    self->timer =
        g_timeout_add (DELAY_MS << MIN (self->failures, MOST_DOUBLINGS), start_writing, self);
  }
}

static void
stop_watching (BtRecovery *self)
{
  g_clear_handle_id (&self->timer, g_source_remove);
  if (self->editor)
    g_signal_handlers_disconnect_by_data (self->editor, self);
  g_clear_object (&self->editor);
}

void
bt_recovery_watch (BtRecovery *self, BtEditor *editor)
{
  g_return_if_fail (BT_IS_RECOVERY (self) && !self->editor);
  g_return_if_fail (BT_IS_EDITOR (editor));

  self->editor = g_object_ref (editor);
  g_signal_connect_swapped (editor, "changed", G_CALLBACK (update), self);
  update (self);
}

void
bt_recovery_write_now (BtRecovery *self)
{
  g_return_if_fail (BT_IS_RECOVERY (self));

  if (!self->editor || !bt_editor_is_modified (self->editor))
    return;

  g_autoptr (GBytes) bytes = bt_project_write (bt_editor_document (self->editor));
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&self->mutex);

  self->is_overtaken = write_note (self) && bt_file_store (self->file, bytes, NULL);
  if (!self->is_overtaken)
    fail (self);
}

void
bt_recovery_discard (BtRecovery *self)
{
  g_return_if_fail (BT_IS_RECOVERY (self));

  stop_watching (self);
  remove_files (self);
}

static void
origin_clear (BtRecoveryOrigin *origin)
{
  g_free (origin->name);
  g_free (origin->uri);
  g_free (origin->etag);
}

void
bt_recovery_set_origin (BtRecovery *self, const char *name, GFile *file, const char *etag)
{
  g_return_if_fail (BT_IS_RECOVERY (self));

  BtRecoveryOrigin origin = { g_strdup (name), file ? g_file_get_uri (file) : NULL,
                              g_strdup (etag) };

  origin_clear (&self->origin);
  self->origin = origin;
}

const BtRecoveryOrigin *
bt_recovery_origin (BtRecovery *self)
{
  return &self->origin;
}

GFile *
bt_recovery_file (BtRecovery *self)
{
  return self->file;
}

static void
bt_recovery_finalize (GObject *object)
{
  BtRecovery *self = BT_RECOVERY (object);

  stop_watching (self);
  unlock (self);
  origin_clear (&self->origin);
  g_clear_pointer (&self->written, bt_document_unref);
  g_object_unref (self->file);
  g_free (self->note_path);
  g_mutex_clear (&self->mutex);
  G_OBJECT_CLASS (bt_recovery_parent_class)->finalize (object);
}

static void
bt_recovery_class_init (BtRecoveryClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = bt_recovery_finalize;
}

static void
bt_recovery_init (BtRecovery *self)
{
  g_mutex_init (&self->mutex);
  self->lock = -1;
}
