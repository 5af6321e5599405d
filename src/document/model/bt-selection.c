#include "model/bt-selection.h"

BtSelection *
bt_selection_new (void)
{
  BtSelection *selection = g_new (BtSelection, 1);

  *selection = (BtSelection) { BT_NO_CURVE, BT_NO_NODE, BT_NO_NODE,
                               .links = g_array_new (FALSE, FALSE, sizeof (BtSelectedNode)),
                               .nodes = g_array_new (FALSE, FALSE, sizeof (BtSelectedNode)) };
  return selection;
}

BtSelection *
bt_selection_copy (const BtSelection *selection)
{
  BtSelection *copy = g_memdup2 (selection, sizeof *selection);

  copy->nodes = g_array_copy (selection->nodes);
  copy->links = g_array_copy (selection->links);
  return copy;
}

void
bt_selection_free (BtSelection *selection)
{
  g_array_unref (selection->nodes);
  g_array_unref (selection->links);
  g_free (selection);
}

static int
compare_indices (BtNodeIndex a, BtNodeIndex b)
{
  return a.curve != b.curve ? a.curve - b.curve : a.node - b.node;
}

static bool
comes_before (const BtSelection *selection, int position, BtNodeIndex node)
{
  return compare_indices (bt_selection_at (selection, position), node) < 0;
}

/* The position of the first selected node that does not come before `node`. Every curve of a large
 * selection is looked up many times a frame, so the search starts where curves of one size would
 * have it. */
static int
position_of (const BtSelection *selection, BtNodeIndex node)
{
  int low = 0;
  int high = bt_selection_count (selection);

  if (high == 0 || comes_before (selection, high - 1, node))
    return high;
  if (!comes_before (selection, 0, node))
    return 0;

  int first = bt_selection_at (selection, 0).curve;
  int middle = (int) ((gint64) high * (node.curve - first) /
                      (bt_selection_at (selection, high - 1).curve - first + 1));

  for (int reach = 1; low < high; reach = MIN (2 * reach, high)) {
    if (comes_before (selection, middle, node)) {
      low = middle + 1;
      middle = MIN (middle + reach, (low + high) / 2);
    } else {
      high = middle;
      middle = MAX (middle - reach, (low + high) / 2);
    }
  }
  return low;
}

bool
bt_selection_contains (const BtSelection *selection, BtNodeIndex node)
{
  int position = position_of (selection, node);

  return position < bt_selection_count (selection) &&
         compare_indices (bt_selection_at (selection, position), node) == 0;
}

static bool
has_link (const BtSelection *selection, int curve)
{
  for (guint i = 0; i < selection->links->len; i++)
    if (g_array_index (selection->links, BtSelectedNode, i).index.curve == curve)
      return true;
  return false;
}

bool
bt_selection_equal (const BtSelection *a, const BtSelection *b)
{
  if (a->curve != b->curve || a->node != b->node || a->control != b->control ||
      a->marking.kind != b->marking.kind || a->marking.index != b->marking.index ||
      bt_selection_count (a) != bt_selection_count (b) || a->links->len != b->links->len)
    return false;

  for (guint i = 0; i < a->links->len; i++)
    if (!has_link (b, g_array_index (a->links, BtSelectedNode, i).index.curve))
      return false;
  for (int i = 0; i < bt_selection_count (a); i++)
    if (compare_indices (bt_selection_at (a, i), bt_selection_at (b, i)) != 0)
      return false;
  return true;
}

bool
bt_selection_has_curve (const BtSelection *selection, const BtDocument *document, int curve)
{
  int selected = position_of (selection, (BtNodeIndex) { curve + 1, 0 }) -
                 position_of (selection, (BtNodeIndex) { curve, 0 });

  if (selected == 0)
    return has_link (selection, curve);
  return selected == bt_curve_node_count (bt_document_curve (document, curve));
}

bool
bt_selection_touches_curve (const BtSelection *selection, int curve)
{
  int position = position_of (selection, (BtNodeIndex) { curve, 0 });

  return (position < bt_selection_count (selection) &&
          bt_selection_at (selection, position).curve == curve) ||
         has_link (selection, curve);
}

bool
bt_selection_has_span (const BtSelection *selection, const BtDocument *document, BtNodeIndex span)
{
  const BtCurve *curve = bt_document_curve (document, span.curve);
  int next = bt_wrap (span.node + 1, bt_curve_node_count (curve));

  return (curve->algorithm->uses & BT_USES_PINS) && next != span.node &&
         bt_curve_node_has_side (curve, span.node, BT_SIDE_OUT) &&
         bt_selection_contains (selection, span) &&
         bt_selection_contains (selection, (BtNodeIndex) { span.curve, next });
}

int
bt_selection_span (const BtSelection *selection, const BtDocument *document)
{
  for (int back = 1; back >= 0 && selection->node != BT_NO_NODE; back--) {
    int span = bt_wrap (selection->node - back,
                        bt_curve_node_count (bt_document_curve (document, selection->curve)));

    if (bt_selection_has_span (selection, document, (BtNodeIndex) { selection->curve, span }))
      return span;
  }
  return BT_NO_NODE;
}

static void
focus_on_curve (BtSelection *selection, const BtDocument *document, int curve)
{
  selection->curve = curve;
  selection->node = BT_NO_NODE;
  selection->marking = (BtMarking) { 0 };
  selection->focus.curve = curve == BT_NO_CURVE ? BT_NO_ID : bt_document_curve_id (document, curve);
  selection->focus.node = BT_NO_ID;
}

static void
focus_on_node (BtSelection *selection, BtSelectedNode node)
{
  selection->curve = node.index.curve;
  selection->node = node.index.node;
  selection->control = BT_NO_NODE;
  selection->marking = (BtMarking) { 0 };
  selection->focus = node.ref;
}

void
bt_selection_reset (BtSelection *selection, const BtDocument *document, int curve)
{
  g_return_if_fail (curve >= BT_NO_CURVE && curve < bt_document_curve_count (document));

  g_array_set_size (selection->nodes, 0);
  g_array_set_size (selection->links, 0);
  focus_on_curve (selection, document, curve);
  selection->control = BT_NO_NODE;
}

void
bt_selection_set_control (BtSelection *selection, const BtDocument *document, int control)
{
  bt_selection_reset (selection, document, selection->curve);
  selection->control = control;
}

void
bt_selection_set_marking (BtSelection *selection, const BtDocument *document, BtMarking marking)
{
  bt_selection_reset (selection, document, selection->curve);
  selection->marking = marking;
}

void
bt_selection_add (BtSelection *selection, const BtDocument *document, BtNodeIndex node)
{
  g_return_if_fail (node.curve >= 0 && node.curve < bt_document_curve_count (document));
  g_return_if_fail (node.node >= 0 &&
                    node.node < bt_curve_node_count (bt_document_curve (document, node.curve)));

  BtSelectedNode selected = { node, bt_document_node_ref (document, node) };

  if (!bt_selection_contains (selection, node))
    g_array_insert_val (selection->nodes, position_of (selection, node), selected);
  focus_on_node (selection, selected);
}

static void
add_link (BtSelection *selection, const BtDocument *document, int curve)
{
  BtSelectedNode link = { { curve, BT_NO_NODE }, { bt_document_curve_id (document, curve) } };

  if (!has_link (selection, curve))
    g_array_append_val (selection->links, link);
  if (bt_selection_count (selection) == 0)
    focus_on_curve (selection, document, curve);
}

void
bt_selection_add_curve (BtSelection *selection, const BtDocument *document, int curve)
{
  if (bt_curve_is_link (bt_document_curve (document, curve)))
    add_link (selection, document, curve);
  for (int i = 0; i < bt_curve_node_count (bt_document_curve (document, curve)); i++)
    bt_selection_add (selection, document, (BtNodeIndex) { curve, i });
}

/* The focus must be on a node that is selected, if there is one. */
static void
mend_focus (BtSelection *selection)
{
  int count = bt_selection_count (selection);

  if (bt_selection_contains (selection, (BtNodeIndex) { selection->curve, selection->node }))
    return;
  selection->node = BT_NO_NODE;
  selection->focus.node = BT_NO_ID;
  if (count > 0)
    focus_on_node (selection, g_array_index (selection->nodes, BtSelectedNode, count - 1));
}

void
bt_selection_remove (BtSelection *selection, BtNodeIndex node)
{
  if (bt_selection_contains (selection, node))
    g_array_remove_index (selection->nodes, position_of (selection, node));
  mend_focus (selection);
}

static int
compare_selected (gconstpointer a, gconstpointer b)
{
  return compare_indices (((const BtSelectedNode *) a)->index, ((const BtSelectedNode *) b)->index);
}

/* Neighbours move together, so each search starts from how far the last node moved. */
static void
follow_nodes (BtSelection *selection, const BtDocument *document)
{
  BtNodeIndex shift = { 0, 0 };
  bool has_moved = false;
  int kept = 0;

  for (int i = 0; i < bt_selection_count (selection); i++) {
    BtSelectedNode was = g_array_index (selection->nodes, BtSelectedNode, i);
    BtNodeIndex hint = { was.index.curve + shift.curve, was.index.node + shift.node };
    BtNodeIndex now = bt_document_find_node (document, was.ref, hint);

    if (now.curve == BT_NO_CURVE || !bt_curve_is_editable (bt_document_curve (document, now.curve)))
      continue;
    shift = (BtNodeIndex) { now.curve - was.index.curve, now.node - was.index.node };
    has_moved |= compare_indices (now, was.index) != 0;
    g_array_index (selection->nodes, BtSelectedNode, kept++) = (BtSelectedNode) { now, was.ref };
  }
  g_array_set_size (selection->nodes, kept);
  if (has_moved)
    g_array_sort (selection->nodes, compare_selected);
}

static void
follow_focus (BtSelection *selection, const BtDocument *document)
{
  int curve = bt_document_find_curve (document, selection->focus.curve, selection->curve);

  if (curve == BT_NO_CURVE) {
    focus_on_curve (selection, document,
                    MIN (selection->curve, bt_document_curve_count (document) - 1));
    return;
  }
  selection->curve = curve;
  if (selection->node != BT_NO_NODE)
    selection->node = bt_curve_find_node (bt_document_curve (document, curve),
                                          selection->focus.node, selection->node);
}

static bool
marking_is_there (const BtSelection *selection, const BtDocument *document, BtMarking marking)
{
  const BtCurve *curve =
      selection->curve == BT_NO_CURVE ? NULL : bt_document_curve (document, selection->curve);

  if (marking.kind == BT_MARKING_LABEL)
    return marking.index < bt_list_count (document->labels);
  return marking.kind == selection->marking.kind && curve && bt_curve_is_editable (curve) &&
         marking.index < bt_list_count (curve->notches);
}

static void
follow_links (BtSelection *selection, const BtDocument *document)
{
  for (int i = (int) selection->links->len - 1; i >= 0; i--) {
    BtSelectedNode *link = &g_array_index (selection->links, BtSelectedNode, i);
    int curve = link->index.curve =
        bt_document_find_curve (document, link->ref.curve, link->index.curve);

    if (curve == BT_NO_CURVE || !bt_curve_is_link (bt_document_curve (document, curve)) ||
        !bt_curve_is_editable (bt_document_curve (document, curve)))
      g_array_remove_index (selection->links, i);
  }
}

void
bt_selection_follow (BtSelection *selection, const BtDocument *document)
{
  BtMarking marking = selection->marking;

  follow_links (selection, document);
  follow_nodes (selection, document);
  follow_focus (selection, document);
  mend_focus (selection);
  selection->marking =
      marking_is_there (selection, document, marking) ? marking : (BtMarking) { 0 };
}

bool *
bt_selection_flags (const BtSelection *selection, const BtDocument *document, int curve)
{
  int first = position_of (selection, (BtNodeIndex) { curve, 0 });
  int end = position_of (selection, (BtNodeIndex) { curve + 1, 0 });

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
