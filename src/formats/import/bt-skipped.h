/* Counts what a reader leaves out, by kind, to say so once at the end. */
#pragma once

#include <glib.h>

GHashTable *bt_skipped_new (void);
void bt_skipped_add (GHashTable *skipped, const char *kind);
void bt_skipped_report (GHashTable *skipped, GPtrArray *notes);
