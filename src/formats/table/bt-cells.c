#include "table/bt-cells.h"

#include "bt-number.h"

#define LONGEST_NUMBER 400
#define GROUP_DIGITS 3

BtRows
bt_rows_make (const char *text, char separator)
{
  return (
      BtRows){ .at = text, .next_line = 1, .separator = separator, .buffer = g_string_new (NULL) };
}

void
bt_rows_clear (BtRows *rows)
{
  g_string_free (rows->buffer, TRUE);
}

static bool
is_separator (const BtRows *rows, char c)
{
  return c == rows->separator || (rows->separator == BT_BLANKS && c == '\t');
}

static void
skip_padding (BtRows *rows)
{
  while (*rows->at == ' ' || (*rows->at == '\t' && rows->separator != '\t'))
    rows->at++;
}

/* A quote that does not close its cell is only a character, such as the sign for inches. */
static bool
read_quoted (BtRows *rows)
{
  const char *end = strchr (rows->at + 1, '"');

  while (end && end[1] == '"')
    end = strchr (end + 2, '"');
  if (!end || !(is_separator (rows, end[1]) || strchr (" \n", end[1])))
    return false;

  for (rows->at++; rows->at < end; rows->at += *rows->at == '"' ? 2 : 1) {
    rows->next_line += *rows->at == '\n';
    g_string_append_c (rows->buffer, *rows->at);
  }
  rows->at = end + 1;
  return true;
}

static void
read_cell (BtRows *rows)
{
  skip_padding (rows);
  if (*rows->at == '"')
    read_quoted (rows);
  while (*rows->at && *rows->at != '\n' && !is_separator (rows, *rows->at))
    g_string_append_c (rows->buffer, *rows->at++);
  g_string_append_c (rows->buffer, '\0');
}

static bool
is_blank (gunichar c)
{
  return g_unichar_isspace (c) || g_unichar_type (c) == G_UNICODE_FORMAT;
}

static char *
trim (char *text)
{
  char *end = text + strlen (text);

  while (*text && is_blank (g_utf8_get_char (text)))
    text = g_utf8_next_char (text);
  while (end > text && is_blank (g_utf8_get_char (g_utf8_prev_char (end))))
    end = g_utf8_prev_char (end);
  *end = '\0';
  return text;
}

/* A spreadsheet's "#N/A" or "#REF!" is a bad value, and "#" alone heads a column. */
static bool
starts_comment (const BtRows *rows)
{
  const char *text = rows->at;

  if (*text != '#')
    return *text == '%' || g_str_has_prefix (text, "//");

  const char *after_word = text + 1 + strspn (text + 1, G_CSET_A_2_Z "/0");
  bool is_error = g_str_has_prefix (text, "#N/A") ||
                  (after_word > text + 1 && (*after_word == '!' || *after_word == '?'));

  return !is_error && (rows->separator == BT_BLANKS || text[1] != rows->separator);
}

static void
read_row (BtRows *rows)
{
  gsize starts[BT_MAX_COLUMNS];
  int count = 0;

  g_string_truncate (rows->buffer, 0);
  rows->line = rows->next_line++;
  skip_padding (rows);

  rows->is_comment = starts_comment (rows);
  if (rows->is_comment)
    rows->at += strspn (rows->at, "#%/");

  do {
    skip_padding (rows);
    if (count > 0 && rows->at[0] == '#' && rows->at[1] == ' ')
      break;
    if (count < BT_MAX_COLUMNS)
      starts[count++] = rows->buffer->len;
    read_cell (rows);
  } while (is_separator (rows, *rows->at) && rows->at++);
  rows->at += strcspn (rows->at, "\n");
  rows->at += *rows->at == '\n';

  rows->count = 0;
  for (int i = 0; i < count; i++) {
    rows->cells[i] = trim (rows->buffer->str + starts[i]);
    if (*rows->cells[i])
      rows->count = i + 1;
  }
}

bool
bt_rows_next (BtRows *rows)
{
  rows->count = 0;
  while (*rows->at && rows->count == 0)
    read_row (rows);
  return rows->count > 0;
}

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

/* Copies the number in ASCII, without any spaces and apostrophes that part its thousands. Returns
 * the rest of the cell. */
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

  /* Of two marks that are the same, neither is the decimal one. */
  if (first != last)
    return (*last == '.') == (*first != *last) ? BT_DECIMAL_POINT : BT_DECIMAL_COMMA;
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

  *number = (BtCellNumber){ .decimal_mark = decimal_mark_of (plain) };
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

int
bt_rows_count_numbers (const BtRows *rows)
{
  BtCellNumber number;
  int count = 0;

  for (int i = 0; i < rows->count; i++)
    count += bt_cell_number_parse (rows->cells[i], 0, &number);
  return count;
}
