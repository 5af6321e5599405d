#include "panels/bt-palette-button.h"

#include "primitives/bt-cairo.h"

#include <glib/gi18n.h>

#define COLUMNS 6

/* In pixels. */
#define SHOWN_SIZE 18
#define OFFERED_SIZE 24

struct _BtPaletteButton {
  AdwBin parent_instance;

  GtkMenuButton *button;
  GtkWidget *swatch;
  BtColour colour;
};

G_DEFINE_FINAL_TYPE (BtPaletteButton, bt_palette_button, ADW_TYPE_BIN)

typedef struct {
  const char *name;
  BtColour colour;
} Offer;

/* The first row is the pure colours that laser cutters know. */
static const Offer offers[] = {
  { N_ ("Red"), { 0xff0000, 1 } },   { N_ ("Yellow"), { 0xffff00, 1 } },
  { N_ ("Green"), { 0x00ff00, 1 } }, { N_ ("Cyan"), { 0x00ffff, 1 } },
  { N_ ("Blue"), { 0x0000ff, 1 } },  { N_ ("Magenta"), { 0xff00ff, 1 } },
  { N_ ("Black"), { 0x000000, 1 } }, { N_ ("Grey"), { 0x808080, 1 } },
  { N_ ("White"), { 0xffffff, 1 } }, { N_ ("Orange"), { 0xff7f00, 1 } },
  { N_ ("Brown"), { 0x7f3f00, 1 } }, { N_ ("Slate"), { 0x3f5f7f, 1 } },
};

static void
draw_swatch (GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer data)
{
  const BtColour edge = { 0x808080, 0.8 };
  const BtColour *colour = data;

  bt_cairo_circle (cr, bt_vec (width / 2.0, height / 2.0), MIN (width, height) / 2.0 - 1);
  bt_cairo_paint (cr, *colour, edge, 1);
  if (colour->alpha == 0) {
    bt_cairo_line (cr, bt_vec (0.2 * width, 0.8 * height), bt_vec (0.8 * width, 0.2 * height));
    bt_cairo_stroke (cr, edge, 1);
  }
}

/* The colour must outlive it. */
static GtkWidget *
create_swatch (const BtColour *colour, int size)
{
  GtkDrawingArea *swatch =
      g_object_new (GTK_TYPE_DRAWING_AREA, "content-width", size, "content-height", size, "halign",
                    GTK_ALIGN_CENTER, "valign", GTK_ALIGN_CENTER, NULL);

  gtk_drawing_area_set_draw_func (swatch, draw_swatch, (gpointer) colour, NULL);
  return GTK_WIDGET (swatch);
}

static void
on_offer_clicked (BtPaletteButton *self, GObject *button)
{
  const Offer *offer = g_object_get_data (button, "offer");

  gtk_menu_button_popdown (self->button);
  g_signal_emit_by_name (self, "picked", offer->colour.rgb);
}

static GtkWidget *
create_popover (BtPaletteButton *self)
{
  GtkGrid *grid = g_object_new (GTK_TYPE_GRID, NULL);

  for (int i = 0; i < (int) G_N_ELEMENTS (offers); i++) {
    GObject *button =
        g_object_new (GTK_TYPE_BUTTON, "child", create_swatch (&offers[i].colour, OFFERED_SIZE),
                      "has-frame", FALSE, NULL);

    gtk_widget_set_tooltip_text (GTK_WIDGET (button), _ (offers[i].name));
    gtk_accessible_update_property (GTK_ACCESSIBLE (button), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                    _ (offers[i].name), -1);
    g_object_set_data (button, "offer", (gpointer) &offers[i]);
    g_signal_connect_swapped (button, "clicked", G_CALLBACK (on_offer_clicked), self);
    gtk_grid_attach (grid, GTK_WIDGET (button), i % COLUMNS, i / COLUMNS, 1, 1);
  }
  return g_object_new (GTK_TYPE_POPOVER, "child", grid, NULL);
}

static void
bt_palette_button_class_init (BtPaletteButtonClass *klass)
{
  g_signal_new ("picked", BT_TYPE_PALETTE_BUTTON, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                G_TYPE_NONE, 1, G_TYPE_UINT);
  gtk_widget_class_set_css_name (GTK_WIDGET_CLASS (klass), "palette");
}

static void
bt_palette_button_init (BtPaletteButton *self)
{
  self->swatch = create_swatch (&self->colour, SHOWN_SIZE);
  self->button = g_object_new (GTK_TYPE_MENU_BUTTON, "child", self->swatch, "popover",
                               create_popover (self), NULL);
  adw_bin_set_child (ADW_BIN (self), GTK_WIDGET (self->button));
}

GtkWidget *
bt_palette_button_new (const char *label)
{
  BtPaletteButton *self = g_object_new (BT_TYPE_PALETTE_BUTTON, NULL);

  gtk_accessible_update_property (GTK_ACCESSIBLE (self->button), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                  label, -1);
  return GTK_WIDGET (self);
}

void
bt_palette_button_show (BtPaletteButton *self, BtColour colour)
{
  g_return_if_fail (BT_IS_PALETTE_BUTTON (self));

  if (colour.rgb != self->colour.rgb || colour.alpha != self->colour.alpha)
    gtk_widget_queue_draw (self->swatch);
  self->colour = colour;
}
