/* Ellipses, rectangles, slots and regular polygons, as ordinary curves of few nodes. */
#pragma once

#include "model/bt-curve.h"

#define BT_MAX_POLYGON_SIDES 100

typedef enum {
  BT_PRIMITIVE_ELLIPSE,
  BT_PRIMITIVE_RECTANGLE,
  BT_PRIMITIVE_SLOT,
  BT_PRIMITIVE_POLYGON,
  BT_PRIMITIVE_COUNT
} BtPrimitiveKind;

/* Lengths are in the caller's unit. */
typedef struct {
  BtPrimitiveKind kind;
  BtVec centre;
  BtVec size;    /* above 0 both ways; a polygon's corners lie on a circle as wide as this */
  double fillet; /* of a rectangle's corners; 0 for none */
  int sides;     /* of a polygon, at least 3 */
} BtPrimitive;

/* Such as "Ellipse", translated; NULL past the last. The text is static. */
const char *bt_primitive_label (int kind);

/* A closed taut curve that runs counter-clockwise, to unref. A polygon stands on a side. */
BtCurve *bt_primitive_curve (const BtPrimitive *primitive, const char *name);

/* With all its lengths multiplied. */
BtPrimitive bt_primitive_scaled (BtPrimitive primitive, double factor);
