#include "table/bt-airfoil-write.h"

#include "bt-format-messages.h"

#include <glib/gi18n.h>

/* XFOIL takes up to 279 points as its panels, and a name of so many characters. */
#define STEPS_PER_SIDE 80
#define LONGEST_NAME 48

/* As shares of the chord: corners this near to an end are its tail, and an open curve's ends may be
 * that far apart. */
#define TAIL_ZONE 0.03
#define WIDEST_TAIL 0.3

/* The search for an end of the chord looks at so many places, and then again round the best. */
#define PROBES 200
#define ROUNDS 4

typedef struct {
  const BtOutline *outline;
  double facing;     /* 1 if the tail is at the greater x, and otherwise -1 */
  double start, end; /* arc lengths of the tail's corners; the end may be beyond the seam */
} Section;

static BtVec
point_at (const Section *section, double arc_length)
{
  const BtMeasures *measures = section->outline->measures;
  const BtPath *path = section->outline->path;
  double inside = section->outline->curve->closed
                      ? fmod (arc_length + measures->length, measures->length)
                      : arc_length;
  BtVec point = bt_path_pose (path, bt_measures_locate (measures, path, inside)).point;

  return bt_vec (section->facing * point.x, point.y);
}

/* Between two arc lengths, where the curve is furthest from a point. */
static double
furthest_from (const Section *section, BtVec point, double from, double to)
{
  double best = from;
  double furthest = bt_distance (point_at (section, best), point);

  for (int round = 0; round < ROUNDS; round++) {
    double step = (to - from) / PROBES;

    for (int i = 0; i <= PROBES; i++) {
      double distance = bt_distance (point_at (section, from + i * step), point);

      if (distance > furthest) {
        furthest = distance;
        best = from + i * step;
      }
    }
    from = best - step;
    to = best + step;
  }
  return best;
}

/* Sets the ends to those of the longest stretch between corners at the tail. False if it has none.
 */
static bool
find_corners (Section *section)
{
  const BtMeasures *measures = section->outline->measures;
  double tail = section->facing > 0 ? measures->bounds.max.x : -measures->bounds.min.x;
  double first = NAN;
  double previous = NAN;

  for (int i = 0; i < measures->count; i++) {
    double here = measures->arc_lengths[i];

    if (measures->joints[i] != BT_G0 ||
        tail - point_at (section, here).x > TAIL_ZONE * bt_box_size (measures->bounds).x)
      continue;
    if (here - previous > section->end - section->start)
      *section = (Section) { section->outline, section->facing, previous, here };
    first = isnan (first) ? here : first;
    previous = here;
  }
  if (first + measures->length - previous > section->end - section->start)
    *section = (Section) { section->outline, section->facing, previous, first + measures->length };
  return !isnan (first);
}

static Section
section_of (const BtOutline *outline)
{
  const BtMeasures *measures = outline->measures;
  Section section = { outline, 1 };
  Section mirrored = { outline, -1 };

  if (!outline->curve->closed)
    return (Section) { outline,
                       point_at (&section, 0).x >= bt_box_centre (measures->bounds).x ? 1 : -1, 0,
                       measures->length };
  if (find_corners (&section))
    return section;
  if (find_corners (&mirrored))
    return mirrored;

  section.start =
      furthest_from (&section, bt_vec (measures->bounds.min.x, bt_box_centre (measures->bounds).y),
                     0, measures->length);
  section.end = section.start + measures->length;
  return section;
}

/* Cosine spacing along each side. Returns twice the area that the points enclose. */
static double
sample (const Section *section, BtVec points[2 * STEPS_PER_SIDE + 1])
{
  BtVec tail = bt_lerp (point_at (section, section->start), point_at (section, section->end), 0.5);
  double nose = furthest_from (section, tail, section->start, section->end);
  double area = 0;

  for (int i = 0; i <= STEPS_PER_SIDE; i++) {
    double share = (1 - cos (G_PI * i / STEPS_PER_SIDE)) / 2;

    points[i] = point_at (section, bt_mix (section->start, nose, share));
    points[STEPS_PER_SIDE + i] = point_at (section, bt_mix (nose, section->end, share));
  }
  for (int i = 0; i < 2 * STEPS_PER_SIDE; i++)
    area += bt_cross (bt_sub (points[i], tail), bt_sub (points[i + 1], tail));
  return area;
}

/* A name that starts with two numbers would be read as a point. */
static void
append_name (GString *out, const char *name)
{
  g_autofree char *ascii = g_str_to_ascii (name, "C");

  g_strcanon (ascii, G_CSET_a_2_z G_CSET_A_2_Z G_CSET_DIGITS " -_.()%+", '_');
  g_string_append_printf (out, "%s%s", g_ascii_isalpha (*ascii) ? "" : "Airfoil ", ascii);
  g_string_truncate (out, LONGEST_NAME);
  g_string_append_c (out, '\n');
}

static void
append_point (GString *out, BtVec point)
{
  char x[G_ASCII_DTOSTR_BUF_SIZE];
  char y[G_ASCII_DTOSTR_BUF_SIZE];

  g_string_append_printf (out, "%s %s\n", g_ascii_formatd (x, sizeof x, "%11.8f", point.x),
                          g_ascii_formatd (y, sizeof y, "%11.8f", point.y));
}

static const BtOutline *
longest_curve (const BtScene *scene, GPtrArray *notes)
{
  const BtOutline *longest = NULL;
  int count = 0;

  BT_FOR_EXPORTED (i, scene) {
    const BtOutline *outline = bt_scene_outline (scene, i);

    count += !bt_scene_is_loop (scene, i);
    if (!bt_scene_is_loop (scene, i) &&
        (!longest || outline->measures->length > longest->measures->length))
      longest = outline;
  }
  if (longest && count > 1)
    bt_notes_add (notes, _ ("An airfoil file holds one section, so only “%s” is written."),
                  longest->curve->name);
  return longest;
}

GBytes *
bt_airfoil_write (const BtScene *scene, const BtWriteOptions *options, GError **error)
{
  const BtOutline *outline = longest_curve (scene, options->notes);
  BtBox bounds = outline ? outline->measures->bounds : bt_box_empty ();
  double chord = bt_box_size (bounds).x;

  if (!outline || !(chord > bt_box_size (bounds).y) ||
      bt_distance (bt_path_start (outline->path), bt_path_end (outline->path)) >
          WIDEST_TAIL * chord) {
    bt_fail (error,
             _ ("An airfoil must be a closed curve that lies along x. Close it, or turn it."));
    return NULL;
  }

  Section section = section_of (outline);
  BtVec points[2 * STEPS_PER_SIDE + 1];
  bool is_clockwise = sample (&section, points) < 0;
  /* A section that lies on the x axis keeps its height, and any other is put there by its nose. */
  BtVec origin = bt_vec (
      section.facing > 0 ? bounds.min.x : -bounds.max.x,
      bounds.min.y <= TAIL_ZONE * chord && bounds.max.y >= 0 ? 0 : points[STEPS_PER_SIDE].y);
  GString *out = g_string_new (NULL);

  if (section.facing < 0)
    bt_notes_add (options->notes, _ ("The tail was on the left, so the section is mirrored."));
  append_name (out, outline->curve->name);
  for (int i = 0; i <= 2 * STEPS_PER_SIDE; i++)
    append_point (out, bt_scale (bt_sub (points[is_clockwise ? 2 * STEPS_PER_SIDE - i : i], origin),
                                 1 / chord));
  return g_string_free_to_bytes (out);
}
