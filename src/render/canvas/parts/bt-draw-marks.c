#include "canvas/parts/bt-draw-marks.h"

#include <glib/gi18n.h>

/* All in pixels. */
#define JOINT_BAR 8.5
#define JOINT_GAP 2.0
#define LEAST_SPACING 10.0
#define FEATURE_RADIUS 5.5
#define PEAK_OFFSET 11.0
#define LABEL_OFFSET 20.0
#define JOINT_WIDTH 1.25

#define RADIUS_DIGITS 4

/* Where a mark goes, in pixels, and the directions along the curve and toward its centre. */
typedef struct {
  BtVec point, along, inward;
} MarkPose;

/* Skips marks that are out of sight, or on top of the one before. */
typedef struct {
  const BtFrame *frame;
  const BtPath *path;
  BtBox clip;
  BtVec last;
} Marker;

static Marker
marker_for (cairo_t *cr, const BtFrame *frame, const BtOutline *outline)
{
  return (Marker) { frame, outline->path, bt_box_grow (bt_cairo_clip (cr), PEAK_OFFSET),
                    bt_vec (INFINITY, INFINITY) };
}

/* False if the mark is to be skipped. */
static bool
locate_mark (Marker *marker, BtPathLocation location, MarkPose *mark)
{
  BtSegment segment = bt_path_segment (marker->path, location.segment);

  bt_plane_project_segment (marker->frame->view->plane, &segment);

  BtPose pose = bt_segment_pose (&segment, location.t);

  mark->point = bt_view_plane_to_screen (marker->frame->view, pose.point);
  mark->along = bt_vec (pose.tangent.x, -pose.tangent.y);
  mark->inward = bt_scale (bt_left_perp (mark->along), pose.curvature > 0 ? -1 : 1);
  if (bt_distance (mark->point, marker->last) < LEAST_SPACING)
    return false;
  marker->last = mark->point;
  return bt_box_contains (marker->clip, mark->point);
}

static void
add_bar (cairo_t *cr, BtVec centre, BtVec direction)
{
  bt_cairo_line (cr, bt_add_scaled (centre, direction, -JOINT_BAR),
                 bt_add_scaled (centre, direction, JOINT_BAR));
}

/* Two bars across the curve where curvature jumps, and a cross at a kink. */
static void
draw_weak_joints (cairo_t *cr, const BtFrame *frame, const BtOutline *outline)
{
  Marker marker = marker_for (cr, frame, outline);
  MarkPose mark;

  for (int i = 0; i < outline->measures->count; i++) {
    BtContinuity continuity = bt_outline_marked_joint (outline, i);

    if (continuity == BT_G2 || !locate_mark (&marker, (BtPathLocation) { i, 0 }, &mark))
      continue;
    for (int side = -1; side <= 1; side += 2) {
      if (continuity == BT_G1)
        add_bar (cr, bt_add_scaled (mark.point, mark.along, side * JOINT_GAP), mark.inward);
      else
        add_bar (cr, mark.point, bt_rotate (mark.along, side * G_PI_4));
    }
  }
  bt_cairo_stroke (cr, frame->palette->ink, JOINT_WIDTH);
}

static void
draw_smallest_radius (cairo_t *cr, const BtFrame *frame, const BtOutline *outline,
                      const BtFeatures *features)
{
  Marker marker = marker_for (cr, frame, outline);
  double radius = 1 / features->greatest_curvature;
  MarkPose mark;

  marker.clip = bt_view_box (frame->view);
  if (features->greatest_curvature == 0 || !locate_mark (&marker, features->tightest, &mark))
    return;

  g_autofree char *length =
      bt_length_for_display (radius, frame->scene->document->unit, RADIUS_DIGITS);
  g_autofree char *text = g_strdup_printf (_ ("Smallest radius %s"), length);

  bt_cairo_label (cr, text, bt_add_scaled (mark.point, mark.inward, LABEL_OFFSET),
                  bt_add_scaled (bt_vec (0.5, 0.5), mark.inward, -0.5), bt_view_box (frame->view),
                  frame->palette);
}

static void
draw_features (cairo_t *cr, const BtFrame *frame, const BtOutline *outline)
{
  const BtFeatures *features = bt_outline_features (outline);
  Marker marker = marker_for (cr, frame, outline);
  MarkPose mark;

  for (guint i = 0; i < features->inflections->len; i++)
    if (locate_mark (&marker, g_array_index (features->inflections, BtPathLocation, i), &mark))
      bt_cairo_polygon (cr, mark.point, FEATURE_RADIUS, 4, bt_heading (mark.along));

  marker = marker_for (cr, frame, outline);
  for (guint i = 0; i < features->peaks->len; i++)
    if (locate_mark (&marker, g_array_index (features->peaks, BtPathLocation, i), &mark))
      bt_cairo_polygon (cr, bt_add_scaled (mark.point, mark.inward, PEAK_OFFSET), FEATURE_RADIUS, 3,
                        bt_heading (mark.inward) + G_PI);

  bt_cairo_paint (cr, frame->palette->guide, frame->palette->paper, 1);
  draw_smallest_radius (cr, frame, outline, features);
}

void
bt_draw_marks (cairo_t *cr, const BtFrame *frame, const BtOutline *outline)
{
  draw_weak_joints (cr, frame, outline);
  if (bt_frame_shows (frame, BT_SHOW_MARKS) && frame->view->plane == BT_PLANE_TOP)
    draw_features (cr, frame, outline);
}
