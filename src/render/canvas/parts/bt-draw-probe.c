#include "canvas/parts/bt-draw-probe.h"

#include "bt-number.h"

#include <glib/gi18n.h>

/* In pixels. */
#define DOT_RADIUS 3.5
#define LABEL_OFFSET 16
#define COMPLEMENT_WIDTH 1.25

#define DIGITS 4
#define CIRCLE_ALPHA 0.8
#define COMPLEMENT_ALPHA 0.55

/* A radius of more than this many times the curve's length is shown as straight. With more,
 * rounding would give a line a radius. */
#define LARGEST_RADIUS 1e6

typedef struct {
  const BtView *view;
  BtSegment segment;
  BtPose pose;
} Probe;

static BtVec
circle_pixel (gconstpointer data, double t)
{
  const Probe *probe = data;
  double angle = 2 * G_PI * t;
  BtVec offset =
      bt_add_scaled (bt_scale (probe->pose.tangent, sin (angle)),
                     bt_left_perp (probe->pose.tangent), 2 * bt_square (sin (angle / 2)));

  return bt_view_plane_to_screen (
      probe->view, bt_add_scaled (probe->pose.point, offset, 1 / probe->pose.curvature));
}

/* With its middle weight negated, a quadratic is the rest of its conic: the complementary segment
 * (Farin, Curves and Surfaces for CAGD). */
static BtVec
complement_pixel (gconstpointer data, double t)
{
  const Probe *probe = data;
  BtSegment rest = probe->segment;

  rest.controls[1].weight *= -1;
  return bt_view_plane_to_screen (probe->view, bt_segment_point (&rest, t));
}

static char *
describe (const Probe *probe, BtSegmentType type, bool is_straight, BtUnit unit)
{
  GString *text = g_string_new (
      bt_segment_type_label (is_straight && type != BT_SEGMENT_HYPERBOLA ? BT_SEGMENT_LINE : type));
  g_autofree char *radius =
      is_straight ? g_strdup ("∞")
                  : bt_length_for_display (1 / fabs (probe->pose.curvature), unit, DIGITS);

  g_string_append (text, "\u2003");
  g_string_append_printf (text, _ ("Radius %s"), radius);
  if (probe->segment.degree == 2 && !is_straight)
    g_string_append_printf (
        text, "\u2003q² %s",
        bt_number_for_display (bt_segment_q_squared (&probe->segment), DIGITS).text);
  return g_string_free (text, FALSE);
}

void
bt_draw_probe (cairo_t *cr, const BtFrame *frame)
{
  g_return_if_fail (frame->overlay->probed_curve != BT_NO_CURVE);

  const BtOutline *outline = bt_scene_outline (frame->scene, frame->overlay->probed_curve);
  BtPathLocation location = frame->overlay->probe;
  Probe probe = { frame->view, bt_path_segment (outline->path, location.segment) };

  bt_plane_project_segment (frame->view->plane, &probe.segment);
  probe.pose = bt_segment_pose (&probe.segment, location.t);

  BtSegmentType type = bt_segment_type_at (&probe.segment, location.t);
  BtVec pixel = bt_view_plane_to_screen (frame->view, probe.pose.point);
  bool is_straight = fabs (probe.pose.curvature) * LARGEST_RADIUS * outline->measures->length < 1;
  g_autofree char *text = describe (&probe, type, is_straight, frame->scene->document->unit);

  if (!is_straight) {
    bt_cairo_curve (cr, circle_pixel, &probe);
    bt_cairo_stroke (cr, bt_colour_faded (frame->palette->faint, CIRCLE_ALPHA), 1);
  }
  if (!is_straight && probe.segment.degree == 2) {
    bt_cairo_curve (cr, complement_pixel, &probe);
    bt_cairo_stroke_dashed (cr, bt_colour_faded (frame->palette->types[type], COMPLEMENT_ALPHA),
                            COMPLEMENT_WIDTH);
  }
  bt_cairo_circle (cr, pixel, DOT_RADIUS);
  bt_cairo_paint (cr, frame->palette->ink, frame->palette->paper, 1);
  if (bt_box_contains (bt_view_box (frame->view), pixel))
    bt_cairo_label (cr, text, bt_add (pixel, bt_vec (LABEL_OFFSET, LABEL_OFFSET)), bt_vec (0, 0),
                    bt_box_grow (bt_view_box (frame->view), -DOT_RADIUS), frame->palette);
}
