#include "solved/bt-yield.h"

/* In all the regions of one draft: about 25 ms of work. */
#define DRAFT_SEGMENTS 600

bool
bt_effort_affords (const BtEffort *effort, int segments)
{
  if (*effort->spent > DRAFT_SEGMENTS)
    return false;
  *effort->spent += segments;
  return true;
}

static guint
hash_recipe (gconstpointer data)
{
  const BtRecipe *recipe = data;

  return g_direct_hash (recipe->curve) + (bt_sources_count (&recipe->sources) > 0
                                              ? g_direct_hash (bt_source (&recipe->sources, 0))
                                              : 0);
}

static gboolean
are_same_recipe (gconstpointer a, gconstpointer b)
{
  const BtRecipe *first = a;
  const BtRecipe *second = b;

  return first->make == second->make && first->curve == second->curve &&
         first->unit == second->unit && bt_sources_equal (&first->sources, &second->sources);
}

static void
yield_clear (gpointer data)
{
  BtYield *yield = data;

  bt_curve_unref (yield->recipe.curve);
  bt_sources_clear (&yield->recipe.sources);
  g_ptr_array_unref (yield->outlines);
  g_clear_pointer (&yield->warnings, g_array_unref);
  g_clear_pointer (&yield->unreached, g_ptr_array_unref);
  g_clear_pointer (&yield->drills, g_array_unref);
}

static void
yield_unref (gpointer yield)
{
  g_atomic_rc_box_release_full (yield, yield_clear);
}

/* A yield starts with its recipe, and so is its own key. */
GHashTable *
bt_yields_new (void)
{
  return g_hash_table_new_full (hash_recipe, are_same_recipe, yield_unref, NULL);
}

static bool
is_good_enough (const BtYield *yield, BtQuality quality)
{
  if (quality == BT_QUALITY_FULL)
    return !yield->is_draft && !yield->is_patched;
  return !yield->is_draft || yield->quality <= quality;
}

const BtYield *
bt_yields_get (GHashTable *yields, GHashTable *earlier, BtRecipe recipe, const BtEffort *effort)
{
  BtYield *own = g_hash_table_lookup (yields, &recipe);
  BtYield *known = own || !earlier ? NULL : g_hash_table_lookup (earlier, &recipe);

  if (known && is_good_enough (known, effort->quality)) {
    own = g_atomic_rc_box_acquire (known);
    g_hash_table_add (yields, own);
  }
  if (own) {
    bt_sources_clear (&recipe.sources);
    return own;
  }
  own = g_atomic_rc_box_new (BtYield);
  *own = (BtYield) { recipe, g_ptr_array_new_with_free_func ((GDestroyNotify) bt_outline_unref),
                     .quality = effort->quality };
  bt_curve_ref (recipe.curve);
  recipe.make (own, effort);
  g_hash_table_add (yields, own);
  return own;
}
