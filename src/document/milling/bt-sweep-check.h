/* Sweeps the tool along the moves of a program, and compares that with the workpiece: nothing that
 * is to stay may be cut, and every wall that is to be cut must be. */
#pragma once

#include "milling/bt-cuts.h"
#include "milling/bt-findings.h"

typedef struct BtSweepCheck BtSweepCheck;

/* All three must outlive it; `progress` may be NULL. Free it with bt_sweep_check_free(). */
BtSweepCheck *bt_sweep_check_new (const BtWorkpiece *workpiece, BtFindings *findings,
                                  const BtProgress *progress);
void bt_sweep_check_free (BtSweepCheck *check);

/* The moves of a cut: those of an array of BtMove from `first` on. */
void bt_sweep_check_moves (BtSweepCheck *check, const BtCut *cut, const GArray *moves, guint first);

/* After the last cut: finds the walls that the tool never came to. */
void bt_sweep_check_finish (BtSweepCheck *check);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (BtSweepCheck, bt_sweep_check_free)
