#include "regions/bt-offset.h"

#include "measure/bt-measure.h"
#include "regions/bt-trim.h"

/* Two polylines that sag this share of the tolerance miss only a crossing that is within it. */
#define SAG_SHARE 0.2

struct BtOffsetter {
  BtOffsetInput input;
  GPtrArray *rails;
  BtRegion *region; /* NULL for an open path */
  bool is_reversed; /* the first rail, against the path */
};

static const BtRail *
add_rail (BtOffsetter *offsetter, const BtPath *path, bool reversed)
{
  BtRail *rail = bt_rail_new (path, reversed, fabs (offsetter->input.max_distance),
                              SAG_SHARE * offsetter->input.tolerance);

  g_ptr_array_add (offsetter->rails, rail);
  return rail;
}

static bool
is_clockwise (const BtPath *path)
{
  g_autoptr (BtMeasures) measures = bt_measures_new (path);

  return measures->area < 0;
}

/* A path that crosses itself has its inside on both hands, so it gets a rail each way. */
static void
add_closed (BtOffsetter *offsetter)
{
  const BtOffsetInput *input = &offsetter->input;

  offsetter->is_reversed = is_clockwise (input->path) == (input->max_distance < 0);
  offsetter->region = bt_region_new (add_rail (offsetter, input->path, offsetter->is_reversed));
  if (!bt_region_is_plain (offsetter->region))
    add_rail (offsetter, input->path, !offsetter->is_reversed);
  for (int i = 0; i < input->island_count && input->max_distance < 0; i++) {
    bt_region_cut_out (offsetter->region, add_rail (offsetter, input->islands[i], false));
    add_rail (offsetter, input->islands[i], true);
  }
}

BtOffsetter *
bt_offsetter_new (const BtOffsetInput *input)
{
  BtOffsetter *offsetter = g_new (BtOffsetter, 1);

  *offsetter =
      (BtOffsetter){ *input, g_ptr_array_new_with_free_func ((GDestroyNotify) bt_rail_free), NULL,
                     input->max_distance < 0 };
  if (bt_path_is_closed (input->path))
    add_closed (offsetter);
  else
    add_rail (offsetter, input->path, offsetter->is_reversed);
  return offsetter;
}

void
bt_offsetter_free (BtOffsetter *offsetter)
{
  g_clear_pointer (&offsetter->region, bt_region_free);
  g_ptr_array_unref (offsetter->rails);
  g_free (offsetter);
}

static void
keep_wanted_side (const BtOffsetter *offsetter, GArray *stretches)
{
  guint kept = 0;

  if (!offsetter->region || bt_region_is_plain (offsetter->region))
    return;
  for (guint i = 0; i < stretches->len; i++) {
    BtStretch stretch = g_array_index (stretches, BtStretch, i);

    if (bt_region_contains (offsetter->region, stretch.start) ==
        (offsetter->input.max_distance < 0))
      g_array_index (stretches, BtStretch, kept++) = stretch;
  }
  g_array_set_size (stretches, kept);
}

GPtrArray *
bt_offsetter_ring (const BtOffsetter *offsetter, double distance)
{
  const BtOffsetInput *input = &offsetter->input;
  BtRingInput ring = { offsetter->rails, fabs (distance), input->tolerance,
                       input->mitred,    input->progress, input->max_crossings };
  g_autoptr (GArray) stretches = bt_ring_stretches (&ring);

  if (!stretches)
    return NULL;
  keep_wanted_side (offsetter, stretches);

  GPtrArray *loops = bt_ring_loops (&ring, stretches);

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
  return bt_region_unswept (offsetter->region,
                            copysign (diameter / 2, offsetter->input.max_distance),
                            offsetter->input.tolerance);
}
