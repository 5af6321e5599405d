/* A path as the arcs and lines that a cutter follows, seen from above. */
#pragma once

#include "geometry/bt-path.h"

/* A line, or an arc of less than half a circle. */
typedef struct {
  BtVec from, to;
  double sweep; /* in radians, positive counter-clockwise; 0 for a line */
} BtLeg;

typedef struct {
  GArray *legs; /* of BtLeg, each with a length; there may be none */
  bool closed;
  double length;
  BtBox box; /* that holds it */
} BtTrack;

/* The path times `scale`, within `tolerance` of that. Clear it with bt_track_clear(). */
BtTrack bt_track_of_path (const BtPath *path, double scale, double tolerance);
void bt_track_clear (BtTrack *track);

/* The length along it to its point nearest to `point`, which `*foot` is set to. It must have a
 * leg. */
double bt_track_nearest (const BtTrack *track, BtVec point, BtVec *foot);

/* The legs from one length along it to another, backward if that is less. On a closed track they
 * wrap round. Returns an array of BtLeg; free it with g_array_unref(). */
GArray *bt_track_between (const BtTrack *track, double from, double to);

double bt_leg_length (const BtLeg *leg);
BtVec bt_leg_point (const BtLeg *leg, double fraction);

/* Of an arc. */
BtVec bt_leg_centre (const BtLeg *leg);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (BtTrack, bt_track_clear)
