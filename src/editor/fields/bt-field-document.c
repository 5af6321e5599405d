/* The fields of the document and its view. */

#include "fields/bt-field-tables.h"

#include <glib/gi18n.h>

static BtFieldValue
get_unit (const BtField *field, BtEditor *editor)
{
  return bt_field_value (bt_editor_document (editor)->unit);
}

static void
set_unit (const BtField *field, BtEditor *editor, BtFieldValue value)
{
  bt_editor_convert_unit (editor, (BtUnit) value.number);
}

static const char *
unit_choice (const BtField *field, int index)
{
  return index < BT_UNIT_COUNT ? bt_unit_label (index) : NULL;
}

static const char *const planes[] = { N_ ("Top"), N_ ("Front"), N_ ("Side"), NULL };

static BtFieldValue
get_plane (const BtField *field, BtEditor *editor)
{
  return bt_field_value (bt_editor_view (editor)->plane);
}

static void
set_plane (const BtField *field, BtEditor *editor, BtFieldValue value)
{
  bt_editor_view (editor)->plane = (BtPlane) value.number;
  bt_editor_fit_view (editor);
}

static BtFieldValue
of_reference_image (BtEditor *editor, double number)
{
  return bt_editor_document (editor)->reference_image.present ? bt_field_value (number)
                                                              : BT_NO_FIELD_VALUE;
}

static BtFieldValue
get_opacity (const BtField *field, BtEditor *editor)
{
  return of_reference_image (editor, 100 * bt_editor_document (editor)->reference_image.opacity);
}

static void
set_opacity (const BtField *field, BtEditor *editor, BtFieldValue value)
{
  bt_editor_edit (editor)->reference_image.opacity = value.number / 100;
}

static BtFieldValue
get_width (const BtField *field, BtEditor *editor)
{
  return of_reference_image (editor, bt_editor_document (editor)->reference_image.width);
}

static void
set_width (const BtField *field, BtEditor *editor, BtFieldValue value)
{
  bt_editor_edit (editor)->reference_image.width = value.number;
}

static BtFieldValue
get_locked (const BtField *field, BtEditor *editor)
{
  return of_reference_image (editor, bt_editor_document (editor)->reference_image.locked);
}

static void
set_locked (const BtField *field, BtEditor *editor, BtFieldValue value)
{
  bt_editor_edit (editor)->reference_image.locked = value.number != 0;
}

const BtField bt_document_fields[] = {
  { "unit", N_ ("Unit"), N_ ("Everything keeps its true size when the unit changes"),
    BT_FIELD_CHOICE, get_unit, set_unit, .choice = unit_choice },
  { "plane", N_ ("View From"), N_ ("Front and side views show and edit the nodes’ heights"),
    BT_FIELD_CHOICE, get_plane, set_plane, .choices = planes },
  { "image-opacity", N_ ("Opacity"), NULL, BT_FIELD_PERCENT, get_opacity, set_opacity, 0, 100 },
  { "image-width", N_ ("Width"), NULL, BT_FIELD_LENGTH, get_width, set_width, BT_FIELD_MIN_POSITIVE,
    BT_FIELD_MAX },
  { "image-locked", N_ ("Locked"), N_ ("While it is not, dragging the image moves it"),
    BT_FIELD_FLAG, get_locked, set_locked },
  { NULL },
};
