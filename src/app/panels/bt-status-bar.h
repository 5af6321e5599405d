/* The pointer's coordinates, and the active curve's length, area and continuity. */
#pragma once

#include "panels/bt-panel.h"

#define BT_TYPE_STATUS_BAR (bt_status_bar_get_type ())
G_DECLARE_FINAL_TYPE (BtStatusBar, bt_status_bar, BT, STATUS_BAR, BtPanel)
