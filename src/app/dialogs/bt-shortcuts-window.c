#include "config.h"

#include "dialogs/bt-shortcuts-window.h"

#include <glib/gi18n.h>

struct _BtShortcutsWindow {
  AdwWindow parent_instance;

  AdwPreferencesPage *page;
};

G_DEFINE_FINAL_TYPE (BtShortcutsWindow, bt_shortcuts_window, ADW_TYPE_WINDOW)

/* A line without keys heads a group. */
static const struct {
  const char *title;
  const char *keys; /* accelerators, with spaces between */
} lines[] = {
  { N_ ("Nodes") },
  { N_ ("Previous or next node"), "Page_Up Page_Down" },
  { N_ ("Nudge, farther with Shift"), "Left Right" },
  { N_ ("Nudge up or down"), "Up Down" },
  { N_ ("Add the next node"), "Insert plus" },
  { N_ ("End the curve, open"), "Return" },
  { N_ ("Remove the selected nodes"), "Delete" },
  { N_ ("Corner or smooth"), "c" },
  { N_ ("Select a span"), "<Shift>Page_Down" },
  { N_ ("Nudge finely, out or in"), "<Alt>Up <Alt>Down" },
  { N_ ("Remove them, keeping the shape"), "<Shift>Delete" },
  { N_ ("Keep or drop a ghost"), "k" },
  { N_ ("Context menu"), "<Shift>F10" },
  { N_ ("Pointer") },
  { N_ ("Select and edit"), "n" },
  { N_ ("Draw a curve"), "d" },
  { N_ ("Draw freehand"), "p" },
  { N_ ("Add a shape; again for the next kind"), "a" },
  { N_ ("Measure"), "t" },
  { N_ ("Select more, or drag in 15° steps"), "<Shift>" },
  { N_ ("Suspend snapping"), "<Control>" },
  { N_ ("Drag slowly"), "<Alt>" },
  { N_ ("Drag to pan"), "space" },
  { N_ ("Curves") },
  { N_ ("New curve"), "<Control><Shift>n" },
  { N_ ("Previous curve"), "<Control>Page_Up" },
  { N_ ("Next curve"), "<Control>Page_Down" },
  { N_ ("Rename"), "F2" },
  { N_ ("Open or close"), "o" },
  { N_ ("Reverse"), "r" },
  { N_ ("Split"), "b" },
  { N_ ("Trim"), "w" },
  { N_ ("Join"), "j" },
  { N_ ("Union, subtract or intersect"), "u s i" },
  { N_ ("Cut pieces"), "x" },
  { N_ ("Unlink"), "<Control>u" },
  { N_ ("Group"), "<Control>g" },
  { N_ ("Ungroup"), "<Control><Shift>g" },
  { N_ ("Editing") },
  { N_ ("Undo"), "<Control>z" },
  { N_ ("Redo"), "<Control><Shift>z" },
  { N_ ("Cut"), "<Control>x" },
  { N_ ("Copy"), "<Control>c" },
  { N_ ("Paste"), "<Control>v" },
  { N_ ("Duplicate"), "<Control>d" },
  { N_ ("Fair Curve"), "<Control>f" },
  { N_ ("Trace Image"), "<Control>t" },
  { N_ ("True Size From a Sheet"), "<Control><Shift>t" },
  { N_ ("Select all"), "<Control>a" },
  { N_ ("Finish, cancel or deselect"), "Escape" },
  { N_ ("Flip"), "h v" },
  { N_ ("Pattern Pieces") },
  { N_ ("Add a notch"), "m" },
  { N_ ("Add a label"), "l" },
  { N_ ("Add a grain line"), "g" },
  { N_ ("Compare an edge"), "e" },
  { N_ ("Next notch or label"), "<Alt>Page_Down" },
  { N_ ("View") },
  { N_ ("Zoom in"), "<Control>plus" },
  { N_ ("Zoom out"), "<Control>minus" },
  { N_ ("Zoom to fit"), "<Control>0" },
  { N_ ("Hold to see the drawing alone"), "f" },
  { N_ ("Help"), "F1" },
  { N_ ("Curvature plot"), "F8" },
  { N_ ("Sidebar"), "F9" },
  { N_ ("Files") },
  { N_ ("New window"), "<Control>n" },
  { N_ ("Open"), "<Control>o" },
  { N_ ("Import"), "<Control>i" },
  { N_ ("Save"), "<Control>s" },
  { N_ ("Save as"), "<Control><Shift>s" },
  { N_ ("Reload the file"), "<Control>r" },
  { N_ ("Export"), "<Control>e" },
  { N_ ("Repeat the last export"), "<Control><Shift>e" },
  { N_ ("Print"), "<Control>p" },
  { N_ ("Close window"), "<Control>w" },
  { N_ ("Quit"), "<Control>q" },
};

static GtkWidget *
create_keycap (const char *accelerator)
{
  guint key = 0;
  GdkModifierType modifiers = 0;

  gtk_accelerator_parse (accelerator, &key, &modifiers);

  /* Without a translation, GTK gives names such as "Page_Up". */
  g_autofree char *text = g_strdelimit (gtk_accelerator_get_label (key, modifiers), "_", ' ');

  if (key == 0 && g_str_has_suffix (text, "+"))
    text[strlen (text) - 1] = '\0';
  return g_object_new (GTK_TYPE_LABEL, "label", text, "css-classes",
                       (const char *[]) { "key", NULL }, NULL);
}

static GtkWidget *
create_row (const char *title, const char *keys)
{
  g_auto (GStrv) accelerators = g_strsplit (keys, " ", -1);
  AdwActionRow *row = g_object_new (ADW_TYPE_ACTION_ROW, "title", title, NULL);
  GtkBox *keycaps = g_object_new (GTK_TYPE_BOX, "spacing", 6, "valign", GTK_ALIGN_CENTER, NULL);

  for (int i = 0; accelerators[i]; i++)
    gtk_box_append (keycaps, create_keycap (accelerators[i]));
  adw_action_row_add_suffix (row, GTK_WIDGET (keycaps));
  return GTK_WIDGET (row);
}

static void
bt_shortcuts_window_class_init (BtShortcutsWindowClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  gtk_widget_class_set_template_from_resource (widget_class, BT_RESOURCES "/shortcuts-window.ui");
  gtk_widget_class_bind_template_child (widget_class, BtShortcutsWindow, page);
}

static void
bt_shortcuts_window_init (BtShortcutsWindow *self)
{
  AdwPreferencesGroup *group = NULL;

  gtk_widget_init_template (GTK_WIDGET (self));
  for (guint i = 0; i < G_N_ELEMENTS (lines); i++) {
    if (lines[i].keys) {
      adw_preferences_group_add (group, create_row (_ (lines[i].title), lines[i].keys));
    } else {
      group = g_object_new (ADW_TYPE_PREFERENCES_GROUP, "title", _ (lines[i].title), NULL);
      adw_preferences_page_add (self->page, group);
    }
  }
}

GtkWindow *
bt_shortcuts_window_new (GtkWindow *parent)
{
  return g_object_new (BT_TYPE_SHORTCUTS_WINDOW, "transient-for", parent, NULL);
}
