#include "model/bt-curve-options.h"

void
bt_curve_set_algorithm (BtCurve *curve, const BtAlgorithm *algorithm)
{
  const BtAlgorithm *old = curve->algorithm;

  for (int i = 0; i < old->option_count && old != algorithm; i++) {
    const char *key = old->options[i].key;
    GVariant *value = bt_options_peek (curve->options, key);

    if (value && g_variant_is_container (value) && bt_algorithm_option (algorithm, key))
      bt_options_set (&curve->options, key, NULL);
  }
  curve->algorithm = algorithm;
}

static GVariant *
default_of (const BtOption *option)
{
  return option->type == BT_OPTION_FLAG ? g_variant_new_boolean (false)
                                        : g_variant_new_string (option->choices[0].key);
}

void
bt_curve_take_suggestions (BtCurve *curve)
{
  for (int i = 0; i < curve->algorithm->option_count; i++) {
    const BtOption *option = &curve->algorithm->options[i];

    if (option->suggested && !bt_options_peek (curve->options, option->key))
      bt_options_set (&curve->options, option->key, g_variant_new_parsed (option->suggested));
  }
}

/* Leaves the option so that bt_curve_take_suggestions() will bring it back to what it is now. A
 * suggested value need not be kept for that, and might raise the project's version for nothing. */
static void
put_aside (BtCurve *curve, const BtOption *option)
{
  GVariant *value = bt_options_peek (curve->options, option->key);
  g_autoptr (GVariant) suggested = g_variant_ref_sink (g_variant_new_parsed (option->suggested));

  if (!value)
    bt_options_set (&curve->options, option->key, default_of (option));
  else if (g_variant_equal (value, suggested))
    bt_options_set (&curve->options, option->key, NULL);
}

void
bt_curve_choose_algorithm (BtCurve *curve, const BtAlgorithm *algorithm)
{
  const BtAlgorithm *old = curve->algorithm;

  if (algorithm == old)
    return;
  bt_curve_set_algorithm (curve, algorithm);
  for (int i = 0; i < old->option_count; i++)
    if (old->options[i].suggested)
      put_aside (curve, &old->options[i]);
  bt_curve_take_suggestions (curve);
}

void
bt_curve_set_option (BtCurve *curve, const char *key, GVariant *value)
{
  const BtOption *option = bt_algorithm_option (curve->algorithm, key);

  if (value && option && option->excludes)
    bt_options_set (&curve->options, option->excludes, NULL);
  bt_options_set (&curve->options, key, value);
}

static bool
holds_list (const BtCurve *curve, const BtOption *option)
{
  GVariant *value = bt_options_peek (curve->options, option->key);

  return value && g_variant_is_container (value);
}

bool
bt_curve_has_lists (const BtCurve *curve)
{
  for (int i = 0; i < curve->algorithm->option_count; i++)
    if (holds_list (curve, &curve->algorithm->options[i]))
      return true;
  return false;
}

void
bt_curve_drop_lists (BtCurve *curve)
{
  for (int i = 0; i < curve->algorithm->option_count; i++)
    if (holds_list (curve, &curve->algorithm->options[i]))
      bt_options_set (&curve->options, curve->algorithm->options[i].key, NULL);
}

void
bt_curve_set_closed (BtCurve *curve, bool closed)
{
  if (curve->closed == closed)
    return;
  curve->closed = closed;
  bt_curve_drop_lists (curve);
}

bool
bt_curve_nodes_are_controls (const BtCurve *curve)
{
  const BtOption *through_nodes = bt_algorithm_option (curve->algorithm, "through_nodes");

  return through_nodes && !bt_option_flag (through_nodes, curve->options);
}

bool
bt_curve_has_choice (const BtCurve *curve, const char *key, const char *choice)
{
  const BtOption *option = bt_algorithm_option (curve->algorithm, key);

  return option && option->type == BT_OPTION_CHOICE &&
         g_str_equal (option->choices[bt_option_choice (option, curve->options)].key, choice);
}

bool
bt_curve_is_fair_or_taut (const BtCurve *curve)
{
  return bt_curve_has_choice (curve, "method", "fair") ||
         bt_curve_has_choice (curve, "method", "taut");
}
