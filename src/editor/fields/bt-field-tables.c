#include "fields/bt-field-tables.h"

const BtField *const bt_field_tables[] = {
  bt_curve_fields,   bt_link_fields,     bt_size_fields, bt_style_fields, bt_shape_fields,
  bt_node_fields,    bt_span_fields,     bt_pin_fields,  bt_fit_fields,   bt_offset_fields,
  bt_pattern_fields, bt_document_fields, NULL,
};

const BtField *
bt_field_find (const char *key)
{
  for (int i = 0; bt_field_tables[i]; i++)
    for (const BtField *field = bt_field_tables[i]; field->key; field++)
      if (g_str_equal (field->key, key))
        return field;
  return NULL;
}
