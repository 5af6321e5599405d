/* What a DXF file's entities have drawn, on its way to being a document. Lengths are in the file's
 * unit until it is finished. */
#pragma once

#include "bt-format-options.h"
#include "dxf/bt-dxf-apparel.h"
#include "dxf/bt-dxf-units.h"
#include "import/bt-fragment.h"

#define BT_DXF_DEFAULT_LAYER "0"

/* One insert of a pattern piece, or else all that is in none. It owns its members. */
typedef struct {
  char *name;      /* NULL for the latter */
  GArray *lines;   /* of BtFragment, as are the next two */
  GArray *loops;   /* of hatches and wide lines: each is closed */
  GArray *edges;   /* of faces */
  GArray *labels;  /* of BtLabel, as bt_dxf_label_of() gives them */
  GArray *notches; /* likewise, with nothing but a point */
} BtDxfPiece;

/* An array of BtDxfPiece pointers, the first of which has no name. Unref it. */
GPtrArray *bt_dxf_pieces_new (void);

/* Takes over the name. The array owns the piece. */
BtDxfPiece *bt_dxf_pieces_add (GPtrArray *pieces, char *name);

/* As bt_format_read(). It uses the pieces up. */
BtDocument *bt_dxf_pieces_finish (GPtrArray *pieces, const BtDxfUnitHints *hints,
                                  const BtReadOptions *options, GError **error);
