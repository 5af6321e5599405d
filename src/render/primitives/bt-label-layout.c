#include "primitives/bt-label-layout.h"

/* As shares of the size: from one baseline to the next, from the last to the grain line, and the
 * length and the half width of an arrowhead. */
#define LINE_PITCH 1.25
#define GRAIN_DROP 0.55
#define HEAD_LENGTH 0.8
#define HEAD_WIDTH 0.25

static void
add_line (BtPath *path, BtVec from, BtVec to)
{
  BtSegment line = bt_segment_line (from, to);

  bt_path_append (path, &line, (BtProvenance) { 0 });
}

static void
add_head (BtPath *path, BtVec tip, BtVec back)
{
  BtVec base = bt_add_scaled (tip, back, HEAD_LENGTH);

  add_line (path, bt_add_scaled (base, bt_left_perp (back), HEAD_WIDTH), tip);
  add_line (path, tip, bt_add_scaled (base, bt_left_perp (back), -HEAD_WIDTH));
}

/* No format can hold a control character. */
static char *
printable (const char *line)
{
  GString *text = g_string_new (NULL);

  for (const char *c = line; *c; c = g_utf8_next_char (c))
    g_string_append_unichar (text,
                             g_unichar_iscntrl (g_utf8_get_char (c)) ? ' ' : g_utf8_get_char (c));
  return g_strchomp (g_string_free (text, FALSE));
}

BtLabelLayout
bt_label_layout (const BtLabel *label, BtUnit unit, const BtView *view)
{
  BtLabelLayout layout = { bt_letterings_new (), bt_path_new (false) };
  g_auto (GStrv) texts = g_strsplit (label->text, "\n", -1);
  BtVec along = bt_direction_in_degrees (-label->angle);
  BtLettering line = { NULL, bt_view_plane_to_screen (view, label->point), along,
                       label->size / bt_unit_in_mm (unit) * view->scale };
  BtVec down = bt_scale (bt_left_perp (along), line.size);

  for (int i = 0; texts[i]; i++) {
    line.start = bt_add_scaled (line.start, down, i > 0 ? LINE_PITCH : 0);
    line.text = printable (texts[i]);
    if (*line.text)
      g_array_append_val (layout.lines, line);
    else
      g_free (line.text);
  }
  if (label->grain > 0) {
    BtVec tail = bt_add_scaled (line.start, down, texts[0] ? GRAIN_DROP : 0);
    BtVec tip = bt_add_scaled (tail, along, label->grain * view->scale);

    add_line (layout.grain, tail, tip);
    add_head (layout.grain, tail, bt_scale (along, line.size));
    add_head (layout.grain, tip, bt_scale (along, -line.size));
  }
  return layout;
}

void
bt_label_layout_clear (BtLabelLayout *layout)
{
  g_array_unref (layout->lines);
  bt_path_free (layout->grain);
}

BtBox
bt_label_box (const BtLabel *label, BtUnit unit, const BtView *view)
{
  g_auto (BtLabelLayout) layout = bt_label_layout (label, unit, view);
  BtBox box = bt_box_include (bt_path_control_box (layout.grain),
                              bt_view_plane_to_screen (view, label->point));

  for (guint i = 0; i < layout.lines->len; i++)
    box = bt_box_union (box, bt_lettering_box (&g_array_index (layout.lines, BtLettering, i)));
  return box;
}

BtBox
bt_label_bounds (const BtLabel *label, BtUnit unit)
{
  const BtView flipped = { .scale = 1 };
  BtBox box = bt_label_box (label, unit, &flipped);

  return bt_box_of_corners (bt_view_screen_to_plane (&flipped, box.min),
                            bt_view_screen_to_plane (&flipped, box.max));
}
