#include "solved/bt-scene.h"

#include "solved/bt-link-sources.h"
#include "solved/bt-rings.h"

/* How often a thread that waits for another's refinement looks whether it is cancelled. */
#define WAIT_MICROSECONDS (20 * G_TIME_SPAN_MILLISECOND)

/* What is worked out only when it is asked for. */
struct BtAfterthoughts {
  GMutex lock; /* held by the thread that is refining */
  BtScene *full;
  int *rims; /* for each outline, as bt_scene_rim_of_hole() gives it */
};

typedef struct {
  BtScene *scene;
  const BtScene *previous;
  BtEffort effort;
  BtBoxTree *tree; /* of the outlines that may be islands; made when it is needed */

} Builder;

static BtListing *
listing_at (const BtScene *scene, int index)
{
  return &g_array_index (scene->list, BtListing, index);
}

static const BtYield *
work_out (const Builder *builder, BtRecipe recipe)
{
  recipe.unit = builder->scene->document->unit;
  return bt_yields_get (builder->scene->yields,
                        builder->previous ? builder->previous->yields : NULL, recipe,
                        &builder->effort);
}

/* Returns its index. */
static int
append_listing (const BtScene *scene, const BtYield *yield, int which, int curve)
{
  int index = bt_scene_count (scene);

  g_array_append_vals (scene->list,
                       &(BtListing) { bt_yield_outline (yield, which), yield, curve, BT_NO_OUTLINE,
                                      index, BT_NO_OUTLINE, index },
                       1);
  return index;
}

static void
solve_curve (BtYield *yield, const BtEffort *effort)
{
  BtOutline *outline = bt_outline_new_after (yield->recipe.curve, effort->quality, effort->earlier,
                                             effort->progress);

  g_ptr_array_add (yield->outlines, outline);
  yield->is_draft = outline->solution->is_draft;
  yield->is_patched = outline->is_incremental;
}

/* The outline that comes after one in its part, among those after it; or NULL. `heads` has the
 * first so far of each named part, and is brought up to date. */
static const BtListing *
next_in_part (const BtScene *scene, BtListing *listing, GHashTable *heads)
{
  const BtCurve *curve = listing->outline->curve;
  const BtListing *rest =
      listing->sibling == BT_NO_OUTLINE ? NULL : listing_at (scene, listing->sibling);

  if (!curve->closed || curve->hidden)
    return NULL;
  if (!curve->part)
    return rest && rest->outline->group == listing->outline->group ? rest : NULL;
  rest = g_hash_table_lookup (heads, curve->part);
  g_hash_table_insert (heads, curve->part, listing);
  return rest;
}

/* Walks backward, so that each outline is put in front of the rest of its part. */
static void
gather_parts (const BtScene *scene)
{
  g_autoptr (GHashTable) heads = g_hash_table_new (g_str_hash, g_str_equal);
  g_autoptr (GHashTable) guides = g_hash_table_new (g_str_hash, g_str_equal);

  for (int i = bt_scene_count (scene) - 1; i >= 0; i--) {
    BtListing *listing = listing_at (scene, i);
    const BtListing *rest =
        next_in_part (scene, listing, listing->outline->curve->guide ? guides : heads);

    listing->next = rest ? rest->part : BT_NO_OUTLINE;
    listing->styled = rest && !bt_style_is_set (&listing->outline->curve->style) ? rest->styled : i;
  }
  for (int i = 0; i < bt_scene_count (scene); i++) {
    const BtListing *listing = listing_at (scene, i);

    if (listing->next != BT_NO_OUTLINE) {
      listing_at (scene, listing->next)->part = listing->part;
      listing_at (scene, listing->next)->styled = listing->styled;
    }
  }
}

void
bt_scene_add_part (const BtScene *scene, int index, BtSources *sources)
{
  bt_sources_add (sources, bt_scene_outline (scene, index), true);
  BT_FOR_PART (i, scene, index)
    if (i != index && bt_outline_is_drawn (bt_scene_outline (scene, i)))
      bt_sources_add (sources, bt_scene_outline (scene, i), false);
}

static BtBox
box_of_outline (gconstpointer scene, int index)
{
  const BtOutline *outline = bt_scene_outline (scene, index);

  return outline->curve->closed && !outline->curve->hidden && !outline->curve->guide
             ? outline->measures->bounds
             : bt_box_empty ();
}

static double
largest_area (const BtScene *scene, int part)
{
  double area = 0;

  BT_FOR_PART (i, scene, part)
    area = fmax (area, fabs (bt_scene_outline (scene, i)->measures->area));
  return area;
}

/* A pocket with a depth of its own may run over what is cut out more deeply anyway. */
static bool
is_cut_deeper (const BtCurve *other, const BtCurve *pocket)
{
  return pocket->offsets.depth > 0 && bt_curve_ring_step (other) < 0 &&
         (other->offsets.depth == 0 || other->offsets.depth >= pocket->offsets.depth);
}

/* They are the smaller outlines that may reach into a part, each with all of its own part. */
static void
add_islands (Builder *builder, int owner, BtSources *sources)
{
  const BtScene *scene = builder->scene;
  const BtCurve *pocket = bt_scene_outline (scene, owner)->curve;
  g_auto (BtOperands) own = bt_operands_of (sources);
  g_autoptr (GHashTable) whole_parts = g_hash_table_new (NULL, NULL);
  double area = largest_area (scene, owner);

  if (!builder->tree)
    builder->tree = bt_box_tree_new (scene->own_count, BT_ITEMS_SCATTERED, box_of_outline, scene);

  g_autoptr (GArray) near = bt_box_tree_overlapping (builder->tree, own.bounds);

  g_hash_table_add (whole_parts, listing_at (scene, bt_scene_part_first (scene, owner)));
  for (guint i = 0; i < near->len; i++) {
    int index = g_array_index (near, int, i);
    const BtOutline *other = bt_scene_outline (scene, index);
    BtListing *part = listing_at (scene, bt_scene_part_first (scene, index));

    if (fabs (other->measures->area) >= area || is_cut_deeper (other->curve, pocket) ||
        g_hash_table_contains (whole_parts, part))
      continue;
    if (largest_area (scene, index) < area) {
      g_hash_table_add (whole_parts, part);
      bt_scene_add_part (scene, index, sources);
    } else if (pocket->offsets.depth == 0) {
      /* A part round the pocket is no island, but its hole is, unless that goes deeper. */
      bt_sources_add (sources, other, true);
    }
  }
}

/* A part is offset as one, so only the first of its outlines that asks for rings gets them. One
 * with offsets comes before one that has only allowances. BT_NO_OUTLINE if none asks. */
static int
owner_of_rings (const BtScene *scene, int part)
{
  int owner = BT_NO_OUTLINE;

  BT_FOR_PART (i, scene, part) {
    const BtOutline *outline = bt_scene_outline (scene, i);

    if (outline->ring_count > 0 && outline->curve->offsets.distance != 0)
      return i;
    if (outline->ring_count > 0 && owner == BT_NO_OUTLINE)
      owner = i;
  }
  return owner;
}

static void
add_rings (Builder *builder, int part)
{
  const BtScene *scene = builder->scene;
  int owner = owner_of_rings (scene, part);

  if (owner == BT_NO_OUTLINE)
    return;

  BtRecipe recipe = { bt_make_rings, bt_scene_outline (scene, owner)->curve };

  bt_scene_add_part (scene, owner, &recipe.sources);
  if (bt_rings_avoid_islands (&recipe.sources))
    add_islands (builder, owner, &recipe.sources);

  const BtYield *rings = work_out (builder, recipe);

  for (int i = 0; i < bt_yield_count (rings); i++)
    append_listing (scene, rings, i, listing_at (scene, owner)->curve);

  listing_at (scene, owner)->rings = rings;
}

static BtScene *
scene_new (const BtDocument *document, GArray *list, const BtLineage *lineage, GHashTable *yields)
{
  BtScene *scene = g_atomic_rc_box_new (BtScene);

  *scene = (BtScene) { bt_document_ref (document),        list, 0, lineage, yields, NULL,
                       g_new0 (struct BtAfterthoughts, 1) };
  g_mutex_init (&scene->afterthoughts->lock);
  return scene;
}

/* Each link comes after its sources. */
static void
work_out_curves (Builder *builder, const BtYield **yields)
{
  const BtScene *scene = builder->scene;
  g_auto (BtGathering) gathering = { scene->document, scene->lineage, yields };

  for (int i = 0; i < bt_scene_curve_count (scene); i++) {
    if (bt_curve_is_link (bt_document_curve (scene->document, i)))
      continue;
    builder->effort.earlier = bt_scene_find_same (builder->previous, scene->document, i);
    if (builder->effort.earlier && bt_curve_is_link (builder->effort.earlier->curve))
      builder->effort.earlier = NULL;
    yields[i] =
        work_out (builder, (BtRecipe) { solve_curve, bt_document_curve (scene->document, i) });
  }
  for (guint i = 0; i < scene->lineage->order->len; i++) {
    int link = g_array_index (scene->lineage->order, int, i);
    yields[link] = work_out (builder, bt_gathering_recipe (&gathering, link));
  }
}

static void
list_curves (BtScene *scene, const BtYield *const *yields)
{
  for (int i = 0; i < bt_scene_curve_count (scene); i++)
    append_listing (scene, yields[i], 0, i);
  for (int i = 0; i < bt_scene_curve_count (scene); i++) {
    for (int j = 1, last = i; j < bt_yield_count (yields[i]); j++) {
      int next = append_listing (scene, yields[i], j, i);

      listing_at (scene, last)->sibling = next;
      last = next;
    }
  }
  scene->own_count = bt_scene_count (scene);
}

BtScene *
bt_scene_new (const BtDocument *document, BtQuality quality, const BtScene *previous,
              BtProgress *progress)
{
  BtScene *scene = scene_new (document, g_array_new (FALSE, FALSE, sizeof (BtListing)),
                              bt_lineage_new (document), bt_yields_new ());
  g_autofree const BtYield **yields = g_new0 (const BtYield *, bt_scene_curve_count (scene) + 1);
  int spent = 0;
  Builder builder = { scene, previous, { quality, progress, &spent } };

  work_out_curves (&builder, yields);
  list_curves (scene, yields);
  gather_parts (scene);
  for (int i = 0; i < scene->own_count; i++)
    if (bt_scene_part_first (scene, i) == i)
      add_rings (&builder, i);
  g_clear_pointer (&builder.tree, bt_box_tree_free);
  return scene;
}

BtScene *
bt_scene_refine (const BtScene *scene, BtProgress *progress)
{
  struct BtAfterthoughts *refinement = scene->afterthoughts;

  while (!g_mutex_trylock (&refinement->lock)) {
    if (bt_progress_is_cancelled (progress))
      return bt_scene_ref (scene);
    g_usleep (WAIT_MICROSECONDS);
  }

  BtScene *full = refinement->full
                      ? bt_scene_ref (refinement->full)
                      : bt_scene_new (scene->document, BT_QUALITY_FULL, scene, progress);

  if (!refinement->full && !bt_progress_is_cancelled (progress))
    refinement->full = bt_scene_ref (full);
  g_mutex_unlock (&refinement->lock);
  return full;
}

BtScene *
bt_scene_new_subset (const BtScene *scene, const GArray *ids)
{
  BtScene *subset = scene_new (scene->document, g_array_ref (scene->list),
                               bt_lineage_ref (scene->lineage), g_hash_table_ref (scene->yields));
  int index = 0;

  subset->own_count = scene->own_count;
  subset->left_out = g_new (bool, bt_scene_curve_count (scene) + 1);
  memset (subset->left_out, true, bt_scene_curve_count (scene));
  for (guint i = 0; i < ids->len; i++) {
    index = bt_document_find_curve (scene->document, g_array_index (ids, BtId, i), index + 1);
    if (index != BT_NO_CURVE)
      subset->left_out[index] = false;
  }
  return subset;
}

BtScene *
bt_scene_ref (const BtScene *scene)
{
  return g_atomic_rc_box_acquire ((BtScene *) scene);
}

static void
scene_clear (gpointer data)
{
  BtScene *scene = data;

  g_clear_pointer (&scene->afterthoughts->full, bt_scene_unref);
  g_mutex_clear (&scene->afterthoughts->lock);
  g_free (scene->afterthoughts->rims);
  g_free (scene->afterthoughts);
  g_free (scene->left_out);
  g_array_unref (scene->list);
  bt_lineage_unref ((BtLineage *) scene->lineage);
  g_hash_table_unref (scene->yields);
  bt_document_unref (scene->document);
}

void
bt_scene_unref (BtScene *scene)
{
  g_atomic_rc_box_release_full (scene, scene_clear);
}

const BtOutline *
bt_scene_find_same (const BtScene *scene, const BtDocument *document, int index)
{
  if (!scene)
    return NULL;

  int own = bt_document_find_curve (scene->document, bt_document_curve_id (document, index), index);

  return own == BT_NO_CURVE ? NULL : bt_scene_outline (scene, own);
}

bool
bt_scene_has_draft (const BtScene *scene)
{
  for (int i = 0; i < bt_scene_count (scene); i++)
    if (listing_at (scene, i)->yield->is_draft ||
        (bt_scene_rings (scene, i) && bt_scene_rings (scene, i)->is_draft))
      return true;
  return false;
}

static void
find_rims (const BtScene *scene, int part, int *rims)
{
  g_autoptr (GArray) members = g_array_new (FALSE, FALSE, sizeof (int));
  g_autoptr (GArray) all = g_array_new (FALSE, FALSE, sizeof (BtEnclosure));

  BT_FOR_PART (i, scene, part) {
    g_array_append_val (members, i);
    g_array_append_vals (all,
                         (BtEnclosure[]) { bt_outline_enclosure (bt_scene_outline (scene, i)) }, 1);
  }

  g_autofree int *parents = bt_nest ((const BtEnclosure *) all->data, (int) all->len, NULL);

  for (int i = 0; i < (int) members->len; i++)
    rims[g_array_index (members, int, i)] =
        bt_nest_is_hole (parents, i) ? g_array_index (members, int, parents[i]) : BT_NO_OUTLINE;
}

int
bt_scene_rim_of_hole (const BtScene *scene, int index)
{
  if (!bt_scene_is_in_part (scene, index))
    return BT_NO_OUTLINE;
  if (g_once_init_enter (&scene->afterthoughts->rims)) {
    int *rims = g_new0 (int, bt_scene_count (scene));

    for (int i = 0; i < bt_scene_count (scene); i++)
      if (bt_scene_part_first (scene, i) == i && bt_scene_is_in_part (scene, i))
        find_rims (scene, i, rims);
    g_once_init_leave (&scene->afterthoughts->rims, rims);
  }
  return scene->afterthoughts->rims[index];
}
