/* The edits that first ask for a line of text. All but the last need an active curve. */
#pragma once

#include "bt-workspace.h"

void bt_prompt_curve_name (BtWorkspace *workspace);
void bt_prompt_knots (BtWorkspace *workspace);
void bt_prompt_width (BtWorkspace *workspace);

/* The second needs a selected label, and neither needs a curve. */
void bt_prompt_new_label (BtWorkspace *workspace);
void bt_prompt_label_text (BtWorkspace *workspace);

/* Asks how far apart the two points just marked on the reference image are, and scales it so. */
void bt_prompt_known_distance (BtWorkspace *workspace);
