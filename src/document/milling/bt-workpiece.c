#include "milling/bt-workpiece.h"

/* The ends of an outline that is open by a hair are no further apart than the first, nor than the
 * second share of its length. */
#define HAIR 0.5
#define HAIR_SHARE 0.02
/* A tool with a smaller radius has no side that the check could tell. */
#define LEAST_RADIUS 0.05

/* The least stages. An open curve may be a piece of an outline, and a cut may straddle a part. */
enum {
  STAGE_HOLE = 1,
  STAGE_OPEN,
  STAGE_PART
};

static bool
closes_by_a_hair (const BtPath *path, double length)
{
  return bt_path_segment_count (path) > 0 &&
         bt_distance (bt_path_start (path), bt_path_end (path)) <= fmin (HAIR, HAIR_SHARE * length);
}

static void
add_wall (BtWorkpiece *workpiece, const BtScene *scene, int index)
{
  const BtOutline *outline = bt_scene_outline (scene, index);
  BtAffine to_mm = bt_affine_scale (bt_vec (0, 0), bt_vec (workpiece->mm, workpiece->mm));
  BtPath *path = bt_path_transformed (outline->path, &to_mm);

  if (!bt_path_is_closed (path) &&
      closes_by_a_hair (path, outline->measures->length * workpiece->mm)) {
    BtSegment gap = bt_segment_line (bt_path_end (path), bt_path_start (path));

    if (bt_segment_polygon_length (&gap) > 0)
      bt_path_append (path, &gap, (BtProvenance) { 0 });
    bt_path_set_closed (path, true);
  }

  g_autoptr (BtMeasures) measures = bt_measures_new (path);
  BtWall wall = { outline,
                  (int) workpiece->bodies->len,
                  path,
                  bt_path_index_new (path),
                  measures->bounds,
                  measures->area,
                  bt_scene_rim_of_hole (scene, index) != BT_NO_OUTLINE };

  g_array_append_val (workpiece->walls, wall);
}

static void
clear_wall (gpointer wall)
{
  bt_path_index_free (((BtWall *) wall)->index);
  bt_path_free (((BtWall *) wall)->path);
}

static BtRole
role_of (const BtBody *body, const BtWall *first, bool engraves_all)
{
  if (!body->rings)
    return engraves_all || body->curve->offsets.depth > 0 ? BT_ROLE_ENGRAVED : BT_ROLE_UNCUT;
  if (body->rings->side == 0 || body->radius < LEAST_RADIUS)
    return BT_ROLE_ENGRAVED;
  if (body->curve->closed)
    return body->rings->side < 0 ? BT_ROLE_REMOVED : BT_ROLE_KEPT;
  return body->rings->side * first->area > 0 ? BT_ROLE_REMOVED : BT_ROLE_KEPT;
}

/* Rings know their part's outlines, though some of those may be left out. */
static void
add_walls (BtWorkpiece *workpiece, const BtScene *scene, int owner)
{
  bool has_rings = bt_scene_rings (scene, owner) != NULL;

  add_wall (workpiece, scene, owner);
  BT_FOR_PART (i, scene, owner)
    if (i != owner && (has_rings ? bt_outline_is_drawn (bt_scene_outline (scene, i))
                                 : bt_scene_exports (scene, i)))
      add_wall (workpiece, scene, i);
}

/* Of those that are exported, the one that has the rings, or else the first with a depth, or else
 * the first. */
static int
owner_of (const BtScene *scene, int part)
{
  int owner = BT_NO_OUTLINE;

  BT_FOR_PART (i, scene, part) {
    if (!bt_scene_exports (scene, i))
      continue;
    if (bt_scene_rings (scene, i))
      return i;
    if (owner == BT_NO_OUTLINE || (bt_scene_outline (scene, owner)->curve->offsets.depth == 0 &&
                                   bt_scene_outline (scene, i)->curve->offsets.depth > 0))
      owner = i;
  }
  return owner;
}

static void
add_body (BtWorkpiece *workpiece, const BtScene *scene, int owner, double depth, bool engraves_all)
{
  const BtCurve *curve = bt_scene_outline (scene, owner)->curve;
  const BtOffsets *offsets = &curve->offsets;
  BtStyle style = bt_scene_style (scene, owner);
  BtBody body = { curve, bt_scene_rings (scene, owner),
                  .radius = offsets->tool_diameter / 2 * workpiece->mm,
                  .dashes = bt_style_dashes (&style),

                  .first_wall = (int) workpiece->walls->len };

  add_walls (workpiece, scene, owner);
  body.wall_count = (int) workpiece->walls->len - body.first_wall;
  if (body.radius == 0 && body.rings)
    body.radius = body.rings->nearest * workpiece->mm;
  body.role = role_of (&body, bt_workpiece_wall (workpiece, body.first_wall), engraves_all);
  if (body.role != BT_ROLE_UNCUT)
    body.depth = offsets->depth > 0 ? offsets->depth : depth;
  g_array_append_val (workpiece->bodies, body);
}

static BtEnclosure
enclosure_of (const BtWall *wall)
{
  return (BtEnclosure) { wall->path, wall->bounds, wall->area };
}

static bool
encloses (const BtWall *wall, BtVec point)
{
  return bt_path_is_closed (wall->path) && bt_path_encloses (wall->path, point);
}

static int
compare_areas (gconstpointer a, gconstpointer b)
{
  double first = fabs ((*(const BtWall *const *) a)->area);
  double second = fabs ((*(const BtWall *const *) b)->area);

  return (first > second) - (first < second);
}

/* Raises the stages of a wall and of those round it. */
static void
raise_stages (BtWorkpiece *workpiece, int index, int stage)
{
  for (; index != BT_NOT_NESTED && bt_workpiece_wall (workpiece, index)->stage < stage;
       index = workpiece->parents[index])
    g_array_index (workpiece->walls, BtWall, index).stage = stage++;
}

static void
nest_walls (BtWorkpiece *workpiece)
{
  int count = (int) workpiece->walls->len;
  g_autofree BtEnclosure *all = g_new (BtEnclosure, count);

  for (int i = 0; i < count; i++)
    all[i] = enclosure_of (bt_workpiece_wall (workpiece, i));
  workpiece->parents = bt_nest (all, count, NULL);
  for (int i = 0; i < count; i++) {
    const BtWall *wall = bt_workpiece_wall (workpiece, i);
    bool is_part =
        bt_workpiece_body (workpiece, wall->body)->role == BT_ROLE_KEPT && !wall->is_hole;

    raise_stages (workpiece, i,
                  !bt_path_is_closed (wall->path) ? STAGE_OPEN
                  : is_part                       ? STAGE_PART
                                                  : STAGE_HOLE);
  }
}

static BtBox
box_of_wall (gconstpointer workpiece, int index)
{
  return bt_workpiece_wall (workpiece, index)->bounds;
}

static bool
has_rings (const BtScene *scene)
{
  BT_FOR_EXPORTED (i, scene)
    if (bt_scene_rings (scene, i))
      return true;
  return false;
}

BtWorkpiece *
bt_workpiece_new (const BtScene *scene, double depth)
{
  BtWorkpiece *workpiece = g_new (BtWorkpiece, 1);
  bool engraves_all = !has_rings (scene);

  *workpiece = (BtWorkpiece) { bt_unit_in_mm (scene->document->unit),
                               g_array_new (FALSE, FALSE, sizeof (BtBody)),
                               g_array_new (FALSE, FALSE, sizeof (BtWall)) };
  g_array_set_clear_func (workpiece->walls, clear_wall);
  for (int i = 0; i < scene->own_count; i++)
    if (bt_scene_part_first (scene, i) == i && owner_of (scene, i) != BT_NO_OUTLINE)
      add_body (workpiece, scene, owner_of (scene, i), depth, engraves_all);
  workpiece->tree =
      bt_box_tree_new ((int) workpiece->walls->len, BT_ITEMS_SCATTERED, box_of_wall, workpiece);
  nest_walls (workpiece);
  return workpiece;
}

void
bt_workpiece_free (BtWorkpiece *workpiece)
{
  g_free (workpiece->parents);
  bt_box_tree_free (workpiece->tree);
  g_array_unref (workpiece->walls);
  g_array_unref (workpiece->bodies);
  g_free (workpiece);
}

static const BtBody *
body_of (const BtWorkpiece *workpiece, const BtWall *wall)
{
  return bt_workpiece_body (workpiece, wall->body);
}

typedef struct {
  const BtWorkpiece *workpiece;
  const BtBody *body;
} WallSearch;

static double
distance_to_wall (gpointer data, int index, BtVec point, double limit)
{
  const WallSearch *search = data;
  const BtWall *wall = bt_workpiece_wall (search->workpiece, index);

  return body_of (search->workpiece, wall) == search->body
             ? bt_path_index_nearest (wall->index, point, limit).distance
             : limit;
}

const BtWall *
bt_workpiece_nearest_wall (const BtWorkpiece *workpiece, const BtBody *body, BtVec point)
{
  double limit = INFINITY;
  int nearest = body->wall_count == 1
                    ? -1
                    : bt_box_tree_nearest (workpiece->tree, point, &limit, distance_to_wall,
                                           &(WallSearch) { workpiece, body });

  return bt_workpiece_wall (workpiece, nearest < 0 ? body->first_wall : nearest);
}

/* One of the bodies that have a wall round some point. */
typedef struct {
  const BtWall *wall; /* the innermost such; it comes first, for compare_areas() */
  bool is_inside;     /* if not, the point is in a hole */
} Layer;

/* An array of Layer, from the innermost out. What is engraved bounds nothing. */
static GArray *
layers_at (const BtWorkpiece *workpiece, BtVec point)
{
  g_autoptr (GArray) near = bt_box_tree_overlapping (workpiece->tree, bt_box_around (point, 0));
  GArray *layers = g_array_new (FALSE, FALSE, sizeof (Layer));
  Layer *last = NULL;

  for (guint i = 0; i < near->len; i++) {
    const BtWall *wall = bt_workpiece_wall (workpiece, g_array_index (near, int, i));

    if (body_of (workpiece, wall)->role == BT_ROLE_ENGRAVED || !encloses (wall, point))
      continue;
    if (last && last->wall->body == wall->body)
      *last = (Layer) { fabs (wall->area) < fabs (last->wall->area) ? wall : last->wall,
                        !last->is_inside };
    else
      g_array_append_vals (layers, &(Layer) { wall, true }, 1);
    last = &g_array_index (layers, Layer, layers->len - 1);
  }
  g_array_sort (layers, compare_areas);
  return layers;
}

const BtWall *
bt_workpiece_wall_round (const BtWorkpiece *workpiece, BtVec point)
{
  g_autoptr (GArray) layers = layers_at (workpiece, point);

  return layers->len > 0 ? g_array_index (layers, Layer, 0).wall : NULL;
}

static bool
is_inside_body (const GArray *layers, int body)
{
  for (guint i = 0; i < layers->len; i++)
    if (g_array_index (layers, Layer, i).wall->body == body)
      return g_array_index (layers, Layer, i).is_inside;
  return false;
}

/* A curve round a cut may be the stock, or a part with a groove; and an open cut may be a slot. */
static bool
is_meant_for (const BtWorkpiece *workpiece, const BtWall *cut, const BtWall *wall)
{
  const BtBody *body = body_of (workpiece, wall);
  BtEnclosure outer = enclosure_of (wall);
  BtEnclosure inner = enclosure_of (cut);

  if (!bt_path_is_closed (cut->path))
    return bt_share_within (&outer, &inner) > 0;
  return bt_surrounds (&outer, &inner) &&
         (body->role != BT_ROLE_KEPT || body_of (workpiece, cut)->depth < body->depth);
}

const BtBody *
bt_workpiece_spoiled (const BtWorkpiece *workpiece, const BtWall *cut, BtVec point)
{
  g_autoptr (GArray) layers = layers_at (workpiece, point);
  const BtBody *own = body_of (workpiece, cut);

  if (is_inside_body (layers, cut->body) != (own->role == BT_ROLE_REMOVED))
    return own;
  for (guint i = 0; i < layers->len; i++) {
    Layer layer = g_array_index (layers, Layer, i);
    const BtBody *body = body_of (workpiece, layer.wall);
    bool stays = layer.is_inside != (body->role == BT_ROLE_REMOVED);

    if (stays && !is_meant_for (workpiece, cut, layer.wall))
      return body;
    if (!stays && (body == own || !layer.is_inside || body->depth >= own->depth))
      return NULL;
  }
  return NULL;
}

bool
bt_workpiece_is_groove (const BtWorkpiece *workpiece, const BtWall *wall)
{
  for (int i = workpiece->parents[wall - bt_workpiece_wall (workpiece, 0)]; i != BT_NOT_NESTED;
       i = workpiece->parents[i]) {
    const BtWall *outer = bt_workpiece_wall (workpiece, i);

    if (body_of (workpiece, outer)->role == BT_ROLE_KEPT)
      return !outer->is_hole &&
             body_of (workpiece, outer)->depth > body_of (workpiece, wall)->depth;
  }
  return false;
}
