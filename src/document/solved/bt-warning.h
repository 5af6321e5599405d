/* The engine's warnings in a designer's words. bt-fix.h has the edits that mend them. */
#pragma once

#include "bt-unit.h"
#include "model/bt-curve.h"

/* Names the cause and says what to do, translated. Free it. */
char *bt_warning_message (const BtWarning *warning, BtUnit unit);

/* Whether it only says that the designer has not finished placing nodes. */
bool bt_warning_is_hint (const BtWarning *warning);
