/* A document and its selection through time: the edit under way, the history, and what was saved.
 */
#pragma once

#include "model/bt-history.h"

/* Read the members freely. Change `current.selection` in place, and the rest through the functions.
 */
typedef struct {
  BtSnapshot current;
  BtSnapshot before_edit;  /* empty unless an edit is under way */
  const BtDocument *saved; /* NULL if no state is */
  BtHistory *history;
} BtTimeline;

/* Starts at a saved document whose first curve is active. Release it with bt_timeline_clear(). */
BtTimeline bt_timeline_make (const BtDocument *document);
void bt_timeline_clear (BtTimeline *timeline);

/* Makes `document` the current one, starting an edit if none is under way. */
void bt_timeline_set_document (BtTimeline *timeline, const BtDocument *document);

/* Each ends the edit under way, of which there must be one. A commit makes it a step of the history
 * unless it changed nothing. */
void bt_timeline_commit (BtTimeline *timeline);
void bt_timeline_cancel (BtTimeline *timeline);

/* NULL marks every state as unsaved. */
void bt_timeline_mark_saved (BtTimeline *timeline, const BtDocument *document);

static inline bool
bt_timeline_is_editing (const BtTimeline *timeline)
{
  return timeline->before_edit.document != NULL;
}
