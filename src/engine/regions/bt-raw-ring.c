#include "regions/bt-raw-ring.h"

/* A fold is all trimmed, so one chord stands for up to so many of its steps. With more, a chord
 * could turn far enough to leave the trimmed area; fewer give more crossings. */
#define STEPS_IN_A_FOLDED_CHORD 4

/* A raw offset that is so many times as long as the way round it crosses itself far more often
 * than it has steps, as that of a noisy polygon does. */
#define CROWDED 8
/* In tolerances: what is so much too near a generator lies clear of any polyline's error. */
#define TRIMMED_BY (2 * BT_RING_FLATNESS)
/* A detour goes in by this share of its length. Above a half, it stays within what is trimmed. */
#define DETOUR_DEPTH 0.6

static bool
is_crowded (const BtGenerator *generator, double distance)
{
  BtVec size = bt_box_size (bt_box_grow (generator->box, distance));
  double length = 0;

  for (int i = 0; i < bt_generator_count (generator); i++)
    length += bt_distance (bt_generator_vertex (generator, i, distance),
                           bt_generator_vertex (generator, i + 1, distance));
  return length > CROWDED * 2 * (size.x + size.y);
}

/* Whether one point of the generator is too near both ends of a step's chord, and so all of it.
 * That point is kept in `*witness`, since it often does for the next step too. */
static bool
is_trimmed (const BtRawRing *ring, const BtGenerator *generator, int step, BtVec *witness)
{
  BtVec from = bt_generator_vertex (generator, step, ring->chart_distance);
  BtVec to = bt_generator_vertex (generator, step + 1, ring->chart_distance);
  double near = ring->chart_distance - TRIMMED_BY * ring->tolerance;

  if (fmax (bt_distance (from, *witness), bt_distance (to, *witness)) < near)
    return true;

  BtFootPoint foot = bt_path_index_nearest (generator->index, bt_lerp (from, to, 0.5), near);

  if (foot.location.segment < 0)
    return false;
  *witness = foot.point;
  return fmax (bt_distance (from, *witness), bt_distance (to, *witness)) < near;
}

/* Stands for steps that are all trimmed. It goes in toward the generator, along it if it gets that
 * far, and out again, so it is trimmed too and crosses little. */
static void
add_detour (GArray *polyline, const BtGenerator *generator, double distance, int first, int end)
{
  double length = fmax (bt_distance (bt_generator_vertex (generator, first, distance),
                                     bt_generator_vertex (generator, end, distance)),
                        bt_distance (bt_generator_step (generator, first)->point,
                                     bt_generator_step (generator, end)->point));
  double within = fmax (distance - DETOUR_DEPTH * length, 0);

  for (int i = first; i <= end; i += within > 0 ? end - first : 1) {
    BtVec vertex = bt_generator_vertex (generator, i, within);

    if (!bt_vec_equal (vertex, g_array_index (polyline, BtVec, polyline->len - 1)))
      g_array_append_val (polyline, vertex);
  }
}

static GArray *
pruned_polyline_of (const BtRawRing *ring, const BtGenerator *generator)
{
  GArray *polyline = g_array_new (FALSE, FALSE, sizeof (BtVec));
  BtVec witness = bt_generator_step (generator, 0)->point;
  int count = bt_generator_count (generator);

  for (int i = 0, end = 0; i < count; i = MAX (end, i + 1)) {
    BtVec vertex = bt_generator_vertex (generator, i, ring->chart_distance);

    g_array_append_val (polyline, vertex);
    for (end = i; end < count && is_trimmed (ring, generator, end, &witness);)
      end++;
    if (end > i + 1)
      add_detour (polyline, generator, ring->chart_distance, i, end);
  }
  return polyline;
}

static GArray *
polyline_of (const BtGenerator *generator, double distance)
{
  int count = bt_generator_count (generator);
  GArray *polyline = g_array_sized_new (FALSE, FALSE, sizeof (BtVec), count);
  int folded = 0;

  for (int i = 0; i < count; i++) {
    BtVec vertex = bt_generator_vertex (generator, i, distance);
    bool folds = bt_generator_folds (generator, i, distance);

    if (!folds || folded % STEPS_IN_A_FOLDED_CHORD == 0)
      g_array_append_val (polyline, vertex);
    folded = folds && bt_generator_step (generator, i)->kind != BT_STEP_PIVOT ? folded + 1 : 0;
  }
  return polyline;
}

GPtrArray *
bt_raw_ring_polylines (const BtRawRing *ring)
{
  GPtrArray *polylines = g_ptr_array_new_with_free_func ((GDestroyNotify) g_array_unref);

  for (guint i = 0; i < ring->generators->len; i++) {
    const BtGenerator *generator = ring->generators->pdata[i];

    g_ptr_array_add (polylines, is_crowded (generator, ring->chart_distance)
                                    ? pruned_polyline_of (ring, generator)
                                    : polyline_of (generator, ring->chart_distance));
  }
  return polylines;
}

static double
distance_to_generator (gpointer generators, int index, BtVec point, double limit)
{
  const BtGenerator *generator = ((const GPtrArray *) generators)->pdata[index];

  return bt_path_index_nearest (generator->index, point, limit).distance;
}

double
bt_raw_ring_clearance (const BtRawRing *ring, BtVec point, double limit)
{
  bt_box_tree_nearest (ring->tree, point, &limit, distance_to_generator,
                       (gpointer) ring->generators);
  return limit;
}
