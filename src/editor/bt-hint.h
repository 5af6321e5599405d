/* What a click or a drag would do now. */
#pragma once

#include "bt-editor.h"

/* Translated phrases, as those of bt-status.h are. Free it. */
char *bt_hint (BtEditor *editor);
