#include "solved/bt-tool-check.h"

#include "measure/bt-winding.h"
#include "regions/bt-sweep.h"

/* A ring or a step may miss the tool's radius by this share, as after a change of unit. */
#define ROUNDING 1e-9
/* In mm: a drill may be so much wider than its hole, as a ring may be off by as much. */
#define DRILL_LEEWAY 0.01

static const BtCurve *
curve_of (const BtRings *rings)
{
  return bt_outline_at (rings->sources, 0)->curve;
}

static double
radius_of (const BtRings *rings)
{
  return curve_of (rings)->offsets.tool_diameter / 2;
}

static void
warn (BtRings *rings, BtWarningCode code)
{
  g_array_append_vals (rings->warnings, &(BtWarning) { code, BT_NO_NODE, radius_of (rings) }, 1);
}

/* Whether the tool fits into the middle of a curve, and a ring would be a speck at most. */
static bool
fits_a_drill (const BtRings *rings, const BtOutline *hole)
{
  double mm = bt_unit_in_mm (rings->unit);
  double least = radius_of (rings) - DRILL_LEEWAY / mm;
  BtVec size = bt_box_size (hole->measures->bounds);
  BtVec middle = bt_box_centre (hole->measures->bounds);

  return fmax (size.x, size.y) <= 2 * rings->nearest + (BT_SPECK + DRILL_LEEWAY) / mm &&
         bt_path_encloses (hole->path, middle) &&
         bt_path_index_nearest (bt_outline_index (hole), middle, least).distance >= least;
}

static bool
is_member (const BtRings *rings, int source)
{
  return source == 0 ||
         bt_curves_share_part (curve_of (rings), bt_outline_at (rings->sources, source)->curve);
}

static bool
is_on_the_side_of_the_rings (const BtRings *rings, const BtBoxTree *sources, BtVec point)
{
  g_autoptr (GArray) round = bt_box_tree_overlapping (sources, bt_box_around (point, 0));
  bool is_inside = false;

  for (guint i = 0; i < round->len; i++)
    is_inside ^= bt_path_encloses (
        bt_outline_at (rings->sources, g_array_index (round, int, i))->path, point);
  return rings->side == (is_inside ? -1 : 1);
}

void
bt_rings_check_tool (BtRings *rings)
{
  g_autoptr (BtBoxTree) sources = bt_outlines_tree (rings->sources);

  if (rings->nearest < radius_of (rings) * (1 - ROUNDING))
    warn (rings, BT_WARN_TOOL_GOUGES);
  for (int i = 0; i < (int) rings->sources->len && curve_of (rings)->closed; i++) {
    const BtOutline *source = rings->sources->pdata[i];
    BtVec middle = bt_box_centre (source->measures->bounds);

    if (is_member (rings, i) && fits_a_drill (rings, source) &&
        is_on_the_side_of_the_rings (rings, sources, middle))
      g_array_append_val (rings->drills, middle);
  }
}

/* In a pocket that is all within the first ring, and otherwise all between that and the last. */
static bool
sweep_leaves_ridges (const BtRings *rings, int count, const BtProgress *progress)
{
  g_autoptr (GPtrArray) passes = g_ptr_array_new ();
  g_autoptr (GPtrArray) edges = g_ptr_array_new ();

  for (int i = 0; i < bt_rings_loop_count (rings); i++) {
    const BtLoop *loop = bt_rings_loop (rings, i);

    g_ptr_array_add (passes, (gpointer) loop->path);
    if (loop->ring == 0 || (!curve_of (rings)->offsets.fills && loop->ring == count - 1))
      g_ptr_array_add (edges, (gpointer) loop->path);
  }
  return bt_sweep_leaves_ridges (
      &(BtOperand) { (const BtPath *const *) edges->pdata, (int) edges->len },
      (const BtPath *const *) passes->pdata, (int) passes->len, radius_of (rings), progress);
}

/* Every point is within a step of a ring, so a step of a radius is always safe. */
static bool
leaves_ridges (const BtRings *rings, int count, const BtProgress *progress)
{
  const BtCurve *curve = curve_of (rings);
  double step = fabs (curve->offsets.distance) * (1 - ROUNDING);

  if (step <= radius_of (rings) || (count == 1 && !bt_curve_is_pocket (curve)))
    return false;
  return curve->closed ? sweep_leaves_ridges (rings, count, progress)
                       : step > 2 * radius_of (rings);
}

void
bt_rings_sweep_tool (BtRings *rings, int count, const BtOperand *operands, int operand_count,
                     const BtProgress *progress)
{
  if (leaves_ridges (rings, count, progress))
    warn (rings, BT_WARN_RIDGES);
  if (curve_of (rings)->closed)
    rings->unreached = bt_sweep_unreachable (operands, operand_count, radius_of (rings), progress);
}
