/* A widget that shows something of an editor. It takes the "editor" property of its window, and
 * is refreshed at most once a frame, and only while it can be seen. */
#pragma once

#include "bt-editor.h"

#include <adwaita.h>

#define BT_TYPE_PANEL (bt_panel_get_type ())
G_DECLARE_DERIVABLE_TYPE (BtPanel, bt_panel, BT, PANEL, AdwBin)

struct _BtPanelClass {
  AdwBinClass parent_class;

  guint interests; /* of BtChange */
  void (*refresh) (BtPanel *self, BtEditor *editor);
};

BtEditor *bt_panel_editor (gpointer panel);

/* Whether a signal from a child comes from the refresh, and not from the user. */
bool bt_panel_is_refreshing (gpointer panel);

/* For the current style. */
const BtPalette *bt_current_palette (void);
