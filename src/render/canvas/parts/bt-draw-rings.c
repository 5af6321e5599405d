#include "canvas/parts/bt-draw-rings.h"

#include "canvas/parts/bt-draw-curve.h"
#include "primitives/bt-paint.h"

/* In pixels. */
#define RING_WIDTH 1.25
#define DRILL_RADIUS 2.5

#define UNREACHED_ALPHA 0.45

static void
draw_unreached (cairo_t *cr, const BtFrame *frame, const GPtrArray *polygons)
{
  for (guint i = 0; i < polygons->len; i++)
    bt_paint_add_area (cr, frame->view, polygons->pdata[i]);
  bt_paint_fill (cr, bt_colour_faded (frame->palette->warning, UNREACHED_ALPHA));
}

void
bt_draw_rings (cairo_t *cr, const BtFrame *frame, const BtOutline *outline)
{
  const BtRings *rings = bt_scene_rings (frame->scene, outline);

  if (!rings || frame->view->plane != BT_PLANE_TOP)
    return;
  if (rings->unreached && !bt_frame_shows (frame, BT_SHOW_DRAWING_ALONE))
    draw_unreached (cr, frame, rings->unreached);
  for (int i = 0; i < bt_rings_loop_count (rings); i++)
    bt_draw_outline (cr, frame->view, bt_rings_loop (rings, i)->path,
                     bt_rings_loop (rings, i)->measures, frame->palette->offset, RING_WIDTH);
  for (guint i = 0; i < rings->drills->len; i++) {
    bt_cairo_circle (cr, bt_view_to_screen (frame->view, g_array_index (rings->drills, BtVec, i)),
                     DRILL_RADIUS);
    bt_cairo_fill (cr, frame->palette->offset);
  }
}
