/* Unsaved work, kept on disk so that it survives a crash.
 *
 * A recovery file is a project, with a small note beside it that tells its origin. The running
 * program holds a lock on the note, which the system drops however the program ends; so a recovery
 * file whose note is unlocked is an orphan. */
#pragma once

#include "bt-editor.h"

#include <gio/gio.h>

#define BT_TYPE_RECOVERY (bt_recovery_get_type ())
G_DECLARE_FINAL_TYPE (BtRecovery, bt_recovery, BT, RECOVERY, GObject)

/* Where the work came from. */
typedef struct {
  char *name; /* of the drawing, for showing */
  char *uri;  /* of its project, or NULL */
  char *etag; /* which that file had, or NULL */
} BtRecoveryOrigin;

/* Nothing is on the disk until there is unsaved work. Releasing it leaves there whatever is. */
BtRecovery *bt_recovery_new (void);

/* A BtRecovery for each orphan, each locked until it is released. Unref the array. */
GPtrArray *bt_recovery_find_orphans (void);

/* From now on it is written within seconds of each change, and removed while nothing is unsaved.
 * A failure to write it is shown as the editor's message, and it is tried until it works.
 * It can watch only one editor. */
void bt_recovery_watch (BtRecovery *self, BtEditor *editor);

/* `file` and `etag` may be NULL. The origin is valid until it is next set. */
void bt_recovery_set_origin (BtRecovery *self, const char *name, GFile *file, const char *etag);
const BtRecoveryOrigin *bt_recovery_origin (BtRecovery *self);

/* The recovery file itself, which need not exist. Valid for as long as `self`. */
GFile *bt_recovery_file (BtRecovery *self);

/* Writes what is unsaved without waiting for the delay, and returns when it is on the disk. */
void bt_recovery_write_now (BtRecovery *self);

/* Removes it from the disk, and stops watching. */
void bt_recovery_discard (BtRecovery *self);
