/* DXF draws an outline as loose lines and arcs. This puts them together again. */
#pragma once

#include "dxf/bt-dxf-geometry.h"

/* Gets one chain, which is valid only during the call. Returns false to stop. */
typedef bool (*BtDxfChainFunc) (const BtDxfGeometry *chain, gpointer data);

/* Joins those `geometries` of each layer and colour that meet end to end, and calls `found` for
 * every chain, even one of a single entity. Each BtDxfGeometry must have a layer and a valid path
 * with segments. False if `found` has stopped it. */
bool bt_dxf_chain (const GArray *geometries, BtDxfChainFunc found, gpointer data);
