#include "paper/bt-tiling.h"

#include "paper/bt-coverage.h"
#include "paper/bt-draw-artboard.h"
#include <glib/gi18n.h>

/* In mm. The border is what printers leave blank, and what the labels need; the overlap is what is
 * glued. More of either takes more sheets. */
#define BORDER 11.0
#define OVERLAP 10.0
#define MARK_RADIUS 3.0
#define TEST_SQUARE 50.0
#define SQUARE_MARGIN 2
#define LARGEST_SEARCHED 500
#define TEXT_SIZE 2.8
#define LINE_WIDTH 0.15

/* For a blank place for the test square. */
#define SHEETS_SEARCHED 6

#define MARKS_PER_EDGE 3
/* As shares of a seam: where its marks start, how far they spread, and where its label is. */
#define FIRST_MARK 0.1
#define MARK_SPREAD 0.8
#define LABEL_POSITION 0.3

#define TEXT_UNITS_PER_MM 100.0
#define LETTERS 26

static const BtColour grey = { 0x6e6e6e, 1 };

static const struct {
  const char *key;
  BtVec size;
} papers[BT_PAPER_COUNT] = {
  [BT_PAPER_NONE] = { "none" },
  [BT_PAPER_A4] = { "a4", { 210, 297 } },
  [BT_PAPER_A3] = { "a3", { 297, 420 } },
  [BT_PAPER_LETTER] = { "letter", { 215.9, 279.4 } },
};

const char *
bt_paper_key (BtPaper paper)
{
  g_return_val_if_fail (paper < BT_PAPER_COUNT, NULL);

  return papers[paper].key;
}

BtVec
bt_paper_size (BtPaper paper)
{
  g_return_val_if_fail (paper < BT_PAPER_COUNT, bt_vec (0, 0));

  return papers[paper].size;
}

static BtVec
step_of (BtVec page)
{
  return bt_vec (page.x - 2 * BORDER - OVERLAP, page.y - 2 * BORDER - OVERLAP);
}

/* A sheet is blank if there is nothing between its seams. An empty drawing still gets one. */
static void
list_pages (BtTiling *tiling, const BtArtboard *artboard, BtBlanks blanks)
{
  BtCells cells = { bt_add (tiling->origin, bt_vec (OVERLAP / 2, OVERLAP / 2)),
                    step_of (tiling->page), tiling->columns, tiling->rows };
  g_autofree bool *is_covered =
      blanks == BT_BLANKS_LEFT_OUT ? bt_cells_covered (&cells, artboard) : NULL;

  for (int cell = 0; cell < cells.columns * cells.rows; cell++)
    if (!is_covered || is_covered[cell])
      tiling->cells[tiling->count++] = cell;
  tiling->count = MAX (tiling->count, 1);
}

BtTiling
bt_tiling_on_pages (const BtArtboard *artboard, BtVec page, BtBlanks blanks)
{
  BtVec step = step_of (page);
  double columns = fmax (ceil ((artboard->width - OVERLAP) / step.x), 1);
  double rows = fmax (ceil ((artboard->height - OVERLAP) / step.y), 1);

  if (!(step.x > 0 && step.y > 0 && columns * rows <= BT_MAX_PAGES))
    return (BtTiling) { page };

  BtTiling tiling = { page, (int) columns, (int) rows,
                      bt_vec ((artboard->width - OVERLAP - columns * step.x) / 2,
                              (artboard->height - OVERLAP - rows * step.y) / 2) };

  list_pages (&tiling, artboard, blanks);
  return tiling;
}

BtTiling
bt_tiling_on_paper (const BtArtboard *artboard, BtPaper paper, BtBlanks blanks)
{
  g_return_val_if_fail (paper < BT_PAPER_COUNT, (BtTiling) { 0 });

  BtVec size = papers[paper].size;
  BtTiling upright = bt_tiling_on_pages (artboard, size, blanks);
  BtTiling sideways = bt_tiling_on_pages (artboard, bt_vec (size.y, size.x), blanks);

  return sideways.rows > 0 &&
                 (upright.rows == 0 || bt_tiling_pages (&sideways) < bt_tiling_pages (&upright))
             ? sideways
             : upright;
}

BtBox
bt_tiling_area (const BtTiling *tiling, int page)
{
  g_return_val_if_fail (page >= 0 && page < bt_tiling_pages (tiling), bt_box_empty ());

  BtVec step = step_of (tiling->page);
  int row = tiling->cells[page] / tiling->columns;
  BtVec corner = bt_add (tiling->origin,
                         bt_vec (tiling->cells[page] % tiling->columns * step.x, row * step.y));

  return (BtBox) { corner, bt_add (corner, bt_add (step, bt_vec (OVERLAP, OVERLAP))) };
}

/* Columns are lettered as in a spreadsheet, and rows are numbered. */
static char *
name_of (const BtTiling *tiling, int cell)
{
  int column = cell % tiling->columns;
  int row = cell / tiling->columns;

  if (column < LETTERS)
    return g_strdup_printf ("%c%d", 'A' + column, row + 1);
  return g_strdup_printf ("%c%c%d", 'A' + column / LETTERS - 1, 'A' + column % LETTERS, row + 1);
}

/* Pango puts letters on whole units, and a millimetre is far too coarse for that. */
static void
draw_text (cairo_t *cr, const char *text, BtVec at, BtVec anchor)
{
  cairo_save (cr);
  cairo_translate (cr, at.x, at.y);
  cairo_scale (cr, 1 / TEXT_UNITS_PER_MM, 1 / TEXT_UNITS_PER_MM);
  bt_cairo_text (cr, text, bt_vec (0, 0), anchor, TEXT_SIZE * TEXT_UNITS_PER_MM, grey);
  cairo_restore (cr);
}

static bool
is_printed (const BtTiling *tiling, int cell)
{
  for (int page = 0; page < bt_tiling_pages (tiling); page++)
    if (tiling->cells[page] == cell)
      return true;
  return false;
}

/* The middle of an overlap: both pages have this line and these marks in the same place. */
static void
draw_seam (cairo_t *cr, const BtTiling *tiling, BtVec from, BtVec to, int neighbour)
{
  if (!is_printed (tiling, neighbour))
    return;

  g_autofree char *name = name_of (tiling, neighbour);
  BtVec along = bt_normalise (bt_sub (to, from));

  bt_cairo_line (cr, from, to);
  bt_cairo_stroke_dashed (cr, grey, LINE_WIDTH);
  for (int i = 0; i < MARKS_PER_EDGE; i++) {
    BtVec centre = bt_lerp (from, to, FIRST_MARK + MARK_SPREAD * i / (MARKS_PER_EDGE - 1));

    bt_cairo_circle (cr, centre, MARK_RADIUS);
    for (int turn = -1; turn <= 1; turn += 2)
      bt_cairo_line (cr, bt_add_scaled (centre, bt_rotate (along, turn * G_PI_4), -2 * MARK_RADIUS),
                     bt_add_scaled (centre, bt_rotate (along, turn * G_PI_4), 2 * MARK_RADIUS));
  }
  bt_cairo_stroke (cr, grey, LINE_WIDTH);
  draw_text (cr, name,
             bt_add_scaled (bt_lerp (from, to, LABEL_POSITION), bt_left_perp (along), -OVERLAP / 4),
             bt_vec (0.5, 0.5));
}

static void
draw_seams (cairo_t *cr, const BtTiling *tiling, int cell)
{
  double near = BORDER + OVERLAP / 2;
  BtVec far = bt_sub (tiling->page, bt_vec (near, near));

  if (cell >= tiling->columns)
    draw_seam (cr, tiling, bt_vec (near, near), bt_vec (far.x, near), cell - tiling->columns);
  if (cell % tiling->columns < tiling->columns - 1)
    draw_seam (cr, tiling, bt_vec (far.x, near), far, cell + 1);
  if (cell / tiling->columns < tiling->rows - 1)
    draw_seam (cr, tiling, far, bt_vec (near, far.y), cell + tiling->columns);
  if (cell % tiling->columns > 0)
    draw_seam (cr, tiling, bt_vec (near, far.y), bt_vec (near, near), cell - 1);
}

/* In a picture of a pixel to the millimetre, the corner of the first blank square of this size. */
static bool
find_blank (cairo_surface_t *picture, int size, BtVec *corner)
{
  int width = cairo_image_surface_get_width (picture);
  g_autofree int *blank_rows = g_new0 (int, width);

  for (int y = 0; y < cairo_image_surface_get_height (picture); y++) {
    const guint8 *row = cairo_image_surface_get_data (picture) +
                        (gsize) y * cairo_image_surface_get_stride (picture);

    for (int x = 0, run = 0; x < width; x++) {
      blank_rows[x] = row[x] == 0 ? blank_rows[x] + 1 : 0;
      run = blank_rows[x] >= size ? run + 1 : 0;
      *corner = bt_vec (x + 1 - size, y + 1 - size);
      if (run == size)
        return true;
    }
  }
  return false;
}

/* Whether a sheet has room for the test square between its seams, and then where on its page. */
static bool
has_room_for_square (const BtTiling *tiling, const BtArtboard *artboard, int page, BtVec *corner)
{
  BtBox area = bt_box_grow (bt_tiling_area (tiling, page), -OVERLAP);
  g_autoptr (cairo_surface_t) picture = cairo_image_surface_create (
      CAIRO_FORMAT_A8, (int) fmin (bt_box_size (area).x, LARGEST_SEARCHED),
      (int) fmin (bt_box_size (area).y, LARGEST_SEARCHED));
  g_autoptr (cairo_t) cr = cairo_create (picture);

  cairo_translate (cr, -area.min.x, -area.min.y);
  bt_artboard_draw (artboard, cr, 1);
  cairo_surface_flush (picture);
  if (!find_blank (picture, (int) TEST_SQUARE + 2 * SQUARE_MARGIN, corner))
    return false;
  *corner =
      bt_add (*corner, bt_vec (BORDER + OVERLAP + SQUARE_MARGIN, BORDER + OVERLAP + SQUARE_MARGIN));
  return true;
}

/* On the first sheet that has room. If none has, the first gets a bar in its border. */
static void
draw_test_square (cairo_t *cr, const BtTiling *tiling, const BtArtboard *artboard, int page)
{
  int last = MIN (page == 0 ? SHEETS_SEARCHED : page + 1, bt_tiling_pages (tiling));
  int found = 0;
  BtVec corner = { 0 };

  while (found < last && !has_room_for_square (tiling, artboard, found, &corner))
    found++;
  if (found == page) {
    cairo_rectangle (cr, corner.x, corner.y, TEST_SQUARE, TEST_SQUARE);
    bt_cairo_stroke (cr, grey, LINE_WIDTH);
    draw_text (cr, _ ("Test square\n50 × 50 mm"), bt_add (corner, bt_vec (TEXT_SIZE, TEXT_SIZE)),
               bt_vec (0, 0));
  } else if (page == 0 && found == last) {
    cairo_rectangle (cr, BORDER, BORDER - TEXT_SIZE - SQUARE_MARGIN, TEST_SQUARE, TEXT_SIZE);
    bt_cairo_stroke (cr, grey, LINE_WIDTH);
    draw_text (cr, "50 mm", bt_vec (BORDER + TEST_SQUARE + SQUARE_MARGIN, BORDER - SQUARE_MARGIN),
               bt_vec (0, 1));
  }
}

void
bt_tiling_draw (const BtTiling *tiling, const BtArtboard *artboard, cairo_t *cr, int page)
{
  g_return_if_fail (page >= 0 && page < bt_tiling_pages (tiling));

  BtBox area = bt_tiling_area (tiling, page);
  g_autofree char *name = name_of (tiling, tiling->cells[page]);
  g_autofree char *label =
      g_strdup_printf (_ ("%s · Sheet %d of %d · Print at 100%%, not scaled to fit"), name,
                       page + 1, bt_tiling_pages (tiling));

  draw_seams (cr, tiling, tiling->cells[page]);
  if (page < SHEETS_SEARCHED)
    draw_test_square (cr, tiling, artboard, page);
  draw_text (cr, label, bt_vec (BORDER, tiling->page.y - BORDER), bt_vec (0, 0));

  cairo_save (cr);
  cairo_rectangle (cr, BORDER, BORDER, bt_box_size (area).x, bt_box_size (area).y);
  cairo_clip (cr);
  cairo_translate (cr, BORDER - area.min.x, BORDER - area.min.y);
  bt_artboard_draw (artboard, cr, 0);
  cairo_restore (cr);
}
