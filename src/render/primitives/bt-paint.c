#include "primitives/bt-paint.h"

/* How far a chord may lie from its curve, and how long it may be, so that Cairo can hold it. */
#define FLATNESS 0.1
#define LONGEST_CHORD 4000.0

/* Ends the halving before a parameter runs out of digits. */
#define MAX_DEPTH 48

typedef struct {
  BtVec pixel;
  BtPathLocation location;
  bool is_seen; /* the chord that ends here may show; if not, it stands for any stretch */
} Vertex;

typedef struct {
  BtBox clip;
  GArray *vertices;
  int segment;
} Flattener;

static bool
take_chord (const BtSubsegment *stretch, gpointer data)
{
  Flattener *flattener = data;
  BtBox box = bt_segment_control_box (&stretch->segment);
  bool is_seen = bt_box_overlaps (box, flattener->clip);
  bool is_short = bt_box_diagonal (box) <= LONGEST_CHORD;
  Vertex end = { bt_segment_end (&stretch->segment),
                 { flattener->segment, stretch->to },
                 is_seen && is_short };

  if (is_seen && !stretch->is_smallest &&
      !(is_short && bt_segment_flatness (&stretch->segment) <= FLATNESS))
    return false;
  g_array_append_val (flattener->vertices, end);
  return true;
}

/* An array of Vertex. */
static GArray *
flatten (const BtView *view, const BtPath *path, BtBox clip)
{
  Flattener flattener = { clip, g_array_new (FALSE, FALSE, sizeof (Vertex)) };

  for (; flattener.segment < bt_path_segment_count (path); flattener.segment++) {
    BtSegment segment = bt_path_segment (path, flattener.segment);

    for (int i = 0; i <= segment.degree; i++)
      segment.controls[i].point = bt_view_to_screen (view, segment.controls[i].point);
    if (flattener.segment == 0)
      g_array_append_vals (flattener.vertices, &(Vertex) { bt_segment_start (&segment) }, 1);
    bt_segment_flatten (&segment, MAX_DEPTH, take_chord, &flattener);
  }
  return flattener.vertices;
}

/* A stretch that is not seen lies wholly to one side of the clip, and still does once its ends are
 * pulled in. So the inside stays the inside. */
void
bt_paint_add_area (cairo_t *cr, const BtView *view, const BtPath *path)
{
  BtBox room = bt_box_grow (bt_cairo_clip (cr), LONGEST_CHORD);
  g_autoptr (GArray) vertices = flatten (view, path, bt_cairo_clip (cr));

  cairo_new_sub_path (cr);
  for (guint i = 0; i < vertices->len; i++) {
    BtVec pixel = g_array_index (vertices, Vertex, i).pixel;

    cairo_line_to (cr, fmin (fmax (pixel.x, room.min.x), room.max.x),
                   fmin (fmax (pixel.y, room.min.y), room.max.y));
  }
  cairo_close_path (cr);
}

void
bt_paint_fill (cairo_t *cr, BtColour colour)
{
  cairo_set_fill_rule (cr, CAIRO_FILL_RULE_EVEN_ODD);
  bt_cairo_fill (cr, colour);
  cairo_set_fill_rule (cr, CAIRO_FILL_RULE_WINDING);
}

/* Of a chord that lies from `start` to `end` along its path. */
static void
add_dashes (cairo_t *cr, BtVec from, BtVec to, double start, double end, BtDashes dashes)
{
  double phase = fmod (start, dashes.period);
  double length = fmin (end - start, 2 * LONGEST_CHORD);

  for (int i = 0; i * dashes.period - phase < length; i++) {
    double down = fmax (i * dashes.period - phase, 0);
    double up = fmin (i * dashes.period - phase + dashes.dash, length);

    if (down < up)
      bt_cairo_line (cr, bt_lerp (from, to, down / length), bt_lerp (from, to, up / length));
  }
}

void
bt_paint_stroke (cairo_t *cr, const BtView *view, const BtPath *path, const BtMeasures *measures,
                 BtColour colour, double width, BtDashes dashes)
{
  double drawn_width = fmin (width, BT_WIDEST_STROKE);
  g_autoptr (GArray) vertices =
      flatten (view, path, bt_box_grow (bt_cairo_clip (cr), drawn_width / 2));
  const Vertex *at = (const Vertex *) vertices->data;

  for (guint i = 1; i < vertices->len; i++) {
    if (!at[i].is_seen)
      continue;
    if (dashes.period > 0) {
      add_dashes (cr, at[i - 1].pixel, at[i].pixel,
                  bt_measures_arc_length (measures, path, at[i - 1].location) * view->scale,
                  bt_measures_arc_length (measures, path, at[i].location) * view->scale, dashes);
      continue;
    }
    if (!at[i - 1].is_seen)
      cairo_move_to (cr, at[i - 1].pixel.x, at[i - 1].pixel.y);
    cairo_line_to (cr, at[i].pixel.x, at[i].pixel.y);
  }
  cairo_save (cr);
  cairo_set_line_cap (cr, CAIRO_LINE_CAP_ROUND);
  cairo_set_line_join (cr, CAIRO_LINE_JOIN_ROUND);
  bt_cairo_stroke (cr, colour, drawn_width);
  cairo_restore (cr);
}
