/* A row of the sidebar for any BtField. In a template, its "field" property is the field's key, or
 * the keys of several that share the row, with spaces between. Such a row needs a title. */
#pragma once

#include "fields/bt-field.h"

#include <adwaita.h>

#define BT_TYPE_FIELD_ROW (bt_field_row_get_type ())
G_DECLARE_FINAL_TYPE (BtFieldRow, bt_field_row, BT, FIELD_ROW, AdwActionRow)

/* The field is copied. */
GtkWidget *bt_field_row_new (const BtField *field);

/* Shows the current values, or hides the row. Returns whether it is visible. */
bool bt_field_row_refresh (BtFieldRow *self, BtEditor *editor);
