/* A stroke takes the patch that it lies in, as far as the edges to what looks different. The marks
 * round that patch are then released, so that its border can settle on an edge. */

#include "tracing/bt-strokes.h"

#include "numeric/bt-quantile.h"

/* In the millimetres of bt_marks_millimetre(): half a stroke's width; the same where its patch has
 * no bounds; and how far round a patch all marks are released, and those of its fading rim. */
#define HALF_WIDTH 0.6
#define BRUSH 2.0
#define SEAM 0.8
#define RIM 5.0

/* A patch has the shades of a stroke without this share at either end, give or take so much, or
 * half of their difference from the background if that is less. */
#define STRAY_SHARE 0.1
#define LIKENESS 0.07

/* It also runs on over ground with less relief than this. */
#define FAINTEST_EDGE 0.03

/* Patches have no bounds if they are more than this share of all that is marked as they are. */
#define LARGEST_PATCH 0.6

typedef struct {
  const BtStroked *picture;
  BtMarks *marks;
  BtMarks *taken; /* by any stroke so far */
  BtMarks *seen;  /* by this one */
  BtMark mark;
  double least[BT_COLOURS], most[BT_COLOURS]; /* of its shades */
  double usual_ink;
} Correction;

static void
stroke_clear (gpointer stroke)
{
  bt_polyline_free (((BtStroke *) stroke)->line);
}

GArray *
bt_strokes_new (const GArray *like)
{
  GArray *strokes = g_array_new (FALSE, FALSE, sizeof (BtStroke));

  g_array_set_clear_func (strokes, stroke_clear);
  for (guint i = 0; like && i < like->len; i++) {
    const BtStroke *stroke = &g_array_index (like, BtStroke, i);
    BtStroke copy = { bt_polyline_new (false), stroke->mark };

    g_array_append_vals (copy.line->points, stroke->line->points->data, stroke->line->points->len);
    g_array_append_val (strokes, copy);
  }
  return strokes;
}

static BtGreyMap *
distances_from (const BtPolyline *line, int reduction, const BtGreyMap *like)
{
  g_autoptr (BtMarks) drawn = bt_marks_new (like);

  for (int i = 0; i < bt_polyline_count (line); i++) {
    BtVec step = bt_polyline_chord (line, i, i + 1);
    int steps = 1 + (int) bt_norm (step);

    for (int j = 0; j < steps; j++) {
      BtVec at = bt_scale (bt_add_scaled (bt_polyline_point (line, i), step, (double) j / steps),
                           1.0 / reduction);

      if (at.x >= 0 && at.y >= 0 && at.x < like->width && at.y < like->height)
        drawn->at[(int) at.y * like->width + (int) at.x] = BT_MARKED_OBJECT;
    }
  }
  return bt_marks_distances (drawn, BT_MARKED_OBJECT);
}

static double
quantile_at (const BtGreyMap *map, const GArray *pixels, double share)
{
  g_autoptr (GArray) values = g_array_new (FALSE, FALSE, sizeof (double));

  for (guint i = 0; i < pixels->len; i++)
    g_array_append_vals (values, &(double) { map->values[g_array_index (pixels, int, i)] }, 1);
  return bt_quantile (values, share);
}

static void
learn_shades (Correction *self, const GArray *covered)
{
  self->usual_ink = quantile_at (self->picture->ink, covered, 0.5);

  double likeness = self->mark == BT_MARKED_OBJECT
                        ? CLAMP (self->usual_ink / 2, LIKENESS / 2, LIKENESS)
                        : LIKENESS;

  for (int colour = 0; colour < BT_COLOURS; colour++) {
    self->least[colour] =
        quantile_at (self->picture->shades[colour], covered, STRAY_SHARE) - likeness;
    self->most[colour] =
        quantile_at (self->picture->shades[colour], covered, 1 - STRAY_SHARE) + likeness;
  }
}

static bool
is_alike (const Correction *self, int index)
{
  for (int colour = 0; colour < BT_COLOURS; colour++) {
    double shade = self->picture->shades[colour]->values[index];

    if (shade < self->least[colour] || shade > self->most[colour])
      return false;
  }
  return true;
}

static bool
claim (gpointer data, int index)
{
  Correction *self = data;

  if (self->seen->at[index] || self->taken->at[index] || self->marks->at[index] == self->mark)
    return false;
  if (self->picture->relief->values[index] > FAINTEST_EDGE && !is_alike (self, index))
    return false;
  self->seen->at[index] = self->mark;
  return true;
}

static void
take (Correction *self, int index)
{
  self->marks->at[index] = self->taken->at[index] = self->mark;
}

/* A shadow fades toward the background, and an object darkens away from it. */
static void
release_round (Correction *self, const BtMarks *patch)
{
  g_autoptr (BtGreyMap) distances = bt_marks_distances (patch, self->mark);
  double millimetre = bt_marks_millimetre (patch);

  for (int i = 0; i < bt_grey_map_count (distances); i++) {
    bool is_rim =
        (self->picture->ink->values[i] > self->usual_ink) == (self->mark == BT_MARKED_OBJECT);

    if (distances->values[i] <= (is_rim ? RIM : SEAM) * millimetre && !self->taken->at[i] &&
        self->marks->at[i] != self->mark)
      self->marks->at[i] = BT_UNMARKED;
  }
}

/* The indices of the pixels in patches that have bounds. Each side of a stroke is a patch of its
 * own, since it may close a gap. */
static GArray *
patches_round (Correction *self, const GArray *covered, guint largest)
{
  GArray *patches = g_array_new (FALSE, FALSE, sizeof (int));
  g_autoptr (GArray) pixels = g_array_new (FALSE, FALSE, sizeof (int));

  for (guint i = 0; i < covered->len; i++) {
    g_array_set_size (pixels, 0);
    g_array_append_val (pixels, g_array_index (covered, int, i));
    bt_marks_flood (self->marks, pixels, claim, self);
    if (pixels->len <= largest)
      g_array_append_vals (patches, &g_array_index (pixels, int, 1), pixels->len - 1);
  }
  return g_array_set_size (patches, patches->len <= largest ? patches->len : 0);
}

static void
take_patches (Correction *self, const GArray *pixels, const BtGreyMap *distances)
{
  g_autoptr (BtMarks) patch = bt_marks_new (distances);
  double brush = BRUSH * bt_marks_millimetre (patch);

  for (guint i = 0; i < pixels->len; i++)
    patch->at[g_array_index (pixels, int, i)] = self->mark;
  for (int i = 0; i < bt_grey_map_count (distances); i++)
    if (patch->at[i] || (self->seen->at[i] && distances->values[i] <= brush))
      take (self, i);
  release_round (self, patch);
}

static void
apply (Correction *self, const BtGreyMap *distances)
{
  g_autoptr (GArray) covered = g_array_new (FALSE, FALSE, sizeof (int));
  double half_width = HALF_WIDTH * bt_marks_millimetre (self->marks);
  int others = 0;

  for (int i = 0; i < bt_grey_map_count (distances); i++) {
    others += self->marks->at[i] != self->mark;
    if (distances->values[i] > half_width)
      continue;
    if (self->marks->at[i] != self->mark)
      g_array_append_val (covered, i);
    take (self, i);
  }
  learn_shades (self, covered);

  g_autoptr (GArray) patches = patches_round (self, covered, (guint) (LARGEST_PATCH * others));

  take_patches (self, patches, distances);
}

void
bt_strokes_apply (const GArray *strokes, const BtStroked *picture, BtMarks *marks)
{
  g_autoptr (BtMarks) taken = bt_marks_new (picture->ink);

  for (guint i = 0; i < strokes->len; i++) {
    const BtStroke *stroke = &g_array_index (strokes, BtStroke, i);
    g_autoptr (BtGreyMap) distances =
        distances_from (stroke->line, picture->reduction, picture->ink);
    g_autoptr (BtMarks) seen = bt_marks_new (picture->ink);

    apply (&(Correction) { picture, marks, taken, seen, stroke->mark }, distances);
  }
}
