#include "dxf/bt-dxf-writer.h"

#include "bt-number.h"

void
bt_put_text (BtDxfWriter *w, int code, const char *value)
{
  g_string_append_printf (w->out, "%3d\r\n%s\r\n", code, value);
}

void
bt_put_integer (BtDxfWriter *w, int code, int value)
{
  g_string_append_printf (w->out, "%3d\r\n%d\r\n", code, value);
}

void
bt_put_number (BtDxfWriter *w, int code, double value)
{
  bt_put_text (w, code, bt_number_exact (value + 0.0).text);
}

void
bt_put_handle (BtDxfWriter *w, int code, guint value)
{
  g_string_append_printf (w->out, "%3d\r\n%X\r\n", code, value);
}

void
bt_put_point (BtDxfWriter *w, int code, BtVec value, int dimensions)
{
  for (int axis = 0; axis < dimensions; axis++)
    bt_put_number (w, code + 10 * axis, *bt_coordinate (&value, axis) * w->scale);
}

guint
bt_dxf_begin_object (BtDxfWriter *w, const char *type, guint own, guint owner)
{
  own = own ? own : w->next_handle++;
  bt_put_text (w, 0, type);
  bt_put_handle (w, 5, own);
  bt_put_handle (w, 330, owner);
  return own;
}

void
bt_dxf_begin_entity (BtDxfWriter *w, const char *type, const char *class_name, guint owner,
                     const char *layer)
{
  bt_dxf_begin_object (w, type, 0, owner);
  bt_put_text (w, 100, "AcDbEntity");
  if (owner == BT_DXF_PAPER_SPACE)
    bt_put_integer (w, 67, 1);
  bt_put_text (w, 8, layer);
  bt_put_text (w, 100, class_name);
}

void
bt_dxf_begin_section (BtDxfWriter *w, const char *name)
{
  bt_put_text (w, 0, "SECTION");
  bt_put_text (w, 2, name);
}
