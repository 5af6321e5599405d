/* SPLINE entities, in the many ways that programs write them. */
#pragma once

#include "dxf/bt-dxf-tags.h"
#include "import/bt-fragment.h"

/* Fills in a `fragment` that has an empty path, in the file's unit. A spline of control points
 * gives a NURBS too, unless a line had to close it. False if it has too few points, or its degree,
 * knots or weights make no curve. */
bool bt_dxf_spline_geometry (const BtDxfEntity *entity, BtFragment *fragment);
