#include "solved/bt-cutting-line.h"

/* The edges' offsets get this share of the tolerance, and their trimming the rest. */
#define OFFSETS_SHARE 0.7

static const BtCurve *
owner_of (const BtSources *members)
{
  return bt_source (members, 0)->curve;
}

bool
bt_members_have_allowances (const BtSources *members)
{
  for (int i = bt_sources_members (members) - 1; i >= 0 && !bt_curve_is_pocket (owner_of (members));
       i--)
    if (bt_curve_has_allowances (bt_source (members, i)->curve))
      return true;
  return false;
}

double
bt_edge_ring_distance (const BtSources *members, const BtOutline *member, int edge, int ring)
{
  BtSolveInput input = bt_curve_input (member->curve);
  int node = bt_edges_at (bt_outline_edges (member), edge).node;

  if (input.nodes[node].has_allowance && bt_node_starts_edge (&input, node) &&
      !bt_curve_is_pocket (owner_of (members)))
    return (ring + 1) * input.nodes[node].allowance;
  return bt_curve_ring_distance (owner_of (members), ring);
}

/* `*growth` gains about the area that the line adds to the part. */
static BtPath *
line_beside (const BtSources *members, const BtOutline *member, double outward, int ring,
             double tolerance, BtProgress *progress, double *growth, bool *is_true)
{
  const GArray *edges = bt_outline_edges (member);
  g_autofree double *widths = g_new (double, edges->len);

  for (int i = 0; i < (int) edges->len; i++) {
    widths[i] = outward * bt_edge_ring_distance (members, member, i, ring);
    *growth += outward * widths[i] * bt_edges_at (edges, i).length;
  }

  BtAllowance allowance = {
    member->path, member->measures,          edges,
    widths,       OFFSETS_SHARE * tolerance, owner_of (members)->offsets.mitred,
    progress
  };
  g_autoptr (BtPath) line = bt_allowance_line (&allowance, is_true);

  /* The part is to lie on the left of each. */
  return member->curve->closed && outward > 0 ? bt_path_reversed (line) : g_steal_pointer (&line);
}

/* Each segment is from a line so far, and stands for the segment that it runs beside. */
static void
trace_origins (BtPath *loop, const BtSources *members, const int *member_of_line)
{
  for (int i = 0; i < bt_path_segment_count (loop); i++) {
    int member = member_of_line[bt_path_provenance (loop, i).origin.path];
    BtFootPoint foot =
        bt_path_index_nearest (bt_outline_index (bt_source (members, member)),
                               bt_path_pose (loop, (BtPathLocation) { i, 0.5 }).point, INFINITY);

    bt_path_set_origin (loop, i, (BtOrigin) { member, MAX (foot.location.segment, 0) });
  }
}

/* What the lines go round, by the winding numbers of Chen and McMains, "Polygon offsetting by
 * computing winding numbers" (2005). */
static GPtrArray *
trimmed (const GPtrArray *lines, bool inward, double tolerance, BtProgress *progress, bool *is_true)
{
  BtOperand operand = { (const BtPath *const *) lines->pdata, (int) lines->len, inward,
                        .by_winding = true };
  g_autoptr (BtOffsetter) offsetter = bt_offsetter_new (&(BtOffsetInput) {
      &operand, 1, .tolerance = (1 - OFFSETS_SHARE) * tolerance, .progress = progress });
  bool is_own_true = false;
  GPtrArray *loops = bt_offsetter_ring (offsetter, 0, BT_SLIVERS_VANISH, &is_own_true);

  *is_true &= is_own_true;
  return loops;
}

GPtrArray *
bt_cutting_line (const BtSources *members, int ring, double tolerance, BtProgress *progress,
                 bool *is_true)
{
  g_autoptr (GPtrArray) lines = g_ptr_array_new_with_free_func ((GDestroyNotify) bt_path_free);
  g_autofree int *parents = bt_sources_nest (members);
  g_autofree int *member_of_line = g_new0 (int, bt_sources_count (members));
  bool is_closed = owner_of (members)->closed;
  double growth = 0;

  *is_true = true;
  for (int i = 0; i < bt_sources_count (members) && !bt_progress_is_cancelled (progress); i++) {
    double outward = bt_outline_outward (bt_source (members, i), bt_nest_is_hole (parents, i));
    g_autoptr (BtPath) line = line_beside (members, bt_source (members, i), outward, ring,
                                           tolerance, progress, &growth, is_true);

    member_of_line[lines->len] = i;
    if (bt_path_segment_count (line) > 0 && bt_path_is_valid (line))
      g_ptr_array_add (lines, g_steal_pointer (&line));
  }

  GPtrArray *loops = lines->len > 0 && is_closed
                         ? trimmed (lines, growth < 0, tolerance, progress, is_true)
                         : g_steal_pointer (&lines);
  /* The loops run the way that the first member does. */
  bool is_reversed =
      is_closed && bt_outline_outward (bt_source (members, 0), bt_nest_is_hole (parents, 0)) > 0;

  for (guint i = 0; i < loops->len; i++) {
    g_autoptr (BtPath) loop = loops->pdata[i];

    trace_origins (loop, members, member_of_line);
    loops->pdata[i] = is_reversed ? bt_path_reversed (loop) : g_steal_pointer (&loop);
  }
  return loops;
}
