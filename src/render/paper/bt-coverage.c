#include "paper/bt-coverage.h"

/* In mm: a stretch of a segment that is this small counts for all the cells that its box touches.
 */
#define SMALLEST_SUBSEGMENT 1.0

typedef struct {
  const BtCells *cells;
  bool *is_covered;
  double width; /* of the stroke in hand */
} Coverage;

static int
column_at (const BtCells *cells, double x)
{
  return (int) CLAMP ((x - cells->origin.x) / cells->step.x, 0, cells->columns - 1);
}

static int
row_at (const BtCells *cells, double y)
{
  return (int) CLAMP ((y - cells->origin.y) / cells->step.y, 0, cells->rows - 1);
}

static BtVec
centre_of (const BtCells *cells, int cell)
{
  int row = cell / cells->columns;

  return bt_add (cells->origin, bt_vec ((cell % cells->columns + 0.5) * cells->step.x,
                                        (row + 0.5) * cells->step.y));
}

static void
cover_box (const Coverage *coverage, BtBox box)
{
  const BtCells *cells = coverage->cells;

  for (int row = row_at (cells, box.min.y); row <= row_at (cells, box.max.y); row++)
    for (int column = column_at (cells, box.min.x); column <= column_at (cells, box.max.x);
         column++)
      coverage->is_covered[row * cells->columns + column] = true;
}

static bool
cover_subsegment (const BtSubsegment *stretch, gpointer data)
{
  const Coverage *coverage = data;
  const BtCells *cells = coverage->cells;
  BtBox box = bt_segment_control_box (&stretch->segment);
  bool is_in_line = column_at (cells, box.min.x) == column_at (cells, box.max.x) ||
                    row_at (cells, box.min.y) == row_at (cells, box.max.y);

  if (bt_box_diagonal (box) > SMALLEST_SUBSEGMENT &&
      (!is_in_line || bt_segment_flatness (&stretch->segment) > SMALLEST_SUBSEGMENT))
    return false;
  cover_box (coverage, bt_box_grow (box, coverage->width / 2));
  return true;
}

static bool
encloses (const BtPath *path, BtVec point)
{
  return bt_path_is_closed (path) && bt_path_encloses (path, point);
}

static void
cover_shape (const Coverage *coverage, const BtShape *shape)
{
  for (guint i = 0; i < shape->paths->len; i++) {
    for (int j = 0; j < bt_path_segment_count (shape->paths->pdata[i]); j++) {
      BtSegment segment = bt_path_segment (shape->paths->pdata[i], j);

      bt_segment_flatten (&segment, DBL_MANT_DIG, cover_subsegment,
                          &(Coverage) { coverage->cells, coverage->is_covered, shape->width });
    }
  }
  for (int cell = 0;
       cell < coverage->cells->columns * coverage->cells->rows && shape->fill.alpha > 0; cell++) {
    bool is_filled = false;

    for (guint i = 0; i < shape->paths->len && !coverage->is_covered[cell]; i++)
      is_filled ^= encloses (shape->paths->pdata[i], centre_of (coverage->cells, cell));
    coverage->is_covered[cell] |= is_filled;
  }
}

static bool
is_within_outline (const BtArtboard *artboard, BtVec point)
{
  const GArray *shapes = g_array_index (artboard->layers, BtLayer, 0).shapes;

  for (guint i = 0; i < shapes->len; i++)
    for (guint j = 0; j < g_array_index (shapes, BtShape, i).paths->len; j++)
      if (encloses (g_array_index (shapes, BtShape, i).paths->pdata[j], point))
        return true;
  return false;
}

/* Flags all the covered cells that can be glued to one. */
static void
reach_from (const Coverage *coverage, int cell, bool *is_reached)
{
  int columns = coverage->cells->columns;

  if (cell < 0 || cell >= columns * coverage->cells->rows || !coverage->is_covered[cell] ||
      is_reached[cell])
    return;
  is_reached[cell] = true;
  reach_from (coverage, cell - columns, is_reached);
  reach_from (coverage, cell + columns, is_reached);
  if (cell % columns > 0)
    reach_from (coverage, cell - 1, is_reached);
  if (cell % columns < columns - 1)
    reach_from (coverage, cell + 1, is_reached);
}

static void
bridge_islands (const Coverage *coverage, const BtArtboard *artboard)
{
  const BtCells *cells = coverage->cells;
  g_autofree bool *is_reached = g_new0 (bool, cells->columns * cells->rows);

  for (int cell = 0; cell < cells->columns * cells->rows; cell++) {
    if (!coverage->is_covered[cell] || is_reached[cell])
      continue;
    for (int above = cell - cells->columns; above >= 0 && !coverage->is_covered[above] &&
                                            is_within_outline (artboard, centre_of (cells, above));
         above -= cells->columns)
      coverage->is_covered[above] = true;
    reach_from (coverage, cell, is_reached);
  }
}

bool *
bt_cells_covered (const BtCells *cells, const BtArtboard *artboard)
{
  g_return_val_if_fail (cells != NULL && cells->columns > 0 && cells->rows > 0, NULL);

  Coverage coverage = { cells, g_new0 (bool, cells->columns * cells->rows) };

  for (guint i = 0; i < artboard->layers->len; i++) {
    const BtLayer *layer = &g_array_index (artboard->layers, BtLayer, i);

    for (guint j = 0; j < layer->shapes->len; j++)
      cover_shape (&coverage, &g_array_index (layer->shapes, BtShape, j));
    for (guint j = 0; j < layer->lines->len; j++)
      cover_box (&coverage, bt_lettering_box (&g_array_index (layer->lines, BtLettering, j)));
  }
  bridge_islands (&coverage, artboard);
  return coverage.is_covered;
}
