#include "regions/bt-loops.h"

#include "measure/bt-measure.h"
#include "regions/bt-slice-fit.h"

/* As shares of the tolerance. Ends within the first surely meet. Those of a very sharp tip are
 * found less well, and may lie as far apart as the second. Larger shares can join the wrong slices;
 * smaller ones leave loops open. */
#define TOUCHING 0.01
#define WIDEST_GAP 20.0

/* A loop that is on average thinner than this share of the tolerance has vanished. More loses true
 * slivers; less keeps the line that is left where two walls' offsets coincide. */
#define THINNEST 0.1

typedef struct {
  const BtRingInput *ring;
  const BtSlice *slices;
  int count;
  bool *used;
} Joiner;

/* The slice that starts where `current` ends: an unused one, or `first`; or else -1. */
static int
successor (const Joiner *joiner, int current, int first)
{
  double tolerance = joiner->ring->tolerance;
  double best_gap = fmin (WIDEST_GAP * tolerance, joiner->ring->distance / 2);
  int best = -1;

  for (int i = 1; i <= joiner->count && best_gap > TOUCHING * tolerance; i++) {
    int next = (current + i) % joiner->count;
    double gap = bt_distance (joiner->slices[current].end, joiner->slices[next].start);

    if (gap < best_gap && (next == first || !joiner->used[next])) {
      best = next;
      best_gap = gap;
    }
  }
  return best;
}

/* The handle goes with the start, so that the tangent stays. */
static void
move_start (BtSegment *segment, BtVec start)
{
  if (segment->degree > 2)
    segment->controls[1].point =
        bt_add (segment->controls[1].point, bt_sub (start, bt_segment_start (segment)));
  segment->controls[0].point = start;
}

/* Drops segments of negligible length, closes the gaps between slices, and marks the true corners.
 */
static BtPath *
welded (const BtPath *unwelded, bool closed, double tolerance)
{
  g_autoptr (GArray) kept = g_array_new (FALSE, FALSE, sizeof (BtSegment));
  BtPath *loop = bt_path_new (closed);

  for (int i = 0; i < bt_path_segment_count (unwelded); i++) {
    BtSegment segment = bt_path_segment (unwelded, i);

    if (bt_segment_polygon_length (&segment) > TOUCHING * tolerance)
      g_array_append_val (kept, segment);
  }
  for (int i = 0, count = (int) kept->len; i < count; i++) {
    const BtSegment *before = &g_array_index (kept, BtSegment, bt_wrap (i - 1, count));
    BtSegment segment = g_array_index (kept, BtSegment, i);

    if (i > 0 || closed)
      move_start (&segment, bt_segment_end (before));
    bt_path_append (
        loop, &segment,
        (BtProvenance){ .corner = bt_joint_between (before, &segment).continuity == BT_G0 });
  }
  return loop;
}

static BtPath *
loop_from (const Joiner *joiner, int first)
{
  g_autoptr (BtPath) unwelded = bt_path_new (false);
  int current = first;

  do {
    joiner->used[current] = true;
    bt_ring_fit_slice (joiner->ring, &joiner->slices[current], unwelded);
    current = successor (joiner, current, first);
  } while (current >= 0 && current != first && !bt_progress_is_cancelled (joiner->ring->progress));
  return welded (unwelded, current == first, joiner->ring->tolerance);
}

static bool
has_vanished (const BtPath *loop, double tolerance)
{
  g_autoptr (BtMeasures) measures = bt_measures_new (loop);

  return measures->length < tolerance ||
         (bt_path_is_closed (loop) &&
          2 * fabs (measures->area) < THINNEST * tolerance * measures->length);
}

static bool
lies_on (const BtPath *path, const BtPath *other, double tolerance)
{
  g_autoptr (BtPathIndex) index = bt_path_index_new (other);

  for (int i = 0; i < bt_path_segment_count (path); i++)
    if (bt_path_index_nearest (index, bt_path_pose (path, (BtPathLocation){ i, 0.5 }).point,
                               2 * tolerance)
            .location.segment < 0)
      return false;
  return true;
}

/* Where a curve runs back along itself, two generators give the same offset, and one is left over.
 */
static void
drop_leftovers (GPtrArray *loops, double tolerance)
{
  for (guint i = loops->len; i-- > 0;) {
    bool is_left_over = false;

    for (guint j = 0; !bt_path_is_closed (loops->pdata[i]) && !is_left_over && j < loops->len; j++)
      is_left_over = bt_path_is_closed (loops->pdata[j]) &&
                     lies_on (loops->pdata[i], loops->pdata[j], tolerance);
    if (is_left_over)
      g_ptr_array_remove_index (loops, i);
  }
}

GPtrArray *
bt_ring_loops (const BtRingInput *ring, const GArray *slices)
{
  g_return_val_if_fail (ring != NULL && slices != NULL, NULL);

  GPtrArray *loops = g_ptr_array_new_with_free_func ((GDestroyNotify) bt_path_free);
  g_autofree bool *used = g_new0 (bool, slices->len + 1);
  Joiner joiner = { ring, (const BtSlice *) slices->data, (int) slices->len, used };

  for (int i = 0; i < joiner.count && !bt_progress_is_cancelled (ring->progress); i++) {
    g_autoptr (BtPath) loop = used[i] ? NULL : loop_from (&joiner, i);

    if (loop && !has_vanished (loop, ring->tolerance))
      g_ptr_array_add (loops, g_steal_pointer (&loop));
  }
  drop_leftovers (loops, ring->tolerance);
  return loops;
}
