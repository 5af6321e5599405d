#include "commands/bt-paste-edits.h"

#include "commands/bt-node-edits.h"
#include "edits/bt-curve-splice.h"
#include "edits/bt-transform.h"
#include "solved/bt-unlink.h"

/* Each looks at every node, so the search for a free position must end. */
#define MAX_SIDESTEPS 100

/* As a share of its size: a curve whose nodes are no further off has only been moved. */
#define SAME_SHAPE 1e-9

static void
copy_runs (BtDocument *copied, const BtCurve *curve, const bool *selected)
{
  int count = bt_curve_node_count (curve);

  for (int first = 0; first < count; first++) {
    bool continues = (first > 0 || curve->closed) && selected[bt_wrap (first - 1, count)];
    int length = 0;

    if (!selected[first] || continues)
      continue;
    while ((curve->closed || first + length < count) && selected[(first + length) % count])
      length++;
    bt_document_add (copied, bt_curve_subcurve (curve, first, length));
  }
}

/* A link without its sources arrives as ordinary curves, and so does a guide without any link. */
static void
stand_alone (BtDocument *copied, const BtScene *known)
{
  g_autoptr (BtLineage) lineage = bt_lineage_new (copied);

  if (lineage->broken != BT_NO_CURVE) {
    g_autoptr (BtScene) scene = bt_scene_refine (known, NULL);
    bt_unlink_orphans (&(BtUnlinking) { scene }, copied);
  }
  if (bt_document_has_links (copied))
    return;
  for (int i = 0; i < bt_document_curve_count (copied); i++)
    if (bt_document_curve (copied, i)->guide)
      bt_document_edit (copied, i)->guide = false;
}

BtDocument *
bt_editor_copy_selection (BtEditor *editor)
{
  const BtDocument *document = bt_editor_document (editor);
  const BtSelection *selection = bt_editor_selection (editor);
  BtFrame frame = bt_editor_frame (editor, NULL);
  BtDocument *copied = bt_document_new_like (document);

  for (int i = 0; i < bt_document_curve_count (document); i++) {
    g_autofree bool *selected = bt_selection_flags (selection, document, i);

    if (bt_selection_has_curve (selection, document, i) ||
        (bt_selection_is_empty (selection) && selection->curve != BT_NO_CURVE &&
         bt_scene_are_grouped (frame.scene, i, selection->curve))) {
      bt_document_take_curve (copied, document, i);

      /* The curve that lends it its style may be left behind. */
      if (bt_scene_listing (frame.scene, i)->styled != i)
        bt_document_edit (copied, bt_document_curve_count (copied) - 1)->style =
            bt_scene_style (frame.scene, i);
    } else if (selected) {
      copy_runs (copied, bt_document_curve (document, i), selected);
    }
  }
  stand_alone (copied, frame.scene);
  return copied;
}

static bool
has_node_at (const BtDocument *document, BtVec point)
{
  for (int i = 0; i < bt_document_curve_count (document); i++)
    for (int j = 0; j < bt_curve_node_count (bt_document_curve (document, i)); j++)
      if (bt_vec_equal (bt_document_node (document, (BtNodeIndex) { i, j })->point, point))
        return true;
  return false;
}

static const BtCurve *
first_with_nodes (const BtDocument *document)
{
  int index = 0;

  while (index + 1 < bt_document_curve_count (document) &&
         bt_curve_node_count (bt_document_curve (document, index)) == 0)
    index++;
  return bt_document_curve (document, index);
}

/* Steps aside until the first curve's first or middle node lands where there is none. */
static BtVec
free_offset (BtEditor *editor, const BtDocument *copied)
{
  const BtCurve *curve = first_with_nodes (copied);
  double step = bt_grid_step (bt_editor_view (editor));
  int count = bt_curve_node_count (curve);
  BtVec offset = bt_vec (0, 0);

  for (int i = 1; i <= MAX_SIDESTEPS && count > 0; i++) {
    if (!has_node_at (bt_editor_document (editor),
                      bt_add (bt_curve_node (curve, 0)->point, offset)) ||
        !has_node_at (bt_editor_document (editor),
                      bt_add (bt_curve_node (curve, count / 2)->point, offset)))
      break;
    offset = bt_vec (i * step, -i * step);
  }
  return offset;
}

static void
bring_into_view (BtEditor *editor)
{
  BtBox bounds = bt_selection_bounds (bt_editor_selection (editor), bt_editor_document (editor));
  const BtView *view = bt_editor_view (editor);

  if (!bt_box_contains (bt_view_box (view),
                        bt_view_plane_to_screen (view, bt_box_centre (bounds))) ||
      bt_box_diagonal (bounds) * view->scale > 2 * bt_box_diagonal (bt_view_box (view)))
    bt_editor_fit_view (editor);
}

/* Copied curves that share a name go on doing so, since it may be that of their layer. */
static void
avoid_names (BtDocument *copied, const BtDocument *document)
{
  g_autoptr (GHashTable) taken = bt_document_names (document);
  g_autoptr (GHashTable) renamed = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, g_free);

  for (int i = 0; i < bt_document_curve_count (copied); i++) {
    const char *own = bt_document_curve (copied, i)->name;

    if (!g_hash_table_contains (renamed, own)) {
      g_hash_table_insert (renamed, g_strdup (own), bt_name_for_copy (taken, own));
      g_hash_table_add (taken, g_hash_table_lookup (renamed, own));
    }
    bt_curve_set_name (bt_document_edit (copied, i), g_hash_table_lookup (renamed, own));
  }
}

/* Or a copy would become a hole in its original. */
static void
avoid_parts (BtDocument *copied, const BtDocument *document)
{
  g_autoptr (BtDocument) taken = bt_document_copy (document);
  g_autoptr (GHashTable) renamed = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, g_free);

  for (int i = 0; i < bt_document_curve_count (copied); i++) {
    const char *own = bt_document_curve (copied, i)->part;

    if (!own)
      continue;
    if (!g_hash_table_contains (renamed, own))
      g_hash_table_insert (renamed, g_strdup (own), bt_document_fresh_part (taken, own));
    bt_curve_set_part (bt_document_edit (copied, i), g_hash_table_lookup (renamed, own));
    bt_document_add (taken, bt_curve_ref (bt_document_curve (copied, i)));
  }
}

/* They are moved by `move`, or else aside if that is NULL. */
static void
paste (BtEditor *editor, const BtDocument *copied, const BtAffine *move)
{
  if (bt_document_curve_count (copied) == 0 ||
      !bt_editor_has_room_for (editor, bt_document_node_count (copied)))
    return;

  g_autoptr (BtDocument) converted = bt_document_copy (copied);
  bool was_empty = bt_document_curve_count (bt_editor_document (editor)) == 0;

  bt_document_convert (converted, bt_editor_document (editor)->unit);
  bt_document_renumber (converted, bt_editor_document (editor), false);
  avoid_names (converted, bt_editor_document (editor));
  avoid_parts (converted, bt_editor_document (editor));

  BtAffine aside = move ? *move : bt_affine_shift (free_offset (editor, converted));
  BtDocument *document = bt_editor_edit (editor);

  bt_editor_activate_curve (editor, BT_NO_CURVE);
  bt_editor_set_tool (editor, BT_TOOL_NODES);
  for (int i = 0; i < bt_document_curve_count (converted); i++) {
    BtCurve *curve = bt_document_edit (converted, i);
    int index = bt_document_curve_count (document);

    bt_curve_transform (curve, &aside);
    bt_document_transform_labels (converted, i, &aside);
    curve->hidden = false;
    curve->locked = false;
    bt_document_take_curve (document, converted, i);
    bt_editor_select_curve (editor, index);
  }
  for (int i = 0;
       i < bt_list_count (converted->labels) && bt_list_count (document->labels) < BT_MAX_LISTED;
       i++)
    if (bt_document_label (converted, i)->curve == BT_NO_ID)
      bt_label_transform (bt_list_append_copy (&document->labels, &bt_label_record,
                                               bt_document_label (converted, i)),
                          &aside);
  if (was_empty)
    bt_editor_fit_view (editor);
  else
    bring_into_view (editor);
}

void
bt_edit_paste (BtEditor *editor, const BtDocument *copied)
{
  paste (editor, copied, NULL);
}

/* How one curve was moved, turned and scaled to lie as another does. False if it was reshaped. */
static bool
find_move (const BtCurve *from, const BtCurve *to, BtAffine *move)
{
  int count = bt_curve_node_count (from);

  if (count < 2 || bt_curve_node_count (to) != count)
    return false;

  BtVec start = bt_curve_node (from, 0)->point;
  BtVec end = bt_curve_node (to, 0)->point;
  BtVec was = bt_sub (bt_curve_node (from, count / 2)->point, start);
  BtVec is = bt_sub (bt_curve_node (to, count / 2)->point, end);
  double leeway = SAME_SHAPE * bt_norm (was);
  BtVec turn =
      bt_distance (was, is) <= leeway
          ? bt_vec (1, 0)
          : bt_scale (bt_vec (bt_dot (was, is), bt_cross (was, is)), 1 / bt_dot (was, was));

  *move = (BtAffine) { turn, bt_left_perp (turn), { 0, 0, 1 } };
  move->shift = bt_sub (end, bt_affine_apply (move, start));
  for (int i = 0; i < count; i++)
    if (!(bt_distance (bt_affine_apply (move, bt_curve_node (from, i)->point),
                       bt_curve_node (to, i)->point) <= leeway))
      return false;
  return !bt_vec_equal (start, end) || !bt_vec_equal (was, is);
}

/* If the last duplicate is being duplicated, how far that has come from its original. */
static bool
find_last_move (BtEditor *editor, BtAffine *move)
{
  const BtDocument *document = bt_editor_document (editor);
  const BtToolState *state = bt_editor_tool_state (editor);
  int original = bt_document_find_curve (document, state->original, 0);
  int duplicate = bt_document_find_curve (document, state->duplicate, 0);

  return original != BT_NO_CURVE && duplicate != BT_NO_CURVE &&
         (duplicate == bt_editor_selection (editor)->curve ||
          bt_selection_touches_curve (bt_editor_selection (editor), duplicate)) &&
         find_move (bt_document_curve (document, original), bt_document_curve (document, duplicate),
                    move);
}

void
bt_edit_duplicate (BtEditor *editor)
{
  const BtSelection *selection = bt_editor_selection (editor);

  if (bt_selection_count (selection) == 1)
    bt_editor_select_nothing (editor);

  g_autoptr (BtDocument) copied = bt_editor_copy_selection (editor);
  const BtScene *scene = bt_editor_scene (editor);
  int count = bt_scene_curve_count (scene);
  bool is_hole = bt_document_curve_count (copied) == 1 && bt_document_curve (copied, 0)->closed &&
                 bt_scene_is_in_part (scene, selection->curve) &&
                 bt_document_curve (copied, 0)->part;

  BtAffine move;

  paste (editor, copied, find_last_move (editor, &move) ? &move : NULL);
  if (bt_document_curve_count (bt_editor_document (editor)) == count)
    return;
  bt_editor_tool_state (editor)->original = bt_document_curve_id (copied, 0);
  bt_editor_tool_state (editor)->duplicate =
      bt_document_curve_id (bt_editor_document (editor), count);
  if (is_hole)
    bt_curve_set_part (bt_editor_edit_curve (editor), bt_document_curve (copied, 0)->part);
}
