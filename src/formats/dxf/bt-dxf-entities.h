/* The geometry of DXF's entities, after Autodesk's DXF Reference. Lengths are in the file's unit.
 */
#pragma once

#include "dxf/bt-dxf-tags.h"
#include "import/bt-fragment.h"

/* From a flat entity's object coordinate system to that of its block or drawing. */
BtAffine bt_dxf_object_space (const BtDxfEntity *entity);

/* Fills in an empty `fragment`, but for its layer; clear it afterwards even on failure. False
 * unless the entity is a line, an arc, a circle, an ellipse, or a spline that makes sense. */
bool bt_dxf_entity_geometry (const BtDxfEntity *entity, BtFragment *fragment);
