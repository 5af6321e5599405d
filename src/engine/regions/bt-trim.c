/* An offset can only begin or cease to keep its distance where it crosses another or folds. So one
 * test between each two such positions tells all, and bisection finds the true ends. */

#include "regions/bt-trim.h"

#include "regions/bt-crossings.h"

/* A point may be too near by this share of the tolerance, and by this share of its coordinates.
 * With less, rounding would trim an offset against its own generator; with more, slices overshoot a
 * shallow crossing. */
#define ROUNDING 1e-7
#define RELATIVE_ROUNDING 1e-14

/* A slice's end is found to this share of the tolerance. Finer takes more bisections; coarser
 * leaves gaps that bend the loop when they are closed. */
#define END_PRECISION 1e-4
/* Ends the search where the offset jumps, once a position has run out of digits. */
#define MAX_BISECTIONS 48

/* Spare tests bound the harm of a crossing that the polyline misses. Each costs a search for the
 * nearest point. */
#define STEPS_BETWEEN_TESTS 24

typedef struct {
  const BtRingInput *ring;
  const BtGenerator *generator;
  GArray *slices;
  double position; /* of the last test */
  bool is_clear;   /* what that test found */
  double from;     /* where the present slice starts */
} Walk;

bool
bt_ring_clears (const BtRingInput *ring, BtVec point, double distance)
{
  double limit =
      distance - ROUNDING * ring->tolerance - RELATIVE_ROUNDING * (distance + bt_norm (point));

  for (guint i = 0; i < ring->generators->len; i++) {
    const BtGenerator *generator = ring->generators->pdata[i];

    if (bt_path_index_nearest (generator->index, point, limit).location.segment >= 0)
      return false;
  }
  return true;
}

static BtVec
point_at (const Walk *walk, double position)
{
  return bt_generator_offset (walk->generator, position, walk->ring->distance).point;
}

static bool
is_clear_at (const Walk *walk, double position)
{
  return !bt_generator_folds (walk->generator, position, walk->ring->distance) &&
         bt_ring_clears (walk->ring, point_at (walk, position), walk->ring->distance);
}

/* Bisects between a clear position and a blocked one. */
static double
last_clear (const Walk *walk, double clear, double blocked)
{
  for (int i = 0; i < MAX_BISECTIONS; i++) {
    double middle = (clear + blocked) / 2;

    if (fabs (clear - blocked) < 1 &&
        bt_distance (point_at (walk, clear), point_at (walk, blocked)) <
            END_PRECISION * walk->ring->tolerance)
      break;
    if (is_clear_at (walk, middle))
      clear = middle;
    else
      blocked = middle;
  }
  return clear;
}

static void
end_slice (const Walk *walk, double to)
{
  BtSlice slice = { walk->generator, walk->from, to, point_at (walk, walk->from),
                    point_at (walk, to) };

  if (to > walk->from)
    g_array_append_val (walk->slices, slice);
}

static void
test_at (Walk *walk, double position)
{
  bool is_clear = is_clear_at (walk, position);

  if (is_clear && !walk->is_clear)
    walk->from = last_clear (walk, position, walk->position);
  else if (!is_clear && walk->is_clear)
    end_slice (walk, last_clear (walk, walk->position, position));
  walk->position = position;
  walk->is_clear = is_clear;
}

static bool
runs_backward (const Walk *walk, int step)
{
  BtVec edge = bt_sub (bt_generator_vertex (walk->generator, step + 1, walk->ring->distance),
                       bt_generator_vertex (walk->generator, step, walk->ring->distance));

  return bt_dot (edge, bt_generator_step (walk->generator, step)->tangent) < 0;
}

static void
walk_generator (Walk *walk, const BtCrossing *crossings, guint crossing_count)
{
  int offset_steps = walk->generator->offset_steps;
  double last_crossing = 0;
  bool was_backward = false;

  walk->is_clear = is_clear_at (walk, 0);
  for (int step = 0, crossing = 0;
       step < offset_steps && !bt_progress_is_cancelled (walk->ring->progress); step++) {
    bool is_backward = runs_backward (walk, step);

    if (step > 0 && (is_backward != was_backward || step % STEPS_BETWEEN_TESTS == 0)) {
      test_at (walk, (last_crossing + step) / 2);
      last_crossing = step;
    }
    for (; crossing < (int) crossing_count && crossings[crossing].position < step + 1; crossing++) {
      test_at (walk, (last_crossing + crossings[crossing].position) / 2);
      last_crossing = crossings[crossing].position;
    }
    was_backward = is_backward;
  }
  test_at (walk, (last_crossing + offset_steps) / 2);
  test_at (walk, offset_steps);
  if (walk->is_clear)
    end_slice (walk, offset_steps);
}

GArray *
bt_ring_valid_slices (const BtRingInput *ring)
{
  g_return_val_if_fail (ring != NULL && !(ring->distance < 0), NULL);

  g_autoptr (GArray) crossings =
      bt_find_crossings (ring->generators, ring->distance, ring->max_crossings);

  if (!crossings)
    return NULL;

  GArray *slices = g_array_new (FALSE, FALSE, sizeof (BtSlice));

  for (guint i = 0, first = 0, end = 0; i < ring->generators->len; i++, first = end) {
    Walk walk = { ring, ring->generators->pdata[i], slices };

    while (end < crossings->len && g_array_index (crossings, BtCrossing, end).generator == (int) i)
      end++;
    if (walk.generator->offset_steps > 0)
      walk_generator (&walk, end > first ? &g_array_index (crossings, BtCrossing, first) : NULL,
                      end - first);
  }
  return slices;
}
