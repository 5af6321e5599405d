#pragma once

#include "geometry/bt-box.h"
#include "numeric/bt-index.h"

/* Points with straight lines between them, in the plane. */

typedef struct {
  GArray *points; /* of BtVec; a closed one does not repeat its first */
  bool closed;
} BtPolyline;

/* Free each that is returned here with bt_polyline_free(). */
BtPolyline *bt_polyline_new (bool closed);
void bt_polyline_free (BtPolyline *polyline);

/* An empty array that owns the polylines put into it. Free it with g_ptr_array_unref(). */
GPtrArray *bt_polylines_new (void);

void bt_polyline_add (BtPolyline *polyline, BtVec point);

double bt_polyline_length (const BtPolyline *polyline);
BtBox bt_polyline_box (const BtPolyline *polyline);

/* Of a closed one. The area is positive if it turns from +x toward +y. */
double bt_polyline_area (const BtPolyline *polyline);
bool bt_polyline_contains (const BtPolyline *polyline, BtVec point);

/* The same line by even steps of about this length, and at least three. */
BtPolyline *bt_polyline_resampled (const BtPolyline *polyline, double step);

static inline int
bt_polyline_count (const BtPolyline *polyline)
{
  return (int) polyline->points->len;
}

/* The index goes round a closed one, and stops at the ends of an open one. */
static inline BtVec
bt_polyline_point (const BtPolyline *polyline, int index)
{
  int count = bt_polyline_count (polyline);

  return g_array_index (polyline->points, BtVec,
                        polyline->closed ? bt_wrap (index, count) : CLAMP (index, 0, count - 1));
}

static inline BtVec
bt_polyline_chord (const BtPolyline *polyline, int from, int to)
{
  return bt_sub (bt_polyline_point (polyline, to), bt_polyline_point (polyline, from));
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (BtPolyline, bt_polyline_free)
