#include "bt-timeline.h"

/* In bytes: thousands of steps on a usual drawing, and still one or two on the largest. */
#define HISTORY_BUDGET ((gsize) 128 << 20)

BtTimeline
bt_timeline_make (const BtDocument *document)
{
  BtTimeline timeline = {
    .current = { bt_document_ref (document), bt_selection_new () },
    .saved = bt_document_ref (document),
    .history = bt_history_new (HISTORY_BUDGET),
  };

  if (bt_document_curve_count (document) > 0)
    bt_selection_reset (timeline.current.selection, document, 0);
  return timeline;
}

void
bt_timeline_clear (BtTimeline *timeline)
{
  bt_snapshot_clear (&timeline->before_edit);
  bt_snapshot_clear (&timeline->current);
  g_clear_pointer (&timeline->saved, bt_document_unref);
  g_clear_pointer (&timeline->history, bt_history_free);
}

static void
replace_document (const BtDocument **slot, const BtDocument *document)
{
  const BtDocument *old = *slot;

  *slot = document ? bt_document_ref (document) : NULL;
  if (old)
    bt_document_unref (old);
}

void
bt_timeline_set_document (BtTimeline *timeline, const BtDocument *document)
{
  g_return_if_fail (document != NULL);

  if (!bt_timeline_is_editing (timeline))
    timeline->before_edit = bt_snapshot_copy (&timeline->current);
  replace_document (&timeline->current.document, document);
}

void
bt_timeline_commit (BtTimeline *timeline)
{
  g_return_if_fail (bt_timeline_is_editing (timeline));

  BtSnapshot before = timeline->before_edit;

  timeline->before_edit = (BtSnapshot) { 0 };
  if (!bt_document_equal (before.document, timeline->current.document)) {
    bt_history_record (timeline->history, before, timeline->current.document);
    return;
  }
  /* The same pointer again, so that a saved document still counts as saved. */
  replace_document (&timeline->current.document, before.document);
  bt_snapshot_clear (&before);
}

void
bt_timeline_cancel (BtTimeline *timeline)
{
  g_return_if_fail (bt_timeline_is_editing (timeline));

  bt_snapshot_clear (&timeline->current);
  timeline->current = timeline->before_edit;
  timeline->before_edit = (BtSnapshot) { 0 };
}

void
bt_timeline_mark_saved (BtTimeline *timeline, const BtDocument *document)
{
  replace_document (&timeline->saved, document);
}
