/* Refining a conic spline: shaping the selected spans, and doing with fewer. The edits leave the
 * commit to their caller. */
#pragma once

#include "bt-editor.h"

/* A flag for each span of a curve, to be freed; NULL if none of its nodes is selected. */
bool *bt_editor_selected_spans (BtEditor *editor, int curve);

/* As bt_curve_shape_spans() does. */
void bt_edit_shape_spans (BtEditor *editor, BtSpanShape shape);

/* Removes the selected nodes of the active curve and keeps its shape, with a ghost to show how
 * well. */
bool bt_can_dissolve (BtEditor *editor);
void bt_edit_dissolve (BtEditor *editor);

/* Eases the active curve's fillets that are plain arcs. */
bool bt_can_ease_fillets (BtEditor *editor);
void bt_edit_ease_fillets (BtEditor *editor);
