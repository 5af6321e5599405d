/* A few neighbouring nodes of a curve that is being faired, taken out to be tried and improved. A
 * node's effect dies away, so the work does not grow with the curve. */

#pragma once

#include "fairing/bt-measured.h"

/* So many nodes are solved on either side of the middle one. More is slower; with fewer, a patch
 * has another shape than it has within the curve. */
#define BT_PATCH_RADIUS 8

/* And so many of them may move. */
#define BT_FREE_RADIUS 2

typedef struct {
  const BtMeasured *measured;
  BtStation stations[2 * BT_PATCH_RADIUS + 2]; /* whose indices rise on across the seam */
  int count;
  bool closed;       /* it is all of a closed curve */
  bool evens;        /* roughness counts; false at first */
  bool fits_closely; /* the points count for far more than fairness; false at first */
  int middle;
  int first_span, end_span; /* those that are judged */
  int first_free, end_free; /* the nodes that may move */
  int origin, taken;        /* which of the curve's stations it stands for */
} BtPatch;

/* Round one of the `stations`, an array of BtStation. */
BtPatch bt_patch_around (const BtMeasured *measured, const GArray *stations, int middle);

/* Puts it back in place of what it was taken from. */
void bt_patch_store (const BtPatch *patch, GArray *stations);

/* Removes the middle node. */
void bt_patch_remove (BtPatch *patch);

/* Adds a node to the middle one's span, once. False if that has only one point. */
bool bt_patch_split (BtPatch *patch);

/* A fresh start for a search that is stuck: puts the free smooth nodes back onto their points, more
 * evenly spread. */
void bt_patch_reseat (BtPatch *patch);

/* A node may be counted on round the patch, and then its index is a lap further. */
BtStation bt_patch_station (const BtPatch *patch, int node);

/* The length of a span's chord, counted likewise. */
double bt_patch_chord (const BtPatch *patch, int span);
