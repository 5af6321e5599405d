/* What was stored with a release opens whole, and is saved in the present version. */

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
assert_written_as (const BtDocument *document, const char *name)
{
  g_autoptr (GBytes) bytes = bt_project_write (document);
  g_autofree char *text = text_of (bytes);
  g_autofree char *wanted = sample_text (name);

  g_assert_cmpstr (text, ==, wanted);
}

static void
test_present_samples_keep_their_bytes (void)
{
  static const char *const names[] = { "3", "3-links", "3-own-keys" };

  for (guint i = 0; i < G_N_ELEMENTS (names); i++) {
    g_autoptr (BtDocument) document = read_sample (names[i]);

    assert_written_as (document, names[i]);
  }
}

/* The lengths are those that the release of each version reported. */
static void
test_samples_keep_their_shapes (void)
{
  static const struct {
    const char *name;
    double lengths[20];
  } samples[] = {
    { "1", { 14.47115955, 4.25682753, 1.63958987, 2.94887587, 14.38497960, 11.93988913 } },
    { "1-own-keys", { 277.31174296 } },
    { "2", { 244.79494282, 124.20734347, 301.37388990, 120, 180 } },
    { "2-own-keys", { 277.31174296 } },
    { "3",
      { 14.47115955, 4.25682753, 1.63958987, 2.94887587, 14.38497960, 11.93988913, 244.79494282,
        124.20734347, 301.37388990, 120.00000000, 180.00000000, 278.47974686, 292.30442190,
        275.71456438, 390.79910020, 140 } },
    { "3-links",
      { 148.03712118, 148.03712118, 173.17262859, 25.13274123, 25.13274123, 152.87448723,
        198.30536762, 20.29537518, 62.18463331, 115.47187158, 117.24338494, 42.52744016,
        34.74606187 } },
    { "3-own-keys", { 277.31174296 } },
  };

  for (guint i = 0; i < G_N_ELEMENTS (samples); i++) {
    g_autoptr (BtDocument) stored = read_sample (samples[i].name);
    g_autofree char *saved = project_text (stored);
    g_autoptr (BtDocument) document = read_text (&bt_project_format, saved, NULL, NULL);
    g_autoptr (BtScene) scene = bt_scene_new (document, BT_QUALITY_FULL, NULL, NULL);

    for (int j = 0; j < bt_scene_curve_count (scene); j++)
      assert_near (bt_scene_outline (scene, j)->measures->length, samples[i].lengths[j], 1e-7);
  }
}

static char *
migrated (const char *text)
{
  g_autoptr (BtDocument) document = read_text (&bt_project_format, text, NULL, NULL);

  g_assert_nonnull (document);
  return project_text (document);
}

static void
test_own_keys_make_way (void)
{
  g_autoptr (BtDocument) first = read_sample ("1-own-keys");
  g_autofree char *stored = sample_text ("2-own-keys");
  g_autofree char *second = migrated (stored);
  g_autofree char *option = migrated (
      "{\"format\": \"batten\", \"version\": 1, \"curves\": [{\"algorithm\": \"four-point\", "
      "\"options\": {\"closing\": \"zip\"}, \"nodes\": []}]}");

  assert_written_as (first, "3-own-keys");
  assert_contains (second, "\"own_keys\": {\"fillet\": 6, \"tangent_in\": 10}");
  assert_contains (
      second,
      "\"own_keys\": {\"labels\": [\"left\", \"right\"], \"own_keys\": {\"labels\": true}}");
  assert_contains (option, "\"closing\": \"same-speed\", \"own_keys\": {\"closing\": \"zip\"}");
}

static void
test_old_defaults_are_spelled_out (void)
{
  static const char *const cases[][2] = {
    { "\"closed\": true", "{\"method\": \"fair\"}" },
    { "\"options\": {\"method\": \"taut\"}", "{\"method\": \"taut\"}" },
    { "\"algorithm\": \"four-point\"", "{\"joints\": \"as-placed\", \"closing\": \"same-speed\"}" },
    { "\"algorithm\": \"bspline\"", "{\"through_nodes\": false, \"knots\": \"uniform\"}" },
    { "\"algorithm\": \"rational-fit\"", "{\"strict\": false}" },
    { "\"offsets\": {\"distance\": -1}", "\"islands\": false" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++) {
    g_autofree char *old =
        g_strdup_printf (VERSION_2 ("\"curves\": [{%s, \"nodes\": []}]"), cases[i][0]);
    g_autofree char *text = migrated (old);

    assert_contains (text, "\"version\": 3");
    assert_contains (text, cases[i][1]);
  }
}

static void
test_another_algorithm_starts_from_the_present_defaults (void)
{
  g_autoptr (BtDocument) document = read_sample ("1-own-keys");
  BtCurve *curve = bt_document_edit (document, 0);

  bt_curve_set_algorithm (curve, &bt_bspline_algorithm);
  g_assert_false (bt_curve_nodes_are_controls (curve));
  g_assert_true (bt_curve_has_choice (curve, "knots", "centripetal"));
  bt_curve_set_algorithm (curve, &bt_conic_algorithm);
  g_assert_true (bt_curve_has_choice (curve, "method", "fair"));
}

static void
test_what_cannot_be_drawn_is_refused_by_name (void)
{
  static const char *const cases[][2] = {
    { "{\"format\": \"batten\", \"version\": 4, \"curves\": []}", "format version 4" },
    { VERSION_2 ("\"curves\": [], \"labels\": [{\"x\": 0, \"y\": 0}]"), "labels[0]: " },
    { VERSION_2 ("\"curves\": [], \"labels\": [{\"text\": \"\", \"x\": 0, \"y\": 0, \"size\": 0}]"),
      "labels[0]: “size” must be a number above 0" },
    { WITH_NODE ("\"allowance\": \"5\""), "curves[0]: nodes[0]: “allowance” must be" },
    { WITH_NOTCH ("\"node\": 1"), "curves[0]: notches[0]: “node” must be the number of one" },
    { WITH_NOTCH ("\"node\": 0, \"distance\": -1"), "curves[0]: notches[0]: “distance” must be" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++) {
    g_autoptr (GError) error = NULL;
    g_autoptr (BtDocument) document = read_text (&bt_project_format, cases[i][0], NULL, &error);

    g_assert_null (document);
    assert_contains (error->message, cases[i][1]);
  }
}

static void
test_a_taut_curve_keeps_its_abrupt_lines (void)
{
  g_autofree char *text = migrated (
      VERSION_2 ("\"curves\": [{\"closed\": true, \"options\": {\"method\": \"taut\"}, \"nodes\": "
                 "[{\"x\": 0, \"y\": 0}, "
                 "{\"x\": 30, \"y\": 0}, {\"x\": 100, \"y\": 0}, {\"x\": 50, \"y\": 80}]}]"));

  assert_contains (text, "\"abrupt_lines\": true");
}

int
main (int argc, char **argv)
{
  init_tests (&argc, &argv);
  add_test ("versions", present_samples_keep_their_bytes);
  add_test ("versions", samples_keep_their_shapes);
  add_test ("versions", own_keys_make_way);
  add_test ("versions", old_defaults_are_spelled_out);
  add_test ("versions", another_algorithm_starts_from_the_present_defaults);
  add_test ("versions", what_cannot_be_drawn_is_refused_by_name);
  add_test ("versions", a_taut_curve_keeps_its_abrupt_lines);
  return run_tests ();
}
