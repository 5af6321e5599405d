#include "tracing/bt-background.h"

#include "numeric/bt-quantile.h"

/* The picture is cut into cells. The background spreads from cell to cell while their colours
 * differ only as light does, and under the things that lie on it, it is the smoothest that fits. A
 * moving average would take the middle of a large object for background. */

/* Along the longer side, and in pixels. */
#define CELLS 64
#define SMALLEST_CELL 4

/* Of a cell's pixels, so many are looked at each way. */
#define SAMPLES 24

/* Without this many levels added, noise in the dark would look like a great change of light. */
#define GLOW 24.0

/* As shares of a cell's brightness: what its pixels may spread over, beside the noise; how much the
 * next cell may differ; and how much an enclosed one may differ from what is expected there. */
#define PLAIN_SPREAD 0.12
#define LIGHT_STEP 0.08
#define LIKENESS 0.1

/* The spread is that between the first and the last tenth of the pixels. Of noise, it is so many
 * standard deviations. */
#define TAIL 0.1
#define DEVIATIONS_IN_SPREAD 2.56

/* In cells: under a smaller enclosed area the light is known well enough from round about. */
#define LEAST_ENCLOSED 30

/* Paper is at least so bright, and its claim to be the background counts so many times: a letter
 * that is cropped closely has most of the border itself. */
#define PAPER_WHITE 225
#define PAPER_CLAIM 8

/* Noise shows between pixels this far apart, by at least this share of its spread. A spread that
 * does not is a pattern's. */
#define GRAIN_STEP 3
#define LEAST_GRAIN 0.1

#define RELAXATIONS 200
#define OVER_RELAXATION 1.8

typedef struct {
  double channels[BT_CHANNELS];
} Colour;

typedef struct {
  Colour seen;       /* the median */
  Colour background; /* as it is taken to be */
  double spread;
  bool is_plain;
  int area; /* of plain cells that are alike, from 1; or 0 */
} Cell;

typedef struct {
  const BtRaster *raster;
  int columns, rows;
  Cell *cells;
  int background; /* its area */
} Grid;

static double
brightness (const Colour *colour)
{
  return MAX (colour->channels[0] + colour->channels[1] + colour->channels[2], 0) / 3 + GLOW;
}

static double
relative_difference (const Colour *a, const Colour *b)
{
  double difference = 0;

  for (int i = 0; i < BT_CHANNELS; i++)
    difference = fmax (difference, fabs (a->channels[i] - b->channels[i]));
  return difference / fmax (brightness (a), brightness (b));
}

static int
level_at (const int *histogram, double count)
{
  int level = 0;

  for (int below = histogram[0]; below <= count; below += histogram[level])
    level++;
  return level;
}

static Cell
cell_of (const Grid *grid, int column, int row)
{
  const BtRaster *raster = grid->raster;
  int stride = 1 + raster->width / grid->columns / SAMPLES;
  int histograms[BT_CHANNELS][256] = { 0 };
  int count = 0;
  Cell cell = { 0 };

  for (int y = row * raster->height / grid->rows; y < (row + 1) * raster->height / grid->rows;
       y += stride) {
    for (int x = column * raster->width / grid->columns;
         x < (column + 1) * raster->width / grid->columns; x += stride) {
      for (int i = 0; i < BT_CHANNELS; i++)
        histograms[i][bt_pixel_channel (bt_raster_row (raster, y)[x], i)]++;
      count++;
    }
  }
  for (int i = 0; i < BT_CHANNELS; i++) {
    int spread =
        level_at (histograms[i], (1 - TAIL) * count) - level_at (histograms[i], TAIL * count);

    cell.seen.channels[i] = level_at (histograms[i], count / 2.0);
    cell.spread = fmax (cell.spread, spread);
  }
  return cell;
}

static int
cell_count (const Grid *grid)
{
  return grid->columns * grid->rows;
}

/* Returns the spread of a cell with nothing in it. */
static double
survey (Grid *grid)
{
  g_autoptr (GArray) spreads = g_array_new (FALSE, FALSE, sizeof (double));

  for (int i = 0; i < cell_count (grid); i++) {
    grid->cells[i] = cell_of (grid, i % grid->columns, i / grid->columns);
    g_array_append_val (spreads, grid->cells[i].spread);
  }

  double usual = bt_quantile (spreads, 0.25);

  for (int i = 0; i < cell_count (grid); i++)
    grid->cells[i].is_plain =
        grid->cells[i].spread <= 2 * usual + PLAIN_SPREAD * brightness (&grid->cells[i].seen);
  return usual;
}

/* The usual difference in green between two pixels that are near each other, rounded up. */
static double
grain_of (const BtRaster *raster)
{
  int histogram[256] = { 0 };
  int count = 0;

  for (int y = 0; y < raster->height; y += 1 + raster->height / CELLS) {
    const guint32 *row = bt_raster_row (raster, y);

    for (int x = 0; x < raster->width; x++, count++)
      histogram[abs (bt_pixel_channel (row[x], 1) -
                     bt_pixel_channel (row[MAX (x - GRAIN_STEP, 0)], 1))]++;
  }
  return level_at (histogram, count / 2.0) + 1;
}

/* Fills in up to four, and returns how many. */
static int
neighbours_of (const Grid *grid, int cell, int *neighbours)
{
  int count = 0;

  if (cell % grid->columns > 0)
    neighbours[count++] = cell - 1;
  if (cell % grid->columns < grid->columns - 1)
    neighbours[count++] = cell + 1;
  if (cell >= grid->columns)
    neighbours[count++] = cell - grid->columns;
  if (cell + grid->columns < cell_count (grid))
    neighbours[count++] = cell + grid->columns;
  return count;
}

/* Gives an area all the cells that the light leads to from one. Returns its claim to be the
 * background: a cell on the border outweighs all within. */
static double
flood (Grid *grid, int start, int area)
{
  g_autoptr (GArray) queue = g_array_new (FALSE, FALSE, sizeof (int));
  double claim = 0;

  grid->cells[start].area = area;
  g_array_append_val (queue, start);
  for (guint next = 0; next < queue->len; next++) {
    int cell = g_array_index (queue, int, next);
    int neighbours[4];
    int count = neighbours_of (grid, cell, neighbours);

    claim += count < 4 ? 1 : 1.0 / cell_count (grid);
    for (int i = 0; i < count; i++) {
      Cell *other = &grid->cells[neighbours[i]];

      if (other->is_plain && other->area != area &&
          relative_difference (&other->seen, &grid->cells[cell].seen) <= LIGHT_STEP) {
        other->area = area;
        g_array_append_val (queue, neighbours[i]);
      }
    }
  }
  return claim;
}

/* Fragments of one colour count together, since a large letter cuts its paper into several. */
static void
choose_background (Grid *grid)
{
  g_autofree double *claims = g_new0 (double, cell_count (grid));
  double best = 0;

  for (int i = 0; i < cell_count (grid); i++)
    if (grid->cells[i].is_plain && grid->cells[i].area == 0)
      claims[i] = flood (grid, i, i + 1);
  for (int i = 0; i < cell_count (grid); i++) {
    double claim = claims[i];

    for (int j = 0; claims[i] > 0 && j < cell_count (grid); j++)
      if (claims[j] > 0 &&
          relative_difference (&grid->cells[i].seen, &grid->cells[j].seen) <= LIKENESS)
        claim += claims[j];
    claim *= brightness (&grid->cells[i].seen) > PAPER_WHITE + GLOW ? PAPER_CLAIM : 1;
    if (claim > best) {
      best = claim;
      grid->background = i + 1;
    }
  }
}

static void
relax (Grid *grid, int cell)
{
  int neighbours[4];
  int count = neighbours_of (grid, cell, neighbours);

  for (int channel = 0; count > 0 && channel < BT_CHANNELS; channel++) {
    double *own = &grid->cells[cell].background.channels[channel];
    double sum = 0;

    for (int i = 0; i < count; i++)
      sum += grid->cells[neighbours[i]].background.channels[channel];
    *own += OVER_RELAXATION * (sum / count - *own);
  }
}

/* Solves Laplace's equation for the cells where the background is not seen. */
static void
fill_in (Grid *grid)
{
  for (int i = 0; i < cell_count (grid); i++)
    grid->cells[i].background =
        grid->cells[grid->cells[i].area == grid->background ? i : grid->background - 1].seen;
  for (int round = 0; round < RELAXATIONS; round++)
    for (int i = 0; i < cell_count (grid); i++)
      if (grid->cells[i].area != grid->background)
        relax (grid, i);
}

/* Such as the paper within a pen line. */
static void
add_enclosed (Grid *grid)
{
  g_autofree int *sizes = g_new0 (int, cell_count (grid) + 1);

  for (int i = 0; i < cell_count (grid); i++)
    sizes[grid->cells[i].area]++;
  for (int i = 0; i < cell_count (grid); i++) {
    const Cell *cell = &grid->cells[i];

    if (cell->is_plain && cell->area != grid->background && sizes[cell->area] >= LEAST_ENCLOSED &&
        relative_difference (&cell->seen, &cell->background) <= LIKENESS)
      flood (grid, i, grid->background);
  }
}

static double
mean_brightness (const Grid *grid)
{
  double sum = 0;

  for (int i = 0; i < cell_count (grid); i++)
    sum += brightness (&grid->cells[i].background);
  return sum / cell_count (grid);
}

static Colour
mixed (const Colour *a, const Colour *b, double t)
{
  Colour colour;

  for (int i = 0; i < BT_CHANNELS; i++)
    colour.channels[i] = a->channels[i] + t * (b->channels[i] - a->channels[i]);
  return colour;
}

/* Where a pixel lies from one cell's centre toward the next. The light goes on changing beyond the
 * outermost centres. */
typedef struct {
  int first, second;
  double share;
} Place;

static Place
place_among (int pixel, int pixels, int cells)
{
  double place = (pixel + 0.5) * cells / pixels - 0.5;
  int first = MAX (MIN ((int) place, cells - 2), 0);

  return (Place) { first, MIN (first + 1, cells - 1), place - first };
}

static void
measure_row (const Grid *grid, int y, const BtInk *ink)
{
  const guint32 *pixels = bt_raster_row (grid->raster, y);
  Place row = place_among (y, grid->raster->height, grid->rows);
  const Cell *above = &grid->cells[row.first * grid->columns];
  const Cell *below = &grid->cells[row.second * grid->columns];
  Colour colours[CELLS] = { 0 };

  for (int i = 0; i < grid->columns; i++)
    colours[i] = mixed (&above[i].background, &below[i].background, row.share);
  for (int x = 0; x < grid->raster->width; x++) {
    Place column = place_among (x, grid->raster->width, grid->columns);
    Colour background = mixed (&colours[column.first], &colours[column.second], column.share);
    double difference = 0;

    for (int i = 0; i < BT_CHANNELS; i++)
      difference =
          MAX (difference, fabs (bt_pixel_channel (pixels[x], i) - background.channels[i]));
    bt_grey_map_row (ink->amount, y)[x] =
        (float) (difference * ink->light / brightness (&background));
    for (int i = 0; ink->shades[0] && i < BT_COLOURS; i++)
      bt_grey_map_row (ink->shades[i], y)[x] = (float) ((bt_pixel_channel (pixels[x], i) + GLOW) /
                                                        (fmax (background.channels[i], 0) + GLOW));
  }
}

BtInk
bt_ink_of (const BtRaster *raster, bool with_shades)
{
  double side = fmax ((double) MAX (raster->width, raster->height) / CELLS, SMALLEST_CELL);
  Grid grid = { raster, MAX ((int) (raster->width / side), 1),
                MAX ((int) (raster->height / side), 1) };
  g_autofree Cell *cells = g_new0 (Cell, cell_count (&grid));
  BtInk ink = { bt_grey_map_new (raster->width, raster->height) };

  grid.cells = cells;
  ink.noise = fmin (survey (&grid), grain_of (raster) / LEAST_GRAIN) / DEVIATIONS_IN_SPREAD;
  choose_background (&grid);
  fill_in (&grid);
  add_enclosed (&grid);
  fill_in (&grid);
  ink.light = mean_brightness (&grid);
  for (int i = 0; with_shades && i < BT_COLOURS; i++)
    ink.shades[i] = bt_grey_map_new (raster->width, raster->height);
  for (int y = 0; y < raster->height; y++)
    measure_row (&grid, y, &ink);
  return ink;
}

void
bt_ink_clear (BtInk *ink)
{
  g_clear_pointer (&ink->amount, bt_grey_map_free);
  for (int i = 0; i < BT_COLOURS; i++)
    g_clear_pointer (&ink->shades[i], bt_grey_map_free);
}
