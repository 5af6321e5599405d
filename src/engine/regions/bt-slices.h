/* Finds the generators again under the boundaries that GEOS made of their polylines. */
#pragma once

#include "regions/bt-raw-ring.h"

/* The chords of a raw ring's polylines, to be looked up by place. */
typedef struct BtChart BtChart;

/* The ring must outlive it. Free it with bt_chart_free(). */
BtChart *bt_chart_new (const BtRawRing *ring);
void bt_chart_free (BtChart *chart);

/* The slices along a boundary from bt_face_boundaries(), in its order. Where two offsets coincide
 * it keeps to one for as long as it can. Each slice ends near the start of the next. Returns an
 * array of BtSlice; free it with g_array_unref(). */
GArray *bt_chart_slices (const BtChart *chart, const GArray *boundary);

/* Whether slices, wherever their ends have been moved, still go round the area of their boundary.
 * Each fragment of a loop may be at the right distance though a whole part of it is missing. */
bool bt_slices_cover (const BtRawRing *ring, const GArray *slices, const GArray *boundary);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (BtChart, bt_chart_free)
