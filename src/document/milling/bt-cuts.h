/* What the tool does to a workpiece, and in which order. Lengths are in millimetres. */
#pragma once

#include "milling/bt-workpiece.h"

typedef enum {
  BT_CUT_POCKET,
  BT_CUT_DRILLING,
  BT_CUT_PROFILE,
  BT_CUT_ENGRAVING,
} BtCutKind;

/* A whole pocket, or all that is done along one wall. */
typedef struct {
  BtCutKind kind;
  const BtBody *body;
  const BtWall *wall;
  GArray *passes;   /* of BtPass, from the farthest to the wall; none for a drilling */
  BtVec place;      /* where it is drilled, or about where it is */
  double tolerance; /* of its tracks */
} BtCut;

/* An array that owns its BtCut, in order: pockets, and then stage by stage on a short tour. Tracks
 * beside a wall run in the milling's direction. After a cancel it is of no use. Free it with
 * g_array_unref(). */
GArray *bt_cuts_of (const BtWorkpiece *workpiece, bool climbs, double tolerance,
                    const BtProgress *progress);

/* Appends to an array of BtTab those that hold a cut. Returns how many more were asked for than
 * there is room for. */
int bt_cut_add_tabs (const BtCut *cut, const BtWorkpiece *workpiece, bool climbs, GArray *tabs);

static inline const BtPass *
bt_cut_pass (const BtCut *cut, guint index)
{
  return &g_array_index (cut->passes, BtPass, index);
}
