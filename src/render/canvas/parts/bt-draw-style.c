#include "canvas/parts/bt-draw-style.h"

#include "canvas/parts/bt-draw-curve.h"
#include "primitives/bt-paint.h"

#include <stdlib.h>

#define FILL_ALPHA 0.3
#define PLAIN_ALPHA 0.7
#define BAND_ALPHA 0.4
#define GUIDE_ALPHA 0.4

/* In pixels. No stroke is thinner than the first, or than the second in a preview. */
#define THINNEST 1.5
#define THINNEST_ALONE 1.0
/* A band shows this much on either side of the active curve's line. */
#define BAND_MARGIN 2.5
/* Up to this width the quicker stroke serves. */
#define WIDEST_HAIRLINE 4.0
/* Dashes are no closer, however far out the view is. */
#define SHORTEST_PERIOD 10.0

/* Out of 255. A colour whose every channel is nearer to the paper's could not be seen on it. */
#define LEAST_CONTRAST 60

static double
pixels_per_mm (const BtFrame *frame)
{
  return frame->view->scale / bt_unit_in_mm (frame->scene->document->unit);
}

/* Black on a dark canvas, or white on a light one, is shown in the canvas's ink. */
static guint32
visible_colour (const BtFrame *frame, guint32 rgb)
{
  for (int channel = 0; channel < 3; channel++)
    if (abs (bt_rgb_channel (rgb, channel) - bt_rgb_channel (frame->palette->paper.rgb, channel)) >=
        LEAST_CONTRAST)
      return rgb;
  return frame->palette->ink.rgb;
}

static BtColour
fill_colour (const BtFrame *frame, guint32 rgb)
{
  if (bt_frame_shows (frame, BT_SHOW_DRAWING_ALONE))
    return (BtColour) { rgb, 1 };

  /* White is the colour of paper, and so adds nothing to a light canvas. */
  return (BtColour) { rgb == frame->palette->paper.rgb ? rgb : visible_colour (frame, rgb),
                      FILL_ALPHA };
}

void
bt_draw_fill (cairo_t *cr, const BtFrame *frame, int curve)
{
  BtStyle style = bt_scene_style (frame->scene, curve);

  if (!style.has_fill || bt_scene_outline (frame->scene, curve)->curve->guide ||
      frame->view->plane != BT_PLANE_TOP)
    return;

  BT_FOR_PART (i, frame->scene, curve)
    bt_paint_add_area (cr, frame->view, bt_scene_outline (frame->scene, i)->path);
  bt_paint_fill (cr, fill_colour (frame, style.fill));
}

static bool
is_band (const BtFrame *frame, int curve)
{
  return bt_scene_listing (frame->scene, curve)->curve == frame->selection->curve &&
         !bt_frame_shows (frame, BT_SHOW_DRAWING_ALONE);
}

/* While editing, a line of the default width stays a hairline at any zoom. */
double
bt_frame_stroke_width (const BtFrame *frame, int curve)
{
  BtStyle style = bt_scene_style (frame->scene, curve);
  double least = is_band (frame, curve) ? frame->palette->line_width + 2 * BAND_MARGIN : THINNEST;

  if (bt_frame_shows (frame, BT_SHOW_DRAWING_ALONE))
    return fmax (bt_style_width (&style) * pixels_per_mm (frame), THINNEST_ALONE);
  return CLAMP (style.width * pixels_per_mm (frame), least, BT_WIDEST_STROKE);
}

/* Clear if there is to be no stroke. */
static BtColour
stroke_colour (const BtFrame *frame, int curve, const BtStyle *style)
{
  guint32 rgb = style->has_stroke ? visible_colour (frame, style->stroke) : frame->palette->ink.rgb;
  bool is_plain = style->stroke == BT_BLACK && !style->dashed && style->width == 0;

  if (bt_frame_shows (frame, BT_SHOW_DRAWING_ALONE))
    return (BtColour) { style->stroke, bt_style_is_stroked (style) };
  if (is_band (frame, curve))
    return (BtColour) { rgb, is_plain ? 0 : BAND_ALPHA };
  return (BtColour) { rgb, is_plain ? PLAIN_ALPHA : 1 };
}

static BtDashes
dashes_of (const BtFrame *frame, const BtStyle *style, double drawn_width)
{
  BtDashes dashes = bt_style_dashes (style);
  double shortest = fmax (SHORTEST_PERIOD, 4 * drawn_width);
  double scale = fmax (pixels_per_mm (frame), shortest / dashes.period);

  return style->dashed ? (BtDashes) { dashes.dash * scale, dashes.period * scale }
                       : (BtDashes) { 0 };
}

void
bt_draw_stroke (cairo_t *cr, const BtFrame *frame, int curve)
{
  const BtOutline *outline = bt_scene_outline (frame->scene, curve);
  BtStyle style = bt_scene_style (frame->scene, curve);
  BtColour colour = stroke_colour (frame, curve, &style);
  double width = bt_frame_stroke_width (frame, curve);

  if (outline->curve->guide && !is_band (frame, curve)) {
    bt_draw_outline (cr, frame->view, outline->path, outline->measures,
                     bt_colour_faded (frame->palette->guide, GUIDE_ALPHA), 1);
    return;
  }
  if (colour.alpha == 0)
    return;
  if (style.dashed || width > WIDEST_HAIRLINE)
    bt_paint_stroke (cr, frame->view, outline->path, outline->measures, colour, width,
                     dashes_of (frame, &style, width));
  else
    bt_draw_outline (cr, frame->view, outline->path, outline->measures, colour, width);
}
