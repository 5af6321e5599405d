/* Which point of one curve goes with which of another. Lengths are in the caller's unit. */
#pragma once

#include "measure/bt-measure.h"

/* Some length of a path, from an arc length on. */
typedef struct {
  const BtPath *path;
  const BtMeasures *measures;
  double start, length;
} BtCourse;

/* At a share of its length. */
BtPose bt_course_pose (const BtCourse *course, double share);

typedef struct {
  BtCourse courses[2];
  bool cyclic;  /* each goes all the way round */
  BtPath *warp; /* private; NULL where equal shares go together */
} BtPairing;

/* Turns the second of two cyclic courses round, until its directions best agree with the first's.
 */
void bt_pairing_align (BtPairing *pairing);

/* For smooth courses: lets the second run ahead or fall behind, so that like bends meet. */
void bt_pairing_warp (BtPairing *pairing);
void bt_pairing_clear (BtPairing *pairing);

/* The share of the second course that goes with one of the first. It is C² and rising. */
double bt_pairing_partner (const BtPairing *pairing, double share);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (BtPairing, bt_pairing_clear)
