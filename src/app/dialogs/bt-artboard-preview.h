/* Shows a drawing as it would lie on paper. */
#pragma once

#include "milling/bt-program.h"
#include "paper/bt-tiling.h"

#include <gtk/gtk.h>

#define BT_TYPE_ARTBOARD_PREVIEW (bt_artboard_preview_get_type ())
G_DECLARE_FINAL_TYPE (BtArtboardPreview, bt_artboard_preview, BT, ARTBOARD_PREVIEW, GtkDrawingArea)

/* Returns the artboard that it shows, valid until the next call. A NULL scene shows nothing, and
 * gives NULL. */
const BtArtboard *bt_artboard_preview_show (BtArtboardPreview *self, const BtScene *scene,
                                            BtArtboardOptions options);

/* Shows the sheets that the present drawing is spread over. */
void bt_artboard_preview_add_sheets (BtArtboardPreview *self, const BtTiling *tiling);

/* Draws a milling program over the scene that was just shown, at true size and with no extras. */
void bt_artboard_preview_add_program (BtArtboardPreview *self, const BtProgram *program);
