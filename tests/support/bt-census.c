#include "bt-census.h"

#include <adwaita.h>

/* Objects are made and finalised on any thread. */
G_LOCK_DEFINE_STATIC (census);
static GHashTable *alive;
static gboolean has_seen_chooser;

/* Not fonts, icons, styles and the like, which GTK makes on demand and keeps; nor actions, since
 * the application keeps those of the window that was last active; nor menus, since their sections
 * outlive the widgets that showed them in GTK 4.8. */
static gboolean
is_counted (GType type)
{
  const GType kinds[] = {
    GTK_TYPE_WIDGET,
    GTK_TYPE_EVENT_CONTROLLER,
    GTK_TYPE_NATIVE_DIALOG,
    GTK_TYPE_FILE_FILTER,
    GTK_TYPE_PRINT_OPERATION,
    GTK_TYPE_STRING_LIST,
    ADW_TYPE_TOAST,
    GDK_TYPE_CONTENT_PROVIDER,
    G_TYPE_FILE,
    G_TYPE_FILE_MONITOR,
    G_TYPE_TASK,
    G_TYPE_CANCELLABLE,
    G_TYPE_SETTINGS,

    G_TYPE_MENU_ITEM,
    G_TYPE_INPUT_STREAM,
    G_TYPE_OUTPUT_STREAM,
  };

  for (guint i = 0; i < G_N_ELEMENTS (kinds); i++)
    if (g_type_is_a (type, kinds[i]))
      return TRUE;
  return g_str_has_prefix (g_type_name (type), "Bt");
}

static void
on_finalised (gpointer object)
{
  G_LOCK (census);
  g_hash_table_remove (alive, object);
  G_UNLOCK (census);
}

/* GObject's own method, which this replaces, does nothing. */
static void
on_constructed (GObject *object)
{
  G_LOCK (census);
  g_hash_table_add (alive, object);
  has_seen_chooser |= g_str_equal (G_OBJECT_TYPE_NAME (object), "GtkFileChooserWidget");
  G_UNLOCK (census);
  g_object_set_data_full (object, "census", object, on_finalised);
}

void
census_install (void)
{
  alive = g_hash_table_new (NULL, NULL);
  G_OBJECT_CLASS (g_type_class_ref (G_TYPE_OBJECT))->constructed = on_constructed;
}

void
census_reset (void)
{
  G_LOCK (census);
  g_hash_table_remove_all (alive);
  has_seen_chooser = FALSE;
  G_UNLOCK (census);
}

/* The display has one tooltip window, which it keeps. */
static gboolean
belongs_to_tooltip (gpointer object)
{
  GtkWidget *widget = GTK_IS_WIDGET (object) ? object : NULL;

  if (GTK_IS_EVENT_CONTROLLER (object))
    widget = gtk_event_controller_get_widget (object);
  for (; widget; widget = gtk_widget_get_parent (widget))
    if (g_str_equal (G_OBJECT_TYPE_NAME (widget), "GtkTooltipWindow"))
      return TRUE;
  return FALSE;
}

/* A request for an X selection that nobody answers leaves a stream and a task. Only the libraries'
 * tasks have source tags. */
static gboolean
belongs_to_selection (gpointer object)
{
  return g_str_has_prefix (G_OBJECT_TYPE_NAME (object), "GdkX11Selection") ||
         (G_IS_TASK (object) && g_task_get_source_tag (object));
}

/* GTK 4.18's file chooser loses a gesture for each cell, and a cancellable. */
static gboolean
belongs_to_chooser (gpointer object)
{
  return has_seen_chooser && (GTK_IS_GESTURE_LONG_PRESS (object) || G_IS_CANCELLABLE (object));
}

char *
census_survivors (void)
{
  GString *names = g_string_new (NULL);
  GHashTableIter iter;
  gpointer object = NULL;

  G_LOCK (census);
  g_hash_table_iter_init (&iter, alive);
  while (g_hash_table_iter_next (&iter, &object, NULL))
    if (is_counted (G_OBJECT_TYPE (object)) && !belongs_to_tooltip (object) &&
        !belongs_to_selection (object) && !belongs_to_chooser (object))
      g_string_append_printf (names, "%s%s", names->len > 0 ? " " : "",
                              G_OBJECT_TYPE_NAME (object));
  G_UNLOCK (census);
  return g_string_free (names, FALSE);
}
