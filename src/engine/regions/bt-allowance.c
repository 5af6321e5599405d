#include "regions/bt-allowance.h"

#include "measure/bt-along.h"
#include "measure/bt-nearest.h"
#include "regions/bt-offset.h"

/* Each edge is offset on its own. At a corner the two offsets are carried on along their tangents,
 * and cut where they cross; so a fold's line runs straight on through its neighbour's allowance. */

/* In widths: how far from a corner its crossing may be. A sharper tip is squared off, and two
 * widths that are nearly in line meet in a step. */
#define LONGEST_MITRE 3.75

/* A crossing is sought with so many chords along each offset, and then by Newton's method. */
#define CHORDS 48
#define NEWTON_STEPS 8
#define CLEARANCE_PROBES 12

/* In radians. At a slighter turn than the first, two widths always meet in a step. An inner corner
 * that turns further than the second is entered to its tip if there is no crossing. One that turns
 * as far as the third may be a cusp, which has no inside. */
#define SLIGHT_TURN 0.02
#define DEEP_TURN 0.2
#define ABOUT_TURN (G_PI - 1e-3)

/* As a share of the tolerance: a shorter link is left out. */
#define NEGLIGIBLE 1e-3

/* The offset of one edge. */
typedef struct {
  BtPath *edge;
  BtPath *path;
  BtMeasures *measures;
  double width;
  BtPose ends[2];  /* of the edge itself */
  double from, to; /* what is kept of it; beyond its ends it runs straight on */
} Side;

static BtPose
pose_on (const Side *side, double arc_length)
{
  double within = CLAMP (arc_length, 0, side->measures->length);
  BtPose pose = bt_along_pose (side->path, side->measures, within);

  pose.point = bt_add_scaled (pose.point, pose.tangent, arc_length - within);
  return pose;
}

static void
append_line (BtPath *out, BtVec from, BtVec to, double tolerance)
{
  BtSegment line = bt_segment_line (from, to);

  if (bt_distance (from, to) > NEGLIGIBLE * tolerance)
    bt_path_append (out, &line, (BtProvenance) { 0 });
}

/* Takes the open loops in turn, each time the one that starts nearest. A closed one is a hollow
 * within the allowance, and is left uncut. */
static void
chain_loops (BtPath *out, GPtrArray *loops, BtVec start, double tolerance)
{
  while (loops->len > 0) {
    guint next = 0;

    for (guint i = 1; i < loops->len; i++)
      if (bt_distance (bt_path_start (loops->pdata[i]), start) <
          bt_distance (bt_path_start (loops->pdata[next]), start))
        next = i;

    g_autoptr (BtPath) loop = g_ptr_array_steal_index (loops, next);

    if (bt_path_is_closed (loop))
      continue;
    if (bt_path_segment_count (out) > 0)
      append_line (out, start, bt_path_start (loop), tolerance);
    bt_path_append_range (out, loop, 0, bt_path_segment_count (loop));
    start = bt_path_end (loop);
  }
}

/* Where the edge is a notch too tight for any offset, a line bridges it. */
static BtPath *
offset_of (const BtPath *edge, double width, const BtAllowance *allowance, bool *is_true)
{
  double tolerance = allowance->tolerance;
  BtOperand operand = { &edge, 1, width < 0 };
  g_autoptr (BtOffsetter) offsetter = bt_offsetter_new (
      &(BtOffsetInput) { &operand, 1, fabs (width), tolerance, .progress = allowance->progress });
  bool is_own_true = false;
  g_autoptr (GPtrArray) loops =
      bt_offsetter_ring (offsetter, fabs (width), BT_SLIVERS_VANISH, &is_own_true);
  BtVec aside = bt_scale (
      bt_left_perp (bt_normalise (bt_sub (bt_path_end (edge), bt_path_start (edge)))), width);
  BtSegment bridge =
      bt_segment_line (bt_add (bt_path_start (edge), aside), bt_add (bt_path_end (edge), aside));
  BtPath *offset = bt_path_new (false);

  *is_true &= is_own_true;
  chain_loops (offset, loops, bt_path_start (edge), tolerance);
  if (bt_path_segment_count (offset) == 0)
    bt_path_append (offset, &bridge, (BtProvenance) { 0 });
  return offset;
}

static void
add_side (GArray *sides, const BtAllowance *allowance, double start, double length, double width,
          bool *is_true)
{
  g_autoptr (BtPath) stretch = bt_path_new (false);

  bt_along_append (stretch, allowance->path, allowance->measures, start, length);

  g_autoptr (BtPath) edge = bt_path_top_view (stretch);
  int last = bt_path_segment_count (edge) - 1;

  if (last < 0 || length < allowance->tolerance)
    return;

  Side side = { .width = width,
                .ends = { bt_path_pose (edge, (BtPathLocation) { 0, 0 }),
                          bt_path_pose (edge, (BtPathLocation) { last, 1 }) } };

  side.path = fabs (width) < allowance->tolerance ? bt_path_top_view (edge)
                                                  : offset_of (edge, width, allowance, is_true);
  side.edge = g_steal_pointer (&edge);
  side.measures = bt_measures_new (side.path);
  side.to = side.measures->length;
  g_array_append_val (sides, side);
}

static void
side_clear (gpointer side)
{
  bt_path_free (((Side *) side)->edge);
  bt_path_free (((Side *) side)->path);
  bt_measures_free (((Side *) side)->measures);
}

/* An edge that is all of a closed path is taken in halves, since its ends meet. */
static GArray *
sides_of (const BtAllowance *allowance, bool *is_true)
{
  GArray *sides = g_array_new (FALSE, FALSE, sizeof (Side));
  int fragments = allowance->edges->len == 1 && bt_path_is_closed (allowance->path) ? 2 : 1;

  g_array_set_clear_func (sides, side_clear);
  for (int i = 0;
       i < (int) allowance->edges->len && !bt_progress_is_cancelled (allowance->progress); i++) {
    BtEdge edge = bt_edges_at (allowance->edges, i);

    for (int j = 0; j < fragments; j++)
      add_side (sides, allowance, edge.start + j * edge.length / fragments, edge.length / fragments,
                allowance->widths[i], is_true);
  }
  return sides;
}

static double
turn_between (const Side *before, const Side *after)
{
  return bt_signed_angle (before->ends[1].tangent, after->ends[0].tangent);
}

static double
wider_of (const Side *before, const Side *after)
{
  return fmax (fabs (before->width), fabs (after->width));
}

/* Arc lengths on the two sides of a corner. */
typedef struct {
  double before, after;
} Crossing;

static Crossing
refined (const Side *before, const Side *after, Crossing crossing)
{
  for (int i = 0; i < NEWTON_STEPS; i++) {
    BtPose a = pose_on (before, crossing.before);
    BtPose b = pose_on (after, crossing.after);
    BtVec step = bt_lines_meet (a.point, a.tangent, b.point, b.tangent);

    crossing = (Crossing) { crossing.before + step.x, crossing.after + step.y };
  }
  return crossing;
}

/* The nearest to the corner that turns as the corner does; infinite if there is none. */
static Crossing
rough_crossing (const Side *before, const Side *after)
{
  double step = 2 * LONGEST_MITRE * wider_of (before, after) / CHORDS;
  double first = -step * CHORDS / 2;
  Crossing best = { INFINITY, INFINITY };
  BtVec a[CHORDS + 1];
  BtVec b[CHORDS + 1];

  for (int i = 0; i <= CHORDS; i++) {
    a[i] = pose_on (before, before->measures->length + first + i * step).point;
    b[i] = pose_on (after, first + i * step).point;
  }
  for (int i = 0; i < CHORDS; i++) {
    for (int j = 0; j < CHORDS; j++) {
      double sine = bt_cross (bt_sub (a[i + 1], a[i]), bt_sub (b[j + 1], b[j]));
      BtVec on = bt_lines_meet (a[i], bt_sub (a[i + 1], a[i]), b[j], bt_sub (b[j + 1], b[j]));
      Crossing found = { first + (i + on.x) * step, first + (j + on.y) * step };

      if (fmax (fabs (on.x - 0.5), fabs (on.y - 0.5)) < 0.5 + NEGLIGIBLE &&
          sine * turn_between (before, after) > 0 &&
          hypot (found.before, found.after) < hypot (best.before, best.after))
        best = found;
    }
  }
  return (Crossing) { before->measures->length + best.before, best.after };
}

static bool
is_outer (const Side *before, const Side *after)
{
  double turn = turn_between (before, after);

  return turn * (before->width + after->width) < 0 || fabs (turn) > ABOUT_TURN;
}

/* Whether a line keeps the narrower of two widths from the edge whose allowance it cuts. A curved
 * edge may bend into its way. */
static bool
keeps_clear (BtVec from, BtVec to, const Side *cut, double width, double tolerance)
{
  g_autoptr (BtPathIndex) index = bt_path_index_new (cut->edge);
  double least = fmin (fabs (width), fabs (cut->width)) - tolerance;

  for (int i = 1; i <= CLEARANCE_PROBES; i++) {
    BtVec point = bt_lerp (from, to, (double) i / CLEARANCE_PROBES);
    BtFootPoint foot = bt_path_index_nearest (index, point, INFINITY);

    if (copysign (1, cut->width) * bt_foot_signed_distance (cut->edge, foot, point) < least)
      return false;
  }
  return true;
}

static bool
is_sound (const Side *before, const Side *after, Crossing crossing, double tolerance)
{
  BtVec point = pose_on (before, crossing.before).point;
  bool cuts_before = crossing.before < before->measures->length;

  if (!(bt_distance (point, pose_on (after, crossing.after).point) < tolerance))
    return false;
  if (cuts_before == (crossing.after > 0) || !is_outer (before, after))
    return true;
  return cuts_before
             ? keeps_clear (bt_path_start (after->path), point, before, after->width, tolerance)
             : keeps_clear (bt_path_end (before->path), point, after, before->width, tolerance);
}

/* Carries both on past a tip. If it is to be round, the line between them touches the arc. */
static void
square_off (Side *before, Side *after, bool mitred)
{
  double reach = wider_of (before, after);

  if (!mitred)
    reach *= tan (fabs (turn_between (before, after)) / 4);
  before->to += reach;
  after->from -= reach;
}

/* Sets where the one ends and the other starts. */
static void
meet (Side *before, Side *after, const BtAllowance *allowance)
{
  double tolerance = allowance->tolerance;
  bool is_step = fabs (turn_between (before, after)) < SLIGHT_TURN && before->width != after->width;

  if (is_step || bt_distance (bt_path_end (before->path), bt_path_start (after->path)) < tolerance)
    return;

  Crossing rough = rough_crossing (before, after);
  Crossing crossing = isfinite (rough.before) ? refined (before, after, rough) : rough;
  double correction = hypot (crossing.before - rough.before, crossing.after - rough.after);

  if (correction < wider_of (before, after) && is_sound (before, after, crossing, tolerance)) {
    before->to = crossing.before;
    after->from = crossing.after;
  } else if (is_outer (before, after) && fabs (turn_between (before, after)) > G_PI_2) {
    square_off (before, after, allowance->mitred);
  }
}

static Side *
side_at (GArray *sides, int index)
{
  return &g_array_index (sides, Side, bt_wrap (index, (int) sides->len));
}

static void
undo_cut (Side *before, Side *after)
{
  if (before->to < before->measures->length || after->from > 0) {
    before->to = before->measures->length;
    after->from = 0;
  }
}

/* A side that its neighbours would cut to less than nothing is not cut, nor are they. */
static void
spare_short_sides (GArray *sides)
{
  for (int i = 0; i < (int) sides->len; i++) {
    Side *side = side_at (sides, i);

    if (fmax (side->from, 0) < fmin (side->to, side->measures->length))
      continue;
    undo_cut (side_at (sides, i - 1), side);
    undo_cut (side, side_at (sides, i + 1));
  }
}

static void
append_side (BtPath *out, const Side *side, double from, double to, double tolerance)
{
  double start = CLAMP (0, from, to);
  double end = CLAMP (side->measures->length, from, to);

  append_line (out, pose_on (side, from).point, pose_on (side, start).point, tolerance);
  if (start < end)
    bt_along_append (out, side->path, side->measures, start, end - start);
  append_line (out, pose_on (side, end).point, pose_on (side, to).point, tolerance);
}

/* Whether both run on past their ends, to a point or a square tip that conics can cut off. */
static bool
is_rounded (const Side *before, const Side *after, const BtAllowance *allowance)
{
  return !allowance->mitred && before->to > before->measures->length + allowance->tolerance &&
         after->from < -allowance->tolerance && before->from < before->measures->length &&
         after->to > 0;
}

/* If its two legs are equal, the conic is a circle's arc. */
static void
append_arc (BtPath *out, BtVec from, BtVec apex, BtVec to)
{
  double turn = bt_signed_angle (bt_sub (apex, from), bt_sub (to, apex));
  BtSegment arc = bt_segment_conic (from, apex, to, cos (turn / 2));

  bt_path_append (out, &arc, (BtProvenance) { 0 });
}

static void
append_corner (BtPath *out, const Side *before, const Side *after, const BtAllowance *allowance)
{
  BtVec end = pose_on (before, before->to).point;
  BtVec start = pose_on (after, after->from).point;
  bool is_point = bt_distance (end, start) < allowance->tolerance;

  if (is_rounded (before, after, allowance) && is_point) {
    append_arc (out, bt_path_end (before->path), end, bt_path_start (after->path));
  } else if (is_rounded (before, after, allowance)) {
    append_arc (out, bt_path_end (before->path), end, bt_lerp (end, start, 0.5));
    append_arc (out, bt_lerp (end, start, 0.5), start, bt_path_start (after->path));
  } else if (!is_point && fabs (turn_between (before, after)) > DEEP_TURN &&
             !is_outer (before, after)) {
    append_line (out, end, after->ends[0].point, allowance->tolerance);
    append_line (out, after->ends[0].point, start, allowance->tolerance);
  } else {
    append_line (out, end, start, allowance->tolerance);
  }
}

BtPath *
bt_allowance_line (const BtAllowance *allowance, bool *is_true)
{
  g_return_val_if_fail (allowance != NULL && allowance->edges->len > 0 && is_true != NULL, NULL);

  g_autoptr (GArray) sides = sides_of (allowance, is_true);
  bool closed = bt_path_is_closed (allowance->path);
  int corners = (int) sides->len - !closed;
  BtPath *line = bt_path_new (closed);

  for (int i = 0; i < corners && !bt_progress_is_cancelled (allowance->progress); i++)
    meet (side_at (sides, i), side_at (sides, i + 1), allowance);
  spare_short_sides (sides);
  for (int i = 0; i < (int) sides->len; i++) {
    const Side *side = side_at (sides, i);
    bool starts_round = (closed || i > 0) && is_rounded (side_at (sides, i - 1), side, allowance);
    bool ends_round = i < corners && is_rounded (side, side_at (sides, i + 1), allowance);

    append_side (line, side, starts_round ? 0 : side->from,
                 ends_round ? side->measures->length : side->to, allowance->tolerance);
    if (i < corners)
      append_corner (line, side, side_at (sides, i + 1), allowance);
  }
  return line;
}
