/* A widget that shows something of an editor. It takes the "editor" property of its window, and
 * is refreshed at most once a frame, and only while it can be seen. */
#pragma once

#include "bt-editor.h"

#include <adwaita.h>

#define BT_TYPE_PANEL (bt_panel_get_type ())
G_DECLARE_DERIVABLE_TYPE (BtPanel, bt_panel, BT, PANEL, AdwBin)

struct _BtPanelClass {
  AdwBinClass parent_class;

  guint interests; /* of BtChange: those that call for a refresh */
  bool is_picture; /* it follows every step of a drag */

  /* Makes its children show what the editor has now. */
  void (*refresh) (BtPanel *self, BtEditor *editor);
};

/* Its window's editor; NULL until it has been mapped. */
BtEditor *bt_panel_editor (gpointer panel);

/* Refreshes it at the next frame, for a change that the editor does not tell of. */
void bt_panel_queue_refresh (BtPanel *self);

/* The same after a while. The panel must be mapped. */
void bt_panel_refresh_later (BtPanel *self, guint milliseconds);

/* During a refresh: whether any of these has changed since the one before. */
bool bt_panel_has_changed (gpointer panel, BtChange what);

/* Whether a signal from a child comes from the refresh, and not from the user. */
bool bt_panel_is_refreshing (gpointer panel);

/* For the current style: light or dark, and of normal or high contrast. It is static. */
const BtPalette *bt_current_palette (void);
