/* The moves of a round cutter that follows tracks down into the stock, whose top is at z = 0.
 * Lengths are in millimetres. */
#pragma once

#include "bt-progress.h"
#include "machining/bt-tabs.h"

typedef struct {
  double depth;       /* above 0, or 0 while it is not known */
  double step_down;   /* the most for one level; likewise */
  double feed;        /* in mm a minute; likewise */
  double safe_height; /* of rapid moves across; above 0 */
  double spindle;     /* in turns a minute; 0 leaves the spindle alone */
  bool climbs;        /* the wall is on the right of the tool, and not on its left */
} BtMilling;

typedef enum {
  BT_MOVE_RAPID,  /* across above the stock, or straight up or down; never down into the stock */
  BT_MOVE_CUT,    /* at the feed */
  BT_MOVE_PLUNGE, /* straight down into the stock, where there is no room for a ramp */
} BtMoveKind;

typedef struct {
  BtMoveKind kind;
  BtVec to;
  double sweep; /* as in BtLeg; an arc that changes height is a helix */
} BtMove;

/* One track of a cut. */
typedef struct {
  BtTrack track;
  int ring;    /* in a pocket, counted from the wall */
  double room; /* how much further it is from the wall than the first ring */
} BtPass;

/* How many levels of equal height it takes. It may be beyond any int. */
double bt_milling_levels (const BtMilling *milling);

/* Each appends to an array of BtMove, starting and ending at the safe height. The milling must have
 * a depth and a step, and every track a leg.
 *
 * The first cuts one track to the full depth, but for an array of BtLift. The second clears level
 * after level, each from the inside out; its tracks are closed. The third pecks. */
void bt_toolpath_add_profile (GArray *moves, const BtTrack *track, const GArray *lifts,
                              const BtMilling *milling);
void bt_toolpath_add_pocket (GArray *moves, const BtPass *passes, int count,
                             const BtMilling *milling, const BtProgress *progress);
void bt_toolpath_add_drilling (GArray *moves, BtVec centre, const BtMilling *milling);

/* The leg of a move other than the first, seen from above. */
static inline BtLeg
bt_move_leg (const GArray *moves, guint index)
{
  const BtMove *move = &g_array_index (moves, BtMove, index);

  return (BtLeg) { bt_drop_z (move[-1].to), bt_drop_z (move->to), move->sweep };
}
