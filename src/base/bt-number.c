#include "bt-number.h"

#include <float.h>
#include <locale.h>
#include <math.h>

/* Larger numbers would not fit the text in fixed notation. */
#define MAX_FIXED 1e15
#define MAX_DECIMALS 15
#define MINUS_SIGN "\u2212"

static BtNumberText
print (double value, int precision, char conversion)
{
  BtNumberText number;
  char format[8];

  g_snprintf (format, sizeof format, "%%.%d%c", precision, conversion);
  g_ascii_formatd (number.text, sizeof number.text, format, value);
  return number;
}

BtNumberText
bt_number_exact (double value)
{
  /* Many readers take "-0" for the integer, which has no sign. */
  if (value == 0 && signbit (value))
    return (BtNumberText) { "-0.0" };

  for (int digits = DBL_DIG; digits < DBL_DECIMAL_DIG; digits++) {
    BtNumberText number = print (value, digits, 'g');

    if (g_ascii_strtod (number.text, NULL) == value)
      return number;
  }
  return print (value, DBL_DECIMAL_DIG, 'g');
}

BtNumberText
bt_number_rounded (double value, int decimals)
{
  if (!(fabs (value) < MAX_FIXED))
    return bt_number_exact (value);

  BtNumberText number = print (value, CLAMP (decimals, 1, MAX_DECIMALS), 'f');
  char *end = number.text + strlen (number.text);

  while (end[-1] == '0')
    end--;
  end[end[-1] == '.' ? -1 : 0] = '\0';
  return g_str_equal (number.text, "-0") ? (BtNumberText) { "0" } : number;
}

BtNumberText
bt_number_for_display (double value, int digits)
{
  int magnitude = value != 0 && isfinite (value) ? (int) floor (log10 (fabs (value))) : 0;
  int decimals = digits - 1 - magnitude;
  BtNumberText number = bt_number_rounded (decimals > 0 ? value : round (value), decimals);
  const char *mark = localeconv ()->decimal_point;
  char *point = strchr (number.text, '.');

  if (point && strlen (mark) == 1)
    *point = mark[0];
  return number;
}

static const char *
skip_digits (const char *text)
{
  while (g_ascii_isdigit (*text))
    text++;
  return text;
}

bool
bt_number_scan (const char **text, double *value)
{
  g_return_val_if_fail (text != NULL && *text != NULL, false);

  const char *digits = *text + (**text == '-' || **text == '+');
  const char *end = skip_digits (digits);
  char *parsed_end = NULL;

  if (end == digits && !(*end == '.' && g_ascii_isdigit (end[1])))
    return false;

  /* strtod would read on into hexadecimal. */
  if (end == digits + 1 && *digits == '0' && g_ascii_tolower (*end) == 'x') {
    *value = 0;
    *text = end;
    return true;
  }

  double number = g_ascii_strtod (*text, &parsed_end);

  if (!isfinite (number))
    return false;
  *value = number;
  *text = parsed_end;
  return true;
}

bool
bt_number_parse (const char *text, double *value)
{
  g_autoptr (GString) plain = g_string_new (text);

  g_string_replace (plain, MINUS_SIGN, "-", 0);
  g_string_replace (plain, ",", ".", 1);

  const char *rest = g_strstrip (plain->str);

  return bt_number_scan (&rest, value) && *rest == '\0';
}
