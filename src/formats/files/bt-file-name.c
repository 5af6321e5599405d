#include "files/bt-file-name.h"

#define PROJECT_MARK ".batten"
#define HOST_PATH_ATTRIBUTE "xattr::document-portal.host-path"

char *
bt_file_display_name (GFile *file)
{
  g_return_val_if_fail (G_IS_FILE (file), NULL);

  g_autofree char *base = g_file_get_basename (file);

  return g_filename_display_name (base ? base : "");
}

char *
bt_file_stem (GFile *file)
{
  char *name = bt_file_display_name (file);
  char *dot = g_str_has_suffix (name, BT_PROJECT_SUFFIX) ? g_strrstr (name, BT_PROJECT_SUFFIX)
                                                         : strrchr (name, '.');

  if (dot && dot != name)
    *dot = '\0';
  return name;
}

/* The document portal shows each granted file in a folder of its own, which exists nowhere else. */
bool
bt_file_is_from_portal (GFile *file)
{
  g_autoptr (GFile) documents = g_file_new_build_filename (g_get_user_runtime_dir (), "doc", NULL);
  g_autoptr (GFile) sandbox_documents = g_file_new_for_path ("/run/flatpak/doc");

  return g_file_has_prefix (file, documents) || g_file_has_prefix (file, sandbox_documents);
}

/* GIO writes a backslash, and every byte beyond printable ASCII, as \xNN. */
static char *
unescape_attribute (const char *text)
{
  GString *bytes = g_string_new (NULL);

  while (*text) {
    bool is_escape =
        g_str_has_prefix (text, "\\x") && g_ascii_isxdigit (text[2]) && g_ascii_isxdigit (text[3]);
    int byte =
        is_escape ? 16 * g_ascii_xdigit_value (text[2]) + g_ascii_xdigit_value (text[3]) : *text;

    g_string_append_c (bytes, (char) byte);
    text += is_escape ? strlen ("\\xNN") : 1;
  }
  return g_string_free (bytes, FALSE);
}

static GFile *
host_folder (GFile *file)
{
  g_autoptr (GFileInfo) info =
      g_file_query_info (file, HOST_PATH_ATTRIBUTE, G_FILE_QUERY_INFO_NONE, NULL, NULL);
  const char *escaped = info ? g_file_info_get_attribute_string (info, HOST_PATH_ATTRIBUTE) : NULL;

  if (!escaped)
    return NULL;

  g_autofree char *path = unescape_attribute (escaped);
  g_autoptr (GFile) original = g_file_new_for_path (path);

  return g_file_get_parent (original);
}

GFile *
bt_file_folder (GFile *file)
{
  g_return_val_if_fail (G_IS_FILE (file), NULL);

  return bt_file_is_from_portal (file) ? host_folder (file) : g_file_get_parent (file);
}

void
bt_file_name_in_error (GFile *file, GError **error)
{
  g_autofree char *name = bt_file_display_name (file);

  g_prefix_error (error, "%s: ", name);
}

static char *
file_id (GFile *file)
{
  g_autoptr (GFileInfo) info =
      g_file_query_info (file, G_FILE_ATTRIBUTE_ID_FILE, G_FILE_QUERY_INFO_NONE, NULL, NULL);

  return info ? g_strdup (g_file_info_get_attribute_string (info, G_FILE_ATTRIBUTE_ID_FILE)) : NULL;
}

bool
bt_file_is_same (GFile *a, GFile *b)
{
  g_return_val_if_fail (G_IS_FILE (a) && G_IS_FILE (b), false);

  if (g_file_equal (a, b))
    return true;
  if (!g_file_is_native (a) || !g_file_is_native (b))
    return false;

  g_autofree char *id_a = file_id (a);
  g_autofree char *id_b = file_id (b);

  return id_a && g_strcmp0 (id_a, id_b) == 0;
}

static bool
has_ending (const char *name, const char *ending)
{
  g_autofree char *lower = g_ascii_strdown (name, -1);

  return g_str_has_suffix (lower, ending);
}

/* In bytes. An ending that was left half typed, "." or ".batten", counts too. */
static gsize
known_ending_length (const char *name)
{
  static const char *const endings[] = { BT_PROJECT_SUFFIX, PROJECT_MARK, "." };

  for (guint i = 0; i < G_N_ELEMENTS (endings); i++)
    if (has_ending (name, endings[i]))
      return strlen (endings[i]);
  return bt_format_for_name (name) ? strlen (strrchr (name, '.')) : 0;
}

char *
bt_name_with_ending (const char *name, const BtFormat *format)
{
  g_return_val_if_fail (name && format, NULL);

  g_autofree char *stem = g_strndup (name, strlen (name) - known_ending_length (name));

  if (format == &bt_project_format)
    return g_strconcat (stem, BT_PROJECT_SUFFIX, NULL);
  return g_strconcat (stem, ".", format->extensions[0], NULL);
}

char *
bt_name_complete (const char *typed, const BtFormat *format, bool keep_plain_json)
{
  g_return_val_if_fail (typed && format, NULL);

  const BtFormat *named = bt_format_for_name (typed);
  bool is_plain_json = named == &bt_project_format && !has_ending (typed, BT_PROJECT_SUFFIX);

  if (!named || (named == format && is_plain_json && !keep_plain_json))
    return bt_name_with_ending (typed, format);
  return g_strdup (typed);
}
