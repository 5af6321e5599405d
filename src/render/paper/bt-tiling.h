/* An artboard spread over several sheets of paper, to be glued together. Their pages count from 0,
 * row by row from the top left, past any that are left out. All sizes are in mm. */
#pragma once

#include "paper/bt-artboard.h"

typedef enum {
  BT_PAPER_NONE, /* no tiling */
  BT_PAPER_A4,
  BT_PAPER_A3,
  BT_PAPER_LETTER,
  BT_PAPER_COUNT
} BtPaper;

typedef enum {
  BT_BLANKS_PRINTED,
  BT_BLANKS_LEFT_OUT
} BtBlanks;

/* More than this is surely a mistake in the unit, and nobody would want it printed. */
#define BT_MAX_PAGES 500

typedef struct {
  BtVec page;        /* the size of each */
  int columns, rows; /* 0 if there would be more than BT_MAX_PAGES, or a page has no room */
  BtVec origin;      /* on the artboard, of the first page's printed area */
  int count;         /* of the pages that are printed */
  guint16 cells[BT_MAX_PAGES]; /* where each lies in the grid, counted row by row */
} BtTiling;

/* Its untranslated name, such as "a4", as a static string. */
const char *bt_paper_key (BtPaper paper);

/* Upright. */
BtVec bt_paper_size (BtPaper paper);

/* Centres the artboard on as few pages of this size as hold it. */
BtTiling bt_tiling_on_pages (const BtArtboard *artboard, BtVec page, BtBlanks blanks);

/* The same on a paper, upright or on its side, whichever needs fewer. BT_PAPER_NONE gives no pages.
 */
BtTiling bt_tiling_on_paper (const BtArtboard *artboard, BtPaper paper, BtBlanks blanks);

/* The area of the artboard that one of the tiling's pages prints. Neighbours overlap. */
BtBox bt_tiling_area (const BtTiling *tiling, int page);

/* Draws one of the tiling's pages, with its label and the marks for gluing, in a user space of
 * millimetres from the page's top left. */
void bt_tiling_draw (const BtTiling *tiling, const BtArtboard *artboard, cairo_t *cr, int page);

/* How many there are; 0 if the artboard could not be tiled. */
static inline int
bt_tiling_pages (const BtTiling *tiling)
{
  return tiling->count;
}
