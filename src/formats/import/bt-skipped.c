#include "import/bt-skipped.h"

#include "import/bt-text.h"

#include <glib/gi18n.h>

#define MAX_KINDS 20

GHashTable *
bt_skipped_new (void)
{
  return g_hash_table_new_full (g_str_hash, g_str_equal, g_free, g_free);
}

void
bt_skipped_add (GHashTable *skipped, const char *kind)
{
  if (!g_hash_table_contains (skipped, kind) && g_hash_table_size (skipped) >= MAX_KINDS)
    kind = "…";
  if (!g_hash_table_contains (skipped, kind))
    g_hash_table_insert (skipped, g_strdup (kind), g_new0 (int, 1));
  ++*(int *) g_hash_table_lookup (skipped, kind);
}

void
bt_skipped_report (GHashTable *skipped, GPtrArray *notes)
{
  g_autoptr (GList) kinds = g_list_sort (g_hash_table_get_keys (skipped), (GCompareFunc) g_strcmp0);
  g_autoptr (GString) list = g_string_new (NULL);

  for (GList *kind = kinds; kind; kind = kind->next) {
    g_autofree char *name = bt_text_excerpt (kind->data);

    g_string_append_printf (list, "%s%d × %s", kind->prev ? ", " : "",
                            *(int *) g_hash_table_lookup (skipped, kind->data), name);
  }
  if (kinds)
    bt_notes_add (notes,
                  _ ("These were left out: %s. To keep them, turn them into curves in the program "
                     "that made the file."),
                  list->str);
}
