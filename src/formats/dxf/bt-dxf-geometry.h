/* What one DXF entity draws, or several that have been chained. */
#pragma once

#include "geometry/bt-affine.h"
#include "geometry/bt-nurbs.h"
#include "model/bt-style.h"

/* It owns its path and its NURBS. All zero is empty. */
typedef struct {
  BtPath *path;
  BtNurbs *nurbs;    /* the same, if it was a spline with control points; or NULL */
  const char *layer; /* points into the file's text */
  BtStyle style;
} BtDxfGeometry;

/* Maps both the path, which it must have, and any NURBS. */
void bt_dxf_geometry_transform (BtDxfGeometry *geometry, const BtAffine *affine);

/* Frees what it owns. */
void bt_dxf_geometry_clear (BtDxfGeometry *geometry);
