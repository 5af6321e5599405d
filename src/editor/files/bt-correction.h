/* What the window tells a reader: its own customs, and how the user has corrected a guess. */

#pragma once

#include "bt-format-options.h"

/* In mm. At the chord of 1 that files have, an airfoil would be smaller than a step of the grid. */
#define BT_AIRFOIL_CHORD 200.0

/* As in BtReadOptions. All zero leaves the reader to guess. */
typedef struct {
  double unit_in_mm;
  bool literal;
} BtCorrection;

/* Sets those options, and has the guesses recorded afresh in `guesses`. */
static inline void
bt_correction_apply (BtCorrection correction, BtGuesses *guesses, BtReadOptions *reading)
{
  *guesses = (BtGuesses) { 0 };
  reading->guesses = guesses;
  reading->chord = BT_AIRFOIL_CHORD;
  reading->unit_in_mm = correction.unit_in_mm;
  reading->literal = correction.literal;
}
