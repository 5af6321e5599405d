#include "dxf/bt-dxf-geometry.h"

void
bt_dxf_geometry_transform (BtDxfGeometry *geometry, const BtAffine *affine)
{
  g_return_if_fail (geometry != NULL && geometry->path != NULL && affine != NULL);

  g_autoptr (BtPath) before = geometry->path;

  geometry->path = bt_path_transformed (before, affine);
  for (int i = 0; geometry->nurbs && i < geometry->nurbs->count; i++)
    geometry->nurbs->controls[i].point =
        bt_affine_apply (affine, geometry->nurbs->controls[i].point);
}

void
bt_dxf_geometry_clear (BtDxfGeometry *geometry)
{
  g_clear_pointer (&geometry->path, bt_path_free);
  g_clear_pointer (&geometry->nurbs, bt_nurbs_free);
}
