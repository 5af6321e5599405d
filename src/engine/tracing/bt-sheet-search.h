#pragma once

#include "geometry/bt-homography.h"
#include "tracing/bt-raster.h"

/* Finding a sheet of paper in a photo. */

/* Sets its corners in pixels, clockwise from the top left. False if no pale quadrilateral lies
 * within the picture. */
bool bt_sheet_search (const BtRaster *raster, BtQuadrilateral *sheet);
