#include "commands/bt-curve-edits.h"

#include "edits/bt-curve-splice.h"

void
bt_edit_delete_curve (BtEditor *editor)
{
  bt_editor_select_nothing (editor);
  bt_document_delete (bt_editor_edit (editor), bt_editor_selection (editor)->curve);
}

void
bt_edit_reverse_curve (BtEditor *editor)
{
  bt_curve_reverse (bt_editor_edit_curve (editor));
}

bool
bt_can_reorder_curve (BtEditor *editor, int places)
{
  int target = bt_editor_selection (editor)->curve + places;

  return bt_editor_curve (editor) && target >= 0 &&
         target < bt_document_curve_count (bt_editor_document (editor));
}

void
bt_edit_reorder_curve (BtEditor *editor, int places)
{
  int curve = bt_editor_selection (editor)->curve;

  bt_document_move (bt_editor_edit (editor), curve, curve + places);
}

bool
bt_can_split (BtEditor *editor)
{
  const BtSelection *selection = bt_editor_selection (editor);
  const BtCurve *curve = bt_editor_curve (editor);

  if (bt_selection_count (selection) != 1 || bt_curve_node_count (curve) < 2)
    return false;
  return curve->closed ||
         (selection->node > 0 && selection->node < bt_curve_node_count (curve) - 1);
}

void
bt_edit_split (BtEditor *editor)
{
  const BtSelection *selection = bt_editor_selection (editor);
  BtDocument *document = bt_editor_edit (editor);
  BtCurve *rest = bt_curve_split (bt_document_edit (document, selection->curve), selection->node);

  if (rest) {
    g_autofree char *name = bt_document_fresh_name (document);

    bt_curve_set_name (rest, name);
    bt_document_insert (document, selection->curve + 1, rest);
    bt_document_share_followers (document, selection->curve, 1);
  }
  bt_editor_select_only (
      editor,
      (BtNodeIndex) { selection->curve, bt_curve_node_count (bt_editor_curve (editor)) - 1 });
}
