#include "dxf/bt-dxf-binary.h"

#include "bt-format-messages.h"

#include <glib/gi18n.h>
#include <string.h>

/* In bytes. The text is up to three times as long, and numbers are slow to spell. */
#define MAX_BINARY_SIZE (32 << 20)

/* Before release 13 a code is one byte, or this one and two more. */
#define WIDE_CODE 255

typedef enum {
  TEXT,
  REAL,
  BYTE,
  SHORT,
  LONG,
  LONG_LONG,
  CHUNK
} Type;

typedef struct {
  const guint8 *at, *end;
  bool has_wide_codes;
  bool is_cut_short;
} Stream;

static Type
type_of (int code)
{
  static const struct {
    int first, last;
    Type type;
  } ranges[] = { { 10, 59, REAL },      { 60, 79, SHORT },       { 90, 99, LONG },
                 { 110, 149, REAL },    { 160, 169, LONG_LONG }, { 170, 179, SHORT },
                 { 210, 239, REAL },    { 270, 289, SHORT },     { 290, 299, BYTE },
                 { 310, 319, CHUNK },   { 370, 389, SHORT },     { 400, 409, SHORT },
                 { 420, 429, LONG },    { 440, 459, LONG },      { 460, 469, REAL },
                 { 1004, 1004, CHUNK }, { 1010, 1059, REAL },    { 1060, 1070, SHORT },
                 { 1071, 1071, LONG } };

  for (guint i = 0; i < G_N_ELEMENTS (ranges) && code >= ranges[i].first; i++)
    if (code <= ranges[i].last)
      return ranges[i].type;
  return TEXT;
}

/* Moves past so many bytes, and returns them; or to the end, and returns NULL. */
static const guint8 *
take (Stream *stream, gsize size)
{
  const guint8 *start = stream->at;

  stream->is_cut_short |= size > (gsize) (stream->end - start);
  stream->at = stream->is_cut_short ? stream->end : start + size;
  return stream->is_cut_short ? NULL : start;
}

/* The least byte comes first. */
static guint64
take_bits (Stream *stream, int size)
{
  const guint8 *bytes = take (stream, size);
  guint64 bits = 0;

  for (int i = size - 1; bytes && i >= 0; i--)
    bits = bits << 8 | bytes[i];
  return bits;
}

static int
take_code (Stream *stream)
{
  int code = (int) take_bits (stream, stream->has_wide_codes ? 2 : 1);

  return !stream->has_wide_codes && code == WIDE_CODE ? (int) take_bits (stream, 2) : code;
}

static void
copy_text (Stream *stream, GString *out)
{
  gsize length = strnlen ((const char *) stream->at, stream->end - stream->at);
  const guint8 *text = take (stream, length + 1);

  for (gsize i = 0; text && i < length; i++)
    g_string_append_c (out, text[i] == '\n' || text[i] == '\r' ? ' ' : (char) text[i]);
}

static void
copy_real (Stream *stream, GString *out)
{
  union {
    guint64 bits;
    double number;
  } real = { take_bits (stream, sizeof real) };
  char text[G_ASCII_DTOSTR_BUF_SIZE];

  g_string_append (out, g_ascii_dtostr (text, sizeof text, real.number));
}

/* Much quicker than printf(), and a file has millions. */
static void
append_integer (GString *out, gint64 number)
{
  if (number < 0)
    g_string_append_c (out, '-');
  if (ABS (number) >= 10)
    append_integer (out, ABS (number) / 10);
  g_string_append_c (out, (char) ('0' + ABS (number) % 10));
}

/* Batten reads no chunks and no 64-bit numbers, so those are left empty. */
static void
copy_value (Stream *stream, Type type, GString *out)
{
  switch (type) {
  case TEXT:
    copy_text (stream, out);
    break;
  case REAL:
    copy_real (stream, out);
    break;
  case BYTE:
    append_integer (out, (guint8) take_bits (stream, 1));
    break;
  case SHORT:
    append_integer (out, (gint16) take_bits (stream, 2));
    break;
  case LONG:
    append_integer (out, (gint32) take_bits (stream, 4));
    break;
  case LONG_LONG:
    take (stream, 8);
    break;
  case CHUNK:
    take (stream, take_bits (stream, 1));
    break;
  }
}

static bool
is_complete (const GString *text)
{
  const char *const last_tag = "\n0\nEOF\n";

  return text->len >= strlen (last_tag) &&
         g_str_equal (text->str + text->len - strlen (last_tag), last_tag);
}

GBytes *
bt_dxf_binary_to_text (GBytes *bytes, GError **error)
{
  gsize size = 0;
  const guint8 *data = g_bytes_get_data (bytes, &size);
  Stream stream = { data, data + size };
  g_autoptr (GString) out = g_string_new (NULL);

  if (size > MAX_BINARY_SIZE) {
    g_set_error (error, BT_FORMAT_ERROR, BT_FORMAT_ERROR_TOO_LARGE,
                 _ ("A binary DXF file may have %d MiB. Save it as ASCII DXF, or split it."),
                 MAX_BINARY_SIZE >> 20);
    return NULL;
  }

  /* The first code is 0, and the word after it starts one byte on, or two. */
  take (&stream, sizeof BT_DXF_BINARY_SIGNATURE);
  stream.has_wide_codes = stream.end - stream.at > 1 && stream.at[1] == 0;
  while (stream.at < stream.end && !is_complete (out)) {
    int code = take_code (&stream);

    append_integer (out, code);
    g_string_append_c (out, '\n');
    copy_value (&stream, type_of (code), out);
    g_string_append_c (out, '\n');
  }
  if (stream.is_cut_short) {
    bt_fail (error, _ ("The file ends too early. It may have been cut short; export it again."));
    return NULL;
  }
  return g_string_free_to_bytes (g_steal_pointer (&out));
}
