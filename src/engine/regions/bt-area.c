#include "regions/bt-area.h"

#include "measure/bt-along.h"
#include "measure/bt-crossings.h"
#include "measure/bt-winding.h"
#include "regions/bt-geos.h"
#include "regions/bt-offset.h"

/* For each degree above the first, in a polygon that stands for a segment. */
#define CHORDS 4

GPtrArray *
bt_area_new (void)
{
  return g_ptr_array_new_with_free_func ((GDestroyNotify) bt_path_free);
}

static GEOSGeometry *
rough_ring_new (GEOSContextHandle_t geos, const BtPath *path)
{
  g_autoptr (GArray) polyline = g_array_new (FALSE, FALSE, sizeof (BtVec));

  for (int i = 0; i < bt_path_segment_count (path); i++) {
    BtSegment segment = bt_path_segment (path, i);
    int chords = 1 + CHORDS * (segment.degree - 1);

    for (int j = 0; j < chords; j++)
      g_array_append_vals (polyline, (BtVec[]) { bt_segment_point (&segment, (double) j / chords) },
                           1);
  }
  return polyline->len < 3 ? NULL : bt_geos_ring_new (geos, polyline);
}

bool
bt_paths_are_tangled (const GPtrArray *paths)
{
  GEOSContextHandle_t geos = GEOS_init_r ();
  g_autofree GEOSGeometry **rings = g_new (GEOSGeometry *, paths->len + 1);
  guint count = 0;

  for (guint i = 0; i < paths->len; i++) {
    rings[count] = rough_ring_new (geos, paths->pdata[i]);
    count += rings[count] != NULL;
  }

  GEOSGeometry *all = GEOSGeom_createCollection_r (geos, GEOS_MULTILINESTRING, rings, count);
  bool is_tangled = all && GEOSisSimple_r (geos, all) == 0;

  bt_geos_replace (geos, &all, NULL);
  GEOS_finish_r (geos);
  return is_tangled;
}

static BtOperand
operand_of (const GPtrArray *paths, bool inward, bool by_winding)
{
  return (BtOperand) { (const BtPath *const *) paths->pdata, (int) paths->len, inward, by_winding };
}

/* The edge of what is on the wanted side of both. One with no paths is left out. */
static GPtrArray *
edge_of (BtOperand first, BtOperand second, double distance, double tolerance)
{
  BtOperand operands[] = { first.count > 0 ? first : second, second };
  int count = (first.count > 0) + (second.count > 0);
  bool is_true = false;

  if (count == 0)
    return bt_area_new ();

  g_autoptr (BtOffsetter) offsetter =
      bt_offsetter_new (&(BtOffsetInput) { operands, count, distance, tolerance, .mitred = true });

  return bt_offsetter_ring (offsetter, distance, BT_SLIVERS_VANISH, &is_true);
}

/* What is wound round one way, together with what is wound round the other. */
static GPtrArray *
filled_by_winding (const GPtrArray *paths, double tolerance)
{
  g_autoptr (GPtrArray) reversed = bt_area_new ();

  for (guint i = 0; i < paths->len; i++)
    g_ptr_array_add (reversed, bt_path_reversed (paths->pdata[i]));
  return edge_of (operand_of (paths, false, true), operand_of (reversed, false, true), 0,
                  tolerance);
}

GPtrArray *
bt_area_filled_by (const GPtrArray *paths, bool even_odd, double inset, double tolerance)
{
  g_autoptr (GPtrArray) wound = even_odd ? NULL : filled_by_winding (paths, tolerance);

  if (wound && inset == 0)
    return g_steal_pointer (&wound);
  return edge_of (operand_of (wound ? wound : paths, true, false), (BtOperand) { 0 }, inset,
                  tolerance);
}

GPtrArray *
bt_area_combine (const GPtrArray *area, BtAreaOperation operation, const GPtrArray *other,
                 double tolerance)
{
  if ((area->len == 0 && operation != BT_AREA_UNION) ||
      (other->len == 0 && operation == BT_AREA_INTERSECTION))
    return bt_area_new ();
  return edge_of (operand_of (area, operation != BT_AREA_UNION, false),
                  operand_of (other, operation == BT_AREA_INTERSECTION, false), 0, tolerance);
}

bool
bt_area_holds (const GPtrArray *area, BtVec point)
{
  bool holds = false;

  for (guint i = 0; i < area->len; i++)
    holds ^= bt_path_encloses (area->pdata[i], point);
  return holds;
}

static int
compare_numbers (gconstpointer a, gconstpointer b)
{
  return (*(const double *) a > *(const double *) b) - (*(const double *) a < *(const double *) b);
}

/* The arc lengths, rising, at which a path ends or crosses an area's edge. */
static GArray *
cuts_of (const BtPath *path, const BtMeasures *measures, const BtPath *edge,
         const BtPathIndex *index)
{
  g_autoptr (GArray) crossings = g_array_new (FALSE, FALSE, sizeof (BtFootPoint));
  GArray *cuts = g_array_new (FALSE, FALSE, sizeof (double));

  for (int i = 0; i < measures->count; i++)
    bt_add_crossings (crossings, path, i, edge, index);
  g_array_append_vals (cuts, (double[]) { 0, measures->length }, 2);
  for (guint i = 0; i < crossings->len; i++)
    g_array_append_vals (cuts,
                         (double[]) { bt_measures_arc_length (
                             measures, path, g_array_index (crossings, BtFootPoint, i).location) },
                         1);
  g_array_sort (cuts, compare_numbers);
  return cuts;
}

/* An array of double: where each stretch that is kept starts, and where it ends. */
static GArray *
kept_stretches (const GPtrArray *area, const BtPath *path, const BtMeasures *measures,
                double tolerance)
{
  g_autoptr (BtPath) edge = bt_path_new (false);
  GArray *kept = g_array_new (FALSE, FALSE, sizeof (double));

  for (guint i = 0; i < area->len; i++)
    bt_path_append_range (edge, area->pdata[i], 0, bt_path_segment_count (area->pdata[i]));

  g_autoptr (BtPathIndex) index = bt_path_index_new (edge);
  g_autoptr (GArray) cuts = cuts_of (path, measures, edge, index);

  for (guint i = 1; i < cuts->len; i++) {
    const double *ends = &g_array_index (cuts, double, i - 1);
    BtVec middle = bt_along_pose (path, measures, (ends[0] + ends[1]) / 2).point;
    bool goes_on = kept->len > 0 && g_array_index (kept, double, kept->len - 1) == ends[0];

    if (ends[1] - ends[0] < tolerance
            ? !goes_on
            : !bt_area_holds (area, middle) &&
                  bt_path_index_nearest (index, middle, tolerance).location.segment < 0)
      continue;
    if (goes_on)
      g_array_index (kept, double, kept->len - 1) = ends[1];
    else
      g_array_append_vals (kept, ends, 2);
  }
  return kept;
}

void
bt_area_cut_path (const GPtrArray *area, const BtPath *path, double tolerance, GPtrArray *out)
{
  g_autoptr (BtMeasures) measures = bt_measures_new (path);
  g_autoptr (GArray) kept = kept_stretches (area, path, measures, tolerance);
  double *ends = (double *) kept->data;
  bool goes_round = bt_path_is_closed (path) && kept->len > 0 && ends[0] < tolerance &&
                    ends[kept->len - 1] == measures->length;

  if (goes_round && kept->len > 2)
    ends[kept->len - 1] += ends[1];
  for (guint i = goes_round && kept->len > 2 ? 2 : 0; i < kept->len; i += 2) {
    BtPath *stretch = bt_path_new (goes_round && kept->len == 2);

    if (bt_path_is_closed (stretch))
      bt_path_append_range (stretch, path, 0, measures->count);
    else
      bt_along_append (stretch, path, measures, ends[i], ends[i + 1] - ends[i]);
    g_ptr_array_add (out, stretch);
  }
}
