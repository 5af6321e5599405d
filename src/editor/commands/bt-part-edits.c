#include "commands/bt-part-edits.h"

#include "commands/bt-subject.h"

bool
bt_editor_has_several_parts (BtEditor *editor)
{
  const BtDocument *document = bt_editor_document (editor);
  const BtCurve *first = NULL;

  for (int i = 0; i < bt_document_curve_count (document); i++) {
    const BtCurve *curve = bt_document_curve (document, i);

    if (!curve->closed || !bt_selection_touches_curve (bt_editor_selection (editor), i))
      continue;
    if (first && !bt_curves_share_part (first, curve))
      return true;
    first = curve;
  }
  return false;
}

static int
compare_areas (gconstpointer a, gconstpointer b, gpointer scene)
{
  double first = fabs (bt_scene_outline (scene, *(const int *) a)->measures->area);
  double second = fabs (bt_scene_outline (scene, *(const int *) b)->measures->area);

  return (first < second) - (first > second);
}

/* Their indices, the largest first. */
static GArray *
selected_members (const BtScene *scene, const BtSelection *selection)
{
  GArray *members = g_array_new (FALSE, FALSE, sizeof (int));
  g_autofree bool *is_listed = g_new0 (bool, bt_scene_curve_count (scene));

  for (int i = 0; i < bt_scene_curve_count (scene); i++) {
    if (is_listed[i] || !bt_selection_touches_curve (selection, i) ||
        !bt_document_curve (scene->document, i)->closed)
      continue;
    BT_FOR_PART_CURVES (member, scene, i) {
      g_array_append_val (members, member);
      is_listed[member] = true;
    }
  }
  g_array_sort_with_data (members, compare_areas, (gpointer) scene);
  return members;
}

/* Moves them together in the list, in their order, to where the first is. Returns that index. */
static int
gather (BtDocument *document, const GArray *members)
{
  g_autofree BtId *ids = g_new (BtId, members->len);
  int first = G_MAXINT;

  for (guint i = 0; i < members->len; i++) {
    ids[i] = bt_document_curve_id (document, g_array_index (members, int, i));
    first = MIN (first, g_array_index (members, int, i));
  }
  for (guint i = 0; i < members->len; i++)
    bt_document_move (document,
                      bt_document_find_curve (document, ids[i], g_array_index (members, int, i)),
                      first + (int) i);
  return first;
}

void
bt_edit_make_part (BtEditor *editor)
{
  g_autoptr (BtScene) scene = bt_scene_ref (bt_editor_scene (editor));
  g_autoptr (GArray) members = selected_members (scene, bt_editor_selection (editor));
  int largest = g_array_index (members, int, 0);
  const BtCurve *model = bt_document_curve (scene->document, largest);
  g_autofree char *part =
      model->part ? g_strdup (model->part) : bt_document_fresh_part (scene->document, model->name);
  BtDocument *document = bt_editor_edit (editor);
  BtStyle style = { 0 };
  bool has_offsets = false;

  for (guint i = 0; i < members->len && !bt_style_is_set (&style); i++)
    style = bt_scene_style (scene, g_array_index (members, int, i));
  for (guint i = 0; i < members->len; i++) {
    BtCurve *curve = bt_document_edit (document, g_array_index (members, int, i));

    bt_curve_set_part (curve, part);
    curve->style = style;
    if (has_offsets)
      curve->offsets = (BtOffsets) { 0 };
    has_offsets |= curve->offsets.distance != 0;
  }
  bt_editor_activate_curve (editor, gather (document, members));
}

bool
bt_can_separate (BtEditor *editor)
{
  const BtScene *scene = bt_editor_scene (editor);

  for (int i = 0; i < bt_scene_curve_count (scene); i++)
    if (bt_scene_is_in_part (scene, i) && bt_document_curve (scene->document, i)->part &&
        bt_subject_touches_curve (editor, scene, i))
      return true;
  return false;
}

void
bt_edit_separate (BtEditor *editor)
{
  g_autoptr (BtScene) scene = bt_scene_ref (bt_editor_scene (editor));
  BtDocument *document = bt_editor_edit (editor);

  /* Any of them may have lent the others its style. */
  for (int i = 0; i < bt_scene_curve_count (scene); i++) {
    if (!bt_scene_is_in_part (scene, i))
      continue;
    if (bt_subject_touches_curve (
            editor, scene, bt_scene_listing (scene, bt_scene_listing (scene, i)->styled)->curve) ||
        bt_subject_touches_curve (editor, scene, i))
      bt_document_edit (document, i)->style = bt_scene_style (scene, i);
    if (bt_subject_touches_curve (editor, scene, i))
      bt_curve_set_part (bt_document_edit (document, i), NULL);
  }
}

int
bt_editor_offsets_owner (BtEditor *editor)
{
  const BtScene *scene = bt_editor_indexed_scene (editor);
  int active = bt_editor_selection (editor)->curve;

  BT_FOR_PART_CURVES (i, scene, active)
    if (bt_document_curve (scene->document, i)->offsets.distance != 0)
      return i;
  BT_FOR_PART_CURVES (i, scene, active)
    if (bt_curve_has_allowances (bt_document_curve (scene->document, i)))
      return i;
  BT_FOR_PART_CURVES (i, scene, active)
    if (bt_document_curve (scene->document, i)->offsets.depth > 0)
      return i;
  return active;
}
