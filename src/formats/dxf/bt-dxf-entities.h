/* The geometry of DXF's entities, after Autodesk's DXF Reference. Lengths are in the file's unit.
 */
#pragma once

#include "dxf/bt-dxf-tags.h"
#include "import/bt-fragment.h"

/* From a flat entity's object coordinate system to that of its block or drawing. */
BtAffine bt_dxf_object_space (const BtDxfEntity *entity);

/* Fills in an empty `fragment`, but for its layer; clear it afterwards even on failure. False if
 * the entity is of no kind that has a curve, or is a spline that makes no sense. A POLYLINE's
 * vertices follow it, so `cursor` must stand after the entity, and moves past them. */
bool bt_dxf_entity_geometry (const BtDxfEntity *entity, BtDxfCursor *cursor, BtFragment *fragment);
