#include "primitives/bt-lettering.h"

#include "primitives/bt-cairo.h"

#include <pango/pangocairo.h>

/* Pango puts letters on whole units, so it lays them out this large, and they are scaled. */
#define LAID_OUT_SIZE 256.0

/* In device pixels: Cairo fails on letters that are far smaller or larger. */
#define SMALLEST 0.01
#define LARGEST 4000.0

/* As shares of the size: how far letters reach above and below the baseline. */
#define ASCENT 0.95
#define DESCENT 0.3

static PangoLayout *
lay_out (const BtLettering *lettering)
{
  PangoContext *context = pango_font_map_create_context (pango_cairo_font_map_get_default ());
  g_autoptr (PangoFontDescription) font =
      pango_font_description_from_string (BT_LETTERING_FAMILY ", Sans");
  cairo_font_options_t *unhinted = cairo_font_options_create ();

  cairo_font_options_set_hint_style (unhinted, CAIRO_HINT_STYLE_NONE);
  pango_cairo_context_set_font_options (context, unhinted);
  cairo_font_options_destroy (unhinted);
  pango_font_description_set_absolute_size (font, LAID_OUT_SIZE * PANGO_SCALE);

  PangoLayout *layout = pango_layout_new (context);

  g_object_unref (context);
  pango_layout_set_font_description (layout, font);
  pango_layout_set_single_paragraph_mode (layout, TRUE);
  pango_layout_set_text (layout, lettering->text, -1);
  return layout;
}

static double
width_of (const BtLettering *lettering)
{
  g_autoptr (PangoLayout) layout = lay_out (lettering);
  int width = 0;

  pango_layout_get_pixel_size (layout, &width, NULL);
  return abs (width) * lettering->size / LAID_OUT_SIZE;
}

BtBox
bt_lettering_box (const BtLettering *lettering)
{
  BtVec ends[] = { lettering->start,
                   bt_add_scaled (lettering->start, lettering->direction, width_of (lettering)) };
  BtVec down = bt_scale (bt_left_perp (lettering->direction), lettering->size);
  BtBox box = bt_box_empty ();

  for (int i = 0; i < 2; i++)
    box = bt_box_union (box, bt_box_of_corners (bt_add_scaled (ends[i], down, -ASCENT),
                                                bt_add_scaled (ends[i], down, DESCENT)));
  return box;
}

bool
bt_lettering_lacks_glyphs (const BtLettering *lettering)
{
  g_autoptr (PangoLayout) layout = lay_out (lettering);

  return pango_layout_get_unknown_glyphs_count (layout) > 0;
}

void
bt_lettering_draw (const BtLettering *lettering, cairo_t *cr, BtColour colour)
{
  BtVec on_device = bt_vec (lettering->size, 0);

  cairo_user_to_device_distance (cr, &on_device.x, &on_device.y);
  if (bt_cairo_is_far (lettering->start) ||
      !(bt_norm (on_device) > SMALLEST && bt_norm (on_device) < LARGEST))
    return;

  g_autoptr (PangoLayout) layout = lay_out (lettering);

  cairo_save (cr);
  cairo_translate (cr, lettering->start.x, lettering->start.y);
  cairo_rotate (cr, bt_heading (lettering->direction));
  cairo_scale (cr, lettering->size / LAID_OUT_SIZE, lettering->size / LAID_OUT_SIZE);
  cairo_move_to (cr, 0, 0);
  bt_cairo_colour (cr, colour);
  pango_cairo_show_layout_line (cr, pango_layout_get_line_readonly (layout, 0));
  cairo_new_path (cr);
  cairo_restore (cr);
}

static void
lettering_clear (gpointer lettering)
{
  g_free (((BtLettering *) lettering)->text);
}

GArray *
bt_letterings_new (void)
{
  GArray *letterings = g_array_new (FALSE, FALSE, sizeof (BtLettering));

  g_array_set_clear_func (letterings, lettering_clear);
  return letterings;
}
