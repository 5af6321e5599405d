#include "tracing/bt-segmentation.h"

#include "tracing/bt-photo-marks.h"

/* In changes of shade to a millimetre of bt_marks_millimetre(). All edges beyond the first are as
 * high, and all below the second are flat, so that marks meet half way on plain ground. */
#define STEEPEST_EDGE 2.0
#define FLAT 0.04

/* Shadows change the tint less than objects do, so a change of it counts so many times. */
#define TINT_WEIGHT 3.0

/* In those millimetres: half the widest slit in a photographed object that is taken for a glint
 * along its rim. */
#define SLIT 0.7

/* A line with less than this share of the level is a hair or a crease. */
#define FAINTEST_LINE 0.8

static BtGreyMap *
relative_ink (BtGreyMap *const *shades)
{
  BtGreyMap *ink = bt_grey_map_new (shades[0]->width, shades[0]->height);

  for (int colour = 0; colour < BT_COLOURS; colour++)
    for (int i = 0; i < bt_grey_map_count (ink); i++)
      ink->values[i] = MAX (ink->values[i], fabsf (shades[colour]->values[i] - 1));
  return ink;
}

/* Squared, from one pixel to another. It is relative, so that a shadow does not weaken an edge. */
static inline double
change_between (BtGreyMap *const *shades, int from, int to)
{
  double mean = 0;
  double square = 0;

  for (int colour = 0; colour < BT_COLOURS; colour++) {
    const float *shade = shades[colour]->values;
    double change = 2 * (shade[to] - shade[from]) / (shade[to] + shade[from]);

    mean += change / BT_COLOURS;
    square += change * change / BT_COLOURS;
  }
  return mean * mean + bt_square (TINT_WEIGHT) * MAX (square - mean * mean, 0);
}

static BtGreyMap *
relief_of (BtGreyMap *const *shades, double millimetre)
{
  int width = shades[0]->width;
  BtGreyMap *relief = bt_grey_map_new (width, shades[0]->height);

  for (int i = width; i < bt_grey_map_count (relief) - width; i++) {
    double slope = sqrt (change_between (shades, i - 1, i + 1) +
                         change_between (shades, i - width, i + width)) *
                   millimetre / 2;

    relief->values[i] = (float) (MAX (slope - FLAT, 0) / STEEPEST_EDGE);
  }
  return relief;
}

static BtMarks *
first_marks (const BtSegmentation *input, const BtGreyMap *ink)
{
  if (input->is_photo)
    return bt_photo_marks (&(BtPhoto) { ink, input->ink->shades,
                                        FAINTEST_LINE * input->level / input->ink->light,
                                        input->caution });

  BtMarks *marks = bt_marks_new (ink);

  for (int i = 0; i < bt_grey_map_count (ink); i++)
    marks->at[i] =
        input->ink->amount->values[i] > input->level ? BT_MARKED_OBJECT : BT_MARKED_BACKGROUND;
  return marks;
}

static void
close_slits (BtMarks *marks)
{
  double radius = SLIT * bt_marks_millimetre (marks);
  g_autoptr (BtGreyMap) from_objects = bt_marks_distances (marks, BT_MARKED_OBJECT);
  g_autoptr (BtMarks) open = bt_marks_new (from_objects);

  for (int i = 0; i < bt_grey_map_count (from_objects); i++)
    if (from_objects->values[i] > radius)
      open->at[i] = BT_MARKED_BACKGROUND;

  g_autoptr (BtGreyMap) from_open = bt_marks_distances (open, BT_MARKED_BACKGROUND);

  /* A right angle's tip lies so far from the open ground, and stays. */
  for (int i = 0; i < bt_grey_map_count (from_open); i++)
    if (from_open->values[i] > G_SQRT2 * radius + 1)
      marks->at[i] = BT_MARKED_OBJECT;
}

BtGreyMap *
bt_objects_map (const BtSegmentation *input)
{
  BtGreyMap *map = relative_ink (input->ink->shades);
  g_autoptr (BtMarks) marks = first_marks (input, map);
  g_autoptr (BtGreyMap) relief = relief_of (input->ink->shades, bt_marks_millimetre (marks));

  bt_marks_spread (marks, relief);
  if (input->is_photo)
    close_slits (marks);
  if (input->strokes && input->strokes->len > 0) {
    bt_strokes_apply (input->strokes,
                      &(BtStroked) { input->ink->shades, map, relief, input->reduction }, marks);
    bt_marks_spread (marks, relief);
  }
  for (int i = 0; i < bt_grey_map_count (map); i++)
    map->values[i] = marks->at[i] == BT_MARKED_OBJECT;
  return map;
}
