/* Shows that a slow curve is still being solved, and lets the user stop that. */
#pragma once

#include "panels/bt-panel.h"

#define BT_TYPE_PROGRESS_CARD (bt_progress_card_get_type ())
G_DECLARE_FINAL_TYPE (BtProgressCard, bt_progress_card, BT, PROGRESS_CARD, BtPanel)
