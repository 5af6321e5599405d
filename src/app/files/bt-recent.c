#include "files/bt-recent.h"

#define PROGRAM "batten"
#define MAX_ITEMS 6

void
bt_recent_add (GFile *file)
{
  g_return_if_fail (G_IS_FILE (file));

  g_autofree char *uri = g_file_get_uri (file);
  g_autofree char *content_type = g_content_type_guess (uri, NULL, 0, NULL);
  GtkRecentData data = { .mime_type = content_type,
                         .app_name = (char *) PROGRAM,
                         .app_exec = (char *) PROGRAM " %u" };

  gtk_recent_manager_add_full (gtk_recent_manager_get_default (), uri, &data);
}

static int
newest_first (gconstpointer a, gconstpointer b)
{
  return g_date_time_compare (gtk_recent_info_get_modified ((GtkRecentInfo *) b),
                              gtk_recent_info_get_modified ((GtkRecentInfo *) a));
}

static void
add_item (GMenu *menu, GtkRecentInfo *info)
{
  g_autoptr (GString) label = g_string_new (gtk_recent_info_get_display_name (info));

  /* A single underscore would mark a mnemonic. */
  g_string_replace (label, "_", "__", 0);

  g_autoptr (GMenuItem) item = g_menu_item_new (label->str, NULL);

  g_menu_item_set_action_and_target (item, "win.open-recent", "s", gtk_recent_info_get_uri (info));
  g_menu_append_item (menu, item);
}

static void
refill (GMenu *menu)
{
  GList *items =
      g_list_sort (gtk_recent_manager_get_items (gtk_recent_manager_get_default ()), newest_first);

  g_menu_remove_all (menu);
  for (GList *item = items; item && g_menu_model_get_n_items (G_MENU_MODEL (menu)) < MAX_ITEMS;
       item = item->next)
    if (gtk_recent_info_has_application (item->data, PROGRAM) &&
        gtk_recent_info_exists (item->data))
      add_item (menu, item->data);
  g_list_free_full (items, (GDestroyNotify) gtk_recent_info_unref);
}

void
bt_recent_fill_menu (GMenu *menu)
{
  g_return_if_fail (G_IS_MENU (menu));

  g_signal_connect_object (gtk_recent_manager_get_default (), "changed", G_CALLBACK (refill), menu,
                           G_CONNECT_SWAPPED);
  refill (menu);
}
