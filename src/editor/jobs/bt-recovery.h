/* Unsaved work, kept on disk so that it survives a crash.
 *
 * A draft is a project file and a small note beside it. The running program holds a lock on the
 * note, which the system drops however the program ends; so an unlocked draft is an orphan. */
#pragma once

#include "bt-editor.h"

#include <gio/gio.h>

#define BT_TYPE_DRAFT (bt_draft_get_type ())
G_DECLARE_FINAL_TYPE (BtDraft, bt_draft, BT, DRAFT, GObject)

/* Where the work came from. */
typedef struct {
  char *name;
  char *uri;   /* of its project, or NULL */
  char *stamp; /* which that file had */
} BtDraftOrigin;

BtDraft *bt_draft_new (void);

/* An array of the BtDrafts that no running program has. They are now ours, until freed. */
GPtrArray *bt_draft_find_orphans (void);

/* From now on it is written within seconds of each change, and removed while nothing is unsaved. */
void bt_draft_watch (BtDraft *self, BtEditor *editor);

void bt_draft_set_origin (BtDraft *self, const char *name, GFile *file, const char *stamp);
const BtDraftOrigin *bt_draft_origin (BtDraft *self);
GFile *bt_draft_file (BtDraft *self);

/* Removes it from the disk, and stops watching. */
void bt_draft_discard (BtDraft *self);
