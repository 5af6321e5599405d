/* The project file: what is kept, and what is refused. */

#include "bt-check.h"
#include "files/bt-file.h"

#include <glib/gstdio.h>
#include <signal.h>
#include <sys/resource.h>
#include <unistd.h>

#define HEAD "{\"format\": \"batten\", \"version\": 1, \"curves\": "
#define WITH_NODE(members) HEAD "[{\"nodes\": [{\"x\": 0, \"y\": 0}, {" members "}]}]}"
#define WITH_CURVE(members) HEAD "[{\"nodes\": [], " members "}]}"

static char *
content_of (const char *path)
{
  char *text = NULL;

  g_assert_true (g_file_get_contents (path, &text, NULL, NULL));
  return text;
}

static void
assert_saved_unchanged (const char *folder)
{
  g_autoptr (GDir) dir = g_dir_open (g_test_get_filename (G_TEST_DIST, folder, NULL), 0, NULL);
  int count = 0;

  for (const char *name = g_dir_read_name (dir); name; name = g_dir_read_name (dir), count++) {
    g_autofree char *text = content_of (g_test_get_filename (G_TEST_DIST, folder, name, NULL));
    g_autoptr (BtDocument) document = read_text (&bt_project_format, text, NULL, NULL);
    g_autofree char *again = project_text (document);

    g_assert_cmpstr (again, ==, text);
  }
  g_assert_cmpint (count, >, 0);
}

static void
test_examples_are_as_saved (void)
{
  assert_saved_unchanged ("data/examples");
}

static void
test_numbers_survive_bit_for_bit (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (10);
  g_autoptr (BtDocument) document = bt_document_new ();
  BtCurve *curve =
      curve_of ("conic open", "-0.0 5e-324, 1e-8 1.7976931348623157e308, 1e21 123456789012345678");

  for (int i = 0; i < 2000; i++)
    add_point (curve, bt_vec (ldexp (g_rand_double (rand), g_rand_int_range (rand, -1000, 1000)),
                              -g_rand_double (rand)));
  bt_document_add (document, curve);

  g_autofree char *text = project_text (document);
  g_autoptr (BtDocument) back = read_text (&bt_project_format, text, NULL, NULL);

  for (int i = 0; i < bt_curve_node_count (curve); i++)
    g_assert_cmpmem (&bt_curve_node (curve, i)->point, sizeof (BtVec),
                     &bt_document_node (back, (BtNodeIndex) { 0, i })->point, sizeof (BtVec));
}

static void
test_huge_integers (void)
{
  g_autoptr (BtDocument) document = read_text (
      &bt_project_format, WITH_NODE ("\"x\": 100000000000000000000, \"y\": -0"), NULL, NULL);
  BtVec point = bt_document_node (document, (BtNodeIndex) { 0, 1 })->point;

  g_assert_cmpfloat (point.x, ==, 1e20);
  g_assert_true (signbit (point.y));
}

static void
test_encodings (void)
{
  static const char *const encodings[] = { "UTF-16", "UTF-16BE", "UTF-32", "WINDOWS-1252" };

  for (guint i = 0; i < G_N_ELEMENTS (encodings); i++) {
    gsize size = 0;
    char *data = g_convert (WITH_CURVE ("\r\n\"name\": \"Maße\""), -1, encodings[i], "UTF-8", NULL,
                            &size, NULL);
    g_autoptr (GBytes) bytes = g_bytes_new_take (data, size);
    g_autoptr (BtDocument) document = bt_project_format.read (bytes, &(BtReadOptions) { 0 }, NULL);

    g_assert_cmpstr (bt_document_curve (document, 0)->name, ==, "Maße");
  }
}

static void
assert_refused (const char *text, const char *words)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (BtDocument) document = read_text (&bt_project_format, text, NULL, &error);

  g_assert_null (document);
  assert_contains (error->message, words);
}

static void
test_bad_projects_name_place_and_cause (void)
{
  static const char *const cases[][2] = {
    { "", "empty" },
    { "[]", "not a Batten project" },
    { HEAD "\n[{\"nodes\": [", "Line 2, column 13: The file ends too early" },
    { HEAD "[]} {}", "more text after" },
    { HEAD "[],}", "remove the comma" },
    { "{\"format\": \"batten\", \"version\": 7, \"curves\": 0}", "version 7" },
    { WITH_NODE ("\"x\": 1e999, \"y\": 0"), "curves[0]: nodes[1]: “x” must be a finite number" },
    { WITH_NODE ("\"x\": \"wide\", \"y\": 0"), "not \"wide\"" },
    { WITH_NODE ("\"x\": 010, \"y\": 0"), "not a number" },
    { WITH_NODE ("\"x\": 1"), "“y” is missing" },
    { WITH_NODE ("\"x\": 1, \"x\": 2, \"y\": 0"), "given twice" },
    { WITH_NODE ("\"x\": 1, \"y\": 0, \"weight\": 0"), "“weight” must be a number above 0" },
    { WITH_NODE ("\"x\": 1, \"y\": 0, \"u\": 2"), "“u” must be a number from 0 to 1" },
    { WITH_CURVE ("\"algorithm\": \"magic\""), "one of conic, four-point" },
    { WITH_CURVE ("\"closed\": 1"), "true or false" },
    { WITH_CURVE ("\"name\": \"a\\u0000\""), "escape" },
    { WITH_CURVE ("\"options\": {\"degree\": 2.5}"),
      "options: “degree” must be a whole number from 1 to 9" },
  };
  g_autofree char *brackets = g_strnfill (200000, '[');
  g_autofree char *deep = g_strconcat (HEAD, brackets, NULL);

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    assert_refused (cases[i][0], cases[i][1]);
  assert_refused (deep, "nested too deeply");
}

static void
test_every_truncation_is_refused (void)
{
  g_autofree char *text = content_of (
      g_test_get_filename (G_TEST_DIST, "data/examples/rational-fit.batten.json", NULL));

  for (gsize length = strlen (text) - 2; length > 0; length--) {
    text[length] = '\0';
    assert_refused (text, "Line ");
  }
}

static void
test_full_disk_leaves_the_old_file (void)
{
  g_autofree char *path = scratch_path ("old.json");
  g_autoptr (GFile) file = g_file_new_for_path (path);
  g_autoptr (GBytes) large = g_bytes_new_take (g_strnfill (100000, 'x'), 100000);
  g_autoptr (GError) error = NULL;
  struct rlimit usual;

  g_file_set_contents (path, "precious", -1, NULL);
  signal (SIGXFSZ, SIG_IGN);
  getrlimit (RLIMIT_FSIZE, &usual);
  setrlimit (RLIMIT_FSIZE, &(struct rlimit) { 1000, usual.rlim_max });
  bool stored = bt_file_store (file, large, &error);
  setrlimit (RLIMIT_FSIZE, &usual);

  g_autofree char *content = content_of (path);

  g_assert_false (stored);
  assert_contains (error->message, "old.json: Could not be written");
  g_assert_cmpstr (content, ==, "precious");
}

static void
test_saving_keeps_links_and_permissions (void)
{
  g_autofree char *path = scratch_path ("private.json");
  g_autofree char *link = scratch_path ("link.json");
  g_autoptr (GFile) file = g_file_new_for_path (link);
  g_autoptr (GBytes) bytes = g_bytes_new_static ("new", 3);
  GStatBuf status;

  g_file_set_contents_full (path, "old", -1, G_FILE_SET_CONTENTS_NONE, 0600, NULL);
  g_assert_no_errno (symlink (path, link));
  g_assert_true (bt_file_store (file, bytes, NULL));

  g_autofree char *content = content_of (path);

  g_assert_cmpstr (content, ==, "new");
  g_assert_no_errno (g_stat (path, &status));
  g_assert_cmpint (status.st_mode & 0777, ==, 0600);
}

static void
test_a_portals_own_folder_is_never_offered (void)
{
  g_autoptr (GFile) grant =
      g_file_new_build_filename (g_get_user_runtime_dir (), "doc", "1f", NULL);
  g_autoptr (GFile) file = g_file_get_child (grant, "leaf");

  g_assert_true (bt_file_is_from_portal (file));
  g_assert_true (g_file_make_directory_with_parents (grant, NULL, NULL));
  g_assert_true (g_file_set_contents (g_file_peek_path (file), "", 0, NULL));
  g_assert_null (bt_file_folder (file));

  /* Newer portals tell where the file really is. */
  if (!g_file_set_attribute_string (file, "xattr::document-portal.host-path",
                                    "/srv/Bl\\xc3\\xa4tter/leaf", G_FILE_QUERY_INFO_NONE, NULL,
                                    NULL)) {
    g_test_skip ("This file system keeps no extended attributes");
    return;
  }

  g_autoptr (GFile) folder = bt_file_folder (file);

  g_assert_cmpstr (g_file_peek_path (folder), ==, "/srv/Blätter");
}

int
main (int argc, char **argv)
{
  init_tests (&argc, &argv);
  add_test ("project", examples_are_as_saved);
  add_test ("project", numbers_survive_bit_for_bit);
  add_test ("project", huge_integers);
  add_test ("project", encodings);
  add_test ("project", bad_projects_name_place_and_cause);
  add_test ("project", every_truncation_is_refused);
  add_test ("project", full_disk_leaves_the_old_file);
  add_test ("project", saving_keeps_links_and_permissions);
  add_test ("project", a_portals_own_folder_is_never_offered);
  return run_tests ();
}
