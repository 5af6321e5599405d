#include "gestures/bt-snap.h"

#include "bt-number.h"
#include "edits/bt-symmetry.h"

/* In pixels. Wider catches more surely, and leaves more positions that cannot be reached. */
#define NODE_RADIUS 7.0
#define LINE_DISTANCE 4.0
/* With more nodes than this in view, every position is in line with one of them. */
#define MAX_ALIGNMENT_TARGETS 120

/* A curve of more segments is a trace or a table, whose midpoints nobody aims at. */
#define MAX_SEGMENTS_WITH_MIDPOINTS 200

/* Where more curves pass the pointer, only so many are tried for crossings. */
#define MAX_CROSSED 6

/* Works in the view's plane. */
typedef struct {
  BtEditor *editor;
  const BtView *view;
  BtVec point;
  double node_gap; /* to the nearest node so far, as `gaps` are to the nearest in line */
  BtVec node;
  double gaps[2];
  BtVec aligned_with[2];
  int targets;
  BtFootPoint foot; /* the nearest on any curve */
} Search;

double
bt_snap_distance (BtEditor *editor)
{
  return LINE_DISTANCE / bt_editor_view (editor)->scale;
}

static void
consider_landing (Search *search, BtVec target)
{
  double gap = bt_norm (bt_drop_z (bt_sub (target, search->point)));

  if (gap < search->node_gap) {
    search->node_gap = gap;
    search->node = target;
  }
}

static void
consider (Search *search, BtVec target, bool may_land)
{
  BtVec offset = bt_drop_z (bt_sub (target, search->point));

  if (!bt_box_contains (bt_view_box (search->view), bt_view_plane_to_screen (search->view, target)))
    return;

  search->targets++;
  if (may_land)
    consider_landing (search, target);
  for (int axis = 0; axis < 2; axis++) {
    if (fabs (bt_coordinate_of (offset, axis)) < search->gaps[axis]) {
      search->gaps[axis] = fabs (bt_coordinate_of (offset, axis));
      search->aligned_with[axis] = target;
    }
  }
}

/* The centre of a closed curve, and the middle of each straight edge. */
static void
search_middles (Search *search, const BtOutline *outline)
{
  const BtPath *path = outline->path;
  int count = bt_path_segment_count (path);

  if (outline->curve->closed)
    consider (search, bt_box_centre (outline->measures->bounds), true);
  for (int i = 0; i < count && count <= MAX_SEGMENTS_WITH_MIDPOINTS; i++) {
    BtSegment segment = bt_path_segment (path, i);

    if (bt_segment_is_straight (&segment))
      consider_landing (search,
                        bt_lerp (bt_segment_start (&segment), bt_segment_end (&segment), 0.5));
  }
}

/* The middles of a curve that is being changed would run away from the pointer. */
static bool
is_changing (BtEditor *editor, int curve, bool moves_selection)
{
  if (moves_selection)
    return bt_selection_touches_curve (bt_editor_selection (editor), curve);
  return bt_editor_tool (editor) == BT_TOOL_PEN &&
         bt_document_curve_id (bt_editor_document (editor), curve) ==
             bt_editor_tool_state (editor)->drawn_curve;
}

static void
search_curve (Search *search, int index, bool moves_selection)
{
  const BtDocument *document = bt_editor_document (search->editor);
  const BtSelection *selection = bt_editor_selection (search->editor);
  const BtCurve *curve = bt_document_curve (document, index);
  g_autofree bool *moving =
      moves_selection ? bt_selection_flags (selection, document, index) : NULL;
  int count = bt_curve_node_count (curve);
  bool is_changing_curve = is_changing (search->editor, index, moves_selection);
  const BtOutline *outline =
      bt_scene_find_same (bt_editor_settled_scene (search->editor), document, index);

  if (!is_changing_curve && outline && bt_outline_is_drawn (outline) &&
      search->view->plane == BT_PLANE_TOP)
    search_middles (search, outline);
  if (moving && bt_symmetry_pivot (curve) != BT_NO_PIVOT)
    bt_symmetry_pair_up (curve, bt_symmetry_pivot (curve), moving);

  /* Landing on a node of the same curve would only repeat it, unless that closes the curve. */
  for (int i = 0; i < count && !curve->hidden; i++)
    if (!moving || !moving[i])
      consider (search, bt_plane_project (search->view->plane, bt_curve_node (curve, i)->point),
                !is_changing_curve || index != selection->curve ||
                    (!curve->closed && count > 2 && (i == 0 || i == count - 1)));
}

static void
search_crossings (Search *search, const BtOutline *outline, const BtOutline *other)
{
  g_autoptr (GArray) near = bt_path_index_around (bt_outline_index (outline), search->point,
                                                  NODE_RADIUS / search->view->scale);
  g_autoptr (GArray) crossings = g_array_new (FALSE, FALSE, sizeof (BtFootPoint));

  for (guint i = 0; i < near->len; i++)
    bt_add_crossings (crossings, outline->path, g_array_index (near, int, i), other->path,
                      bt_outline_index (other));
  for (guint i = 0; i < crossings->len; i++)
    consider_landing (search, g_array_index (crossings, BtFootPoint, i).point);
}

/* A flag for each of the scene's curves, to be freed: whether it changes, or follows one that does.
 */
static bool *
changing_curves (BtEditor *editor, const BtScene *scene, bool moves_selection)
{
  bool *flags = g_new0 (bool, bt_scene_curve_count (scene) + 1);

  for (int i = 0; i < bt_scene_curve_count (scene); i++) {
    int now = bt_document_find_curve (bt_editor_document (editor),
                                      bt_document_curve_id (scene->document, i), i);

    flags[i] = now == BT_NO_CURVE || is_changing (editor, now, moves_selection);
  }
  bt_lineage_flag_followers (scene->lineage, flags);
  return flags;
}

/* The curves that pass the point, and their crossings. The middle of a selection is drawn only to
 * guides. */
static void
search_outlines (Search *search, bool moves_selection)
{
  const BtScene *scene = bt_editor_settled_scene (search->editor);
  g_autofree bool *changing = changing_curves (search->editor, scene, moves_selection);
  bool only_guides =
      moves_selection && bt_selection_count (bt_editor_selection (search->editor)) > 1;
  double radius = NODE_RADIUS / search->view->scale;
  const BtOutline *passing[MAX_CROSSED];
  int count = 0;

  for (int i = 0; i < scene->own_count && count < MAX_CROSSED; i++) {
    const BtOutline *outline = bt_scene_outline (scene, i);

    if (changing[bt_scene_listing (scene, i)->curve] || !bt_outline_is_drawn (outline) ||
        (only_guides && !outline->curve->guide) ||
        bt_box_distance (outline->measures->bounds, search->point) > radius)
      continue;

    BtFootPoint foot = bt_path_index_nearest (bt_outline_index (outline), search->point, radius);

    if (foot.location.segment < 0)
      continue;
    if (foot.distance < search->foot.distance)
      search->foot = foot;
    for (int other = 0; other < count; other++)
      search_crossings (search, outline, passing[other]);
    passing[count++] = outline;
  }
}

/* Through its text, so that 3 × 0.1 is 0.3. */
static double
on_grid (double value, double step)
{
  return g_ascii_strtod (
      bt_number_rounded (step * round (value / step), 1 - (int) floor (log10 (step))).text, NULL);
}

double
bt_rounded_to_pixel (const BtView *view, double length)
{
  return on_grid (length, pow (10, floor (-log10 (view->scale))));
}

BtVec
bt_snap_to_pixel (const BtView *view, BtVec point)
{
  BtVec seen = bt_plane_project (view->plane, point);

  seen.x = bt_rounded_to_pixel (view, seen.x);
  seen.y = bt_rounded_to_pixel (view, seen.y);
  return bt_plane_unproject (view->plane, seen);
}

static void
add_guide (BtSnapped *snapped, const BtView *view, BtVec from)
{
  snapped->active = true;
  snapped->guides[snapped->guide_count++] = bt_view_plane_to_screen (view, from);
}

static BtVec
snap_freely (Search *search, guint modes, BtSnapped *snapped)
{
  BtVec point = search->point;

  if ((modes & BT_SNAP_TO_NODES) && search->node_gap < NODE_RADIUS / search->view->scale) {
    snapped->active = true;
    return (BtVec) { search->node.x, search->node.y, point.z };
  }
  if (search->foot.location.segment >= 0) {
    snapped->active = true;
    return (BtVec) { search->foot.point.x, search->foot.point.y, point.z };
  }
  for (int axis = 0; axis < 2; axis++) {
    double *coordinate = bt_coordinate (&point, axis);

    if ((modes & BT_SNAP_TO_ALIGNMENT) && search->targets <= MAX_ALIGNMENT_TARGETS &&
        search->gaps[axis] < bt_snap_distance (search->editor)) {
      *coordinate = bt_coordinate_of (search->aligned_with[axis], axis);
      add_guide (snapped, search->view, search->aligned_with[axis]);
    } else if (modes & BT_SNAP_TO_GRID) {
      *coordinate = on_grid (*coordinate, bt_grid_step (search->view));
      snapped->active = true;
    }
  }
  return point;
}

static BtVec
hold_to_angle (BtVec point, BtVec from)
{
  BtVec direction =
      bt_direction_in_degrees (bt_stepped_degrees (bt_degrees (bt_heading (bt_sub (point, from)))));
  BtVec held = bt_add_scaled (from, direction, bt_dot (bt_sub (point, from), direction));

  return (BtVec) { held.x, held.y, point.z };
}

BtVec
bt_snap (BtEditor *editor, const BtPointerEvent *pointer, BtSnapRequest request)
{
  const BtView *view = bt_editor_view (editor);
  guint modes = pointer->unsnapped ? 0 : bt_editor_snapping (editor);
  BtSnapped *snapped = &bt_editor_overlay (editor)->snapped;
  Search search = { editor,
                    view,
                    bt_plane_project (view->plane, request.point),
                    INFINITY,
                    .gaps = { INFINITY, INFINITY },
                    .foot = { { -1 }, .distance = bt_snap_distance (editor) } };
  BtVec point;

  *snapped = (BtSnapped) { 0 };
  if (pointer->shift && request.from) {
    point = hold_to_angle (search.point, bt_plane_project (view->plane, *request.from));
    add_guide (snapped, view, bt_plane_project (view->plane, *request.from));
  } else {
    consider (&search, bt_vec (0, 0), true);
    for (int i = 0; (modes & (BT_SNAP_TO_NODES | BT_SNAP_TO_ALIGNMENT)) &&
                    i < bt_document_curve_count (bt_editor_document (editor));
         i++)
      search_curve (&search, i, request.moves_selection);
    if ((modes & BT_SNAP_TO_NODES) && view->plane == BT_PLANE_TOP)
      search_outlines (&search, request.moves_selection);
    point = snap_freely (&search, request.is_unaligned ? modes & ~BT_SNAP_TO_ALIGNMENT : modes,
                         snapped);
  }
  snapped->pixel = bt_view_plane_to_screen (view, point);
  return bt_plane_unproject (view->plane, point);
}

BtVec
bt_snap_pointer (BtEditor *editor, const BtPointerEvent *pointer)
{
  const BtView *view = bt_editor_view (editor);
  BtVec point = bt_snap_to_pixel (view, bt_view_to_document (view, pointer->pixel, bt_vec (0, 0)));

  return bt_snap (editor, pointer, (BtSnapRequest) { point });
}
