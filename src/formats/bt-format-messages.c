#include "bt-format-messages.h"

#include <glib/gi18n.h>

G_DEFINE_QUARK (BtFormatError, bt_format_error)

bool
bt_fail (GError **error, const char *format, ...)
{
  va_list arguments;

  va_start (arguments, format);
  g_propagate_error (
      error, g_error_new_valist (BT_FORMAT_ERROR, BT_FORMAT_ERROR_INVALID, format, arguments));
  va_end (arguments);
  return false;
}

bool
bt_check_node_count (gint64 count, GError **error)
{
  if (count <= BT_MAX_NODES)
    return true;
  g_set_error_literal (error, BT_FORMAT_ERROR, BT_FORMAT_ERROR_TOO_LARGE,
                       _ ("It holds more than a million nodes, which is the limit. Thin it out, or "
                          "split it into several files."));
  return false;
}

bool
bt_check_curve_count (int count, GError **error)
{
  if (count <= BT_MAX_CURVES)
    return true;
  g_set_error (error, BT_FORMAT_ERROR, BT_FORMAT_ERROR_TOO_LARGE,
               _ ("It holds more than %d curves, which is the limit. Split it into several files."),
               BT_MAX_CURVES);
  return false;
}

bool
bt_check_extent (BtBox box, GError **error)
{
  BtVec farthest = bt_vec (fmax (-box.min.x, box.max.x), fmax (-box.min.y, box.max.y));

  if (bt_box_is_empty (box) || bt_norm (farthest) <= BT_MAX_COORDINATE)
    return true;

  g_set_error_literal (
      error, BT_FORMAT_ERROR, BT_FORMAT_ERROR_TOO_LARGE,
      _ ("A point is more than 10¹⁵ units from the origin. Remove it, or scale the drawing down."));
  return false;
}

GPtrArray *
bt_notes_new (void)
{
  return g_ptr_array_new_with_free_func (g_free);
}

void
bt_notes_add (GPtrArray *notes, const char *format, ...)
{
  va_list arguments;

  if (!notes)
    return;
  va_start (arguments, format);
  g_ptr_array_add (notes, g_strdup_vprintf (format, arguments));
  va_end (arguments);
}

void
bt_note_if_empty (const BtDocument *document, GPtrArray *notes)
{
  if (bt_document_curve_count (document) == 0)
    bt_notes_add (notes, _ ("The file holds no visible lines or curves."));
}

void
bt_note_missing_glyphs (const BtArtboard *artboard, GPtrArray *notes)
{
  for (guint i = 0; i < artboard->layers->len; i++) {
    const GArray *lines = g_array_index (artboard->layers, BtLayer, i).lines;

    for (guint j = 0; j < lines->len; j++) {
      if (bt_lettering_lacks_glyphs (&g_array_index (lines, BtLettering, j))) {
        bt_notes_add (
            notes,
            _ ("No font on this computer has all the letters of “%s”. Install one for its script."),
            g_array_index (lines, BtLettering, j).text);
        return;
      }
    }
  }
}
