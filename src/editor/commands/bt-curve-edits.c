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
