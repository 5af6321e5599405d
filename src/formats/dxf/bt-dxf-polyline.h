/* DXF's polylines, with their arcs and their widths. Lengths are in the file's unit. */
#pragma once

#include "bt-engine.h"
#include "dxf/bt-dxf-tags.h"

enum {
  BT_DXF_POLYLINE_CLOSED = 1,
  BT_DXF_POLYLINE_3D = 8,
  BT_DXF_POLYLINE_MESH = 16 | 64
};

typedef struct {
  BtVec point;
  double bulge;     /* the tangent of a quarter of the angle of the arc to the next */
  double widths[2]; /* at the start and the end of that edge */
} BtDxfVertex;

typedef struct {
  GArray *vertices; /* of BtDxfVertex */
  bool closed;
} BtDxfPolyline;

/* Of an LWPOLYLINE; or of a POLYLINE, whose vertices follow it at `cursor`, which then moves past
 * them. Clear it with bt_dxf_polyline_clear(). */
BtDxfPolyline bt_dxf_polyline_read (const BtDxfEntity *entity, BtDxfCursor *cursor);
void bt_dxf_polyline_clear (BtDxfPolyline *polyline);

/* Appends its centre line to an empty path. */
void bt_dxf_polyline_append (const BtDxfPolyline *polyline, BtPath *path);

/* The least and the greatest of its widths, as x and y. */
BtVec bt_dxf_polyline_widths (const BtDxfPolyline *polyline);

/* Closed paths that together cover what it paints, and all run one way. Unref the array. */
GPtrArray *bt_dxf_polyline_bands (const BtDxfPolyline *polyline);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (BtDxfPolyline, bt_dxf_polyline_clear)
