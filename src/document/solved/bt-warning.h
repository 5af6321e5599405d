/* The engine's warnings in a designer's words, each with the edit that mends it. */
#pragma once

#include "bt-unit.h"
#include "model/bt-curve.h"

/* Names the cause and says what to do, translated. Free it. */
char *bt_warning_message (const BtWarning *warning, BtUnit unit);

/* A translated label for a button; NULL if no edit is the obvious one. */
const char *bt_warning_fix_label (const BtWarning *warning);

/* Makes that edit, of which there must be one, on the curve that gave the warning. */
void bt_warning_apply_fix (const BtWarning *warning, BtCurve *curve);

/* Whether it only says that the designer has not finished placing nodes. */
bool bt_warning_is_hint (const BtWarning *warning);
