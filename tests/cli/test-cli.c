/* batten-cli, run as a script would run it. */

#include "bt-check.h"
#include "json/bt-json.h"

#include <glib/gstdio.h>
#include <sys/resource.h>
#include <sys/wait.h>

typedef struct {
  int status;
  char *out, *err;
} Run;

static void
run_clear (Run *run)
{
  g_free (run->out);
  g_free (run->err);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Run, run_clear)

/* In the scratch folder, where "lens.json" is the example. */
static Run
run_with (const char *arguments, char **environment)
{
  g_autofree char *folder = scratch_path ("");
  g_autofree char *lens = scratch_path ("lens.json");
  g_autofree char *program =
      g_shell_quote (g_test_get_filename (G_TEST_BUILT, "src/cli/batten-cli", NULL));
  g_autofree char *line = g_strjoin (" ", program, arguments, NULL);
  g_autofree char *example = NULL;
  g_auto (GStrv) argv = NULL;
  Run run = { 0 };

  g_file_get_contents (g_test_get_filename (G_TEST_DIST, "data/examples/lens.batten.json", NULL),
                       &example, NULL, NULL);
  g_file_set_contents (lens, example, -1, NULL);
  g_assert_true (g_shell_parse_argv (line, NULL, &argv, NULL));
  g_assert_true (g_spawn_sync (folder, argv, environment, 0, NULL, NULL, &run.out, &run.err,
                               &run.status, NULL));
  g_assert_true (WIFEXITED (run.status));
  run.status = WEXITSTATUS (run.status);
  return run;
}

static Run
run_cli (const char *arguments)
{
  return run_with (arguments, NULL);
}

static char *
scratch_content (const char *name)
{
  g_autofree char *path = scratch_path (name);
  char *content = NULL;

  g_assert_true (g_file_get_contents (path, &content, NULL, NULL));
  return content;
}

static void
test_report (void)
{
  g_auto (Run) run = run_cli ("report lens.json");
  g_autoptr (JsonNode) root = bt_json_parse (run.out, NULL);
  JsonObject *curve = json_array_get_object_element (
      json_object_get_array_member (json_node_get_object (root), "curves"), 0);

  g_assert_cmpint (run.status, ==, 0);
  g_assert_cmpstr (json_object_get_string_member (curve, "continuity"), ==, "G0");
  g_assert_cmpint (json_array_get_length (json_object_get_array_member (curve, "segments")), ==, 4);
  g_assert_cmpint (json_array_get_length (json_object_get_array_member (curve, "warnings")), ==, 2);
  assert_contains (run.err, "Lens: nodes[6]: Two cubics meet here with a kink of 80.6°");
}

static void
test_options_change_every_curve (void)
{
  g_auto (Run) run = run_cli ("convert lens.json out.json --algorithm bspline --open --scale 2 "
                              "--set degree=2 --set knots=chord");
  g_autofree char *saved = scratch_content ("out.json");

  g_assert_cmpint (run.status, ==, 0);
  assert_contains (saved, "\"algorithm\": \"bspline\"");
  assert_contains (saved, "\"closed\": false");
  assert_contains (saved, "\"knots\": \"chord\", \"degree\": 2}");
  assert_contains (saved, "{\"x\": 1, \"y\": 10}");
}

static void
test_combine_then_mill (void)
{
  g_autofree char *drawing = scratch_path ("plate.svg");

  g_file_set_contents (drawing,
                       "<svg xmlns='http://www.w3.org/2000/svg' width='60mm' height='40mm' "
                       "viewBox='0 0 60 40'><rect width='60' height='40'/>"
                       "<circle cx='30' cy='20' r='8'/></svg>",
                       -1, NULL);

  g_auto (Run) combining = run_cli ("convert plate.svg part.json --combine subtract");
  g_auto (Run) milling = run_cli ("convert part.json part.nc --depth 3 --step-down 2 --feed 250 "
                                  "--safe-height 7 --spindle 9000");
  g_autofree char *project = scratch_content ("part.json");
  g_autofree char *gcode = scratch_content ("part.nc");

  assert_contains (project, "\"part\": ");
  assert_contains (gcode, "M3 S9000\nG1 Z7 F10\n");
  assert_contains (gcode, " Z-1.5");
  assert_contains (gcode, " F250\n");
}

static void
test_wrong_usage (void)
{
  static const char *const lines[] = {
    "",
    "frobnicate",
    "report",
    "convert lens.json",
    "convert lens.json out.doc",
    "report lens.json --nope",
    "report lens.json --algorithm magic",
    "report lens.json --set colour=red",
    "report lens.json --set degree=12",
    "report lens.json --margin -1",
    "report lens.json --open --closed",
    "report lens.json --combine xor",
    "convert lens.json out.nc",
    "convert lens.json out.nc --depth 2",
    "convert lens.json out.nc --depth -2 --feed 100",
    "convert lens.json out.nc --depth 2 --feed 100 --safe-height 0",
  };

  for (guint i = 0; i < G_N_ELEMENTS (lines); i++) {
    g_auto (Run) run = run_cli (lines[i]);

    g_assert_cmpint (run.status, ==, 2);
    g_assert_cmpstr (run.out, ==, "");
  }
}

static void
test_failure_leaves_out_alone (void)
{
  g_autofree char *out = scratch_path ("out.svg");

  g_file_set_contents (out, "precious", -1, NULL);

  g_auto (Run) missing = run_cli ("convert absent.json out.svg");
  g_auto (Run) nowhere = run_cli ("convert lens.json no/folder.svg");
  g_autofree char *content = scratch_content ("out.svg");

  g_assert_cmpint (missing.status, ==, 1);
  g_assert_cmpint (nowhere.status, ==, 1);
  assert_contains (missing.err, "absent.json");
  assert_contains (nowhere.err, "folder.svg");
  g_assert_cmpstr (content, ==, "precious");
}

static void
test_size_limit_is_an_error (void)
{
  const rlim_t room_for_the_input = 4096;
  g_autofree char *out = scratch_path ("out.csv");
  struct rlimit usual;

  g_file_set_contents (out, "precious", -1, NULL);
  getrlimit (RLIMIT_FSIZE, &usual);
  setrlimit (RLIMIT_FSIZE, &(struct rlimit) { room_for_the_input, usual.rlim_max });

  g_auto (Run) run = run_cli ("convert lens.json out.csv");

  setrlimit (RLIMIT_FSIZE, &usual);

  g_autofree char *content = scratch_content ("out.csv");

  g_assert_cmpint (run.status, ==, 1);
  assert_contains (run.err, "out.csv: Could not be written, and is unchanged");
  g_assert_cmpstr (content, ==, "precious");
}

static void
test_german_locale_writes_the_same_bytes (void)
{
  g_autofree char *folder = scratch_path ("");
  g_autofree char *locale = scratch_path ("de_DE.UTF-8");
  g_auto (GStrv) german = g_environ_setenv (
      g_environ_setenv (g_get_environ (), "LOCPATH", folder, TRUE), "LC_ALL", "de_DE.UTF-8", TRUE);

  g_free (output_of ((const char *[]) { "localedef", "-i", "de_DE", "-f", "UTF-8", locale, NULL }));
  for (int i = 0; bt_formats[i]; i++) {
    g_autofree char *name = g_strconcat ("out.", bt_formats[i]->extensions[0], NULL);
    g_autofree char *line = g_strconcat (
        "convert lens.json --margin 2.5 --comb --colours --nodes --depth 1.5 --feed 100 ", name,
        NULL);

    if (!bt_formats[i]->write)
      continue;

    g_auto (Run) plain = run_cli (line);
    g_autofree char *expected = scratch_content (name);
    g_auto (Run) local = run_with (line, german);
    g_autofree char *got = scratch_content (name);

    assert_contains (local.err, "80,6");
    g_assert_cmpstr (got, ==, expected);
  }
}

#define PLATE                                                                                      \
  "\"closed\": true, \"nodes\": [{\"x\": 0, \"y\": 0}, {\"x\": 90, \"y\": 0}, {\"x\": 40, \"y\": " \
  "70}]"
#define HOLE                                                                                       \
  "\"closed\": true, \"nodes\": [{\"x\": 40, \"y\": 10}, {\"x\": 50, \"y\": 10}, {\"x\": 45, "     \
  "\"y\": 20}]"
#define FAR "\"name\": \"Far\", \"nodes\": [{\"x\": 0, \"y\": 0}, {\"x\": 1e16, \"y\": 0}]"

static void
test_nothing_replaces_a_file_that_would_lack_work (void)
{
  static const struct {
    const char *curves, *out, *options, *cause; /* NULL if it is to succeed */
  } cases[] = {
    { "{" HOLE "}, {" PLATE "}", "out.json", "--combine subtract", "Nothing is left" },
    { "{" PLATE "}, {" FAR "}", "out.json", "--combine union", "“Far” cannot be drawn" },
    { "{" PLATE "}, {" FAR "}", "out.svg", "", "too far from the origin" },
    { "{" PLATE ", \"offsets\": {\"distance\": 1e6}}", "out.dxf", "", "offsets are left out" },
    { "{" PLATE ", \"offsets\": {\"distance\": 1e6}}", "out.csv", "" },
    { "{" PLATE "}, {" FAR "}", "out.json", "" },
    { "{" PLATE "}, {" FAR ", \"hidden\": true}, {\"nodes\": []}", "out.svg", "" },
  };
  g_autofree char *in = scratch_path ("in.json");

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++) {
    g_autofree char *out = scratch_path (cases[i].out);
    g_autofree char *line =
        g_strdup_printf ("convert in.json %s %s", cases[i].out, cases[i].options);
    g_autofree char *project = g_strdup_printf (
        "{\"format\": \"batten\", \"version\": 3, \"curves\": [%s]}", cases[i].curves);

    g_file_set_contents (in, project, -1, NULL);
    g_file_set_contents (out, "precious", -1, NULL);

    g_auto (Run) run = run_cli (line);
    g_autofree char *left = scratch_content (cases[i].out);

    g_assert_cmpint (run.status, ==, cases[i].cause != NULL);
    g_assert_cmpint (g_str_equal (left, "precious"), ==, cases[i].cause != NULL);
    if (cases[i].cause)
      assert_contains (run.err, cases[i].cause);
  }
}

static void
test_opening_keeps_an_allowance_outside (void)
{
  g_autofree char *path = scratch_path ("piece.json");

  g_file_set_contents (
      path,
      "{\"format\": \"batten\", \"version\": 3, \"curves\": [{\"closed\": true, \"nodes\": "
      "[{\"x\": 0, \"y\": 0, \"corner\": true, \"allowance\": 5}, {\"x\": 60, \"y\": 0, "
      "\"corner\": true}, {\"x\": 0, \"y\": 40, \"corner\": true}]}]}",
      -1, NULL);

  g_auto (Run) run = run_cli ("convert piece.json out.json --open");
  g_autofree char *saved = scratch_content ("out.json");

  /* It runs counter-clockwise, so its outside is to the right. */
  assert_contains (saved, "\"allowance\": -5");
}

int
main (int argc, char **argv)
{
  init_tests (&argc, &argv);
  add_test ("cli", report);
  add_test ("cli", options_change_every_curve);
  add_test ("cli", combine_then_mill);
  add_test ("cli", wrong_usage);
  add_test ("cli", failure_leaves_out_alone);
  add_test ("cli", size_limit_is_an_error);
  add_test ("cli", german_locale_writes_the_same_bytes);
  add_test ("cli", nothing_replaces_a_file_that_would_lack_work);
  add_test ("cli", opening_keeps_an_allowance_outside);
  return run_tests ();
}
