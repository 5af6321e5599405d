/* Marks on the active curve: weak joints, inflections, peaks and the smallest radius. */

#include "canvas/bt-draw.h"

#include <glib/gi18n.h>

/* All in pixels. */
#define JOINT_BAR 8.5
#define JOINT_GAP 2.0
#define LEAST_SPACING 10.0
#define FEATURE_RADIUS 5.5
#define PEAK_OFFSET 11.0
#define LABEL_OFFSET 20.0

#define RADIUS_DIGITS 4

typedef struct {
  BtVec point, along, inward;
} Spot;

/* Skips marks that are out of sight, or on top of the one before. */
typedef struct {
  const BtFrame *frame;
  const BtPath *path;
  BtBox clip;
  BtVec last;
} Marker;

static Marker
marker_for (cairo_t *cr, const BtFrame *frame, const BtSolvedCurve *solved)
{
  return (Marker){ frame, bt_solved_curve_path (solved),
                   bt_box_grow (bt_cairo_clip (cr), PEAK_OFFSET), bt_vec (INFINITY, INFINITY) };
}

static bool
find_spot (Marker *marker, BtPathLocation location, Spot *spot)
{
  BtSegment segment = bt_path_segment (marker->path, location.segment);

  bt_plane_project_segment (marker->frame->view->plane, &segment);

  BtPose pose = bt_segment_pose (&segment, location.t);

  spot->point = bt_view_plane_to_screen (marker->frame->view, pose.point);
  spot->along = bt_vec (pose.tangent.x, -pose.tangent.y);
  spot->inward = bt_scale (bt_left_perp (spot->along), pose.curvature > 0 ? -1 : 1);
  if (bt_distance (spot->point, marker->last) < LEAST_SPACING)
    return false;
  marker->last = spot->point;
  return bt_box_contains (marker->clip, spot->point);
}

static void
add_bar (cairo_t *cr, BtVec centre, BtVec direction)
{
  bt_cairo_line (cr, bt_add_scaled (centre, direction, -JOINT_BAR),
                 bt_add_scaled (centre, direction, JOINT_BAR));
}

/* Two bars across the curve where curvature jumps, and a cross at a kink. */
static void
draw_weak_joints (cairo_t *cr, const BtFrame *frame, const BtSolvedCurve *solved)
{
  Marker marker = marker_for (cr, frame, solved);
  Spot spot;

  for (int i = 0; i < solved->measures->count; i++) {
    BtContinuity continuity = bt_solved_curve_marked_joint (solved, i);

    if (continuity == BT_G2 || !find_spot (&marker, (BtPathLocation){ i, 0 }, &spot))
      continue;
    for (int side = -1; side <= 1; side += 2) {
      if (continuity == BT_G1)
        add_bar (cr, bt_add_scaled (spot.point, spot.along, side * JOINT_GAP), spot.inward);
      else
        add_bar (cr, spot.point, bt_rotate (spot.along, side * G_PI_4));
    }
  }
  bt_cairo_stroke (cr, frame->palette->ink, 1.25);
}

static void
draw_smallest_radius (cairo_t *cr, const BtFrame *frame, const BtSolvedCurve *solved,
                      const BtFeatures *features)
{
  Marker marker = marker_for (cr, frame, solved);
  double radius = 1 / features->greatest_curvature;
  Spot spot;

  marker.clip = bt_view_box (frame->view);
  if (features->greatest_curvature == 0 || !find_spot (&marker, features->tightest, &spot))
    return;

  g_autofree char *length =
      bt_length_for_display (radius, frame->scene->document->unit, RADIUS_DIGITS);
  g_autofree char *text = g_strdup_printf (_ ("Smallest radius %s"), length);

  bt_cairo_label (cr, text, bt_add_scaled (spot.point, spot.inward, LABEL_OFFSET),
                  bt_add_scaled (bt_vec (0.5, 0.5), spot.inward, -0.5), bt_view_box (frame->view),
                  frame->palette);
}

static void
draw_features (cairo_t *cr, const BtFrame *frame, const BtSolvedCurve *solved)
{
  const BtFeatures *features = bt_solved_curve_features (solved);
  Marker marker = marker_for (cr, frame, solved);
  Spot spot;

  for (guint i = 0; i < features->inflections->len; i++)
    if (find_spot (&marker, g_array_index (features->inflections, BtPathLocation, i), &spot))
      bt_cairo_polygon (cr, spot.point, FEATURE_RADIUS, 4, bt_heading (spot.along));

  marker = marker_for (cr, frame, solved);
  for (guint i = 0; i < features->peaks->len; i++)
    if (find_spot (&marker, g_array_index (features->peaks, BtPathLocation, i), &spot))
      bt_cairo_polygon (cr, bt_add_scaled (spot.point, spot.inward, PEAK_OFFSET), FEATURE_RADIUS, 3,
                        bt_heading (spot.inward) + G_PI);

  bt_cairo_paint (cr, frame->palette->guide, frame->palette->paper, 1);
  draw_smallest_radius (cr, frame, solved, features);
}

void
bt_draw_marks (cairo_t *cr, const BtFrame *frame, const BtSolvedCurve *solved)
{
  draw_weak_joints (cr, frame, solved);
  if (bt_frame_shows (frame, BT_SHOW_MARKS) && frame->view->plane == BT_PLANE_TOP)
    draw_features (cr, frame, solved);
}
