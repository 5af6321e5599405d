/* Undo and redo, as snapshots that share what did not change. */
#pragma once

#include "model/bt-selection.h"

/* It owns a reference to the document, and the selection. Both are NULL in an empty one. */
typedef struct {
  const BtDocument *document;
  BtSelection *selection;
} BtSnapshot;

typedef struct BtHistory BtHistory;

/* The oldest steps are forgotten once all of them take more than `budget` bytes. */
BtHistory *bt_history_new (gsize budget);
void bt_history_free (BtHistory *history);

/* Records a step from `before`, which it takes over, to `after`. */
void bt_history_record (BtHistory *history, BtSnapshot before, const BtDocument *after);

/* Each exchanges `current` for a neighbouring state, if there is one. */
bool bt_history_undo (BtHistory *history, BtSnapshot *current);
bool bt_history_redo (BtHistory *history, BtSnapshot *current);

/* Whether there is a step to take. */
bool bt_history_can_undo (const BtHistory *history);
bool bt_history_can_redo (const BtHistory *history);

/* About how many bytes its steps hold. */
gsize bt_history_memory (const BtHistory *history);

/* Release a copy with bt_snapshot_clear(), which leaves it empty. */
BtSnapshot bt_snapshot_copy (const BtSnapshot *snapshot);
void bt_snapshot_clear (BtSnapshot *snapshot);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (BtHistory, bt_history_free)
