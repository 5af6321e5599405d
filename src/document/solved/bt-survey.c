#include "solved/bt-survey.h"

#include "model/bt-link.h"
#include "solved/bt-rings.h"

/* A part's area is asked for in every frame, and finding the holes among more would slow that. */
#define MAX_MEASURED_MEMBERS 500

BtBox
bt_scene_bounds (const BtScene *scene)
{
  BtBox bounds = bt_box_empty ();

  BT_FOR_EXPORTED (i, scene)
    bounds = bt_box_union (bounds, bt_scene_outline (scene, i)->measures->bounds);
  return bounds;
}

bool
bt_scene_has_height (const BtScene *scene)
{
  BT_FOR_EXPORTED (i, scene)
    if (!bt_path_is_2d (bt_scene_outline (scene, i)->path))
      return true;
  return false;
}

BtBox
bt_scene_part_bounds (const BtScene *scene, int index)
{
  BtBox bounds = bt_box_empty ();

  BT_FOR_PART (i, scene, index)
    bounds = bt_box_union (bounds, bt_scene_outline (scene, i)->measures->bounds);
  return bounds;
}

BtBox
bt_scene_selection_bounds (const BtScene *scene, const BtSelection *selection)
{
  BtBox bounds = bt_box_empty ();

  for (int i = 0; i < bt_selection_count (selection);) {
    BtNodeIndex node = bt_selection_at (selection, i);
    const BtOutline *outline = bt_scene_outline (scene, node.curve);
    bool is_whole = node.node == 0 && outline->measures->count > 0 &&
                    bt_selection_has_curve (selection, scene->document, node.curve);

    bounds = is_whole ? bt_box_union (bounds, outline->measures->bounds)
                      : bt_box_include (bounds, bt_document_node (scene->document, node)->point);
    i += is_whole ? bt_curve_node_count (outline->curve) : 1;
  }
  return bounds;
}

static bool
encloses (const BtOutline *outline, BtVec point)
{
  return outline->curve->closed && bt_box_contains (outline->measures->bounds, point) &&
         bt_path_encloses (outline->path, point);
}

bool
bt_scene_part_encloses (const BtScene *scene, int index, BtVec point)
{
  bool is_inside = false;

  BT_FOR_PART (i, scene, index)
    is_inside ^= encloses (bt_scene_outline (scene, i), point);
  return is_inside;
}

int
bt_scene_piece_at (const BtScene *scene, BtVec point)
{
  int piece = BT_NO_OUTLINE;
  double least = INFINITY;

  for (int i = 0; i < scene->own_count; i++) {
    const BtOutline *outline = bt_scene_outline (scene, i);

    if (fabs (outline->measures->area) < least && !outline->curve->hidden &&
        !outline->curve->guide && encloses (outline, point)) {
      piece = i;
      least = fabs (outline->measures->area);
    }
  }
  return piece;
}

bool
bt_scene_shows_label (const BtScene *scene, int label)
{
  int curve = bt_document_label_curve (scene->document, label);

  if (curve == BT_NO_CURVE)
    return !scene->left_out;
  return bt_scene_exports_curve (scene, curve);
}

double
bt_scene_part_area (const BtScene *scene, int index)
{
  double area = 0;
  int members = 0;

  for (int i = 0; i < bt_scene_count (scene) && bt_scene_is_in_part (scene, index); i++)
    members += bt_scene_is_in_part (scene, i);
  if (members > MAX_MEASURED_MEMBERS)
    return NAN;

  BT_FOR_PART (i, scene, index)
    area += fabs (bt_scene_outline (scene, i)->measures->area) *
            (bt_scene_rim_of_hole (scene, i) == BT_NO_OUTLINE ? 1 : -1);
  return area;
}

BtScenePlace
bt_scene_source_place (const BtScene *scene, BtScenePlace place)
{
  const BtListing *listing = bt_scene_listing (scene, place.outline);
  BtOrigin origin = bt_path_provenance (listing->outline->path, place.location.segment).origin;
  const BtOutline *source = bt_source (&listing->yield->recipe.sources, origin.path);
  BtScenePlace found = { 0, { origin.segment, place.location.t } };

  while (bt_scene_outline (scene, found.outline) != source)
    found.outline++;
  if (!bt_link_copies (listing->outline->curve->link.kind))
    found.location = bt_path_index_nearest (
                         bt_outline_index (source),
                         bt_path_pose (listing->outline->path, place.location).point, INFINITY)
                         .location;
  return found;
}

BtStyle
bt_scene_style (const BtScene *scene, int index)
{
  BtStyle style = bt_scene_outline (scene, bt_scene_listing (scene, index)->styled)->curve->style;

  if (!bt_scene_outline (scene, index)->curve->closed) {
    style.has_fill = false;
    style.fill = 0;
  }
  return bt_scene_is_loop (scene, index) ? (BtStyle) { 0 } : style;
}

char *
bt_scene_name (const BtScene *scene, int index)
{
  const BtListing *listing = bt_scene_listing (scene, index);
  const BtCurve *curve = listing->outline->curve;

  if (bt_scene_is_loop (scene, index))
    return bt_rings_loop_name (listing->yield, listing->outline);
  return g_strdup (bt_scene_is_in_part (scene, index) && curve->part ? curve->part : curve->name);
}
