#include "commands/bt-part-edits.h"

#include "commands/bt-subject.h"

static bool
selects_several_groups (BtEditor *editor, bool only_closed)
{
  const BtDocument *document = bt_editor_document (editor);
  const BtCurve *first = NULL;

  for (int i = 0; i < bt_document_curve_count (document); i++) {
    const BtCurve *curve = bt_document_curve (document, i);

    if ((only_closed && !curve->closed) ||
        !bt_selection_touches_curve (bt_editor_selection (editor), i))
      continue;
    if (first && !bt_curves_share_group (first, curve))
      return true;
    first = curve;
  }
  return false;
}

bool
bt_editor_has_several_parts (BtEditor *editor)
{
  return selects_several_groups (editor, true);
}

bool
bt_can_group (BtEditor *editor)
{
  return selects_several_groups (editor, false);
}

static double
area_of (const BtScene *scene, int curve)
{
  const BtOutline *outline = bt_scene_outline (scene, curve);

  return outline->curve->closed ? fabs (outline->measures->area) : -1;
}

static int
compare_areas (gconstpointer a, gconstpointer b, gpointer scene)
{
  double first = area_of (scene, *(const int *) a);
  double second = area_of (scene, *(const int *) b);

  return (first < second) - (first > second);
}

/* Their indices, with the rest of their groups, the largest first. */
static GArray *
selected_members (const BtScene *scene, const BtSelection *selection)
{
  GArray *members = g_array_new (FALSE, FALSE, sizeof (int));
  g_autoptr (GHashTable) groups = g_hash_table_new (g_str_hash, g_str_equal);

  for (int i = 0; i < bt_scene_curve_count (scene); i++)
    if (bt_selection_touches_curve (selection, i) && bt_document_curve (scene->document, i)->part)
      g_hash_table_insert (groups, bt_document_curve (scene->document, i)->part,
                           (gpointer) bt_document_curve (scene->document, i));
  for (int i = 0; i < bt_scene_curve_count (scene); i++) {
    const BtCurve *curve = bt_document_curve (scene->document, i);
    const BtCurve *selected = curve->part ? g_hash_table_lookup (groups, curve->part) : NULL;

    if (bt_selection_touches_curve (selection, i) ||
        (selected && !curve->hidden && bt_curves_share_group (curve, selected)))
      g_array_append_val (members, i);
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
bt_edit_group (BtEditor *editor)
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

  for (guint i = 0; i < members->len && !bt_style_is_set (&style) &&
                    area_of (scene, g_array_index (members, int, i)) >= 0;
       i++)
    style = bt_scene_style (scene, g_array_index (members, int, i));
  for (guint i = 0; i < members->len; i++) {
    BtCurve *curve = bt_document_edit (document, g_array_index (members, int, i));

    bt_curve_set_part (curve, part);
    if (!curve->closed)
      continue;
    curve->style = style;
    if (has_offsets)
      curve->offsets = (BtOffsets) { 0 };
    has_offsets |= curve->offsets.distance != 0;
  }
  bt_editor_activate_curve (editor, gather (document, members));
}

bool
bt_can_ungroup (BtEditor *editor)
{
  const BtScene *scene = bt_editor_scene (editor);

  for (int i = 0; i < bt_scene_curve_count (scene); i++)
    if (bt_document_curve (scene->document, i)->part && bt_subject_touches_curve (editor, scene, i))
      return true;
  return false;
}

void
bt_edit_ungroup (BtEditor *editor)
{
  g_autoptr (BtScene) scene = bt_scene_ref (bt_editor_scene (editor));
  BtDocument *document = bt_editor_edit (editor);

  /* Any of them may have lent the others its style. */
  for (int i = 0; i < bt_scene_curve_count (scene); i++) {
    if (!bt_document_curve (scene->document, i)->part)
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
