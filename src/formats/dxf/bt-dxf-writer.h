/* A DXF file as it is being written, tag by tag. */
#pragma once

#include "bt-format-options.h"
#include "dxf/bt-dxf-codes.h"
#include "model/bt-style.h"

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

#define BT_DXF_DASHED "DASHED"

/* Whoever makes one owns all that it points to. */
typedef struct {
  GString *out;
  const BtWriteOptions *options;
  BtUnit unit;               /* the file's: mm, cm, m or inches */
  double scale;              /* from the document's unit to the file's */
  guint next_handle;         /* the first that no object has yet */
  GPtrArray *layers;         /* their names, in the order of first use */
  GHashTable *layers_by_key; /* the same, by the curve's name in lower case */
  GHashTable *taken_layers;  /* the set of their own names in lower case */
  BtStyle style;             /* of the entities that are being written */
  bool has_dashes;           /* any of them so far is dashed */
} BtDxfWriter;

/* R12 has no handles, subclasses, line weights or objects. The functions below leave those out. */
static inline bool
bt_dxf_is_r12 (const BtDxfWriter *writer)
{
  return writer->options->dxf == BT_DXF_R12;
}

/* Each appends one tag. A text must be one line of ASCII. A number is written exactly, unscaled. */
void bt_dxf_append_text (BtDxfWriter *writer, int code, const char *value);
void bt_dxf_append_integer (BtDxfWriter *writer, int code, int value);
void bt_dxf_append_number (BtDxfWriter *writer, int code, double value);
void bt_dxf_append_handle (BtDxfWriter *writer, int code, guint value);

/* Appends 2 or 3 coordinates of a point in document units, scaled to the file's. */
void bt_dxf_append_point (BtDxfWriter *writer, int code, BtVec value, int dimensions);

/* The caller ends it, with an "ENDSEC". */
void bt_dxf_begin_section (BtDxfWriter *writer, const char *name);

/* Appends an object's type, its `own` handle, or a new one if that is 0, and its owner's, which is
 * 0 for none. Returns its handle. */
guint bt_dxf_begin_object (BtDxfWriter *writer, const char *type, guint own, guint owner);

/* The same with a new handle, and then what every entity has. `owner` is BT_DXF_MODEL_SPACE or
 * BT_DXF_PAPER_SPACE, and `class_name` such as "AcDbSpline". */
void bt_dxf_begin_entity (BtDxfWriter *writer, const char *type, const char *class_name,
                          guint owner, const char *layer);
