#include "import/bt-skipped.h"

#include "bt-format-messages.h"
#include "import/bt-text.h"

#include <glib/gi18n.h>

/* Further kinds are counted together, or a file of many would make a note too long to read. */
#define MAX_KINDS 20

struct BtSkipped {
  GHashTable *counts; /* from a kind to an int */
};

BtSkipped *
bt_skipped_new (void)
{
  BtSkipped *skipped = g_new (BtSkipped, 1);

  skipped->counts = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, g_free);
  return skipped;
}

void
bt_skipped_free (BtSkipped *skipped)
{
  g_hash_table_unref (skipped->counts);
  g_free (skipped);
}

void
bt_skipped_add (BtSkipped *skipped, const char *kind)
{
  if (!g_hash_table_contains (skipped->counts, kind) &&
      g_hash_table_size (skipped->counts) >= MAX_KINDS)
    kind = "…";
  if (!g_hash_table_contains (skipped->counts, kind))
    g_hash_table_insert (skipped->counts, g_strdup (kind), g_new0 (int, 1));
  ++*(int *) g_hash_table_lookup (skipped->counts, kind);
}

void
bt_skipped_report (const BtSkipped *skipped, GPtrArray *notes)
{
  g_autoptr (GList) kinds =
      g_list_sort (g_hash_table_get_keys (skipped->counts), (GCompareFunc) g_strcmp0);
  g_autoptr (GString) list = g_string_new (NULL);

  for (GList *kind = kinds; kind; kind = kind->next) {
    g_autofree char *name = bt_text_excerpt (kind->data);

    g_string_append_printf (list, "%s%d × %s", kind->prev ? ", " : "",
                            *(int *) g_hash_table_lookup (skipped->counts, kind->data), name);
  }
  if (kinds)
    bt_notes_add (notes,
                  _ ("These were left out: %s. To keep them, turn them into curves in the program "
                     "that made the file."),
                  list->str);
}
