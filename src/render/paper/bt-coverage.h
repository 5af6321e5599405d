#pragma once

#include "paper/bt-artboard.h"

/* Which cells of a grid over an artboard have anything in them. Lengths are in mm. */

/* Its outermost cells go on for ever. */
typedef struct {
  BtVec origin, step;
  int columns, rows;
} BtCells;

/* A flag for each cell, row by row, to be freed. Within an outline a few blank cells count too,
 * where they are needed to give a hole or a label its place. */
bool *bt_cells_covered (const BtCells *cells, const BtArtboard *artboard);
