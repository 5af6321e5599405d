/* A row of the sidebar for any BtField. In a template, its "field" property is the field's key. */
#pragma once

#include "fields/bt-field.h"

#include <adwaita.h>

#define BT_TYPE_FIELD_ROW (bt_field_row_get_type ())
G_DECLARE_FINAL_TYPE (BtFieldRow, bt_field_row, BT, FIELD_ROW, AdwActionRow)

/* The field must outlive the row. */
GtkWidget *bt_field_row_new (const BtField *field);

/* Shows the current value, or hides the row. Returns whether it is visible. */
bool bt_field_row_refresh (BtFieldRow *self, BtEditor *editor);
