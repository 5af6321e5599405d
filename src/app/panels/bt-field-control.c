#include "panels/bt-field-control.h"

#include "panels/bt-live-entry.h"
#include "panels/bt-palette-button.h"
#include "panels/bt-stepper.h"

#include <glib/gi18n.h>

#define ENTRY_CHARACTERS 8
#define SHARED_ENTRY_CHARACTERS 7
/* Up to so many values, an integer is stepped through rather than typed. */
#define MAX_STEPPED_RANGE 20

struct _BtFieldControl {
  GtkBox parent_instance;

  BtField field;
  BtEditor *editor; /* the window's, which outlives the control's signals */
  GtkWidget *input;
  GtkWidget *palette; /* beside the entry of a colour */
  GtkLabel *suffix;
  GtkWidget *release;
  BtLiveEntry entry; /* if the input is an entry or a stepper */
  bool is_focused;   /* if it is an entry */
  BtFieldPlace place;
  bool refreshing;
};

G_DEFINE_FINAL_TYPE (BtFieldControl, bt_field_control, GTK_TYPE_BOX)

static void
set_value (BtFieldControl *self, BtFieldValue value)
{
  if (!self->refreshing && self->editor)
    bt_field_set (&self->field, self->editor, value);
}

static void
on_switched (BtFieldControl *self)
{
  gboolean is_on = FALSE;

  g_object_get (self->input, "active", &is_on, NULL);
  set_value (self, bt_field_value (is_on));
}

static void
on_colour_picked (BtFieldControl *self, guint rgb)
{
  set_value (self, bt_field_value (rgb));
}

static void
on_chosen (BtFieldControl *self)
{
  guint selected = gtk_drop_down_get_selected (GTK_DROP_DOWN (self->input));

  if (selected != GTK_INVALID_LIST_POSITION && !self->refreshing &&
      bt_field_choice (&self->field, (int) selected))
    set_value (self, bt_field_value (selected));
}

/* GTK also calls this when it puts back a value that it has refused. */
static void
on_stepped (BtFieldControl *self)
{
  double number = gtk_spin_button_get_value (GTK_SPIN_BUTTON (self->input));

  if (self->editor && number != self->field.get (&self->field, self->editor).number)
    set_value (self, bt_field_value (number));
}

static void
on_released (BtFieldControl *self)
{
  set_value (self, (BtFieldValue) { BT_VALUE_FREE, 0 });
}

static void
on_typed (BtFieldControl *self)
{
  if (!bt_live_entry_is_touched (&self->entry) || !self->editor)
    return;

  g_autofree char *problem = bt_field_set_text (&self->field, self->editor,
                                                gtk_editable_get_text (GTK_EDITABLE (self->input)));

  if (problem)
    bt_editor_show_message (self->editor, problem);
  bt_live_entry_forget (&self->entry);
  bt_field_control_refresh (self, self->editor);
}

static void
on_focus_changed (BtFieldControl *self, GParamSpec *spec, GtkEventControllerFocus *focus)
{
  self->is_focused = gtk_event_controller_focus_contains_focus (focus);
  if (self->editor)
    bt_field_control_refresh (self, self->editor);
}

static void
on_bind_noted_choice (BtFieldControl *self, GtkListItem *item)
{
  int index = (int) gtk_list_item_get_position (item);
  const char *label = gtk_string_object_get_string (gtk_list_item_get_item (item));
  g_autofree char *markup = g_markup_printf_escaped (
      "%s\n<small><span alpha='60%%'>%s</span></small>", label,
      bt_field_choice (&self->field, index) ? self->field.note (&self->field, index) : "");

  gtk_list_item_set_child (item, g_object_new (GTK_TYPE_LABEL, "label", markup, "use-markup", TRUE,
                                               "xalign", 0.0, NULL));
}

static GtkWidget *
create_drop_down (BtFieldControl *self)
{
  GtkStringList *labels = gtk_string_list_new (NULL);

  for (int i = 0; bt_field_choice (&self->field, i); i++)
    gtk_string_list_append (labels, bt_field_choice (&self->field, i));

  GtkWidget *drop_down = gtk_drop_down_new (G_LIST_MODEL (labels), NULL);

  if (self->field.note) {
    g_autoptr (GtkListItemFactory) factory = gtk_signal_list_item_factory_new ();

    g_signal_connect_object (factory, "bind", G_CALLBACK (on_bind_noted_choice), self,
                             G_CONNECT_SWAPPED);
    gtk_drop_down_set_list_factory (GTK_DROP_DOWN (drop_down), factory);
  }
  g_signal_connect_swapped (drop_down, "notify::selected", G_CALLBACK (on_chosen), self);
  return drop_down;
}

static int
characters_of (const BtFieldControl *self)
{
  return self->place == BT_FIELD_ALONE ? ENTRY_CHARACTERS : SHARED_ENTRY_CHARACTERS;
}

static GtkWidget *
create_entry (BtFieldControl *self)
{
  int characters = characters_of (self);
  GtkWidget *entry = g_object_new (GTK_TYPE_ENTRY, "width-chars", characters, "max-width-chars",
                                   characters, "xalign", 1.0, NULL);
  GtkEventController *focus = gtk_event_controller_focus_new ();

  g_signal_connect_swapped (focus, "notify::contains-focus", G_CALLBACK (on_focus_changed), self);
  gtk_widget_add_controller (entry, focus);
  gtk_widget_add_css_class (entry, "numeric");
  bt_live_entry_init (&self->entry, GTK_EDITABLE (entry), G_CALLBACK (on_typed), self);
  return entry;
}

/* Between other controls, a flag is a lock. */
static GtkWidget *
create_toggle (BtFieldControl *self)
{
  GtkWidget *toggle = self->place == BT_FIELD_ALONE
                          ? gtk_switch_new ()
                          : g_object_new (GTK_TYPE_TOGGLE_BUTTON, "has-frame", FALSE,
                                          "focus-on-click", FALSE, NULL);

  g_signal_connect_swapped (toggle, "notify::active", G_CALLBACK (on_switched), self);
  return toggle;
}

static GtkWidget *
create_input (BtFieldControl *self)
{
  const BtField *field = &self->field;

  if (!field->set)
    return g_object_new (GTK_TYPE_LABEL, "css-classes", (const char *[]) { "numeric", NULL }, NULL);
  if (field->kind == BT_FIELD_CHOICE)
    return create_drop_down (self);
  if (field->kind == BT_FIELD_FLAG)
    return create_toggle (self);
  if (field->kind != BT_FIELD_INTEGER || field->max - field->min > MAX_STEPPED_RANGE)
    return create_entry (self);

  GtkWidget *stepper = gtk_spin_button_new_with_range (field->min, field->max, 1);

  bt_stepper_guard (GTK_SPIN_BUTTON (stepper));
  bt_live_entry_pass_history_keys (&self->entry, GTK_EDITABLE (stepper));
  g_signal_connect_swapped (stepper, "value-changed", G_CALLBACK (on_stepped), self);
  return stepper;
}

static void
add_release_button (BtFieldControl *self)
{
  g_autofree char *label = g_strdup_printf (
      self->field.is_optional ? _ ("Remove %s") : _ ("Release %s"), _ (self->field.label));

  self->release = g_object_new (GTK_TYPE_BUTTON, "icon-name", "edit-clear-symbolic", "tooltip-text",
                                label, "has-frame", FALSE, NULL);
  gtk_accessible_update_property (GTK_ACCESSIBLE (self->release), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                  label, -1);
  g_signal_connect_swapped (self->release, "clicked", G_CALLBACK (on_released), self);
  gtk_box_append (GTK_BOX (self), self->release);
}

/* It stands where the unit would. */
static void
add_palette (BtFieldControl *self)
{
  g_autofree char *label = g_strdup_printf (_ ("Pick %s"), _ (self->field.label));

  self->palette = bt_palette_button_new (label);
  g_signal_connect_swapped (self->palette, "picked", G_CALLBACK (on_colour_picked), self);
  gtk_box_append (GTK_BOX (self), self->palette);
}

static void
add_suffix (BtFieldControl *self)
{
  self->suffix = g_object_new (GTK_TYPE_LABEL, "xalign", 0.0, "css-classes",
                               (const char *[]) { "dim-label", "caption", "suffix", NULL }, NULL);
  gtk_box_append (GTK_BOX (self), GTK_WIDGET (self->suffix));
}

static void
build (BtFieldControl *self)
{
  const BtField *field = &self->field;

  self->input = create_input (self);
  gtk_accessible_update_property (GTK_ACCESSIBLE (self->input), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                  _ (field->label), -1);
  if (self->place != BT_FIELD_ALONE)
    gtk_widget_set_tooltip_text (self->input, _ (field->label));
  if (field->releasable)
    add_release_button (self);
  gtk_box_append (GTK_BOX (self), self->input);
  if (field->kind == BT_FIELD_COLOUR)
    add_palette (self);
  else if (self->place != BT_FIELD_BEFORE_OTHERS &&
           (GTK_IS_ENTRY (self->input) || GTK_IS_LABEL (self->input)))
    add_suffix (self);
}

static void
show_lock (BtFieldControl *self, bool is_locked)
{
  const char *icon = is_locked ? "changes-prevent-symbolic" : "changes-allow-symbolic";

  gtk_toggle_button_set_active (GTK_TOGGLE_BUTTON (self->input), is_locked);
  if (g_strcmp0 (gtk_button_get_icon_name (GTK_BUTTON (self->input)), icon) != 0)
    gtk_button_set_icon_name (GTK_BUTTON (self->input), icon);
}

/* A value that is none of the choices, such as a given knot vector, shows as one more. */
static void
show_choice (BtFieldControl *self, BtFieldValue value)
{
  GtkStringList *labels = GTK_STRING_LIST (gtk_drop_down_get_model (GTK_DROP_DOWN (self->input)));
  const char *extra = value.is_mixed ? _ ("Mixed") : NULL;
  int count = 0;

  while (bt_field_choice (&self->field, count))
    count++;
  if (!extra && value.number < 0)
    extra = _ ("As Given");

  const char *shown = gtk_string_list_get_string (labels, count);

  if (extra && g_strcmp0 (extra, shown) != 0)
    gtk_string_list_splice (labels, count, shown != NULL, (const char *[]) { extra, NULL });
  gtk_drop_down_set_selected (GTK_DROP_DOWN (self->input), extra ? count : (int) value.number);
  if (!extra && shown)
    gtk_string_list_remove (labels, count);
}

/* A free value is the placeholder of an empty entry, so that typing the same number pins it. But a
 * new placeholder has the whole window laid out, so without the focus dim text stands in for it. */
static void
show_in_entry (BtFieldControl *self, const char *text, bool is_free)
{
  const char *blank = self->field.is_optional ? _ ("none") : _ ("auto");
  const char *shown = *text ? text : blank;

  if (self->is_focused)
    gtk_entry_set_placeholder_text (GTK_ENTRY (self->input), shown);
  if ((is_free || !*text) && !self->is_focused)
    gtk_widget_add_css_class (self->input, "free");
  else
    gtk_widget_remove_css_class (self->input, "free");
  if (self->is_focused)
    shown = is_free ? "" : text;
  bt_live_entry_show (&self->entry, shown);
}

static void
show_text (BtFieldControl *self, BtFieldValue value)
{
  g_autofree char *text = bt_field_format (&self->field, value, self->editor, characters_of (self));
  g_autofree char *suffix = bt_field_suffix (&self->field, bt_editor_document (self->editor)->unit);

  if (self->suffix)
    gtk_label_set_text (self->suffix, suffix);
  if (self->palette)
    bt_palette_button_show (
        BT_PALETTE_BUTTON (self->palette),
        (BtColour) { (guint32) value.number, value.state == BT_VALUE_SET && !value.is_mixed });
  if (GTK_IS_LABEL (self->input))
    gtk_label_set_text (GTK_LABEL (self->input), *text ? text : "…");
  else if (value.is_mixed)
    show_in_entry (self, _ ("mixed"), true);
  else
    show_in_entry (self, text, value.state == BT_VALUE_FREE);
}

bool
bt_field_control_refresh (BtFieldControl *self, BtEditor *editor)
{
  g_return_val_if_fail (BT_IS_FIELD_CONTROL (self) && BT_IS_EDITOR (editor), false);

  BtFieldValue value = bt_field_get (&self->field, editor);

  self->editor = editor;
  if (value.state == BT_VALUE_ABSENT)
    return false;

  self->refreshing = true;
  if (GTK_IS_SWITCH (self->input))
    gtk_switch_set_active (GTK_SWITCH (self->input), value.number != 0);
  else if (GTK_IS_TOGGLE_BUTTON (self->input))
    show_lock (self, value.number != 0);
  else if (GTK_IS_DROP_DOWN (self->input))
    show_choice (self, value);
  else if (GTK_IS_SPIN_BUTTON (self->input))
    gtk_spin_button_set_value (GTK_SPIN_BUTTON (self->input), value.number);
  else
    show_text (self, value);
  if (self->release)
    gtk_widget_set_visible (self->release, value.state == BT_VALUE_SET || value.is_mixed);
  self->refreshing = false;
  return true;
}

static void
bt_field_control_unroot (GtkWidget *widget)
{
  BT_FIELD_CONTROL (widget)->editor = NULL;
  GTK_WIDGET_CLASS (bt_field_control_parent_class)->unroot (widget);
}

static void
bt_field_control_finalize (GObject *object)
{
  bt_live_entry_forget (&BT_FIELD_CONTROL (object)->entry);
  G_OBJECT_CLASS (bt_field_control_parent_class)->finalize (object);
}

static void
bt_field_control_class_init (BtFieldControlClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = bt_field_control_finalize;
  GTK_WIDGET_CLASS (klass)->unroot = bt_field_control_unroot;
}

static void
bt_field_control_init (BtFieldControl *self)
{
  gtk_box_set_spacing (GTK_BOX (self), 4);
}

BtFieldControl *
bt_field_control_new (const BtField *field, BtFieldPlace place)
{
  BtFieldControl *self = g_object_new (BT_TYPE_FIELD_CONTROL, NULL);

  self->field = *field;
  self->place = place;
  build (self);
  return self;
}

GtkWidget *
bt_field_control_input (BtFieldControl *self)
{
  return self->input;
}
