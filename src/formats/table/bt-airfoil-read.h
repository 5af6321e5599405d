/* Airfoil coordinates. Selig's layout runs from the tail over the nose and back. Lednicer's has a
 * line of counts, and then each side from the nose. */
#pragma once

#include "bt-format-options.h"

/* As bt_format_read(). Either layout gives a closed curve with corners at the tail. Points that are
 * no airfoil are read as a table. */
BtDocument *bt_airfoil_read (GBytes *bytes, const BtReadOptions *options, GError **error);
