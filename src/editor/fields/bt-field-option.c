/* The fields of an algorithm's options. */

#include "fields/bt-field-tables.h"

static BtFieldValue
get_option (const BtField *field, BtEditor *editor)
{
  const BtOption *option = field->data;
  const BtCurve *curve = bt_editor_editable_curve (editor);

  if (!curve || bt_algorithm_option (curve->algorithm, option->key) != option)
    return BT_NO_FIELD_VALUE;

  if (option->type == BT_OPTION_FLAG)
    return bt_field_value (bt_option_flag (option, curve->options));
  if (option->type == BT_OPTION_CHOICE)
    return bt_field_value (bt_option_numbers (option, curve->options).count > 0
                               ? -1
                               : bt_option_choice (option, curve->options));

  double number = bt_option_number (option, curve->options);

  return bt_field_value_if (number != 0, number != 0 ? number : NAN);
}

static void
set_option (const BtField *field, BtEditor *editor, BtFieldValue value)
{
  const BtOption *option = field->data;
  BtCurve *curve = bt_editor_edit_curve (editor);
  GVariant *variant = NULL;

  /* Lists that were given suit only the settings that they were made under. */
  if (option->type != BT_OPTION_FLAG)
    bt_curve_drop_lists (curve);

  if (option->type == BT_OPTION_FLAG)
    variant = g_variant_new_boolean (value.number != 0);
  else if (option->type == BT_OPTION_CHOICE)
    variant = g_variant_new_string (option->choices[(int) value.number].key);
  else if (value.state == BT_VALUE_SET)
    variant = g_variant_new_double (value.number);
  bt_curve_set_option (curve, option->key, variant);
}

static const char *
option_choice (const BtField *field, int index)
{
  const BtOption *option = field->data;

  return bt_field_listed_choice (&(BtField) { .data = option->choices }, index);
}

bool
bt_field_for_option (const BtOption *option, BtField *field)
{
  static const BtFieldKind kinds[] = {
    [BT_OPTION_CHOICE] = BT_FIELD_CHOICE,
    [BT_OPTION_FLAG] = BT_FIELD_FLAG,
    [BT_OPTION_INTEGER] = BT_FIELD_INTEGER,
    [BT_OPTION_LENGTH] = BT_FIELD_LENGTH,
  };

  if (option->type >= G_N_ELEMENTS (kinds))
    return false;

  bool is_number = option->type == BT_OPTION_INTEGER || option->type == BT_OPTION_LENGTH;

  *field = (BtField) { option->key,         option->label, option->hint,
                       kinds[option->type], get_option,    set_option,
                       option->min,         option->max,   is_number && option->fallback == 0,
                       option_choice,       option,        .scope = BT_FIELD_OF_CURVE };
  return true;
}
