/* The edit that mends a warning. `curve` is always the one that gave the warning. */
#pragma once

#include "model/bt-curve.h"
#include "solved/bt-warning.h"

/* A translated label for a button; NULL if no edit is the obvious one. */
const char *bt_fix_label (const BtWarning *warning, const BtCurve *curve);

/* Makes that edit, of which there must be one. */
void bt_fix_apply (const BtWarning *warning, BtCurve *curve);
