/* Whatever shows and changes one BtField: a switch, a list or an entry, with its unit. */
#pragma once

#include "fields/bt-field.h"

#include <gtk/gtk.h>

#define BT_TYPE_FIELD_CONTROL (bt_field_control_get_type ())
G_DECLARE_FINAL_TYPE (BtFieldControl, bt_field_control, BT, FIELD_CONTROL, GtkBox)

/* In its row. One that shares a row is narrower, and only the last has the unit. */
typedef enum {
  BT_FIELD_ALONE,
  BT_FIELD_BEFORE_OTHERS,
  BT_FIELD_AFTER_OTHERS
} BtFieldPlace;

/* The field is copied. */
BtFieldControl *bt_field_control_new (const BtField *field, BtFieldPlace place);

/* Shows the current value. Returns whether the field applies. */
bool bt_field_control_refresh (BtFieldControl *self, BtEditor *editor);

/* The switch, list or entry itself. */
GtkWidget *bt_field_control_input (BtFieldControl *self);
