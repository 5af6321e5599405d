#include "model/bt-history.h"

/* The state on the far side of an edit: before it while it can be undone, and after it otherwise.
 */
typedef struct {
  BtSnapshot snapshot;
  gsize memory;
} Step;

struct BtHistory {
  GQueue past, future; /* of Step, the nearest at the head */
  gsize memory, budget;
};

BtSnapshot
bt_snapshot_copy (const BtSnapshot *snapshot)
{
  return (BtSnapshot) { bt_document_ref (snapshot->document),
                        bt_selection_copy (snapshot->selection) };
}

void
bt_snapshot_clear (BtSnapshot *snapshot)
{
  g_clear_pointer (&snapshot->document, bt_document_unref);
  g_clear_pointer (&snapshot->selection, bt_selection_free);
}

BtHistory *
bt_history_new (gsize budget)
{
  BtHistory *history = g_new0 (BtHistory, 1);

  history->budget = budget;
  return history;
}

static void
forget_furthest (BtHistory *history, GQueue *steps)
{
  g_autofree Step *step = g_queue_pop_tail (steps);

  history->memory -= step->memory;
  bt_snapshot_clear (&step->snapshot);
}

static void
forget_all (BtHistory *history, GQueue *steps)
{
  while (steps->length > 0)
    forget_furthest (history, steps);
}

void
bt_history_free (BtHistory *history)
{
  forget_all (history, &history->past);
  forget_all (history, &history->future);
  g_free (history);
}

void
bt_history_record (BtHistory *history, BtSnapshot before, const BtDocument *after)
{
  Step *step = g_new (Step, 1);

  *step = (Step) { before, bt_document_memory_beyond (before.document, after) +
                               bt_selection_count (before.selection) * sizeof (BtSelectedNode) };
  forget_all (history, &history->future);
  g_queue_push_head (&history->past, step);
  history->memory += step->memory;

  /* However large, the last step can be undone. */
  while (history->memory > history->budget && history->past.length > 1)
    forget_furthest (history, &history->past);
}

static bool
cross (GQueue *from, GQueue *to, BtSnapshot *current)
{
  Step *step = g_queue_pop_head (from);

  if (!step)
    return false;

  BtSnapshot other = step->snapshot;

  step->snapshot = *current;
  *current = other;
  g_queue_push_head (to, step);
  return true;
}

bool
bt_history_undo (BtHistory *history, BtSnapshot *current)
{
  return cross (&history->past, &history->future, current);
}

bool
bt_history_redo (BtHistory *history, BtSnapshot *current)
{
  return cross (&history->future, &history->past, current);
}

bool
bt_history_can_undo (const BtHistory *history)
{
  return history->past.length > 0;
}

bool
bt_history_can_redo (const BtHistory *history)
{
  return history->future.length > 0;
}

gsize
bt_history_memory (const BtHistory *history)
{
  return history->memory;
}
