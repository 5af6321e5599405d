#pragma once

#include "solved/bt-scene.h"

/* Notches as they are drawn and cut. Lengths are in the document's unit. */

typedef struct {
  int notch;   /* its index in the curve */
  BtVec point; /* on the curve */
  BtVec mouth; /* on the cutting line, or the same if there is none */
  BtVec tip;   /* where the slit ends, toward the curve or within the piece */
} BtSlit;

/* An array of BtSlit, for one of the scene's curves; free it with g_array_unref(). */
GArray *bt_scene_slits (const BtScene *scene, int curve);
