/* Both segments are halved where their boxes overlap until they are nearly straight. Newton's
 * method then starts from their middles. */

#include "measure/bt-crossings.h"

#define MAX_HALVINGS 10
#define NEWTON_STEPS 8

/* As shares of a segment's length: how far a straight stretch may stray, and the gap that is none.
 */
#define STRAIGHT 2e-3
#define MET 1e-9

/* With a smaller sine between them, two curves run along each other. */
#define LEAST_SINE 1e-4

typedef struct {
  GArray *crossings;
  int index; /* of the first segment */
  BtSegment segments[2];
  double gap;       /* that counts as none */
  BtSubsegment own; /* the straight stretch of the first that is being tried */
  BtBox other_box;
} Search;

static bool
is_straight (const BtSubsegment *stretch, const BtSegment *whole)
{
  return stretch->is_smallest ||
         bt_segment_flatness (&stretch->segment) <= STRAIGHT * bt_segment_polygon_length (whole);
}

static void
converge (const Search *search, double s, double t)
{
  for (int i = 0; i < NEWTON_STEPS; i++) {
    BtJet a = bt_segment_jet (&search->segments[0], s);
    BtJet b = bt_segment_jet (&search->segments[1], t);
    BtVec gap = bt_sub (b.point, a.point);
    double area = bt_cross (a.velocity, b.velocity);

    if (!(fabs (area) > LEAST_SINE * bt_norm (a.velocity) * bt_norm (b.velocity)))
      return;
    s = fmin (fmax (s + bt_cross (gap, b.velocity) / area, 0), 1);
    t = fmin (fmax (t + bt_cross (gap, a.velocity) / area, 0), 1);
  }

  BtVec point = bt_segment_point (&search->segments[0], s);

  if (bt_distance (point, bt_segment_point (&search->segments[1], t)) <= search->gap)
    g_array_append_vals (search->crossings, &(BtFootPoint) { { search->index, s }, point }, 1);
}

static bool
reaches (const Search *search, const BtSubsegment *stretch, BtBox box)
{
  return bt_box_overlaps (bt_box_grow (bt_segment_control_box (&stretch->segment), search->gap),
                          box);
}

static bool
try_other (const BtSubsegment *stretch, gpointer data)
{
  const Search *search = data;

  if (!reaches (search, stretch, bt_segment_control_box (&search->own.segment)))
    return true;
  if (!is_straight (stretch, &search->segments[1]))
    return false;
  converge (search, (search->own.from + search->own.to) / 2, (stretch->from + stretch->to) / 2);
  return true;
}

static bool
try_own (const BtSubsegment *stretch, gpointer data)
{
  Search *search = data;

  if (!reaches (search, stretch, search->other_box))
    return true;
  if (!is_straight (stretch, &search->segments[0]))
    return false;
  search->own = *stretch;
  bt_segment_flatten (&search->segments[1], MAX_HALVINGS, try_other, search);
  return true;
}

void
bt_add_crossings (GArray *crossings, const BtPath *path, int segment, const BtPath *other,
                  const BtPathIndex *index)
{
  BtSegment own = bt_segment_top_view (bt_path_segment (path, segment));
  BtBox box = bt_segment_control_box (&own);
  Search search = { crossings,
                    segment,
                    { own },
                    MET * bt_segment_polygon_length (&own) + bt_segment_rounding_error (&own) };
  g_autoptr (GArray) near =
      bt_path_index_around (index, bt_box_centre (box), bt_box_diagonal (box) / 2 + search.gap);

  for (guint i = 0; i < near->len; i++) {
    search.segments[1] =
        bt_segment_top_view (bt_path_segment (other, g_array_index (near, int, i)));
    search.other_box = bt_segment_control_box (&search.segments[1]);
    bt_segment_flatten (&own, MAX_HALVINGS, try_own, &search);
  }
}
