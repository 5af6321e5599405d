#include "edits/bt-primitive.h"

#include "model/bt-curve-options.h"

#include <glib/gi18n.h>

const char *
bt_primitive_label (int kind)
{
  static const char *const labels[BT_PRIMITIVE_COUNT] = { N_ ("Ellipse"), N_ ("Rectangle"),
                                                          N_ ("Slot"), N_ ("Polygon") };

  return kind < BT_PRIMITIVE_COUNT ? _ (labels[kind]) : NULL;
}

static BtNode
corner_at (BtVec point)
{
  BtNode node = bt_node_at (point);

  node.corner = true;
  return node;
}

/* Through the ends of its axes, a taut curve is the ellipse. */
static void
add_ellipse (BtCurve *curve, BtVec centre, BtVec half)
{
  for (int quarter = 0; quarter < 4; quarter++) {
    BtVec way = bt_direction_in_degrees (90 * quarter);

    bt_curve_append (curve, bt_node_at (bt_add (centre, bt_vec (way.x * half.x, way.y * half.y))));
  }
}

static void
add_rectangle (BtCurve *curve, BtVec centre, BtVec half, double fillet)
{
  static const BtVec sides[] = { { -1, -1 }, { 1, -1 }, { 1, 1 }, { -1, 1 } };

  for (guint i = 0; i < G_N_ELEMENTS (sides); i++) {
    BtNode node = corner_at (bt_add (centre, bt_vec (sides[i].x * half.x, sides[i].y * half.y)));

    node.fillet = fmin (fillet, fmin (half.x, half.y));
    bt_curve_append (curve, node);
  }
}

/* Two straight spans, whose joints keep the tangent, so that the ends are half circles. */
static void
add_slot (BtCurve *curve, BtVec centre, BtVec half)
{
  BtVec along = half.x > half.y ? bt_vec (1, 0) : bt_vec (0, 1);
  double radius = fmin (half.x, half.y);
  double reach = fmax (half.x, half.y) - radius;

  for (int i = 0; i < 4; i++) {
    BtVec end = bt_add_scaled (centre, along, i == 1 || i == 2 ? reach : -reach);
    BtNode node = corner_at (bt_add_scaled (end, bt_left_perp (along), i < 2 ? -radius : radius));

    node.aligned = true;
    node.span.straight = i % 2 == 0;
    bt_curve_append (curve, node);
  }
}

static void
add_polygon (BtCurve *curve, BtVec centre, double radius, int sides)
{
  for (int i = 0; i < sides; i++) {
    BtVec way = bt_direction_in_degrees (-90 + 180.0 * (2 * i + 1) / sides);

    bt_curve_append (curve, corner_at (bt_add_scaled (centre, way, radius)));
  }
}

BtCurve *
bt_primitive_curve (const BtPrimitive *primitive, const char *name)
{
  BtCurve *curve = bt_curve_new (name);
  BtVec half = bt_scale (primitive->size, 0.5);

  curve->closed = true;
  if (primitive->kind == BT_PRIMITIVE_POLYGON)
    add_polygon (curve, primitive->centre, half.x, primitive->sides);
  else if (primitive->kind == BT_PRIMITIVE_RECTANGLE)
    add_rectangle (curve, primitive->centre, half, primitive->fillet);
  else if (primitive->kind == BT_PRIMITIVE_SLOT && half.x != half.y)
    add_slot (curve, primitive->centre, half);
  else
    add_ellipse (curve, primitive->centre, half);
  return curve;
}

BtPrimitive
bt_primitive_scaled (BtPrimitive primitive, double factor)
{
  primitive.centre = bt_scale (primitive.centre, factor);
  primitive.size = bt_scale (primitive.size, factor);
  primitive.fillet *= factor;
  return primitive;
}
