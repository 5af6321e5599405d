#include "canvas/parts/bt-draw-probe.h"

#include "canvas/parts/bt-draw-spans.h"
#include "primitives/bt-paint.h"

#include "bt-number.h"

#include <glib/gi18n.h>

/* In pixels. */
#define DOT_RADIUS 3.5
#define LABEL_OFFSET 16
#define COMPLEMENT_WIDTH 1.25
#define COMPLEMENT_DASHES ((BtDashes) { 3, 8 })

/* A parameter: halving would land on a parabola's point at infinity. So many halvings then get far
 * enough toward it. */
#define FIRST_SPLIT 0.4321
#define MAX_DEPTH 10

#define DIGITS 4
#define CIRCLE_ALPHA 0.8
#define COMPLEMENT_ALPHA 0.55

/* A radius of more than this many times the curve's length is shown as straight. With more,
 * rounding would give a line a radius. */
#define LARGEST_RADIUS 1e6

typedef struct {
  cairo_t *cr;
  BtView view; /* from the top, since the segment is projected already */
  BtSegment segment;
  BtPose pose;
  BtColour colour; /* of the rest of its conic */
} Probe;

static void
stroke (const Probe *probe, const BtSegment *segment, BtColour colour, double width,
        BtDashes dashes)
{
  g_autoptr (BtPath) path = bt_path_new (false);

  bt_path_append (path, segment, (BtProvenance) { 0 });

  g_autoptr (BtMeasures) measures = bt_measures_new (path);

  bt_paint_stroke (probe->cr, &probe->view, path, measures, colour, width, dashes);
}

static void
draw_circle (const Probe *probe, BtColour colour)
{
  BtPose pose = probe->pose;

  for (int quarter = 0; quarter < 4; quarter++) {
    BtVec inward = bt_scale (bt_left_perp (pose.tangent), copysign (1, pose.curvature));
    BtVec end =
        bt_add_scaled (pose.point, bt_add (pose.tangent, inward), 1 / fabs (pose.curvature));
    BtSegment arc = bt_segment_arc (pose.point, pose.tangent, end);

    stroke (probe, &arc, colour, 1, (BtDashes) { 0 });
    pose = (BtPose) { end, inward, pose.curvature };
  }
}

/* One whose weights differ in sign may pass through infinity. */
static bool
draw_if_finite (const BtSubsegment *stretch, gpointer data)
{
  const Probe *probe = data;
  BtSegment segment = stretch->segment;

  for (int i = 0; i <= 2; i++) {
    segment.controls[i].weight /= stretch->segment.controls[0].weight;
    if (!(segment.controls[i].weight > 0))
      return false;
  }
  stroke (probe, &segment, probe->colour, COMPLEMENT_WIDTH, COMPLEMENT_DASHES);
  return true;
}

/* With its middle weight negated, a quadratic is the rest of its conic: the complementary segment
 * (Farin, Curves and Surfaces for CAGD). */
static void
draw_complement (Probe *probe)
{
  BtSegment rest = probe->segment;

  rest.controls[1].weight *= -1;
  for (int end = 0; end <= 1; end++) {
    BtSegment stretch = bt_segment_subsegment (&rest, end ? FIRST_SPLIT : 0, end ? 1 : FIRST_SPLIT);

    bt_segment_flatten (&stretch, MAX_DEPTH, draw_if_finite, probe);
  }
}

static char *
describe (const Probe *probe, BtSegmentType type, bool is_straight, BtUnit unit)
{
  g_autofree char *name = bt_segment_caption (&probe->segment, type);
  g_autofree char *radius =
      is_straight ? g_strdup ("∞")
                  : bt_length_for_display (1 / fabs (probe->pose.curvature), unit, DIGITS);
  g_autofree char *bend = g_strdup_printf (_ ("Radius %s"), radius);

  return g_strconcat (name, "\u2003", bend, NULL);
}

void
bt_draw_probe (cairo_t *cr, const BtFrame *frame)
{
  g_return_if_fail (frame->overlay->probed_curve != BT_NO_CURVE);

  const BtOutline *outline = bt_scene_outline (frame->scene, frame->overlay->probed_curve);
  BtPathLocation location = frame->overlay->probe;
  Probe probe = { cr, *frame->view, bt_path_segment (outline->path, location.segment) };

  probe.view.plane = BT_PLANE_TOP;
  bt_plane_project_segment (frame->view->plane, &probe.segment);
  probe.pose = bt_segment_pose (&probe.segment, location.t);

  BtSegmentType type = bt_segment_type_at (&probe.segment, location.t);
  BtVec pixel = bt_view_plane_to_screen (frame->view, probe.pose.point);
  bool is_straight = fabs (probe.pose.curvature) * LARGEST_RADIUS * outline->measures->length < 1;
  g_autofree char *text = describe (&probe, type, is_straight, frame->scene->document->unit);

  probe.colour = bt_colour_faded (frame->palette->types[type], COMPLEMENT_ALPHA);
  if (!is_straight)
    draw_circle (&probe, bt_colour_faded (frame->palette->faint, CIRCLE_ALPHA));
  if (!is_straight && probe.segment.degree == 2)
    draw_complement (&probe);
  bt_cairo_circle (cr, pixel, DOT_RADIUS);
  bt_cairo_paint (cr, frame->palette->ink, frame->palette->paper, 1);
  if (bt_box_contains (bt_view_box (frame->view), pixel))
    bt_cairo_label (cr, text, bt_add (pixel, bt_vec (LABEL_OFFSET, LABEL_OFFSET)), bt_vec (0, 0),
                    bt_box_grow (bt_view_box (frame->view), -DOT_RADIUS), frame->palette);
}
