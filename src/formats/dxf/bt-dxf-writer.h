/* A DXF file as it is being written, tag by tag. */
#pragma once

#include "bt-format.h"

/* AutoCAD refuses a file that lacks these objects, so their handles are fixed. */
enum {
  BT_DXF_ROOT_DICTIONARY = 1,
  BT_DXF_GROUP_DICTIONARY,
  BT_DXF_PLOT_STYLES,
  BT_DXF_NORMAL_PLOT_STYLE,
  BT_DXF_MODEL_SPACE,
  BT_DXF_PAPER_SPACE,
  BT_DXF_FIRST_FREE_HANDLE
};

typedef struct {
  GString *out;
  const BtWriteOptions *options;
  BtUnit unit;
  double scale; /* from the document's unit to the file's */
  guint next_handle;
  GPtrArray *layers;
  GHashTable *layers_by_key; /* by name in lower case */
} BtDxfWriter;

void bt_dxf_append_text (BtDxfWriter *writer, int code, const char *value);
void bt_dxf_append_integer (BtDxfWriter *writer, int code, int value);
void bt_dxf_append_number (BtDxfWriter *writer, int code, double value);
void bt_dxf_append_handle (BtDxfWriter *writer, int code, guint value);
void bt_dxf_append_point (BtDxfWriter *writer, int code, BtVec value, int dimensions);

void bt_dxf_begin_section (BtDxfWriter *writer, const char *name);
/* With 0 for `own` it takes a new handle. Returns the handle. */
guint bt_dxf_begin_object (BtDxfWriter *writer, const char *type, guint own, guint owner);
void bt_dxf_begin_entity (BtDxfWriter *writer, const char *type, const char *class_name,
                          guint owner, const char *layer);

/* bt-dxf-skeleton.c */

void bt_dxf_write_header (BtDxfWriter *writer, BtBox bounds);
void bt_dxf_write_tables (BtDxfWriter *writer);
void bt_dxf_write_blocks (BtDxfWriter *writer);
void bt_dxf_write_objects (BtDxfWriter *writer);
