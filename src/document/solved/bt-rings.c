#include "solved/bt-rings.h"

#include "bt-number.h"
#include "regions/bt-offset.h"

/* How far a ring may stray: well within what a cutter holds. Finer costs segments and time. */
#define TOLERANCE_MM 0.01
#define NAME_DIGITS 6

/* The tolerance's limits, as shares of the size of a curve with its offsets. The first keeps a tiny
 * curve's rings smooth, and the second a huge one's quick. */
#define COARSEST 1e-3
#define FINEST 1e-8
/* Nor may it be finer than this share of the distance from the origin, or no fit would meet it. */
#define ROUNDING 1e-13

/* A draft offsets no more segments than this, counted once for each ring. */
#define DRAFT_SEGMENTS 300
/* A segment costs more the finer it is offset, so a draft stops at this share of the size. */
#define DRAFT_FINEST 1e-5
/* Each crossing of a raw offset costs a distance test, and a tangle has many thousands. */
#define DRAFT_CROSSINGS 500

/* What it costs to find what a tool leaves, in rings. */
#define TOOL_COST 4

typedef enum {
  RING_ADDED,
  RING_VANISHED,   /* as will all beyond it */
  RING_TOO_TANGLED /* for a draft */
} Outcome;

static GPtrArray *
sources_of (const BtSolvedCurve *solved, const GPtrArray *solved_curves)
{
  GPtrArray *sources = g_ptr_array_new_with_free_func ((GDestroyNotify) bt_solved_curve_unref);
  bool has_islands = solved->curve->offsets.islands && solved->curve->closed &&
                     bt_curve_ring_distance (solved->curve) < 0;

  g_ptr_array_add (sources, bt_solved_curve_ref (solved));
  for (guint i = 0; has_islands && i < solved_curves->len; i++) {
    const BtSolvedCurve *other = solved_curves->pdata[i];
    BtBox bounds = other->measures->bounds;

    if (other->curve->closed && bt_solved_curve_is_drawn (other) &&
        bt_box_overlaps (solved->measures->bounds, bounds) &&
        fabs (other->measures->area) < fabs (solved->measures->area))
      g_ptr_array_add (sources, bt_solved_curve_ref (other));
  }
  return sources;
}

static bool
is_reusable (const BtRings *known, const GPtrArray *sources, BtUnit unit, BtQuality quality)
{
  return known && known->unit == unit && (quality == BT_QUALITY_DRAFT || !known->is_draft) &&
         known->sources->len == sources->len &&
         memcmp (known->sources->pdata, sources->pdata, sources->len * sizeof (gpointer)) == 0;
}

static int
affordable_rings (const BtRings *rings, BtQuality quality)
{
  int segments = 1;

  for (guint i = 0; i < rings->sources->len; i++)
    segments += ((const BtSolvedCurve *) rings->sources->pdata[i])->measures->count;
  return quality == BT_QUALITY_FULL ? G_MAXINT : DRAFT_SEGMENTS / segments;
}

static double
tolerance_for (const BtRings *rings, int count, BtQuality quality)
{
  const BtSolvedCurve *solved = rings->sources->pdata[0];
  BtBox bounds = solved->measures->bounds;
  double size = bt_box_diagonal (bounds) + fabs (count * bt_curve_ring_distance (solved->curve));
  double finest = quality == BT_QUALITY_FULL ? FINEST : DRAFT_FINEST;
  double wanted =
      CLAMP (TOLERANCE_MM / bt_unit_in_mm (rings->unit), finest * size, COARSEST * size);

  return fmax (wanted, ROUNDING * bt_norm (bt_box_centre (bounds)));
}

static BtOffsetter *
offsetter_for (const BtRings *rings, int count, BtQuality quality, BtProgress *progress)
{
  const BtSolvedCurve *solved = rings->sources->pdata[0];
  g_autofree const BtPath **paths = g_new (const BtPath *, rings->sources->len);

  for (guint i = 0; i < rings->sources->len; i++)
    paths[i] = bt_solved_curve_path (rings->sources->pdata[i]);
  return bt_offsetter_new (&(BtOffsetInput){
      .path = paths[0],
      .islands = paths + 1,
      .island_count = (int) rings->sources->len - 1,
      .max_distance = count * bt_curve_ring_distance (solved->curve),
      .tolerance = tolerance_for (rings, count, quality),
      .mitred = solved->curve->offsets.mitred,
      .progress = progress,
      .max_crossings = quality == BT_QUALITY_FULL ? G_MAXUINT : DRAFT_CROSSINGS,
  });
}

static Outcome
add_ring (BtRings *rings, const BtOffsetter *offsetter, double distance)
{
  g_autoptr (GPtrArray) paths = bt_offsetter_ring (offsetter, distance);

  if (!paths)
    return RING_TOO_TANGLED;
  g_ptr_array_set_free_func (paths, NULL);
  for (guint i = 0; i < paths->len; i++) {
    BtLoop loop = { paths->pdata[i], bt_measures_new (paths->pdata[i]), distance };

    g_array_append_val (rings->loops, loop);
  }
  return paths->len > 0 ? RING_ADDED : RING_VANISHED;
}

static void
fill (BtRings *rings, const BtSolvedCurve *solved, BtQuality quality, BtProgress *progress)
{
  const BtCurve *curve = solved->curve;
  int affordable = affordable_rings (rings, quality);
  int count = MIN (solved->ring_count, affordable);
  g_autoptr (BtOffsetter) offsetter =
      count > 0 ? offsetter_for (rings, count, quality, progress) : NULL;
  Outcome last = RING_ADDED;
  int done = 0;

  while (done < count && !bt_progress_is_cancelled (progress)) {
    last = add_ring (rings, offsetter, (done + 1) * bt_curve_ring_distance (curve));
    if (last != RING_ADDED)
      break;
    bt_progress_report (progress, (double) ++done / count);
  }

  bool lacks_rings = last == RING_TOO_TANGLED || (done == count && count < solved->ring_count);
  bool is_coarse =
      tolerance_for (rings, count, quality) > tolerance_for (rings, count, BT_QUALITY_FULL);

  rings->is_draft = lacks_rings || is_coarse;
  if (curve->offsets.tool_diameter == 0 || !curve->closed || bt_progress_is_cancelled (progress))
    return;
  if (offsetter && last != RING_TOO_TANGLED && affordable - done >= TOOL_COST)
    rings->unreached = bt_offsetter_unreached (offsetter, curve->offsets.tool_diameter);
  else
    rings->is_draft = true;
}

static void
loop_clear (gpointer data)
{
  BtLoop *loop = data;

  bt_measures_free ((BtMeasures *) loop->measures);
  bt_path_free ((BtPath *) loop->path);
}

BtRings *
bt_rings_new (const BtSolvedCurve *solved, const GPtrArray *solved_curves, BtUnit unit,
              BtQuality quality, const BtRings *known, BtProgress *progress)
{
  g_autoptr (GPtrArray) sources = sources_of (solved, solved_curves);

  if (is_reusable (known, sources, unit, quality))
    return g_atomic_rc_box_acquire ((BtRings *) known);

  BtRings *rings = g_atomic_rc_box_new0 (BtRings);

  *rings =
      (BtRings){ g_steal_pointer (&sources), unit, g_array_new (FALSE, FALSE, sizeof (BtLoop)) };
  g_array_set_clear_func (rings->loops, loop_clear);
  fill (rings, solved, quality, progress);
  return rings;
}

static void
rings_clear (gpointer data)
{
  BtRings *rings = data;

  g_ptr_array_unref (rings->sources);
  g_array_unref (rings->loops);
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
  const BtSolvedCurve *solved = rings->sources->pdata[0];

  return g_strdup_printf ("%s %s%s %s", solved->curve->name, loop->distance > 0 ? "+" : "",
                          bt_number_rounded (loop->distance, NAME_DIGITS).text,
                          bt_unit_symbol (rings->unit));
}
