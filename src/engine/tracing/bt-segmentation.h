/* Deciding pixel by pixel what is an object, where the amount of ink alone does not tell. */
#pragma once

#include "tracing/bt-background.h"
#include "tracing/bt-strokes.h"

typedef struct {
  const BtInk *ink;      /* with its shades */
  double level;          /* of the ink, from which it counts */
  double caution;        /* as in BtPhoto */
  bool is_photo;         /* it may have shadows, print and glints */
  const GArray *strokes; /* of BtStroke, or NULL */
  int reduction;         /* as in BtStroked */
} BtSegmentation;

/* A map that is 1 on the objects and 0 beside them. Free it with bt_grey_map_free(). */
BtGreyMap *bt_objects_map (const BtSegmentation *input);
