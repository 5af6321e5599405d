#include "paper/bt-draw-deviations.h"

#include "primitives/bt-cairo.h"

/* In pixels. */
#define WIDEST_BAR 3.0

void
bt_draw_deviations (cairo_t *cr, const GArray *deviations, double tolerance, BtVec size,
                    const BtPalette *palette)
{
  double middle = floor (size.y / 2) + 0.5;
  double reach = middle - 2;
  double step = size.x / deviations->len;

  for (int side = -1; side <= 1; side++)
    bt_cairo_line (cr, bt_vec (0, middle + side * reach), bt_vec (size.x, middle + side * reach));
  bt_cairo_stroke (cr, palette->axis, 1);
  for (guint i = 0; i < deviations->len; i++) {
    double x = (i + 0.5) * step;

    bt_cairo_line (cr, bt_vec (x, middle),
                   bt_vec (x, middle - reach * g_array_index (deviations, double, i) / tolerance));
  }
  bt_cairo_stroke (cr, palette->guide, CLAMP (step - 1, 1, WIDEST_BAR));
}
