/* A document with its curves solved and measured: what is drawn, picked and exported. It
 * never changes once it is made, so any thread may make, read and release one. */
#pragma once

#include "model/bt-document.h"
#include "solved/bt-rings.h"

typedef struct {
  const BtDocument *document;
  GPtrArray *solved_curves; /* of BtSolvedCurve, one for each curve */
  GHashTable *rings;        /* the BtRings of each BtSolvedCurve that has any */
} BtScene;

/* Solves only the curves that `previous` does not have well enough. That and `progress` may be
 * NULL; after a cancel the result is of no use. In full quality it may take many seconds. Unref it.
 */
BtScene *bt_scene_new (const BtDocument *document, BtQuality quality, const BtScene *previous,
                       BtProgress *progress);
BtScene *bt_scene_ref (const BtScene *scene);
void bt_scene_unref (BtScene *scene);

/* What `scene` has for the curve at `index` in another state of its document, wherever that curve
 * has moved; NULL if it has nothing, or is NULL itself. */
const BtSolvedCurve *bt_scene_find_same (const BtScene *scene, const BtDocument *document,
                                         int index);

/* Whether full quality would give another curve or other rings. */
bool bt_scene_has_draft (const BtScene *scene);

/* Whether any curve that is drawn leaves the plane z = 0. */
bool bt_scene_has_height (const BtScene *scene);

/* The exact bounds of all that an export draws, seen from above; empty if that is nothing. */
BtBox bt_scene_bounds (const BtScene *scene);

static inline int
bt_scene_curve_count (const BtScene *scene)
{
  return (int) scene->solved_curves->len;
}

/* By its index in the document. */
static inline const BtSolvedCurve *
bt_scene_solved_curve (const BtScene *scene, int index)
{
  return g_ptr_array_index (scene->solved_curves, index);
}

/* NULL if it has none. */
static inline const BtRings *
bt_scene_rings (const BtScene *scene, const BtSolvedCurve *solved)
{
  return g_hash_table_lookup (scene->rings, solved);
}

/* An array of BtWarning: a curve's own, and those of its rings. */
static inline const GArray *
bt_scene_warnings (const BtScene *scene, const BtSolvedCurve *solved)
{
  const BtRings *rings = bt_scene_rings (scene, solved);

  return rings ? rings->warnings : solved->solution->warnings;
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (BtScene, bt_scene_unref)
