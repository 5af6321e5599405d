/* After Duda and Hart, “Use of the Hough transformation to detect lines and curves in pictures”
 * (1972). Each pixel on the crest of an edge votes for the lines that run nearly as the edge does.
 */

#include "tracing/bt-hough.h"

#include "numeric/bt-index.h"

/* Round the full turn, and to either side of a pixel's own. */
#define ANGLES 720
#define ANGLE_SPREAD 16

/* As a share of a strong change: less is noise. */
#define FAINTEST 0.1

/* In steps of angle and in pixels: lines that are nearer to each other are one. */
#define SAME_ANGLE 5
#define SAME_OFFSET 5

typedef struct {
  BtGreyMap *counts; /* a row for each angle, and a column for each offset from the centre */
  BtVec normals[ANGLES];
  BtVec centre;
} Votes;

static BtVec
gradient_at (const BtGreyMap *map, int x, int y)
{
  const float *row = bt_grey_map_row (map, y);

  return bt_vec ((row[MIN (x + 1, map->width - 1)] - row[MAX (x - 1, 0)]) / 2,
                 (bt_grey_map_row (map, MIN (y + 1, map->height - 1))[x] -
                  bt_grey_map_row (map, MAX (y - 1, 0))[x]) /
                     2);
}

static bool
is_crest (const BtGreyMap *map, int x, int y, BtVec gradient)
{
  BtVec uphill = bt_normalise (gradient);
  int across = (int) lround (uphill.x);
  int down = (int) lround (uphill.y);

  return bt_norm (gradient) >= bt_dot (gradient_at (map, x + across, y + down), uphill) &&
         bt_norm (gradient) > bt_dot (gradient_at (map, x - across, y - down), uphill);
}

static void
vote (Votes *votes, BtVec point, BtVec gradient, double weight)
{
  int own = (int) lround (bt_heading (gradient) / (2 * G_PI) * ANGLES);

  for (int i = -ANGLE_SPREAD; i <= ANGLE_SPREAD; i++) {
    int angle = bt_wrap (own + i, ANGLES);
    double offset =
        bt_dot (bt_sub (point, votes->centre), votes->normals[angle]) + votes->counts->width / 2.0;

    bt_grey_map_row (votes->counts, angle)[(int) offset] +=
        (float) (weight * (1 - bt_square (i / (ANGLE_SPREAD + 1.0))));
  }
}

/* Returns false if no votes are left. */
static bool
take_best (Votes *votes, GArray *lines)
{
  const BtGreyMap *counts = votes->counts;
  int best = 0;

  for (int i = 0; i < bt_grey_map_count (counts); i++)
    best = counts->values[i] > counts->values[best] ? i : best;
  if (counts->values[best] == 0)
    return false;

  int angle = best / counts->width;
  int offset = best % counts->width;
  BtVec normal = votes->normals[angle];

  g_array_append_vals (
      lines,
      &(BtLine) { bt_add_scaled (votes->centre, normal, offset + 0.5 - counts->width / 2.0),
                  bt_scale (bt_left_perp (normal), -1) },
      1);
  for (int i = angle - SAME_ANGLE; i <= angle + SAME_ANGLE; i++)
    for (int j = MAX (offset - SAME_OFFSET, 0); j <= MIN (offset + SAME_OFFSET, counts->width - 1);
         j++)
      bt_grey_map_row (counts, bt_wrap (i, ANGLES))[j] = 0;
  return true;
}

GArray *
bt_straight_edges (const BtGreyMap *map, double strong, int most)
{
  g_autoptr (BtGreyMap) counts =
      bt_grey_map_new ((int) hypot (map->width, map->height) + 2, ANGLES);
  Votes votes = { counts, .centre = bt_vec (map->width / 2.0, map->height / 2.0) };
  GArray *lines = g_array_new (FALSE, FALSE, sizeof (BtLine));

  for (int i = 0; i < ANGLES; i++)
    votes.normals[i] = bt_direction (2 * G_PI * i / ANGLES);
  for (int y = 1; y + 1 < map->height; y++) {
    for (int x = 1; x + 1 < map->width; x++) {
      BtVec gradient = gradient_at (map, x, y);

      if (bt_norm (gradient) > FAINTEST * strong && is_crest (map, x, y, gradient))
        vote (&votes, bt_vec (x + 0.5, y + 0.5), gradient, fmin (bt_norm (gradient) / strong, 1));
    }
  }
  bt_grey_map_blur (counts, 1);
  while ((int) lines->len < most && take_best (&votes, lines))
    continue;
  return lines;
}

BtLine
bt_line_through (const GArray *points)
{
  BtVec mean = { 0 };
  BtVec doubled = { 0 };

  for (guint i = 0; i < points->len; i++)
    mean = bt_add_scaled (mean, g_array_index (points, BtVec, i), 1.0 / points->len);
  for (guint i = 0; i < points->len; i++) {
    BtVec offset = bt_sub (g_array_index (points, BtVec, i), mean);

    doubled =
        bt_add_scaled (doubled, bt_direction (2 * bt_heading (offset)), bt_dot (offset, offset));
  }
  return (BtLine) { mean, bt_direction (bt_heading (doubled) / 2) };
}

BtVec
bt_line_crossing (BtLine a, BtLine b)
{
  return bt_add_scaled (a.point, a.direction,
                        bt_lines_meet (a.point, a.direction, b.point, b.direction).x);
}
