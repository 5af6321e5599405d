#include "solved/bt-scene.h"

static GHashTable *
shapes_by_curve (const BtScene *scene, BtQuality quality)
{
  GHashTable *solved_curves = g_hash_table_new (NULL, NULL);

  for (int i = 0; scene && i < bt_scene_curve_count (scene); i++) {
    const BtSolvedCurve *solved = bt_scene_solved_curve (scene, i);

    if (quality == BT_QUALITY_DRAFT || !(solved->solution->is_draft || solved->is_incremental))
      g_hash_table_insert (solved_curves, (gpointer) solved->curve, (gpointer) solved);
  }
  return solved_curves;
}

/* A part is offset as one, so only the first of its curves that asks for rings gets them. */
static bool
claims_its_part (GHashTable *parts, const BtCurve *curve)
{
  return !curve->part || !curve->closed || curve->hidden || g_hash_table_add (parts, curve->part);
}

static void
add_rings (BtScene *scene, BtQuality quality, const BtScene *previous, BtProgress *progress)
{
  g_autoptr (GHashTable) parts = g_hash_table_new (g_str_hash, g_str_equal);

  scene->rings = g_hash_table_new_full (NULL, NULL, NULL, (GDestroyNotify) bt_rings_unref);
  for (int i = 0; i < bt_scene_curve_count (scene); i++) {
    const BtSolvedCurve *solved = bt_scene_solved_curve (scene, i);

    if (solved->ring_count > 0 && claims_its_part (parts, solved->curve))
      g_hash_table_insert (
          scene->rings, (gpointer) solved,
          bt_rings_new (solved, scene->solved_curves, scene->document->unit, quality,
                        previous ? bt_scene_rings (previous, solved) : NULL, progress));
  }
}

const BtSolvedCurve *
bt_scene_find_same (const BtScene *scene, const BtDocument *document, int index)
{
  if (!scene)
    return NULL;

  int own = bt_document_find_curve (scene->document, bt_document_curve_id (document, index), index);

  return own == BT_NO_CURVE ? NULL : bt_scene_solved_curve (scene, own);
}

BtScene *
bt_scene_new (const BtDocument *document, BtQuality quality, const BtScene *previous,
              BtProgress *progress)
{
  BtScene *scene = g_atomic_rc_box_new0 (BtScene);
  g_autoptr (GHashTable) known = shapes_by_curve (previous, quality);

  scene->document = bt_document_ref (document);
  scene->solved_curves = g_ptr_array_new_with_free_func ((GDestroyNotify) bt_solved_curve_unref);
  for (int i = 0; i < bt_document_curve_count (document); i++) {
    const BtCurve *curve = bt_document_curve (document, i);
    const BtSolvedCurve *solved = g_hash_table_lookup (known, curve);

    if (solved)
      solved = bt_solved_curve_ref (solved);
    else
      solved = bt_solved_curve_new_after (curve, quality,
                                          bt_scene_find_same (previous, document, i), progress);
    g_ptr_array_add (scene->solved_curves, (gpointer) solved);
  }
  add_rings (scene, quality, previous, progress);
  return scene;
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

  g_hash_table_unref (scene->rings);
  g_ptr_array_unref (scene->solved_curves);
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
    const BtRings *rings = bt_scene_rings (scene, bt_scene_solved_curve (scene, i));

    if (bt_scene_solved_curve (scene, i)->solution->is_draft || (rings && rings->is_draft))
      return true;
  }
  return false;
}

BtBox
bt_scene_bounds (const BtScene *scene)
{
  BtBox bounds = bt_box_empty ();

  for (int i = 0; i < bt_scene_curve_count (scene); i++) {
    const BtSolvedCurve *solved = bt_scene_solved_curve (scene, i);

    if (!bt_solved_curve_is_drawn (solved))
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
    if (bt_solved_curve_is_drawn (bt_scene_solved_curve (scene, i)) &&
        !bt_path_is_2d (bt_solved_curve_path (bt_scene_solved_curve (scene, i))))
      return true;
  return false;
}
