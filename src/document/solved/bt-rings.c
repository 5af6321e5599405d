#include "solved/bt-rings.h"

#include "bt-number.h"
#include "solved/bt-cutting-line.h"
#include "solved/bt-tool-check.h"

#define NAME_DIGITS 6

/* A draft offsets no more segments than this, counted once for each ring. */
#define DRAFT_SEGMENTS 300
/* Nor a curve whose chords cross more often than this: its offsets would do so thousands of times.
 */
#define DRAFT_CROSSINGS 60
/* What it costs to find what a tool leaves, in rings. */
#define TOOL_COST 4

typedef struct {
  BtYield *rings;
  const BtCurve *curve;
  BtOperands operands;
  BtBox reach; /* that holds the rings */
  BtQuality quality;
  BtProgress *progress;
  bool has_allowances;
  int count;                  /* of the rings that are to be tried */
  BtOffsetter *offsetters[2]; /* outward and inward; each is made when it is needed */
} Filling;

bool
bt_rings_avoid_islands (const BtSources *members)
{
  const BtCurve *curve = bt_source (members, 0)->curve;

  return !curve->offsets.crosses_islands && curve->closed && bt_curve_ring_step (curve) < 0 &&
         !bt_members_have_allowances (members);
}

static BtVec
joint_of (const BtPath *path, int index)
{
  return index < bt_path_segment_count (path) ? bt_path_control_polygon (path, index).at[0].point
                                              : bt_path_end (path);
}

static bool
is_tangle (const BtPath *path)
{
  int crossings = 0;

  for (int i = 0; i < bt_path_segment_count (path); i++)
    for (int j = i + 2; j < bt_path_segment_count (path); j++)
      crossings += bt_chords_cross (joint_of (path, i), joint_of (path, i + 1), joint_of (path, j),
                                    joint_of (path, j + 1));
  return crossings > DRAFT_CROSSINGS;
}

static int
affordable_rings (const BtSources *sources, const BtEffort *effort)
{
  int segments = 1;

  if (effort->quality == BT_QUALITY_FULL)
    return G_MAXINT;
  for (int i = 0; i < bt_sources_count (sources); i++)
    segments += bt_source (sources, i)->measures->count;
  if (segments > DRAFT_SEGMENTS || !bt_effort_affords (effort, segments) ||
      is_tangle (bt_source (sources, 0)->path))
    return 0;
  return DRAFT_SEGMENTS / segments;
}

static int
wanted_rings (const Filling *filling)
{
  const BtOutline *outline = bt_source (&filling->rings->recipe.sources, 0);

  /* The curve may be only a hole in its part. */
  if (bt_curve_is_pocket (filling->curve) && filling->operands.at[0].count > 1)
    return (int) fmin (bt_curve_rings_to_fill (filling->curve, filling->operands.bounds),
                       BT_MAX_RINGS);
  return outline->ring_count;
}

static double
farthest_distance (const Filling *filling)
{
  return fmax (fabs (bt_curve_ring_distance (filling->curve, 0)),
               fabs (bt_curve_ring_distance (filling->curve, filling->count - 1)));
}

/* Islands count only inward. */
static int
choose_side (Filling *filling, bool inward)
{
  filling->operands.at[0].inward = inward;
  return inward ? filling->operands.count : 1;
}

static double
tolerance_of (const Filling *filling)
{
  return bt_region_tolerance (filling->reach, filling->rings->recipe.unit, filling->quality);
}

static const BtOffsetter *
offsetter_for (Filling *filling, bool inward)
{
  if (!filling->offsetters[inward])
    filling->offsetters[inward] = bt_offsetter_new (&(BtOffsetInput) {
        .operands = filling->operands.at,
        .operand_count = choose_side (filling, inward),
        .max_distance = farthest_distance (filling),
        .tolerance = tolerance_of (filling),
        .mitred = filling->curve->offsets.mitred,
        .progress = filling->progress,
    });
  return filling->offsetters[inward];
}

static void
warn (BtYield *rings, BtWarningCode code, double value)
{
  g_array_append_vals (rings->warnings, &(BtWarning) { code, BT_NO_NODE, value }, 1);
}

/* False if it has vanished, as will all after it. */
static bool
add_ring (Filling *filling, int ring)
{
  const BtOffsets *offsets = &filling->curve->offsets;
  double step = bt_curve_ring_step (filling->curve);
  double distance = bt_curve_ring_distance (filling->curve, ring);
  bool meets_the_wall = ring == 0 && offsets->tool_diameter > 0;
  bool is_true = false;
  g_autoptr (GPtrArray) paths =
      filling->has_allowances
          ? bt_cutting_line (&filling->rings->recipe.sources, ring, tolerance_of (filling),
                             filling->progress, &is_true)
          : bt_offsetter_ring (offsetter_for (filling, (distance == 0 ? step : distance) < 0),
                               fabs (distance),
                               meets_the_wall ? BT_SLIVERS_STAY : BT_SLIVERS_VANISH, &is_true);

  g_ptr_array_set_free_func (paths, NULL);
  for (guint i = 0; i < paths->len; i++)
    g_ptr_array_add (filling->rings->outlines,
                     bt_outline_new_loop (filling->curve, paths->pdata[i], ring, distance));
  if (!is_true)
    warn (filling->rings, BT_WARN_RING_UNTRUE, distance);
  return paths->len > 0 || !is_true || distance * step < 0;
}

/* Of one ring's signed distances from the edges. */
typedef struct {
  double least, most;
} Spread;

static Spread
spread_of (const Filling *filling, int ring)
{
  const BtSources *members = &filling->rings->recipe.sources;
  Spread spread = { INFINITY, -INFINITY };

  if (!filling->has_allowances)
    return (Spread) { bt_curve_ring_distance (filling->curve, ring),
                      bt_curve_ring_distance (filling->curve, ring) };
  for (int i = 0; i < bt_sources_count (members); i++) {
    for (int edge = 0; edge < (int) bt_outline_edges (bt_source (members, i))->len; edge++) {
      double distance = bt_edge_ring_distance (members, bt_source (members, i), edge, ring);

      spread = (Spread) { fmin (spread.least, distance), fmax (spread.most, distance) };
    }
  }
  return spread;
}

static void
measure_distances (const Filling *filling, int count)
{
  BtYield *rings = filling->rings;
  Spread all = { INFINITY, -INFINITY };

  rings->nearest = rings->reach = INFINITY;
  for (int ring = 0; ring < count; ring++) {
    Spread spread = spread_of (filling, ring);

    all = (Spread) { fmin (all.least, spread.least), fmax (all.most, spread.most) };
    rings->nearest = fmin (rings->nearest, fmax (fmax (spread.least, -spread.most), 0));
    rings->reach = fmin (rings->reach, fmax (spread.most, -spread.least));
  }
  rings->side = (all.least >= 0) - (all.most <= 0);
}

/* `spare` is how many more rings there would have been time for. */
static void
check_tool (Filling *filling, int spare)
{
  bt_rings_check_tool (filling->rings);
  if (spare < TOOL_COST)
    filling->rings->is_draft = true;
  else
    bt_rings_sweep_tool (filling->rings, filling->count, filling->operands.at,
                         choose_side (filling, filling->rings->side < 0), filling->progress);
}

/* Returns how many had not vanished. */
static int
add_rings (Filling *filling)
{
  int done = 0;

  while (done < filling->count && !bt_progress_is_cancelled (filling->progress) &&
         add_ring (filling, done))
    bt_progress_report (filling->progress, (double) ++done / filling->count);
  g_clear_pointer (&filling->offsetters[false], bt_offsetter_free);
  g_clear_pointer (&filling->offsetters[true], bt_offsetter_free);
  return done;
}

void
bt_make_rings (BtYield *rings, const BtEffort *effort)
{
  const BtSources *sources = &rings->recipe.sources;
  const BtCurve *curve = rings->recipe.curve;
  BtQuality quality = effort->quality;
  BtProgress *progress = effort->progress;
  g_auto (BtOperands) operands = bt_operands_of (sources);
  Filling filling = { rings, curve, operands, .quality = quality, .progress = progress };
  int affordable = affordable_rings (sources, effort);
  int wanted = wanted_rings (&filling);

  rings->warnings = g_array_copy (bt_source (sources, 0)->solution->warnings);
  rings->drills = g_array_new (FALSE, FALSE, sizeof (BtVec));
  filling.has_allowances = bt_members_have_allowances (&rings->recipe.sources);
  filling.count = MIN (wanted, affordable);
  measure_distances (&filling, wanted);
  filling.reach = bt_box_grow (operands.bounds, farthest_distance (&filling) / 2);

  int done = add_rings (&filling);
  bool is_coarse = bt_region_tolerance (filling.reach, rings->recipe.unit, quality) >
                   bt_region_tolerance (filling.reach, rings->recipe.unit, BT_QUALITY_FULL);

  rings->is_draft = is_coarse || (done == filling.count && done < wanted);
  if (bt_progress_is_cancelled (progress))
    return;
  if (curve->offsets.tool_diameter > 0)
    check_tool (&filling, affordable - done);
  if (done == 0 && filling.count > 0 && bt_curve_is_pocket (curve) && rings->drills->len == 0)
    warn (rings, BT_WARN_POCKET_EMPTY, fabs (bt_curve_ring_distance (curve, 0)));
}

char *
bt_rings_loop_name (const BtYield *rings, const BtOutline *loop)
{
  const char *name = loop->curve->name;

  if (bt_members_have_allowances (&rings->recipe.sources))
    return loop->ring == 0 ? g_strdup_printf ("%s cut", name)
                           : g_strdup_printf ("%s cut %d", name, loop->ring + 1);
  return g_strdup_printf ("%s %s%s %s", name, loop->distance > 0 ? "+" : "",
                          bt_number_rounded (loop->distance, NAME_DIGITS).text,
                          bt_unit_symbol (rings->recipe.unit));
}
