/* A document worked out into one list of outlines: what is drawn, picked and exported. First comes
 * that of each curve, at the curve's own index, then the further outlines of links, and then the
 * loops of rings. A scene never changes once it is made, so any thread may make, read and release
 * one. */
#pragma once

#include "model/bt-lineage.h"
#include "solved/bt-yield.h"

/* The index of no outline. */
#define BT_NO_OUTLINE (-1)

/* An outline in its place in a scene. */
typedef struct {
  const BtOutline *outline;
  const BtYield *yield; /* that made it, from the sources that its origins count */
  int curve;            /* the index of the one that it is, or comes from */
  int sibling;          /* the next outline of the same link, or BT_NO_OUTLINE */
  int part;             /* the first outline of its part, which may be itself */
  int next;             /* the next of that part, or BT_NO_OUTLINE */
  int styled;           /* the one whose style it has */
  const BtYield *rings; /* of its part, if it is the one with the offsets; or NULL */
} BtListing;

typedef struct BtScene {
  const BtDocument *document;
  GArray *list;  /* of BtListing */
  int own_count; /* of those that are no loops */
  const BtLineage *lineage;

  /* Private. */
  GHashTable *yields;
  bool *left_out; /* for each curve; or NULL */
  struct BtAfterthoughts *afterthoughts;
} BtScene;

/* Works out only what `previous` does not have well enough. That and `progress` may be NULL; after
 * a cancel the result is of no use. In full quality it may take many seconds. Unref it. */
BtScene *bt_scene_new (const BtDocument *document, BtQuality quality, const BtScene *previous,
                       BtProgress *progress);

/* The same scene in full quality. Whoever asks first works it out, and the others wait for that.
 * `progress` is as above. Unref it. */
BtScene *bt_scene_refine (const BtScene *scene, BtProgress *progress);

/* The same list, of which only the curves of these BtId are exported. Unref it. */
BtScene *bt_scene_new_subset (const BtScene *scene, const GArray *ids);
BtScene *bt_scene_ref (const BtScene *scene);
void bt_scene_unref (BtScene *scene);

/* What `scene` has for the curve at `index` in another state of its document, wherever that curve
 * has moved; NULL if it has nothing, or is NULL itself. */
const BtOutline *bt_scene_find_same (const BtScene *scene, const BtDocument *document, int index);

/* Whether full quality would give other outlines. */
bool bt_scene_has_draft (const BtScene *scene);

/* Adds a part to some sources: this outline, and then the others of its part that are drawn. */
void bt_scene_add_part (const BtScene *scene, int index, BtSources *sources);

/* For a hole, the smallest outline of its part round it; for any other, BT_NO_OUTLINE. */
int bt_scene_rim_of_hole (const BtScene *scene, int index);

/* Of the document's curves, and of all outlines. */
static inline int
bt_scene_curve_count (const BtScene *scene)
{
  return bt_document_curve_count (scene->document);
}

static inline int
bt_scene_count (const BtScene *scene)
{
  return (int) scene->list->len;
}

static inline const BtListing *
bt_scene_listing (const BtScene *scene, int index)
{
  return &g_array_index (scene->list, BtListing, index);
}

static inline const BtOutline *
bt_scene_outline (const BtScene *scene, int index)
{
  return bt_scene_listing (scene, index)->outline;
}

static inline const BtYield *
bt_scene_rings (const BtScene *scene, int index)
{
  return bt_scene_listing (scene, index)->rings;
}

static inline bool
bt_scene_is_loop (const BtScene *scene, int index)
{
  return bt_scene_outline (scene, index)->ring != BT_NO_RING;
}

/* Whether a curve is meant to be exported: it is visible, no guide, and not left out. */
static inline bool
bt_scene_exports_curve (const BtScene *scene, int curve)
{
  return !bt_document_curve (scene->document, curve)->hidden &&
         !bt_document_curve (scene->document, curve)->guide &&
         !(scene->left_out && scene->left_out[curve]);
}

/* Whether an outline of such a curve has segments. */
static inline bool
bt_scene_exports (const BtScene *scene, int index)
{
  return bt_scene_outline (scene, index)->measures->count > 0 &&
         bt_scene_exports_curve (scene, bt_scene_listing (scene, index)->curve);
}

/* An array of BtWarning: an outline's own, and those of its rings. */
static inline const GArray *
bt_scene_warnings (const BtScene *scene, int index)
{
  return bt_scene_rings (scene, index) ? bt_scene_rings (scene, index)->warnings
                                       : bt_scene_outline (scene, index)->solution->warnings;
}

/* A part is the visible closed curves that share its name, with guides apart from the others; or
 * else one group of a link. Any other outline stands alone. */
static inline int
bt_scene_part_first (const BtScene *scene, int index)
{
  return bt_scene_listing (scene, index)->part;
}

static inline int
bt_scene_part_next (const BtScene *scene, int index)
{
  return bt_scene_listing (scene, index)->next;
}

/* Whether two curves are one, or visible and of one group. */
static inline bool
bt_scene_are_grouped (const BtScene *scene, int curve, int other)
{
  const BtCurve *a = bt_document_curve (scene->document, curve);
  const BtCurve *b = bt_document_curve (scene->document, other);

  return curve == other || (!a->hidden && !b->hidden && bt_curves_share_group (a, b));
}

/* Whether its part has others. */
static inline bool
bt_scene_is_in_part (const BtScene *scene, int index)
{
  return bt_scene_part_next (scene, bt_scene_part_first (scene, index)) != BT_NO_OUTLINE;
}

/* Runs `member` through the part that an outline belongs to. */
#define BT_FOR_PART(member, scene, index)                                                          \
  for (int (member) = bt_scene_part_first (scene, index); (member) != BT_NO_OUTLINE;               \
       (member) = bt_scene_part_next (scene, member))

/* The same for only those that have a curve's index. */
#define BT_FOR_PART_CURVES(member, scene, index)                                                   \
  BT_FOR_PART (member, scene, index)                                                               \
    if ((member) < bt_scene_curve_count (scene))

/* Runs `index` through the outlines of a curve, of which only a link has several. */
#define BT_FOR_OUTLINES(index, scene, curve)                                                       \
  for (int (index) = (curve); (index) != BT_NO_OUTLINE;                                            \
       (index) = bt_scene_listing (scene, index)->sibling)

/* Runs `index` through the outlines that are exported. */
#define BT_FOR_EXPORTED(index, scene)                                                              \
  for (int (index) = 0; (index) < bt_scene_count (scene); (index)++)                               \
    if (bt_scene_exports (scene, index))

G_DEFINE_AUTOPTR_CLEANUP_FUNC (BtScene, bt_scene_unref)
