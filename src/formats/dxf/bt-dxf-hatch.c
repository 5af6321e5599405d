/* An edge of a boundary has nearly the tags of the entity of its kind, and is read as that. */

#include "dxf/bt-dxf-hatch.h"

#include "dxf/bt-dxf-codes.h"
#include "dxf/bt-dxf-entities.h"
#include "dxf/bt-dxf-polyline.h"
#include "import/bt-append.h"

/* As a share of a loop's size: its edges meet, and it lies on a drawn line, within this. */
#define SAME_PLACE 1e-4

enum {
  LOOP_IS_POLYLINE = 2,
  LOOP_IS_TEXT_BOX = 8
};
enum {
  EDGE_LINE = 1,
  EDGE_ARC,
  EDGE_ELLIPSE,
  EDGE_SPLINE
};

static BtDxfTag
tag_at (const BtDxfEntity *entity, guint index)
{
  return g_array_index (entity->tags, BtDxfTag, index);
}

/* The tags from `first` on, up to the next with the same code or the end of the boundaries. Clear
 * it. */
static BtDxfEntity
part_of (const BtDxfEntity *whole, guint first)
{
  BtDxfEntity part = bt_dxf_entity_make ();
  guint end = first + 1;

  while (end < whole->tags->len && tag_at (whole, end).code != tag_at (whole, first).code &&
         tag_at (whole, end).code != BT_CODE_HATCH_STYLE)
    end++;
  part.type = "LWPOLYLINE";
  g_array_append_vals (part.tags, &g_array_index (whole->tags, BtDxfTag, first), end - first);
  return part;
}

/* A clockwise one has its angles measured clockwise too. */
static void
add_arc (BtPath *path, const BtDxfEntity *edge, bool is_ellipse)
{
  double size = bt_dxf_entity_number (edge, BT_CODE_RADIUS, 0);
  BtVec major =
      is_ellipse ? bt_dxf_entity_point (edge, BT_CODE_MAJOR_AXIS, bt_vec (0, 0)) : bt_vec (size, 0);
  double ratio = is_ellipse ? size : 1;
  double way = bt_dxf_entity_integer (edge, BT_CODE_IS_COUNTER_CLOCKWISE, 1) ? 1 : -1;
  double ends[2];

  for (int i = 0; i < 2; i++) {
    BtVec direction =
        bt_direction_in_degrees (bt_dxf_entity_number (edge, BT_CODE_START_ANGLE + i, 0));

    ends[i] = atan2 (direction.y, ratio * direction.x);
  }
  bt_append_arc (path, bt_dxf_entity_point (edge, BT_CODE_POINT, bt_vec (0, 0)), major,
                 bt_scale (bt_left_perp (major), way * ratio), ends[0],
                 ends[1] > ends[0] + SAME_PLACE * SAME_PLACE ? ends[1] - ends[0]
                                                             : ends[1] - ends[0] + 2 * G_PI);
}

static BtPath *
path_of_edge (BtDxfEntity *edge)
{
  int kind = bt_dxf_entity_integer (edge, BT_CODE_EDGE_KIND, 0);
  BtFragment fragment = { 0 };

  if (kind == EDGE_ARC || kind == EDGE_ELLIPSE) {
    fragment.path = bt_path_new (false);
    add_arc (fragment.path, edge, kind == EDGE_ELLIPSE);
    return fragment.path;
  }
  edge->type = kind == EDGE_SPLINE ? "SPLINE" : "LINE";
  for (guint i = 0; i < edge->tags->len; i++) {
    int *code = &g_array_index (edge->tags, BtDxfTag, i).code;

    if (*code == BT_CODE_EDGE_DEGREE || *code == BT_CODE_BULGE)
      *code = *code == BT_CODE_BULGE ? BT_CODE_WEIGHT : BT_CODE_DEGREE;
  }
  bt_dxf_entity_geometry (edge, &fragment);
  g_clear_pointer (&fragment.nurbs, bt_nurbs_free);
  return fragment.path;
}

static void
bridge_to (BtPath *loop, BtVec point)
{
  BtSegment last = bt_path_segment (loop, bt_path_segment_count (loop) - 1);

  if (bt_distance (bt_path_end (loop), point) > SAME_PLACE * bt_segment_polygon_length (&last))
    bt_append_line (loop, bt_path_end (loop), point);
}

/* Some programs write an edge against the loop. */
static void
append_edge (BtPath *loop, const BtPath *edge)
{
  if (bt_path_segment_count (edge) == 0)
    return;

  bool goes_on = bt_path_segment_count (loop) > 0;
  g_autoptr (BtPath) reversed =
      goes_on && bt_distance (bt_path_end (loop), bt_path_end (edge)) <
                     bt_distance (bt_path_end (loop), bt_path_start (edge))
          ? bt_path_reversed (edge)
          : NULL;

  if (goes_on)
    bridge_to (loop, bt_path_start (reversed ? reversed : edge));
  bt_path_append_range (loop, reversed ? reversed : edge, 0, bt_path_segment_count (edge));
}

static BtPath *
path_of_loop (const BtDxfEntity *loop)
{
  BtPath *path = bt_path_new (true);

  if (bt_dxf_entity_integer (loop, BT_CODE_LOOP_FLAGS, 0) & LOOP_IS_POLYLINE) {
    g_auto (BtDxfPolyline) polyline = bt_dxf_polyline_read (loop, NULL);

    polyline.closed = true;
    bt_dxf_polyline_append (&polyline, path);
    return path;
  }
  for (guint i = 0; i < loop->tags->len; i++) {
    if (tag_at (loop, i).code != BT_CODE_EDGE_KIND)
      continue;

    g_auto (BtDxfEntity) edge = part_of (loop, i);
    g_autoptr (BtPath) own = path_of_edge (&edge);

    append_edge (path, own);
  }
  if (bt_path_segment_count (path) > 0)
    bridge_to (path, bt_path_start (path));
  return path;
}

GPtrArray *
bt_dxf_hatch_loops (const BtDxfEntity *hatch)
{
  GPtrArray *loops = bt_area_new ();

  for (guint i = 0; i < hatch->tags->len && tag_at (hatch, i).code != BT_CODE_HATCH_STYLE; i++) {
    if (tag_at (hatch, i).code != BT_CODE_LOOP_FLAGS)
      continue;

    g_auto (BtDxfEntity) loop = part_of (hatch, i);

    if (!(bt_dxf_entity_integer (&loop, BT_CODE_LOOP_FLAGS, 0) & LOOP_IS_TEXT_BOX))
      g_ptr_array_add (loops, path_of_loop (&loop));
  }
  return loops;
}

static bool
is_drawn (const BtPath *loop, const BtPathIndex *drawn)
{
  double reach = SAME_PLACE * bt_box_diagonal (bt_path_control_box (loop));

  for (int i = 0; i < bt_path_segment_count (loop); i++)
    if (bt_path_index_nearest (drawn, bt_path_pose (loop, (BtPathLocation) { i, 0.5 }).point, reach)
            .location.segment < 0)
      return false;
  return true;
}

void
bt_drop_drawn_loops (GArray *loops, const GArray *drawn)
{
  g_autoptr (BtPath) all = bt_path_new (false);

  for (guint i = 0; i < drawn->len && loops->len > 0; i++) {
    const BtFragment *fragment = &g_array_index (drawn, BtFragment, i);

    if (!fragment->hidden && !fragment->guide)
      bt_path_append_range (all, fragment->path, 0, bt_path_segment_count (fragment->path));
  }

  g_autoptr (BtPathIndex) index = bt_path_index_new (all);

  for (guint i = 0; i < loops->len; i++)
    if (is_drawn (g_array_index (loops, BtFragment, i).path, index))
      bt_path_clear (g_array_index (loops, BtFragment, i).path);
  bt_fragments_transform (loops, (BtAffine[]) { bt_affine_shift (bt_vec (0, 0)) });
}
