#include "config.h"

#include "window/bt-window-private.h"

#include "bt-settings.h"
#include "files/bt-file.h"
#include "files/bt-recent.h"
#include "panels/bt-legend.h"
#include "panels/bt-plot-panel.h"
#include "panels/bt-progress-card.h"
#include "panels/bt-ruler-panel.h"
#include "panels/bt-status-bar.h"
#include "panels/bt-warning-card.h"
#include "window/bt-frame-log.h"

#include <glib/gi18n.h>

G_DEFINE_FINAL_TYPE (BtWindow, bt_window, ADW_TYPE_APPLICATION_WINDOW)

#define TOAST_CHARACTERS 56

enum {
  PROP_EDITOR = 1
};

BtEditor *
bt_window_editor (BtWindow *self)
{
  return self->editor;
}

bool
bt_window_is_gone (BtWindow *self)
{
  return gtk_window_get_application (GTK_WINDOW (self)) == NULL;
}

GFile *
bt_window_neighbour (BtWindow *self)
{
  return self->source && g_file_is_native (self->source) ? self->source : NULL;
}

void
bt_window_dismiss_toast (BtWindow *self)
{
  if (self->toast)
    adw_toast_dismiss (self->toast);
  g_clear_weak_pointer (&self->toast);
}

void
bt_window_offer (BtWindow *self, const char *text, const char *button, const char *action)
{
  AdwToast *toast = adw_toast_new ("");
  GtkWidget *label = g_object_new (GTK_TYPE_LABEL, "label", text, "wrap", TRUE, "justify",
                                   GTK_JUSTIFY_CENTER, NULL);

  /* A toast's own title would be markup, and be cut short. A toast gives its child the least width
   * that it asks for. */
  gtk_label_set_width_chars (GTK_LABEL (label), MIN (g_utf8_strlen (text, -1), TOAST_CHARACTERS));
  adw_toast_set_custom_title (toast, label);
  adw_toast_set_button_label (toast, button);
  adw_toast_set_action_name (toast, action);
  bt_window_dismiss_toast (self);
  g_set_weak_pointer (&self->toast, toast);
  adw_toast_overlay_add_toast (self->toasts, toast);
}

void
bt_window_toast (BtWindow *self, const char *text)
{
  bt_window_offer (self, text, NULL, NULL);
}

void
bt_window_show_notes (BtWindow *self, const char *heading, const GPtrArray *notes)
{
  g_autoptr (GString) body = g_string_new (NULL);

  for (guint i = 0; i < notes->len; i++)
    g_string_append_printf (body, "%s%s", i > 0 ? "\n\n" : "", (const char *) notes->pdata[i]);
  if (notes->len > 0)
    bt_show_message (GTK_WINDOW (self), heading, body->str);
}

static char *
folder_of (GFile *file)
{
  g_autoptr (GFile) folder = file ? bt_file_folder (file) : NULL;
  g_autofree char *name = folder ? g_file_get_parse_name (folder) : g_strdup ("");
  const char *home = g_get_home_dir ();
  bool is_in_home = g_str_has_prefix (name, home) && strchr ("/", name[strlen (home)]);

  return is_in_home ? g_strconcat ("~", name + strlen (home), NULL) : g_steal_pointer (&name);
}

static void
update_title (BtWindow *self)
{
  g_autofree char *title =
      g_strconcat (bt_editor_is_modified (self->editor) ? "• " : "", self->name, NULL);

  if (g_strcmp0 (gtk_window_get_title (GTK_WINDOW (self)), title) == 0)
    return;
  gtk_window_set_title (GTK_WINDOW (self), title);
  adw_window_title_set_title (self->title, title);
}

void
bt_window_set_name (BtWindow *self, const char *name)
{
  g_free (self->name);
  self->name = g_strdup (name);
  bt_recovery_set_origin (self->draft, self->name, self->file, self->stamp);
  update_title (self);
}

void
bt_window_set_file (BtWindow *self, GFile *file, const char *stamp)
{
  g_autofree char *folder = folder_of (file);
  g_autofree char *name = file ? bt_file_stem (file) : g_strdup (self->name);
  g_autofree char *old_stamp = self->stamp;

  g_set_object (&self->file, file);
  self->stamp = g_strdup (stamp);
  if (file)
    g_set_object (&self->source, file);
  adw_window_title_set_subtitle (self->title, folder);
  bt_window_set_name (self, name);
}

static void
on_editor_changed (BtWindow *self, guint changes)
{
  const BtDocument *document = bt_editor_document (self->editor);

  if (!(changes & (BT_CHANGED_DOCUMENT | BT_CHANGED_SELECTION)) || bt_window_is_gone (self))
    return;

  gtk_widget_set_visible (self->welcome, bt_document_node_count (document) == 0 &&
                                             !document->reference_image.present && !self->loading);
  update_title (self);
  bt_window_update_actions (self);
}

static gboolean
on_drop (BtWindow *self, const GValue *value)
{
  for (const GSList *link = g_value_get_boxed (value); link; link = link->next)
    bt_window_drop_file (self, link->data);
  return TRUE;
}

static void
on_style_changed (BtWindow *self)
{
  bt_editor_notify (self->editor, BT_CHANGED_DISPLAY);
}

static gboolean
bt_window_close_request (GtkWindow *window)
{
  BtWindow *self = BT_WINDOW (window);
  int width = 0;
  int height = 0;

  bt_pointer_controller_cancel (bt_canvas_pointer_controller (self->canvas));
  if (!bt_window_confirm_close (self))
    return GDK_EVENT_STOP;

  bt_window_cancel_loading (self);
  bt_recovery_discard (self->draft);
  gtk_window_get_default_size (window, &width, &height);
  g_settings_set (self->settings, "window-size", "(ii)", width, height);
  g_settings_set_boolean (self->settings, "window-maximized", gtk_window_is_maximized (window));
  return GTK_WINDOW_CLASS (bt_window_parent_class)->close_request (window);
}

static void
bt_window_get_property (GObject *object, guint id, GValue *value, GParamSpec *spec)
{
  if (id == PROP_EDITOR)
    g_value_set_object (value, BT_WINDOW (object)->editor);
  else
    G_OBJECT_WARN_INVALID_PROPERTY_ID (object, id, spec);
}

static void
bt_window_finalize (GObject *object)
{
  BtWindow *self = BT_WINDOW (object);

  g_clear_weak_pointer (&self->toast);
  g_clear_weak_pointer (&self->opener);
  g_object_unref (self->draft);
  g_object_unref (self->editor);
  g_object_unref (self->settings);
  g_clear_object (&self->file);
  g_clear_object (&self->source);
  g_free (self->stamp);
  g_free (self->name);
  G_OBJECT_CLASS (bt_window_parent_class)->finalize (object);
}

static void
bt_window_class_init (BtWindowClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = bt_window_finalize;
  G_OBJECT_CLASS (klass)->get_property = bt_window_get_property;
  GTK_WINDOW_CLASS (klass)->close_request = bt_window_close_request;
  g_object_class_install_property (G_OBJECT_CLASS (klass), PROP_EDITOR,
                                   g_param_spec_object ("editor", NULL, NULL, BT_TYPE_EDITOR,
                                                        G_PARAM_READABLE | G_PARAM_STATIC_STRINGS));

  g_type_ensure (BT_TYPE_CANVAS);
  g_type_ensure (BT_TYPE_LEGEND);
  g_type_ensure (BT_TYPE_PLOT_PANEL);
  g_type_ensure (BT_TYPE_PROGRESS_CARD);
  g_type_ensure (BT_TYPE_RULER_PANEL);
  g_type_ensure (BT_TYPE_SIDEBAR);
  g_type_ensure (BT_TYPE_STATUS_BAR);
  g_type_ensure (BT_TYPE_WARNING_CARD);
  gtk_widget_class_set_template_from_resource (widget_class, BT_RESOURCES "/window.ui");
  gtk_widget_class_bind_template_child (widget_class, BtWindow, title);
  gtk_widget_class_bind_template_child (widget_class, BtWindow, toasts);
  gtk_widget_class_bind_template_child (widget_class, BtWindow, canvas);
  gtk_widget_class_bind_template_child (widget_class, BtWindow, sidebar);
  gtk_widget_class_bind_template_child (widget_class, BtWindow, plot);
  gtk_widget_class_bind_template_child (widget_class, BtWindow, welcome);
  gtk_widget_class_bind_template_child (widget_class, BtWindow, examples);
  gtk_widget_class_bind_template_child (widget_class, BtWindow, examples_menu);
  gtk_widget_class_bind_template_child (widget_class, BtWindow, recent_menu);
  gtk_widget_class_bind_template_child (widget_class, BtWindow, context_menu);
  gtk_widget_class_bind_template_child (widget_class, BtWindow, top_ruler);
  gtk_widget_class_bind_template_child (widget_class, BtWindow, side_ruler);
  gtk_widget_class_bind_template_child (widget_class, BtWindow, drawing_grid);
  gtk_widget_class_bind_template_child (widget_class, BtWindow, loading_card);
  gtk_widget_class_bind_template_child (widget_class, BtWindow, loading_label);
  gtk_widget_class_bind_template_child (widget_class, BtWindow, loading_bar);
  gtk_widget_class_bind_template_callback (widget_class, bt_window_cancel_loading);
}

static void
apply_settings (BtWindow *self)
{
  int width = 0;
  int height = 0;

  g_settings_get (self->settings, "window-size", "(ii)", &width, &height);
  gtk_window_set_default_size (GTK_WINDOW (self), width, height);
  if (g_settings_get_boolean (self->settings, "window-maximized"))
    gtk_window_maximize (GTK_WINDOW (self));

  g_settings_bind (self->settings, "show-sidebar", self->sidebar, "visible", G_SETTINGS_BIND_GET);
  g_settings_bind (self->settings, "show-plot", self->plot, "visible", G_SETTINGS_BIND_GET);
  g_settings_bind (self->settings, "show-rulers", self->top_ruler, "visible", G_SETTINGS_BIND_GET);
  g_settings_bind (self->settings, "show-rulers", self->side_ruler, "visible", G_SETTINGS_BIND_GET);
  bt_settings_bind_named (self->settings, GTK_WIDGET (self->sidebar));
  bt_settings_bind_editor (self->settings, self->editor, G_ACTION_MAP (self));
}

static void
accept_drops (BtWindow *self)
{
  GtkDropTarget *target = gtk_drop_target_new (GDK_TYPE_FILE_LIST, GDK_ACTION_COPY);

  g_signal_connect_swapped (target, "drop", G_CALLBACK (on_drop), self);
  gtk_widget_add_controller (GTK_WIDGET (self), GTK_EVENT_CONTROLLER (target));
}

static void
bt_window_init (BtWindow *self)
{
  AdwStyleManager *style = adw_style_manager_get_default ();

  self->editor = bt_editor_new ();
  self->settings = bt_settings_new ();
  self->draft = bt_recovery_new ();

  gtk_widget_init_template (GTK_WIDGET (self));
  bt_log_frames (GTK_WINDOW (self));
  /* The side ruler stays on the left, as x runs to the right in any language. */
  gtk_widget_set_direction (self->drawing_grid, GTK_TEXT_DIR_LTR);
  bt_window_set_name (self, _ ("New Drawing"));
  bt_recovery_watch (self->draft, self->editor);
  bt_canvas_set_editor (self->canvas, self->editor);
  bt_canvas_set_menu (self->canvas, G_MENU_MODEL (self->context_menu));
  bt_recent_fill_menu (self->recent_menu);
  accept_drops (self);
  bt_window_add_actions (self);
  bt_window_list_examples (self);
  apply_settings (self);
  gtk_window_set_focus (GTK_WINDOW (self), GTK_WIDGET (self->canvas));

  g_signal_connect_object (self->editor, "changed", G_CALLBACK (on_editor_changed), self,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (self->editor, "message", G_CALLBACK (bt_window_toast), self,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (self->editor, "measured", G_CALLBACK (bt_window_ask_distance), self,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (style, "notify::dark", G_CALLBACK (on_style_changed), self,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (style, "notify::high-contrast", G_CALLBACK (on_style_changed), self,
                           G_CONNECT_SWAPPED);
}

BtWindow *
bt_window_new (GtkApplication *application)
{
  BtWindow *self = g_object_new (BT_TYPE_WINDOW, "application", application, NULL);

  on_editor_changed (self, BT_CHANGED_DOCUMENT);
  return self;
}
