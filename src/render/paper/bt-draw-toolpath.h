/* A milling program, seen from above. User space is the pixels of a view of its document. */
#pragma once

#include "milling/bt-program.h"
#include "primitives/bt-cairo.h"
#include "primitives/bt-view.h"

/* For white paper: cuts solid, rapid moves dashed, and a dot wherever the tool goes down. */
void bt_draw_toolpath (cairo_t *cr, const BtView *view, const BtProgram *program);

/* Its tabs, and the places that its findings are about. */
void bt_draw_tabs_and_spots (cairo_t *cr, const BtView *view, const BtProgram *program,
                             const BtPalette *palette);
