#include "config.h"

#include "bt-locale.h"

#include <glib/gi18n.h>
#include <locale.h>

char *
bt_data_folder (const char *built, const char *installed)
{
  g_autofree char *program = g_file_read_link ("/proc/self/exe", NULL);
  g_autofree char *folder = program ? g_path_get_dirname (program) : g_strdup (".");
  g_autofree char *build_mark = g_build_filename (folder, "..", "..", "meson-info", NULL);

  if (g_file_test (build_mark, G_FILE_TEST_IS_DIR))
    return g_build_filename (folder, "..", "..", built, NULL);
  return g_build_filename (BT_DATA_DIR, installed, NULL);
}

void
bt_locale_init (void)
{
  g_autofree char *catalogues = bt_data_folder ("po", "locale");

  setlocale (LC_ALL, "");
  /* Messages hold typographic quotes, which the plain C locale would print as question marks. */
  if (g_strcmp0 (setlocale (LC_CTYPE, NULL), "C") == 0)
    setlocale (LC_CTYPE, "C.UTF-8");
  bindtextdomain (GETTEXT_PACKAGE, catalogues);
  bind_textdomain_codeset (GETTEXT_PACKAGE, "UTF-8");
  textdomain (GETTEXT_PACKAGE);
}
