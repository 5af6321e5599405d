#pragma once

#include "dxf/bt-dxf-writer.h"

/* Writes a label of a document in this unit: a TEXT for each line, and LINEs for its grain line. */
void bt_dxf_write_label (BtDxfWriter *writer, const BtLabel *label, BtUnit unit, const char *layer);
