#include "dxf/bt-dxf-writer.h"

#include "bt-number.h"
#include "dxf/bt-dxf-colour.h"

void
bt_dxf_append_text (BtDxfWriter *writer, int code, const char *value)
{
  if (code == BT_CODE_SUBCLASS && bt_dxf_is_r12 (writer))
    return;
  g_string_append_printf (writer->out, "%3d\r\n%s\r\n", code, value);
}

void
bt_dxf_append_integer (BtDxfWriter *writer, int code, int value)
{
  g_string_append_printf (writer->out, "%3d\r\n%d\r\n", code, value);
}

/* Adding 0 turns −0 into 0. */
void
bt_dxf_append_number (BtDxfWriter *writer, int code, double value)
{
  bt_dxf_append_text (writer, code, bt_number_exact (value + 0.0).text);
}

void
bt_dxf_append_handle (BtDxfWriter *writer, int code, guint value)
{
  if (bt_dxf_is_r12 (writer))
    return;
  g_string_append_printf (writer->out, "%3d\r\n%X\r\n", code, value);
}

void
bt_dxf_append_point (BtDxfWriter *writer, int code, BtVec value, int dimensions)
{
  g_return_if_fail (dimensions == 2 || dimensions == 3);

  for (int axis = 0; axis < dimensions; axis++)
    bt_dxf_append_number (writer, code + BT_CODE_AXIS_STEP * axis,
                          bt_coordinate_of (value, axis) * writer->scale);
}

guint
bt_dxf_begin_object (BtDxfWriter *writer, const char *type, guint own, guint owner)
{
  own = own ? own : writer->next_handle++;
  bt_dxf_append_text (writer, BT_CODE_TYPE, type);
  bt_dxf_append_handle (writer, BT_CODE_HANDLE, own);
  bt_dxf_append_handle (writer, BT_CODE_OWNER, owner);
  return own;
}

/* DXF allows only these, in hundredths of a millimetre. */
static int
nearest_line_weight (double mm)
{
  static const int weights[] = { 0,  5,  9,  13, 15, 18,  20,  25,  30,  35,  40,  50,
                                 53, 60, 70, 80, 90, 100, 106, 120, 140, 158, 200, 211 };
  int nearest = 0;

  for (guint i = 0; i < G_N_ELEMENTS (weights); i++)
    if (mm * 100 > (nearest + weights[i]) / 2.0)
      nearest = weights[i];
  return nearest;
}

/* Cutters follow lines, so a fill only lends its colour to an outline that has none. */
static void
append_style (BtDxfWriter *writer)
{
  const BtStyle *style = &writer->style;

  writer->has_dashes |= style->dashed;
  if (style->dashed)
    bt_dxf_append_text (writer, BT_CODE_LINE_TYPE, BT_DXF_DASHED);
  if (style->has_stroke || !bt_style_is_stroked (style))
    bt_dxf_append_integer (writer, BT_CODE_COLOUR,
                           bt_aci_nearest (style->has_stroke ? style->stroke : style->fill));
  if (style->width > 0 && !bt_dxf_is_r12 (writer))
    bt_dxf_append_integer (writer, BT_CODE_LINE_WEIGHT, nearest_line_weight (style->width));
}

void
bt_dxf_begin_entity (BtDxfWriter *writer, const char *type, const char *class_name, guint owner,
                     const char *layer)
{
  g_return_if_fail (owner == BT_DXF_MODEL_SPACE || owner == BT_DXF_PAPER_SPACE);

  bt_dxf_begin_object (writer, type, 0, owner);
  bt_dxf_append_text (writer, BT_CODE_SUBCLASS, "AcDbEntity");
  if (owner == BT_DXF_PAPER_SPACE)
    bt_dxf_append_integer (writer, BT_CODE_IN_PAPER_SPACE, 1);
  bt_dxf_append_text (writer, BT_CODE_LAYER, layer);
  append_style (writer);
  bt_dxf_append_text (writer, BT_CODE_SUBCLASS, class_name);
}

void
bt_dxf_begin_section (BtDxfWriter *writer, const char *name)
{
  bt_dxf_append_text (writer, BT_CODE_TYPE, "SECTION");
  bt_dxf_append_text (writer, BT_CODE_NAME, name);
}
