#include "table/bt-table-headings.h"

#include "bt-format-messages.h"
#include "table/bt-cell-number.h"

#include <glib/gi18n.h>

/* In bytes. A longer cell is taken to name nothing, which saves splitting it into words. */
#define LONGEST_HEADING 500

static const struct {
  BtColumn column;
  const char *names[8];
} column_names[] = {
  { BT_COLUMN_X, { "x", "easting", "rechtswert" } },
  { BT_COLUMN_Y, { "y", "northing", "hochwert" } },
  { BT_COLUMN_Z, { "z" } },
  { BT_COLUMN_U, { "u", "parameter" } },
  { BT_COLUMN_WEIGHT, { "weight", "weights", "w", "gewicht", "peso" } },
  { BT_COLUMN_CURVE, { "curve", "kurve", "curva" } },
};

typedef struct {
  BtColumn column;
  bool has_unit;
  BtUnit unit;
  bool is_plain; /* it has no words but a name and a unit */
} Heading;

static BtColumn
column_named (const char *word)
{
  for (guint i = 0; i < G_N_ELEMENTS (column_names); i++)
    if (g_strv_contains (column_names[i].names, word))
      return column_names[i].column;
  return BT_COLUMN_IGNORED;
}

/* Such as "X (mm)", "x_m", "Y-Koordinate" or "pos x". */
static Heading
read_heading (const char *cell)
{
  if (strnlen (cell, LONGEST_HEADING) == LONGEST_HEADING)
    return (Heading) { BT_COLUMN_IGNORED };

  g_autofree char *normal = g_utf8_normalize (cell, -1, G_NORMALIZE_ALL_COMPOSE);
  g_autofree char *lower = g_ascii_strdown (normal, -1);
  g_auto (GStrv) words = g_strsplit_set (lower, " \t\n()[]{}_-/.,:*", -1);
  Heading heading = { .is_plain = true };

  for (int i = 0; words[i]; i++) {
    g_autofree char *unnumbered = g_strndup (words[i], strcspn (words[i], G_CSET_DIGITS));
    BtColumn named = column_named (strlen (unnumbered) == 1 ? unnumbered : words[i]);

    if (named != BT_COLUMN_IGNORED && heading.column == BT_COLUMN_IGNORED)
      heading.column = named;
    else if (bt_unit_find (words[i], &heading.unit))
      heading.has_unit = true;
    else if (*words[i])
      heading.is_plain = false;
  }
  return heading;
}

/* With blanks between the cells, "X (mm)" has come as two. */
static int
gather_headings (const BtRows *rows, char **headings)
{
  int count = 0;

  for (int i = 0; i < rows->count; i++) {
    if (count > 0 && rows->separator == BT_BLANKS && strchr ("([", rows->cells[i][0])) {
      g_autofree char *name = headings[count - 1];

      headings[count - 1] = g_strjoin (" ", name, rows->cells[i], NULL);
    } else {
      headings[count++] = g_strdup (rows->cells[i]);
    }
  }
  return count;
}

/* Such as x, y, x, y; or x1, y1, z1, x2, y2, z2. */
static bool
use_repeated_headings (BtTable *table, int count)
{
  int period = count > 2 && read_heading (table->headings[2]).column == BT_COLUMN_Z ? 3 : 2;

  while (count > 0 && read_heading (table->headings[count - 1]).column == BT_COLUMN_IGNORED)
    table->columns[--count] = BT_COLUMN_IGNORED;
  if (count < 2 * period || count % period != 0)
    return false;
  for (int i = 0; i < count; i++)
    if ((int) read_heading (table->headings[i]).column != BT_COLUMN_X + i % period)
      return false;

  for (int i = 0; i < count; i++) {
    Heading heading = read_heading (table->headings[i]);

    table->columns[i] = heading.column;
    table->has_unit[i] = heading.has_unit;
    table->units[i] = heading.unit;
  }
  table->column_count = MAX (table->column_count, count);
  return true;
}

/* A plain "x" wins over "error in x", wherever it stands. */
static void
use_headings (BtTable *table, const BtRows *rows)
{
  bt_table_forget_headings (table);

  int count = gather_headings (rows, table->headings);

  if (use_repeated_headings (table, count))
    return;

  for (int plain = 1; plain >= 0; plain--) {
    for (int i = 0; i < count; i++) {
      Heading heading = read_heading (table->headings[i]);
      bool is_sure =
          heading.is_plain || heading.column <= BT_COLUMN_Z || heading.column == BT_COLUMN_CURVE;

      if (heading.is_plain != plain)
        continue;
      if (bt_table_has_column (table, heading.column) && heading.is_plain &&
          heading.column != BT_COLUMN_IGNORED && !table->doubt)
        table->doubt =
            g_strdup_printf (_ ("Line %d: two columns are headed “%s”. Rename or remove one."),
                             rows->line, table->headings[i]);
      table->columns[i] = is_sure && !bt_table_has_column (table, heading.column)
                              ? heading.column
                              : BT_COLUMN_IGNORED;
      table->has_unit[i] = heading.has_unit;
      table->units[i] = heading.unit;
    }
  }
}

static bool
names_coordinates (const BtRows *rows)
{
  guint named = 0;

  for (int i = 0; i < rows->count; i++)
    named |= 1U << read_heading (rows->cells[i]).column;
  return (named & 1U << BT_COLUMN_X) && (named & 1U << BT_COLUMN_Y);
}

/* A row under the headings that holds only units. Unused columns may have any. */
static bool
use_units (BtTable *table, const BtRows *rows)
{
  int found = 0;

  for (int i = 0; i < rows->count; i++) {
    Heading heading = read_heading (rows->cells[i]);

    if (table->columns[i] == BT_COLUMN_IGNORED && bt_table_has_column (table, BT_COLUMN_X))
      continue;
    if (!heading.is_plain || heading.column != BT_COLUMN_IGNORED)
      return false;
    found += heading.has_unit;
  }
  for (int i = 0; i < rows->count && found > 0; i++) {
    table->has_unit[i] = read_heading (rows->cells[i]).has_unit;
    table->units[i] = read_heading (rows->cells[i]).unit;
  }
  return found > 0;
}

static void
remember_titles (BtTable *table, const BtRows *rows)
{
  for (int i = 0; i < BT_MAX_COLUMNS; i++) {
    g_free (table->titles[i]);
    table->titles[i] =
        *bt_rows_cell (rows, i) && rows->separator != BT_BLANKS ? g_strdup (rows->cells[i]) : NULL;
  }
}

/* Words that name no coordinate could be a title, unless there is one over each column. Returns
 * whether the row was of use. */
static bool
consider_heading (BtTable *table, const BtRows *rows)
{
  if (names_coordinates (rows) &&
      rows->count <= table->column_count +
                         (rows->separator == BT_BLANKS ? table->column_count : BT_MAX_COLUMNS)) {
    use_headings (table, rows);
    return true;
  }
  if (rows->is_comment || use_units (table, rows))
    return true;
  remember_titles (table, rows);
  if (rows->count != table->column_count ||
      (rows->separator == BT_BLANKS && read_heading (rows->cells[0]).column != BT_COLUMN_X) ||
      bt_table_has_column (table, BT_COLUMN_X) || bt_rows_count_numbers (rows) > 0)
    return false;
  use_headings (table, rows);
  return true;
}

/* What programs write where they have no number. */
static bool
has_placeholder (const BtRows *rows)
{
  static const char *const words[] = { "nan",       "-nan",    "inf",   "-inf", "infinity",
                                       "-infinity", "n/a",     "na",    "#n/a", "#div/0!",
                                       "#ref!",     "#value!", "#num!", "null" };

  for (int i = 0; i < rows->count; i++)
    for (guint j = 0; j < G_N_ELEMENTS (words); j++)
      if (g_ascii_strcasecmp (rows->cells[i], words[j]) == 0)
        return true;
  return false;
}

static bool
has_point_numbers (const BtTable *table, const BtRows *rows)
{
  BtCellNumber number;

  for (int i = 0; i < rows->count && !rows->is_comment; i++)
    if ((table->columns[i] == BT_COLUMN_X || table->columns[i] == BT_COLUMN_Y) &&
        bt_cell_number_parse (rows->cells[i], 0, &number))
      return true;
  return false;
}

/* A first row with a typing error must be reported, and not be taken for a title. */
static bool
starts_points (const BtTable *table, const BtRows *rows, int first_regular_line)
{
  BtCellNumber number;

  if (rows->line >= first_regular_line || has_point_numbers (table, rows))
    return true;
  if (rows->is_comment || rows->count != table->column_count || names_coordinates (rows))
    return false;
  if (bt_cell_number_parse (rows->cells[0], 0, &number) || has_placeholder (rows))
    return true;
  return rows->line + 1 == first_regular_line && bt_rows_count_numbers (rows) > 0 &&
         (*rows->cells[0] == '\0' || strpbrk (rows->cells[0], G_CSET_DIGITS));
}

/* A title may hold two numbers as well, so the points start at a row that the next resembles. */
static int
find_first_regular_line (BtTable *table)
{
  g_auto (BtRows) rows = bt_rows_make (table->text, table->separator);
  int line = 0;
  int numbers = 0;

  while (bt_rows_next (&rows)) {
    if (rows.is_comment)
      continue;

    int own = bt_rows_count_numbers (&rows);

    if (line > 0 &&
        (numbers == table->column_count || (own == numbers && rows.count == table->column_count)))
      break;
    if (own >= 2) {
      line = rows.line;
      numbers = own;
      table->column_count = rows.count;
    }
  }
  return line;
}

/* Between blanks, a number is as likely a word of a title, as in "NACA 2412". */
static bool
could_be_point (const BtTable *table, const BtRows *rows)
{
  return bt_table_has_column (table, BT_COLUMN_X) ||
         (rows->separator != BT_BLANKS && bt_rows_count_numbers (rows) > 0);
}

bool
bt_table_find_headings (BtTable *table)
{
  int first_regular_line = find_first_regular_line (table);
  g_auto (BtRows) rows = bt_rows_make (table->text, table->separator);
  int skipped_line = 0;

  while (first_regular_line > 0 && bt_rows_next (&rows) &&
         !starts_points (table, &rows, first_regular_line)) {
    if (!consider_heading (table, &rows) && could_be_point (table, &rows))
      skipped_line = rows.line;
    else if (!rows.is_comment && names_coordinates (&rows))
      skipped_line = 0;
  }
  if (skipped_line > 0)
    bt_notes_add (table->notes,
                  _ ("Line %d was taken for a title. If it is a point, correct its numbers."),
                  skipped_line);
  table->first_line = rows.line;
  return first_regular_line > 0;
}
