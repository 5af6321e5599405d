#include "gestures/bt-snap.h"

#include "bt-number.h"
#include "edits/bt-symmetry.h"

/* In pixels. Wider catches more surely, and leaves more positions that cannot be reached. */
#define NODE_RADIUS 7.0
#define LINE_DISTANCE 4.0
/* With more nodes than this in view, every position is in line with one of them. */
#define MAX_ALIGNMENT_TARGETS 120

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
} Search;

double
bt_snap_distance (BtEditor *editor)
{
  return LINE_DISTANCE / bt_editor_view (editor)->scale;
}

static void
consider (Search *search, BtVec target, bool may_land)
{
  BtVec offset = bt_drop_z (bt_sub (target, search->point));

  if (!bt_box_contains (bt_view_box (search->view), bt_view_plane_to_screen (search->view, target)))
    return;

  search->targets++;
  if (may_land && bt_norm (offset) < search->node_gap) {
    search->node_gap = bt_norm (offset);
    search->node = target;
  }
  for (int axis = 0; axis < 2; axis++) {
    if (fabs (bt_coordinate_of (offset, axis)) < search->gaps[axis]) {
      search->gaps[axis] = fabs (bt_coordinate_of (offset, axis));
      search->aligned_with[axis] = target;
    }
  }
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

  if (moving && bt_symmetry_pivot (curve) != BT_NO_PIVOT)
    bt_symmetry_pair_up (curve, bt_symmetry_pivot (curve), moving);

  /* Landing on a node of the same curve would only repeat it, unless that closes the curve. */
  for (int i = 0; i < count && !curve->hidden; i++)
    if (!moving || !moving[i])
      consider (search, bt_plane_project (search->view->plane, bt_curve_node (curve, i)->point),
                index != selection->curve ||
                    (!curve->closed && count > 2 && (i == 0 || i == count - 1)));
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

  if ((modes & BT_SNAP_TO_NODES) && search->targets > 0 &&
      search->node_gap < NODE_RADIUS / search->view->scale) {
    snapped->active = true;
    return (BtVec){ search->node.x, search->node.y, point.z };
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

  return (BtVec){ held.x, held.y, point.z };
}

BtVec
bt_snap (BtEditor *editor, const BtPointerEvent *pointer, BtSnapRequest request)
{
  const BtView *view = bt_editor_view (editor);
  guint modes = pointer->unsnapped ? 0 : bt_editor_snapping (editor);
  BtSnapped *snapped = &bt_editor_overlay (editor)->snapped;
  Search search = { editor, view, bt_plane_project (view->plane, request.point), INFINITY,
                    .gaps = { INFINITY, INFINITY } };
  BtVec point;

  *snapped = (BtSnapped){ 0 };
  if (pointer->shift && request.from) {
    point = hold_to_angle (search.point, bt_plane_project (view->plane, *request.from));
    add_guide (snapped, view, bt_plane_project (view->plane, *request.from));
  } else {
    for (int i = 0; (modes & (BT_SNAP_TO_NODES | BT_SNAP_TO_ALIGNMENT)) &&
                    i < bt_document_curve_count (bt_editor_document (editor));
         i++)
      search_curve (&search, i, request.moves_selection);
    point = snap_freely (&search, modes, snapped);
  }
  snapped->pixel = bt_view_plane_to_screen (view, point);
  return bt_plane_unproject (view->plane, point);
}
