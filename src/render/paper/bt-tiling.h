/* A sheet at true size over several pages, to be glued together. All sizes are in mm. */
#pragma once

#include "paper/bt-artboard.h"

typedef enum {
  BT_PAPER_NONE,
  BT_PAPER_A4,
  BT_PAPER_A3,
  BT_PAPER_LETTER,
  BT_PAPER_COUNT
} BtPaper;

#define BT_MAX_PAGES 500

typedef struct {
  BtVec page;
  int columns, rows; /* 0 if there would be more than BT_MAX_PAGES */
  BtVec origin;      /* on the sheet, of the first page's printed area */
} BtTiling;

const char *bt_paper_key (BtPaper paper);

BtTiling bt_tiling_on_pages (const BtArtboard *artboard, BtVec page);

/* Upright or on its side, whichever needs fewer. */
BtTiling bt_tiling_on_paper (const BtArtboard *artboard, BtPaper paper);

/* The part of the sheet that a page prints. Neighbours overlap. */
BtBox bt_tiling_area (const BtTiling *tiling, int page);

/* In a user space of millimetres from the page's corner. */
void bt_tiling_draw (const BtTiling *tiling, const BtArtboard *artboard, cairo_t *cr, int page);

static inline int
bt_tiling_pages (const BtTiling *tiling)
{
  return tiling->columns * tiling->rows;
}
