#include "tracing/bt-polyline.h"

#define LEAST_STEPS 3

BtPolyline *
bt_polyline_new (bool closed)
{
  BtPolyline *polyline = g_new (BtPolyline, 1);

  *polyline = (BtPolyline) { g_array_new (FALSE, FALSE, sizeof (BtVec)), closed };
  return polyline;
}

void
bt_polyline_free (BtPolyline *polyline)
{
  g_array_unref (polyline->points);
  g_free (polyline);
}

GPtrArray *
bt_polylines_new (void)
{
  return g_ptr_array_new_with_free_func ((GDestroyNotify) bt_polyline_free);
}

void
bt_polyline_add (BtPolyline *polyline, BtVec point)
{
  g_array_append_val (polyline->points, point);
}

static double
side_length (const BtPolyline *polyline, int side)
{
  return bt_norm (bt_polyline_chord (polyline, side, side + 1));
}

double
bt_polyline_length (const BtPolyline *polyline)
{
  double length = 0;

  for (int i = 0; i < bt_polyline_count (polyline); i++)
    length += side_length (polyline, i);
  return length;
}

BtBox
bt_polyline_box (const BtPolyline *polyline)
{
  BtBox box = bt_box_empty ();

  for (int i = 0; i < bt_polyline_count (polyline); i++)
    box = bt_box_include (box, bt_polyline_point (polyline, i));
  return box;
}

double
bt_polyline_area (const BtPolyline *polyline)
{
  double area = 0;

  for (int i = 1; i < bt_polyline_count (polyline); i++)
    area +=
        bt_cross (bt_polyline_chord (polyline, 0, i), bt_polyline_chord (polyline, 0, i + 1)) / 2;
  return area;
}

bool
bt_polyline_contains (const BtPolyline *polyline, BtVec point)
{
  int winding = 0;

  for (int i = 0; i < bt_polyline_count (polyline); i++)
    winding += bt_chord_winding (bt_polyline_point (polyline, i),
                                 bt_polyline_point (polyline, i + 1), point);
  return winding % 2 != 0;
}

BtPolyline *
bt_polyline_resampled (const BtPolyline *polyline, double step)
{
  BtPolyline *even = bt_polyline_new (polyline->closed);
  double length = bt_polyline_length (polyline);
  int steps = MAX ((int) round (length / step), LEAST_STEPS);
  int side = 0;
  double behind = 0;

  for (int i = 0; i < steps + !polyline->closed; i++) {
    double way = length * i / steps;

    while (side + 1 < bt_polyline_count (polyline) && behind + side_length (polyline, side) < way)
      behind += side_length (polyline, side++);
    bt_polyline_add (even,
                     bt_add_scaled (bt_polyline_point (polyline, side),
                                    bt_normalise (bt_polyline_chord (polyline, side, side + 1)),
                                    way - behind));
  }
  return even;
}
