#include "config.h"

#include "window/bt-window.h"

#include "bt-settings.h"
#include "dialogs/bt-message.h"
#include "files/bt-file-name.h"
#include "files/bt-recent.h"
#include "jobs/bt-sketch-job.h"
#include "panels/bt-compare-panel.h"
#include "panels/bt-disk-banner.h"
#include "panels/bt-legend.h"
#include "panels/bt-live-entry.h"
#include "panels/bt-plot-panel.h"
#include "panels/bt-progress-card.h"
#include "panels/bt-ruler-panel.h"
#include "panels/bt-sidebar.h"
#include "panels/bt-status-bar.h"
#include "panels/bt-warning-card.h"
#include "window/bt-edit-prompts.h"
#include "window/bt-examples.h"
#include "window/bt-frame-log.h"
#include "window/bt-keys.h"
#include "window/bt-window-actions.h"

struct _BtWindow {
  AdwApplicationWindow parent_instance;

  AdwWindowTitle *title;
  BtDiskBanner *banner;
  AdwToastOverlay *toasts;
  BtCanvas *canvas;
  BtProgressCard *progress_card;
  GtkWidget *warning_card;
  GtkWidget *sidebar;
  GtkWidget *plot;
  GtkWidget *comparison;
  GtkWidget *welcome;
  GtkBox *examples;
  GMenu *examples_menu;
  GMenu *recent_menu;
  GMenuModel *context_menu;
  GMenuModel *pattern_menu;
  GMenuModel *combine_menu;
  GMenuModel *align_menu;
  GtkWidget *top_ruler;
  GtkWidget *side_ruler;
  GtkWidget *drawing_grid;

  BtWorkspace workspace;
  BtSaver *saver;
  BtWindowActions *actions;
  guint held_code; /* of the key that shows the drawing alone */
  bool shows_job;  /* on the progress card */
};

G_DEFINE_FINAL_TYPE (BtWindow, bt_window, ADW_TYPE_APPLICATION_WINDOW)

enum {
  PROP_EDITOR = 1
};

BtWorkspace *
bt_window_workspace (BtWindow *self)
{
  g_return_val_if_fail (BT_IS_WINDOW (self), NULL);

  return &self->workspace;
}

BtCanvas *
bt_window_canvas (BtWindow *self)
{
  g_return_val_if_fail (BT_IS_WINDOW (self), NULL);

  return self->canvas;
}

/* A dialog may keep a window alive for a while after it has been closed. */
static bool
is_closed (BtWindow *self)
{
  return gtk_window_get_application (GTK_WINDOW (self)) == NULL;
}

static char *
folder_for_display (GFile *file)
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
  const char *mark = bt_editor_is_modified (self->workspace.editor) ? "• " : "";
  g_autofree char *title = g_strconcat (mark, bt_document_file_name (self->workspace.file), NULL);

  if (g_strcmp0 (gtk_window_get_title (GTK_WINDOW (self)), title) == 0)
    return;
  gtk_window_set_title (GTK_WINDOW (self), title);
  adw_window_title_set_title (self->title, title);
}

/* For a widget that is about to be hidden or disabled, which would leave the keys nowhere to go. */
static void
take_focus_from (BtWindow *self, GtkWidget *widget)
{
  GtkWidget *focus = gtk_window_get_focus (GTK_WINDOW (self));

  if (focus && gtk_widget_is_ancestor (focus, widget))
    gtk_widget_grab_focus (GTK_WIDGET (self->canvas));
}

static void
on_file_changed (BtWindow *self)
{
  if (is_closed (self))
    return;

  g_autofree char *folder = folder_for_display (bt_document_file_project (self->workspace.file));

  adw_window_title_set_subtitle (self->title, folder);
  update_title (self);
  if (bt_document_file_disk_state (self->workspace.file) == BT_DISK_UNCHANGED)
    take_focus_from (self, GTK_WIDGET (self->banner));
}

static void
on_editor_changed (BtWindow *self, guint changes)
{
  const BtDocument *document = bt_editor_document (self->workspace.editor);

  if (changes & BT_CHANGED_DISPLAY)
    gtk_widget_set_opacity (
        self->warning_card,
        !(bt_editor_display (self->workspace.editor)->shown & BT_SHOW_DRAWING_ALONE));
  if (!(changes & (BT_CHANGED_DOCUMENT | BT_CHANGED_SELECTION)) || is_closed (self))
    return;

  bool is_empty =
      bt_document_is_empty (document) && bt_editor_tool (self->workspace.editor) == BT_TOOL_PEN;

  gtk_widget_set_visible (self->welcome, is_empty && !bt_job_queue_is_busy (self->workspace.jobs));
  update_title (self);
  bt_window_actions_update (self->actions);
}

/* While the queue is busy the pointer cannot edit. Nothing looks different, and the focus stays
 * where it is, unless the job takes long enough to be shown. */
static void
on_jobs_changed (BtWindow *self)
{
  GtkWidget *editing_widgets[] = { GTK_WIDGET (self->canvas), self->warning_card, self->sidebar };
  bool is_busy = bt_job_queue_is_busy (self->workspace.jobs);
  BtJobStatus status = bt_job_queue_status (self->workspace.jobs);

  /* An older toast would cover the card. */
  if (status.title && !self->shows_job)
    bt_toast_dismiss (self->toasts);
  self->shows_job = status.title != NULL;

  if (is_busy)
    bt_pointer_controller_cancel (bt_canvas_pointer_controller (self->canvas));
  for (guint i = 0; i < G_N_ELEMENTS (editing_widgets); i++)
    gtk_widget_set_can_target (editing_widgets[i], !is_busy);
  if (status.is_exclusive)
    take_focus_from (self, self->sidebar);
  gtk_widget_set_sensitive (self->sidebar, !status.is_exclusive);
  on_editor_changed (self, BT_CHANGED_DOCUMENT);
}

static void
show_drawing_alone (BtWindow *self, bool is_alone)
{
  BtDisplay *display = bt_editor_display (self->workspace.editor);

  if (is_alone == ((display->shown & BT_SHOW_DRAWING_ALONE) != 0))
    return;
  display->shown ^= BT_SHOW_DRAWING_ALONE;
  bt_editor_notify (self->workspace.editor, BT_CHANGED_DISPLAY);
}

/* An action cannot tell when its key is let go. A trigger knows the key in any layout. */
static gboolean
on_key_pressed (BtWindow *self, guint key, guint code, GdkModifierType state,
                GtkEventController *keys)
{
  if (gdk_key_event_matches (gtk_event_controller_get_current_event (keys), GDK_KEY_f, 0) ==
      GDK_KEY_MATCH_NONE)
    return GDK_EVENT_PROPAGATE;
  self->held_code = code;
  show_drawing_alone (self, true);
  return GDK_EVENT_STOP;
}

static void
on_key_released (BtWindow *self, guint key, guint code)
{
  if (code == self->held_code)
    show_drawing_alone (self, false);
}

static void
on_active_changed (BtWindow *self)
{
  if (gtk_window_is_active (GTK_WINDOW (self)))
    bt_document_file_check_disk (self->workspace.file);
  else
    show_drawing_alone (self, false);
}

static void
on_sketched (BtWindow *self, double tolerance)
{
  bt_sketch_job_add (self->workspace.jobs, self->workspace.editor, tolerance);
}

static void
on_measured (BtWindow *self)
{
  bt_prompt_known_distance (&self->workspace);
}

static void
on_style_changed (BtWindow *self)
{
  bt_editor_notify (self->workspace.editor, BT_CHANGED_DISPLAY);
}

/* A drag is given up, and a typed value is taken. */
static void
end_input (BtWindow *self)
{
  bt_pointer_controller_cancel (bt_canvas_pointer_controller (self->canvas));
  bt_enter_typed_text (GTK_WINDOW (self));
}

void
bt_window_keep_unsaved (BtWindow *self)
{
  g_return_if_fail (BT_IS_WINDOW (self));

  end_input (self);
  bt_document_file_keep_unsaved (self->workspace.file);
}

static gboolean
bt_window_close_request (GtkWindow *window)
{
  BtWindow *self = BT_WINDOW (window);
  GSettings *settings = self->workspace.settings;
  int width = 0;
  int height = 0;

  end_input (self);
  if (!bt_saver_confirm_close (self->saver))
    return GDK_EVENT_STOP;

  bt_job_queue_close (self->workspace.jobs);
  bt_document_file_close (self->workspace.file);
  gtk_window_get_default_size (window, &width, &height);
  g_settings_set (settings, "window-size", "(ii)", width, height);
  g_settings_set_boolean (settings, "window-maximized", gtk_window_is_maximized (window));
  return GTK_WINDOW_CLASS (bt_window_parent_class)->close_request (window);
}

static void
bt_window_get_property (GObject *object, guint id, GValue *value, GParamSpec *spec)
{
  if (id == PROP_EDITOR)
    g_value_set_object (value, BT_WINDOW (object)->workspace.editor);
  else
    G_OBJECT_WARN_INVALID_PROPERTY_ID (object, id, spec);
}

static void
bt_window_dispose (GObject *object)
{
  bt_job_queue_close (BT_WINDOW (object)->workspace.jobs);
  G_OBJECT_CLASS (bt_window_parent_class)->dispose (object);
}

static void
bt_window_finalize (GObject *object)
{
  BtWindow *self = BT_WINDOW (object);

  bt_window_actions_free (self->actions);
  bt_saver_free (self->saver);
  g_object_unref (self->workspace.file);
  g_object_unref (self->workspace.jobs);
  g_object_unref (self->workspace.editor);
  g_object_unref (self->workspace.settings);
  G_OBJECT_CLASS (bt_window_parent_class)->finalize (object);
}

static void
bt_window_class_init (BtWindowClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = bt_window_dispose;
  G_OBJECT_CLASS (klass)->finalize = bt_window_finalize;
  G_OBJECT_CLASS (klass)->get_property = bt_window_get_property;
  GTK_WINDOW_CLASS (klass)->close_request = bt_window_close_request;
  g_object_class_install_property (G_OBJECT_CLASS (klass), PROP_EDITOR,
                                   g_param_spec_object ("editor", NULL, NULL, BT_TYPE_EDITOR,
                                                        G_PARAM_READABLE | G_PARAM_STATIC_STRINGS));

  g_type_ensure (BT_TYPE_CANVAS);
  g_type_ensure (BT_TYPE_COMPARE_PANEL);
  g_type_ensure (BT_TYPE_DISK_BANNER);
  g_type_ensure (BT_TYPE_LEGEND);
  g_type_ensure (BT_TYPE_PLOT_PANEL);
  g_type_ensure (BT_TYPE_PROGRESS_CARD);
  g_type_ensure (BT_TYPE_RULER_PANEL);
  g_type_ensure (BT_TYPE_SIDEBAR);
  g_type_ensure (BT_TYPE_STATUS_BAR);
  g_type_ensure (BT_TYPE_WARNING_CARD);
  gtk_widget_class_set_template_from_resource (widget_class, BT_RESOURCES "/window.ui");
  gtk_widget_class_bind_template_child (widget_class, BtWindow, title);
  gtk_widget_class_bind_template_child (widget_class, BtWindow, banner);
  gtk_widget_class_bind_template_child (widget_class, BtWindow, toasts);
  gtk_widget_class_bind_template_child (widget_class, BtWindow, canvas);
  gtk_widget_class_bind_template_child (widget_class, BtWindow, progress_card);
  gtk_widget_class_bind_template_child (widget_class, BtWindow, warning_card);
  gtk_widget_class_bind_template_child (widget_class, BtWindow, sidebar);
  gtk_widget_class_bind_template_child (widget_class, BtWindow, plot);
  gtk_widget_class_bind_template_child (widget_class, BtWindow, comparison);
  gtk_widget_class_bind_template_child (widget_class, BtWindow, welcome);
  gtk_widget_class_bind_template_child (widget_class, BtWindow, examples);
  gtk_widget_class_bind_template_child (widget_class, BtWindow, examples_menu);
  gtk_widget_class_bind_template_child (widget_class, BtWindow, recent_menu);
  gtk_widget_class_bind_template_child (widget_class, BtWindow, context_menu);
  gtk_widget_class_bind_template_child (widget_class, BtWindow, pattern_menu);
  gtk_widget_class_bind_template_child (widget_class, BtWindow, combine_menu);
  gtk_widget_class_bind_template_child (widget_class, BtWindow, align_menu);
  gtk_widget_class_bind_template_child (widget_class, BtWindow, top_ruler);
  gtk_widget_class_bind_template_child (widget_class, BtWindow, side_ruler);
  gtk_widget_class_bind_template_child (widget_class, BtWindow, drawing_grid);
  gtk_widget_class_bind_template_callback (widget_class, on_key_pressed);
  gtk_widget_class_bind_template_callback (widget_class, on_key_released);
}

static void
apply_settings (BtWindow *self)
{
  GSettings *settings = self->workspace.settings;
  int width = 0;
  int height = 0;

  g_settings_get (settings, "window-size", "(ii)", &width, &height);
  gtk_window_set_default_size (GTK_WINDOW (self), width, height);
  if (g_settings_get_boolean (settings, "window-maximized"))
    gtk_window_maximize (GTK_WINDOW (self));

  g_settings_bind (settings, "show-sidebar", self->sidebar, "visible", G_SETTINGS_BIND_GET);
  g_settings_bind (settings, "show-rivals", self->comparison, "visible", G_SETTINGS_BIND_GET);
  g_settings_bind (settings, "show-plot", self->plot, "visible", G_SETTINGS_BIND_GET);
  g_settings_bind (settings, "show-rulers", self->top_ruler, "visible", G_SETTINGS_BIND_GET);
  g_settings_bind (settings, "show-rulers", self->side_ruler, "visible", G_SETTINGS_BIND_GET);
  bt_settings_bind_named (settings, self->sidebar);
  bt_settings_bind_editor (settings, self->workspace.editor, G_ACTION_MAP (self));
}

/* A menu that closes from a submenu turns back to its first page, and GTK 4.8 gives that the focus.
 * No key would reach the window then. */
static void
on_focus_changed (BtWindow *self)
{
  GtkWidget *focus = gtk_window_get_focus (GTK_WINDOW (self));
  GtkWidget *menu = focus ? gtk_widget_get_ancestor (focus, GTK_TYPE_POPOVER_MENU) : NULL;

  if (menu && !gtk_widget_get_visible (menu))
    gtk_widget_grab_focus (GTK_WIDGET (self->canvas));
}

static void
connect_signals (BtWindow *self)
{
  BtWorkspace *workspace = &self->workspace;
  AdwStyleManager *style = adw_style_manager_get_default ();

  g_signal_connect_object (workspace->editor, "changed", G_CALLBACK (on_editor_changed), self,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (workspace->editor, "sketched", G_CALLBACK (on_sketched), self,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (workspace->editor, "measured", G_CALLBACK (on_measured), self,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (workspace->editor, "message", G_CALLBACK (bt_toast_show), self->toasts,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (workspace->jobs, "changed", G_CALLBACK (on_jobs_changed), self,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (workspace->file, "changed", G_CALLBACK (on_file_changed), self,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (style, "notify::dark", G_CALLBACK (on_style_changed), self,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (style, "notify::high-contrast", G_CALLBACK (on_style_changed), self,
                           G_CONNECT_SWAPPED);
  g_signal_connect (self, "notify::is-active", G_CALLBACK (on_active_changed), NULL);
  g_signal_connect (self, "notify::focus-widget", G_CALLBACK (on_focus_changed), NULL);
}

static void
bt_window_init (BtWindow *self)
{
  BtWorkspace *workspace = &self->workspace;

  workspace->window = GTK_WINDOW (self);
  workspace->settings = bt_settings_new ();
  workspace->editor = bt_editor_new ();
  workspace->jobs = bt_job_queue_new ();
  workspace->file = bt_document_file_new (workspace->editor, workspace->jobs);
  gtk_widget_init_template (GTK_WIDGET (self));
  workspace->toasts = self->toasts;

  self->saver = bt_saver_new (workspace);
  self->actions = bt_window_actions_new (workspace, self->saver, self->canvas);

  bt_log_frames (GTK_WINDOW (self));
  bt_keys_add_to_window (GTK_WIDGET (self));
  bt_keys_add_to_canvas (GTK_WIDGET (self->canvas));
  /* The side ruler stays on the left, as x runs to the right in any language. */
  gtk_widget_set_direction (self->drawing_grid, GTK_TEXT_DIR_LTR);
  bt_canvas_set_editor (self->canvas, workspace->editor);
  bt_canvas_set_menu (self->canvas, self->context_menu);
  bt_canvas_add_ruler (self->canvas, self->top_ruler);
  bt_canvas_add_ruler (self->canvas, self->side_ruler);
  bt_sidebar_set_menus (BT_SIDEBAR (self->sidebar), self->combine_menu, self->align_menu,
                        self->pattern_menu);
  bt_disk_banner_set_file (self->banner, workspace->file);
  bt_progress_card_set_queue (self->progress_card, workspace->jobs);
  bt_recent_fill_menu (self->recent_menu);
  bt_examples_list (self->examples_menu, self->examples);
  apply_settings (self);
  connect_signals (self);
  gtk_window_set_focus (GTK_WINDOW (self), GTK_WIDGET (self->canvas));
}

BtWindow *
bt_window_new (GtkApplication *application)
{
  g_return_val_if_fail (GTK_IS_APPLICATION (application), NULL);

  BtWindow *self = g_object_new (BT_TYPE_WINDOW, "application", application, NULL);

  on_editor_changed (self, BT_CHANGED_DOCUMENT);
  return self;
}
