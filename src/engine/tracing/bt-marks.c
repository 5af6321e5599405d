/* The spreading is the watershed of Meyer, “Color image segmentation” (1992). */

#include "tracing/bt-marks.h"

#define LEVELS 256

BtMarks *
bt_marks_new (const BtGreyMap *like)
{
  BtMarks *marks = g_new (BtMarks, 1);

  *marks = (BtMarks) { like->width, like->height, g_new0 (guint8, bt_grey_map_count (like)) };
  return marks;
}

void
bt_marks_free (BtMarks *marks)
{
  g_free (marks->at);
  g_free (marks);
}

/* Beyond the border, a pixel is its own neighbour. */
typedef struct {
  int at[4];
} Neighbours;

static inline Neighbours
neighbours_of (const BtMarks *marks, int index)
{
  int x = index % marks->width;

  return (
      Neighbours) { { index - (x > 0), index + (x + 1 < marks->width),
                      index >= marks->width ? index - marks->width : index,
                      index < (marks->height - 1) * marks->width ? index + marks->width : index } };
}

void
bt_marks_flood (const BtMarks *marks, GArray *pixels, bool (*claim) (gpointer data, int index),
                gpointer data)
{
  for (guint next = 0; next < pixels->len; next++) {
    Neighbours neighbours = neighbours_of (marks, g_array_index (pixels, int, next));

    for (int i = 0; i < 4; i++)
      if (claim (data, neighbours.at[i]))
        g_array_append_val (pixels, neighbours.at[i]);
  }
}

static int
level_of (const BtGreyMap *relief, int index)
{
  return CLAMP ((int) (relief->values[index] * LEVELS), 0, LEVELS - 1);
}

static bool
borders_unmarked (const BtMarks *marks, int index)
{
  Neighbours neighbours = neighbours_of (marks, index);

  for (int i = 0; i < 4; i++)
    if (marks->at[neighbours.at[i]] == BT_UNMARKED)
      return true;
  return false;
}

void
bt_marks_spread (BtMarks *marks, const BtGreyMap *relief)
{
  GArray *queues[LEVELS];

  for (int level = 0; level < LEVELS; level++)
    queues[level] = g_array_new (FALSE, FALSE, sizeof (int));
  for (int i = 0; i < bt_grey_map_count (relief); i++)
    if (marks->at[i] != BT_UNMARKED && borders_unmarked (marks, i))
      g_array_append_val (queues[level_of (relief, i)], i);
  for (int level = 0; level < LEVELS; level++) {
    for (guint next = 0; next < queues[level]->len; next++) {
      int index = g_array_index (queues[level], int, next);
      Neighbours neighbours = neighbours_of (marks, index);

      for (int i = 0; i < 4; i++) {
        if (marks->at[neighbours.at[i]] != BT_UNMARKED)
          continue;
        marks->at[neighbours.at[i]] = marks->at[index];
        g_array_append_val (queues[MAX (level, level_of (relief, neighbours.at[i]))],
                            neighbours.at[i]);
      }
    }
    g_array_unref (queues[level]);
  }
}

/* Takes each distance from the neighbours that come before it, when `way` is 1 from the top left.
 */
static void
sweep (BtGreyMap *distances, int way)
{
  int width = distances->width;

  for (int line = 0; line < distances->height; line++) {
    float *row = bt_grey_map_row (distances, way > 0 ? line : distances->height - 1 - line);
    const float *last = line > 0 ? row - (gssize) way * width : row;

    for (int step = 0; step < width; step++) {
      int x = way > 0 ? step : width - 1 - step;
      float straight = MIN (row[step > 0 ? x - way : x], last[x]) + 1;
      float oblique = MIN (last[MAX (x - 1, 0)], last[MIN (x + 1, width - 1)]) + (float) G_SQRT2;

      row[x] = MIN (row[x], MIN (straight, oblique));
    }
  }
}

BtGreyMap *
bt_marks_distances (const BtMarks *marks, BtMark mark)
{
  BtGreyMap *distances = bt_grey_map_new (marks->width, marks->height);

  for (int i = 0; i < bt_grey_map_count (distances); i++)
    distances->values[i] = marks->at[i] == mark ? 0 : INFINITY;
  sweep (distances, 1);
  sweep (distances, -1);
  return distances;
}
