/* Which ends of a drawing's loose fragments meet. End 2i is the start of fragment i, and end 2i + 1
 * its finish, so `end ^ 1` is the other one. A joint is named by the first of the ends that meet in
 * it.
 */
#pragma once

#include "import/bt-fragment.h"

#define BT_NO_END (-1)

/* How many ends of one joint, or of one spot, are looked at. More would make a crowd take longer.
 */
#define BT_MAX_ENDS_TRIED 64

typedef struct {
  const BtFragment *fragments;
  int count;      /* of fragments */
  double gap;     /* within which two points are the same */
  int *joint;     /* of each end */
  int *degree;    /* of each joint: how many ends of free fragments it has */
  bool *is_taken; /* of each fragment */

  /* Private. */
  int *first, *next;
} BtWeb;

/* Ends that meet no other may be as far apart as `loose_gap`. The fragments must outlive it. Clear
 * it with bt_web_clear(). */
BtWeb bt_web_of (const GArray *fragments, double loose_gap);
void bt_web_clear (BtWeb *web);

BtVec bt_web_point (const BtWeb *web, int end);

/* Marks a free fragment as used. */
void bt_web_take (BtWeb *web, int fragment);

/* Frees all fragments again, but those that are flagged. */
void bt_web_restore (BtWeb *web, const bool *is_taken);

/* The ends of free fragments at a joint, one after another; BT_NO_END after the last. */
int bt_web_first_end (BtWeb *web, int joint);
int bt_web_next_end (BtWeb *web, int end);

/* Whether two fragments run between the same joints along the same line, either way. */
bool bt_web_are_twins (const BtWeb *web, int a, int b);
