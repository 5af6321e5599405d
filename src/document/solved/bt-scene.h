/* A document with its curves solved and measured: what is drawn, picked and exported. It
 * never changes once it is made, so any thread may make, read and release one. */
#pragma once

#include "model/bt-document.h"
#include "model/bt-selection.h"
#include "solved/bt-rings.h"

/* Links the visible curves of a part, in the document's order. Any other curve stands alone. */
typedef struct {
  int first;  /* its own index if it is that */
  int next;   /* or BT_NO_CURVE */
  int styled; /* the curve whose style it has */
} BtPartLink;

typedef struct {
  const BtDocument *document;
  GPtrArray *outlines;             /* of BtOutline, one for each curve */
  GHashTable *rings;               /* the BtRings of each BtOutline that has any */
  BtPartLink *links;               /* one for each curve */
  struct BtRefinement *refinement; /* private */
} BtScene;

/* Solves only the curves that `previous` does not have well enough. That and `progress` may be
 * NULL; after a cancel the result is of no use. In full quality it may take many seconds. Unref it.
 */
BtScene *bt_scene_new (const BtDocument *document, BtQuality quality, const BtScene *previous,
                       BtProgress *progress);

/* The same scene in full quality. Whoever asks first works it out, and the others wait for that.
 * `progress` is as above. Unref it. */
BtScene *bt_scene_refine (const BtScene *scene, BtProgress *progress);
BtScene *bt_scene_ref (const BtScene *scene);
void bt_scene_unref (BtScene *scene);

/* With only the curves of these ids, of BtId, and their labels. Their rings stay as they are, round
 * islands too. Unref it. */
BtScene *bt_scene_new_subset (const BtScene *scene, const GArray *ids);

/* What `scene` has for the curve at `index` in another state of its document, wherever that curve
 * has moved; NULL if it has nothing, or is NULL itself. */
const BtOutline *bt_scene_find_same (const BtScene *scene, const BtDocument *document, int index);

/* Whether full quality would give another curve or other rings. */
bool bt_scene_has_draft (const BtScene *scene);

/* Whether any curve that is drawn leaves the plane z = 0. */
bool bt_scene_has_height (const BtScene *scene);

/* The exact bounds of all that an export draws, seen from above; empty if that is nothing. */
BtBox bt_scene_bounds (const BtScene *scene);

/* The exact bounds of the part that a curve belongs to, and its area less that of its holes.
 * That is NaN for a part of hundreds of curves. */
BtBox bt_scene_part_bounds (const BtScene *scene, int curve);
double bt_scene_part_area (const BtScene *scene, int curve);

/* For a hole, the smallest curve of its part round it; and for any other curve, BT_NO_CURVE. It
 * must have a segment. */
int bt_scene_rim_of_hole (const BtScene *scene, int curve);

/* Of the curves that are selected whole exactly, and of the other selected nodes. */
BtBox bt_scene_selection_bounds (const BtScene *scene, const BtSelection *selection);

/* Whether a point, seen from above, is within that part and in none of its holes. */
bool bt_scene_part_encloses (const BtScene *scene, int curve, BtVec point);

/* The smallest closed curve round a point, hidden or not; or BT_NO_CURVE. A label belongs to the
 * one round its start: it is moved, copied, hidden and deleted with that. */
int bt_scene_piece_at (const BtScene *scene, BtVec point);
bool bt_scene_shows_label (const BtScene *scene, int label);

/* The first curve of the part that a curve belongs to, and the one after it or BT_NO_CURVE. */
static inline int
bt_scene_part_first (const BtScene *scene, int curve)
{
  return scene->links[curve].first;
}

static inline int
bt_scene_part_next (const BtScene *scene, int curve)
{
  return scene->links[curve].next;
}

/* Runs `index` through the curves of the part that `curve` belongs to. */
#define BT_FOR_PART(index, scene, curve)                                                           \
  for (int (index) = bt_scene_part_first (scene, curve); (index) != BT_NO_CURVE;                   \
       (index) = bt_scene_part_next (scene, index))

/* Whether a curve's part has others. */
static inline bool
bt_scene_is_in_part (const BtScene *scene, int curve)
{
  return scene->links[scene->links[curve].first].next != BT_NO_CURVE;
}

/* How a curve is drawn: in the style of its part, and with no fill if it is open. */
BtStyle bt_scene_style (const BtScene *scene, int curve);

static inline int
bt_scene_curve_count (const BtScene *scene)
{
  return (int) scene->outlines->len;
}

/* By its index in the document. */
static inline const BtOutline *
bt_scene_outline (const BtScene *scene, int index)
{
  return g_ptr_array_index (scene->outlines, index);
}

/* NULL if it has none. */
static inline const BtRings *
bt_scene_rings (const BtScene *scene, const BtOutline *outline)
{
  return g_hash_table_lookup (scene->rings, outline);
}

/* An array of BtWarning: a curve's own, and those of its rings. */
static inline const GArray *
bt_scene_warnings (const BtScene *scene, const BtOutline *outline)
{
  const BtRings *rings = bt_scene_rings (scene, outline);

  return rings ? rings->warnings : outline->solution->warnings;
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (BtScene, bt_scene_unref)
