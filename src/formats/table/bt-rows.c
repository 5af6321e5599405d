#include "table/bt-rows.h"

#include "table/bt-cell-number.h"

BtRows
bt_rows_make (const char *text, char separator)
{
  g_assert (text != NULL && separator != '\0');

  GString *buffer = g_string_new (NULL);

  return (BtRows) { .at = text, .next_line = 1, .separator = separator, .buffer = buffer };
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

static bool
skip_separator (BtRows *rows)
{
  bool is_there = is_separator (rows, *rows->at);

  rows->at += is_there;
  return is_there;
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
  } while (skip_separator (rows));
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
  for (int tries = 0; *rows->at && rows->count == 0; tries++) {
    rows->follows_gap = tries > 0;
    read_row (rows);
  }
  return rows->count > 0;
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
