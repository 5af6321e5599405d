/* The true size of an SVG drawing, on which programs disagree wherever it is in pixels. */
#pragma once

#include "bt-format-options.h"
#include "svg/bt-svg-style.h"

typedef struct {
  BtVec size; /* in pixels */
  double mm_per_pixel;
} BtSvgPage;

/* Adds a note if that takes a guess. */
BtSvgPage bt_svg_page (BtSvgTree *tree, BtSvgStyle *style, const BtReadOptions *options);
