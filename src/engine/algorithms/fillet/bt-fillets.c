#include "algorithms/fillet/bt-fillets.h"

#include "algorithms/fillet/bt-ease.h"
#include "algorithms/fillet/bt-inscribe.h"
#include "measure/bt-joint.h"

/* As a share of a segment: a shorter remnant is rounding, and is dropped. Dropping more would leave
 * kinks; less would leave slivers that have no direction. */
#define SLIVER 1e-9
/* A radius that falls short by a smaller share is the one that was asked for. */
#define SAME_RADIUS 1e-9
/* Enough to halve a radius down to its rounding. */
#define BISECTIONS 52

/* Where one edge ends and the next begins: a kink, or the end of an open path. */
typedef struct {
  BtCorner corner;
  double wanted; /* the radius; 0 if it stays as it is */
  double ease;
  BtInscribed circle; /* all 0 if it stays as it is */
  double cap; /* the radius at which its arc and the next one's meet; INFINITY if they do not */
} Break;

/* Edge i leads from break i to the next. */
typedef struct {
  Break *at;
  int count;
  int edges;
} Breaks;

static Break *
break_at (const Breaks *breaks, int i)
{
  return &breaks->at[bt_wrap (i, breaks->count)];
}

static double
wanted_radius (const BtSolveInput *input, BtProvenance provenance)
{
  const BtNode *node = &input->nodes[provenance.node];

  return provenance.corner && bt_node_is_sharp (node) ? node->fillet : 0;
}

/* Free its array. */
static Breaks
find_breaks (const BtSolveInput *input, const BtPath *path)
{
  int segments = bt_path_segment_count (path);
  bool closed = bt_path_is_closed (path);
  Breaks breaks = { g_new0 (Break, segments + 1) };

  for (int i = 0; i < segments + !closed; i++) {
    if (!closed && (i == 0 || i == segments))
      breaks.at[breaks.count++] = (Break) { { path, i } };
    else if (bt_path_joint (path, i).continuity == BT_G0)
      breaks.at[breaks.count++] = (Break) { { path, i },
                                            wanted_radius (input, bt_path_provenance (path, i)),
                                            input->nodes[bt_path_provenance (path, i).node].ease };
  }
  breaks.edges = breaks.count - !closed;
  for (int i = 0; i < breaks.edges; i++) {
    BtCorner *start = &break_at (&breaks, i)->corner;
    BtCorner *end = &break_at (&breaks, i + 1)->corner;

    start->extents[BT_SIDE_OUT] = bt_wrap (end->segment - start->segment - 1, segments) + 1;
    end->extents[BT_SIDE_IN] = start->extents[BT_SIDE_OUT];
  }
  return breaks;
}

/* Its depths are where the rounding starts. */
static BtInscribed
inscribed (const Break *at, double radius)
{
  BtInscribed circle = bt_corner_inscribe (&at->corner, radius);

  for (BtSide side = BT_SIDE_IN; side <= BT_SIDE_OUT && at->ease > 0; side++)
    circle.depths[side] = bt_corner_deepen (&at->corner, side, circle.depths[side], 1 + at->ease);
  return circle;
}

static BtInscribed
capped (const Break *at, double cap)
{
  return at->circle.radius > cap ? inscribed (at, cap) : at->circle;
}

/* In segments: what is left of an edge if neither arc is larger than `cap`. */
static double
remnant (const Break *start, const Break *end, double cap)
{
  return start->corner.extents[BT_SIDE_OUT] - capped (start, cap).depths[BT_SIDE_OUT] -
         capped (end, cap).depths[BT_SIDE_IN];
}

static void
find_cap (const Breaks *breaks, int edge)
{
  Break *start = break_at (breaks, edge);
  const Break *end = break_at (breaks, edge + 1);
  double too_large = MAX (start->circle.radius, end->circle.radius);

  start->cap = INFINITY;
  if (bt_wrap (edge, breaks->count) >= breaks->edges || remnant (start, end, INFINITY) > -SLIVER)
    return;

  start->cap = 0;
  for (int i = 0; i < BISECTIONS; i++) {
    double middle = (start->cap + too_large) / 2;

    if (remnant (start, end, middle) >= 0)
      start->cap = middle;
    else
      too_large = middle;
  }
}

static int
most_crowded (const Breaks *breaks)
{
  int edge = 0;

  for (int i = 1; i < breaks->edges; i++)
    if (breaks->at[i].cap < breaks->at[edge].cap)
      edge = i;
  return edge;
}

/* The arcs that meet first stop there, and leave their other edges to their neighbours. */
static void
share_edges (const Breaks *breaks)
{
  for (int i = 0; i < breaks->edges; i++)
    find_cap (breaks, i);

  for (int round = 0; round < breaks->edges; round++) {
    int edge = most_crowded (breaks);
    double cap = breaks->at[edge].cap;

    if (isinf (cap))
      return;
    for (int i = edge; i <= edge + 1; i++)
      break_at (breaks, i)->circle = capped (break_at (breaks, i), cap);
    find_cap (breaks, edge - 1);
    find_cap (breaks, edge + 1);
    breaks->at[edge].cap = INFINITY;
  }
}

static BtPose
contact (const Break *at, BtSide side)
{
  return bt_corner_pose (&at->corner, side, at->circle.depths[side]);
}

/* Starts the segment exactly where the path ends, which rounding and dropped slivers would not. */
static void
append_joined (BtPath *path, BtSegment segment, BtProvenance provenance)
{
  if (bt_path_segment_count (path) > 0)
    segment.controls[0].point = bt_path_end (path);
  bt_path_append (path, &segment, provenance);
}

static void
append_rounding (BtPath *path, const Break *at, int node)
{
  BtPose start = contact (at, BT_SIDE_IN);
  BtPose end = contact (at, BT_SIDE_OUT);

  if (bt_path_segment_count (path) > 0)
    start.point = bt_path_end (path);
  if (at->ease > 0)
    bt_ease_append (path, start, end, at->ease, (BtProvenance) { node, 1 });
  else
    bt_path_append_arc (path, start, end.point, (BtProvenance) { node, 1 });
}

static void
append_remnant (BtPath *path, const Break *start, const Break *end)
{
  const BtCorner *corner = &start->corner;
  double from = start->circle.depths[BT_SIDE_OUT];
  double to = corner->extents[BT_SIDE_OUT] - end->circle.depths[BT_SIDE_IN];

  for (int i = (int) from; i < to; i++) {
    int index = bt_wrap (corner->segment + i, bt_path_segment_count (corner->path));
    BtSegment segment = bt_path_segment (corner->path, index);
    BtProvenance provenance = bt_path_provenance (corner->path, index);
    double first = MAX (from - i, 0);
    double last = MIN (to - i, 1);

    if (last - first < SLIVER)
      continue;
    if (last - first < 1)
      segment = bt_segment_subsegment (&segment, first, last);
    provenance.corner &= first == 0;
    append_joined (path, segment, provenance);
  }
}

static int
node_of (const Break *at)
{
  return bt_path_provenance (at->corner.path, at->corner.segment).node;
}

static BtPath *
rounded_path (const Breaks *breaks, bool closed)
{
  BtPath *path = bt_path_new (closed);

  for (int i = 0; i < breaks->edges; i++) {
    if (breaks->at[i].circle.radius > 0)
      append_rounding (path, &breaks->at[i], node_of (&breaks->at[i]));
    append_remnant (path, &breaks->at[i], break_at (breaks, i + 1));
  }
  if (closed)
    bt_path_close_gap (path);
  return path;
}

static void
check_ease (Break *at, BtSolution *solution)
{
  if (at->ease == 0 || at->circle.radius == 0 ||
      bt_ease_is_possible (contact (at, BT_SIDE_IN), contact (at, BT_SIDE_OUT)))
    return;

  at->ease = 0;
  at->circle = inscribed (at, at->circle.radius);
  bt_solution_warn (solution, BT_WARN_EASE_UNMET, node_of (at), 0);
}

static void
record (Break *at, BtSolution *solution)
{
  check_ease (at, solution);

  BtFillet fillet = { node_of (at),
                      at->circle.radius,
                      { bt_corner_pose (&at->corner, BT_SIDE_IN, 0),
                        bt_corner_pose (&at->corner, BT_SIDE_OUT, 0) } };

  if (fillet.radius > 0)
    g_array_append_val (solution->fillets, fillet);
  if (fillet.radius < (1 - SAME_RADIUS) * at->wanted)
    bt_solution_warn (solution, BT_WARN_FILLET_TOO_LARGE, fillet.node, fillet.radius);
}

/* Warns of what can have no effect, and returns whether any fillet can. */
static bool
check_nodes (const BtSolveInput *input, BtSolution *solution)
{
  bool has_fillet = false;

  for (int i = 0; i < input->count; i++) {
    const BtNode *node = &input->nodes[i];

    if (bt_node_has_corner_settings (node) && !bt_node_is_sharp (node))
      bt_solution_warn (solution, BT_WARN_NOT_A_CORNER, i, 0);
    else if (node->fillet > 0 && !bt_path_is_2d (solution->path))
      bt_solution_warn (solution, BT_WARN_FILLET_NOT_FLAT, i, 0);
    else
      has_fillet |= node->fillet > 0;
  }
  return has_fillet;
}

void
bt_fillets_apply (const BtSolveInput *input, BtSolution *solution)
{
  if (!check_nodes (input, solution) || bt_path_segment_count (solution->path) == 0)
    return;

  Breaks breaks = find_breaks (input, solution->path);

  for (int i = 0; i < breaks.count; i++)
    if (breaks.at[i].wanted > 0)
      breaks.at[i].circle = inscribed (&breaks.at[i], breaks.at[i].wanted);
  share_edges (&breaks);
  for (int i = 0; i < breaks.count; i++)
    if (breaks.at[i].wanted > 0)
      record (&breaks.at[i], solution);

  if (solution->fillets->len > 0) {
    g_autoptr (BtPath) sharp = solution->path;

    solution->path = rounded_path (&breaks, bt_path_is_closed (sharp));
  }
  g_free (breaks.at);
}
