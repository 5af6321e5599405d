#pragma once

#include "bt-workspace.h"

/* Shows what is found in the reference image, and asks which of it to trace, and how. */

#define BT_TYPE_TRACE_DIALOG (bt_trace_dialog_get_type ())
G_DECLARE_FINAL_TYPE (BtTraceDialog, bt_trace_dialog, BT, TRACE_DIALOG, AdwWindow)

/* The editor must have a mipmap. */
void bt_ask_to_trace (BtWorkspace *workspace);
