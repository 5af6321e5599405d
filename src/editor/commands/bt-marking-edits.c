#include "commands/bt-marking-edits.h"

#include "gestures/bt-pick.h"
#include "solved/bt-slits.h"

#include "gestures/bt-snap.h"
#include "model/bt-link.h"
#include "solved/bt-placing.h"
#include <glib/gi18n.h>

/* A new grain line has this share of its piece's longer side, or else this length in mm. */
#define GRAIN_SHARE 0.4
#define USUAL_GRAIN 50.0

bool
bt_editor_has_edge (BtEditor *editor)
{
  return bt_editor_has_unlocked_curve (editor) && bt_outline_is_drawn (bt_editor_outline (editor));
}

const BtNotch *
bt_editor_notch (BtEditor *editor)
{
  BtMarking marking = bt_editor_selection (editor)->marking;

  return marking.kind == BT_MARKING_NOTCH ? bt_curve_notch (bt_editor_curve (editor), marking.index)
                                          : NULL;
}

bool
bt_editor_has_placed_notch (BtEditor *editor)
{
  int index = bt_editor_selection (editor)->marking.index;

  return bt_editor_notch (editor) && bt_editor_has_edge (editor) &&
         index < bt_list_count (bt_editor_outline (editor)->curve->notches) &&
         bt_curve_notch_node (bt_editor_outline (editor)->curve, index) != BT_NO_NODE;
}

const BtLabel *
bt_editor_label (BtEditor *editor)
{
  BtMarking marking = bt_editor_selection (editor)->marking;

  return marking.kind == BT_MARKING_LABEL
             ? bt_document_label (bt_editor_document (editor), marking.index)
             : NULL;
}

BtNotch *
bt_edit_notch (BtEditor *editor)
{
  return bt_curve_edit_notch (bt_editor_edit_curve (editor),
                              bt_editor_selection (editor)->marking.index);
}

BtLabel *
bt_edit_label (BtEditor *editor)
{
  return bt_document_edit_label (bt_editor_edit (editor),
                                 bt_editor_selection (editor)->marking.index);
}

typedef struct {
  int curve;
  double along;
} Place;

static double
arc_length_of (BtEditor *editor, const BtOutline *outline, BtPick pick)
{
  BtVec point =
      bt_view_screen_to_plane (bt_editor_view (editor), bt_editor_overlay (editor)->pointer);

  if (pick.kind == BT_PICK_NODE)
    return bt_outline_node_arc_length (outline, pick.index.node);
  if (pick.kind == BT_PICK_HANDLE)
    pick.location = bt_path_index_nearest (bt_outline_index (outline), point, INFINITY).location;
  return bt_measures_arc_length (outline->measures, outline->path, pick.location);
}

static Place
place_meant (BtEditor *editor)
{
  BtPick pick = bt_editor_is_pointing (editor)
                    ? bt_pick (editor, bt_editor_overlay (editor)->pointer)
                    : (BtPick) { BT_PICK_NOTHING };
  const BtSelection *selection = bt_editor_selection (editor);

  if (pick.kind == BT_PICK_CURVE || pick.kind == BT_PICK_NODE || pick.kind == BT_PICK_HANDLE) {
    int curve = pick.kind == BT_PICK_HANDLE ? selection->curve : pick.index.curve;
    const BtOutline *pointed = bt_scene_outline (bt_editor_scene (editor), curve);

    if (pointed->measures->count > 0 && (pick.kind != BT_PICK_CURVE || pick.outline == curve))
      return (Place) { curve, arc_length_of (editor, pointed, pick) };
  }

  const BtOutline *outline = bt_editor_outline (editor);
  const GArray *edges = bt_outline_edges (outline);
  BtEdge edge = bt_edges_at (edges, bt_edges_find_node (edges, MAX (selection->node, 0)));

  return (Place) { selection->curve,
                   bt_along_wrap (outline->path, outline->measures, edge.start + edge.length / 2) };
}

static bool
has_room (BtEditor *editor, const GArray *list)
{
  if (bt_list_count (list) >= BT_MAX_LISTED)
    bt_editor_show_message (editor, _ ("There is no room for another. Remove some first."));
  return bt_list_count (list) < BT_MAX_LISTED;
}

/* A notch on a piece or a combination goes onto the curve that its edge comes from. So it follows
 * that, and shows on both sides of a seam. */
static Place
on_source (const BtScene *scene, Place place)
{
  const BtOutline *outline = bt_scene_outline (scene, place.curve);

  if (!bt_link_uses_up (outline->curve->link.kind))
    return place;

  BtScenePlace found = bt_scene_source_place (
      scene, (BtScenePlace) { place.curve,
                              bt_measures_locate (outline->measures, outline->path, place.along) });
  const BtOutline *source = bt_scene_outline (scene, found.outline);

  if (found.outline >= bt_scene_curve_count (scene) || !bt_curve_is_editable (source->curve))
    return place;
  return on_source (
      scene, (Place) { found.outline,
                       bt_measures_arc_length (source->measures, source->path, found.location) });
}

void
bt_edit_add_notch (BtEditor *editor)
{
  Place place = on_source (bt_editor_scene (editor), place_meant (editor));
  const BtOutline *outline = bt_scene_outline (bt_editor_scene (editor), place.curve);
  int index = bt_list_count (bt_document_curve (bt_editor_document (editor), place.curve)->notches);

  if (!has_room (editor, outline->curve->notches))
    return;
  bt_editor_set_tool (editor, BT_TOOL_NODES);
  bt_editor_activate_curve (editor, place.curve);

  BtNotch *notch = bt_curve_add_notch_at (bt_editor_edit_curve (editor), outline, place.along);

  notch->distance = bt_rounded_to_pixel (bt_editor_view (editor), notch->distance);
  bt_editor_select_marking (editor, (BtMarking) { BT_MARKING_NOTCH, index });
}

void
bt_edit_move_notch (BtEditor *editor, double arc_length)
{
  const BtOutline *outline =
      bt_scene_outline (bt_editor_settled_scene (editor), bt_editor_selection (editor)->curve);
  const BtPath *path = outline->path;
  const GArray *edges = bt_outline_edges (outline);
  double along = bt_along_wrap (path, outline->measures, arc_length);
  int index = bt_edges_find_arc_length (edges, along);
  BtEdge edge = bt_edges_at (edges, index);
  bool ends_curve = !outline->curve->closed && index == (int) edges->len - 1;
  int end = ends_curve ? bt_curve_node_count (outline->curve) - 1
                       : bt_edges_at (edges, (index + 1) % (int) edges->len).node;
  BtNotch *notch = bt_edit_notch (editor);
  double from_start = bt_along_wrap (path, outline->measures, along - edge.start);

  notch->node = bt_curve_node (outline->curve, notch->backward ? end : edge.node)->id;
  notch->distance = notch->backward ? fmax (edge.length - from_start, 0) : from_start;
}

BtVec
bt_editor_label_place (BtEditor *editor)
{
  const BtView *view = bt_editor_view (editor);

  if (bt_editor_is_pointing (editor))
    return bt_view_screen_to_plane (view, bt_editor_overlay (editor)->pointer);
  if (bt_editor_has_edge (editor))
    return bt_box_centre (bt_editor_outline (editor)->measures->bounds);
  return bt_view_screen_to_plane (view, bt_box_centre (bt_view_box (view)));
}

void
bt_edit_add_label (BtEditor *editor, const char *text, BtVec point)
{
  const BtView *view = bt_editor_view (editor);
  int index = bt_list_count (bt_editor_document (editor)->labels);

  if (!has_room (editor, bt_editor_document (editor)->labels))
    return;
  bt_editor_set_tool (editor, BT_TOOL_NODES);
  bt_document_add_label (
      bt_editor_edit (editor), text,
      bt_vec (bt_rounded_to_pixel (view, point.x), bt_rounded_to_pixel (view, point.y)));
  bt_editor_select_marking (editor, (BtMarking) { BT_MARKING_LABEL, index });
}

/* It runs along the longer side of the piece that it is put in. */
void
bt_edit_add_grain_line (BtEditor *editor)
{
  const BtScene *scene = bt_editor_scene (editor);
  BtVec middle = bt_editor_label_place (editor);
  int piece = bt_scene_piece_at (scene, middle);
  BtVec size = piece == BT_NO_CURVE
                   ? bt_vec (0, 0)
                   : bt_box_size (bt_scene_outline (scene, piece)->measures->bounds);
  double length = piece == BT_NO_CURVE ? USUAL_GRAIN / bt_unit_in_mm (scene->document->unit)
                                       : GRAIN_SHARE * fmax (size.x, size.y);
  double angle = size.y > size.x ? 90 : 0;
  BtVec start = bt_add_scaled (middle, bt_direction_in_degrees (angle), -length / 2);

  /* Its start decides which piece it belongs to. */
  bt_edit_add_label (editor, "", bt_scene_piece_at (scene, start) == piece ? start : middle);
  if (!bt_editor_is_editing (editor))
    return;

  BtLabel *label = bt_edit_label (editor);

  label->angle = angle;
  label->grain = fmax (bt_rounded_to_pixel (bt_editor_view (editor), length), length / 2);
}

void
bt_edit_nudge_marking (BtEditor *editor, BtVec shift)
{
  if (bt_editor_label (editor)) {
    BtLabel *label = bt_edit_label (editor);

    label->point = bt_drop_z (bt_add (label->point, shift));
  } else if (bt_editor_has_placed_notch (editor)) {
    const BtOutline *outline = bt_editor_outline (editor);
    double along =
        bt_outline_notch_arc_length (outline, bt_editor_selection (editor)->marking.index);

    bt_edit_move_notch (
        editor, along + copysign (bt_norm (shift),
                                  bt_dot (shift, bt_outline_pose_along (outline, along).tangent)));
  }
}

void
bt_edit_delete_marking (BtEditor *editor)
{
  BtMarking marking = bt_editor_selection (editor)->marking;

  if (marking.kind == BT_MARKING_LABEL)
    bt_list_remove (&bt_editor_edit (editor)->labels, &bt_label_record, marking.index);
  else
    bt_list_remove (&bt_editor_edit_curve (editor)->notches, &bt_notch_record, marking.index);
  bt_editor_select_nothing (editor);
}

void
bt_edit_drop_blank_label (BtEditor *editor)
{
  const BtLabel *label = bt_editor_label (editor);

  if (*label->text == '\0' && label->grain == 0)
    bt_edit_delete_marking (editor);
}

void
bt_editor_step_marking (BtEditor *editor, int places)
{
  BtMarking now = bt_editor_selection (editor)->marking;
  int notches =
      bt_editor_has_unlocked_curve (editor) ? bt_list_count (bt_editor_curve (editor)->notches) : 0;
  int count = notches + bt_list_count (bt_editor_document (editor)->labels);
  int position = now.index + (now.kind == BT_MARKING_LABEL ? notches : 0);
  int next = bt_wrap (now.kind == BT_MARKING_NONE ? MIN (places, 0) : position + places, count);

  if (count > 0)
    bt_editor_select_marking (editor, next < notches
                                          ? (BtMarking) { BT_MARKING_NOTCH, next }
                                          : (BtMarking) { BT_MARKING_LABEL, next - notches });
}

void
bt_editor_compare_edge (BtEditor *editor)
{
  Place place = place_meant (editor);
  BtFrame frame = bt_editor_frame (editor, NULL);
  const BtOutline *outline = bt_scene_outline (frame.scene, place.curve);
  const GArray *edges = bt_outline_edges (outline);
  int node = bt_edges_at (edges, bt_edges_find_arc_length (edges, place.along)).node;
  BtNodeRef *compared = bt_editor_overlay (editor)->compared;

  for (int i = 0; i < 2; i++) {
    if (bt_frame_compared_edge (&frame, i).outline == outline &&
        bt_frame_compared_edge (&frame, i).edge.node == node) {
      compared[i] = (BtNodeRef) { 0 };
      return;
    }
  }
  if (bt_frame_compared_edge (&frame, 1).outline)
    compared[0] = compared[1];
  compared[1] = (BtNodeRef) { bt_document_curve_id (frame.scene->document, place.curve),
                              bt_curve_node (outline->curve, node)->id };
  bt_editor_show_message (editor, bt_frame_compared_edge (&frame, 0).outline
                                      ? _ ("The difference follows as you edit. Escape ends it.")
                                      : _ ("Point at the edge that is to match it, and press E."));
}
