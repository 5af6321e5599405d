/* Says what the colours on the canvas mean. */
#pragma once

#include "panels/bt-panel.h"

#define BT_TYPE_LEGEND (bt_legend_get_type ())
G_DECLARE_FINAL_TYPE (BtLegend, bt_legend, BT, LEGEND, BtPanel)
