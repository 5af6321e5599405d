/* A list model that holds nothing but its length, for views whose rows look up what they show by
 * position. A million rows cost no memory. */
#pragma once

#include <gio/gio.h>

#define BT_TYPE_POSITIONS (bt_positions_get_type ())
G_DECLARE_FINAL_TYPE (BtPositions, bt_positions, BT, POSITIONS, GObject)

void bt_positions_resize (BtPositions *self, guint count);
