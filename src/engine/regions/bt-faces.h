/* The faces into which closed polylines cut the plane, as GEOS finds them. A polyline is an array
 * of BtVec that does not repeat its first point. Lengths are in the caller's unit. */
#pragma once

#include "geometry/bt-box.h"

typedef enum {
  BT_FACE_KEPT,
  BT_FACE_DROPPED,
  BT_FACE_UNSURE, /* the point is too near a polyline to tell */
} BtFaceVerdict;

/* Judges a face by one point of it. `is_deep` says that no polyline is within the margin of that
 * point, and then the verdict must be sure. */
typedef BtFaceVerdict (*BtFaceJudge) (gconstpointer data, BtVec point, bool is_deep);

/* The boundaries of the faces that are kept, each with its face on the left. The face round all the
 * polylines is judged too. One that has no point `margin` deep may be dropped unasked. With a
 * `seed`, only the face round that point is kept, and none is judged. Returns an array that owns
 * its polylines; free it with g_ptr_array_unref(). NULL if GEOS fails. */
GPtrArray *bt_face_boundaries (const GPtrArray *polylines, double margin, const BtVec *seed,
                               BtFaceJudge judge, gconstpointer data);

/* Whether it has three points or more, and neither crosses nor touches itself. */
bool bt_polygon_is_simple (const GArray *polyline);
