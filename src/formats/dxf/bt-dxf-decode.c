#include "dxf/bt-dxf-decode.h"

#include "bt-format-messages.h"
#include "dxf/bt-dxf-binary.h"
#include "import/bt-text.h"

#include <glib/gi18n.h>
#include <string.h>

#define DWG_SIGNATURE "AC10"

/* From AutoCAD 2007 on, text is UTF-8 whatever the header says. */
#define FIRST_UNICODE_VERSION "AC1021"

/* The first byte of a character that takes three or more in UTF-8 is at least this. */
#define LONG_CHARACTER 0xe0

/* In bytes: the header names its version and code page well within this. */
#define HEADER_REACH 8192

/* By the digit of a \M+ escape, from 1. */
static const char *const east_asian_pages[] = {
  "CP932", "CP950", "CP949", "CP1361", "CP936", NULL
};

/* The value of a header variable in upper case, or NULL. */
static char *
variable (const char *text, const char *name)
{
  g_autofree char *header = g_utf8_make_valid (text, (gssize) strnlen (text, HEADER_REACH));
  g_autofree char *expression = g_strdup_printf ("\\$%s\\s+\\d\\s+(\\S+)", name);
  g_autoptr (GRegex) pattern = g_regex_new (expression, G_REGEX_CASELESS, 0, NULL);
  g_autoptr (GMatchInfo) match = NULL;

  return g_regex_match (pattern, header, 0, &match)
             ? g_match_info_expand_references (match, "\\U\\1", NULL)
             : NULL;
}

/* As iconv knows it; NULL if there is none. */
static char *
declared_code_page (const char *text)
{
  static const char *const others[][2] = { { "GB2312", "CP936" },
                                           { "BIG5", "CP950" },
                                           { "KSC5601", "CP949" },
                                           { "JOHAB", "CP1361" },
                                           { "MAC-ROMAN", "MACINTOSH" } };
  g_autofree char *name = variable (text, "DWGCODEPAGE");

  if (!name)
    return NULL;
  for (guint i = 0; i < G_N_ELEMENTS (others); i++)
    if (g_str_equal (name, others[i][0]))
      return g_strdup (others[i][1]);
  if (g_str_has_prefix (name, "ANSI") || g_str_has_prefix (name, "DOS"))
    return g_strconcat ("CP", name + strcspn (name, G_CSET_DIGITS), NULL);
  return g_str_has_prefix (name, "ISO") ? g_steal_pointer (&name) : NULL;
}

/* Many programs write UTF-8 under any header. But a short Chinese or Japanese name may be valid
 * UTF-8 by chance, and then comes out as the letters that take two bytes. */
static bool
is_utf8_by_chance (const char *text, const char *code_page)
{
  g_autofree char *version = variable (text, "ACADVER");

  if (!g_strv_contains (east_asian_pages, code_page) ||
      g_strcmp0 (version, FIRST_UNICODE_VERSION) >= 0)
    return false;
  for (const guchar *byte = (const guchar *) text; *byte; byte++)
    if (*byte >= LONG_CHARACTER)
      return false;
  return true;
}

static char *
decode_text (GBytes *bytes, GPtrArray *notes, GError **error)
{
  const char *encoding = NULL;
  g_autofree char *guess = bt_text_decode (bytes, &encoding, error);

  if (!guess || g_str_is_ascii (guess))
    return g_steal_pointer (&guess);

  g_autofree char *code_page = declared_code_page (guess);
  gsize length = 0;
  char *converted =
      code_page && (encoding || is_utf8_by_chance (guess, code_page))
          ? g_convert (g_bytes_get_data (bytes, NULL), (gssize) g_bytes_get_size (bytes), "UTF-8",
                       code_page, NULL, &length, NULL)
          : NULL;

  if (!converted) {
    bt_note_guessed_encoding (notes, encoding);
    return g_steal_pointer (&guess);
  }

  g_autoptr (GBytes) unicode = g_bytes_new_take (converted, length);

  g_clear_pointer (&guess, g_free);
  return bt_text_decode (unicode, NULL, error);
}

char *
bt_dxf_decode (GBytes *bytes, GPtrArray *notes, GError **error)
{
  if (bt_bytes_start_with (bytes, DWG_SIGNATURE)) {
    g_set_error_literal (error, BT_FORMAT_ERROR, BT_FORMAT_ERROR_UNSUPPORTED,
                         _ ("This is DWG, which Batten does not read. Save it as DXF."));
    return NULL;
  }

  g_autoptr (GBytes) text = bt_bytes_start_with (bytes, BT_DXF_BINARY_SIGNATURE)
                                ? bt_dxf_binary_to_text (bytes, error)
                                : g_bytes_ref (bytes);

  return text ? decode_text (text, notes, error) : NULL;
}

/* Reads the four hexadecimal digits after so many characters. */
static bool
read_code (const char **text, gsize skipped, gunichar2 *code)
{
  const gsize digits = 4;
  gunichar2 value = 0;

  for (gsize i = skipped; i < skipped + digits; i++) {
    if (!g_ascii_isxdigit ((*text)[i]))
      return false;
    value = 16 * value + g_ascii_xdigit_value ((*text)[i]);
  }
  *text += skipped + digits;
  *code = value;
  return true;
}

static bool
read_code_unit (const char **text, gunichar2 *code_unit)
{
  gsize mark = strlen ("\\U+");

  return strncmp (*text, "\\U+", mark) == 0 && read_code (text, mark, code_unit);
}

/* Each sets `character` to NULL if the escape stands for none. */
static bool
read_unicode (const char **text, char **character)
{
  gunichar2 code_units[2] = { 0 };

  if (!read_code_unit (text, &code_units[0]))
    return false;

  bool is_pair = g_unichar_type (code_units[0]) == G_UNICODE_SURROGATE &&
                 read_code_unit (text, &code_units[1]);

  *character = g_utf16_to_utf8 (code_units, is_pair ? 2 : 1, NULL, NULL, NULL);
  return true;
}

static bool
read_multibyte (const char **text, char **character)
{
  gsize mark = strlen ("\\M+");
  int page = strncmp (*text, "\\M+", mark) == 0 ? g_ascii_digit_value ((*text)[mark]) : 0;
  gunichar2 code = 0;

  if (page < 1 || page >= (int) G_N_ELEMENTS (east_asian_pages) ||
      !read_code (text, mark + 1, &code))
    return false;

  code = GUINT16_TO_BE (code);
  *character = g_convert ((const char *) &code, sizeof code, "UTF-8", east_asian_pages[page - 1],
                          NULL, NULL, NULL);
  return true;
}

char *
bt_dxf_unescape (const char *text)
{
  GString *plain = g_string_new (NULL);

  while (*text) {
    g_autofree char *character = NULL;

    if (read_unicode (&text, &character) || read_multibyte (&text, &character))
      g_string_append (plain, character ? character : "\ufffd");
    else
      g_string_append_c (plain, *text++);
  }
  return g_string_free (plain, FALSE);
}
