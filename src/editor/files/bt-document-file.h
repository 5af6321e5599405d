/* Ties an editor's document to the disk: its name, its project file and that file's etag, and its
 * recovery file. It loads and saves with jobs, and watches for changes by other programs. It knows
 * no widgets and asks no questions; it tells by signals:
 *
 * - "changed": anything that the functions below report may have changed.
 * - "loaded" (const BtLoad *): the editor has what was opened, restored or reloaded.
 * - "saved".
 * - "load-failed" (const GError *): the document is as it was. Cancelling counts as failing.
 * - "save-failed" (const GError *): as bt_store_run() fails. */
#pragma once

#include "files/bt-correction.h"
#include "files/bt-recovery.h"
#include "jobs/bt-job-queue.h"

#define BT_TYPE_DOCUMENT_FILE (bt_document_file_get_type ())
G_DECLARE_FINAL_TYPE (BtDocumentFile, bt_document_file, BT, DOCUMENT_FILE, GObject)

/* What has become of the project file since Batten last read or wrote it. */
typedef enum {
  BT_DISK_UNCHANGED, /* or there is no project file, or the user has dismissed the news */
  BT_DISK_CHANGED,
  BT_DISK_DELETED, /* or moved; the document then counts as unsaved */
  BT_DISK_DAMAGED, /* or emptied; likewise */
} BtDiskState;

/* For a new drawing. The queue must be closed before the result is released. */
BtDocumentFile *bt_document_file_new (BtEditor *editor, BtJobQueue *queue);

/* Each is valid until the next "changed". The name is for showing, and has no ending. The project
 * file is where Save writes: NULL for a new drawing, an example or an import. The source is the
 * local file that was last opened or saved, in any format, or NULL. */
const char *bt_document_file_name (BtDocumentFile *self);
GFile *bt_document_file_project (BtDocumentFile *self);
GFile *bt_document_file_source (BtDocumentFile *self);

/* Whether it has no edits, not even undone ones, and no job is about to make one. */
bool bt_document_file_is_untouched (BtDocumentFile *self);

/* Whether it is untouched, and nothing has been opened. */
bool bt_document_file_is_blank (BtDocumentFile *self);

/* Whether it holds this project or is loading it, under this name or another. */
bool bt_document_file_has (BtDocumentFile *self, GFile *file);

/* Each replaces the document, which must be untouched, and its history. A restored document is as
 * unsaved as it was, and the orphan goes on as its recovery file. */
void bt_document_file_open (BtDocumentFile *self, GFile *file, const char *name);
void bt_document_file_open_again (BtDocumentFile *self, BtCorrection correction);
void bt_document_file_restore (BtDocumentFile *self, BtRecovery *orphan);

/* Reads the project file again, as one step of the history. Does nothing without one, or while
 * saving. */
void bt_document_file_reload (BtDocumentFile *self);

/* Writes the project to its project file, unless another program has changed that. Returns false if
 * there is no project file. A save waits for the end of a drag, or of an earlier save. */
bool bt_document_file_save (BtDocumentFile *self);

/* Writes it over whatever `file` holds. That then becomes the project file. */
void bt_document_file_save_as (BtDocumentFile *self, GFile *file);

BtDiskState bt_document_file_disk_state (BtDocumentFile *self);

/* Looks at the project file again; "changed" follows if there is news. The second does not
 * return before that. */
void bt_document_file_check_disk (BtDocumentFile *self);
void bt_document_file_check_disk_now (BtDocumentFile *self);

/* While it is dismissed, the state reads BT_DISK_UNCHANGED. A further change ends that. */
void bt_document_file_set_dismissed (BtDocumentFile *self, bool dismissed);

/* Brings the recovery file up to date at once, for a program that must end. */
void bt_document_file_keep_unsaved (BtDocumentFile *self);

/* Stops watching, and removes the recovery file: unsaved work is given up. */
void bt_document_file_close (BtDocumentFile *self);
