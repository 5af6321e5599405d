#include "bt-view-fit.h"

#include "primitives/bt-label-layout.h"

/* An empty document starts at about its true size on a common screen. */
#define PIXELS_PER_MM (1 / BT_MM_PER_PIXEL)

static BtBox
visible_bounds (const BtScene *scene, const BtMipmap *mipmap, BtPlane plane)
{
  BtBox bounds = plane == BT_PLANE_TOP ? bt_scene_bounds (scene) : bt_box_empty ();

  for (int i = 0; i < bt_scene_curve_count (scene); i++) {
    const BtCurve *curve = bt_scene_outline (scene, i)->curve;

    for (int j = 0; !curve->hidden && j < bt_curve_node_count (curve); j++)
      bounds = bt_box_include (bounds, bt_plane_project (plane, bt_curve_node (curve, j)->point));
  }
  for (int i = 0; i < bt_list_count (scene->document->labels) && plane == BT_PLANE_TOP; i++)
    bounds = bt_box_union (
        bounds, bt_label_bounds (bt_document_label (scene->document, i), scene->document->unit));
  if (mipmap && plane == BT_PLANE_TOP)
    bounds = bt_box_union (bounds, bt_mipmap_box (mipmap, &scene->document->reference_image));
  return isfinite (bt_box_diagonal (bounds)) ? bounds : bt_box_empty ();
}

void
bt_view_fit_scene (BtView *view, const BtScene *scene, const BtMipmap *mipmap)
{
  view->scale = PIXELS_PER_MM * bt_unit_in_mm (scene->document->unit);
  bt_view_fit (view, visible_bounds (scene, mipmap, view->plane));
}

void
bt_view_convert (BtView *view, BtUnit from, BtUnit to)
{
  double factor = bt_unit_in_mm (from) / bt_unit_in_mm (to);

  view->origin = bt_scale (view->origin, factor);
  view->scale /= factor;
}
