#include "import/bt-inflate.h"

#include "bt-format-messages.h"
#include "import/bt-text.h"

#include <gio/gio.h>
#include <glib/gi18n.h>

/* In bytes. */
#define MAX_INFLATED_SIZE (100 << 20)
#define CHUNK_SIZE 65536

GBytes *
bt_inflate (GBytes *bytes, GError **error)
{
  if (!bt_bytes_start_with (bytes, BT_GZIP_SIGNATURE))
    return g_bytes_ref (bytes);

  g_autoptr (GInputStream) packed = g_memory_input_stream_new_from_bytes (bytes);
  g_autoptr (GZlibDecompressor) gzip = g_zlib_decompressor_new (G_ZLIB_COMPRESSOR_FORMAT_GZIP);
  g_autoptr (GInputStream) stream = g_converter_input_stream_new (packed, G_CONVERTER (gzip));
  g_autoptr (GByteArray) content = g_byte_array_new ();
  guint8 chunk[CHUNK_SIZE];

  while (content->len <= MAX_INFLATED_SIZE) {
    gssize size = g_input_stream_read (stream, chunk, sizeof chunk, NULL, NULL);

    if (size == 0)
      return g_byte_array_free_to_bytes (g_steal_pointer (&content));
    if (size < 0) {
      bt_fail (error, _ ("The compressed file is damaged or cut short. Export it again."));
      return NULL;
    }
    g_byte_array_append (content, chunk, size);
  }
  g_set_error (error, BT_FORMAT_ERROR, BT_FORMAT_ERROR_TOO_LARGE,
               _ ("Unpacked, the file is larger than %d MiB. Split it into smaller files."),
               MAX_INFLATED_SIZE >> 20);
  return NULL;
}
