#include "canvas/parts/bt-draw-rings.h"

#include "canvas/parts/bt-draw-curve.h"

/* In pixels. */
#define RING_WIDTH 1.25

#define UNREACHED_ALPHA 0.45

/* Cairo's coordinates would wrap round beyond this. */
#define FARTHEST_PIXEL 1e6

static void
draw_unreached (cairo_t *cr, const BtFrame *frame, const GPtrArray *polygons)
{
  for (guint i = 0; i < polygons->len; i++) {
    for (int j = 0; j < bt_path_segment_count (polygons->pdata[i]); j++) {
      BtVec pixel = bt_view_to_screen (frame->view,
                                       bt_path_segment (polygons->pdata[i], j).controls[0].point);

      cairo_line_to (cr, CLAMP (pixel.x, -FARTHEST_PIXEL, FARTHEST_PIXEL),
                     CLAMP (pixel.y, -FARTHEST_PIXEL, FARTHEST_PIXEL));
    }
    cairo_new_sub_path (cr);
  }
  cairo_set_fill_rule (cr, CAIRO_FILL_RULE_EVEN_ODD);
  bt_cairo_fill (cr, bt_colour_faded (frame->palette->warning, UNREACHED_ALPHA));
  cairo_set_fill_rule (cr, CAIRO_FILL_RULE_WINDING);
}

void
bt_draw_rings (cairo_t *cr, const BtFrame *frame, const BtSolvedCurve *solved)
{
  const BtRings *rings = bt_scene_rings (frame->scene, solved);

  if (!rings || frame->view->plane != BT_PLANE_TOP)
    return;
  if (rings->unreached)
    draw_unreached (cr, frame, rings->unreached);
  for (int i = 0; i < bt_rings_loop_count (rings); i++)
    bt_draw_outline (cr, frame->view, bt_rings_loop (rings, i)->path,
                     bt_rings_loop (rings, i)->measures, frame->palette->offset, RING_WIDTH);
}
