/* The curvature plot of each algorithm on the active curve's nodes. A click chooses one. */
#pragma once

#include "panels/bt-panel.h"

#define BT_TYPE_COMPARE_PANEL (bt_compare_panel_get_type ())
G_DECLARE_FINAL_TYPE (BtComparePanel, bt_compare_panel, BT, COMPARE_PANEL, BtPanel)
