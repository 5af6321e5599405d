#include "commands/bt-join-edits.h"

#include "edits/bt-curve-splice.h"

typedef struct {
  int curve;
  bool is_last;
} End;

typedef struct {
  End from, to;
  int selected; /* how many of the two are; -1 if there is no such pair */
  double gap;
} Pair;

static BtNodeIndex
node_at (const BtDocument *document, End end)
{
  return (BtNodeIndex) {
    end.curve, end.is_last ? bt_curve_node_count (bt_document_curve (document, end.curve)) - 1 : 0
  };
}

static bool
has_ends (const BtCurve *curve)
{
  return !curve->closed && bt_curve_is_editable (curve) && bt_curve_node_count (curve) > 0;
}

static void
consider (Pair *best, BtEditor *editor, End from, End to)
{
  const BtDocument *document = bt_editor_document (editor);
  const BtSelection *selection = bt_editor_selection (editor);
  BtNodeIndex a = node_at (document, from);
  BtNodeIndex b = node_at (document, to);
  Pair pair = {
    from, to, bt_selection_contains (selection, a) + bt_selection_contains (selection, b),
    bt_distance (bt_document_node (document, a)->point, bt_document_node (document, b)->point)
  };

  if (a.curve == b.curve && a.node == b.node)
    return;
  if (pair.selected > best->selected || (pair.selected == best->selected && pair.gap < best->gap))
    *best = pair;
}

static void
consider_curves (Pair *best, BtEditor *editor, int first, int second)
{
  const BtDocument *document = bt_editor_document (editor);

  if (!has_ends (bt_document_curve (document, first)) ||
      !has_ends (bt_document_curve (document, second)))
    return;
  for (int from = 0; from < 2; from++)
    for (int to = 0; to < 2; to++)
      consider (best, editor, (End) { first, from }, (End) { second, to });
}

static bool
is_within (const BtSelection *selection, int first, int second)
{
  for (int i = 0; i < bt_selection_count (selection); i++)
    if (bt_selection_at (selection, i).curve != first &&
        bt_selection_at (selection, i).curve != second)
      return false;
  return true;
}

static bool
find_pair (BtEditor *editor, Pair *best)
{
  const BtSelection *selection = bt_editor_selection (editor);
  int count = bt_selection_count (selection);

  *best = (Pair) { .selected = -1 };
  if (count == 0)
    return false;

  int first = bt_selection_at (selection, 0).curve;
  int second = bt_selection_at (selection, count - 1).curve;

  if (count == 1) {
    for (int i = 0; i < bt_document_curve_count (bt_editor_document (editor)); i++)
      consider_curves (best, editor, first, i);
    return best->selected == 1;
  }
  if (is_within (selection, first, second))
    consider_curves (best, editor, first, second);
  return best->selected >= (first == second ? 2 : 0);
}

bool
bt_can_join (BtEditor *editor)
{
  Pair pair;

  return find_pair (editor, &pair);
}

/* Returns the index that the joined curve then has. */
static int
join_two (BtDocument *document, End from, End to)
{
  BtCurve *curve = bt_document_edit (document, from.curve);

  if (!from.is_last)
    bt_curve_reverse (curve);
  if (to.is_last)
    bt_curve_reverse (bt_document_edit (document, to.curve));
  bt_curve_join (curve, bt_document_curve (document, to.curve));
  if (bt_curve_ends_meet (curve))
    bt_curve_close (curve);
  bt_document_remove (document, to.curve);
  return from.curve - (to.curve < from.curve);
}

void
bt_edit_join (BtEditor *editor)
{
  Pair pair;

  if (!find_pair (editor, &pair))
    return;

  BtDocument *document = bt_editor_edit (editor);
  int joined = pair.from.curve;

  if (pair.from.curve == pair.to.curve)
    bt_curve_close (bt_document_edit (document, joined));
  else
    joined = join_two (document, pair.from, pair.to);
  bt_editor_activate_curve (editor, joined);
}
