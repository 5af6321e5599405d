/* The geometry of DXF's entities, after Autodesk's DXF reference. */
#pragma once

#include "dxf/bt-dxf-tags.h"
#include "import/bt-outline.h"

/* One entity's curve. */
typedef struct {
  BtPath *path;
  BtNurbs *nurbs; /* the same, if it was a spline with control points */
  const char *layer;
} BtDxfGeometry;

/* From the coordinates of a flat entity's own plane to the drawing's. */
BtAffine bt_dxf_object_space (const BtDxfEntity *entity);

/* False if it is of no kind that has a curve. A POLYLINE's vertices are read from the cursor. */
bool bt_dxf_entity_geometry (BtDxfEntity *entity, BtDxfCursor *cursor, BtDxfGeometry *geometry);
bool bt_dxf_spline_geometry (const BtDxfEntity *entity, BtDxfGeometry *geometry);

void bt_dxf_geometry_transform (BtDxfGeometry *geometry, const BtAffine *affine);
void bt_dxf_geometry_clear (BtDxfGeometry *geometry);

/* Joins the pieces of each layer that meet end to end. `found` gets each whole, which it may not
 * keep, and returns false to stop. */
bool bt_dxf_chain (GArray *geometries, bool (*found) (const BtDxfGeometry *whole, gpointer data),
                   gpointer data);
