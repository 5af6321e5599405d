#include "bt-plates.h"

#define FLATNESS 0.004

static BtCurve *
polygon (const BtVec *corners, int count, double fillet)
{
  BtCurve *curve = curve_of ("conic closed", "");

  for (int i = 0; i < count; i++) {
    BtNode node = bt_node_at (corners[i]);

    node.corner = true;
    node.fillet = fillet;
    bt_curve_append (curve, node);
  }
  return curve;
}

BtCurve *
rectangle (BtBox box, double fillet)
{
  return polygon (
      (BtVec[]) { box.min, bt_vec (box.max.x, box.min.y), box.max, bt_vec (box.min.x, box.max.y) },
      4, fillet);
}

BtCurve *
circle_at (double x, double y, double radius)
{
  BtCurve *curve = curve_of ("conic closed", "");

  add_point (curve, bt_vec (x + radius, y));
  add_point (curve, bt_vec (x, y + radius));
  add_point (curve, bt_vec (x - radius, y));
  add_point (curve, bt_vec (x, y - radius));
  return curve;
}

static double
tens (GRand *rand, int least, int most)
{
  return 10.0 * g_rand_int_range (rand, least, most + 1);
}

BtCurve *
random_plate (GRand *rand)
{
  static const double fillets[] = { 0, 0, 4, 5, 5 };
  double fillet = fillets[g_rand_int_range (rand, 0, G_N_ELEMENTS (fillets))];
  double x = tens (rand, 0, 4);
  double y = tens (rand, 0, 4);
  double width = tens (rand, 2, 6);
  double height = tens (rand, 2, 6);
  double radius = tens (rand, 1, 3);

  switch (g_rand_int_range (rand, 0, 6)) {
  case 0:
    return polygon ((BtVec[]) { { x, y },
                                { x, y + height },
                                { x + 10, y + height },
                                { x + 10, y + 10 },
                                { x + width, y + 10 },
                                { x + width, y } },
                    6, fillet);
  case 1:
    return rectangle ((BtBox) { bt_vec (x, y), bt_vec (x + width, y + 10) }, 5);
  case 2:
    return polygon (
        (BtVec[]) { { x + radius, y }, { x, y + radius }, { x - radius, y }, { x, y - radius } }, 4,
        fillet);
  case 3:
    return circle_at (x + 10, y + 10, radius);
  default:
    return rectangle ((BtBox) { bt_vec (x, y), bt_vec (x + width, y + height) }, fillet);
  }
}

BtAffine
random_placing (GRand *rand)
{
  static const double angles[] = { 0, 0, G_PI / 6, G_PI_4, G_PI_2, 1e-7, 2.1 };
  static const double distances[] = { 0, 0, 0.1, 3000 };
  double angle = angles[g_rand_int_range (rand, 0, G_N_ELEMENTS (angles))];
  double distance = distances[g_rand_int_range (rand, 0, G_N_ELEMENTS (distances))];

  return bt_affine_rotate (bt_vec (distance, -distance), angle);
}

BtScene *
scene_of_curves (BtCurve *first, ...)
{
  g_autoptr (BtDocument) document = bt_document_new ();
  va_list curves;

  bt_document_add (document, first);
  va_start (curves, first);
  for (BtCurve *curve = va_arg (curves, BtCurve *); curve; curve = va_arg (curves, BtCurve *))
    bt_document_add (document, curve);
  va_end (curves);
  return bt_scene_new (document, BT_QUALITY_FULL, NULL, NULL);
}

/* Whether it crosses the ray to the right of the point an odd number of times. */
static bool
crosses_ray (const BtSegment *segment, BtVec point)
{
  BtVec from = bt_segment_start (segment);
  BtVec to = bt_segment_end (segment);

  if (!bt_box_contains (bt_segment_control_box (segment), point) ||
      bt_segment_flatness (segment) < FLATNESS)
    return (from.y > point.y) != (to.y > point.y) &&
           point.x < bt_mix (from.x, to.x, (point.y - from.y) / (to.y - from.y));

  BtSegment first = bt_segment_subsegment (segment, 0, 0.5);
  BtSegment second = bt_segment_subsegment (segment, 0.5, 1);

  first.controls[0].point = from;
  second.controls[0].point = bt_segment_end (&first);
  second.controls[second.degree].point = to;
  return crosses_ray (&first, point) != crosses_ray (&second, point);
}

bool
path_encloses (const BtPath *path, BtVec point)
{
  bool is_inside = false;

  for (int i = 0; i < bt_path_segment_count (path); i++) {
    BtSegment segment = bt_path_segment (path, i);

    is_inside ^= crosses_ray (&segment, point);
  }
  return is_inside;
}

GPtrArray *
outlines_of (const BtScene *scene)
{
  GPtrArray *outlines = g_ptr_array_new ();

  for (int i = 0; i < bt_scene_curve_count (scene); i++)
    g_ptr_array_add (outlines, (gpointer) bt_scene_outline (scene, i));
  return outlines;
}
