#include "commands/bt-cut-edits.h"

#include "commands/bt-node-edits.h"
#include "edits/bt-curve-splice.h"
#include "gestures/bt-pick.h"
#include <glib/gi18n.h>

/* As a share of a curve's length: a cut that is this near a node or an end is there. */
#define SAME_PLACE 1e-7

/* On a node or a curve that can be edited; or nothing. */
static BtPick
place_to_cut (BtEditor *editor)
{
  const BtSelection *selection = bt_editor_selection (editor);
  BtPick pick = bt_editor_is_pointing (editor)
                    ? bt_pick_shape (editor, bt_editor_overlay (editor)->pointer)
                    : (BtPick) { 0 };

  if (pick.kind != BT_PICK_NOTHING) {
    const BtCurve *curve = bt_document_curve (bt_editor_document (editor), pick.index.curve);

    if (bt_curve_is_editable (curve) && !bt_curve_is_link (curve))
      return pick;
  }
  return (BtPick) { bt_selection_count (selection) == 1 ? BT_PICK_NODE : BT_PICK_NOTHING,
                    { selection->curve, selection->node } };
}

/* Its arc length. */
static double
along_of (const BtOutline *outline, BtPick place)
{
  return place.kind == BT_PICK_NODE
             ? bt_outline_node_arc_length (outline, place.index.node)
             : bt_measures_arc_length (outline->measures, outline->path, place.location);
}

static bool
is_within (const BtOutline *outline, double along)
{
  return outline->curve->closed ||
         fabs (along / outline->measures->length - 0.5) < 0.5 - SAME_PLACE;
}

bool
bt_can_split (BtEditor *editor)
{
  BtPick place = place_to_cut (editor);

  if (place.kind == BT_PICK_NOTHING)
    return false;

  const BtOutline *outline = bt_scene_outline (bt_editor_scene (editor), place.index.curve);

  if (place.kind == BT_PICK_CURVE)
    return is_within (outline, along_of (outline, place));
  return bt_curve_node_count (outline->curve) > 1 &&
         bt_curve_node_has_side (outline->curve, place.index.node, BT_SIDE_IN) &&
         bt_curve_node_has_side (outline->curve, place.index.node, BT_SIDE_OUT);
}

/* Cuts the active curve at a point that is on it, or very nearly. Returns as bt_curve_split(). */
static BtCurve *
split_off (BtEditor *editor, BtVec point)
{
  bt_editor_edit_curve (editor)->symmetry.on = false;

  g_autoptr (BtOutline) outline = bt_outline_ref (bt_editor_outline (editor));
  BtPathLocation location =
      bt_path_index_nearest (bt_outline_index (outline), point, INFINITY).location;

  if (location.segment < 0)
    return NULL;
  if (outline->solution->nurbs)
    return bt_curve_split_path (bt_editor_edit_curve (editor), outline->path, location);
  for (int i = 0; i < bt_curve_node_count (outline->curve); i++)
    if (bt_distance (bt_curve_node (outline->curve, i)->point, point) <=
        SAME_PLACE * outline->measures->length)
      return bt_curve_split (bt_editor_edit_curve (editor), i);
  bt_edit_insert_node (editor, location);

  BtCurve *curve = bt_editor_edit_curve (editor);

  bt_curve_edit_node (curve, bt_editor_selection (editor)->node)->point = point;
  return bt_curve_split (curve, bt_editor_selection (editor)->node);
}

/* Takes over `rest`, which may be NULL. */
static void
list_rest (BtEditor *editor, BtCurve *rest)
{
  int curve = bt_editor_selection (editor)->curve;
  BtDocument *document = bt_editor_edit (editor);

  if (rest) {
    g_autofree char *name = bt_document_fresh_name (document);

    bt_curve_set_name (rest, name);
    bt_document_insert (document, curve + 1, rest);
    bt_document_share_followers (document, curve, 1);
  }
  bt_editor_select_only (
      editor, (BtNodeIndex) { curve, bt_curve_node_count (bt_editor_curve (editor)) - 1 });
}

void
bt_edit_split (BtEditor *editor)
{
  BtPick place = place_to_cut (editor);

  if (!bt_editor_has_room_for (editor, 2))
    return;
  bt_editor_activate_curve (editor, place.index.curve);
  list_rest (
      editor,
      place.kind == BT_PICK_NODE
          ? bt_curve_split (bt_editor_edit_curve (editor), place.index.node)
          : split_off (editor,
                       bt_path_pose (bt_editor_outline (editor)->path, place.location).point));
}

bool
bt_can_trim (BtEditor *editor)
{
  BtPick place = place_to_cut (editor);
  const BtOutline *outline = place.kind == BT_PICK_NOTHING
                                 ? NULL
                                 : bt_scene_outline (bt_editor_scene (editor), place.index.curve);

  return outline && bt_outline_is_drawn (outline) && !outline->curve->closed;
}

/* An array of BtFootPoint, with all the other curves. */
static GArray *
crossings_of (const BtScene *scene, const BtOutline *outline)
{
  GArray *crossings = g_array_new (FALSE, FALSE, sizeof (BtFootPoint));

  for (int i = 0; i < scene->own_count; i++) {
    const BtOutline *other = bt_scene_outline (scene, i);

    if (other == outline || !bt_outline_is_drawn (other) ||
        !bt_box_overlaps (
            other->measures->bounds,
            bt_box_grow (outline->measures->bounds, SAME_PLACE * outline->measures->length)))
      continue;
    for (int segment = 0; segment < outline->measures->count; segment++)
      bt_add_crossings (crossings, outline->path, segment, other->path, bt_outline_index (other));
  }
  return crossings;
}

typedef struct {
  double gap; /* along the curve; INFINITY if there is no crossing */
  BtVec point;
} Stop;

/* The nearest crossings before a place and after it, by BtSide. */
static void
find_stops (const BtScene *scene, BtPick place, Stop stops[2])
{
  const BtOutline *outline = bt_scene_outline (scene, place.index.curve);
  g_autoptr (GArray) crossings = crossings_of (scene, outline);
  double from = along_of (outline, place);

  for (guint i = 0; i < crossings->len; i++) {
    BtPathLocation location = g_array_index (crossings, BtFootPoint, i).location;
    double along = bt_measures_arc_length (outline->measures, outline->path, location);
    Stop *stop = &stops[along < from ? BT_SIDE_IN : BT_SIDE_OUT];

    if (is_within (outline, along) && fabs (along - from) < stop->gap &&
        fabs (along - from) > SAME_PLACE * outline->measures->length)
      *stop = (Stop) { fabs (along - from), bt_path_pose (outline->path, location).point };
  }
}

void
bt_edit_trim (BtEditor *editor)
{
  BtPick place = place_to_cut (editor);
  Stop stops[2] = { { INFINITY }, { INFINITY } };

  find_stops (bt_editor_scene (editor), place, stops);
  if (isinf (stops[BT_SIDE_IN].gap) && isinf (stops[BT_SIDE_OUT].gap)) {
    bt_editor_show_message (editor,
                            _ ("No other curve crosses this one. Draw one where it is to end."));
    return;
  }
  if (!bt_editor_has_room_for (editor, 2))
    return;
  bt_editor_activate_curve (editor, place.index.curve);

  BtCurve *rest =
      isinf (stops[BT_SIDE_OUT].gap) ? NULL : split_off (editor, stops[BT_SIDE_OUT].point);

  if (isfinite (stops[BT_SIDE_IN].gap)) {
    g_autoptr (BtCurve) trimmed = split_off (editor, stops[BT_SIDE_IN].point);

    list_rest (editor, rest);
  } else if (rest) {
    bt_document_replace (bt_editor_edit (editor), place.index.curve, rest);
  }
  bt_editor_select_nothing (editor);
}
