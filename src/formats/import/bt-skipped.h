/* Counts what a reader leaves out, by kind, to say so once at the end. */
#pragma once

#include <glib.h>

typedef struct BtSkipped BtSkipped;

/* Free it with bt_skipped_free(). */
BtSkipped *bt_skipped_new (void);
void bt_skipped_free (BtSkipped *skipped);

/* Counts one more of a `kind`, which is copied and will be shown to the user. */
void bt_skipped_add (BtSkipped *skipped, const char *kind);

/* Adds one note that lists them all, if there are any. `notes` may be NULL. */
void bt_skipped_report (const BtSkipped *skipped, GPtrArray *notes);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (BtSkipped, bt_skipped_free)
