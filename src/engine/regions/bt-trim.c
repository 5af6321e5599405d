/* An offset can only begin or cease to keep its distance where it crosses another or folds. So a
 * probe between each two such places tells all, and bisection finds the true ends. */

#include "regions/bt-trim.h"

/* As shares of the tolerance. */
#define ROUNDING 1e-7
#define END_PRECISION 1e-4

#define MAX_BISECTIONS 48

/* Spare probes bound the harm of a crossing that the polyline misses. */
#define STEPS_BETWEEN_PROBES 24

typedef struct {
  const BtRingInput *ring;
  const BtRail *rail;
  GArray *stretches;
  double location; /* of the last probe */
  bool is_clear;
  double from; /* of the stretch in hand */
} Walk;

bool
bt_ring_clears (const BtRingInput *ring, BtVec point, double distance)
{
  const double last_digits = 1e-14;
  double limit = distance - ROUNDING * ring->tolerance - last_digits * (distance + bt_norm (point));

  for (guint i = 0; i < ring->rails->len; i++) {
    const BtRail *rail = ring->rails->pdata[i];

    if (bt_path_index_nearest (rail->index, point, limit).location.segment >= 0)
      return false;
  }
  return true;
}

static BtVec
point_at (const Walk *walk, double location)
{
  return bt_rail_offset (walk->rail, location, walk->ring->distance).point;
}

static bool
is_clear_at (const Walk *walk, double location)
{
  return !bt_rail_folds (walk->rail, location, walk->ring->distance) &&
         bt_ring_clears (walk->ring, point_at (walk, location), walk->ring->distance);
}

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
end_stretch (const Walk *walk, double to)
{
  BtStretch stretch = { walk->rail, walk->from, to, point_at (walk, walk->from),
                        point_at (walk, to) };

  if (to > walk->from)
    g_array_append_val (walk->stretches, stretch);
}

static void
probe (Walk *walk, double location)
{
  bool is_clear = is_clear_at (walk, location);

  if (is_clear && !walk->is_clear)
    walk->from = last_clear (walk, location, walk->location);
  else if (!is_clear && walk->is_clear)
    end_stretch (walk, last_clear (walk, walk->location, location));
  walk->location = location;
  walk->is_clear = is_clear;
}

static bool
runs_backward (const Walk *walk, int step)
{
  BtVec edge = bt_sub (bt_rail_vertex (walk->rail, step + 1, walk->ring->distance),
                       bt_rail_vertex (walk->rail, step, walk->ring->distance));

  return bt_dot (edge, bt_rail_step (walk->rail, step)->tangent) < 0;
}

static void
walk_rail (Walk *walk, const BtCut *cuts, guint cut_count)
{
  int wanted = walk->rail->wanted;
  double last_cut = 0;
  bool was_backward = false;

  walk->is_clear = is_clear_at (walk, 0);
  for (int step = 0, cut = 0; step < wanted && !bt_progress_is_cancelled (walk->ring->progress);
       step++) {
    bool is_backward = runs_backward (walk, step);

    if (step > 0 && (is_backward != was_backward || step % STEPS_BETWEEN_PROBES == 0)) {
      probe (walk, (last_cut + step) / 2);
      last_cut = step;
    }
    for (; cut < (int) cut_count && cuts[cut].location < step + 1; cut++) {
      probe (walk, (last_cut + cuts[cut].location) / 2);
      last_cut = cuts[cut].location;
    }
    was_backward = is_backward;
  }
  probe (walk, (last_cut + wanted) / 2);
  probe (walk, wanted);
  if (walk->is_clear)
    end_stretch (walk, wanted);
}

GArray *
bt_ring_stretches (const BtRingInput *ring)
{
  g_autoptr (GArray) cuts = bt_find_cuts (ring->rails, ring->distance, ring->max_crossings);

  if (!cuts)
    return NULL;

  GArray *stretches = g_array_new (FALSE, FALSE, sizeof (BtStretch));

  for (guint i = 0, first = 0, end = 0; i < ring->rails->len; i++, first = end) {
    Walk walk = { ring, ring->rails->pdata[i], stretches };

    while (end < cuts->len && g_array_index (cuts, BtCut, end).rail == (int) i)
      end++;
    if (walk.rail->wanted > 0)
      walk_rail (&walk, end > first ? &g_array_index (cuts, BtCut, first) : NULL, end - first);
  }
  return stretches;
}
