/* The active curve's nodes as a table that can be typed into. Only the rows in view exist. */
#pragma once

#include "panels/bt-panel.h"

#define BT_TYPE_NODE_TABLE (bt_node_table_get_type ())
G_DECLARE_FINAL_TYPE (BtNodeTable, bt_node_table, BT, NODE_TABLE, BtPanel)
