/* A sheet is the quadrilateral of straight edges along which most is seen of a step from the floor
 * to the paper. Unless it says otherwise, a length is in the pixels of a small copy. */

#include "tracing/bt-sheet-search.h"

#include "numeric/bt-quantile.h"
#include "tracing/bt-hough.h"
#include "tracing/bt-isolines.h"

#define SEARCHED_SIDE 640
#define MOST_LINES 80

/* Paper is bluer than most floors, so its paleness is the logarithm of blue, and this share of its
 * lead over that of red. The levels that are added keep noise in the dark from counting. */
#define BLUE_LEAD 0.5
#define GLOW 16.0

/* In paleness: a step from the first counts, and from the second fully. An edge may lie so far from
 * its line, as paper curls. */
#define FAINT_STEP 0.02
#define CLEAR_STEP 0.08
#define LEEWAY 2

/* In paleness: the pale side of an edge is no further below all but this share of the picture. */
#define DEEPEST_SHADOW 1.5
#define PALEST_SHARE 0.03

/* The paper changes by less than this share of the step, so far from its edge. */
#define PLAINNESS 0.5
#define PLAIN_DEPTH 7

/* A sheet covers this share of the picture. Its sides turn by more than this many radians and less
 * than π less that. So much is seen of each, and of all. */
#define LEAST_COVER 0.07
#define LEAST_TURN 0.9
#define LEAST_OF_SIDE 0.25
#define LEAST_OF_ALL 0.6

/* So many corners are seen, along arms of this length. */
#define LEAST_CORNERS 2
#define CORNER_ARM 24

/* What is not seen counts so much against what is. */
#define UNSEEN_COST 1.0

/* The merit of a sheet that is darker than its ground, as on a light box, counts so much. */
#define DARK_MERIT 0.8

/* Between the sides of US Letter and those of A4; and the logarithm of the mismatch that halves a
 * merit. */
#define USUAL_ASPECT 1.38
#define ASPECT_LEEWAY 0.18

/* Paper curls, so each corner is then placed in the picture itself, so many times over, by the
 * nearest of a side's probes that find an edge within this reach. */
#define PLACINGS 2
#define SIDE_PROBES 160
#define ENOUGH_PROBES 32
#define SIDE_REACH 5.0

/* In each of so many rounds, the points that lie furthest from the line are dropped. */
#define FITS 2
#define KEPT_SHARE 0.85

/* A line with the paper to its left. */
typedef struct {
  BtLine line;
  GArray
      *seen; /* of double: how much of it is seen up to each pixel, from `reach` before its point */
} Side;

typedef struct {
  BtQuadrilateral quadrilateral;
  double merit; /* 0 for none */
  int way;      /* 1 if it is paler than its ground, or else -1 */
} Candidate;

typedef struct {
  const BtGreyMap *paleness;
  double aspect;
  int reach; /* along a line to either side of its point, beyond the picture */
  double palest;
  int way;
  Side sides[MOST_LINES];
  Candidate best;
  const BtGreyMap *whiteness; /* of the picture itself */
  int factor;                 /* by which that is larger */
} Search;

static BtGreyMap *
paleness_of (const BtRaster *raster)
{
  BtGreyMap *map = bt_grey_map_new (raster->width, raster->height);

  for (int i = 0; i < bt_grey_map_count (map); i++)
    map->values[i] =
        (float) ((1 + BLUE_LEAD) * log (bt_pixel_channel (raster->pixels[i], 0) + GLOW) -
                 BLUE_LEAD * log (bt_pixel_channel (raster->pixels[i], 2) + GLOW));
  bt_grey_map_blur (map, 1);
  return map;
}

/* The least of red, green and blue. Half way in this is where an edge lies. */
static BtGreyMap *
whiteness_of (const BtRaster *raster)
{
  BtGreyMap *map = bt_grey_map_new (raster->width, raster->height);

  for (int i = 0; i < bt_grey_map_count (map); i++) {
    int least =
        MIN (bt_pixel_channel (raster->pixels[i], 0), bt_pixel_channel (raster->pixels[i], 1));

    map->values[i] = (float) MIN (least, bt_pixel_channel (raster->pixels[i], 2));
  }
  return map;
}

/* From 0 to 1: how clearly there is a step here to plain paper, and no ridge or slope. */
static double
step_at (const Search *search, BtVec point, BtVec inward)
{
  const BtGreyMap *map = search->paleness;
  double profile[2 * PLAIN_DEPTH + 1];
  const double *at = &profile[PLAIN_DEPTH];

  if (!bt_box_contains ((BtBox) { bt_vec (0, 0), bt_vec (map->width, map->height) }, point))
    return 0;
  for (int i = -PLAIN_DEPTH; i <= PLAIN_DEPTH; i++)
    profile[i + PLAIN_DEPTH] =
        search->way * bt_grey_map_sample (map, bt_add_scaled (point, inward, i));

  if (search->way * at[search->way * PLAIN_DEPTH] < search->palest - DEEPEST_SHADOW)
    return 0;

  double step = fmin (at[LEEWAY + 1] - at[-LEEWAY - 1], at[PLAIN_DEPTH] - at[-PLAIN_DEPTH]);
  double change = 0;

  for (int i = LEEWAY + 2; i <= PLAIN_DEPTH; i++)
    change = fmax (change, fabs (at[i] - at[LEEWAY + 1]));
  return change > PLAINNESS * step ? 0
                                   : CLAMP ((step - FAINT_STEP) / (CLEAR_STEP - FAINT_STEP), 0, 1);
}

static Side
side_along (const Search *search, BtLine line)
{
  Side side = { { line.point, bt_scale (line.direction, search->way) },
                g_array_new (FALSE, FALSE, sizeof (double)) };
  double seen = 0;

  for (int i = -search->reach; i <= search->reach; i++) {
    seen += step_at (search, bt_add_scaled (line.point, side.line.direction, i),
                     bt_left_perp (side.line.direction));
    g_array_append_val (side.seen, seen);
  }
  return side;
}

static double
seen_up_to (const Search *search, const Side *side, BtVec point)
{
  double along = bt_dot (bt_sub (point, side->line.point), side->line.direction);

  return g_array_index (side->seen, double,
                        (int) CLAMP (along + search->reach, 0, 2 * search->reach));
}

/* From 0 to 1. It only ranks quadrilaterals, so perspective is left out. */
static double
fit_of_shape (const Search *search, const BtQuadrilateral *quadrilateral)
{
  double aspect =
      (bt_quadrilateral_side (quadrilateral, 0) + bt_quadrilateral_side (quadrilateral, 2)) /
      (bt_quadrilateral_side (quadrilateral, 1) + bt_quadrilateral_side (quadrilateral, 3));

  return 1 / (1 + pow ((fabs (log (aspect)) - fabs (log (search->aspect))) / ASPECT_LEEWAY, 4));
}

/* What is round has none. */
static int
count_seen_corners (const Search *search, const int indices[4], const BtVec *corners)
{
  int count = 0;

  for (int i = 0; i < 4; i++) {
    const Side *before = &search->sides[indices[(i + 3) % 4]];
    const Side *after = &search->sides[indices[i]];
    BtVec from = bt_add_scaled (corners[i], before->line.direction, -CORNER_ARM);
    BtVec to = bt_add_scaled (corners[i], after->line.direction, CORNER_ARM);

    count += fmin (seen_up_to (search, before, corners[i]) - seen_up_to (search, before, from),
                   seen_up_to (search, after, to) - seen_up_to (search, after, corners[i])) >
             LEAST_OF_SIDE * CORNER_ARM;
  }
  return count;
}

static void
consider (Search *search, const int indices[4])
{
  BtQuadrilateral quadrilateral;
  const BtVec *corners = quadrilateral.corners;
  double seen = 0;
  double length = 0;

  for (int i = 0; i < 4; i++)
    quadrilateral.corners[i] =
        bt_line_crossing (search->sides[indices[(i + 3) % 4]].line, search->sides[indices[i]].line);
  for (int i = 0; i < 4; i++) {
    const Side *side = &search->sides[indices[i]];
    double own =
        seen_up_to (search, side, corners[(i + 1) % 4]) - seen_up_to (search, side, corners[i]);

    if (!(own > LEAST_OF_SIDE * bt_quadrilateral_side (&quadrilateral, i)))
      return;
    seen += own;
    length += bt_quadrilateral_side (&quadrilateral, i);
  }

  double area = bt_cross (bt_sub (corners[2], corners[0]), bt_sub (corners[3], corners[1])) / 2;
  double merit = (seen - UNSEEN_COST * (length - seen)) * fit_of_shape (search, &quadrilateral) *
                 (search->way > 0 ? 1 : DARK_MERIT);

  if (merit > search->best.merit && seen >= LEAST_OF_ALL * length &&
      area >= LEAST_COVER * bt_grey_map_count (search->paleness) &&
      bt_quadrilateral_is_convex (&quadrilateral) &&
      count_seen_corners (search, indices, corners) >= LEAST_CORNERS)
    search->best = (Candidate) { quadrilateral, merit, search->way };
}

static bool
may_follow (const Search *search, int first, int second)
{
  return bt_cross (search->sides[first].line.direction, search->sides[second].line.direction) >
         sin (LEAST_TURN);
}

/* Tries every way on from so many sides, of which the first has the least index. */
static void
go_round (Search *search, int count, int indices[4], int chosen)
{
  if (chosen == 4 && may_follow (search, indices[3], indices[0]))
    consider (search, indices);
  for (int i = chosen > 0 ? indices[0] + 1 : 0; chosen < 4 && i < count; i++) {
    indices[chosen] = i;
    if (chosen == 0 || may_follow (search, indices[chosen - 1], i))
      go_round (search, count, indices, chosen + 1);
  }
}

static void
try_lines (Search *search, const GArray *lines, int way)
{
  search->way = way;
  for (guint i = 0; i < lines->len; i++)
    search->sides[i] = side_along (search, g_array_index (lines, BtLine, i));
  go_round (search, (int) lines->len, (int[4]) { 0 }, 0);
  for (guint i = 0; i < lines->len; i++)
    g_array_unref (search->sides[i].seen);
}

static double
distance_from (BtLine line, BtVec point)
{
  return fabs (bt_cross (line.direction, bt_sub (point, line.point)));
}

static void
drop_outliers (GArray *points, BtLine line)
{
  g_autoptr (GArray) distances = g_array_new (FALSE, FALSE, sizeof (double));

  for (guint i = 0; i < points->len; i++) {
    double distance = distance_from (line, g_array_index (points, BtVec, i));

    g_array_append_val (distances, distance);
  }

  double limit = bt_quantile (distances, KEPT_SHARE);

  for (guint i = points->len; i-- > 0;)
    if (distance_from (line, g_array_index (points, BtVec, i)) > limit)
      g_array_remove_index (points, i);
}

/* The side that runs most nearly to the right. */
static int
top_of (const BtQuadrilateral *quadrilateral)
{
  const BtVec *corners = quadrilateral->corners;
  int top = 0;

  for (int i = 1; i < 4; i++)
    if (bt_normalise (bt_sub (corners[(i + 1) % 4], corners[i])).x >
        bt_normalise (bt_sub (corners[(top + 1) % 4], corners[top])).x)
      top = i;
  return top;
}

/* The edge from a corner toward another, in the picture's own pixels. `inward` is 1 if the paper is
 * to the left of that way, and else -1. */
static BtLine
edge_from (const Search *search, BtVec corner, BtVec other, int inward)
{
  g_autoptr (GArray) points = g_array_new (FALSE, FALSE, sizeof (BtVec));
  BtLine rough = { corner, bt_normalise (bt_sub (other, corner)) };
  BtVec normal = bt_scale (bt_left_perp (rough.direction), inward);

  for (int i = 0; i < SIDE_PROBES && points->len < ENOUGH_PROBES; i++) {
    BtVec probe = bt_lerp (corner, other, (i + 1.0) / (SIDE_PROBES + 1));
    BtVec point = bt_edge_near (search->whiteness, probe, bt_scale (normal, search->way),
                                SIDE_REACH * search->factor, 0);

    if (step_at (search, bt_scale (point, 1.0 / search->factor), normal) > 0)
      g_array_append_val (points, point);
  }
  if (points->len < ENOUGH_PROBES)
    return rough;
  for (int i = 0; i < FITS; i++)
    drop_outliers (points, bt_line_through (points));
  return bt_line_through (points);
}

static BtQuadrilateral
with_corners_placed (const Search *search, BtQuadrilateral rough)
{
  const BtVec *at = rough.corners;
  BtQuadrilateral placed;

  for (int i = 0; i < 4; i++)
    placed.corners[i] = bt_line_crossing (edge_from (search, at[i], at[(i + 1) % 4], 1),
                                          edge_from (search, at[i], at[(i + 3) % 4], -1));
  return bt_quadrilateral_is_convex (&placed) ? placed : rough;
}

bool
bt_sheet_search (const BtRaster *raster, double aspect, BtQuadrilateral *sheet)
{
  int factor = 1 + (MAX (raster->width, raster->height) - 1) / SEARCHED_SIDE;
  BtRaster small;
  g_autofree guint32 *pixels = bt_raster_reduce (raster, factor, &small);
  g_autoptr (BtGreyMap) paleness = paleness_of (&small);
  g_autoptr (GArray) lines = bt_straight_edges (paleness, CLEAR_STEP / 2, MOST_LINES);
  Search search = { paleness, aspect > 0 ? aspect : USUAL_ASPECT,
                    (int) hypot (small.width, small.height) / 2,
                    bt_grey_map_quantile (paleness, 1 - PALEST_SHARE) };

  try_lines (&search, lines, 1);
  if (search.best.merit == 0)
    return false;

  /* A dark quadrilateral alone is more likely a shape on a page. */
  try_lines (&search, lines, -1);
  search.way = search.best.way;

  g_autoptr (BtGreyMap) whiteness = whiteness_of (raster);
  int top = top_of (&search.best.quadrilateral);

  search.whiteness = whiteness;
  search.factor = factor;
  for (int i = 0; i < 4; i++)
    sheet->corners[i] = bt_scale (search.best.quadrilateral.corners[(top + i) % 4], factor);
  for (int i = 0; i < PLACINGS; i++)
    *sheet = with_corners_placed (&search, *sheet);
  return true;
}
