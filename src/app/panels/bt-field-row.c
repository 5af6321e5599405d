#include "panels/bt-field-row.h"

#include "fields/bt-field-tables.h"
#include "panels/bt-field-control.h"

#include <glib/gi18n.h>

struct _BtFieldRow {
  AdwActionRow parent_instance;

  GtkBox *controls; /* of BtFieldControl */
};

G_DEFINE_FINAL_TYPE (BtFieldRow, bt_field_row, ADW_TYPE_ACTION_ROW)

enum {
  PROP_FIELD = 1
};

static void
add_only_field (BtFieldRow *self, const BtField *field)
{
  BtFieldControl *control = bt_field_control_new (field, BT_FIELD_ALONE);

  gtk_box_append (self->controls, GTK_WIDGET (control));
  adw_preferences_row_set_title (ADW_PREFERENCES_ROW (self), _ (field->label));
  gtk_widget_set_tooltip_text (GTK_WIDGET (self), field->hint ? _ (field->hint) : NULL);
  gtk_widget_set_focusable (GTK_WIDGET (self), !field->set);
  if (field->kind == BT_FIELD_FLAG)
    adw_action_row_set_activatable_widget (ADW_ACTION_ROW (self), bt_field_control_input (control));
}

static void
bt_field_row_set_property (GObject *object, guint id, const GValue *value, GParamSpec *spec)
{
  BtFieldRow *self = BT_FIELD_ROW (object);
  g_auto (GStrv) keys = g_strsplit (g_value_get_string (value), " ", -1);

  if (!keys[1]) {
    add_only_field (self, bt_field_find (keys[0]));
    return;
  }

  for (int i = 0; keys[i]; i++) {
    BtFieldPlace place = keys[i + 1] ? BT_FIELD_BEFORE_OTHERS : BT_FIELD_AFTER_OTHERS;

    gtk_box_append (self->controls,
                    GTK_WIDGET (bt_field_control_new (bt_field_find (keys[i]), place)));
  }
}

bool
bt_field_row_refresh (BtFieldRow *self, BtEditor *editor)
{
  g_return_val_if_fail (BT_IS_FIELD_ROW (self) && BT_IS_EDITOR (editor), false);

  bool applies = false;

  for (GtkWidget *control = gtk_widget_get_first_child (GTK_WIDGET (self->controls)); control;
       control = gtk_widget_get_next_sibling (control))
    applies |= bt_field_control_refresh (BT_FIELD_CONTROL (control), editor);
  gtk_widget_set_visible (GTK_WIDGET (self), applies);
  return applies;
}

static bool
has_open_popover (GtkWidget *widget)
{
  for (GtkWidget *child = gtk_widget_get_first_child (widget); child;
       child = gtk_widget_get_next_sibling (child))
    if (GTK_IS_POPOVER (child) ? gtk_widget_get_visible (child) : has_open_popover (child))
      return true;
  return false;
}

/* The hint would cover the choices. */
static gboolean
bt_field_row_query_tooltip (GtkWidget *widget, int x, int y, gboolean by_keyboard,
                            GtkTooltip *tooltip)
{
  return !has_open_popover (widget) && GTK_WIDGET_CLASS (bt_field_row_parent_class)
                                           ->query_tooltip (widget, x, y, by_keyboard, tooltip);
}

static void
bt_field_row_class_init (BtFieldRowClass *klass)
{
  GObjectClass *object_class = G_OBJECT_CLASS (klass);

  object_class->set_property = bt_field_row_set_property;
  GTK_WIDGET_CLASS (klass)->query_tooltip = bt_field_row_query_tooltip;
  g_object_class_install_property (
      object_class, PROP_FIELD,
      g_param_spec_string ("field", NULL, NULL, NULL, G_PARAM_WRITABLE | G_PARAM_STATIC_STRINGS));
}

static void
bt_field_row_init (BtFieldRow *self)
{
  self->controls = g_object_new (GTK_TYPE_BOX, "spacing", 2, "valign", GTK_ALIGN_CENTER, NULL);
  adw_action_row_add_suffix (ADW_ACTION_ROW (self), GTK_WIDGET (self->controls));
  gtk_widget_set_focusable (GTK_WIDGET (self), FALSE);
  gtk_widget_set_visible (GTK_WIDGET (self), FALSE);
}

GtkWidget *
bt_field_row_new (const BtField *field)
{
  BtFieldRow *self = g_object_new (BT_TYPE_FIELD_ROW, NULL);

  add_only_field (self, field);
  return GTK_WIDGET (self);
}
