/* Which nodes are selected, and which curve is being worked on. */
#pragma once

#include "model/bt-document.h"

#define BT_NO_CURVE (-1)

typedef struct {
  int curve;
  int node;
} BtNodeIndex;

typedef struct {
  GArray *nodes; /* of BtNodeIndex, in order */
  int curve;     /* the active one, or BT_NO_CURVE */
  int node;      /* its node that was selected last, or BT_NO_NODE */
  int control;   /* in place of any node: a control point of its fit, or BT_NO_NODE */
} BtSelection;

BtSelection *bt_selection_new (void);
BtSelection *bt_selection_copy (const BtSelection *selection);
void bt_selection_free (BtSelection *selection);

/* Selects no node, and makes `curve` the active one. */
void bt_selection_reset (BtSelection *selection, int curve);
void bt_selection_set (BtSelection *selection, BtNodeIndex node);
void bt_selection_add (BtSelection *selection, BtNodeIndex node);
void bt_selection_add_curve (BtSelection *selection, const BtDocument *document, int curve);
void bt_selection_remove (BtSelection *selection, BtNodeIndex node);
bool bt_selection_contains (const BtSelection *selection, BtNodeIndex node);

/* Whether a curve has nodes, and all of them are selected. */
bool bt_selection_has_curve (const BtSelection *selection, const BtDocument *document, int curve);

/* Of the selected nodes, seen from above. */
BtBox bt_selection_bounds (const BtSelection *selection, const BtDocument *document);

/* Drops the nodes that the document lacks or that may not be edited. */
void bt_selection_confine (BtSelection *selection, const BtDocument *document);

/* A flag for each node of a curve; NULL if none of them is selected. */
bool *bt_selection_flags (const BtSelection *selection, const BtDocument *document, int curve);

static inline int
bt_selection_count (const BtSelection *selection)
{
  return (int) selection->nodes->len;
}

static inline BtNodeIndex
bt_selection_at (const BtSelection *selection, int index)
{
  return g_array_index (selection->nodes, BtNodeIndex, index);
}

static inline const BtNode *
bt_document_node (const BtDocument *document, BtNodeIndex ref)
{
  return bt_curve_node (bt_document_curve (document, ref.curve), ref.node);
}

static inline bool
bt_curve_is_editable (const BtCurve *curve)
{
  return !curve->hidden && !curve->locked;
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (BtSelection, bt_selection_free)
