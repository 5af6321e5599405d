#include "files/bt-file.h"

#include <errno.h>
#include <glib/gi18n.h>
#include <glib/gstdio.h>
#include <unistd.h>

#define CHUNK_SIZE 65536
#define NEW_FILE_MODE 0666
#define PERMISSION_BITS 0777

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
  GBytes *bytes = load (file, error);

  if (!bytes)
    bt_file_name_in_error (file, error);
  return bytes;
}

BtDocument *
bt_file_parse (GFile *file, GBytes *bytes, const BtReadOptions *reading, const BtFormat **format,
               GError **error)
{
  g_autofree char *name = bt_file_display_name (file);
  g_autofree char *stem = bt_file_stem (file);
  BtReadOptions named = *reading;

  named.name = stem;
  *format = bt_format_for_reading (name, bytes);

  BtDocument *document = bt_format_read (*format, bytes, &named, error);

  if (!document)
    bt_file_name_in_error (file, error);
  return document;
}

BtDocument *
bt_file_read (GFile *file, const BtReadOptions *reading, const BtFormat **format, GError **error)
{
  g_autoptr (GBytes) bytes = bt_file_load (file, error);

  return bytes ? bt_file_parse (file, bytes, reading, format, error) : NULL;
}

static bool
fail_to_store (GFileError code, const char *cause, GError **error)
{
  const char *advice = code == G_FILE_ERROR_NOSPC
                           ? _ ("Free some space, or save to another disk.")
                           : _ ("Save it in another folder or under another name.");

  /* Translators: the cause, as the system words it, then what to do about it. */
  g_set_error (error, G_FILE_ERROR, code, _ ("Could not be written, and is unchanged: %s. %s"),
               cause, advice);
  return false;
}

/* GIO overwrites in place where it cannot rename, and a full disk would then cut the file short. */
static bool
store_locally (const char *path, GBytes *bytes, GError **error)
{
  g_autofree char *resolved = realpath (path, NULL);
  const char *target = resolved ? resolved : path;
  g_autoptr (GError) failure = NULL;
  GStatBuf status;
  bool exists = g_stat (target, &status) == 0;
  gsize size = 0;
  const char *data = g_bytes_get_data (bytes, &size);

  if (exists && !S_ISREG (status.st_mode))
    return fail_to_store (G_FILE_ERROR_ISDIR, _ ("It is not an ordinary file"), error);
  if (exists && g_access (target, W_OK) != 0)
    return fail_to_store (G_FILE_ERROR_ACCES, g_strerror (errno), error);

  if (!g_file_set_contents_full (target, data ? data : "", (gssize) size,
                                 G_FILE_SET_CONTENTS_CONSISTENT | G_FILE_SET_CONTENTS_DURABLE,
                                 exists ? (int) (status.st_mode & PERMISSION_BITS) : NEW_FILE_MODE,
                                 &failure)) {
    /* GLib names its temporary file first, which would only puzzle. */
    const char *cause = g_strrstr (failure->message, ": ");

    return fail_to_store (failure->code, cause ? cause + 2 : failure->message, error);
  }
  return true;
}

bool
bt_file_store (GFile *file, GBytes *bytes, GError **error)
{
  bool stored =
      g_file_is_native (file)
          ? store_locally (g_file_peek_path (file), bytes, error)
          : g_file_replace_contents (file, g_bytes_get_data (bytes, NULL), g_bytes_get_size (bytes),
                                     NULL, FALSE, G_FILE_CREATE_NONE, NULL, NULL, error);

  if (!stored)
    bt_file_name_in_error (file, error);
  return stored;
}
