#include "table/bt-airfoil-points.h"

#include "table/bt-cell-number.h"

#include <string.h>

/* No airfoil has more. A longer table is left to the reader of tables. */
#define MAX_ROWS 20000
#define MAX_WIDTH 4

/* Of a block of numbers between words that is more than a note. */
#define MIN_BLOCK_ROWS 3

/* What stands between the elements in a file for MSES. */
#define ELEMENT_MARK 999

typedef struct {
  double values[MAX_WIDTH]; /* NaN for a placeholder */
  int width;                /* how many of those it starts with */
  int line;
  int block;       /* rows between the same words have the same */
  bool is_damaged; /* it starts like a point, and is none */
} Row;

static bool
read_value (const char *cell, char grouping, double *value)
{
  gsize length = strlen (cell);
  bool is_bracketed = length > 2 && strchr ("([", cell[0]) && strchr (")]", cell[length - 1]);
  g_autofree char *bare = is_bracketed ? g_strndup (cell + 1, length - 2) : NULL;
  BtCellNumber number;

  *value = NAN;
  if (cell[strspn (cell, ".-_*…—–")] == '\0')
    return true;
  if (!bt_cell_number_parse (bare ? bare : cell, grouping, &number) || number.has_unit)
    return false;
  *value = number.value;
  return true;
}

static Row
row_of (const BtRows *rows, char grouping)
{
  Row row = { .line = rows->line };

  while (row.width < MIN (rows->count, MAX_WIDTH) &&
         read_value (rows->cells[row.width], grouping, &row.values[row.width]))
    row.width++;
  if (row.width < 2 || bt_rows_count_numbers (rows) == 0 ||
      bt_rows_count_numbers (rows) > MAX_WIDTH)
    row.width = 0;
  row.is_damaged =
      row.width == 0 && bt_rows_count_numbers (rows) > 0 &&
      (strchr ("+-." G_CSET_DIGITS, rows->cells[0][0]) || strpbrk (rows->cells[0], ".,"));
  return row;
}

/* NULL if there are too many. */
static GArray *
read_rows (const BtTable *table)
{
  g_auto (BtRows) rows =
      bt_rows_make (table->text, table->separator == '\t' ? BT_BLANKS : table->separator);
  g_autoptr (GArray) all = g_array_new (FALSE, FALSE, sizeof (Row));
  int block = 0;

  while (bt_rows_next (&rows)) {
    if (rows.line > MAX_ROWS)
      return NULL;
    if (rows.is_comment)
      continue;

    Row row = row_of (&rows, table->grouping);

    block += row.width == 0;
    row.block = block;
    g_array_append_val (all, row);
  }
  return g_steal_pointer (&all);
}

static int
commonest_width (const Row *rows, int count)
{
  int counts[MAX_WIDTH + 1] = { 0 };
  int width = 2;

  for (int i = 0; i < count; i++)
    if (rows[i].width > 0 && ++counts[rows[i].width] > counts[width])
      width = rows[i].width;
  return width;
}

/* The rows of that width, but for stray ones among words. */
static GArray *
rows_of_points (const Row *rows, int count, int width)
{
  g_autofree int *sizes = g_new0 (int, count + 1);
  GArray *kept = g_array_new (FALSE, FALSE, sizeof (Row));

  for (int i = 0; i < count; i++)
    sizes[rows[i].block] += rows[i].width == width;
  for (int i = 0; i < count; i++)
    if (rows[i].width == width && sizes[rows[i].block] >= MIN_BLOCK_ROWS &&
        rows[i].values[0] != ELEMENT_MARK)
      g_array_append_val (kept, rows[i]);
  return kept;
}

/* A bad row with a row of numbers straight before it and after it is a point, and no note. */
static bool
has_damage (const Row *rows, int count, int width)
{
  for (int i = 1; i + 1 < count; i++) {
    bool is_bad = rows[i].is_damaged || (rows[i].width > 0 && rows[i].width < width);
    bool is_among_points = rows[i - 1].width == width && rows[i + 1].width == width &&
                           rows[i + 1].line == rows[i - 1].line + 2;

    if (is_bad && is_among_points)
      return true;
  }
  return false;
}

static bool
is_constant (const GArray *rows, int column)
{
  for (guint i = 1; i < rows->len; i++)
    if (g_array_index (rows, Row, i).values[column] != g_array_index (rows, Row, 0).values[column])
      return false;
  return true;
}

static bool
counts_rows (const GArray *rows)
{
  for (guint i = 0; i < rows->len; i++) {
    double number = g_array_index (rows, Row, i).values[0];

    if (number != floor (number) ||
        (i > 0 && number > 1 && number != g_array_index (rows, Row, i - 1).values[0] + 1))
      return false;
  }
  return true;
}

static void
add_points (BtAirfoilPoints *found, const GArray *rows, int x, int y)
{
  for (guint i = 0; i < rows->len; i++) {
    const Row *row = &g_array_index (rows, Row, i);
    BtVec point = bt_vec (row->values[x], row->values[y]);

    if (isfinite (point.x + point.y))
      g_array_append_val (found->points, point);
    else if (found->placeholder_line == 0)
      found->placeholder_line = row->line;
  }
}

/* Without row numbers and a constant third coordinate, what is left is x and y; x and both sides;
 * or x and y of each side. */
static void
use_columns (BtAirfoilPoints *found, const GArray *rows, int width)
{
  int columns[MAX_WIDTH] = { 0 };
  int count = 0;

  for (int i = 0; i < width; i++)
    if (width == 2 || !(is_constant (rows, i) || (i == 0 && counts_rows (rows))))
      columns[count++] = i;
  if (count < 2)
    return;

  found->has_two_sides = count > 2;
  add_points (found, rows, columns[0], columns[1]);
  if (found->has_two_sides)
    add_points (found, rows, columns[count == 3 ? 0 : 2], columns[count - 1]);
}

static int
first_note_line (const GArray *all, const GArray *kept)
{
  int last = g_array_index (kept, Row, kept->len - 1).line;

  for (guint i = 0; i < all->len; i++)
    if (g_array_index (all, Row, i).line > last)
      return g_array_index (all, Row, i).line;
  return 0;
}

BtAirfoilPoints
bt_airfoil_points_of (const BtTable *table)
{
  BtAirfoilPoints found = { g_array_new (FALSE, FALSE, sizeof (BtVec)) };
  g_autoptr (GArray) all = read_rows (table);

  if (!all)
    return found;

  const Row *rows = (const Row *) all->data;
  int width = commonest_width (rows, (int) all->len);
  g_autoptr (GArray) kept = rows_of_points (rows, (int) all->len, width);

  if (kept->len == 0 || has_damage (rows, (int) all->len, width))
    return found;

  use_columns (&found, kept, width);
  found.first_note_line = first_note_line (all, kept);
  return found;
}

void
bt_airfoil_points_clear (BtAirfoilPoints *found)
{
  g_array_unref (found->points);
}
