/* Text on the canvas and on paper. */

#include "primitives/bt-cairo.h"

#include <pango/pangocairo.h>

/* In pixels. */
#define LABEL_SIZE 12.0
#define LABEL_PADDING 9.0

#define PLATE_ALPHA 0.92

static PangoLayout *
lay_out (cairo_t *cr, const char *text, double size, BtVec *extent)
{
  PangoLayout *layout = pango_cairo_create_layout (cr);
  g_autoptr (PangoFontDescription) font = pango_font_description_from_string ("Cantarell, Sans");
  int width = 0;
  int height = 0;

  pango_font_description_set_absolute_size (font, size * PANGO_SCALE);
  pango_layout_set_font_description (layout, font);
  pango_layout_set_text (layout, text, -1);
  pango_layout_get_size (layout, &width, &height);
  *extent = bt_scale (bt_vec (width, height), 1.0 / PANGO_SCALE);
  return layout;
}

static void
show_layout (cairo_t *cr, PangoLayout *layout, BtVec corner, BtColour colour)
{
  bt_cairo_colour (cr, colour);
  cairo_move_to (cr, corner.x, corner.y);
  pango_cairo_show_layout (cr, layout);
  cairo_new_path (cr);
}

void
bt_cairo_text (cairo_t *cr, const char *text, BtVec at, BtVec anchor, double size, BtColour colour)
{
  if (bt_cairo_is_far (at))
    return;

  BtVec extent;
  g_autoptr (PangoLayout) layout = lay_out (cr, text, size, &extent);

  show_layout (cr, layout, bt_vec (at.x - anchor.x * extent.x, at.y - anchor.y * extent.y), colour);
}

void
bt_cairo_label (cairo_t *cr, const char *text, BtVec at, BtVec anchor, BtBox room,
                const BtPalette *palette)
{
  BtVec extent;
  g_autoptr (PangoLayout) layout = lay_out (cr, text, LABEL_SIZE, &extent);
  BtVec size = bt_add (extent, bt_vec (2 * LABEL_PADDING, LABEL_PADDING / 2));
  double radius = size.y / 2;
  double x = round (fmax (fmin (at.x - anchor.x * size.x, room.max.x - size.x), room.min.x));
  double y = round (fmax (fmin (at.y - anchor.y * size.y, room.max.y - size.y), room.min.y));

  cairo_new_sub_path (cr);
  cairo_arc (cr, x + size.x - radius, y + radius, radius, -G_PI_2, G_PI_2);
  cairo_arc (cr, x + radius, y + radius, radius, G_PI_2, -G_PI_2);
  cairo_close_path (cr);
  bt_cairo_paint (cr, bt_colour_faded (palette->paper, PLATE_ALPHA), palette->axis, 1);
  show_layout (cr, layout, bt_vec (x + LABEL_PADDING, y + LABEL_PADDING / 4), palette->ink);
}
