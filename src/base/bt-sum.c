#include "bt-sum.h"

#include "bt-number.h"

#include <glib/gi18n.h>
#include <math.h>
#include <string.h>

/* Of brackets within brackets. Each level takes stack. */
#define MAX_DEPTH 32

typedef struct {
  const char *at;
  const BtUnit *unit; /* of the result, or NULL for a bare number */
  int depth;
} Parser;

/* What cannot be read is NaN, which spoils every result that it goes into. */
static double read_sum (Parser *parser);

static bool
take (Parser *parser, char sign)
{
  parser->at += strspn (parser->at, " \t");
  if (*parser->at != sign)
    return false;
  parser->at++;
  return true;
}

static double
read_factor (Parser *parser)
{
  double sign = take (parser, '-') ? -1 : 1;
  double value = NAN;

  if (!take (parser, '('))
    return bt_number_scan (&parser->at, &value) ? sign * value : NAN;
  if (++parser->depth > MAX_DEPTH)
    return NAN;
  value = read_sum (parser);
  parser->depth--;
  return take (parser, ')') ? sign * value : NAN;
}

static bool
take_unit (Parser *parser, BtUnit *unit)
{
  const char *start = parser->at + strspn (parser->at, " \t");
  g_autofree char *name = g_strndup (start, strcspn (start, " \t+-*/()"));

  if (!parser->unit || !bt_unit_find (name, unit))
    return false;
  parser->at = start + strlen (name);
  return true;
}

/* A unit stands for the whole product, wherever in it. So "1/2 in" is half an inch. */
static double
read_product (Parser *parser)
{
  double value = read_factor (parser);
  BtUnit typed = BT_UNIT_MM;
  bool has_unit = false;

  for (;;) {
    has_unit = has_unit || take_unit (parser, &typed);
    if (take (parser, '*'))
      value *= read_factor (parser);
    else if (take (parser, '/'))
      value /= read_factor (parser);
    else
      break;
  }
  if (!has_unit || typed == *parser->unit)
    return value;
  return value * bt_unit_in_mm (typed) / bt_unit_in_mm (*parser->unit);
}

static double
read_sum (Parser *parser)
{
  double value = read_product (parser);

  for (;;) {
    if (take (parser, '+'))
      value += read_product (parser);
    else if (take (parser, '-'))
      value -= read_product (parser);
    else
      return value;
  }
}

static bool
parse (const char *text, const BtUnit *unit, double *value)
{
  static const char *const spellings[][2] = {
    { ",", "." }, { "−", "-" }, { "×", "*" }, { "÷", "/" }, { "\u00a0", " " }
  };
  g_autoptr (GString) plain = g_string_new (text);

  for (guint i = 0; i < G_N_ELEMENTS (spellings); i++)
    g_string_replace (plain, spellings[i][0], spellings[i][1], 0);

  Parser parser = { plain->str, unit };
  double result = read_sum (&parser);

  if (!isfinite (result) || !take (&parser, '\0'))
    return false;
  *value = result;
  return true;
}

bool
bt_sum_parse (const char *text, double *value)
{
  return parse (text, NULL, value);
}

bool
bt_length_parse (const char *text, BtUnit unit, double *length)
{
  g_return_val_if_fail (text != NULL && unit < BT_UNIT_COUNT && length != NULL, false);

  return parse (text, &unit, length);
}

char *
bt_length_error_message (const char *text)
{
  return g_strdup_printf (_ ("“%s” is not a length. Type one such as 12.5, 2 in or 25+10."), text);
}
