#include "import/bt-text.h"

#include <glib/gi18n.h>
#include <unicode/ucnv.h>
#include <unicode/ucsdet.h>

/* In characters: enough to find the text again, and few enough for a message to stay short. */
#define EXCERPT_LENGTH 40
/* Twice the most that UTF-8 needs for those, so that a cut character is never among them. */
#define EXCERPT_BYTES ((gsize) 8 * EXCERPT_LENGTH)
#define DOS_END_OF_FILE '\x1a'

#define BYTE_ORDER_MARK "\ufeff"

/* ICU gives this much confidence to any encoding that it merely cannot rule out. */
#define NO_EVIDENCE 10
/* No byte of another encoding takes more in UTF-8. */
#define MOST_GROWTH 3

#define WESTERN "windows-1252"

/* Guesses that are less likely than the Western code page. A name or two cannot tell the Latin ones
 * apart, and ICU sees the mainframes' in a column of digits. */
static const char *const doubtful_encodings[] = {
  "ISO-8859-1", "ISO-8859-2", "ISO-8859-9", "windows-1250", "windows-1254",
  "IBM420_ltr", "IBM420_rtl", "IBM424_ltr", "IBM424_rtl",   NULL
};

/* Unifies the line ends, and drops the marks of a start and an end. */
static void
tidy (char *text)
{
  char *out = text;

  if (g_str_has_prefix (text, BYTE_ORDER_MARK))
    text += strlen (BYTE_ORDER_MARK);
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

/* The name is static. */
static const char *
detect_encoding (const char *data, int size)
{
  UErrorCode status = U_ZERO_ERROR;
  UCharsetDetector *detector = ucsdet_open (&status);

  ucsdet_setText (detector, data, size, &status);

  const UCharsetMatch *match = ucsdet_detect (detector, &status);
  const char *name = match && ucsdet_getConfidence (match, &status) > NO_EVIDENCE
                         ? g_intern_string (ucsdet_getName (match, &status))
                         : WESTERN;

  ucsdet_close (detector);
  return g_strv_contains (doubtful_encodings, name) ? WESTERN : name;
}

char *
bt_text_decode (GBytes *bytes, const char **guess, GError **error)
{
  g_return_val_if_fail (bytes != NULL && g_bytes_get_size (bytes) < G_MAXINT / MOST_GROWTH, NULL);

  int size = (int) g_bytes_get_size (bytes);
  const char *data = size > 0 ? g_bytes_get_data (bytes, NULL) : "";
  /* ICU can rank a code page above valid UTF-8 that has only a letter or two beyond ASCII. */
  const char *encoding =
      g_utf8_validate_len (data, size, NULL) ? "UTF-8" : detect_encoding (data, size);
  g_autofree char *text = g_malloc (MOST_GROWTH * size + 1);
  UErrorCode status = U_ZERO_ERROR;
  int length = ucnv_convert ("UTF-8", encoding, text, MOST_GROWTH * size + 1, data, size, &status);

  if (U_FAILURE (status) || memchr (text, '\0', length)) {
    bt_fail (
        error,
        _ ("This is not a text file, or its encoding is damaged. Save it again as UTF-8 text."));
    return NULL;
  }
  if (guess)
    *guess = g_str_has_prefix (encoding, "UTF") ? NULL : encoding;
  tidy (text);
  return g_steal_pointer (&text);
}

void
bt_note_guessed_encoding (GPtrArray *notes, const char *guess)
{
  if (guess)
    /* Translators: %s is the name of an encoding, such as windows-1252. */
    bt_notes_add (notes,
                  _ ("The file is not UTF-8, so it was read as %s. If the names look wrong, save "
                     "it as UTF-8."),
                  guess);
}

char *
bt_text_excerpt (const char *text)
{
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
