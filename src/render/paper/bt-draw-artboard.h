#pragma once

#include "paper/bt-artboard.h"

/* Draws it on no background, in a user space of millimetres. No stroke is thinner than
 * `least_width` mm. What lies outside the clip is left out, so that a sheet of a tiled PDF holds
 * only its own share. */
void bt_artboard_draw (const BtArtboard *artboard, cairo_t *cr, double least_width);
