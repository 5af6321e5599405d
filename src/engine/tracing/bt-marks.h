/* What each pixel of a picture is taken for. A pixel's index counts row by row. */
#pragma once

#include "tracing/bt-raster.h"

typedef enum {
  BT_UNMARKED,
  BT_MARKED_OBJECT,
  BT_MARKED_BACKGROUND
} BtMark;

typedef struct {
  int width, height;
  guint8 *at; /* of BtMark */
} BtMarks;

/* All unmarked, and of a map's size. Free it with bt_marks_free(). */
BtMarks *bt_marks_new (const BtGreyMap *like);
void bt_marks_free (BtMarks *marks);

/* Grows an array of int, the indices of pixels, by each neighbour of which `claim` says so. That
 * must not say so twice of one. */
void bt_marks_flood (const BtMarks *marks, GArray *pixels, bool (*claim) (gpointer data, int index),
                     gpointer data);

/* Marks every pixel: those that are marked spread over the rest, and meet on the ridges of
 * `relief`, which runs from 0 to 1. */
void bt_marks_spread (BtMarks *marks, const BtGreyMap *relief);

/* For each pixel, nearly how many away the next is with this mark. Free the map. */
BtGreyMap *bt_marks_distances (const BtMarks *marks, BtMark mark);

/* The pixels to a millimetre, if the picture were an A4 sheet. Sizes that go by it suit any. */
static inline double
bt_marks_millimetre (const BtMarks *marks)
{
  return MAX (marks->width, marks->height) / 297.0;
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (BtMarks, bt_marks_free)
