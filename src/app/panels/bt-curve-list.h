/* The document's curves, to pick, rename, hide and lock. */
#pragma once

#include "panels/bt-panel.h"

#define BT_TYPE_CURVE_LIST (bt_curve_list_get_type ())
G_DECLARE_FINAL_TYPE (BtCurveList, bt_curve_list, BT, CURVE_LIST, BtPanel)

/* The window's, which become part of its own. */
void bt_curve_list_set_menus (BtCurveList *self, GMenuModel *link, GMenuModel *pattern);
