#include "dxf/bt-dxf-writer.h"

#include "bt-number.h"

void
bt_dxf_append_text (BtDxfWriter *writer, int code, const char *value)
{
  g_string_append_printf (writer->out, "%3d\r\n%s\r\n", code, value);
}

void
bt_dxf_append_integer (BtDxfWriter *writer, int code, int value)
{
  g_string_append_printf (writer->out, "%3d\r\n%d\r\n", code, value);
}

void
bt_dxf_append_number (BtDxfWriter *writer, int code, double value)
{
  bt_dxf_append_text (writer, code, bt_number_exact (value + 0.0).text);
}

void
bt_dxf_append_handle (BtDxfWriter *writer, int code, guint value)
{
  g_string_append_printf (writer->out, "%3d\r\n%X\r\n", code, value);
}

void
bt_dxf_append_point (BtDxfWriter *writer, int code, BtVec value, int dimensions)
{
  for (int axis = 0; axis < dimensions; axis++)
    bt_dxf_append_number (writer, code + 10 * axis, *bt_coordinate (&value, axis) * writer->scale);
}

guint
bt_dxf_begin_object (BtDxfWriter *writer, const char *type, guint own, guint owner)
{
  own = own ? own : writer->next_handle++;
  bt_dxf_append_text (writer, 0, type);
  bt_dxf_append_handle (writer, 5, own);
  bt_dxf_append_handle (writer, 330, owner);
  return own;
}

void
bt_dxf_begin_entity (BtDxfWriter *writer, const char *type, const char *class_name, guint owner,
                     const char *layer)
{
  bt_dxf_begin_object (writer, type, 0, owner);
  bt_dxf_append_text (writer, 100, "AcDbEntity");
  if (owner == BT_DXF_PAPER_SPACE)
    bt_dxf_append_integer (writer, 67, 1);
  bt_dxf_append_text (writer, 8, layer);
  bt_dxf_append_text (writer, 100, class_name);
}

void
bt_dxf_begin_section (BtDxfWriter *writer, const char *name)
{
  bt_dxf_append_text (writer, 0, "SECTION");
  bt_dxf_append_text (writer, 2, name);
}
