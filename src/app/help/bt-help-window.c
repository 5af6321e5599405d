#include "help/bt-help-window.h"

#include "config.h"
#include "help/bt-markdown.h"

#include <glib/gi18n.h>
#include <string.h>

#define MANUAL BT_RESOURCES "/manual"

struct _BtHelpWindow {
  AdwWindow parent_instance;

  GtkDropDown *chapters;
  GtkScrolledWindow *scroller;
  AdwClamp *clamp;
  char *anchor; /* to scroll to, once the page has been laid out; or NULL */
};

G_DEFINE_FINAL_TYPE (BtHelpWindow, bt_help_window, ADW_TYPE_WINDOW)

static const struct {
  const char *file;
  const char *title;
} chapters[] = {
  { "first-drawing.md", N_ ("First Drawing") },
  { "shaping.md", N_ ("Shaping a Span") },
  { "tools-and-keys.md", N_ ("Tools and Keys") },
  { "tracing.md", N_ ("Tracing") },
  { "links.md", N_ ("Links") },
  { "parts.md", N_ ("Parts and Styles") },
  { "algorithms.md", N_ ("Algorithms") },
  { "offsets.md", N_ ("Offsets") },
  { "milling.md", N_ ("Milling") },
  { "patterns.md", N_ ("Pattern Pieces") },
  { "formats.md", N_ ("Formats") },
  { "command-line.md", N_ ("Command Line") },
};

static gboolean
scroll_to_anchor (GtkWidget *widget, GdkFrameClock *clock, gpointer data)
{
  BtHelpWindow *self = BT_HELP_WINDOW (widget);
  GtkWidget *page = adw_clamp_get_child (self->clamp);
  graphene_rect_t bounds;

  if (gtk_widget_get_height (page) == 0)
    return G_SOURCE_CONTINUE;

  for (GtkWidget *block = gtk_widget_get_first_child (page); block;
       block = gtk_widget_get_next_sibling (block))
    if (g_strcmp0 (gtk_widget_get_name (block), self->anchor) == 0 &&
        gtk_widget_compute_bounds (block, page, &bounds))
      gtk_adjustment_set_value (gtk_scrolled_window_get_vadjustment (self->scroller),
                                bounds.origin.y);
  g_clear_pointer (&self->anchor, g_free);
  return G_SOURCE_REMOVE;
}

/* What is no chapter is left to the browser, if it is on the web. */
static gboolean
follow_link (gpointer data, const char *target)
{
  BtHelpWindow *self = data;
  g_auto (GStrv) halves = g_strsplit (target, "#", 2);

  if (g_uri_peek_scheme (target))
    return FALSE;

  g_free (self->anchor);
  self->anchor = g_strdup (halves[1]);
  for (guint i = 0; i < G_N_ELEMENTS (chapters); i++)
    if (g_str_equal (chapters[i].file, halves[0]))
      gtk_drop_down_set_selected (self->chapters, i);
  gtk_widget_add_tick_callback (GTK_WIDGET (self), scroll_to_anchor, NULL, NULL);
  return TRUE;
}

static void
on_chapter_chosen (BtHelpWindow *self)
{
  guint chosen = gtk_drop_down_get_selected (self->chapters);

  if (chosen >= G_N_ELEMENTS (chapters))
    return;

  g_autofree char *path = g_strconcat (MANUAL "/", chapters[chosen].file, NULL);
  g_autoptr (GBytes) text = g_resources_lookup_data (path, G_RESOURCE_LOOKUP_FLAGS_NONE, NULL);

  adw_clamp_set_child (
      self->clamp, bt_markdown_page_new (g_bytes_get_data (text, NULL), MANUAL, follow_link, self));
  gtk_adjustment_set_value (gtk_scrolled_window_get_vadjustment (self->scroller), 0);
}

static void
bt_help_window_finalize (GObject *object)
{
  g_free (BT_HELP_WINDOW (object)->anchor);
  G_OBJECT_CLASS (bt_help_window_parent_class)->finalize (object);
}

static void
bt_help_window_class_init (BtHelpWindowClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = bt_help_window_finalize;
  gtk_widget_class_set_template_from_resource (widget_class, BT_RESOURCES "/help-window.ui");
  gtk_widget_class_bind_template_child (widget_class, BtHelpWindow, chapters);
  gtk_widget_class_bind_template_child (widget_class, BtHelpWindow, scroller);
  gtk_widget_class_bind_template_child (widget_class, BtHelpWindow, clamp);
  gtk_widget_class_bind_template_callback (widget_class, on_chapter_chosen);
}

static void
bt_help_window_init (BtHelpWindow *self)
{
  g_autoptr (GtkStringList) titles = gtk_string_list_new (NULL);

  gtk_widget_init_template (GTK_WIDGET (self));
  for (guint i = 0; i < G_N_ELEMENTS (chapters); i++)
    gtk_string_list_append (titles, _ (chapters[i].title));
  gtk_drop_down_set_model (self->chapters, G_LIST_MODEL (titles));
  gtk_window_set_focus (GTK_WINDOW (self), GTK_WIDGET (self->scroller));
}

void
bt_show_help (GtkWindow *parent)
{
  g_autoptr (GList) windows = gtk_window_list_toplevels ();

  for (GList *window = windows; window; window = window->next) {
    if (BT_IS_HELP_WINDOW (window->data) && gtk_window_get_transient_for (window->data) == parent) {
      gtk_window_present (window->data);
      return;
    }
  }
  gtk_window_present (g_object_new (BT_TYPE_HELP_WINDOW, "transient-for", parent, NULL));
}
