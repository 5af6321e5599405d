#include "regions/bt-offset.h"

#include "measure/bt-measure.h"
#include "regions/bt-loops.h"
#include "regions/bt-region.h"

/* The flatness of the polylines on which crossings are sought, as a share of the tolerance. Two
 * such miss only a crossing that is well within it. A smaller share takes more steps. */
#define FLATNESS_SHARE 0.2

struct BtOffsetter {
  BtOffsetInput input;
  GPtrArray *generators; /* of BtGenerator */
  BtRegion *region;      /* NULL for an open path */
  bool is_reversed;      /* the first generator runs against the path */
};

static const BtGenerator *
add_generator (BtOffsetter *offsetter, const BtPath *path, bool reversed)
{
  BtGenerator *generator = bt_generator_new (path, reversed, fabs (offsetter->input.max_distance),
                                             FLATNESS_SHARE * offsetter->input.tolerance);

  g_ptr_array_add (offsetter->generators, generator);
  return generator;
}

static bool
is_clockwise (const BtPath *path)
{
  g_autoptr (BtMeasures) measures = bt_measures_new (path);

  return measures->area < 0;
}

/* A path that crosses itself has its inside on both sides, so it gets a generator each way. */
static void
add_closed (BtOffsetter *offsetter)
{
  const BtOffsetInput *input = &offsetter->input;

  offsetter->is_reversed = is_clockwise (input->path) == (input->max_distance < 0);
  offsetter->region =
      bt_region_new (add_generator (offsetter, input->path, offsetter->is_reversed));
  if (!bt_region_is_simple (offsetter->region))
    add_generator (offsetter, input->path, !offsetter->is_reversed);
  for (int i = 0; i < input->island_count && input->max_distance < 0; i++) {
    bt_region_cut_out (offsetter->region, add_generator (offsetter, input->islands[i], false));
    add_generator (offsetter, input->islands[i], true);
  }
}

BtOffsetter *
bt_offsetter_new (const BtOffsetInput *input)
{
  g_return_val_if_fail (input != NULL && input->path != NULL, NULL);
  g_return_val_if_fail (input->island_count == 0 || input->islands != NULL, NULL);

  BtOffsetter *offsetter = g_new (BtOffsetter, 1);

  *offsetter =
      (BtOffsetter){ *input, g_ptr_array_new_with_free_func ((GDestroyNotify) bt_generator_free),
                     NULL, input->max_distance < 0 };
  if (bt_path_is_closed (input->path))
    add_closed (offsetter);
  else
    add_generator (offsetter, input->path, offsetter->is_reversed);
  return offsetter;
}

void
bt_offsetter_free (BtOffsetter *offsetter)
{
  g_clear_pointer (&offsetter->region, bt_region_free);
  g_ptr_array_unref (offsetter->generators);
  g_free (offsetter);
}

/* Where there are generators both ways, half of the slices are on the wrong side. */
static void
keep_wanted_side (const BtOffsetter *offsetter, GArray *slices)
{
  guint kept = 0;

  if (!offsetter->region || bt_region_is_simple (offsetter->region))
    return;
  for (guint i = 0; i < slices->len; i++) {
    BtSlice slice = g_array_index (slices, BtSlice, i);

    if (bt_region_contains (offsetter->region, slice.start) == (offsetter->input.max_distance < 0))
      g_array_index (slices, BtSlice, kept++) = slice;
  }
  g_array_set_size (slices, kept);
}

GPtrArray *
bt_offsetter_ring (const BtOffsetter *offsetter, double distance)
{
  g_return_val_if_fail (offsetter != NULL, NULL);
  g_return_val_if_fail (!(fabs (distance) > fabs (offsetter->input.max_distance)), NULL);

  const BtOffsetInput *input = &offsetter->input;
  BtRingInput ring = { offsetter->generators, fabs (distance), input->tolerance,
                       input->mitred,         input->progress, input->max_crossings };
  g_autoptr (GArray) slices = bt_ring_valid_slices (&ring);

  if (!slices)
    return NULL;
  keep_wanted_side (offsetter, slices);

  GPtrArray *loops = bt_ring_loops (&ring, slices);

  /* A ring runs the way its curve does, which decides how a cutter meets the wall. */
  for (guint i = 0; offsetter->is_reversed && i < loops->len; i++) {
    g_autoptr (BtPath) loop = loops->pdata[i];

    loops->pdata[i] = bt_path_reversed (loop);
  }
  return loops;
}

GPtrArray *
bt_offsetter_unreached (const BtOffsetter *offsetter, double diameter)
{
  g_return_val_if_fail (offsetter != NULL && offsetter->region != NULL, NULL);

  return bt_region_unswept (offsetter->region,
                            copysign (diameter / 2, offsetter->input.max_distance),
                            offsetter->input.tolerance);
}
