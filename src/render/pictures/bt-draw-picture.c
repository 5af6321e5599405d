#include "pictures/bt-draw-picture.h"

#include "primitives/bt-cairo.h"

/* All in pixels of the screen. */
#define MARGIN 18.0
#define HANDLE_RADIUS 9.0
#define LINE_WIDTH 1.5
#define STROKE_WIDTH 5.0
#define LOUPE_RADIUS 64.0
#define LOUPE_DISTANCE 110.0

#define MAGNIFICATION 8.0
#define STROKE_ALPHA 0.6

static const BtColour white = { 0xffffff, 1 };

BtPictureView
bt_picture_view_make (const BtMipmap *mipmap, BtVec size, double width, double height)
{
  double scale =
      fmin (fmax (width - 2 * MARGIN, 1) / size.x, fmax (height - 2 * MARGIN, 1) / size.y);
  BtVec origin = bt_vec ((size.x - width / scale) / 2, (height / scale - size.y) / 2);

  return (BtPictureView) { mipmap, size, { BT_PLANE_TOP, origin, scale, width, height } };
}

static BtVec
flipped (BtVec point)
{
  return bt_vec (point.x, -point.y);
}

BtVec
bt_picture_view_to_screen (const BtPictureView *view, BtVec point)
{
  return bt_view_plane_to_screen (&view->view, flipped (point));
}

BtVec
bt_picture_view_from_screen (const BtPictureView *view, BtVec pixel)
{
  return flipped (bt_view_screen_to_plane (&view->view, pixel));
}

void
bt_draw_picture (cairo_t *cr, const BtPictureView *view, double alpha)
{
  BtReferenceImage place = { .centre = flipped (bt_scale (view->size, 0.5)),
                             .width = view->size.x,
                             .opacity = 1 };
  BtVec corner = bt_picture_view_to_screen (view, bt_vec (0, 0));
  BtVec size = bt_scale (view->size, view->view.scale);

  cairo_rectangle (cr, round (corner.x), round (corner.y), floor (size.x), floor (size.y));
  bt_cairo_fill (cr, white);
  bt_mipmap_draw (view->mipmap, cr, &view->view, &place, alpha);
}

static void
add_line (cairo_t *cr, const BtPictureView *view, const BtPolyline *line)
{
  BtVec last = bt_picture_view_to_screen (view, bt_polyline_point (line, 0));

  cairo_move_to (cr, last.x, last.y);
  for (int i = 1; i < bt_polyline_count (line); i++) {
    BtVec pixel = bt_picture_view_to_screen (view, bt_polyline_point (line, i));

    if (bt_distance (pixel, last) >= 1) {
      cairo_line_to (cr, pixel.x, pixel.y);
      last = pixel;
    }
  }
  if (line->closed)
    cairo_close_path (cr);
}

/* With a white edge, so that it shows on any table. */
static void
stroke_clearly (cairo_t *cr, BtColour colour)
{
  bt_cairo_colour (cr, bt_colour_faded (white, 0.7));
  cairo_set_line_width (cr, 2 * LINE_WIDTH);
  cairo_stroke_preserve (cr);
  bt_cairo_stroke (cr, colour, LINE_WIDTH);
}

void
bt_draw_found_lines (cairo_t *cr, const BtPictureView *view, const GPtrArray *lines)
{
  for (guint i = 0; i < lines->len; i++)
    add_line (cr, view, lines->pdata[i]);
  cairo_set_line_join (cr, CAIRO_LINE_JOIN_ROUND);
  stroke_clearly (cr, bt_palette_get (false, false)->accent);
}

static BtColour
colour_of (BtMark mark)
{
  const BtPalette *on_white = bt_palette_get (false, false);

  return mark == BT_MARKED_OBJECT ? on_white->accent : on_white->warning;
}

void
bt_draw_strokes (cairo_t *cr, const BtPictureView *view, const GArray *strokes)
{
  cairo_save (cr);
  cairo_set_line_join (cr, CAIRO_LINE_JOIN_ROUND);
  cairo_set_line_cap (cr, CAIRO_LINE_CAP_ROUND);
  for (guint i = 0; i < strokes->len; i++) {
    const BtStroke *stroke = &g_array_index (strokes, BtStroke, i);

    add_line (cr, view, stroke->line);
    bt_cairo_stroke (cr, bt_colour_faded (colour_of (stroke->mark), STROKE_ALPHA), STROKE_WIDTH);
  }
  cairo_restore (cr);
}

void
bt_draw_stroke_pen (cairo_t *cr, const BtPictureView *view, BtVec point, BtMark mark)
{
  bt_cairo_circle (cr, bt_picture_view_to_screen (view, point), STROKE_WIDTH);
  stroke_clearly (cr, colour_of (mark));
}

static void
add_sides (cairo_t *cr, const BtPictureView *view, const BtQuadrilateral *sheet)
{
  for (int i = 0; i < 4; i++)
    bt_cairo_line (cr, bt_picture_view_to_screen (view, sheet->corners[i]),
                   bt_picture_view_to_screen (view, sheet->corners[(i + 1) % 4]));
}

/* It lies toward the middle, where the pointer does not hide it. */
static void
draw_loupe (cairo_t *cr, const BtPictureView *view, const BtQuadrilateral *sheet, int corner,
            BtColour colour)
{
  BtVec handle = bt_picture_view_to_screen (view, sheet->corners[corner]);
  BtVec inward = bt_normalise (bt_sub (bt_box_centre (bt_view_box (&view->view)), handle));
  BtVec centre = bt_add_scaled (handle, inward, LOUPE_DISTANCE);
  BtPictureView near = *view;

  bt_view_zoom (&near.view, MAGNIFICATION, handle);
  bt_view_pan (&near.view, bt_sub (centre, handle));
  cairo_save (cr);
  bt_cairo_circle (cr, centre, LOUPE_RADIUS);
  cairo_clip (cr);
  bt_cairo_colour (cr, (BtColour) { 0x808080, 1 });
  cairo_paint (cr);
  bt_draw_picture (cr, &near, 1);
  add_sides (cr, &near, sheet);
  bt_cairo_stroke (cr, colour, 1);
  cairo_restore (cr);
  bt_cairo_circle (cr, centre, LOUPE_RADIUS);
  stroke_clearly (cr, colour);
}

void
bt_draw_sheet (cairo_t *cr, const BtPictureView *view, const BtQuadrilateral *sheet, int active,
               BtColour colour)
{
  add_sides (cr, view, sheet);
  stroke_clearly (cr, colour);
  for (int i = 0; i < 4; i++) {
    bt_cairo_circle (cr, bt_picture_view_to_screen (view, sheet->corners[i]), HANDLE_RADIUS);
    bt_cairo_colour (cr, bt_colour_faded (i == active ? colour : white, 0.45));
    cairo_fill_preserve (cr);
    stroke_clearly (cr, colour);
  }
  if (active >= 0)
    draw_loupe (cr, view, sheet, active, colour);
}
