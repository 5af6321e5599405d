/* The fields of the shape that is to be added next. */

#include "fields/bt-field-tables.h"

#include <glib/gi18n.h>

static BtPrimitive *
shape_of (BtEditor *editor)
{
  return &bt_editor_tool_state (editor)->shape;
}

static BtFieldValue
value_where (BtEditor *editor, bool applies, double number)
{
  return applies && bt_editor_tool (editor) == BT_TOOL_SHAPE ? bt_field_value (number)
                                                             : BT_NO_FIELD_VALUE;
}

static bool
is_polygon (BtEditor *editor)
{
  return shape_of (editor)->kind == BT_PRIMITIVE_POLYGON;
}

static BtFieldValue
get_kind (const BtField *field, BtEditor *editor)
{
  return value_where (editor, true, shape_of (editor)->kind);
}

static void
set_kind (const BtField *field, BtEditor *editor, BtFieldValue value)
{
  shape_of (editor)->kind = (BtPrimitiveKind) value.number;
}

static const char *
kind_choice (const BtField *field, int index)
{
  return bt_primitive_label (index);
}

static BtFieldValue
get_centre (const BtField *field, BtEditor *editor)
{
  return value_where (editor, true, bt_coordinate_of (shape_of (editor)->centre, field->axis));
}

static void
set_centre (const BtField *field, BtEditor *editor, BtFieldValue value)
{
  *bt_coordinate (&shape_of (editor)->centre, field->axis) = value.number;
}

static BtFieldValue
get_extent (const BtField *field, BtEditor *editor)
{
  return value_where (editor, !is_polygon (editor),
                      bt_coordinate_of (shape_of (editor)->size, field->axis));
}

static BtFieldValue
get_diameter (const BtField *field, BtEditor *editor)
{
  return value_where (editor, is_polygon (editor), shape_of (editor)->size.x);
}

static void
set_extent (const BtField *field, BtEditor *editor, BtFieldValue value)
{
  *bt_coordinate (&shape_of (editor)->size, field->axis) = value.number;
}

static BtFieldValue
get_fillet (const BtField *field, BtEditor *editor)
{
  return value_where (editor, shape_of (editor)->kind == BT_PRIMITIVE_RECTANGLE,
                      shape_of (editor)->fillet);
}

static void
set_fillet (const BtField *field, BtEditor *editor, BtFieldValue value)
{
  shape_of (editor)->fillet = value.number;
}

static BtFieldValue
get_sides (const BtField *field, BtEditor *editor)
{
  return value_where (editor, is_polygon (editor), shape_of (editor)->sides);
}

static void
set_sides (const BtField *field, BtEditor *editor, BtFieldValue value)
{
  shape_of (editor)->sides = (int) value.number;
}

const BtField bt_shape_fields[] = {
  { "shape-kind", N_ ("Shape"), NULL, BT_FIELD_CHOICE, get_kind, set_kind, .choice = kind_choice },
  { "shape-x", N_ ("Centre X"), NULL, BT_FIELD_LENGTH, get_centre, set_centre, .axis = 0 },
  { "shape-y", N_ ("Centre Y"), NULL, BT_FIELD_LENGTH, get_centre, set_centre, .axis = 1 },
  { "shape-width", N_ ("Width"), NULL, BT_FIELD_LENGTH, get_extent, set_extent,
    BT_FIELD_MIN_POSITIVE, BT_FIELD_MAX, .axis = 0 },
  { "shape-height", N_ ("Height"), NULL, BT_FIELD_LENGTH, get_extent, set_extent,
    BT_FIELD_MIN_POSITIVE, BT_FIELD_MAX, .axis = 1 },
  { "shape-diameter", N_ ("Diameter"), N_ ("Of the circle through its corners"), BT_FIELD_LENGTH,
    get_diameter, set_extent, BT_FIELD_MIN_POSITIVE, BT_FIELD_MAX, .axis = 0 },
  { "shape-fillet", N_ ("Fillet Radius"), NULL, BT_FIELD_LENGTH, get_fillet, set_fillet, 0,
    BT_FIELD_MAX },
  { "shape-sides", N_ ("Sides"), NULL, BT_FIELD_INTEGER, get_sides, set_sides, 3,
    BT_MAX_POLYGON_SIDES },
  { NULL },
};
