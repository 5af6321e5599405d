#include "model/bt-curve-options.h"

void
bt_curve_set_algorithm (BtCurve *curve, const BtAlgorithm *algorithm)
{
  const BtAlgorithm *old = curve->algorithm;

  for (int i = 0; i < old->option_count && old != algorithm; i++) {
    const char *key = old->options[i].key;

    if (bt_options_hold_list (curve->options, key) && bt_algorithm_option (algorithm, key))
      bt_options_set (&curve->options, key, NULL);
  }
  curve->algorithm = algorithm;
}

void
bt_curve_set_option (BtCurve *curve, const char *key, GVariant *value)
{
  const BtOption *option = bt_algorithm_option (curve->algorithm, key);

  if (value && option && option->excludes)
    bt_options_set (&curve->options, option->excludes, NULL);
  bt_options_set (&curve->options, key, value);
}

bool
bt_curve_has_lists (const BtCurve *curve)
{
  for (int i = 0; i < curve->algorithm->option_count; i++)
    if (bt_options_hold_list (curve->options, curve->algorithm->options[i].key))
      return true;
  return false;
}

void
bt_curve_drop_lists (BtCurve *curve)
{
  for (int i = 0; i < curve->algorithm->option_count; i++)
    if (bt_options_hold_list (curve->options, curve->algorithm->options[i].key))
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
         g_str_equal (option->choices[bt_option_choice (option, curve->options)], choice);
}

bool
bt_curve_is_fair_or_taut (const BtCurve *curve)
{
  return bt_curve_has_choice (curve, "method", "fair") ||
         bt_curve_has_choice (curve, "method", "taut");
}
