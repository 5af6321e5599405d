#include "regions/bt-loops.h"

#include "measure/bt-joint.h"
#include "regions/bt-slice-fit.h"

/* As shares of the tolerance. A segment shorter than the first is dropped, and two lines are one if
 * their joint is within the second of the whole. More would bend lines and arcs; less would keep
 * rounding errors as segments. */
#define NEGLIGIBLE 0.1
#define IN_LINE 1e-4
/* Closing a wider gap than this share would take both ends too far. */
#define WIDEST_GAP 1.8

typedef struct {
  const BtRawRing *ring;
  GPtrArray *loops;
  BtPath *unwelded; /* of the loop so far */
  bool is_true;
} Builder;

/* A handle goes with its end, so that the tangent stays. */
static void
move_control (BtSegment *segment, int end, int handle, BtVec point)
{
  BtVec shift = bt_sub (point, segment->controls[end].point);

  if (segment->degree > 2)
    segment->controls[handle].point = bt_add (segment->controls[handle].point, shift);
  segment->controls[end].point = point;
}

static bool
are_in_line (const Builder *builder, const BtSegment *before, const BtSegment *after)
{
  return before->degree == 1 && after->degree == 1 &&
         bt_chord_distance (bt_segment_start (before), bt_segment_end (after),
                            bt_segment_end (before)) < IN_LINE * builder->ring->tolerance;
}

/* Without those of negligible length, and with lines in line made one. `origins` gets the BtOrigin
 * of each. */
static GArray *
needed_segments (const Builder *builder, bool closed, GArray *origins)
{
  GArray *kept = g_array_new (FALSE, FALSE, sizeof (BtSegment));
  BtSegment *last = NULL;

  for (int i = 0; i < bt_path_segment_count (builder->unwelded); i++) {
    BtSegment segment = bt_path_segment (builder->unwelded, i);

    if (bt_segment_polygon_length (&segment) <= NEGLIGIBLE * builder->ring->tolerance)
      continue;
    if (last && are_in_line (builder, last, &segment)) {
      last->controls[1] = segment.controls[1];
    } else {
      g_array_append_val (kept, segment);
      g_array_append_vals (origins,
                           (BtOrigin[]) { bt_path_provenance (builder->unwelded, i).origin }, 1);
    }
    last = &g_array_index (kept, BtSegment, kept->len - 1);
  }
  if (closed && last && kept->len > 2 && are_in_line (builder, last, (BtSegment *) kept->data)) {
    g_array_index (kept, BtSegment, 0).controls[0] = last->controls[0];
    g_array_set_size (kept, kept->len - 1);
  }
  return kept;
}

static void
weld (Builder *builder, BtSegment *before, BtSegment *after)
{
  BtVec middle = bt_lerp (bt_segment_end (before), bt_segment_start (after), 0.5);

  if (bt_distance (bt_segment_end (before), bt_segment_start (after)) >
      WIDEST_GAP * builder->ring->tolerance)
    builder->is_true = false;
  move_control (before, before->degree, before->degree - 1, middle);
  move_control (after, 0, 1, middle);
}

/* The fit showed that a segment is near some generator's offset. This shows that it should not have
 * been trimmed. */
static bool
keeps_its_distance (const BtRawRing *ring, const BtSegment *segment)
{
  double least = ring->distance - ring->tolerance;

  return bt_raw_ring_clearance (ring, bt_segment_point (segment, 0.5), least) >= least;
}

static void
finish_loop (Builder *builder, bool closed)
{
  g_autoptr (GArray) origins = g_array_new (FALSE, FALSE, sizeof (BtOrigin));
  g_autoptr (GArray) kept = needed_segments (builder, closed, origins);
  g_autoptr (BtPath) loop = bt_path_new (closed);
  BtSegment *segments = (BtSegment *) kept->data;
  int count = (int) kept->len;
  double length = 0;

  for (int i = closed ? 0 : 1; i < count; i++)
    weld (builder, &segments[bt_wrap (i - 1, count)], &segments[i]);
  for (int i = 0; i < count; i++) {
    BtJoint joint = bt_joint_between (&segments[bt_wrap (i - 1, count)], &segments[i]);

    builder->is_true &= keeps_its_distance (builder->ring, &segments[i]);
    length += bt_segment_polygon_length (&segments[i]);
    bt_path_append (loop, &segments[i],
                    (BtProvenance) { .corner = joint.continuity == BT_G0,
                                     .origin = g_array_index (origins, BtOrigin, i) });
  }
  if (length >= builder->ring->tolerance)
    g_ptr_array_add (builder->loops, g_steal_pointer (&loop));
  bt_path_clear (builder->unwelded);
}

static void
add_slice (Builder *builder, const BtSlice *slice)
{
  if (!(bt_ring_fit_slice (builder->ring, slice, builder->unwelded) <= builder->ring->tolerance))
    builder->is_true = false;
}

/* Cuts slices where their generators' offset steps begin and end. Those that only trim lose their
 * generator. */
static GArray *
cut_at_ends (const GArray *slices)
{
  GArray *fragments = g_array_new (FALSE, FALSE, sizeof (BtSlice));

  for (guint i = 0; i < slices->len; i++) {
    BtSlice slice = g_array_index (slices, BtSlice, i);
    int count = bt_generator_count (slice.generator);
    int wanted = slice.generator->offset_steps;

    while (slice.from < slice.to) {
      double lap = count * floor (slice.from / count);
      bool only_trims = slice.from >= lap + wanted;
      double end =
          wanted == count ? slice.to : fmin (slice.to, lap + (only_trims ? count : wanted));
      BtSlice fragment = { only_trims ? NULL : slice.generator, slice.from, end };

      g_array_append_val (fragments, fragment);
      slice.from = end;
    }
  }
  return fragments;
}

bool
bt_ring_add_loops (const BtRawRing *ring, const GArray *slices, GPtrArray *loops)
{
  g_autoptr (GArray) fragments = cut_at_ends (slices);
  g_autoptr (BtPath) unwelded = bt_path_new (false);
  Builder builder = { ring, loops, unwelded, true };
  guint first_gap = 0;

  while (first_gap < fragments->len && g_array_index (fragments, BtSlice, first_gap).generator)
    first_gap++;
  for (guint i = 0; i < fragments->len; i++) {
    const BtSlice *fragment = &g_array_index (fragments, BtSlice, (first_gap + i) % fragments->len);

    if (fragment->generator)
      add_slice (&builder, fragment);
    else
      finish_loop (&builder, false);
  }
  finish_loop (&builder, first_gap == fragments->len);
  return builder.is_true;
}
