#include "table/bt-table-curves.h"

#include "bt-format-messages.h"
#include "import/bt-text.h"
#include "table/bt-cell-number.h"

#include "table/bt-table-repair.h"
#include <glib/gi18n.h>

/* Between looks at whether the user has cancelled. With more, Cancel is slower to act. */
#define ROWS_BETWEEN_CHECKS 4096

static const char *const column_keys[BT_COLUMN_COUNT] = {
  "", "x", "y", "z", "u", "weight", "curve"
};

typedef struct {
  const BtTable *table;
  const BtReadOptions *options;
  BtTableChoice choice;
  BtDocument *document;
  BtCurve *curve;
  int points;           /* read so far */
  int footer_line;      /* of the first row of words since the last point; or 0 */
  char *footer;         /* the start of that row */
  bool footer_is_title; /* it stands apart, and so may head another series */

  bool is_one_of_several; /* series that stand side by side */
  const char *name;       /* of the series */
  bool has_break;         /* since the last point, for bt_table_split_series() */
  GArray *breaks;
  int titled_series;
} Reader;

static char
grouping_of (const Reader *reader)
{
  return reader->table->guessed_grouping && !reader->options->literal
             ? reader->table->guessed_grouping
             : reader->table->grouping;
}

static double
to_document_unit (const Reader *reader, int column, BtCellNumber number)
{
  bool column_has_unit = reader->table->has_unit[column] && !reader->choice.unit_overrides;
  BtUnit unit = column_has_unit ? reader->table->units[column] : reader->choice.unit;

  unit = number.has_unit ? number.unit : unit;
  return unit == reader->document->unit
             ? number.value
             : number.value * bt_unit_in_mm (unit) / bt_unit_in_mm (reader->document->unit);
}

static bool
reject_cell (const BtRows *rows, BtColumn role, const char *cell, const char *wanted,
             GError **error)
{
  g_autofree char *found = bt_text_excerpt (cell);

  if (*cell == '\0')
    return bt_fail (error, _ ("Line %d: %s is missing. Fill it in, or remove the line."),
                    rows->line, column_keys[role]);
  /* Translators: such as: Line 3: y must be a number, not “six”. */
  return bt_fail (error, _ ("Line %d: %s must be %s, not “%s”. Correct it, or remove the line."),
                  rows->line, column_keys[role], wanted, found);
}

static bool
read_cell (const Reader *reader, const BtRows *rows, int column, BtNode *node, GError **error)
{
  BtColumn role = reader->choice.columns[column];
  const char *cell = bt_rows_cell (rows, column);
  BtCellNumber number;

  if (role == BT_COLUMN_IGNORED || role == BT_COLUMN_CURVE || (*cell == '\0' && role > BT_COLUMN_Z))
    return true;
  if (!bt_cell_number_parse (cell, grouping_of (reader), &number) ||
      !isfinite (to_document_unit (reader, column, number)))
    return reject_cell (rows, role, cell, _ ("a number"), error);

  if (role == BT_COLUMN_U) {
    node->has_u = true;
    node->u = number.value;
    return (node->u >= 0 && node->u <= 1) ||
           reject_cell (rows, role, cell, _ ("a number from 0 to 1"), error);
  }
  if (role == BT_COLUMN_WEIGHT) {
    node->weight = number.value;
    return node->weight > 0 || reject_cell (rows, role, cell, _ ("a number above 0"), error);
  }
  *bt_coordinate (&node->point, (int) role - BT_COLUMN_X) =
      to_document_unit (reader, column, number);
  return bt_norm (node->point) <= BT_MAX_COORDINATE ||
         reject_cell (rows, role, cell, _ ("within 10¹⁵ units of the origin"), error);
}

static int
column_for (const Reader *reader, BtColumn role)
{
  for (int i = 0; i < BT_MAX_COLUMNS; i++)
    if (reader->choice.columns[i] == role)
      return i;
  return -1;
}

/* In Batten's own export, a curve starts where the distance is 0, whatever its name. */
static bool
starts_at_no_distance (const Reader *reader, const BtRows *rows)
{
  int column = column_for (reader, BT_COLUMN_CURVE) - 1;
  BtCellNumber number;

  return column >= 0 && reader->table->headings[column] &&
         g_str_has_prefix (reader->table->headings[column], "distance (") &&
         bt_cell_number_parse (bt_rows_cell (rows, column), 0, &number) && number.value == 0;
}

static void
start_curve (Reader *reader, const char *name)
{
  reader->curve = bt_curve_new (name);
  reader->curve->algorithm = reader->choice.algorithm;
  bt_document_add (reader->document, reader->curve);
}

static void
choose_curve (Reader *reader, const BtRows *rows)
{
  int column = column_for (reader, BT_COLUMN_CURVE);
  const char *name = column >= 0 ? bt_rows_cell (rows, column) : "";

  /* An apostrophe keeps a spreadsheet from taking a name for a formula. */
  name += name[0] == '\'' && name[1] && strchr ("=+-@", name[1]);
  if (!reader->curve || (*name && !g_str_equal (name, reader->curve->name)) ||
      starts_at_no_distance (reader, rows)) {
    start_curve (reader, *name ? name : reader->name);
  } else if (reader->footer) {
    start_curve (reader, reader->footer);
    reader->titled_series++;
  } else if (column < 0 && (reader->has_break || rows->follows_gap)) {
    BtNodeIndex at = { bt_document_curve_count (reader->document) - 1,
                       bt_curve_node_count (reader->curve) };

    g_array_append_val (reader->breaks, at);
  }
  g_clear_pointer (&reader->footer, g_free);
  reader->footer_line = 0;
  reader->has_break = false;
}

static bool
has_extra_numbers (const Reader *reader, const BtRows *rows)
{
  BtCellNumber number;

  for (int i = reader->table->column_count; i < rows->count; i++)
    if (!reader->table->headings[i] && reader->choice.columns[i] == BT_COLUMN_IGNORED &&
        bt_cell_number_parse (rows->cells[i], 0, &number))
      return true;
  return false;
}

static bool
repeats_headings (const Reader *reader, const BtRows *rows)
{
  return g_strcmp0 (rows->cells[0], reader->table->headings[0]) == 0 &&
         bt_rows_count_numbers (rows) == 0;
}

/* Whether the name in a column is neither the last row's nor the next one's. */
static bool
stands_alone (const Reader *reader, const BtRows *rows, int column)
{
  g_auto (BtRows) next = bt_rows_make (rows->at, rows->separator);

  return !g_str_equal (reader->curve->name, rows->cells[column]) &&
         !(bt_rows_next (&next) &&
           (g_str_equal (bt_rows_cell (&next, column), rows->cells[column]) ||
            (*bt_rows_cell (&next, column) == '\0' && bt_rows_count_numbers (&next) > 1)));
}

/* A spreadsheet's sums stand under the columns, and look like a point. */
static bool
is_summary (const Reader *reader, const BtRows *rows)
{
  static const char *const words[] = { "total",      "totals",   "sum",     "summe",
                                       "gesamt",     "suma",     "average", "mean",
                                       "mittelwert", "promedio", NULL };

  for (int i = 0; i < rows->count; i++) {
    if (!g_ascii_isalpha (*rows->cells[i]) ||
        (reader->choice.columns[i] == BT_COLUMN_CURVE && !stands_alone (reader, rows, i)))
      continue;

    g_autofree char *word = g_strdelimit (g_ascii_strdown (rows->cells[i], -1), ":", '\0');

    if (g_strv_contains (words, word))
      return true;
  }
  return false;
}

static bool
lacks_coordinates (const Reader *reader, const BtRows *rows)
{
  BtCellNumber number;

  return !bt_cell_number_parse (bt_rows_cell (rows, column_for (reader, BT_COLUMN_X)), 0,
                                &number) &&
         !bt_cell_number_parse (bt_rows_cell (rows, column_for (reader, BT_COLUMN_Y)), 0, &number);
}

/* Such as "x,Curve2" under "x,Curve1". */
static bool
is_other_heading (const Reader *reader, const BtRows *rows)
{
  int y = column_for (reader, BT_COLUMN_Y);

  return repeats_headings (reader, rows) && !reader->options->literal &&
         g_strcmp0 (bt_rows_cell (rows, y), reader->table->headings[y]) != 0 &&
         reader->table->separator != BT_BLANKS;
}

static bool
is_title (const Reader *reader, const BtRows *rows)
{
  BtCellNumber number;

  return rows->follows_gap && reader->points > 0 && !reader->options->literal &&
         !bt_cell_number_parse (rows->cells[0], 0, &number) &&
         !bt_cell_number_parse (bt_rows_cell (rows, column_for (reader, BT_COLUMN_X)), 0,
                                &number) &&
         (rows->separator == BT_BLANKS || bt_rows_count_numbers (rows) == 0);
}

static void
note_words (Reader *reader, const BtRows *rows, const char *words, bool may_be_title)
{
  if (reader->footer)
    return;
  reader->footer_line = rows->line;
  reader->footer = bt_text_excerpt (words);
  reader->footer_is_title = may_be_title;
}

/* Words after the last point are a footer. Before another point they are a mistake, unless they
 * stand apart. Returns whether the row is no point. */
static bool
pass_over_words (Reader *reader, const BtRows *rows)
{
  const char *y = bt_rows_cell (rows, column_for (reader, BT_COLUMN_Y));

  if (reader->is_one_of_several && *y == '\0')
    return true;

  if (!rows->is_comment && is_other_heading (reader, rows))
    note_words (reader, rows, y, true);
  else if (rows->is_comment || repeats_headings (reader, rows))
    reader->has_break = true;
  else if (reader->curve && is_summary (reader, rows))
    note_words (reader, rows, rows->cells[0], column_for (reader, BT_COLUMN_CURVE) >= 0);
  else if (is_title (reader, rows) || lacks_coordinates (reader, rows))
    note_words (reader, rows, rows->cells[0], is_title (reader, rows));
  else
    return false;
  return true;
}

static bool
read_row (Reader *reader, const BtRows *rows, GError **error)
{
  BtNode node = bt_node_at (bt_vec (0, 0));

  if (pass_over_words (reader, rows))
    return true;
  if (reader->footer && !reader->footer_is_title)
    return bt_fail (
        error,
        _ ("Line %d: “%s” is not a point. Correct it, or start the line with # to leave it out."),
        reader->footer_line, reader->footer);
  if (has_extra_numbers (reader, rows))
    return bt_fail (error,
                    _ ("Line %d has more numbers than there are columns. Remove one, or save with "
                       "semicolons if the commas are decimal marks."),
                    rows->line);

  for (int column = 0; column < BT_MAX_COLUMNS; column++)
    if (!read_cell (reader, rows, column, &node, error))
      return false;
  choose_curve (reader, rows);
  bt_curve_append (reader->curve, node);
  return bt_check_node_count (++reader->points, error) &&
         bt_check_curve_count (bt_document_curve_count (reader->document), error);
}

static bool
read_rows (Reader *reader, GError **error)
{
  g_auto (BtRows) rows = bt_table_rows (reader->table);
  double length = (double) strlen (reader->table->text);

  do {
    if (!read_row (reader, &rows, error))
      return false;
    if (rows.line % ROWS_BETWEEN_CHECKS == 0 &&
        !bt_read_check_progress (reader->options, (double) (rows.at - reader->table->text) / length,
                                 error))
      return false;
  } while ((reader->choice.most_rows == 0 || reader->points < reader->choice.most_rows) &&
           bt_rows_next (&rows));
  return true;
}

/* Leaves only the coordinates that go with this column of y. */
static void
choose_series (BtTableChoice *choice, const BtColumn *columns, int y)
{
  int x = y;

  while (x >= 0 && columns[x] != BT_COLUMN_X)
    x--;
  for (int i = 0; i < BT_MAX_COLUMNS; i++) {
    bool is_own = i == y || (columns[i] == BT_COLUMN_X && (i == x || x < 0)) ||
                  (columns[i] == BT_COLUMN_Z && i == y + 1);

    choice->columns[i] = is_own || columns[i] > BT_COLUMN_Z ? columns[i] : BT_COLUMN_IGNORED;
  }
}

static const char *
series_name (const Reader *reader, int y)
{
  const char *title = reader->table->titles[column_for (reader, BT_COLUMN_X)];

  if (reader->table->shares_x || !title)
    title = reader->table->headings[y];
  return title && *title ? title : reader->options->name;
}

static int
count_series (const BtTableChoice *choice)
{
  int count = 0;

  for (int i = 0; i < BT_MAX_COLUMNS; i++)
    count += choice->columns[i] == BT_COLUMN_Y;
  return count;
}

static bool
read_series (Reader *reader, GError **error)
{
  const BtTableChoice all = reader->choice;

  reader->name = reader->options->name;
  reader->is_one_of_several = count_series (&all) > 1;
  if (!reader->is_one_of_several)
    return read_rows (reader, error);

  for (int y = 0; y < BT_MAX_COLUMNS; y++) {
    if (all.columns[y] != BT_COLUMN_Y)
      continue;
    choose_series (&reader->choice, all.columns, y);
    reader->name = series_name (reader, y);
    reader->curve = NULL;
    reader->choice.most_rows += all.most_rows > 0 && reader->points > 0 ? all.most_rows : 0;
    g_clear_pointer (&reader->footer, g_free);
    if (!read_rows (reader, error))
      return false;
  }
  return true;
}

/* A last point that repeats the first closes a curve only if three others remain. */
static void
close_if_repeated (BtCurve *curve)
{
  int last = bt_curve_node_count (curve) - 1;

  curve->closed = last >= 3 && bt_vec_equal (bt_curve_node (curve, 0)->point,
                                             bt_curve_node (curve, last)->point);
  if (curve->closed)
    bt_curve_truncate (curve, last);
}

static void
finish_curve (const Reader *reader, BtCurve *curve)
{
  if (reader->choice.ends != BT_ENDS_AS_FOUND)
    curve->closed = reader->choice.ends == BT_ENDS_CLOSED;
  if (!reader->choice.given && !(curve->algorithm->uses & BT_USES_HEIGHT) &&
      bt_curve_has_height (curve))
    curve->algorithm = &bt_bspline_algorithm;

  /* Points that have weights are control points. Any others were measured on the curve. */
  if (curve->algorithm == &bt_bspline_algorithm && column_for (reader, BT_COLUMN_WEIGHT) >= 0) {
    bt_curve_set_option (curve, "through_nodes", g_variant_new_boolean (FALSE));
    bt_curve_set_option (curve, "knots", g_variant_new_string ("uniform"));
  }
}

static void
add_notes (const Reader *reader)
{
  const BtTable *table = reader->table;
  GPtrArray *notes = reader->options->notes;

  for (guint i = 0; i < table->notes->len && !reader->choice.given; i++)
    bt_notes_add (notes, "%s", (const char *) table->notes->pdata[i]);
  if (table->shares_x && reader->is_one_of_several && !reader->choice.given)
    bt_read_guess (reader->options, BT_GUESSED_REPAIR,
                   _ ("Each column after x was read as a curve of its own. For one curve in space, "
                      "head them y and z."));
  if (grouping_of (reader) != table->grouping)
    bt_read_guess (reader->options, BT_GUESSED_REPAIR,
                   _ ("Among the whole numbers, those such as 1%c500 were read as thousands."),
                   table->guessed_grouping);
  if (reader->titled_series > 0)
    bt_read_guess (reader->options, BT_GUESSED_REPAIR,
                   _ ("Each heading between the points starts a new curve."));
  if (reader->footer_line > 0)
    bt_notes_add (notes, _ ("From line %d on there are no points, and the text is left out."),
                  reader->footer_line);
  if (column_for (reader, BT_COLUMN_CURVE) >= 0)
    bt_note_guessed_encoding (notes, table->guessed_encoding);
}

static BtTableChoice
choice_for (const BtTable *table, const BtReadOptions *options)
{
  if (options->table.given)
    return options->table;

  BtTableChoice choice = bt_table_default_choice (table, options->unit);

  for (int i = 2; table->shares_x && options->literal && i < BT_MAX_COLUMNS; i++)
    if (choice.columns[i] == BT_COLUMN_Y)
      choice.columns[i] = i == 2 ? BT_COLUMN_Z : BT_COLUMN_IGNORED;
  choice.ends = options->table.ends;
  choice.most_rows = options->table.most_rows;
  return choice;
}

/* Parameters and weights belong to the order that they are in. */
static BtDocument *
finish (const Reader *reader)
{
  const BtReadOptions *options = reader->options;
  bool may_guess = !options->literal && column_for (reader, BT_COLUMN_U) < 0 &&
                   column_for (reader, BT_COLUMN_WEIGHT) < 0 &&
                   column_for (reader, BT_COLUMN_CURVE) < 0;
  BtDocument *document = may_guess
                             ? bt_table_split_series (reader->document, reader->breaks, options)
                             : bt_document_copy (reader->document);

  if (!options->literal && column_for (reader, BT_COLUMN_CURVE) >= 0)
    bt_table_drop_named_totals (document, options);
  for (int i = 0; i < bt_document_curve_count (document); i++) {
    if (may_guess)
      bt_table_drop_totals (bt_document_edit (document, i), options);
    if (reader->choice.ends != BT_ENDS_OPEN)
      close_if_repeated (bt_document_edit (document, i));
  }
  if (may_guess)
    bt_table_mend_order (document, reader->choice.ends == BT_ENDS_CLOSED, options);
  for (int i = 0; i < bt_document_curve_count (document); i++)
    finish_curve (reader, bt_document_edit (document, i));
  return document;
}

BtDocument *
bt_table_to_document (const BtTable *table, const BtReadOptions *options, GError **error)
{
  g_autoptr (BtDocument) document = bt_document_new ();
  g_autoptr (GArray) breaks = g_array_new (FALSE, FALSE, sizeof (BtNodeIndex));
  Reader reader = { table, options, choice_for (table, options), document, .breaks = breaks };

  document->unit = options->unit;
  if (table->doubt && !reader.choice.given) {
    bt_fail (error, "%s", table->doubt);
    return NULL;
  }
  if (column_for (&reader, BT_COLUMN_X) < 0 || column_for (&reader, BT_COLUMN_Y) < 0) {
    bt_fail (error, _ ("One column must be x and another y. Say which they are."));
    return NULL;
  }

  bool read = read_series (&reader, error);

  g_free (reader.footer);
  if (!read)
    return NULL;

  add_notes (&reader);
  return finish (&reader);
}
