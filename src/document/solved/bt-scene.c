#include "solved/bt-scene.h"

static GHashTable *
shapes_by_curve (const BtScene *scene, BtQuality quality)
{
  GHashTable *shapes = g_hash_table_new (NULL, NULL);

  for (int i = 0; scene && i < bt_scene_count (scene); i++) {
    const BtShape *shape = bt_scene_shape (scene, i);

    if (quality == BT_QUALITY_QUICK || !(shape->solution->is_draft || shape->is_patched))
      g_hash_table_insert (shapes, shape->curve, (gpointer) shape);
  }
  return shapes;
}

static void
add_rings (BtScene *scene, BtQuality quality, const BtScene *previous, BtProgress *progress)
{
  scene->rings = g_hash_table_new_full (NULL, NULL, NULL, (GDestroyNotify) bt_rings_unref);
  for (int i = 0; i < bt_scene_count (scene); i++) {
    const BtShape *shape = bt_scene_shape (scene, i);

    if (shape->ring_count > 0)
      g_hash_table_insert (scene->rings, (gpointer) shape,
                           bt_rings_new (shape, scene->shapes, scene->document->unit, quality,
                                         previous ? bt_scene_rings (previous, shape) : NULL,
                                         progress));
  }
}

BtScene *
bt_scene_new (const BtDocument *document, BtQuality quality, const BtScene *previous,
              BtProgress *progress)
{
  BtScene *scene = g_atomic_rc_box_new0 (BtScene);
  g_autoptr (GHashTable) known = shapes_by_curve (previous, quality);

  scene->document = bt_document_ref (document);
  scene->shapes = g_ptr_array_new_with_free_func ((GDestroyNotify) bt_shape_unref);
  for (int i = 0; i < bt_document_count (document); i++) {
    const BtCurve *curve = bt_document_curve (document, i);
    const BtShape *shape = g_hash_table_lookup (known, curve);
    const BtShape *earlier =
        previous && i < bt_scene_count (previous) ? bt_scene_shape (previous, i) : NULL;

    g_ptr_array_add (scene->shapes, shape ? bt_shape_ref (shape)
                                          : bt_shape_new_after (curve, quality, earlier, progress));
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
  g_ptr_array_unref (scene->shapes);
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
  for (int i = 0; i < bt_scene_count (scene); i++) {
    const BtRings *rings = bt_scene_rings (scene, bt_scene_shape (scene, i));

    if (bt_scene_shape (scene, i)->solution->is_draft || (rings && rings->is_draft))
      return true;
  }
  return false;
}

BtBox
bt_scene_bounds (const BtScene *scene)
{
  BtBox bounds = bt_box_empty ();

  for (int i = 0; i < bt_scene_count (scene); i++) {
    const BtShape *shape = bt_scene_shape (scene, i);

    if (!bt_shape_is_drawn (shape))
      continue;

    const BtRings *rings = bt_scene_rings (scene, shape);

    bounds = bt_box_union (bounds, shape->measures->bounds);
    for (int j = 0; j < bt_rings_count (rings); j++)
      bounds = bt_box_union (bounds, bt_rings_loop (rings, j)->measures->bounds);
  }
  return bounds;
}

bool
bt_scene_has_height (const BtScene *scene)
{
  for (int i = 0; i < bt_scene_count (scene); i++)
    if (bt_shape_is_drawn (bt_scene_shape (scene, i)) &&
        !bt_path_is_flat (bt_shape_path (bt_scene_shape (scene, i))))
      return true;
  return false;
}
