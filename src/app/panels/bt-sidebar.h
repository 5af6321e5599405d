/* The curves, the active one's settings, the selection, and what the canvas shows. */
#pragma once

#include "panels/bt-panel.h"

#define BT_TYPE_SIDEBAR (bt_sidebar_get_type ())
G_DECLARE_FINAL_TYPE (BtSidebar, bt_sidebar, BT, SIDEBAR, BtPanel)

/* Once: the window's menus that it offers too. It keeps references to the models. */
void bt_sidebar_set_menus (BtSidebar *self, GMenuModel *combine, GMenuModel *align,
                           GMenuModel *pattern);
