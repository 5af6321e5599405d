#include "table/bt-table-curves.h"

#include "bt-format-messages.h"
#include "import/bt-text.h"
#include "table/bt-cell-number.h"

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
  int points;      /* read so far */
  int footer_line; /* of the first row of words since the last point; or 0 */
  char *footer;    /* the start of that row */
} Reader;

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
  if (!bt_cell_number_parse (cell, reader->table->grouping, &number) ||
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
  return true;
}

static int
column_for (const Reader *reader, BtColumn role)
{
  for (int i = 0; i < BT_MAX_COLUMNS; i++)
    if (reader->choice.columns[i] == role)
      return i;
  return -1;
}

static void
choose_curve (Reader *reader, const BtRows *rows)
{
  int column = column_for (reader, BT_COLUMN_CURVE);
  const char *name = column >= 0 ? bt_rows_cell (rows, column) : "";

  /* An apostrophe keeps a spreadsheet from taking a name for a formula. */
  name += name[0] == '\'' && name[1] && strchr ("=+-@", name[1]);
  if (reader->curve && (*name == '\0' || g_str_equal (name, reader->curve->name)))
    return;

  reader->curve = bt_curve_new (*name ? name : reader->options->name);
  reader->curve->algorithm = reader->choice.algorithm;
  bt_document_add (reader->document, reader->curve);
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

/* A spreadsheet's sums stand under the columns, and look like a point. */
static bool
is_summary (const Reader *reader, const BtRows *rows)
{
  static const char *const words[] = { "total", "totals", "sum", "summe", "gesamt", "suma", NULL };

  for (int i = 0; i < rows->count; i++) {
    if (reader->choice.columns[i] != BT_COLUMN_IGNORED)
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

static bool
read_row (Reader *reader, const BtRows *rows, GError **error)
{
  BtNode node = bt_node_at (bt_vec (0, 0));

  if (rows->is_comment || repeats_headings (reader, rows))
    return true;

  /* Words after the last point are a footer; before another point, they are a mistake. */
  if (lacks_coordinates (reader, rows) || (reader->points > 0 && is_summary (reader, rows))) {
    if (!reader->footer) {
      reader->footer_line = rows->line;
      reader->footer = bt_text_excerpt (rows->cells[0]);
    }
    return true;
  }
  if (reader->footer)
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

/* A last point that repeats the first closes a curve only if three others remain. */
static void
apply_ends (BtCurve *curve, BtEnds ends)
{
  int last = bt_curve_node_count (curve) - 1;
  bool repeats_first = last >= 3 && bt_vec_equal (bt_curve_node (curve, 0)->point,
                                                  bt_curve_node (curve, last)->point);

  curve->closed = ends == BT_ENDS_AS_FOUND ? repeats_first : ends == BT_ENDS_CLOSED;
  if (curve->closed && repeats_first)
    bt_curve_truncate (curve, last);
}

static void
finish_curve (const Reader *reader, BtCurve *curve)
{
  apply_ends (curve, reader->choice.ends);
  if (!reader->choice.given && !(curve->algorithm->uses & BT_USES_HEIGHT) &&
      bt_curve_has_height (curve))
    curve->algorithm = &bt_bspline_algorithm;

  /* Points that have weights are control points. Any others were measured on the curve. */
  if (curve->algorithm == &bt_bspline_algorithm && column_for (reader, BT_COLUMN_WEIGHT) < 0) {
    bt_curve_set_option (curve, "through_nodes", g_variant_new_boolean (TRUE));
    bt_curve_set_option (curve, "knots", g_variant_new_string ("centripetal"));
  }
}

static void
add_notes (const Reader *reader)
{
  const BtTable *table = reader->table;
  GPtrArray *notes = reader->options->notes;

  for (guint i = 0; i < table->notes->len && !reader->choice.given; i++)
    bt_notes_add (notes, "%s", (const char *) table->notes->pdata[i]);
  if (reader->footer_line > 0)
    bt_notes_add (notes, _ ("From line %d on there are no points, and the text is left out."),
                  reader->footer_line);
  if (table->guessed_encoding && column_for (reader, BT_COLUMN_CURVE) >= 0)
    bt_notes_add (
        notes,
        _ ("The names were read as Windows-1252. If they look wrong, save the table as UTF-8."));
}

static BtTableChoice
choice_for (const BtTable *table, const BtReadOptions *options)
{
  if (options->table.given)
    return options->table;

  BtTableChoice choice = bt_table_default_choice (table, options->unit);

  choice.ends = options->table.ends;
  choice.most_rows = options->table.most_rows;
  return choice;
}

BtDocument *
bt_table_to_document (const BtTable *table, const BtReadOptions *options, GError **error)
{
  g_return_val_if_fail (table != NULL && options != NULL, NULL);

  g_autoptr (BtDocument) document = bt_document_new ();
  Reader reader = { table, options, choice_for (table, options), document };

  document->unit = options->unit;
  if (table->doubt && !reader.choice.given) {
    bt_fail (error, "%s", table->doubt);
    return NULL;
  }
  if (column_for (&reader, BT_COLUMN_X) < 0 || column_for (&reader, BT_COLUMN_Y) < 0) {
    bt_fail (error, _ ("One column must be x and another y. Say which they are."));
    return NULL;
  }

  bool read = read_rows (&reader, error);

  g_free (reader.footer);
  if (!read)
    return NULL;

  add_notes (&reader);
  for (int i = 0; i < bt_document_curve_count (document); i++)
    finish_curve (&reader, bt_document_edit (document, i));
  return g_steal_pointer (&document);
}
