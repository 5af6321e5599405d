/* A shadow is grey, soft and not very dark. So what is dark, coloured or sharp is an object, and
 * so is every patch that those enclose, unless it looks like the sheet.
 *
 * Lengths are in the millimetres of bt_marks_millimetre(), and ink and shades are shares of the
 * sheet's brightness. */

#include "tracing/bt-photo-marks.h"

/* No shadow has as much ink as this; or a tint of the second, and the third for each of ink. */
#define DEEPEST_SHADOW 0.7
#define LEAST_TINT 0.07
#define SHADOW_TINT 0.3

/* An edge is sharp where the ink is so much more than within this reach, and so many times more
 * than is usual. */
#define LEAST_DETAIL 0.035
#define DETAIL_REACH 0.8
#define DETAIL_OVER_NOISE 5.0

/* With so many times that, it is surely no shadow's. */
#define SURE_DETAIL 2.0

/* Half the widest gap in an edge that still encloses a patch. */
#define GAP 0.7

/* From the nearest patch of the sheet: what lies further is within an object. Nearer, a shadow can
 * be black, or take the object's colour. */
#define DEPTH 4.0

/* From a hole to its wall. */
#define WALL_REACH (3 * GAP)

/* The sheet is sure where it has at most this much more ink than the rest of its patch. */
#define SURE_SHEET 0.05

/* A patch is open if it reaches the border, or has more square millimetres than this. A hole's has
 * at least the second. */
#define LARGE_PATCH 700.0
#define LEAST_HOLE 1.0

/* The ink of the shadow in one. */
#define DEEPEST_HOLE 0.4

/* Where so much ink lies round about, an object is solid. In one with so many square millimetres of
 * that, this share of a hole's wall is solid too. Other pale patches are print or glints. */
#define SOLID_INK 0.25
#define LEAST_SOLID 30.0
#define SOLID_WALL 0.9

/* An object is printed if more than this share of it is sharp, further than this from its edge. */
#define PRINTED_SHARE 0.08
#define PRINT_MARGIN 2.5

/* The shade of a patch's brighter half, and its tint, if it is the sheet. */
typedef struct {
  double dimmest, brightest, tint;
} Likeness;

typedef enum {
  UNSURVEYED,
  OPEN,
  DRAWING, /* in thin lines */
  PLAIN,
  PRINTED
} Ground;

static const Likeness likenesses[] = {
  [OPEN] = { 0.75, 1.1, 0.06 },
  [DRAWING] = { 0.87, 1.04, 0.04 },
  /* A lens spreads an object's colour into a small hole. */
  [PLAIN] = { 0.78, 1.12, 0.2 },
  [PRINTED] = { 0.78, 1.02, 0.03 },
};

typedef struct {
  const BtPhoto *photo;
  double millimetre;
  BtGreyMap *soft;      /* the ink round about */
  BtGreyMap *clearance; /* from the edges; negative once a pixel is in a patch */
  BtMarks *marks;
  BtMarks *sharp;  /* as objects */
  BtMarks *sheet;  /* its patches, as background */
  guint8 *grounds; /* of Ground */
} Photo;

static BtVec
shade_at (const BtPhoto *photo, int index)
{
  return (BtVec) { photo->shades[0]->values[index], photo->shades[1]->values[index],
                   photo->shades[2]->values[index] };
}

static double
grey_of (BtVec shade)
{
  return (shade.x + shade.y + shade.z) / BT_COLOURS;
}

static double
tint_of (BtVec shade)
{
  return MAX (shade.x, MAX (shade.y, shade.z)) - MIN (shade.x, MIN (shade.y, shade.z));
}

static double
least_detail (const Photo *self)
{
  g_autoptr (BtGreyMap) detail = bt_grey_map_new (self->soft->width, self->soft->height);

  for (int i = 0; i < bt_grey_map_count (detail); i++)
    detail->values[i] = fabsf (self->photo->ink->values[i] - self->soft->values[i]);
  return fmax (self->photo->caution * LEAST_DETAIL,
               DETAIL_OVER_NOISE * bt_grey_map_quantile (detail, 0.5));
}

static bool
is_no_shadow (const BtPhoto *photo, int index)
{
  BtVec shade = shade_at (photo, index);
  double depth = 1 - grey_of (shade);

  return depth > photo->caution * DEEPEST_SHADOW ||
         tint_of (shade) > photo->caution * LEAST_TINT + SHADOW_TINT * fabs (depth);
}

static void
mark_sharp_edges (Photo *self)
{
  const BtPhoto *photo = self->photo;
  double least = least_detail (self);

  for (int i = 0; i < bt_grey_map_count (photo->ink); i++) {
    double detail = photo->ink->values[i] - self->soft->values[i];

    if (detail > least)
      self->sharp->at[i] = BT_MARKED_OBJECT;
    if (detail > SURE_DETAIL * least && photo->ink->values[i] > photo->least_ink)
      self->marks->at[i] = BT_MARKED_OBJECT;
  }
}

static bool
claim_clear (gpointer data, int index)
{
  Photo *self = data;
  float *clearance = &self->clearance->values[index];

  if (!(*clearance > GAP * self->millimetre))
    return false;
  *clearance = -*clearance;
  return true;
}

/* An array of arrays of int: the pixels of each patch between the edges. */
static GPtrArray *
list_patches (Photo *self, bool (*claim) (gpointer data, int index))
{
  GPtrArray *patches = g_ptr_array_new_with_free_func ((GDestroyNotify) g_array_unref);

  for (int i = 0; i < bt_grey_map_count (self->soft); i++) {
    if (!claim (self, i))
      continue;

    GArray *pixels = g_array_append_val (g_array_new (FALSE, FALSE, sizeof (int)), i);

    bt_marks_flood (self->marks, pixels, claim, self);
    g_ptr_array_add (patches, pixels);
  }
  return patches;
}

static void
set_all (guint8 *map, const GArray *pixels, int value)
{
  for (guint i = 0; i < pixels->len; i++)
    map[g_array_index (pixels, int, i)] = value;
}

/* The mean of those of a patch's pixels that are at least as bright as this. */
static BtVec
mean_shade (const Photo *self, const GArray *patch, double least)
{
  BtVec sum = { 0 };
  int count = 0;

  for (guint i = 0; i < patch->len; i++) {
    BtVec shade = shade_at (self->photo, g_array_index (patch, int, i));

    if (grey_of (shade) >= least) {
      sum = bt_add (sum, shade);
      count++;
    }
  }
  return count > 0 ? bt_scale (sum, 1.0 / count) : mean_shade (self, patch, 0);
}

static double
mean_ink (const Photo *self, const GArray *patch)
{
  double sum = 0;

  for (guint i = 0; i < patch->len; i++)
    sum += self->photo->ink->values[g_array_index (patch, int, i)];
  return sum / patch->len;
}

static bool
looks_like_sheet (const Photo *self, const GArray *patch, Ground ground)
{
  BtVec shade = mean_shade (self, patch, grey_of (mean_shade (self, patch, 0)));
  Likeness likeness = likenesses[ground];

  return grey_of (shade) > likeness.dimmest && grey_of (shade) < likeness.brightest &&
         tint_of (shade) < likeness.tint;
}

static bool
is_open (const Photo *self, const GArray *patch)
{
  int width = self->marks->width;

  for (guint i = 0; i < patch->len; i++) {
    int index = g_array_index (patch, int, i);

    if (index < width || (index + 1) % width < 2 || index >= bt_grey_map_count (self->soft) - width)
      return true;
  }
  return patch->len > LARGE_PATCH * bt_square (self->millimetre);
}

static bool
meets_solid (const Photo *self, int index, int step, double least)
{
  for (int i = 0;
       i < WALL_REACH * self->millimetre && index >= 0 && index < bt_grey_map_count (self->soft);
       i++, index += step)
    if (self->soft->values[index] > least)
      return true;
  return false;
}

/* The patch must not touch the border. */
static bool
has_solid_wall (const Photo *self, const GArray *patch)
{
  const int steps[] = { -1, 1, -self->marks->width, self->marks->width };
  double least = mean_ink (self, patch) + SOLID_INK;
  int wall = 0;
  int solid = 0;

  for (guint i = 0; i < patch->len; i++) {
    int index = g_array_index (patch, int, i);
    bool is_rim = false;
    bool is_solid = false;

    for (int way = 0; way < 4; way++)
      is_rim |= self->clearance->values[index + steps[way]] >= 0;
    for (int way = 0; is_rim && way < 4; way++)
      is_solid |= meets_solid (self, index, steps[way], least);
    wall += is_rim;
    solid += is_solid;
  }
  return solid >= SOLID_WALL * wall;
}

static void
mark_as_sheet (Photo *self, const GArray *patch)
{
  const float *ink = self->photo->ink->values;
  double mean = mean_ink (self, patch);

  for (guint i = 0; i < patch->len; i++) {
    int index = g_array_index (patch, int, i);

    self->marks->at[index] = ink[index] < mean + SURE_SHEET ? BT_MARKED_BACKGROUND : BT_UNMARKED;
  }
  set_all (self->sheet->at, patch, BT_MARKED_BACKGROUND);
}

/* Marks the open sheet, and for now all other patches as objects. */
static void
mark_open_sheet (Photo *self)
{
  g_autoptr (BtMarks) edges = bt_marks_new (self->soft);

  for (int i = 0; i < bt_grey_map_count (self->soft); i++)
    edges->at[i] = is_no_shadow (self->photo, i) ? BT_MARKED_OBJECT : self->sharp->at[i];

  g_autoptr (BtGreyMap) clearance = self->clearance = bt_marks_distances (edges, BT_MARKED_OBJECT);
  g_autoptr (GPtrArray) patches = list_patches (self, claim_clear);

  for (guint i = 0; i < patches->len; i++)
    if (is_open (self, patches->pdata[i]) && looks_like_sheet (self, patches->pdata[i], OPEN))
      mark_as_sheet (self, patches->pdata[i]);
    else
      set_all (self->marks->at, patches->pdata[i], BT_MARKED_OBJECT);
}

static bool
claim_enclosed (gpointer data, int index)
{
  Photo *self = data;

  if (self->grounds[index] != UNSURVEYED || self->sheet->at[index] == BT_MARKED_BACKGROUND)
    return false;
  self->grounds[index] = DRAWING;
  return true;
}

/* Of all that the open sheet surrounds. */
static void
survey_objects (Photo *self)
{
  g_autoptr (BtGreyMap) depths = bt_marks_distances (self->sheet, BT_MARKED_BACKGROUND);
  g_autoptr (GPtrArray) objects = list_patches (self, claim_enclosed);

  for (guint i = 0; i < objects->len; i++) {
    const GArray *object = objects->pdata[i];
    int solid = 0;
    int print = 0;

    for (guint j = 0; j < object->len; j++) {
      int index = g_array_index (object, int, j);

      solid += self->soft->values[index] > SOLID_INK;
      print += self->sharp->at[index] && depths->values[index] > PRINT_MARGIN * self->millimetre;
    }
    if (solid > LEAST_SOLID * bt_square (self->millimetre))
      set_all (self->grounds, object, print > PRINTED_SHARE * object->len ? PRINTED : PLAIN);
  }
}

static bool
is_hole (const Photo *self, const GArray *patch)
{
  Ground ground = self->grounds[g_array_index (patch, int, 0)];

  return patch->len > LEAST_HOLE * bt_square (self->millimetre) && !is_open (self, patch) &&
         looks_like_sheet (self, patch, ground) &&
         (ground == DRAWING || has_solid_wall (self, patch));
}

static void
mark_holes (Photo *self)
{
  g_autoptr (BtGreyMap) clearance = self->clearance =
      bt_marks_distances (self->sharp, BT_MARKED_OBJECT);

  for (int i = 0; i < bt_grey_map_count (clearance); i++)
    if (self->grounds[i] == UNSURVEYED || self->photo->ink->values[i] > DEEPEST_HOLE)
      clearance->values[i] = 0;

  g_autoptr (GPtrArray) patches = list_patches (self, claim_clear);

  for (guint i = 0; i < patches->len; i++)
    if (is_hole (self, patches->pdata[i]))
      mark_as_sheet (self, patches->pdata[i]);
}

BtMarks *
bt_photo_marks (const BtPhoto *photo)
{
  BtMarks *marks = bt_marks_new (photo->ink);
  double millimetre = bt_marks_millimetre (marks);
  g_autoptr (BtMarks) sharp = bt_marks_new (photo->ink);
  g_autoptr (BtMarks) sheet = bt_marks_new (photo->ink);
  g_autofree guint8 *grounds = g_new0 (guint8, bt_grey_map_count (photo->ink));
  g_autoptr (BtGreyMap) soft =
      bt_grey_map_softened (photo->ink, (int) ceil (DETAIL_REACH * millimetre));
  Photo self = { photo, millimetre, soft, NULL, marks, sharp, sheet, grounds };

  mark_sharp_edges (&self);
  mark_open_sheet (&self);
  survey_objects (&self);
  mark_holes (&self);

  g_autoptr (BtGreyMap) depths = bt_marks_distances (sheet, BT_MARKED_BACKGROUND);

  for (int i = 0; i < bt_grey_map_count (depths); i++)
    if (depths->values[i] > DEPTH * millimetre)
      marks->at[i] = BT_MARKED_OBJECT;
  return marks;
}
