/* With α and β as in conic/bt-chain.h, each within half a turn, a span without a loop turns by α +
 * β, and a node without one has β + α within half a turn too. Where that fails, a crossing is
 * looked for. The tests are Batten's own. */

#include "algorithms/bt-strays.h"

/* A span strays if it goes further from its chord than this share of the chord, and of the longer
 * of its neighbours'. Less marks bold curves that were meant; more misses balloons. */
#define FAR_FOR_CHORD 0.55
#define FAR_FOR_NEIGHBOUR 0.3
/* But not if the nodes on both sides put it on a circle that goes about as far, by this factor. */
#define CIRCLE_ROOM 2.0
/* In radians: a turn from one sample to the next that is a reversal. */
#define REVERSAL 3.0
/* A span may be this many times as long as its turning explains before it is looked at. */
#define LENGTH_LEEWAY 1.001
/* A curve of more spans was not placed by hand, and only its neighbouring spans are compared. */
#define MAX_COMPARED_SPANS 300
/* For each segment. Fewer miss small loops. */
#define SAMPLES 24
#define END_GAP 1e-3
/* A tangle of more is not mended one place at a time, and finding them would slow every drag. */
#define MAX_WARNINGS 20

/* The part of the path from one node to the next. */
typedef struct {
  int first, last; /* segments */
  double from, to; /* parameters, on the first and the last */
  int node;        /* at its start; in a NURBS, that may be one of the next few instead */
  double length;
  double turning; /* in radians; at least the integral of |curvature| */
} Span;

typedef struct {
  const BtSolveInput *input;
  const BtPath *path;
  GArray *spans;  /* of Span */
  int candidates; /* how many nodes from a span's `node` on may be the one at its start */
} Search;

/* A NURBS has a segment for each span. Otherwise a span may have several, or one segment may pass
 * through several nodes at even steps of its parameter. */
static GArray *
list_spans (const BtSolution *solution, const BtMeasures *measures, int node_count)
{
  GArray *spans = g_array_sized_new (FALSE, FALSE, sizeof (Span), node_count);

  for (int i = 0; i < measures->count;) {
    BtProvenance provenance = bt_path_provenance (solution->path, i);
    int parts = solution->nurbs ? 1 : MAX (provenance.spans, 1);
    Span span = { .first = i };

    for (; i < measures->count && bt_path_provenance (solution->path, i).node == provenance.node;
         i++) {
      span.turning += measures->integrals[i].turning;
      span.length += measures->integrals[i].length;
    }
    span.last = i - 1;
    for (int part = 0; part < parts; part++) {
      span.from = (double) part / parts;
      span.to = (double) (part + 1) / parts;
      span.node = bt_wrap (provenance.node + part, node_count);
      g_array_append_val (spans, span);
    }
  }
  return spans;
}

/* NULL beyond an open end. */
static const Span *
span_at (const Search *search, int index)
{
  int count = (int) search->spans->len;

  if (!bt_path_is_closed (search->path) && (index < 0 || index >= count))
    return NULL;
  return &g_array_index (search->spans, Span, bt_wrap (index, count));
}

typedef struct {
  BtPose start, end;
  BtVec chord;
  double alpha, beta;
} Ends;

static Ends
ends_of (const Search *search, const Span *span)
{
  Ends ends = { bt_path_pose (search->path, (BtPathLocation) { span->first, span->from }),
                bt_path_pose (search->path, (BtPathLocation) { span->last, span->to }) };

  ends.chord = bt_sub (ends.end.point, ends.start.point);
  ends.alpha = bt_signed_angle (ends.start.tangent, ends.chord);
  ends.beta = bt_signed_angle (ends.chord, ends.end.tangent);
  return ends;
}

typedef struct {
  double turn;     /* signed, in radians */
  double distance; /* the greatest from the chord */
  double sharpest; /* the greatest turn at one sample */
} Course;

/* Its ends are left a little short, so that two spans do not cross where they meet. */
static void
append_samples (const Search *search, const Span *span, GArray *points)
{
  for (int i = span->first; i <= span->last; i++) {
    BtSegment segment = bt_path_segment (search->path, i);

    for (int j = i > span->first; j <= SAMPLES; j++) {
      double share = CLAMP ((double) j / SAMPLES, END_GAP, 1 - END_GAP);
      BtVec point = bt_segment_point (&segment, bt_mix (span->from, span->to, share));

      g_array_append_val (points, point);
    }
  }
}

static Course
course_of (const Search *search, const Span *span, const Ends *ends)
{
  g_autoptr (GArray) points = g_array_new (FALSE, FALSE, sizeof (BtVec));
  Course course = { 0 };
  BtVec point = ends->start.point;
  BtVec heading = ends->start.tangent;

  append_samples (search, span, points);
  for (guint i = 0; i < points->len; i++) {
    BtVec next = g_array_index (points, BtVec, i);
    double turn = bt_signed_angle (heading, bt_sub (next, point));

    course.turn += turn;
    course.sharpest = MAX (course.sharpest, fabs (turn));
    course.distance =
        MAX (course.distance, bt_chord_distance (ends->start.point, ends->end.point, next));
    heading = bt_sub (next, point);
    point = next;
  }
  course.turn += bt_signed_angle (heading, ends->end.tangent);
  return course;
}

/* Whether two spans cross. They may be the same one, or meet at their ends. */
static bool
has_crossing (const Search *search, int first, int second)
{
  g_autoptr (GArray) samples = g_array_new (FALSE, FALSE, sizeof (BtVec));

  append_samples (search, span_at (search, first), samples);

  int split = (int) samples->len;

  append_samples (search, span_at (search, second), samples);

  const BtVec *points = (const BtVec *) samples->data;

  for (int i = 0; i + 1 < split; i++) {
    BtBox box = bt_box_of_corners (points[i], points[i + 1]);

    for (int j = first == second ? split + i + 2 : split; j + 1 < (int) samples->len; j++)
      if (bt_box_overlaps (box, bt_box_of_corners (points[j], points[j + 1])) &&
          bt_chords_cross (points[i], points[i + 1], points[j], points[j + 1]))
        return true;
  }
  return false;
}

/* How far from the chord the circle through its ends and `other` goes, on the arc without `other`.
 */
static double
sagitta (const Ends *ends, BtVec other)
{
  double angle =
      bt_angle_between (bt_sub (ends->start.point, other), bt_sub (ends->end.point, other));

  return bt_norm (ends->chord) / 2 * tan (angle / 2);
}

static double
furthest_allowed (const Search *search, int index, const Ends *ends)
{
  double longest = 0;
  double circle = INFINITY;

  for (int step = -1; step <= 1; step += 2) {
    if (!span_at (search, index + step))
      continue;

    Ends beside = ends_of (search, span_at (search, index + step));

    longest = MAX (longest, bt_norm (beside.chord));
    circle = MIN (circle, sagitta (ends, step < 0 ? beside.start.point : beside.end.point));
  }
  return MAX (MAX (FAR_FOR_CHORD * bt_norm (ends->chord), FAR_FOR_NEIGHBOUR * longest),
              CIRCLE_ROOM * circle);
}

static int
start_node (const Search *search, const Span *span)
{
  const BtNode *nodes = search->input->nodes;
  BtVec start = bt_path_pose (search->path, (BtPathLocation) { span->first, span->from }).point;
  int nearest = span->node;

  for (int i = 1; i < search->candidates; i++) {
    int node = bt_wrap (span->node + i, search->input->count);

    if (bt_distance (nodes[node].point, start) < bt_distance (nodes[nearest].point, start))
      nearest = node;
  }
  return nearest;
}

/* Whether the curve loops round the node at which this span starts. */
static bool
loops_at_start (const Search *search, int index)
{
  const Span *before = span_at (search, index - 1);
  const Span *after = span_at (search, index);

  if (!before || !after || search->input->nodes[start_node (search, after)].corner)
    return false;
  return fabs (ends_of (search, before).beta + ends_of (search, after).alpha) > G_PI &&
         has_crossing (search, index - 1, index);
}

/* A pin or a fillet shapes its span on purpose. */
static bool
is_steered (const BtNode *node)
{
  return bt_node_has_pin (node) || node->fillet > 0 || bt_span_is_shaped (node->span);
}

/* One warning is enough for a node. */
static void
warn_once (BtSolution *solution, BtWarningCode code, int node)
{
  for (guint i = 0; i < solution->warnings->len; i++) {
    const BtWarning *other = &g_array_index (solution->warnings, BtWarning, i);

    if (other->code == BT_WARN_NODES_NEARLY_TOUCH && ABS (other->node - node) <= 1)
      return;
    if (other->node == node && bt_is_stray_warning (other->code))
      return;
  }
  bt_solution_warn (solution, code, node, 0);
}

static void
examine (const Search *search, int index, BtSolution *solution)
{
  const BtNode *nodes = search->input->nodes;
  const Span *span = span_at (search, index);
  const Span *next = span_at (search, index + 1);
  int start = start_node (search, span);
  int end = next ? start_node (search, next) : search->input->count - 1;
  Ends ends = ends_of (search, span);
  Course course = course_of (search, span, &ends);
  int steeper = fabs (ends.alpha) >= fabs (ends.beta) ? start : end;

  if (loops_at_start (search, index))
    warn_once (solution, BT_WARN_LOOP, start);
  else if (loops_at_start (search, index + 1))
    warn_once (solution, BT_WARN_LOOP, end);
  else if (fabs (course.turn - ends.alpha - ends.beta) > G_PI &&
           has_crossing (search, index, index))
    warn_once (solution, BT_WARN_LOOP, steeper);
  else if (course.sharpest > REVERSAL)
    warn_once (solution, BT_WARN_REVERSES, start);
  else if (!is_steered (&nodes[start]) && !is_steered (&nodes[end]) &&
           course.distance > furthest_allowed (search, index, &ends))
    warn_once (solution, BT_WARN_STRAYS, steeper);
}

static BtVec
start_of (const Search *search, const Span *span)
{
  return span->from == 0
             ? bt_path_control_polygon (search->path, span->first).at[0].point
             : bt_path_pose (search->path, (BtPathLocation) { span->first, span->from }).point;
}

/* One that runs back along itself has no curvature, and shows only by its length. */
static bool
may_stray (const Search *search, const Span *span)
{
  BtControlPolygon last = bt_path_control_polygon (search->path, span->last);
  double chord = bt_distance (bt_path_control_polygon (search->path, span->first).at[0].point,
                              last.at[last.degree].point);

  return span->turning > G_PI_2 ||
         span->length * (1 - bt_square (span->turning) / 8) > LENGTH_LEEWAY * chord;
}

static BtBox
box_of (const Search *search, const Span *span)
{
  BtBox box = bt_box_empty ();

  for (int i = span->first; i <= span->last; i++)
    box = bt_box_union (box, bt_path_segment_control_box (search->path, i));
  return box;
}

/* `corners` has the start of each span, and then the end of the last. */
static bool
polygon_touches_itself (const BtVec *corners, int count, bool closed)
{
  for (int i = 0; i < count; i++) {
    for (int j = i + 2; j < count - (closed && i == 0); j++) {
      BtVec shares = bt_lines_meet (corners[i], bt_sub (corners[i + 1], corners[i]), corners[j],
                                    bt_sub (corners[j + 1], corners[j]));

      if (fabs (shares.x - 0.5) <= 0.5 && fabs (shares.y - 0.5) <= 0.5)
        return true;
    }
  }
  return false;
}

/* Neighbours cross only if together they turn by half a turn. */
static bool
may_cross (const Search *search, int first, int second)
{
  int count = (int) search->spans->len;
  const Span *one = span_at (search, first);
  const Span *other = span_at (search, second);
  bool wraps = bt_path_is_closed (search->path) && first == 0 && second == count - 1;

  if (second > first + 1 && !wraps)
    return true;
  return one->turning + other->turning +
             bt_path_joint (search->path, wraps ? one->first : other->first).kink >
         G_PI;
}

static void
find_crossing (const Search *search, BtSolution *solution)
{
  int count = (int) search->spans->len;
  g_autofree BtVec *corners = g_new (BtVec, count + 1);
  g_autofree BtBox *boxes = g_new (BtBox, count);

  for (int i = 0; i < count; i++) {
    corners[i] = start_of (search, span_at (search, i));
    boxes[i] = box_of (search, span_at (search, i));
  }
  corners[count] = bt_path_is_closed (search->path) ? corners[0] : bt_path_end (search->path);
  if (polygon_touches_itself (corners, count, bt_path_is_closed (search->path)))
    return;

  for (int i = 0; i < count; i++) {
    for (int j = i + 1; j < count; j++) {
      if (bt_box_overlaps (boxes[i], boxes[j]) && may_cross (search, i, j) &&
          has_crossing (search, i, j)) {
        warn_once (solution, BT_WARN_CROSSES,
                   start_node (search, span_at (search, span_at (search, i)->turning >
                                                                span_at (search, j)->turning
                                                            ? i
                                                            : j)));
        return;
      }
    }
  }
}

void
bt_warn_of_strays (const BtSolveInput *input, const BtMeasures *measures, BtSolution *solution)
{
  if (!bt_path_is_2d (solution->path) || input->count < 3 || measures->count == 0)
    return;

  g_autoptr (GArray) spans = list_spans (solution, measures, input->count);
  Search search = { input, solution->path, spans,
                    solution->nurbs ? solution->nurbs->degree + 1 : 1 };
  guint most = solution->warnings->len + MAX_WARNINGS;

  for (int i = 0; i < (int) spans->len && solution->warnings->len < most; i++)
    if (may_stray (&search, span_at (&search, i)))
      examine (&search, i, solution);
  if (spans->len <= MAX_COMPARED_SPANS && solution->warnings->len == 0)
    find_crossing (&search, solution);
}
