/* The document's curves, to pick, rename, hide and lock. */
#pragma once

#include "panels/bt-panel.h"

#define BT_TYPE_CURVE_LIST (bt_curve_list_get_type ())
G_DECLARE_FINAL_TYPE (BtCurveList, bt_curve_list, BT, CURVE_LIST, BtPanel)

/* Once: it becomes a submenu of the menu over the list. */
void bt_curve_list_set_pattern_menu (BtCurveList *self, GMenuModel *menu);
