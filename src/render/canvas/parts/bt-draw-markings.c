#include "canvas/parts/bt-draw-markings.h"

#include "primitives/bt-cairo.h"
#include "primitives/bt-label-layout.h"
#include "solved/bt-slits.h"

/* In pixels. */
#define SLIT_WIDTH 1.75
#define GRAIN_WIDTH 1.25
#define FRAME_MARGIN 4.0

static void
draw_notches (cairo_t *cr, const BtFrame *frame, int curve)
{
  g_autoptr (GArray) slits = bt_scene_slits (frame->scene, curve);

  for (guint i = 0; i < slits->len; i++) {
    const BtSlit *slit = &g_array_index (slits, BtSlit, i);

    bt_cairo_line (cr, bt_view_to_screen (frame->view, slit->mouth),
                   bt_view_to_screen (frame->view, slit->tip));
  }
  bt_cairo_stroke (cr, frame->palette->offset, SLIT_WIDTH);
}

static void
draw_frame_round (cairo_t *cr, const BtFrame *frame, const BtLabel *label)
{
  BtBox box =
      bt_box_grow (bt_label_box (label, frame->scene->document->unit, frame->view), FRAME_MARGIN);
  BtVec corners[] = { box.min, bt_vec (box.max.x, box.min.y), box.max,
                      bt_vec (box.min.x, box.max.y) };

  for (int i = 0; i < 4; i++)
    bt_cairo_line (cr, corners[i], corners[(i + 1) % 4]);
  bt_cairo_stroke_dashed (cr, frame->palette->accent, 1);
}

static void
draw_label (cairo_t *cr, const BtFrame *frame, const BtLabel *label)
{
  g_auto (BtLabelLayout) layout =
      bt_label_layout (label, frame->scene->document->unit, frame->view);

  for (guint i = 0; i < layout.lines->len; i++) {
    const BtLettering *line = &g_array_index (layout.lines, BtLettering, i);

    /* No letter is wider than its bytes are many. */
    if (bt_box_distance (bt_view_box (frame->view), line->start) <=
        line->size * (strlen (line->text) + 1))
      bt_lettering_draw (line, cr, frame->palette->ink);
  }
  for (int i = 0; i < bt_path_segment_count (layout.grain); i++) {
    const BtControlPoint *ends = bt_path_control_polygon (layout.grain, i).at;

    bt_cairo_line (cr, ends[0].point, ends[1].point);
  }
  bt_cairo_stroke (cr, frame->palette->ink, GRAIN_WIDTH);
}

void
bt_draw_markings (cairo_t *cr, const BtFrame *frame)
{
  const BtDocument *document = frame->scene->document;
  BtMarking selected = frame->selection->marking;

  if (frame->view->plane != BT_PLANE_TOP)
    return;
  for (int i = 0; i < frame->scene->own_count; i++)
    if (bt_scene_outline (frame->scene, i)->curve->notches && bt_scene_exports (frame->scene, i))
      draw_notches (cr, frame, i);
  for (int i = 0; i < bt_list_count (document->labels); i++)
    if (bt_scene_shows_label (frame->scene, i))
      draw_label (cr, frame, bt_document_label (document, i));
  if (selected.kind == BT_MARKING_LABEL && !bt_frame_shows (frame, BT_SHOW_DRAWING_ALONE))
    draw_frame_round (cr, frame, bt_document_label (document, selected.index));
}
