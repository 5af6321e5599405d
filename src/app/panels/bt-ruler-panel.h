/* A ruler. It runs down the side if it expands vertically. */
#pragma once

#include "panels/bt-panel.h"

#define BT_TYPE_RULER_PANEL (bt_ruler_panel_get_type ())
G_DECLARE_FINAL_TYPE (BtRulerPanel, bt_ruler_panel, BT, RULER_PANEL, BtPanel)
