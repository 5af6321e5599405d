#include "canvas/parts/bt-draw-handles.h"

#include "bt-number.h"
#include "canvas/bt-handles.h"

/* In pixels. */
#define HANDLE_RADIUS 3.75
#define HOVER_RADIUS 5.5
#define WEIGHT_TEXT_SIZE 11.0
#define LINE_WIDTH 1.25

#define UNSET_STEM_ALPHA 0.7
#define BOX_ALPHA 0.5

#define WEIGHT_DIGITS 3
/* A fit with more control points gets no labels, which would hide it. */
#define MAX_LABELLED_WEIGHTS 40

static void
draw_stem (cairo_t *cr, const BtHandle *handle, BtColour colour)
{
  BtVec direction = bt_normalise (bt_sub (handle->pixel, handle->anchor));

  bt_cairo_line (cr, bt_add_scaled (handle->anchor, direction, HOVER_RADIUS), handle->pixel);
  if (handle->is_set)
    bt_cairo_stroke (cr, colour, LINE_WIDTH);
  else
    bt_cairo_stroke_dashed (cr, bt_colour_faded (colour, UNSET_STEM_ALPHA), 1);
}

/* The factors make the shapes look equally heavy. */
static void
add_glyph (cairo_t *cr, const BtHandle *handle, double radius)
{
  double heading = bt_heading (bt_sub (handle->pixel, handle->anchor));

  if ((handle->kind == BT_HANDLE_TANGENT && handle->index > 0) || handle->kind == BT_HANDLE_NOTCH)
    bt_cairo_polygon (cr, handle->pixel, 1.5 * radius, 3, heading);
  else if (handle->kind == BT_HANDLE_TANGENT)
    bt_cairo_circle (cr, handle->pixel, 0.85 * radius);
  else if (handle->kind == BT_HANDLE_ROTATE || handle->kind == BT_HANDLE_FILLET ||
           handle->kind == BT_HANDLE_LINK)
    bt_cairo_circle (cr, handle->pixel, 1.2 * radius);
  else if (handle->kind == BT_HANDLE_SHOULDER)
    bt_cairo_polygon (cr, handle->pixel, 1.8 * radius, 4, 0);
  else if (handle->kind == BT_HANDLE_SCALE)
    bt_cairo_polygon (cr, handle->pixel, 1.2 * radius, 4, G_PI_4);
  else
    bt_cairo_polygon (cr, handle->pixel, 1.3 * radius, 4, heading);
}

static bool
overlaps_any (const BtVec *labels, int count, BtVec label)
{
  for (int i = 0; i < count; i++)
    if (fabs (labels[i].x - label.x) < WEIGHT_DIGITS * WEIGHT_TEXT_SIZE &&
        fabs (labels[i].y - label.y) < WEIGHT_TEXT_SIZE)
      return true;
  return false;
}

static void
draw_weights (cairo_t *cr, const BtFrame *frame, const GArray *handles)
{
  BtVec labels[MAX_LABELLED_WEIGHTS];
  int count = 0;

  for (guint i = 0; i < handles->len; i++) {
    const BtHandle *handle = &g_array_index (handles, BtHandle, i);

    if (handle->kind != BT_HANDLE_CONTROL)
      continue;

    const BtNurbs *fit = bt_frame_active_curve (frame)->solution->nurbs;
    double weight = fit->controls[handle->index].weight;
    BtVec label = bt_add (handle->pixel, bt_vec (HOVER_RADIUS, -HOVER_RADIUS / 2));

    if (fit->count > MAX_LABELLED_WEIGHTS || weight == 1 || overlaps_any (labels, count, label))
      continue;
    bt_cairo_text (cr, bt_number_for_display (weight, WEIGHT_DIGITS).text, label, bt_vec (0, 1),
                   WEIGHT_TEXT_SIZE, frame->palette->accent);
    labels[count++] = label;
  }
}

static void
draw_handle (cairo_t *cr, const BtFrame *frame, const BtHandle *handle, double radius)
{
  const BtPalette *palette = frame->palette;

  BtColour colour = handle->kind == BT_HANDLE_OFFSET || handle->kind == BT_HANDLE_NOTCH
                        ? palette->offset
                        : palette->accent;

  if (handle->kind != BT_HANDLE_CONTROL && handle->kind != BT_HANDLE_SCALE &&
      handle->kind != BT_HANDLE_NOTCH && handle->kind != BT_HANDLE_SHOULDER &&
      !bt_vec_equal (handle->pixel, handle->anchor))
    draw_stem (cr, handle, colour);
  add_glyph (cr, handle, radius);
  bt_cairo_paint (cr, handle->is_set ? colour : palette->paper, colour, LINE_WIDTH);

  /* A dot, as at the centre of a circle, tells it from a node. */
  if (handle->kind == BT_HANDLE_FILLET || handle->kind == BT_HANDLE_LINK) {
    bt_cairo_circle (cr, handle->pixel, LINE_WIDTH);
    bt_cairo_fill (cr, handle->is_set ? palette->paper : colour);
  }
}

void
bt_draw_handles (cairo_t *cr, const BtFrame *frame)
{
  g_autoptr (GArray) handles = bt_frame_handles (frame);

  draw_weights (cr, frame, handles);
  for (guint i = 0; i < handles->len; i++)
    if (g_array_index (handles, BtHandle, i).kind == BT_HANDLE_SCALE)
      bt_cairo_line (cr, g_array_index (handles, BtHandle, i).pixel,
                     g_array_index (handles, BtHandle, (i + 1) % BT_SCALE_HANDLES).pixel);
  bt_cairo_stroke (cr, bt_colour_faded (frame->palette->accent, BOX_ALPHA), 1);

  for (int i = 0; i < (int) handles->len; i++)
    draw_handle (cr, frame, &g_array_index (handles, BtHandle, i),
                 i == frame->overlay->hovered_handle ? HOVER_RADIUS : HANDLE_RADIUS);
}
