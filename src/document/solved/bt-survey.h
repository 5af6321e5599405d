/* Questions about a scene. An index is that of one of its outlines. */
#pragma once

#include "model/bt-selection.h"
#include "solved/bt-scene.h"

/* Whether any outline that is exported leaves the plane z = 0. */
bool bt_scene_has_height (const BtScene *scene);

/* The exact bounds of all that is exported, seen from above; empty if that is nothing. */
BtBox bt_scene_bounds (const BtScene *scene);

/* The exact bounds of the part that an outline belongs to, and its area less that of its holes.
 * That is NaN among hundreds of outlines in parts. */
BtBox bt_scene_part_bounds (const BtScene *scene, int index);
double bt_scene_part_area (const BtScene *scene, int index);

/* Of the curves that are selected whole exactly, and of the other selected nodes. */
BtBox bt_scene_selection_bounds (const BtScene *scene, const BtSelection *selection);

/* Whether a point, seen from above, is within that part and in none of its holes. */
bool bt_scene_part_encloses (const BtScene *scene, int index, BtVec point);

/* The smallest visible closed outline round a point that is no loop and no guide; or BT_NO_OUTLINE.
 */
int bt_scene_piece_at (const BtScene *scene, BtVec point);

/* Whether a label's curve is exported; or, if it has none, whether nothing is left out. */
bool bt_scene_shows_label (const BtScene *scene, int label);

/* A place on one of a scene's outlines. */
typedef struct {
  int outline;
  BtPathLocation location;
} BtScenePlace;

/* For a place on a link, the place on a source that it comes from. */
BtScenePlace bt_scene_source_place (const BtScene *scene, BtScenePlace place);

/* How an outline is drawn: in the style of its part, and with no fill if it is open. A loop is
 * plain.
 */
BtStyle bt_scene_style (const BtScene *scene, int index);

/* For its layer or group: the name of its part, its curve or its ring. Free it. */
char *bt_scene_name (const BtScene *scene, int index);
