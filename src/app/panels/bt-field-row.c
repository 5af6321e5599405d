#include "panels/bt-field-row.h"

#include "fields/bt-field-tables.h"
#include "panels/bt-live-entry.h"

#include <glib/gi18n.h>

#define ENTRY_CHARACTERS 8
/* Up to so many values, an integer is stepped through rather than typed. */
#define MAX_STEPPED_RANGE 20

struct _BtFieldRow {
  AdwActionRow parent_instance;

  BtField field;
  BtEditor *editor; /* the window's, which outlives the row's signals */
  GtkWidget *control;
  GtkLabel *suffix;
  GtkWidget *release;
  BtLiveEntry entry; /* if the control is an entry */
  bool is_focused;   /* likewise */
  bool refreshing;
};

G_DEFINE_FINAL_TYPE (BtFieldRow, bt_field_row, ADW_TYPE_ACTION_ROW)

enum {
  PROP_FIELD = 1
};

static void
set_value (BtFieldRow *self, BtFieldValue value)
{
  if (!self->refreshing && self->editor)
    bt_field_set (&self->field, self->editor, value);
}

static void
on_switched (BtFieldRow *self)
{
  set_value (self, bt_field_value (gtk_switch_get_active (GTK_SWITCH (self->control))));
}

static void
on_chosen (BtFieldRow *self)
{
  guint selected = gtk_drop_down_get_selected (GTK_DROP_DOWN (self->control));

  if (selected != GTK_INVALID_LIST_POSITION && !self->refreshing &&
      self->field.choice (&self->field, (int) selected))
    set_value (self, bt_field_value (selected));
}

static void
on_stepped (BtFieldRow *self)
{
  set_value (self, bt_field_value (gtk_spin_button_get_value (GTK_SPIN_BUTTON (self->control))));
}

static void
on_released (BtFieldRow *self)
{
  set_value (self, (BtFieldValue){ BT_VALUE_FREE, 0 });
}

static void
on_typed (BtFieldRow *self)
{
  if (!bt_live_entry_is_touched (&self->entry) || !self->editor)
    return;

  g_autofree char *problem = bt_field_set_text (
      &self->field, self->editor, gtk_editable_get_text (GTK_EDITABLE (self->control)));

  if (problem)
    bt_editor_show_message (self->editor, problem);
  bt_live_entry_forget (&self->entry);
  bt_field_row_refresh (self, self->editor);
}

static void
on_focus_changed (BtFieldRow *self, GParamSpec *spec, GtkEventControllerFocus *focus)
{
  self->is_focused = gtk_event_controller_focus_contains_focus (focus);
  if (self->editor)
    bt_field_row_refresh (self, self->editor);
}

static GtkWidget *
create_drop_down (BtFieldRow *self)
{
  GtkStringList *labels = gtk_string_list_new (NULL);

  for (int i = 0; self->field.choice (&self->field, i); i++)
    gtk_string_list_append (labels, self->field.choice (&self->field, i));

  GtkWidget *drop_down = gtk_drop_down_new (G_LIST_MODEL (labels), NULL);

  g_signal_connect_swapped (drop_down, "notify::selected", G_CALLBACK (on_chosen), self);
  return drop_down;
}

static GtkWidget *
create_entry (BtFieldRow *self)
{
  GtkWidget *entry = g_object_new (GTK_TYPE_ENTRY, "width-chars", ENTRY_CHARACTERS,
                                   "max-width-chars", ENTRY_CHARACTERS, "xalign", 1.0, NULL);
  GtkEventController *focus = gtk_event_controller_focus_new ();

  g_signal_connect_swapped (focus, "notify::contains-focus", G_CALLBACK (on_focus_changed), self);
  gtk_widget_add_controller (entry, focus);
  gtk_widget_add_css_class (entry, "numeric");
  bt_live_entry_init (&self->entry, GTK_EDITABLE (entry), G_CALLBACK (on_typed), self);
  return entry;
}

static GtkWidget *
create_control (BtFieldRow *self)
{
  const BtField *field = &self->field;
  GtkWidget *control = NULL;

  if (!field->set)
    return g_object_new (GTK_TYPE_LABEL, "css-classes", (const char *[]){ "numeric", NULL }, NULL);
  if (field->kind == BT_FIELD_CHOICE)
    return create_drop_down (self);

  if (field->kind == BT_FIELD_FLAG) {
    control = gtk_switch_new ();
    g_signal_connect_swapped (control, "notify::active", G_CALLBACK (on_switched), self);
    adw_action_row_set_activatable_widget (ADW_ACTION_ROW (self), control);
  } else if (field->kind == BT_FIELD_INTEGER && field->max - field->min <= MAX_STEPPED_RANGE) {
    control = gtk_spin_button_new_with_range (field->min, field->max, 1);
    g_signal_connect_swapped (control, "value-changed", G_CALLBACK (on_stepped), self);
  } else {
    control = create_entry (self);
  }
  return control;
}

static void
add_release_button (BtFieldRow *self, GtkBox *box)
{
  g_autofree char *label = g_strdup_printf (_ ("Release %s"), _ (self->field.label));

  self->release = g_object_new (GTK_TYPE_BUTTON, "icon-name", "edit-clear-symbolic", "tooltip-text",
                                label, "has-frame", FALSE, NULL);
  gtk_accessible_update_property (GTK_ACCESSIBLE (self->release), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                  label, -1);
  g_signal_connect_swapped (self->release, "clicked", G_CALLBACK (on_released), self);
  gtk_box_append (box, self->release);
}

static void
build (BtFieldRow *self, const BtField *field)
{
  GtkBox *box = g_object_new (GTK_TYPE_BOX, "spacing", 4, "valign", GTK_ALIGN_CENTER, NULL);

  self->field = *field;
  self->control = create_control (self);
  adw_preferences_row_set_title (ADW_PREFERENCES_ROW (self), _ (field->label));
  gtk_widget_set_tooltip_text (GTK_WIDGET (self), field->hint ? _ (field->hint) : NULL);
  gtk_widget_set_focusable (GTK_WIDGET (self), !field->set);
  gtk_accessible_update_property (GTK_ACCESSIBLE (self->control), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                  _ (field->label), -1);

  if (field->releasable)
    add_release_button (self, box);
  gtk_box_append (box, self->control);
  if (GTK_IS_ENTRY (self->control) || GTK_IS_LABEL (self->control)) {
    self->suffix = g_object_new (GTK_TYPE_LABEL, "xalign", 0.0, "css-classes",
                                 (const char *[]){ "dim-label", "caption", "suffix", NULL }, NULL);
    gtk_box_append (box, GTK_WIDGET (self->suffix));
  }
  adw_action_row_add_suffix (ADW_ACTION_ROW (self), GTK_WIDGET (box));
}

/* A value that is none of the choices, such as a given knot vector, shows as one more. */
static void
show_choice (BtFieldRow *self, int choice)
{
  GtkStringList *labels = GTK_STRING_LIST (gtk_drop_down_get_model (GTK_DROP_DOWN (self->control)));
  int count = 0;

  while (self->field.choice (&self->field, count))
    count++;

  bool has_extra = gtk_string_list_get_string (labels, count) != NULL;

  if (choice < 0 && !has_extra)
    gtk_string_list_append (labels, _ ("As Given"));
  gtk_drop_down_set_selected (GTK_DROP_DOWN (self->control), choice < 0 ? count : choice);
  if (choice >= 0 && has_extra)
    gtk_string_list_remove (labels, count);
}

/* A free value is the placeholder of an empty entry, so that typing the same number pins it. But a
 * new placeholder has the whole window laid out, so without the focus dim text stands in for it. */
static void
show_in_entry (BtFieldRow *self, const char *text, bool is_free)
{
  const char *blank = self->field.is_optional ? _ ("none") : _ ("auto");
  const char *shown = *text ? text : blank;

  if (self->is_focused)
    gtk_entry_set_placeholder_text (GTK_ENTRY (self->control), shown);
  if ((is_free || !*text) && !self->is_focused)
    gtk_widget_add_css_class (self->control, "free");
  else
    gtk_widget_remove_css_class (self->control, "free");
  if (self->is_focused)
    shown = is_free ? "" : text;
  bt_live_entry_show (&self->entry, shown);
}

static void
show_text (BtFieldRow *self, BtFieldValue value)
{
  g_autofree char *text = bt_field_format (&self->field, value);
  g_autofree char *suffix = bt_field_suffix (&self->field, bt_editor_document (self->editor)->unit);

  gtk_label_set_text (self->suffix, suffix);
  if (GTK_IS_LABEL (self->control))
    gtk_label_set_text (GTK_LABEL (self->control), *text ? text : "…");
  else
    show_in_entry (self, text, value.state == BT_VALUE_FREE);
}

bool
bt_field_row_refresh (BtFieldRow *self, BtEditor *editor)
{
  g_return_val_if_fail (BT_IS_FIELD_ROW (self) && BT_IS_EDITOR (editor), false);

  BtFieldValue value = self->field.get (&self->field, editor);

  self->editor = editor;
  gtk_widget_set_visible (GTK_WIDGET (self), value.state != BT_VALUE_ABSENT);
  if (value.state == BT_VALUE_ABSENT)
    return false;

  self->refreshing = true;
  if (GTK_IS_SWITCH (self->control))
    gtk_switch_set_active (GTK_SWITCH (self->control), value.number != 0);
  else if (GTK_IS_DROP_DOWN (self->control))
    show_choice (self, (int) value.number);
  else if (GTK_IS_SPIN_BUTTON (self->control))
    gtk_spin_button_set_value (GTK_SPIN_BUTTON (self->control), value.number);
  else
    show_text (self, value);
  if (self->release)
    gtk_widget_set_visible (self->release, value.state == BT_VALUE_SET);
  self->refreshing = false;
  return true;
}

static void
bt_field_row_set_property (GObject *object, guint id, const GValue *value, GParamSpec *spec)
{
  build (BT_FIELD_ROW (object), bt_field_find (g_value_get_string (value)));
}

static bool
has_open_popover (GtkWidget *control)
{
  for (GtkWidget *child = gtk_widget_get_first_child (control); child;
       child = gtk_widget_get_next_sibling (child))
    if (GTK_IS_POPOVER (child) && gtk_widget_get_visible (child))
      return true;
  return false;
}

/* The hint would cover the choices. */
static gboolean
bt_field_row_query_tooltip (GtkWidget *widget, int x, int y, gboolean by_keyboard,
                            GtkTooltip *tooltip)
{
  return !has_open_popover (BT_FIELD_ROW (widget)->control) &&
         GTK_WIDGET_CLASS (bt_field_row_parent_class)
             ->query_tooltip (widget, x, y, by_keyboard, tooltip);
}

static void
bt_field_row_unroot (GtkWidget *widget)
{
  BT_FIELD_ROW (widget)->editor = NULL;
  GTK_WIDGET_CLASS (bt_field_row_parent_class)->unroot (widget);
}

static void
bt_field_row_finalize (GObject *object)
{
  bt_live_entry_forget (&BT_FIELD_ROW (object)->entry);
  G_OBJECT_CLASS (bt_field_row_parent_class)->finalize (object);
}

static void
bt_field_row_class_init (BtFieldRowClass *klass)
{
  GObjectClass *object_class = G_OBJECT_CLASS (klass);

  object_class->set_property = bt_field_row_set_property;
  object_class->finalize = bt_field_row_finalize;
  GTK_WIDGET_CLASS (klass)->query_tooltip = bt_field_row_query_tooltip;
  GTK_WIDGET_CLASS (klass)->unroot = bt_field_row_unroot;
  g_object_class_install_property (
      object_class, PROP_FIELD,
      g_param_spec_string ("field", NULL, NULL, NULL, G_PARAM_WRITABLE | G_PARAM_STATIC_STRINGS));
}

static void
bt_field_row_init (BtFieldRow *self)
{
  gtk_widget_set_visible (GTK_WIDGET (self), FALSE);
}

GtkWidget *
bt_field_row_new (const BtField *field)
{
  g_return_val_if_fail (field != NULL, NULL);

  BtFieldRow *self = g_object_new (BT_TYPE_FIELD_ROW, NULL);

  build (self, field);
  return GTK_WIDGET (self);
}
