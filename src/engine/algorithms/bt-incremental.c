/* The changed nodes are solved as an open curve, with two margins on either side. In the outer one
 * the effect of that curve's loose ends dies away, and in the inner one that of the change. Whether
 * both did is not assumed: where the margins meet, the new segments must be the old ones. */

#include "algorithms/bt-incremental.h"

#include "algorithms/bt-strays.h"
#include "measure/bt-match.h"

/* In nodes. An effect falls to about a third with each, so this many bring it below rounding. Fewer
 * would fail the check more often; more cost time. */
#define MARGIN 40
/* As a share of a segment's length: above the solver's rounding, and far below a pixel. */
#define UNCHANGED 1e-10

/* Nodes in a row, round the seam if need be. */
typedef struct {
  int first, count;
} Range;

typedef struct {
  const BtSolveInput *input;
  const BtPath *old;
  Range solved;
  Range replaced; /* the segments that start at these nodes */
  BtPath *fresh;  /* through the solved nodes, with their own indices as origins */
} Patch;

static bool
same_breaks (const BtNode *a, const BtNode *b)
{
  return a->corner == b->corner && a->span.straight == b->span.straight &&
         a->span.arc == b->span.arc && a->fillet == b->fillet;
}

/* Empty if a break came or went, since a closed curve starts at its first. */
static Range
changed_nodes (const BtSolveInput *input, const BtSolveInput *old)
{
  Range changed = { 0, 0 };

  for (int i = 0; i < input->count; i++) {
    if (bt_node_is_copy (&input->nodes[i], &old->nodes[i]))
      continue;
    if (!same_breaks (&input->nodes[i], &old->nodes[i]))
      return (Range) { 0, 0 };
    if (changed.count == 0)
      changed.first = i;
    changed.count = i - changed.first + 1;
  }
  /* A drag that has snapped changes nothing, and must not cost more for that. */
  return (Range) { changed.first, MAX (changed.count, 1) };
}

static Range
with_margin (const BtSolveInput *input, Range range)
{
  int first = range.first - MARGIN;
  int end = range.first + range.count + MARGIN;

  if (!input->closed) {
    first = MAX (first, 0);
    end = MIN (end, input->count);
  }
  return (Range) { first, end - first };
}

/* How far into the range a node is; at least its count, if it is outside. */
static int
position_in (const Patch *patch, Range range, int node)
{
  return bt_wrap (node - range.first, patch->input->count);
}

/* Loops and strays are found later, from the segments, so a patch need not carry them over. */
static bool
is_plain (const BtSolution *solution)
{
  for (guint i = 0; i < solution->warnings->len; i++) {
    BtWarningCode code = g_array_index (solution->warnings, BtWarning, i).code;

    if (!bt_is_stray_warning (code))
      return false;
  }
  return solution->added_points->len == 0 && solution->fillets->len == 0 && !solution->nurbs;
}

static BtSolution *
solve_range (const BtAlgorithm *algorithm, const BtSolveInput *input, Range range)
{
  g_autofree BtNode *nodes = g_new (BtNode, range.count);

  for (int i = 0; i < range.count; i++)
    nodes[i] = input->nodes[bt_wrap (range.first + i, input->count)];
  return bt_solve (algorithm, &(BtSolveInput) { nodes, range.count, false, input->options });
}

static int
first_fresh_segment (const Patch *patch, int node)
{
  return bt_path_find_node (patch->fresh, position_in (patch, patch->solved, node));
}

static bool
agrees_at (const Patch *patch, int node)
{
  BtSegment was = bt_path_segment (patch->old, bt_path_find_node (patch->old, node));
  BtSegment is = bt_path_segment (patch->fresh, first_fresh_segment (patch, node));

  return bt_segment_difference (&was, &is) <=
         UNCHANGED * bt_segment_polygon_length (&was) + bt_segment_rounding_error (&was);
}

/* The end of an open curve has nothing to agree with. */
static bool
has_seamless_ends (const Patch *patch)
{
  const BtSolveInput *input = patch->input;
  int first = patch->replaced.first;
  int last = first + patch->replaced.count - 1;

  return ((!input->closed && first == 0) || agrees_at (patch, bt_wrap (first, input->count))) &&
         ((!input->closed && last == input->count - 1) ||
          agrees_at (patch, bt_wrap (last, input->count)));
}

static void
append_fresh (BtPath *path, const Patch *patch, int node)
{
  int position = position_in (patch, patch->solved, node);

  for (int i = first_fresh_segment (patch, node); i < bt_path_segment_count (patch->fresh); i++) {
    BtSegment segment = bt_path_segment (patch->fresh, i);
    BtProvenance provenance = bt_path_provenance (patch->fresh, i);

    if (provenance.node != position)
      return;
    provenance.node = node;
    bt_path_append (path, &segment, provenance);
  }
}

/* The path keeps its start, which may lie inside the patch. */
static void
splice (BtPath *path, const Patch *patch)
{
  int count = bt_path_segment_count (patch->old);
  int kept_from = 0;

  bt_path_reserve_like (path, patch->old, patch->fresh);
  for (int i = 0; i < count; i++) {
    int node = bt_path_provenance (patch->old, i).node;

    if (position_in (patch, patch->replaced, node) >= patch->replaced.count)
      continue;
    bt_path_append_range (path, patch->old, kept_from, i);
    if (i == 0 || bt_path_provenance (patch->old, i - 1).node != node)
      append_fresh (path, patch, node);
    kept_from = i + 1;
  }
  bt_path_append_range (path, patch->old, kept_from, count);
}

static bool
is_comparable (const BtSolveInput *input, const BtSolveInput *old)
{
  return input->count == old->count && input->closed == old->closed &&
         bt_options_equal (input->options, old->options);
}

BtSolution *
bt_solve_incrementally (const BtAlgorithm *algorithm, const BtSolveInput *input,
                        const BtSolveInput *old_input, const BtSolution *old)
{
  if (!algorithm->is_local || !is_comparable (input, old_input) || !is_plain (old))
    return NULL;

  Range changed = changed_nodes (input, old_input);
  Range replaced = with_margin (input, changed);
  Range solved = with_margin (input, replaced);

  if (changed.count == 0 || 2 * solved.count > input->count)
    return NULL;

  g_autoptr (BtSolution) part = solve_range (algorithm, input, solved);
  Patch patch = { input, old->path, solved, replaced, part->path };

  if (!is_plain (part) || !has_seamless_ends (&patch))
    return NULL;

  BtSolution *solution = bt_solution_new (input->closed);

  splice (solution->path, &patch);
  return solution;
}
