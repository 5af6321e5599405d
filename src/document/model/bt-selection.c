#include "model/bt-selection.h"

BtSelection *
bt_selection_new (void)
{
  BtSelection *selection = g_new (BtSelection, 1);

  *selection = (BtSelection){ g_array_new (FALSE, FALSE, sizeof (BtNodeIndex)), BT_NO_CURVE,
                              BT_NO_NODE, BT_NO_NODE };
  return selection;
}

BtSelection *
bt_selection_copy (const BtSelection *selection)
{
  BtSelection *copy = g_memdup2 (selection, sizeof *selection);

  copy->nodes = g_array_copy (selection->nodes);
  return copy;
}

void
bt_selection_free (BtSelection *selection)
{
  g_array_unref (selection->nodes);
  g_free (selection);
}

/* The index of the first selected node that does not come before `ref`. */
static int
position_of (const BtSelection *selection, BtNodeIndex ref)
{
  int low = 0;
  int high = bt_selection_count (selection);

  while (low < high) {
    int middle = (low + high) / 2;
    BtNodeIndex other = bt_selection_at (selection, middle);

    if (other.curve < ref.curve || (other.curve == ref.curve && other.node < ref.node))
      low = middle + 1;
    else
      high = middle;
  }
  return low;
}

bool
bt_selection_contains (const BtSelection *selection, BtNodeIndex node)
{
  int position = position_of (selection, node);

  return position < bt_selection_count (selection) &&
         bt_selection_at (selection, position).curve == node.curve &&
         bt_selection_at (selection, position).node == node.node;
}

bool
bt_selection_has_curve (const BtSelection *selection, const BtDocument *document, int curve)
{
  int selected = position_of (selection, (BtNodeIndex){ curve + 1, 0 }) -
                 position_of (selection, (BtNodeIndex){ curve, 0 });

  return selected > 0 && selected == bt_curve_node_count (bt_document_curve (document, curve));
}

void
bt_selection_reset (BtSelection *selection, int curve)
{
  g_array_set_size (selection->nodes, 0);
  selection->curve = curve;
  selection->node = BT_NO_NODE;
  selection->control = BT_NO_NODE;
}

void
bt_selection_set (BtSelection *selection, BtNodeIndex node)
{
  bt_selection_reset (selection, node.curve);
  bt_selection_add (selection, node);
}

void
bt_selection_add (BtSelection *selection, BtNodeIndex node)
{
  if (!bt_selection_contains (selection, node))
    g_array_insert_val (selection->nodes, position_of (selection, node), node);
  selection->curve = node.curve;
  selection->node = node.node;
  selection->control = BT_NO_NODE;
}

void
bt_selection_add_curve (BtSelection *selection, const BtDocument *document, int curve)
{
  for (int i = 0; i < bt_curve_node_count (bt_document_curve (document, curve)); i++)
    bt_selection_add (selection, (BtNodeIndex){ curve, i });
}

/* The last node selected must be one that still is. */
static void
mend_focus (BtSelection *selection)
{
  int count = bt_selection_count (selection);

  if (bt_selection_contains (selection, (BtNodeIndex){ selection->curve, selection->node }))
    return;
  selection->node = BT_NO_NODE;
  if (count > 0)
    bt_selection_add (selection, bt_selection_at (selection, count - 1));
}

void
bt_selection_remove (BtSelection *selection, BtNodeIndex node)
{
  if (bt_selection_contains (selection, node))
    g_array_remove_index (selection->nodes, position_of (selection, node));
  mend_focus (selection);
}

void
bt_selection_confine (BtSelection *selection, const BtDocument *document)
{
  int kept = 0;

  for (int i = 0; i < bt_selection_count (selection); i++) {
    BtNodeIndex ref = bt_selection_at (selection, i);
    const BtCurve *curve = ref.curve < bt_document_curve_count (document)
                               ? bt_document_curve (document, ref.curve)
                               : NULL;

    if (curve && bt_curve_is_editable (curve) && ref.node < bt_curve_node_count (curve))
      g_array_index (selection->nodes, BtNodeIndex, kept++) = ref;
  }
  g_array_set_size (selection->nodes, kept);
  selection->curve = MIN (selection->curve, bt_document_curve_count (document) - 1);
  mend_focus (selection);
}

bool *
bt_selection_flags (const BtSelection *selection, const BtDocument *document, int curve)
{
  int first = position_of (selection, (BtNodeIndex){ curve, 0 });
  int end = position_of (selection, (BtNodeIndex){ curve + 1, 0 });

  if (first == end)
    return NULL;

  bool *flags = g_new0 (bool, bt_curve_node_count (bt_document_curve (document, curve)));

  for (int i = first; i < end; i++)
    flags[bt_selection_at (selection, i).node] = true;
  return flags;
}

BtBox
bt_selection_bounds (const BtSelection *selection, const BtDocument *document)
{
  BtBox bounds = bt_box_empty ();

  for (int i = 0; i < bt_selection_count (selection); i++)
    bounds =
        bt_box_include (bounds, bt_document_node (document, bt_selection_at (selection, i))->point);
  return bounds;
}
