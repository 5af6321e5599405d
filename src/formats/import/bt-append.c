#include "import/bt-append.h"

/* In quarter turns. A sweep that rounding has put this little over one is still one segment. With
 * less, a right angle might take two; more only makes a segment a little longer. */
#define SWEEP_LEEWAY 1e-9

static BtVec
on_ellipse (BtVec centre, BtVec u, BtVec v, double angle, double scale)
{
  BtVec direction = bt_scale (bt_direction_in_degrees (bt_degrees (angle)), scale);

  return bt_add_scaled (bt_add_scaled (centre, u, direction.x), v, direction.y);
}

/* Conics of a quarter turn at most, whose middle weight is the cosine of half their sweep: Piegl
 * and Tiller, The NURBS Book, chapter 7. */
void
bt_append_arc (BtPath *path, BtVec centre, BtVec u, BtVec v, double start, double sweep)
{
  int count = (int) ceil (fmin (fabs (sweep), 2 * G_PI) / G_PI_2 - SWEEP_LEEWAY);
  double step = sweep / MAX (count, 1);

  for (int i = 0; i < MAX (count, 1) && sweep != 0; i++) {
    double from = start + i * step;
    BtVec apex = on_ellipse (centre, u, v, from + step / 2, 1 / cos (step / 2));
    BtSegment conic = bt_segment_conic (on_ellipse (centre, u, v, from, 1), apex,
                                        on_ellipse (centre, u, v, from + step, 1), cos (step / 2));

    if (bt_segment_polygon_length (&conic) != 0)
      bt_path_append (path, &conic, (BtProvenance) { 0 });
  }
}

void
bt_append_line (BtPath *path, BtVec from, BtVec to)
{
  BtSegment line = bt_segment_line (from, to);

  if (!bt_vec_equal (from, to))
    bt_path_append (path, &line, (BtProvenance) { 0 });
}
