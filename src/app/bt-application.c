#include "config.h"

#include "bt-application.h"

#include "dialogs/bt-compat.h"
#include "dialogs/bt-shortcuts-window.h"
#include "help/bt-help-window.h"
#include "window/bt-opener.h"
#include "window/bt-recovery-offer.h"

#include "window/bt-keys.h"
#include <glib-unix.h>
#include <glib/gi18n.h>
#include <signal.h>

/* A logout, a closed terminal and Ctrl+C. */
static const int ending_signals[] = { SIGTERM, SIGHUP, SIGINT };

struct _BtApplication {
  AdwApplication parent_instance;

  bool has_offered_recovery;
  guint signal_sources[G_N_ELEMENTS (ending_signals)];
};

G_DEFINE_FINAL_TYPE (BtApplication, bt_application, ADW_TYPE_APPLICATION)

static void
on_new (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  gtk_window_present (GTK_WINDOW (bt_window_new (self)));
}

static void
on_about (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  bt_show_about (gtk_application_get_active_window (self));
}

static void
on_shortcuts (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  gtk_window_present (bt_shortcuts_window_new (gtk_application_get_active_window (self)));
}

static void
on_help (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  bt_show_help (gtk_application_get_active_window (self));
}

/* Each window asks for itself before it loses anything. */
static void
on_quit (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  g_autoptr (GList) windows = g_list_copy (gtk_application_get_windows (self));

  for (GList *window = windows; window; window = window->next)
    gtk_window_close (window->data);
}

/* Nobody is there to be asked, so the work waits in recovery files for the next start. */
static gboolean
on_ending_signal (gpointer self)
{
  for (GList *window = gtk_application_get_windows (self); window; window = window->next)
    if (BT_IS_WINDOW (window->data))
      bt_window_keep_unsaved (window->data);
  g_application_quit (self);
  return G_SOURCE_CONTINUE;
}

static void
bt_application_startup (GApplication *application)
{
  static const GActionEntry actions[] = {
    { "new", on_new },   { "about", on_about }, { "shortcuts", on_shortcuts },
    { "help", on_help }, { "quit", on_quit },
  };

  G_APPLICATION_CLASS (bt_application_parent_class)->startup (application);
  g_set_application_name (_ ("Batten"));
  gtk_window_set_default_icon_name (BT_APP_ID);
  g_action_map_add_action_entries (G_ACTION_MAP (application), actions, G_N_ELEMENTS (actions),
                                   application);
  bt_keys_add_to_application (GTK_APPLICATION (application));
  for (guint i = 0; i < G_N_ELEMENTS (ending_signals); i++)
    BT_APPLICATION (application)->signal_sources[i] =
        g_unix_signal_add (ending_signals[i], on_ending_signal, application);
  /* A write beyond "ulimit -f" then fails with a message, where it would end the program. */
  signal (SIGXFSZ, SIG_IGN);
}

static void
bt_application_shutdown (GApplication *application)
{
  for (guint i = 0; i < G_N_ELEMENTS (ending_signals); i++)
    g_clear_handle_id (&BT_APPLICATION (application)->signal_sources[i], g_source_remove);
  G_APPLICATION_CLASS (bt_application_parent_class)->shutdown (application);
}

static void
bt_application_window_added (GtkApplication *application, GtkWindow *window)
{
  GTK_APPLICATION_CLASS (bt_application_parent_class)->window_added (application, window);
  if (BT_IS_WINDOW (window))
    bt_opener_attach (BT_WINDOW (window));
}

static void
show (BtApplication *self, BtWindow *window)
{
  gtk_window_present (GTK_WINDOW (window));
  if (!self->has_offered_recovery)
    bt_offer_recovery (GTK_WINDOW (window));
  self->has_offered_recovery = true;
}

static void
bt_application_activate (GApplication *application)
{
  show (BT_APPLICATION (application), bt_window_new (GTK_APPLICATION (application)));
}

static void
bt_application_open (GApplication *application, GFile **files, int count, const char *hint)
{
  for (int i = 0; i < count; i++)
    show (BT_APPLICATION (application), bt_open_document (GTK_APPLICATION (application), files[i]));
}

static int
bt_application_handle_local_options (GApplication *application, GVariantDict *options)
{
  if (!g_variant_dict_contains (options, "version"))
    return -1;
  g_print ("batten %s\n", BT_VERSION);
  return EXIT_SUCCESS;
}

static void
bt_application_class_init (BtApplicationClass *klass)
{
  GApplicationClass *application_class = G_APPLICATION_CLASS (klass);

  application_class->startup = bt_application_startup;
  application_class->shutdown = bt_application_shutdown;
  application_class->activate = bt_application_activate;
  application_class->open = bt_application_open;
  application_class->handle_local_options = bt_application_handle_local_options;
  GTK_APPLICATION_CLASS (klass)->window_added = bt_application_window_added;
}

static void
bt_application_init (BtApplication *self)
{
  g_application_add_main_option (G_APPLICATION (self), "version", 0, G_OPTION_FLAG_NONE,
                                 G_OPTION_ARG_NONE, _ ("Print the version"), NULL);
  g_application_set_option_context_parameter_string (G_APPLICATION (self), _ ("[FILE…]"));
}

BtApplication *
bt_application_new (void)
{
  return g_object_new (BT_TYPE_APPLICATION, "application-id", BT_APP_ID, "flags",
                       G_APPLICATION_HANDLES_OPEN, "resource-base-path", BT_RESOURCES, NULL);
}
