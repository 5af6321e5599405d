/* Explains one of the active curve's warnings, and offers its fix. */
#pragma once

#include "panels/bt-panel.h"

#define BT_TYPE_WARNING_CARD (bt_warning_card_get_type ())
G_DECLARE_FINAL_TYPE (BtWarningCard, bt_warning_card, BT, WARNING_CARD, BtPanel)
