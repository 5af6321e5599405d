#include "blending/bt-between.h"

#include "blending/bt-pairing.h"
#include "geometry/bt-hermite.h"
#include "measure/bt-along.h"
#include "numeric/bt-index.h"

/* An edge starts with so many spans, of which each may be halved so often. */
#define FIRST_SPANS 8
#define MAX_HALVINGS 9

/* With more corners than this, a curve is a noisy polygon, and they are not paired. */
#define MAX_PAIRED_CORNERS 200
/* As a share of a course: two corners this near are one. */
#define SAME_PLACE 1e-6

typedef struct {
  const BtPath *path;
  BtMeasures *measures;
  GArray *corners; /* of double: their arc lengths */
} Side;

typedef struct {
  const double *shares;
  double tolerance;
  GPtrArray *paths; /* one for each */
} Output;

/* A pair of partners. */
typedef struct {
  double share;
  BtVec points[2];
} Rung;

static Side
side_of (const BtPath *path)
{
  Side side = { path, bt_measures_new (path), g_array_new (FALSE, FALSE, sizeof (double)) };

  for (int i = 0; i < side.measures->count; i++)
    if (side.measures->joints[i] == BT_G0)
      g_array_append_val (side.corners, side.measures->arc_lengths[i]);
  return side;
}

static void
side_clear (Side *side)
{
  bt_measures_free (side->measures);
  g_array_unref (side->corners);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Side, side_clear)

static Rung
rung_at (const BtPairing *pairing, double share)
{
  return (Rung) {
    share,
    { bt_course_pose (&pairing->courses[0], share).point,
      bt_course_pose (&pairing->courses[1], bt_pairing_partner (pairing, share)).point }
  };
}

/* Appends the C² spline through the points that lie so far across the rungs. */
static void
append_spline (BtPath *path, const GArray *rungs, bool cyclic, double across)
{
  g_autofree BtVec *points = g_new (BtVec, rungs->len);
  g_autofree double *parameters = g_new (double, rungs->len);
  BtHermite spline = { points, parameters, (int) rungs->len - 1, cyclic };

  for (guint i = 0; i < rungs->len; i++) {
    const Rung *rung = &g_array_index (rungs, Rung, i);

    points[i] = i == 0 && bt_path_segment_count (path) > 0
                    ? bt_path_end (path)
                    : bt_lerp (rung->points[0], rung->points[1], across);
    parameters[i] = rung->share;
  }

  g_autofree BtVec *derivatives = spline.spans > 1 ? bt_hermite_solve (&spline) : NULL;
  for (int i = 0; i < spline.spans; i++) {
    BtSegment segment = derivatives ? bt_hermite_segment (&spline, derivatives, i)
                                    : bt_segment_line (points[0], points[1]);
    bt_path_append (path, &segment, (BtProvenance) { .corner = i == 0 && !cyclic });
  }
}

/* Halves the spans in which the spline of either side strays, and says whether any did. Those
 * between the sides are their averages, and so are no worse. */
static bool
refine (GArray **rungs, const BtPairing *pairing, bool cyclic, double tolerance)
{
  g_autoptr (GArray) old = *rungs;
  g_autoptr (BtPath) first = bt_path_new (false);
  g_autoptr (BtPath) second = bt_path_new (false);

  append_spline (first, old, cyclic, 0);
  append_spline (second, old, cyclic, 1);
  *rungs = g_array_append_vals (g_array_new (FALSE, FALSE, sizeof (Rung)), old->data, 1);
  for (guint i = 1; i < old->len; i++) {
    Rung middle = rung_at (
        pairing, (g_array_index (old, Rung, i - 1).share + g_array_index (old, Rung, i).share) / 2);
    BtPathLocation location = { (int) i - 1, 0.5 };

    if (fmax (bt_distance (bt_path_pose (first, location).point, middle.points[0]),
              bt_distance (bt_path_pose (second, location).point, middle.points[1])) >
        tolerance / 2)
      g_array_append_val (*rungs, middle);
    g_array_append_val (*rungs, g_array_index (old, Rung, i));
  }
  return (*rungs)->len > old->len;
}

static bool
is_straight (const BtPairing *pairing, Rung from, Rung to, double tolerance)
{
  for (int side = 0; side < 2; side++) {
    double length = (to.share - from.share) * pairing->courses[side].length;
    double chord = bt_distance (from.points[side], to.points[side]);

    if (!(bt_square (length) - bt_square (chord) < bt_square (tolerance)))
      return false;
  }
  return true;
}

/* Between two shares of a pairing, where neither side has a corner. */
static void
append_edge (const Output *output, const BtPairing *pairing, double from, double to, bool cyclic)
{
  g_autoptr (GArray) rungs = g_array_new (FALSE, FALSE, sizeof (Rung));
  int spans = !cyclic && is_straight (pairing, rung_at (pairing, from), rung_at (pairing, to),
                                      output->tolerance)
                  ? 1
                  : FIRST_SPANS;

  for (int i = 0; i <= spans; i++)
    g_array_append_vals (rungs,
                         (Rung[]) { rung_at (pairing, bt_mix (from, to, (double) i / spans)) }, 1);
  for (int i = 0; spans > 1 && i < MAX_HALVINGS; i++)
    if (!refine (&rungs, pairing, cyclic, output->tolerance))
      break;
  for (guint i = 0; i < output->paths->len; i++)
    append_spline (output->paths->pdata[i], rungs, cyclic, output->shares[i]);
}

/* From the corner before an edge to the one after. An open path's first edge is before its first.
 */
static BtCourse
course_of (const Side *side, int edge)
{
  const double *corners = (const double *) side->corners->data;
  int count = (int) side->corners->len;
  double length = side->measures->length;

  if (count == 0)
    return (BtCourse) { side->path, side->measures, 0, length };

  bool closed = bt_path_is_closed (side->path);
  int next = closed ? edge % count + 1 : edge;
  double start = next > 0 ? corners[next - 1] : 0;
  double end = next < count ? corners[next] : length + (closed ? corners[0] : 0);

  return (BtCourse) { side->path, side->measures, start, end - start };
}

/* Where a corner lies within its path, whatever the place and size of that. */
static BtVec
bearing_of (const Side *side, int corner)
{
  BtCourse course = course_of (side, corner);

  return bt_scale (
      bt_sub (bt_course_pose (&course, 0).point, bt_box_centre (side->measures->bounds)),
      1 / side->measures->length);
}

/* Which corner of the second closed path goes with the first's first. */
static int
best_turn (const Side sides[2])
{
  int count = (int) sides[0].corners->len;
  double least = INFINITY;
  int best = 0;

  for (int turn = 0; turn < count; turn++) {
    double misfit = 0;

    for (int i = 0; i < count; i++)
      misfit +=
          bt_square (bt_distance (bearing_of (&sides[0], i), bearing_of (&sides[1], i + turn)));
    best = misfit < least ? turn : best;
    least = fmin (least, misfit);
  }
  return best;
}

static void
append_paired_edges (const Output *output, const Side sides[2])
{
  bool closed = bt_path_is_closed (sides[0].path);
  int count = (int) sides[0].corners->len;
  int turn = closed ? best_turn (sides) : 0;

  for (int i = 0; i < MAX (count + !closed, 1); i++) {
    g_auto (BtPairing) pairing = { { course_of (&sides[0], i), course_of (&sides[1], i + turn) },
                                   closed && count == 0 };

    if (pairing.cyclic)
      bt_pairing_align (&pairing);
    if (!is_straight (&pairing, rung_at (&pairing, 0), rung_at (&pairing, 1), output->tolerance))
      bt_pairing_warp (&pairing);
    append_edge (output, &pairing, 0, 1, pairing.cyclic);
  }
}

static int
compare_numbers (gconstpointer a, gconstpointer b)
{
  return (*(const double *) a > *(const double *) b) - (*(const double *) a < *(const double *) b);
}

/* Equal shares go together, and each corner of either side makes one. */
static void
append_unpaired_edges (const Output *output, const Side sides[2])
{
  g_autoptr (GArray) breaks = g_array_new (FALSE, FALSE, sizeof (double));
  BtPairing pairing = { .cyclic = bt_path_is_closed (sides[0].path) };

  for (int side = 0; side < 2; side++)
    pairing.courses[side] =
        (BtCourse) { sides[side].path, sides[side].measures, 0, sides[side].measures->length };
  if (pairing.cyclic)
    bt_pairing_align (&pairing);
  else
    g_array_append_vals (breaks, (double[]) { 0 }, 1);
  for (int side = 0; side < 2; side++) {
    for (guint i = 0; i < sides[side].corners->len; i++) {
      double share =
          (g_array_index (sides[side].corners, double, i) - pairing.courses[side].start) /
          pairing.courses[side].length;
      g_array_append_vals (breaks, (double[]) { share - floor (share) }, 1);
    }
  }
  g_array_sort (breaks, compare_numbers);
  g_array_append_vals (breaks, (double[]) { g_array_index (breaks, double, 0) + 1 }, 1);

  const double *at = (const double *) breaks->data;
  for (guint i = 1; i < breaks->len; i++)
    if (at[i] - at[i - 1] > SAME_PLACE)
      append_edge (output, &pairing, at[i - 1], at[i], false);
}

static bool
runs_against (const Side *first, const BtPath *second)
{
  g_autoptr (BtMeasures) measures = bt_measures_new (second);

  if (bt_path_is_closed (second))
    return first->measures->area * measures->area < 0;
  return bt_dot (bt_sub (bt_path_end (first->path), bt_path_start (first->path)),
                 bt_sub (bt_path_end (second), bt_path_start (second))) < 0;
}

GPtrArray *
bt_paths_between (const BtPath *first, const BtPath *second, const double *shares, int count,
                  double tolerance)
{
  g_auto (Side) from = side_of (first);
  g_autoptr (BtPath) reversed = runs_against (&from, second) ? bt_path_reversed (second) : NULL;
  g_auto (Side) to = side_of (reversed ? reversed : second);
  Output output = { shares, tolerance,
                    g_ptr_array_new_with_free_func ((GDestroyNotify) bt_path_free) };

  for (int i = 0; i < count; i++)
    g_ptr_array_add (output.paths, bt_path_new (bt_path_is_closed (first)));
  if (from.corners->len == to.corners->len && to.corners->len <= MAX_PAIRED_CORNERS)
    append_paired_edges (&output, (Side[]) { from, to });
  else
    append_unpaired_edges (&output, (Side[]) { from, to });
  for (int i = 0; i < count && bt_path_is_closed (first); i++)
    bt_path_close_gap (output.paths->pdata[i]);
  return output.paths;
}
