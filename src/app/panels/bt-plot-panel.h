/* The curvature plot. Pointing at it marks the same location on the canvas. */
#pragma once

#include "panels/bt-panel.h"

#define BT_TYPE_PLOT_PANEL (bt_plot_panel_get_type ())
G_DECLARE_FINAL_TYPE (BtPlotPanel, bt_plot_panel, BT, PLOT_PANEL, BtPanel)
