/* Shows a colour, and offers a few others. Signal: "picked" (guint rgb). */
#pragma once

#include "primitives/bt-palette.h"

#include <adwaita.h>

#define BT_TYPE_PALETTE_BUTTON (bt_palette_button_get_type ())
G_DECLARE_FINAL_TYPE (BtPaletteButton, bt_palette_button, BT, PALETTE_BUTTON, AdwBin)

/* `label` is its accessible name. */
GtkWidget *bt_palette_button_new (const char *label);

/* A clear colour is shown as none. */
void bt_palette_button_show (BtPaletteButton *self, BtColour colour);
