#include "solved/bt-tool-check.h"

/* A ring or a step may miss the tool's radius by this share, as after a change of unit. */
#define ROUNDING 1e-9
/* In mm: a drill may be so much wider than its hole, as a ring may be off by as much. */
#define DRILL_LEEWAY 0.01

static double
radius_of (const BtYield *rings)
{
  return rings->recipe.curve->offsets.tool_diameter / 2;
}

static void
warn (BtYield *rings, BtWarningCode code)
{
  g_array_append_vals (rings->warnings, &(BtWarning) { code, BT_NO_NODE, radius_of (rings) }, 1);
}

/* Whether the tool fits into the middle of a curve, and a ring would be a speck at most. */
static bool
fits_a_drill (const BtYield *rings, const BtOutline *hole)
{
  double mm = bt_unit_in_mm (rings->recipe.unit);
  double least = radius_of (rings) - DRILL_LEEWAY / mm;
  BtVec size = bt_box_size (hole->measures->bounds);
  BtVec middle = bt_box_centre (hole->measures->bounds);

  return fmax (size.x, size.y) <= 2 * rings->nearest + (BT_SPECK + DRILL_LEEWAY) / mm &&
         bt_path_encloses (hole->path, middle) &&
         bt_path_index_nearest (bt_outline_index (hole), middle, least).distance >= least;
}

static bool
is_on_the_side_of_the_rings (const BtYield *rings, const BtBoxTree *sources, BtVec point)
{
  g_autoptr (GArray) round = bt_box_tree_overlapping (sources, bt_box_around (point, 0));
  bool is_inside = false;

  for (guint i = 0; i < round->len; i++)
    is_inside ^= bt_path_encloses (
        bt_source (&rings->recipe.sources, g_array_index (round, int, i))->path, point);
  return rings->side == (is_inside ? -1 : 1);
}

void
bt_rings_check_tool (BtYield *rings)
{
  g_autoptr (BtBoxTree) sources = bt_outlines_tree (rings->recipe.sources.outlines);

  if (rings->nearest < radius_of (rings) * (1 - ROUNDING))
    warn (rings, BT_WARN_TOOL_GOUGES);
  for (int i = 0; i < bt_sources_count (&rings->recipe.sources) && rings->recipe.curve->closed;
       i++) {
    const BtOutline *source = bt_source (&rings->recipe.sources, i);
    BtVec middle = bt_box_centre (source->measures->bounds);

    if (bt_source_part (&rings->recipe.sources, i) == 0 && fits_a_drill (rings, source) &&
        is_on_the_side_of_the_rings (rings, sources, middle))
      g_array_append_val (rings->drills, middle);
  }
}

/* In a pocket that is all within the first ring, and otherwise all between that and the last. */
static bool
sweep_leaves_ridges (const BtYield *rings, int count, const BtProgress *progress)
{
  g_autoptr (GPtrArray) passes = g_ptr_array_new ();
  g_autoptr (GPtrArray) edges = g_ptr_array_new ();

  for (int i = 0; i < bt_yield_count (rings); i++) {
    const BtOutline *loop = bt_yield_outline (rings, i);

    g_ptr_array_add (passes, (gpointer) loop->path);
    if (loop->ring == 0 || (!rings->recipe.curve->offsets.fills && loop->ring == count - 1))
      g_ptr_array_add (edges, (gpointer) loop->path);
  }
  return bt_sweep_leaves_ridges (
      &(BtOperand) { (const BtPath *const *) edges->pdata, (int) edges->len },
      (const BtPath *const *) passes->pdata, (int) passes->len, radius_of (rings), progress);
}

/* Every point is within a step of a ring, so a step of a radius is always safe. */
static bool
leaves_ridges (const BtYield *rings, int count, const BtProgress *progress)
{
  const BtCurve *curve = rings->recipe.curve;
  double step = fabs (curve->offsets.distance) * (1 - ROUNDING);

  if (step <= radius_of (rings) || (count == 1 && !bt_curve_is_pocket (curve)))
    return false;
  return curve->closed ? sweep_leaves_ridges (rings, count, progress)
                       : step > 2 * radius_of (rings);
}

void
bt_rings_sweep_tool (BtYield *rings, int count, const BtOperand *operands, int operand_count,
                     const BtProgress *progress)
{
  if (leaves_ridges (rings, count, progress))
    warn (rings, BT_WARN_RIDGES);
  if (rings->recipe.curve->closed)
    rings->unreached = bt_sweep_unreachable (operands, operand_count, radius_of (rings), progress);
}
