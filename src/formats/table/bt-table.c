#include "table/bt-table.h"

#include "bt-format-messages.h"
#include "import/bt-text.h"
#include "table/bt-cell-number.h"
#include "table/bt-table-headings.h"

#include <glib/gi18n.h>

/* How many rows each separator is tried on. Fewer might all be title; more take longer. */
#define SAMPLE_ROWS 300

/* All of the largest table of x, y and z. A wider one would take long to refuse. */
#define SURVEYED_CELLS (3 * BT_MAX_NODES)

/* Of two that read equally many rows, the earlier wins. */
static const char separators[] = { '\t', ';', '|', ',', BT_BLANKS };

static bool
is_point (const BtRows *rows)
{
  return !rows->is_comment && bt_rows_count_numbers (rows) >= 2;
}

/* The wrong separator leaves cells with digits in them that are no numbers. */
static int
score (const char *text, char separator)
{
  g_auto (BtRows) rows = bt_rows_make (text, separator);
  int total = 0;

  for (int i = 0; i < SAMPLE_ROWS && bt_rows_next (&rows); i++)
    if (is_point (&rows))
      total += 2 * BT_MAX_COLUMNS - (rows.count - bt_rows_count_numbers (&rows));
  return total;
}

static char
find_separator (const char *text, int *best_score)
{
  char best = separators[0];

  *best_score = 0;
  for (guint i = 0; i < G_N_ELEMENTS (separators); i++) {
    int own = score (text, separators[i]);

    if (own > *best_score) {
      best = separators[i];
      *best_score = own;
    }
  }
  return best;
}

/* Without the quotes round each whole line, and the separators at its end. Free it. */
static char *
unwrapped (const char *text)
{
  GString *bare = g_string_sized_new (strlen (text));

  while (*text) {
    gsize whole = strcspn (text, "\n");
    gsize length = whole;

    while (length > 0 && strchr (",; ", text[length - 1]))
      length--;

    bool is_quoted =
        length > 1 && memchr (text + 1, '"', length - 1) == text + length - 1 && *text == '"';

    g_string_append_len (bare, text + is_quoted, (gssize) length - (is_quoted ? 2 : 0));
    g_string_append_c (bare, '\n');
    text += whole + (text[whole] == '\n');
  }
  return g_string_free (bare, FALSE);
}

/* A spreadsheet that took each line for one cell saves it wrapped like that. */
static void
choose_separator (BtTable *table)
{
  g_autofree char *bare = unwrapped (table->text);
  int own_score = 0;
  int bare_score = 0;
  char of_bare = find_separator (bare, &bare_score);

  table->separator = find_separator (table->text, &own_score);
  if (bare_score <= own_score)
    return;
  g_free (table->text);
  table->text = g_steal_pointer (&bare);
  table->separator = of_bare;
}

/* What the rows of points have in common. */
typedef struct {
  int rows;
  int numbers[BT_MAX_COLUMNS]; /* how many cells of each column are numbers */
  bool counts_rows;            /* the first column goes 1, 2, 3 or 0, 1, 2 */
  guint decimal_marks;         /* the BtDecimalMark flags of all the numbers */
  bool has_hundreds;           /* a number of that size has no mark */
  bool has_idle_zero;          /* a number that is in doubt ends in 0, as no bare decimal would */
} Survey;

static Survey
survey (const BtTable *table)
{
  g_auto (BtRows) rows = bt_table_rows (table);
  Survey found = { .counts_rows = true };
  double start = 0;
  int cells = 0;

  do {
    BtCellNumber number = { 0 };

    if (!is_point (&rows))
      continue;
    for (int i = rows.count - 1; i >= 0; i--) {
      bool is_number = bt_cell_number_parse (rows.cells[i], 0, &number);

      found.numbers[i] += is_number;
      found.decimal_marks |= is_number ? number.decimal_mark : 0;
      found.has_hundreds |= is_number && number.decimal_mark == 0 && fabs (number.value) >= 100 &&
                            (i > 0 || !found.counts_rows);
      found.has_idle_zero |= is_number && number.decimal_mark >= BT_DECIMAL_POINT_OR_GROUPING &&
                             g_str_has_suffix (rows.cells[i], "0");
    }
    start = found.rows == 0 && number.value == 1 ? 1 : start;
    found.counts_rows &= number.decimal_mark == 0 && number.value == start + found.rows;
    found.rows++;
    cells += rows.count;
  } while (cells <= SURVEYED_CELLS && bt_rows_next (&rows));
  return found;
}

/* 1,234 is over a thousand only where other cells show that the decimal mark is a point. */
static void
choose_grouping (BtTable *table, guint decimal_marks)
{
  bool has_point = decimal_marks & BT_DECIMAL_POINT;
  bool has_comma = decimal_marks & BT_DECIMAL_COMMA;

  if (has_point != has_comma)
    table->grouping = has_point ? ',' : '.';
  else if (!has_point && table->separator == ',')
    table->grouping = ',';

  if (has_point == has_comma && table->separator != ';' &&
      (decimal_marks & BT_DECIMAL_COMMA_OR_GROUPING))
    bt_notes_add (table->notes, "%s",
                  table->grouping ? _ ("Numbers such as 1,234 were read as thousands. If their "
                                       "comma is a decimal mark, replace it by a point.")
                                  : _ ("Numbers such as 1,234 were read with a decimal comma. If "
                                       "they are thousands, remove their commas."));
}

/* Among whole hundreds, 1.500 is more likely a whole number too, and 1.234 may be. */
static bool
doubts_thousands (BtTable *table, const Survey *found)
{
  bool is_point = found->decimal_marks == BT_DECIMAL_POINT_OR_GROUPING;

  if (!found->has_hundreds || !(is_point || (found->decimal_marks == BT_DECIMAL_COMMA_OR_GROUPING &&
                                             table->separator == ';')))
    return false;
  if (found->has_idle_zero)
    table->guessed_grouping = is_point ? '.' : ',';
  else
    bt_notes_add (table->notes,
                  _ ("Numbers such as 1%c234 were read as decimals. If they are thousands, remove "
                     "their marks."),
                  is_point ? '.' : ',');
  return true;
}

static void
assign_by_position (BtTable *table, const Survey *found)
{
  int numeric[BT_MAX_COLUMNS] = { 0 };
  int count = 0;

  for (int i = 0; i < table->column_count; i++) {
    table->columns[i] = BT_COLUMN_IGNORED;
    if (2 * found->numbers[i] > found->rows)
      numeric[count++] = i;
  }

  int skipped = count > 2 && numeric[0] == 0 && found->counts_rows && found->rows > 2;

  if (skipped)
    bt_notes_add (
        table->notes,
        _ ("The first column was taken for row numbers. If it is x, head the columns x, y and z."));
  for (int i = skipped; i < MIN (count, skipped + 3); i++)
    table->columns[numeric[i]] = BT_COLUMN_X + i - skipped;
  if (count - skipped > 3 && !table->doubt)
    table->doubt = g_strdup_printf (
        _ ("Line %d: there are %d columns of numbers, and no heading says which are x and y. Head "
           "them x and y, or save with semicolons if the commas are decimal marks."),
        table->first_line, count);
}

static bool
could_be_series (const BtTable *table, const Survey *found, int column)
{
  return table->columns[column] == BT_COLUMN_IGNORED && table->headings[column] &&
         found->numbers[column] > 0 && !(column == 0 && found->counts_rows);
}

/* A digitiser heads its columns x, Curve1, Curve2. */
static bool
assign_series (BtTable *table, const Survey *found)
{
  int count = 0;

  if (bt_table_has_column (table, BT_COLUMN_Z))
    return false;
  for (int i = 0; i < table->column_count; i++)
    count += could_be_series (table, found, i);
  for (int i = 0; i < table->column_count; i++)
    if (could_be_series (table, found, i))
      table->columns[i] = BT_COLUMN_Y;
  table->shares_x = count > 1;
  return count > 0;
}

/* Batten's own export has these, and nothing is lost with them: they follow from the points. */
static bool
is_derived (const char *heading)
{
  return heading &&
         g_regex_match_simple ("^(tangent \\(deg\\)|curvature \\(1/\\w+\\)|distance \\(\\w+\\))$",
                               heading, 0, 0);
}

static bool
holds_unused_data (const BtTable *table, const Survey *found, int column)
{
  const char *heading = table->headings[column];

  return table->columns[column] == BT_COLUMN_IGNORED && !is_derived (heading) &&
         (heading || found->numbers[column] > 0);
}

static void
note_ignored_columns (BtTable *table, const Survey *found)
{
  const char *too_wide =
      _ ("Only the first 32 columns are read. Move any that you need further left.");

  for (int i = found->counts_rows; i < table->column_count && !table->doubt; i++) {
    if (!holds_unused_data (table, found, i))
      continue;

    bool is_named = table->headings[i] && *table->headings[i];
    g_autofree char *name =
        is_named ? bt_text_excerpt (table->headings[i]) : g_strdup_printf ("%d", i + 1);

    bt_notes_add (table->notes, _ ("The column “%s” is not used."), name);
  }
  if (table->column_count < BT_MAX_COLUMNS)
    return;

  g_autofree char *doubt = table->doubt;

  bt_notes_add (table->notes, "%s", too_wide);
  table->doubt = doubt ? g_strjoin (" ", doubt, too_wide, NULL) : NULL;
}

BtTable *
bt_table_new (GBytes *bytes, GError **error)
{
  g_autoptr (BtTable) table = g_new0 (BtTable, 1);

  table->notes = bt_notes_new ();
  table->text = bt_text_decode (bytes, &table->guessed_encoding, error);
  if (!table->text)
    return NULL;

  choose_separator (table);
  if (!bt_table_find_headings (table)) {
    bt_fail (error, _ ("No line holds two numbers, so there are no points. Put one point on each "
                       "line, such as 12.5, 40."));
    return NULL;
  }

  Survey found = survey (table);

  if (!doubts_thousands (table, &found))
    choose_grouping (table, found.decimal_marks);
  for (int i = 0; i < BT_MAX_COLUMNS; i++)
    if (table->columns[i] == BT_COLUMN_Z && i >= table->column_count && found.numbers[i] == 0)
      table->columns[i] = BT_COLUMN_IGNORED;
  if (!bt_table_has_column (table, BT_COLUMN_X) ||
      !(bt_table_has_column (table, BT_COLUMN_Y) || assign_series (table, &found)))
    assign_by_position (table, &found);
  note_ignored_columns (table, &found);
  return g_steal_pointer (&table);
}

void
bt_table_free (BtTable *table)
{
  bt_table_forget_headings (table);
  for (int i = 0; i < BT_MAX_COLUMNS; i++)
    g_free (table->titles[i]);
  g_ptr_array_unref (table->notes);
  g_free (table->doubt);
  g_free (table->text);
  g_free (table);
}
