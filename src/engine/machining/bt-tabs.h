/* Tabs: bridges of stock that are left across the cut round a part, so that it stays in place.
 * Lengths are in millimetres. */
#pragma once

#include "geometry/bt-box-tree.h"
#include "machining/bt-track.h"

#define BT_TAB_LENGTH 5.0
#define BT_TAB_HEIGHT 1.5

/* Round one track. */
#define BT_MAX_TABS 100

typedef struct {
  BtVec centre;  /* on the track that runs next to the part */
  BtVec outward; /* of length 1, away from the part */
  double inner;  /* from the centre to the part */
  double outer;  /* and to where the stock beyond the cut begins */
  double top;    /* its z */
} BtTab;

/* How little a tab that ends at a point would hold: 0 if that is in solid stock, and up to 1. */
typedef double (*BtAnchorFunc) (gconstpointer data, BtVec point);

typedef struct {
  const BtTrack *track; /* once round the part */
  bool has_part_on_left;
  double radius; /* of the tool */
  BtTab model;   /* but for its centre and direction */
  BtAnchorFunc weakness;
  gconstpointer data;
} BtTabSite;

/* How many tabs hold a part with a track so long, and how many there is room for. */
int bt_tabs_needed (const BtTabSite *site);
int bt_tabs_possible (const BtTabSite *site);

/* Appends so many to an array of BtTab, spread round the track on its gentlest stretches. */
void bt_tabs_place (GArray *tabs, const BtTabSite *site, int count);

/* Where a track must stay at a height or above it. */
typedef struct {
  BtTrackRange range;
  double top;
} BtLift;

/* A tree of an array of BtTab, for the next function. Free it with bt_box_tree_free(). */
BtBoxTree *bt_tabs_tree (const GArray *tabs);

/* Where a tool on the track would touch any of the tabs, those of other parts too, as an array of
 * BtLift. Free it with g_array_unref(). */
GArray *bt_tabs_lifts (const GArray *tabs, const BtBoxTree *tree, const BtTrack *track,
                       double radius);
