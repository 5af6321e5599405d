#include "table/bt-cell-number.h"

#include "bt-number.h"

/* In characters: room for the largest double, written without an exponent. */
#define LONGEST_NUMBER 400
#define GROUP_DIGITS 3

static bool
is_digit_group (const char *text)
{
  return strspn (text, G_CSET_DIGITS) == GROUP_DIGITS;
}

/* East Asian keyboards type digits and signs in full width. */
static gunichar
narrowed (gunichar c)
{
  return c >= U'\uff0b' && c <= U'\uff19' ? c - U'\uff10' + '0' : c;
}

/* Copies the number in ASCII, without any spaces and apostrophes that separate its thousands.
 * Returns the rest of the cell. */
static const char *
copy_number (const char *cell, char *plain)
{
  int length = 0;

  for (; *cell && length < LONGEST_NUMBER; cell = g_utf8_next_char (cell)) {
    gunichar c = narrowed (g_utf8_get_char (cell));
    bool after_digit = length > 0 && g_ascii_isdigit (plain[length - 1]);
    bool is_exponent = (c == 'e' || c == 'E' || c == 'D') && length > 0 && cell[1] &&
                       strchr ("+-" G_CSET_DIGITS, cell[1]);

    if (c == U'\u2212' || c == U'\u2013')
      plain[length++] = '-';
    else if (c < 128 && (strchr ("+-.," G_CSET_DIGITS, (int) c) || is_exponent))
      plain[length++] = is_exponent ? 'e' : (char) c;
    else if (!(after_digit && (g_unichar_isspace (c) || c == '\'' || c == U'\u2019') &&
               is_digit_group (g_utf8_next_char (cell))))
      break;
  }
  plain[length] = '\0';
  return cell;
}

static guint
decimal_mark_of (const char *plain)
{
  const char *digits = plain + strspn (plain, "+-");
  const char *first = strpbrk (digits, ".,");
  const char *last = first;

  if (!first)
    return 0;
  while (strpbrk (last + 1, ".,"))
    last = strpbrk (last + 1, ".,");

  bool could_group = first > digits && first - digits <= GROUP_DIGITS && digits[0] != '0' &&
                     is_digit_group (first + 1) && !strchr (digits, 'e');

  /* Of two different marks the last is the decimal one. One that repeats separates thousands. */
  if (*first != *last)
    return *last == '.' ? BT_DECIMAL_POINT : BT_DECIMAL_COMMA;
  if (first != last)
    return *last == '.' ? BT_DECIMAL_COMMA : BT_DECIMAL_POINT;
  if (*first == '.')
    return could_group ? BT_DECIMAL_POINT_OR_GROUPING : BT_DECIMAL_POINT;
  return could_group ? BT_DECIMAL_COMMA_OR_GROUPING : BT_DECIMAL_COMMA;
}

static bool
remove_grouping (char *plain, char grouping)
{
  char *out = plain;

  for (const char *in = plain; *in; in++) {
    if (*in == grouping && !(in > plain && is_digit_group (in + 1)))
      return false;
    if (*in == ',' && !g_ascii_isdigit (in[1]))
      return false;
    if (*in != grouping)
      *out++ = *in == ',' ? '.' : *in;
  }
  *out = '\0';
  return true;
}

bool
bt_cell_number_parse (const char *cell, char grouping, BtCellNumber *number)
{
  char plain[LONGEST_NUMBER + 1];
  const char *rest = copy_number (cell + (*cell == '\''), plain);
  const char *scanned = plain;

  *number = (BtCellNumber) { .decimal_mark = decimal_mark_of (plain) };
  if (number->decimal_mark == BT_DECIMAL_POINT)
    grouping = ',';
  else if (number->decimal_mark == BT_DECIMAL_COMMA)
    grouping = '.';

  if (!remove_grouping (plain, grouping) || !bt_number_scan (&scanned, &number->value) || *scanned)
    return false;

  while (*rest && g_unichar_isspace (g_utf8_get_char (rest)))
    rest = g_utf8_next_char (rest);
  number->has_unit = *rest != '\0';
  return !number->has_unit || bt_unit_find (rest, &number->unit);
}
