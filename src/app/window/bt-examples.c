/* The examples that come with Batten. */

#include "config.h"

#include "window/bt-window-private.h"

#include <glib/gi18n.h>

#define WELCOME_EXAMPLES 3

static const struct {
  const char *name;
  const char *label;
} examples[] = {
  { "sole", N_ ("Shoe Sole") },
  { "wing-section", N_ ("Wing Section") },
  { "pocket", N_ ("Pocket") },
  { "sole-allowance", N_ ("Sole With Allowance") },
  { "fourteen-nodes", N_ ("Fourteen Nodes") },
  { "open-conic", N_ ("Open Conic") },
  { "square", N_ ("Square") },
  { "lens", N_ ("Four-Point Lens") },
  { "hot-air-gun", N_ ("Hot-Air Gun") },
  { "b-spline-circle", N_ ("B-Spline Circle") },
  { "rational-fit", N_ ("Rational Fit") },
};

void
bt_window_open_example (BtWindow *self, const char *name)
{
  g_autofree char *uri =
      g_strdup_printf ("resource://" BT_RESOURCES "/examples/%s.batten.json", name);
  g_autoptr (GFile) file = g_file_new_for_uri (uri);

  for (guint i = 0; i < G_N_ELEMENTS (examples); i++)
    if (g_str_equal (examples[i].name, name))
      bt_window_open_as (self, file, _ (examples[i].label));
}

void
bt_window_list_examples (BtWindow *self)
{
  for (guint i = 0; i < G_N_ELEMENTS (examples); i++) {
    g_autofree char *action = g_strconcat ("win.example::", examples[i].name, NULL);

    g_menu_append (self->examples_menu, _ (examples[i].label), action);
    if (i < WELCOME_EXAMPLES) {
      GtkWidget *button = gtk_button_new_with_label (_ (examples[i].label));

      gtk_actionable_set_detailed_action_name (GTK_ACTIONABLE (button), action);
      gtk_box_append (GTK_BOX (self->examples), button);
    }
  }
}
