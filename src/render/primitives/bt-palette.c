#include "primitives/bt-palette.h"

#include <glib/gi18n.h>

/* The type colours are blue, bluish green and vermilion from Okabe and Ito's set, which stay
 * distinct under the common kinds of colour blindness. */

static const BtPalette light = {
  .paper = { 0xffffff, 1 },
  .ink = { 0x241f31, 1 },
  .faint = { 0x77767b, 1 },
  .grid = { 0xf4f4f6, 1 },
  .major_grid = { 0xe8e8ec, 1 },
  .axis = { 0xd0d0d8, 1 },
  .accent = { 0x3584e4, 1 },
  .warning = { 0xe5a50a, 1 },
  .offset = { 0x9141ac, 1 },
  .guide = { 0xb5399f, 1 },
  .types = { { 0x5e5c64, 1 }, { 0x0072b2, 1 }, { 0x009e73, 1 }, { 0xd55e00, 1 } },
  .comparison = { { 0x1a8f9c, 1 }, { 0xc98a00, 1 }, { 0x6c5ce7, 1 }, { 0x3d3846, 1 } },
  .reference_image_alpha = 1,
  .comb_alpha = 0.3,
  .line_width = 2.25,
};

static const BtPalette dark = {
  .paper = { 0x1e1e20, 1 },
  .ink = { 0xf0f0f2, 1 },
  .faint = { 0x9a9996, 1 },
  .grid = { 0x242427, 1 },
  .major_grid = { 0x2e2e32, 1 },
  .axis = { 0x45454c, 1 },
  .accent = { 0x78aeed, 1 },
  .warning = { 0xf8c645, 1 },
  .offset = { 0xdc8add, 1 },
  .guide = { 0xe98fd8, 1 },
  .types = { { 0xc0bfbc, 1 }, { 0x56b4e9, 1 }, { 0x2bd0a0, 1 }, { 0xff8438, 1 } },
  .comparison = { { 0x5fd7e0, 1 }, { 0xf0e442, 1 }, { 0xa29bfe, 1 }, { 0xdeddda, 1 } },
  .reference_image_alpha = 0.5,
  .comb_alpha = 0.34,
  .line_width = 2.25,
};

static const BtPalette light_high_contrast = {
  .paper = { 0xffffff, 1 },
  .ink = { 0x000000, 1 },
  .faint = { 0x3d3846, 1 },
  .grid = { 0xebebeb, 1 },
  .major_grid = { 0xcfcfcf, 1 },
  .axis = { 0x8a8a8a, 1 },
  .accent = { 0x1a5fb4, 1 },
  .warning = { 0xe5a50a, 1 },
  .offset = { 0x9141ac, 1 },
  .guide = { 0x8f1a7c, 1 },
  .types = { { 0x000000, 1 }, { 0x005a8e, 1 }, { 0x007a58, 1 }, { 0xb84a00, 1 } },
  .comparison = { { 0x00606b, 1 }, { 0x8a5f00, 1 }, { 0x4534c4, 1 }, { 0x000000, 1 } },
  .reference_image_alpha = 1,
  .comb_alpha = 0.6,
  .line_width = 3,
};

static const BtPalette dark_high_contrast = {
  .paper = { 0x000000, 1 },
  .ink = { 0xffffff, 1 },
  .faint = { 0xdeddda, 1 },
  .grid = { 0x1c1c1c, 1 },
  .major_grid = { 0x3a3a3a, 1 },
  .axis = { 0x808080, 1 },
  .accent = { 0x99c1f1, 1 },
  .warning = { 0xf9f06b, 1 },
  .offset = { 0xdc8add, 1 },
  .guide = { 0xffb0f0, 1 },
  .types = { { 0xffffff, 1 }, { 0x7ccbff, 1 }, { 0x4ff0bd, 1 }, { 0xffa060, 1 } },
  .comparison = { { 0x7ff0f7, 1 }, { 0xf0e442, 1 }, { 0xbdb8ff, 1 }, { 0xffffff, 1 } },
  .reference_image_alpha = 0.4,
  .comb_alpha = 0.65,
  .line_width = 3,
};

const BtPalette *
bt_palette_get (bool is_dark, bool high_contrast)
{
  if (high_contrast)
    return is_dark ? &dark_high_contrast : &light_high_contrast;
  return is_dark ? &dark : &light;
}

const char *
bt_segment_type_name (BtSegmentType type)
{
  static const char *const names[BT_CONIC_TYPE_COUNT] = { N_ ("Line"), N_ ("Ellipse"),
                                                          N_ ("Parabola"), N_ ("Hyperbola") };

  g_return_val_if_fail (type < BT_CONIC_TYPE_COUNT, names[BT_SEGMENT_LINE]);

  return names[type];
}

const char *
bt_segment_type_label (BtSegmentType type)
{
  return _ (bt_segment_type_name (type));
}

const char *
bt_likeness_label (BtSegmentType type)
{
  static const char *const labels[BT_CONIC_TYPE_COUNT] = { N_ ("Line"), N_ ("Like an ellipse"),
                                                           N_ ("Like a parabola"),
                                                           N_ ("Like a hyperbola") };

  return _ (labels[type]);
}
