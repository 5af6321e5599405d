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
  BtRings *rings;
  const BtCurve *curve;
  BtOperands operands;
  BtBox reach; /* that holds the rings */
  BtQuality quality;
  BtProgress *progress;
  bool has_allowances;
  int count;                  /* of the rings that are to be tried */
  BtOffsetter *offsetters[2]; /* outward and inward; each is made when it is needed */
} Filling;

/* A pocket with a depth of its own may run over what is cut out more deeply anyway. */
static bool
is_cut_deeper (const BtCurve *other, const BtCurve *pocket)
{
  return pocket->offsets.depth > 0 && bt_curve_ring_step (other) < 0 &&
         (other->offsets.depth == 0 || other->offsets.depth >= pocket->offsets.depth);
}

static bool
is_island (const BtOutline *other, const BtCurve *pocket, BtBox bounds, double area)
{
  return other->curve->closed && bt_outline_is_drawn (other) &&
         bt_box_overlaps (bounds, other->measures->bounds) && fabs (other->measures->area) < area &&
         !bt_curves_share_part (other->curve, pocket) && !is_cut_deeper (other->curve, pocket);
}

static double
largest_area (const GPtrArray *curves, guint first)
{
  double area = 0;

  for (guint i = first; i < curves->len; i++)
    area = fmax (area, fabs (bt_outline_at (curves, i)->measures->area));
  return area;
}

static void
add_islands (GPtrArray *sources, const GPtrArray *outlines)
{
  const BtCurve *pocket = bt_outline_at (sources, 0)->curve;
  g_auto (BtOperands) own = bt_operands_of (sources);
  g_autoptr (GHashTable) whole_parts = g_hash_table_new (g_str_hash, g_str_equal);
  double area = largest_area (sources, 0);

  for (guint i = 0; i < outlines->len; i++) {
    const BtOutline *other = outlines->pdata[i];
    guint first = sources->len;

    if (!is_island (other, pocket, own.bounds, area) ||
        (other->curve->part && g_hash_table_contains (whole_parts, other->curve->part)))
      continue;
    bt_part_add_members (sources, other, outlines);

    /* A part round the pocket is no island, and its holes are cut more deeply. */
    if (largest_area (sources, first) >= area)
      g_ptr_array_set_size (sources, (int) first + (pocket->offsets.depth == 0));
    else if (other->curve->part)
      g_hash_table_add (whole_parts, other->curve->part);
  }
}

static GPtrArray *
sources_of (const BtOutline *outline, const GPtrArray *outlines)
{
  GPtrArray *sources = g_ptr_array_new_with_free_func ((GDestroyNotify) bt_outline_unref);

  bt_part_add_members (sources, outline, outlines);
  if (!outline->curve->offsets.crosses_islands && outline->curve->closed &&
      !bt_members_have_allowances (sources) && bt_curve_ring_step (outline->curve) < 0)
    add_islands (sources, outlines);
  return sources;
}

static bool
is_reusable (const BtRings *known, const GPtrArray *sources, BtUnit unit, BtQuality quality)
{
  return known && known->unit == unit && (quality == BT_QUALITY_DRAFT || !known->is_draft) &&
         known->sources->len == sources->len &&
         memcmp (known->sources->pdata, sources->pdata, sources->len * sizeof (gpointer)) == 0;
}

static bool
chords_cross (BtControlPolygon a, BtControlPolygon b)
{
  BtVec a_chord = bt_sub (a.at[a.degree].point, a.at[0].point);
  BtVec b_chord = bt_sub (b.at[b.degree].point, b.at[0].point);
  BtVec between = bt_sub (b.at[0].point, a.at[0].point);
  double on_a = bt_cross (between, b_chord) / bt_cross (a_chord, b_chord);
  double on_b = bt_cross (between, a_chord) / bt_cross (a_chord, b_chord);

  return on_a > 0 && on_a < 1 && on_b > 0 && on_b < 1;
}

static bool
is_tangle (const BtPath *path)
{
  int crossings = 0;

  for (int i = 0; i < bt_path_segment_count (path); i++)
    for (int j = i + 2; j < bt_path_segment_count (path); j++)
      crossings +=
          chords_cross (bt_path_control_polygon (path, i), bt_path_control_polygon (path, j));
  return crossings > DRAFT_CROSSINGS;
}

static int
affordable_rings (const BtRings *rings, BtQuality quality)
{
  int segments = 1;

  if (quality == BT_QUALITY_FULL)
    return G_MAXINT;
  for (guint i = 0; i < rings->sources->len; i++)
    segments += bt_outline_at (rings->sources, i)->measures->count;
  if (segments > DRAFT_SEGMENTS || is_tangle (bt_outline_at (rings->sources, 0)->path))
    return 0;
  return DRAFT_SEGMENTS / segments;
}

static int
wanted_rings (const Filling *filling)
{
  const BtOutline *outline = filling->rings->sources->pdata[0];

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
  return bt_region_tolerance (filling->reach, filling->rings->unit, filling->quality);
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
warn (BtRings *rings, BtWarningCode code, double value)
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
          ? bt_cutting_line (filling->rings->sources, ring, tolerance_of (filling),
                             filling->progress, &is_true)
          : bt_offsetter_ring (offsetter_for (filling, (distance == 0 ? step : distance) < 0),
                               fabs (distance),
                               meets_the_wall ? BT_SLIVERS_STAY : BT_SLIVERS_VANISH, &is_true);

  g_ptr_array_set_free_func (paths, NULL);
  for (guint i = 0; i < paths->len; i++) {
    BtLoop loop = { paths->pdata[i], bt_measures_new (paths->pdata[i]), distance, ring };

    g_array_append_val (filling->rings->loops, loop);
  }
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
  const GPtrArray *members = filling->rings->sources;
  Spread spread = { INFINITY, -INFINITY };

  if (!filling->has_allowances)
    return (Spread) { bt_curve_ring_distance (filling->curve, ring),
                      bt_curve_ring_distance (filling->curve, ring) };
  for (guint i = 0; i < members->len; i++) {
    for (int edge = 0; edge < (int) bt_outline_edges (members->pdata[i])->len; edge++) {
      double distance = bt_edge_ring_distance (members, members->pdata[i], edge, ring);

      spread = (Spread) { fmin (spread.least, distance), fmax (spread.most, distance) };
    }
  }
  return spread;
}

static void
measure_distances (const Filling *filling, int count)
{
  BtRings *rings = filling->rings;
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

static void
fill (BtRings *rings, BtQuality quality, BtProgress *progress)
{
  const BtCurve *curve = bt_outline_at (rings->sources, 0)->curve;
  g_auto (BtOperands) operands = bt_operands_of (rings->sources);
  Filling filling = { rings, curve, operands, .quality = quality, .progress = progress };
  int affordable = affordable_rings (rings, quality);
  int wanted = wanted_rings (&filling);

  filling.has_allowances = bt_members_have_allowances (rings->sources);
  filling.count = MIN (wanted, affordable);
  measure_distances (&filling, wanted);
  filling.reach = bt_box_grow (operands.bounds, farthest_distance (&filling) / 2);

  int done = add_rings (&filling);
  bool is_coarse = bt_region_tolerance (filling.reach, rings->unit, quality) >
                   bt_region_tolerance (filling.reach, rings->unit, BT_QUALITY_FULL);

  rings->is_draft = is_coarse || (done == filling.count && done < wanted);
  if (bt_progress_is_cancelled (progress))
    return;
  if (curve->offsets.tool_diameter > 0)
    check_tool (&filling, affordable - done);
  if (done == 0 && filling.count > 0 && bt_curve_is_pocket (curve) && rings->drills->len == 0)
    warn (rings, BT_WARN_POCKET_EMPTY, fabs (bt_curve_ring_distance (curve, 0)));
}

static void
loop_clear (gpointer data)
{
  BtLoop *loop = data;

  bt_measures_free ((BtMeasures *) loop->measures);
  bt_path_free ((BtPath *) loop->path);
}

BtRings *
bt_rings_new (const BtOutline *outline, const GPtrArray *outlines, BtUnit unit, BtQuality quality,
              const BtRings *known, BtProgress *progress)
{
  g_autoptr (GPtrArray) sources = sources_of (outline, outlines);

  if (is_reusable (known, sources, unit, quality))
    return g_atomic_rc_box_acquire ((BtRings *) known);

  BtRings *rings = g_atomic_rc_box_new0 (BtRings);

  *rings =
      (BtRings) { g_steal_pointer (&sources), unit, g_array_new (FALSE, FALSE, sizeof (BtLoop)),
                  .drills = g_array_new (FALSE, FALSE, sizeof (BtVec)),
                  .warnings = g_array_copy (outline->solution->warnings) };
  g_array_set_clear_func (rings->loops, loop_clear);
  fill (rings, quality, progress);
  return rings;
}

static void
rings_clear (gpointer data)
{
  BtRings *rings = data;

  g_ptr_array_unref (rings->sources);
  g_array_unref (rings->loops);
  g_array_unref (rings->drills);
  g_array_unref (rings->warnings);
  g_clear_pointer (&rings->unreached, g_ptr_array_unref);
}

void
bt_rings_unref (BtRings *rings)
{
  g_atomic_rc_box_release_full (rings, rings_clear);
}

char *
bt_rings_loop_name (const BtRings *rings, const BtLoop *loop)
{
  const BtOutline *outline = rings->sources->pdata[0];

  if (bt_members_have_allowances (rings->sources))
    return loop->ring == 0 ? g_strdup_printf ("%s cut", outline->curve->name)
                           : g_strdup_printf ("%s cut %d", outline->curve->name, loop->ring + 1);
  return g_strdup_printf ("%s %s%s %s", outline->curve->name, loop->distance > 0 ? "+" : "",
                          bt_number_rounded (loop->distance, NAME_DIGITS).text,
                          bt_unit_symbol (rings->unit));
}
