/* What a user can choose about how a table of points is read. */
#pragma once

#include "model/bt-document.h"

/* Columns beyond this are not read, and a note says so. Each costs time in every row. */
#define BT_MAX_COLUMNS 32

/* What a column holds. */
typedef enum {
  BT_COLUMN_IGNORED,
  BT_COLUMN_X,
  BT_COLUMN_Y, /* each is a series of its own, with the nearest x before it and any z after it */
  BT_COLUMN_Z,
  BT_COLUMN_U,      /* a node's parameter in a fit, from 0 to 1 */
  BT_COLUMN_WEIGHT, /* a node's weight, above 0 */
  BT_COLUMN_CURVE,  /* a name; a new one starts a new curve */
  BT_COLUMN_COUNT
} BtColumn;

/* Whether the curves are closed. */
typedef enum {
  BT_ENDS_AS_FOUND, /* closed if the last point repeats the first */
  BT_ENDS_CLOSED,
  BT_ENDS_OPEN
} BtEnds;

/* All zero leaves everything to be worked out from the table. */
typedef struct {
  bool given; /* the next four fields count; if not, they are worked out */
  BtColumn columns[BT_MAX_COLUMNS];
  BtUnit unit; /* of numbers for which neither their cell nor their heading states one */
  const BtAlgorithm *algorithm;
  bool unit_overrides; /* `unit` wins over the headings' units */
  BtEnds ends;
  int most_rows; /* stop after so many points, for a preview; 0 for all */
} BtTableChoice;
