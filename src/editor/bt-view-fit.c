/* Keeping the editor's view on the drawing. */

#include "bt-editor-private.h"

/* An empty document starts at about its true size on a common screen. */
#define PIXELS_PER_MM (1 / BT_MM_PER_PIXEL)

void
bt_editor_follow_unit (BtEditor *self, BtUnit before)
{
  double factor = bt_unit_in_mm (before) / bt_unit_in_mm (self->current.document->unit);

  if (factor == 1)
    return;
  self->view.origin = bt_scale (self->view.origin, factor);
  self->view.scale /= factor;
  bt_editor_notify (self, BT_CHANGED_VIEW);
}

static BtBox
visible_bounds (BtEditor *self)
{
  const BtScene *scene = bt_editor_scene (self);
  BtBox bounds = self->view.plane == BT_PLANE_TOP ? bt_scene_bounds (scene) : bt_box_empty ();

  for (int i = 0; i < bt_scene_curve_count (scene); i++) {
    const BtCurve *curve = bt_scene_solved_curve (scene, i)->curve;

    for (int j = 0; !curve->hidden && j < bt_curve_node_count (curve); j++)
      bounds = bt_box_include (
          bounds, bt_plane_project (self->view.plane, bt_curve_node (curve, j)->point));
  }
  if (bt_editor_mipmap (self) && self->view.plane == BT_PLANE_TOP)
    bounds = bt_box_union (bounds, bt_mipmap_box (self->mipmap, &scene->document->reference_image));
  return isfinite (bt_box_diagonal (bounds)) ? bounds : bt_box_empty ();
}

void
bt_editor_fit_view (BtEditor *self)
{
  self->view.scale = PIXELS_PER_MM * bt_unit_in_mm (self->current.document->unit);
  bt_view_fit (&self->view, visible_bounds (self));
  bt_editor_notify (self, BT_CHANGED_VIEW);
  self->view_is_fitted = true;
}

void
bt_editor_resize_view (BtEditor *self, double width, double height)
{
  if (width == self->view.width && height == self->view.height)
    return;

  bt_view_resize (&self->view, width, height);
  if (self->view_is_fitted)
    bt_editor_fit_view (self);
  else
    bt_editor_notify (self, BT_CHANGED_VIEW);
}
