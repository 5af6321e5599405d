#include "config.h"

#include "window/bt-examples.h"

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
  { "shoe-upper", N_ ("Shoe Upper") },
  { "spectacles", N_ ("Spectacles") },
  { "fourteen-nodes", N_ ("Fourteen Nodes") },
  { "open-conic", N_ ("Open Conic") },
  { "square", N_ ("Square") },
  { "lens", N_ ("Four-Point Lens") },
  { "hot-air-gun", N_ ("Hot-Air Gun") },
  { "b-spline-circle", N_ ("B-Spline Circle") },
  { "rational-fit", N_ ("Rational Fit") },
};

const char *
bt_example_title (const char *name)
{
  for (guint i = 0; i < G_N_ELEMENTS (examples); i++)
    if (g_str_equal (examples[i].name, name))
      return _ (examples[i].label);
  return NULL;
}

GFile *
bt_example_file (const char *name)
{
  g_autofree char *uri =
      g_strdup_printf ("resource://" BT_RESOURCES "/examples/%s.batten.json", name);

  return g_file_new_for_uri (uri);
}

void
bt_examples_list (GMenu *menu, GtkBox *buttons)
{
  g_return_if_fail (G_IS_MENU (menu) && GTK_IS_BOX (buttons));

  for (guint i = 0; i < G_N_ELEMENTS (examples); i++) {
    g_autofree char *action = g_strconcat ("win.example::", examples[i].name, NULL);

    g_menu_append (menu, _ (examples[i].label), action);
    if (i < WELCOME_EXAMPLES) {
      GtkWidget *button = gtk_button_new_with_label (_ (examples[i].label));

      gtk_actionable_set_detailed_action_name (GTK_ACTIONABLE (button), action);
      gtk_box_append (buttons, button);
    }
  }
}
