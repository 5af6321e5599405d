#include "algorithms/bt-option.h"

#define NUMBERS_TYPE G_VARIANT_TYPE ("ad")
#define POINTS_TYPE G_VARIANT_TYPE ("a(ddd)")

static int
find_choice (const BtOption *option, GVariant *value)
{
  if (!g_variant_is_of_type (value, G_VARIANT_TYPE_STRING))
    return -1;
  for (int i = 0; option->choices[i]; i++)
    if (g_str_equal (option->choices[i], g_variant_get_string (value, NULL)))
      return i;
  return -1;
}

static bool
in_range (const BtOption *option, double number)
{
  return number >= option->min && number <= option->max;
}

static bool
accepts_number (const BtOption *option, GVariant *value)
{
  if (!g_variant_is_of_type (value, G_VARIANT_TYPE_DOUBLE))
    return false;

  double number = g_variant_get_double (value);

  return in_range (option, number) &&
         (option->type != BT_OPTION_INTEGER || number == floor (number));
}

static bool
accepts_numbers (const BtOption *option, GVariant *value)
{
  gsize count = 0;

  if (!g_variant_is_of_type (value, NUMBERS_TYPE))
    return false;

  const double *numbers = g_variant_get_fixed_array (value, &count, sizeof (double));

  for (gsize i = 0; i < count; i++)
    if (!in_range (option, numbers[i]))
      return false;
  return true;
}

bool
bt_option_accepts (const BtOption *option, GVariant *value)
{
  switch (option->type) {
  case BT_OPTION_CHOICE:
    return find_choice (option, value) >= 0 ||
           (option->takes_numbers && accepts_numbers (option, value));
  case BT_OPTION_FLAG:
    return g_variant_is_of_type (value, G_VARIANT_TYPE_BOOLEAN);
  case BT_OPTION_INTEGER:
  case BT_OPTION_LENGTH:
    return accepts_number (option, value);
  case BT_OPTION_NUMBERS:
    return accepts_numbers (option, value);
  case BT_OPTION_POINTS:
    return g_variant_is_of_type (value, POINTS_TYPE);
  }
  return false;
}

GVariant *
bt_options_peek (GVariant *options, const char *key)
{
  g_autoptr (GVariant) value = options ? g_variant_lookup_value (options, key, NULL) : NULL;

  /* Sets are built as trees and never serialised, so the set holds this same value. */
  return value;
}

bool
bt_options_hold_list (GVariant *options, const char *key)
{
  GVariant *value = bt_options_peek (options, key);

  return value && g_variant_is_container (value);
}

static GVariant *
accepted_value (const BtOption *option, GVariant *options)
{
  GVariant *value = bt_options_peek (options, option->key);

  return value && bt_option_accepts (option, value) ? value : NULL;
}

int
bt_option_choice (const BtOption *option, GVariant *options)
{
  GVariant *value = bt_options_peek (options, option->key);
  int choice = value ? find_choice (option, value) : 0;

  return MAX (choice, 0);
}

bool
bt_option_flag (const BtOption *option, GVariant *options)
{
  GVariant *value = accepted_value (option, options);

  return value ? g_variant_get_boolean (value) : option->fallback != 0;
}

double
bt_option_number (const BtOption *option, GVariant *options)
{
  GVariant *value = accepted_value (option, options);

  return value ? g_variant_get_double (value) : option->fallback;
}

BtNumbers
bt_option_numbers (const BtOption *option, GVariant *options)
{
  GVariant *value = accepted_value (option, options);
  gsize count = 0;

  if (!value || !g_variant_is_of_type (value, NUMBERS_TYPE))
    return (BtNumbers) { 0 };

  const double *values = g_variant_get_fixed_array (value, &count, sizeof (double));

  return (BtNumbers) { values, (int) count };
}

BtPoints
bt_option_points (const BtOption *option, GVariant *options)
{
  GVariant *value = accepted_value (option, options);
  gsize count = 0;
  const BtVec *values = value ? g_variant_get_fixed_array (value, &count, sizeof (BtVec)) : NULL;

  return (BtPoints) { values, (int) count };
}

GVariant *
bt_variant_of_numbers (const double *values, int count)
{
  return g_variant_new_fixed_array (G_VARIANT_TYPE_DOUBLE, values, count, sizeof (double));
}

GVariant *
bt_variant_of_points (const BtVec *values, int count)
{
  return g_variant_new_fixed_array (G_VARIANT_TYPE ("(ddd)"), values, count, sizeof (BtVec));
}

void
bt_options_set (GVariant **options, const char *key, GVariant *value)
{
  g_autoptr (GVariant) old = *options;
  gsize count = old ? g_variant_n_children (old) : 0;
  GVariantBuilder builder;

  g_variant_builder_init (&builder, G_VARIANT_TYPE_VARDICT);
  for (gsize i = 0; i < count; i++) {
    g_autofree char *other_key = NULL;
    g_autoptr (GVariant) other = NULL;

    g_variant_get_child (old, i, "{sv}", &other_key, &other);
    if (!g_str_equal (other_key, key))
      g_variant_builder_add (&builder, "{sv}", other_key, other);
  }
  if (value)
    g_variant_builder_add (&builder, "{sv}", key, value);
  *options = g_variant_ref_sink (g_variant_builder_end (&builder));
}

bool
bt_options_equal (GVariant *a, GVariant *b)
{
  gsize count = a ? g_variant_n_children (a) : 0;

  if (count != (b ? g_variant_n_children (b) : 0))
    return false;
  for (gsize i = 0; i < count && a != b; i++) {
    g_autofree char *key = NULL;
    g_autoptr (GVariant) value = NULL;

    g_variant_get_child (a, i, "{sv}", &key, &value);

    GVariant *other = bt_options_peek (b, key);

    if (!other || !g_variant_equal (value, other))
      return false;
  }
  return true;
}
