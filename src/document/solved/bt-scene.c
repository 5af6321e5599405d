#include "solved/bt-scene.h"

#include "measure/bt-winding.h"

/* Telling a part's holes takes quadratic time, and its area is asked for in every frame. */
#define MAX_MEASURED_MEMBERS 500

/* How often a thread that waits for another's refinement looks whether it is cancelled. */
#define WAIT_MICROSECONDS (20 * G_TIME_SPAN_MILLISECOND)

struct BtRefinement {
  GMutex lock; /* held by the thread that is working it out */
  BtScene *full;
};

static struct BtRefinement *
refinement_new (void)
{
  struct BtRefinement *refinement = g_new0 (struct BtRefinement, 1);

  g_mutex_init (&refinement->lock);
  return refinement;
}

static GHashTable *
shapes_by_curve (const BtScene *scene, BtQuality quality)
{
  GHashTable *outlines = g_hash_table_new (NULL, NULL);

  for (int i = 0; scene && i < bt_scene_curve_count (scene); i++) {
    const BtOutline *solved = bt_scene_outline (scene, i);

    if (quality == BT_QUALITY_DRAFT || !(solved->solution->is_draft || solved->is_incremental))
      g_hash_table_insert (outlines, (gpointer) solved->curve, (gpointer) solved);
  }
  return outlines;
}

/* A part is offset as one, so only the first of its curves that asks for rings gets them. One with
 * offsets comes before one that has only allowances. NULL if none asks. */
static const BtOutline *
owner_of_rings (const BtScene *scene, int part)
{
  const BtOutline *owner = NULL;

  BT_FOR_PART (i, scene, part) {
    const BtOutline *solved = bt_scene_outline (scene, i);

    if (solved->ring_count > 0 && solved->curve->offsets.distance != 0)
      return solved;
    if (solved->ring_count > 0 && !owner)
      owner = solved;
  }
  return owner;
}

static void
add_rings (BtScene *scene, BtQuality quality, const BtScene *previous, BtProgress *progress)
{
  scene->rings = g_hash_table_new_full (NULL, NULL, NULL, (GDestroyNotify) bt_rings_unref);
  for (int i = 0; i < bt_scene_curve_count (scene); i++) {
    const BtOutline *solved =
        bt_scene_part_first (scene, i) == i ? owner_of_rings (scene, i) : NULL;

    if (solved)
      g_hash_table_insert (scene->rings, (gpointer) solved,
                           bt_rings_new (solved, scene->outlines, scene->document->unit, quality,
                                         previous ? bt_scene_rings (previous, solved) : NULL,
                                         progress));
  }
}

/* Walks backward, so that each curve is put in front of the rest of its part. */
static BtPartLink *
link_parts (const BtDocument *document)
{
  int count = bt_document_curve_count (document);
  BtPartLink *links = g_new0 (BtPartLink, count);
  g_autoptr (GHashTable) heads = g_hash_table_new (g_str_hash, g_str_equal);

  for (int i = count - 1; i >= 0; i--) {
    const BtCurve *curve = bt_document_curve (document, i);
    bool is_member = curve->part && curve->closed && !curve->hidden;
    const BtPartLink *rest = is_member ? g_hash_table_lookup (heads, curve->part) : NULL;

    links[i] = (BtPartLink) { i, rest ? (int) (rest - links) : BT_NO_CURVE,
                              rest && !bt_style_is_set (&curve->style) ? rest->styled : i };
    if (is_member)
      g_hash_table_insert (heads, curve->part, &links[i]);
  }
  for (int i = 0; i < count; i++) {
    if (links[i].next != BT_NO_CURVE) {
      links[links[i].next].first = links[i].first;
      links[links[i].next].styled = links[i].styled;
    }
  }
  return links;
}

const BtOutline *
bt_scene_find_same (const BtScene *scene, const BtDocument *document, int index)
{
  if (!scene)
    return NULL;

  int own = bt_document_find_curve (scene->document, bt_document_curve_id (document, index), index);

  return own == BT_NO_CURVE ? NULL : bt_scene_outline (scene, own);
}

BtScene *
bt_scene_new (const BtDocument *document, BtQuality quality, const BtScene *previous,
              BtProgress *progress)
{
  BtScene *scene = g_atomic_rc_box_new0 (BtScene);
  g_autoptr (GHashTable) known = shapes_by_curve (previous, quality);

  scene->document = bt_document_ref (document);
  scene->refinement = refinement_new ();
  scene->links = link_parts (document);
  scene->outlines = g_ptr_array_new_with_free_func ((GDestroyNotify) bt_outline_unref);
  for (int i = 0; i < bt_document_curve_count (document); i++) {
    const BtCurve *curve = bt_document_curve (document, i);
    const BtOutline *solved = g_hash_table_lookup (known, curve);

    if (solved)
      solved = bt_outline_ref (solved);
    else
      solved = bt_outline_new_after (curve, quality, bt_scene_find_same (previous, document, i),
                                     progress);
    g_ptr_array_add (scene->outlines, (gpointer) solved);
  }
  add_rings (scene, quality, previous, progress);
  return scene;
}

BtScene *
bt_scene_refine (const BtScene *scene, BtProgress *progress)
{
  struct BtRefinement *refinement = scene->refinement;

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
  BtScene *subset = g_atomic_rc_box_new0 (BtScene);
  BtDocument *document = bt_document_new ();
  int index = 0;

  document->unit = scene->document->unit;
  *subset =
      (BtScene) { document, g_ptr_array_new_with_free_func ((GDestroyNotify) bt_outline_unref),
                  g_hash_table_ref (scene->rings), .refinement = refinement_new () };
  for (guint i = 0; i < ids->len; i++) {
    index = bt_document_find_curve (scene->document, g_array_index (ids, BtId, i), index + 1);
    if (index == BT_NO_CURVE)
      continue;
    bt_document_add (document, bt_curve_ref (bt_document_curve (scene->document, index)));
    g_ptr_array_add (subset->outlines, bt_outline_ref (bt_scene_outline (scene, index)));
  }
  subset->links = link_parts (document);
  for (int i = 0; i < bt_list_count (scene->document->labels); i++) {
    int piece = bt_scene_piece_at (scene, bt_document_label (scene->document, i)->point);

    if (piece != BT_NO_CURVE &&
        g_ptr_array_find (subset->outlines, bt_scene_outline (scene, piece), NULL))
      bt_list_append_copy (&document->labels, &bt_label_record,
                           bt_document_label (scene->document, i));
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

  g_clear_pointer (&scene->refinement->full, bt_scene_unref);
  g_mutex_clear (&scene->refinement->lock);
  g_free (scene->refinement);
  g_free (scene->links);
  g_hash_table_unref (scene->rings);
  g_ptr_array_unref (scene->outlines);
  bt_document_unref (scene->document);
}

void
bt_scene_unref (BtScene *scene)
{
  g_atomic_rc_box_release_full (scene, scene_clear);
}

bool
bt_scene_has_draft (const BtScene *scene)
{
  for (int i = 0; i < bt_scene_curve_count (scene); i++) {
    const BtRings *rings = bt_scene_rings (scene, bt_scene_outline (scene, i));

    if (bt_scene_outline (scene, i)->solution->is_draft || (rings && rings->is_draft))
      return true;
  }
  return false;
}

BtBox
bt_scene_bounds (const BtScene *scene)
{
  BtBox bounds = bt_box_empty ();

  for (int i = 0; i < bt_scene_curve_count (scene); i++) {
    const BtOutline *solved = bt_scene_outline (scene, i);

    if (!bt_outline_is_drawn (solved))
      continue;

    const BtRings *rings = bt_scene_rings (scene, solved);

    bounds = bt_box_union (bounds, solved->measures->bounds);
    for (int j = 0; j < bt_rings_loop_count (rings); j++)
      bounds = bt_box_union (bounds, bt_rings_loop (rings, j)->measures->bounds);
  }
  return bounds;
}

bool
bt_scene_has_height (const BtScene *scene)
{
  for (int i = 0; i < bt_scene_curve_count (scene); i++)
    if (bt_outline_is_drawn (bt_scene_outline (scene, i)) &&
        !bt_path_is_2d (bt_scene_outline (scene, i)->path))
      return true;
  return false;
}

BtBox
bt_scene_part_bounds (const BtScene *scene, int curve)
{
  BtBox bounds = bt_box_empty ();

  BT_FOR_PART (i, scene, curve)
    bounds = bt_box_union (bounds, bt_scene_outline (scene, i)->measures->bounds);
  return bounds;
}

BtBox
bt_scene_selection_bounds (const BtScene *scene, const BtSelection *selection)
{
  BtBox bounds = bt_box_empty ();

  for (int i = 0; i < bt_selection_count (selection);) {
    BtNodeIndex node = bt_selection_at (selection, i);
    const BtOutline *solved = bt_scene_outline (scene, node.curve);
    bool is_whole = node.node == 0 && solved->measures->count > 0 &&
                    bt_selection_has_curve (selection, scene->document, node.curve);

    bounds = is_whole ? bt_box_union (bounds, solved->measures->bounds)
                      : bt_box_include (bounds, bt_document_node (scene->document, node)->point);
    i += is_whole ? bt_curve_node_count (solved->curve) : 1;
  }
  return bounds;
}

static bool
encloses (const BtOutline *solved, BtVec point)
{
  return solved->curve->closed && bt_box_contains (solved->measures->bounds, point) &&
         bt_path_encloses (solved->path, point);
}

int
bt_scene_piece_at (const BtScene *scene, BtVec point)
{
  int piece = BT_NO_CURVE;

  for (int i = 0; i < bt_scene_curve_count (scene); i++) {
    const BtOutline *solved = bt_scene_outline (scene, i);
    bool is_smaller =
        piece == BT_NO_CURVE ||
        fabs (solved->measures->area) < fabs (bt_scene_outline (scene, piece)->measures->area);

    if (is_smaller && encloses (solved, point))
      piece = i;
  }
  return piece;
}

bool
bt_scene_shows_label (const BtScene *scene, int label)
{
  int piece = bt_scene_piece_at (scene, bt_document_label (scene->document, label)->point);

  return piece == BT_NO_CURVE || !bt_document_curve (scene->document, piece)->hidden;
}

int
bt_scene_rim_of_hole (const BtScene *scene, int curve)
{
  const BtPath *path = bt_scene_outline (scene, curve)->path;
  BtVec point = bt_path_pose (path, (BtPathLocation) { 0, 0.5 }).point;
  int rim = BT_NO_CURVE;
  double least = INFINITY;
  bool is_hole = false;

  BT_FOR_PART (i, scene, curve) {
    const BtOutline *other = bt_scene_outline (scene, i);

    if (i == curve || !encloses (other, point))
      continue;
    is_hole = !is_hole;
    if (fabs (other->measures->area) < least) {
      least = fabs (other->measures->area);
      rim = i;
    }
  }
  return is_hole ? rim : BT_NO_CURVE;
}

double
bt_scene_part_area (const BtScene *scene, int curve)
{
  double area = 0;
  int members = 0;

  BT_FOR_PART (i, scene, curve)
    if (++members > MAX_MEASURED_MEMBERS)
      return NAN;

  BT_FOR_PART (i, scene, curve) {
    const BtMeasures *measures = bt_scene_outline (scene, i)->measures;

    if (measures->count > 0)
      area += bt_scene_rim_of_hole (scene, i) != BT_NO_CURVE ? -fabs (measures->area)
                                                             : fabs (measures->area);
  }
  return area;
}

bool
bt_scene_part_encloses (const BtScene *scene, int curve, BtVec point)
{
  bool is_inside = false;

  BT_FOR_PART (i, scene, curve)
    is_inside ^= encloses (bt_scene_outline (scene, i), point);
  return is_inside;
}

BtStyle
bt_scene_style (const BtScene *scene, int curve)
{
  BtStyle style = bt_document_curve (scene->document, scene->links[curve].styled)->style;

  if (!bt_document_curve (scene->document, curve)->closed) {
    style.has_fill = false;
    style.fill = 0;
  }
  return style;
}
