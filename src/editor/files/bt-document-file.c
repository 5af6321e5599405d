#include "files/bt-document-file.h"

#include "files/bt-file-name.h"
#include "files/bt-file-watch.h"
#include "files/bt-load.h"
#include "files/bt-store.h"

#include <glib/gi18n.h>

struct _BtDocumentFile {
  GObject parent_instance;

  BtEditor *editor;
  BtJobQueue *queue;
  BtRecovery *recovery;

  char *name;
  GFile *source;           /* what was opened or saved, be it a project or not; or NULL */
  GFile *project;          /* or NULL */
  char *etag;              /* of the project file, when it was last read or written */
  const BtDocument *saved; /* what it held then; NULL if that is not known */

  BtFileWatch *watch; /* of the project file */
  BtDiskState disk_state;
  char *disk_etag; /* of the project file, when it was last looked at */
  bool is_dismissed;

  char *opening_name; /* while a file is opened or restored */
  GFile *opening;     /* that file, or the project that is being restored */
  BtRecovery *orphan; /* while it is restored */

  bool is_saving;
  bool wants_save;    /* one waits for its turn */
  GFile *wanted_file; /* where to, if that is a Save As */
};

G_DEFINE_FINAL_TYPE (BtDocumentFile, bt_document_file, G_TYPE_OBJECT)

static void
replace_text (char **text, const char *replacement)
{
  g_autofree char *old = *text;

  *text = g_strdup (replacement);
}

/* Watching */

static BtDiskState
state_of (const BtDocumentFile *self, const char *etag, bool has_work)
{
  if (!etag)
    return BT_DISK_DELETED;
  if (g_strcmp0 (etag, self->etag) == 0)
    return BT_DISK_UNCHANGED;
  return has_work || (self->saved && bt_document_is_empty (self->saved)) ? BT_DISK_CHANGED
                                                                         : BT_DISK_DAMAGED;
}

/* Whether the window has the only copy of the work. */
static bool
is_lost (BtDiskState state)
{
  return state == BT_DISK_DELETED || state == BT_DISK_DAMAGED;
}

static void
on_file_seen (gpointer data, const char *etag, bool has_work)
{
  BtDocumentFile *self = data;
  bool was_lost = is_lost (self->disk_state);

  if (self->is_saving || g_strcmp0 (etag, self->disk_etag) == 0)
    return;

  replace_text (&self->disk_etag, etag);
  self->is_dismissed = false;
  self->disk_state = state_of (self, etag, has_work);
  if (is_lost (self->disk_state) || was_lost)
    bt_editor_mark_saved (self->editor, is_lost (self->disk_state) ? NULL : self->saved);
  g_signal_emit_by_name (self, "changed");
}

/* Notes that the file, which may be NULL, had this etag when it held `saved`. */
static void
set_project (BtDocumentFile *self, GFile *file, const char *etag, const BtDocument *saved)
{
  g_set_object (&self->project, file);
  replace_text (&self->etag, etag);
  replace_text (&self->disk_etag, etag);
  self->disk_state = BT_DISK_UNCHANGED;
  g_clear_pointer (&self->saved, bt_document_unref);
  self->saved = saved ? bt_document_ref (saved) : NULL;

  g_clear_pointer (&self->watch, bt_file_watch_free);
  if (file) {
    g_set_object (&self->source, file);
    g_free (self->name);
    self->name = bt_file_stem (file);
    self->watch = bt_file_watch_new (file, etag, on_file_seen, self);
  }
  bt_recovery_set_origin (self->recovery, self->name, file, etag);
  bt_editor_mark_saved (self->editor, saved);
  g_signal_emit_by_name (self, "changed");
}

BtDiskState
bt_document_file_disk_state (BtDocumentFile *self)
{
  g_return_val_if_fail (BT_IS_DOCUMENT_FILE (self), BT_DISK_UNCHANGED);

  return self->is_dismissed ? BT_DISK_UNCHANGED : self->disk_state;
}

void
bt_document_file_check_disk (BtDocumentFile *self)
{
  g_return_if_fail (BT_IS_DOCUMENT_FILE (self));

  if (self->watch)
    bt_file_watch_check (self->watch);
}

void
bt_document_file_check_disk_now (BtDocumentFile *self)
{
  g_return_if_fail (BT_IS_DOCUMENT_FILE (self));

  if (self->watch)
    bt_file_watch_check_now (self->watch);
}

void
bt_document_file_set_dismissed (BtDocumentFile *self, bool dismissed)
{
  g_return_if_fail (BT_IS_DOCUMENT_FILE (self));

  self->is_dismissed = dismissed;
  g_signal_emit_by_name (self, "changed");
}

/* Loading */

static void
offer_mipmap (BtDocumentFile *self, BtLoad *load)
{
  bt_editor_offer_mipmap (self->editor, &load->scene->document->reference_image,
                          g_steal_pointer (&load->mipmap));
}

static void
adopt_orphan (BtDocumentFile *self, BtRecovery *orphan, GFile *project)
{
  g_autofree char *etag = g_strdup (bt_recovery_origin (orphan)->etag);

  bt_recovery_discard (self->recovery);
  g_set_object (&self->recovery, orphan);
  g_clear_object (&self->source);
  set_project (self, project, etag, NULL);
  bt_recovery_watch (orphan, self->editor);
}

static void
on_opened (gpointer owner, gpointer data, const GError *error)
{
  BtDocumentFile *self = owner;
  BtLoad *load = data;
  g_autofree char *name = g_steal_pointer (&self->opening_name);
  g_autoptr (GFile) file = g_steal_pointer (&self->opening);
  g_autoptr (BtRecovery) orphan = g_steal_pointer (&self->orphan);

  if (error) {
    g_signal_emit_by_name (self, "changed");
    g_signal_emit_by_name (self, "load-failed", error);
    return;
  }

  replace_text (&self->name, name);
  offer_mipmap (self, load);
  bt_editor_load (self->editor, load->scene);
  if (orphan) {
    adopt_orphan (self, orphan, file);
  } else {
    /* Save must overwrite neither an imported file nor an example. */
    bool is_project =
        load->format == &bt_project_format && !g_file_has_uri_scheme (file, "resource");

    g_set_object (&self->source, file);
    set_project (self, is_project ? file : NULL, load->etag, load->scene->document);
  }
  g_signal_emit_by_name (self, "loaded", load);
}

static void
add_load (BtDocumentFile *self, GFile *file, BtCorrection correction, BtJobDone done)
{
  BtLoad *load = bt_load_new (file);

  load->correction = correction;
  bt_job_queue_add (self->queue, _ ("Reading the File…"), BT_JOB_EXCLUSIVE,
                    &(BtJobSpec) { bt_load_run, load, bt_load_free, done, self });
  g_signal_emit_by_name (self, "changed");
}

void
bt_document_file_open (BtDocumentFile *self, GFile *file, const char *name)
{
  g_return_if_fail (bt_document_file_is_untouched (self));
  g_return_if_fail (G_IS_FILE (file) && name);

  self->opening_name = g_strdup (name);
  self->opening = g_object_ref (file);
  add_load (self, file, (BtCorrection) { 0 }, on_opened);
}

void
bt_document_file_open_again (BtDocumentFile *self, BtCorrection correction)
{
  g_return_if_fail (bt_document_file_is_untouched (self) && self->source);

  self->opening_name = g_strdup (self->name);
  self->opening = g_object_ref (self->source);
  add_load (self, self->source, correction, on_opened);
}

void
bt_document_file_restore (BtDocumentFile *self, BtRecovery *orphan)
{
  g_return_if_fail (bt_document_file_is_untouched (self));
  g_return_if_fail (BT_IS_RECOVERY (orphan));

  const BtRecoveryOrigin *origin = bt_recovery_origin (orphan);

  self->opening_name = g_strdup (origin->name);
  self->opening = origin->uri ? g_file_new_for_uri (origin->uri) : NULL;
  self->orphan = g_object_ref (orphan);
  add_load (self, bt_recovery_file (orphan), (BtCorrection) { 0 }, on_opened);
}

static void
on_reloaded (gpointer owner, gpointer data, const GError *error)
{
  BtDocumentFile *self = owner;
  BtLoad *load = data;
  BtUnit unit = bt_editor_document (self->editor)->unit;

  if (error) {
    g_signal_emit_by_name (self, "load-failed", error);
    return;
  }

  offer_mipmap (self, load);
  bt_editor_replace (self->editor, load->scene);
  if (load->scene->document->unit != unit)
    bt_editor_fit_view (self->editor);
  set_project (self, load->file, load->etag, bt_editor_document (self->editor));
  g_signal_emit_by_name (self, "loaded", load);
}

void
bt_document_file_reload (BtDocumentFile *self)
{
  g_return_if_fail (BT_IS_DOCUMENT_FILE (self));

  if (self->project && !self->is_saving)
    add_load (self, self->project, (BtCorrection) { 0 }, on_reloaded);
}

/* Saving */

static void
on_stored (gpointer owner, gpointer data, const GError *error)
{
  BtDocumentFile *self = owner;
  const BtStore *store = data;

  self->is_saving = false;
  if (error) {
    self->wants_save = false;
    g_clear_object (&self->wanted_file);
    bt_document_file_check_disk (self);
    g_signal_emit_by_name (self, "save-failed", error);
    return;
  }
  set_project (self, store->file, store->etag, store->scene->document);
  g_signal_emit_by_name (self, "saved");
}

/* Also called whenever the editor changes, as it does when a drag ends and when it is saved. */
static void
start_wanted_save (BtDocumentFile *self)
{
  if (!self->wants_save || self->is_saving || bt_editor_is_editing (self->editor))
    return;

  g_autoptr (GFile) chosen = g_steal_pointer (&self->wanted_file);
  BtStore *store = bt_store_new (chosen ? chosen : self->project, bt_editor_scene (self->editor),
                                 &bt_project_format);

  store->etag = chosen ? NULL : g_strdup (self->etag);
  self->wants_save = false;
  self->is_saving = true;
  bt_job_queue_add (self->queue, _ ("Saving…"), BT_JOB_WRITING,
                    &(BtJobSpec) { bt_store_run, store, bt_store_free, on_stored, self });
}

bool
bt_document_file_save (BtDocumentFile *self)
{
  g_return_val_if_fail (BT_IS_DOCUMENT_FILE (self), false);

  /* A first save that is under way is about to give it a project file. */
  if (!self->project && !self->is_saving)
    return false;
  self->wants_save = true;
  start_wanted_save (self);
  return true;
}

void
bt_document_file_save_as (BtDocumentFile *self, GFile *file)
{
  g_return_if_fail (BT_IS_DOCUMENT_FILE (self));
  g_return_if_fail (G_IS_FILE (file));

  g_set_object (&self->wanted_file, file);
  self->wants_save = true;
  start_wanted_save (self);
}

/* The object */

const char *
bt_document_file_name (BtDocumentFile *self)
{
  g_return_val_if_fail (BT_IS_DOCUMENT_FILE (self), NULL);

  return self->opening_name ? self->opening_name : self->name;
}

GFile *
bt_document_file_project (BtDocumentFile *self)
{
  g_return_val_if_fail (BT_IS_DOCUMENT_FILE (self), NULL);

  return self->project;
}

GFile *
bt_document_file_source (BtDocumentFile *self)
{
  g_return_val_if_fail (BT_IS_DOCUMENT_FILE (self), NULL);

  return self->source && g_file_is_native (self->source) ? self->source : NULL;
}

bool
bt_document_file_is_untouched (BtDocumentFile *self)
{
  g_return_val_if_fail (BT_IS_DOCUMENT_FILE (self), false);

  return !bt_job_queue_is_busy (self->queue) && !bt_editor_is_modified (self->editor) &&
         !bt_editor_can_undo (self->editor) && !bt_editor_can_redo (self->editor);
}

bool
bt_document_file_is_blank (BtDocumentFile *self)
{
  return bt_document_file_is_untouched (self) && !self->source;
}

bool
bt_document_file_has (BtDocumentFile *self, GFile *file)
{
  g_return_val_if_fail (BT_IS_DOCUMENT_FILE (self), false);

  GFile *own = self->opening ? self->opening : self->project;

  return own && bt_file_is_same (own, file);
}

void
bt_document_file_keep_unsaved (BtDocumentFile *self)
{
  g_return_if_fail (BT_IS_DOCUMENT_FILE (self));

  bt_document_file_check_disk_now (self);
  bt_recovery_write_now (self->recovery);
}

void
bt_document_file_close (BtDocumentFile *self)
{
  g_return_if_fail (BT_IS_DOCUMENT_FILE (self));

  self->wants_save = false;
  g_clear_pointer (&self->watch, bt_file_watch_free);
  bt_recovery_discard (self->recovery);
}

static void
bt_document_file_finalize (GObject *object)
{
  BtDocumentFile *self = BT_DOCUMENT_FILE (object);

  g_clear_pointer (&self->watch, bt_file_watch_free);
  g_clear_pointer (&self->saved, bt_document_unref);
  g_clear_object (&self->source);
  g_clear_object (&self->project);
  g_clear_object (&self->opening);
  g_clear_object (&self->wanted_file);
  g_clear_object (&self->orphan);
  g_clear_object (&self->recovery);
  g_clear_object (&self->queue);
  g_clear_object (&self->editor);
  g_free (self->name);
  g_free (self->opening_name);
  g_free (self->etag);
  g_free (self->disk_etag);
  G_OBJECT_CLASS (bt_document_file_parent_class)->finalize (object);
}

/* `argument` is G_TYPE_NONE for a signal that has none. */
static void
add_signal (const char *name, GType argument)
{
  g_signal_new (name, BT_TYPE_DOCUMENT_FILE, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE,
                argument == G_TYPE_NONE ? 0 : 1, argument);
}

static void
bt_document_file_class_init (BtDocumentFileClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = bt_document_file_finalize;
  add_signal ("changed", G_TYPE_NONE);
  add_signal ("loaded", G_TYPE_POINTER);
  add_signal ("saved", G_TYPE_NONE);
  add_signal ("load-failed", G_TYPE_ERROR);
  add_signal ("save-failed", G_TYPE_ERROR);
}

static void
bt_document_file_init (BtDocumentFile *self)
{
  self->name = g_strdup (_ ("New Drawing"));
  self->recovery = bt_recovery_new ();
  bt_recovery_set_origin (self->recovery, self->name, NULL, NULL);
}

BtDocumentFile *
bt_document_file_new (BtEditor *editor, BtJobQueue *queue)
{
  g_return_val_if_fail (BT_IS_EDITOR (editor), NULL);
  g_return_val_if_fail (BT_IS_JOB_QUEUE (queue), NULL);

  BtDocumentFile *self = g_object_new (BT_TYPE_DOCUMENT_FILE, NULL);

  self->editor = g_object_ref (editor);
  self->queue = g_object_ref (queue);
  bt_recovery_watch (self->recovery, editor);
  g_signal_connect_object (editor, "changed", G_CALLBACK (start_wanted_save), self,
                           G_CONNECT_SWAPPED);
  return self;
}
