#include "svg/bt-svg-markers.h"

#include "bt-number.h"
#include "svg/bt-svg-paint.h"

#define DEFAULT_SIDE 3

static BtVec
tangent_at (const BtPath *path, int segment, double t)
{
  return bt_path_pose (path,
                       (BtPathLocation) { bt_wrap (segment, bt_path_segment_count (path)), t })
      .tangent;
}

/* An arc is read as several conics, whose joints are no vertices. */
static bool
is_within_arc (const BtPath *path, int joint)
{
  BtSegment before = bt_path_segment (path, joint - 1);
  BtSegment after = bt_path_segment (path, joint);

  return !bt_segment_is_polynomial (&before) &&
         before.controls[1].weight == after.controls[1].weight &&
         bt_joint_between (&before, &after).continuity == BT_G2;
}

static void
add_vertices (GArray *vertices, const BtPath *path)
{
  int count = bt_path_segment_count (path);

  for (int i = 0; i <= count && count > 0; i++) {
    BtVec in = i > 0 || bt_path_is_closed (path) ? tangent_at (path, i - 1, 1) : bt_vec (0, 0);
    BtVec out = i < count || bt_path_is_closed (path) ? tangent_at (path, i, 0) : bt_vec (0, 0);
    BtVec point = i < count ? bt_path_control_polygon (path, i).at[0].point : bt_path_end (path);

    if (i == 0 || i == count || !is_within_arc (path, i))
      g_array_append_vals (
          vertices, &(BtSvgVertex) { BT_SVG_MARKER_MID, point, bt_heading (bt_add (in, out)) }, 1);
  }
}

GArray *
bt_svg_vertices (const GPtrArray *paths)
{
  GArray *vertices = g_array_new (FALSE, FALSE, sizeof (BtSvgVertex));

  for (guint i = 0; i < paths->len; i++)
    add_vertices (vertices, paths->pdata[i]);
  if (vertices->len > 0) {
    g_array_index (vertices, BtSvgVertex, 0).place = BT_SVG_MARKER_START;
    g_array_index (vertices, BtSvgVertex, vertices->len - 1).place = BT_SVG_MARKER_END;
  }
  return vertices;
}

static double
heading_of (BtSvgElement *marker, BtSvgVertex vertex)
{
  g_autofree char *orient = bt_svg_attribute (marker->tree, marker->element, "orient");
  const char *text = orient ? orient : "";
  double degrees = 0;

  if (g_str_has_prefix (text, "auto"))
    return vertex.heading +
           (g_str_has_suffix (text, "reverse") && vertex.place == BT_SVG_MARKER_START ? G_PI : 0);
  bt_number_scan (&text, &degrees);
  return bt_radians (degrees);
}

BtAffine
bt_svg_marker_transform (BtSvgElement *marker, BtSvgVertex vertex, double stroke_width, BtVec *size)
{
  g_autofree char *units = bt_svg_attribute (marker->tree, marker->element, "markerUnits");
  g_autofree char *view_box_text = bt_svg_attribute (marker->tree, marker->element, "viewBox");
  g_autofree char *aspect = bt_svg_attribute (marker->tree, marker->element, "preserveAspectRatio");
  BtVec reference =
      bt_vec (bt_svg_element_length (marker, "refX", 0), bt_svg_element_length (marker, "refY", 0));
  BtVec x_axis = bt_scale (bt_direction (heading_of (marker, vertex)),
                           g_strcmp0 (units, "userSpaceOnUse") == 0 ? 1 : stroke_width);
  BtAffine placed = { x_axis, bt_left_perp (x_axis), { 0, 0, 1 } };
  BtBox view_box;

  *size = bt_vec (bt_svg_element_length (marker, "markerWidth", DEFAULT_SIDE),
                  bt_svg_element_length (marker, "markerHeight", DEFAULT_SIDE));
  if (bt_svg_view_box (view_box_text, &view_box)) {
    BtAffine fit = bt_svg_fit (view_box, (BtBox) { bt_vec (0, 0), *size }, aspect);

    reference = bt_affine_apply (&fit, reference);
  }
  placed.shift = bt_sub (vertex.point, bt_affine_apply (&placed, reference));
  return placed;
}
