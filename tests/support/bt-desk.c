#include "config.h"

#include "bt-desk.h"

#include "bt-application.h"
#include "bt-census.h"
#include "files/bt-file.h"
#include "window/bt-opener.h"

#include <gdk/x11/gdkx.h>

#define SETTLING_TIME (60 * G_TIME_SPAN_MILLISECOND)
#define COLOUR_SLACK 24

/* How long what a test has let go of may take to be freed. */
#define FREEING_TIME (10 * G_TIME_SPAN_SECOND)

const BtVec pentagon[5] = { { 300, 380 }, { 380, 230 }, { 560, 250 }, { 660, 410 }, { 460, 500 } };

static GtkApplication *
application (void)
{
  return GTK_APPLICATION (g_application_get_default ());
}

void
desk_init (int *argc, char ***argv)
{
  static const char *const environment[][2] = {
    { "GDK_BACKEND", "x11" },
    { "GSK_RENDERER", "cairo" },
    { "GTK_A11Y", "test" },
#if GTK_CHECK_VERSION(4, 16, 0)
    { "GDK_DISABLE", "gl,vulkan" },
#else
    { "GDK_DEBUG", "gl-disable" },
#endif
    { "ADW_DISABLE_PORTAL", "1" },
    { "DBUS_SESSION_BUS_ADDRESS", "disabled:" },
    { "GIO_USE_VOLUME_MONITOR", "unix" },
  };
  g_autofree char *schemas = g_build_filename (g_getenv ("G_TEST_BUILDDIR"), "data", NULL);

  for (guint i = 0; i < G_N_ELEMENTS (environment); i++)
    g_setenv (environment[i][0], environment[i][1], TRUE);
  g_setenv ("GSETTINGS_SCHEMA_DIR", schemas, TRUE);
  census_install ();
  init_tests (argc, argv);
}

int
desk_run (void)
{
  g_autoptr (BtApplication) batten = bt_application_new ();

  g_application_set_flags (G_APPLICATION (batten),
                           G_APPLICATION_NON_UNIQUE | G_APPLICATION_HANDLES_OPEN);
  g_assert_true (g_application_register (G_APPLICATION (batten), NULL, NULL));
  /* GTK leaks the time by which it prunes the recent files. */
  g_object_set (gtk_settings_get_default (), "gtk-recent-files-max-age", -1,
                "gtk-enable-animations", FALSE, NULL);
  /* It lives as long as the process, and so must be there before the first census. */
  gtk_recent_manager_get_default ();

  return run_tests ();
}

static void
run_and_count (gconstpointer test)
{
  g_autofree char *survivors = NULL;

  census_reset ();
  ((GTestFunc) test) ();
  gdk_clipboard_set_content (gdk_display_get_clipboard (gdk_display_get_default ()), NULL);

  gint64 deadline = g_get_monotonic_time () + FREEING_TIME;

  do {
    run_loop_once (G_MAXINT64, "");
    g_free (survivors);
    survivors = census_survivors ();
  } while (*survivors && g_get_monotonic_time () < deadline);
  g_assert_cmpstr (survivors, ==, "");
}

void
desk_add_test (const char *path, GTestFunc test)
{
  g_test_add_data_func (path, (gconstpointer) test, run_and_count);
}

BtEditor *
editor_of (BtWindow *window)
{
  return bt_window_workspace (window)->editor;
}

GFile *
project_of (BtWindow *window)
{
  return bt_document_file_project (bt_window_workspace (window)->file);
}

int
node_count (BtWindow *window)
{
  return bt_document_node_count (bt_editor_document (editor_of (window)));
}

int
stored_node_count (GFile *file)
{
  const BtFormat *format = NULL;
  g_autoptr (BtDocument) document = bt_file_read (file, &(BtReadOptions) { 0 }, &format, NULL);

  return document ? bt_document_node_count (document) : 0;
}

GFile *
scratch_file (const char *name, const char *content)
{
  g_autofree char *path = scratch_path (name);

  if (content)
    g_assert_true (g_file_set_contents (path, content, -1, NULL));
  return g_file_new_for_path (path);
}

bool
desk_is_closed (BtWindow *window)
{
  return gtk_window_get_application (GTK_WINDOW (window)) == NULL;
}

static gboolean
count_frame (GtkWidget *widget, GdkFrameClock *clock, gpointer frames)
{
  ++*(int *) frames;
  return G_SOURCE_CONTINUE;
}

void
desk_settle (GtkWidget *widget)
{
  g_autoptr (GtkWidget) kept = g_object_ref (widget);
  int frames = 0;
  guint tick = gtk_widget_add_tick_callback (widget, count_frame, &frames, NULL);
  gint64 end = g_get_monotonic_time () + SETTLING_TIME;

  gdk_display_sync (gdk_display_get_default ());
  wait_until ((frames >= 3 || !gtk_widget_get_mapped (widget)) && g_get_monotonic_time () > end);
  gtk_widget_remove_tick_callback (widget, tick);
}

/* GTK 4.18 deprecates its X11 API, and offers nothing in its place. */
G_GNUC_BEGIN_IGNORE_DEPRECATIONS

static unsigned long
xid_of (gpointer window)
{
  return gdk_x11_surface_get_xid (gtk_native_get_surface (window));
}

G_GNUC_END_IGNORE_DEPRECATIONS

void
desk_xdotool (BtWindow *window, const char *format, ...)
{
  va_list arguments;

  va_start (arguments, format);
  g_autofree char *words = g_strdup_vprintf (format, arguments);
  va_end (arguments);

  g_autofree char *line = g_strconcat ("xdotool ", words, NULL);
  g_auto (GStrv) argv = g_strsplit (line, " ", -1);

  g_free (output_of ((const char *const *) argv));
  desk_settle (GTK_WIDGET (window));
}

void
desk_focus (gpointer window)
{
  g_autofree char *xid = g_strdup_printf ("%lu", xid_of (window));

  desk_settle (window);
  g_free (output_of ((const char *[]) { "xdotool", "windowraise", xid, "windowfocus", xid, NULL }));
  wait_until (gtk_window_is_active (window));
}

static BtWindow *
shown (BtWindow *window)
{
  gtk_window_present (GTK_WINDOW (window));
  wait_until (!bt_job_queue_is_busy (bt_window_workspace (window)->jobs));
  desk_focus (window);
  return window;
}

BtWindow *
desk_new_window (void)
{
  return shown (bt_window_new (application ()));
}

BtWindow *
desk_open (const char *name, const char *content)
{
  g_autoptr (GFile) file = scratch_file (name, content);

  return shown (bt_open_document (application (), file));
}

BtWindow *
desk_open_example (const char *name)
{
  BtWindow *window = desk_new_window ();

  gtk_widget_activate_action (GTK_WIDGET (window), "win.example", "s", name);
  wait_until (node_count (window) > 0);
  desk_settle (GTK_WIDGET (window));
  return window;
}

BtWindow *
desk_draw_pentagon (const char *name)
{
  BtWindow *window = desk_open (name, EMPTY_PROJECT);

  for (guint i = 0; i < G_N_ELEMENTS (pentagon); i++)
    desk_click (window, pentagon[i]);
  wait_until (node_count (window) == G_N_ELEMENTS (pentagon));
  return window;
}

void
desk_close (BtWindow *window)
{
  BtEditor *editor = editor_of (window);

  g_object_add_weak_pointer (G_OBJECT (editor), (gpointer *) &editor);
  bt_editor_mark_saved (editor, bt_editor_document (editor));
  gtk_window_close (GTK_WINDOW (window));
  wait_until (editor == NULL);
}

void
desk_keys (BtWindow *window, const char *keys)
{
  desk_xdotool (window, "key %s", keys);
}

void
desk_type (BtWindow *window, const char *text)
{
  g_free (output_of ((const char *[]) { "xdotool", "type", "--delay", "2", text, NULL }));
  desk_settle (GTK_WIDGET (window));
}

static void
point_at (BtWindow *window, GtkWidget *widget, BtVec pixel)
{
  GtkNative *native = gtk_widget_get_native (widget);
  graphene_point_t point;
  BtVec frame = { 0 };

  g_assert_true (gtk_widget_compute_point (widget, GTK_WIDGET (native),
                                           &GRAPHENE_POINT_INIT (pixel.x, pixel.y), &point));
  gtk_native_get_surface_transform (native, &frame.x, &frame.y);
  desk_xdotool (window, "mousemove --window %lu %.0f %.0f", xid_of (native), point.x + frame.x,
                point.y + frame.y);
}

void
desk_point (BtWindow *window, BtVec pixel)
{
  point_at (window, GTK_WIDGET (bt_window_canvas (window)), pixel);
}

void
desk_click (BtWindow *window, BtVec pixel)
{
  desk_point (window, pixel);
  desk_xdotool (window, "click --delay 1 1");
}

void
desk_drag (BtWindow *window, BtVec from, BtVec to)
{
  desk_point (window, from);
  desk_xdotool (window, "mousedown 1");
  desk_point (window, bt_lerp (from, to, 0.5));
  desk_point (window, to);
  desk_xdotool (window, "mouseup 1");
}

void
desk_click_widget (BtWindow *window, GtkWidget *widget)
{
  g_assert_nonnull (widget);
  point_at (window, widget,
            bt_vec (gtk_widget_get_width (widget) / 2.0, gtk_widget_get_height (widget) / 2.0));
  desk_xdotool (window, "click --delay 1 1");
}

GtkWidget *
desk_find (gpointer root, const char *text)
{
  if (!gtk_widget_get_mapped (root))
    return NULL;
  if (g_strcmp0 (gtk_widget_get_tooltip_text (root), text) == 0 ||
      (GTK_IS_LABEL (root) && g_str_has_prefix (gtk_label_get_text (root), text)))
    return root;

  for (GtkWidget *child = gtk_widget_get_first_child (root); child;
       child = gtk_widget_get_next_sibling (child)) {
    GtkWidget *found = desk_find (child, text);

    if (found)
      return found;
  }
  return NULL;
}

static GtkWidget *
first_text (GtkWidget *widget)
{
  GtkWidget *found = GTK_IS_TEXT (widget) ? widget : NULL;

  for (GtkWidget *child = gtk_widget_get_first_child (widget); child && !found;
       child = gtk_widget_get_next_sibling (child))
    found = first_text (child);
  return found;
}

GtkWidget *
desk_find_entry (gpointer root, const char *title)
{
  GtkWidget *found = desk_find (root, title);

  return first_text (GTK_IS_ENTRY (found) ? found
                                          : gtk_widget_get_ancestor (found, ADW_TYPE_ACTION_ROW));
}

static GtkWindow *
dialog_over (BtWindow *window)
{
  g_autoptr (GList) toplevels = gtk_window_list_toplevels ();

  for (GList *link = toplevels; link; link = link->next)
    if (gtk_window_get_transient_for (link->data) == GTK_WINDOW (window) &&
        gtk_widget_get_mapped (link->data))
      return link->data;
  return NULL;
}

GtkWindow *
desk_dialog (BtWindow *window)
{
  wait_until (dialog_over (window) != NULL);
  desk_focus (dialog_over (window));
  return dialog_over (window);
}

void
desk_answer (BtWindow *window, const char *label)
{
  g_autoptr (BtWindow) kept = g_object_ref (window);
  g_autoptr (GtkWindow) dialog = g_object_ref (desk_dialog (window));

  desk_click_widget (window, desk_find (dialog, label));
  wait_until (!gtk_widget_get_mapped (GTK_WIDGET (dialog)));
  if (!desk_is_closed (window) && !dialog_over (window))
    desk_focus (window);
}

static bool
is_near (guint32 a, guint32 b)
{
  for (int shift = 0; shift < 24; shift += 8)
    if (ABS ((int) (a >> shift & 0xff) - (int) (b >> shift & 0xff)) > COLOUR_SLACK)
      return false;
  return true;
}

cairo_surface_t *
desk_picture (GtkWidget *widget)
{
  cairo_surface_t *image = cairo_image_surface_create (
      CAIRO_FORMAT_ARGB32, gtk_widget_get_width (widget), gtk_widget_get_height (widget));
  g_autoptr (cairo_t) cr = cairo_create (image);
  GtkSnapshot *snapshot = gtk_snapshot_new ();

  GTK_WIDGET_GET_CLASS (widget)->snapshot (widget, snapshot);

  g_autoptr (GskRenderNode) node = gtk_snapshot_free_to_node (snapshot);

  gsk_render_node_draw (node, cr);
  return image;
}

int
desk_count_pixels (BtWindow *window, BtColour colour)
{
  g_autoptr (cairo_surface_t) image = desk_picture (GTK_WIDGET (bt_window_canvas (window)));
  int count = 0;

  for (int y = 0; y < cairo_image_surface_get_height (image); y++)
    for (int x = 0; x < cairo_image_surface_get_width (image); x++)
      count += is_near (image_pixel (image, x, y), colour.rgb);
  return count;
}
