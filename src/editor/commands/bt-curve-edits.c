#include "commands/bt-curve-edits.h"

#include "commands/bt-node-edits.h"
#include "edits/bt-curve-edit.h"
#include "edits/bt-curve-nurbs.h"
#include "edits/bt-curve-splice.h"

void
bt_edit_delete_curve (BtEditor *editor)
{
  BtSelection *selection = bt_editor_selection (editor);

  g_ptr_array_remove_index (bt_editor_edit (editor)->curves, selection->curve);
  bt_selection_reset (
      selection, MIN (selection->curve, bt_document_curve_count (bt_editor_document (editor)) - 1));
}

void
bt_edit_reverse_curve (BtEditor *editor)
{
  BtSelection *selection = bt_editor_selection (editor);
  BtCurve *curve = bt_editor_edit_curve (editor);
  int node = selection->node;

  bt_curve_reverse (curve);
  bt_selection_reset (selection, selection->curve);
  if (node != BT_NO_NODE)
    bt_selection_add (selection,
                      (BtNodeIndex){ selection->curve, bt_curve_node_count (curve) - 1 - node });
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
  BtSelection *selection = bt_editor_selection (editor);
  GPtrArray *curves = bt_editor_edit (editor)->curves;

  g_ptr_array_insert (curves, selection->curve + places,
                      g_ptr_array_steal_index (curves, selection->curve));
  bt_selection_reset (selection, selection->curve + places);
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
  BtSelection *selection = bt_editor_selection (editor);
  BtDocument *document = bt_editor_edit (editor);
  BtCurve *rest = bt_curve_split (bt_document_edit (document, selection->curve), selection->node);

  if (rest) {
    g_autofree char *name = bt_document_fresh_name (document);

    bt_curve_set_name (rest, name);
    g_ptr_array_insert (document->curves, selection->curve + 1, rest);
  }
  bt_selection_set (selection, (BtNodeIndex){ selection->curve,
                                              bt_curve_node_count (bt_editor_curve (editor)) - 1 });
}

bool
bt_can_convert_offsets (BtEditor *editor)
{
  return bt_editor_editable_curve (editor) && bt_editor_solved_curve (editor)->ring_count > 0;
}

void
bt_edit_convert_offsets (BtEditor *editor)
{
  g_autoptr (BtScene) scene =
      bt_scene_new (bt_editor_document (editor), BT_QUALITY_FULL, bt_editor_scene (editor), NULL);
  const BtRings *rings =
      bt_scene_rings (scene, bt_scene_solved_curve (scene, bt_editor_selection (editor)->curve));
  gint64 nodes = 0;

  for (int i = 0; i < bt_rings_loop_count (rings); i++)
    nodes += bt_path_node_cost (bt_rings_loop (rings, i)->path);
  if (nodes == 0 || !bt_editor_has_room_for (editor, (int) MIN (nodes, BT_MAX_NODES)))
    return;

  bt_editor_edit_curve (editor)->offsets = (BtOffsets){ 0 };
  for (int i = 0; i < bt_rings_loop_count (rings); i++) {
    g_autofree char *name = bt_rings_loop_name (rings, bt_rings_loop (rings, i));

    bt_selection_reset (bt_editor_selection (editor),
                        bt_document_add (bt_editor_edit (editor),
                                         bt_curve_of_path (name, bt_rings_loop (rings, i)->path)));
  }
}
