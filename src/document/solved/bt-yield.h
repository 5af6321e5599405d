/* The outlines that one step of working out a scene makes. Its inputs never change, so the same
 * inputs give the same yield, and are the key by which an earlier one is found. */
#pragma once

#include "solved/bt-sources.h"

typedef struct BtYield BtYield;

typedef struct {
  BtQuality quality;
  BtProgress *progress;     /* or NULL; after a cancel the result is of no use */
  int *spent;               /* how many segments this scene has offset or combined so far */
  const BtOutline *earlier; /* like what is to be made, which may speed that up; or NULL */
} BtEffort;

/* Whether a draft still has time for regions of so many segments, which are then counted. */
bool bt_effort_affords (const BtEffort *effort, int segments);

typedef struct {
  void (*make) (BtYield *yield, const BtEffort *effort); /* fills in the rest of a yield */
  const BtCurve *curve;
  BtUnit unit;
  BtSources sources;
} BtRecipe;

struct BtYield {
  BtRecipe recipe;
  GPtrArray *outlines; /* of BtOutline */
  bool is_draft;       /* what would take longer than a frame is missing or coarse */
  BtQuality quality;   /* that was asked for */
  bool is_patched;     /* it is the full result only up to rounding */

  /* Of rings alone. */
  GArray *warnings;     /* of BtWarning: their first source's, then their own */
  GPtrArray *unreached; /* of BtPath: what the tool leaves, to be filled even-odd; or NULL */
  GArray *drills;       /* of BtVec: the middles of the holes that are just the tool's size */
  int side;             /* 1 if all lie outward or to the left, -1 if all the other way; else 0 */
  double nearest;       /* the least distance of any ring from any edge */
  double reach;         /* every edge has a ring within this distance, unless that has vanished */
};

/* An empty set of yields. Free it with g_hash_table_unref(). */
GHashTable *bt_yields_new (void);

/* The yield of a recipe, which belongs to `yields`. It is taken from those or from `earlier`, which
 * may be NULL, if they have one that is good enough. Takes over the recipe's sources. */
const BtYield *bt_yields_get (GHashTable *yields, GHashTable *earlier, BtRecipe recipe,
                              const BtEffort *effort);

/* 0 if `yield` is NULL. */
static inline int
bt_yield_count (const BtYield *yield)
{
  return yield ? (int) yield->outlines->len : 0;
}

static inline const BtOutline *
bt_yield_outline (const BtYield *yield, int index)
{
  return yield->outlines->pdata[index];
}
