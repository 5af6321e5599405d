#include "commands/bt-span-edits.h"

#include "edits/bt-curve-spans.h"
#include "edits/bt-symmetry.h"
#include "model/bt-curve-options.h"

#define USUAL_EASE 0.6

/* Each takes some hundredths of a second. */
#define MOST_DISSOLVED 20

bool *
bt_editor_selected_spans (BtEditor *editor, int curve)
{
  const BtDocument *document = bt_editor_document (editor);
  bool *flags = bt_selection_flags (bt_editor_selection (editor), document, curve);

  for (int i = 0; flags && i < bt_curve_node_count (bt_document_curve (document, curve)); i++)
    flags[i] = flags[i] && bt_selection_has_span (bt_editor_selection (editor), document,
                                                  (BtNodeIndex) { curve, i });
  return flags;
}

void
bt_edit_shape_spans (BtEditor *editor, BtSpanShape shape)
{
  BtDocument *document = bt_editor_edit (editor);

  for (int i = 0; i < bt_document_curve_count (document); i++) {
    g_autofree bool *chosen = bt_editor_selected_spans (editor, i);

    if (chosen && (bt_document_curve (document, i)->algorithm->uses & BT_USES_PINS))
      bt_curve_shape_spans (bt_document_edit (document, i), chosen, shape);
  }
}

/* With their mirrored partners. Free them. */
static bool *
doomed_nodes (BtEditor *editor)
{
  const BtSelection *selection = bt_editor_selection (editor);
  bool *flags = bt_selection_flags (selection, bt_editor_document (editor), selection->curve);
  int pivot = bt_symmetry_pivot (bt_editor_curve (editor));

  if (pivot != BT_NO_PIVOT)
    bt_symmetry_pair_up (bt_editor_curve (editor), pivot, flags);
  return flags;
}

bool
bt_can_dissolve (BtEditor *editor)
{
  const BtCurve *curve = bt_editor_curve (editor);

  if (!bt_editor_has_selection (editor) || !bt_curve_is_fair_or_taut (curve) ||
      bt_selection_count (bt_editor_selection (editor)) > MOST_DISSOLVED ||
      !bt_outline_is_drawn (bt_editor_outline (editor)))
    return false;

  g_autofree bool *removed = doomed_nodes (editor);
  int count = bt_curve_node_count (curve);
  int left = 0;

  for (int i = 0; i < count; i++)
    left += !removed[i];
  return curve->closed ? left >= 3 : !removed[0] && !removed[count - 1];
}

void
bt_edit_dissolve (BtEditor *editor)
{
  g_autofree bool *removed = doomed_nodes (editor);

  bt_editor_keep_ghost (editor);
  bt_curve_dissolve_nodes (bt_editor_edit_curve (editor), removed);
  bt_editor_select_nothing (editor);
}

bool
bt_can_ease_fillets (BtEditor *editor)
{
  const BtCurve *curve = bt_editor_editable_curve (editor);

  for (int i = 0; curve && i < bt_curve_node_count (curve); i++)
    if (bt_curve_node (curve, i)->fillet > 0 && bt_curve_node (curve, i)->ease == 0)
      return true;
  return false;
}

void
bt_edit_ease_fillets (BtEditor *editor)
{
  BtCurve *curve = bt_editor_edit_curve (editor);

  for (int i = 0; i < bt_curve_node_count (curve); i++)
    if (bt_curve_node (curve, i)->fillet > 0 && bt_curve_node (curve, i)->ease == 0)
      bt_curve_edit_node (curve, i)->ease = USUAL_EASE;
}
