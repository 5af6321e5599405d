/* The sections that a DXF file must have round its entities. Each function appends one. */
#pragma once

#include "dxf/bt-dxf-writer.h"

/* HEADER, with `bounds` in document units. Call it last: it records the next free handle. */
void bt_dxf_write_header (BtDxfWriter *writer, BtBox bounds);

/* TABLES. Call it after the entities: it lists their layers. */
void bt_dxf_write_tables (BtDxfWriter *writer);

/* BLOCKS, with only the empty ones for model space and paper space. */
void bt_dxf_write_blocks (BtDxfWriter *writer);

/* OBJECTS. */
void bt_dxf_write_objects (BtDxfWriter *writer);
