#include "solved/bt-link-sources.h"

#include "model/bt-link.h"
#include "solved/bt-link-yield.h"

/* In about segments: a second or two, and a few hundred megabytes. */
#define BUDGET 500000

typedef struct {
  BtGathering *gathering;
  BtLinkKind kind;
  GPtrArray *shapes; /* of GPtrArray of BtOutline */
  GHashTable *named; /* from a part's name to its shape */
  bool skips_open;
  double cost;
} Pile;

static GPtrArray *
listed_under (GHashTable *lists, const char *name)
{
  if (!g_hash_table_contains (lists, name))
    g_hash_table_insert (lists, (gpointer) name, g_ptr_array_new ());
  return g_hash_table_lookup (lists, name);
}

static bool
is_in_named_part (const BtOutline *outline)
{
  return outline->curve->part && outline->curve->closed && outline->measures->count > 0;
}

static const GPtrArray *
plain_members (BtGathering *gathering, const char *part)
{
  if (!gathering->parts) {
    gathering->parts =
        g_hash_table_new_full (g_str_hash, g_str_equal, NULL, (GDestroyNotify) g_ptr_array_unref);
    for (int i = 0; i < bt_document_curve_count (gathering->document); i++) {
      const BtCurve *curve = bt_document_curve (gathering->document, i);

      if (!bt_curve_is_link (curve) &&
          is_in_named_part (bt_yield_outline (gathering->yields[i], 0)))
        g_ptr_array_add (listed_under (gathering->parts, curve->part),
                         (gpointer) bt_yield_outline (gathering->yields[i], 0));
    }
  }
  return listed_under (gathering->parts, part);
}

static GPtrArray *
start_shape (Pile *pile)
{
  g_ptr_array_add (pile->shapes, g_ptr_array_new ());
  return pile->shapes->pdata[pile->shapes->len - 1];
}

static void
put (Pile *pile, GPtrArray *shape, const BtOutline *outline)
{
  g_ptr_array_add (shape, (gpointer) outline);
  pile->cost += bt_link_cost_of (outline);
}

/* An offset or a combination takes a part whole, with the visible members that are not listed. */
static void
put_in_part (Pile *pile, const BtOutline *outline)
{
  GPtrArray *shape = g_hash_table_lookup (pile->named, outline->curve->part);
  bool takes_whole = pile->kind == BT_LINK_OFFSET || bt_link_combines (pile->kind);

  if (shape && takes_whole && !bt_curve_is_link (outline->curve) && !outline->curve->hidden)
    return;
  if (shape) {
    put (pile, shape, outline);
    return;
  }
  shape = start_shape (pile);
  g_hash_table_insert (pile->named, outline->curve->part, shape);
  put (pile, shape, outline);

  const GPtrArray *members = plain_members (pile->gathering, outline->curve->part);
  for (guint i = 0; takes_whole && i < members->len; i++)
    if (members->pdata[i] != outline && !bt_outline_at (members, i)->curve->hidden)
      put (pile, shape, members->pdata[i]);
}

/* False if the source has nothing for the link. */
static bool
put_yield (Pile *pile, const BtYield *yield)
{
  int count = bt_link_takes_two (pile->kind) ? 1 : bt_yield_count (yield);
  GPtrArray *shape = NULL;
  bool has_any = false;

  for (int i = 0; i < count && pile->gathering->spent + pile->cost <= BUDGET; i++) {
    const BtOutline *outline = bt_yield_outline (yield, i);
    bool is_skipped = !outline->curve->closed && bt_link_combines (pile->kind);

    pile->skips_open |= is_skipped;
    if (outline->measures->count == 0 || is_skipped)
      continue;
    has_any = true;
    if (is_in_named_part (outline) && !bt_link_takes_two (pile->kind)) {
      put_in_part (pile, outline);
    } else {
      shape = shape && outline->group == bt_yield_outline (yield, i - 1)->group
                  ? shape
                  : start_shape (pile);
      put (pile, shape, outline);
    }
  }
  return has_any;
}

/* False if a source is missing that the link cannot do without. */
static bool
put_sources (Pile *pile, int link)
{
  const BtLineage *lineage = pile->gathering->lineage;

  for (int i = 0; i < bt_lineage_source_count (lineage, link); i++) {
    int source = bt_lineage_source (lineage, link, i);
    bool is_needed = pile->kind == BT_LINK_INTERSECT || (pile->kind == BT_LINK_SUBTRACT && i == 0);

    if (!(source != BT_NO_CURVE && put_yield (pile, pile->gathering->yields[source])) && is_needed)
      return false;
  }
  return true;
}

BtRecipe
bt_gathering_recipe (BtGathering *gathering, int link)
{
  const BtCurve *curve = bt_document_curve (gathering->document, link);
  g_autoptr (GPtrArray) shapes =
      g_ptr_array_new_with_free_func ((GDestroyNotify) g_ptr_array_unref);
  g_autoptr (GHashTable) named = g_hash_table_new (g_str_hash, g_str_equal);
  Pile pile = { gathering, curve->link.kind, shapes, named };
  bool is_whole = put_sources (&pile, link);
  BtRecipe recipe = { bt_make_link, curve, .sources.skips_open = pile.skips_open };
  double cost = pile.cost * bt_link_cost_factor (&curve->link);

  if (gathering->spent + cost > BUDGET) {
    gathering->spent += pile.cost;
    return (BtRecipe) { bt_refuse_link, curve };
  }
  gathering->spent += cost;
  for (guint i = 0; is_whole && i < shapes->len; i++)
    for (guint j = 0; j < ((GPtrArray *) shapes->pdata[i])->len; j++)
      bt_sources_add (&recipe.sources, bt_outline_at (shapes->pdata[i], j), j == 0);
  return recipe;
}

void
bt_gathering_clear (BtGathering *gathering)
{
  g_clear_pointer (&gathering->parts, g_hash_table_unref);
}
