/* Shows a drawing as it would lie on paper. */
#pragma once

#include "paper/bt-tiling.h"

#include <gtk/gtk.h>

#define BT_TYPE_SHEET_PREVIEW (bt_sheet_preview_get_type ())
G_DECLARE_FINAL_TYPE (BtSheetPreview, bt_sheet_preview, BT, SHEET_PREVIEW, GtkDrawingArea)

/* The sheet is valid until the next call. A NULL scene shows nothing. */
const BtSheet *bt_sheet_preview_show (BtSheetPreview *self, const BtScene *scene,
                                      BtSheetOptions options, BtPaper paper);
