/* What helps in refining the active curve: its selected spans, and its ghost. */
#pragma once

#include "canvas/bt-frame.h"
#include "primitives/bt-cairo.h"

/* Lights up the spans of a selection that is part of a curve, and names the one of the focus. */
void bt_draw_spans (cairo_t *cr, const BtFrame *frame);

/* Draws the overlay's ghost, and its largest distance from the curve. */
void bt_draw_ghost (cairo_t *cr, const BtFrame *frame);

/* Such as "Ellipse  ρ 0.41  q² 0.5" for a conic, and otherwise the type that it is like. Free it.
 */
char *bt_segment_caption (const BtSegment *segment, BtSegmentType like);
