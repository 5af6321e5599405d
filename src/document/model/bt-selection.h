/* Which nodes are selected, and which curve is being worked on.
 *
 * A selection keeps ids, and beside them the indices that they had in the document that it last
 * saw. After an edit that adds, removes or reorders anything, bt_selection_follow() finds them
 * again. Every `document` passed to the other functions must agree with that last one. */
#pragma once

#include "model/bt-document.h"

typedef struct {
  BtNodeIndex index;
  BtNodeRef ref;
} BtSelectedNode;

typedef enum {
  BT_MARKING_NONE,
  BT_MARKING_NOTCH,
  BT_MARKING_LABEL
} BtMarkingKind;

/* One of the active curve's notches, or one of the document's labels. */
typedef struct {
  BtMarkingKind kind;
  int index;
} BtMarking;

/* Read the members freely, but change them only through the functions. */
typedef struct {
  int curve;   /* the active one, or BT_NO_CURVE */
  int node;    /* the focus: its node that was selected last, or BT_NO_NODE */
  int control; /* in place of any node: a control point of its fit, or BT_NO_NODE */

  BtMarking marking; /* in place of either */

  /* Private. */
  BtNodeRef focus;
  GArray *links; /* of BtSelectedNode with no node: they are selected whole or not at all */
  GArray *nodes; /* of BtSelectedNode, in order of index */
} BtSelection;

/* A new one is empty. Free each with bt_selection_free(). */
BtSelection *bt_selection_new (void);
BtSelection *bt_selection_copy (const BtSelection *selection);
void bt_selection_free (BtSelection *selection);

/* Selects no node, and makes `curve`, which may be BT_NO_CURVE, the active one. */
void bt_selection_reset (BtSelection *selection, const BtDocument *document, int curve);

/* Selects only a control point of the active curve's fit. */
void bt_selection_set_control (BtSelection *selection, const BtDocument *document, int control);

/* Selects only a notch or a label. */
void bt_selection_set_marking (BtSelection *selection, const BtDocument *document,
                               BtMarking marking);

/* Each keeps what is selected. The node, or the curve's last, gets the focus. A link becomes active
 * only while no node is selected. */
void bt_selection_add (BtSelection *selection, const BtDocument *document, BtNodeIndex node);
void bt_selection_add_curve (BtSelection *selection, const BtDocument *document, int curve);

/* If the node had the focus, that goes to the last one that is still selected. */
void bt_selection_remove (BtSelection *selection, BtNodeIndex node);

/* Brings the indices up to date, and drops the nodes that are gone, hidden or locked. If the active
 * curve is gone, the one in its place takes over. */
void bt_selection_follow (BtSelection *selection, const BtDocument *document);

bool bt_selection_contains (const BtSelection *selection, BtNodeIndex node);

/* Whether both have the same indices selected, and the same focus. */
bool bt_selection_equal (const BtSelection *a, const BtSelection *b);

/* Whether a curve is a selected link, or has nodes that are all selected. */
bool bt_selection_has_curve (const BtSelection *selection, const BtDocument *document, int curve);

/* Whether any of its nodes is. */
bool bt_selection_touches_curve (const BtSelection *selection, int curve);

/* A span of a conic spline is selected when both its nodes are. The first asks of the one that
 * leaves a node. The second gives that of the focus, or BT_NO_NODE. */
bool bt_selection_has_span (const BtSelection *selection, const BtDocument *document,
                            BtNodeIndex span);
int bt_selection_span (const BtSelection *selection, const BtDocument *document);

/* Of the selected nodes, seen from above; empty if there are none. */
BtBox bt_selection_bounds (const BtSelection *selection, const BtDocument *document);

/* A flag for each node of a curve, to be freed; NULL if none of them is selected. */
bool *bt_selection_flags (const BtSelection *selection, const BtDocument *document, int curve);

static inline bool
bt_selection_is_empty (const BtSelection *selection)
{
  return selection->nodes->len + selection->links->len == 0;
}

/* Of nodes. */
static inline int
bt_selection_count (const BtSelection *selection)
{
  return (int) selection->nodes->len;
}

/* The selected nodes come in the document's order. */
static inline BtNodeIndex
bt_selection_at (const BtSelection *selection, int position)
{
  return g_array_index (selection->nodes, BtSelectedNode, position).index;
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (BtSelection, bt_selection_free)
