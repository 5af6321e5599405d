#include "import/bt-text.h"

#include <glib/gi18n.h>

/* In characters: enough to find the text again, and few enough for a message to stay short. */
#define EXCERPT_LENGTH 40
/* Twice the most that UTF-8 needs for those, so that a cut character is never among them. */
#define EXCERPT_BYTES ((gsize) 8 * EXCERPT_LENGTH)
/* How many bytes are looked at to recognise UTF-16. Fewer could all be a title in another script.
 */
#define SNIFF_LENGTH 512
#define DOS_END_OF_FILE '\x1a'

static const struct {
  const char *bytes;
  gsize length;
  const char *encoding;
} byte_order_marks[] = {
  { "\xef\xbb\xbf", 3, "UTF-8" },    { "\xff\xfe\0\0", 4, "UTF-32LE" },
  { "\0\0\xfe\xff", 4, "UTF-32BE" }, { "\xff\xfe", 2, "UTF-16LE" },
  { "\xfe\xff", 2, "UTF-16BE" },
};

/* Mostly ASCII text in UTF-16 has a zero in every other byte. */
static const char *
unmarked_encoding (const char *data, gsize size)
{
  gsize length = MIN (size, SNIFF_LENGTH);
  gsize zeros[2] = { 0, 0 };

  for (gsize i = 0; i < length; i++)
    zeros[i % 2] += data[i] == '\0';
  if (zeros[1] > length / 4 && zeros[0] == 0)
    return "UTF-16LE";
  return zeros[0] > length / 4 && zeros[1] == 0 ? "UTF-16BE" : "UTF-8";
}

static const char *
find_encoding (const char **data, gsize *size)
{
  for (guint i = 0; i < G_N_ELEMENTS (byte_order_marks); i++) {
    if (*size >= byte_order_marks[i].length &&
        memcmp (*data, byte_order_marks[i].bytes, byte_order_marks[i].length) == 0) {
      *data += byte_order_marks[i].length;
      *size -= byte_order_marks[i].length;
      return byte_order_marks[i].encoding;
    }
  }
  return unmarked_encoding (*data, *size);
}

static void
unify_line_ends (char *text)
{
  char *out = text;

  for (const char *in = text; *in; in++) {
    if (*in == DOS_END_OF_FILE && in[1] == '\0')
      break;
    if (*in != '\r')
      *out++ = *in;
    else if (in[1] != '\n' && !(in[1] == '\r' && in[2] == '\n'))
      *out++ = '\n';
  }
  *out = '\0';
}

/* Five bytes have no meaning in Windows-1252; Latin-1 takes them all. */
static char *
from_code_page (const char *data, gsize size, gsize *length)
{
  char *text = g_convert (data, (gssize) size, "UTF-8", "WINDOWS-1252", NULL, length, NULL);

  return text ? text : g_convert (data, (gssize) size, "UTF-8", "ISO-8859-1", NULL, length, NULL);
}

char *
bt_text_decode (GBytes *bytes, bool *guessed, GError **error)
{
  g_return_val_if_fail (bytes != NULL, NULL);

  gsize size = g_bytes_get_size (bytes);
  const char *data = size > 0 ? g_bytes_get_data (bytes, NULL) : "";
  const char *encoding = find_encoding (&data, &size);
  bool is_legacy = g_str_equal (encoding, "UTF-8") && !g_utf8_validate_len (data, size, NULL);
  gsize length = size;
  g_autofree char *text = NULL;

  if (is_legacy)
    text = from_code_page (data, size, &length);
  else if (g_str_equal (encoding, "UTF-8"))
    text = g_strndup (data, size);
  else
    text = g_convert (data, (gssize) size, "UTF-8", encoding, NULL, &length, NULL);

  if (!text || strlen (text) != length) {
    bt_fail (
        error,
        _ ("This is not a text file, or its encoding is damaged. Save it again as UTF-8 text."));
    return NULL;
  }
  if (guessed)
    *guessed = is_legacy;
  unify_line_ends (text);
  return g_steal_pointer (&text);
}

char *
bt_text_excerpt (const char *text)
{
  g_return_val_if_fail (text != NULL, NULL);

  g_autofree char *start = g_utf8_make_valid (text, (gssize) strnlen (text, EXCERPT_BYTES));

  for (char *c = start; *c; c++)
    if (g_ascii_iscntrl (*c))
      *c = ' ';
  if (g_utf8_strlen (start, -1) <= EXCERPT_LENGTH)
    return g_steal_pointer (&start);

  *g_utf8_offset_to_pointer (start, EXCERPT_LENGTH) = '\0';
  return g_strconcat (start, "…", NULL);
}

bool
bt_bytes_start_with (GBytes *bytes, const char *signature)
{
  return g_bytes_get_size (bytes) >= strlen (signature) &&
         memcmp (g_bytes_get_data (bytes, NULL), signature, strlen (signature)) == 0;
}
