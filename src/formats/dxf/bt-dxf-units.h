/* The unit of a DXF file, which many only hint at. */
#pragma once

#include "bt-format-options.h"
#include "dxf/bt-dxf-tags.h"

/* All zero at first. */
typedef struct {
  int code;         /* of $INSUNITS */
  bool is_imperial; /* by $MEASUREMENT or $LUNITS */
  bool has_label;   /* a text such as "Units: ENGLISH", as in a garment pattern */
  BtUnit labelled;
} BtDxfUnitHints;

/* A number of the file, times the factor, is in this unit. */
typedef struct {
  BtUnit unit;
  double factor;
} BtDxfScale;

/* Notes whatever a header or a text says of the unit, and passes over any other record. */
void bt_dxf_unit_hints_add (BtDxfUnitHints *hints, const BtDxfEntity *record);

/* Decides, with a note if that takes a guess. `size` is the drawing's, in its own numbers. */
BtDxfScale bt_dxf_scale (const BtDxfUnitHints *hints, double size, const BtReadOptions *options);
