#include "commands/bt-align-edits.h"

#include "edits/bt-transform.h"

/* Curves that move together. */
typedef struct {
  int curve; /* the one, or any of the part */
  bool is_part;
  BtBox bounds;
} Item;

static bool
is_movable (BtEditor *editor, const BtScene *scene, int curve)
{
  return bt_selection_has_curve (bt_editor_selection (editor), scene->document, curve) &&
         bt_outline_is_drawn (bt_scene_outline (scene, curve)) &&
         !bt_curve_is_link (bt_scene_outline (scene, curve)->curve);
}

static GArray *
collect (BtEditor *editor, const BtScene *scene, bool by_part)
{
  GArray *items = g_array_new (FALSE, FALSE, sizeof (Item));

  for (int i = 0; i < bt_scene_curve_count (scene); i++) {
    Item item = { i, by_part, bt_box_empty () };

    if (by_part && bt_scene_part_first (scene, i) != i)
      continue;
    for (int member = i; member != BT_NO_CURVE;
         member = by_part ? bt_scene_part_next (scene, member) : BT_NO_CURVE)
      if (is_movable (editor, scene, member))
        item.bounds =
            bt_box_union (item.bounds, bt_scene_outline (scene, member)->measures->bounds);
    if (!bt_box_is_empty (item.bounds))
      g_array_append_val (items, item);
  }
  return items;
}

static GArray *
items_of (BtEditor *editor, const BtScene *scene)
{
  g_autoptr (GArray) parts = collect (editor, scene, true);

  return parts->len == 1 ? collect (editor, scene, false) : g_steal_pointer (&parts);
}

static guint
count_items (BtEditor *editor)
{
  g_autoptr (GArray) items =
      bt_editor_has_selection (editor) ? items_of (editor, bt_editor_scene (editor)) : NULL;

  return items ? items->len : 0;
}

bool
bt_can_align (BtEditor *editor)
{
  return count_items (editor) >= 2;
}

bool
bt_can_distribute (BtEditor *editor)
{
  return count_items (editor) >= 3;
}

static double
place_in (BtBox box, int axis, double share)
{
  return bt_coordinate_of (bt_lerp (box.min, box.max, share), axis);
}

static void
move_item (BtEditor *editor, const BtScene *scene, BtDocument *document, const Item *item, BtVec by)
{
  BtAffine shift = bt_affine_shift (by);

  for (int i = item->curve; i != BT_NO_CURVE;
       i = item->is_part ? bt_scene_part_next (scene, i) : BT_NO_CURVE) {
    if (is_movable (editor, scene, i)) {
      bt_curve_transform (bt_document_edit (document, i), &shift);
      bt_document_transform_labels (document, i, &shift);
    }
  }
}

static BtVec
along (int axis, double distance)
{
  return axis == 0 ? bt_vec (distance, 0) : bt_vec (0, distance);
}

void
bt_edit_align (BtEditor *editor, BtVec how)
{
  g_autoptr (BtScene) scene = bt_scene_ref (bt_editor_scene (editor));
  g_autoptr (GArray) items = items_of (editor, scene);
  const Item *item = (const Item *) items->data;
  BtDocument *document = bt_editor_edit (editor);
  int axis = (int) how.x;
  BtBox all = bt_box_empty ();

  for (guint i = 0; i < items->len; i++)
    all = bt_box_union (all, item[i].bounds);
  for (guint i = 0; i < items->len; i++)
    move_item (editor, scene, document, &item[i],
               along (axis, place_in (all, axis, how.y) - place_in (item[i].bounds, axis, how.y)));
}

static int
compare_middles (gconstpointer a, gconstpointer b, gpointer axis)
{
  double first = place_in (((const Item *) a)->bounds, *(int *) axis, 0.5);
  double second = place_in (((const Item *) b)->bounds, *(int *) axis, 0.5);

  return (first > second) - (first < second);
}

void
bt_edit_distribute (BtEditor *editor, BtVec how)
{
  g_autoptr (BtScene) scene = bt_scene_ref (bt_editor_scene (editor));
  g_autoptr (GArray) items = items_of (editor, scene);
  const Item *item = (const Item *) items->data;
  BtDocument *document = bt_editor_edit (editor);
  int axis = (int) how.x;
  double gaps = 0;

  g_array_sort_with_data (items, compare_middles, &axis);
  for (guint i = 1; i < items->len; i++)
    gaps += place_in (item[i].bounds, axis, 0) - place_in (item[i - 1].bounds, axis, 1);

  double edge = place_in (item[0].bounds, axis, 1);

  for (guint i = 1; i + 1 < items->len; i++) {
    double shift = edge + gaps / (items->len - 1) - place_in (item[i].bounds, axis, 0);

    move_item (editor, scene, document, &item[i], along (axis, shift));
    edge = place_in (item[i].bounds, axis, 1) + shift;
  }
}
