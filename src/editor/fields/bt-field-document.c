/* The fields of the document and its view. */

#include "fields/bt-field.h"

#include <glib/gi18n.h>

static BtValue
get_unit (const BtField *field, BtEditor *editor)
{
  return bt_value (bt_editor_document (editor)->unit);
}

static void
set_unit (const BtField *field, BtEditor *editor, BtValue value)
{
  bt_editor_convert_unit (editor, (BtUnit) value.number);
}

static const char *
unit_choice (const BtField *field, int index)
{
  return index < BT_UNIT_COUNT ? bt_unit_label (index) : NULL;
}

static const BtChoice planes[] = {
  { "top", N_ ("Top") }, { "front", N_ ("Front") }, { "side", N_ ("Side") }, { NULL }
};

static BtValue
get_plane (const BtField *field, BtEditor *editor)
{
  return bt_value (bt_editor_view (editor)->plane);
}

/* Offered beside the curve's own settings whenever it matters. */
static BtValue
get_plane_if_3d (const BtField *field, BtEditor *editor)
{
  const BtShape *shape = bt_editor_shape (editor);

  return bt_editor_view (editor)->plane != BT_PLANE_TOP ||
                 (shape && !bt_path_is_flat (bt_shape_path (shape)))
             ? get_plane (field, editor)
             : BT_ABSENT;
}

static void
set_plane (const BtField *field, BtEditor *editor, BtValue value)
{
  bt_editor_view (editor)->plane = (BtPlane) value.number;
  bt_editor_fit_view (editor);
}

static BtValue
of_backdrop (BtEditor *editor, double number)
{
  return bt_editor_document (editor)->backdrop.present ? bt_value (number) : BT_ABSENT;
}

static BtValue
get_opacity (const BtField *field, BtEditor *editor)
{
  return of_backdrop (editor, 100 * bt_editor_document (editor)->backdrop.opacity);
}

static void
set_opacity (const BtField *field, BtEditor *editor, BtValue value)
{
  bt_editor_edit (editor)->backdrop.opacity = value.number / 100;
}

static BtValue
get_width (const BtField *field, BtEditor *editor)
{
  return of_backdrop (editor, bt_editor_document (editor)->backdrop.width);
}

static void
set_width (const BtField *field, BtEditor *editor, BtValue value)
{
  bt_editor_edit (editor)->backdrop.width = value.number;
}

static BtValue
get_locked (const BtField *field, BtEditor *editor)
{
  return of_backdrop (editor, bt_editor_document (editor)->backdrop.locked);
}

static void
set_locked (const BtField *field, BtEditor *editor, BtValue value)
{
  bt_editor_edit (editor)->backdrop.locked = value.number != 0;
}

const BtField bt_document_fields[] = {
  { "unit", N_ ("Unit"), N_ ("Everything keeps its true size when the unit changes"),
    BT_FIELD_CHOICE, get_unit, set_unit, .choice = unit_choice },
  { "plane", N_ ("View From"), N_ ("Front and side views show and edit the nodes’ heights"),
    BT_FIELD_CHOICE, get_plane, set_plane, .choice = bt_field_listed_choice, .data = planes },
  { "plane-if-3d", N_ ("View From"), N_ ("Front and side views show and edit the nodes’ heights"),
    BT_FIELD_CHOICE, get_plane_if_3d, set_plane, .choice = bt_field_listed_choice, .data = planes },
  { "image-opacity", N_ ("Opacity"), NULL, BT_FIELD_PERCENT, get_opacity, set_opacity, 0, 100 },
  { "image-width", N_ ("Width"), NULL, BT_FIELD_LENGTH, get_width, set_width, BT_TINY, BT_HUGE },
  { "image-locked", N_ ("Locked"), N_ ("While it is not, dragging the image moves it"),
    BT_FIELD_FLAG, get_locked, set_locked },
  { NULL },
};
