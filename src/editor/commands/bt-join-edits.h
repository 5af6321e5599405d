/* Joining two ends of open curves, or of one. */
#pragma once

#include "bt-editor.h"

/* A lone selected end goes to the nearest other. If more is selected, in one curve or two, their
 * selected ends are joined, or else their nearest. It leaves the commit to its caller. */
bool bt_can_join (BtEditor *editor);
void bt_edit_join (BtEditor *editor);
