/* Unsaved work, kept on disk so that it survives a crash.
 *
 * A draft is a project file and a small note beside it. The running program holds a lock on the
 * note, which the system drops however the program ends; so an unlocked draft is an orphan. */
#pragma once

#include "bt-editor.h"

#include <gio/gio.h>

#define BT_TYPE_RECOVERY (bt_recovery_get_type ())
G_DECLARE_FINAL_TYPE (BtRecovery, bt_recovery, BT, RECOVERY, GObject)

/* Where the work came from. */
typedef struct {
  char *name;
  char *uri;   /* of its project, or NULL */
  char *stamp; /* which that file had */
} BtRecoveryOrigin;

BtRecovery *bt_recovery_new (void);

/* An array of the BtDrafts that no running program has. They are now ours, until freed. */
GPtrArray *bt_recovery_find_orphans (void);

/* From now on it is written within seconds of each change, and removed while nothing is unsaved. */
void bt_recovery_watch (BtRecovery *self, BtEditor *editor);

void bt_recovery_set_origin (BtRecovery *self, const char *name, GFile *file, const char *stamp);
const BtRecoveryOrigin *bt_recovery_origin (BtRecovery *self);
GFile *bt_recovery_file (BtRecovery *self);

/* Removes it from the disk, and stops watching. */
void bt_recovery_discard (BtRecovery *self);
