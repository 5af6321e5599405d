/* The user's corrections of what is taken for an object. */
#pragma once

#include "tracing/bt-marks.h"
#include "tracing/bt-polyline.h"

typedef struct {
  BtPolyline *line; /* in pixels */
  BtMark mark;      /* of what it runs over */
} BtStroke;

/* An array of BtStroke, which owns their lines: a copy of `like`, or empty if that is NULL. Free it
 * with g_array_unref(). */
GArray *bt_strokes_new (const GArray *like);

/* The picture that they are drawn on. */
typedef struct {
  BtGreyMap *const *shades; /* as in BtInk */
  const BtGreyMap *ink;     /* how far those are from 1 */
  const BtGreyMap *relief;  /* as for bt_marks_spread() */
  int reduction;            /* the strokes' pixels are so many times as many a side */
} BtStroked;

/* Corrects marks that cover the picture, and leaves some pixels for bt_marks_spread(). */
void bt_strokes_apply (const GArray *strokes, const BtStroked *picture, BtMarks *marks);
