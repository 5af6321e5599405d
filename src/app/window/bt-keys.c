#include "window/bt-keys.h"

#include <string.h>

typedef struct {
  const char *name; /* of a command; or, with a dot in it, a detailed action */
  const char *triggers;
} Key;

static const Key application_keys[] = {
  { "app.new", "<Control>n" },
  { "app.quit", "<Control>q" },
  { "window.close", "<Control>w" },
  { "win.open", "<Control>o" },
  { "win.save", "<Control>s" },
  { "win.save-as", "<Control><Shift>s" },
  { "win.reload", "<Control>r" },
  { "export", "<Control>e" },
  { "export-again", "<Control><Shift>e" },
  { "win.import", "<Control>i" },
  { "print", "<Control>p" },
  { "win.zoom-in", "<Control>plus|<Control>equal|<Control>KP_Add" },
  { "win.zoom-out", "<Control>minus|<Control>KP_Subtract" },
  { "win.zoom-to-fit", "<Control>0" },
  { "win.show-sidebar", "F9" },
  { "win.show-plot", "F8" },
  { "win.new-curve", "<Control><Shift>n" },
  { "fair", "<Control>f" },
  { "trace", "<Control>t" },
  { "place-sheet", "<Control><Shift>t" },
  { "duplicate", "<Control>d" },
  { "group", "<Control>g" },
  { "ungroup", "<Control><Shift>g" },
  { "app.help", "F1" },
  { "app.shortcuts", "<Control>question" },
  { NULL },
};

static const Key window_keys[] = {
  { "undo", "<Control>z" },
  { "redo", "<Control><Shift>z|<Control>y" },
  { "select-all", "<Control>a" },
  { "select-none", "Escape" },
  { "delete", "Delete|BackSpace" },
  { "dissolve", "<Shift>Delete|<Shift>BackSpace" },
  { "toggle-ghost", "k" },
  { "cut", "<Control>x" },
  { "copy", "<Control>c" },
  { "paste", "<Control>v" },
  { "rename", "F2" },
  { "toggle-corner", "c" },
  { "toggle-closed", "o" },
  { "flip-horizontally", "h" },
  { "flip-vertically", "v" },
  { "join", "j" },
  { "union", "u" },
  { "subtract", "s" },
  { "intersect", "i" },
  { "link-pieces", "x" },
  { "unlink", "<Control>u" },
  { "split", "b" },
  { "trim", "w" },
  { "reverse", "r" },
  { "compare-edge", "e" },
  { "add-grain-line", "g" },
  { "add-label", "l" },
  { "add-notch", "m" },
  { "win.tool::nodes", "n" },
  { "win.tool::pencil", "p" },
  { "win.tool::pen", "d" },
  { "win.tool::shape", "a" },
  { "win.tool::measure", "t" },
  { NULL },
};

static const Key canvas_keys[] = {
  { "nudge-left", "Left" },
  { "nudge-right", "Right" },
  { "nudge-up", "Up" },
  { "nudge-down", "Down" },
  { "push-left", "<Shift>Left" },
  { "push-right", "<Shift>Right" },
  { "push-up", "<Shift>Up" },
  { "push-down", "<Shift>Down" },
  { "nudge-out", "<Alt>Up" },
  { "nudge-in", "<Alt>Down" },
  { "nudge-on", "<Alt>Right" },
  { "nudge-back", "<Alt>Left" },
  { "next-node", "Page_Down|period" },
  { "previous-node", "Page_Up|comma" },
  { "also-next-node", "<Shift>Page_Down" },
  { "also-previous-node", "<Shift>Page_Up" },
  { "next-curve", "<Control>Page_Down" },
  { "previous-curve", "<Control>Page_Up" },
  { "next-marking", "<Alt>Page_Down" },
  { "previous-marking", "<Alt>Page_Up" },
  { "canvas.menu", "Menu|<Shift>F10" },
  { "add-node", "Insert|plus|KP_Add" },
  { "finish", "Return|KP_Enter" },
  { NULL },
};

/* Free it. */
static char *
action_of (const Key *key)
{
  return g_strconcat (strchr (key->name, '.') ? "" : "win.try::", key->name, NULL);
}

void
bt_keys_add_to_application (GtkApplication *application)
{
  for (const Key *key = application_keys; key->name; key++) {
    g_autofree char *action = action_of (key);
    g_auto (GStrv) triggers = g_strsplit (key->triggers, "|", -1);

    gtk_application_set_accels_for_action (application, action, (const char *const *) triggers);
  }
}

static void
add_keys (GtkWidget *widget, const Key *keys)
{
  GtkEventController *controller = gtk_shortcut_controller_new ();

  for (const Key *key = keys; key->name; key++) {
    g_autofree char *detailed = action_of (key);
    g_autofree char *action = NULL;
    g_autoptr (GVariant) target = NULL;

    g_action_parse_detailed_name (detailed, &action, &target, NULL);

    GtkShortcut *shortcut = gtk_shortcut_new (gtk_shortcut_trigger_parse_string (key->triggers),
                                              gtk_named_action_new (action));

    gtk_shortcut_set_arguments (shortcut, target);
    gtk_shortcut_controller_add_shortcut (GTK_SHORTCUT_CONTROLLER (controller), shortcut);
  }
  gtk_widget_add_controller (widget, controller);
}

void
bt_keys_add_to_window (GtkWidget *window)
{
  add_keys (window, window_keys);
}

void
bt_keys_add_to_canvas (GtkWidget *canvas)
{
  add_keys (canvas, canvas_keys);
}

void
bt_keys_add_one (GtkWidget *widget, const char *triggers, const char *command)
{
  add_keys (widget, (Key[]) { { command, triggers }, { NULL } });
}
