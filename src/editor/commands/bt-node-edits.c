#include "commands/bt-node-edits.h"

#include "commands/bt-nurbs-edits.h"
#include "edits/bt-curve-nodes.h"
#include "edits/bt-curve-spans.h"
#include "edits/bt-symmetry.h"
#include "edits/bt-transform.h"
#include "gestures/bt-snap.h"

#include "edits/bt-link-moves.h"
#include "model/bt-curve-options.h"
#include <glib/gi18n.h>

const BtNode *
bt_editor_focused_node (BtEditor *editor)
{
  int node = bt_editor_selection (editor)->node;

  return node == BT_NO_NODE ? NULL : bt_curve_node (bt_editor_curve (editor), node);
}

void
bt_edit_new_curve (BtEditor *editor)
{
  BtDocument *document = bt_editor_edit (editor);
  g_autofree char *name = bt_document_fresh_name (document);
  BtCurve *curve = bt_curve_new (name);

  curve->closed = true;
  bt_editor_activate_curve (editor, bt_document_add (document, curve));
}

void
bt_edit_add_node_at (BtEditor *editor, int index, BtVec point)
{
  BtNode node = bt_node_at (point);
  const BtSelection *selection = bt_editor_selection (editor);

  if (!bt_editor_has_room_for (editor, 2))
    return;

  BtCurve *curve = bt_editor_edit_curve (editor);
  int pivot = bt_symmetry_pivot (curve);

  if (pivot == BT_NO_PIVOT)
    bt_curve_insert_node (curve, index, node);
  else
    index = bt_symmetry_insert (curve, pivot, index, node, 2 * bt_snap_distance (editor));
  bt_editor_select_only (editor, (BtNodeIndex) { selection->curve, index });
}

void
bt_edit_add_node (BtEditor *editor, BtVec point)
{
  const BtSelection *selection = bt_editor_selection (editor);

  if (!bt_editor_editable_curve (editor))
    bt_edit_new_curve (editor);
  bt_edit_add_node_at (editor,
                       selection->node == BT_NO_NODE
                           ? bt_curve_node_count (bt_editor_curve (editor))
                           : selection->node + 1,
                       point);
}

/* The index that a node placed on the curve here must have. */
static int
insertion_index (const BtOutline *outline, BtPathLocation location)
{
  const BtCurve *curve = outline->curve;
  int count = bt_curve_node_count (curve);
  BtProvenance provenance = bt_path_provenance (outline->path, location.segment);
  BtVec point = bt_path_pose (outline->path, location).point;
  int best = provenance.node;
  double least = INFINITY;

  for (int i = provenance.node;
       i < provenance.node + provenance.spans && (curve->closed || i < count - 1); i++) {
    double distance = bt_chord_distance (bt_curve_node (curve, i % count)->point,
                                         bt_curve_node (curve, (i + 1) % count)->point, point);

    if (distance < least) {
      least = distance;
      best = i % count;
    }
  }
  return best + 1;
}

void
bt_edit_insert_node (BtEditor *editor, BtPathLocation location)
{
  const BtOutline *outline = bt_editor_outline (editor);
  BtVec point = bt_path_pose (outline->path, location).point;
  int index = insertion_index (outline, location);
  BtSegment segment = bt_path_segment (outline->path, location.segment);
  BtSpanShape shape = bt_curve_span (outline->curve, index - 1);
  bool is_one_conic = shape.fullness > 0 && !shape.arc && segment.degree == 2 &&
                      bt_span_figures (outline->path, index - 1).count == 1;

  if (bt_editor_tool (editor) != BT_TOOL_PEN && bt_edit_refine_bspline (editor, point))
    return;

  bt_edit_add_node_at (editor, index, point);
  if (is_one_conic && bt_editor_is_editing (editor))
    bt_curve_share_fullness (bt_editor_edit_curve (editor), bt_editor_selection (editor)->node,
                             &segment, location.t);
}

void
bt_edit_merge_with_partner (BtEditor *editor)
{
  const BtSelection *selection = bt_editor_selection (editor);

  if (bt_selection_count (selection) != 1 ||
      !bt_symmetry_can_merge (bt_editor_curve (editor), selection->node, bt_snap_distance (editor)))
    return;
  bt_symmetry_merge (bt_editor_edit_curve (editor), selection->node);
}

/* The node before a gap is selected next, so that Delete can be repeated and clicks fill the gap.
 */
static int
survivor_before (const bool *removed, int node)
{
  int survivors = 0;

  for (int i = 0; i < node; i++)
    survivors += !removed[i];
  return MAX (survivors - 1, 0);
}

/* Returns whether any is left. */
static bool
delete_nodes (BtEditor *editor, BtDocument *document, int index, int *next)
{
  const BtSelection *selection = bt_editor_selection (editor);
  g_autofree bool *removed = bt_selection_flags (selection, document, index);

  if (!removed)
    return false;

  int pivot = bt_symmetry_pivot (bt_document_curve (document, index));
  if (pivot != BT_NO_PIVOT)
    bt_symmetry_pair_up (bt_document_curve (document, index), pivot, removed);
  if (index == selection->curve)
    *next = survivor_before (removed, selection->node);
  bt_curve_remove_nodes (bt_document_edit (document, index), removed);
  return bt_curve_node_count (bt_document_curve (document, index)) > 0;
}

void
bt_edit_delete_selected (BtEditor *editor)
{
  BtDocument *document = bt_editor_edit (editor);
  const BtSelection *selection = bt_editor_selection (editor);
  BtNodeIndex next = { selection->curve, BT_NO_NODE };

  for (int i = bt_document_curve_count (document) - 1; i >= 0; i--) {
    if (!bt_selection_touches_curve (selection, i) ||
        delete_nodes (editor, document, i, &next.node))
      continue;
    bt_document_delete (document, i);
    if (i == selection->curve)
      next = BT_NO_NODE_INDEX;
    else if (i < next.curve)
      next.curve--;
  }
  bt_editor_activate_curve (editor, next.curve);
  if (next.node != BT_NO_NODE)
    bt_editor_select_node (editor, next);
}

static void
change_curve (BtEditor *editor, BtDocument *document, int index, BtNodeFunc change,
              gconstpointer data)
{
  const BtSelection *selection = bt_editor_selection (editor);
  g_autofree bool *selected = bt_selection_flags (selection, document, index);

  if (selected)
    bt_symmetry_change (bt_document_edit (document, index), selected,
                        index == selection->curve ? selection->node : BT_NO_NODE, change, data);
}

void
bt_edit_each_selected (BtEditor *editor, BtNodeFunc change, gconstpointer data)
{
  BtDocument *document = bt_editor_edit (editor);

  for (int i = 0; i < bt_document_curve_count (document); i++)
    change_curve (editor, document, i, change, data);
}

static void
transform_node (BtNode *node, gconstpointer affine)
{
  bt_node_transform (node, affine);
}

void
bt_edit_transform_selected (BtEditor *editor, const BtAffine *affine)
{
  BtDocument *document = bt_editor_edit (editor);
  g_autofree bool *moved = g_new0 (bool, bt_document_curve_count (document) + 1);

  for (int i = 0; i < bt_document_curve_count (document); i++) {
    moved[i] = bt_selection_has_curve (bt_editor_selection (editor), document, i) &&
               !bt_curve_is_link (bt_document_curve (document, i));
    if (moved[i]) {
      bt_curve_transform (bt_document_edit (document, i), affine);
      bt_document_transform_labels (document, i, affine);
    } else {
      change_curve (editor, document, i, transform_node, affine);
    }
  }
  bt_document_move_links (document, bt_editor_selection (editor), moved, affine);
}

static void
undo_rounding (BtNode *node, gconstpointer data)
{
  const BtVec *rounded_and_exact = data;

  if (bt_vec_equal (node->point, rounded_and_exact[0]))
    node->point = rounded_and_exact[1];
}

void
bt_edit_move_selected (BtEditor *editor, BtVec from, BtVec to)
{
  BtAffine shift = bt_affine_shift (bt_sub (to, from));
  BtVec rounded_and_exact[] = { bt_affine_apply (&shift, from), to };

  bt_edit_transform_selected (editor, &shift);
  if (!bt_vec_equal (rounded_and_exact[0], to))
    bt_edit_each_selected (editor, undo_rounding, rounded_and_exact);
}

static void
keep_spans_straight (BtCurve *curve, const bool *selected)
{
  int count = bt_curve_node_count (curve);

  for (int i = 0; i < (curve->closed ? count : count - 1); i++) {
    int next = bt_wrap (i + 1, count);

    if (selected[i] || selected[next])
      bt_curve_edit_node (curve, i)->span.straight =
          bt_span_is_straight (bt_curve_node (curve, i), bt_curve_node (curve, next));
  }
}

static void
copy_joint (BtNode *node, gconstpointer data)
{
  const BtNode *model = data;

  bt_node_set_joint (node, model->corner, model->aligned);
}

void
bt_edit_set_joint (BtEditor *editor, bool corner, bool aligned)
{
  BtDocument *document = bt_editor_edit (editor);

  for (int i = 0; aligned && i < bt_document_curve_count (document); i++) {
    g_autofree bool *selected = bt_selection_flags (bt_editor_selection (editor), document, i);

    if (selected)
      keep_spans_straight (bt_document_edit (document, i), selected);
  }
  bt_edit_each_selected (editor, copy_joint, &(BtNode) { .corner = corner, .aligned = aligned });
}

static void
round_corner (BtNode *node, gconstpointer radius)
{
  if (bt_node_is_sharp (node))
    node->fillet = *(const double *) radius;
}

void
bt_edit_set_fillet (BtEditor *editor, double radius)
{
  g_return_if_fail (radius >= 0);

  bt_edit_each_selected (editor, round_corner, &radius);
}

static bool
is_steered_fit (BtEditor *editor)
{
  return bt_editor_has_editable_curve (editor) &&
         bt_editor_curve (editor)->algorithm == &bt_fit_algorithm &&
         bt_curve_has_lists (bt_editor_curve (editor));
}

bool
bt_can_release_pins (BtEditor *editor)
{
  const BtSelection *selection = bt_editor_selection (editor);

  for (int i = 0; i < bt_selection_count (selection); i++)
    if (bt_node_has_pin (
            bt_document_node (bt_editor_document (editor), bt_selection_at (selection, i))))
      return true;
  return is_steered_fit (editor);
}

static void
unpin (BtNode *node, gconstpointer unused)
{
  bt_node_release_pins (node);
}

void
bt_edit_release_pins (BtEditor *editor)
{
  if (is_steered_fit (editor))
    bt_curve_drop_lists (bt_editor_edit_curve (editor));
  bt_edit_each_selected (editor, unpin, NULL);
}
