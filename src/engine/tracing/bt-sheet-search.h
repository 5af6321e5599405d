#pragma once

#include "geometry/bt-homography.h"
#include "tracing/bt-raster.h"

/* Finding a sheet of paper in a photo. */

/* Sets its corners in pixels, clockwise from the top left; some of its edge may be hidden. `aspect`
 * is one of its sides over the other, or 0 for office paper. False if none is seen. */
bool bt_sheet_search (const BtRaster *raster, double aspect, BtQuadrilateral *sheet);
