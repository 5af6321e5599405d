/* What was stored with a release opens whole, and is saved in the lowest version that holds it. */

#include "bt-check.h"
#include "project/bt-project.h"

#define VERSION_2(members) "{\"format\": \"batten\", \"version\": 2, " members "}"
#define WITH_NODE(members)                                                                         \
  VERSION_2 ("\"curves\": [{\"nodes\": [{\"x\": 0, \"y\": 0, " members "}]}]")

#define WITH_NOTCH(members)                                                                        \
  VERSION_2 ("\"curves\": [{\"nodes\": [{\"x\": 0, \"y\": 0}], \"notches\": [{" members "}]}]")

static char *
sample_text (const char *name)
{
  g_autofree char *path = g_strdup_printf ("tests/versions/%s.batten.json", name);

  return source_text (path);
}

static BtDocument *
read_sample (const char *name)
{
  g_autofree char *text = sample_text (name);
  g_autoptr (GError) error = NULL;
  BtDocument *document = read_text (&bt_project_format, text, NULL, &error);

  g_assert_no_error (error);
  return document;
}

static void
assert_written_as (const BtDocument *document, int version, const char *name)
{
  g_autoptr (GBytes) bytes = bt_project_write_version (document, version);
  g_autofree char *text = text_of (bytes);
  g_autofree char *wanted = sample_text (name);

  g_assert_cmpstr (text, ==, wanted);
}

static void
test_samples_keep_their_bytes (void)
{
  static const char *const names[] = { "1", "1-own-keys", "2" };

  for (guint i = 0; i < G_N_ELEMENTS (names); i++) {
    g_autoptr (BtDocument) document = read_sample (names[i]);

    assert_written_as (document, bt_project_version_for (document), names[i]);
  }
}

/* The lengths are those that the release of each version reported. */
static void
test_samples_keep_their_shapes (void)
{
  static const struct {
    const char *name;
    double lengths[6];
  } samples[] = {
    { "1", { 14.47115955, 4.25682753, 1.63958987, 2.94887587, 14.38497960, 11.93988913 } },
    { "1-own-keys", { 277.31174296 } },
    { "2", { 244.79494282, 124.20734347, 301.37388990, 120, 180 } },
    { "2-own-keys", { 277.31174296 } },
  };

  for (guint i = 0; i < G_N_ELEMENTS (samples); i++) {
    g_autoptr (BtDocument) document = read_sample (samples[i].name);
    g_autoptr (BtScene) scene = bt_scene_new (document, BT_QUALITY_FULL, NULL, NULL);

    for (int j = 0; j < bt_scene_curve_count (scene); j++)
      assert_near (bt_scene_solved_curve (scene, j)->measures->length, samples[i].lengths[j], 1e-7);
  }
}

static void
test_own_keys_make_way_and_come_back (void)
{
  g_autoptr (BtDocument) first = read_sample ("1-own-keys");
  g_autoptr (BtDocument) second = read_sample ("2-own-keys");

  assert_written_as (first, 2, "2-own-keys");
  assert_written_as (second, 2, "2-own-keys");
  g_assert_cmpint (bt_project_version_for (second), ==, 1);
  assert_written_as (second, 1, "1-own-keys");
}

static void
test_all_of_version_1_survives_version_2 (void)
{
  g_autoptr (BtDocument) document = read_sample ("1");
  g_autoptr (GBytes) bytes = bt_project_write_version (document, 2);
  g_autofree char *text = text_of (bytes);
  g_autoptr (BtDocument) back = read_text (&bt_project_format, text, NULL, NULL);

  assert_contains (text, "\"version\": 2");
  assert_written_as (back, 1, "1");
}

static void
test_what_cannot_be_drawn_is_refused_by_name (void)
{
  static const char *const cases[][2] = {
    { "{\"format\": \"batten\", \"version\": 3, \"curves\": []}", "format version 3" },
    { VERSION_2 ("\"curves\": [], \"labels\": [{\"x\": 0, \"y\": 0}]"), "labels[0]: " },
    { VERSION_2 ("\"curves\": [], \"labels\": [{\"text\": \"\", \"x\": 0, \"y\": 0, \"size\": 0}]"),
      "labels[0]: “size” must be a number above 0" },
    { WITH_NODE ("\"allowance\": \"5\""), "curves[0]: nodes[0]: “allowance” must be" },
    { WITH_NOTCH ("\"node\": 1"), "curves[0]: notches[0]: “node” must be the number of one" },
    { WITH_NOTCH ("\"node\": 0, \"distance\": -1"), "curves[0]: notches[0]: “distance” must be" },
    { WITH_NODE ("\"own_keys\": 5"), "own_keys: An object in braces" },
    { WITH_NODE ("\"own_keys\": {\"x\": 1}"), "own_keys: “x” does not belong here" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++) {
    g_autoptr (GError) error = NULL;
    g_autoptr (BtDocument) document = read_text (&bt_project_format, cases[i][0], NULL, &error);

    g_assert_null (document);
    assert_contains (error->message, cases[i][1]);
  }
}

int
main (int argc, char **argv)
{
  init_tests (&argc, &argv);
  add_test ("versions", samples_keep_their_bytes);
  add_test ("versions", samples_keep_their_shapes);
  add_test ("versions", own_keys_make_way_and_come_back);
  add_test ("versions", all_of_version_1_survives_version_2);
  add_test ("versions", what_cannot_be_drawn_is_refused_by_name);
  return run_tests ();
}
