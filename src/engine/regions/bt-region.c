#include "regions/bt-region.h"

#include "measure/bt-joint.h"
#include "measure/bt-measure.h"

/* Whether one segment runs back along another. */
static bool
retraces (const BtPath *loop, int out, int back, double tolerance)
{
  if (bt_path_provenance (loop, out).origin.path != bt_path_provenance (loop, back).origin.path)
    return false;

  BtSegment first = bt_path_segment (loop, out);
  BtSegment second = bt_path_segment (loop, back);

  second = bt_segment_reversed (&second);
  for (int i = 0; i <= first.degree; i++)
    if (first.degree != second.degree ||
        bt_distance (first.controls[i].point, second.controls[i].point) > tolerance)
      return false;
  return true;
}

/* Makes a loop of the segments that are listed from `first` on, and unlists them. */
static void
split_off (const BtPath *loop, GArray *listed, guint first, GPtrArray *loops)
{
  g_autoptr (BtPath) own = bt_path_new (true);

  for (guint i = first; i < listed->len; i++) {
    int index = g_array_index (listed, int, i);
    BtSegment before =
        bt_path_segment (loop, g_array_index (listed, int, i > first ? i - 1 : listed->len - 1));
    BtSegment segment = bt_path_segment (loop, index);
    BtProvenance provenance = bt_path_provenance (loop, index);

    segment.controls[0].point = bt_segment_end (&before);
    provenance.corner = bt_joint_between (&before, &segment).continuity == BT_G0;
    bt_path_append (own, &segment, provenance);
  }
  g_array_set_size (listed, first);
  if (bt_path_segment_count (own) > 0)
    g_ptr_array_add (loops, g_steal_pointer (&own));
}

/* A way out and back nests like a pair of brackets, and what lies between them is an island. */
static void
drop_dead_ends (const BtPath *loop, double tolerance, GPtrArray *loops)
{
  g_autoptr (GArray) listed = g_array_new (FALSE, FALSE, sizeof (int));

  for (int i = 0; i < bt_path_segment_count (loop); i++) {
    int out = (int) listed->len - 1;

    while (out >= 0 && !retraces (loop, g_array_index (listed, int, out), i, tolerance))
      out--;
    if (out < 0) {
      g_array_append_val (listed, i);
    } else {
      split_off (loop, listed, out + 1, loops);
      g_array_set_size (listed, out);
    }
  }
  split_off (loop, listed, 0, loops);
}

GPtrArray *
bt_region_round (const BtOffsetInput *input, bool *is_true)
{
  g_autoptr (BtOffsetter) offsetter = bt_offsetter_new (input);
  g_autoptr (GPtrArray) raw = bt_offsetter_ring (offsetter, 0, BT_SLIVERS_VANISH, is_true);
  GPtrArray *loops = g_ptr_array_new_with_free_func ((GDestroyNotify) bt_path_free);

  for (guint i = 0; i < raw->len; i++)
    drop_dead_ends (raw->pdata[i], input->tolerance, loops);

  /* Only its edge runs counter-clockwise, and the plane round everything has none. */
  for (guint i = 0; i < loops->len; i++) {
    g_autoptr (BtMeasures) measures = bt_measures_new (loops->pdata[i]);

    if (measures->area > input->tolerance * measures->length) {
      g_ptr_array_insert (loops, 0, g_ptr_array_steal_index (loops, i));
      return loops;
    }
  }
  g_ptr_array_set_size (loops, 0);
  return loops;
}
