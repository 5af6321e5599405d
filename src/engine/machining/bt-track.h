/* A path as the arcs and lines that a cutter follows, seen from above. Lengths are in millimetres.
 */
#pragma once

#include "geometry/bt-path.h"

/* A line, or an arc of less than half a circle. */
typedef struct {
  BtVec from, to;
  double sweep; /* in radians, positive counter-clockwise; 0 for a line */
} BtLeg;

typedef struct {
  GArray *legs;   /* of BtLeg, each with a length; there may be none */
  GArray *starts; /* of double: the length before each */
  bool closed;
  double length;
  BtBox box; /* that holds it */
} BtTrack;

/* From one length along a track to a greater one. */
typedef struct {
  double from, to;
} BtTrackRange;

/* Each must be cleared with bt_track_clear(). The first is the path times `scale`, within
 * `tolerance` of that. The second runs from one length along a track to another, backward if that
 * is less, and round a closed track as often as it takes; it is closed if that is exactly once. */
BtTrack bt_track_of_path (const BtPath *path, double scale, double tolerance);
BtTrack bt_track_between (const BtTrack *track, double from, double to);
void bt_track_clear (BtTrack *track);

/* The rest need a leg. A length wraps round a closed track, and stops at an open one's ends. */
BtVec bt_track_point (const BtTrack *track, double along);

/* The length along it to its point nearest to `point`. */
double bt_track_nearest (const BtTrack *track, BtVec point);

/* How far a point is outside some area; negative within it. It may understate that. */
typedef double (*BtOutsideFunc) (gconstpointer data, BtVec point);

/* Where the track runs within that area, in order, as an array of BtTrackRange. A visit or an
 * absence shorter than `step` may be missed. Free it with g_array_unref(). */
GArray *bt_track_ranges_within (const BtTrack *track, BtOutsideFunc outside, gconstpointer data,
                                double step);

double bt_leg_length (const BtLeg *leg);
BtVec bt_leg_point (const BtLeg *leg, double fraction);

/* Of an arc. */
BtVec bt_leg_centre (const BtLeg *leg);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (BtTrack, bt_track_clear)
