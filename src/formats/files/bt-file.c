#include "files/bt-file.h"

#include "files/bt-recovery-copy.h"

#include <glib/gi18n.h>

/* Bytes read at a time, on the stack. Fewer take more system calls. */
#define CHUNK_SIZE 65536

static bool
check_size (guint64 size, GError **error)
{
  if (size <= BT_MAX_FILE_SIZE)
    return true;

  g_autofree char *limit = g_format_size_full (BT_MAX_FILE_SIZE, G_FORMAT_SIZE_IEC_UNITS);

  g_set_error (error, BT_FORMAT_ERROR, BT_FORMAT_ERROR_TOO_LARGE,
               _ ("The file is larger than %s. Split it into smaller files."), limit);
  return false;
}

/* The size is watched while reading too, because a pipe does not tell it. */
static GBytes *
load (GFile *file, GError **error)
{
  g_autoptr (GFileInputStream) stream = g_file_read (file, NULL, error);
  g_autoptr (GFileInfo) info =
      stream ? g_file_input_stream_query_info (stream, G_FILE_ATTRIBUTE_STANDARD_SIZE, NULL, NULL)
             : NULL;
  g_autoptr (GByteArray) content = g_byte_array_new ();
  guint8 chunk[CHUNK_SIZE];

  if (!stream ||
      (info && !check_size (g_file_info_get_attribute_uint64 (info, G_FILE_ATTRIBUTE_STANDARD_SIZE),
                            error)))
    return NULL;

  while (true) {
    gssize size = g_input_stream_read (G_INPUT_STREAM (stream), chunk, sizeof chunk, NULL, error);

    if (size < 0 || !check_size (content->len + size, error))
      return NULL;
    if (size == 0)
      return g_byte_array_free_to_bytes (g_steal_pointer (&content));
    g_byte_array_append (content, chunk, size);
  }
}

GBytes *
bt_file_load (GFile *file, GError **error)
{
  g_return_val_if_fail (G_IS_FILE (file), NULL);

  GBytes *bytes = load (file, error);

  if (!bytes)
    bt_file_name_in_error (file, error);
  return bytes;
}

/* The file may be damaged, so the user must hear of its copies most of all if it cannot be read. */
static void
mention_recovery_copy (GFile *file, GPtrArray *notes, GError *failure)
{
  g_autofree char *note = bt_recovery_copy_note (file);

  if (note && failure) {
    g_autofree char *cause = failure->message;

    failure->message = g_strjoin (" ", cause, note, NULL);
  } else if (note) {
    bt_notes_add (notes, "%s", note);
  }
}

BtDocument *
bt_file_parse (GFile *file, GBytes *bytes, const BtReadOptions *options, const BtFormat **format,
               GError **error)
{
  g_return_val_if_fail (G_IS_FILE (file) && bytes != NULL, NULL);

  g_autofree char *name = bt_file_display_name (file);
  g_autofree char *stem = bt_file_stem (file);
  BtReadOptions named = *options;

  named.name = stem;
  *format = bt_format_for_reading (name, bytes);

  BtDocument *document = bt_format_read (*format, bytes, &named, error);

  mention_recovery_copy (file, options->notes, error ? *error : NULL);
  if (!document)
    bt_file_name_in_error (file, error);
  return document;
}

BtDocument *
bt_file_read (GFile *file, const BtReadOptions *options, const BtFormat **format, GError **error)
{
  g_autoptr (GBytes) bytes = bt_file_load (file, error);

  return bytes ? bt_file_parse (file, bytes, options, format, error) : NULL;
}
