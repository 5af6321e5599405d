/* Points in order, as the polygon through them. They lie in the plane z = 0, and lengths are in the
 * caller's unit. */
#pragma once

#include "algorithms/bt-node.h"

typedef struct BtPolygon BtPolygon;

/* `points` is an array of BtNode, with at least two. Free it with bt_polygon_free(). */
BtPolygon *bt_polygon_new (const GArray *points, bool closed);
void bt_polygon_free (BtPolygon *polygon);

/* The length of the side that is nearest to a point. */
double bt_polygon_side_near (const BtPolygon *polygon, BtVec point);

/* A new array of `points`, with each of the `extras` put into its nearest side. One that falls on a
 * point, to a tiny share of `tolerance`, takes that one's place and adds its marks to its own. */
GArray *bt_polygon_merge (const GArray *points, bool closed, const GArray *extras,
                          double tolerance);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (BtPolygon, bt_polygon_free)
