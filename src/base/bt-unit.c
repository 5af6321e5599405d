#include "bt-unit.h"

#include "bt-number.h"

#include <glib/gi18n.h>
#include <math.h>

#define NO_BREAK_SPACE "\u00a0"

static const struct {
  const char *symbol;
  const char *label;
  double mm;
  const char *spellings[6];
} units[BT_UNIT_COUNT] = {
  [BT_UNIT_MM] = { "mm",
                   N_ ("Millimetres"),
                   1,
                   { "millimetre", "millimetres", "millimeter", "millimeters" } },
  [BT_UNIT_CM] = { "cm",
                   N_ ("Centimetres"),
                   10,
                   { "centimetre", "centimetres", "centimeter", "centimeters" } },
  [BT_UNIT_M] = { "m", N_ ("Metres"), 1000, { "metre", "metres", "meter", "meters" } },
  [BT_UNIT_IN] = { "in", N_ ("Inches"), BT_MM_PER_INCH, { "inch", "inches", "\"", "″", "zoll" } },
  [BT_UNIT_PT] = { "pt", N_ ("Points"), BT_MM_PER_POINT, { "pts" } },
  [BT_UNIT_PX] = { "px", N_ ("Pixels"), BT_MM_PER_PIXEL, { "pixel", "pixels" } },
};

const char *
bt_unit_symbol (BtUnit unit)
{
  g_return_val_if_fail (unit < BT_UNIT_COUNT, "");

  return units[unit].symbol;
}

const char *
bt_unit_label (BtUnit unit)
{
  g_return_val_if_fail (unit < BT_UNIT_COUNT, "");

  return _ (units[unit].label);
}

double
bt_unit_in_mm (BtUnit unit)
{
  g_return_val_if_fail (unit < BT_UNIT_COUNT, 1);

  return units[unit].mm;
}

bool
bt_unit_find (const char *name, BtUnit *unit)
{
  g_autofree char *lower = g_ascii_strdown (name, -1);

  for (int i = 0; i < BT_UNIT_COUNT; i++) {
    if (g_str_equal (units[i].symbol, lower) || g_strv_contains (units[i].spellings, lower)) {
      *unit = i;
      return true;
    }
  }
  return false;
}

char *
bt_unit_list (void)
{
  GString *list = g_string_new (units[0].symbol);

  for (int i = 1; i < BT_UNIT_COUNT; i++)
    g_string_append_printf (list, ", %s", units[i].symbol);
  return g_string_free (list, FALSE);
}

char *
bt_length_for_display (double length, BtUnit unit, int digits)
{
  g_return_val_if_fail (unit < BT_UNIT_COUNT, NULL);

  return g_strdup_printf ("%s" NO_BREAK_SPACE "%s", bt_number_for_display (length, digits).text,
                          units[unit].symbol);
}

static int
seam_decimals (BtUnit unit)
{
  return MAX ((int) ceil (log10 (bt_unit_in_mm (unit))), 0) + 1;
}

char *
bt_seam_length_for_display (double length, BtUnit unit)
{
  return g_strdup_printf ("%.*f" NO_BREAK_SPACE "%s", seam_decimals (unit), length,
                          bt_unit_symbol (unit));
}

bool
bt_seam_lengths_match (double one, double other, BtUnit unit)
{
  return fabs (one - other) < pow (10, -seam_decimals (unit)) / 2;
}
