/* How far long work has got, and whether it is still wanted. */
#pragma once

#include <glib.h>
#include <stdbool.h>

/* Shared with another thread while a slow solve runs; use atomic access. */
typedef struct {
  int cancelled;
  int permille;
} BtProgress;

static inline bool
bt_progress_is_cancelled (BtProgress *progress)
{
  return progress && g_atomic_int_get (&progress->cancelled);
}

static inline void
bt_progress_report (BtProgress *progress, double fraction)
{
  if (progress)
    g_atomic_int_set (&progress->permille, (int) (1000 * CLAMP (fraction, 0, 1)));
}
