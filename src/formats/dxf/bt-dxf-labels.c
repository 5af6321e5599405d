#include "dxf/bt-dxf-labels.h"

#include "dxf/bt-dxf-codes.h"
#include "dxf/bt-dxf-paths.h"
#include "numeric/bt-scalar.h"
#include "primitives/bt-label-layout.h"

/* DXF gives the height of a capital, which is this share of a font's size. */
#define CAPITAL_HEIGHT 0.7

/* In ASCII. Whatever would start one of TEXT's own codes is written so that it does not. */
static char *
encoded (const char *text)
{
  g_autofree gunichar2 *units = g_utf8_to_utf16 (text, -1, NULL, NULL, NULL);
  GString *out = g_string_new (NULL);

  for (int i = 0; units && units[i]; i++) {
    bool starts_escape = units[i] == '\\' && units[i + 1] && units[i + 2] == '+';

    if (units[i] > '~' || starts_escape)
      g_string_append_printf (out, "\\U+%04X", units[i]);
    else if (units[i] == '%' && (units[i + 1] == '%' || (i > 0 && units[i - 1] == '%')))
      g_string_append (out, "%%%");
    else if (units[i] == '^')
      g_string_append (out, "^ ");
    else
      g_string_append_c (out, (char) units[i]);
  }
  return g_string_free (out, FALSE);
}

static void
write_text (BtDxfWriter *writer, const BtLettering *line, const BtView *view, const char *layer)
{
  g_autofree char *text = encoded (line->text);

  bt_dxf_begin_entity (writer, "TEXT", "AcDbText", BT_DXF_MODEL_SPACE, layer);
  bt_dxf_append_point (writer, BT_CODE_POINT, bt_view_screen_to_plane (view, line->start), 3);
  bt_dxf_append_number (writer, BT_CODE_TEXT_HEIGHT, CAPITAL_HEIGHT * line->size * writer->scale);
  bt_dxf_append_text (writer, BT_CODE_TEXT, text);
  bt_dxf_append_number (writer, BT_CODE_ROTATION, -bt_degrees (bt_heading (line->direction)));
  /* The format wants it twice. */
  bt_dxf_append_text (writer, BT_CODE_SUBCLASS, "AcDbText");
}

void
bt_dxf_write_label (BtDxfWriter *writer, const BtLabel *label, BtUnit unit, const char *layer)
{
  const BtView flipped = { .scale = 1 };
  g_auto (BtLabelLayout) layout = bt_label_layout (label, unit, &flipped);

  for (guint i = 0; i < layout.lines->len; i++)
    write_text (writer, &g_array_index (layout.lines, BtLettering, i), &flipped, layer);
  for (int i = 0; i < bt_path_segment_count (layout.grain); i++) {
    const BtControlPoint *ends = bt_path_control_polygon (layout.grain, i).at;

    bt_dxf_write_line (writer, bt_view_screen_to_plane (&flipped, ends[0].point),
                       bt_view_screen_to_plane (&flipped, ends[1].point), layer);
  }
}
