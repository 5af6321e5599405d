#include "config.h"

#include "bt-settings.h"

#include "bt-locale.h"
#include "panels/bt-stepper.h"

#define G_SETTINGS_ENABLE_BACKEND
#include <gio/gsettingsbackend.h>

static const struct {
  const char *key;
  BtShow shows;
  BtSnapping snaps;
} switches[] = {
  { "show-sidebar" },
  { "show-plot" },
  { "show-rulers" },
  { "snap-to-grid", .snaps = BT_SNAP_TO_GRID },
  { "snap-to-nodes", .snaps = BT_SNAP_TO_NODES },
  { "snap-to-alignment", .snaps = BT_SNAP_TO_ALIGNMENT },
  { "show-grid", BT_SHOW_GRID },
  { "show-comb", BT_SHOW_COMB },
  { "show-colours", BT_SHOW_COLOURS },
  { "show-construction", BT_SHOW_CONSTRUCTION },
  { "show-marks", BT_SHOW_MARKS },
  { "show-edge-lengths", BT_SHOW_EDGE_LENGTHS },
  { "show-rivals", BT_SHOW_COMPARISON },
  { "magnify-whiskers", BT_SHOW_MAGNIFIED_RESIDUALS },
};

/* Without a session bus dconf takes back every change, and a dialog would show one setting and use
 * another. */
static GSettingsBackend *
backend_new (void)
{
  bool can_store = g_getenv ("GSETTINGS_BACKEND") ||
                   g_application_get_dbus_connection (g_application_get_default ());

  return can_store ? g_settings_backend_get_default () : g_memory_settings_backend_new ();
}

GSettings *
bt_settings_new (void)
{
  g_autofree char *folder = bt_data_folder ("data", "glib-2.0/schemas");
  GSettingsSchemaSource *source =
      g_settings_schema_source_new_from_directory (folder, NULL, TRUE, NULL);
  g_autoptr (GSettingsSchema) schema =
      source ? g_settings_schema_source_lookup (source, BT_APP_ID, FALSE) : NULL;
  g_autoptr (GSettingsBackend) backend = backend_new ();

  g_clear_pointer (&source, g_settings_schema_source_unref);
  return schema ? g_settings_new_full (schema, backend, NULL)
                : g_settings_new_with_backend (BT_APP_ID, backend);
}

static void
bind_stepper (GSettings *settings, const char *key, GtkSpinButton *stepper)
{
  bt_stepper_guard (stepper);
  g_settings_bind (settings, key, stepper, "value", G_SETTINGS_BIND_DEFAULT);
}

static void
bind_control (GSettings *settings, const char *key, GtkWidget *control)
{
  if (GTK_IS_SWITCH (control))
    g_settings_bind (settings, key, control, "active", G_SETTINGS_BIND_DEFAULT);
  else if (GTK_IS_SPIN_BUTTON (control))
    bind_stepper (settings, key, GTK_SPIN_BUTTON (control));
  else if (GTK_IS_RANGE (control))
    g_settings_bind (settings, key, gtk_range_get_adjustment (GTK_RANGE (control)), "value",
                     G_SETTINGS_BIND_DEFAULT);
  else
    g_settings_bind (settings, key, control, "selected", G_SETTINGS_BIND_DEFAULT);
}

void
bt_settings_bind_named (GSettings *settings, GtkWidget *root)
{
  g_autoptr (GSettingsSchema) schema = NULL;

  g_object_get (settings, "settings-schema", &schema, NULL);
  if (g_settings_schema_has_key (schema, gtk_widget_get_name (root))) {
    bind_control (settings, gtk_widget_get_name (root), root);
    return;
  }
  for (GtkWidget *child = gtk_widget_get_first_child (root); child;
       child = gtk_widget_get_next_sibling (child))
    bt_settings_bind_named (settings, child);
}

static void
update_display (GSettings *settings, const char *key, BtEditor *editor)
{
  BtDisplay *display = bt_editor_display (editor);
  guint snapping = 0;

  display->shown = 0;
  for (guint i = 0; i < G_N_ELEMENTS (switches); i++) {
    if (g_settings_get_boolean (settings, switches[i].key)) {
      display->shown |= switches[i].shows;
      snapping |= switches[i].snaps;
    }
  }
  bt_editor_set_snapping (editor, snapping);
  display->comb_gain = exp2 (g_settings_get_double (settings, "comb-size"));
  bt_editor_notify (editor, BT_CHANGED_DISPLAY);
}

void
bt_settings_bind_editor (GSettings *settings, BtEditor *editor, GActionMap *actions)
{
  g_return_if_fail (G_IS_SETTINGS (settings) && BT_IS_EDITOR (editor) && G_IS_ACTION_MAP (actions));

  for (guint i = 0; i < G_N_ELEMENTS (switches); i++) {
    g_autoptr (GAction) action = g_settings_create_action (settings, switches[i].key);

    g_action_map_add_action (actions, action);
  }
  g_signal_connect_object (settings, "changed", G_CALLBACK (update_display), editor, 0);
  update_display (settings, NULL, editor);
}
