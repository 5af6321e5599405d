#include "solved/bt-cutting-line.h"

#include "measure/bt-winding.h"
#include "regions/bt-allowance.h"
#include "regions/bt-offset.h"

/* The edges' offsets get this share of the tolerance, and their trimming the rest. */
#define OFFSETS_SHARE 0.7

static const BtCurve *
owner_of (const GPtrArray *members)
{
  return bt_outline_at (members, 0)->curve;
}

bool
bt_members_have_allowances (const GPtrArray *members)
{
  for (guint i = 0; i < members->len && !bt_curve_is_pocket (owner_of (members)); i++)
    if (bt_curve_has_allowances (bt_outline_at (members, i)->curve))
      return true;
  return false;
}

double
bt_member_outward (const GPtrArray *members, const BtOutline *member)
{
  BtVec point = bt_path_pose (member->path, (BtPathLocation) { 0, 0.5 }).point;
  bool is_left = member->measures->area <= 0;

  for (guint i = 0; i < members->len && member->curve->closed; i++) {
    const BtOutline *other = members->pdata[i];

    if (other != member && bt_curves_share_part (other->curve, member->curve) &&
        bt_box_contains (other->measures->bounds, point))
      is_left ^= bt_path_encloses (other->path, point);
  }
  return is_left ? 1 : -1;
}

double
bt_edge_ring_distance (const GPtrArray *members, const BtOutline *member, int edge, int ring)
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
line_beside (const GPtrArray *members, const BtOutline *member, int ring, double tolerance,
             BtProgress *progress, double *growth, bool *is_true)
{
  const GArray *edges = bt_outline_edges (member);
  g_autofree double *widths = g_new (double, edges->len);
  double outward = bt_member_outward (members, member);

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

/* What the lines go round, by the winding numbers of Chen and McMains, "Polygon offsetting by
 * computing winding numbers" (2005). The loops run the way that the first member does. */
static GPtrArray *
trimmed (const GPtrArray *lines, const GPtrArray *members, bool inward, double tolerance,
         BtProgress *progress, bool *is_true)
{
  BtOperand operand = { (const BtPath *const *) lines->pdata, (int) lines->len, inward,
                        .by_winding = true };
  g_autoptr (BtOffsetter) offsetter = bt_offsetter_new (&(BtOffsetInput) {
      &operand, 1, .tolerance = (1 - OFFSETS_SHARE) * tolerance, .progress = progress });
  bool is_own_true = false;
  GPtrArray *loops = bt_offsetter_ring (offsetter, 0, BT_SLIVERS_VANISH, &is_own_true);
  bool is_reversed = bt_member_outward (members, members->pdata[0]) > 0;

  *is_true &= is_own_true;
  for (guint i = 0; i < loops->len && is_reversed; i++) {
    g_autoptr (BtPath) loop = loops->pdata[i];

    loops->pdata[i] = bt_path_reversed (loop);
  }
  return loops;
}

GPtrArray *
bt_cutting_line (const GPtrArray *members, int ring, double tolerance, BtProgress *progress,
                 bool *is_true)
{
  g_autoptr (GPtrArray) lines = g_ptr_array_new_with_free_func ((GDestroyNotify) bt_path_free);
  double growth = 0;

  *is_true = true;
  for (guint i = 0; i < members->len && !bt_progress_is_cancelled (progress); i++) {
    const BtOutline *member = members->pdata[i];

    if (i > 0 && !bt_curves_share_part (owner_of (members), member->curve))
      continue;

    g_autoptr (BtPath) line =
        line_beside (members, member, ring, tolerance, progress, &growth, is_true);

    if (bt_path_segment_count (line) > 0 && bt_path_is_valid (line))
      g_ptr_array_add (lines, g_steal_pointer (&line));
  }
  if (lines->len == 0 || !owner_of (members)->closed)
    return g_steal_pointer (&lines);
  return trimmed (lines, members, growth < 0, tolerance, progress, is_true);
}
