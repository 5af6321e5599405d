/* The faces of DXF's meshes, 3DFACEs and SOLIDs, of which only the rim is an outline. */
#pragma once

#include "dxf/bt-dxf-tags.h"
#include "import/bt-fragment.h"

/* NULL if the entity has no faces. Otherwise an array of BtVec, to unref: the two ends of each edge
 * of each. A POLYLINE's vertices follow it at `cursor`, which then moves past them. */
GArray *bt_dxf_face_edges (const BtDxfEntity *entity, BtDxfCursor *cursor);

/* Removes from an array of BtFragment, each one line, all that another of its layer repeats. */
void bt_drop_shared_edges (GArray *edges);
