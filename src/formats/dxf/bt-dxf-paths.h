/* A path as DXF entities, in the writer's flavour. */
#pragma once

#include "dxf/bt-dxf-writer.h"

/* `nurbs` is the same curve, or NULL. */
void bt_dxf_write_path (BtDxfWriter *writer, const BtPath *path, const BtNurbs *nurbs,
                        const char *layer);

/* One LINE, between points in document units. */
void bt_dxf_write_line (BtDxfWriter *writer, BtVec from, BtVec to, const char *layer);
