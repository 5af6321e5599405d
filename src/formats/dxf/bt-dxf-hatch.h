/* The boundaries of DXF's hatches. */
#pragma once

#include "bt-engine.h"
#include "dxf/bt-dxf-tags.h"

/* An array that owns a closed BtPath for each, in the hatch's object coordinates. Unref it. */
GPtrArray *bt_dxf_hatch_loops (const BtDxfEntity *hatch);

/* Removes from an array of BtFragment those that `drawn` fragments run along anyway. */
void bt_drop_drawn_loops (GArray *loops, const GArray *drawn);
