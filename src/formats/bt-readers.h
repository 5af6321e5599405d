/* The import formats. Use them through the table in bt-format.h. */
#pragma once

#include "bt-format.h"

BtDocument *bt_table_read (GBytes *bytes, const BtReadOptions *options, GError **error);
BtDocument *bt_airfoil_read (GBytes *bytes, const BtReadOptions *options, GError **error);
BtDocument *bt_svg_read (GBytes *bytes, const BtReadOptions *options, GError **error);
BtDocument *bt_dxf_read (GBytes *bytes, const BtReadOptions *options, GError **error);
