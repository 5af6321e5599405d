/* The geometry of DXF's entities, after Autodesk's DXF reference. */
#pragma once

#include "dxf/bt-dxf-tags.h"
#include "import/bt-outline.h"

/* One entity's curve. */
typedef struct {
  BtPath *path;
  BtNurbs *nurbs; /* the same, if it was a spline with control points */
  const char *layer;
} BtPiece;

/* From the coordinates of a flat entity's own plane to the drawing's. */
BtAffine bt_dxf_object_space (const BtEntity *entity);

/* False if it is of no kind that has a curve. A POLYLINE's vertices are read from the cursor. */
bool bt_dxf_piece (BtEntity *entity, BtDxfCursor *cursor, BtPiece *piece);
bool bt_dxf_spline (const BtEntity *entity, BtPiece *piece);

void bt_piece_transform (BtPiece *piece, const BtAffine *affine);
void bt_piece_clear (BtPiece *piece);

/* Joins the pieces of each layer that meet end to end. `found` gets each whole, which it may not
 * keep, and returns false to stop. */
bool bt_pieces_chain (GArray *pieces, bool (*found) (const BtPiece *whole, gpointer data),
                      gpointer data);
