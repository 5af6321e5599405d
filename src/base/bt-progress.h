/* How far long work has got, and whether it is still wanted. The thread that does the work reports
 * and asks; any other thread may cancel and read. */
#pragma once

#include <glib.h>
#include <math.h>
#include <stdbool.h>

/* Start with it zeroed, and keep it alive until the work has returned. The fields are private to
 * the functions below, which access them atomically. */
typedef struct {
  int cancelled;
  int permille;
  int stage, stages; /* see bt_progress_narrow() */
} BtProgress;

#define BT_PROGRESS_STEPS 1000

/* Asks the work to stop. It does so when it next looks, so it may still finish. */
static inline void
bt_progress_cancel (BtProgress *progress)
{
  g_atomic_int_set (&progress->cancelled, true);
}

/* False for NULL, which stands for work that nobody watches. */
static inline bool
bt_progress_is_cancelled (const BtProgress *progress)
{
  return progress && g_atomic_int_get (&progress->cancelled);
}

/* Records the fraction of the work that is done, clamped to 0…1. Does nothing for NULL. */
static inline void
bt_progress_report (BtProgress *progress, double fraction)
{
  if (!progress)
    return;

  double whole = (g_atomic_int_get (&progress->stage) + CLAMP (fraction, 0, 1)) /
                 fmax (g_atomic_int_get (&progress->stages), 1);

  g_atomic_int_set (&progress->permille, (int) (BT_PROGRESS_STEPS * whole));
}

/* From now on, reports are of one of so many equal stages, counted from 0. Does nothing for NULL.
 */
static inline void
bt_progress_narrow (BtProgress *progress, int stage, int stages)
{
  if (progress) {
    g_atomic_int_set (&progress->stage, stage);
    g_atomic_int_set (&progress->stages, stages);
  }
}

/* The fraction last reported, rounded down to a thousandth; 0 before any report, and for NULL. */
static inline double
bt_progress_fraction (const BtProgress *progress)
{
  return progress ? (double) g_atomic_int_get (&progress->permille) / BT_PROGRESS_STEPS : 0;
}
