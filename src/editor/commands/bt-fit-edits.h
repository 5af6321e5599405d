/* Steering a rational fit by hand, in the two ways of its paper. `fit` is the active curve's, or
 * a copy from before the drag. The edits leave the commit to their caller. */
#pragma once

#include "bt-editor.h"

/* The active curve's fit; NULL if it has none, or only a draft. */
const BtNurbs *bt_editor_fit (BtEditor *editor);

/* Sets one weight of `fit`, above 0, and lets the control points follow. */
void bt_edit_fit_weight (BtEditor *editor, const BtNurbs *fit, int control, double weight);

/* Moves one control point of `fit`, and lets the weights follow. */
void bt_edit_fit_point (BtEditor *editor, const BtNurbs *fit, int control, BtVec point);
