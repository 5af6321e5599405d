#include "solved/bt-link-yield.h"

#include "model/bt-link.h"
#include "solved/bt-link-regions.h"
#include "solved/bt-stand-in.h"
#include "solved/bt-warning.h"

/* A draft works out no region of more segments than the first, nor more in-betweens than the
 * second. Each would take most of a frame. */
#define DRAFT_SEGMENTS 400
#define DRAFT_SHARES 40

/* An in-between has about this many times the segments of its sources. */
#define BETWEEN_GROWTH 4

/* Sources whose bounds overlap so many others' on average, and so many in all, would cross too
 * often. */
#define CROWDED_EACH 8
#define CROWDED_IN_ALL 20000

/* An offset over this many times its sources' size is a slip of the unit. */
#define MAX_OFFSET_SIZES 1000
/* As a share of its sources' lengths: a blend's ends are apart. */
#define LEAST_GAP 1e-9

typedef struct {
  BtYield *yield;
  const BtRecipe *recipe;
  const BtLink *link;
  const BtEffort *effort;
  int groups;
  bool is_true;
} Making;

/* Each kind returns its reason, in case that it has added no outline. */
typedef BtWarningCode (*Maker) (Making *making);

double
bt_link_cost_factor (const BtLink *link)
{
  if (link->kind == BT_LINK_BETWEEN)
    return 1 + BETWEEN_GROWTH * bt_link_share_count (link);
  return 1 + (link->kind == BT_LINK_REPEAT ? link->count : 1);
}

static void
add_outline (const Making *making, BtOutline *outline, int group)
{
  outline->group = group;
  g_ptr_array_add (making->yield->outlines, outline);
}

/* Closed paths are one shape if `are_one`. It takes over the array. */
static void
add_paths (Making *making, GPtrArray *paths, bool are_one)
{
  for (guint i = 0; i < paths->len; i++) {
    bool starts_group = i == 0 || !are_one || !bt_path_is_closed (paths->pdata[i]);

    making->groups += starts_group;
    add_outline (making, bt_link_outline_of (making->recipe, paths->pdata[i], starts_group),
                 making->groups - 1);
  }
  g_ptr_array_unref (paths);
}

static BtWarningCode
make_copies (Making *making)
{
  const BtSources *sources = &making->recipe->sources;
  int count = bt_sources_count (sources);

  for (int copy = 1; copy <= (making->link->kind == BT_LINK_REPEAT ? making->link->count : 1);
       copy++) {
    BtAffine placement = bt_link_placement (making->link, copy);

    if (!(bt_norm (placement.shift) < BT_MAX_COORDINATE)) {
      g_ptr_array_set_size (making->yield->outlines, 0);
      break;
    }
    for (int i = 0; i < count; i++)
      add_outline (making, bt_link_outline_copied (making->recipe, i, &placement),
                   making->groups + bt_source_part (sources, i));
    making->groups += bt_source_part (sources, count - 1) + 1;
  }
  return BT_WARN_LINK_OUT_OF_RANGE;
}

static BtWarningCode
make_offset (Making *making)
{
  g_auto (BtOperands) operands = bt_operands_of (&making->recipe->sources);

  if (fabs (making->link->distance) > MAX_OFFSET_SIZES * bt_box_diagonal (operands.bounds))
    return BT_WARN_LINK_OUT_OF_RANGE;
  for (int i = 0; i < operands.count && !bt_progress_is_cancelled (making->effort->progress); i++)
    add_paths (making,
               bt_link_offset (making->recipe, &operands, i, making->effort, &making->is_true),
               true);
  return BT_WARN_OFFSET_EMPTY;
}

static bool
is_crowded (const BtSources *sources)
{
  g_autoptr (BtBoxTree) tree = bt_outlines_tree (sources->outlines);
  gint64 room = CROWDED_IN_ALL + (gint64) CROWDED_EACH * bt_sources_count (sources);

  for (int i = 0; i < bt_sources_count (sources) && room >= 0; i++) {
    g_autoptr (GArray) near =
        bt_box_tree_overlapping (tree, bt_source (sources, i)->measures->bounds);
    room -= near->len;
  }
  return room < 0;
}

static BtWarningCode
make_combination (Making *making)
{
  if (is_crowded (&making->recipe->sources))
    return BT_WARN_LINK_FLOODS;
  add_paths (making, bt_link_combination (making->recipe, making->effort, &making->is_true), true);
  return BT_WARN_UNION_EMPTY + (int) making->link->kind - BT_LINK_UNION;
}

static BtWarningCode
make_piece (Making *making)
{
  if (is_crowded (&making->recipe->sources))
    return BT_WARN_LINK_FLOODS;
  add_paths (making, bt_link_piece (making->recipe, making->effort, &making->is_true), true);
  return BT_WARN_PIECE_OPEN;
}

static BtWarningCode
make_between (Making *making)
{
  const BtOutline *first = bt_source (&making->recipe->sources, 0);
  const BtOutline *second = bt_source (&making->recipe->sources, 1);
  BtBox bounds = bt_box_union (first->measures->bounds, second->measures->bounds);
  double tolerance = bt_region_tolerance (bounds, making->recipe->unit, making->effort->quality);

  if (!(first->measures->length > 0 && second->measures->length > 0))
    return BT_WARN_LINK_NO_SOURCE;
  if (first->curve->closed == second->curve->closed)
    add_paths (making,
               bt_paths_between (first->path, second->path, bt_link_shares (making->link),
                                 bt_link_share_count (making->link), tolerance),
               false);
  return BT_WARN_BETWEEN_UNLIKE;
}

static BtWarningCode
make_blend (Making *making)
{
  BtSegment segments[2];
  double length = 0;

  for (int side = 0; side < 2; side++) {
    const BtOutline *source = bt_source (&making->recipe->sources, side);

    if (source->curve->closed)
      return BT_WARN_BLEND_NO_GAP;
    segments[side] = bt_path_segment (
        source->path, making->link->flips[side] == side ? source->measures->count - 1 : 0);
    if (making->link->flips[side])
      segments[side] = bt_segment_reversed (&segments[side]);
    length += source->measures->length;
  }
  if (bt_distance (bt_segment_end (&segments[0]), bt_segment_start (&segments[1])) >
      LEAST_GAP * length) {
    g_autoptr (BtPath) path = bt_blend (&segments[0], &segments[1]);
    add_outline (making, bt_link_outline_of (making->recipe, path, true), 0);
  }
  return BT_WARN_BLEND_NO_GAP;
}

static bool
is_region (BtLinkKind kind)
{
  return kind == BT_LINK_OFFSET || bt_link_uses_up (kind);
}

static bool
is_slow (const BtRecipe *recipe, const BtEffort *effort)
{
  int segments = 0;

  for (int i = 0; i < bt_sources_count (&recipe->sources); i++)
    segments += bt_source (&recipe->sources, i)->measures->count;
  return (is_region (recipe->curve->link.kind) &&
          (segments > DRAFT_SEGMENTS || !bt_effort_affords (effort, segments))) ||
         bt_link_share_count (&recipe->curve->link) > DRAFT_SHARES;
}

static void
add_nothing (BtYield *yield)
{
  g_autoptr (BtPath) path = bt_path_new (yield->recipe.curve->closed);

  g_ptr_array_add (yield->outlines, bt_link_outline_of (&yield->recipe, path, false));
}

/* On the first outline, which nobody else has seen yet. */
static void
warn (const BtYield *yield, BtWarningCode code)
{
  bt_solution_warn ((BtSolution *) bt_yield_outline (yield, 0)->solution, code, BT_NO_NODE, 0);
}

/* A combination's sources show most of what it will be. */
static void
make_draft (Making *making)
{
  BtAffine same = bt_affine_shift (bt_vec (0, 0));

  making->yield->is_draft = true;
  for (int i = 0;
       i < bt_sources_count (&making->recipe->sources) && bt_link_combines (making->link->kind);
       i++)
    add_outline (making, bt_link_outline_copied (making->recipe, i, &same), 0);
  if (bt_yield_count (making->yield) == 0)
    add_nothing (making->yield);
}

static void
warn_of_sources (const BtYield *yield)
{
  const BtSources *sources = &yield->recipe.sources;
  bool has_height = false;

  for (int i = 0; i < bt_sources_count (sources); i++)
    has_height |= !bt_path_is_2d (bt_source (sources, i)->path);
  if (has_height && is_region (yield->recipe.curve->link.kind))
    warn (yield, BT_WARN_LINK_FLATTENS);
  if (sources->skips_open)
    warn (yield, BT_WARN_LINK_SKIPS_OPEN);
}

static bool
is_coarse (const BtRecipe *recipe, BtQuality quality)
{
  g_auto (BtOperands) operands = bt_operands_of (&recipe->sources);
  BtBox reach = bt_box_grow (operands.bounds, fabs (recipe->curve->link.distance) / 2);

  return !bt_link_copies (recipe->curve->link.kind) &&
         bt_region_tolerance (reach, recipe->unit, quality) >
             bt_region_tolerance (reach, recipe->unit, BT_QUALITY_FULL);
}

void
bt_make_link (BtYield *yield, const BtEffort *effort)
{
  static const Maker makers[BT_LINK_KIND_COUNT] = { NULL,
                                                    make_copies,
                                                    make_copies,
                                                    make_offset,
                                                    make_combination,
                                                    make_combination,
                                                    make_combination,
                                                    make_piece,
                                                    make_between,
                                                    make_blend };
  Making making = { yield, &yield->recipe, &yield->recipe.curve->link, effort, .is_true = true };
  bool has_sources =
      bt_sources_count (&yield->recipe.sources) > bt_link_takes_two (making.link->kind);

  if (has_sources && effort->quality != BT_QUALITY_FULL && is_slow (&yield->recipe, effort)) {
    make_draft (&making);
    return;
  }

  BtWarningCode reason = has_sources ? makers[making.link->kind](&making) : BT_WARN_LINK_NO_SOURCE;
  bool is_empty = bt_yield_count (yield) == 0;

  if (is_empty)
    add_nothing (yield);
  if (is_empty || !making.is_true)
    warn (yield, making.is_true ? reason : BT_WARN_LINK_UNTRUE);
  warn_of_sources (yield);
  yield->is_draft = has_sources && is_coarse (&yield->recipe, effort->quality);
}

void
bt_refuse_link (BtYield *yield, const BtEffort *effort)
{
  add_nothing (yield);
  warn (yield, BT_WARN_LINK_FLOODS);
}
